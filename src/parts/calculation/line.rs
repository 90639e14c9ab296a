//! Working out one line: its value, the unit that it is shown in, and its limits.

use super::inputs::{AT_LEAST, AT_MOST, UNIT, VALUE};
use crate::formula::{self, LONGEST_TYPESET, Scope, Worked};
use crate::parts::prelude::*;
use crate::text::quote;
use crate::units::{Dimension, Measure, System, Unit, normalise, own_measure, read_any};
use crate::worksheet::{Fault, Fix, Written};

/// Looks up a line by its name. `None` if there is none.
pub type Lines<'a> = &'a dyn Fn(&str) -> Option<Result<Value, Message>>;
/// With the cell that it is in.
pub type CellFault = (&'static Input, Fault);

pub struct WorkedLine {
    pub value: Value,
    /// `None` for a given.
    pub formula: Option<Expr>,
    pub warning: Option<Message>,
}

pub fn work(row: &Givens, symbol: &'static str, lines: Lines) -> Result<WorkedLine, CellFault> {
    let unit = normalise(row.words(&UNIT));
    let shown = (!unit.is_empty()).then(|| own_measure(&unit, None)).transpose().map_err(|why| (&UNIT, why.into()))?;
    let written =
        row.written(&VALUE).ok_or_else(|| (&VALUE, t("Give this line a value.", "โปรดใส่ค่าของบรรทัดนี้").into()))?;
    let mut line = cell(written, shown.map(Measure::dimension), lines).map_err(|fault| (&VALUE, fault))?;
    line.value.symbol = symbol;
    if !unit.is_empty() {
        line.value.measure = shown_in(&unit, line.value.measure.dimension()).map_err(|why| (&UNIT, why.into()))?;
    }
    Ok(line)
}

/// One of the line's limits, if it has it, in the line's own unit.
pub fn limit(row: &Givens, input: &'static Input, of: Value, lines: Lines) -> Result<Option<WorkedLine>, CellFault> {
    let Some(written) = row.written(input) else { return Ok(None) };
    let wanted = of.measure.dimension();
    let limit = cell(written, Some(wanted), lines).map_err(|fault| (input, fault))?;
    let found = limit.value.measure.dimension();
    let is_angle = |dimension: Dimension| dimension.is(Dimension::ANGLE) || dimension.is(Dimension::TURNING);
    if !found.fits(wanted) || is_angle(found) != is_angle(wanted) {
        let why = say!(
            "The limit is {0}, but the line is {1}.",
            "เกณฑ์เป็น{0} แต่บรรทัดนี้เป็น{1}",
            Measure::name_of(found),
            Measure::name_of(wanted)
        );
        return Err((input, why.into()));
    }
    Ok(Some(WorkedLine { value: of.measure.constant(limit.value.si), ..limit }))
}

pub const LIMITS: [&Input; 2] = [&AT_LEAST, &AT_MOST];

fn cell(written: &Written, wanted: Option<Dimension>, lines: Lines) -> Result<WorkedLine, Fault> {
    let typed = &written.text;
    if typed.chars().nth(LONGEST_TYPESET).is_some() {
        return Err(t("A line has at most 10 000 characters.", "หนึ่งบรรทัดยาวได้ไม่เกิน 10 000 อักขระ").into());
    }
    let links = |part: &str, key: &str| {
        let found = written.links.binary_search_by(|link| (&*link.part, &*link.key).cmp(&(part, key)));
        let in_other_part = found.ok().and_then(|at| written.links[at].value.clone());
        in_other_part
            .or_else(|| lines(key))
            .unwrap_or_else(|| Err(say!("No line is called {0}.", "ไม่มีบรรทัดชื่อ {0}", quote(key))))
    };
    let scope = Scope { links: &links, lines: Some(lines), wanted };
    let line = if formula::is_formula(typed) {
        let Worked { si, dimension, expr, warning } = formula::evaluate(typed, scope)?;
        if dimension.whole_power(1.0).is_none() {
            return Err(OVERFLOW.into());
        }
        WorkedLine { value: Measure::usual(dimension, si)?.constant(si), formula: expr, warning }
    } else {
        let (quantity, measure) = read_any(typed, wanted).map_err(|why| lacks_sign(typed, why))?;
        WorkedLine { value: measure.constant(quantity.si), formula: None, warning: quantity.warning }
    };
    if line.value.is_showable() { Ok(line) } else { Err(OVERFLOW.into()) }
}

const OVERFLOW: Text = t("The result is too large to work with.", "ผลลัพธ์มีค่ามากเกินกว่าจะคำนวณได้");

fn lacks_sign(typed: &str, why: Message) -> Fault {
    if !formula::looks_like_one(typed) {
        return why.into();
    }
    let fix = Fix { label: say!("={0}", crate::text::shorten(typed, 40)), typed: format!("={typed}") };
    Fault {
        message: t("A formula starts with =.", "สูตรต้องขึ้นต้นด้วย =").into(), fixes: vec![fix]
    }
}

fn shown_in(unit: &str, dimension: Dimension) -> Result<Measure, Message> {
    let measure = own_measure(unit, Some(dimension))?;
    let (its, scale) = (measure.dimension(), measure.scale(System::Metric));
    if dimension.is(Dimension::PER_TIME) && its.is(Dimension::TURNING) {
        // Only a unit that names no turn can show a frequency as it is.
        let si = match unit.trim_start_matches('1') {
            _ if unit.starts_with("rad") => scale,
            rate if rate.starts_with('/') || rate.ends_with("-1") => scale / std::f64::consts::TAU,
            _ => {
                return Err(t(
                    "This is a frequency. To make it a speed, put it in from_turns( ) or from_omega( ).",
                    "ค่านี้เป็นความถี่ หากต้องการเป็นความเร็วรอบ ให้ใส่ไว้ใน from_turns( ) หรือ from_omega( )",
                )
                .into());
            }
        };
        return Ok(Measure::own(unit, Unit { si, dimension })?);
    }
    if its.is(dimension) {
        return Ok(measure);
    }
    Err(say!(
        "{0} measures {1}, but the line is {2}.",
        "{0} เป็นหน่วยของ{1} แต่บรรทัดนี้เป็น{2}",
        quote(unit),
        measure.name(),
        Measure::name_of(dimension)
    ))
}
