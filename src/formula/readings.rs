//! Choosing among the ways to read a formula, and explaining one that has none.

use super::lexer::{Lexer, Token};
use super::literal::{Dialect, Pound};
use super::parser::Parser;
use super::scope::{LONGEST_TYPESET, Scope, Worked};
use super::speeds::{is_conversion, is_slip};
use super::stumble::{Mend, Stumble};
use super::words;
use crate::text::shorten;
use crate::units::{Measure, Message, say};
use crate::worksheet::{Fault, Fix};

pub fn evaluate(typed: &str, scope: Scope) -> Result<Worked, Fault> {
    let body = words::body(typed);
    attempt(&body, scope).map_err(|stumble| explain(&body, stumble, scope))
}

/// In the usual way; or in another, where only that gives what is wanted.
fn attempt(body: &str, scope: Scope) -> Result<Worked, Stumble> {
    let pound = if scope.lines.is_some() { Pound::AsListed } else { Pound::Mass };
    let usual = Dialect { pound, joins_with_hyphen: false, is_in_field: scope.lines.is_none() };
    let fits = |outcome: &Result<Worked, _>| {
        outcome.as_ref().is_ok_and(|worked| scope.wanted.is_none_or(|wanted| worked.dimension.fits(wanted)))
    };
    let outcome = Parser::run(body, usual, scope);
    if fits(&outcome) {
        return outcome;
    }
    let lower = body.to_ascii_lowercase();
    let has_pound = ["lb", "oz", "pound", "ounce", "ปอนด์"].iter().any(|word| lower.contains(word));
    let has_fraction = body.contains('-') && body.contains('/');
    let others = [
        (Pound::Force, false, has_pound),
        (pound, true, has_fraction),
        (Pound::Force, true, has_pound && has_fraction),
    ];
    let dialects = others.into_iter().filter(|other| other.2).map(|(pound, joins_with_hyphen, _)| Dialect {
        pound,
        joins_with_hyphen,
        ..usual
    });
    dialects.map(|dialect| Parser::run(body, dialect, scope)).find(fits).unwrap_or(outcome)
}

/// Tries each way to mend it, so that the message can say what each would give.
fn explain(body: &str, Stumble { mut message, mends }: Stumble, scope: Scope) -> Fault {
    let mut fixes = Vec::new();
    for mend in mends.iter().filter(|_| body.len() <= LONGEST_TYPESET) {
        let (mended, worked) = mended(body, mend, scope);
        let result = worked.and_then(|worked| Some(Measure::usual(worked.dimension, worked.si).ok()?.of(worked.si)));
        let label = match result.filter(|result| result.si.abs() < 1e200) {
            Some(result) => say!("{0} = {1}", shorten(&mended, 60), result),
            None => Message::of(shorten(&mended, 60)),
        };
        message = if fixes.is_empty() {
            say!("{0} Write {1}", "{0} ให้เขียน {1}", message, label.clone())
        } else {
            say!("{0}, or {1}", "{0} หรือ {1}", message, label.clone())
        };
        fixes.push(Fix { label, typed: format!("={mended}") });
    }
    Fault { message, fixes }
}

/// Mends it in the same way wherever the same fault comes up again.
fn mended(body: &str, first: &Mend, scope: Scope) -> (String, Option<Worked>) {
    const MOST_MENDS: usize = 8;
    let mut mended = first.apply(body);
    for _ in 0..MOST_MENDS {
        match attempt(&mended, scope) {
            Ok(worked) => match without_conversion(&mended).filter(|_| worked.warning.as_ref().is_some_and(is_slip)) {
                Some(shorter) => mended = shorter,
                None => return (mended, Some(worked)),
            },
            Err(Stumble { mends, .. }) => match mends.iter().find(|next| next.is_like(first)) {
                Some(next) => mended = next.apply(&mended),
                None => break,
            },
        }
    }
    (mended, None)
}

/// Without the last 60, 60 000 or 9550 of a book's formula, so that a mended one is right.
fn without_conversion(body: &str) -> Option<String> {
    let tokens: Vec<_> = Lexer::new(body, Dialect::default()).collect();
    let at = tokens.iter().rposition(|(_, token)| matches!(token, Token::Number(literal) if literal.spelling.is_empty() && is_conversion(literal.value)))?;
    let (place, before, after) = (&tokens[at].0, at.checked_sub(1).map(|before| &tokens[before]), tokens.get(at + 1));
    let (cut, left) = match (before, after) {
        (Some((sign, Token::Sign('*' | '/'))), _) => (sign.start..place.end, ""),
        (_, Some((sign, Token::Sign('*')))) => (place.start..sign.end, ""),
        _ => (place.clone(), "1"),
    };
    Some([body[..cut.start].trim_end(), left, &body[cut.end..]].concat())
}
