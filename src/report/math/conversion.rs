//! A factor between two units, as the numbers that a reader knows it by: 60 × 1000, not 60 000 or 1.667 × 10⁻⁵.

use std::f64::consts::TAU;

use crate::units::{GRAVITY, HORSEPOWER, Measure, close};
use crate::worksheet::expr::Expr;

/// Besides powers of 10, 12 and 60, a factor may hold one of these: mm in an inch, ft·lbf/s in a horsepower,
/// gravity in ft/s² and in m/s², kW in a horsepower, in³ in a gallon, and radians in a turn.
const OTHERS: [f64; 7] = [25.4, 550.0, GRAVITY / 0.3048, GRAVITY, HORSEPOWER / 1000.0, 231.0, TAU];
/// Beyond so many of 12 and 60, a match is chance.
const MOST_FACTORS: i32 = 5;

#[derive(Default)]
pub struct Conversion {
    pub above: Vec<Expr>,
    pub below: Vec<Expr>,
}

impl Conversion {
    pub fn of(factor: f64) -> Self {
        Self::known(factor).unwrap_or_else(|| {
            let mut plain = Self::default();
            plain.raise(inexact(factor.max(factor.recip())), if factor > 1.0 { 1 } else { -1 });
            plain
        })
    }

    /// With the fewest of the known numbers, if any make it.
    pub fn known(factor: f64) -> Option<Self> {
        let others = OTHERS.into_iter().flat_map(|other| [(other, 1), (other, -1)]);
        let others = [(1.0, 0)].into_iter().chain(others).chain([(25.4, 2), (25.4, -2)]);
        let pairs = (0..=MOST_FACTORS).flat_map(|count| {
            (-count..=count).flat_map(move |sixties| [1, -1].map(|sign| (sixties, sign * (count - sixties.abs()))))
        });
        let mut tries = others.flat_map(|other| pairs.clone().map(move |pair| (other, pair)));
        tries.find_map(|((other, times), (sixties, twelves))| {
            let rest = factor / (other.powi(times) * 60_f64.powi(sixties) * 12_f64.powi(twelves));
            let tens = rest.log10().round();
            (tens.abs() < 100.0 && close(rest, 10_f64.powf(tens))).then(|| {
                let mut found = Self::default();
                found.raise(60.0.into(), sixties);
                found.raise(12.0.into(), twelves);
                found.raise(inexact(other), times);
                match tens as i32 {
                    tens @ -3..=3 => found.raise(10_f64.powi(tens.abs()).into(), tens.signum()),
                    tens => found.raise(10.0.into(), tens),
                }
                found
            })
        })
    }

    pub fn raise(&mut self, base: Expr, exponent: i32) {
        let side = if exponent > 0 { &mut self.above } else { &mut self.below };
        match exponent.abs() {
            0 => {}
            1 => side.push(base),
            times => side.push(base.pow(f64::from(times))),
        }
    }
}

/// Printed to as many digits as the values beside it.
fn inexact(number: f64) -> Expr {
    Measure::Number.constant(number).into()
}
