use leptos::prelude::*;
use web_sys::File;

use super::icon::{Icon, Picture};
use crate::web::platform::files;

#[component]
pub fn Button(
    #[prop(into)] label: String,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    view! { <button type="button" class=class on:click=move |_| on_click.run(())>{label}</button> }
}

#[component]
pub fn IconButton(
    picture: Picture,
    #[prop(into)] label: String,
    #[prop(into)] on_click: Callback<()>,
    /// Its `data-action` hook.
    #[prop(optional)]
    action: Option<&'static str>,
    #[prop(into, optional)] disabled: Option<Signal<bool>>,
) -> impl IntoView {
    view! {
        <button type="button" class="plain" aria-label=label.clone() title=label data-action=action
            disabled=move || disabled.is_some_and(|disabled| disabled.get()) on:click=move |_| on_click.run(())>
            <Icon picture />
        </button>
    }
}

/// `on_file` runs for each file chosen.
#[component]
pub fn FileButton(label: &'static str, accept: &'static str, on_file: UnsyncCallback<File>) -> impl IntoView {
    let take = move |event| files::take_files(&event_target(&event)).into_iter().for_each(|file| on_file.run(file));
    view! {
        <label class="button">{label}<input type="file" class="unseen" accept=accept multiple on:change=take /></label>
    }
}
