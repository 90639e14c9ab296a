//! The page: the only code that knows the browser. Each folder uses only those before it:
//! `platform`, `state`, `ui`, `screens`, `shell`.

mod platform;
mod screens;
mod shell;
mod state;
mod ui;

use leptos::prelude::*;

/// Starts the page in the document's body.
pub fn mount_page() {
    // The build loads the module outside any browser, for the first screen.
    if web_sys::window().is_none() {
        return;
    }
    platform::crash::report_panics();
    mount_to_body(shell::App);
    if let Some(splash) = document().get_element_by_id("splash") {
        splash.remove();
    }
}
