//! Ways to change a failing part, and the search for the nearest that will do.

use super::{Datum, Edit, Field, Given, Givens, Input, Worksheet};
use crate::units::{Amount, Measure, System, close, rounded};

/// The R20 series of preferred numbers, as rounded for sizes.
const PREFERRED: [f64; 20] =
    [1.0, 1.1, 1.2, 1.4, 1.6, 1.8, 2.0, 2.2, 2.5, 2.8, 3.2, 3.6, 4.0, 4.5, 5.0, 5.6, 6.3, 7.1, 8.0, 9.0];
/// How many rungs to stride at once. A range that passes may be short, so the first strides are too.
const STRIDES: [i32; 12] = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];

#[derive(Clone, Copy)]
pub enum Remedy {
    /// Whatever the calculator chooses for these, where they were typed.
    Rechoose(&'static [&'static Input]),
    /// The nearest of these sizes, in SI.
    Stock(&'static Input, fn() -> Vec<f64>),
    /// The nearest whole or preferred number.
    Nearest(&'static Input),
    /// The first of these sets of edits.
    FirstOf(fn(&Givens) -> Vec<Vec<Edit>>),
}

/// A failing part, and the test that a cure must meet.
pub struct Patient<'a> {
    pub givens: &'a Givens,
    pub results: &'a Worksheet,
    pub trial: &'a dyn Fn(&[Edit]) -> Worksheet,
    pub will_do: &'a dyn Fn(&[Edit]) -> bool,
}

impl Remedy {
    pub fn find(self, patient: &Patient) -> Option<Vec<Edit>> {
        let first = |tries: Vec<Vec<Edit>>| tries.into_iter().find(|edits| (patient.will_do)(edits));
        match self {
            Self::Rechoose(inputs) => first(patient.rechosen(inputs).into_iter().collect()),
            Self::Stock(input, sizes) => {
                let (mut sizes, now) = (sizes(), patient.now(input)?);
                sizes.retain(|size| !close(*size, now));
                sizes.sort_by(|a, b| (a / now).ln().abs().total_cmp(&(b / now).ln().abs()));
                first(sizes.into_iter().map(|size| vec![input.to(size)]).collect())
            }
            Self::Nearest(input) => patient.nearest(input).map(|size| vec![input.to(size)]),
            Self::FirstOf(tries) => first(tries(patient.givens)),
        }
    }
}

impl Patient<'_> {
    fn now(&self, input: &Input) -> Option<f64> {
        let typed = self.givens.optional(input).map(|value| value.si);
        typed.or_else(|| self.results.number(input.key)).filter(|si| *si != 0.0 && self.givens.applies(input))
    }

    /// What was typed is replaced by a value, so that the button can name it and it stays put.
    fn rechosen(&self, inputs: &[&'static Input]) -> Option<Vec<Edit>> {
        let typed: Vec<&'static Input> = inputs.iter().copied().filter(|input| self.givens.has(input)).collect();
        let cleared: Vec<Edit> = typed.iter().map(|input| input.cleared()).collect();
        let chosen = (!typed.is_empty()).then(|| (self.trial)(&cleared))?;
        let edit = |input: &'static Input| match (chosen.output(input.key).map(|step| &step.result), input.field) {
            (Some(Datum::Number(value)), _) => input.to(value.si),
            (Some(Datum::Word { key, .. }), Field::Choice(options)) => {
                Edit { input, given: options().iter().find(|option| option.key == key).map(|option| option.key.into()) }
            }
            _ => input.cleared(),
        };
        let is_change = |edit: &Edit| match (&edit.given, self.givens.find(edit.input)) {
            (Some(Given::Number(new)), Some(Given::Number(old))) => !close(*new, *old),
            (new, old) => new.as_ref() != old,
        };
        let edits: Vec<Edit> = typed.into_iter().map(edit).filter(is_change).collect();
        (chosen.errors.is_empty() && !edits.is_empty()).then_some(edits)
    }

    fn nearest(&self, input: &'static Input) -> Option<f64> {
        nearest_that_works(input.measure().of(self.now(input)?), &|size| (self.will_do)(&[input.to(size)]))
    }
}

/// The whole or preferred number nearest to `from` that `will_do`, in SI.
pub fn nearest_that_works(from: Amount, will_do: &dyn Fn(f64) -> bool) -> Option<f64> {
    let ladder = Ladder { measure: from.measure, from: from.si };
    let works = |rung: i32| ladder.at(rung).is_some_and(will_do);
    let mut failed = 0;
    for stride in STRIDES {
        if let Some(way) = [1, -1].into_iter().find(|way| works(way * stride)) {
            let mut worked = stride;
            while worked - failed > 1 {
                let middle = worked.midpoint(failed);
                if works(way * middle) { worked = middle } else { failed = middle }
            }
            return ladder.at(way * worked);
        }
        failed = stride;
    }
    None
}

/// Whole or preferred numbers on each side of a value.
struct Ladder {
    measure: Measure,
    from: f64,
}

impl Ladder {
    /// Rung 1 is the first above the value, and rung −1 the first below.
    fn at(&self, rung: i32) -> Option<f64> {
        if self.measure == Measure::Count {
            return Some(self.from + f64::from(rung)).filter(|count| *count >= 1.0);
        }
        let (scale, steps) = (self.measure.scale(System::Metric), PREFERRED.len() as i32);
        let shown = self.from.abs() / scale;
        let size = |at: i32| rounded(PREFERRED[at.rem_euclid(steps) as usize] * 10_f64.powi(at.div_euclid(steps)), 3);
        let guess = (shown.log10() * f64::from(steps)).floor() as i32;
        let is_beyond = |at: &i32| !close(size(*at), shown) && (size(*at) > shown) == (rung > 0);
        let first = (-3..=3).map(|offset| guess + offset * rung.signum()).find(is_beyond)?;
        Some(size(first + rung - rung.signum()).copysign(self.from) * scale)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ladder_steps_to_preferred_numbers_on_each_side() {
        let rungs = |millimetres: f64| {
            let ladder = Ladder { measure: Measure::Length, from: millimetres / 1000.0 };
            [-2, -1, 1, 2, 21].map(|rung| (ladder.at(rung).unwrap() * 1000.0).round() as i32)
        };
        assert_eq!(rungs(100.0), [80, 90, 110, 120, 1100]);
        assert_eq!(rungs(-23.0), [-20, -22, -25, -28, -250]);
    }
}
