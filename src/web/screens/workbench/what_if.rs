//! “What if”: a result against an input.

use leptos::prelude::*;

use super::comparison::Comparison;
use super::view_state::use_view_state;
use crate::design::{Solution, Solved};
use crate::editing::question::{self, Question};
use crate::units::{Locale, Message, say};
use crate::web::state::{use_editor, use_locale, use_settings};
use crate::web::ui::{ChoiceField, FigureCard, Keyed, LiveMessage, MenuItem, TextField};

#[component]
pub fn WhatIf() -> impl IntoView {
    let (editor, locale, theme, asked) =
        (use_editor(), use_locale(), use_settings().theme(), use_view_state().question);
    let question = Memo::new(move |_| asked.read().settled(&editor.solution().read()));
    let answer =
        Memo::new(move |_| question.read().answer(&editor.design().read_untracked(), &editor.solution().read()));
    let figure = Memo::new(move |_| answer.get().ok());
    let fault = Signal::derive(move || answer.read().as_ref().err().map(|why| why.show(locale)).unwrap_or_default());
    view! {
        <main class="overview">
            <h1>{locale.t("What if", "ลองเปลี่ยนค่า")}</h1>
            <div class="question" data-own-undo>
                <Keyed key=move || editor.solution().get() let:solution><Pickers question solution /></Keyed>
                <Keyed key=move || question.read().input.clone() let:_input><RangeEnds question /></Keyed>
            </div>
            <LiveMessage error=fault />
            <div class="figures">
                <Show when=move || figure.read().is_some()>
                    <FigureCard figure hook="what-if" file_stem="what-if" locale theme />
                </Show>
            </div>
            <p class="help">
                {locale.t(
                    "Sizes left to auto are chosen afresh at each point. Type a size to see where that size fails.",
                    "ขนาดที่ตั้งเป็นอัตโนมัติจะถูกเลือกใหม่ทุกจุด หากต้องการดูว่าขนาดใดเริ่มไม่ผ่านตรงไหน ให้ป้อนขนาดนั้นไว้",
                )}
            </p>
            <Comparison />
        </main>
    }
}

#[component]
fn Pickers(question: Memo<Question>, solution: Solution) -> impl IntoView {
    let (locale, asked, now) = (use_locale(), use_view_state().question, question.get_untracked());
    let inputs = items(&solution, locale, |solved| {
        question::variables(solved).into_iter().map(|variable| (variable.address.hook(), variable.label)).collect()
    });
    let pick_input = move |input| asked.set(question.get().about(input));
    let pick_result = move |result| {
        let mut question = question.get();
        question.result = result;
        asked.set(question);
    };
    view! {
        <ChoiceField label=locale.t("Change", "เปลี่ยนค่า") items=inputs chosen=now.input on_change=Callback::new(pick_input) />
        <ChoiceField label=locale.t("and see", "แล้วดูผลต่อ") items=items(&solution, locale, question::results) chosen=now.result
            on_change=Callback::new(pick_result) />
    }
}

/// `of_part` gives hooks with their labels.
fn items(solution: &Solution, locale: Locale, of_part: fn(&Solved) -> Vec<(String, Message)>) -> Vec<MenuItem> {
    let mut items = Vec::new();
    for solved in &solution.parts {
        let id = &*solved.part.id;
        let group = format!("{} ({id})", solved.part.heading(locale.language));
        let item = |(hook, label): (String, Message)| MenuItem::new(hook, locale.show(say!("{0}: {1}", id, label)));
        items.extend(of_part(solved).into_iter().map(|listed| item(listed).under(&*group)));
    }
    items
}

#[component]
fn RangeEnds(question: Memo<Question>) -> impl IntoView {
    let (editor, locale, asked) = (use_editor(), use_locale(), use_view_state().question);
    let [from, to] = question.read().ends_shown(&editor.solution().read(), locale.system)?;
    let set_end = move |at: usize| {
        Callback::new(move |typed: String| {
            let mut question = question.get();
            question.set_end(at, &typed, &editor.solution().read(), locale.system);
            asked.set(question);
        })
    };
    Some(view! {
        <TextField label=locale.t("From", "จาก") value=from on_input=set_end(0) />
        <TextField label=locale.t("To", "ถึง") value=to on_input=set_end(1) />
    })
}
