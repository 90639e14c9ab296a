//! A stand-in for a browser with two tabs.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Clock, Document, Entry, Event, Refusal, SaveState, Shelf, Source, Storage};
use crate::design::Design;
use crate::text::Language;

struct Write {
    tab: usize,
    key: String,
    text: Option<String>,
}

#[derive(Default)]
struct Shared {
    writes: Vec<Write>,
    /// How many of them each tab has heard of.
    heard: [usize; 2],
    is_full: bool,
    ticks: u32,
}

/// As in a real one, writes take effect in one order, and a tab sees its own at once and the other's late.
#[derive(Clone, Default)]
pub struct Browser(Rc<RefCell<Shared>>);

impl Browser {
    pub fn shelf(&self, tab: usize) -> Shelf {
        Shelf::new(View { browser: self.clone(), tab }, self.clone())
    }

    pub fn deliver_one(&self, tab: usize) {
        let shared = &mut *self.0.borrow_mut();
        shared.heard[tab] = shared.writes.len().min(shared.heard[tab] + 1);
    }

    pub fn deliver_all(&self) {
        let count = self.0.borrow().writes.len();
        (0..count).flat_map(|_| [0, 1]).for_each(|tab| self.deliver_one(tab));
    }

    pub fn set_full(&self, is_full: bool) {
        self.0.borrow_mut().is_full = is_full;
    }
}

impl Clock for Browser {
    fn now(&self) -> f64 {
        let ticks = &mut self.0.borrow_mut().ticks;
        *ticks += 1;
        f64::from(*ticks)
    }

    fn new_id(&self) -> String {
        format!("{:06}", self.now())
    }
}

struct View {
    browser: Browser,
    tab: usize,
}

impl View {
    fn write(&self, key: &str, text: Option<String>) {
        self.browser.0.borrow_mut().writes.push(Write { tab: self.tab, key: key.into(), text });
    }
}

impl Storage for View {
    fn get(&self, key: &str) -> Option<String> {
        let shared = self.browser.0.borrow();
        let is_known = |at: usize, write: &Write| at < shared.heard[self.tab] || write.tab == self.tab;
        shared.writes.iter().enumerate().rfind(|&(at, write)| write.key == key && is_known(at, write))?.1.text.clone()
    }

    fn set(&self, key: &str, text: &str) -> Result<(), Refusal> {
        if self.browser.0.borrow().is_full {
            return Err(Refusal::Full);
        }
        self.write(key, Some(text.into()));
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.write(key, None);
    }

    fn keys(&self) -> Vec<String> {
        self.browser.0.borrow().writes.iter().map(|write| write.key.clone()).collect()
    }
}

pub fn named(name: &str) -> Design {
    Design { name: name.into(), ..Design::default() }
}

/// Those that can be read, oldest key first.
pub fn entries(shelf: &Shelf) -> Vec<Entry> {
    shelf.texts().iter().filter_map(|(_, text)| Entry::read(text).ok()).collect()
}

pub struct Tab {
    pub shelf: Shelf,
    pub document: Document,
}

impl Tab {
    pub fn write(&mut self, word: &str) -> Event {
        let design = self.document.design().clone();
        let notes = format!("{}[{word}]", design.notes);
        self.document.change_to(Design { notes, ..design }, None, &mut self.shelf)
    }

    pub fn catch_up(&mut self) -> Event {
        self.document.catch_up(&mut self.shelf)
    }

    pub fn state(&self) -> SaveState {
        self.document.save_state(&self.shelf)
    }

    pub fn notes_saved(&self) -> Vec<String> {
        entries(&self.shelf).into_iter().map(|entry| entry.design.notes).collect()
    }
}

/// Two tabs on one saved design, and its key.
pub fn two_tabs(browser: &Browser) -> ([Tab; 2], String) {
    let key = browser.shelf(0).add(named("Pump"));
    browser.deliver_all();
    let tabs = [0, 1].map(|tab| {
        let mut shelf = browser.shelf(tab);
        let document = Document::open(Source::Saved(key.clone()), Language::English, &mut shelf).unwrap();
        Tab { shelf, document }
    });
    (tabs, key)
}
