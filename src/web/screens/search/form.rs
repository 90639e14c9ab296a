//! The duty, and what matters to whoever will build it.

use leptos::prelude::*;

use super::running::Running;
use crate::design::search::whole::brief::{DEMANDS, DUTY_INPUTS, ELEMENTS, WHAT_CAN_BE_GOT, applies};
use crate::design::typed_text;
use crate::editing::field_text::{to_show, to_store};
use crate::web::state::{Asking, use_locale};
use crate::web::ui::{LiveMessage, MenuItem, options_html};
use crate::worksheet::{Fallback, Field, Input};

#[component]
pub fn Form(asking: Asking, running: Running) -> impl IntoView {
    let locale = use_locale();
    let fields = move |inputs: &[&'static Input]| {
        let field = |&input: &&'static Input| {
            view! { <Show when=move || applies(input, &asking.typed().read())><Question asking running input /></Show> }
        };
        inputs.iter().map(field).collect_view()
    };
    let is_demanding =
        DEMANDS.iter().chain(&ELEMENTS).any(|input| asking.typed().read_untracked().contains_key(input.key));
    // On a phone it would push the offers out of sight.
    let has_room = window().match_media("(width >= 1000px)").ok().flatten().is_some_and(|query| query.matches());
    view! {
        <div class="question">{fields(&DUTY_INPUTS)}</div>
        <details open=is_demanding || has_room>
            <summary>{locale.t("What matters to me", "เงื่อนไขเพิ่มเติม")}</summary>
            <div class="question">{fields(&DEMANDS)}</div>
            <fieldset><legend>{locale.text(WHAT_CAN_BE_GOT)}</legend><div class="question">{fields(&ELEMENTS)}</div></fieldset>
        </details>
    }
}

#[component]
fn Question(asking: Asking, running: Running, input: &'static Input) -> impl IntoView {
    let (locale, hook) = (use_locale(), format!("search.{}", input.key));
    let (label, default) =
        (locale.text(input.label), if let Fallback::Default(typed) = input.fallback { typed } else { "" });
    let stored = asking
        .typed()
        .read_untracked()
        .get(input.key)
        .map_or_else(|| default.into(), |typed| typed_text(typed).into_owned());
    let error = Memo::new(move |_| running.error_on(Some(input.key)));
    let control = match input.field {
        Field::Flag => view! {
            <label class="choice">
                <input type="checkbox" data-input=hook checked=stored == "true"
                    on:change=move |event| asking.set(input, event_target_checked(&event).to_string()) />
                {label}
            </label>
        }
        .into_any(),
        Field::Choice(choices) => {
            let items: Vec<_> = choices().iter().map(|choice| MenuItem::new(choice.key, locale.text(choice.label))).collect();
            view! {
                <label class="stacked">
                    <span>{label}</span>
                    <select aria-label=label data-input=hook inner_html=options_html(&items, &stored).into_string()
                        on:change=move |event| asking.set(input, event_target_value(&event))></select>
                </label>
            }
            .into_any()
        }
        _ => view! {
            <label class="stacked">
                <span>{format!("{label} ({})", input.measure().symbol(locale.system))}</span>
                <input type="text" data-input=hook value=to_show(&stored, input, locale.system, false).text
                    aria-invalid=move || (!error.read().is_empty()).then_some("true")
                    on:input=move |event| asking.set(input, to_store(&event_target_value(&event), input, locale.system)) />
            </label>
        }
        .into_any(),
    };
    view! { <div>{control}<LiveMessage error warning=Signal::derive(move || running.warning_on(Some(input.key))) /></div> }
}
