//! Parts that make one machine: how they are added, whether they fit, and what is ordered for them.

use std::sync::Arc;

use serde_json::{Value as Json, json};

use crate::design::{Design, Solution};
use crate::parts;
use crate::text::Language;
use crate::units::{Locale, System};
use crate::worksheet::Standing;

pub fn design_of(parts: Json) -> Design {
    Design::read(&json!({"millwright": 1, "parts": parts}).to_string()).unwrap()
}

fn shaft(diameter: &str) -> Json {
    let loads = json!([{"position": "200 mm", "vertical": "-900 N"}]);
    json!({"id": "s", "kind": "shaft", "inputs": {"diameter": diameter, "bearing_a": "0 mm", "bearing_b": "400 mm", "loads": loads}})
}

fn bearing(bore: &str) -> Json {
    json!({"id": "b", "kind": "bearing", "inputs": {"radial_load": "=s.reaction_a", "speed": "500 rpm", "life": "8000 h", "bore": bore}})
}

fn standings(design: &Design) -> Vec<Standing> {
    Solution::of(design).parts.iter().map(|solved| solved.standing()).collect()
}

pub fn list(design: &Design, system: System) -> Vec<String> {
    let lines = Solution::of(design).parts_list(|_| true, Locale { system, ..Locale::default() });
    lines.iter().map(|line| format!("{} {}", line.count, line.item)).collect()
}

/// Applies the first cure of a part, and gives its label.
pub fn cure(design: &mut Design, id: &str) -> String {
    let cure = Solution::of(design).cures(design, id).remove(0);
    cure.apply(design);
    cure.label.show(Locale::default())
}

fn add(design: &mut Design, kind: &str) {
    let part = design.new_part(parts::find(kind).unwrap(), None, &Solution::of(design), Language::English);
    design.parts.push(Arc::new(part));
}

fn follow_up(design: &mut Design) {
    let last = Solution::of(design).parts.pop().unwrap();
    let added = design.follow_up(&last.part.id, &last.sheet.follow_ups[0], Language::English);
    design.parts.extend(added.into_iter().map(Arc::new));
}

fn sample(kind: &str) -> Design {
    Design::of_one(parts::find(kind).unwrap(), Language::English)
}

#[test]
fn a_thin_shaft_is_offered_the_nearest_size_that_passes() {
    let mut design = design_of(json!([shaft("10 mm")]));
    let offers = Solution::of(&design).parts[0].offers();
    assert_eq!(offers[0].rows.last().unwrap().cells[0].show(Locale::default()), "25 mm");
    assert_eq!(cure(&mut design, "s"), "Diameter → 25 mm");
}

#[test]
fn a_bearing_on_an_inch_shaft_is_cured_at_the_shaft() {
    for bore in ["=s.diameter", "1 in", "30 mm"] {
        let mut design = design_of(json!([shaft("1 in"), bearing(bore)]));
        let size = if bore == "30 mm" { bore } else { "25 mm" };
        assert_eq!(cure(&mut design, "b"), format!("Shaft: Diameter → {size}"));
        assert_eq!(standings(&design), [Standing::Pass; 2]);
    }
}

#[test]
fn a_bearing_that_differs_from_its_shaft_is_linked_to_it() {
    let mut design = design_of(json!([shaft("30 mm"), bearing("35 mm")]));
    assert_eq!(standings(&design), [Standing::Pass, Standing::Caution]);
    assert_eq!(cure(&mut design, "b"), "Bore → 30 mm");
    assert_eq!(design.parts[1].inputs["bore"], "=s.diameter");
}

#[test]
fn the_list_orders_the_size_that_fatigue_needs() {
    let inputs = json!({"alternating_moment": "=s.max_moment", "mean_torque": "20 N·m", "required_safety": 3});
    let mut design = design_of(
        json!([shaft("25 mm"), {"id": "f", "kind": "shaft_fatigue", "inputs": inputs}, bearing("=s.diameter")]),
    );
    assert!(
        list(&design, System::Metric)[0].starts_with("1 Shaft, diameter 35 mm"),
        "{:?}",
        list(&design, System::Metric)
    );
    let solution = Solution::of(&design);
    assert!(solution.parts_list(|_| true, Locale::default()).iter().all(|line| line.standing == Standing::Caution));
    assert_eq!(cure(&mut design, "s"), "Diameter → 35 mm");
    // Solved from the last solution, so that the warning has to be taken back.
    assert!(solution.updated(&design).parts.iter().all(|solved| solved.standing() == Standing::Pass));
}

