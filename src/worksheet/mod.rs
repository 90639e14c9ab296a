//! What a calculator writes on: inputs, steps, checks, warnings, and figures as plain data.

mod datum;
mod drive;
pub mod expr;
pub mod figure;
mod follow_up;
mod given;
mod input;
mod kind;
mod line;
mod note;
mod output;
mod purchase;
mod remedy;
mod results;
mod seat;
mod sheet;
mod table;
mod trial;
mod write_up;

pub use datum::Datum;
pub use drive::{DriveRole, Inlet, Outlet};
pub use follow_up::{Fill, FollowUp, NewPart, Own, RowOffer, Source};
pub use given::{Absent, Edit, Given, Givens, Link, Written};
pub use input::{Choice, Effect, Fallback, Field, Input, Noted, Preset, Range, RowForm, Rows, Sound, choices};
pub use kind::{Group, Kind};
pub use line::Line;
pub use note::{Fault, Fix, Note};
pub use output::Output;
pub use purchase::{Fitting, Purchase};
pub use remedy::{Patient, Remedy, nearest_that_works};
pub use results::{Check, Lookup, Offer, Standing, Status, Step, Working, Worksheet};
pub use seat::{Seat, SeatRole};
pub use sheet::{Outcome, Sheet, Stop};
pub use table::{Cell, Table, TableRow};
pub use trial::Tried;
pub use write_up::WriteUp;
