use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use wasm_bindgen::JsCast;

use super::button::IconButton;
use super::icon::Picture;
use crate::units::Locale;

/// A box that drops from the header. Escape closes it.
#[component]
pub fn Panel(title: &'static str, locale: Locale, on_close: Callback<()>, children: Children) -> impl IntoView {
    _ = use_event_listener(window(), ev::keydown, move |event| {
        // Autofill sends a keydown that has no key.
        if event.is_instance_of::<web_sys::KeyboardEvent>() && event.key() == "Escape" {
            on_close.run(());
        }
    });
    view! {
        <section class="panel" aria-label=title>
            <div class="bar">
                <h2>{title}</h2>
                <IconButton picture=Picture::Close label=locale.t("Close", "ปิด") on_click=on_close />
            </div>
            {children()}
        </section>
    }
}
