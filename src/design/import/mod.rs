//! Rows from a spreadsheet, pasted or saved as CSV.

mod cells;
mod heading;
mod numbers;
mod repeats;
mod rows;
mod sheet;
mod totals;
mod vocabulary;

#[cfg(not(target_arch = "wasm32"))]
pub use heading::Naming;
pub use numbers::DecimalMark;
pub use rows::{Imported, Options, Refusal};
pub use sheet::Spreadsheet;
