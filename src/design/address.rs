//! Where one value stands in a design: an input of a part, or a cell of one of its lists.

use serde_json::Value as Json;

use super::{Part, Solved, typed_text};
use crate::worksheet::{Datum, Input};

#[derive(Clone)]
pub struct Address {
    pub part: String,
    pub input: &'static Input,
    /// The list, and the row counted from 0.
    pub cell: Option<(&'static Input, usize)>,
}

impl Address {
    /// `part.key`, or for a cell `part.list.row.key` with rows counted from 1.
    pub fn hook(&self) -> String {
        match self.cell {
            None => format!("{}.{}", self.part, self.input.key),
            Some((list, row)) => format!("{}.{}.{}.{}", self.part, list.key, row + 1, self.input.key),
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
