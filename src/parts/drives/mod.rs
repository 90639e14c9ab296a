mod belt_chart;
mod belt_rating;
mod gear_wear;
mod loop_drawing;
pub mod roller_chain;
pub mod spur_gear;
mod stage;
pub mod v_belt;
