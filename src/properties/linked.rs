//! Parts that take values from each other.

use std::sync::Arc;

use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::assert_same_results;
use super::generate::{Temper, check, for_every_kind, solve};
use crate::design::{Address, Design, EXAMPLES, Solution, Sweep};
use crate::parts;
use crate::text::Language;
use crate::units::Locale;
use crate::worksheet::{Standing, Status};

fn shredder() -> Design {
    Design::read(include_str!("../../tests/fixtures/linked-drive.json")).unwrap()
}

fn edited(design: &Design, id: &str, key: &str, typed: &str) -> Design {
    let mut design = design.clone();
    design.part_mut(id).unwrap().inputs.insert(key.into(), typed.into());
    design
}

fn reducers(powers: &[String]) -> Design {
    let part = |(at, power)| json!({"id": format!("p{at}"), "kind": "reducer", "inputs": {"power": power, "speed": "100 rpm", "ratio": 1}});
    let parts: Vec<Json> = powers.iter().enumerate().map(part).collect();
    Design::read(&json!({"millwright": 1, "parts": parts}).to_string()).unwrap()
}

#[test]
fn every_example_solves_in_both_languages_with_notes() {
    for (example, language) in
        EXAMPLES.iter().flat_map(|example| [(example, Language::English), (example, Language::Thai)])
    {
        for solved in Solution::of(&example.design(language).unwrap()).parts {
            let expected = match &*solved.part.id {
                "old_chain" | "old_plate" => Standing::Fail,
                "coils" => Standing::Caution,
                _ => Standing::Pass,
            };
            assert_eq!(solved.standing(), expected, "{}", solved.part.id);
            assert!(!solved.part.title.is_empty() && !solved.part.notes.is_empty());
        }
    }
}

#[test]
fn a_greater_load_moves_the_whole_shredder() {
    let design = EXAMPLES[0].design(Language::English).unwrap();
    let (before, after) = (Solution::of(&design), Solution::of(&edited(&design, "motor", "power", "1 hp")));
    let moment = |solution: &Solution, id| solution.part(id).unwrap().sheet.number("max_moment").unwrap();
    assert!(
        ["pinion_shaft", "cutter_shaft", "second_shaft"]
            .iter()
            .all(|id| moment(&after, id) > 1.3 * moment(&before, id))
    );
    assert_eq!(after.standing(), Standing::Pass);
}

#[test]
fn the_order_of_parts_does_not_matter() {
    for design in EXAMPLES.iter().filter_map(|example| example.design(Language::English)) {
        let expected = Solution::of(&design);
        check(10, &Just(design.parts).prop_shuffle(), |parts| {
            for solved in Solution::of(&Design { parts, ..Design::default() }).parts {
                assert_same_results(&solved, expected.part(&solved.part.id).unwrap());
            }
        });
    }
}

#[test]
fn the_order_of_rows_does_not_matter() {
    // Reactions are numbered in the order of their supports, and a calculation's outputs are listed in that of its lines.
    // The other three lists are in the order of their places.
    const ORDERED: [&str; 5] = ["supports", "lines", "segments", "layers", "cycle"];

    for_every_kind(Temper::Sensible, 15, |part| {
        let mut reversed = part.clone();
        let lists = reversed.inputs.iter_mut().filter(|(key, _)| !ORDERED.contains(&key.as_str()));
        lists.filter_map(|(_, rows)| rows.as_array_mut()).for_each(|rows| rows.reverse());
        assert_same_results(&solve(part), &solve(reversed));
    });
}

#[test]
fn an_edit_recomputes_only_what_depends_on_it() {
    let design = shredder();
    let before = Solution::of(&design);
    let recomputed = |design: &Design| {
        let (after, afresh) = (before.updated(design), Solution::of(design));
        after.parts.iter().zip(&afresh.parts).for_each(|(a, b)| assert_same_results(a, b));
        let changed = after.parts.iter().zip(&before.parts).filter(|(a, b)| !Arc::ptr_eq(a, b));
        changed.map(|(solved, _)| solved.part.id.clone()).collect::<Vec<_>>()
    };
    assert_eq!(recomputed(&edited(&design, "key", "length", "20 mm")), ["key"]);
    assert_eq!(recomputed(&edited(&design, "fatigue", "diameter", "30 mm")), ["fatigue", "bearing", "key"]);
    // The gears take only power and speed from the belt, and its centres change neither.
    assert_eq!(recomputed(&edited(&design, "belt", "trial_centre", "300 mm")), ["belt"]);
    assert_eq!(recomputed(&edited(&design, "motor", "speed", "x")).len(), design.parts.len());
}

#[test]
fn a_chain_of_a_thousand_parts_needs_no_deep_stack() {
    let powers: Vec<String> =
        (1..1000).map(|next| format!("=p{next}.output_power + 1 W")).chain(["1 W".into()]).collect();
    let solve = move || Solution::of(&reducers(&powers)).parts[0].sheet.number("output_power");
    let thread = std::thread::Builder::new().stack_size(128 * 1024).spawn(solve).unwrap();
    assert_eq!(thread.join().unwrap(), Some(1000.0));
}

#[test]
fn cycles_and_broken_links_are_named() {
    let design = reducers(
        &["=p1.power", "=p0.power", "=p1.power", "=p3.output_power", "=gone.power", "=p6.nothing", "1 kW"]
            .map(String::from),
    );
    let messages: Vec<String> =
        Solution::of(&design).parts.iter().map(|solved| solved.sheet.summary().show(Locale::default())).collect();
    let expected = [
        "need each other",
        "need each other",
        "needs “p1”",
        "its own typed inputs",
        "no part called “gone”",
        "no value called “nothing”",
        "Ratio 1",
    ];
    for (message, expected) in messages.iter().zip(expected) {
        assert!(message.contains(expected), "{message}");
    }
    assert!(messages[0].contains("p0") && messages[0].contains("p1"));
}

