//! The address bar, and the history that Back steps through.
//!
//! Each entry of the history carries the id of the visit that made it: the time spent on one design.
//! A sample's address changes when it is first saved, and the id ties its earlier entries to it.

use leptos::prelude::window;

const SAVED_AS: &str = "millwright.visit.";

pub fn whole() -> String {
    window().location().href().unwrap_or_default()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// `None` on an entry that the browser has just made.
pub fn visit() -> Option<String> {
    window().history().and_then(|history| history.state()).ok()?.as_string()
}

/// A browser may refuse a very long address, or many in a row. The page goes on without the entry.
pub fn push(fragment: &str, visit: Option<&str>) {
    _ = window().history().and_then(|history| history.push_state_with_url(&visit.into(), "", Some(fragment)));
}

/// With no `fragment`, the address stays as it is.
pub fn replace(fragment: Option<&str>, visit: &str) {
    _ = window().history().and_then(|history| history.replace_state_with_url(&visit.into(), "", fragment));
}

/// Notes, for as long as the tab's history lasts, under which key a visit's design is saved.
pub fn note_saved_key(visit: &str, key: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        _ = storage.set_item(&format!("{SAVED_AS}{visit}"), key);
    }
}

pub fn saved_key(visit: &str) -> Option<String> {
    window().session_storage().ok()??.get_item(&format!("{SAVED_AS}{visit}")).ok()?
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}
