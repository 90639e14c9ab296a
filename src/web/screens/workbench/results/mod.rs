//! The results of the open part: verdict, figures, other sizes and steps.

mod copying;
mod cures;
mod figures;
mod gestures;
mod knock_ons;
mod offers;
mod outlines;
mod practice;
mod steps;
mod tables;
mod verdict;

use leptos::prelude::*;

use super::open_part::use_open_part;
use crate::report::words;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::Button;
use figures::Figures;
use offers::Offers;
use outlines::OutlineFiles;
pub use practice::PracticeNotice;
use steps::Steps;
use tables::{Tables, WorkedInputs};
use verdict::Verdict;

#[component]
pub fn Results() -> impl IntoView {
    let (locale, open) = (use_locale(), use_open_part());
    let method_notes = move || {
        let sheet = &open.solved.read().sheet;
        sheet.notes.iter().chain(&sheet.hints).map(|note| locale.text(*note)).collect::<Vec<_>>().join("\n")
    };
    let method_notes = Memo::new(move |_| method_notes());
    view! {
        <section class="results" aria-label=locale.t("Results", "ผลลัพธ์")>
            <Show when=move || !open.is_hidden() fallback=move || view! { <PracticeNotice open /> }>
                <Verdict />
                <OwnNotes />
                <Figures />
                <OutlineFiles />
                <p class="prose help" inner_html=move || words(&method_notes.read()).into_string()></p>
                <Tables />
                <Offers />
                <WorkedInputs />
            </Show>
            <Steps />
        </section>
    }
}

#[component]
fn OwnNotes() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let settle = move || editor.edit(|design| design.settle_layout(&open.id()));
    view! {
        <p class="prose">
            {move || open.solved.read().part.notes.clone()}
            <Show when=move || open.solved.read().part.has_prompt()>
                " "<Button class="link" label=locale.t("This is my layout now", "ยืนยันว่าเป็นผังของฉันแล้ว") on_click=settle />
            </Show>
        </p>
    }
}
