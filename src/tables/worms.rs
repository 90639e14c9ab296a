//! Worm gears: bronzes, and what each pressure angle allows.

use std::sync::LazyLock;

use super::{Entry, load, table};

/// Its materials factor is `base` − `slope` · log₁₀ of the wheel's diameter in inches.
pub struct Bronze {
    pub base: f64,
    pub slope: f64,
}

pub static BRONZES: LazyLock<Vec<Entry<Bronze>>> = LazyLock::new(|| {
    load(table!("worm_bronzes"), |row| {
        row.labelled("casting", Bronze { base: row.number("base"), slope: row.number("slope") })
    })
});

pub struct ToothForm {
    pub pressure_angle: f64,
    pub most_lead_angle: f64,
    pub fewest_teeth: f64,
    pub form_factor: f64,
}

pub static TOOTH_FORMS: LazyLock<Vec<ToothForm>> = LazyLock::new(|| {
    load(table!("worm_pressure_angles"), |row| ToothForm {
        pressure_angle: row.number("pressure_angle_deg").to_radians(),
        most_lead_angle: row.number("max_lead_angle_deg").to_radians(),
        fewest_teeth: row.number("min_gear_teeth"),
        form_factor: row.number("form_factor"),
    })
});
