//! Formulas between parts: `=belt.output_torque / 2 + 5 N·m`.

use super::speed_slips::Factors;
use crate::text::{Text, quote, t};
use crate::units::{Dimension, Doubt, Fractions, Measure, Message, Unit, normalise, read_number, say};

pub const BARE_ANGLE: Text = t(
    "A number with no unit counts as radians here. For degrees, write ° or deg.",
    "ตัวเลขที่ไม่มีหน่วยจะนับเป็นเรเดียน หากเป็นองศาให้ใส่ ° หรือ deg",
);
const MOST_LEVELS: usize = 64;
const LONGEST_UNIT: usize = 32;

#[derive(Clone, Copy)]
pub struct Term {
    pub si: f64,
    pub dimension: Dimension,
}

pub type Resolver<'a> = &'a dyn Fn(&str, &str) -> Result<Term, Message>;

/// Whether a formula could name a part by this id.
pub fn is_valid_id(id: &str) -> bool {
    !id.is_empty() && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
}

pub fn is_formula(typed: &str) -> bool {
    typed.trim_start().starts_with(['=', '＝'])
}

fn body(typed: &str) -> String {
    normalise(typed).trim_start_matches('=').to_owned()
}

/// The part and key of a formula that is one name and nothing more.
pub fn sole_name(typed: &str) -> Option<(String, String)> {
    let body = body(typed);
    let (part, key, rest) = name(body.trim())?;
    (is_formula(typed) && rest.is_empty()).then(|| (part.into(), key.into()))
}

/// The part and key of every name in it.
pub fn names(typed: &str) -> Vec<(String, String)> {
    let body = body(typed);
    tokens(&body, Pound::Mass)
        .filter_map(
            |(_, token)| if let Token::Name(part, key) = token { Some((part.into(), key.into())) } else { None },
        )
        .collect()
}

pub fn rename(typed: &str, old: &str, new: &str) -> String {
    let body = body(typed);
    let (mut renamed, mut copied) = ("=".to_owned(), 0);
    for (at, _) in tokens(&body, Pound::Mass).filter(|(_, token)| matches!(token, Token::Name(part, _) if *part == old))
    {
        renamed.extend([&body[copied..at], new]);
        copied = at + old.len();
    }
    if copied == 0 { typed.into() } else { renamed + &body[copied..] }
}

/// The formula's value, and a warning if a number in it could be read two ways.
/// A pound is a mass, unless only a force gives the dimension that is `wanted`.
pub fn evaluate(typed: &str, wanted: Dimension, resolve: Resolver) -> Result<(Term, Option<Message>), Message> {
    let body = body(typed);
    let fits = |outcome: &Result<(Term, _), _>| outcome.as_ref().is_ok_and(|(term, _)| term.dimension.fits(wanted));
    let as_mass = evaluate_with(&body, Pound::Mass, resolve);
    if fits(&as_mass) {
        as_mass
    } else {
        Some(evaluate_with(&body, Pound::Force, resolve)).filter(fits).unwrap_or(as_mass)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pound {
    Mass,
    Force,
}

fn evaluate_with(body: &str, pound: Pound, resolve: Resolver) -> Result<(Term, Option<Message>), Message> {
    let mut rest = tokens(body, pound).map(|(_, token)| token);
    let mut parser = Parser { next: rest.next(), rest: &mut rest, resolve, warning: None };
    let (term, _) = parser.sum(0)?;
    if parser.next.is_some() {
        return Err(parser.unexpected());
    }
    Ok((term, parser.warning))
}

#[derive(Clone, Copy)]
enum Token<'a> {
    Name(&'a str, &'a str),
    Number { value: f64, unit: Unit, doubt: Option<Doubt>, is_hertz: bool },
    Sign(char),
    Unknown(&'a str),
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || ('\u{E31}'..='\u{E4E}').contains(&c)
}

fn split_word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()))
}

fn name(text: &str) -> Option<(&str, &str, &str)> {
    let (part, rest) = split_word(text);
    let (key, rest) = split_word(rest.strip_prefix('.')?);
    (is_valid_id(part) && key.starts_with(|c: char| c.is_ascii_alphabetic())).then_some((part, key, rest))
}

