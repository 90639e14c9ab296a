//! Moving about the lines, and adding and removing them, from the keyboard.

use leptos::prelude::*;
use serde_json::Map;
use web_sys::{ClipboardEvent, HtmlInputElement, KeyboardEvent};

use crate::design::MOST_ROWS;
use crate::editing::lines;
use crate::parts::calculation::{LINES, NAME, VALUE};
use crate::web::platform::browser;
use crate::web::screens::workbench::form::place::Place;
use crate::web::screens::workbench::open_part::OpenPart;
use crate::worksheet::Input;

pub const LINES_A_PAGE: usize = 250;

#[derive(Clone, Copy)]
pub struct Cursor {
    /// Of the whole list.
    pub list: Place,
    pub page: RwSignal<usize>,
    /// The line last entered, which is typeset at every keystroke.
    pub active: RwSignal<Option<usize>>,
}

impl Cursor {
    pub fn new() -> Self {
        Self { list: Place::of(&LINES), page: RwSignal::new(0), active: RwSignal::new(None) }
    }

    pub fn open(self) -> OpenPart {
        self.list.open
    }

    pub fn count(self) -> usize {
        lines::rows(&self.open().solved.read_untracked().part).len()
    }

    /// At once where it can, so that the next key lands there.
    pub fn go(self, at: usize, column: &'static Input) {
        if self.page.get_untracked() != at / LINES_A_PAGE {
            self.page.set(at / LINES_A_PAGE);
        }
        browser::focus(format!(r#"[data-input="{}"]"#, self.list.at(at, column).hook()));
    }

    pub fn remove(self, at: usize) {
        if at < self.count() {
            self.open().edit(|part| lines::change(part, |rows| _ = rows.remove(at)));
        }
    }

    pub fn shift(self, at: usize, by: isize) {
        if let Some(to) = at.checked_add_signed(by).filter(|&to| to.max(at) < self.count()) {
            self.open().edit(|part| lines::change(part, |rows| rows.swap(at, to)));
            self.go(to, &VALUE);
        }
    }

    fn is_blank(self, at: usize) -> bool {
        lines::is_blank(&self.open().solved.read_untracked().part, at)
    }

    fn start_line_after(self, at: usize) {
        if !self.is_blank(at + 1) && self.count() < MOST_ROWS {
            self.open().edit(|part| lines::change(part, |rows| rows.insert(at + 1, Map::new().into())));
        }
        self.go((at + 1).min(self.count()), &NAME);
    }

    pub fn on_key(self, at: usize, column: &'static Input, event: &KeyboardEvent) {
        let is_name = column.key == NAME.key;
        let is_empty = || event_target::<HtmlInputElement>(event).value().is_empty();
        match &*event.key() {
            _ if event.is_composing() || event.default_prevented() => return,
            "Enter" | "=" if is_name => self.go(at, &VALUE),
            "Enter" => self.start_line_after(at),
            "ArrowUp" if event.alt_key() => self.shift(at, -1),
            "ArrowDown" if event.alt_key() => self.shift(at, 1),
            "ArrowUp" => self.go(at.saturating_sub(1), column),
            "ArrowDown" => self.go((at + 1).min(self.count()), column),
            "Backspace" if is_name && self.is_blank(at) && !event.repeat() => {
                self.remove(at);
                self.go(at.saturating_sub(1), if at == 0 { &NAME } else { &VALUE });
            }
            "Backspace" if column.key == VALUE.key && is_empty() && !event.repeat() => self.go(at, &NAME),
            _ => return,
        }
        event.prevent_default();
    }

    /// Pasted lines go after this one, or in its place if it is blank.
    pub fn on_paste(self, at: usize, paste: &ClipboardEvent) {
        let text = paste.clipboard_data().and_then(|data| data.get_data("text").ok()).unwrap_or_default();
        let is_lines = text.trim().contains('\n') || self.is_blank(at);
        let Some(pasted) = lines::from_text(&text).filter(|_| is_lines) else { return };
        paste.prevent_default();
        let (to, added) = ((at + 1).min(self.count()), pasted.len());
        let from = if self.is_blank(at) { at.min(to) } else { to };
        self.open().edit(|part| lines::change(part, |rows| _ = rows.splice(from..to, pasted)));
        self.go(from + added, &NAME);
    }
}
