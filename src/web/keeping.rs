//! Keeping the open design saved, without ever writing over another tab's work.

use leptos::prelude::*;

use super::app::App;
use super::browser;
use super::store::{BLOCKED, Saved, Store, local_storage};
use crate::text::t;

const STORAGE_TOPIC: &str = "storage";

/// Where the open design is saved.
#[derive(Clone, Default)]
pub struct Slot {
    /// `None` until the first edit of a sample or a link.
    pub key: Option<String>,
    /// What storage held when this tab last looked or wrote.
    seen: Option<String>,
    /// The revision last read.
    base: String,
    /// This tab's latest revision, if it has edited since it read.
    written: Option<String>,
}

impl Slot {
    pub fn of(key: &str, saved: &Saved) -> Self {
        Self { key: Some(key.into()), seen: Store::stored(key), base: saved.revision.clone(), written: None }
    }
}

impl App {
    /// Synchronous, so that closing the tab right after a keystroke loses nothing.
    pub fn save(&'static self) {
        let mut slot = self.slot.get_untracked();
        let is_overtaken = |key: &String| Store::stored(key).is_some_and(|stored| Some(stored) != slot.seen);
        if let Some(key) = slot.key.clone().filter(is_overtaken) {
            self.store.unsaved.update(|unsaved| _ = unsaved.remove(&key));
            slot = Slot::default();
            self.notices.alert(
                "tabs",
                t(
                    "Another tab changed this design. Both versions are kept: this one is now a copy in My designs.",
                    "แท็บอื่นแก้ไขแบบนี้ด้วย จึงเก็บไว้ทั้งสองฉบับ ฉบับนี้กลายเป็นสำเนาใน “แบบของฉัน”",
                ),
            );
        }
        let is_new = slot.key.is_none();
        let key = slot.key.get_or_insert_with(browser::new_id).clone();
        let saved = Saved::now(self.design.get_untracked(), &slot.base);
        let text = saved.text();
        if self.keep(&key, &text) {
            slot.seen = Some(text);
        }
        self.slot.set(Slot { written: Some(saved.revision), ..slot });
        if is_new {
            self.show_address();
            ask_for_persistence();
        }
    }

    /// Stores an entry, and says so when that fails.
    pub fn keep(&self, key: &str, text: &str) -> bool {
        let written = self.store.set(key, text);
        match written {
            Err(why) => self.notices.alert(STORAGE_TOPIC, why),
            Ok(()) if self.store.unsaved.with_untracked(std::collections::BTreeMap::is_empty) => {
                self.notices.dismiss(STORAGE_TOPIC)
            }
            Ok(()) => {}
        }
        written.is_ok()
    }

    /// Tries again what storage refused, once room has been made.
    pub fn retry_unsaved(&self) {
        for (key, text) in self.store.unsaved.get_untracked() {
            self.keep(&key, &text);
        }
    }

    pub fn watch_storage(&'static self) {
        if local_storage().is_none() {
            self.notices.alert(STORAGE_TOPIC, BLOCKED);
        }
        browser::listen(&window(), "storage", move |_| {
            self.store.changed.notify();
            self.follow_other_tab();
        });
        browser::listen(&window(), "beforeunload", move |event| {
            if self.store.unsaved.with_untracked(|unsaved| !unsaved.is_empty()) {
                event.prevent_default();
            }
        });
    }

    fn follow_other_tab(&'static self) {
        let slot = self.slot.get_untracked();
        let Some(key) = slot.key.filter(|_| self.visit.get_untracked().is_some()) else { return };
        let Some(stored) = Store::stored(&key).filter(|stored| Some(stored) != slot.seen.as_ref()) else { return };
        match Saved::read(&stored) {
            Ok(saved) if slot.written.as_ref().is_none_or(|mine| *mine == saved.base) => {
                self.slot.set(Slot::of(&key, &saved));
                // Undoing from here would take back the other tab's work.
                self.history.set(super::editing::History::default());
                self.replace_design(saved.design.with_defaults());
            }
            _ if slot.written.is_some() => self.save(),
            _ => {}
        }
    }
}

/// Without this, a browser short of space may clear the site's storage.
pub fn ask_for_persistence() {
    if browser::navigator_has("storage") {
        _ = window().navigator().storage().persist();
    }
}
