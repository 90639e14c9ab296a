//! What the page decides, apart from how it shows it. Nothing here knows signals or a browser.

mod backup;
mod document;
mod entry;
pub mod field_text;
mod history;
pub mod lines;
mod preferences;
pub mod question;
mod route;
pub mod setting;
mod shelf;
mod slot;
#[cfg(test)]
pub mod testing;

pub use backup::Restored;
pub use document::Document;
pub use entry::{Entry, Origin};
pub use history::DRAG;
pub use preferences::Preferences;
pub use route::{Route, Screen, Source};
pub use shelf::{Clock, Refusal, Shelf, Storage};
pub use slot::{Event, SaveState};
