//! ISO 286: standard tolerances and the fundamental deviations of shafts.

use std::sync::LazyLock;

use super::{load, table};
use crate::units::at_least;

pub const LARGEST_SIZE: f64 = 0.5;
const LETTERS: &str = "abcdefghkmnprstuvxyz";

/// The top of each range of sizes, with its cells in metres.
type Ranges = Vec<(f64, Vec<Option<f64>>)>;

fn ranges(table: &str, columns: &[String]) -> Ranges {
    load(table, |row| {
        (row.millimetres("to_mm"), columns.iter().map(|column| Some(row.optional(column)? / 1e6)).collect())
    })
}

static GRADES: LazyLock<Ranges> = LazyLock::new(|| {
    ranges(table!("iso286_grades"), &(1..=18).map(|grade| format!("IT{grade}_um")).collect::<Vec<_>>())
});

static DEVIATIONS: LazyLock<Ranges> = LazyLock::new(|| {
    ranges(table!("iso286_shaft_deviations"), &LETTERS.chars().map(|letter| format!("{letter}_um")).collect::<Vec<_>>())
});

const J_COLUMNS: [&str; 6] = ["j5_lower_um", "j6_lower_um", "j7_lower_um", "J6_upper_um", "J7_upper_um", "J8_upper_um"];
const J_SIZES_OVER: f64 = 0.003;

static J_DEVIATIONS: LazyLock<Ranges> =
    LazyLock::new(|| ranges(table!("iso286_j_deviations"), &J_COLUMNS.map(String::from)));

/// The lower deviation of j5 to j7, or the upper of J6 to J8.
pub fn j_deviation(size: f64, grade: usize, is_hole: bool) -> Option<f64> {
    let class = format!("{}{grade}_", if is_hole { 'J' } else { 'j' });
    let column = J_COLUMNS.iter().position(|column| column.starts_with(&class))?;
    cell(&J_DEVIATIONS, size, column).filter(|_| !at_least(J_SIZES_OVER, size))
}

fn cell(ranges: &Ranges, size: f64, column: usize) -> Option<f64> {
    *ranges.iter().find(|(top, _)| at_least(*top, size))?.1.get(column)?
}

pub fn tolerance(size: f64, grade: usize) -> Option<f64> {
    cell(&GRADES, size, grade.checked_sub(1)?)
}

/// The upper deviation for a to h, the lower for k to z.
pub fn shaft_deviation(size: f64, letter: char) -> Option<f64> {
    cell(&DEVIATIONS, size, LETTERS.find(letter)?)
}
