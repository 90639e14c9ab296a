//! The question that “What if” asks: which result, against which input, over what range.

use super::field_text::with_unit;
use crate::design::{Address, Design, Solution, Solved, Sweep};
use crate::parts::calculation;
use crate::text::t;
use crate::units::{Measure, Message, System, digits, read_quantity, say};
use crate::worksheet::expr::Value;
use crate::worksheet::figure::{Axis, Figure};
use crate::worksheet::{Effect, Field, Kind, Step};

/// Stands for a part's least margin, in place of an output's key.
const MARGIN: &str = "*";
const MOST_ROWS_LISTED: usize = 8;
const MOST_LINES_LISTED: usize = 200;
const LARGEST_END: f64 = 1e15;

/// A number that can be varied.
pub struct Variable {
    pub address: Address,
    pub label: Message,
    pub now: Value,
}

pub fn variables(solved: &Solved) -> Vec<Variable> {
    let mut found = Vec::new();
    for input in
        solved.part.calculator().into_iter().flat_map(Kind::inputs).filter(|input| input.effect == Effect::Used)
    {
        let address = |input, cell| Address { part: solved.part.id.clone(), input, cell };
        let Field::Rows(list) = input.field else {
            let now = solved.datum(input.key).and_then(|datum| datum.value());
            found.extend(now.map(|now| Variable { address: address(input, None), label: input.label.into(), now }));
            continue;
        };
        if input.key == calculation::LINES.key {
            let variable = |(row, step, now): (usize, &Step, Value)| Variable {
                address: address(&calculation::VALUE, Some((input, row))),
                label: step.label.clone(),
                now,
            };
            found.extend(
                calculation::givens(&solved.givens, &solved.sheet).into_iter().take(MOST_LINES_LISTED).map(variable),
            );
            continue;
        }
        for row in 0..solved.givens.rows(input).len().min(MOST_ROWS_LISTED) {
            for address in list.columns.iter().map(|column| address(column, Some((input, row)))) {
                let label = say!("{0} {1}, {2}", "{0} {1} {2}", input.label, row + 1, address.input.label);
                let now = address.given(solved).and_then(|datum| datum.value());
                found.extend(now.map(|now| Variable { address, label, now }));
            }
        }
    }
    found
}

/// The results that can be watched: each one's hook and label.
pub fn results(solved: &Solved) -> Vec<(String, Message)> {
    let margin = solved.sheet.least_margin().map(|_| (MARGIN.into(), t("Least margin", "ส่วนเผื่อความปลอดภัยต่ำสุด").into()));
    let numbers = solved.sheet.shown_steps().filter(|step| step.is_output && step.result.value().is_some());
    let listed = margin.into_iter().chain(numbers.map(|step| (step.full_key(), step.label.clone())));
    listed.map(|(key, label)| (format!("{}.{key}", solved.part.id), label)).collect()
}

