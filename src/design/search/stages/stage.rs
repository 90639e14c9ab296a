//! Sizing one stage of a train, with that kind's own calculator.

use serde_json::Map;

use super::element::{Candidate, Element, Need};
use crate::design::read::read_inputs;
use crate::design::search::duty::Severity;
use crate::design::value::Sources;
use crate::worksheet::{Datum, Edit, Given, Givens};

pub struct Stage {
    pub element: &'static Element,
    pub ratio: f64,
    /// All of its inputs but power and speed.
    pub edits: Vec<Edit>,
}

pub struct Sizer {
    pub element: &'static Element,
    defaults: Givens,
    allowance: f64,
}

impl Sizer {
    pub fn new(element: &'static Element, severity: Severity) -> Self {
        let defaults = read_inputs(&element.kind.inputs().collect::<Vec<_>>(), &Map::new(), 0, Sources::NONE).givens;
        Self { element, defaults, allowance: (element.allowance)(severity) }
    }

    pub fn size(&self, need: &Need) -> Option<Stage> {
        (self.element.candidates)(self.element, need).into_iter().find_map(|candidate| self.attempt(need, candidate))
    }

    /// Lets the calculator choose the last size, and keeps the stage if an engineer would.
    fn attempt(&self, need: &Need, Candidate { wheels, variant }: Candidate) -> Option<Stage> {
        let (element, inputs) = (self.element, &self.element.inputs);
        let mut edits = vec![
            inputs.variant.to(variant),
            inputs.driver.to(wheels.driver),
            inputs.driven.to(wheels.driven),
            inputs.allowance.to(self.allowance),
            inputs.efficiency.to(element.efficiency),
        ];
        let givens =
            self.defaults.clone().edited(&edits).edited(&[inputs.power.to(need.power), inputs.speed.to(need.speed)]);
        let sheet = element.kind.trial(&givens);
        if !sheet.passes() || !(element.is_sound)(need, &sheet) {
            return None;
        }
        edits.push(inputs.chosen.to(match &sheet.output(inputs.chosen.key)?.result {
            Datum::Number(value) => Given::Number(value.si),
            Datum::Word { key, .. } => Given::Words(key.clone()),
        }));
        Some(Stage { element, ratio: wheels.ratio(), edits })
    }
}
