//! “Design it for me”: drives from stock sizes, for a duty.

mod duty;
#[cfg(not(target_arch = "wasm32"))]
pub mod stages;
pub mod whole;

#[cfg(not(target_arch = "wasm32"))]
pub use duty::DUTY;
pub use duty::TOLERANCE;
