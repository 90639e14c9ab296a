//! Books write v = πdn and P = 2πnT/60. A formula converts units itself, so those come out wrong with the right dimension.

use std::f64::consts::{PI, TAU};

use crate::text::t;
use crate::units::{Dimension, Message};

const NEAR: f64 = 0.002;

/// What a product is made of, as far as such a slip goes.
#[derive(Clone, Copy, Default)]
#[allow(clippy::struct_excessive_bools, reason = "each is a separate thing that it may hold")]
pub struct Factors {
    /// Speeds above the line, less those below.
    speeds: i64,
    has_hertz: bool,
    has_pi: bool,
    /// 60, 60 000 or 9550.
    has_minutes: bool,
    /// 60 or 120, above the line.
    has_pole_factor: bool,
    /// Below the line, it may be only a ratio.
    has_sixty_below: bool,
}

impl Factors {
    pub fn of_value(dimension: Dimension) -> Self {
        Self { speeds: dimension.is(Dimension::TURNING).into(), ..Self::default() }
    }

    pub fn of_typed(si: f64, dimension: Dimension, is_hertz: bool) -> Self {
        let is_any = |numbers: &[f64]| {
            dimension.is(Dimension::NONE) && numbers.iter().any(|number| (si / number - 1.0).abs() <= NEAR)
        };
        Self {
            has_hertz: is_hertz,
            has_pi: is_any(&[PI, TAU]),
            has_minutes: is_any(&[60.0, 60_000.0, 9550.0]),
            has_pole_factor: is_any(&[60.0, 120.0]),
            ..Self::of_value(dimension)
        }
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            speeds: self.speeds + other.speeds,
            has_hertz: self.has_hertz || other.has_hertz,
            has_pi: self.has_pi || other.has_pi,
            has_minutes: self.has_minutes || other.has_minutes,
            has_pole_factor: self.has_pole_factor || other.has_pole_factor,
            has_sixty_below: self.has_sixty_below || other.has_sixty_below,
        }
    }

    pub fn over(self, other: Self) -> Self {
        let is_sixty = other.has_minutes && other.has_pole_factor;
        self.times(Self {
            speeds: -other.speeds,
            has_minutes: other.has_minutes && !is_sixty,
            has_pole_factor: false,
            has_sixty_below: other.has_sixty_below || is_sixty,
            ..other
        })
    }

    /// `dimension` is the product's.
    pub fn slip(self, dimension: Dimension) -> Option<Message> {
        let converts = self.has_pi
            || self.has_minutes
            || self.has_sixty_below && !dimension.is(Dimension::TURNING)
            || self.has_hertz && self.has_pole_factor;
        (self.speeds != 0 && converts).then(|| {
            t(
                "Units are converted already, and a speed counts radians: leave out π, 2π, 60 and 9550. Write v = n × radius, and T = P / n.",
                "สูตรแปลงหน่วยให้แล้ว และนับความเร็วรอบเป็นเรเดียน จึงไม่ต้องใส่ π, 2π, 60 หรือ 9550 ให้เขียน v = n × รัศมี และ T = P / n",
            )
            .into()
        })
    }
}
