//! Spur gears: Lewis bending and Buckingham wear.

pub mod inputs;
mod method;

use inputs::*;
use method::{Drive, Pair};

use super::gearing::meshed::{Meshed, usual_backlash};
use super::gearing::teeth::{Gear, Rack};
use super::gearing::{charts, lewis, module};
use super::stage;
use super::wheels::BORES;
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
        BORES[0],
        BORES[1],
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
        let meshed = meshed(&drive, sheet.flag(&STEP_UP));
        meshed.cut(sheet)?;
        sum_up(sheet, &drive);
        let driven = if sheet.flag(&STEP_UP) { PINION } else { GEAR };
        stage::offer_shaft(sheet, driven, || {
            vec![HORIZONTAL.takes(&TANGENTIAL_FORCE), VERTICAL.takes(Own::from(&RADIAL_FORCE).times(-1.0))]
        });
        sheet.figure(|| charts::load_chart(&drive.rating));
        sheet.figure(|| meshed.figure(sheet));
        if let Some(by_hardness) = &drive.rating.by_hardness {
            sheet.figure(|| charts::hardness_chart(sheet, &drive.rating, by_hardness));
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

fn meshed(
    &Drive { pair: Pair { np, ng, m, phi, form, internal, .. }, centres, .. }: &Drive,
    gear_drives: bool,
) -> Meshed {
    let (addendum, (sine, cosine)) = (form.addendum, phi.si.sin_cos());
    let rack =
        Rack { module: m.si, pressure_angle: phi.si, helix_angle: 0.0, dedendum: 1.25 * addendum, tip_radius: 0.25 };
    let thinning = usual_backlash(centres, m).evaluate() / (4.0 * m.si * sine);
    let external =
        |teeth: Value| Gear { rack, teeth: teeth.si, shift: -thinning, tip: m.si * (teeth.si / 2.0 + addendum) };
    // A ring's tips stop short of where the pinion's involute starts.
    let to_the_involute = (ng.si - np.si) * sine + (np.si * sine - 2.0 * addendum / sine).max(0.0);
    let bore = m.si * (ng.si * cosine).hypot(to_the_involute).max(ng.si - 2.0 * addendum);
    let gear = if internal { Gear { shift: thinning, tip: bore / 2.0, ..external(ng) } } else { external(ng) };
    Meshed { gears: [external(np), gear], teeth: [np, ng], centres, is_internal: internal, gear_drives }
}
