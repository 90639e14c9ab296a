//! A train as a design: its load, motor and stages, and the checks on what was asked.

use std::sync::Arc;

use serde_json::{Map, Value as Json, json};

use super::brief::{self, Brief};
use super::element::Element;
use super::stage::{MARGIN, Stage};
use super::train::Train;
use crate::design::search::duty::TOLERANCE;
use crate::design::{Design, Part, Solution, Solved};
use crate::parts;
use crate::text::{Language, t};
use crate::units::Measure;
use crate::worksheet::{Input, Standing};

/// A design that is solved as it grows.
#[derive(Clone)]
pub struct Assembly {
    pub design: Design,
    pub solution: Solution,
    /// The ids of the stages.
    pub stages: Vec<String>,
    pub language: Language,
}

const LOAD: &str = "load";
const MOTOR: &str = "motor";

pub fn typed(measure: Measure, si: f64) -> Json {
    measure.of(si).typed().into()
}

/// Whether it passes with no warning, and with the margin if it is a part to make or buy.
pub fn is_sound(solved: &Solved) -> bool {
    solved.standing() <= Standing::Pass
        && solved.sheet.warnings.is_empty()
        && solved.strength_margin().is_none_or(|margin| margin >= MARGIN)
}

impl Assembly {
    /// As far as the stages.
    pub fn of(train: &Train, brief: &Brief, language: Language) -> Self {
        let name = train.stages.iter().map(|stage| stage.name().get(language)).collect::<Vec<_>>().join(" → ");
        let mut assembly = Self {
            design: Design { name, ..Design::default() },
            solution: Solution::default(),
            stages: Vec::new(),
            language,
        };
        assembly.add_motor(train, brief);
        for stage in &train.stages {
            assembly.add_stage(stage);
        }
        assembly.load_gearbox(train);
        assembly
    }

    /// Gives its id.
    pub fn add(&mut self, kind: &str, stem: &str, title: &str, inputs: Json) -> String {
        let id = self.design.free_id_like(stem);
        let inputs = if let Json::Object(inputs) = inputs { inputs } else { Map::new() };
        let part = parts::find(kind).map(|kind| Part::new(kind, id.clone(), inputs)).unwrap_or_default();
        self.design.parts.push(Arc::new(Part { title: title.into(), ..part }));
        id
    }

    pub fn set(&mut self, id: &str, key: &str, value: impl Into<Json>) {
        if let Some(part) = self.design.part_mut(id) {
            part.inputs.insert(key.into(), value.into());
        }
    }

    pub fn solved(&mut self, id: &str) -> Option<&Solved> {
        self.solution = self.solution.updated(&self.design);
        self.solution.part(id).map(|solved| &**solved)
    }

    pub fn is_sound(&mut self) -> bool {
        self.solution = self.solution.updated(&self.design);
        self.solution.parts.iter().all(|solved| is_sound(solved))
    }

    fn add_motor(&mut self, train: &Train, brief: &Brief) {
        let own = |input: &Input| brief.as_typed(input);
        let mut motor = json!({"speed": own(&brief::SPEED), "series": train.motor.series});
        if brief.is_at_the_load() {
            let load = match brief.givens.optional(&brief::DRUM) {
                Some(drum) => {
                    json!({"force": own(&brief::PULL), "velocity": own(&brief::VELOCITY), "radius": typed(Measure::Length, drum.si / 2.0)})
                }
                None => json!({"torque": own(&brief::TORQUE), "speed": own(&brief::OUTPUT_SPEED)}),
            };
            self.add(LOAD, LOAD, "", load);
            motor["loads"] = json!([{"power": "=load.power"}]);
            motor["efficiency"] = typed(Measure::Share, train.efficiency);
            motor["power"] = train.motor.label.into();
        } else if (train.motor.power / brief.power - 1.0).abs() < 1e-4 {
            motor["power"] = own(&brief::POWER);
        } else {
            motor["loads"] = json!([{"power": own(&brief::POWER)}]);
        }
        self.add(MOTOR, MOTOR, "", motor);
    }

    fn add_stage(&mut self, stage: &Stage) {
        let feed = match self.stages.last() {
            Some(id) => [format!("={id}.output_power"), format!("={id}.output_speed")],
            None => ["=motor.power".into(), "=motor.speed".into()],
        };
        let sizes = stage.edits.iter().map(|edit| (edit.input.key, edit.typed()));
        let inputs = ["power", "speed"].into_iter().zip(feed).chain(sizes).collect();
        let id = self.add(stage.kind.key, parts::usual_id(stage.kind), "", inputs);
        self.stages.push(id);
    }

    /// Its supplier must be told what hangs on its shafts.
    fn load_gearbox(&mut self, train: &Train) {
        let Some(at) = train.stages.iter().position(|stage| stage.gearbox.is_some()) else { return };
        let (ids, id) = (self.stages.clone(), self.stages[at].clone());
        if let Some(before) = at.checked_sub(1) {
            self.set(&id, "input_load", format!("={}.shaft_load", ids[before]));
        }
        match train.stages.get(at + 1).zip(ids.get(at + 1)) {
            None => self.set(&id, "coupled", true),
            Some((Stage { element: Element::SpurGears, .. }, gears)) => {
                self.set(&id, "output_load", format!("=sqrt({gears}.tangential_force^2 + {gears}.radial_force^2)"));
            }
            Some((_, next)) => self.set(&id, "output_load", format!("={next}.shaft_load")),
        }
    }

    /// So that a later change cannot lose the speed, or the distance, unnoticed.
    pub fn add_checks(&mut self, train: &Train, brief: &Brief) {
        let (language, last) = (self.language, self.stages.last().cloned().unwrap_or_default());
        let line = |name: &str, label: crate::text::Text, value: Json| json!({"name": name, "label": label.get(language), "value": value});
        let wanted = if brief.is_at_the_load() { "=load.speed".into() } else { brief.as_typed(&brief::OUTPUT_SPEED) };
        let mut miss = line("e", t("Error in speed", "ความคลาดเคลื่อนของความเร็วรอบ"), "=abs(n / n_t - 1)".into());
        miss["unit"] = "%".into();
        miss["at_most"] = typed(TOLERANCE.measure(), brief.tolerance);
        let mut lines = vec![
            line("n_t", t("Wanted speed", "ความเร็วรอบที่ต้องการ"), wanted),
            line("n", brief::OUTPUT_SPEED.label, format!("={last}.output_speed").into()),
            miss,
        ];
        let limits = [("at_least", &brief::LEAST_DISTANCE), ("at_most", &brief::GREATEST_DISTANCE)];
        let terms: Vec<String> = train
            .stages
            .iter()
            .zip(&self.stages)
            .filter_map(|(stage, id)| match stage.element {
                Element::Gearbox => None,
                Element::BevelGears => Some(format!("{id}.gear_diameter / 2")),
                _ => Some(format!("{id}.centre_distance")),
            })
            .collect();
        if !terms.is_empty() && limits.iter().any(|limit| brief.givens.has(limit.1)) {
            let mut distance = line(
                "L",
                t("First to last shaft", "ระยะจากเพลาแรกถึงเพลาท้าย"),
                format!("={}", terms.join(" + ")).into(),
            );
            for (key, limit) in limits.into_iter().filter(|limit| brief.givens.has(limit.1)) {
                distance[key] = brief.as_typed(limit);
            }
            lines.push(distance);
        }
        self.add(
            "calculation",
            "wanted",
            t("What was asked for", "ข้อกำหนดที่ต้องการ").get(language),
            json!({"lines": lines}),
        );
    }
}
