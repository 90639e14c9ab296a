//! The inputs that differ from student to student, each from a list or a range.

use leptos::prelude::*;
use serde_json::{Value as Json, json};

use crate::design::exercise::{RANGE_KEYS, VARY, Varied};
use crate::design::{Address, typed_text};
use crate::editing::field_text::with_unit;
use crate::editing::setting::{Variable, in_other_form, list_from, list_text, variable_inputs};
use crate::units::say;
use crate::web::platform::browser;
use crate::web::state::{Editor, use_editor, use_locale};
use crate::web::ui::{Button, LiveMessage, Menu, MenuItem};
use crate::worksheet::Field;

fn store(editor: Editor, hook: String, values: Json) {
    editor.edit(|design| _ = design.exercise_mut(VARY).insert(hook, values));
}

#[component]
pub fn Varying() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let hooks = Memo::new(move |_| {
        let design = editor.design().read();
        let varied = design.exercise().and_then(|exercise| exercise[VARY].as_object());
        varied.into_iter().flat_map(|varied| varied.keys().cloned()).collect::<Vec<_>>()
    });
    let variables = move || {
        let parts = editor.solution().get().parts.into_iter();
        parts
            .flat_map(|solved| {
                variable_inputs(&solved, locale.system).into_iter().map(move |variable| (solved.part.name(), variable))
            })
            .collect::<Vec<_>>()
    };
    let items = Signal::derive(move || {
        let unvaried = variables().into_iter().filter(|(_, variable)| !hooks.read().contains(&variable.hook));
        unvaried
            .map(|(part, variable)| MenuItem::new(variable.hook, variable.label.show(locale)).under(part.show(locale)))
            .collect::<Vec<_>>()
    });
    let find =
        move |hook: &str| variables().into_iter().map(|(_, variable)| variable).find(|variable| variable.hook == hook);
    let add = move |hook: String| {
        if let Some(Variable { hook, now, .. }) = find(&hook) {
            store(editor, hook, json!([now]));
            browser::focus_soon(".varied:last-of-type input");
        }
    };
    let row = move |hook: String| {
        let unit = untrack(|| find(&hook)).map_or("", |variable| variable.unit);
        view! { <VariedInput hook unit /> }
    };
    view! {
        <For each=move || hooks.get() key=Clone::clone children=row />
        <p class="buttons">
            <Menu class="button" label=locale.t("+ Vary an input", "+ เลือกค่าที่จะให้ต่างกัน") name=locale.t("Vary an input", "เลือกค่าที่จะให้ต่างกัน")
                items on_pick=Callback::new(add) />
        </p>
    }
}

#[component]
fn VariedInput(hook: String, unit: &'static str) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let design = editor.design().get_untracked();
    let address = Address::find(&design, &hook);
    let named = |address: &Address| {
        design.part(&address.part).map(|part| locale.show(say!("{0}: {1}", part.name(), address.label(part))))
    };
    let name = address.as_ref().and_then(named).unwrap_or_else(|| hook.clone());
    let options = match address.map(|address| address.input.field) {
        Some(Field::Choice(options)) => options().iter().map(|option| option.key).collect::<Vec<_>>().join("; "),
        _ => String::new(),
    };
    let hook = StoredValue::new(hook);
    let values = Memo::new(move |_| {
        editor
            .design()
            .read()
            .exercise()
            .map(|exercise| exercise[VARY][&*hook.read_value()].clone())
            .unwrap_or_default()
    });
    let fault = Signal::derive(move || {
        let read = Varied::read(&editor.design().read(), &hook.read_value(), &values.read());
        read.err().map(|why| why.show(locale)).unwrap_or_default()
    });
    let is_range = Memo::new(move |_| values.read().is_object());
    let list = move || {
        let enter = move |typed: String| store(editor, hook.get_value(), list_from(&typed, unit));
        let label = locale.t("Values, with ; between them", "ค่าต่าง ๆ คั่นด้วย ;");
        view! { <EnteredField label value=Signal::derive(move || list_text(&values.read())) on_enter=Callback::new(enter) /> }
    };
    let end = move |(key, label): (&'static str, &'static str)| {
        let enter = move |typed: String| {
            let mut range = values.get();
            // A bare end or step is in the unit of the first value.
            if let Some(range) = range.as_object_mut() {
                range.insert(key.into(), with_unit(&typed, if key == RANGE_KEYS[0] { unit } else { "" }).into());
            }
            store(editor, hook.get_value(), range);
        };
        view! { <EnteredField label value=Signal::derive(move || typed_text(&values.read()[key]).into_owned()) on_enter=Callback::new(enter) /> }
    };
    let labels = [locale.t("From", "ตั้งแต่"), locale.t("To", "ถึง"), locale.t("Step", "ทีละ")];
    let other_form = move || {
        if is_range.get() {
            locale.t("Use a list", "ใช้รายการค่า")
        } else {
            locale.t("Use a range", "ใช้ช่วง")
        }
    };
    view! {
        <div class="varied" role="group" aria-label=name.clone() data-vary=hook.get_value() data-own-undo>
            <div class="bar">
                <strong>{name.clone()}</strong>
                <button type="button" hidden=!options.is_empty() on:click=move |_| store(editor, hook.get_value(), in_other_form(&values.get()))>{other_form}</button>
                <Button label=locale.t("Remove", "ลบ") on_click=move || editor.edit(|design| _ = design.exercise_mut(VARY).shift_remove(&hook.get_value())) />
            </div>
            <div class="question">
                <Show when=move || is_range.get() fallback=list>{RANGE_KEYS.into_iter().zip(labels).map(end).collect_view()}</Show>
            </div>
            <p class="help">{options.clone()}</p>
            <LiveMessage error=fault />
        </div>
    }
}

/// Its text is tidied as it is stored, so that waits until it is entered.
#[component]
fn EnteredField(label: &'static str, value: Signal<String>, on_enter: Callback<String>) -> impl IntoView {
    view! {
        <label class="stacked">
            <span>{label}</span>
            <input type="text" prop:value=value on:change=move |event| on_enter.run(event_target_value(&event)) />
        </label>
    }
}
