//! Thin wrappers round the browser's own services.

pub mod address;
pub mod browser;
pub mod clock;
pub mod crash;
pub mod files;
pub mod storage;
pub mod worker;
