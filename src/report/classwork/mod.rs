//! An exercise on the screen and on paper: its questions, a student's answers, the key, and the class's marks.

mod key;
mod marks;
mod paper;
mod question;

pub use key::key_html;
#[cfg(not(target_arch = "wasm32"))]
pub use marks::summary_rows;
pub use marks::{grid_html, marks_csv, remarks, slips_html};
pub use paper::{answers_html, worksheet_html};
pub use question::{givens_html, lead_in_html, question_html, references_html};
