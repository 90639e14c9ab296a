//! The open design. Only the editor changes it, so nothing gets past undo and saving.

use std::sync::Arc;

use leptos::prelude::*;

use super::library::{Library, use_library};
use super::notices::{Notice, Notices, Topic, use_notices};
use super::settings::{Settings, use_settings};
use super::typing::Typing;
use crate::design::{Change, Design, MOST_PARTS, Part, Solution, Solved};
use crate::editing::{DRAG, Document, Event, SaveState, Screen, Shelf, Source};
use crate::report::file_name;
use crate::text::{Text, quote, t};
use crate::units::{Message, say};
use crate::web::platform::{address, crash};
use crate::worksheet::Edit;

const CROSSED: Text = t(
    "Another tab changed this design. Both versions are kept: this one is now a copy in My designs.",
    "แท็บอื่นแก้ไขแบบนี้ด้วย จึงเก็บไว้ทั้งสองฉบับ ฉบับนี้กลายเป็นสำเนาใน “แบบของฉัน”",
);
const GONE: Text = t(
    "This design was deleted from My designs. It is still open here, but no longer saved.",
    "แบบนี้ถูกลบออกจาก “แบบของฉัน” แล้ว ยังเปิดอยู่ในหน้านี้ แต่ไม่ได้บันทึกไว้",
);

#[derive(Clone, Copy)]
pub struct Editor {
    /// Marks this design's entries in the browser's history.
    visit: StoredValue<String>,
    document: RwSignal<Document>,
    design: Memo<Design>,
    solution: Memo<Solution>,
    /// As it was before the last edit, or run of keys, with the field that those were in.
    earlier: StoredValue<(Solution, Option<String>)>,
    screen: Memo<Screen>,
    is_practice: Memo<bool>,
    save_state: Memo<SaveState>,
    /// An editor outlasts a trip to the home page, so that Back finds its undo history.
    is_on_show: RwSignal<bool>,
    typing: Typing,
    library: Library,
    notices: Notices,
    settings: Settings,
}

pub fn use_editor() -> Editor {
    expect_context()
}

/// For the navigator.
impl Editor {
    pub(super) fn new(document: Document, visit: String) -> Self {
        let (document, library) = (RwSignal::new(document), use_library());
        let design = Memo::new(move |_| document.read().design().clone());
        let solve = move |before: Option<&Solution>| before.unwrap_or(&Solution::default()).updated(&design.read());
        let editor = Self {
            visit: StoredValue::new(visit),
            document,
            design,
            solution: Memo::new(solve),
            earlier: StoredValue::default(),
            screen: Memo::new(move |_| document.read().screen().clone()),
            is_practice: Memo::new(move |_| design.read().is_practice),
            save_state: Memo::new(move |_| library.with_shelf(|shelf| document.read().save_state(shelf))),
            is_on_show: RwSignal::new(false),
            typing: Typing::new(),
            library,
            notices: use_notices(),
            settings: use_settings(),
        };
        Effect::watch(move || library.track_changes_elsewhere(), move |(), _, _| editor.run(Document::catch_up), false);
        Effect::new(move || {
            if editor.is_on_show.get() && editor.save_state() == SaveState::Deleted {
                let save = move || editor.run(Document::save);
                editor.notices.post(Notice::trouble(Topic::Gone, GONE).offering(t("Save it again", "บันทึกอีกครั้ง"), save));
            } else {
                editor.notices.dismiss(&Topic::Gone);
            }
        });
        editor
    }

    pub(super) fn visit(self) -> String {
        self.visit.get_value()
    }

    pub(super) fn source(self) -> Source {
        self.document.read_untracked().source()
    }

    /// Comes on show, at the history's present entry.
    pub(super) fn enter(self, screen: Option<Screen>) {
        self.document.write().show(screen);
        self.is_on_show.set(true);
        self.keep_for_rescue();
        match self.source() {
            Source::Saved(_) => self.rewrite_address(),
            _ => address::replace(None, &self.visit()),
        }
    }

    pub(super) fn leave(self) {
        self.is_on_show.set(false);
        self.notices.dismiss(&Topic::Overwrite);
        crash::keep_nothing();
    }
}

/// Reading. Each of these is tracked.
impl Editor {
    pub fn design(self) -> Signal<Design> {
        self.design.into()
    }

    pub fn solution(self) -> Signal<Solution> {
        self.solution.into()
    }

    /// The solution before the last edit on this screen. It changes only when the solution does, so it is not tracked.
    pub fn earlier(self) -> Solution {
        self.earlier.read_value().0.clone()
    }

    pub fn screen(self) -> Screen {
        self.screen.get()
    }

    pub fn save_state(self) -> SaveState {
        self.save_state.get()
    }

    pub fn can_undo(self) -> bool {
        self.document.read().can_undo()
    }

    pub fn can_redo(self) -> bool {
        self.document.read().can_redo()
    }

    pub fn is_on_show(self) -> bool {
        self.is_on_show.get()
    }

    pub fn typing(self) -> Typing {
        self.typing
    }

    pub fn is_practice(self) -> bool {
        self.is_practice.get()
    }

    /// Whether practice mode still hides this part's outcome.
    pub fn hides(self, solved: &Solved) -> bool {
        self.is_practice() && !solved.is_worked_through()
    }

    pub fn hides_any(self) -> bool {
        self.is_practice() && self.solution.read().parts.iter().any(|solved| self.hides(solved))
    }
}

/// Changing.
impl Editor {
    /// Goes to a screen, as a step that Back returns from.
    pub fn show(self, screen: Screen) {
        if self.screen.get_untracked() != screen {
            self.earlier.set_value(Default::default());
            self.document.write().show(Some(screen));
            address::push(&self.document.read_untracked().route().fragment(), Some(&self.visit()));
            address::scroll_to_top();
        }
    }

