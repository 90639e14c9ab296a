//! A shaft on two bearings, loaded in two planes: what the plain and the stepped shaft share.

pub mod analysis;
pub mod inputs;
pub mod picture;
pub mod reactions;
mod torques;
pub mod turning;
