//! Language, units and theme, remembered between visits.

use leptos::prelude::*;

use super::browser;
use super::store::local_storage;
use crate::figures::Theme;
use crate::text::Language;
use crate::units::{Locale, System};

const KEY: &str = "millwright.settings";

pub struct Settings {
    pub language: RwSignal<Option<Language>>,
    /// Until one is chosen, results are metric and inputs stay as they were typed.
    pub system: RwSignal<Option<System>>,
    pub chosen_theme: RwSignal<Option<Theme>>,
    pub locale: Memo<Locale>,
    pub theme: Memo<Theme>,
}

const LANGUAGES: [(&str, Language); 2] = [("en", Language::English), ("th", Language::Thai)];
const SYSTEMS: [(&str, System); 2] = [("metric", System::Metric), ("inch", System::Inch)];
const THEMES: [(&str, Theme); 2] = [("light", Theme::Light), ("dark", Theme::Dark)];

fn named<T: Copy>(options: [(&str, T); 2], stored: &str) -> Option<T> {
    options.into_iter().find(|(name, _)| stored.split(' ').any(|word| word == *name)).map(|(_, value)| value)
}

fn name<T: PartialEq>(options: [(&'static str, T); 2], chosen: Option<T>) -> Option<&'static str> {
    options.into_iter().find(|(_, value)| Some(value) == chosen.as_ref()).map(|(name, _)| name)
}

impl Settings {
    pub fn load() -> Self {
        let stored = local_storage().and_then(|storage| storage.get_item(KEY).ok()?).unwrap_or_default();
        let language = RwSignal::new(named(LANGUAGES, &stored));
        let system = RwSignal::new(named(SYSTEMS, &stored));
        let chosen_theme = RwSignal::new(named(THEMES, &stored));
        let browser_code = window().navigator().language().unwrap_or_default();
        let usual_language = named(LANGUAGES, &browser_code.replace('-', " ")).unwrap_or_default();
        let usual_theme = system_theme();
        let locale = Memo::new(move |_| Locale {
            language: language.get().unwrap_or(usual_language),
            system: system.get().unwrap_or_default(),
        });
        let theme = Memo::new(move |_| chosen_theme.get().unwrap_or_else(|| usual_theme.get()));
        Effect::new(move |ran_before: Option<()>| {
            if let Some(root) = document().document_element() {
                _ = root.set_attribute("lang", locale.get().language.code());
                _ = root.set_attribute("data-theme", name(THEMES, Some(theme.get())).unwrap_or_default());
            }
            let chosen =
                [name(LANGUAGES, language.get()), name(SYSTEMS, system.get()), name(THEMES, chosen_theme.get())];
            // Failing to remember a setting loses no work, so it is not reported.
            if let Some(storage) = ran_before.and(local_storage()) {
                _ = storage.set_item(KEY, &chosen.into_iter().flatten().collect::<Vec<_>>().join(" "));
            }
        });
        Self { language, system, chosen_theme, locale, theme }
    }
}

fn system_theme() -> RwSignal<Theme> {
    let theme = RwSignal::new(Theme::Light);
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        let target = query.clone();
        let follow = move || theme.set(if query.matches() { Theme::Dark } else { Theme::Light });
        follow();
        browser::listen(&target, "change", move |_| follow());
    }
    theme
}
