//! What a calculator writes on: inputs, steps, checks, warnings, and figures as plain data.

pub mod expr;
pub mod figure;
mod given;
mod input;
mod line;
mod results;
mod sheet;
mod trial;

pub use given::{Edit, Given, Givens};
pub use input::{Choice, Fallback, Field, Group, Input, Kind, Preset, Range, RowForm, Rows, choices};
pub use line::Line;
pub use results::{Check, Datum, FollowUp, Lookup, Note, Offer, Status, Step, Working, Worksheet};
pub use sheet::{Detail, Outcome, Sheet, Stop};
