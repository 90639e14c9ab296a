//! The keys of steps, under which links find outputs and students' answers are saved.

use std::collections::BTreeSet;

use serde_json::Value as Json;

use super::generate::{Temper, for_every_kind, solve};
use crate::design::Part;
use crate::worksheet::Step;

/// Parts that between them reach every step of the first release, each with the keys that it had then.
const RELEASED: &str = include_str!("../../tests/fixtures/step-keys-1.json");

fn released() -> Vec<(Part, Vec<String>)> {
    let read = |case: Json| {
        let (kind, inputs) = (case["kind"].as_str().unwrap().into(), case["inputs"].as_object().unwrap().clone());
        let keys = serde_json::from_value(case["steps"].clone()).unwrap();
        (Part { id: "a".into(), kind, inputs, ..Part::default() }, keys)
    };
    serde_json::from_str::<Vec<Json>>(RELEASED).unwrap().into_iter().map(read).collect()
}

fn keys_of(part: Part) -> Vec<String> {
    solve(part).sheet.steps.iter().map(Step::full_key).collect()
}

#[test]
fn every_released_step_keeps_its_key() {
    let released = released();
    assert_eq!(released.iter().map(|(part, _)| &part.kind).collect::<BTreeSet<_>>().len(), 30);
    for (part, expected) in released {
        // New steps may come between them. The order shows that no two have swapped keys.
        let mut keys = keys_of(part.clone());
        keys.retain(|key| expected.contains(key));
        assert_eq!(keys, expected, "{}: {:?}", part.kind, part.inputs);
    }
}

#[test]
fn no_two_steps_of_a_sheet_share_a_key() {
    let assert_unique = |part: Part| {
        let mut seen = BTreeSet::new();
        for key in keys_of(part.clone()) {
            assert!(!key.is_empty() && seen.insert(key.clone()), "{} has “{key}” twice, or empty", part.kind);
        }
    };
    for (part, _) in released() {
        assert_unique(part);
    }
    for_every_kind(Temper::Sensible, 25, assert_unique);
}
