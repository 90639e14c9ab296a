//! Reading a unit, simple or compound: `kW`, `N·m`, `kgf/cm2`, `feet per minute`.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::sync::LazyLock;

use super::names::{NAMES, PHRASES, THERMAL_NAMES};
use super::{Dimension, GRAVITY, close, normalise};

const LONGEST_UNIT: usize = 120;
const MOST_WORDS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Unit {
    pub si: f64,
    pub dimension: Dimension,
}

struct Word {
    spelling: &'static str,
    takes_plural: bool,
    unit: Unit,
}

fn words(names: &[(&'static str, &'static str, f64, Dimension)]) -> Vec<Word> {
    let mut words = Vec::new();
    for &(short, long, si, dimension) in names {
        for (spellings, takes_plural) in [(short, false), (long, true)] {
            let unit = Unit { si, dimension };
            words.extend(spellings.split_whitespace().map(|spelling| Word { spelling, takes_plural, unit }));
        }
    }
    words
}

static WORDS: LazyLock<Vec<Word>> = LazyLock::new(|| words(NAMES));
static THERMAL_WORDS: LazyLock<Vec<Word>> = LazyLock::new(|| words(THERMAL_NAMES));

/// Which spellings count.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Spelling {
    Exact,
    AnyCase,
    /// Exact, with the units of temperature too.
    Thermal,
}

impl Unit {
    pub const ONE: Self = Self { si: 1.0, dimension: Dimension::NONE };

    /// A unit that the program itself names.
    pub fn known(symbol: &str) -> Self {
        let symbol = normalise(symbol);
        let usual = Self::readings(&symbol).first().copied();
        usual.or_else(|| Self::with_kelvin(&symbol)).expect("the program's own units are in the table")
    }

    /// A unit with K in it. Unlike °C, that cannot be meant as a reading on a thermometer.
    pub fn with_kelvin(text: &str) -> Option<Self> {
        read(text, Spelling::Thermal).first().copied().filter(|_| text.contains('K'))
    }

    /// All that normalised `text` could mean, those in the exact letter case first.
    pub fn readings(text: &str) -> Vec<Self> {
        [read(text, Spelling::Exact), read(text, Spelling::AnyCase)].concat()
    }

    /// The reading of `text` where no dimension is wanted: the first that a listed measure has, as `ft-lb` is a torque.
    pub fn likeliest(text: &str, is_listed: impl Fn(Dimension) -> bool) -> Option<Self> {
        let exact = read(text, Spelling::Exact);
        let readings = if exact.is_empty() { read(text, Spelling::AnyCase) } else { exact };
        let usual = readings.iter().find(|unit| is_listed(unit.dimension)).or(readings.first())?;
        Self::with_dimension(text, usual.dimension).ok()
    }

    /// The one reading of `text` with this dimension. `Err` holds how many there are instead.
    pub fn with_dimension(text: &str, wanted: Dimension) -> Result<Self, usize> {
        if wanted.has_temperature() && text.is_empty() {
            return Ok(Self { si: 1.0, dimension: wanted });
        }
        let first = if wanted.has_temperature() { Spelling::Thermal } else { Spelling::Exact };
        for spelling in [first, Spelling::AnyCase] {
            let mut fitting = read(text, spelling);
            fitting.retain(|unit| unit.dimension.is(wanted));
            fitting.dedup_by(|a, b| close(a.si, b.si));
            match fitting[..] {
                [] => {}
                [unit] => return Ok(unit),
                _ => return Err(fitting.len()),
            }
        }
        Err(0)
    }

    fn times(self, other: Self, power: i32) -> Self {
        Self { si: self.si * other.si.powi(power), dimension: self.dimension.times(other.dimension.pow(power as f32)) }
    }
}

/// The same few units are read over and over, so their readings are remembered.
fn read(text: &str, spelling: Spelling) -> Vec<Unit> {
    const MOST_REMEMBERED: usize = 2000;
    thread_local! {
        static READ: RefCell<[BTreeMap<String, Vec<Unit>>; 3]> = RefCell::default();
    }
    let text = text.trim().trim_end_matches('.');
    if text.len() > LONGEST_UNIT {
        return Vec::new();
    }
    READ.with_borrow_mut(|read| {
        let read = &mut read[spelling as usize];
        if let Some(readings) = read.get(text) {
            return readings.clone();
        }
        if read.len() == MOST_REMEMBERED {
            read.clear();
        }
        read.entry(text.into()).or_insert(read_afresh(text, spelling)).clone()
    })
}

