//! Finding a sheet's delimiter, its header and what its columns are.

use super::cells::{Line, split};
use super::heading::{Column, Naming};
use super::repeats;
use crate::design::{MOST_BYTES, MOST_ROWS, too_large};
use crate::text::t;
use crate::units::{Fractions, Message, is_bare_number, normalise, read_number};
use crate::worksheet::Rows;

/// How far down to look for the header.
const MOST_TITLE_LINES: usize = 40;
const MOST_COLUMNS: usize = 200;

/// A sheet split into cells, and what each column was taken to be.
#[derive(Clone)]
pub struct Spreadsheet {
    pub columns: Vec<Column>,
    pub(super) lines: Vec<Line>,
    pub(super) delimiter: u8,
}

fn has_quantity(cells: &[String]) -> bool {
    cells.iter().any(|cell| read_number(&normalise(cell), Fractions::Any).is_some())
}

impl Spreadsheet {
    pub fn read(text: &str, list: &Rows) -> Result<Self, Message> {
        if text.len() > MOST_BYTES {
            return Err(too_large());
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (delimiter, header_at) = find_header(&text, list);
        let mut lines = split(&text, delimiter, MOST_ROWS + MOST_TITLE_LINES + 2);
        let mut titles: Vec<Line> = Vec::new();
        let mut columns: Vec<Column> = if let Some(at) = header_at {
            titles = lines.drain(..=at).collect();
            let header = titles.pop().unwrap_or_default().1;
            lines.retain(|(_, cells)| *cells != header);
            let read = |(at, cell): (usize, &String)| {
                if at < MOST_COLUMNS { Column::read(cell, list) } else { Column::default() }
            };
            header.iter().enumerate().map(read).collect()
        } else {
            let width = lines.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0).min(list.columns.len() + 10);
            (0..width).map(|at| Column { input: list.columns.get(at).copied(), ..Column::default() }).collect()
        };
        if header_at.is_some() && lines.first().is_some_and(|(_, cells)| Column::take_units(&mut columns, cells)) {
            lines.remove(0);
        }
        if header_at.is_some() {
            let named = columns.len().min(MOST_COLUMNS);
            Column::settle(&mut columns[..named]);
            repeats::assign(&mut columns[..named], &mut lines, &titles, list);
            leave_out_misfits(&mut columns[..named], &lines, list);
        }
        match lines.len() {
            0 => Err(t("There are no rows in it.", "ไม่มีแถวข้อมูล").into()),
            1..=MOST_ROWS => Ok(Self { columns, lines, delimiter }),
            _ => Err(t("It has more rows than the limit of 10 000.", "จำนวนแถวเกินขีดจำกัด 10 000").into()),
        }
    }
}

/// The delimiter, and which line is the header: the one that names the most columns, or failing that the
/// last line of words before the numbers. Earlier wins a tie.
fn find_header(text: &str, list: &Rows) -> (u8, Option<usize>) {
    let usual = b"\t;".iter().copied().find(|&mark| text.contains(char::from(mark))).unwrap_or(b',');
    if repeats::reading_of(list).is_some()
        && let Some(at) = split(text, usual, 3).iter().position(|(_, cells)| repeats::is_header(cells))
    {
        return (usual, Some(at));
    }
    let (mut best, mut most) = ((usual, None), 0);
    for delimiter in [usual, b'\t', b';', b',', b'|'] {
        for (at, (_, cells)) in split(text, delimiter, MOST_TITLE_LINES).iter().enumerate() {
            if cells.iter().any(|cell| is_bare_number(cell)) {
                continue;
            }
            // A row of data may well hold a word of a heading, and a title too.
            let may_be_loose = cells.len() > 1 && !has_quantity(cells);
            let score = |cell: &String| match Column::read(cell, list).naming {
                Naming::ByName => 4,
                Naming::ByAlias if may_be_loose || cells.len() == 1 => 3,
                Naming::Loosely if may_be_loose => 1,
                _ => 0,
            };
            let score: usize = cells.iter().take(MOST_COLUMNS).map(score).sum();
            if score > most {
                (best, most) = ((delimiter, Some(at)), score);
            }
        }
    }
    let first_data = || split(text, usual, MOST_TITLE_LINES).iter().position(|(_, cells)| has_quantity(cells));
    (best.0, best.1.or_else(|| first_data()?.checked_sub(1)))
}

/// A list of plates may give their weights too, but no row takes both.
fn leave_out_misfits(columns: &mut [Column], lines: &[Line], list: &Rows) {
    for at in (0..columns.len()).rev() {
        let Some((_, cells)) = lines.iter().find(|(_, cells)| cells.get(at).is_some_and(|cell| !cell.is_empty()))
        else {
            continue;
        };
        let filled: Vec<&str> = columns
            .iter()
            .zip(cells)
            .filter(|(_, cell)| !cell.is_empty())
            .filter_map(|(column, _)| Some(column.input?.key))
            .collect();
        let is_filled = |key: &str| filled.contains(&key);
        let form = list.form_of(&is_filled, &is_filled);
        if columns[at].naming > Naming::ByName && columns[at].input.is_some_and(|input| !form.takes(input.key)) {
            (columns[at].input, columns[at].naming) = (None, Naming::Not);
        }
    }
}
