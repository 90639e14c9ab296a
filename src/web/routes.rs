//! The URL's fragment says what is open.

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::app::{App, Panel, Screen};
use super::browser;
use super::editing::History;
use super::keeping::Slot;
use super::store::Saved;
use crate::design::{Design, EXAMPLES, link};
use crate::parts;
use crate::text::{quote, t};
use crate::units::{Message, say};

pub const SEARCH: &str = "#search";
const LINK_TOPIC: &str = "link";

pub fn to_saved(key: &str) -> String {
    format!("#design={}", js_sys::encode_uri_component(key))
}

pub fn go(fragment: &str) {
    _ = window().location().set_hash(fragment);
}

impl Screen {
    pub fn first_of(design: &Design) -> Self {
        design.parts.first().map_or(Self::Overview, |part| Self::Part(part.id.clone()))
    }
}

impl App {
    pub fn watch_address(&'static self) {
        self.follow_address();
        browser::listen(&window(), "hashchange", move |_| self.follow_address());
    }

    fn follow_address(&'static self) {
        let fragment = window().location().hash().unwrap_or_default();
        self.notices.dismiss(LINK_TOPIC);
        self.panel.set(None);
        self.is_searching.set(fragment == SEARCH);
        match self.design_at(&fragment) {
            Ok(Some((design, slot))) => self.open(design, slot, parameter(&fragment, "part")),
            Ok(None) => self.visit.set(None),
            Err(why) => {
                self.visit.set(None);
                self.notices.alert(LINK_TOPIC, why);
            }
        }
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    fn design_at(&self, fragment: &str) -> Result<Option<(Design, Slot)>, Message> {
        let unknown = |name: &str| say!("There is nothing called {0} to open.", "ไม่มี {0} ให้เปิด", quote(name));
        let design = if fragment.starts_with(link::MARKER) {
            link::read(fragment)?
        } else if let Some(key) = parameter(fragment, "design") {
            let text = self.store.get(&key).ok_or(t(
                "This address is of a design saved in another browser, or deleted. To pass a design on, use Share.",
                "ที่อยู่นี้ชี้ไปยังแบบที่บันทึกไว้ในเบราว์เซอร์อื่นหรือถูกลบแล้ว หากต้องการส่งแบบให้ผู้อื่น ให้ใช้ปุ่มแชร์",
            ))?;
            let saved = Saved::read(&text).map_err(|why| {
                say!(
                    "The saved design cannot be opened, and is left as it is. {0}",
                    "เปิดแบบที่บันทึกไว้ไม่ได้ ข้อมูลเดิมยังอยู่ครบ {0}",
                    why
                )
            })?;
            return Ok(Some((saved.design.clone(), Slot::of(&key, &saved))));
        } else if let Some(key) = parameter(fragment, "new") {
            Design::of_one(parts::find(&key).ok_or_else(|| unknown(&key))?, self.locale().language)
        } else if let Some(key) = parameter(fragment, "example") {
            let example = EXAMPLES.iter().find(|example| example.key == key);
            example.and_then(|example| example.design(self.locale().language)).ok_or_else(|| unknown(&key))?
        } else if matches!(fragment, "" | "#" | "#/" | SEARCH) {
            return Ok(None);
        } else {
            return Err(t("The link is garbled: it names no design.", "ลิงก์เสียหาย: ไม่ได้ระบุแบบใดเลย").into());
        };
        Ok(Some((design, Slot::default())))
    }

    fn open(&self, design: Design, slot: Slot, part: Option<String>) {
        self.screen.set(match part {
            Some(id) if design.part(&id).is_some() => Screen::Part(id),
            Some(_) => Screen::Overview,
            None => Screen::first_of(&design),
        });
        self.design.set(design.with_defaults());
        self.slot.set(slot);
        self.pinned.set(None);
        self.shows_more.set(false);
        self.history.set(History::default());
        self.report.set(super::export::ReportOptions::default());
        self.visit.update(|visit| *visit = Some(visit.map_or(0, |count| count + 1)));
    }

    pub fn show(&self, screen: Screen) {
        if self.screen.get_untracked() != screen {
            self.screen.set(screen);
            self.show_address();
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }

    /// Points the address at the saved design, so that a reload comes back to it.
    pub fn show_address(&self) {
        if let Some((key, history)) = self.slot.get_untracked().key.zip(window().history().ok()) {
            let fragment = format!("{}&part={}", to_saved(&key), untrack(|| self.open_id()).unwrap_or_default());
            _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&fragment));
        }
    }

    pub fn close_panel(&self) {
        if let Some(panel) = self.panel.get_untracked() {
            self.panel.set(None);
            browser::focus_soon(format!("[data-action={}]", if panel == Panel::Share { "share" } else { "export" }));
        }
    }
}

fn parameter(fragment: &str, name: &str) -> Option<String> {
    let value =
        fragment.trim_start_matches('#').split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))?;
    js_sys::decode_uri_component(value).ok().map(String::from)
}
