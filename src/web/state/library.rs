//! The saved designs, and what the reader must be told about their safety.

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_event_listener::use_event_listener;

use super::notices::{Notice, Notices, Topic, use_notices};
use crate::design::Design;
use crate::design::exercise::Exercise;
use crate::editing::{Clock, Refusal, Restored, Shelf, Storage};
use crate::text::{Text, t};
use crate::units::{Message, say};
use crate::web::platform::clock::SystemClock;
use crate::web::platform::files;
use crate::web::platform::storage::{self, BrowserStorage};

const BACKED_UP_AT: &str = "millwright.backup";

const BLOCKED: Text = t(
    "This browser's storage is blocked, so nothing can be saved. You can go on working: export your design before you close the page.",
    "เบราว์เซอร์ปิดกั้นที่เก็บข้อมูล จึงบันทึกไม่ได้ ยังทำงานต่อได้ แต่โปรดส่งออกแบบเป็นไฟล์ก่อนปิดหน้านี้",
);
const FULL: Text = t(
    "This browser's storage is full, so your latest changes are not saved. Export the design, or delete old ones.",
    "ที่เก็บข้อมูลของเบราว์เซอร์เต็ม การแก้ไขล่าสุดจึงยังไม่ได้บันทึก โปรดส่งออกแบบเป็นไฟล์ หรือลบแบบเก่าออก",
);

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Listed {
    pub key: String,
    pub text: String,
    /// It is in memory alone.
    pub is_refused: bool,
}

#[derive(Clone, Copy)]
pub struct Library {
    shelf: RwSignal<Shelf, LocalStorage>,
    /// Fires for changes that the editor did not make.
    changed_elsewhere: Trigger,
    /// `None` until the browser has answered.
    is_persistent: RwSignal<Option<bool>>,
    backed_up_at: RwSignal<Option<f64>>,
    notices: Notices,
}

pub fn use_library() -> Library {
    expect_context()
}

impl Library {
    pub(super) fn start() -> Self {
        let library = Self {
            shelf: RwSignal::new_local(Shelf::new(BrowserStorage, SystemClock)),
            changed_elsewhere: Trigger::new(),
            is_persistent: RwSignal::new(None),
            backed_up_at: RwSignal::new(BrowserStorage.get(BACKED_UP_AT).and_then(|time| time.parse().ok())),
            notices: use_notices(),
        };
        if storage::is_blocked() {
            library.notices.post(Notice::trouble(Topic::Storage, BLOCKED));
        }
        spawn_local(async move { library.is_persistent.set(Some(storage::is_persistent().await)) });
        _ = use_event_listener(window(), ev::storage, move |_| {
            library.shelf.notify();
            library.changed_elsewhere.notify();
        });
        _ = use_event_listener(window(), ev::beforeunload, move |event| {
            if library.shelf.read_untracked().refusal().is_some() {
                event.prevent_default();
            }
        });
        library
    }

    pub fn listed(self) -> Vec<Listed> {
        let shelf = self.shelf.read();
        shelf.texts().into_iter().map(|(key, text)| Listed { is_refused: shelf.is_refused(&key), key, text }).collect()
    }

    /// The key of a student's saved work on an exercise.
    pub fn work_on(self, exercise: &Exercise, student: &str) -> Option<String> {
        self.shelf.read_untracked().work_on(exercise, Some(student))
    }

    /// Whether the browser may clear the saved designs by itself.
    pub fn is_at_risk(self) -> bool {
        self.is_persistent.get() == Some(false) && !storage::is_blocked()
    }

    pub fn backed_up_at(self) -> Option<f64> {
        self.backed_up_at.get()
    }

    pub(super) fn with_shelf<T>(self, read: impl FnOnce(&Shelf) -> T) -> T {
        self.shelf.with(read)
    }

    pub(super) fn track_changes_elsewhere(self) {
        self.changed_elsewhere.track();
    }

    /// Changes the shelf, and says so if storage refuses.
    pub(super) fn write<T>(self, change: impl FnOnce(&mut Shelf) -> T) -> T {
        let outcome = change(&mut self.shelf.write());
        let refusal = self.shelf.read_untracked().refusal();
        match refusal {
            Some(Refusal::Blocked) => self.notices.post(Notice::trouble(Topic::Storage, BLOCKED)),
            Some(Refusal::Full) => self.notices.post(Notice::trouble(Topic::Storage, FULL)),
            None if storage::is_blocked() => {}
            None => self.notices.dismiss(&Topic::Storage),
        }
        outcome
    }

    /// As `write`, for a change that may touch the design in the editor.
    fn change<T>(self, change: impl FnOnce(&mut Shelf) -> T) -> T {
        self.changed_elsewhere.notify();
        self.write(change)
    }

    pub(super) fn ask_for_persistence(self) {
        spawn_local(async move { self.is_persistent.set(Some(storage::persist().await)) });
    }

    /// Returns its key.
    pub fn add(self, design: Design) -> String {
        self.ask_for_persistence();
        self.change(|shelf| shelf.add(design))
    }

    pub fn rename(self, key: &str, name: String) {
        self.change(|shelf| shelf.rename(key, name));
    }

    pub fn delete(self, key: String, name: Message) {
        let Some(text) = self.change(|shelf| shelf.remove(&key)) else { return };
        let deleted = Notice::news(Topic::Deleted(key.clone()), say!("Deleted {0}.", "ลบ {0} แล้ว", name));
        let undo = move || self.change(|shelf| shelf.put_back(&key, text.clone()));
        self.notices.post(deleted.offering(t("Undo", "เลิกทำ"), undo));
    }

    pub fn back_up(self) {
        for file in self.shelf.with_untracked(Shelf::back_up) {
            files::download("millwright-backup.json", "application/json", &file);
        }
        let now = SystemClock.now();
        self.backed_up_at.set(Some(now));
        _ = BrowserStorage.set(BACKED_UP_AT, &now.to_string());
    }

    pub fn restore(self, designs: Vec<Design>, unreadable: Vec<String>) {
        self.ask_for_persistence();
        let Restored { added, already_here, refused } = self.change(|shelf| shelf.restore(designs, unreadable));
        let done = say!("Designs restored: {0}. Already here: {1}.", "กู้คืน {0} แบบ มีอยู่แล้ว {1} แบบ", added, already_here);
        if refused == 0 {
            return self.notices.post(Notice::news(Topic::File, done));
        }
        // This says all that the usual notice would.
        self.notices.dismiss(&Topic::Storage);
        let why = match self.shelf.read_untracked().refusal() {
            Some(Refusal::Blocked) => t("storage is blocked", "เบราว์เซอร์ปิดกั้นที่เก็บข้อมูล"),
            _ => t("storage is full", "ที่เก็บข้อมูลเต็ม"),
        };
        let message = say!(
            "{0} Not saved, since {1}: {2}. Those last only until the page is closed, so keep the backup file.",
            "{0} บันทึกไม่ได้ {2} แบบ เพราะ{1} แบบเหล่านั้นจะหายเมื่อปิดหน้านี้ โปรดเก็บไฟล์สำรองไว้",
            done,
            why,
            refused
        );
        self.notices.post(Notice::trouble(Topic::File, message));
    }
}