/// Each token, with where it starts.
fn tokens(body: &str, pound: Pound) -> impl Iterator<Item = (usize, Token<'_>)> {
    let (mut rest, mut after_slash) = (body, false);
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let at = body.len() - rest.len();
        let (token, after) = token(rest, after_slash, pound)?;
        (rest, after_slash) = (after, matches!(token, Token::Sign('/')));
        Some((at, token))
    })
}

fn token(text: &str, after_slash: bool, pound: Pound) -> Option<(Token<'_>, &str)> {
    let first = text.chars().next()?;
    let after_first = &text[first.len_utf8()..];
    let sign = match first {
        '+' | '-' | '*' | '/' | '(' | ')' => Some(first),
        '×' | '·' => Some('*'),
        '÷' => Some('/'),
        _ => None,
    };
    let known = sign.map(|sign| (Token::Sign(sign), after_first));
    let known = known.or_else(|| name(text).map(|(part, key, rest)| (Token::Name(part, key), rest)));
    // Nothing after an unknown token is read.
    Some(known.or_else(|| quantity(text, after_slash, pound)).unwrap_or((Token::Unknown(text), "")))
}

/// A number with its unit. `1/2 in` is half an inch; with no unit, or after a `/`, it is a division.
fn quantity(text: &str, after_slash: bool, pound: Pound) -> Option<(Token<'_>, &str)> {
    let fraction =
        read_number(text, Fractions::WithoutHyphen).filter(|number| !after_slash && unit(number.rest, pound).is_some());
    let number = fraction.or_else(|| read_number(text, Fractions::Never))?;
    let (unit, rest) = unit(number.rest, pound).unwrap_or((Unit::ONE, number.rest));
    let is_hertz = number.rest[..number.rest.len() - rest.len()].trim().eq_ignore_ascii_case("hz");
    Some((Token::Number { value: number.value, unit, doubt: number.doubt, is_hertz }, rest))
}

/// The longest unit at the start of `text` that takes in no operator and no part's name.
fn unit(text: &str, pound: Pound) -> Option<(Unit, &str)> {
    let text = text.trim_start();
    // A bare rate, as in 1450/min or 1450 1/min.
    if let Some((word, rest)) =
        text.strip_prefix('1').unwrap_or(text).strip_prefix('/').filter(|after| name(after).is_none()).map(split_word)
    {
        return Some((Unit::with_dimension(&format!("/{word}"), Dimension::TURNING).ok()?, rest));
    }
    let mut ends = Vec::new();
    let mut before = ' ';
    for (at, c) in text.char_indices().take(LONGEST_UNIT) {
        let (from_here, after) = (&text[at..], &text[at + c.len_utf8()..]);
        let letter_follows = after.starts_with(char::is_alphabetic);
        let belongs = match c {
            '/' | '-' | '*' | '·' | ' ' => at > 0 && letter_follows && is_word(before) || c == '/' && before == '°',
            '.' | '^' => at > 0,
            '%' | '°' | '"' | '\'' => true,
            _ => {
                is_word(c)
                    && (at == 0 && !c.is_ascii_digit() || at > 0 && (is_word(before) || name(from_here).is_none()))
            }
        };
        if !belongs {
            break;
        }
        if !after.starts_with(is_word) {
            ends.push(at + c.len_utf8());
        }
        before = c;
    }
    let whole_name_ends = |end: usize| !(text[end..].starts_with('.') && text[end + 1..].starts_with(is_word));
    ends.into_iter()
        .rev()
        .filter(|&end| whole_name_ends(end))
        .find_map(|end| Some((sole_reading(&text[..end], pound)?, &text[end..])))
}

/// The likeliest reading, unless letter case leaves it open, as between milli and mega.
fn sole_reading(text: &str, pound: Pound) -> Option<Unit> {
    let readings = Unit::readings(text);
    let usual = readings.first()?.dimension;
    let is_weight = |unit: &&Unit| unit.dimension.over(usual).is(Measure::Acceleration.dimension());
    let as_force = readings.iter().find(is_weight).filter(|_| pound == Pound::Force);
    Unit::with_dimension(text, as_force.map_or(usual, |unit| unit.dimension)).ok()
}

