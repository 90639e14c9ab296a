//! A number with its unit, in a formula, where `/`, `-`, `*` and `,` may be operators instead.

use std::collections::BTreeMap;

use super::words::{is_word, link, split_word};
use crate::units::{Dimension, Doubt, Fractions, Measure, Number, Unit, between_colons, on_a_clock, read_number};

const LONGEST_UNIT: usize = 32;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Pound {
    #[default]
    Mass,
    Force,
    /// Whichever makes a known kind of quantity: `lb` is a mass, and `ft-lb` a torque.
    AsListed,
}

/// How to take what can be read two ways.
#[derive(Clone, Copy, Default)]
pub struct Dialect {
    pub pound: Pound,
    /// `3-15/16 in` is one length, not a subtraction.
    pub joins_with_hyphen: bool,
    /// There `2*10^3` is one number, even after a `/`.
    pub is_in_field: bool,
}

#[derive(Clone, Copy)]
pub struct Place {
    /// The sign before it.
    pub after: char,
    pub is_in_call: bool,
}

#[derive(Clone, Copy)]
pub struct Literal<'a> {
    pub value: f64,
    pub unit: Unit,
    /// The unit as it was typed.
    pub spelling: &'a str,
    pub doubt: Option<Doubt>,
    /// It is a divisor such as `2*10^3`, all of which divides.
    pub divides_whole: bool,
}

pub struct Reader<'a> {
    dialect: Dialect,
    /// A long formula has the same few units many times over.
    known: BTreeMap<&'a str, Option<Unit>>,
}

impl<'a> Reader<'a> {
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, known: BTreeMap::new() }
    }

    /// The literal at the start of `text`, and what follows it.
    pub fn read(&mut self, text: &'a str, place: Place) -> Option<(Literal<'a>, &'a str)> {
        let text = text.strip_prefix(['Ø', 'ø', '⌀', '∅']).map_or(text, str::trim_start);
        if !text.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == ',') {
            return None;
        }
        if let Some(read) = with_colons(text) {
            return Some(read);
        }
        let (mut literal, mut rest) = self.simple(text, place)?;
        // 5' 6", or 1 h 30 min.
        while !literal.spelling.is_empty() && rest.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            let Some((next, after)) = self.simple(rest.trim_start(), Place { after: ' ', ..place }) else { break };
            let is_part =
                next.unit.dimension.is(literal.unit.dimension) && next.value.max(1.0) * next.unit.si < literal.unit.si;
            if !is_part {
                break;
            }
            (literal, rest) =
                (Literal { value: literal.value * literal.unit.si / next.unit.si + next.value, ..next }, after);
        }
        Some((literal, rest))
    }

    /// `1/2 in` is half an inch; with no unit, or after a `/` or `^`, it is a division.
    fn simple(&mut self, text: &'a str, place: Place) -> Option<(Literal<'a>, &'a str)> {
        let fractions = match place.after {
            '/' | '^' => Fractions::Never,
            _ if self.dialect.joins_with_hyphen => Fractions::Any,
            _ => Fractions::WithoutHyphen,
        };
        for fractions in [fractions, Fractions::Never] {
            let number = self.number(text, fractions, place)?;
            let written = &text[..text.len() - number.rest.len()];
            // An exponent has no unit, so x^2*m is a product.
            let unit = if place.after == '^' { None } else { self.unit(number.rest) };
            if unit.is_some() || !written.contains('/') {
                let (unit, spelling, rest) = unit.unwrap_or((Unit::ONE, "", number.rest));
                let divides_whole = place.after == '/' && written.contains(['*', '×']);
                return Some((
                    Literal { value: number.value, unit, spelling, doubt: number.doubt, divides_whole },
                    rest,
                ));
            }
        }
        None
    }

    fn number(&mut self, text: &'a str, fractions: Fractions, place: Place) -> Option<Number<'a>> {
        let up_to = |end: usize| {
            let number = read_number(&text[..end], fractions)?;
            Some(Number { rest: &text[end - number.rest.len()..], ..number })
        };
        let digits_end = || text.find(|c: char| !c.is_ascii_digit() && c != '.' && c != ' ');
        if let Some(comma) = place.is_in_call.then(digits_end).flatten().filter(|&end| text[end..].starts_with(',')) {
            return up_to(comma);
        }
        if let Some(number) = power_of_ten(text).filter(|number| place.after != '^' && self.unit(number.rest).is_some())
        {
            return Some(number);
        }
        let number = read_number(text, fractions)?;
        let goes_on = number.rest.starts_with(['^', '.']);
        let is_operator = place.after == '^' || place.after == '/' && !self.dialect.is_in_field || goes_on;
        match text[..text.len() - number.rest.len()].find(['*', '×']).filter(|_| is_operator) {
            Some(times) => up_to(times),
            None => Some(number),
        }
    }

    /// The longest unit at the start of `text` that takes in no operator and no name, its spelling, and the rest.
    fn unit(&mut self, text: &'a str) -> Option<(Unit, &'a str, &'a str)> {
        let text = text.trim_start();
        // A bare rate, as in 1450/min or 1450 1/min.
        if let Some(after) =
            text.strip_prefix('1').unwrap_or(text).strip_prefix('/').filter(|after| link(after).is_none())
        {
            let (word, rest) = split_word(after);
            let is_rate = word.starts_with(char::is_alphabetic) && !rest.starts_with('(');
            let unit = is_rate.then(|| Unit::with_dimension(&format!("/{word}"), Dimension::TURNING).ok())??;
            return Some((unit, &text[..text.len() - rest.len()], rest));
        }
        let pound = self.dialect.pound;
        possible_ends(text).into_iter().rev().find_map(|end| {
            let spelling = &text[..end];
            let unit = (*self.known.entry(spelling).or_insert_with(|| sole_reading(spelling, pound)))?;
            Some((unit, spelling, &text[end..]))
        })
    }
}

