//! The stress at which a strut buckles, for columns, piston rods and screws.

use crate::parts::prelude::*;

pub const ENDS: Input = Input::choice("ends", t("Ends", "การยึดปลาย"), || choices(&FIXINGS))
    .default("pinned")
    .help(t("Few real ends are wholly fixed.", "ปลายจริงมักยึดแน่นได้ไม่สมบูรณ์"));
pub const SLENDERNESS: Text = t("Slenderness", "อัตราส่วนความเพรียว");

/// The effective length factor, and the buckled shape from foot to head.
type Fixing = (f64, fn(f64) -> f64);
const HALF: f64 = std::f64::consts::PI;

pub static FIXINGS: [Entry<Fixing>; 4] = [
    entry("pinned", t("Both pinned", "หมุนได้ทั้งสองปลาย"), (1.0, |y| (HALF * y).sin())),
    entry("fixed_free", t("Fixed and free", "ปลายหนึ่งยึดแน่น อีกปลายอิสระ"), (2.0, |y| 1.0 - (HALF * y / 2.0).cos())),
    entry("fixed_pinned", t("Fixed and pinned", "ปลายหนึ่งยึดแน่น อีกปลายหมุนได้"), (0.707, |y| 6.75 * y * y * (1.0 - y))),
    entry("fixed_fixed", t("Both fixed", "ยึดแน่นทั้งสองปลาย"), (0.5, |y| (HALF * y).sin().powi(2))),
];

pub fn length_factor(sheet: &Sheet, ends: &Entry<Fixing>) -> Value {
    sheet.step("K", "K", Number, t("Effective length factor", "ตัวประกอบความยาวประสิทธิผล")).because(ends.0, ends.label)
}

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