fn read_afresh(text: &str, spelling: Spelling) -> Vec<Unit> {
    let tight = text.replace(" / ", "/").replace('^', "");
    let phrase = PHRASES.iter().find(|(phrase, _)| phrase.eq_ignore_ascii_case(&tight));
    let Some(factors) = factors(phrase.map_or(text, |(_, unit)| unit)) else { return Vec::new() };
    let mut readings = vec![Unit::ONE];
    for (word, power) in factors {
        let meanings = meanings(&word, spelling);
        readings = readings.iter().flat_map(|so_far| meanings.iter().map(|&unit| so_far.times(unit, power))).collect();
    }
    // A bare rate such as 1/min counts turns.
    for unit in readings.iter_mut().filter(|unit| unit.dimension.is(Dimension::PER_TIME)) {
        *unit = Unit { si: unit.si * TAU, dimension: Dimension::TURNING };
    }
    readings
}

fn meanings(typed: &str, spelling: Spelling) -> Vec<Unit> {
    if typed.eq_ignore_ascii_case("force") {
        return vec![Unit { si: GRAVITY, dimension: Dimension::of(1, 0, -2, 0) }];
    }
    let equal = |a: &str, b: &str| if spelling == Spelling::AnyCase { a.eq_ignore_ascii_case(b) } else { a == b };
    let singular = typed.strip_suffix(['s', 'S']);
    let matches = |word: &&Word| {
        equal(word.spelling, typed) || word.takes_plural && singular.is_some_and(|stem| equal(word.spelling, stem))
    };
    let thermal = if spelling == Spelling::Thermal { &THERMAL_WORDS[..] } else { &[] };
    WORDS.iter().chain(thermal).filter(matches).map(|word| word.unit).collect()
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '%' | '°' | '"' | '\'' | '\u{E31}'..='\u{E4E}')
}

/// The words of a unit, each with its power.
fn factors(text: &str) -> Option<Vec<(String, i32)>> {
    const THAI: [(&str, &str); 5] =
        [("ต่อ", "/"), ("ตาราง", " sq "), ("ตร.", " sq "), ("ลูกบาศก์", " cu "), ("ลบ.", " cu ")];
    let mut spaced = text.replace("''", "\"");
    if !text.is_ascii() {
        spaced = THAI.iter().fold(spaced, |text, (thai, english)| text.replace(thai, english));
    }
    let mut rest = spaced.strip_prefix('1').filter(|rest| rest.trim_start().starts_with('/')).unwrap_or(&spaced);
    let mut factors: Vec<(String, i32)> = Vec::new();
    let (mut sign, mut prefix_power, mut awaits_word) = (1, 1, false);
    while let Some(next) = rest.chars().next() {
        if is_letter(next) {
            let (word, after) = rest.split_at(rest.find(|c| !is_letter(c)).unwrap_or(rest.len()));
            let (power, after) = exponent(after)?;
            rest = after;
            match word.to_ascii_lowercase().as_str() {
                "per" => (sign, awaits_word) = (-1, true),
                "sq" | "square" => (prefix_power, awaits_word) = (2, true),
                "cu" | "cubic" => (prefix_power, awaits_word) = (3, true),
                "squared" => factors.last_mut()?.1 = factors.last()?.1.checked_mul(2)?,
                _ => {
                    factors.push((word.to_owned(), sign * prefix_power * power));
                    (prefix_power, awaits_word) = (1, false);
                }
            }
            continue;
        }
        match next {
            '/' => (sign, awaits_word) = (-1, true),
            '·' | '*' | '-' if !factors.is_empty() => awaits_word = true,
            '.' if !factors.is_empty() => {}
            // All that follows a slash divides, so brackets there add nothing.
            '(' | ')' if sign < 0 => {}
            ' ' => {}
            _ => return None,
        }
        rest = &rest[next.len_utf8()..];
    }
    (!awaits_word && factors.len() <= MOST_WORDS).then_some(factors)
}

/// The power written right after a word (`2`, `^2`, `-1`), and what follows it.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let bare = text.strip_prefix(['^', '.']).unwrap_or(text);
    let (sign, unsigned) = bare.strip_prefix('-').map_or((1, bare), |rest| (-1, rest));
    match unsigned.chars().next().and_then(|c| c.to_digit(10)) {
        Some(power @ 1..=4) => Some((sign * power as i32, &unsigned[1..])),
        Some(_) => None,
        None => Some((1, text)),
    }
}
