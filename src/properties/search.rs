//! Every drive that the search offers does what was asked.

use std::cell::Cell;
use std::f64::consts::TAU;

use serde_json::json;

use super::generate::check;
use crate::design::search::stages::search;
use crate::design::{Design, Solution};
use crate::text::Language;
use crate::units::Locale;

fn ask(kilowatts: f64, speed: f64, output: f64, percent: f64, duty: &str) -> Result<Vec<Design>, String> {
    let typed = json!({
        "power": format!("{kilowatts} kW"), "speed": format!("{speed} rpm"), "output_speed": format!("{output} rpm"),
        "tolerance": format!("{percent} %"), "duty": duty,
    });
    let found = search(typed.as_object().unwrap(), Language::English)
        .map_err(|notes| notes[0].message.show(Locale::default()))?;
    Ok(found.drives.iter().map(|drive| Design::read(&drive.design.to_file()).unwrap()).collect())
}

#[test]
fn every_drive_offered_passes_and_meets_its_speed() {
    let (asked, answered) = (Cell::new(0), Cell::new(0));
    let duties = (-1.0..1.6_f64, 200.0..3000.0_f64, -0.8..2.3_f64, 0.3..5.0_f64, 0..3_usize);
    check(80, &duties, |(power, speed, ratio, percent, duty)| {
        let wanted = speed / 10_f64.powf(ratio);
        // No belt is rated above 3600 rpm.
        asked.set(asked.get() + u32::from(wanted < 3000.0));
        let Ok(designs) = ask(10_f64.powf(power), speed, wanted, percent, ["light", "medium", "heavy"][duty]) else {
            return;
        };
        answered.set(answered.get() + 1);
        for (at, design) in designs.iter().enumerate() {
            assert!(!designs[..at].contains(design) && (1..=3).contains(&design.parts.len()));
            let stages = Solution::of(design).parts;
            let got = stages.last().unwrap().sheet.number("output_speed").unwrap() * 60.0 / TAU;
            assert!((got / wanted - 1.0).abs() <= percent / 100.0 + 1e-9, "{got} rpm for {wanted}");
            let mut order = Vec::new();
            for stage in stages {
                let place =
                    ["v_belt", "spur_gear", "roller_chain"].iter().position(|kind| *kind == stage.part.kind).unwrap();
                let ratio = stage.sheet.number("ratio").unwrap();
                assert!(stage.sheet.passes() && ratio.max(1.0 / ratio) <= [6.0, 6.0, 7.0][place] + 1e-9);
                assert!(!stage.sheet.warnings.iter().any(|warning| warning.is_on("pinion_teeth")));
                order.push(if wanted > speed { 2 - place } else { place });
            }
            assert!(order.is_sorted(), "{}", design.name);
        }
    });
    assert!(answered.get() * 10 >= asked.get() * 9, "only {} of {} duties were met", answered.get(), asked.get());
}

#[test]
fn when_nothing_fits_it_says_what_stands_in_the_way() {
    let why = |kilowatts, output, percent| ask(kilowatts, 1450.0, output, percent, "medium").unwrap_err();
    assert!(why(1.0, 1.0, 2.0).contains("three stages reach 343"));
    assert!(why(1.0, 9000.0, 2.0).contains("beyond the belt tables"));
    assert!(why(5e5, 100.0, 2.0).contains("carries 500000 kW"));
    assert!(why(1.0, 461.549_3, 0.0).contains("Widen the tolerance"));
    assert_eq!(ask(0.2, 1450.0, 4.5, 2.0, "light").map(|designs| designs[0].parts.len()), Ok(3));
}
