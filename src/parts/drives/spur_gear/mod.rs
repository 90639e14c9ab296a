//! Spur gears: Lewis bending and Buckingham wear.

pub mod inputs;
mod method;

use inputs::*;
use method::{Drive, Pair};

use super::gearing::drawing::{self, Wheel};
use super::gearing::{charts, lewis, module};
use super::stage;
use crate::parts::prelude::*;
use crate::parts::shafting::shaft::inputs::{HORIZONTAL, VERTICAL};

pub const KIND: Kind = Kind {
    key: "spur_gear",
    name: t("Spur gears", "เฟืองตรง"),
    summary: t(
        "Open, straight teeth by the textbook: module and face width",
        "เฟืองฟันตรงแบบเปิดตามวิธีในตำรา: โมดูลและความหนา",
    ),
    also_called: "pinion cog teeth lewis buckingham เฟือง ฟันเฟือง เฟืองทด เฟืองขับ เฟืองตาม เกียร์ พิเนียน โมดูล",
    group: Group::Gears,
    main: &[&POWER, &SPEED, &PINION_TEETH, &GEAR_TEETH, &MODULE, &PINION_MATERIAL, &GEAR_MATERIAL],
    more: &[
        &FACE_WIDTH,
        &TOOTH_FORM,
        &FINISH,
        &INTERNAL,
        &STEP_UP,
        &LOAD_POINT,
        &CONCENTRATION,
        &PINION_STRESS,
        &GEAR_STRESS,
        &WEAR_FACTOR,
        &SAFETY_NEEDED,
        &EFFICIENCY,
    ],
    sample: r#"{"power": "1.5 kW", "speed": "720 rpm", "pinion_teeth": 20, "gear_teeth": 60}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&MODULE]),
        Remedy::Rechoose(&[&MODULE, &FACE_WIDTH]),
        Remedy::FirstOf(|_| lewis::harder_steels(&[&PINION_MATERIAL, &GEAR_MATERIAL])),
        Remedy::FirstOf(|givens| stage::other_teeth(givens, [&PINION_TEETH, &GEAR_TEETH], 18.0)),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The teeth are checked for bending by the Lewis equation, and for wear by Buckingham's.",
        "ตรวจสอบฟันเฟืองด้านการดัดด้วยสมการของลูอิส และด้านการสึกกร่อนด้วยสมการของบักกิงแฮม",
    ),
    &[
        "module",
        "centre_distance",
        "pitch_speed",
        "tangential_force",
        "dynamic_load",
        "pinion_strength",
        "bending_safety",
        "wear_load",
        "wear_safety",
    ],
)
.figures(&[("gear-drawing", "centre_distance"), ("gear-wear", "wear_safety")])
.recommending_verdict();

const KIND_OF_GEAR: Text = t("Spur gear", "เฟืองตรง");

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        let driven = if sheet.flag(&STEP_UP) { PINION } else { GEAR };
        stage::offer_shaft(sheet, driven, || {
            vec![HORIZONTAL.takes(&TANGENTIAL_FORCE), VERTICAL.takes(Own::from(&RADIAL_FORCE).times(-1.0))]
        });
        sheet.figure(|| charts::load_chart(&drive.rating));
        sheet.figure(|| drawing(&drive));
        if let Some(by_hardness) = &drive.rating.by_hardness {
            sheet.figure(|| charts::hardness_chart(&drive.rating, by_hardness));
        }
        module::offer_neighbours(sheet, drive.pair.m, &[FACE_WIDTH.key, stage::CENTRES.key, MAX_POWER.key]);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { ref pair, materials, centres, .. }: &Drive) {
    let &Pair { np, ng, m, b, form, internal, .. } = pair;
    sheet.verdict(say!(
        "{1} and {2} teeth, {0}, face {3}, centres {4}",
        "เฟือง {1} และ {2} ฟัน {0} หนา {3} ระยะห่างระหว่างศูนย์กลาง {4}",
        module::name(m),
        np,
        ng,
        trade_size(b.si),
        centres
    ));
    let gear_name = if internal { t("Ring gear", "เฟืองวงแหวน") } else { KIND_OF_GEAR };
    let mut wheels = [Fitting::DriverWheel, Fitting::DrivenWheel];
    if sheet.flag(&STEP_UP) {
        wheels.reverse();
    }
    let pinion = (KIND_OF_GEAR, np, materials[0].name(sheet, &PINION_STRESS));
    let gear = (gear_name, ng, materials[1].name(sheet, &GEAR_STRESS));
    for ((name, teeth, material), wheel) in [pinion, gear].into_iter().zip(wheels) {
        let item = say!(
            "{0}, {1} teeth, {2}, {3}, face {4}, {5}",
            "{0} {1} ฟัน {2} มุมกด {3} หนา {4} วัสดุ {5}",
            name,
            teeth,
            module::name(m),
            form.label,
            trade_size(b.si),
            material
        );
        if name == KIND_OF_GEAR { sheet.buy_fitted(1.0, item, wheel) } else { sheet.buy(1.0, item) }
    }
}

fn drawing(&Drive { pair: Pair { np, ng, m, phi, form, internal, .. }, centres, .. }: &Drive) -> Figure {
    let wheel = |teeth| Wheel { addendum: form.addendum * m.si, ..Wheel::standard(teeth, m, phi) };
    drawing::pair([np, ng].map(wheel), centres, internal)
}
