//! Labelled controls, and the messages under them.

use leptos::prelude::*;

use super::menu::{MenuItem, options_html};

#[component]
pub fn TextField(
    label: &'static str,
    #[prop(into)] value: Signal<String>,
    on_input: Callback<String>,
    #[prop(optional)] multiline: bool,
    #[prop(optional)] placeholder: Option<&'static str>,
) -> impl IntoView {
    // Writing the same text again would break off a word that is being composed.
    let value = Memo::new(move |_| value.get());
    let write = move |event| on_input.run(event_target_value(&event));
    let control = if multiline {
        view! { <textarea rows="3" prop:value=value on:input=write></textarea> }.into_any()
    } else {
        view! { <input type="text" placeholder=placeholder prop:value=value on:input=write /> }.into_any()
    };
    view! { <label class="stacked"><span>{label}</span>{control}</label> }
}

#[component]
pub fn CheckField(label: &'static str, #[prop(into)] value: Signal<bool>, on_change: Callback<bool>) -> impl IntoView {
    view! {
        <label class="choice">
            <input type="checkbox" prop:checked=value on:change=move |event| on_change.run(event_target_checked(&event)) />
            {label}
        </label>
    }
}

/// It shows the item whose value is `chosen`. Its items do not change.
#[component]
pub fn ChoiceField(
    #[prop(into)] label: String,
    items: Vec<MenuItem>,
    #[prop(into)] chosen: Signal<String>,
    on_change: Callback<String>,
) -> impl IntoView {
    view! {
        <label class="stacked">
            <span>{label.clone()}</span>
            <select aria-label=label inner_html=options_html(&items, &chosen.read_untracked()).into_string() prop:value=chosen
                on:change=move |event| on_change.run(event_target_value(&event))></select>
        </label>
    }
}

/// An error and a warning, which a screen reader speaks as they come. Either may be empty.
#[component]
pub fn LiveMessage(
    #[prop(into)] error: Signal<String>,
    #[prop(into, optional)] warning: Option<Signal<String>>,
) -> impl IntoView {
    view! {
        <div class="live" aria-live="polite">
            <p class="message error">{error}</p>
            <p class="message warning">{warning}</p>
        </div>
    }
}
