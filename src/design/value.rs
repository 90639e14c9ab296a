//! Reading the text of one input or cell.

use std::sync::Arc;

use crate::formula::{self, Scope, Worked};
use crate::text::{Language, quote, t};
use crate::units::{Dimension, Measure, Message, close, exceeds, likeness, normalise, read_any, read_quantity, say};
use crate::worksheet::expr::{Expr, Value};
use crate::worksheet::{Choice, Datum, Fault, Field, Given, Input, Link, Noted, Range, Sound, Written};

/// Sizes in SI beyond which nothing is a machine, and arithmetic would overflow.
const SANE: std::ops::RangeInclusive<f64> = 1e-18..=1e15;
const MOST_COUNT: f64 = 1e9;

/// Where formulas find `part.key`.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    /// Of the part that is being read.
    pub own_id: &'a str,
    pub look_up: &'a dyn Fn(&str, &str) -> Result<Datum, Message>,
}

impl Sources<'_> {
    /// For inputs that belong to no design.
    pub const NONE: Sources<'static> = Sources {
        own_id: "",
        look_up: &|_, _| Err(t("There are no parts to take from.", "ยังไม่มีชิ้นส่วนให้รับค่า").into()),
    };

    fn value(self, part: &str, key: &str) -> Result<Value, Message> {
        let datum = (self.look_up)(part, key)?;
        let value = datum.value().ok_or_else(|| say!("{0}.{1} is not a number.", "{0}.{1} ไม่ใช่ตัวเลข", part, key))?;
        Ok(if part == self.own_id { value } else { formula::linked(part, key, value) })
    }

    pub fn work(self, typed: &str, wanted: Option<Dimension>) -> Result<Worked, Fault> {
        formula::evaluate(typed, Scope { links: &|part, key| self.value(part, key), lines: None, wanted })
    }
}

pub struct Read {
    pub given: Given,
    pub warning: Option<Message>,
    /// Its formula, where that can be printed as a step.
    pub formula: Option<Expr>,
    /// The text, where it is in the input's own notation.
    pub spelling: Option<String>,
}

impl From<Noted> for Read {
    fn from(Noted { given, warning }: Noted) -> Self {
        Self { given, warning, formula: None, spelling: None }
    }
}

pub fn read(input: &Input, typed: &str, sources: Sources) -> Result<Read, Fault> {
    let mut read = in_notation(input, typed).map_or_else(|| in_plain_form(input, typed, sources), Ok)?;
    if let (Given::Number(si), Field::Number(measure, range)) = (&mut read.given, input.field) {
        *si = in_range(*si, measure, range)?;
        read.warning = read.warning.or_else(|| tiny_share(*si, input)).or_else(|| unsound(*si, measure, input.sound?));
    }
    Ok(read)
}

fn in_notation(input: &Input, typed: &str) -> Option<Read> {
    let (notation, plain) = (input.notation.filter(|_| !formula::is_formula(typed))?, normalise(typed));
    let is_listed = matches!(input.field, Field::Choice(options) if options().iter().any(|option| option.key == plain));
    let noted = notation(&plain).filter(|_| !is_listed)?;
    Some(Read { spelling: Some(plain), ..noted.into() })
}

fn in_plain_form(input: &Input, typed: &str, sources: Sources) -> Result<Read, Fault> {
    let given = match input.field {
        Field::Number(measure, _) => return number(typed, measure, sources),
        Field::Quantity => return quantity(typed, sources),
        Field::Written => written(typed, sources),
        Field::Choice(options) => choice(&word(typed, sources)?, &options())?.into(),
        Field::Flag => Given::Flag(flag(typed)?),
        Field::Words => Given::Words(typed.into()),
        Field::Rows(_) => return Err(t("This takes a list of rows.", "ช่องนี้รับรายการเป็นแถว").into()),
    };
    Ok(Noted::sure(given).into())
}

fn quantity(typed: &str, sources: Sources) -> Result<Read, Fault> {
    let (si, measure, warning) = if formula::is_formula(typed) {
        let Worked { si, dimension, warning, .. } = sources.work(typed, None)?;
        (si, Measure::usual(dimension, si)?, warning)
    } else {
        read_any(typed, None).map(|(quantity, measure)| (quantity.si, measure, quantity.warning))?
    };
    Ok(Noted { given: Given::Quantity(measure.of(in_range(si, measure, Range::Any)?)), warning }.into())
}

fn written(typed: &str, sources: Sources) -> Given {
    let is_read = formula::is_formula(typed) && typed.chars().nth(formula::LONGEST_TYPESET).is_none();
    let names: std::collections::BTreeSet<_> =
        if is_read { formula::names(typed).into_iter().collect() } else { [].into() };
    let link = |(part, key): (String, String)| Link {
        value: (part != sources.own_id).then(|| sources.value(&part, &key)),
        part,
        key,
    };
    Given::Written(Arc::new(Written { text: typed.into(), links: names.into_iter().map(link).collect() }))
}

