//! A sheet's lines as a design's rows, with what the user should know of how they were taken.

use serde_json::{Map, Value as Json};

use super::cells::Line;
use super::heading::Column;
use super::numbers::{DecimalMark, with_decimal_point};
use super::repeats;
use super::sheet::Spreadsheet;
use super::totals::{self, Entry, Finding};
use crate::design::MOST_ROWS;
use crate::design::read::{REQUIRED, read_row};
use crate::design::value::Sources;
use crate::text::{quote, t};
use crate::units::{Measure, Message, System, Unit, between_colons, is_bare_number, normalise, read_quantity, say};
use crate::worksheet::{Field, Input, Rows};

const MOST_ROWS_NAMED: usize = 10;

#[derive(Clone, Copy, Default)]
pub struct Options {
    /// `None` leaves it to the sheet.
    pub mark: Option<DecimalMark>,
    /// Whose units a bare number takes, where its column has none.
    pub assumed: Option<System>,
    pub skips_incomplete: bool,
}

#[derive(Clone, PartialEq)]
pub struct Imported {
    pub rows: Vec<Json>,
    pub remarks: Vec<Message>,
}

#[derive(Clone, PartialEq)]
pub struct Refusal {
    pub why: Message,
    /// A row lacks a cell, so skipping such rows would get past this.
    pub is_incomplete: bool,
}

impl From<Message> for Refusal {
    fn from(why: Message) -> Self {
        Self { why, is_incomplete: false }
    }
}

impl Spreadsheet {
    pub fn rows(&self, list: &Rows, options: Options) -> Result<Imported, Refusal> {
        self.check_columns(list)?;
        let numbers = self.lines.iter().flat_map(|(_, cells)| {
            self.columns
                .iter()
                .zip(cells)
                .enumerate()
                .filter(|(_, (column, _))| column.is_numeric())
                .map(|(at, (_, cell))| (at, &**cell))
        });
        let options =
            Options { mark: options.mark.or_else(|| DecimalMark::of_sheet(numbers, self.delimiter)), ..options };
        let mut remarks = self.left_out(list)?;

        let entries: Vec<Entry> = self.lines.iter().map(|(_, cells)| self.entry(cells, options)).collect();
        let findings = totals::find(&entries, &self.columns.iter().map(Column::is_numeric).collect::<Vec<_>>());
        let (mut rows, mut skipped) = (Vec::new(), Vec::new());
        for (line, finding) in self.lines.iter().zip(&findings) {
            match finding {
                Finding::Total | Finding::Mean => {}
                Finding::WrongTotal => {
                    let why = say!(
                        "Row {0} looks like a total, but is not the sum of the rows above it. Mend it, or remove it.",
                        "แถว {0} ดูเหมือนเป็นแถวผลรวม แต่ไม่เท่ากับผลรวมของแถวข้างบน โปรดแก้ไขหรือลบออก",
                        line.0
                    );
                    return Err(why.into());
                }
                Finding::Data | Finding::Suspect => {
                    for repeat in self.repeats(line, list) {
                        match self.row(line, repeat, list, options) {
                            Err(refusal) if refusal.is_incomplete && options.skips_incomplete => skipped.push(line.0),
                            row => rows.push(row?),
                        }
                    }
                    if rows.len() > MOST_ROWS {
                        return Err(Message::from(t(
                            "It has more rows than the limit of 10 000.",
                            "มีจำนวนแถวเกินขีดจำกัด 10 000",
                        ))
                        .into());
                    }
                }
            }
        }
        let found = |sought: Finding| {
            numbered(
                self.lines.iter().zip(&findings).filter(|(_, finding)| **finding == sought).map(|(line, _)| line.0),
            )
        };
        remarks.extend(found(Finding::Total).map(|rows| {
            say!("Left out as a total of the rows above: row {0}.", "ไม่นำเข้าแถว {0} เพราะเป็นผลรวมของแถวข้างบน", rows)
        }));
        remarks.extend(
            found(Finding::Mean)
                .map(|rows| say!("Left out as a mean: row {0}.", "ไม่นำเข้าแถว {0} เพราะเป็นค่าเฉลี่ย", rows)),
        );
        remarks.extend(found(Finding::Suspect).map(|rows| {
            say!(
                "Kept, though equal to the sum of the rows above: row {0}. Remove it if it is a total.",
                "นำเข้าแถว {0} แม้จะเท่ากับผลรวมของแถวข้างบน หากเป็นแถวผลรวมโปรดลบออก",
                rows
            )
        }));
        remarks.extend(
            numbered(skipped.into_iter())
                .map(|rows| say!("Skipped as incomplete: row {0}.", "ข้ามแถว {0} เพราะข้อมูลไม่ครบ", rows)),
        );
        if rows.is_empty() {
            return Err(Message::from(t("No row of it is left to take.", "ไม่เหลือแถวให้นำเข้า")).into());
        }
        Ok(Imported { rows, remarks })
    }

