//! What a button under a failure does.

use serde_json::Value as Json;

use super::Design;
use crate::formula;
use crate::units::Message;

#[derive(Clone, PartialEq)]
pub struct Cure {
    pub changes: Vec<Change>,
    /// Such as “Shaft: Diameter → 25 mm”.
    pub label: Message,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Change {
    pub part: String,
    pub key: &'static str,
    /// In a list: the row, counted from 0, and the column.
    pub cell: Option<(usize, &'static str)>,
    pub typed: String,
}

impl Cure {
    pub fn apply(&self, design: &mut Design) {
        design.apply(&self.changes);
    }
}

impl Design {
    /// The first formula that `changes` would overwrite.
    pub fn link_under(&self, changes: &[Change]) -> Option<&str> {
        changes.iter().find_map(|Change { part, key, cell, .. }| {
            let typed = self.part(part)?.inputs.get(*key)?;
            cell.map_or(Some(typed), |(row, column)| typed.get(row)?.get(column))?
                .as_str()
                .filter(|typed| formula::is_formula(typed))
        })
    }

    pub fn apply(&mut self, changes: &[Change]) {
        for Change { part, key, cell, typed } in changes {
            let Some(part) = self.part_mut(part) else { continue };
            let holder = match cell {
                None => Some((&mut part.inputs, *key)),
                Some((row, column)) => part
                    .inputs
                    .get_mut(*key)
                    .and_then(|rows| rows.get_mut(row))
                    .and_then(Json::as_object_mut)
                    .zip(Some(*column)),
            };
            if let Some((holder, key)) = holder {
                holder.insert(key.into(), typed.clone().into());
            }
            part.forget_changed_samples();
        }
    }
}
