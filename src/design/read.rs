//! Reading a part's typed inputs against its kind's declaration.

use serde_json::{Map, Value as Json};

use super::value::{self, Read, Sources};
use super::{MOST_ROWS, typed_text};
use crate::text::{Text, quote, t};
use crate::units::{Message, say};
use crate::worksheet::expr::Node;
use crate::worksheet::{Datum, Fallback, Fault, Field, Given, Givens, Input, Note, RowForm, Rows, Step, Working};

pub const REQUIRED: Text = t("This is required.", "ต้องระบุค่านี้");
const MOST_WORKED: usize = 40;

#[derive(Default)]
pub struct Reading {
    pub givens: Givens,
    pub warnings: Vec<Note>,
    pub errors: Vec<Note>,
    /// The inputs that are formulas, as steps.
    pub worked: Vec<Step>,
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
            false if form.needs.iter().any(|needed| needed.key == column.key) => Message::from(REQUIRED),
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
    if let [only] = declared.forms {
        return only;
    }
    declared.form_of(&|key| is_filled(cells, key), &|key| cells.contains_key(key))
}

impl Reading {
    pub fn read(&mut self, input: &Input, value: Option<&Json>, sources: Sources) -> Result<(), Fault> {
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
                Err(say!("Enter a value; the usual one is {0}.", "โปรดป้อนค่า ค่าปกติคือ {0}", usual).into())
            }
            _ if typed.is_empty() => Err(REQUIRED.into()),
            _ => self.single(input, typed, sources),
        }
    }

    fn single(&mut self, input: &Input, typed: &str, sources: Sources) -> Result<(), Fault> {
        let Read { given, warning, formula, spelling } = value::read(input, typed, sources)?;
        self.warnings.extend(warning.map(|why| Note::on(input.key, why)));
        self.givens.set(input, Some(given));
        if let Some(spelling) = spelling {
            self.givens.set_spelling(input, spelling);
        }
        let is_worked = |formula: &_| !matches!(formula, Node::Value(_) | Node::Number(_));
        if let Some((formula, value)) =
            formula.filter(|formula| is_worked(formula.node())).zip(self.givens.optional(input))
        {
            let (label, working, result) = (input.label.into(), Working::Formula(formula), Datum::Number(value));
            self.worked.push(Step {
                key: input.key,
                is_output: false,
                is_shown: true,
                heading: None,
                label,
                working,
                result,
            });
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
            let Reading { givens, warnings, errors, worked } = read_row(declared, cells, row, sources);
            let in_row = |step: Step| Step {
                label: say!("{0} {1}, {2}", "{0} {1} {2}", list.label, usize::from(row), step.label),
                ..step
            };
            self.worked.extend(worked.into_iter().take(MOST_WORKED.saturating_sub(self.worked.len())).map(in_row));
            let on_list = |note: Note| {
                let key = note.input.unwrap_or_default();
                let label = declared
                    .columns
                    .iter()
                    .find(|column| column.key == key)
                    .map_or_else(|| Message::of(quote(&key)), |column| column.label.into());
                Note::in_cell(list.key, row, (&key, label), Fault { message: note.message, fixes: note.fixes })
            };
            for (notes, found) in [(&mut self.warnings, warnings), (&mut self.errors, errors)] {
                notes.extend(found.into_iter().take(MOST_NOTES.saturating_sub(notes.len())).map(on_list));
            }
            read.push(givens);
        }
        Ok(Given::Rows(read.into()))
    }
}
