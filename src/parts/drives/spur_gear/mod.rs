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

pub const KIND: Kind = Kind {
    key: "spur_gear",
    name: t("Spur gears", "เฟืองตรง"),
    summary: t("Module and face width, against bending and wear", "โมดูลและความหนาของเฟือง ให้ทนการดัดและการสึกกร่อน"),
    group: Group::Drives,
    main: &[&POWER, &SPEED, &PINION_TEETH, &GEAR_TEETH, &MODULE, &PINION_MATERIAL, &GEAR_MATERIAL],
    more: &[
        &FACE_WIDTH,
        &TOOTH_FORM,
        &FINISH,
        &INTERNAL,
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
    solve,
};

const KIND_OF_GEAR: Text = t("Spur gear", "เฟืองตรง");

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_shaft(sheet, || {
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
        "Module {0}, {1} and {2} teeth, face {3}, centres {4}",
        "เฟือง {1} และ {2} ฟัน โมดูล {0} หนา {3} ระยะศูนย์กลาง {4}",
        m,
        np,
        ng,
        b,
        centres
    ));
    let gear_name = if internal { t("Ring gear", "เฟืองวงแหวน") } else { KIND_OF_GEAR };
    for (name, teeth, material) in [(KIND_OF_GEAR, np, materials[0]), (gear_name, ng, materials[1])] {
        sheet.buy(
            1.0,
            say!(
                "{0}, {1} teeth, module {2}, {3}, face {4}, {5}",
                "{0} {1} ฟัน โมดูล {2} มุมกด {3} หนา {4} วัสดุ {5}",
                name,
                teeth,
                m,
                form.label,
                b,
                material.label
            ),
        );
    }
}
