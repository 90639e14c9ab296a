//! Reading a part's typed inputs against its kind's declaration.

use serde_json::{Map, Value as Json};

use super::formula::{self, Term};
use super::{MOST_ROWS, typed_text};
use crate::text::{Language, Text, quote, t};
use crate::units::{Measure, Message, close, exceeds, likeness, normalise, read_quantity, say};
use crate::worksheet::{
    Choice, Datum, Fallback, Field, Given, Givens, Input, Note, Noted, Range, RowForm, Rows, Sound,
};

/// Sizes in SI beyond which nothing is a machine, and arithmetic would overflow.
const SANE: std::ops::RangeInclusive<f64> = 1e-18..=1e15;
const MOST_COUNT: f64 = 1e9;
pub const REQUIRED: Text = t("This is required.", "ต้องระบุค่านี้");

/// Looks up `part.key` for a formula.
pub type Sources<'a> = &'a dyn Fn(&str, &str) -> Result<Datum, Message>;

/// The `Sources` of inputs that belong to no design.
pub fn no_sources(_part: &str, _key: &str) -> Result<Datum, Message> {
    Err(t("There are no parts to take from.", "ยังไม่มีชิ้นส่วนให้รับค่า").into())
}

#[derive(Default)]
pub struct Reading {
    pub givens: Givens,
    pub warnings: Vec<Note>,
    pub errors: Vec<Note>,
}

pub fn read_inputs(declared: &[&'static Input], typed: &Map<String, Json>, row: u16, sources: Sources) -> Reading {
    let mut reading = Reading { givens: Givens::for_row(row), ..Reading::default() };
    for key in typed.keys().filter(|key| declared.iter().all(|input| input.key != *key)) {
        reading.errors.push(Note::on(key, say!("There is no input called {0}.", "ไม่มีช่องข้อมูลชื่อ {0}", quote(key))));
    }
    // Choices come first, since they decide which other inputs apply.
    for conditional in [false, true] {
        for input in declared.iter().filter(|input| input.only_for.is_some() == conditional) {
            if reading.givens.applies(input) {
                let value = typed.get(input.key).filter(|value| !value.is_null());
                if let Err(why) = reading.read(input, value, sources) {
                    reading.errors.push(Note::on(input.key, why));
                }
            }
        }
    }
    reading
}

/// Reads a row's cells, which must together make one of the list's forms.
pub fn read_row(declared: &Rows, cells: &Map<String, Json>, row: u16, sources: Sources) -> Reading {
    let mut reading = read_inputs(declared.columns, cells, row, sources);
    let form = form_of(declared, cells);
    for column in declared.columns {
        let fault = match is_filled(cells, column.key) {
            false if form.needs.iter().any(|needed| needed.key == column.key) => REQUIRED.into(),
            true if !form.takes(column.key) => {
                say!("This does not belong in a row of the kind “{0}”.", "ค่านี้ใช้กับแถวชนิด “{0}” ไม่ได้", form.label)
            }
            _ => continue,
        };
        reading.errors.push(Note::on(column.key, fault));
    }
    reading
}

fn is_filled(cells: &Map<String, Json>, key: &str) -> bool {
    cells.get(key).is_some_and(|cell| !typed_text(cell).trim().is_empty())
}

pub fn form_of(declared: &Rows, cells: &Map<String, Json>) -> &'static RowForm {
    declared.form_of(&|key| is_filled(cells, key), &|key| cells.contains_key(key))
}

impl Reading {
    fn read(&mut self, input: &Input, value: Option<&Json>, sources: Sources) -> Result<(), Message> {
        let typed = match (value, input.field, input.fallback) {
            (Some(Json::Array(rows)), Field::Rows(declared), _) => {
                let rows = self.rows(input, declared, rows, sources)?;
                self.givens.set(input, Some(rows));
                return Ok(());
            }
            (Some(Json::Array(_) | Json::Object(_)), ..) if !matches!(input.field, Field::Rows(_)) => {
                return Err(t("This takes a single value.", "ช่องนี้รับค่าเดียว").into());
            }
            (Some(value), ..) => typed_text(value),
            (None, _, Fallback::Default(typed)) => typed.into(),
            (None, ..) => "".into(),
        };
        let typed = typed.trim();
        let is_auto = typed.eq_ignore_ascii_case("auto") || typed == "อัตโนมัติ";
        match input.fallback {
            _ if is_auto && input.may_be_auto() => Ok(()),
            Fallback::Auto | Fallback::Optional if typed.is_empty() => Ok(()),
            // A spreadsheet's empty cell is one left out; an emptied field is one being retyped.
            Fallback::Default(usual) if typed.is_empty() && self.givens.row > 0 => self.single(input, usual, sources),
            Fallback::Default(usual) if typed.is_empty() => {
                Err(say!("Enter a value; the usual one is {0}.", "โปรดป้อนค่า ค่าปกติคือ {0}", usual))
            }
            _ if typed.is_empty() => Err(REQUIRED.into()),
            _ => self.single(input, typed, sources),
        }
    }