    fn used(&self) -> impl Iterator<Item = (usize, &Column, &'static Input)> {
        self.columns.iter().enumerate().filter_map(|(at, column)| Some((at, column, column.input?)))
    }

    fn check_columns(&self, list: &Rows) -> Result<(), Message> {
        let is_repeat = |(at, _, input): &(usize, _, &Input)| {
            repeats::reading_of(list).is_none_or(|reading| reading.key != input.key)
                && self.used().any(|(other, _, same)| other < *at && same.key == input.key)
        };
        match self.used().find(is_repeat) {
            Some((_, _, twice)) => Err(say!("Two columns are both “{0}”.", "มีสองคอลัมน์ที่เป็น “{0}”", twice.label)),
            None if self.used().next().is_some() => Ok(()),
            None => Err(t(
                "None of its headings is known. Say what each column is.",
                "ไม่รู้จักหัวคอลัมน์ใดเลย โปรดระบุว่าแต่ละคอลัมน์คืออะไร",
            )
            .into()),
        }
    }

    /// A word on each column of numbers that is left out. One that holds sizes must be settled first.
    fn left_out(&self, list: &Rows) -> Result<Vec<Message>, Message> {
        let is_free = |measure: Measure| {
            list.columns
                .iter()
                .any(|input| input.measure() == measure && self.used().all(|(_, _, used)| used.key != input.key))
        };
        let summaries = self.columns.iter().filter(|column| !column.is_unknown() && repeats::is_summary(column));
        let left_out = |column: &Column| {
            say!(
                "The column {0} is left out, and worked again.",
                "ไม่นำเข้าคอลัมน์ {0} แต่จะคำนวณให้ใหม่",
                quote(&column.heading)
            )
        };
        let mut remarks: Vec<Message> = summaries.map(left_out).collect();
        for (at, column) in self.columns.iter().enumerate().filter(|(_, column)| column.is_unknown()) {
            let cells: Vec<&String> =
                self.lines.iter().filter_map(|(_, cells)| cells.get(at)).filter(|cell| !cell.is_empty()).collect();
            let is_size = |cell: &&String| read_quantity(cell, Measure::Length).is_ok();
            let has_numbers = cells.iter().any(|cell| is_bare_number(cell));
            let is_numbering =
                cells.len() > 2 && cells.iter().zip(1..).all(|(cell, number): (_, usize)| cell.parse() == Ok(number));
            if is_free(Measure::Length)
                && (has_numbers && column.has_unit_of(Measure::Length)
                    || !cells.is_empty() && cells.iter().all(is_size))
            {
                return Err(say!(
                    "The column {0} holds sizes. Say which they are, or that it is left out.",
                    "คอลัมน์ {0} เป็นขนาด โปรดระบุว่าเป็นขนาดอะไร หรือเลือกไม่นำเข้า",
                    quote(&column.heading)
                ));
            }
            if has_numbers && !is_numbering {
                let name = quote(&column.heading);
                remarks.push(if is_free(Measure::Count) {
                    say!(
                        "The numbers under {0} are left out, and each row counts once. Are they counts?",
                        "ไม่นำเข้าตัวเลขในคอลัมน์ {0} และนับแถวละหนึ่งชิ้น คอลัมน์นี้เป็นจำนวนชิ้นหรือไม่",
                        name
                    )
                } else {
                    say!("The numbers under {0} are left out.", "ไม่นำเข้าตัวเลขในคอลัมน์ {0}", name)
                });
            }
        }
        Ok(remarks)
    }

