//! Spur gears: Lewis bending and Buckingham wear.

mod choice;
mod figures;
pub mod inputs;
mod method;
mod wear;

use inputs::*;
use method::{Drive, Pair};

use super::stage;
use crate::parts::prelude::*;
use crate::parts::shafting::shaft::inputs::{HORIZONTAL, VERTICAL};
use crate::tables::gears::GearMaterial;

pub const KIND: Kind = Kind {
    key: "spur_gear",
    name: t("Spur gears", "เฟืองตรง"),
    summary: t("Module and face width, against bending and wear", "โมดูลและความหนาของเฟือง ให้ทนการดัดและการสึกกร่อน"),
    also_called: "pinion cog teeth lewis buckingham เฟือง ฟันเฟือง เฟืองทด เฟืองขับ เฟืองตาม เกียร์ พิเนียน โมดูล",
    group: Group::Drives,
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
        Remedy::FirstOf(harder_steels),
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
        let driven =
            if sheet.flag(&STEP_UP) { t("Pinion", "พิเนียน") } else { t("Gear", "เฟือง") };
        stage::offer_shaft(sheet, driven, || {
            vec![HORIZONTAL.takes(&TANGENTIAL_FORCE), VERTICAL.takes(Own::from(&RADIAL_FORCE).times(-1.0))]
        });
        sheet.figure(|| figures::load_chart(&drive));
        sheet.figure(|| figures::drawing(&drive));
        if let Some(by_hardness) = &drive.by_hardness {
            sheet.figure(|| figures::hardness_chart(&drive, by_hardness));
        }
        choice::offer_neighbours(sheet, drive.pair.m);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { ref pair, materials, centres, .. }: &Drive) {
    let &Pair { np, ng, m, b, form, internal, .. } = pair;
    sheet.verdict(say!(
        "{1} and {2} teeth, {0}, face {3}, centres {4}",
        "เฟือง {1} และ {2} ฟัน {0} หนา {3} ระยะห่างระหว่างศูนย์กลาง {4}",
        tooth_size(m),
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
    let pinion = (KIND_OF_GEAR, np, material_name(sheet, materials[0], &PINION_MATERIAL, &PINION_STRESS));
    let gear = (gear_name, ng, material_name(sheet, materials[1], &GEAR_MATERIAL, &GEAR_STRESS));
    for ((name, teeth, material), wheel) in [pinion, gear].into_iter().zip(wheels) {
        let item = say!(
            "{0}, {1} teeth, {2}, {3}, face {4}, {5}",
            "{0} {1} ฟัน {2} มุมกด {3} หนา {4} วัสดุ {5}",
            name,
            teeth,
            tooth_size(m),
            form.label,
            trade_size(b.si),
            material
        );
        if name == KIND_OF_GEAR { sheet.buy_fitted(1.0, item, wheel) } else { sheet.buy(1.0, item) }
    }
}

/// “module 2”, or “8 DP” for teeth that are round in inches alone.
fn tooth_size(m: Value) -> Message {
    let (per_inch, hundredths) = (INCH.si / m.si, m.si * 1e5);
    if close(2.0 * per_inch, (2.0 * per_inch).round()) && !close(hundredths / 25.0, (hundredths / 25.0).round()) {
        say!("{0} DP", per_inch)
    } else {
        say!("module {0}", "โมดูล {0}", Slot::Bare(m.amount()))
    }
}

/// The listed name stands only with the listed stress.
fn material_name(sheet: &Sheet, listed: &Entry<GearMaterial>, input: &Input, stress: &Input) -> Message {
    let Some(typed) = sheet.optional(stress).filter(|typed| !close(typed.si, listed.static_stress)) else {
        return listed.label.into();
    };
    let name = say!("any with a static stress of {0}", "ชนิดที่มีความเค้นใช้งานสถิต {0}", typed);
    sheet.print_as(input, name.clone());
    name
}

fn harder_steels(_: &Givens) -> Vec<Vec<Edit>> {
    ["sae_1045_wqt", "sae_1050_oqt", "sae_4340_oqt"]
        .map(|steel| vec![PINION_MATERIAL.to(steel), GEAR_MATERIAL.to(steel)])
        .into()
}
