//! The tables in `data/`, embedded, in SI units.

pub mod bearings;
pub mod belts;
pub mod bolts;
pub mod chains;
pub mod clutches;
pub mod credits;
mod curve;
pub mod fits;
pub mod flat_belts;
pub mod gears;
pub mod iso_gears;
pub mod notches;
pub mod off_the_shelf;
pub mod stock;
#[cfg(test)]
mod tests;
pub mod threads;
pub mod timing_belts;
pub mod wedge_belts;
pub mod worms;

use std::ops::Deref;

use csv::StringRecord;
pub use curve::{Curve, Edge, Reading, Span};

use crate::text::{Text, same, t};
use crate::units::{at_least, exceeds};

/// A row that people choose by its key.
pub struct Entry<T> {
    pub key: &'static str,
    pub label: Text,
    pub value: T,
}

pub const fn entry<T>(key: &'static str, label: Text, value: T) -> Entry<T> {
    Entry { key, label, value }
}

impl<T> Deref for Entry<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

/// The first of rising `sizes` that is large enough.
pub fn next_size(sizes: &[f64], needed: f64) -> Option<f64> {
    sizes.iter().copied().find(|&size| at_least(size, needed))
}

/// `size` between the next smaller and the next larger of rising `sizes`.
pub fn with_neighbours(sizes: &[f64], size: f64) -> Vec<f64> {
    let below = sizes.iter().copied().rfind(|&other| exceeds(size, other));
    let above = sizes.iter().copied().find(|&other| exceeds(other, size));
    below.into_iter().chain([size]).chain(above).collect()
}

/// A row of an embedded table. The tests load every table, so the `expect`s below cannot fire later.
struct Row<'a> {
    header: &'a StringRecord,
    cells: &'a StringRecord,
}

impl Row<'_> {
    fn cell(&self, column: &str) -> &str {
        let at = self.header.iter().position(|name| name == column);
        at.and_then(|at| self.cells.get(at)).expect("the table has this column")
    }

    /// Tables are loaded once and kept, so leaking costs nothing.
    fn text(&self, column: &str) -> &'static str {
        self.cell(column).to_owned().leak()
    }

    fn optional(&self, column: &str) -> Option<f64> {
        self.cell(column).parse().ok()
    }

    fn number(&self, column: &str) -> f64 {
        self.optional(column).expect("the cell holds a number")
    }

    fn millimetres(&self, column: &str) -> f64 {
        self.number(column) / 1000.0
    }

    fn keyed<T>(&self, column: &str, value: T) -> Entry<T> {
        let key = self.text(column);
        entry(key, same(key), value)
    }

    fn labelled<T>(&self, column: &str, value: T) -> Entry<T> {
        entry(self.text(column), t(self.text("label"), self.text("label_th")), value)
    }
}

fn each_row(table: &str, visit: &mut dyn FnMut(&Row)) {
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let header = reader.headers().ok().cloned().expect("the table has a header");
    let mut cells = StringRecord::new();
    while reader.read_record(&mut cells).is_ok_and(|more| more) {
        visit(&Row { header: &header, cells: &cells });
    }
}

fn load<T>(table: &str, make: impl Fn(&Row) -> T) -> Vec<T> {
    load_some(table, |row| Some(make(row)))
}

fn load_some<T>(table: &str, make: impl Fn(&Row) -> Option<T>) -> Vec<T> {
    let mut rows = Vec::new();
    each_row(table, &mut |row| rows.extend(make(row)));
    rows
}

macro_rules! table {
    ($name:literal) => {
        include_str!(concat!("../../data/", $name, ".csv"))
    };
}
use table;