#[test]
fn a_part_that_waits_for_another_is_cured_there() {
    let mut design = sample("v_belt");
    add(&mut design, "spur_gear");
    design.part_mut("belt").unwrap().inputs.insert("driver_diameter".into(), "20 mm".into());
    assert!(cure(&mut design, "gears").starts_with("V-belt: Driver pulley → "));
    assert_eq!(Solution::of(&design).status(), crate::worksheet::Status::Pass);
}

#[test]
fn a_drive_with_its_shaft_and_fittings_passes_and_is_listed_as_a_shop_sells_it() {
    let mut design = sample("v_belt");
    design.part_mut("belt").unwrap().inputs.insert("stock".into(), "inch".into());
    add(&mut design, "shaft");
    follow_up(&mut design);
    assert_eq!(standings(&design), [Standing::Pass; 5]);
    let names: Vec<_> = design.parts[2..].iter().map(|part| (&*part.id, part.heading(Language::English))).collect();
    assert_eq!(names, [("bearing_a", "Bearing A"), ("bearing_b", "Bearing B"), ("key", "Key")]);
    for system in [System::Metric, System::Inch] {
        let list = list(&design, system).join("\n");
        for expected in [
            "V-belt A-",
            " in outside",
            "grooves A",
            "bore 35 mm, keyway 10 × 3.3 mm",
            "keyways 10 × 5 mm",
            "2 Bearing 6007, 35 × 62 × 14 mm",
            "2 Housing for 6007",
            "Key 10 × 8 × ",
        ] {
            assert!(list.contains(expected), "{expected} is not in\n{list}");
        }
    }
}

#[test]
fn names_keep_their_trade_units() {
    let in_inches = |kind: &str, inputs: Json| {
        let solution = Solution::of(&design_of(json!([{"id": "a", "kind": kind, "inputs": inputs}])));
        solution.parts[0].sheet.summary().show(Locale { system: System::Inch, ..Locale::default() })
    };
    let gears =
        |module| json!({"power": "100 W", "speed": "1000 rpm", "pinion_teeth": 20, "gear_teeth": 60, "module": module});
    assert!(in_inches("spur_gear", gears("2 mm")).contains("module 2, face 20 mm"));
    assert!(in_inches("spur_gear", gears("8 DP")).contains("8 DP, face 1 1/4 in"));
    assert!(in_inches("motor", json!({"power": "0.75 kW", "speed": "1450 rpm"})).starts_with("Motor of 0.75 kW"));
    let bearing = json!({"radial_load": "1 N", "speed": "1 rpm", "life": "1 h", "designation": "6205-2rs"});
    assert_eq!(in_inches("bearing", bearing), "Bearing 6205-2RS lasts over 1000000 h");
    let motor = design_of(json!([{"id": "a", "kind": "motor", "inputs": {"power": "1 hp", "speed": "1450 rpm"}}]));
    assert_eq!(list(&motor, System::Metric), ["1 Motor, 1 hp, 1450 rpm"]);
}

#[test]
fn bearings_that_are_added_one_by_one_take_a_then_b_and_then_nothing() {
    let mut design = sample("v_belt");
    for kind in ["shaft", "bearing", "bearing", "bearing"] {
        add(&mut design, kind);
    }
    let loads: Vec<_> = design.parts[2..].iter().map(|part| &part.inputs["radial_load"]).collect();
    assert_eq!(loads, ["=shaft.reaction_a", "=shaft.reaction_b", "1200 N"]);
    assert_eq!(standings(&design)[4], Standing::Sample);
}

#[test]
fn no_kind_passes_on_its_sample_until_that_is_confirmed() {
    for kind in parts::all() {
        let mut design = Design::default();
        add(&mut design, kind.key);
        let mut design = Design::read(&design.with_defaults().to_file()).unwrap();
        assert_eq!(standings(&design), [Standing::Sample], "{}", kind.key);
        Arc::make_mut(&mut design.parts[0]).confirm();
        assert_eq!((standings(&design), &design.parts[0].samples), (vec![Standing::Pass], &Json::Null));
    }
}

#[test]
fn a_sample_stands_until_each_value_is_changed_and_so_does_what_rests_on_it() {
    let mut design = Design::default();
    add(&mut design, "shaft_section");
    follow_up(&mut design);
    let mut edit = |key: &str, typed: &str| {
        let part = design.part_mut("section").unwrap();
        part.inputs.insert(key.into(), typed.into());
        part.forget_changed_samples();
        standings(&design)
    };
    assert_eq!(edit("moment", "100 N·m"), [Standing::Sample; 2]);
    assert_eq!(edit("torque", "9 N·m"), [Standing::Pass; 2]);
    assert_eq!(edit("torque", "90 N·m"), [Standing::Pass; 2]);
}

