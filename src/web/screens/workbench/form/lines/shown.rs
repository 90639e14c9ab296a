//! What each line of a calculation shows.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::design::Solved;
use crate::editing::lines::cell;
use crate::formula::line_name;
use crate::parts::calculation::{LABEL, NAME, VALUE};
use crate::worksheet::expr::Value;
use crate::worksheet::{Check, Note, Step, Working, Worksheet};

/// As typed. A keystroke changes this for one line only.
#[derive(Clone, Default, PartialEq)]
pub struct Typed {
    pub name: String,
    pub value: String,
    pub label: String,
}

#[derive(Clone, Default, PartialEq)]
pub struct Outcome {
    pub result: Option<Value>,
    /// Its working, as last typeset, is out of date.
    pub is_stale: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Remarks {
    pub checks: Vec<Check>,
    pub errors: Vec<Note>,
    pub warnings: Vec<Note>,
    /// It has no value, through no fault of its own.
    pub is_held: bool,
}

/// Lines keep their values while another has an error.
fn sheet_of(solved: &Solved) -> &Worksheet {
    solved.sheet.unfinished.as_deref().unwrap_or(&solved.sheet)
}

pub fn typed(solved: &Solved, rows: Range<usize>) -> Vec<Typed> {
    let part = &solved.part;
    rows.map(|at| Typed { name: cell(part, at, &NAME), value: cell(part, at, &VALUE), label: cell(part, at, &LABEL) })
        .collect()
}

/// The step of each of these rows. With `hides_results`, those of givens alone.
pub fn steps(solved: &Solved, rows: Range<usize>, hides_results: bool) -> Vec<Option<&Step>> {
    let shown =
        sheet_of(solved).steps.iter().filter(|step| !hides_results || matches!(step.working, Working::Typed(_)));
    let by_name: BTreeMap<&str, &Step> = shown.map(|step| (step.key, step)).collect();
    let is_misnamed = |at: usize| {
        solved
            .sheet
            .errors
            .iter()
            .any(|error| is_in_row(error, at) && error.cell.as_ref().is_some_and(|cell| cell.1 == NAME.key))
    };
    let step = |at: usize| {
        by_name.get(&*line_name(&cell(&solved.part, at, &NAME)).ok()?).copied().filter(|_| !is_misnamed(at))
    };
    rows.map(step).collect()
}

fn is_in_row(note: &Note, at: usize) -> bool {
    note.cell.as_ref().is_some_and(|(row, _)| usize::from(*row) == at + 1)
}

pub fn outcomes(steps: &[Option<&Step>], typeset: &[Option<&Step>]) -> Vec<Outcome> {
    let outcome = |(step, typeset): (Option<&Step>, Option<&Step>)| Outcome {
        result: step.and_then(|step| step.result.value()),
        is_stale: step != typeset,
    };
    steps.iter().copied().zip(typeset.iter().copied()).map(outcome).collect()
}

pub fn remarks(solved: &Solved, rows: Range<usize>, steps: &[Option<&Step>], hides_results: bool) -> Vec<Remarks> {
    let sheet = sheet_of(solved);
    let mut checks = BTreeMap::<&str, Vec<Check>>::new();
    for check in sheet.checks.iter().filter(|_| !hides_results) {
        checks.entry(check.key).or_default().push(check.clone());
    }
    let of_row = |(at, step): (usize, Option<&Step>)| {
        let own = |notes: &[Note]| notes.iter().filter(|note| is_in_row(note, at)).cloned().collect::<Vec<_>>();
        let errors = own(&solved.sheet.errors);
        Remarks {
            checks: step.and_then(|step| checks.remove(step.key)).unwrap_or_default(),
            is_held: step.is_none()
                && errors.is_empty()
                && !hides_results
                && !cell(&solved.part, at, &VALUE).trim().is_empty(),
            errors,
            warnings: own(&sheet.warnings),
        }
    };
    rows.zip(steps.iter().copied()).map(of_row).collect()
}
