//! A shaft on two bearings, loaded in two planes.

mod analysis;
mod choice;
mod figures;
pub mod inputs;
mod method;

use inputs::*;
use method::Shaft;

use super::{asme, bearing, shaft_fatigue};
use crate::parts::prelude::*;
use crate::parts::statics::Piece;

pub const KIND: Kind = Kind {
    key: "shaft",
    name: t("Shaft", "เพลา"),
    summary: t("Reactions, diagrams and diameter, on two bearings", "แรงปฏิกิริยา แผนภาพ และขนาดของเพลาบนแบริ่งสองตัว"),
    group: Group::Shafts,
    main: &[&BEARING_A, &BEARING_B, &LOADS, &TORQUES, &MATERIAL, &DIAMETER],
    more: &[
        &BENDING_FACTOR,
        &TORSION_FACTOR,
        &KEYWAY,
        &TWIST_LIMIT,
        &DEFLECTION_LIMIT,
        &ALLOWABLE,
        &BORE_RATIO,
        &TENSILE,
        &YIELD,
        &ELASTIC,
        &SHEAR_MODULUS,
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"bearing_a": "0 mm", "bearing_b": "400 mm",
        "loads": [{"position": "150 mm", "horizontal": "900 N", "vertical": "-330 N"}, {"position": "480 mm", "force": "600 N", "angle": "240°"}],
        "torques": [{"from": "150 mm", "to": "480 mm", "torque": "55 N·m"}]}"#,
    drive: None,
    solve,
};

fn solve(sheet: &Sheet) -> Outcome {
    let shaft = method::calculate(sheet)?;
    sum_up(sheet, &shaft);
    offer_bearing(sheet, t("Add a bearing at A", "เพิ่มแบริ่งที่ A"), &REACTION_A);
    offer_bearing(sheet, t("Add a bearing at B", "เพิ่มแบริ่งที่ B"), &REACTION_B);
    asme::offer_key(sheet, &[Own::from(&MAX_TORQUE)]);
    offer_fatigue(sheet);
    sheet.figure(|| figures::loads_and_diagrams(&shaft));
    sheet.figure(|| figures::end_view(&shaft.loads));
    asme::offer_diameters(sheet, shaft.diameter, &[DIAMETER.key, asme::STRESS.key, TWIST.key, MAX_DEFLECTION.key]);
    Ok(())
}

fn sum_up(sheet: &Sheet, &Shaft { ref analysis, ref critical, material, required, diameter: d, .. }: &Shaft) {
    let length = Length.of(analysis.pieces().iter().map(Piece::length).sum());
    sheet.verdict(say!(
        "Shaft of {0}; strength needs {1}, at {2}",
        "เพลาขนาด {0} ความแข็งแรงต้องการ {1} ที่ตำแหน่ง {2}",
        d,
        required,
        critical.at
    ));
    sheet.buy(
        1.0,
        say!("Shaft, diameter {0}, over {1} long, {2}", "เพลาขนาด {0} ยาวกว่า {1} วัสดุ {2}", d, length, material),
    );
}

fn offer_bearing(sheet: &Sheet, label: Text, reaction: &Output) {
    const USUAL_LIFE: f64 = 12_000.0 * 3600.0;
    sheet.follow_up(label, &bearing::KIND, || {
        vec![
            bearing::inputs::RADIAL.takes(reaction),
            bearing::inputs::SPEED.takes(Source::ShaftSpeed),
            bearing::inputs::LIFE.takes(USUAL_LIFE),
            bearing::inputs::BORE.takes(&DIAMETER),
        ]
    });
}

fn offer_fatigue(sheet: &Sheet) {
    sheet.follow_up(t("Check it in fatigue", "ตรวจความล้า"), &shaft_fatigue::KIND, || {
        let loads =
            [shaft_fatigue::ALTERNATING_MOMENT.takes(&MAX_MOMENT), shaft_fatigue::MEAN_TORQUE.takes(&MAX_TORQUE)];
        let shared = [&MATERIAL, &DIAMETER, &TENSILE, &YIELD, &BORE_RATIO].map(|input| input.takes(input));
        loads.into_iter().chain(shared).collect()
    });
}
