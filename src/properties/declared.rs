//! A calculator does what it declares, whatever it is run for.

use super::generate::{Temper, for_every_kind, solve};
use crate::design::Part;
use crate::parts;
use crate::worksheet::{DriveRole, Fallback, Field, Worksheet};

#[test]
fn a_motor_or_stage_takes_and_gives_what_it_declares() {
    for_every_kind(Temper::Sensible, 15, |part| {
        let kind = part.calculator().unwrap();
        let Some(DriveRole { takes, gives }) = kind.drive else { return };
        for input in [takes.power, Some(takes.speed), takes.target_speed].into_iter().flatten() {
            assert!(kind.input(input.key).is_some(), "{} does not take {}", kind.key, input.key);
        }
        let sheet = &solve(part).sheet;
        for output in [gives.power, gives.speed, gives.torque].into_iter().chain(gives.ratio) {
            assert_eq!(sheet.number(output.key).is_some(), sheet.errors.is_empty(), "{}.{}", kind.key, output.key);
        }
    });
}

#[test]
fn a_required_number_that_is_absent_is_named() {
    for kind in parts::all() {
        let sample = solve(Part::sample(kind, "a".into()));
        let required = kind.inputs().filter(|input| input.fallback == Fallback::Required && sample.givens.has(input));
        for input in required.filter(|input| matches!(input.field, Field::Number(..))) {
            let errors = kind.work(&sample.givens.clone().edited(&[input.cleared()])).errors;
            assert!(errors.iter().any(|error| error.is_on(input.key)), "{} lacks {} unawares", kind.key, input.key);
        }
    }
}

#[test]
fn a_trial_agrees_with_the_full_working() {
    let findings = |sheet: &Worksheet| {
        let outputs: Vec<_> = sheet.outputs().map(|step| (step.full_key(), step.result.clone())).collect();
        let checks: Vec<_> = sheet.checks.iter().map(|check| (check.key, check.value, check.limit)).collect();
        (outputs, checks, sheet.warnings.clone(), sheet.status())
    };
    for_every_kind(Temper::Sensible, 40, |part| {
        let (kind, solved) = (part.calculator().unwrap(), solve(part));
        // Inputs that cannot be read never reach the method.
        if solved.sheet.errors.is_empty() {
            assert!(findings(&kind.trial(&solved.givens)) == findings(&kind.work(&solved.givens)), "{}", kind.key);
        }
    });
}

#[test]
fn figures_show_the_sizes_that_a_new_search_would_choose() {
    for_every_kind(Temper::Sensible, 8, |part| {
        let (kind, solved) = (part.calculator().unwrap(), solve(part));
        let forgotten = Worksheet { chosen: Vec::new(), ..solved.sheet.clone() };
        assert!(solved.figures() == kind.figures(&solved.givens, &forgotten), "{}", kind.key);
    });
}
