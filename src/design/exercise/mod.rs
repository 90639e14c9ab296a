//! One exercise for a whole class: each student gets their own numbers, and is marked against them.

mod assigning;
mod class;
mod draw;
mod fields;
mod needs;
mod trial;
mod varied;

pub use assigning::{Assigned, Exercise, list_fault};
pub use class::{Class, Flag, Handed, Row};
pub use draw::canonical;
pub use fields::{ASK, VARY};
pub use needs::Needs;
pub use trial::{MOST_TRIED, Trial};
pub use varied::{RANGE_KEYS, Varied};