impl Variable {
    fn usual_ends(&self) -> [f64; 2] {
        let Value { si, measure, .. } = self.now;
        let reach = if si == 0.0 { 10.0 * measure.scale(System::Metric) } else { si.abs() / 2.0 };
        [si - reach, si + reach].map(|end| if measure == Measure::Count { end.round() } else { end })
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Question {
    /// The hooks of an input and of a result.
    pub input: String,
    pub result: String,
    /// With their units; empty for the usual range.
    ends: [String; 2],
}

impl Question {
    /// With the first input, and the least margin of all, in place of any that the design does not have.
    pub fn settled(&self, solution: &Solution) -> Self {
        let mut settled = self.clone();
        if self.variable(solution).is_none() {
            let first = solution.parts.iter().find_map(|solved| variables(solved).into_iter().next());
            settled = settled.about(first.map(|variable| variable.address.hook()).unwrap_or_default());
        }
        let listed = owner(solution, &self.result).map(results).unwrap_or_default();
        if listed.iter().all(|(hook, _)| *hook != self.result) {
            let mut likely = solution.weakest().into_iter().chain(&solution.parts);
            let first = likely.find_map(|solved| results(solved).into_iter().next());
            settled.result = first.map(|(hook, _)| hook).unwrap_or_default();
        }
        settled
    }

    /// The same result against another input, over its usual range.
    pub fn about(self, input: String) -> Self {
        Self { input, result: self.result, ..Self::default() }
    }

    fn variable(&self, solution: &Solution) -> Option<Variable> {
        variables(owner(solution, &self.input)?).into_iter().find(|variable| variable.address.hook() == self.input)
    }

    /// The range's ends as their fields show them, if there is an input to vary.
    pub fn ends_shown(&self, solution: &Solution, system: System) -> Option<[String; 2]> {
        let variable = self.variable(solution)?;
        let measure = variable.now.measure;
        let usual = |end: f64| format!("{} {}", digits(measure.of(end).number(system), 5), measure.symbol(system));
        Some([0, 1].map(|at| match &*self.ends[at] {
            "" => usual(variable.usual_ends()[at]).trim().into(),
            typed => typed.into(),
        }))
    }

    pub fn set_end(&mut self, at: usize, typed: &str, solution: &Solution, system: System) {
        if let Some(variable) = self.variable(solution) {
            self.ends[at] = with_unit(typed, variable.now.measure.symbol(system));
        }
    }

    pub fn answer(&self, design: &Design, solution: &Solution) -> Result<Figure, Message> {
        let unpicked = t("Pick an input and a result.", "โปรดเลือกค่าที่จะเปลี่ยนและผลลัพธ์");
        let (variable, (part, key)) = self.variable(solution).zip(self.result.split_once('.')).ok_or(unpicked)?;
        let range = self.range(&variable)?;
        let y = match solution.part(part).ok_or(unpicked)?.sheet.output(key) {
            Some(step) => {
                Axis::linear(say!("{0}: {1}", part, step.label.clone()), step.result.value().ok_or(unpicked)?.measure)
            }
            None => Axis::linear(say!("{0}: least margin", "{0}: ส่วนเผื่อความปลอดภัยต่ำสุด", part), Measure::Share),
        };
        let Variable { address, label, now } = variable;
        let x = Axis::linear(say!("{0}: {1}", &*address.part, label), now.measure);
        let sweep = Sweep {
            input: address,
            measure: now.measure,
            range,
            part: part.into(),
            output: (key != MARGIN).then(|| key.into()),
        };
        let samples = sweep.run(design, solution);
        Ok(sweep.figure(&samples, x, y, sweep.result(solution).map(|result| (now.si, result))))
    }

    fn range(&self, variable: &Variable) -> Result<(f64, f64), Message> {
        let end = |at: usize| match &*self.ends[at] {
            "" | "auto" => Ok(variable.usual_ends()[at]),
            typed => read_quantity(typed, variable.now.measure).map(|quantity| quantity.si),
        };
        let (from, to) = (end(0)?, end(1)?);
        if from >= to || to - from > LARGEST_END || from.abs() > LARGEST_END {
            return Err(t(
                "The range must run from a smaller value to a larger, and be of a sane size.",
                "ช่วงต้องเริ่มจากค่าน้อยไปค่ามาก และมีขนาดสมเหตุสมผล",
            )
            .into());
        }
        Ok((from, to))
    }
}

fn owner<'a>(solution: &'a Solution, hook: &str) -> Option<&'a Solved> {
    solution.part(hook.split('.').next()?).map(|solved| &**solved)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parts;
    use crate::text::Language;

    #[test]
    fn a_question_starts_on_the_first_input_and_keeps_a_typed_range() {
        let design = Design::of_one(parts::find("v_belt").unwrap(), Language::English);
        let solution = Solution::of(&design);
        let mut question = Question::default().settled(&solution);
        assert_eq!((&*question.input, &*question.result), ("belt.power", "belt.*"));
        assert_eq!(question.ends_shown(&solution, System::Metric).unwrap(), ["1.1 kW", "3.3 kW"]);
        assert!(question.answer(&design, &solution).is_ok());

        question.set_end(1, "1", &solution, System::Inch);
        assert_eq!(question.settled(&solution).ends_shown(&solution, System::Metric).unwrap(), ["1.1 kW", "1 hp"]);
        assert!(question.answer(&design, &solution).is_err());
        assert_eq!(question.settled(&Solution::default()), Question::default());
    }
}
