//! Roller chains: sizes, and the factors for strands, service and link plates.

use std::sync::LazyLock;

use super::{Curve, Entry, load, load_some, table};

pub struct Chain {
    pub is_ansi: bool,
    pub pitch: f64,
    pub roller_diameter: f64,
    pub inner_width: f64,
    pub pin_diameter: f64,
    pub plate_thickness: f64,
    /// Of the outer plate, which is the weaker.
    pub plate_height: f64,
    pub tensile_strength: f64,
    pub mass_per_length: f64,
}

pub static CHAINS: LazyLock<Vec<Entry<Chain>>> = LazyLock::new(|| {
    load(table!("roller_chains"), |row| {
        let chain = Chain {
            is_ansi: row.cell("series") == "ANSI",
            pitch: row.millimetres("pitch_mm"),
            roller_diameter: row.millimetres("roller_diameter_mm"),
            inner_width: row.millimetres("inner_width_mm"),
            pin_diameter: row.millimetres("pin_diameter_mm"),
            plate_thickness: row.millimetres("plate_thickness_mm"),
            plate_height: row.millimetres("outer_plate_height_mm"),
            tensile_strength: row.number("min_tensile_kN") * 1000.0,
            mass_per_length: row.number("mass_kg_per_m"),
        };
        row.keyed("size", chain)
    })
});

pub static STRAND_FACTORS: LazyLock<Curve> = LazyLock::new(|| {
    Curve::new(load(table!("chain_strand_factors"), |row| (row.number("strands"), row.number("factor"))))
});

pub static PLATE_FACTORS: LazyLock<Curve> = LazyLock::new(|| {
    Curve::new(load(table!("link_plate_factors"), |row| {
        (row.number("hole_over_height"), row.number("von_mises_factor"))
    }))
});

pub fn service_factor(load: &str, driver: &str) -> Option<f64> {
    load_some(table!("chain_service_factors"), |row| (row.cell("load") == load).then(|| row.number(driver))).pop()
}
