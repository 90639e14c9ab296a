//! The tooth loads of a textbook rating, against power and hardness.

use super::inputs::{DYNAMIC_LOAD, MODULE, POWER, WEAR_LOAD};
use super::lewis::Rating;
use super::wear::{ByHardness, HARDNESS};
use crate::parts::prelude::*;
use crate::tables::gears::MATERIALS;

const BENDING: Text = t("Bending strength", "ความต้านแรงดัดของฟัน");

pub fn load_chart(rating: &Rating) -> Figure {
    let &Rating { running, max_power: most, required_safety: required, strength, wear_load: wear, .. } = rating;
    let (power, dynamic, bending) = (running.power, running.dynamic_load, strength.si);
    let end = 1.35 * power.si.max(most.si * required.si.max(1.0));
    let load_at = |p: f64| dynamic.si * p / power.si;
    let mut plot = Plot::chart(
        Axis::linear(POWER.label, Power).between(0.0, end),
        Axis::linear(t("Tooth load", "แรงกระทำต่อฟัน"), Force),
    );
    plot.curve(0, vec![(0.0, 0.0), (end, load_at(end))]).named(DYNAMIC_LOAD.label);
    plot.curve(1, vec![(0.0, wear.si), (end, wear.si)]).named(WEAR_LOAD.label);
    plot.line(Ink::Series(2), Stroke::Dashed, vec![(0.0, bending), (end, bending)]).named(BENDING);
    let limit = (most.si, wear.si.min(bending));
    if !close(required.si, 1.0) {
        plot.line(Ink::Series(0), Stroke::Dashed, vec![(0.0, 0.0), (limit.0 * 1.1, limit.1 * 1.1)]).named(say!(
            "{0} × {1}",
            DYNAMIC_LOAD.label,
            required
        ));
    }
    plot.spot((power.si, dynamic.si), say!("{0}, {1}", power, dynamic))
        .acting(Action::Drag([Some(Handle::scaling(&POWER, power, power.si)), None]));
    plot.add(Ink::Alert, Shape::Spot(limit)).labelled(say!("Limit {0}", "ขีดจำกัด {0}", most));
    Figure::new("gear-wear", t("Tooth load against power", "แรงกระทำต่อฟันเทียบกับกำลัง"), plot)
}

pub fn hardness_chart(sheet: &Sheet, rating: &Rating, by_hardness: &ByHardness) -> Figure {
    let (label, needed) = (WEAR_LOAD.label, rating.running.dynamic_load.si * rating.required_safety.si);
    let load =
        |&(hardness, endurance): &Point| (hardness, rating.wear_load.si * (endurance / by_hardness.now.1).powi(2));
    let mut plot = Plot::chart(Axis::linear(say!("{0}, HB", HARDNESS), Number), Axis::linear(label, Force));
    plot.curve(1, by_hardness.endurances().iter().map(load).collect()).named(label);
    plot.add(Ink::Alert, Shape::Level(needed)).named(REQUIRED);
    plot.spot(load(&by_hardness.now), say!("{0} HB, {1}", by_hardness.now.0, rating.wear_load));
    for (steel, edits, at) in steels_that_pass(sheet, rating, by_hardness) {
        let offered = say!("Steels that pass: click to use", "เหล็กที่ผ่าน: คลิกเพื่อเลือก");
        plot.add(Ink::Series(2), Shape::Dots(Vec::new())).named(offered);
        plot.add(Ink::Series(2), Shape::Spot(at)).labelled(steel).acting(Action::Choose(edits));
    }
    Figure::new(
        "gear-hardness",
        t("Wear load against the steel's hardness", "แรงต้านทานการสึกกร่อนเทียบกับความแข็งของเหล็กกล้า"),
        plot,
    )
}

/// The softest few with which gears of this size pass, each with its hardness and wear load.
fn steels_that_pass(sheet: &Sheet, rating: &Rating, by_hardness: &ByHardness) -> Vec<(Text, Vec<Edit>, Point)> {
    const MOST: usize = 5;
    const LEAST_APART: f64 = 20.0;
    let module = sheet.written_number(MODULE.key).map(|module| MODULE.to(module));
    let mut steels: Vec<_> = MATERIALS.iter().filter_map(|steel| Some((steel, steel.steel_hardness()?))).collect();
    steels.sort_by(|a, b| a.1.total_cmp(&b.1));
    let mut offered: Vec<(Text, Vec<Edit>, Point)> = Vec::new();
    for (steel, hardness) in steels {
        let taken = || offered.iter().map(|(.., at)| at.0).chain([by_hardness.now.0]);
        if offered.len() < MOST && taken().all(|other| (other - hardness).abs() >= LEAST_APART) {
            let edits: Vec<Edit> = by_hardness.steels.iter().map(|input| input.to(steel.key)).collect();
            let trial = sheet.trial(&edits.iter().cloned().chain(module.clone()).collect::<Vec<_>>());
            if trial.passes()
                && trial.warnings.iter().all(|warning| by_hardness.steels.iter().all(|input| !warning.is_on(input.key)))
            {
                offered.push((
                    steel.label,
                    edits,
                    (hardness, trial.number(WEAR_LOAD.key).unwrap_or(rating.wear_load.si)),
                ));
            }
        }
    }
    offered
}
