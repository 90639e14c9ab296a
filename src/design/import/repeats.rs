//! A sheet of readings, which may have a column for each repeat, and whose headings name no input.

use super::cells::Line;
use super::heading::{Column, Naming};
use super::vocabulary::{is_mean, words};
use crate::units::{Fractions, normalise, read_number};
use crate::worksheet::{Field, Input, Rows};

const REPEAT_WORDS: [&str; 14] =
    ["ครั้งที่", "ครั้ง", "ซ้ำที่", "ซ้ำ", "trial", "run", "rep", "repeat", "replicate", "reading", "test", "no", "r", "t"];
const SPREAD_WORDS: [&str; 7] = ["sd", "std", "stdev", "deviation", "ส่วนเบี่ยงเบน", "ส่วนเบี่ยงเบนมาตรฐาน", "s d"];

/// The column that takes readings of any dimension, if the list has one.
pub fn reading_of(list: &Rows) -> Option<&'static Input> {
    list.columns.first().copied().filter(|input| matches!(input.field, Field::Quantity))
}

fn without_unit(heading: &str) -> String {
    let plain = normalise(heading).to_lowercase();
    words(plain.split(['(', '[']).next().unwrap_or_default()).collect::<Vec<_>>().join(" ")
}

/// Such as “ครั้งที่ 2”, “Torque 2 (N·m)” or “2”.
fn repeat_number(heading: &str) -> Option<(String, usize)> {
    let bare = without_unit(heading);
    let stem = bare.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem.trim().into(), bare[stem.len()..].parse().ok()?))
}

/// Whether a line is a header that numbers its repeats, 1, 2…, after some word.
pub fn is_header(cells: &[String]) -> bool {
    let numbers: Vec<Option<usize>> = cells.iter().map(|cell| repeat_number(cell).map(|(_, number)| number)).collect();
    numbers.windows(2).any(|pair| pair == [Some(1), Some(2)])
        && cells.iter().any(|cell| cell.is_empty() || cell.contains(char::is_alphabetic))
}

pub fn is_summary(column: &Column) -> bool {
    let bare = without_unit(&column.heading);
    column.input.is_none() && (is_mean(&bare) || words(&bare).any(is_mean) || SPREAD_WORDS.contains(&&*bare))
}

/// `titles` are the lines above the header, where a heading across the repeats may give their unit.
pub fn assign(columns: &mut [Column], lines: &mut [Line], titles: &[Line], list: &Rows) {
    let Some(reading) = reading_of(list) else { return };
    let numbered: Vec<_> = columns.iter().map(|column| repeat_number(&column.heading)).collect();
    let is_repeat = |at: usize| {
        numbered[at].as_ref().is_some_and(|(stem, _)| {
            REPEAT_WORDS.contains(&&**stem) || numbered.iter().flatten().filter(|other| other.0 == *stem).count() > 1
        })
    };
    let repeats: Vec<usize> = (0..columns.len()).filter(|&at| is_repeat(at)).collect();
    let above = |at: usize| titles.last().and_then(|(_, cells)| Column::read(cells.get(at)?, list).unit);
    let title_unit =
        || titles.iter().rev().flat_map(|(_, cells)| cells.iter().rev()).find_map(|cell| Column::read(cell, list).unit);
    let unit = repeats.iter().find_map(|&at| columns[at].unit.clone().or_else(|| above(at))).or_else(title_unit);
    for (at, column) in columns.iter_mut().enumerate() {
        if repeats.contains(&at) {
            (column.input, column.naming, column.unit) =
                (Some(reading), Naming::ByName, column.unit.take().or(unit.clone()));
        } else if is_summary(&Column { input: None, ..column.clone() }) {
            column.choose(None);
        } else if column.unit.is_none() && !repeats.is_empty() {
            column.unit = above(at);
        }
    }
    name_the_rest(columns, lines, list, reading);
    if !repeats.is_empty() {
        fill_down_groups(columns, lines);
    }
}

/// The last column of numbers holds the readings, the first other one the levels, and the first of words the groups.
fn name_the_rest(columns: &mut [Column], lines: &[Line], list: &Rows, reading: &'static Input) {
    let cells = |at: usize| {
        lines
            .iter()
            .filter(|(_, cells)| !cells.iter().any(|cell| is_mean(cell)))
            .filter_map(move |(_, cells)| cells.get(at))
            .filter(|cell| !cell.is_empty())
    };
    let is_numbers = |at: usize| cells(at).all(|cell| read_number(&normalise(cell), Fractions::Any).is_some());
    let is_numbering = |at: usize, column: &Column| {
        column.unit.is_none() && cells(at).zip(1..).all(|(cell, number): (_, usize)| cell.parse() == Ok(number))
    };
    for &input in list.columns {
        let is_taken = columns.iter().any(|column| column.input.is_some_and(|taken| taken.key == input.key));
        let suits = |&at: &usize| {
            columns[at].is_unknown()
                && cells(at).next().is_some()
                && !is_numbering(at, &columns[at])
                && is_numbers(at) == matches!(input.field, Field::Quantity)
        };
        let mut suited = (0..columns.len()).filter(suits);
        let found = if input.key == reading.key { suited.next_back() } else { suited.next() };
        if let Some(at) = found.filter(|_| !is_taken) {
            (columns[at].input, columns[at].naming) = (Some(input), Naming::Loosely);
        }
    }
}

/// A group that spans several rows is written once.
fn fill_down_groups(columns: &[Column], lines: &mut [Line]) {
    let Some(at) =
        columns.iter().position(|column| column.input.is_some_and(|input| matches!(input.field, Field::Words)))
    else {
        return;
    };
    let mut last = String::new();
    for cell in lines.iter_mut().filter_map(|(_, cells)| cells.get_mut(at)).filter(|cell| !is_mean(cell)) {
        if cell.is_empty() { cell.clone_from(&last) } else { last.clone_from(cell) }
    }
}
