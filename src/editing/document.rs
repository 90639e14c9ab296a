//! An open design. Every change to it goes into its history and is saved.

use super::entry::Entry;
use super::history::{History, Keystroke};
use super::route::{Route, Screen, Source};
use super::shelf::Shelf;
use super::slot::{Event, SaveState, Slot};
use crate::design::exercise::Exercise;
use crate::design::{Design, EXAMPLES, STARTER, link};
use crate::parts;
use crate::text::{Language, Text, quote, t};
use crate::units::{Message, say};

const NOT_HERE: Text = t(
    "This address is of a design saved in another browser, or deleted. To pass a design on, use Share.",
    "ที่อยู่นี้ชี้ไปยังแบบที่บันทึกไว้ในเบราว์เซอร์อื่นหรือถูกลบแล้ว หากต้องการส่งแบบให้ผู้อื่น ให้ใช้ปุ่มแชร์",
);

pub struct Document {
    design: Design,
    screen: Screen,
    source: Source,
    history: History<(Design, Screen)>,
    slot: Slot,
}

impl Document {
    /// Samples and examples come with their names and notes in `language`.
    pub fn open(source: Source, language: Language, shelf: &mut Shelf) -> Result<Self, Message> {
        let unknown = |name: &str| say!("There is nothing called {0} to open.", "ไม่มี {0} ให้เปิด", quote(name));
        let unsaved = |design: Design| (design.with_defaults(), Slot::default());
        let (design, slot) = match &source {
            Source::Link(text) => {
                let design = link::read(text)?;
                let is_hand_out = design.is_assignment() && design.student().is_empty();
                let begun = is_hand_out
                    .then(|| Exercise::read(&design).ok())
                    .flatten()
                    .and_then(|exercise| shelf.work_on(&exercise, None));
                match begun {
                    Some(key) => read_saved(&key, shelf)?,
                    None => unsaved(design),
                }
            }
            Source::Sample(key) if key == STARTER.key => {
                unsaved(Design::starter(language).ok_or_else(|| unknown(key))?)
            }
            Source::Sample(key) => unsaved(Design::of_one(parts::find(key).ok_or_else(|| unknown(key))?, language)),
            Source::Example(key) => {
                let example = EXAMPLES.iter().find(|example| example.key == key);
                unsaved(example.and_then(|example| example.design(language)).ok_or_else(|| unknown(key))?)
            }
            Source::Saved(key) => read_saved(key, shelf)?,
        };
        let mut document = Self { screen: Screen::Overview, design, source, history: History::default(), slot };
        document.show(None);
        Ok(document)
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    /// The saved entry once there is one, so that a reload comes back to it.
    pub fn source(&self) -> Source {
        self.slot.key().map_or_else(|| self.source.clone(), |key| Source::Saved(key.into()))
    }

    pub fn route(&self) -> Route {
        Route::Design(self.source(), Some(self.screen.clone()))
    }

    pub fn save_state(&self, shelf: &Shelf) -> SaveState {
        self.slot.state(shelf)
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// With `None`, an example's overview, and the first part of any other design.
    pub fn show(&mut self, screen: Option<Screen>) {
        let screen = screen.or(matches!(self.source(), Source::Example(_)).then_some(Screen::Overview));
        self.screen = screen.map_or_else(|| Screen::first_of(&self.design), |screen| screen.within(&self.design));
    }

    /// `typed_in` names the field, if this is a keystroke. Saving is at once, so that closing the tab loses nothing.
    pub fn change_to(&mut self, design: Design, typed_in: Option<&str>, shelf: &mut Shelf) -> Event {
        if design == self.design {
            return Event::Nothing;
        }
        if design.name != self.design.name {
            self.slot.forget_origin();
        }
        let keystroke = typed_in.map(|field| Keystroke { field: field.into(), at: shelf.clock.now() });
        self.history.record(self.present(), keystroke);
        self.move_to(Some((design, self.screen.clone())), shelf)
    }

    pub fn undo(&mut self, shelf: &mut Shelf) -> Event {
        let before = self.history.undo(self.present());
        self.move_to(before.map(|state| self.with_record(state)), shelf)
    }

    pub fn redo(&mut self, shelf: &mut Shelf) -> Event {
        let after = self.history.redo(self.present());
        self.move_to(after.map(|state| self.with_record(state)), shelf)
    }

    pub fn save(&mut self, shelf: &mut Shelf) -> Event {
        self.slot.save(&self.design, shelf)
    }

    /// Takes in what has changed on the shelf.
    pub fn catch_up(&mut self, shelf: &mut Shelf) -> Event {
        let event = self.slot.catch_up(&mut self.design, shelf);
        if event == Event::Followed {
            // Undoing from here would take back the other tab's work.
            self.history = History::default();
            self.show(Some(self.screen.clone()));
        }
        event
    }

    fn with_record(&self, (mut design, screen): (Design, Screen)) -> (Design, Screen) {
        design.keep_record_of(&self.design);
        (design, screen)
    }

    fn present(&self) -> (Design, Screen) {
        (self.design.clone(), self.screen.clone())
    }

    fn move_to(&mut self, state: Option<(Design, Screen)>, shelf: &mut Shelf) -> Event {
        let Some((design, screen)) = state else { return Event::Nothing };
        self.design = design;
        self.show(Some(screen));
        self.save(shelf)
    }
}

fn read_saved(key: &str, shelf: &mut Shelf) -> Result<(Design, Slot), Message> {
    // Edits that storage refused must be out of the way before another tab's are opened.
    shelf.retry();
    let text = shelf.get(key).ok_or(NOT_HERE)?;
    let entry = Entry::read(&text).map_err(|why| {
        say!(
            "The saved design cannot be opened, and is left as it is. {0}",
            "เปิดแบบที่บันทึกไว้ไม่ได้ ข้อมูลเดิมยังอยู่ครบ {0}",
            why
        )
    })?;
    let slot = Slot::of(key, text, &entry);
    Ok((entry.design, slot))
}

#[cfg(test)]
mod tests;
