pub mod downtime;
pub mod trials;
pub mod weight;
