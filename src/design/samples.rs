//! Sample values in a part that was added to a design. No pass rests on one.

use serde_json::{Map, Value as Json};

use super::Part;

impl Part {
    /// Marks these inputs, at the values that they now have.
    pub(super) fn mark_as_samples<'a>(&mut self, keys: impl IntoIterator<Item = &'a str>) {
        let marked: Map<String, Json> =
            keys.into_iter().filter_map(|key| Some((key.into(), self.inputs.get(key)?.clone()))).collect();
        self.samples = if marked.is_empty() { Json::Null } else { marked.into() };
    }

    /// Whether an input, or with `cell` one cell of that list, still holds its sample.
    pub fn is_sample(&self, key: &str, cell: Option<(usize, &str)>) -> bool {
        let Some((sample, value)) = self.samples.get(key).zip(self.inputs.get(key)) else { return false };
        match cell {
            // Rows move, so a cell is known by its value.
            Some((row, column)) => {
                rows(sample).any(|sample| sample.get(column).is_some_and(|own| *own == value[row][column]))
            }
            None if sample.is_array() => rows(sample).flatten().any(|(column, cell)| holds(value, column, cell)),
            None => sample == value,
        }
    }

    /// The inputs that still hold a sample.
    pub fn sample_keys(&self) -> impl Iterator<Item = &str> {
        self.samples
            .as_object()
            .into_iter()
            .flat_map(Map::keys)
            .map(|key| &**key)
            .filter(|key| self.is_sample(key, None))
    }

    /// Takes all its samples for the user's own.
    pub fn confirm(&mut self) {
        self.samples = Json::Null;
    }

    /// So that a value which is typed over, and later typed back, counts as the user's.
    pub fn forget_changed_samples(&mut self) {
        let Some(samples) = self.samples.as_object_mut() else { return };
        samples.retain(|key, sample| {
            let value = self.inputs.get(key).unwrap_or(&Json::Null);
            let Json::Array(rows) = sample else { return sample == value };
            for row in rows.iter_mut().filter_map(Json::as_object_mut) {
                row.retain(|column, cell| holds(value, column, cell));
            }
            rows.retain(|row| row.as_object().is_some_and(|cells| !cells.is_empty()));
            !rows.is_empty()
        });
        if samples.is_empty() {
            self.samples = Json::Null;
        }
    }
}

fn rows(list: &Json) -> impl Iterator<Item = &Map<String, Json>> {
    list.as_array().into_iter().flatten().filter_map(Json::as_object)
}

fn holds(list: &Json, column: &str, cell: &Json) -> bool {
    rows(list).any(|row| row.get(column) == Some(cell))
}
