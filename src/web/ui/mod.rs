//! Controls that know nothing of the app: all that they need comes as props.

mod badge;
mod button;
mod canvas;
mod chart;
mod deferred;
mod field;
mod figure;
mod gate;
mod icon;
mod keyed;
mod menu;
mod panel;
mod patch;
mod rendered;
mod still;

pub use badge::Badge;
pub use button::{Button, FileButton, IconButton};
pub use canvas::png;
pub use chart::Gesture;
pub use deferred::{Deferred, Freshness, use_deferred};
pub use field::{CheckField, ChoiceField, LiveMessage, TextField};
pub use figure::FigureCard;
pub use gate::{GatedList, gated};
pub use icon::{Icon, Picture};
pub use keyed::Keyed;
pub use menu::{Menu, MenuItem, options_html};
pub use panel::Panel;
pub use rendered::{Rendered, clicked_attribute};
pub use still::StillFigure;
