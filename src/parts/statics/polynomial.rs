//! Polynomials of low degree, for finding true extremes between stations.

const TERMS: usize = 7;

/// Coefficients, from the constant up.
#[derive(Clone, Copy)]
pub struct Polynomial([f64; TERMS]);

impl Polynomial {
    pub fn new(coefficients: &[f64]) -> Self {
        Self(std::array::from_fn(|power| coefficients.get(power).copied().unwrap_or_default()))
    }

    pub fn at(&self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
    }

    pub fn derivative(&self) -> Self {
        Self(std::array::from_fn(|power| {
            self.0.get(power + 1).map_or(0.0, |coefficient| coefficient * (power + 1) as f64)
        }))
    }

    pub fn scaled(&self, factor: f64) -> Self {
        Self(self.0.map(|coefficient| coefficient * factor))
    }

    /// With the same second derivative, and this value and slope at 0.
    pub fn starting(mut self, value: f64, slope: f64) -> Self {
        (self.0[0], self.0[1]) = (value, slope);
        self
    }

    /// The sum of the squares of two cubics.
    pub fn squared_resultant(a: &Self, b: &Self) -> Self {
        Self(std::array::from_fn(|power| (0..=power).map(|i| a.0[i] * a.0[power - i] + b.0[i] * b.0[power - i]).sum()))
    }

    /// Where it changes sign between 0 and `end`. Between its own extremes it can do so only once.
    pub fn roots(&self, end: f64) -> Vec<f64> {
        if self.0[1..].iter().all(|coefficient| *coefficient == 0.0) {
            return Vec::new();
        }
        let bounds = [vec![0.0], self.derivative().roots(end), vec![end]].concat();
        let is_negative = |x: f64| self.at(x) < 0.0;
        let bisect = |pair: &[f64]| {
            let halve = |(low, high): (f64, f64), _| {
                let middle = low.midpoint(high);
                if is_negative(middle) == is_negative(low) { (middle, high) } else { (low, middle) }
            };
            (0..44).fold((pair[0], pair[1]), halve).0
        };
        bounds.windows(2).filter(|pair| is_negative(pair[0]) != is_negative(pair[1])).map(bisect).collect()
    }
}
