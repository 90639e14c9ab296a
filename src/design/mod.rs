//! A design: its file format, its link, and solving its parts in order.

mod address;
mod change;
mod cure;
mod cure_lines;
mod examples;
mod file;
mod follow_up;
pub mod import;
mod lenient;
pub mod link;
mod linking;
mod marking;
mod model;
mod own_inputs;
mod parts_list;
mod read;
mod review;
mod samples;
pub mod search;
mod solve;
mod solved;
mod starter;
mod sweep;
mod value;

pub use address::Address;
pub use change::Cure;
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
pub use starter::{STARTER, is_prompt};
pub use sweep::Sweep;
