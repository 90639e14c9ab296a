//! A design: its file format, its link, and solving its parts in order.

mod file;
pub mod formula;
pub mod link;
mod model;
mod read;
mod solve;

pub use file::{Contents, MOST_BYTES, MOST_PARTS, MOST_ROWS, backup, read_file, too_large};
pub use model::{Design, Part, typed_text};
pub use solve::{Solution, Solved};
