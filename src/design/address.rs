//! Where one value stands in a design: an input of a part, or a cell of one of its lists.

use serde_json::Value as Json;

use super::{Design, Part, Solved, typed_text};
use crate::parts::calculation;
use crate::units::{Message, say};
use crate::worksheet::{Datum, Field, Input};

#[derive(Clone)]
pub struct Address {
    pub part: String,
    pub input: &'static Input,
    /// The list, and the row counted from 0.
    pub cell: Option<(&'static Input, usize)>,
}

impl Address {
    /// The one with this hook, if the design has it.
    pub fn find(design: &Design, hook: &str) -> Option<Self> {
        let names: Vec<&str> = hook.split('.').collect();
        let part = design.part(names[0])?;
        let input = part.calculator()?.input(names.get(1)?)?;
        let (input, cell) = match (input.field, &names[2..]) {
            (Field::Rows(list), [row, column]) => {
                let row = row.parse::<usize>().ok()?.checked_sub(1)?;
                part.inputs.get(input.key)?.get(row)?.as_object()?;
                (*list.columns.iter().find(|listed| listed.key == *column)?, Some((input, row)))
            }
            (Field::Rows(_), _) | (_, [_, ..]) => return None,
            (_, []) => (input, None),
        };
        Some(Self { part: part.id.clone(), input, cell })
    }

    /// `part.key`, or for a cell `part.list.row.key` with rows counted from 1.
    pub fn hook(&self) -> String {
        match self.cell {
            None => format!("{}.{}", self.part, self.input.key),
            Some((list, row)) => format!("{}.{}.{}.{}", self.part, list.key, row + 1, self.input.key),
        }
    }

    /// Its name within its part. A line of a calculation goes by its own.
    pub fn label(&self, part: &Part) -> Message {
        let Some((list, row)) = self.cell else { return self.input.label.into() };
        let cell =
            |column: &Input| Some(typed_text(part.inputs.get(list.key)?.get(row)?.get(column.key)?).into_owned());
        let own =
            [&calculation::LABEL, &calculation::NAME].into_iter().filter_map(cell).find(|name| !name.trim().is_empty());
        match own.filter(|_| list.key == calculation::LINES.key) {
            Some(name) => Message::of(name),
            None => say!("{0} {1}, {2}", "{0} {1} {2}", list.label, row + 1, self.input.label),
        }
    }

    pub fn typed(&self, part: &Part) -> String {
        let value = match self.cell {
            None => part.inputs.get(self.input.key),
            Some((list, row)) => part.inputs.get(list.key).and_then(|rows| rows.get(row)?.get(self.input.key)),
        };
        value.map(|value| typed_text(value).into_owned()).unwrap_or_default()
    }

    pub fn write(&self, part: &mut Part, value: Json) {
        let holder = match self.cell {
            None => Some(&mut part.inputs),
            Some((list, row)) => part.inputs.get_mut(list.key).and_then(|rows| rows.get_mut(row)?.as_object_mut()),
        };
        if let Some(holder) = holder {
            holder.insert(self.input.key.into(), value);
        }
    }

    /// The value as it was read.
    pub fn given(&self, solved: &Solved) -> Option<Datum> {
        match self.cell {
            None => solved.given(self.input),
            Some((list, row)) => solved.givens.rows(list).get(row)?.datum(self.input),
        }
    }
}
