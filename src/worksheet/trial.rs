//! Trying other inputs on the same calculator: automatic choices, neighbouring sizes and curves
//! all run the one method, so that none can disagree with it.

use super::results::Alternative;
use super::sheet::Purpose;
use super::{Edit, Input, Note, Offer, Outcome, Patient, Sheet, Standing, Stop, Worksheet};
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
        let mut candidates: Vec<T> = candidates.into_iter().collect();
        let at = self.chosen_once(|| {
            let mut failed = Vec::new();
            for (at, candidate) in candidates.iter().enumerate() {
                match self.trial(&edits(candidate)) {
                    trial if passes(&trial) => return Ok(at),
                    trial => failed.push(trial),
                }
            }
            self.report_shared_errors(&failed);
            Err(self.error(blamed, why))
        })?;
        Ok(candidates.swap_remove(at))
    }

    /// The number of the candidate that `search` finds. Figures and offers get it without another search.
    pub fn chosen_once(&self, search: impl FnOnce() -> Outcome<usize>) -> Outcome<usize> {
        let known = self.chosen_before.get(self.page.borrow().chosen.len()).copied();
        let at = known.map_or_else(search, Ok)?;
        self.page.borrow_mut().chosen.push(at);
        Ok(at)
    }

    /// Writes the first trial's errors on each input that stopped them all. `None` if there is no such input.
    pub fn report_shared_errors(&self, trials: &[Worksheet]) -> Option<Stop> {
        let is_shared =
            |error: &&Note| trials.iter().all(|trial| trial.errors.iter().any(|own| own.input == error.input));
        trials.first()?.errors.iter().filter(is_shared).fold(None, |_, error| Some(self.stop(error.clone())))
    }

    /// Offers each set of edits, with the outputs `columns` that it would give.
    pub fn offer(&self, title: Text, columns: &[&str], alternatives: impl FnOnce() -> Vec<Vec<Edit>>) {
        self.offer_tried(title, columns, || alternatives().into_iter().map(|edits| self.tried(edits)).collect());
    }

    /// As `offer`, for alternatives that had to be tried to be found.
    pub fn offer_tried(&self, title: Text, columns: &[&str], alternatives: impl FnOnce() -> Vec<Tried>) {
        if let Purpose::Offers(offers) = self.purpose {
            let mut alternatives = alternatives();
            if !alternatives.iter().any(|tried| tried.trial.passes()) {
                alternatives.extend(self.nearest_that_passes(&alternatives));
            }
            offers.borrow_mut().extend(self.tabulate(title, columns, alternatives));
        }
    }

    /// A cure that changes only what the failing `alternatives` change.
    fn nearest_that_passes(&self, alternatives: &[Tried]) -> Option<Tried> {
        let is_varied = |edit: &Edit| {
            alternatives.iter().flat_map(|tried| &tried.edits).any(|other| other.input.key == edit.input.key)
        };
        let patient = Patient {
            givens: self.givens,
            results: &self.page.borrow(),
            trial: &|edits| self.trial(edits),
            will_do: &|edits| edits.iter().all(is_varied) && self.trial(edits).passes(),
        };
        self.kind.remedies.iter().find_map(|remedy| remedy.find(&patient)).map(|edits| self.tried(edits))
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
            let (cells, standing, margin) = (cells(&trial), trial.standing(), trial.least_margin());
            (standing != Standing::Error).then(|| Alternative {
                is_current: cells.len() == current.len() && cells.iter().zip(&current).all(looks_same),
                cells,
                standing,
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
