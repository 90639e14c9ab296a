//! Timing belts: profiles, with their stock belts and pulleys, ratings and factors.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use super::{Curve, Entry, Row, load, load_some, table};

pub struct Profile {
    pub pitch: f64,
    /// A pulley's pitch diameter less its outside diameter.
    pub outside_less: f64,
    pub min_teeth: f64,
    pub advised_teeth: f64,
    pub max_speed: f64,
    /// For each metre of length and of width.
    pub mass_per_area: f64,
    pub rating: Rating,
    /// Teeth, rising, each with its code.
    pub belts: Vec<(f64, &'static str)>,
    pub pulleys: Vec<f64>,
    /// Width factors against width.
    pub widths: Curve,
    pub width_codes: Vec<&'static str>,
    /// Each holds over its length.
    pub length_factors: Vec<(f64, f64)>,
}

/// At the width whose factor is 1.
pub enum Rating {
    /// For rising counts of teeth, power against speed.
    Tabulated(Vec<f64>, Vec<Curve>),
    /// The working tension, and the centrifugal term in kg/m.
    ByTension(f64, f64),
}

/// The rows of a table that are for the profile in `own`.
fn rows_for<T>(own: &Row, table: &str, read: impl Fn(&Row) -> T) -> Vec<T> {
    load_some(table, |row| (row.cell("profile") == own.cell("profile")).then(|| read(row)))
}

fn rating(own: &Row) -> Rating {
    if let Some(tension) = own.optional("working_tension_N") {
        return Rating::ByTension(tension, own.number("centrifugal_kg_per_m"));
    }
    let cell =
        |row: &Row| (row.number("teeth"), (row.number("speed_rpm") * TAU / 60.0, row.number("power_kW") * 1000.0));
    let cells = rows_for(own, table!("timing_ratings"), cell);
    let of_pulley = |cells: &[(f64, (f64, f64))]| (cells[0].0, Curve::new(cells.iter().map(|cell| cell.1).collect()));
    let (teeth, curves) = cells.chunk_by(|a, b| a.0.total_cmp(&b.0).is_eq()).map(of_pulley).unzip();
    Rating::Tabulated(teeth, curves)
}

pub static PROFILES: LazyLock<Vec<Entry<Profile>>> = LazyLock::new(|| {
    load(table!("timing_profiles"), |own| {
        let profile = Profile {
            pitch: own.millimetres("pitch_mm"),
            outside_less: own.millimetres("outside_less_mm"),
            min_teeth: own.number("min_teeth"),
            advised_teeth: own.number("advised_teeth"),
            max_speed: own.number("max_speed_rpm") * TAU / 60.0,
            mass_per_area: own.number("mass_kg_per_m_per_mm") * 1000.0,
            rating: rating(own),
            belts: rows_for(own, table!("timing_lengths"), |row| (row.number("teeth"), row.text("code"))),
            pulleys: rows_for(own, table!("timing_pulleys"), |row| row.number("teeth")),
            widths: Curve::new(rows_for(own, table!("timing_widths"), |row| {
                (row.millimetres("width_mm"), row.number("factor"))
            })),
            width_codes: rows_for(own, table!("timing_widths"), |row| row.text("code")),
            length_factors: rows_for(own, table!("timing_length_factors"), |row| {
                (row.millimetres("over_length_mm"), row.number("factor"))
            }),
        };
        own.keyed("profile", profile)
    })
});

/// The factors for up to and over 16 hours a day.
pub fn service_factors(duty: &str, driver: &str) -> Vec<f64> {
    let is_wanted = |row: &Row| row.cell("duty") == duty && row.cell("driver") == driver;
    load_some(table!("timing_service_factors"), |row| {
        is_wanted(row).then(|| ["up_to_16_h", "over_16_h"].map(|hours| row.number(hours)))
    })
    .concat()
}
