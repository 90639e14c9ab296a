//! The method run again from a student's own values, so that tables are read, and sizes chosen, as they would.

use crate::design::Solved;
use crate::units::Measure;
use crate::worksheet::expr::Value;
use crate::worksheet::{Datum, Field, Given, Givens, Input, Kind, Step, Working, Worksheet};

/// A value further off than this leaves every table, and is not put into a method.
const FURTHEST: f64 = 100.0;

pub struct OwnRun {
    kind: &'static Kind,
    givens: Givens,
    is_changed: bool,
    /// Made when it is next needed.
    sheet: Option<Worksheet>,
}

/// It holds a count to whole numbers, and refuses what no method is written for.
fn usable(truth: Value, own: f64) -> Option<Value> {
    let si = if truth.measure == Measure::Count { own.round() } else { own };
    (FURTHEST.recip()..=FURTHEST).contains(&(si / truth.si)).then_some(Value { si, ..truth })
}

impl OwnRun {
    pub fn new(solved: &Solved, kind: &'static Kind) -> Self {
        Self { kind, givens: solved.givens.clone(), is_changed: false, sheet: None }
    }

    /// What the step comes to, if anything before it is the student's own.
    pub fn result(&mut self, step: &Step) -> Option<Datum> {
        if !self.is_changed {
            return None;
        }
        let (sheet, key) = (self.sheet.get_or_insert_with(|| self.kind.work(&self.givens)), step.full_key());
        sheet.steps.iter().find(|own| own.has_key(&key)).map(|own| own.result.clone())
    }

    /// A linked input, as the student has it.
    pub fn give(&mut self, input: &Input, truth: Value, own: f64) {
        if let Some(own) = usable(truth, own).filter(|own| *own != truth && matches!(input.field, Field::Number(..))) {
            self.givens.set(input, Some(own.si.into()));
            (self.is_changed, self.sheet) = (true, None);
        }
    }

    /// Goes on from the student's value for a step.
    pub fn take(&mut self, step: &Step, own: &Datum) {
        let own = match step.result.value().zip(own.value()) {
            Some((truth, own)) => usable(truth, own.si).map(Datum::Number),
            None => Some(own.clone()),
        };
        let Some(own) = own else { return };
        if let (false, Some(value)) = (self.fix_choice(step, &own), own.value()) {
            self.givens.set_own_result(step.key, value);
        }
        (self.is_changed, self.sheet) = (true, None);
    }

    /// Types in what was chosen at a step, if it is a choice, so that no later slip has it chosen afresh.
    pub fn fix_choice(&mut self, step: &Step, chosen: &Datum) -> bool {
        let input = self.kind.input(step.key).filter(|_| matches!(step.working, Working::Reason(_)));
        let given = input.and_then(|input| match (input.field, chosen) {
            (Field::Number(..), Datum::Number(value)) => Some(Given::Number(value.si)),
            (Field::Choice(options), Datum::Word { key, .. }) => {
                Some(options().iter().find(|option| option.key == key)?.key.into())
            }
            _ => None,
        });
        input.zip(given).map(|(input, given)| self.givens.set(input, Some(given))).is_some()
    }
}
