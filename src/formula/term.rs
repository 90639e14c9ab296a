//! A piece of a formula: its value and dimension, with the tree that prints it.

use super::speeds::Factors;
use crate::text::{Text, t};
use crate::units::{Dimension, Measure, Message, say};
use crate::worksheet::expr::{Expr, Node, PI};

pub const BARE_ANGLE: Text = t(
    "A number with no unit counts as radians here. For degrees, write ° or deg.",
    "ตัวเลขที่ไม่มีหน่วยจะนับเป็นเรเดียน หากเป็นองศาให้ใส่ ° หรือ deg",
);
pub const DIVIDES_BY_ZERO: Text = t("The formula divides by zero.", "สูตรนี้หารด้วยศูนย์");
pub const NEGATIVE_ROOT: Text = t("The formula takes a root of a negative number.", "สูตรนี้ถอดรากของจำนวนลบ");

#[derive(Clone)]
pub struct Term {
    /// With a speed in rad/s.
    pub si: f64,
    pub dimension: Dimension,
    /// `None` where it will not be typeset. In it a speed counts turns, so `si` is it times 2π for each of `factors.speeds`.
    pub expr: Option<Expr>,
    pub factors: Factors,
    /// It is made of typed pure numbers alone.
    pub is_typed: bool,
}

impl Term {
    /// One that is not a product, and holds no speed.
    pub fn new(si: f64, dimension: Dimension, expr: Option<Expr>) -> Self {
        Self { si, dimension, expr, factors: Factors::default(), is_typed: false }
    }

    pub fn negated(self) -> Self {
        Self { si: -self.si, expr: self.expr.map(|expr| -expr), ..self }
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            si: self.si * other.si,
            dimension: self.dimension.times(other.dimension),
            expr: self.expr.zip(other.expr).map(|(left, right)| left * right),
            factors: self.factors.times(other.factors),
            is_typed: self.is_typed && other.is_typed,
        }
    }

    pub fn over(self, other: Self) -> Result<Self, Message> {
        if other.si == 0.0 {
            return Err(DIVIDES_BY_ZERO.into());
        }
        Ok(Self {
            si: self.si / other.si,
            dimension: self.dimension.over(other.dimension),
            expr: self.expr.zip(other.expr).map(|(above, below)| divided(above, below)),
            factors: self.factors.over(other.factors),
            is_typed: self.is_typed && other.is_typed,
        })
    }

    /// With its tree counting so many speeds in turns.
    pub fn counting(mut self, speeds: i32) -> Self {
        let spare = self.factors.speeds.saturating_sub(speeds);
        let turn = || if spare.abs() == 1 { 2.0 * PI } else { (2.0 * PI).pow(f64::from(spare).abs()) };
        self.expr = self.expr.map(|expr| match (spare.signum(), expr.node()) {
            (0, _) => expr,
            (1, _) => turn() * expr,
            (_, Node::Quotient(above, below)) => (**above).clone() / (turn() * (**below).clone()),
            _ => expr / turn(),
        });
        self.factors.speeds = speeds;
        self
    }

    pub fn pow(self, exponent: Self) -> Result<Self, Message> {
        if !exponent.dimension.is(Dimension::NONE) {
            return Err(say!(
                "An exponent must be a pure number, not {0}.",
                "เลขชี้กำลังต้องเป็นตัวเลขล้วน ไม่ใช่{0}",
                exponent.name()
            ));
        }
        let dimension = self.raised_dimension(exponent.si)?;
        if self.si == 0.0 && exponent.si < 0.0 {
            return Err(DIVIDES_BY_ZERO.into());
        }
        if self.si < 0.0 && exponent.si.fract() != 0.0 {
            return Err(NEGATIVE_ROOT.into());
        }
        let is_typed = self.is_typed && exponent.is_typed;
        let (si, expr) =
            (self.si.powf(exponent.si), self.counting(0).expr.zip(exponent.expr).map(|(base, power)| base.pow(power)));
        Ok(Self { is_typed, ..Self::new(si, dimension, expr) })
    }

    pub fn raised_dimension(&self, exponent: f64) -> Result<Dimension, Message> {
        if self.dimension.fits(Dimension::NONE) {
            return Ok(self.dimension.whole_power(exponent).unwrap_or(Dimension::NONE));
        }
        self.dimension.whole_power(exponent).ok_or_else(|| {
            say!(
                "This power of {0} has no unit. Write a third as ^(1/3); in an empirical formula, divide by the unit first, as in (d/(1 mm))^0.8.",
                "{0}ยกกำลังค่านี้แล้วไม่มีหน่วยรองรับ หนึ่งในสามให้เขียน ^(1/3) ส่วนสูตรเชิงประจักษ์ให้หารด้วยหน่วยก่อน เช่น (d/(1 mm))^0.8",
                self.name()
            )
        })
    }

    /// What kind of quantity it is.
    pub fn name(&self) -> Message {
        match Measure::listed(self.dimension) {
            None if !self.dimension.is(Dimension::PER_TIME) => {
                say!("a value in {0}", "ค่าในหน่วย {0} ", self.dimension.si_symbol())
            }
            _ => Measure::name_of(self.dimension).into(),
        }
    }
}

/// As on paper: a/b/c is one fraction, and in a/b·c/d the last divides only c. So a long chain is not deep.
fn divided(above: Expr, below: Expr) -> Expr {
    match above.into_node() {
        Node::Quotient(above, first) => *above / (*first * below),
        Node::Product(mut factors) => {
            let from =
                factors.iter().rposition(|factor| matches!(factor.node(), Node::Quotient(..))).map_or(0, |at| at + 1);
            let own = factors.split_off(from.min(factors.len() - 1));
            let fraction = match <[Expr; 1]>::try_from(own) {
                Ok([only]) if matches!(only.node(), Node::Quotient(..)) => divided(only, below),
                Ok([only]) => only / below,
                Err(several) => Expr::from(Node::Product(several)) / below,
            };
            if factors.is_empty() { fraction } else { Expr::from(Node::Product(factors)) * fraction }
        }
        other => Expr::from(other) / below,
    }
}
