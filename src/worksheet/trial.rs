//! Trying other inputs on the same calculator: automatic choices, neighbouring sizes and curves
//! all run the one method, so that none can disagree with it.

use super::results::Alternative;
use super::sheet::Purpose;
use super::{Edit, Input, Note, Offer, Outcome, Sheet, Status, Worksheet};
use crate::text::Text;
use crate::units::{Locale, Message};

/// Edits, with what they give.
pub struct Tried {
    pub edits: Vec<Edit>,
    pub trial: Worksheet,
}

impl Sheet<'_> {
    pub fn trial(&self, edits: &[Edit]) -> Worksheet {
        self.kind.trial(&self.givens.clone().edited(edits))
    }

    pub fn tried(&self, edits: Vec<Edit>) -> Tried {
        Tried { trial: self.trial(&edits), edits }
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
        let known = self.chosen_before.get(self.page.borrow().chosen.len()).copied();
        for (at, candidate) in candidates.into_iter().enumerate().skip(known.unwrap_or(0)) {
            let failed = known.is_none().then(|| self.trial(&edits(&candidate))).filter(|trial| !passes(trial));
            let Some(trial) = failed else {
                self.page.borrow_mut().chosen.push(at);
                return Ok(candidate);
            };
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
        self.offer_tried(title, columns, || alternatives().into_iter().map(|edits| self.tried(edits)).collect());
    }

    /// As `offer`, for alternatives that had to be tried to be found.
    pub fn offer_tried(&self, title: Text, columns: &[&str], alternatives: impl FnOnce() -> Vec<Tried>) {
        if let Purpose::Offers(offers) = self.purpose {
            offers.borrow_mut().extend(self.tabulate(title, columns, alternatives()));
        }
    }

    /// `None` when there is nothing to offer but what is in use.
    fn tabulate(&self, title: Text, keys: &[&str], alternatives: Vec<Tried>) -> Option<Offer> {
        let cells = |sheet: &Worksheet| -> Vec<Message> {
            keys.iter().filter_map(|key| sheet.output(key)).map(|step| step.result.message()).collect()
        };
        // Compared as shown, since a size typed in inches differs from stock by dust.
        let looks_same =
            |(a, b): (&Message, &Message)| a == b || a.show(Locale::default()) == b.show(Locale::default());
        let current = cells(&self.page.borrow());
        let row = |Tried { edits, trial }| {
            let (cells, status, margin) = (cells(&trial), trial.status(), trial.least_margin());
            (status != Status::Error).then(|| Alternative {
                is_current: cells.len() == current.len() && cells.iter().zip(&current).all(looks_same),
                cells,
                status,
                margin,
                edits,
            })
        };
        let rows: Vec<_> = alternatives.into_iter().filter_map(row).collect();
        let page = self.page.borrow();
        let columns = keys.iter().filter_map(|key| page.output(key)).map(|step| step.label.clone()).collect();
        rows.iter().any(|row| !row.is_current).then_some(Offer { title, columns, rows })
    }
}