/// `10^3`, as in `10^3 N`.
fn power_of_ten(text: &str) -> Option<Number<'_>> {
    let signed = text.strip_prefix("10^")?;
    let rest = signed.strip_prefix('-').unwrap_or(signed).trim_start_matches(|c: char| c.is_ascii_digit());
    let power: i16 = signed[..signed.len() - rest.len()].parse().ok()?;
    (!rest.starts_with('/')).then(|| Number { value: 10_f64.powi(power.into()), doubt: None, rest })
}

/// A ratio such as `30:1`, or a duration such as `1:30:00`.
fn with_colons(text: &str) -> Option<(Literal<'_>, &str)> {
    text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.').starts_with(':').then_some(())?;
    let (written, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.' && c != ':').unwrap_or(text.len()));
    let (value, spelling) = match between_colons(written).filter(|(_, left)| left.is_empty())?.0[..] {
        [above, below] => (
            Some(above / below)
                .filter(|ratio| ratio.is_finite() && !rest.trim_start().starts_with(char::is_alphabetic))?,
            "",
        ),
        ref fields => (on_a_clock(fields, 3600.0)?, "s"),
    };
    Some((Literal { value, unit: Unit::known(spelling), spelling, doubt: None, divides_whole: false }, rest))
}

/// Where a unit at the start of `text` could end.
fn possible_ends(text: &str) -> Vec<usize> {
    let (mut ends, mut before) = (Vec::new(), ' ');
    for (at, c) in text.char_indices().take(LONGEST_UNIT) {
        let (from_here, after) = (&text[at..], &text[at + c.len_utf8()..]);
        let joins = || at > 0 && is_word(before) && after.starts_with(char::is_alphabetic);
        let belongs = match c {
            // There g is gravity.
            '*' | '·' => joins() && split_word(after).0 != "g",
            '/' => joins() || before == '°',
            '-' => joins() || before == '^',
            ' ' => joins(),
            '.' | '^' => at > 0,
            '%' | '°' | '"' | '\'' => true,
            _ if at == 0 => is_word(c) && !c.is_ascii_digit(),
            _ => is_word(c) && (is_word(before) || link(from_here).is_none()),
        };
        if !belongs {
            break;
        }
        let is_in_name = after.starts_with('(') || after.starts_with('.') && after[1..].starts_with(is_word);
        let is_mark = matches!(c, '"' | '\'');
        if (is_mark || !after.starts_with(is_word)) && !is_in_name && c != '^' {
            ends.push(at + c.len_utf8());
        }
        before = c;
    }
    ends
}

/// The likeliest reading, unless letter case leaves it open, as between milli and mega.
fn sole_reading(spelling: &str, pound: Pound) -> Option<Unit> {
    let text = &spelling.replace('μ', "u");
    // After an operator, K may be a line's name: `2 mm*K`.
    if spelling == "K" || spelling.ends_with("2K") {
        return Unit::with_kelvin(text);
    }
    if pound == Pound::AsListed {
        return Unit::likeliest(text, |dimension| Measure::listed(dimension).is_some());
    }
    let readings = Unit::readings(text);
    let usual = readings.first()?.dimension;
    let is_weight = |unit: &&Unit| unit.dimension.over(usual).is(Measure::Acceleration.dimension());
    let as_force = readings.iter().find(is_weight).filter(|_| pound == Pound::Force);
    Unit::with_dimension(text, as_force.map_or(usual, |unit| unit.dimension)).ok()
}