fn number(typed: &str, measure: Measure, sources: Sources) -> Result<Read, Fault> {
    if !formula::is_formula(typed) {
        let quantity = read_quantity(typed, measure)?;
        return Ok(Noted { given: quantity.si.into(), warning: quantity.warning }.into());
    }
    let term = sources.work(typed, Some(measure.dimension()))?;
    let is_bare_si = measure.dimension().has_temperature() && term.dimension.is(Dimension::NONE);
    if !term.dimension.fits(measure.dimension()) && !is_bare_si {
        let found = Measure::name_of(term.dimension);
        return Err(say!(
            "The formula gives {0}, but this takes {1}.",
            "สูตรให้ค่าเป็น{0} แต่ช่องนี้รับ{1}",
            found,
            measure.name()
        )
        .into());
    }
    // Right for v / r, but out by 2π for a count over a time, and the formula cannot say which it is.
    let lacks_angle = match measure {
        _ if term.dimension.is(measure.dimension()) => None,
        Measure::Angle => Some(formula::BARE_ANGLE.into()),
        Measure::Speed => Some(say!(
            "The formula counts radians, which makes {0}. If it counts turns, put it in from_turns( ).",
            "สูตรนี้นับเป็นเรเดียน จึงได้ {0} หากต้องการนับเป็นรอบ ให้ใส่ไว้ใน from_turns( )",
            measure.of(term.si)
        )),
        _ => None,
    };
    let formula = term.expr.filter(|_| lacks_angle.is_none() && !is_bare_si);
    let warning = term.warning.or(lacks_angle.filter(|_| term.si != 0.0));
    Ok(Read { given: term.si.into(), warning, formula, spelling: None })
}

fn in_range(si: f64, measure: Measure, range: Range) -> Result<f64, Message> {
    let most = if measure == Measure::Count { MOST_COUNT } else { *SANE.end() };
    Err(match range {
        _ if si.is_nan() || si.abs() > most => t("This is too large.", "ค่านี้มากเกินไป").into(),
        Range::Positive | Range::UpToOne if si <= 0.0 => t("This must be above zero.", "ต้องมากกว่าศูนย์").into(),
        Range::NotNegative | Range::Below(_) if si < 0.0 => t("This cannot be negative.", "ต้องไม่ติดลบ").into(),
        _ if si != 0.0 && si.abs() < *SANE.start() => t("This is too small.", "ค่านี้น้อยเกินไป").into(),
        Range::UpToOne if exceeds(si, 1.0) => say!("This can be at most {0}.", "ต้องไม่เกิน {0}", measure.of(1.0)),
        Range::Below(limit) if !exceeds(limit, si) => {
            say!("This must be under {0}.", "ต้องน้อยกว่า {0}", measure.of(limit))
        }
        _ if measure != Measure::Count => return Ok(si + 0.0),
        _ if close(si, si.round()) => return Ok(si.round()),
        _ => t("This must be a whole number.", "ต้องเป็นจำนวนเต็ม").into(),
    })
}

/// Beside a % sign, 0.95 is 0.95 %, which is seldom what was meant.
fn tiny_share(si: f64, input: &Input) -> Option<Message> {
    let (measure, is_usual) = (input.measure(), input.sound.is_some_and(|sound| sound.least <= si));
    (measure == Measure::Share && si > 0.0 && si <= 0.01 && !is_usual).then(|| {
        say!("This is {0}. Did you mean {1}?", "ค่านี้คือ {0} ต้องการ {1} ใช่หรือไม่", measure.of(si), measure.of(si * 100.0))
    })
}

fn unsound(si: f64, measure: Measure, Sound { least, most, why }: Sound) -> Option<Message> {
    if exceeds(least, si) {
        Some(say!("This is under {0}. {1}", "ค่านี้ต่ำกว่า {0} {1}", measure.of(least), why))
    } else {
        exceeds(si, most).then(|| say!("This is over {0}. {1}", "ค่านี้เกิน {0} {1}", measure.of(most), why))
    }
}

/// The text of a choice, which a formula may take from another part.
fn word(typed: &str, sources: Sources) -> Result<String, Message> {
    match formula::sole_name(typed).map(|(part, key)| (sources.look_up)(&part, &key)).transpose()? {
        Some(Datum::Word { key, .. }) => Ok(key),
        _ => Ok(normalise(typed)),
    }
}

fn choice(typed: &str, options: &[Choice]) -> Result<&'static str, Message> {
    const MOST_LISTED: usize = 30;
    let keys = options.iter().map(|option| option.key);
    let squeezed = |name: &str| likeness(name).to_lowercase().replace([' ', '_', '-', ','], "");
    let by_name = || {
        let sought = squeezed(typed);
        let names =
            |option: &Choice| [option.key, option.label.get(Language::English), option.label.get(Language::Thai)];
        options.iter().find(|option| names(option).into_iter().any(|name| squeezed(name) == sought))
    };
    keys.clone().find(|key| key.eq_ignore_ascii_case(typed)).or_else(|| Some(by_name()?.key)).ok_or_else(|| {
        let listed: Vec<_> = keys.take(MOST_LISTED).chain((options.len() > MOST_LISTED).then_some("…")).collect();
        say!("{0} is not one of: {1}.", "{0} ไม่อยู่ในตัวเลือก: {1}", quote(typed), listed.join(", "))
    })
}

fn flag(typed: &str) -> Result<bool, Message> {
    match normalise(typed).to_ascii_lowercase().as_str() {
        "true" | "yes" | "1" | "ใช่" => Ok(true),
        "false" | "no" | "0" | "ไม่" | "ไม่ใช่" => Ok(false),
        _ => Err(say!("{0} is neither true nor false.", "{0} ไม่ใช่ทั้ง true และ false", quote(typed))),
    }
}
