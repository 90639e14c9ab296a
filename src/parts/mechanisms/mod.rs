pub mod band_brake;
pub mod eddy_brake;
mod four_bar;
mod free_bodies;
pub mod hitch;
pub mod hydraulic_cylinder;
pub mod rotating_disc;
pub mod spring;
pub mod vehicle_stop;
