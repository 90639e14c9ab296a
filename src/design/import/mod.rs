//! Rows from a spreadsheet, pasted or saved as CSV.

mod heading;
mod numbers;

use serde_json::{Map, Value as Json};

pub use heading::Column;
pub use numbers::DecimalMark;

use super::read::read_row;
use super::{MOST_BYTES, MOST_ROWS, too_large};
use crate::text::{Text, quote, t};
use crate::units::{Measure, Message, System, is_bare_number, say};
use crate::worksheet::{Field, Rows};

pub const NOT_TEXT: Text =
    t("It is not CSV text in UTF-8, UTF-16 or Thai windows-874.", "ไม่ใช่ข้อความ CSV ในรหัส UTF-8, UTF-16 หรือ windows-874");

/// How far down to look for the header.
const MOST_TITLE_LINES: usize = 40;

const TOTALS: [&str; 8] = ["total", "totals", "subtotal", "grand total", "sum", "รวม", "ผลรวม", "รวมทั้งหมด"];

/// A line of the sheet: its number there, and its trimmed cells.
type Line = (usize, Vec<String>);

/// A sheet split into cells, and what each column was taken to be.
#[derive(Clone)]
pub struct Spreadsheet {
    pub columns: Vec<Column>,
    pub lines: Vec<Line>,
    delimiter: u8,
}

/// After a space, the reader takes quotes for part of the cell. A lone one is an inch mark.
fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

fn split(text: &str, delimiter: u8, most: usize) -> Vec<Line> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut lines, mut record) = (Vec::new(), csv::StringRecord::new());
    while lines.len() < most && reader.read_record(&mut record).is_ok_and(|more| more) {
        // The reader's position is before any blank lines that it skipped.
        let line = record.position().map_or(0, |at| {
            at.line() as usize + text.as_bytes()[at.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count()
        });
        let mut cells: Vec<String> = record.iter().map(|cell| unquoted(cell.trim()).replace('\u{A0}', " ")).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        lines.extend((!cells.is_empty()).then_some((line, cells)));
    }
    lines
}

impl Spreadsheet {
    pub fn read(text: &str, list: &Rows) -> Result<Self, Message> {
        if text.len() > MOST_BYTES {
            return Err(too_large());
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let known =
            |cells: &[String]| cells.iter().take(200).filter(|cell| Column::read(cell, list).input.is_some()).count();
        // The line that names the most columns is the header, and decides the delimiter. Earlier wins a tie.
        let mut best = (0, b"\t;".iter().copied().find(|&mark| text.contains(char::from(mark))).unwrap_or(b','), 0);
        for delimiter in [best.1, b'\t', b';', b',', b'|'] {
            for (at, (_, cells)) in split(&text, delimiter, MOST_TITLE_LINES).iter().enumerate() {
                let is_data = cells.iter().any(|cell| is_bare_number(cell));
                if !is_data && known(cells) > best.0 {
                    best = (known(cells), delimiter, at);
                }
            }
        }
        let (named, delimiter, header_at) = best;
        let mut lines = split(&text, delimiter, MOST_ROWS + MOST_TITLE_LINES + 2);
        let has_header = named > 0;
        let mut columns: Vec<Column> = if has_header {
            let header = lines.drain(..=header_at).next_back().unwrap_or_default().1;
            lines.retain(|(_, cells)| *cells != header);
            header.iter().map(|cell| Column::read(cell, list)).collect()
        } else {
            let width = lines.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0).min(list.columns.len() + 10);
            (0..width).map(|at| Column { input: list.columns.get(at).copied(), ..Column::default() }).collect()
        };
        if has_header && lines.first().is_some_and(|(_, cells)| Column::take_units(&mut columns, cells)) {
            lines.remove(0);
        }
        match lines.len() {
            0 => Err(t("There are no rows in it.", "ไม่มีแถวข้อมูล").into()),
            1..=MOST_ROWS => Ok(Self { columns, lines, delimiter }),
            _ => Err(t("It has more rows than the limit of 10 000.", "จำนวนแถวเกินขีดจำกัด 10 000").into()),
        }
    }

