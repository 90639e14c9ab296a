//! What is asked of a drive.

use crate::tables::{Entry, entry};
use crate::text::t;
use crate::units::Measure;
use crate::worksheet::{Givens, Input, Range, choices};

pub const POWER: Input = Input::number("power", "P", Measure::Power, t("Power", "กำลัง"));
pub const SPEED: Input = Input::number("speed", "n_1", Measure::Speed, t("Input speed", "ความเร็วรอบขาเข้า"));
pub const OUTPUT_SPEED: Input =
    Input::number("output_speed", "n_2", Measure::Speed, t("Output speed", "ความเร็วรอบขาออก"));
pub const TOLERANCE: Input = Input::number("tolerance", "", Measure::Share, t("Within", "คลาดเคลื่อนได้ไม่เกิน"))
    .range(Range::Below(0.5))
    .default("2 %");
pub const DUTY: Input = Input::choice("duty", t("Duty", "ลักษณะงาน"), || choices(&DUTIES)).default("medium");

/// What each element allows for shocks.
#[derive(Clone, Copy)]
pub struct Severity {
    pub belt_service: f64,
    pub timing_service: f64,
    pub gear_safety: f64,
    pub chain_service: f64,
    pub gearbox_service: f64,
    /// For bending, and for torsion.
    pub shaft_factors: [f64; 2],
}

const LIGHT: Severity = Severity {
    belt_service: 1.1,
    timing_service: 1.4,
    gear_safety: 1.0,
    chain_service: 1.0,
    gearbox_service: 1.25,
    shaft_factors: [1.5, 1.0],
};
const MEDIUM: Severity = Severity {
    belt_service: 1.2,
    timing_service: 1.6,
    gear_safety: 1.25,
    chain_service: 1.3,
    gearbox_service: 1.5,
    shaft_factors: [2.0, 1.5],
};
const HEAVY: Severity = Severity {
    belt_service: 1.4,
    timing_service: 1.9,
    gear_safety: 1.5,
    chain_service: 1.5,
    gearbox_service: 2.0,
    shaft_factors: [2.0, 2.0],
};

static DUTIES: [Entry<Severity>; 3] = [
    entry("light", t("Light, steady", "งานเบา สม่ำเสมอ"), LIGHT),
    entry("medium", t("Medium", "งานปานกลาง"), MEDIUM),
    entry("heavy", t("Heavy, with shocks", "งานหนัก มีแรงกระแทก"), HEAVY),
];

impl Severity {
    pub fn of(givens: &Givens) -> Self {
        DUTIES.iter().find(|listed| givens.choice(&DUTY) == Some(listed.key)).map_or(MEDIUM, |listed| listed.value)
    }
}

/// A ratio as at least 1, whether it slows down or speeds up.
pub fn span(ratio: f64) -> f64 {
    ratio.max(1.0 / ratio)
}
