//! Figures into pictures. A figure is laid out as a `Scene`, which is painted on a canvas or written as SVG.

mod axes;
mod clip;
mod labels;
mod layout;
mod marks;
mod scene;
mod svg;
mod values;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub use labels::bounds_of;
pub use layout::{height, is_wide, lay_out};
pub use scene::{Align, Colour, FONT_SIZE, FONTS, Item, Scene, Theme};
pub use svg::svg;
pub use values::values;
