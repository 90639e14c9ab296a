//! Saved designs: one `localStorage` key for each, and memory for what will not go in.

use std::collections::BTreeMap;

use leptos::prelude::*;
use serde_json::json;

use super::browser;
use crate::design::Design;
use crate::text::{Text, t};
use crate::units::Message;

pub const PREFIX: &str = "millwright.design.";

pub const BLOCKED: Text = t(
    "This browser's storage is blocked, so nothing can be saved. You can go on working: export your design before you close the page.",
    "เบราว์เซอร์ปิดกั้นที่เก็บข้อมูล จึงบันทึกไม่ได้ ยังทำงานต่อได้ แต่โปรดส่งออกแบบเป็นไฟล์ก่อนปิดหน้านี้",
);
const FULL: Text = t(
    "This browser's storage is full, so your latest changes are not saved. Export the design, or delete old ones.",
    "ที่เก็บข้อมูลของเบราว์เซอร์เต็ม การแก้ไขล่าสุดจึงยังไม่ได้บันทึก โปรดส่งออกแบบเป็นไฟล์ หรือลบแบบเก่าออก",
);

pub fn local_storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

/// A design as it is stored: its file, with a `saved` field added.
#[derive(Clone)]
pub struct Saved {
    pub design: Design,
    /// Milliseconds since 1970.
    pub at: f64,
    pub revision: String,
    /// The last revision that the writing tab had read, which tells a sequel from a rival.
    pub base: String,
}

impl Saved {
    pub fn now(design: Design, base: &str) -> Self {
        Self { design, at: js_sys::Date::now(), revision: browser::new_id(), base: base.into() }
    }

    pub fn read(text: &str) -> Result<Self, Message> {
        let mut design = Design::read(text.as_bytes())?;
        let saved = design.extra.shift_remove("saved").unwrap_or_default();
        let word = |key: &str| saved[key].as_str().unwrap_or_default().to_owned();
        Ok(Self {
            design,
            at: saved["at"].as_f64().unwrap_or_default(),
            revision: word("revision"),
            base: word("base"),
        })
    }

    pub fn text(&self) -> String {
        let mut json = self.design.to_json();
        json["saved"] = json!({"at": self.at, "revision": self.revision, "base": self.base});
        json.to_string()
    }
}

#[derive(Default)]
pub struct Store {
    /// What storage refused. It stands in for the stored entry until the page closes.
    pub unsaved: RwSignal<BTreeMap<String, String>>,
    /// Fires when any entry changes.
    pub changed: Trigger,
}

impl Store {
    /// What is in storage itself, which other tabs see and change.
    pub fn stored(key: &str) -> Option<String> {
        local_storage()?.get_item(&format!("{PREFIX}{key}")).ok()?
    }

    pub fn get(&self, key: &str) -> Option<String> {
        self.unsaved.with_untracked(|unsaved| unsaved.get(key).cloned()).or_else(|| Self::stored(key))
    }

    pub fn set(&self, key: &str, text: &str) -> Result<(), Text> {
        let refusal = |error| {
            let name = js_sys::Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string());
            if name.as_deref() == Some("SecurityError") { BLOCKED } else { FULL }
        };
        let written = local_storage()
            .ok_or(BLOCKED)
            .and_then(|storage| storage.set_item(&format!("{PREFIX}{key}"), text).map_err(refusal));
        self.unsaved.update(|unsaved| {
            _ = if written.is_ok() { unsaved.remove(key) } else { unsaved.insert(key.into(), text.into()) }
        });
        self.changed.notify();
        written
    }

    pub fn remove(&self, key: &str) {
        if let Some(storage) = local_storage() {
            _ = storage.remove_item(&format!("{PREFIX}{key}"));
        }
        self.unsaved.update(|unsaved| _ = unsaved.remove(key));
        self.changed.notify();
    }

    /// Every key with its text.
    pub fn entries(&self) -> Vec<(String, String)> {
        let stored = local_storage()
            .into_iter()
            .flat_map(|storage| (0..storage.length().unwrap_or(0)).filter_map(move |at| storage.key(at).ok()?));
        let keys = stored.filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned()));
        let mut entries: BTreeMap<String, String> = BTreeMap::new();
        for key in keys.chain(self.unsaved.get_untracked().into_keys()) {
            if let Some(text) = self.get(&key) {
                entries.insert(key, text);
            }
        }
        entries.into_iter().collect()
    }
}
