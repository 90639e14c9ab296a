//! What most suppliers keep: gearboxes, and the common sizes of wheels. Each list rises.

use std::sync::LazyLock;

use super::{load, load_some, table};

pub struct Gearbox {
    pub style: &'static str,
    pub ratio: f64,
    pub efficiency: f64,
}

pub static GEARBOXES: LazyLock<Vec<Gearbox>> = LazyLock::new(|| {
    load(table!("gearbox_ratios"), |row| Gearbox {
        style: row.text("style"),
        ratio: row.number("ratio"),
        efficiency: row.number("efficiency_percent") / 100.0,
    })
});

/// Pitch diameters.
pub static PULLEYS: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("pulley_mm").iter().map(|mm| mm / 1000.0).collect());
pub static SPROCKET_TEETH: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("sprocket_teeth"));
pub static GEAR_TEETH: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("gear_teeth"));

fn sizes(list: &str) -> Vec<f64> {
    load_some(table!("common_wheels"), |row| (row.cell("list") == list).then(|| row.number("size")))
}
