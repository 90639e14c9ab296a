//! A list of rows in the open part: reading it and changing it.

use leptos::prelude::*;
use serde_json::Value as Json;

use super::place::Place;
use crate::design::form_of;
use crate::web::platform::browser;
use crate::worksheet::{Input, Rows};

#[derive(Clone, Copy)]
pub struct List {
    pub place: Place,
    pub declared: &'static Rows,
}

impl List {
    pub fn change(self, change: impl FnOnce(&mut Vec<Json>)) {
        let key = self.place.input.key;
        self.place.open.edit(|part| {
            let mut rows = part.inputs.get(key).and_then(Json::as_array).cloned().unwrap_or_default();
            change(&mut rows);
            part.inputs.insert(key.into(), rows.into());
        });
    }

    pub fn with_rows<T>(self, read: impl FnOnce(&[Json]) -> T) -> T {
        let solved = self.place.open.solved.read();
        read(solved.part.inputs.get(self.place.input.key).and_then(Json::as_array).map_or(&[], |rows| rows))
    }

    pub fn len(self) -> usize {
        self.with_rows(<[Json]>::len)
    }

    /// The numbers of the columns to show for a row: those of its form, and any other that it has.
    pub fn columns_of(self, row: &Json) -> Vec<usize> {
        let cells = row.as_object().cloned().unwrap_or_default();
        let (form, columns) = (form_of(self.declared, &cells), self.declared.columns);
        let applies = |column: &Input| {
            column.only_for.is_none_or(|(choice, values)| {
                cells
                    .get(choice.key)
                    .and_then(Json::as_str)
                    .is_some_and(|chosen| values.iter().any(|value| value.eq_ignore_ascii_case(chosen.trim())))
            })
        };
        let is_shown = |column: &Input| applies(column) && (form.takes(column.key) || cells.contains_key(column.key));
        (0..columns.len()).filter(|&at| is_shown(columns[at])).collect()
    }

    /// `control` is a selector, within the list.
    pub fn focus(self, control: &str) {
        browser::focus_soon(format!(r#"[data-input="{}"] {control}"#, self.place.hook()));
    }

    pub fn focus_row(self, row: usize, control: &str) {
        self.focus(&format!(r#"[data-row="{}"] {control}"#, row + 1));
    }
}
