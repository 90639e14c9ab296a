//! Results as documents: HTML for the steps and the printed report, and CSV.

mod chapter;
pub mod classwork;
mod csv;
mod file_name;
mod html;
mod math;
mod outlines;
mod print;
mod steps;
mod word;

pub use chapter::{Chapter, Options, Request, Switch, USUAL_TITLE};
pub use csv::{parts_csv, results_csv};
pub use file_name::file_name;
pub use html::{
    PARTS_LIST, badge_html, cells, checks_html, margin_text, purchases_html, summary_html, symbol_html, table,
    tables_html, values_html, words,
};
pub use math::Style;
pub use outlines::{outlines_dxf, outlines_svg};
#[cfg(not(target_arch = "wasm32"))]
pub use print::chapter_page;
pub use print::{chapter_html, parts_list_html};
pub use steps::{Notation, step_source, symbol_math, symbols_html, worked_html, working_html};
pub use word::{PICTURE_SCALE, UNDRAWN, word_file};
