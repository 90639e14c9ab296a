//! Text in both languages as one type, so that a missing translation does not compile.

mod breaks;
mod decode;
mod intern;

use serde_json::Value as Json;

pub use breaks::unbreakable;
#[cfg(not(target_arch = "wasm32"))]
pub use decode::library_decoder;
pub use decode::{CodePage, Decoded, Decoder, decode};
pub use intern::intern;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Thai,
}

impl Language {
    pub fn code(self) -> &'static str {
        t("en", "th").get(self)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    english: &'static str,
    thai: &'static str,
}

pub const fn t(english: &'static str, thai: &'static str) -> Text {
    Text { english, thai }
}

/// A name that both languages write alike.
pub const fn same(both: &'static str) -> Text {
    t(both, both)
}

impl Text {
    pub fn get(self, language: Language) -> &'static str {
        match language {
            Language::English => self.english,
            Language::Thai => self.thai,
        }
    }

    /// Whether both languages have exactly the slots `{0}` to `{count - 1}`.
    pub const fn has_slots(self, count: usize) -> bool {
        let all = (1 << count) - 1;
        slots(self.english) == all && slots(self.thai) == all
    }
}

const fn slots(template: &str) -> u32 {
    let bytes = template.as_bytes();
    let (mut found, mut at) = (0, 0);
    while at + 2 < bytes.len() {
        if bytes[at] == b'{' && bytes[at + 1].is_ascii_digit() && bytes[at + 2] == b'}' {
            found |= 1 << (bytes[at + 1] - b'0');
        }
        at += 1;
    }
    found
}

/// Somebody's text, cut short and in quotes, for use in a message.
pub fn quote(typed: &str) -> String {
    format!("“{}”", shorten(typed.trim(), 40))
}

/// One line of at most `most` characters.
pub fn shorten(text: &str, most: usize) -> String {
    let mut short: String = text.chars().take(most).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(most).is_some() {
        short.push('…');
    }
    short
}

/// With a visible sign for each character that XML cannot hold.
pub fn printable(text: &str) -> String {
    const CONTROL_PICTURES: u32 = 0x2400;
    let sign = |c: char| match c {
        '\t' | '\n' => c,
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\u{7F}'..='\u{9F}' | '\u{FFFE}' | '\u{FFFF}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(sign).collect()
}

/// In letters. Thai marks stand over or under one, and take no room.
pub fn width(text: &str) -> usize {
    text.chars().filter(|c| !matches!(c, '\u{E31}' | '\u{E34}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}')).count()
}

pub fn is_thai(c: char) -> bool {
    ('\u{E00}'..='\u{E7F}').contains(&c)
}

/// Puts one language in place of each pair of texts, English then Thai, within `json`.
pub fn choose_language(json: &mut Json, language: Language) {
    match json {
        Json::Array(pair) if pair.len() == 2 && pair.iter().all(Json::is_string) => {
            *json = pair[language as usize].take()
        }
        Json::Array(items) => items.iter_mut().for_each(|item| choose_language(item, language)),
        Json::Object(fields) => fields.values_mut().for_each(|field| choose_language(field, language)),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_translation_must_keep_every_slot() {
        assert!(t("{0} of {1}", "{1} {0}").has_slots(2));
        assert!(!t("{0} of {1}", "{0}").has_slots(2));
        assert!(!t("{0} of {1}", "{1} {0}").has_slots(1));
    }

    #[test]
    fn long_text_is_cut_between_characters() {
        assert_eq!(shorten("สายพาน", 3), "สาย…");
        assert_eq!(shorten("a\nb", 3), "a b");
    }
}
