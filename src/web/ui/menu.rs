//! Native menus.

use leptos::prelude::*;
use maud::{Markup, html};
use web_sys::{HtmlSelectElement, KeyboardEvent};

use crate::web::platform::browser;

#[derive(Clone, PartialEq)]
pub struct MenuItem {
    pub group: String,
    pub value: String,
    pub label: String,
}

impl MenuItem {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { group: String::new(), value: value.into(), label: label.into() }
    }

    pub fn under(self, group: impl Into<String>) -> Self {
        Self { group: group.into(), ..self }
    }
}

/// The inside of a `select`.
pub fn options_html(items: &[MenuItem], chosen: &str) -> Markup {
    let options = |items: &[MenuItem]| {
        html! { @for item in items { option value=(item.value) selected[item.value == chosen] { (item.label) } } }
    };
    html! {
        @for members in items.chunk_by(|a, b| a.group == b.group) {
            @if members[0].group.is_empty() {
                (options(members))
            } @else {
                optgroup label=(members[0].group) { (options(members)) }
            }
        }
    }
}

/// A menu behind a label. It runs `on_pick` with the value chosen, then shows its label again.
#[component]
pub fn Menu(
    label: &'static str,
    /// What a screen reader calls it.
    #[prop(into)]
    name: String,
    #[prop(into)] items: Signal<Vec<MenuItem>>,
    on_pick: Callback<String>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    let options =
        move || html! { option value="" selected { (label) } (options_html(&items.read(), "")) }.into_string();
    let on_change = move |event| {
        let select: HtmlSelectElement = event_target(&event);
        let value = select.value();
        select.set_value("");
        if !value.is_empty() {
            on_pick.run(value);
        }
    };
    // On Windows and Linux an arrow key picks from a closed select, which here would act at once.
    let on_key = |event: KeyboardEvent| {
        if event.key().starts_with("Arrow") && !event.alt_key() && browser::show_picker(&event_target(&event)) {
            event.prevent_default();
        }
    };
    view! {
        <span class=format!("menu {class}")>
            <span aria-hidden="true">{label}</span>
            <select aria-label=name inner_html=options on:change=on_change on:keydown=on_key></select>
        </span>
    }
}