    /// The rows as a design holds them. A bare number takes its column's unit, or else that of `assumed`.
    pub fn rows(&self, list: &Rows, mark: Option<DecimalMark>, assumed: Option<System>) -> Result<Vec<Json>, Message> {
        let used = || self.columns.iter().enumerate().filter_map(|(at, column)| Some((at, column, column.input?)));
        if let Some((_, _, twice)) =
            used().find(|(at, _, input)| used().any(|(other, _, same)| other < *at && same.key == input.key))
        {
            return Err(say!("Two columns are both “{0}”.", "มีสองคอลัมน์ที่เป็น “{0}”", twice.label));
        }
        let numeric = || used().filter(|(_, _, input)| matches!(input.field, Field::Number(..)));
        let numbers = self
            .lines
            .iter()
            .flat_map(|(_, cells)| numeric().filter_map(|(at, ..)| Some((at, cells.get(at)?.as_str()))));
        let mark = mark.or_else(|| DecimalMark::of_sheet(numbers, self.delimiter));

        let row = |(line, cells): &Line| {
            let fault = |name: Message, why: Message| say!("Row {0}, {1}: {2}", "แถว {0} {1}: {2}", *line, name, why);
            if cells
                .iter()
                .any(|cell| TOTALS.iter().any(|total| cell.trim_end_matches(':').eq_ignore_ascii_case(total)))
            {
                return Err(say!(
                    "Row {0} looks like a total, which would be counted twice. Remove it.",
                    "แถว {0} ดูเหมือนเป็นแถวผลรวม ซึ่งจะถูกนับซ้ำ โปรดลบออก",
                    *line
                ));
            }
            // An open quote swallows the rest of the sheet into one last cell.
            let is_last = self.lines.last().is_some_and(|last| last.0 == *line);
            let has_swallowed = is_last
                && cells.last().is_some_and(|cell| cell.contains('\n') && cell.contains(char::from(self.delimiter)));
            if cells.len() > self.columns.len() || has_swallowed {
                return Err(say!(
                    "Row {0} does not fit the columns. Look for a decimal comma outside quotes, or a quote left open.",
                    "แถว {0} มีช่องไม่ตรงกับคอลัมน์ อาจมีจุลภาคทศนิยมที่ไม่อยู่ในอัญประกาศ หรืออัญประกาศที่ไม่ได้ปิด",
                    *line
                ));
            }
            let mut row = Map::new();
            for (at, column, input) in used() {
                let Some(cell) = cells.get(at).filter(|cell| !cell.is_empty()) else { continue };
                let typed = match input.field {
                    Field::Number(measure, _) => {
                        column.typed(cell, measure, mark, assumed).map_err(|why| fault(input.label.into(), why))?
                    }
                    _ => cell.clone(),
                };
                row.insert(input.key.into(), typed.into());
            }
            let no_sources = |_: &str, _: &str| Err(t("A formula cannot be imported.", "นำเข้าสูตรไม่ได้").into());
            match read_row(list, &row, 1, &no_sources).errors.into_iter().next() {
                None => Ok(Json::Object(row)),
                Some(error) => {
                    let input = list.columns.iter().find(|input| error.is_on(input.key)).unwrap_or(&list.columns[0]);
                    let is_there = used().any(|(_, _, found)| found.key == input.key);
                    Err(fault(
                        input.label.into(),
                        if is_there {
                            error.message
                        } else {
                            say!("there is no column {0}.", "ไม่มีคอลัมน์ {0}", quote(input.key))
                        },
                    ))
                }
            }
        };
        self.lines.iter().map(row).collect()
    }
}

impl Column {
    fn typed(
        &self,
        cell: &str,
        measure: Measure,
        mark: Option<DecimalMark>,
        assumed: Option<System>,
    ) -> Result<String, Message> {
        let cell = numbers::with_decimal_point(cell, mark)?;
        match self.unit_for(measure, assumed) {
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

    pub fn unit_for(&self, measure: Measure, assumed: Option<System>) -> Option<&str> {
        self.unit.as_deref().or(assumed.map(|system| measure.symbol(system)))
    }
}
