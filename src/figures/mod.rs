//! Figures into pictures. A figure is laid out as a `Scene`, which is painted on a canvas or written as SVG.

mod axes;
mod callouts;
mod clip;
mod labels;
mod layout;
mod marks;
mod pointing;
mod readout;
mod scene;
mod svg;
mod values;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub use labels::bounds_of;
pub use layout::{height, is_stack, is_wide, lay_out, lay_out_in};
pub use pointing::{Grip, Key, step};
pub use readout::{Readout, read_out};
pub use scene::{Align, Colour, FONT_SIZE, FONTS, Item, Scene, Theme};
pub use svg::svg;
pub use values::values;
