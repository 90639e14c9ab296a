//! A design: its file format, its link, and solving its parts in order.

mod address;
mod cure;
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
mod parts_list;
mod read;
mod review;
mod samples;
pub mod search;
mod solve;
mod solved;
mod speed_slips;
mod sweep;

pub use address::Address;
pub use cure::Cure;
pub use examples::EXAMPLES;
pub use file::{Contents, MOST_BYTES, MOST_PARTS, MOST_ROWS, backup, read_file, text_of, too_large};
pub use lenient::typed_text;
#[cfg(not(target_arch = "wasm32"))]
pub use marking::Grade;
pub use marking::Marked;
pub use model::{Design, Part};
pub use parts_list::ListLine;
pub use read::form_of;
pub use solve::Solution;
pub use solved::Solved;
pub use sweep::Sweep;
