//! Every whole machine that the search offers does what was asked, and could be built.

use std::cell::Cell;
use std::f64::consts::TAU;

use serde_json::{Value as Json, json};

use super::generate::check;
use crate::design::search::whole::search_at_once;
use crate::design::{Design, Solution, Solved};
use crate::text::Language;
use crate::units::Locale;
use crate::worksheet::Standing;

const RPM: f64 = TAU / 60.0;

/// Each as it would be opened from its file.
fn ask(mut typed: Json) -> Result<Vec<Design>, String> {
    let typed = typed.as_object_mut().unwrap();
    typed.entry("speed").or_insert("1450 rpm".into());
    let found = search_at_once(typed, Language::English).map_err(|notes| notes[0].message.show(Locale::default()))?;
    Ok(found.offers.iter().map(|offer| Design::read(&offer.design.to_file()).unwrap()).collect())
}

fn duty(kilowatts: f64, rpm: f64, demands: &Json) -> Json {
    let mut typed = demands.clone();
    typed["power"] = format!("{kilowatts} kW").into();
    typed["output_speed"] = format!("{rpm} rpm").into();
    typed
}

fn stages(solution: &Solution) -> Vec<&Solved> {
    solution.power_paths()[0].1[1..].iter().map(|stage| &***stage).collect()
}

fn word(solved: &Solved, key: &str) -> String {
    solved.part.inputs.get(key).and_then(Json::as_str).unwrap_or_default().into()
}

fn assert_whole(solution: &Solution, wanted: f64) {
    for solved in &solution.parts {
        assert!(solved.standing() == Standing::Pass && solved.sheet.warnings.is_empty(), "{}", solved.part.id);
        let is_sized = !["motor", "calculation"].contains(&&*solved.part.kind);
        assert!(!is_sized || solved.sheet.least_margin().is_none_or(|margin| margin >= 0.1), "{}", solved.part.id);
    }
    let (stages, count) =
        (stages(solution), |kind| solution.parts.iter().filter(|solved| solved.part.kind == kind).count());
    let speed = stages.last().unwrap().sheet.number("output_speed").unwrap();
    assert!((speed / RPM / wanted - 1.0).abs() <= 0.02 + 1e-9);
    let on_a_gearbox = stages.windows(2).filter(|pair| pair.iter().any(|stage| stage.part.kind == "reducer")).count();
    let shafts = stages.len() - on_a_gearbox;
    assert_eq!(["motor", "shaft", "bearing", "key"].map(count), [1, shafts, 2 * shafts, shafts]);
    // A wheel too small for its bore would be refused here.
    for stage in stages.iter().filter(|stage| ["roller_chain", "spur_gear"].contains(&&*stage.part.kind)) {
        assert!(solution.outlines(stage).is_ok(), "{}", stage.part.id);
    }
}

#[test]
fn every_machine_is_whole_and_keeps_to_what_was_asked() {
    let answered = Cell::new(0);
    let duties = (-0.7..1.5_f64, 1.0..3.5_f64, 0..3_usize, 0..8_usize, 0.2..1.2_f64);
    check(48, &duties, |(power, speed, severity, demand, length)| {
        let mut demands = [
            json!({}),
            json!({"no_slip": true}),
            json!({"shafts": "right_angle"}),
            json!({"shafts": "parallel", "stock": "inch"}),
            json!({"reducer": false}),
            json!({"max_diameter": format!("{length} m")}),
            json!({"min_distance": format!("{length} m")}),
            json!({"max_distance": format!("{length} m")}),
        ][demand]
            .clone();
        demands["duty"] = ["light", "medium", "heavy"][severity].into();
        let wanted = 10_f64.powf(speed);
        let Ok(designs) = ask(duty(10_f64.powf(power), wanted, &demands)) else { return };
        answered.set(answered.get() + 1);
        let mut cut_before = 0;
        for solution in designs.iter().map(Solution::of) {
            assert_whole(&solution, wanted);
            let stages = stages(&solution);
            let count = |kinds: &[&str]| stages.iter().filter(|stage| kinds.contains(&&*stage.part.kind)).count();
            let turns = count(&["bevel_gear"])
                + stages.iter().filter(|stage| ["worm", "bevel_helical"].contains(&&*word(stage, "style"))).count();
            let all = |keys: &[&str]| {
                stages
                    .iter()
                    .flat_map(|stage| keys.iter().filter_map(|key| stage.sheet.number(key)))
                    .collect::<Vec<_>>()
            };
            let distance: f64 = all(&["centre_distance"]).iter().sum();
            let is_kept = match demand {
                1 => count(&["v_belt", "wedge_belt"]) == 0,
                2 => turns == 1,
                3 => turns == 0,
                4 => count(&["reducer"]) == 0,
                5 => all(&["driver_outside", "driven_outside", "gear_diameter"]).iter().all(|&wheel| wheel <= length),
                6 => distance >= length,
                7 => distance <= length,
                _ => count(&["timing_belt", "bevel_gear"]) == 0,
            };
            assert!(is_kept, "{demands}");
            let cut = count(&["spur_gear", "bevel_gear"]);
            assert!(cut >= cut_before);
            cut_before = cut;
        }
    });
    assert!(answered.get() >= 42, "only {} of 48 duties were met", answered.get());
}

