//! A shaft on two bearings, loaded in two planes.

mod choice;
mod figures;
pub mod inputs;
mod method;
mod stations;
mod stepping;

use inputs::*;
use method::Shaft;

use super::{asme, fittings, press_fit, shaft_fatigue};
use crate::parts::material::STRONGER_STEEL;
use crate::parts::prelude::*;
use crate::parts::statics::Piece;

pub const KIND: Kind = Kind {
    key: "shaft",
    name: t("Shaft", "เพลา"),
    summary: t(
        "Finds the diameter from its loads, with reactions and diagrams",
        "หาขนาดเพลาจากแรงที่กระทำ พร้อมแรงปฏิกิริยาและแผนภาพ",
    ),
    also_called: "shafts axle spindle asme เพลาขาว เพลากลม เพลาขับ เพลาส่งกำลัง แกนเพลา",
    group: Group::Shafts,
    main: &[&BEARING_A, &BEARING_B, &LOADS, &MATERIAL, &TWIST_LIMIT, &SAG_LIMIT, &DIAMETER],
    more: &[
        &TORQUES,
        &BENDING_FACTOR,
        &TORSION_FACTOR,
        &KEYWAY,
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
        "loads": [{"position": "150 mm", "horizontal": "900 N", "vertical": "-330 N", "balances": true},
        {"position": "480 mm", "force": "600 N", "angle": "240°", "torque": "55 N·m"}]}"#,
    drive: None,
    seat: Some(&Seat { loads: &[], diameter: &DIAMETER, role: SeatRole::Shaft }),
    remedies: &[asme::THICKER_STOCK, STRONGER_STEEL],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Reactions and moments come from statics in two planes, and the diameter from the ASME code equation.",
        "หาแรงปฏิกิริยาและโมเมนต์จากสมดุลสถิตในสองระนาบ และหาขนาดเพลาด้วยสมการตามโค้ดของ ASME",
    ),
    &[
        "M_Ah",
        "reaction_b_horizontal",
        "reaction_a_horizontal",
        "M_Av",
        "reaction_b_vertical",
        "reaction_a_vertical",
        "max_moment",
        "allowable_shear",
        "equivalent_torque",
        "required_diameter",
        "d_ψ",
        "d_δ",
        "diameter",
    ],
)
.figures(&[("shaft-end-view", WriteUp::GIVENS), ("shaft-diagrams", "reaction_b")])
.premises(&[
    ("M_Ah", t("Forces in the horizontal plane:", "พิจารณาแรงในแนวระดับ")),
    ("M_Av", t("Forces in the vertical plane, with upward (↑) positive:", "พิจารณาแรงในแนวตั้ง ให้ทิศขึ้น (↑) เป็นบวก")),
]);

fn solve(sheet: &Sheet) -> Outcome {
    let shaft = method::calculate(sheet)?;
    sum_up(sheet, &shaft);
    sheet.outlines(|| Ok(figures::side_view(sheet, &shaft)));
    sheet.tables(|| vec![stations::table(&shaft)]);
    fittings::offer(
        sheet,
        &shaft.loads,
        [&DIAMETER.output(); 2],
        || Source::ShaftSpeed,
        (shaft.twist.si > 0.0).then_some(&DIAMETER.output()),
    );
    let shock = asme::publish_shock(sheet)?;
    offer_fatigue(sheet, shock);
    stepping::offer(sheet, &shaft)?;
    if shaft.twist.si > 0.0 {
        offer_press_fit(sheet, shaft.diameter.si);
    }
    sheet.figure(|| figures::loads_and_diagrams(&shaft));
    sheet.figure(|| figures::end_view(&shaft.loads));
    asme::offer_diameters(sheet, shaft.diameter, &[DIAMETER.key, asme::STRESS.key, TWIST.key, MAX_DEFLECTION.key]);
    Ok(())
}

