//! The form of the open part, made from its kind's declaration.

mod about;
mod control;
mod field;
mod import;
mod lines;
mod list;
mod place;
mod rows;
mod sources;
mod toolbar;

use leptos::prelude::*;
use web_sys::{Element, Event};

use super::open_part::use_open_part;
use super::view_state::use_view_state;
use crate::design::{Part, typed_text};
use crate::editing::SaveState;
use crate::report::words;
use crate::text::quote;
use crate::units::say;
use crate::web::screens::backup_prompt::BackupPrompt;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Badge, Button, Rendered};
use crate::worksheet::{self, Fallback, Field, Input};
use about::About;
use field::SingleField;
use lines::Lines;
use place::Place;
use rows::ListField;
use sources::Upstream;
use toolbar::Toolbar;

#[component]
pub fn Form() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    provide_context(Upstream::of(open.id()));
    let heading = Memo::new(move |_| open.solved.read().part.heading(locale.language).to_owned());
    view! {
        <section class="form" aria-label=locale.t("Inputs", "ข้อมูลที่กำหนด")>
            <div class="bar"><h1>{heading}</h1><Toolbar /></div>
            <UnknownInputs />
            {open.kind.map(|kind| view! { <Fields inputs=kind.main /> })}
            {open.kind.filter(|kind| !kind.more.is_empty()).map(|kind| view! { <More inputs=kind.more /> })}
            <About />
            <Show when=move || editor.save_state() == SaveState::Saved><BackupPrompt only_when_due=true /></Show>
            <Glance />
        </section>
    }
}

#[component]
fn Fields(inputs: &'static [&'static Input]) -> impl IntoView {
    let open = use_open_part();
    let part = open.solved.read_untracked().part.clone();
    let field = move |input: &'static Input| match input.field {
        Field::Rows(_) if open.is_written() => view! { <Lines /> }.into_any(),
        Field::Rows(declared) => view! { <ListField place=Place::of(input) declared /> }.into_any(),
        _ => view! { <SingleField place=Place::of(input) /> }.into_any(),
    };
    let when_it_applies = move |&input: &&'static Input| match input.only_for {
        None => field(input),
        Some(_) => {
            view! { <Show when=move || open.solved.read().givens.applies(input)>{untrack(|| field(input))}</Show> }
                .into_any()
        }
    };
    inputs
        .iter()
        .filter(|input| input.effect != worksheet::Effect::Unused || is_in_use(input, &part))
        .map(when_it_applies)
        .collect_view()
}

#[component]
fn More(inputs: &'static [&'static Input]) -> impl IntoView {
    let (open, is_open) = (use_open_part(), use_view_state().shows_more);
    if inputs.iter().any(|input| is_in_use(input, &open.solved.read_untracked().part)) {
        is_open.set(true);
    }
    // An error must not hide behind a fold.
    Effect::new(move || {
        if open.errors.read().iter().any(|error| inputs.iter().any(|input| error.is_on(input.key))) {
            is_open.set(true);
        }
    });
    let toggled = move |event: Event| _ = is_open.try_set(event_target::<Element>(&event).has_attribute("open"));
    view! {
        <details class="more" open=move || is_open.get() on:toggle=toggled>
            <summary>{use_locale().t("More", "เพิ่มเติม")}</summary>
            <Fields inputs />
        </details>
    }
}

/// Whether an input has been changed from its default.
fn is_in_use(input: &Input, part: &Part) -> bool {
    let typed = part.inputs.get(input.key).map(typed_text).unwrap_or_default();
    match input.fallback {
        _ if input.start == Some(&typed) => false,
        Fallback::Default(usual) => typed != usual,
        _ => !matches!(&*typed, "" | "auto" | "[]"),
    }
}

/// Inputs that the kind does not have. They are kept until the reader removes them.
#[component]
fn UnknownInputs() -> impl IntoView {
    let (locale, open) = (use_locale(), use_open_part());
    let unknown = Memo::new(move |_| {
        let solved = open.solved.read();
        let strays =
            solved.part.inputs.iter().filter(|(key, _)| open.kind.is_some_and(|kind| kind.input(key).is_none()));
        strays.map(|(key, value)| (key.clone(), typed_text(value).into_owned())).collect::<Vec<_>>()
    });
    let row = move |(key, value): (String, String)| {
        let message = say!(
            "There is no input called {0} (it holds {1}).",
            "ไม่มีช่องข้อมูลชื่อ {0} (มีค่า {1})",
            quote(&key),
            quote(&value)
        );
        view! {
            <div class="bar">
                <p class="message error">{locale.show(message)}</p>
                <Button label=locale.t("Remove", "ลบออก") on_click=move || open.edit(|part| _ = part.inputs.shift_remove(&key)) />
            </div>
        }
    };
    view! { <For each=move || unknown.get() key=Clone::clone children=row /> }
}

/// The verdict in a line, for a phone, where the results are out of sight.
#[component]
fn Glance() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let standing = Memo::new(move |_| open.solved.read().standing());
    // The list of parts is out of sight too, so a pass here must not hide a failure there.
    let elsewhere = Memo::new(move |_| {
        let solution = editor.solution().read();
        let mut failing = solution.parts.iter().filter(|solved| !solved.sheet.passes());
        let first = failing.next().filter(|_| open.solved.read().sheet.passes() && !editor.hides_any())?.part.name();
        Some(locale.show(match failing.count() {
            0 => say!("But “{0}” does not pass.", "แต่ “{0}” ไม่ผ่าน", first),
            more => say!("But “{0}” and {1} more do not pass.", "แต่ “{0}” และอีก {1} ชิ้นส่วนไม่ผ่าน", first, more),
        }))
    });
    view! {
        <div class="glance">
            <Badge standing locale />
            <div>
                <Rendered html=Signal::derive(move || words(&open.solved.read().sheet.summary().show(locale))) />
                <p class="elsewhere">{elsewhere}</p>
            </div>
        </div>
    }
}
