//! What a motor or a stage takes and gives in a drive.

use super::{Input, Output};

pub struct DriveRole {
    pub takes: Inlet,
    pub gives: Outlet,
}

/// The inputs that describe the driving shaft.
pub struct Inlet {
    /// `None` for a source of power, which nothing drives.
    pub power: Option<&'static Input>,
    pub speed: &'static Input,
    /// The speed wanted of it, where it chooses its own ratio.
    pub target_speed: Option<&'static Input>,
}

/// The outputs that describe the shaft that it turns.
pub struct Outlet {
    pub power: Output,
    pub speed: Output,
    pub torque: Output,
    /// `None` for a source of power.
    pub ratio: Option<Output>,
}
