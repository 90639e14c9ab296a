//! A shaft, and the drawing that is made from it.

use std::sync::Arc;

use serde_json::json;

use super::fitting::{design_of, list};
use crate::design::{Design, Solution};
use crate::text::Language;
use crate::units::{Locale, System, close};
use crate::worksheet::Standing;

/// A shaft `s` with these factors of shock, and the first follow-up of each kind.
fn shaft_with([bending, torsion]: [f64; 2], kinds: &[&str]) -> Design {
    let loads = json!([
        {"position": "0 mm", "horizontal": "-1000 N", "torque": "100 N·m"},
        {"position": "520 mm", "vertical": "-1000 N", "balances": true},
    ]);
    let inputs = json!({
        "diameter": "45 mm", "bearing_a": "80 mm", "bearing_b": "380 mm", "loads": loads,
        "bending_factor": bending, "torsion_factor": torsion,
    });
    let mut design = design_of(json!([{"id": "s", "kind": "shaft", "inputs": inputs}]));
    let offered = Solution::of(&design).parts[0].sheet.follow_ups.clone();
    for kind in kinds {
        let next = offered.iter().find(|next| next.parts[0].kind.key == *kind).unwrap();
        let added = design.follow_up("s", next, Language::English);
        design.parts.extend(added.into_iter().map(Arc::new));
    }
    design
}

fn number(design: &Design, id: &str, key: &str) -> f64 {
    Solution::of(design).part(id).unwrap().datum(key).unwrap().value().unwrap().si
}

#[test]
fn the_checks_that_follow_a_shaft_take_its_shock() {
    let checked = |factors| shaft_with(factors, &["stepped_shaft", "shaft_fatigue", "press_fit"]);
    let steady = checked([1.5, 1.0]);
    for (factors, shock) in [([2.0, 2.0], 2.0), ([2.0, 1.5], 1.5), ([3.0, 1.0], 2.0), ([1.0, 1.0], 1.0)] {
        let times = |id, key| number(&checked(factors), id, key) / number(&steady, id, key);
        let found = [
            1.0 / times("stepped", "safety"),
            times("fatigue", "alternating_moment"),
            times("fatigue", "mean_torque"),
            times("press", "torque"),
        ];
        let expected = [shock, shock, shock, factors[1]];
        assert!(found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-9), "{found:?}");
    }
}

#[test]
fn a_drawing_whose_shaft_is_laid_out_anew_can_be_drawn_again() {
    let mut design = shaft_with([1.5, 1.0], &["stepped_shaft"]);
    design.part_mut("stepped").unwrap().inputs.insert("required_safety".into(), 1.7.into());
    design.part_mut("s").unwrap().inputs["loads"][1]["position"] = "232 mm".into();
    let broken = Solution::of(&design);
    assert_eq!(broken.standing(), Standing::Error);
    design.redraw(&broken, "stepped", Language::English);
    let mended = Solution::of(&design);
    assert!(mended.redrawing(&mended.parts[1]).is_none() && mended.parts[1].sheet.passes());
    assert_eq!(design.parts[1].inputs["required_safety"], 1.7);
}

#[test]
fn a_thicker_drawing_is_chosen_at_its_shaft_so_that_the_bearings_follow() {
    let mut design = shaft_with([1.5, 1.0], &["stepped_shaft", "bearing"]);
    let solution = Solution::of(&design);
    let thicker = solution.parts[1].offers().remove(0).rows.pop().unwrap();
    solution.resizing(&design, &solution.parts[1], &thicker.edits).unwrap().apply(&mut design);
    assert!(close(number(&design, "stepped", "seat_a"), 0.05) && close(number(&design, "bearing_a", "bore"), 0.05));
}

#[test]
fn nothing_on_a_shaft_is_listed_calmly_while_its_drawing_has_other_seats() {
    let mut design = shaft_with([1.5, 1.0], &["stepped_shaft", "bearing"]);
    assert!(list(&design, System::Metric).iter().any(|line| line.ends_with("50 mm long if its ends are round")));
    design.part_mut("stepped").unwrap().inputs["segments"][0]["diameter"] = "50 mm".into();
    let solution = Solution::of(&design);
    let lines = solution.parts_list(|_| true, Locale::default());
    assert!(lines.len() > 2 && lines.iter().all(|line| line.standing > Standing::Pass));
    let remarks = solution.outlines(&solution.parts[1]).ok().unwrap().remarks;
    assert!(remarks[1].show(Locale::default()).starts_with("It has a seat of 50 mm"));
}
