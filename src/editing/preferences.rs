//! The language, units, theme and style of steps that the reader has chosen, stored as words: `th inch dark`.

use crate::figures::Theme;
use crate::report::Style;
use crate::text::Language;
use crate::units::System;

const LANGUAGES: [(&str, Language); 2] = [("en", Language::English), ("th", Language::Thai)];
const SYSTEMS: [(&str, System); 2] = [("metric", System::Metric), ("inch", System::Inch)];
const THEMES: [(&str, Theme); 2] = [("light", Theme::Light), ("dark", Theme::Dark)];
const STYLES: [(&str, Style); 2] = [("with-units", Style::WithUnits), ("textbook", Style::Textbook)];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Preferences {
    pub language: Option<Language>,
    /// Until one is chosen, results are metric and inputs stay as they were typed.
    pub system: Option<System>,
    pub theme: Option<Theme>,
    pub style: Option<Style>,
}

impl Preferences {
    pub fn read(words: &str) -> Self {
        Self {
            language: named(LANGUAGES, words),
            system: named(SYSTEMS, words),
            theme: named(THEMES, words),
            style: named(STYLES, words),
        }
    }

    pub fn words(self) -> String {
        let words = [
            name(LANGUAGES, self.language),
            name(SYSTEMS, self.system),
            name(THEMES, self.theme),
            name(STYLES, self.style),
        ];
        words.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }
}

fn named<T>(options: [(&str, T); 2], words: &str) -> Option<T> {
    options.into_iter().find(|(name, _)| words.split(' ').any(|word| word == *name)).map(|(_, value)| value)
}

fn name<T: PartialEq>(options: [(&'static str, T); 2], chosen: Option<T>) -> Option<&'static str> {
    options.into_iter().find(|(_, value)| Some(value) == chosen.as_ref()).map(|(name, _)| name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_was_chosen_is_stored() {
        let read = Preferences::read("dark sepia th");
        assert_eq!(
            read,
            Preferences { language: Some(Language::Thai), system: None, theme: Some(Theme::Dark), style: None }
        );
        assert_eq!(Preferences { system: Some(System::Inch), ..read }.words(), "th inch dark");
        assert_eq!(Preferences::read("textbook th").words(), "th textbook");
    }
}
