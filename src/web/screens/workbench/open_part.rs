use std::sync::Arc;

use leptos::prelude::*;

use crate::design::{Part, Solved};
use crate::parts::calculation;
use crate::web::state::{Editor, use_editor};
use crate::web::ui::gated;
use crate::worksheet::{Kind, Note};

/// The part on show, for the form and the results.
#[derive(Clone, Copy)]
pub struct OpenPart {
    /// It keeps its last value when the part is removed, until its view is gone too.
    pub solved: Memo<Arc<Solved>>,
    pub kind: Option<&'static Kind>,
    /// These three seldom change, and every field reads them.
    pub errors: Signal<Vec<Note>>,
    pub warnings: Signal<Vec<Note>>,
    pub formulas: Signal<Vec<String>>,
    id: StoredValue<String>,
    editor: Editor,
}

pub fn use_open_part() -> OpenPart {
    expect_context()
}

impl OpenPart {
    pub fn follow(id: String) -> Option<Self> {
        let editor = use_editor();
        let first = editor.solution().read_untracked().part(&id)?.clone();
        let kind = first.part.calculator();
        let current = move |before: Option<&Arc<Solved>>| {
            editor.solution().read().part(&first.part.id).or(before).unwrap_or(&first).clone()
        };
        let solved = Memo::new_with_compare(current, |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr));
        let errors = gated(move || solved.read().sheet.errors.clone());
        let warnings = gated(move || solved.read().sheet.warnings.clone());
        let formulas =
            gated(move || solved.read().part.formulas().map(|(key, typed)| format!("{key}{typed}")).collect());
        Some(Self { solved, kind, errors, warnings, formulas, id: StoredValue::new(id), editor })
    }

    pub fn id(self) -> String {
        self.id.get_value()
    }

    /// Whether it is a calculation, whose form shows its own steps.
    pub fn is_written(self) -> bool {
        self.kind.is_some_and(|kind| kind.key == calculation::KIND.key)
    }

    /// Whether practice mode still hides its outcome.
    pub fn is_hidden(self) -> bool {
        self.editor.is_practice() && self.editor.hides(&self.solved.read())
    }

    pub fn edit(self, change: impl FnOnce(&mut Part)) {
        self.editor.edit_part(&self.id(), change);
    }

    pub fn type_in(self, field: &str, change: impl FnOnce(&mut Part)) {
        self.editor.type_in_part(&self.id(), field, change);
    }
}
