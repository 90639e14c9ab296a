//! Results as documents: HTML for the steps and the printed report, and CSV.

mod csv;
mod file_name;
mod html;
mod mathml;
mod print;
mod steps;

pub use csv::{parts_csv, results_csv};
pub use file_name::file_name;
pub use html::{
    badge_html, cells, checks_html, margin_text, purchases_html, summary_html, symbol_html, table, tables_html,
    values_html,
};
pub use print::{PARTS_LIST, parts_list_html, report_html};
pub use steps::{symbol_math, symbols_html, worked_html, working_html};
