//! Wedge belts, SPZ to SPC: sections, stock lengths and the terms of their ratings.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use super::{Entry, Row, load, load_some, table};
use crate::units::{at_least, exceeds};

pub struct Section {
    pub min_pulley: f64,
    pub max_rated_pulley: f64,
    pub max_speed: f64,
    /// Pitch lengths, rising.
    pub lengths: Vec<f64>,
    /// Where the length factor is 1.
    pub base_length: f64,
    pub length_slope: f64,
    pub mass_per_length: f64,
    /// In kg/m.
    pub centrifugal_factor: f64,
    pub groove_spacing: f64,
    pub groove_edge: f64,
    /// A pulley's outside radius less its pitch radius.
    pub rim: f64,
    /// c₁ to c₄, for kW from mm and rpm.
    pub terms: [f64; 4],
    /// In kW at 1000 rpm, for each band of ratios.
    additions: [f64; 4],
}

pub static SECTIONS: LazyLock<Vec<Entry<Section>>> = LazyLock::new(|| {
    let all_lengths = load(table!("wedge_lengths"), |row| row.millimetres("pitch_length_mm"));
    load(table!("wedge_sections"), |row| {
        let rating = |columns: [&str; 4]| {
            let own = |other: &Row| {
                (other.cell("section") == row.cell("section")).then(|| columns.map(|column| other.number(column)))
            };
            load_some(table!("wedge_ratings"), own)[0]
        };
        let is_made = |length: &f64| {
            at_least(*length, row.millimetres("shortest_mm")) && at_least(row.millimetres("longest_mm"), *length)
        };
        let section = Section {
            min_pulley: row.millimetres("min_pulley_mm"),
            max_rated_pulley: row.millimetres("max_rated_pulley_mm"),
            max_speed: row.number("max_speed_rpm") * TAU / 60.0,
            lengths: all_lengths.iter().copied().filter(is_made).collect(),
            base_length: row.millimetres("base_length_mm"),
            length_slope: row.number("length_slope"),
            mass_per_length: row.number("mass_kg_per_m"),
            centrifugal_factor: row.number("centrifugal_kg_per_m"),
            groove_spacing: row.millimetres("groove_spacing_mm"),
            groove_edge: row.millimetres("groove_edge_mm"),
            rim: row.millimetres("rim_mm"),
            terms: rating(["c1", "c2", "c3", "c4"]),
            additions: rating(["add_from_1.01_kW", "add_from_1.06_kW", "add_from_1.27_kW", "add_over_1.57_kW"]),
        };
        row.keyed("section", section)
    })
});

impl Section {
    /// What a larger second pulley adds, in kW at 1000 rpm.
    pub fn addition(&self, ratio: f64) -> f64 {
        let is_reached = [at_least(ratio, 1.01), at_least(ratio, 1.06), at_least(ratio, 1.27), exceeds(ratio, 1.57)];
        is_reached.iter().rposition(|is_reached| *is_reached).map_or(0.0, |band| self.additions[band])
    }
}
