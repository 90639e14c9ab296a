//! What fills the window under the header. Each screen has its own view state.

mod backup_prompt;
pub mod home;
pub mod report;
pub mod search;
pub mod workbench;
