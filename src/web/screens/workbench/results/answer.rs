//! A student's own value for a step, and its mark.

use leptos::html::Input;
use leptos::prelude::*;

use crate::design::Marked;
use crate::editing::field_text::with_unit;
use crate::units::{Measure, say};
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::use_locale;
use crate::web::ui::Button;

/// An answer counts once it is entered, so that a half-typed number is neither marked nor gives the result away.
#[component]
pub fn Answer(
    /// The step's key.
    step: String,
    name: String,
    measure: Measure,
    is_hidden: Signal<bool>,
    marks: Signal<Vec<Marked>>,
) -> impl IntoView {
    let (locale, open, field) = (use_locale(), use_open_part(), NodeRef::<Input>::new());
    let (hook, unit) = (format!("{}.{step}", open.id()), measure.symbol(locale.system));
    let step = StoredValue::new(step);
    let typed = Memo::new(move |_| open.solved.read().answer(&step.read_value()).unwrap_or_default());
    let mark = Memo::new(move |_| marks.read().iter().find(|mark| mark.step == *step.read_value()).cloned());
    let enter = move |event| {
        let typed = with_unit(&event_target_value(&event), unit);
        open.edit(|part| match typed.trim() {
            "" => _ = part.answers.shift_remove(&step.get_value()),
            _ => _ = part.answers.insert(step.get_value(), typed.into()),
        });
    };
    let reveal = move || {
        open.edit(|part| part.revealed.push(step.get_value()));
        _ = field.get().map(|field| field.focus());
    };
    view! {
        <div class="answer" data-own-undo data-grade=move || mark.get().map_or("", |mark| mark.grade.key())>
            <span aria-live="polite">{move || mark.get().map(|mark| locale.show(mark.message)).unwrap_or_default()}</span>
            <Show when=move || is_hidden.get()><Button label=locale.t("Reveal", "เฉลย") on_click=reveal /></Show>
            <input type="text" node_ref=field data-answer=hook aria-label=locale.show(say!("Your value: {0}", "ค่าของคุณ: {0}", name))
                placeholder=format!("{} {unit}", locale.t("yours", "ค่าของคุณ")) prop:value=typed on:change=enter />
        </div>
    }
}
