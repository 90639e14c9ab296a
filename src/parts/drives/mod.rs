pub mod belt_tension;
pub mod load;
mod loop_drawing;
pub mod motor;
pub mod reducer;
pub mod roller_chain;
pub mod spur_gear;
pub mod stage;
pub mod v_belt;
