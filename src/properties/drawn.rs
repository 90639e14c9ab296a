//! Shafts that take thrust from their gears, and shafts drawn with steps.

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::fitting::{cure, design_of, list};
use super::generate::{Temper, check, parts_of, solve};
use crate::design::{Design, Solution};
use crate::parts;
use crate::text::Language::English;
use crate::units::{Locale, System};

fn follow(design: &mut Design, id: &str, label: &str) {
    let solution = Solution::of(design);
    let next =
        solution.part(id).unwrap().sheet.follow_ups.iter().find(|next| next.label.get(English) == label).unwrap();
    design.parts.extend(design.follow_up(id, next, English).into_iter().map(Arc::new));
}

/// Helical gears, with their shaft and its bearings and key.
fn geared() -> Design {
    let mut design = Design::of_one(parts::find("helical_gear").unwrap(), English);
    follow(&mut design, "gears", "Add its shaft");
    follow(&mut design, "shaft", "Add its bearings and key");
    design
}

fn number(design: &Design, id: &str, key: &str) -> f64 {
    Solution::of(design).part(id).unwrap().datum(key).unwrap().value().unwrap().si
}

fn warnings(design: &Design, id: &str) -> String {
    Solution::of(design)
        .part(id)
        .unwrap()
        .sheet
        .warnings
        .iter()
        .map(|note| note.message.show(Locale::default()))
        .collect()
}

fn inputs<'a>(design: &'a mut Design, id: &str) -> &'a mut serde_json::Map<String, Json> {
    &mut design.part_mut(id).unwrap().inputs
}

fn assert_near(a: f64, b: f64, share: f64) {
    assert!((a - b).abs() <= share * a.abs().max(b.abs()) + 1e-9, "{a} and {b}");
}

#[test]
fn a_thrust_reaches_a_bearing_or_the_shaft_says_that_it_does_not() {
    let mut design = geared();
    assert_near(number(&design, "bearing_a", "axial_load"), number(&design, "gears", "axial_force"), 1e-12);
    assert_eq!(warnings(&design, "shaft"), "");
    inputs(&mut design, "bearing_a").remove("axial_load");
    assert!(warnings(&design, "shaft").contains("None of its bearings"));
}

#[test]
fn a_couple_loads_the_bearings_equally_and_oppositely() {
    let loads = json!([{"position": "100 mm", "vertical_couple": "80 N·m"}]);
    let design = design_of(
        json!([{"id": "s", "kind": "shaft", "inputs": {"bearing_a": "0 mm", "bearing_b": "400 mm", "loads": loads}}]),
    );
    for (key, expected) in [("reaction_a_vertical", -200.0), ("reaction_b_vertical", 200.0), ("max_moment", 60.0)] {
        assert_near(number(&design, "s", key), expected, 1e-9);
    }
}

#[test]
fn a_drawing_follows_its_shaft_and_takes_its_place_on_the_list() {
    let mut design = geared();
    follow(&mut design, "shaft", "Draw it with steps");
    assert_eq!(inputs(&mut design, "stepped")["loads"][0]["type"], "gear");
    assert_eq!(inputs(&mut design, "stepped")["notches"][0]["length"], "=key.length + key.width");
    inputs(&mut design, "gears").insert("power".into(), "3 kW".into());
    inputs(&mut design, "shaft")["loads"][0]["position"] = "350 mm".into();
    for key in ["reaction_a", "reaction_b", "max_moment", "max_torque"] {
        assert_near(number(&design, "stepped", key), number(&design, "shaft", key), 1e-9);
    }
    assert_near(number(&design, "stepped", "seat_b"), number(&design, "bearing_b", "bore"), 1e-9);
    assert_eq!(warnings(&design, "stepped"), "");
    let shafts: Vec<String> = list(&design, System::Metric).into_iter().filter(|line| line.contains("haft,")).collect();
    assert!(matches!(&shafts[..], [only] if only.starts_with("1 Stepped shaft")), "{shafts:?}");
}

#[test]
fn a_drawing_that_has_left_its_shaft_says_so() {
    let mut design = geared();
    follow(&mut design, "shaft", "Draw it with steps");
    let mut thicker = design.clone();
    inputs(&mut thicker, "stepped")["segments"][0]["diameter"] = "120 mm".into();
    assert!(warnings(&thicker, "stepped").contains("a seat of 120 mm"));
    inputs(&mut design, "shaft")["loads"]
        .as_array_mut()
        .unwrap()
        .push(json!({"position": "60 mm", "vertical": "-500 N"}));
    assert!(warnings(&design, "stepped").contains("no longer"));
}

#[test]
fn a_drawing_offers_no_bearings_that_its_shaft_has() {
    let mut design = geared();
    follow(&mut design, "shaft", "Draw it with steps");
    let count = design.parts.len();
    follow(&mut design, "stepped", "Add its bearings and key");
    assert_eq!(design.parts.len(), count);
}

#[test]
fn a_failing_drawing_is_cured_at_its_shaft() {
    let mut design = geared();
    follow(&mut design, "shaft", "Draw it with steps");
    inputs(&mut design, "stepped").insert("gear_slope_limit".into(), "0.00005 rad".into());
    assert!(cure(&mut design, "stepped").starts_with("Shaft: Diameter"));
    assert!(Solution::of(&design).parts.iter().all(|solved| solved.sheet.passes()));
}

#[test]
fn any_shaft_can_be_drawn_with_the_same_reactions() {
    check(40, &parts_of(parts::find("shaft").unwrap(), Temper::Sensible), |part| {
        let shaft = solve(part.clone());
        if shaft.sheet.follow_ups.iter().any(|next| next.parts[0].kind.key == "stepped_shaft") {
            let mut design = Design { parts: vec![Arc::new(part)], ..Design::default() };
            follow(&mut design, "a", "Draw it with steps");
            for key in ["reaction_a", "reaction_b", "max_moment", "max_torque"] {
                assert_near(number(&design, "stepped", key), shaft.sheet.number(key).unwrap(), 1e-6);
            }
        }
    });
}

#[test]
fn a_uniform_shaft_sags_and_whirls_as_the_closed_forms_say() {
    use std::f64::consts::PI;
    let segments = json!([{"length": "300 mm", "diameter": "20 mm"}, {"length": "700 mm", "diameter": "20 mm"}]);
    let inputs = json!({"segments": segments, "bearing_a": "0 mm", "bearing_b": "1 m", "elastic_modulus": "200 GPa",
        "density": "8000 kg/m3", "loads": [{"position": "500 mm", "vertical": "-48 N"}]});
    let design = design_of(json!([{"id": "s", "kind": "stepped_shaft", "inputs": inputs}]));
    let stiffness = 200e9 * PI * 0.02_f64.powi(4) / 64.0;
    assert_near(number(&design, "s", "max_deflection"), 1.0 / stiffness, 1e-9);
    assert_near(number(&design, "s", "slope_a"), 3.0 / stiffness, 1e-9);
    assert_near(number(&design, "s", "critical_speed"), PI * PI * (stiffness / (8000.0 * PI * 1e-4)).sqrt(), 1e-4);
}
