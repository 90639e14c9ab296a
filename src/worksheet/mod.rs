//! What a calculator writes on: inputs, steps, checks, warnings, and figures as plain data.

mod drive;
pub mod expr;
pub mod figure;
mod follow_up;
mod given;
mod input;
mod kind;
mod line;
mod output;
mod results;
mod sheet;
mod trial;

pub use drive::{DriveRole, Inlet, Outlet};
pub use follow_up::{Fill, FollowUp, Own, Source};
pub use given::{Absent, Edit, Given, Givens};
pub use input::{Choice, Fallback, Field, Input, Preset, Range, RowForm, Rows, choices};
pub use kind::{Group, Kind};
pub use line::Line;
pub use output::Output;
pub use results::{Check, Datum, Lookup, Note, Offer, Status, Step, Working, Worksheet};
pub use sheet::{Outcome, Sheet, Stop};
pub use trial::Tried;