struct Parser<'a, 'b> {
    next: Option<Token<'a>>,
    rest: &'b mut dyn Iterator<Item = Token<'a>>,
    resolve: Resolver<'b>,
    warning: Option<Message>,
}

impl Parser<'_, '_> {
    fn take(&mut self, signs: &str) -> Option<char> {
        let Some(Token::Sign(sign)) = self.next else { return None };
        signs.contains(sign).then(|| {
            self.next = self.rest.next();
            sign
        })
    }

    /// With its factors, if it is a single product.
    fn sum(&mut self, level: usize) -> Result<(Term, Factors), Message> {
        let (mut total, mut factors) = self.product(level)?;
        let mut is_single = true;
        while let Some(sign) = self.take("+-") {
            let (term, more) = self.product(level)?;
            if !term.dimension.fits(total.dimension) {
                let [left, right] = [total, term].map(|side| Measure::name_of(side.dimension));
                return Err(say!("The formula adds {0} and {1}.", "สูตรนี้นำ{0}มาบวกลบกับ{1}", left, right));
            }
            if term.dimension.fits(Dimension::NONE) && !term.dimension.is(total.dimension) {
                self.warning = Some(BARE_ANGLE.into());
            }
            self.warn(factors.slip(total.dimension).or_else(|| more.slip(term.dimension)));
            (factors, is_single) = (Factors::of_value(total.dimension), false);
            total.si += if sign == '+' { term.si } else { -term.si };
        }
        if is_single && level == 0 {
            self.warn(factors.slip(total.dimension));
        }
        Ok((total, factors))
    }

    fn product(&mut self, level: usize) -> Result<(Term, Factors), Message> {
        let (mut total, mut factors) = self.signed(level)?;
        while let Some(sign) = self.take("*/") {
            let (Term { si, dimension }, more) = self.signed(level)?;
            (total, factors) = match sign {
                '*' => (Term { si: total.si * si, dimension: total.dimension.times(dimension) }, factors.times(more)),
                _ if si == 0.0 => return Err(t("The formula divides by zero.", "สูตรนี้หารด้วยศูนย์").into()),
                _ => (Term { si: total.si / si, dimension: total.dimension.over(dimension) }, factors.over(more)),
            };
        }
        Ok((total, factors))
    }

    fn signed(&mut self, level: usize) -> Result<(Term, Factors), Message> {
        let mut sign = 1.0;
        while let Some(taken) = self.take("+-") {
            sign = if taken == '-' { -sign } else { sign };
        }
        self.operand(level).map(|(term, factors)| (Term { si: sign * term.si, ..term }, factors))
    }

    fn operand(&mut self, level: usize) -> Result<(Term, Factors), Message> {
        if self.take("(").is_some() {
            if level == MOST_LEVELS {
                return Err(t("The formula has more than 64 levels of brackets.", "สูตรมีวงเล็บซ้อนกันเกิน 64 ชั้น").into());
            }
            let inner = self.sum(level + 1)?;
            return self.take(")").map(|_| inner).ok_or_else(|| self.unexpected());
        }
        let operand = match self.next {
            Some(Token::Name(part, key)) => {
                (self.resolve)(part, key).map(|term| (term, Factors::of_value(term.dimension)))?
            }
            Some(Token::Number { value, unit, doubt, is_hertz }) => {
                self.warn(doubt.and_then(|doubt| doubt.warning(value, unit)));
                let term = Term { si: value * unit.si, dimension: unit.dimension };
                (term, Factors::of_typed(term.si, term.dimension, is_hertz))
            }
            _ => return Err(self.unexpected()),
        };
        self.next = self.rest.next();
        Ok(operand)
    }

    /// The first warning stands.
    fn warn(&mut self, warning: Option<Message>) {
        self.warning = self.warning.take().or(warning);
    }

