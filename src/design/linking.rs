//! New parts that arrive already linked to the ones before them.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde_json::Value as Json;

use super::{Design, Part, Solution, Solved, formula, typed_text};
use crate::parts;
use crate::text::{Language, t};
use crate::units::{Measure, digits, read_quantity};
use crate::worksheet::{FollowUp, Group, Kind};

/// The keys of the power, speed and torque that leave a motor or a drive stage.
pub fn shaft_keys(part: &Part) -> Option<[&'static str; 3]> {
    match part.calculator().filter(|kind| kind.group == Group::Drives)?.key {
        "motor" => Some(["power", "speed", "torque"]),
        _ => Some(["output_power", "output_speed", "output_torque"]),
    }
}

/// The part that a path branches from, if any, and its stages.
pub type PowerPath<'a> = (Option<&'a Arc<Solved>>, Vec<&'a Arc<Solved>>);

impl Design {
    /// A sample of `kind`, to go after the part `after`. A drive stage is driven by the nearest before it.
    pub fn new_part(&self, kind: &Kind, after: Option<&str>) -> Part {
        let mut part = Part::sample(kind, self.free_id(kind));
        let before = &self.parts[..after.and_then(|id| self.position(id)).map_or(self.parts.len(), |at| at + 1)];
        let is_stage = kind.group == Group::Drives && kind.key != "motor";
        let Some((driver, [power, speed, _])) =
            before.iter().rev().find_map(|part| Some((&part.id, shaft_keys(part)?))).filter(|_| is_stage)
        else {
            return part;
        };
        let sampled = |key: &str| Some(read_quantity(&typed_text(part.inputs.get(key)?), Measure::Speed).ok()?.si);
        if let Some((from, to)) = sampled("speed").zip(sampled("target_speed")) {
            part.inputs.insert("target_speed".into(), format!("={driver}.{speed} / {}", digits(from / to, 3)).into());
        }
        part.inputs.extend(
            [("power", power), ("speed", speed)]
                .map(|(key, source)| (key.into(), format!("={driver}.{source}").into())),
        );
        part
    }

    pub fn follow_up(&self, id: &str, next: &FollowUp, language: Language) -> Option<Part> {
        let kind = parts::find(next.kind)?;
        // With no stage to give a speed, the field is left empty and asks for one.
        let speed = self.speed_of(id).unwrap_or_default();
        let inputs: serde_json::Map<String, Json> =
            serde_json::from_str(&next.inputs.replace("@speed", &speed).replace("@.", &format!("{id}."))).ok()?;
        let guessed = t(
            "The lengths here are only a start: set them from your layout.",
            "ระยะต่าง ๆ เป็นเพียงค่าเริ่มต้น โปรดแก้ตามแบบของคุณ",
        );
        let notes = if inputs.values().any(Json::is_array) { guessed.get(language) } else { "" };
        Some(Part { id: self.free_id(kind), kind: kind.key.into(), notes: notes.into(), inputs, ..Part::default() })
    }

    /// A formula for the speed of a shaft: that of the stage whose torque it carries.
    fn speed_of(&self, id: &str) -> Option<String> {
        self.part(id)?.formulas().find_map(|(_, typed)| {
            formula::names(typed).into_iter().find_map(|(source, key)| {
                let [_, speed, torque] = shaft_keys(self.part(&source)?)?;
                (key == torque).then(|| format!("={source}.{speed}"))
            })
        })
    }
}

impl Solution {
    /// The part itself and all that take values from it, however indirectly.
    pub fn downstream_of<'a>(&'a self, id: &'a str) -> BTreeSet<&'a str> {
        let links: BTreeSet<(&str, &str)> =
            self.parts.iter().flat_map(|user| user.sources.iter().map(|source| (&**source, &*user.part.id))).collect();
        let (mut found, mut waiting) = (BTreeSet::from([id]), vec![id]);
        while let Some(source) = waiting.pop() {
            let users = links.range((source, "")..).take_while(|link| link.0 == source).map(|link| link.1);
            waiting.extend(users.filter(|user| found.insert(user)));
        }
        found
    }

    /// The motor and stages in the order that power flows.
    pub fn power_paths(&self) -> Vec<PowerPath<'_>> {
        let stages: Vec<&Arc<Solved>> = self.parts.iter().filter(|solved| shaft_keys(&solved.part).is_some()).collect();
        let mut driven: Vec<Vec<usize>> = vec![Vec::new(); stages.len()];
        let mut starts = Vec::new();
        let index: BTreeMap<&str, usize> = stages.iter().enumerate().map(|(at, stage)| (&*stage.part.id, at)).collect();
        for (at, stage) in stages.iter().enumerate() {
            let speed = stage
                .part
                .inputs
                .get("speed")
                .map(typed_text)
                .filter(|typed| formula::is_formula(typed))
                .unwrap_or_default();
            let is_output = |(source, key): (String, String)| {
                index
                    .get(&*source)
                    .copied()
                    .filter(|&from| shaft_keys(&stages[from].part).is_some_and(|keys| keys[1] == key))
            };
            match formula::names(&speed).into_iter().find_map(is_output) {
                Some(driver) => driven[driver].push(at),
                None => starts.push((None, at)),
            }
        }
        starts.reverse();
        let mut paths = Vec::new();
        while let Some((from, first)) = starts.pop() {
            let path: Vec<usize> = std::iter::successors(Some(first), |&at| driven[at].first().copied()).collect();
            starts.extend(
                path.iter().flat_map(|&at| driven[at].iter().skip(1).rev().map(move |&branch| (Some(at), branch))),
            );
            paths.push((from.map(|at| stages[at]), path.into_iter().map(|at| stages[at]).collect()));
        }
        paths
    }

    /// The part nearest to failing, or furthest past it.
    pub fn weakest(&self) -> Option<&Arc<Solved>> {
        let margins = self.parts.iter().filter_map(|solved| Some((solved, solved.sheet.least_margin()?)));
        margins.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(solved, _)| solved)
    }
}
