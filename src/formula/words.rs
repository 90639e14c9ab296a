//! What the text of a formula is made of.

use crate::units::normalise;

/// Normalised, except that x² stays a power and μ stays apart from u.
pub fn plain(typed: &str) -> String {
    const MU_MEANWHILE: char = '\u{E000}';
    if typed.is_ascii() {
        return normalise(typed);
    }
    let (mut guarded, mut is_raised) = (String::with_capacity(typed.len()), false);
    for c in typed.chars() {
        let was_raised = std::mem::replace(&mut is_raised, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".contains(c));
        if is_raised && !was_raised && !guarded.ends_with('^') {
            guarded.push('^');
        }
        guarded.push(if matches!(c, 'µ' | 'μ') { MU_MEANWHILE } else { c });
    }
    normalise(&guarded).replace(MU_MEANWHILE, "μ")
}

pub fn body(typed: &str) -> String {
    plain(typed).trim_start_matches('=').to_owned()
}

/// Whether a name may hold it: a letter of any script, a mark on one, a digit or `_`.
pub fn is_word(c: char) -> bool {
    let is_mark = matches!(c, '\u{300}'..='\u{36F}' | '\u{900}'..='\u{DFF}' | '\u{E31}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}'
        | '\u{EC8}'..='\u{ECD}' | '\u{102B}'..='\u{103E}' | '\u{17B4}'..='\u{17D3}');
    c.is_alphanumeric() || c == '_' || is_mark
}

pub fn starts_word(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

pub fn split_word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()))
}

/// Whether a formula could name a part by this id.
pub fn is_valid_id(id: &str) -> bool {
    !id.is_empty() && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
}

/// The `part.key` at the start of `text`, and what follows it.
pub fn link(text: &str) -> Option<(&str, &str, &str)> {
    let (part, rest) = split_word(text);
    let (key, rest) = split_word(rest.strip_prefix('.')?);
    // 5.กก is five kilograms.
    let is_number = part.bytes().all(|byte| byte.is_ascii_digit());
    let starts_key = |c: char| c.is_ascii_alphabetic() || !is_number && starts_word(c);
    (is_valid_id(part) && key.starts_with(starts_key)).then_some((part, key, rest))
}
