//! A chain's link plate, by finite elements.

mod band;
mod contours;
mod elasticity;
pub mod link_plate;
mod model;
