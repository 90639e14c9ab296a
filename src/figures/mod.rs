//! Figures into pictures. A figure is laid out as a `Scene`, which plotters paints on any backend.

mod axes;
mod clip;
mod labels;
mod layout;
mod marks;
mod paint;
mod scene;
mod values;

pub use layout::{height, is_wide, lay_out};
pub use paint::{paint, svg};
pub use scene::{Scene, Theme};
pub use values::values;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use {labels::bounds_of, scene::Item};
