//! One line of a calculation: its boxes, its working and result beside them, and what is said of it.

use leptos::prelude::*;
use leptos::{ev, html};
use leptos_use_event_listener::use_event_listener;
use maud::Markup;
use web_sys::Event;

use super::boxes::{NameBox, ValueBox};
use super::cursor::Cursor;
use super::shown::{Outcome, Remarks, Typed};
use crate::editing::lines;
use crate::parts::calculation::{AT_LEAST, AT_MOST, HELD, LABEL, NAME, SOURCE, UNIT, VALUE};
use crate::units::say;
use crate::web::screens::workbench::form::control::Control;
use crate::web::screens::workbench::form::field::Fixes;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Badge, IconButton, Picture, Rendered};
use crate::worksheet::{Input, Note};

const DETAILS: [&Input; 4] = [&UNIT, &AT_LEAST, &AT_MOST, &SOURCE];

#[component]
pub fn Line(
    cursor: Cursor,
    at: usize,
    typed: Signal<Typed>,
    /// Of its output, while it has one.
    key: Signal<Option<&'static str>>,
    outcome: Signal<Outcome>,
    remarks: Signal<Remarks>,
    working: Signal<Markup>,
) -> impl IntoView {
    let (locale, id, label) = (use_locale(), cursor.open().id(), cursor.list.at(at, &LABEL));
    // A line that is being written is unfinished at nearly every key, so its error waits for a pause.
    let is_typing = use_editor().typing().is_going_on();
    let remarks = Memo::new(move |_| match remarks.get() {
        remarks if !remarks.errors.is_empty() && cursor.active.get() == Some(at) && is_typing.get() => {
            Remarks::default()
        }
        remarks => remarks,
    });
    let is_wrong = move |column: &Input| {
        remarks.read().errors.iter().any(|error| error.cell.as_ref().is_some_and(|cell| cell.1 == column.key))
    };
    let [name, value] = [|typed: &Typed| typed.name.clone(), |typed: &Typed| typed.value.clone()]
        .map(|of| Memo::new(move |_| typed.with(of)));
    let is_open = RwSignal::new(false);
    let shows_details = Memo::new(move |_| is_open.get() || DETAILS.into_iter().any(is_wrong));

    // Out of sight, the browser skips a line, and its text can wait too.
    let (holder, is_skipped) = (NodeRef::<html::Form>::new(), RwSignal::new(false));
    _ = use_event_listener(holder, ev::Custom::<Event>::new("contentvisibilityautostatechange"), move |change| {
        is_skipped.set(js_sys::Reflect::get(&change, &"skipped".into()).is_ok_and(|skipped| skipped.is_truthy()));
    });
    let result = Memo::new(move |before: Option<&String>| match (is_skipped.get() && is_typing.get(), before) {
        (true, Some(before)) => before.clone(),
        _ => outcome.read().result.map(|value| value.amount().show(locale.system)).unwrap_or_default(),
    });
    let write_label = move |event| {
        cursor.open().type_in(&label.hook(), |part| lines::write(part, at, &LABEL, event_target_value(&event)))
    };
    let enter = move |_| {
        if cursor.active.get_untracked() != Some(at) {
            cursor.active.set(Some(at));
        }
    };
    view! {
        // A browser looks over a whole form at each key, to fill it in, so each line is a form of its own.
        <form class="line" node_ref=holder on:submit=|submit| submit.prevent_default() data-row=(at + 1).to_string() on:focusin=enter on:paste=move |paste| cursor.on_paste(at, &paste)>
            <NameBox cursor at stored=name is_invalid=Memo::new(move |_| is_wrong(&NAME)) />
            <ValueBox cursor at stored=value is_invalid=Memo::new(move |_| is_wrong(&VALUE)) />
            <div class="line-working" data-stale=move || (is_skipped.get() && is_typing.get() || outcome.read().is_stale && cursor.active.get() != Some(at)).then_some("waiting")>
                <Rendered class="step-working" html=working />
            </div>
            <div class="step-result" data-output=move || key.get().map(|key| format!("{id}.{key}"))
                data-si=move || outcome.read().result.map(|value| value.si.to_string())>
                {result}
            </div>
            <input type="text" class="line-label" data-input=label.hook() aria-label=label.name() placeholder=locale.text(LABEL.label) autocomplete="off"
                prop:value=move || typed.read().label.clone() on:input=write_label on:keydown=move |key| cursor.on_key(at, &LABEL, &key) />
            <button type="button" class="plain line-more" aria-label=locale.show(say!("Unit, limits and source: line {0}", "หน่วย เกณฑ์ และที่มา: บรรทัด {0}", at + 1))
                aria-expanded=move || shows_details.get().to_string() on:click=move |_| is_open.set(!shows_details.get_untracked())>"…"</button>
            {move || shows_details.get().then(|| untrack(|| view! { <Details cursor at on:focusin=move |_| is_open.set(true) /> }))}
            {move || Some(remarks.get()).filter(|remarks| *remarks != Remarks::default()).map(|remarks| view! { <Said cursor remarks /> })}
        </form>
    }
}

#[component]
fn Details(cursor: Cursor, at: usize) -> impl IntoView {
    let locale = use_locale();
    let field = move |column: &'static Input| {
        view! { <div class="cell"><span class="help" aria-hidden="true">{locale.text(column.label)}</span><Control place=cursor.list.at(at, column) /></div> }
    };
    view! {
        <div class="line-details">
            {DETAILS.map(field)}
            <IconButton picture=Picture::Up label=locale.t("Move up", "เลื่อนขึ้น") on_click=move || cursor.shift(at, -1) />
            <IconButton picture=Picture::Down label=locale.t("Move down", "เลื่อนลง") on_click=move || cursor.shift(at, 1) />
            <IconButton picture=Picture::Remove label=locale.t("Remove this line", "ลบบรรทัดนี้") on_click=move || cursor.remove(at) />
        </div>
    }
}

#[component]
fn Said(cursor: Cursor, remarks: Remarks) -> impl IntoView {
    let (locale, Remarks { checks, errors, warnings, is_held }) = (use_locale(), remarks);
    let notes = |class: &'static str, notes: &[Note]| {
        notes
            .iter()
            .map(|note| view! { <p class=class>{note.at_cell.as_ref().unwrap_or(&note.message).show(locale)}</p> })
            .collect_view()
    };
    let checks = checks.iter().map(|check| view! { <p class="line-check"><Badge standing=check.standing() locale /> " " {check.comparison(locale)}</p> });
    view! {
        <div class="line-said" role="status">
            {checks.collect_view()}
            {notes("message error", &errors)}
            {notes("message warning", &warnings)}
            {is_held.then(|| view! { <p class="help">{locale.text(HELD)}</p> })}
            <Fixes place=cursor.list notes=Signal::stored(errors.clone()) />
        </div>
    }
}
