//! A pass can be relied on, and a failure leads somewhere.

use std::cell::Cell;
use std::sync::Arc;

use serde_json::Value as Json;

use super::LOCALES;
use super::generate::{Temper, for_every_kind, solve};
use crate::design::{Design, Part, Solution, Solved, typed_text};
use crate::parts;
use crate::units::{Measure, read_quantity};
use crate::worksheet::{Datum, Fallback, Field, Input, Purchase, Status};

/// Inputs that have the measure of a load, but say what a part can bear.
const CAPACITIES: [&str; 9] = [
    "rated_torque",
    "dynamic_rating",
    "static_rating",
    "rating",
    "pedal_force",
    "burst_pressure",
    "motor.power",
    "clutch.force",
    "preload",
];
const OTHER_LOADS: [&str; 6] =
    ["normal_x", "normal_y", "stress.shear", "rotating_disc.speed", "vehicle_stop.velocity", "plate_stress"];

fn is_load(kind: &str, input: &Input, is_cell: bool) -> bool {
    let is_in =
        |keys: &[&str]| keys.contains(&input.key) || !is_cell && keys.contains(&&*format!("{kind}.{}", input.key));
    let measures = [Measure::Force, Measure::Torque, Measure::Power, Measure::LineLoad, Measure::Pressure];
    is_in(&OTHER_LOADS) || measures.contains(&input.measure()) && !is_in(&CAPACITIES)
}

fn with_loads_scaled(part: &Part, times: f64) -> Part {
    let scale = |input: &Input, value: &mut Json, is_cell| {
        if let Some(read) =
            read_quantity(&typed_text(value), input.measure()).ok().filter(|_| is_load(&part.kind, input, is_cell))
        {
            *value = input.measure().of(read.si * times).typed().into();
        }
    };
    let mut scaled = part.clone();
    for input in part.calculator().unwrap().inputs() {
        match (input.field, scaled.inputs.get_mut(input.key)) {
            (Field::Rows(list), Some(Json::Array(rows))) => {
                for (row, column) in
                    (0..rows.len()).flat_map(|row| list.columns.iter().map(move |column| (row, column)))
                {
                    rows[row].get_mut(column.key).into_iter().for_each(|cell| scale(column, cell, true));
                }
            }
            (_, Some(value)) => scale(input, value, false),
            _ => {}
        }
    }
    scaled
}

/// With every size that was chosen now typed. A catalogue's own figures stay with the catalogue.
fn with_sizes_fixed(solved: &Solved) -> Part {
    let mut part = (*solved.part).clone();
    let is_size = |input: &&Input| {
        let measures = [Measure::Length, Measure::Millimetres, Measure::Count, Measure::Number];
        input.fallback == Fallback::Auto && (measures.contains(&input.measure()) || part.kind == "motor")
    };
    let sizes: Vec<&Input> = part.calculator().unwrap().inputs().filter(is_size).collect();
    for input in sizes.into_iter().filter(|input| !solved.givens.has(input)) {
        // A pulley that is given by its outside diameter is fixed already.
        let is_given = solved.part.inputs.get(&input.key.replace("diameter", "outside")).is_some()
            && part.kind == "v_belt"
            && input.key.ends_with("_diameter");
        match solved.datum(input.key).filter(|_| !is_given) {
            Some(Datum::Number(value)) => part.inputs.insert(input.key.into(), value.amount().typed().into()),
            Some(Datum::Word { key, .. }) => part.inputs.insert(input.key.into(), key.into()),
            None => None,
        };
    }
    part
}

#[test]
fn with_sizes_fixed_more_load_never_turns_a_fail_into_a_pass() {
    let turns = Cell::new(0);
    for_every_kind(Temper::Sensible, 12, |part| {
        let fixed = with_sizes_fixed(&solve(part));
        let statuses: Vec<Status> =
            (-12..24).map(|step| solve(with_loads_scaled(&fixed, 1.09_f64.powi(step))).sheet.status()).collect();
        let from_first_fail = || statuses.iter().skip_while(|status| **status != Status::Fail);
        assert!(from_first_fail().all(|status| *status != Status::Pass), "{fixed:?}: {statuses:?}");
        turns.set(turns.get() + usize::from(statuses[0] == Status::Pass && from_first_fail().next().is_some()));
    });
    assert!(turns.get() > 100, "only {} parts went from a pass to a fail", turns.get());
}

#[test]
fn every_failure_has_a_cure_that_passes() {
    let cured = Cell::new(0);
    for_every_kind(Temper::Sensible, 12, |part| {
        let fixed = with_sizes_fixed(&solve(part.clone()));
        for part in [part, with_loads_scaled(&fixed, 2.0), with_loads_scaled(&fixed, 10.0)] {
            let design = Design { parts: vec![Arc::new(part)], ..Design::default() };
            let solution = Solution::of(&design);
            let (sheet, cures) = (&solution.parts[0].sheet, solution.cures(&design, "a"));
            if sheet.status() != Status::Error {
                assert_eq!(cures.is_empty(), sheet.passes(), "{:?}", design.parts[0]);
            }
            for cure in cures {
                let mut design = design.clone();
                cure.apply(&mut design);
                assert!(Solution::of(&design).parts[0].sheet.passes(), "{}", cure.label.show(LOCALES[0]));
                cured.set(cured.get() + 1);
            }
        }
    });
    assert!(cured.get() > 300, "only {} cures", cured.get());
}

#[test]
fn a_factor_of_caution_under_one_is_never_taken_in_silence() {
    let is_factor = |input: &&Input| input.key.starts_with("required_") || input.key.ends_with("service_factor");
    let mut count = 0;
    for (kind, input) in parts::all().flat_map(|kind| kind.inputs().filter(is_factor).map(move |input| (kind, input))) {
        let mut part = Part::sample(kind, "a".into());
        part.inputs.insert(input.key.into(), 0.9.into());
        assert!(
            solve(part).sheet.warnings.iter().any(|warning| warning.is_on(input.key)),
            "{}.{}",
            kind.key,
            input.key
        );
        count += 1;
    }
    assert!(count > 15);
}

#[test]
fn a_typed_strength_is_not_printed_under_a_listed_name() {
    for kind in parts::all().filter(|kind| kind.input("material").is_some()) {
        let mut part = Part::sample(kind, "a".into());
        part.inputs.insert("material".into(), "st_42".into());
        let names_it = |purchase: &Purchase| purchase.item.show(LOCALES[0]).contains("St 42");
        let named: Vec<bool> = solve(part.clone()).sheet.purchases.iter().map(names_it).collect();
        part.inputs.insert("yield_strength".into(), "400 MPa".into());
        let solved = solve(part);
        let printed = solved.given_as_printed(kind.input("material").unwrap()).unwrap().message();
        let made_of_it = solved.sheet.purchases.iter().zip(named).filter(|(_, named)| *named);
        for text in made_of_it.map(|(purchase, _)| &purchase.item).chain([&printed]) {
            let text = text.show(LOCALES[0]);
            assert!(!text.contains("St 42") && text.contains("400 MPa"), "{}: {text}", kind.key);
        }
    }
}
