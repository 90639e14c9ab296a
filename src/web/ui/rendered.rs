//! Markup that the page shares with the report.

use leptos::html::Div;
use leptos::prelude::*;
use maud::Markup;
use web_sys::{Element, MouseEvent};

use super::patch::patch;

#[component]
pub fn Rendered(#[prop(into)] html: Signal<Markup>, #[prop(optional)] class: &'static str) -> impl IntoView {
    let html = Memo::new_with_compare(move |_| html.get(), |old, new| old.map(|old| &old.0) != new.map(|new| &new.0));
    let (holder, shown) = (NodeRef::<Div>::new(), StoredValue::new(html.get_untracked()));
    Effect::new(move || {
        let new = html.get();
        if let Some(holder) = holder.get().filter(|_| shown.read_value().0 != new.0) {
            patch(&holder, &shown.read_value(), &new);
            shown.set_value(new);
        }
    });
    view! { <div class=class node_ref=holder inner_html=shown.get_value().into_string()></div> }
}

/// Rendered markup has no listeners, so a button in it says in an attribute what it stands for.
pub fn clicked_attribute(click: &MouseEvent, name: &str) -> Option<String> {
    event_target::<Element>(click).closest(&format!("[{name}]")).ok()??.get_attribute(name)
}
