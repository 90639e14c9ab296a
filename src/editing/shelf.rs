//! The saved designs: one storage key for each, and memory for what storage will not take.

use std::collections::{BTreeMap, BTreeSet};

use super::entry::{Entry, Origin, Stamp};
use crate::design::Design;
use crate::design::exercise::{Exercise, canonical};

const PREFIX: &str = "millwright.design.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Blocked,
    Full,
}

/// Text by key, which other tabs read and change too.
pub trait Storage {
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, text: &str) -> Result<(), Refusal>;
    fn remove(&self, key: &str);
    fn keys(&self) -> Vec<String>;
}

pub trait Clock {
    /// Milliseconds since 1970.
    fn now(&self) -> f64;
    /// Unique enough to name a design or a revision.
    fn new_id(&self) -> String;
}

/// An entry that storage refused. It stands in for the stored one until the page closes.
struct Refused {
    text: String,
    /// What storage held instead.
    stored: Option<String>,
    why: Refusal,
}

pub struct Shelf {
    storage: Box<dyn Storage>,
    pub(super) clock: Box<dyn Clock>,
    refused: BTreeMap<String, Refused>,
}

impl Shelf {
    pub fn new(storage: impl Storage + 'static, clock: impl Clock + 'static) -> Self {
        Self { storage: Box::new(storage), clock: Box::new(clock), refused: BTreeMap::new() }
    }

    fn stored(&self, key: &str) -> Option<String> {
        self.storage.get(&format!("{PREFIX}{key}"))
    }

    /// The newest text under `key`, whichever tab wrote it.
    pub fn get(&self, key: &str) -> Option<String> {
        let stored = self.stored(key);
        match self.refused.get(key) {
            Some(refused) if stored.is_none() || stored == refused.stored => Some(refused.text.clone()),
            _ => stored,
        }
    }

    /// Every key with its text.
    pub fn texts(&self) -> Vec<(String, String)> {
        let stored = self.storage.keys().into_iter().filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned()));
        let keys: BTreeSet<String> = stored.chain(self.refused.keys().cloned()).collect();
        keys.into_iter().filter_map(|key| self.get(&key).map(|text| (key, text))).collect()
    }

    /// The key of the latest work on an exercise: that of one student, or of any.
    pub fn work_on(&self, exercise: &Exercise, student: Option<&str>) -> Option<String> {
        let entries = self.texts().into_iter().filter_map(|(key, text)| Some((key, Entry::read(&text).ok()?)));
        let is_theirs = |design: &Design| student.is_none_or(|id| canonical(id) == canonical(&design.student()));
        let begun = entries.filter(|(_, Entry { design, .. })| {
            design.is_assignment() && is_theirs(design) && exercise.was_assigned_as(design)
        });
        begun.max_by_key(|(_, entry)| entry.stamp.at.map(|at| at as u64)).map(|(key, _)| key)
    }

    /// Whether this entry is in memory alone.
    pub fn is_refused(&self, key: &str) -> bool {
        self.refused.contains_key(key)
    }

    /// Why something is in memory alone, if anything is.
    pub fn refusal(&self) -> Option<Refusal> {
        self.refused.values().next().map(|refused| refused.why)
    }

    pub(super) fn put(&mut self, key: &str, text: String) {
        match self.storage.set(&format!("{PREFIX}{key}"), &text) {
            Ok(()) => self.give_up(key),
            Err(why) => _ = self.refused.insert(key.into(), Refused { text, stored: self.stored(key), why }),
        }
    }

    /// Forgets what was refused under `key`, since it is kept elsewhere.
    pub(super) fn give_up(&mut self, key: &str) {
        self.refused.remove(key);
    }

    /// Puts `text` under a new key, and returns that.
    pub(super) fn put_anew(&mut self, text: String) -> String {
        let key = self.clock.new_id();
        self.put(&key, text);
        key
    }

    /// For an entry written now, by a tab that last read the revision `base`.
    pub(super) fn stamp(&self, base: &str, origin: Origin) -> Stamp {
        Stamp { at: Some(self.clock.now()), revision: self.clock.new_id(), base: base.into(), origin }
    }

    pub fn add(&mut self, design: Design) -> String {
        self.put_anew(Entry { design: design.with_defaults(), stamp: self.stamp("", Origin::default()) }.text())
    }

    pub fn rename(&mut self, key: &str, name: String) {
        if let Some(Ok(Entry { design, stamp })) = self.get(key).as_deref().map(Entry::read) {
            let stamp = self.stamp(&stamp.revision, Origin::default());
            self.put(key, Entry { design: Design { name, ..design }, stamp }.text());
        }
    }

    /// Returns the text, for `put_back`.
    pub fn remove(&mut self, key: &str) -> Option<String> {
        let text = self.get(key);
        self.storage.remove(&format!("{PREFIX}{key}"));
        self.give_up(key);
        self.retry();
        text
    }

    pub fn put_back(&mut self, key: &str, text: String) {
        // A tab that had it open may have saved it again since.
        if self.get(key).is_some() { self.keep_as_copy(text) } else { self.put(key, text) }
    }

    /// Tries again what storage refused, without writing over what another tab has saved since.
    pub fn retry(&mut self) {
        for (key, refused) in std::mem::take(&mut self.refused) {
            match self.stored(&key) {
                Some(rival) if Some(&rival) != refused.stored.as_ref() => self.keep_as_copy(refused.text),
                _ => self.put(&key, refused.text),
            }
        }
    }

    fn keep_as_copy(&mut self, text: String) {
        let marked = Entry::read(&text).map(|mut entry| {
            entry.stamp.origin.crossed = Some(self.clock.now());
            entry.text()
        });
        self.put_anew(marked.unwrap_or(text));
    }
}
