//! Keeping the open design saved, without ever writing over another tab's work.
//!
//! Storage has no locks, and a tab hears of another's write a moment late. So each write names the
//! revision that it follows, and a tab whose own write was not followed moves its design to a copy.

use super::entry::{Entry, Origin};
use super::shelf::Shelf;
use crate::design::Design;

/// Where the open design is saved.
#[derive(Default)]
pub struct Slot {
    /// `None` until the first edit of a sample or a link.
    key: Option<String>,
    /// The entry's text when this tab last read or wrote it.
    seen: Option<String>,
    /// The revision last read.
    base: String,
    /// This tab's latest revision, if it has edited since it read.
    written: Option<String>,
    origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SaveState {
    /// It will be saved at its next edit.
    Unedited,
    Saved,
    Refused,
    Deleted,
}

/// What saving, or catching up with other tabs, came to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Nothing,
    /// The design has its first entry.
    Created,
    /// Another tab changed the entry, so this tab's design is now a copy.
    Crossed,
    /// Another tab went on from this one's design, and this one took the result.
    Followed,
}

impl Slot {
    /// For the entry just read as `text`.
    pub fn of(key: &str, text: String, entry: &Entry) -> Self {
        let (base, origin) = (entry.stamp.revision.clone(), entry.stamp.origin);
        Self { key: Some(key.into()), seen: Some(text), base, written: None, origin }
    }

    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    pub fn forget_origin(&mut self) {
        self.origin = Origin::default();
    }

    pub fn state(&self, shelf: &Shelf) -> SaveState {
        let Some(key) = self.key() else { return SaveState::Unedited };
        match shelf.get(key) {
            None => SaveState::Deleted,
            text if text != self.seen => SaveState::Unedited,
            _ if shelf.is_refused(key) => SaveState::Refused,
            _ => SaveState::Saved,
        }
    }

    /// The key and what is under it, if that is not what this tab left there.
    fn changed(&self, shelf: &Shelf) -> Option<(String, String)> {
        let key = self.key.clone()?;
        shelf.get(&key).filter(|text| Some(text) != self.seen.as_ref()).map(|text| (key, text))
    }

    pub fn save(&mut self, design: &Design, shelf: &mut Shelf) -> Event {
        let event = match self.changed(shelf) {
            Some((key, _)) => {
                shelf.give_up(&key);
                *self = Self { origin: Origin { crossed: Some(shelf.clock.now()), ..self.origin }, ..Self::default() };
                Event::Crossed
            }
            None if self.key.is_none() => Event::Created,
            None => Event::Nothing,
        };
        let entry = Entry { design: design.clone(), stamp: shelf.stamp(&self.base, self.origin) };
        let text = entry.text();
        let key = self.key.get_or_insert_with(|| shelf.clock.new_id());
        shelf.put(key, text.clone());
        (self.seen, self.written) = (Some(text), Some(entry.stamp.revision));
        event
    }

    /// Takes in what other tabs have written.
    pub fn catch_up(&mut self, design: &mut Design, shelf: &mut Shelf) -> Event {
        let Some((key, text)) = self.changed(shelf) else { return Event::Nothing };
        match Entry::read(&text) {
            Ok(entry) if self.written.as_ref().is_none_or(|mine| *mine == entry.stamp.base) => {
                *self = Self::of(&key, text, &entry);
                *design = entry.design;
                Event::Followed
            }
            _ if self.written.is_some() => self.save(design, shelf),
            _ => Event::Nothing,
        }
    }
}
