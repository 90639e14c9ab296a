//! The stress at which a strut buckles, for columns and piston rods.

use crate::parts::prelude::*;

pub struct Strut {
    pub elastic: Value,
    pub yielding: Value,
}

impl Strut {
    /// The slenderness at which Johnson's parabola meets Euler's curve.
    pub fn transition(&self) -> Expr {
        sqrt(2.0 * Expr::from(PI).pow(2.0) * self.elastic / self.yielding)
    }

    pub fn is_slender(&self, slenderness: Value) -> bool {
        at_least(slenderness.si, self.transition().evaluate())
    }

    pub fn critical_stress(&self, slenderness: Value, transition: Value) -> Expr {
        if self.is_slender(slenderness) {
            Expr::from(PI).pow(2.0) * self.elastic / slenderness.pow(2.0)
        } else {
            self.yielding * (1.0 - slenderness.pow(2.0) / (2.0 * transition.pow(2.0)))
        }
    }
}
