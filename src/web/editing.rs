//! Changing the open design, with undo and redo.

use std::sync::Arc;

use leptos::prelude::*;
use serde_json::Value as Json;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::app::{App, Screen};
use super::browser;
use crate::design::{Design, MOST_PARTS, Part};
use crate::text::t;
use crate::worksheet::Edit;

const MOST_UNDOS: usize = 200;
/// Keystrokes in one field this close together are undone as one.
const PAUSE_MS: f64 = 1500.0;

#[derive(Default)]
pub struct History {
    pub past: Vec<(Design, Screen)>,
    pub future: Vec<(Design, Screen)>,
    /// The field last typed in, and when.
    typing: Option<(String, f64)>,
}

impl App {
    /// `field` names the field being typed in, if any.
    pub fn edit(&'static self, field: Option<&str>, change: impl FnOnce(&mut Design)) {
        let mut design = self.design.get_untracked();
        change(&mut design);
        self.commit(field, design);
    }

    fn commit(&'static self, field: Option<&str>, design: Design) {
        let before = self.design.get_untracked();
        if design == before {
            return;
        }
        let now = js_sys::Date::now();
        self.history.update(|history| {
            if !history.typing.as_ref().is_some_and(|(last, at)| Some(&**last) == field && now - at < PAUSE_MS) {
                history.past.push((before, self.screen.get_untracked()));
                history.past.drain(..history.past.len().saturating_sub(MOST_UNDOS));
            }
            history.future.clear();
            history.typing = field.map(|field| (field.into(), now));
        });
        self.design.set(design);
        self.save();
    }

    pub fn edit_part(&'static self, id: &str, field: Option<&str>, change: impl FnOnce(&mut Part)) {
        self.edit(field, |design| {
            if let Some(part) = design.part_mut(id) {
                change(part);
            }
        });
    }

    pub fn apply(&'static self, id: &str, edits: &[Edit]) {
        self.edit_part(id, None, |part| {
            part.inputs.extend(edits.iter().map(|edit| (edit.input.key.into(), Json::from(edit.typed()))))
        });
    }

    /// Adds a part after the open one, and opens it.
    pub fn add_part(&'static self, mut part: Part) {
        if self.design.with_untracked(|design| design.parts.len()) >= MOST_PARTS {
            return self
                .notices
                .alert("parts", t("A design can have at most 1000 parts.", "แบบหนึ่งมีได้ไม่เกิน 1000 ชิ้นส่วน"));
        }
        part.fill_defaults();
        let (id, after) = (part.id.clone(), untrack(|| self.open_id()));
        self.edit(None, |design| {
            let at = after.and_then(|id| design.position(&id)).map_or(design.parts.len(), |at| at + 1);
            design.parts.insert(at, Arc::new(part));
        });
        self.show(Screen::Part(id));
        browser::focus_soon(".form [data-input]".into());
    }

    /// Puts in a design that was not edited here, and keeps a part of it on screen.
    pub fn replace_design(&'static self, design: Design) {
        let is_gone = untrack(|| self.open_id()).is_some_and(|id| design.part(&id).is_none());
        let first = Screen::first_of(&design);
        self.design.set(design);
        if is_gone {
            self.show(first);
        }
    }

    pub fn undo(&'static self) {
        self.travel(|history| (&mut history.past, &mut history.future));
    }

    pub fn redo(&'static self) {
        self.travel(|history| (&mut history.future, &mut history.past));
    }

    fn travel(&'static self, stacks: fn(&mut History) -> (&mut Stack, &mut Stack)) {
        let mut restored = None;
        self.history.update(|history| {
            history.typing = None;
            let (from, to) = stacks(history);
            restored = from.pop().inspect(|_| to.push((self.design.get_untracked(), self.screen.get_untracked())));
        });
        if let Some((design, screen)) = restored {
            self.design.set(design);
            self.show(screen);
            self.save();
        }
    }

    pub fn watch_keys(&'static self) {
        browser::listen(&window(), "keydown", move |event| {
            // Autofill sends a keydown that is no KeyboardEvent.
            let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|_| self.visit.get_untracked().is_some()) else {
                return;
            };
            if event.key() == "Escape" {
                return self.close_panel();
            }
            let in_scratch_field =
                event_target::<web_sys::Element>(event).closest("[data-own-undo]").is_ok_and(|found| found.is_some());
            if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || in_scratch_field {
                return;
            }
            // On a Thai layout the key is ผ, so its position counts.
            let key =
                if event.key().is_ascii() { format!("Key{}", event.key().to_ascii_uppercase()) } else { event.code() };
            match (&*key, event.shift_key()) {
                ("KeyZ", false) => self.undo(),
                ("KeyZ" | "KeyY", _) => self.redo(),
                _ => return,
            }
            event.prevent_default();
        });
    }
}

type Stack = Vec<(Design, Screen)>;
