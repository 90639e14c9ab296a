//! The bar across the top.

use leptos::prelude::*;

use super::design_bar::DesignControls;
use super::scopes::WithEditor;
use crate::editing::Preferences;
use crate::figures::Theme;
use crate::text::{Language, Text, same, t};
use crate::units::System;
use crate::web::state::{use_offline, use_settings};
use crate::web::ui::{Icon, Picture};

#[component]
pub fn Header() -> impl IntoView {
    let (settings, works_offline) = (use_settings(), use_offline());
    let sign = move || {
        if works_offline.get() {
            settings.locale().t("Works offline", "ใช้ออฟไลน์ได้")
        } else {
            ""
        }
    };
    view! {
        <header class="top">
            <a class="brand" href="#">"Millwright"</a>
            <WithEditor><DesignControls /></WithEditor>
            <span class="offline" role="status" data-offline>{sign}</span>
            <SettingSwitches />
        </header>
    }
}

/// These outlive a change of language, so that the focus stays on the switch.
#[component]
fn SettingSwitches() -> impl IntoView {
    let settings = use_settings();
    let words = move |text: Text| move || settings.locale().text(text);
    let system = move |system: System, action, label| {
        let choose = move || settings.choose(|chosen| chosen.system = Some(system));
        view! { <Switch action label is_on=Signal::derive(move || settings.locale().system == system) on_click=choose /> }
    };
    let language = move |language: Language, action, label| {
        let choose = move || settings.choose(|chosen| chosen.language = Some(language));
        view! { <Switch action label is_on=Signal::derive(move || settings.locale().language == language) on_click=choose /> }
    };
    let is_dark = move || settings.theme().get() == Theme::Dark;
    let flip_theme = move |_| {
        let theme = Some(if is_dark() { Theme::Light } else { Theme::Dark });
        settings.choose(|chosen: &mut Preferences| chosen.theme = theme);
    };
    let dark = words(t("Dark theme", "ธีมมืด"));
    view! {
        <div class="settings">
            <span class="switch" role="group" aria-label=words(t("Units", "ระบบหน่วย"))>
                {system(System::Metric, "metric", t("Metric", "เมตริก"))}
                {system(System::Inch, "inch", t("Inch", "นิ้ว"))}
            </span>
            <span class="switch" role="group" aria-label=words(t("Language", "ภาษา"))>
                {language(Language::Thai, "thai", same("ไทย"))}
                {language(Language::English, "english", same("EN"))}
            </span>
            <button type="button" class="plain" data-action="theme" aria-label=dark title=dark
                aria-pressed=move || is_dark().to_string() on:click=flip_theme>
                <Icon picture=Picture::Theme />
            </button>
        </div>
    }
}

#[component]
fn Switch(
    action: &'static str,
    label: Text,
    is_on: Signal<bool>,
    #[prop(into)] on_click: Callback<()>,
) -> impl IntoView {
    let settings = use_settings();
    view! {
        <button type="button" data-action=action aria-pressed=move || is_on.get().to_string() on:click=move |_| on_click.run(())>
            {move || settings.locale().text(label)}
        </button>
    }
}
