//! What a piece of the page is built anew for.

use leptos::prelude::*;

use crate::web::state::{use_navigator, use_settings};
use crate::web::ui::Keyed;

/// For each language and system of units, so that its text need not be reactive.
#[component]
pub fn Localised(children: ChildrenFn) -> impl IntoView {
    let settings = use_settings();
    view! { <Keyed key=move || (settings.locale(), settings.converts_inputs()) children=move |_| children() /> }
}

/// For each design opened, whose editor it gets by context.
#[component]
pub fn WithEditor(children: ChildrenFn) -> impl IntoView {
    let navigator = use_navigator();
    let scope = move |_| navigator.provide_open_design().map(|()| children());
    view! { <Keyed key=move || navigator.editor() children=scope /> }
}
