//! The cure of a calculation that fails: the nearest values of its givens that pass.

use super::change::{Change, Cure};
use super::{Design, Solution, Solved};
use crate::parts::calculation::{self, LINES, VALUE};
use crate::units::{Amount, Message, say};
use crate::worksheet::nearest_that_works;

/// Each costs some tens of solutions.
const MOST_GIVENS_TRIED: usize = 12;
const MOST_LINES: usize = 500;

pub fn find(design: &Design, solution: &Solution, sick: &Solved) -> Option<Cure> {
    if !sick.sheet.errors.is_empty() || sick.sheet.steps.len() > MOST_LINES {
        return None;
    }
    let failing = |solved: &Solved| -> Vec<&str> {
        solved.sheet.checks.iter().filter(|check| !check.ok()).map(|check| check.key).collect()
    };
    let mut givens = calculation::givens(&sick.givens, &sick.sheet);
    // Sizes that were chosen too small come first; then the last given, since loads are written before sizes.
    let chosen = failing(sick);
    givens.reverse();
    givens.sort_by_key(|(_, step, _)| !chosen.contains(&step.key));
    let (mut changes, mut said, mut still_failing) = (Vec::new(), Vec::<Message>::new(), chosen);
    for (row, step, now) in givens.into_iter().take(MOST_GIVENS_TRIED).filter(|(_, _, now)| now.si != 0.0) {
        let change = |si| Change {
            part: sick.part.id.clone(),
            key: LINES.key,
            cell: Some((row, VALUE.key)),
            typed: now.measure.of(si).typed(),
        };
        let failing_at = |si| {
            let mut design = design.clone();
            Cure { changes: [changes.clone(), vec![change(si)]].concat(), label: step.label.clone() }
                .apply(&mut design);
            solution
                .updated(&design)
                .part(&sick.part.id)
                .filter(|after| after.sheet.errors.is_empty())
                .map(|after| failing(after))
        };
        let all_pass = |si| failing_at(si).is_some_and(|after| after.is_empty());
        let helps = |si| {
            failing_at(si).is_some_and(|after| {
                after.len() < still_failing.len() && after.iter().all(|key| still_failing.contains(key))
            })
        };
        let from = Amount { si: now.si, measure: now.measure };
        let Some(si) = nearest_that_works(from, &all_pass).or_else(|| nearest_that_works(from, &helps)) else {
            continue;
        };
        still_failing = failing_at(si)?;
        changes.push(change(si));
        said.push(say!("{0} → {1}", step.key, now.measure.of(si)));
        if still_failing.is_empty() {
            return Some(Cure {
                changes,
                label: said.into_iter().reduce(|before, next| say!("{0}, {1}", before, next))?,
            });
        }
    }
    None
}
