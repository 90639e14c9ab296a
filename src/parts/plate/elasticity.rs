//! Plane stress on a grid of nine-node quadrilaterals, for a quarter of a body with two axes of symmetry.
//! Loads are tractions, so the stresses do not depend on the elastic modulus, which is taken as 1.

use super::band::Band;
use crate::worksheet::figure::Point;

/// Gauss points with their weights.
const GAUSS: [(f64, f64); 3] =
    [(-0.774_596_669_241_483_4, 5.0 / 9.0), (0.0, 8.0 / 9.0), (0.774_596_669_241_483_4, 5.0 / 9.0)];

/// Lines of nodes, each from the inner boundary to the outer, that go round anticlockwise.
pub struct Grid {
    pub nodes: Vec<Point>,
    /// The nodes in a line; odd, as is the number of lines.
    pub across: usize,
}

/// Normal x, normal y and shear.
pub type Stress = [f64; 3];

/// The traction at a point of the inner (`true`) or outer boundary, given the outward normal there.
pub type Traction<'a> = &'a dyn Fn(bool, Point, Point) -> Point;

/// The three quadratic shape functions, and their slopes.
fn shapes(s: f64) -> [(f64, f64); 3] {
    [(s * (s - 1.0) / 2.0, s - 0.5), (1.0 - s * s, -2.0 * s), (s * (s + 1.0) / 2.0, s + 0.5)]
}

pub fn von_mises([x, y, shear]: Stress) -> f64 {
    (x * x - x * y + y * y + 3.0 * shear * shear).sqrt()
}

impl Grid {
    pub fn lines(&self) -> usize {
        self.nodes.len() / self.across
    }

    /// Each element's nodes, in rising order.
    pub fn elements(&self) -> Vec<[usize; 9]> {
        let corners = (0..self.lines() - 1)
            .step_by(2)
            .flat_map(|line| (0..self.across - 1).step_by(2).map(move |at| line * self.across + at));
        corners.map(|corner| std::array::from_fn(|node| corner + node / 3 * self.across + node % 3)).collect()
    }

    /// The gradients of an element's shape functions at a point of it, and the Jacobian there.
    fn gradients(&self, element: &[usize; 9], out: f64, round: f64) -> ([Point; 9], f64) {
        let (out, round) = (shapes(out), shapes(round));
        let (mut slopes, mut by_out, mut by_round) = ([(0.0, 0.0); 9], (0.0, 0.0), (0.0, 0.0));
        for (at, slope) in slopes.iter_mut().enumerate() {
            let (x, y) = self.nodes[element[at]];
            *slope = (out[at % 3].1 * round[at / 3].0, out[at % 3].0 * round[at / 3].1);
            by_out = (by_out.0 + slope.0 * x, by_out.1 + slope.0 * y);
            by_round = (by_round.0 + slope.1 * x, by_round.1 + slope.1 * y);
        }
        let jacobian = by_out.0 * by_round.1 - by_out.1 * by_round.0;
        for slope in &mut slopes {
            *slope = (
                (by_round.1 * slope.0 - by_out.1 * slope.1) / jacobian,
                (by_out.0 * slope.1 - by_round.0 * slope.0) / jacobian,
            );
        }
        (slopes, jacobian)
    }

