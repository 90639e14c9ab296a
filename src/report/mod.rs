//! Results as documents: HTML for the steps and the printed report, and CSV.

mod csv;
mod html;
mod mathml;
mod print;
mod steps;

pub use csv::results_csv;
pub use html::{badge_html, cells, checks_html, element, file_name, purchases_html, symbol_html, table, values_html};
pub use print::report_html;
pub use steps::{result_text, symbols_html, working_html};
