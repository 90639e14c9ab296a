use leptos::prelude::*;

use crate::units::Locale;
use crate::worksheet::Standing;

#[component]
pub fn Badge(#[prop(into)] standing: Signal<Standing>, locale: Locale) -> impl IntoView {
    view! {
        <span class=move || format!("badge {}", standing.get().key())>{move || locale.text(standing.get().name())}</span>
    }
}
