//! Screw threads: ISO metric coarse, and trapezoidal.

use std::sync::LazyLock;

use super::{Row, load, table};
use crate::units::close;

pub struct Thread {
    pub diameter: f64,
    pub pitch: f64,
    /// Of a standard nut, where there is one.
    pub nut_height: Option<f64>,
    pub is_first_choice: bool,
}

fn thread(row: &Row) -> Thread {
    let (diameter, pitch) = (row.millimetres("diameter_mm"), row.millimetres("pitch_mm"));
    Thread { diameter, pitch, nut_height: None, is_first_choice: true }
}

pub static METRIC: LazyLock<Vec<Thread>> = LazyLock::new(|| {
    load(table!("bolt_sizes"), |row| Thread {
        nut_height: Some(row.millimetres("nut_height_mm")),
        is_first_choice: row.cell("choice") == "1",
        ..thread(row)
    })
});

pub static TRAPEZOIDAL: LazyLock<Vec<Thread>> = LazyLock::new(|| load(table!("trapezoidal_threads"), thread));

pub fn of_diameter(threads: &[Thread], diameter: f64) -> Option<&Thread> {
    threads.iter().find(|thread| close(thread.diameter, diameter))
}