    pub fn edit(self, change: impl FnOnce(&mut Design)) {
        self.note_earlier(None);
        self.commit(None, change);
    }

    /// An edit by a keystroke. Those in one `field` are undone together.
    pub fn type_in(self, field: &str, change: impl FnOnce(&mut Design)) {
        self.note_earlier(Some(field));
        self.typing.note_keystroke();
        self.commit(Some(field), change);
    }

    pub fn edit_part(self, id: &str, change: impl FnOnce(&mut Part)) {
        self.edit(|design| change_part(design, id, change));
    }

    pub fn type_in_part(self, id: &str, field: &str, change: impl FnOnce(&mut Part)) {
        self.type_in(field, |design| change_part(design, id, change));
    }

    pub fn apply(self, id: &str, edits: &[Edit]) {
        let changes = self.solution.read_untracked().part(id).map(|solved| solved.changes(edits)).unwrap_or_default();
        self.edit(|design| design.apply(&changes));
    }

    /// Makes the changes, or first asks, if one of them would overwrite a link. `what` names the new values.
    pub fn apply_or_ask(self, changes: Vec<Change>, what: Message) {
        let link = self.design.read_untracked().link_under(&changes).map(String::from);
        let apply = move || self.edit(|design| design.apply(&changes));
        let Some(link) = link else { return apply() };
        let question = say!(
            "This value comes from {0}. Replace that link with {1}?",
            "ค่านี้มาจาก {0} ต้องการแทนการเชื่อมด้วย {1} หรือไม่",
            quote(&link),
            what
        );
        self.notices
            .post(Notice::news(Topic::Overwrite, question).offering(t("Replace the link", "แทนที่การเชื่อม"), apply));
    }

    /// Adds parts after the open one, and opens the first of them.
    pub fn add_parts(self, mut parts: Vec<Part>) {
        if self.design.read_untracked().parts.len() + parts.len() > MOST_PARTS {
            let message = t("A design can have at most 1000 parts.", "แบบหนึ่งมีได้ไม่เกิน 1000 ชิ้นส่วน");
            return self.notices.post(Notice::trouble(Topic::Parts, message));
        }
        parts.iter_mut().for_each(Part::fill_defaults);
        let Some(first) = parts.first().map(|part| part.id.clone()) else { return };
        let open = self.screen.get_untracked();
        self.edit(|design| {
            let at = open.part().and_then(|id| design.position(id)).map_or(design.parts.len(), |at| at + 1);
            design.parts.splice(at..at, parts.into_iter().map(Arc::new));
        });
        self.show(Screen::Part(first));
    }

    /// An edit that takes the open screen away, so that `next` stands in its place in the history too.
    pub fn edit_and_move(self, next: Screen, change: impl FnOnce(&mut Design)) {
        self.edit(change);
        self.document.write().show(Some(next));
        self.rewrite_address();
    }

    pub fn undo(self) {
        self.note_earlier(None);
        self.run(Document::undo);
    }

    pub fn redo(self) {
        self.note_earlier(None);
        self.run(Document::redo);
    }

    /// A number may be typed through a state that has an error, so a run of keys in one field counts from its start.
    fn note_earlier(self, typed_in: Option<&str>) {
        let goes_on = typed_in.is_some() && self.earlier.read_value().1.as_deref() == typed_in;
        let is_unfinished = || {
            self.typing.is_going_on().get_untracked()
                || self.solution.read_untracked().parts.iter().any(|solved| !solved.is_read)
        };
        if !goes_on || !(is_unfinished() || typed_in.is_some_and(|field| field.starts_with(DRAG))) {
            self.earlier.set_value((self.solution.get_untracked(), typed_in.map(String::from)));
        }
    }

    fn commit(self, typed_in: Option<&str>, change: impl FnOnce(&mut Design)) {
        let mut design = self.design.get_untracked();
        change(&mut design);
        self.run(|document, shelf| document.change_to(design, typed_in, shelf));
    }

    fn run(self, action: impl FnOnce(&mut Document, &mut Shelf) -> Event) {
        let route = || self.document.read_untracked().route();
        let before = route();
        self.notices.dismiss(&Topic::Overwrite);
        match self.library.write(|shelf| action(&mut self.document.write(), shelf)) {
            Event::Created => self.library.ask_for_persistence(),
            Event::Crossed => self.notices.post(Notice::trouble(Topic::Tabs, CROSSED)),
            Event::Followed | Event::Nothing => {}
        }
        self.keep_for_rescue();
        if route() != before {
            self.rewrite_address();
        }
    }

    fn rewrite_address(self) {
        if let Source::Saved(key) = self.source() {
            address::note_saved_key(&self.visit(), &key);
        }
        if self.is_on_show.get_untracked() {
            address::replace(Some(&self.document.read_untracked().route().fragment()), &self.visit());
        }
    }

    /// Before the design is solved, since that is where a crash is likeliest.
    fn keep_for_rescue(self) {
        if self.is_on_show.get_untracked() {
            let (design, language) = (self.design.read_untracked(), untrack(|| self.settings.locale().language));
            crash::keep_for_rescue(&file_name(design.heading(language), "json"), &design.to_compact());
        }
    }
}

fn change_part(design: &mut Design, id: &str, change: impl FnOnce(&mut Part)) {
    if let Some(part) = design.part_mut(id) {
        change(part);
        part.forget_changed_samples();
    }
}

impl PartialEq for Editor {
    fn eq(&self, other: &Self) -> bool {
        self.document == other.document
    }
}
