//! The notices, at the foot of the window.

use leptos::prelude::*;

use crate::web::state::{Notice, use_locale, use_notices};
use crate::web::ui::{Button, IconButton, Picture};

#[component]
pub fn NoticeList() -> impl IntoView {
    let notices = use_notices();
    view! {
        <div class="notices">
            <For each=move || notices.shown() key=|(number, _)| *number children=|(_, notice)| view! { <NoticeBox notice /> } />
        </div>
    }
}

#[component]
fn NoticeBox(notice: Notice) -> impl IntoView {
    let (notices, locale, Notice { topic, message, is_trouble, action }) = (use_notices(), use_locale(), notice);
    let dismiss = Callback::new(move |()| notices.dismiss(&topic));
    let action = action.map(|(label, act)| {
        let on_click = move || {
            dismiss.run(());
            act();
        };
        view! { <Button class="primary" label=locale.text(label) on_click /> }
    });
    view! {
        <div class="notice" class:trouble=is_trouble>
            <p role="alert">{locale.show(message)}</p>
            {action}
            <IconButton picture=Picture::Close label=locale.t("Dismiss", "ปิด") on_click=dismiss />
        </div>
    }
}
