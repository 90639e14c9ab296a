//! What fills the window under the header. Each screen has its own view state.

mod answer;
pub mod assignment;
mod backup_prompt;
pub mod class;
mod exercise;
pub mod home;
pub mod link_box;
pub mod report;
pub mod search;
pub mod workbench;
