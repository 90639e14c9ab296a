//! One part, with its inputs read and its calculator run.

use std::sync::Arc;

use super::Part;
use super::change::Change;
use super::own_inputs::{LookUp, OwnInputs};
use super::read::{Reading, read_inputs};
use crate::text::quote;
use crate::units::say;
use crate::worksheet::figure::Figure;
use crate::worksheet::{Datum, Edit, Givens, Input, Note, Offer, Reference, Standing, Step, Table, Working, Worksheet};

#[derive(Clone)]
pub struct Solved {
    pub part: Arc<Part>,
    pub givens: Givens,
    /// Whether every input could be read, so that any error is the method's.
    pub is_read: bool,
    /// Its last warning is the review's misfit, if there is one.
    pub sheet: Worksheet,
    /// The inputs that are formulas, as steps.
    pub worked: Vec<Step>,
    /// The ids of the other parts that its formulas name.
    pub sources: Vec<String>,
    pub review: Review,
}

/// What only the whole design can tell of a part.
#[derive(Clone, Default, PartialEq)]
pub struct Review {
    /// The id of the shaft that it belongs to.
    pub shaft: Option<String>,
    /// Of a shaft: the diameter that a check on it needs, where that is more than it has.
    pub governing: Option<f64>,
    pub misfit: Option<Note>,
    /// The id of a part with sample values that this one rests on: itself, or else one that it takes from.
    pub sampled: Option<String>,
}

impl Solved {
    pub fn standing(&self) -> Standing {
        let floor = if self.review.sampled.is_some() { Standing::Sample } else { Standing::Pass };
        self.sheet.standing().max(floor)
    }

    /// `None` for a motor, which is meant to run at its rating, and a calculation, which may check anything.
    pub(super) fn strength_margin(&self) -> Option<f64> {
        self.sheet.least_margin().filter(|_| !["motor", "calculation"].contains(&&*self.part.kind))
    }

    /// What its calculator gives with other inputs.
    pub(super) fn trial(&self, edits: &[Edit]) -> Option<Worksheet> {
        Some(self.part.calculator()?.trial(&self.givens.clone().edited(edits)))
    }

    pub(super) fn reviewed(self: Arc<Self>, review: Review) -> Arc<Self> {
        if self.review == review {
            return self;
        }
        let mut solved = Arc::unwrap_or_clone(self);
        if solved.review.misfit.is_some() {
            solved.sheet.warnings.pop();
        }
        solved.sheet.warnings.extend(review.misfit.clone());
        Arc::new(Self { review, ..solved })
    }

    /// What `part.key` means in a formula: an output, else an input, else a cell of a list.
    pub fn datum(&self, key: &str) -> Option<Datum> {
        let cell = || {
            let (list, row, column) = self.part.calculator()?.cell(key)?;
            self.givens.rows(list).get(row)?.datum(column)
        };
        self.sheet
            .output(key)
            .map(|step| step.result.clone())
            .or_else(|| self.given(self.part.calculator()?.input(key)?))
            .or_else(cell)
    }

    /// As `datum`, in SI. `None` for a part in error.
    pub(super) fn number(&self, key: &str) -> Option<f64> {
        Some(self.datum(key).filter(|_| self.sheet.errors.is_empty())?.value()?.si)
    }

    /// What typing these edits into it comes to.
    pub fn changes(&self, edits: &[Edit]) -> Vec<Change> {
        let change = |key, cell, edit: &Edit| Change { part: self.part.id.clone(), key, cell, typed: edit.typed() };
        let of_edit = |edit: &Edit| match edit.cells(&self.givens) {
            Some(cells) => {
                cells.iter().map(|(row, cell)| change(edit.input.key, Some((*row, cell.input.key)), cell)).collect()
            }
            None => vec![change(edit.input.key, None, edit)],
        };
        edits.iter().flat_map(of_edit).collect()
    }

    pub fn given(&self, input: &Input) -> Option<Datum> {
        self.givens.datum(input)
    }

    /// As `given`, unless the calculator has said that this would mislead.
    pub fn given_as_printed(&self, input: &Input) -> Option<Datum> {
        let restated = self.sheet.restated.iter().find(|(key, _)| *key == input.key);
        restated
            .map(|(_, label)| Datum::Word { key: String::new(), label: label.clone() })
            .or_else(|| self.given(input))
    }

    /// Made on each call. The first is the main one; a part in error has none.
    pub fn figures(&self) -> Vec<Figure> {
        self.part.calculator().map(|kind| kind.figures(&self.givens, &self.sheet)).unwrap_or_default()
    }

    /// Made on each call. A part in error has none.
    pub fn tables(&self) -> Vec<Table> {
        self.part.calculator().map(|kind| kind.tables(&self.givens, &self.sheet)).unwrap_or_default()
    }

    /// The whole tables that its steps read. Made on each call.
    pub fn references(&self) -> Vec<Reference> {
        let mut references =
            self.part.calculator().map(|kind| kind.references(&self.givens, &self.sheet)).unwrap_or_default();
        // A value that is copied from a row, with no more of its table to show, has that row.
        for step in self.sheet.shown_steps() {
            if let Working::Lookup(lookup) = &step.working
                && references.iter().all(|table| table.step != step.key)
            {
                let is_alongside =
                    |other: &&Step| matches!(&other.working, Working::Lookup(own) if own.table == lookup.table);
                let columns: Vec<_> =
                    self.sheet.shown_steps().filter(is_alongside).filter_map(|other| other.result.value()).collect();
                let rows = vec![("", columns.iter().map(|column| column.si).collect())];
                references.push(Reference { step: step.key, title: lookup.table.title.clone(), columns, rows });
            }
        }
        references
    }

    /// Other sizes to pick from, tried on each call. A part in error has none.
    pub fn offers(&self) -> Vec<Offer> {
        self.part.calculator().map(|kind| kind.offers(&self.givens, &self.sheet)).unwrap_or_default()
    }

    pub(super) fn new(
        part: &Arc<Part>,
        sources: Vec<String>,
        look_up: LookUp,
        unchanged: Option<&Arc<Self>>,
    ) -> Arc<Self> {
        let solved = |givens, worked, is_read, sheet| {
            Arc::new(Self { part: part.clone(), givens, is_read, sheet, worked, sources, review: Review::default() })
        };
        let Some(kind) = part.calculator() else {
            let error =
                Note::on_part(say!("There is no calculator called {0}.", "ไม่มีตัวคำนวณชื่อ {0}", quote(&part.kind)));
            return solved(
                Givens::default(),
                Vec::new(),
                false,
                Worksheet { errors: vec![error], ..Worksheet::default() },
            );
        };
        let Reading { givens, warnings, errors, worked } = OwnInputs::new(part, kind, look_up)
            .with_sources(|sources| read_inputs(&kind.inputs().collect::<Vec<_>>(), &part.inputs, 0, sources));
        if !errors.is_empty() {
            return solved(givens, Vec::new(), false, Worksheet { warnings, errors, ..Worksheet::default() });
        }
        // A source changed, but not the values taken from it.
        if let Some(before) = unchanged
            .filter(|before| before.givens == givens && before.worked == worked && before.sheet.errors.is_empty())
        {
            return before.clone();
        }
        let mut sheet = kind.work(&givens);
        sheet.warnings.splice(0..0, warnings);
        solved(givens, worked, true, sheet)
    }
}
