//! A shaft on two bearings, loaded in two planes.

mod analysis;
mod choice;
mod figures;
pub mod inputs;
mod method;
mod stations;
mod torques;

use inputs::*;
use method::Shaft;

use super::{asme, bearing, shaft_fatigue};
use crate::parts::material::STRONGER_STEEL;
use crate::parts::prelude::*;
use crate::parts::statics::Piece;

pub const KIND: Kind = Kind {
    key: "shaft",
    name: t("Shaft", "เพลา"),
    summary: t("Reactions, diagrams and diameter, on two bearings", "แรงปฏิกิริยา แผนภาพ และขนาดของเพลาบนแบริ่งสองตัว"),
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
    sheet.tables(|| vec![stations::table(&shaft)]);
    offer_fittings(sheet, shaft.twist.si > 0.0);
    offer_fatigue(sheet);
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

fn offer_fittings(sheet: &Sheet, is_twisted: bool) {
    const USUAL_LIFE: f64 = 12_000.0 * 3600.0;
    let bearing = |title: Text, reaction: &Output| {
        let fills = vec![
            // The least that is usual behind a belt or a chain.
            bearing::inputs::APPLICATION.takes(1.5),
            bearing::inputs::RADIAL.takes(reaction),
            bearing::inputs::SPEED.takes(Source::ShaftSpeed),
            bearing::inputs::LIFE.takes(USUAL_LIFE),
            bearing::inputs::BORE.takes(&DIAMETER),
        ];
        NewPart { title: Some(title), ..NewPart::of(&bearing::KIND, fills) }
    };
    let (at_a, at_b) = (t("Bearing A", "แบริ่ง A"), t("Bearing B", "แบริ่ง B"));
    let torque = [Own::from(&MAX_TORQUE)];
    let all = if is_twisted {
        t("Add its bearings and key", "เพิ่มแบริ่งและลิ่ม")
    } else {
        t("Add both bearings", "เพิ่มแบริ่งทั้งสอง")
    };
    sheet.follow_up_with(all, || {
        let ends = [(&BEARING_A, at_a, &REACTION_A), (&BEARING_B, at_b, &REACTION_B)];
        let bearings = ends.map(|(end, title, reaction)| NewPart { id: Some(end.key), ..bearing(title, reaction) });
        bearings.into_iter().chain(is_twisted.then(|| asme::new_key(&torque))).collect()
    });
    sheet.follow_up_with(t("Add a bearing at A", "เพิ่มแบริ่งที่ A"), || {
        vec![bearing(at_a, &REACTION_A)]
    });
    sheet.follow_up_with(t("Add a bearing at B", "เพิ่มแบริ่งที่ B"), || {
        vec![bearing(at_b, &REACTION_B)]
    });
    if is_twisted {
        asme::offer_key(sheet, &torque);
    }
}

fn offer_fatigue(sheet: &Sheet) {
    sheet.follow_up(t("Check it in fatigue", "ตรวจความล้า"), &shaft_fatigue::KIND, || {
        let loads =
            [shaft_fatigue::ALTERNATING_MOMENT.takes(&MAX_MOMENT), shaft_fatigue::MEAN_TORQUE.takes(&MAX_TORQUE)];
        let shared = [&MATERIAL, &DIAMETER, &TENSILE, &YIELD, &BORE_RATIO].map(|input| input.takes(input));
        loads.into_iter().chain(shared).collect()
    });
}
