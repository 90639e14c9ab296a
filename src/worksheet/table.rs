//! A table of results, as plain data.

use crate::units::{Amount, Locale, Measure, Message, Slot, say};

#[derive(Clone, PartialEq)]
pub struct Table {
    pub title: Message,
    pub header: Vec<Message>,
    pub rows: Vec<TableRow>,
}

#[derive(Clone, PartialEq)]
pub struct TableRow {
    pub cells: Vec<Cell>,
    /// It sums up those above it.
    pub is_summary: bool,
}

#[derive(Clone, PartialEq)]
pub enum Cell {
    /// Its unit is in the header.
    Number(Amount),
    Words(Message),
    Empty,
}

impl Table {
    /// A column's heading, with its unit.
    pub fn heading(label: impl Into<Message>, measure: Measure) -> Message {
        if measure.symbol(Locale::default().system).is_empty() {
            label.into()
        } else {
            say!("{0} ({1})", label.into(), Slot::Symbol(measure))
        }
    }
}

impl TableRow {
    pub fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), is_summary: false }
    }

    pub fn summary(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { is_summary: true, ..Self::of(cells) }
    }
}

impl Cell {
    pub fn show(&self, locale: Locale) -> String {
        match self {
            Self::Number(amount) => locale.show(Message::of(Slot::Bare(*amount))),
            Self::Words(words) => words.show(locale),
            Self::Empty => String::new(),
        }
    }
}
