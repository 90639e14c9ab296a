//! Classical V-belts, sections Y to E.

mod choice;
mod figures;
pub mod inputs;
mod method;
mod offers;
mod rating;

use inputs::*;
use method::Drive;

use super::stage;
use crate::parts::prelude::*;
use crate::worksheet::{DriveRole, Inlet};

pub const KIND: Kind = Kind {
    key: "v_belt",
    name: t("V-belt", "สายพานลิ่ม"),
    summary: t("Section, pulleys, belt length and number of belts", "หน้าตัด ล้อสายพาน ความยาว และจำนวนเส้น"),
    group: Group::Drives,
    main: &[&POWER, &SPEED, &TARGET_SPEED, &SERVICE, &SECTION, &DRIVER, &DRIVEN],
    more: &[&TRIAL_CENTRE, &INSIDE_LENGTH, &BELTS, &MAX_BELTS, &TENSION_FACTOR, &EFFICIENCY],
    sample: r#"{"power": "2.2 kW", "speed": "1450 rpm", "target_speed": "580 rpm"}"#,
    drive: Some(&DriveRole {
        takes: Inlet { target_speed: Some(&TARGET_SPEED), ..stage::INLET },
        gives: stage::OUTLET,
    }),
    solve,
};

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_shaft(sheet, stage::pull);
        sheet.figure(|| figures::selection_chart(&drive));
        sheet.figure(|| figures::drawing(&drive));
        offers::offer_others(sheet, &drive);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, drive: &Drive) {
    let &Drive { section, inside, centres, belts: z, width, .. } = drive;
    let (d1, d2) = (drive.pulleys.driver, drive.pulleys.driven);
    let name = say!("{0} {1}", section.key, Slot::Bare(inside.amount()));
    sheet.verdict(if close(z.si, 1.0) {
        say!(
            "1 × {0} belt on pulleys of {1} and {2}, centres {3}",
            "สายพาน {0} จำนวน 1 เส้น ล้อ {1} และ {2} ระยะศูนย์กลาง {3}",
            name,
            d1,
            d2,
            centres
        )
    } else {
        say!(
            "{4} × {0} belts on pulleys of {1} and {2}, centres {3}",
            "สายพาน {0} จำนวน {4} เส้น ล้อ {1} และ {2} ระยะศูนย์กลาง {3}",
            name,
            d1,
            d2,
            centres,
            z
        )
    });
    sheet.buy(
        z.si,
        say!("V-belt, section {0}, inside length {1}", "สายพานลิ่มหน้าตัด {0} ความยาวด้านใน {1}", section.key, inside),
    );
    for d in [d1, d2] {
        sheet.buy(
            1.0,
            say!(
                "Pulley, pitch diameter {0}, grooves {1} × {2}, width {3}",
                "ล้อสายพาน เส้นผ่านศูนย์กลางพิตช์ {0} ร่อง {2} จำนวน {1} ร่อง กว้าง {3}",
                d,
                z,
                section.key,
                width
            ),
        );
    }
}
