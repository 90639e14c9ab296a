//! An exercise as a student has it: who they are, the question, their answers, and handing in.

mod hand_in;
mod questions;
mod start;

use leptos::prelude::*;

use crate::design::Work;
use crate::design::exercise::Assigned;
use crate::report::classwork::question_html;
use crate::units::say;
use crate::web::platform::browser;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Button, Rendered};
use hand_in::{HandIn, enter_drafts};
use questions::Questions;
use start::Start;

#[component]
pub fn Assignment() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    // Nothing on this screen changes what was set.
    let assigned = Assigned { design: editor.design().get_untracked(), solution: editor.solution().get_untracked() };
    let (heading, question) = (assigned.design.heading(locale.language).to_owned(), question_html(&assigned.design));
    let is_starting = RwSignal::new(assigned.design.student().is_empty());
    let assigned = StoredValue::new(assigned);
    view! {
        <main class="assignment">
            <h1>{heading}</h1>
            <Rendered html=question />
            <Show when=move || !is_starting.get() fallback=move || view! { <Start on_resume=Callback::new(move |()| is_starting.set(false)) /> }>
                <Answering assigned=assigned.get_value() on_leave=Callback::new(move |()| is_starting.set(true)) />
            </Show>
        </main>
    }
}

#[component]
fn Answering(assigned: Assigned, on_leave: Callback<()>) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let work = Memo::new(move |_| editor.design().with(|design| Work::of(design, &editor.solution().read(), design)));
    let who = move || editor.design().with(|design| format!("{} {}", design.student(), design.author));
    let error = assigned.error().map(|why| {
        locale.show(say!(
            "These numbers cannot be worked. Please tell your lecturer. {0}",
            "ค่าชุดนี้คำนวณไม่ได้ โปรดแจ้งอาจารย์ {0}",
            why
        ))
    });
    let is_handing_in = RwSignal::new(false);
    let hand_in = move |_| {
        enter_drafts(editor, locale);
        is_handing_in.set(true);
        browser::focus_soon(".hand-in button");
    };
    view! {
        <p class="who"><strong>{who}</strong>" "<Button class="link" label=locale.t("Not you?", "ไม่ใช่คุณ?") on_click=on_leave /></p>
        <p class="message error">{error.unwrap_or_default()}</p>
        <Questions assigned work />
        <Show when=move || is_handing_in.get()><HandIn /></Show>
        <div class="bar progress">
            <p class="tally" data-tally>{move || work.read().tally().show(locale)}</p>
            <button type="button" class="primary" data-action="hand-in" on:click=hand_in>{locale.t("Hand in", "ส่งงาน")}</button>
        </div>
    }
}
