//! Books write v = πdn and P = 2πnT/60. A formula converts units itself, so those come out wrong with the right dimension.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use crate::text::{Text, t};
use crate::units::{Dimension, Message};

const NEAR: f64 = 0.002;

/// What a product is made of, as far as such a slip goes.
#[derive(Clone, Default)]
#[allow(clippy::struct_excessive_bools, reason = "each is a separate thing that it may hold")]
pub struct Factors {
    /// Bare speeds above the line, less those below.
    pub speeds: i32,
    /// Where the first of them stands.
    pub place: Option<Range<usize>>,
    /// The same count, of speeds within `turns` or `omega`.
    wrapped: i32,
    has_turns: bool,
    has_hertz: bool,
    has_pi: bool,
    /// A typed number that is near π or 2π.
    has_typed_pi: bool,
    /// 60, 60 000 or 9550.
    has_minutes: bool,
    /// 60 or 120, above the line.
    has_pole_factor: bool,
    /// Below the line, it may be only a ratio.
    has_sixty_below: bool,
}

impl Factors {
    pub const PI: Self = Self {
        speeds: 0,
        place: None,
        wrapped: 0,
        has_turns: false,
        has_hertz: false,
        has_pi: true,
        has_typed_pi: false,
        has_minutes: false,
        has_pole_factor: false,
        has_sixty_below: false,
    };

    pub fn of_value(dimension: Dimension, place: Range<usize>, is_hertz: bool) -> Self {
        let is_speed = dimension.is(Dimension::TURNING);
        Self { speeds: is_speed.into(), place: is_speed.then_some(place), has_hertz: is_hertz, ..Self::default() }
    }

    /// Of a pure number that was typed.
    pub fn of_number(value: f64) -> Self {
        let is_any = |numbers: &[f64]| numbers.iter().any(|number| (value / number - 1.0).abs() <= NEAR);
        Self {
            has_typed_pi: is_any(&[PI, TAU]),
            has_minutes: is_conversion(value),
            has_pole_factor: is_any(&[60.0, 120.0]),
            ..Self::default()
        }
    }

    pub fn of_wrapped(has_turns: bool) -> Self {
        Self { wrapped: 1, has_turns, ..Self::default() }
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            speeds: self.speeds.saturating_add(other.speeds),
            place: self.place.or(other.place),
            wrapped: self.wrapped.saturating_add(other.wrapped),
            has_turns: self.has_turns || other.has_turns,
            has_hertz: self.has_hertz || other.has_hertz,
            has_pi: self.has_pi || other.has_pi,
            has_typed_pi: self.has_typed_pi || other.has_typed_pi,
            has_minutes: self.has_minutes || other.has_minutes,
            has_pole_factor: self.has_pole_factor || other.has_pole_factor,
            has_sixty_below: self.has_sixty_below || other.has_sixty_below,
        }
    }

    pub fn over(self, other: Self) -> Self {
        let is_sixty = other.has_minutes && other.has_pole_factor;
        self.times(Self {
            speeds: -other.speeds,
            wrapped: -other.wrapped,
            has_minutes: other.has_minutes && !is_sixty,
            has_pole_factor: false,
            has_sixty_below: other.has_sixty_below || is_sixty,
            ..other
        })
    }

    /// Why a product of this `dimension` cannot be worked out. A field counts radians; a line has to be told.
    pub fn refusal(&self, dimension: Dimension, is_in_line: bool) -> Option<Text> {
        // A lead in mm/rev says itself what it counts.
        let is_plain =
            self.speeds == 1 && (dimension.is(Dimension::TURNING) || dimension.is(dimension.without_angle()));
        match self.speeds {
            0 => None,
            _ if self.has_pi => Some(t(
                "With π beside it, a bare speed would come out 2π times too large.",
                "เมื่อมี π อยู่ด้วย ความเร็วรอบที่ไม่ระบุวิธีนับจะให้ค่ามากไป 2π เท่า",
            )),
            _ => (is_in_line && !is_plain).then_some(EITHER_WAY),
        }
    }

    /// `dimension` is the product's.
    pub fn slip(&self, dimension: Dimension) -> Option<Message> {
        if self.has_turns && dimension.is_per_angle() {
            return Some(
                t(
                    "A value for each turn is converted already: multiply it by the bare speed.",
                    "ค่าต่อรอบถูกแปลงหน่วยให้แล้ว ให้คูณกับความเร็วรอบโดยตรง",
                )
                .into(),
            );
        }
        let converts_bare = self.has_typed_pi
            || self.has_minutes
            || self.has_sixty_below && !dimension.is(Dimension::TURNING)
            || self.has_hertz && self.has_pole_factor;
        if self.speeds != 0 && converts_bare {
            return Some(BARE_SLIP.into());
        }
        (self.wrapped != 0 && (self.has_minutes || self.has_sixty_below)).then(|| WRAPPED_SLIP.into())
    }
}

pub const EITHER_WAY: Text = t(
    "A speed can count turns or radians here, and the two differ by 2π. A formula with π in it wants turns; T = P/ω and v = ωr want omega.",
    "ความเร็วรอบตรงนี้นับเป็นรอบหรือเรเดียนก็ได้ ซึ่งต่างกัน 2π เท่า สูตรที่มี π ใช้ turns ส่วน T = P/ω และ v = ωr ใช้ omega",
);

const BARE_SLIP: Text = t(
    "Units are converted already, and a speed counts radians: leave out π, 2π, 60 and 9550. Write v = pi*d*turns(n), and T = P/omega(n).",
    "สูตรแปลงหน่วยให้แล้ว และนับความเร็วรอบเป็นเรเดียน จึงไม่ต้องใส่ π, 2π, 60 หรือ 9550 ให้เขียน v = pi*d*turns(n) และ T = P/omega(n)",
);
const WRAPPED_SLIP: Text =
    t("Units are converted already: leave out 60, 60 000 and 9550.", "สูตรแปลงหน่วยให้แล้ว จึงไม่ต้องใส่ 60, 60 000 หรือ 9550");

pub fn is_slip(warning: &Message) -> bool {
    [BARE_SLIP, WRAPPED_SLIP].map(Message::from).contains(warning)
}

pub fn is_conversion(value: f64) -> bool {
    [60.0, 60_000.0, 9550.0].iter().any(|number| (value / number - 1.0).abs() <= NEAR)
}
