//! A drive as a whole: what reaches its load, and what its stages put on its shafts.

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::fitting::{cure, design_of};
use crate::design::{Design, Solution};
use crate::parts;
use crate::text::Language;
use crate::units::Locale;

fn warnings(design: &Design, id: &str) -> String {
    let solution = Solution::of(design);
    solution.part(id).unwrap().sheet.warnings.iter().map(|note| note.message.show(Locale::default())).collect()
}

fn add(design: &mut Design, kind: &str) {
    let part = design.new_part(parts::find(kind).unwrap(), None, &Solution::of(design), Language::English);
    design.parts.push(Arc::new(part));
}

/// The load takes 1.885 kW at 36 rpm, and a motor of 2.2 kW is chosen for it.
fn hoist(ratio: u8, efficiency: &str) -> Design {
    design_of(json!([
        {"id": "load", "kind": "load", "inputs": {"torque": "500 N·m", "speed": "36 rpm"}},
        {"id": "motor", "kind": "motor", "inputs": {"loads": [{"power": "=load.power"}], "speed": "1440 rpm", "efficiency": "90 %"}},
        {"id": "box", "kind": "reducer", "inputs": {"power": "=motor.power", "speed": "=motor.speed", "ratio": ratio, "efficiency": efficiency}},
    ]))
}

#[test]
fn a_drive_that_misses_its_loads_speed_says_so() {
    assert!(
        warnings(&hoist(20, "90 %"), "box").starts_with("The drive ends here at 72 rpm, but “Load” turns at 36 rpm.")
    );
    assert_eq!(warnings(&hoist(40, "90 %"), "box") + &warnings(&hoist(40, "90 %"), "motor"), "");
}

#[test]
fn a_motor_whose_stages_lose_more_than_it_allowed_for_is_offered_a_larger_size() {
    let mut design = hoist(40, "75 %");
    assert!(warnings(&design, "motor").contains("75 %, which leaves 1.65 kW where “Load” takes 1.885 kW"));
    assert_eq!(cure(&mut design, "motor"), "Motor power → 3 kW");
    assert_eq!(warnings(&design, "motor"), "");
}

#[test]
fn a_stage_loads_the_shaft_that_turns_it_whichever_was_added_first() {
    for second in ["bevel_gear", "spur_gear", "roller_chain", "v_belt"] {
        let built = |kinds: [&str; 2]| {
            let mut design = Design::of_one(parts::find("helical_gear").unwrap(), Language::English);
            for kind in kinds {
                let after = (kind == "shaft").then_some("gears");
                let part =
                    design.new_part(parts::find(kind).unwrap(), after, &Solution::of(&design), Language::English);
                design.parts.push(Arc::new(part));
            }
            design
        };
        let (early, mut late) = (built([second, "shaft"]), built(["shaft", second]));
        assert!(warnings(&late, "shaft").contains("whose forces are not among its loads"), "{second}");
        cure(&mut late, "shaft");
        let loads = |design: &Design| design.part("shaft").unwrap().inputs["loads"].clone();
        assert_eq!((loads(&late), warnings(&late, "shaft")), (loads(&early), warnings(&early, "shaft")));
    }
}

#[test]
fn a_flywheel_that_takes_from_the_motor_is_not_offered_as_its_load() {
    let mut design = Design::of_one(parts::find("motor").unwrap(), Language::English);
    add(&mut design, "flat_belt");
    add(&mut design, "flywheel");
    let offer = Solution::of(&design).parts[2].sheet.row_offers[0].clone();
    assert_eq!(Solution::of(&design).taker_of("flywheel", &offer), Some("motor"));
    design.part_mut("flywheel").unwrap().inputs.insert("speed".into(), "=belt.output_speed".into());
    assert_eq!(Solution::of(&design).taker_of("flywheel", &offer), None);
}

#[test]
fn cures_neither_lower_a_service_factor_nor_miss_swapped_teeth() {
    let cures = |kind: &str, inputs: Json| {
        let design = design_of(json!([{"id": "a", "kind": kind, "inputs": inputs}]));
        let labels: Vec<String> =
            Solution::of(&design).cures(&design, "a").iter().map(|cure| cure.label.show(Locale::default())).collect();
        labels.join("; ")
    };
    for outer in ["100 mm", "250 mm"] {
        let offered = cures("clutch", json!({"power": "5.5 kW", "speed": "300 rpm", "outer_diameter": outer}));
        assert!(offered.starts_with("Outer diameter") && !offered.contains("Service"), "{offered}");
    }
    for kind in ["helical_gear", "bevel_gear"] {
        let offered = cures(kind, json!({"power": "1 kW", "speed": "960 rpm", "pinion_teeth": 57, "gear_teeth": 19}));
        assert!(offered.starts_with("Pinion teeth → 19, Gear teeth → 57"), "{offered}");
    }
}
