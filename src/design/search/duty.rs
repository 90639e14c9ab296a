//! What is asked of a drive.

use crate::tables::{Entry, entry};
use crate::text::t;
use crate::units::Measure;
use crate::worksheet::{Absent, Givens, Input, Range, choices};

pub const POWER: Input = Input::number("power", "P", Measure::Power, t("Power", "กำลัง"));
pub const SPEED: Input = Input::number("speed", "n_1", Measure::Speed, t("Input speed", "ความเร็วรอบขาเข้า"));
pub const OUTPUT_SPEED: Input =
    Input::number("output_speed", "n_2", Measure::Speed, t("Output speed", "ความเร็วรอบขาออก"));
pub const TOLERANCE: Input = Input::number("tolerance", "", Measure::Share, t("Within", "คลาดเคลื่อนได้ไม่เกิน"))
    .range(Range::Below(0.5))
    .default("2 %");
pub const DUTY: Input = Input::choice("duty", t("Duty", "ลักษณะงาน"), || choices(&DUTIES)).default("medium");
pub const INPUTS: [&Input; 5] = [&POWER, &SPEED, &OUTPUT_SPEED, &TOLERANCE, &DUTY];

/// What each element allows for shocks.
#[derive(Clone, Copy)]
pub struct Severity {
    pub belt_service: f64,
    pub gear_safety: f64,
    pub chain_service: f64,
}

const MEDIUM: Severity = Severity { belt_service: 1.2, gear_safety: 1.25, chain_service: 1.3 };

static DUTIES: [Entry<Severity>; 3] = [
    entry(
        "light",
        t("Light, steady", "งานเบา สม่ำเสมอ"),
        Severity { belt_service: 1.1, gear_safety: 1.0, chain_service: 1.0 },
    ),
    entry("medium", t("Medium", "งานปานกลาง"), MEDIUM),
    entry(
        "heavy",
        t("Heavy, with shocks", "งานหนัก มีแรงกระแทก"),
        Severity { belt_service: 1.4, gear_safety: 1.5, chain_service: 1.5 },
    ),
];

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
        let severity =
            DUTIES.iter().find(|listed| givens.choice(&DUTY) == Some(listed.key)).map_or(MEDIUM, |listed| listed.value);
        Ok(Self { power, speed, output_speed, tolerance, severity })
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

/// A ratio as at least 1, whether it slows down or speeds up.
pub fn span(ratio: f64) -> f64 {
    ratio.max(1.0 / ratio)
}
