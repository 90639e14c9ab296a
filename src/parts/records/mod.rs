pub mod downtime;
mod groups;
pub mod measurements;
pub mod trials;
pub mod weight;
