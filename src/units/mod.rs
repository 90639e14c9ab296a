//! Quantities with dimensions: reading typed text, and showing values.

mod dimension;
mod likeness;
mod measure;
mod message;
mod names;
mod notation;
mod number;
mod own;
mod show;
mod thousands;
mod typed;
mod unit;

pub use dimension::Dimension;
pub use likeness::likeness;
pub use measure::{Measure, System};
pub(crate) use message::say;
pub use message::{Amount, Locale, Message, Slot};
pub use notation::{between_colons, on_a_clock};
pub use number::{Doubt, Fractions, Number, normalise, read_number};
pub use show::{DIGITS, beyond_doubt, digits, may_part_thousands, pretty, rounded};
pub use typed::{is_bare_number, own_measure, read_any, read_quantity};
pub use unit::Unit;

/// Standard gravity, in m/s².
pub const GRAVITY: f64 = 9.806_65;

/// 550 ft·lbf/s, in watts.
pub const HORSEPOWER: f64 = 745.699_871_582_270_2;

/// Relative differences this small are left by unit conversion, and decide nothing.
pub const DUST: f64 = 1e-9;

pub fn at_least(value: f64, limit: f64) -> bool {
    value >= limit - DUST * limit.abs()
}

pub fn exceeds(value: f64, limit: f64) -> bool {
    !at_least(limit, value)
}

pub fn close(a: f64, b: f64) -> bool {
    at_least(a, b) && at_least(b, a)
}

pub fn round_up(value: f64) -> f64 {
    if close(value, value.round()) { value.round() } else { value.ceil() }
}
