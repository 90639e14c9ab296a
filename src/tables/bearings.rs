//! Ball bearings: two catalogues, and the factors for thrust and reliability.

use std::sync::LazyLock;

use super::{Curve, Entry, Row, load, table};

pub struct Bearing {
    pub catalogue: &'static str,
    pub bore: f64,
    pub outside: f64,
    pub width: f64,
    pub dynamic_rating: f64,
    pub static_rating: f64,
}

pub static BEARINGS: LazyLock<Vec<Entry<Bearing>>> = LazyLock::new(|| {
    let bearing = |catalogue, row: &Row| Bearing {
        catalogue,
        bore: row.millimetres("bore_mm"),
        outside: row.millimetres("outside_mm"),
        width: row.millimetres("width_mm"),
        dynamic_rating: row.number("dynamic_kN") * 1000.0,
        static_rating: row.number("static_kN") * 1000.0,
    };
    let catalogues = [("deep_groove", table!("ball_bearings")), ("insert", table!("insert_bearings"))];
    catalogues
        .into_iter()
        .flat_map(|(name, table)| load(table, |row| row.keyed("designation", bearing(name, row))))
        .collect()
});

/// e, X and Y against axial load over static rating.
pub static THRUST_FACTORS: LazyLock<[Curve; 3]> = LazyLock::new(|| {
    ["e", "X", "Y"].map(|factor| {
        Curve::new(load(table!("bearing_thrust_factors"), |row| (row.number("axial_over_static"), row.number(factor))))
    })
});

pub static RELIABILITY_FACTORS: LazyLock<Curve> = LazyLock::new(|| {
    Curve::new(load(table!("bearing_reliability"), |row| (row.number("reliability_percent") / 100.0, row.number("a1"))))
});
