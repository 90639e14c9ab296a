//! What the kinds of gear share.

pub mod charts;
pub mod drawing;
pub mod inputs;
pub mod lewis;
pub mod meshed;
pub mod module;
pub mod paired;
pub mod teeth;
pub mod wear;