    fn entry<'a>(&self, cells: &'a [String], options: Options) -> Entry<'a> {
        let mut entry = Entry { labels: Vec::new(), numbers: vec![None; self.columns.len()] };
        for ((column, cell), number) in
            self.columns.iter().zip(cells).zip(&mut entry.numbers).filter(|((_, cell), _)| !cell.is_empty())
        {
            let measure = column.input.filter(|_| column.is_numeric()).map_or(Measure::Number, Input::measure);
            let options = Options { assumed: options.assumed.or(Some(System::Metric)), ..options };
            *number = column
                .typed(cell, measure, options)
                .and_then(|typed| read_quantity(&typed, measure))
                .ok()
                .map(|quantity| quantity.si);
            if number.is_none() || column.input.is_some() && !column.is_numeric() {
                entry.labels.push(cell);
            }
        }
        entry
    }

    /// The columns of a line that each make a row; `None` for the one row of an ordinary sheet.
    fn repeats(&self, (_, cells): &Line, list: &Rows) -> Vec<Option<usize>> {
        let is_reading = |input: &Input| repeats::reading_of(list).is_some_and(|reading| reading.key == input.key);
        let filled = self
            .used()
            .filter(|(at, _, input)| is_reading(input) && cells.get(*at).is_some_and(|cell| !cell.is_empty()));
        let repeats: Vec<_> = filled.map(|(at, ..)| Some(at)).collect();
        if repeats.is_empty() { vec![None] } else { repeats }
    }

    fn row(&self, (line, cells): &Line, repeat: Option<usize>, list: &Rows, options: Options) -> Result<Json, Refusal> {
        let fault =
            |input: &Input, why: Message| say!("Row {0}, {1}: {2}", "แถว {0} {1}: {2}", *line, input.label, why);
        // An open quote swallows the rest of the sheet into one last cell.
        let is_last = self.lines.last().is_some_and(|last| last.0 == *line);
        let has_swallowed = is_last
            && cells.last().is_some_and(|cell| cell.contains('\n') && cell.contains(char::from(self.delimiter)));
        if cells.len() > self.columns.len() || has_swallowed {
            let why = say!(
                "Row {0} does not fit the columns. Look for a decimal comma outside quotes, or a quote left open.",
                "แถว {0} มีช่องไม่ตรงกับคอลัมน์ อาจมีจุลภาคทศนิยมที่ไม่อยู่ในอัญประกาศ หรืออัญประกาศที่ไม่ได้ปิด",
                *line
            );
            return Err(why.into());
        }
        let mut row = Map::new();
        let is_other_repeat =
            |at: usize, input: &Input| repeat.is_some_and(|repeat| at != repeat && input.key == list.columns[0].key);
        for (at, column, input) in self.used().filter(|(at, _, input)| !is_other_repeat(*at, input)) {
            let Some(cell) = cells.get(at).filter(|cell| !cell.is_empty()) else { continue };
            let typed = match input.field {
                Field::Number(measure, _) => column.typed(cell, measure, options).map_err(|why| fault(input, why))?,
                Field::Quantity => column.with_any_unit(cell, options).map_err(|why| fault(input, why))?,
                _ => cell.clone(),
            };
            row.insert(input.key.into(), typed.into());
        }
        let no_sources = |_: &str, _: &str| Err(t("A formula cannot be imported.", "นำเข้าสูตรไม่ได้").into());
        let Some(error) =
            read_row(list, &row, 1, Sources { own_id: "", look_up: &no_sources }).errors.into_iter().next()
        else {
            return Ok(row.into());
        };
        let input = list.columns.iter().find(|input| error.is_on(input.key)).unwrap_or(&list.columns[0]);
        Err(if self.used().any(|(_, _, found)| found.key == input.key) {
            Refusal { is_incomplete: error.message == REQUIRED.into(), why: fault(input, error.message) }
        } else {
            fault(input, say!("there is no column {0}.", "ไม่มีคอลัมน์ {0}", quote(input.key))).into()
        })
    }
}

fn numbered(lines: impl Iterator<Item = usize>) -> Option<Message> {
    let all: Vec<String> = lines.map(|line| line.to_string()).collect();
    match all.len() {
        0 => None,
        1..=MOST_ROWS_NAMED => Some(Message::of(all.join(", "))),
        count => Some(say!(
            "{0} and {1} more",
            "{0} และอีก {1} แถว",
            all[..MOST_ROWS_NAMED].join(", "),
            count - MOST_ROWS_NAMED
        )),
    }
}

impl Column {
    fn with_any_unit(&self, cell: &str, options: Options) -> Result<String, Message> {
        let cell = with_decimal_point(cell, options.mark)?;
        Ok(self
            .unit
            .as_ref()
            .filter(|_| is_bare_number(&cell))
            .map_or_else(|| cell.clone(), |unit| format!("{cell} {unit}")))
    }

    fn typed(&self, cell: &str, measure: Measure, options: Options) -> Result<String, Message> {
        let cell = with_decimal_point(cell, options.mark)?;
        // In 1:30, the column's unit says what the 1 is.
        let is_short_clock =
            between_colons(&normalise(&cell)).is_some_and(|(fields, unit)| fields.len() == 2 && unit.is_empty());
        let starts_a_clock = |unit: &str| {
            Unit::with_dimension(unit, Measure::Time.dimension()).is_ok_and(|unit| [60.0, 3600.0].contains(&unit.si))
        };
        match self.unit_for(measure, options.assumed) {
            Some(unit) if is_short_clock && self.own_unit(measure).is_some_and(starts_a_clock) => {
                Ok(format!("{cell} {unit}"))
            }
            _ if !is_bare_number(&cell) || measure.symbol(System::Metric).is_empty() => Ok(cell),
            Some(unit) => Ok(format!("{cell} {unit}")),
            None => Err(say!(
                "{0} has no unit. Put one in the header, such as “({1})”.",
                "{0} ไม่มีหน่วย โปรดใส่หน่วยที่หัวคอลัมน์ เช่น “({1})”",
                quote(&cell),
                measure.symbol(System::Metric)
            )),
        }
    }
}
