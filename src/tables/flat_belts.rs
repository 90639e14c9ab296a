//! Flat belts with a polyamide core, and stock widths.

use std::sync::LazyLock;

use super::{Entry, Row, entry, load, load_some, table};
use crate::text::t;

pub struct FlatBelt {
    pub thickness: f64,
    /// For each metre of width.
    pub allowable_tension: f64,
    pub density: f64,
    pub friction: f64,
    /// Each holds from its pulley up. The first pulley is the least.
    pub pulley_factors: Vec<(f64, f64)>,
}

/// The last has no figures of its own.
pub static BELTS: LazyLock<Vec<Entry<Option<FlatBelt>>>> = LazyLock::new(|| {
    let mut belts = load(table!("flat_belts"), |own| {
        let factor = |row: &Row| {
            (row.cell("belt") == own.cell("belt")).then(|| (row.millimetres("from_pulley_mm"), row.number("factor")))
        };
        let belt = FlatBelt {
            thickness: own.millimetres("thickness_mm"),
            allowable_tension: own.number("allowable_tension_N_per_mm") * 1000.0,
            density: own.number("density_kg_per_m3"),
            friction: own.number("friction"),
            pulley_factors: load_some(table!("flat_pulley_factors"), factor),
        };
        own.keyed("belt", Some(belt))
    });
    belts.push(entry("other", t("Other: leather, canvas", "อื่น ๆ: หนัง ผ้าใบ"), None));
    belts
});

pub static WIDTHS: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("flat_widths"), |row| row.millimetres("width_mm")));
