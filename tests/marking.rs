//! Marking a student's answers, and the search, on the command line.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{check, millwright};
use serde_json::{Value as Json, json};

/// 5.5 kW at 1450 rpm on 140 and 355 mm: 10.63 m/s, 517.4 N, 571.8 rpm, 91.85 N·m, 148.8°.
fn design(belt: &Json, reducer: &Json) -> Json {
    let inputs = json!({"power": "5.5 kW", "speed": "1450 rpm", "section": "A", "driver_diameter": "140 mm", "driven_diameter": "355 mm"});
    let linked = json!({"power": "=belt.output_power", "speed": "=belt.output_speed", "ratio": 10});
    json!({"millwright": 1, "parts": [
        {"id": "belt", "kind": "v_belt", "inputs": inputs, "answers": belt},
        {"id": "box", "kind": "reducer", "inputs": linked, "answers": reducer},
    ]})
}

fn marks(result: &Json, part: usize) -> Vec<String> {
    let line = |mark: &Json| ["step", "grade", "message"].map(|key| mark[key].as_str().unwrap()).join(" ");
    result["parts"][part]["answers"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_slip_carried_forward_is_told_from_a_new_one() {
    let answers = json!({
        "ratio": "2.55", "output_speed": "500 rpm", "output_torque": "105 N·m", "belt_speed": "5.315 m/s",
        "wrap_angle": "149", "initial_tension": "1514 N",
    });
    let result = check(&design(&answers, &json!({"output_speed": "50 rpm"})));
    let expected = [
        "ratio right",
        "output_speed slip The first slip is here. It is off",
        "output_torque carried",
        "belt_speed slip A new slip. It is 0.5 times",
        "wrap_angle unreadable This needs a unit",
        // Through the effective pull, which was not answered.
        "initial_tension carried",
    ];
    assert_eq!(marks(&result, 0).len(), expected.len());
    for (mark, expected) in marks(&result, 0).iter().zip(expected) {
        assert!(mark.starts_with(expected), "{mark}");
    }
    assert!(marks(&result, 1)[0].starts_with("output_speed carried"));
    assert_eq!(result["status"], "pass");
}

#[test]
fn the_ratio_gives_the_cause_away() {
    for (step, typed, cause) in [
        ("belt_speed", "21.26 m/s", "diameter for a radius"),
        ("output_torque", "9.618 N·m", "rpm for rad/s"),
        ("design_power", "8.85 kW", "hp for kW"),
        ("effective_pull", "52.77 N", "kg for N"),
        ("belt_speed", "10629 m/s", "mm for m"),
        ("wrap_angle", "2.596°", "Degrees for radians"),
    ] {
        let mark = &marks(&check(&design(&json!({step: typed}), &Json::Null)), 0)[0];
        assert!(mark.contains(cause), "{mark}");
    }
}

#[test]
fn the_first_released_answers_are_still_marked() {
    let out = millwright(&["check", "-"], include_bytes!("fixtures/practice-1.json")).out;
    assert!(out.contains("Answers: 2 of 3 right; slips: 1; carried forward: 0; revealed: 1"), "{out}");
}

#[test]
fn the_search_prints_design_files_that_pass() {
    let search = |output| {
        millwright(&["search", "--power", "1.5 kW", "--speed", "1450 rpm", "--output-speed", output, "--json"], b"")
    };
    let designs: Vec<Json> = serde_json::from_str(&search("60 rpm").out).unwrap();
    assert!(designs.len() >= 3 && designs.iter().all(|design| check(design)["status"] == "pass"));
    let (none, unread) = (search("1 rpm"), search("60"));
    assert_eq!((none.status, none.out.trim(), unread.status), (1, "[]", 2));
    assert!(none.errors.contains("three stages") && unread.errors.contains("--output-speed"));
}

#[test]
fn whole_machines_are_a_flag_away_and_so_are_their_demands() {
    let search = |more: &[&str]| {
        millwright(&[&["search", "--speed", "1450 rpm", "--output-speed", "60 rpm", "--json"], more].concat(), b"")
    };
    let found =
        search(&["--whole", "--torque", "200 N·m", "--elements", "v_belt,roller_chain", "--max-diameter", "500 mm"]);
    let designs: Vec<Json> = serde_json::from_str(&found.out).unwrap();
    assert_eq!(designs[0]["name"], "V-belt → Roller chain");
    assert!(designs.iter().all(|design| check(design)["status"] == "pass" && design["parts"][0]["kind"] == "load"));
    for refused in
        [&["--power", "1 kW", "--no-slip"][..], &["--whole"], &["--whole", "--power", "1 kW", "--shafts", "bent"]]
    {
        assert_eq!(search(refused).status, 2, "{refused:?}");
    }
}
