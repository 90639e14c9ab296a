use leptos::prelude::*;

use crate::units::Locale;
use crate::worksheet::Status;

#[component]
pub fn Badge(#[prop(into)] status: Signal<Status>, locale: Locale) -> impl IntoView {
    view! {
        <span class=move || format!("badge {}", status.get().key())>{move || locale.text(status.get().name())}</span>
    }
}
