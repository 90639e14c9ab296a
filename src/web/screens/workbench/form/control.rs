//! The control of one input or cell: a text box, a select or a checkbox.

use leptos::prelude::*;

use super::place::{Place, Reading};
use crate::editing::field_text::{Shown, to_show};
use crate::formula;
use crate::text::t;
use crate::units::{is_bare_number, say};
use crate::web::state::{use_editor, use_locale, use_settings};
use crate::web::ui::{MenuItem, options_html};
use crate::worksheet::{Choice, Datum, Fallback, Field};

#[component]
pub fn Control(place: Place) -> impl IntoView {
    let (locale, reading) = (use_locale(), place.reading());
    let control = match place.input.field {
        Field::Number(..) | Field::Quantity | Field::Written | Field::Words => {
            view! { <TextBox place reading /> }.into_any()
        }
        Field::Choice(choices) => view! { <Select place reading choices=choices() /> }.into_any(),
        Field::Flag => view! { <Checkbox place reading /> }.into_any(),
        Field::Rows(_) => ().into_any(),
    };
    let remarks = move || {
        let Reading { way, is_sample, .. } = *reading.read();
        let remarks = way.into_iter().chain(is_sample.then_some(t("sample", "ค่าตัวอย่าง")));
        remarks.map(|remark| locale.text(remark)).collect::<Vec<_>>().join(" · ")
    };
    view! { <div class="control" class:sample=move || reading.read().is_sample>{control}<span class="echo remarks">{remarks}</span></div> }
}

/// What was last typed in a box, and what that stored.
#[derive(Clone)]
struct Draft {
    typed: String,
    stored: String,
}

#[component]
fn TextBox(place: Place, reading: Signal<Reading>) -> impl IntoView {
    let (input, locale, converts) = (place.input, use_locale(), use_settings().converts_inputs());
    let draft = RwSignal::new(None::<Draft>);
    let is_number = matches!(input.field, Field::Number(..));
    // A draft stands until the design is changed from elsewhere.
    Effect::watch(
        move || reading.read().stored.clone(),
        move |stored, _, _| draft.update(|draft| _ = draft.take_if(|draft| draft.stored != *stored)),
        false,
    );
    let shown = Memo::new(move |_| match (draft.get(), &reading.read().stored) {
        (Some(draft), _) => Shown { text: draft.typed, is_converted: false },
        (None, stored) if is_number => to_show(stored, input, locale.system, converts),
        (None, stored) => Shown { text: stored.clone(), is_converted: false },
    });
    let on_input = move |event| {
        let typed = event_target_value(&event);
        let stored = place.to_store(&typed);
        draft.set(Some(Draft { typed, stored: stored.clone() }));
        place.type_in(stored);
    };
    let has_own_unit = move || shown.with(|Shown { text, .. }| !text.trim().is_empty() && !is_bare_number(text));
    let unit = move || if has_own_unit() { "" } else { input.measure().symbol(locale.system) };
    let echo = move || match &*reading.read() {
        Reading { stored, .. } if shown.read().is_converted && place.cell.is_none() => {
            locale.show(say!("typed as {0}", "ป้อนไว้ {0}", &**stored))
        }
        Reading { given: Some(datum), .. } if is_number && has_own_unit() => format!("= {}", datum.show(locale)),
        _ => String::new(),
    };
    // A new placeholder costs a layout, so in a burst of keys “auto 25” gives way to “auto”, once.
    let is_in_burst = use_editor().typing().is_in_burst();
    let placeholder = Memo::new(move |before: Option<&String>| match &reading.read().placeholder {
        now if input.fallback == Fallback::Auto && before.is_some_and(|before| before != now) && is_in_burst.get() => {
            locale.t("auto", "อัตโนมัติ").into()
        }
        now => now.clone(),
    });
    view! {
        <span class="box" class:invalid=move || reading.read().is_invalid>
            <input type="text" id=place.hook() data-input=place.hook() autocomplete="off" autocapitalize="off" spellcheck="false"
                aria-label=place.cell.map(|_| place.name()) aria-invalid=invalid(reading) aria-describedby=place.description_id()
                placeholder=placeholder prop:value=move || shown.get().text on:input=on_input />
            {(place.cell.is_none() && is_number).then(|| view! { <span class="unit">{unit}</span> })}
        </span>
        <span class="echo">{echo}</span>
    }
}

#[component]
fn Select(place: Place, reading: Signal<Reading>, choices: Vec<Choice>) -> impl IntoView {
    let (fallback, locale) = (place.input.fallback, use_locale());
    let blank = if fallback == Fallback::Auto { "auto" } else { "" };
    let chosen = move || match reading.get() {
        Reading { given: Some(Datum::Word { key, .. }), stored, .. } if !formula::is_formula(&stored) => key,
        Reading { stored, .. } if stored.trim().is_empty() || stored.trim().eq_ignore_ascii_case(blank) => blank.into(),
        Reading { stored, .. } => stored,
    };
    let options = Memo::new(move |_| {
        let chosen = chosen();
        let mut items: Vec<_> =
            choices.iter().map(|choice| MenuItem::new(choice.key, locale.text(choice.label))).collect();
        if matches!(fallback, Fallback::Auto | Fallback::Optional) {
            items.insert(0, MenuItem::new(blank, &*reading.read().placeholder));
        }
        if items.iter().all(|item| item.value != chosen) {
            items.insert(0, MenuItem::new(&*chosen, &*chosen));
        }
        options_html(&items, &chosen).into_string()
    });
    // The browser lays the page out once more for a select that changes, so “auto A” waits with the figures.
    let is_in_burst = use_editor().typing().is_in_burst();
    let shown = Memo::new(move |before: Option<&String>| match (is_in_burst.get(), before) {
        (true, Some(before)) => before.clone(),
        _ => options.get(),
    });
    let stale = move || (*shown.read() != *options.read()).then_some("waiting");
    view! {
        <select id=place.hook() data-input=place.hook() aria-label=place.cell.map(|_| place.name()) aria-invalid=invalid(reading)
            aria-describedby=place.description_id() data-stale=stale inner_html=shown on:change=move |event| place.set(event_target_value(&event))></select>
    }
}

#[component]
fn Checkbox(place: Place, reading: Signal<Reading>) -> impl IntoView {
    let is_on = move || matches!(&reading.read().given, Some(Datum::Word { key, .. }) if key == "true");
    view! {
        <input type="checkbox" id=place.hook() data-input=place.hook() aria-label=place.cell.map(|_| place.name()) aria-invalid=invalid(reading) aria-describedby=place.description_id()
            prop:checked=is_on on:change=move |event| place.set(event_target_checked(&event)) />
    }
}

fn invalid(reading: Signal<Reading>) -> impl Fn() -> String {
    move || reading.read().is_invalid.to_string()
}