    /// The stress at each node. `None` if an element is folded.
    pub fn solve(&self, poisson: f64, traction: Traction) -> Option<Vec<Stress>> {
        let (direct, shear) = (1.0 / (1.0 - poisson * poisson), 0.5 / (1.0 + poisson));
        // Nodes on an axis of symmetry slide along it.
        let is_held: Vec<bool> =
            self.nodes.iter().flat_map(|node| [node.0.abs() < 1e-12, node.1.abs() < 1e-12]).collect();
        let (elements, mut matrix) = (self.elements(), Band::new(is_held.len(), 4 * self.across + 6));
        for element in &elements {
            // For each pair of nodes, the integrals of xx, xy, yx and yy of their gradients.
            let mut products = [[[0.0; 4]; 9]; 9];
            for point in 0..9 {
                let (out, round) = (GAUSS[point % 3], GAUSS[point / 3]);
                let (gradients, jacobian) = self.gradients(element, out.0, round.0);
                let weight = Some(jacobian).filter(|jacobian| *jacobian > 0.0)? * out.1 * round.1;
                for (a, row) in products.iter_mut().enumerate() {
                    let (ax, ay) = (gradients[a].0 * weight, gradients[a].1 * weight);
                    for (sum, (bx, by)) in row[..=a].iter_mut().zip(&gradients) {
                        *sum = [sum[0] + ax * bx, sum[1] + ax * by, sum[2] + ay * bx, sum[3] + ay * by];
                    }
                }
            }
            for (a, row) in products.iter().enumerate() {
                for (b, [xx, xy, yx, yy]) in row[..=a].iter().enumerate() {
                    let block = [
                        direct * xx + shear * yy,
                        direct * poisson * xy + shear * yx,
                        direct * poisson * yx + shear * xy,
                        direct * yy + shear * xx,
                    ];
                    for (at, stiffness) in block.iter().enumerate() {
                        let (row, column) = (2 * element[a] + at / 2, 2 * element[b] + at % 2);
                        if row == column || column < row && !is_held[row] && !is_held[column] {
                            matrix.add(row, column, *stiffness);
                        }
                    }
                }
            }
        }
        let forces =
            self.forces(traction).into_iter().zip(&is_held).map(|(force, &held)| if held { 0.0 } else { force });
        let moved = matrix.solve(forces.collect())?;

        let (mut stresses, mut shared) = (vec![[0.0; 3]; self.nodes.len()], vec![0.0; self.nodes.len()]);
        for element in &elements {
            for (at, &node) in element.iter().enumerate() {
                let (mut x, mut y, mut slide) = (0.0, 0.0, 0.0);
                for (other, (dx, dy)) in
                    element.iter().zip(self.gradients(element, (at % 3) as f64 - 1.0, (at / 3) as f64 - 1.0).0)
                {
                    let (u, v) = (moved[2 * other], moved[2 * other + 1]);
                    (x, y, slide) = (x + dx * u, y + dy * v, slide + dy * u + dx * v);
                }
                shared[node] += 1.0;
                for (mean, stress) in stresses[node].iter_mut().zip([
                    direct * (x + poisson * y),
                    direct * (y + poisson * x),
                    shear * slide,
                ]) {
                    *mean += (stress - *mean) / shared[node];
                }
            }
        }
        Some(stresses)
    }

    fn forces(&self, traction: Traction) -> Vec<f64> {
        let mut forces = vec![0.0; 2 * self.nodes.len()];
        for (is_inner, at, outwards) in [(true, 0, -1.0), (false, self.across - 1, 1.0)] {
            for (line, (s, weight)) in
                (0..self.lines() - 1).step_by(2).flat_map(|line| GAUSS.map(|point| (line, point)))
            {
                let edge = [0, 1, 2].map(|step| (line + step) * self.across + at);
                let (mut point, mut tangent) = ((0.0, 0.0), (0.0, 0.0));
                for (node, (shape, slope)) in edge.iter().map(|&node| self.nodes[node]).zip(shapes(s)) {
                    point = (point.0 + shape * node.0, point.1 + shape * node.1);
                    tangent = (tangent.0 + slope * node.0, tangent.1 + slope * node.1);
                }
                let length = tangent.0.hypot(tangent.1);
                let pull = traction(is_inner, point, (outwards * tangent.1 / length, -outwards * tangent.0 / length));
                for (node, (shape, _)) in edge.into_iter().zip(shapes(s)) {
                    forces[2 * node] += shape * weight * length * pull.0;
                    forces[2 * node + 1] += shape * weight * length * pull.1;
                }
            }
        }
        forces
    }
}
