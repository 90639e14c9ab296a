//! Clutch linings, on steel or cast iron.

use std::sync::LazyLock;

use super::{Entry, load, table};

/// Each from the low end of its range to the high.
pub struct Lining {
    pub friction: [f64; 2],
    pub pressure: [f64; 2],
}

pub static LININGS: LazyLock<Vec<Entry<Lining>>> = LazyLock::new(|| {
    load(table!("clutch_linings"), |row| {
        let friction = ["friction_low", "friction_high"].map(|column| row.number(column));
        let pressure = ["pressure_low_MPa", "pressure_high_MPa"].map(|column| row.number(column) * 1e6);
        row.labelled("lining", Lining { friction, pressure })
    })
});
