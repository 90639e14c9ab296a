//! An input of the open part, or one cell of a list: reading it and writing it.

use leptos::prelude::*;
use serde_json::Value as Json;

use crate::design::{Address, Solved};
use crate::editing::field_text::{to_store, with_unit};
use crate::editing::lines::value_to_store;
use crate::text::Text;
use crate::units::{DIGITS, Locale, pretty, read_any, say};
use crate::web::screens::workbench::open_part::{OpenPart, use_open_part};
use crate::web::state::use_locale;
use crate::web::ui::gated;
use crate::worksheet::{Datum, Fallback, Field, Input, Note};

#[derive(Clone, Copy)]
pub struct Place {
    pub open: OpenPart,
    pub input: &'static Input,
    /// The list, and the row counted from 0.
    pub cell: Option<(&'static Input, usize)>,
    locale: Locale,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.hook() == other.hook()
    }
}

/// All that a control shows. Most keystrokes change it for one control only.
#[derive(Clone, PartialEq)]
pub struct Reading {
    /// As it stands in the design.
    pub stored: String,
    /// As it was understood.
    pub given: Option<Datum>,
    pub is_invalid: bool,
    pub is_sample: bool,
    /// Which way it acts.
    pub way: Option<Text>,
    /// What an empty field stands for.
    pub placeholder: String,
}

impl Place {
    pub fn of(input: &'static Input) -> Self {
        Self { open: use_open_part(), input, cell: None, locale: use_locale() }
    }

    /// A cell of this list.
    pub fn at(self, row: usize, column: &'static Input) -> Self {
        Self { input: column, cell: Some((self.input, row)), ..self }
    }

    fn address(self) -> Address {
        Address { part: self.open.id(), input: self.input, cell: self.cell }
    }

    pub fn hook(self) -> String {
        self.address().hook()
    }

    /// The id of the element with its help and messages.
    pub fn description_id(self) -> String {
        format!("about-{}", self.cell.map_or(self.input.key, |(list, _)| list.key))
    }

    /// A cell has no label of its own.
    pub fn name(self) -> String {
        match self.cell {
            None => self.locale.show(self.input.label),
            Some((_, row)) => self.locale.show(say!("Row {0}, {1}", "แถว {0} {1}", row + 1, self.input.label)),
        }
    }

    pub fn set(self, value: impl Into<Json>) {
        self.open.edit(|part| self.address().write(part, value.into()));
    }

    /// As `set`, for a keystroke.
    pub fn type_in(self, text: String) {
        self.open.type_in(&self.hook(), |part| self.address().write(part, text.into()));
    }

    /// What typing this here stores.
    pub fn to_store(self, typed: &str) -> String {
        match (self.input.field, self.cell) {
            (Field::Written, _) => value_to_store(typed),
            // A bare reading takes the unit of the one above.
            (Field::Quantity, Some((list, row @ 1..))) => {
                let above = Self { cell: Some((list, row - 1)), ..self }.stored();
                with_unit(typed, read_any(&above, None).map_or("", |(_, measure)| measure.symbol(self.locale.system)))
            }
            _ => to_store(typed, self.input, self.locale.system),
        }
    }

    pub fn stored(self) -> String {
        self.address().typed(&self.open.solved.read().part)
    }

    pub fn reading(self) -> Signal<Reading> {
        let address = self.address();
        gated(move || {
            let solved = self.open.solved.get();
            Reading {
                stored: address.typed(&solved.part),
                given: address.given(&solved),
                is_invalid: solved.sheet.errors.iter().any(|error| self.concerns(error)),
                is_sample: match self.cell {
                    None => solved.part.is_sample(self.input.key, None),
                    Some((list, row)) => solved.part.is_sample(list.key, Some((row, self.input.key))),
                },
                way: self.way(&solved),
                placeholder: self.placeholder(&solved),
            }
        })
    }

    pub fn concerns(self, note: &Note) -> bool {
        let Some((list, row)) = self.cell else { return note.is_on(self.input.key) };
        let is_here = |(at, key): &(u16, String)| usize::from(*at) == row + 1 && key == self.input.key;
        note.is_on(list.key) && note.cell.as_ref().is_some_and(is_here)
    }

    fn way(self, solved: &Solved) -> Option<Text> {
        let way = self.input.way?;
        self.cell.map_or(Some(&solved.givens), |(list, row)| solved.givens.rows(list).get(row)).and_then(way)
    }

    fn placeholder(self, solved: &Solved) -> String {
        let locale = self.locale;
        match self.input.fallback {
            Fallback::Auto => match self.chosen(solved) {
                Some(chosen) => locale.show(say!("auto {0}", "อัตโนมัติ {0}", chosen)),
                None => locale.t("auto", "อัตโนมัติ").into(),
            },
            Fallback::Default(usual) if self.cell.is_some() => usual.into(),
            Fallback::Optional if self.cell.is_none() => locale.t("optional", "ไม่บังคับ").into(),
            _ => String::new(),
        }
    }

    /// What the calculator chose for an input left to auto.
    fn chosen(self, solved: &Solved) -> Option<String> {
        let step =
            solved.sheet.output(self.input.key).filter(|_| !solved.givens.has(self.input) && !self.open.is_hidden())?;
        Some(match step.result.value() {
            Some(value)
                if value.measure.symbol(self.locale.system) == self.input.measure().symbol(self.locale.system) =>
            {
                pretty(value.amount().number(self.locale.system), DIGITS)
            }
            _ => step.result.show(self.locale),
        })
    }
}
