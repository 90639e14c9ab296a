//! A design: its file format, its link, and solving its parts in order.

mod address;
mod examples;
mod file;
mod follow_up;
pub mod formula;
pub mod import;
mod lenient;
pub mod link;
mod linking;
mod marking;
mod model;
mod read;
pub mod search;
mod solve;
mod sweep;

pub use address::Address;
pub use examples::EXAMPLES;
pub use file::{Contents, MOST_BYTES, MOST_PARTS, MOST_ROWS, backup, read_file, too_large};
pub use lenient::typed_text;
#[cfg(not(target_arch = "wasm32"))]
pub use marking::Grade;
pub use marking::Marked;
pub use model::{Design, Part};
pub use read::form_of;
pub use solve::{Solution, Solved};
pub use sweep::Sweep;
