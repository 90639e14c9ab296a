//! Linear interpolation that reports when it leaves its table.

use crate::units::close;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Below,
    Above,
}

/// Where a value lies among rising entries. On an entry or past an end, `low` and `high` are the same.
#[derive(Clone, Copy)]
pub struct Span {
    pub low: usize,
    pub high: usize,
    share: f64,
    pub edge: Option<Edge>,
}

impl Span {
    pub fn find(entries: &[f64], x: f64) -> Self {
        let on = |at, edge| Self { low: at, high: at, share: 0.0, edge };
        match entries.partition_point(|&entry| !(entry > x || close(entry, x))) {
            past if past == entries.len() => on(past - 1, Some(Edge::Above)),
            at if close(entries[at], x) => on(at, None),
            0 => on(0, Some(Edge::Below)),
            high => {
                let low = high - 1;
                Self { low, high, share: (x - entries[low]) / (entries[high] - entries[low]), edge: None }
            }
        }
    }

    pub fn blend(self, value_at: impl Fn(usize) -> f64) -> f64 {
        let low = value_at(self.low);
        if self.low == self.high { low } else { low + self.share * (value_at(self.high) - low) }
    }
}

#[derive(Default)]
pub struct Curve {
    pub xs: Vec<f64>,
    pub ys: Vec<f64>,
}

pub struct Reading<'a> {
    pub curve: &'a Curve,
    pub value: f64,
    /// The rows that the value came from.
    pub rows: Vec<(f64, f64)>,
    pub edge: Option<Edge>,
}

impl Curve {
    pub fn new(points: Vec<(f64, f64)>) -> Self {
        let (xs, ys) = points.into_iter().unzip();
        Self { xs, ys }
    }

    pub fn row(&self, at: usize) -> (f64, f64) {
        (self.xs[at], self.ys[at])
    }

    /// Past an end this holds the end's value; the caller must act on `edge`.
    pub fn at(&self, x: f64) -> Reading<'_> {
        let span = Span::find(&self.xs, x);
        let rows = (span.low..=span.high).map(|at| self.row(at)).collect();
        Reading { curve: self, value: span.blend(|at| self.ys[at]), rows, edge: span.edge }
    }

    /// As `at`, but before the start it extends the first segment.
    pub fn extended_below(&self, x: f64) -> Reading<'_> {
        let reading = self.at(x);
        if reading.edge != Some(Edge::Below) {
            return reading;
        }
        let ((x0, y0), (x1, y1)) = (self.row(0), self.row(1));
        Reading { value: y0 + (x - x0) * (y1 - y0) / (x1 - x0), rows: vec![(x0, y0), (x1, y1)], ..reading }
    }
}
