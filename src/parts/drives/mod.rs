pub mod belt_tension;
mod loop_drawing;
pub mod motor;
pub mod reducer;
pub mod roller_chain;
pub mod spur_gear;
pub mod stage;
pub mod v_belt;