#[test]
fn a_cell_stays_a_sample_when_its_row_moves() {
    let mut design = Design::default();
    add(&mut design, "shaft");
    let part = design.part_mut("shaft").unwrap();
    part.inputs["loads"][0]["horizontal"] = "5 N".into();
    part.inputs["loads"].as_array_mut().unwrap().reverse();
    part.forget_changed_samples();
    let cells = [(1, "horizontal"), (1, "vertical"), (0, "force")];
    assert_eq!(cells.map(|cell| part.is_sample("loads", Some(cell))), [false, true, true]);
}

#[test]
fn what_is_there_already_is_not_added_again() {
    let mut design = sample("v_belt");
    add(&mut design, "shaft");
    add(&mut design, "bearing");
    let shaft = Solution::of(&design).parts.remove(1);
    let added = design.follow_up("shaft", &shaft.sheet.follow_ups[0], Language::English);
    assert_eq!(added.iter().map(|part| &*part.id).collect::<Vec<_>>(), ["bearing_b", "key"]);
}

#[test]
fn the_list_marks_a_part_in_error_and_one_that_is_sized_to_a_failing_shaft() {
    let marks = |diameter| {
        let lines = Solution::of(&design_of(json!([shaft(diameter), bearing("=s.diameter")])))
            .parts_list(|_| true, Locale::default());
        lines.iter().map(|line| line.standing).collect::<Vec<_>>()
    };
    assert_eq!(marks("1 in"), [Standing::Pass, Standing::Error]);
    assert_eq!(marks("17 mm"), [Standing::Fail, Standing::Caution, Standing::Caution]);
}

#[test]
fn a_piece_that_is_checked_again_is_counted_once() {
    let chains: [&[&str]; 5] = [
        &["worm_gear", "shaft"],
        &["worm_gear", "shaft", "stepped_shaft"],
        &["planetary", "helical_gear"],
        &["flywheel", "rotating_disc"],
        &["bolt", "bolt_group"],
    ];
    for chain in chains {
        let mut design = sample(chain[0]);
        let alone = list(&design, System::Metric);
        for kind in &chain[1..] {
            let last = Solution::of(&design).parts.pop().unwrap();
            let mut offered = last.sheet.follow_ups.iter().filter(|next| next.parts[0].kind.key == *kind);
            let added = design.follow_up(&last.part.id, offered.next_back().unwrap(), Language::English);
            design.parts.extend(added.into_iter().map(Arc::new));
        }
        if let Some(disc) = design.part_mut("disc") {
            disc.inputs.insert("thickness".into(), "=flywheel.width".into());
        }
        let both = list(&design, System::Metric);
        let (first, again) = both.split_at(alone.len());
        assert_eq!(first, alone);
        assert!(!again.is_empty() && again.iter().all(|line| line.starts_with("0 Counted under “")), "{again:?}");
    }
}

#[test]
fn welds_that_are_compared_with_bolts_are_listed_as_the_other_choice() {
    let mut design = sample("bolt_group");
    follow_up(&mut design);
    assert!(list(&design, System::Metric)[1].starts_with("1 In place of “Bolt group”: Fillet weld"));
}

#[test]
fn a_wish_that_is_just_met_is_not_the_weakest_part_until_it_fails() {
    let weakest = |most: &str| {
        let lines = json!([{"name": "speed", "value": "100 rpm", "at_most": most}]);
        let wish = json!({"id": "wish", "kind": "calculation", "inputs": {"lines": lines}});
        Solution::of(&design_of(json!([shaft("30 mm"), wish]))).weakest().unwrap().part.id.clone()
    };
    assert_eq!(["101 rpm", "99 rpm"].map(weakest), ["s", "wish"]);
}

#[test]
fn a_wheel_that_is_thinner_than_its_key_is_long_is_ordered_and_cut_with_a_hub() {
    for (kind, needs_a_hub) in [("roller_chain", true), ("helical_gear", false)] {
        let mut design = sample(kind);
        add(&mut design, "shaft");
        follow_up(&mut design);
        let solution = Solution::of(&design);
        let length = solution.part("key").unwrap().sheet.number("length").unwrap();
        let hub = format!("hub at least {} mm long", (length * 1000.0).round());
        let remarks = solution.outlines(&solution.parts[0]).ok().unwrap().remarks;
        assert_eq!(remarks.iter().any(|remark| remark.show(Locale::default()).ends_with(&hub)), needs_a_hub);
        assert_eq!(list(&design, System::Metric).iter().any(|line| line.ends_with(&hub)), needs_a_hub);
    }
}
