//! The verdict, with its checks, its messages, and the parts that usually come next.

use leptos::prelude::*;

use super::cures::Cures;
use super::knock_ons::KnockOns;
use crate::design::Part;
use crate::editing::Screen;
use crate::report::{checks_html, words};
use crate::units::Message;
use crate::web::platform::browser;
use crate::web::screens::workbench::open_part::{OpenPart, use_open_part};
use crate::web::screens::workbench::part_links::focus_first_field;
use crate::web::screens::workbench::view_state::use_view_state;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Badge, Button, Keyed, Rendered};
use crate::worksheet::{FollowUp, Input, Note};

#[component]
pub fn Verdict() -> impl IntoView {
    let (locale, OpenPart { solved, errors, warnings, .. }) = (use_locale(), use_open_part());
    let standing = Memo::new(move |_| solved.read().standing());
    let sentence = move || match &solved.read().sheet.verdict {
        Some(verdict) => verdict.show(locale),
        None => locale.t("No result until the inputs are mended", "ยังไม่มีผลลัพธ์จนกว่าจะแก้ไขข้อมูล").into(),
    };
    view! {
        <div class=move || format!("verdict {}", standing.get().key())>
            <div class="verdict-line" role="status" tabindex="-1"><Badge standing locale /><Rendered html=Signal::derive(move || words(&sentence())) /></div>
            <Withheld />
            <Rendered html=Signal::derive(move || checks_html(&solved.read().sheet.checks, locale)) />
            <Notes class="message error" notes=errors />
            <Notes class="message warning" notes=warnings />
            <Cures />
            <KnockOns />
            <FollowUps />
        </div>
    }
}

/// Why there is no pass for sample values, and the way to one.
#[component]
fn Withheld() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let withheld = move || {
        let solved = open.solved.read();
        editor.solution().read().why_withheld(&solved).zip(solved.review.sampled.clone())
    };
    let line = move |(why, id): (Message, String)| {
        let way_out = if id == open.id() {
            view! { <Button label=locale.t("These are my values", "ยืนยันว่าเป็นค่าของฉัน") on_click=move || open.edit(Part::confirm) /> }
        } else {
            view! { <Button label=locale.t("Go there", "ไปที่ชิ้นส่วนนั้น") on_click=move || editor.show(Screen::Part(id.clone())) /> }
        };
        view! { <div class="bar withheld"><p class="message warning">{why.show(locale)}</p>{way_out}</div> }
    };
    view! { <Keyed key=withheld children=move |withheld| withheld.map(line) /> }
}

/// Errors or warnings, each leading to its field.
#[component]
fn Notes(class: &'static str, notes: Signal<Vec<Note>>) -> impl IntoView {
    let (locale, open) = (use_locale(), use_open_part());
    let keys = Memo::new(move |_| notes.read().iter().map(|note| note.input.clone()).enumerate().collect::<Vec<_>>());
    let line = move |(at, key): (usize, Option<String>)| {
        let input = open.kind.zip(key).and_then(|(kind, key)| kind.input(&key));
        let message = move || {
            notes.read().get(at).map(|note| words(&note.message.show(locale)).into_string()).unwrap_or_default()
        };
        view! { <p class=class>{input.map(|input| view! { <FieldLink input /> })} " " <span inner_html=message></span></p> }
    };
    view! { <For each=move || keys.get() key=Clone::clone children=line /> }
}

#[component]
fn FieldLink(input: &'static Input) -> impl IntoView {
    let (open, shows_more) = (use_open_part(), use_view_state().shows_more);
    let go = move || {
        if open.kind.is_some_and(|kind| kind.more.iter().any(|folded| folded.key == input.key)) {
            shows_more.set(true);
        }
        let hooked = format!(r#"[data-input="{}.{}"]"#, open.id(), input.key);
        browser::focus_soon(format!("input{hooked}, select{hooked}, {hooked} input"));
    };
    view! { <Button class="link" label=use_locale().text(input.label) on_click=go /> }
}

#[component]
fn FollowUps() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let labels = Memo::new(move |_| {
        let (design, solved) = (editor.design().read(), open.solved.read());
        let is_wanted =
            |(_, next): &(usize, &FollowUp)| next.parts.iter().any(|part| design.lacks(&solved.part.id, part));
        let wanted = solved.sheet.follow_ups.iter().enumerate().filter(is_wanted);
        wanted.map(|(at, next)| (at, locale.text(next.label))).collect::<Vec<_>>()
    });
    let row_labels = Memo::new(move |_| {
        let (solution, solved) = (editor.solution().read(), open.solved.read());
        let wanted = solved
            .sheet
            .row_offers
            .iter()
            .enumerate()
            .filter(|(_, offer)| solution.taker_of(&solved.part.id, offer).is_some());
        wanted.map(|(at, offer)| (at, locale.text(offer.label))).collect::<Vec<_>>()
    });
    let add_row = move |at: usize| {
        let Some(offer) = open.solved.get().sheet.row_offers.get(at).cloned() else { return };
        let Some(taker) = editor.solution().read().taker_of(&open.id(), &offer).map(String::from) else { return };
        editor.edit(|design| design.add_row(&open.id(), &offer, &taker, locale.language));
        editor.show(Screen::Part(taker));
    };
    let add = move |at: usize| {
        let (design, solved) = (editor.design().get(), open.solved.get());
        if let Some(next) = solved.sheet.follow_ups.get(at) {
            editor.add_parts(design.follow_up(&open.id(), next, locale.language));
            focus_first_field();
        }
    };
    let redraw = move || {
        let solution = editor.solution().get();
        editor.edit(|design| design.redraw(&solution, &open.id(), locale.language));
        browser::focus_soon(".verdict-line");
    };
    let button = move |(at, label): (usize, &'static str)| view! { <Button label on_click=move || add(at) /> };
    view! {
        <div class="buttons follow-ups">
            <Show when=move || editor.solution().read().redrawing(&open.solved.read()).is_some()>
                <Button label=locale.t("Draw it again from its shaft", "เขียนใหม่จากเพลาต้นแบบ") on_click=redraw />
            </Show>
            <For each=move || row_labels.get() key=Clone::clone let((at, label))><Button label on_click=move || add_row(at) /></For>
            <For each=move || labels.get() key=Clone::clone children=button />
        </div>
    }
}
