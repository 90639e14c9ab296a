//! Language, units, theme and the style of steps, remembered between visits.

use leptos::prelude::*;
use leptos_use_media_query::use_media_query;

use crate::editing::{Preferences, Storage};
use crate::figures::Theme;
use crate::report::Style;
use crate::text::Language;
use crate::units::Locale;
use crate::web::platform::browser;
use crate::web::platform::storage::BrowserStorage;

const KEY: &str = "millwright.settings";

#[derive(Clone, Copy)]
pub struct Settings {
    chosen: RwSignal<Preferences>,
    locale: Memo<Locale>,
    theme: Memo<Theme>,
}

pub fn use_settings() -> Settings {
    expect_context()
}

/// The language and units of now. Screens are built anew when either changes, so they need not follow it.
pub fn use_locale() -> Locale {
    use_settings().locale.get_untracked()
}

impl Settings {
    pub(super) fn load() -> Self {
        let chosen = RwSignal::new(Preferences::read(&BrowserStorage.get(KEY).unwrap_or_default()));
        let browser_code = window().navigator().language().unwrap_or_default();
        let usual_language =
            if browser_code.split('-').next() == Some("th") { Language::Thai } else { Language::English };
        let locale = Memo::new(move |_| {
            let Preferences { language, system, .. } = chosen.get();
            Locale { language: language.unwrap_or(usual_language), system: system.unwrap_or_default() }
        });
        let prefers_dark = use_media_query("(prefers-color-scheme: dark)");
        let usual_theme = move || if prefers_dark.get() { Theme::Dark } else { Theme::Light };
        let theme = Memo::new(move |_| chosen.get().theme.unwrap_or_else(usual_theme));
        Effect::new(move || {
            browser::set_root_attribute("lang", locale.get().language.code());
            browser::set_root_attribute("data-theme", if theme.get() == Theme::Dark { "dark" } else { "light" });
        });
        Self { chosen, locale, theme }
    }

    pub fn locale(self) -> Locale {
        self.locale.get()
    }

    pub fn theme(self) -> Signal<Theme> {
        self.theme.into()
    }

    pub fn style(self) -> Style {
        self.chosen.get().style.unwrap_or_default()
    }

    /// Whether fields show converted values, as they do once a system of units is chosen.
    pub fn converts_inputs(self) -> bool {
        self.chosen.get().system.is_some()
    }

    pub fn choose(self, change: impl FnOnce(&mut Preferences)) {
        self.chosen.update(change);
        // Failing to remember a setting loses no work, so it is not reported.
        _ = BrowserStorage.set(KEY, &self.chosen.get_untracked().words());
    }
}