#[test]
fn what_comes_first_is_what_a_workshop_would_build() {
    for (kilowatts, rpm, demands, first) in [
        (0.75, 700.0, json!({}), "V-belt"),
        (30.0, 700.0, json!({}), "Wedge belt"),
        (0.75, 29.0, json!({}), "Helical gearbox"),
        (0.75, 72.5, json!({}), "Worm gearbox"),
        (2.2, 60.0, json!({}), "V-belt → Worm gearbox"),
        (30.0, 10.0, json!({}), "Wedge belt → Helical gearbox"),
        (2.2, 100.0, json!({"reducer": false}), "V-belt → Roller chain"),
        (2.2, 500.0, json!({"no_slip": true}), "Timing belt"),
        (2.2, 100.0, json!({"shafts": "right_angle", "reducer": false}), "V-belt → Bevel gears"),
        (2.2, 3000.0, json!({}), "V-belt"),
        (
            2.2,
            10.0,
            json!({"no_slip": true, "timing_belt": false, "roller_chain": false}),
            "Helical gearbox → Spur gears",
        ),
    ] {
        assert_eq!(ask(duty(kilowatts, rpm, &demands)).unwrap()[0].name, first, "{kilowatts} kW at {rpm} rpm");
    }
}

#[test]
fn a_duty_at_the_load_sizes_the_motor_for_the_losses() {
    // 2 kN at 0.5 m/s is 1 kW, on a drum at 47.75 rpm. With a tenth in hand, that is too much for 1.1 kW.
    for typed in [
        json!({"given": "pull", "pull": "2 kN", "velocity": "0.5 m/s", "drum_diameter": "200 mm"}),
        json!({"given": "torque", "torque": "200 N·m", "output_speed": "5 rad/s"}),
    ] {
        let solution = Solution::of(&ask(typed).unwrap()[0]);
        assert_whole(&solution, 5.0 / RPM);
        assert_eq!(solution.part("motor").unwrap().sheet.number("power"), Some(1500.0));
    }
}

#[test]
fn the_wanted_speed_stays_a_check_and_the_power_as_it_was_typed() {
    let mut design = ask(json!({"power": "1 hp", "output_speed": "725 rpm"})).unwrap().remove(0);
    assert_eq!(design.parts[0].inputs["power"], "1 hp");
    design.part_mut("motor").unwrap().inputs["speed"] = "1500 rpm".into();
    assert!(Solution::of(&design).part("wanted").unwrap().standing() == Standing::Fail);
}

#[test]
fn when_nothing_fits_it_names_the_demand_to_ease() {
    for (kilowatts, rpm, demands, named) in [
        (2.2, 500.0, json!({"max_diameter": "50 mm", "no_slip": true}), "Ease “Greatest wheel”"),
        (2.2, 500.0, json!({"max_distance": "20 mm"}), "Ease “First to last shaft, most”"),
        (2.2, 500.0, json!({"max_distance": "20 mm", "max_diameter": "50 mm"}), "easing one demand is not enough"),
        (2.2, 500.0, json!({"min_distance": "2 m", "max_distance": "1 m"}), "under the least distance"),
        (2.2, 10.0, json!({"reducer": false, "roller_chain": false, "spur_gear": false}), "Allow more elements"),
        (2.2, 461.5, json!({"tolerance": "0 %"}), "Widen the tolerance"),
        (2.2, 0.1, json!({}), "three stages reach"),
        (2.2, 30_000.0, json!({}), "do not reach these speeds"),
        (250.0, 10.0, json!({}), "carries 250 kW"),
        (500.0, 100.0, json!({}), "No stock motor"),
    ] {
        let why = ask(duty(kilowatts, rpm, &demands)).unwrap_err();
        assert!(why.contains(named), "{why}");
    }
}
