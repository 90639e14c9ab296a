//! Between the fields in which an exercise is set and what the design stores.

use serde_json::Value as Json;

use super::field_text::with_unit;
use super::question::variables;
use crate::design::exercise::{ASK, RANGE_KEYS};
use crate::design::{Address, Design, Solution, Solved, typed_text};
use crate::units::{Fractions, Message, System, normalise, read_number};
use crate::worksheet::{Effect, Field, Kind, Step};

/// An input that can differ from student to student.
pub struct Variable {
    pub hook: String,
    pub label: Message,
    /// Its present value, as it would be typed.
    pub now: String,
    /// That of a bare number.
    pub unit: &'static str,
}

pub fn variable_inputs(solved: &Solved, system: System) -> Vec<Variable> {
    let numbers = variables(solved).into_iter().map(|number| {
        let typed = number.address.typed(&solved.part);
        let is_a_number = read_number(&normalise(&typed), Fractions::Any).is_some();
        let now = if is_a_number { typed } else { number.now.amount().typed() };
        Variable { hook: number.address.hook(), label: number.label, now, unit: number.now.measure.symbol(system) }
    });
    let inputs = solved.part.calculator().into_iter().flat_map(Kind::inputs);
    let choices = inputs
        .filter(|input| input.effect == Effect::Used && matches!(input.field, Field::Choice(_)))
        .filter_map(|input| {
            let hook = Address { part: solved.part.id.clone(), input, cell: None }.hook();
            Some(Variable { hook, label: input.label.into(), now: solved.givens.choice(input)?.into(), unit: "" })
        });
    numbers.chain(choices).collect()
}

/// Values parted by semicolons, or by a comma and a space. In `3; 4 hp` both are horsepower.
pub fn list_from(typed: &str, unit: &str) -> Json {
    let values: Vec<&str> =
        typed.split(';').flat_map(|piece| piece.split(", ")).map(str::trim).filter(|value| !value.is_empty()).collect();
    let last = normalise(values.last().unwrap_or(&""));
    let written = read_number(&last, Fractions::Any).map(|number| number.rest.trim()).filter(|rest| !rest.is_empty());
    values.into_iter().map(|value| with_unit(value, written.filter(|_| !unit.is_empty()).unwrap_or(unit))).collect()
}

pub fn list_text(values: &Json) -> String {
    values.as_array().into_iter().flatten().map(typed_text).collect::<Vec<_>>().join("; ")
}

/// A range as the list of its ends, or a list as the range between them.
pub fn in_other_form(values: &Json) -> Json {
    let [from, to, step] = RANGE_KEYS;
    match values.as_array() {
        Some(list) => [(from, list.first()), (to, list.last()), (step, None)]
            .into_iter()
            .map(|(key, value)| (key, value.cloned().unwrap_or_else(|| "".into())))
            .collect(),
        None => [from, to].into_iter().filter_map(|key| values.get(key).cloned()).collect(),
    }
}

/// Writes out which steps are asked: those that `pick` gives for each part.
pub fn ask(design: &mut Design, solution: &Solution, pick: &dyn for<'s> Fn(&Design, &'s Solved) -> Vec<&'s Step>) {
    let listed = solution.parts.iter().filter_map(|solved| {
        // A part in error has no steps for now, and keeps what it was asked.
        let keys: Json = match solved.sheet.errors[..] {
            [] => pick(design, solved).into_iter().map(Step::full_key).collect(),
            _ => design.exercise()?[ASK][&solved.part.id].clone(),
        };
        keys.get(0).is_some().then(|| (solved.part.id.clone(), keys))
    });
    let listed = listed.collect();
    *design.exercise_mut(ASK) = listed;
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_bare_number_takes_the_unit_of_the_last_value_or_else_of_the_field() {
        assert_eq!(list_from("3, 4; 5,5 hp;", "kW"), json!(["3 hp", "4 hp", "5,5 hp"]));
        assert_eq!(list_from("2 hp; 4", "kW"), json!(["2 hp", "4 kW"]));
        assert_eq!(list_from("40; 08B", ""), json!(["40", "08B"]));
        assert_eq!(list_text(&in_other_form(&in_other_form(&json!(["1 m", "2 m", "3 m"])))), "1 m; 3 m");
    }
}
