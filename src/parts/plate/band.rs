//! A symmetric, positive-definite band matrix. A mesh that is a grid gives a narrow one.

/// Row `i` holds columns `i + 1 − width` to `i`, so its diagonal comes last.
pub struct Band {
    width: usize,
    cells: Vec<f64>,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut total = 0.0;
    // Unrolled by hand, as the page is built for size.
    for (a, b) in a_fours.iter().zip(b_fours) {
        total += (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3]);
    }
    for (a, b) in a_rest.iter().zip(b_rest) {
        total += a * b;
    }
    total
}

impl Band {
    pub fn new(size: usize, width: usize) -> Self {
        Self { width, cells: vec![0.0; size * width] }
    }

    fn index(&self, row: usize, column: usize) -> usize {
        (row + 1) * self.width + column - row - 1
    }

    /// For a column up to the diagonal.
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        let at = self.index(row, column);
        self.cells[at] += value;
    }

    /// By Cholesky. `None` if the matrix is not positive definite.
    pub fn solve(mut self, mut values: Vec<f64>) -> Option<Vec<f64>> {
        let mut firsts: Vec<usize> = Vec::with_capacity(values.len());
        for row in 0..values.len() {
            // Zeros before a row's first entry stay zero.
            let first = ((row + 1).saturating_sub(self.width)..row)
                .find(|&column| self.cells[self.index(row, column)] != 0.0)
                .unwrap_or(row);
            firsts.push(first);
            for (column, &other_first) in firsts.iter().enumerate().skip(first) {
                let (from, here, diagonal) =
                    (first.max(other_first), self.index(row, column), self.index(column, column));
                let rest = self.cells[here]
                    - dot(&self.cells[here + from - column..here], &self.cells[diagonal + from - column..diagonal]);
                self.cells[here] = if column < row {
                    rest / self.cells[diagonal]
                } else {
                    Some(rest).filter(|rest| *rest > 0.0)?.sqrt()
                };
            }
            let diagonal = self.index(row, row);
            values[row] = (values[row] - dot(&self.cells[diagonal + first - row..diagonal], &values[first..row]))
                / self.cells[diagonal];
        }
        for (row, &first) in firsts.iter().enumerate().rev() {
            let diagonal = self.index(row, row);
            values[row] /= self.cells[diagonal];
            let known = values[row];
            for (value, factor) in values[first..row].iter_mut().zip(&self.cells[diagonal + first - row..diagonal]) {
                *value -= factor * known;
            }
        }
        Some(values)
    }
}
