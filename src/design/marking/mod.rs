//! Marking a student's own values against the steps.

mod answers;
mod grading;
mod own_run;
mod work;

use serde_json::Value as Json;

pub use grading::Grade;
pub use work::{Outcome, StepMark, Work};

use super::value::Sources;
use super::{Solution, Solved};
use crate::formula;
use crate::parts::calculation;
use crate::text::{Text, t};
use crate::units::{Dimension, Message, read_quantity, say};
use crate::worksheet::expr::Value;
use crate::worksheet::{Datum, Field, Givens, Input, Kind};
use grading::{Graded, grade};
use own_run::OwnRun;

#[derive(Clone, PartialEq)]
pub struct Marked {
    pub step: String,
    pub typed: String,
    pub grade: Grade,
    pub message: Message,
    /// Of a slip, where it can be told.
    pub cause: Option<Text>,
}

impl Solved {
    /// A mark for each step that has an answer, in the steps' order.
    pub fn marks(&self, solution: &Solution) -> Vec<Marked> {
        let Some(kind) = self.part.calculator().filter(|_| !self.part.answers.is_empty()) else { return Vec::new() };
        let mut run = OwnRun::new(self, kind);
        // Each true value that the student has otherwise, with theirs.
        let (mut theirs, mut marks) = (self.carried_in(solution, &mut run), Vec::<Marked>::new());
        for step in self.sheet.shown_steps() {
            if marks.len() == self.part.answers.len() {
                break;
            }
            let (key, truth) = (step.full_key(), step.result.value());
            let own = |value: Value| {
                theirs.iter().rfind(|(truth, _)| is_same(*truth, value)).map_or(value.si, |(_, own)| *own)
            };
            let by_formula = step.formula().zip(truth).map(|(formula, truth)| {
                let si = formula.evaluate_with(&|value, _| own(value)) * truth.measure.si_per_formula_unit();
                Datum::Number(Value { si, ..truth })
            });
            let following = by_formula.or_else(|| run.result(step).filter(|_| !step.is_given()));
            let typed = self.part.answer(&key);
            let read = typed.as_ref().map(|typed| self.read_answer(step, typed));
            let graded = read.as_ref().map(|read| match read {
                Ok(own) => grade(own, step, following.as_ref()),
                Err(why) => Graded::plain(Grade::Unreadable, why.clone()),
            });
            let own = read.and_then(Result::ok);
            let has_slipped = marks.iter().any(|mark| matches!(mark.grade, Grade::Slip | Grade::Carried));
            let is_off = |following: &Datum| grade(following, step, None).grade != Grade::Right;
            match (own.as_ref(), graded.as_ref().map(|graded| graded.grade)) {
                (Some(own), Some(Grade::Slip)) => run.take(step, own),
                // Right in spite of an earlier slip, which stops here.
                (Some(_), Some(Grade::Right)) if following.as_ref().is_some_and(is_off) => run.take(step, &step.result),
                _ => _ = run.fix_choice(step, following.as_ref().unwrap_or(&step.result)),
            }
            theirs.extend(truth.zip(own.or(following).and_then(|own| Some(own.value()?.si))));
            let Some((typed, Graded { grade, message, cause })) = typed.zip(graded) else { continue };
            let message = match grade {
                Grade::Slip if !has_slipped => say!("The first slip is here. {0}", "จุดแรกที่ผิดอยู่ที่นี่ {0}", message),
                Grade::Slip => say!("A new slip. {0}", "ผิดอีกจุดหนึ่ง {0}", message),
                _ => message,
            };
            marks.push(Marked { step: key, typed, grade, message, cause });
        }
        marks
    }

    /// Linked inputs, as they come out from the student's answers in other parts.
    fn carried_in(&self, solution: &Solution, run: &mut OwnRun) -> Vec<(Value, f64)> {
        let theirs = |id: &str, key: &str| {
            let source = solution.part(id)?;
            let truth = source.datum(key)?.value()?;
            let own = source.part.answer(key).and_then(|typed| read_quantity(&typed, truth.measure).ok());
            Some(Value { si: own.map_or(truth.si, |own| own.si), ..truth })
        };
        let look_up = |id: &str, key: &str| theirs(id, key).map(Datum::Number).ok_or(t("", "").into());
        let sources = Sources { own_id: &self.part.id, look_up: &look_up };
        let inputs = self.part.calculator().into_iter().flat_map(Kind::inputs);
        let linked = inputs.filter_map(|input| {
            let typed = self.part.inputs.get(input.key)?.as_str().filter(|typed| formula::is_formula(typed))?;
            let (truth, own) =
                (self.given(input)?.value()?, sources.work(typed, Some(input.measure().dimension())).ok()?.si);
            run.give(input, truth, own);
            Some((truth, own))
        });
        let in_lines =
            self.givens.rows(&calculation::LINES).iter().filter_map(|line| line.written(&calculation::VALUE));
        let in_lines = in_lines
            .flat_map(|written| &written.links)
            .filter_map(|link| Some((link.value.clone()?.ok()?, theirs(&link.part, &link.key)?.si)));
        // A line may use one that comes after it.
        let answered = self.sheet.shown_steps().filter_map(|step| {
            let truth = step.result.value()?;
            Some((truth, read_quantity(&self.part.answer(&step.full_key())?, truth.measure).ok()?.si))
        });
        let lists = self
            .part
            .calculator()
            .into_iter()
            .flat_map(Kind::inputs)
            .filter(|input| input.key != calculation::LINES.key);
        let in_cells = lists.flat_map(|list| self.linked_cells(list, sources));
        answered.chain(linked).chain(in_lines).chain(in_cells).collect()
    }

    /// Each cell that is a formula, with what it comes to from `sources`.
    fn linked_cells(&self, list: &Input, sources: Sources) -> Vec<(Value, f64)> {
        let Field::Rows(declared) = list.field else { return Vec::new() };
        let typed_rows = self.part.inputs.get(list.key).and_then(Json::as_array).into_iter().flatten();
        let cells = self
            .givens
            .rows(list)
            .iter()
            .zip(typed_rows)
            .flat_map(|row| declared.columns.iter().map(move |column| (row, column)));
        let linked = |((row, typed), column): ((&Givens, &Json), &&Input)| {
            let typed = typed.get(column.key)?.as_str().filter(|typed| formula::is_formula(typed))?;
            Some((row.optional(column)?, sources.work(typed, Some(column.measure().dimension())).ok()?.si))
        };
        cells.filter_map(linked).collect()
    }
}

/// A formula may show a speed in another unit, or as ω.
fn is_same(truth: Value, used: Value) -> bool {
    let is_speed = |value: Value| value.measure.dimension().is(Dimension::TURNING) && !value.symbol.is_empty();
    truth == used
        || is_speed(truth)
            && is_speed(used)
            && truth.si.to_bits() == used.si.to_bits()
            && (truth.symbol == used.symbol || used.symbol.starts_with('ω'))
}
