//! Trying an exercise's combinations of values before the class does.

use super::assigning::Exercise;
use crate::design::{Solution, typed_text};
use crate::units::Message;
use crate::worksheet::Status;

pub const MOST_TRIED: usize = 500;

#[derive(Clone, Default, PartialEq)]
pub struct Trial {
    pub tried: usize,
    /// Those with a check that fails. They can still be worked.
    pub failing: usize,
    /// Those in which an asked step does not arise, so that it is not asked.
    pub shortened: usize,
    /// The values of each that ends in an error, with the error.
    pub errors: Vec<(String, Message)>,
}

impl Exercise {
    /// It stops counting at the greatest `u64`.
    pub fn combinations(&self) -> u64 {
        self.varied.iter().fold(1, |count, varied| count.saturating_mul(varied.values.len() as u64))
    }

    pub fn to_try(&self) -> usize {
        self.combinations().min(MOST_TRIED as u64) as usize
    }

    /// Adds one more combination to `trial`: each in turn, or where there are too many, the extremes and then a draw.
    pub fn try_next(&self, trial: &mut Trial) {
        let counts = self.varied.iter().map(|varied| varied.values.len());
        let in_turn = |rest: &mut usize, count: usize| Some(std::mem::replace(rest, *rest / count) % count);
        let corners = 1 << self.varied.len().min(6);
        let picks: Vec<usize> = match trial.tried {
            at if self.combinations() <= MOST_TRIED as u64 => counts.scan(at, in_turn).collect(),
            at if at < corners => {
                counts.enumerate().map(|(input, count)| (at >> (input % 6) & 1) * (count - 1)).collect()
            }
            at => self.picks(&at.to_string()),
        };
        let assigned = self.with_picks(&picks);
        trial.tried += 1;
        if let Some(error) = assigned.error() {
            let values: Vec<_> =
                self.varied.iter().zip(picks).map(|(varied, pick)| typed_text(&varied.values[pick])).collect();
            let found = (values.join(", "), error);
            trial.errors.extend((!trial.errors.contains(&found)).then_some(found));
            return;
        }
        let asked =
            |solution: &Solution| solution.parts.iter().map(|solved| self.design.asked(solved).len()).sum::<usize>();
        trial.shortened += usize::from(asked(&assigned.solution) < asked(&self.solution));
        trial.failing +=
            usize::from(assigned.solution.parts.iter().any(|solved| solved.sheet.status() == Status::Fail));
    }
}
