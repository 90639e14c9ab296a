//! The duty of a train of bare stages.

use crate::design::search::duty::{DUTY, OUTPUT_SPEED, POWER, SPEED, Severity, TOLERANCE, span};
use crate::worksheet::{Absent, Givens, Input};

pub const INPUTS: [&Input; 5] = [&POWER, &SPEED, &OUTPUT_SPEED, &TOLERANCE, &DUTY];

/// In SI.
#[derive(Clone, Copy)]
pub struct Duty {
    pub power: f64,
    pub speed: f64,
    pub output_speed: f64,
    pub tolerance: f64,
    pub severity: Severity,
}

impl Duty {
    pub fn of(givens: &Givens) -> Result<Self, Absent> {
        let [power, speed, output_speed, tolerance] =
            givens.get_all([&POWER, &SPEED, &OUTPUT_SPEED, &TOLERANCE])?.map(|value| value.si);
        Ok(Self { power, speed, output_speed, tolerance, severity: Severity::of(givens) })
    }

    fn ratio(&self) -> f64 {
        self.speed / self.output_speed
    }

    pub fn speeds_up(&self) -> bool {
        self.ratio() < 1.0
    }

    /// The overall ratio, as at least 1.
    pub fn span(&self) -> f64 {
        span(self.ratio())
    }

    /// The least that the tolerance allows of `span`.
    pub fn least_span(&self) -> f64 {
        self.span() * (1.0 - self.tolerance)
    }
}
