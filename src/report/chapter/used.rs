//! Which inputs a part's results rest on.

use crate::design::Solved;
use crate::units::System;
use crate::worksheet::{Effect, Fallback, Field, Given, Input, Kind, Step, Working, Worksheet};

/// How far a number is moved, to see whether anything follows.
const FACTORS: [f64; 3] = [1.3, 0.5, 0.05];
const MOST_CHOICES_TRIED: usize = 4;

/// It stands in a formula or a check, or another value of it would give other results.
pub fn is_used(solved: &Solved, kind: &'static Kind, input: &'static Input) -> bool {
    let (sheet, value) = (&solved.sheet, solved.givens.optional(input));
    let is_printed = value.is_some_and(|value| {
        sheet.shown_steps().filter_map(Step::formula).any(|formula| formula.values().contains(&value))
            || sheet.checks.iter().any(|check| check.limit == value || check.value == value)
    });
    let has_effect = || {
        let changes = |other| differ(sheet, &kind.work(&solved.givens.clone().edited(&[input.to(other)])));
        others(solved, input).is_none_or(|others| others.into_iter().any(changes))
    };
    // That a gear is not internal, say, goes without saying.
    let is_left_off =
        solved.givens.find(input) == Some(&Given::Flag(false)) && input.fallback == Fallback::Default("false");
    input.effect == Effect::Used && !is_left_off && (is_printed || has_effect())
}

/// `None` for what cannot be varied.
fn others(solved: &Solved, input: &Input) -> Option<Vec<Given>> {
    Some(match (solved.givens.find(input)?, input.field) {
        (Given::Number(0.0), _) => vec![Given::Number(0.5 * input.measure().scale(System::Metric))],
        (Given::Number(si), _) => FACTORS.map(|factor| Given::Number(si * factor)).into(),
        (Given::Flag(flag), _) => vec![Given::Flag(!flag)],
        (Given::Choice(own), Field::Choice(options)) => {
            let others = options().into_iter().filter(|option| option.key != *own);
            others.take(MOST_CHOICES_TRIED).map(|option| option.key.into()).collect()
        }
        _ => return None,
    })
}

fn differ(own: &Worksheet, other: &Worksheet) -> bool {
    let worked = |sheet| Worksheet::shown_steps(sheet).filter(|step| !matches!(step.working, Working::Typed(_)));
    !worked(own).map(|step| &step.result).eq(worked(other).map(|step| &step.result))
        || own.checks != other.checks
        || own.purchases != other.purchases
        || own.verdict != other.verdict
}