    fn unexpected(&self) -> Message {
        match self.next {
            None => t("The formula is unfinished.", "สูตรยังไม่จบ").into(),
            Some(Token::Sign(sign)) => say!("The formula has a stray {0}.", "สูตรมี {0} อยู่ผิดที่", quote(&sign.to_string())),
            Some(Token::Unknown(text)) => say!(
                "The formula cannot be read from {0}. Use part.key, numbers with units, + − * / and brackets.",
                "อ่านสูตรไม่ได้ตั้งแต่ {0} ใช้ได้เฉพาะ part.key ตัวเลขพร้อมหน่วย + − * / และวงเล็บ",
                quote(text)
            ),
            Some(_) => t("The formula lacks an operator between two values.", "สูตรขาดเครื่องหมายระหว่างค่าสองค่า").into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Locale;

    /// Every name is 10 N.
    fn value(typed: &str) -> Result<f64, String> {
        let force = |_: &str, _: &str| Ok(Term { si: 10.0, dimension: Measure::Force.dimension() });
        evaluate(typed, Dimension::NONE, &force).map(|(term, _)| term.si).map_err(|why| why.show(Locale::default()))
    }

    #[test]
    fn units_bind_to_their_number_and_leave_operators_alone() {
        for (typed, expected) in [
            ("=-a.f - 4.8 N", -14.8),
            ("= (a.f + 2 N*3) / 2 / 4", 2.0),
            ("=a.f/2/4", 1.25),
            ("=a.f-1N-2N", 7.0),
            ("=2 N/mm * 3 mm", 6.0),
            ("=20 N/m.f", 2.0),
            ("=2 * m.f", 20.0),
            ("=2 N.m / 4 m", 0.5),
            ("=1/2 in + 1 1/2 in", 0.0508),
            ("=1 kW / 60 rpm", 159.154_943),
            ("=50 % × 1st.f", 5.0),
            ("＝๒ มม. * 3", 0.006),
            ("=2 m/s2 * 1 kg", 2.0),
            ("=30/min + 30 1/min", std::f64::consts::TAU),
        ] {
            let got = value(typed).unwrap_or_else(|why| panic!("{typed}: {why}"));
            assert!((got / expected - 1.0).abs() < 1e-8, "{typed} gave {got}");
        }
    }

    #[test]
    fn a_pound_is_a_force_only_where_a_mass_will_not_do() {
        let si = |typed, measure: Measure| evaluate(typed, measure.dimension(), &|_, _| unreachable!()).unwrap().0.si;
        assert!((si("=100 ft-lb/2 ft", Measure::Force) - 222.411).abs() < 1e-3);
        assert!((si("=10 lb/ft2 * 3 ft2", Measure::Mass) - 13.608).abs() < 1e-3);
    }

    #[test]
    fn a_books_conversion_of_a_speed_is_warned_of() {
        let speed = |_: &str, _: &str| Ok(Term { si: 10.0, dimension: Dimension::TURNING });
        let warns = |typed| evaluate(typed, Dimension::NONE, &speed).unwrap().1.is_some();
        let slips = [
            "=3.14*200 mm*m.n",
            "=1 kW/(2*3.1416*m.n/60)",
            "=9550*2 kW/m.n",
            "=(m.n/60)*1 m",
            "=120*50 Hz/4",
            "=1 m/s + 6.283*m.n*1 m",
        ];
        for typed in slips {
            assert!(warns(typed), "{typed}");
        }
        for typed in
            ["=m.n/60", "=m.n/m.n*60", "=1 kW/m.n", "=3.1416*200 mm", "=60 rpm*100 mm", "=2*50 Hz/4", "=m.n*60 s"]
        {
            assert!(!warns(typed), "{typed}");
        }
    }

    #[test]
    fn faults_are_named() {
        let nested = |levels| format!("={}1{}", "(".repeat(levels), ")".repeat(levels));
        assert_eq!(value(&nested(64)), Ok(1.0));
        for (typed, why) in [
            ("=a.f + 1 mm", "adds a force and a length"),
            ("=a.f / 0", "divides by zero"),
            ("=(a.f", "unfinished"),
            ("=", "unfinished"),
            ("=a.f)", "stray “)”"),
            ("=2 a.f", "lacks an operator"),
            ("=2 mw", "cannot be read from “mw”"),
            ("=motor", "cannot be read from “motor”"),
            (&nested(65), "64 levels"),
        ] {
            assert!(value(typed).is_err_and(|message| message.contains(why)), "{typed}: {:?}", value(typed));
        }
    }

    #[test]
    fn renaming_touches_whole_names_only() {
        assert_eq!(rename("=m.x + m_2.m * 2 m / m.y", "m", "motor"), "=motor.x + m_2.m * 2 m / motor.y");
    }
}
