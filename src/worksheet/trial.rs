//! Trying other inputs on the same calculator: automatic choices, neighbouring sizes and curves
//! all run the one method, so that none can disagree with it.

use super::results::Alternative;
use super::{Detail, Edit, Input, Note, Offer, Outcome, Sheet, Status, Worksheet};
use crate::text::Text;
use crate::units::Message;

impl Sheet<'_> {
    pub fn trial(&self, edits: &[Edit]) -> Worksheet {
        let mut givens = self.givens.clone();
        for edit in edits {
            givens.set(edit.input, edit.given.clone());
        }
        self.kind.work(&givens, Detail::Results)
    }

    /// The first candidate whose trial `passes`. With none, `blamed` gets the error `why`, and so
    /// does an input that stopped every trial, since that is the real cause.
    pub fn choose<T>(
        &self,
        candidates: impl IntoIterator<Item = T>,
        edits: impl Fn(&T) -> Vec<Edit>,
        passes: impl Fn(&Worksheet) -> bool,
        (blamed, why): (&Input, Text),
    ) -> Outcome<T> {
        let mut shared: Option<Vec<Note>> = None;
        for candidate in candidates {
            let trial = self.trial(&edits(&candidate));
            if passes(&trial) {
                return Ok(candidate);
            }
            let shared = shared.get_or_insert_with(|| trial.errors.clone());
            shared.retain(|error| trial.errors.iter().any(|other| other.input == error.input));
        }
        for error in shared.unwrap_or_default() {
            self.stop(error);
        }
        Err(self.error(blamed, why))
    }

    /// Offers each set of edits, with the outputs `columns` that it would give.
    pub fn offer(&self, title: Text, columns: &[&str], alternatives: impl FnOnce() -> Vec<Vec<Edit>>) {
        if self.is_on_show() {
            self.tabulate(title, columns, alternatives());
        }
    }

    fn tabulate(&self, title: Text, keys: &[&str], alternatives: Vec<Vec<Edit>>) {
        let cells = |sheet: &Worksheet| -> Vec<Message> {
            keys.iter().filter_map(|key| sheet.output(key)).map(|step| step.result.message()).collect()
        };
        // Compared as shown, since a size typed in inches differs from stock by dust.
        let shown =
            |cells: &[Message]| cells.iter().map(|cell| cell.show(crate::units::Locale::default())).collect::<Vec<_>>();
        let current = shown(&cells(&self.page.borrow()));
        let row = |edits: Vec<Edit>| {
            let trial = self.trial(&edits);
            let (cells, status, margin) = (cells(&trial), trial.status(), trial.least_margin());
            (status != Status::Error).then(|| Alternative {
                is_current: shown(&cells) == current,
                cells,
                status,
                margin,
                edits,
            })
        };
        let rows: Vec<_> = alternatives.into_iter().filter_map(row).collect();
        let mut page = self.page.borrow_mut();
        let columns = keys.iter().filter_map(|key| page.output(key)).map(|step| step.label.clone()).collect();
        if rows.iter().any(|row| !row.is_current) {
            page.offers.push(Offer { title, columns, rows });
        }
    }
}