fn sum_up(sheet: &Sheet, shaft: &Shaft) {
    let size = trade_size(shaft.diameter.si);
    let strength =
        say!("strength needs {0}, at {1}", "ขนาดต่ำสุดที่คำนวณได้ {0} ที่ตำแหน่ง {1}", shaft.required, shaft.critical.at);
    let needs = match shaft.governing {
        Some((what, needed)) => {
            say!("{0} needs {1}, and {2}", "ต้องไม่เล็กกว่า {1} ตามเกณฑ์{0} ส่วนเกณฑ์ความแข็งแรงให้{2}", what, needed, strength)
        }
        None => strength,
    };
    let sized = say!("Shaft of {0}; {1}", "ใช้เพลา Ø{0} ({1})", size.clone(), needs);
    let (twist, sag) = (shaft.twist, shaft.sag);
    sheet.verdict(match (sheet.has(&TWIST_LIMIT) || twist.si == 0.0, sheet.has(&SAG_LIMIT) || sag.si == 0.0) {
        (true, true) => sized,
        _ if !sheet.has(&TWIST_LIMIT) && !sheet.has(&SAG_LIMIT) => {
            say!(
                "{0}. No stiffness limit is set: it twists {1} and sags {2}",
                "{0} ไม่ได้กำหนดเกณฑ์ความแข็งเกร็ง เพลาบิด {1} และโก่ง {2}",
                sized,
                twist,
                sag
            )
        }
        (false, _) => {
            say!("{0}. No twist limit is set: it twists {1}", "{0} ไม่ได้กำหนดมุมบิดที่ยอมให้ เพลาบิด {1}", sized, twist)
        }
        (_, false) => {
            say!("{0}. No deflection limit is set: it sags {1}", "{0} ไม่ได้กำหนดระยะโก่งที่ยอมให้ เพลาโก่ง {1}", sized, sag)
        }
    });
    let length = Length.of(shaft.analysis.pieces().iter().map(Piece::length).sum());
    let bore = sheet.optional(&BORE_RATIO).map(|ratio| ratio.si * shaft.diameter.si).filter(|bore| *bore > 0.0);
    let size = bore
        .map_or_else(|| size.clone(), |bore| say!("{0}, bored {1}", "{0} รูกลวง {1}", size.clone(), Length.of(bore)));
    let item = say!(
        "Shaft, diameter {0}, {1} long plus what its end hubs need, {2}",
        "เพลา ขนาด {0} ยาว {1} บวกระยะดุมที่ปลายทั้งสอง วัสดุ {2}",
        size,
        length,
        shaft.material.clone()
    );
    sheet.buy_fitted(1.0, item, Fitting::Shaft);
}

fn offer_press_fit(sheet: &Sheet, diameter: f64) {
    sheet.follow_up(t("Press a hub on", "เพิ่มดุมสวมอัด"), &press_fit::KIND, || {
        let sample = |diameters: f64| Source::Sample((diameters * diameter * 200.0).ceil() / 200.0);
        let mut fills = vec![
            press_fit::TWISTING.takes(Own::from(&MAX_TORQUE).scaled_by(&TORSION_FACTOR.output())),
            press_fit::SIZE.takes(&DIAMETER),
            press_fit::HUB.takes(sample(2.0)),
            press_fit::LENGTH.takes(sample(1.5)),
            press_fit::OF_SHAFT.material.takes(&MATERIAL),
            press_fit::OF_SHAFT.strength.takes(&YIELD),
        ];
        let thrusts = sheet.rows(&LOADS).iter().filter_map(|row| Some((row, row.optional(&AXIAL)?.si)));
        if let Some((row, thrust)) = thrusts.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())) {
            fills.push(press_fit::AXIAL.takes(Own::cell(&LOADS, row, &AXIAL).times(thrust.signum())));
        }
        if let Some(ratio) = sheet.optional(&BORE_RATIO).filter(|ratio| ratio.si > 0.0) {
            fills.push(press_fit::BORE.takes(Own::from(&DIAMETER).times(ratio.si)));
        }
        fills
    });
}

fn offer_fatigue(sheet: &Sheet, shock: Value) {
    sheet.follow_up(t("Check it in fatigue", "ตรวจความล้า"), &shaft_fatigue::KIND, || {
        let peak = |load: &Output| {
            if exceeds(shock.si, 1.0) { Own::from(load).scaled_by(&asme::SHOCK_FACTOR) } else { load.into() }
        };
        let loads = [
            shaft_fatigue::ALTERNATING_MOMENT.takes(peak(&MAX_MOMENT)),
            shaft_fatigue::MEAN_TORQUE.takes(peak(&MAX_TORQUE)),
        ];
        let shared = [&MATERIAL, &DIAMETER, &TENSILE, &YIELD, &BORE_RATIO].map(|input| input.takes(input));
        loads.into_iter().chain(shared).collect()
    });
}
