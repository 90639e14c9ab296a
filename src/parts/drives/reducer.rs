//! A bought gearbox.

use super::stage::{self, EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::parts::shafting::shaft::inputs::VERTICAL;

pub const KIND: Kind = Kind {
    key: "reducer",
    name: t("Gearbox", "เกียร์ทด"),
    summary: t("A bought reducer, against its rated torque", "เกียร์ทดสำเร็จรูป เทียบกับโมเมนต์บิดพิกัด"),
    group: Group::Drives,
    main: &[&POWER, &SPEED, &RATIO, &EFFICIENCY, &RATED_TORQUE, &SERVICE],
    more: &[],
    sample: r#"{"power": "1.5 kW", "speed": "1450 rpm", "ratio": 20, "efficiency": "80 %", "rated_torque": "220 N·m"}"#,
    drive: Some(&stage::ROLE),
    solve,
};

const RATIO: Input = Input::number("ratio", "i", Number, stage::RATIO.label)
    .help(t("Speed in over speed out.", "ความเร็วรอบขาเข้าต่อขาออก"));
const RATED_TORQUE: Input = Input::number("rated_torque", "T_r", Torque, t("Rated torque", "โมเมนต์บิดพิกัด"))
    .optional()
    .help(t("At the output, from the catalogue.", "ที่เพลาขาออก ตามแคตตาล็อก"));
const SERVICE: Input = SERVICE_FACTOR.default("1");

fn solve(sheet: &Sheet) -> Outcome {
    let ratio = sheet.get(&RATIO)?;
    let (speed, torque) = stage::transmit(sheet, sheet.get(&POWER)?, ratio.into())?;
    let needed =
        sheet.step("T_d", "T_d", Torque, t("Design torque", "โมเมนต์บิดออกแบบ")).is(sheet.get(&SERVICE)? * torque);
    let mut torques = vec![(t("Output", "ขาออก"), torque), (REQUIRED, needed)];
    if let Some(rated) = sheet.optional(&RATED_TORQUE) {
        sheet
            .check("torque", RATED_TORQUE.label, rated)
            .at_least(needed, t("Use a larger gearbox.", "ใช้เกียร์ทดขนาดใหญ่ขึ้น"));
        torques.push((t("Rated", "พิกัด"), rated));
    }
    sheet.verdict(say!("Ratio {0} gives {1} and {2}", "อัตราทด {0} ให้ {1} และ {2}", ratio, speed, torque));
    sheet.buy(
        1.0,
        say!("Gearbox, ratio {0}, rated for at least {1}", "เกียร์ทด อัตราทด {0} พิกัดไม่น้อยกว่า {1}", ratio, needed),
    );
    // As if the shaft drove through a wheel of 200 mm.
    stage::offer_shaft(sheet, || {
        vec![VERTICAL.takes(Own::from(&stage::OUTPUT_TORQUE).times(-2.0).over(Length.of(0.2)))]
    });
    sheet.figure(|| bars("reducer-torque", t("Torque at the output", "โมเมนต์บิดที่เพลาขาออก"), TORQUE, torques));
    Ok(())
}
