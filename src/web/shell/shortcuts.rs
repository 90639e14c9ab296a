//! The keys for undo and redo.

use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use crate::web::state::Editor;

pub fn listen(editor: Editor) {
    _ = use_event_listener(window(), ev::keydown, move |event| {
        // Autofill sends a keydown that has no key.
        if !event.is_instance_of::<KeyboardEvent>() || !is_shortcut(&event) || !editor.is_on_show() {
            return;
        }
        // On a Thai layout the key is ผ, so its position counts.
        let key =
            if event.key().is_ascii() { format!("Key{}", event.key().to_ascii_uppercase()) } else { event.code() };
        match (&*key, event.shift_key()) {
            ("KeyZ", false) => editor.undo(),
            ("KeyZ" | "KeyY", _) => editor.redo(),
            _ => return,
        }
        event.prevent_default();
    });
}

/// A field whose text is not yet in the design keeps the browser's own undo.
fn is_shortcut(event: &KeyboardEvent) -> bool {
    let has_own_undo = || event_target::<Element>(event).closest("[data-own-undo]").is_ok_and(|found| found.is_some());
    (event.ctrl_key() || event.meta_key()) && !event.alt_key() && !has_own_undo()
}
