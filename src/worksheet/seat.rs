//! Parts that must agree with a shaft.

use super::Input;

/// A part belongs to the shaft that its loads, or else its diameter, are taken from.
pub struct Seat {
    pub loads: &'static [&'static Input],
    /// Its output of the same key counts, where it has one.
    pub diameter: &'static Input,
    pub role: SeatRole,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SeatRole {
    Shaft,
    /// It finds the least diameter by a method of its own. With no shaft to belong to, it stands for one.
    Check,
    /// It is the shaft as it will be made. With no shaft to belong to, it stands for one.
    Drawing,
    /// It is slid onto the shaft.
    Bearing,
    /// It is let into the shaft.
    Key,
}
