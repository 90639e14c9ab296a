//! What the symbols of one part stand for, and which of them the reader has met.

use std::collections::{BTreeMap, BTreeSet};

use super::draft::Draft;
use super::model::Entry;
use super::prose::{Inline, Prose};
use crate::design::Solved;
use crate::formula;
use crate::report::math::{Style, subscripted, unit_of_operand};
use crate::text::Text;
use crate::units::{Measure, Message, say};
use crate::worksheet::expr::Value;
use crate::worksheet::{Field, Kind, Working};

/// A symbol, and its row.
type Key = (&'static str, u16);

enum Meaning {
    Given(Message),
    /// The result of a step.
    Found(Message),
    /// With where it is from.
    Linked(String, Prose),
}

pub struct Glossary {
    meanings: BTreeMap<Key, Meaning>,
    columns: BTreeMap<&'static str, Text>,
    /// Those whose values have been printed.
    met: BTreeSet<Key>,
}

fn key(value: Value) -> Key {
    (value.symbol, value.row)
}

impl Glossary {
    pub fn of(solved: &Solved, kind: &'static Kind, draft: &Draft) -> Self {
        let (mut meanings, mut columns) = (BTreeMap::new(), BTreeMap::new());
        for (id, name) in solved.part.formulas().flat_map(|(_, typed)| formula::names(typed)) {
            let value = draft.solution.part(&id).and_then(|source| source.datum(&name)?.value());
            if let Some(value) = value.filter(|_| id != solved.part.id) {
                let linked = formula::linked(&id, &name, value);
                meanings.entry(key(linked)).or_insert_with(|| {
                    Meaning::Linked(draft.name_in(&id, &name).unwrap_or_default(), draft.place_of(&id))
                });
            }
        }
        for step in &solved.sheet.steps {
            let meaning = match step.working {
                Working::Typed(_) => Meaning::Given(step.label.clone()),
                Working::Lookup(_) => Meaning::Found(say!("{0}, from a table", "{0} จากตาราง", step.label.clone())),
                _ => Meaning::Found(step.label.clone()),
            };
            meanings.extend(step.result.value().map(|value| (key(value), meaning)));
        }
        for input in kind.inputs() {
            if let Field::Rows(declared) = input.field {
                columns.extend(declared.columns.iter().map(|column| (column.symbol, column.label)));
            } else if let Some(value) = solved.givens.optional(input) {
                meanings.insert(key(value), Meaning::Given(input.label.into()));
            }
        }
        Self { meanings, columns, met: BTreeSet::new() }
    }

    pub fn meet(&mut self, value: Value) {
        self.met.insert(key(value));
    }

    /// Text of the calculator's, with its symbols set as symbols.
    pub fn prose(&self, text: &str) -> Prose {
        Prose::with_symbols(text, &|name| self.meanings.keys().any(|(symbol, _)| *symbol == name))
    }

    /// A line under “where”, if the reader needs one. `is_new` tells whether the formula itself is printed.
    pub fn explain(&mut self, value: Value, is_new: bool, style: Style, draft: &mut Draft) -> Option<Entry> {
        let locale = draft.locale;
        let column = self.columns.get(value.symbol).filter(|_| value.row > 0);
        let (symbol, name) = match (self.meanings.get(&key(value)), column) {
            _ if value.symbol.is_empty() => return None,
            (Some(Meaning::Given(_)), _) if draft.is_short() && self.met.contains(&key(value)) => return None,
            (Some(Meaning::Given(name)), _) if self.met.contains(&key(value)) => {
                (Prose::of_symbol(value), name.show(locale))
            }
            (None, Some(name)) => {
                let (base, below) = subscripted(Value { row: 0, ..value });
                let any_row = Prose::default().with(Inline::Symbol(base.into(), below + "i"));
                (any_row, format!("{}{}", locale.text(*name), locale.t(", in row i", " ของแถวที่ i")))
            }
            (meaning, _) => {
                let valued = |name: &str| Prose::of(name).words(" = ").words(&value.amount().show(locale.system));
                let with_value = match meaning {
                    Some(Meaning::Found(name) | Meaning::Given(name)) => valued(&name.show(locale)),
                    Some(Meaning::Linked(name, place)) => {
                        valued(name).words(locale.t(" (from ", " (จาก")).then(place.clone()).words(")")
                    }
                    None => valued(locale.text(value.measure.name())),
                };
                return self.met.insert(key(value)).then(|| Entry::Meaning(Prose::of_symbol(value), with_value));
            }
        };
        let name = match unit_of_operand(value.measure, locale.system) {
            "" if value.measure == Measure::Share && style == Style::Textbook => {
                name + locale.t(" (as a fraction)", " (เป็นทศนิยม)")
            }
            "" => name,
            unit => format!("{name} ({unit})"),
        };
        (is_new && draft.explained.insert((value.symbol, name.clone())))
            .then(|| Entry::Meaning(symbol, Prose::of(&name)))
    }
}
