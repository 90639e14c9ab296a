//! The names in a formula: finding them, changing them, and printing them.

use std::ops::Range;

use super::functions::FUNCTIONS;
use super::lexer::{Lexer, Token};
use super::literal::Dialect;
use super::words::{body, is_word, link, plain, starts_word};
use crate::text::{intern, quote, t};
use crate::units::{Message, read_any, say};
use crate::worksheet::expr::Value;

const LONGEST_NAME: usize = 60;
const GREEK: [(&str, char); 24] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("omicron", 'ο'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
];

pub fn is_formula(typed: &str) -> bool {
    typed.trim_start().starts_with(['=', '＝'])
}

/// Whether text with no `=` was meant as a formula all the same, and not as a value with a slip in its unit.
pub fn looks_like_one(typed: &str) -> bool {
    let plain = plain(typed);
    let unsigned = plain.trim_start_matches(['-', '+', ' ']);
    !is_formula(typed)
        && read_any(typed, None).is_err()
        && (unsigned.starts_with(starts_word) || unsigned.contains(['*', '/', '+', '-', '^', '(', '×', '÷']))
}

/// The part and key of a formula that is one name and nothing more.
pub fn sole_name(typed: &str) -> Option<(String, String)> {
    let body = is_formula(typed).then(|| body(typed))?;
    let (part, key, rest) = link(body.trim())?;
    rest.is_empty().then(|| (part.into(), key.into()))
}

fn tokens(body: &str) -> Lexer<'_> {
    Lexer::new(body, Dialect::default())
}

/// The part and key of every `part.key` in it.
pub fn names(typed: &str) -> Vec<(String, String)> {
    if !typed.contains(['.', '．']) {
        return Vec::new();
    }
    let of_link = |(_, token)| if let Token::Link(part, key) = token { Some((part.into(), key.into())) } else { None };
    tokens(&body(typed)).filter_map(of_link).collect()
}

/// Every word in it that could name a line.
pub fn line_names(typed: &str) -> Vec<String> {
    let of_word =
        |(_, token)| if let Token::Word(name) | Token::Link(_, name) = token { Some(name.into()) } else { None };
    tokens(&body(typed)).filter_map(of_word).collect()
}

/// With the part `old` called `new`.
pub fn rename(typed: &str, old: &str, new: &str) -> String {
    replaced(typed, new, |place, token| {
        matches!(token, Token::Link(part, _) if part == old).then(|| place.start..place.start + old.len())
    })
}

/// With the line `old` of the part `id` called `new`. Within that part, `is_inside`, it also goes by its name alone.
pub fn rename_line(typed: &str, id: &str, is_inside: bool, [old, new]: [&str; 2]) -> String {
    replaced(typed, new, |place, token| match token {
        Token::Word(name) if is_inside && name == old => Some(place),
        Token::Link(part, key) if part == id && key == old => Some(place.end - old.len()..place.end),
        _ => None,
    })
}

fn replaced(typed: &str, new: &str, find: impl Fn(Range<usize>, Token) -> Option<Range<usize>>) -> String {
    let body = body(typed);
    let (mut renamed, mut copied) = ("=".to_owned(), 0);
    for place in tokens(&body).filter_map(|(place, token)| find(place, token)) {
        renamed.extend([&body[copied..place.start], new]);
        copied = place.end;
    }
    if copied == 0 { typed.into() } else { renamed + &body[copied..] }
}

/// A line's name as formulas know it, or why it cannot be one.
pub fn line_name(typed: &str) -> Result<String, Message> {
    let name = plain(typed);
    Err(match &*name {
        "" => t("Give this line a name.", "โปรดตั้งชื่อบรรทัดนี้").into(),
        _ if name.chars().nth(LONGEST_NAME).is_some() => {
            t("A name has at most 60 characters.", "ชื่อยาวได้ไม่เกิน 60 อักขระ").into()
        }
        _ if !name.starts_with(starts_word) || !name.chars().all(is_word) => say!(
            "{0} cannot be a name. Start with a letter, and use only letters, digits and _.",
            "{0} ใช้เป็นชื่อไม่ได้ ให้ขึ้นต้นด้วยตัวอักษร และใช้เฉพาะตัวอักษร ตัวเลข และ _",
            quote(typed)
        ),
        name if FUNCTIONS.contains(&name) || matches!(name, "log" | "pi") || name.starts_with('π') => say!(
            "{0} is the name of a function or of π. Choose another, such as {1}_1.",
            "{0} เป็นชื่อฟังก์ชันหรือค่า π โปรดใช้ชื่ออื่น เช่น {1}_1",
            quote(name),
            name.replace('π', "pi")
        ),
        _ => return Ok(name),
    })
}

/// How a name prints: `tau_d` as τ with a subscript d, and `Delta_x` with a capital.
pub fn symbol_of(name: &str) -> &'static str {
    let (base, below) = name.split_at(name.find('_').unwrap_or(name.len()));
    let letter = GREEK.iter().find(|(word, _)| word.eq_ignore_ascii_case(base) && word[1..] == base[1..]);
    match letter {
        Some((_, letter)) if base.starts_with(char::is_uppercase) => {
            intern(&format!("{}{below}", letter.to_uppercase()))
        }
        Some((_, letter)) => intern(&format!("{letter}{below}")),
        None => intern(name),
    }
}

/// A value of another part, with that part's id in its subscript so that it is not taken for one at hand.
pub fn linked(part: &str, key: &str, value: Value) -> Value {
    let own = if value.symbol.is_empty() { key } else { value.symbol };
    let row = if value.row == 0 { String::new() } else { value.row.to_string() };
    let joint = match (own.contains('_'), &*row) {
        (true, _) => format!("{row},"),
        (false, "") => "_".into(),
        (false, _) => format!("_{row},"),
    };
    Value {
        symbol: intern(&format!("{own}{joint}{}", crate::text::shorten(part, 24).replace('_', " "))),
        row: 0,
        ..value
    }
}
