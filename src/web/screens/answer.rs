//! A student's own value for a step, and its mark.

use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use crate::design::{Design, Marked, Part, Solved};
use crate::editing::field_text::with_unit;
use crate::units::{Locale, Measure, say};
use crate::web::platform::browser;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::Button;

/// Enters what was typed for a step. Only in practice is the first try kept.
pub fn enter(design: &mut Design, solved: &Solved, key: &str, typed: &str, locale: Locale) {
    let Some(step) = solved.questions().find(|step| step.has_key(key)) else { return };
    let typed = with_unit(typed, step.result.value().map_or("", |value| value.measure.symbol(locale.system)));
    let is_a_try = (design.is_practice || design.is_assignment()) && solved.read_answer(step, &typed).is_ok();
    if let Some(part) = design.part_mut(&solved.part.id) {
        part.enter_answer(key, typed, is_a_try);
    }
}

/// An answer counts once it is entered, so that a half-typed number is neither marked nor gives the result away.
#[component]
pub fn Answer(
    /// The part's id.
    part: String,
    /// The step's key.
    step: String,
    name: String,
    measure: Measure,
    can_reveal: Signal<bool>,
    mark: Signal<Option<Marked>>,
) -> impl IntoView {
    let (editor, locale, field) = (use_editor(), use_locale(), NodeRef::<Input>::new());
    let (hook, unit) = (format!("{part}.{step}"), measure.symbol(locale.system));
    let (id, step) = (StoredValue::new(part), StoredValue::new(step));
    let stored = move |read: fn(&Part, &str) -> Option<String>| {
        read(editor.design().read().part(&id.read_value())?, &step.read_value())
    };
    let typed = Memo::new(move |_| stored(Part::draft).or_else(|| stored(Part::answer)).unwrap_or_default());
    let is_draft = Memo::new(move |_| stored(Part::draft).is_some());
    let mark = Memo::new(move |_| mark.get().filter(|_| !is_draft.get()));
    let first_try = Memo::new(move |_| {
        let first = stored(Part::first_try).filter(|first| *first != typed.get());
        first.map(|first| locale.show(say!("First try: {0}", "ตอบครั้งแรก: {0}", first))).unwrap_or_default()
    });
    let keep_draft = move |event| {
        let keep = |part: &mut Part| _ = part.drafts.insert(step.get_value(), event_target_value(&event).into());
        editor.type_in_part(&id.read_value(), "draft", keep);
    };
    let commit = move || {
        let solved = editor.solution().try_get_untracked()?.part(&id.try_get_value()?)?.clone();
        let typed = field.try_get_untracked()??.value();
        editor.edit(|design| enter(design, &solved, &step.read_value(), &typed, locale));
        Some(())
    };
    // The field is also left when the student turns to another window, such as a calculator's.
    let leave = move || _ = document().has_focus().unwrap_or(true).then(commit);
    let on_key = move |key: KeyboardEvent| {
        // Autofill sends a keydown that has no key.
        let is_onward = key.is_instance_of::<KeyboardEvent>()
            && matches!(&*key.key(), "Enter" | "Tab")
            && !key.shift_key()
            && !key.is_composing();
        if is_onward {
            commit();
            if browser::focus_after(&event_target(&key), "[data-answer]") {
                key.prevent_default();
            }
        }
    };
    let reveal = move || {
        editor.edit_part(&id.read_value(), |part| part.reveal(&step.read_value()));
        _ = field.get().map(|field| field.focus());
    };
    view! {
        <div class="answer" data-own-undo data-grade=move || mark.get().map_or("", |mark| mark.grade.key())>
            <span aria-live="polite">{move || mark.get().map(|mark| locale.show(mark.message)).unwrap_or_default()}</span>
            <p class="help">{first_try}</p>
            <Show when=move || can_reveal.get()><Button label=locale.t("Reveal", "เฉลย") on_click=reveal /></Show>
            <input type="text" node_ref=field data-answer=hook aria-label=locale.show(say!("Your value: {0}", "ค่าของคุณ: {0}", name))
                placeholder=format!("{} {unit}", locale.t("yours", "ค่าของคุณ")) autocomplete="off" enterkeyhint="next" prop:value=typed
                on:input=keep_draft on:keydown=on_key on:change=move |_| leave() on:blur=move |_| _ = (is_draft.try_get() == Some(true)).then(leave) />
        </div>
    }
}
