//! The state that screens share, given by context. Signals are private: what comes out is read-only.

mod asking;
mod editor;
mod library;
mod marking;
mod navigator;
mod notices;
mod offline;
mod printer;
mod settings;
mod typing;

pub use asking::Asking;
pub use editor::{Editor, use_editor};
pub use library::{Library, Listed, use_library};
pub use marking::{Marking, use_marking};
pub use navigator::{Navigator, Page, use_navigator};
pub use notices::{Notice, Notices, Topic, use_notices};
pub use offline::use_offline;
pub use printer::{Printout, use_printer};
pub use settings::{Settings, use_locale, use_settings};

use leptos::html::Div;
use leptos::prelude::*;

/// Starts the shared state, for all the components under the caller. `printed` is the element that is printed.
pub fn provide(printed: NodeRef<Div>) {
    provide_context(Settings::load());
    provide_context(Notices::default());
    provide_context(Marking::default());
    provide_context(Library::start());
    provide_context(Navigator::start(printed));
}
