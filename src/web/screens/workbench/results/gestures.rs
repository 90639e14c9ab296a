//! What clicks and drags on the open part's figures do to it.

use std::sync::Arc;

use leptos::prelude::*;

use crate::design::{Change, Part};
use crate::editing::DRAG;
use crate::units::{Amount, Message, digits, say};
use crate::web::platform::browser;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::{Notice, Topic, use_editor, use_locale, use_notices};
use crate::web::ui::Gesture;
use crate::worksheet::Givens;
use crate::worksheet::figure::{Action, Handle};

/// A drag under way: its name in the history, and the part as it was.
pub type Drag = Option<(String, Arc<Part>)>;

pub fn use_gestures(drag: RwSignal<Drag>) -> Callback<Gesture> {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let notices = use_notices();
    let change = move |&(Handle { input, row, .. }, amount): &(Handle, Amount)| Change {
        part: open.id(),
        key: row.map_or(input.key, |(list, _)| list.key),
        cell: row.map(|(_, row)| (row, input.key)),
        typed: format!("{} {}", digits(amount.number(locale.system), 6), amount.measure.symbol(locale.system)),
    };
    // From the part as it was, so that a drag back to the start leaves it so. It stops short of a link.
    let follow = move |changes: &[Change]| {
        let Some((name, original)) = drag.get_untracked() else { return };
        editor.type_in(&name, |design| {
            if let Some(at) = design.position(&original.id) {
                design.parts[at] = original;
            }
            if design.link_under(changes).is_none() {
                design.apply(changes);
            }
        });
    };
    // A part in error has no chart to drag it back by.
    let (is_drawn, last_drawn) =
        (move || open.solved.read_untracked().sheet.errors.is_empty(), StoredValue::new(Vec::new()));
    let listed = |values: Vec<Message>| values.into_iter().reduce(|before, next| say!("{0}, {1}", before, next));
    Callback::new(move |gesture| match gesture {
        Gesture::Click(Action::Choose(edits)) => {
            let chosen = Givens::default().edited(&edits);
            if let Some(what) =
                listed(edits.iter().filter_map(|edit| Some(chosen.datum(edit.input)?.message())).collect())
            {
                editor.apply_or_ask(open.solved.get_untracked().changes(&edits), what);
            }
        }
        Gesture::Click(_) => {}
        Gesture::Grab => {
            browser::hold_height(".verdict", true);
            last_drawn.set_value(Vec::new());
            drag.set(Some((format!("{DRAG}{}", js_sys::Date::now()), open.solved.read_untracked().part.clone())));
        }
        Gesture::Move(values) => {
            let changes: Vec<Change> = values.iter().map(change).collect();
            follow(&changes);
            if is_drawn() {
                last_drawn.set_value(changes);
            }
        }
        Gesture::Drop(values) => {
            let changes: Vec<Change> = values.iter().map(change).collect();
            follow(&changes);
            let what = listed(values.iter().map(|(_, amount)| Message::of(*amount)).collect());
            notices.dismiss(&Topic::Drag);
            if !is_drawn() {
                let why = open.solved.read_untracked().sheet.summary();
                follow(&last_drawn.read_value());
                if let Some(what) = what.clone() {
                    let message = say!("The drag stopped short of {0}. {1}", "การลากหยุดก่อนถึง {0} เพราะ{1}", what, why);
                    notices.post(Notice::news(Topic::Drag, message));
                }
            }
            drag.set(None);
            browser::hold_height(".verdict", false);
            let is_linked = editor.design().read_untracked().link_under(&changes).is_some();
            if let Some(what) = what.filter(|_| is_linked) {
                editor.apply_or_ask(changes, what);
            }
        }
    })
}