    fn single(&mut self, input: &Input, typed: &str, sources: Sources) -> Result<(), Message> {
        let plain = normalise(typed);
        let is_listed =
            || matches!(input.field, Field::Choice(options) if options().iter().any(|option| option.key == plain));
        let noted =
            input.notation.filter(|_| !formula::is_formula(typed) && !is_listed()).and_then(|read| read(&plain));
        let spelling = noted.is_some().then_some(plain);
        let Noted { mut given, mut warning } = noted.map_or_else(|| in_plain_form(input, typed, sources), Ok)?;
        if let (Given::Number(si), Field::Number(measure, range)) = (&mut given, input.field) {
            *si = in_range(*si, measure, range)?;
            warning = warning.or_else(|| tiny_share(*si, measure)).or_else(|| unsound(*si, measure, input.sound?));
        }
        self.warnings.extend(warning.map(|why| Note::on(input.key, why)));
        self.givens.set(input, Some(given));
        if let Some(spelling) = spelling {
            self.givens.set_spelling(input, spelling);
        }
        Ok(())
    }

    fn rows(&mut self, list: &Input, declared: &Rows, rows: &[Json], sources: Sources) -> Result<Given, Message> {
        const MOST_NOTES: usize = 20;
        if rows.len() > MOST_ROWS {
            return Err(say!(
                "The list has {0} rows; the limit is 10 000.",
                "รายการมี {0} แถว เกินขีดจำกัด 10 000",
                rows.len()
            ));
        }
        if rows.is_empty() && list.fallback == Fallback::Required {
            return Err(t("Add at least one row.", "โปรดเพิ่มอย่างน้อยหนึ่งแถว").into());
        }
        let mut read = Vec::with_capacity(rows.len());
        for (row, cells) in (1..).zip(rows) {
            let cells = cells
                .as_object()
                .ok_or_else(|| say!("Row {0} is not a JSON object.", "แถว {0} ไม่ใช่อ็อบเจกต์ JSON", usize::from(row)))?;
            let Reading { givens, warnings, errors } = read_row(declared, cells, row, sources);
            let on_list = |note: Note| {
                let key = note.input.unwrap_or_default();
                let label = declared
                    .columns
                    .iter()
                    .find(|column| column.key == key)
                    .map_or_else(|| Message::of(quote(&key)), |column| column.label.into());
                Note::in_cell(list.key, row, (&key, label), note.message)
            };
            for (notes, found) in [(&mut self.warnings, warnings), (&mut self.errors, errors)] {
                notes.extend(found.into_iter().take(MOST_NOTES.saturating_sub(notes.len())).map(on_list));
            }
            read.push(givens);
        }
        Ok(Given::Rows(read.into()))
    }
}

fn in_plain_form(input: &Input, typed: &str, sources: Sources) -> Result<Noted, Message> {
    match input.field {
        Field::Number(measure, _) => {
            number(typed, measure, sources).map(|(si, warning)| Noted { given: si.into(), warning })
        }
        Field::Choice(options) => choice(&word(typed, sources)?, &options()).map(Noted::sure),
        Field::Flag => flag(typed).map(|flag| Noted::sure(Given::Flag(flag))),
        Field::Words => Ok(Noted::sure(Given::Words(typed.into()))),
        Field::Rows(_) => Err(t("This takes a list of rows.", "ช่องนี้รับรายการเป็นแถว").into()),
    }
}

fn number(typed: &str, measure: Measure, sources: Sources) -> Result<(f64, Option<Message>), Message> {
    if !formula::is_formula(typed) {
        return read_quantity(typed, measure).map(|quantity| (quantity.si, quantity.warning));
    }
    let resolve = |part: &str, key: &str| match sources(part, key)? {
        Datum::Number(value) => Ok(Term { si: value.si, dimension: value.measure.dimension() }),
        Datum::Word { .. } => Err(say!("{0}.{1} is not a number.", "{0}.{1} ไม่ใช่ตัวเลข", part, key)),
    };
    let (term, warning) = formula::evaluate(typed, measure.dimension(), &resolve)?;
    if !term.dimension.fits(measure.dimension()) {
        let found = Measure::name_of(term.dimension);
        return Err(say!(
            "The formula gives {0}, but this takes {1}.",
            "สูตรให้ค่าเป็น{0} แต่ช่องนี้รับ{1}",
            found,
            measure.name()
        ));
    }
    // Right for v / r, but out by 2π for a count over a time, and the formula cannot say which it is.
    let lacks_angle = match measure {
        _ if term.dimension.is(measure.dimension()) => None,
        Measure::Angle => Some(formula::BARE_ANGLE.into()),
        Measure::Speed => Some(say!(
            "The formula counts radians, which makes {0}. If it counts turns, multiply it by 1 rev.",
            "สูตรนี้นับเป็นเรเดียน จึงได้ {0} หากต้องการนับเป็นรอบ ให้คูณด้วย 1 rev",
            measure.of(term.si)
        )),
        _ => None,
    };
    Ok((term.si, warning.or(lacks_angle.filter(|_| term.si != 0.0))))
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
fn tiny_share(si: f64, measure: Measure) -> Option<Message> {
    (measure == Measure::Share && si > 0.0 && si <= 0.01).then(|| {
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
    match formula::sole_name(typed).map(|(part, key)| sources(&part, &key)).transpose()? {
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
