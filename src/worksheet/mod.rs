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
mod purchase;
mod remedy;
mod results;
mod seat;
mod sheet;
mod trial;

pub use drive::{DriveRole, Inlet, Outlet};
pub use follow_up::{Fill, FollowUp, NewPart, Own, Source};
pub use given::{Absent, Edit, Given, Givens};
pub use input::{Choice, Effect, Fallback, Field, Input, Noted, Preset, Range, RowForm, Rows, Sound, choices};
pub use kind::{Group, Kind};
pub use line::Line;
pub use output::Output;
pub use purchase::{Fitting, Purchase};
pub use remedy::{Patient, Remedy};
pub use results::{Check, Datum, Lookup, Note, Offer, Standing, Status, Step, Working, Worksheet};
pub use seat::{Seat, SeatRole};
pub use sheet::{Outcome, Sheet, Stop};
pub use trial::Tried;
