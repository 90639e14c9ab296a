//! The reference cases in `tests/cases/`, through the command line.
#![cfg(not(target_arch = "wasm32"))]

#[allow(dead_code)]
mod common;

use std::f64::consts::PI;
use std::fs;

use serde_json::{Value as Json, json};

/// Apart from the product's own table of units, so that a slip there cannot hide.
fn to_si(expected: &Json) -> f64 {
    let Some((number, unit)) = expected.as_str().and_then(|text| text.split_once(' ')) else {
        return expected.as_f64().unwrap_or_else(|| panic!("{expected} is no quantity"));
    };
    let scale = match unit {
        "m" | "m2" | "rad" | "N" | "N·m" | "J" | "W" | "m/s" | "m/s2" | "s" | "kg" | "kg·m2" | "T" | "A" => 1.0,
        "%" => 0.01,
        "mm" | "g/s" => 1e-3,
        "um" | "mm2" | "cm3" => 1e-6,
        "mm3" => 1e-9,
        "mm4" => 1e-12,
        "kN" | "kW" | "N/mm" => 1e3,
        "MPa" => 1e6,
        "rpm" => PI / 30.0,
        "deg" | "deg/m" => PI / 180.0,
        "h" => 3600.0,
        "hp" => 745.699_872,
        "L/min" => 1e-3 / 60.0,
        _ => panic!("unknown unit {unit}"),
    };
    number.parse::<f64>().unwrap() * scale
}

fn faults(part: &Json, result: &Json) -> Vec<String> {
    let mut faults = Vec::new();
    if part.get("status").is_some_and(|status| *status != result["status"]) {
        faults.push(format!("status {} {}", result["status"], result["errors"]));
    }
    for (key, expected) in part["expect"].as_object().into_iter().flatten() {
        let (got, tolerance) = (&result["outputs"][key], part["tolerance"].as_f64().unwrap_or(0.005));
        let agrees = got
            .as_f64()
            .map_or(got == expected, |got| (got - to_si(expected)).abs() <= tolerance * to_si(expected).abs() + 1e-15);
        faults.extend((!agrees).then(|| format!("{key} is {got}, not {expected}")));
    }
    let speaks = result["status"] != "pass" || result["warnings"] != json!([]);
    if part["objects"].as_bool().is_some_and(|objects| objects != speaks) {
        faults.push(format!("it says {} {}", result["errors"], result["warnings"]));
    }
    for (field, notes) in [("blames", "errors"), ("warns", "warnings")] {
        if part
            .get(field)
            .is_some_and(|input| result[notes].as_array().unwrap().iter().all(|note| note["input"] != *input))
        {
            faults.push(format!("none of {} is on {}", result[notes], part[field]));
        }
    }
    faults
}

#[test]
fn every_case_gives_what_it_should() {
    let (mut count, mut found) = (0, Vec::new());
    for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap() {
        let cases: Vec<Json> = serde_json::from_slice(&fs::read(file.unwrap().path()).unwrap()).unwrap();
        for case in cases {
            let result = common::check(&json!({"millwright": 1, "parts": case["parts"]}));
            for (at, part) in case["parts"].as_array().unwrap().iter().enumerate() {
                let faults = faults(part, &result["parts"][at]);
                found.extend(faults.iter().map(|fault| format!("{}, {}: {fault}", case["name"], part["id"])));
            }
            count += 1;
        }
    }
    assert!(count > 50 && found.is_empty(), "of {count} cases:\n{}", found.join("\n"));
}