#[test]
fn renaming_a_part_updates_formulas_in_rows_too() {
    let (mut design, expected) = (shredder(), Solution::of(&shredder()));
    design.rename_part("gears", "m");
    Solution::of(&design).parts.iter().zip(&expected.parts).for_each(|(a, b)| assert_same_results(a, b));
}

#[test]
fn every_follow_up_arrives_linked_and_solves() {
    let mut waiting: Vec<Design> = parts::all().map(|kind| Design::of_one(kind, Language::English)).collect();
    while let Some(design) = waiting.pop() {
        let last = Solution::of(&design).parts.pop().unwrap();
        let was_left_open = |key: &String| last.part.inputs.get(key).is_some_and(|typed| typed == "");
        let asks_only = last.sheet.errors.iter().all(|error| error.input.as_ref().is_some_and(was_left_open));
        let path: Vec<_> = design.parts.iter().map(|part| &part.id).collect();
        assert!(asks_only, "{path:?}: {}", last.sheet.summary().show(Locale::default()));
        for part in
            last.sheet.follow_ups.iter().flat_map(|next| design.follow_up(&last.part.id, next, Language::English))
        {
            assert!(part.sources().contains(&last.part.id));
            waiting.push(Design { parts: [&design.parts[..], &[Arc::new(part)]].concat(), ..Design::default() });
        }
    }
}

#[test]
fn a_shaft_between_two_stages_carries_the_second_ones_driver() {
    let mut hung = Vec::new();
    for kind in parts::all().filter(|kind| kind.drive.is_some()) {
        let mut design = Design::of_one(parts::find("v_belt").unwrap(), Language::English);
        design.parts.push(design.new_part(kind, None, &Solution::of(&design), Language::English).into());
        let [belt, next] = Solution::of(&design).parts.try_into().ok().unwrap();
        let shaft = design.follow_up("belt", &belt.sheet.follow_ups[0], Language::English).remove(0);
        if shaft.sources().contains(&next.part.id) {
            design.parts.push(shaft.into());
            let has_errors = |solved: &crate::design::Solved| !solved.sheet.errors.is_empty();
            assert_eq!(has_errors(&Solution::of(&design).parts[2]), has_errors(&next), "{}", kind.key);
            hung.push(kind.key);
        }
    }
    assert_eq!(hung.len(), 9, "{hung:?}");
}

#[test]
fn a_follow_up_writes_its_links_as_formulas() {
    let inputs = |kind: &str| {
        let design = Design::of_one(parts::find(kind).unwrap(), Language::English);
        let solved = Solution::of(&design).parts.remove(0);
        Json::from(design.follow_up(&solved.part.id, &solved.sheet.follow_ups[0], Language::English).remove(0).inputs)
    };
    assert_eq!(
        inputs("reducer")["loads"],
        json!([
            {"position": "320 mm", "name": "Coupling", "torque": "=reducer.output_torque"},
            {"position": "125 mm", "vertical": "=-2 * reducer.output_torque / 200 mm", "name": "Wheel, Ø 200 mm", "balances": true}
        ])
    );
    assert_eq!(inputs("spur_gear")["loads"][0]["vertical"], "=-gears.radial_force");
    assert_eq!(inputs("shaft_fatigue")["torque"], "=fatigue.mean_torque + fatigue.alternating_torque");
    assert_eq!(inputs("shaft")["speed"], "");
    assert_eq!(inputs("vehicle_stop")["lever_ratio"], json!(5));
}

#[test]
fn a_new_stage_is_driven_by_the_one_before_and_a_motor_by_nothing() {
    let [motor, belt] = ["motor", "v_belt"].map(|kind| parts::find(kind).unwrap());
    let design = Design::of_one(motor, Language::English);
    let expected = json!({"power": "=motor.power", "speed": "=motor.speed", "target_speed": "=motor.speed / 2.5", "prefer": "practical", "tension_factor": "auto"});
    let new = |kind| design.new_part(kind, None, &Solution::of(&design), Language::English);
    assert_eq!(Json::from(new(belt).inputs), expected);
    assert!(new(motor).sources().is_empty());
}

#[test]
fn the_powers_path_branches_where_two_stages_share_a_shaft() {
    let solution = Solution::of(&EXAMPLES[1].design(Language::English).unwrap());
    let ids = |stages: Vec<&Arc<crate::design::Solved>>| {
        stages.iter().map(|stage| &*stage.part.id).collect::<Vec<_>>().join(" ")
    };
    let paths: Vec<_> = solution
        .power_paths()
        .into_iter()
        .map(|(from, stages)| (ids(from.into_iter().collect()), ids(stages)))
        .collect();
    assert_eq!(
        paths,
        [("", "motor main_belt drum_belt"), ("main_belt", "sieve_belt")].map(|(a, b)| (a.into(), b.into()))
    );
}

#[test]
fn a_sweep_finds_where_the_gears_start_to_fail() {
    let mut design = shredder();
    design.parts.truncate(3);
    let input =
        Address { part: "motor".into(), input: parts::find("motor").unwrap().input("power").unwrap(), cell: None };
    let sweep =
        Sweep { measure: input.input.measure(), input, range: (350.0, 600.0), part: "gears".into(), output: None };
    let samples = sweep.run(&design, &Solution::of(&design));
    let first_failing = samples.iter().find(|sample| sample.status == Status::Fail).unwrap();
    // The gears' greatest power is 469.4 W.
    assert!((first_failing.x - 469.4).abs() < 0.2 && first_failing.y.unwrap() < 0.0, "{}", first_failing.x);
}
