//! A bought gearbox.

use super::stage::{self, EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::units::between_colons;

pub const KIND: Kind = Kind {
    key: "reducer",
    name: t("Gearbox", "เกียร์ทด"),
    summary: t("A bought reducer, against its rated torque", "เกียร์ทดสำเร็จรูป เทียบกับโมเมนต์บิดพิกัด"),
    also_called: "gearmotor worm reduction ratio เกียร์ทดรอบ เกียร์บ็อกซ์ เกียร์บ๊อกซ์ เกียร์บ็อก มอเตอร์เกียร์ ทดรอบ อัตราทด \
        เฟืองหนอน",
    group: Group::Drives,
    main: &[&POWER, &SPEED, &RATIO, &EFFICIENCY, &RATED_TORQUE, &SERVICE],
    more: &[],
    sample: r#"{"power": "1.5 kW", "speed": "1450 rpm", "ratio": 20, "efficiency": "80 %", "rated_torque": "220 N·m"}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[Remedy::Nearest(&RATED_TORQUE)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The gearbox is chosen by its output torque, with a service factor.",
        "เลือกเกียร์ทดจากโมเมนต์บิดขาออก โดยคิดตัวประกอบใช้งาน",
    ),
    &[],
);

const RATIO: Input = Input::number("ratio", "i", Number, stage::RATIO.label)
    .help(t("Speed in over speed out.", "ความเร็วรอบขาเข้าต่อขาออก"))
    .notation(as_on_a_nameplate);
const RATED_TORQUE: Input = Input::number("rated_torque", "T_r", Torque, t("Rated torque", "โมเมนต์บิดพิกัด"))
    .optional()
    .help(t("At the output, from the catalogue.", "ที่เพลาขาออก ตามแคตตาล็อก"));
const SERVICE: Input = SERVICE_FACTOR.default("1");

/// Makers write a reduction of thirty as both 30:1 and 1:30.
fn as_on_a_nameplate(typed: &str) -> Option<Noted> {
    let (numbers, "") = between_colons(typed)? else { return None };
    let [1.0, reduction] = numbers[..] else { return None };
    let warning = say!(
        "This was read as a reduction of {0}. For a gearbox that speeds up, type 1/{0}.",
        "อ่านเป็นการทดรอบลง {0} เท่า หากเป็นเกียร์เพิ่มรอบให้พิมพ์ 1/{0}",
        reduction
    );
    (reduction > 1.0).then(|| Noted { given: reduction.into(), warning: Some(warning) })
}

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
        torques.push((t("Rated", "ค่าพิกัด"), rated));
    }
    let gives = say!("Ratio {0} gives {1} and {2}", "อัตราทด {0} ได้ {1} และ {2} ที่เพลาขาออก", ratio, speed, torque);
    sheet.verdict(if sheet.has(&RATED_TORQUE) {
        gives
    } else {
        say!("{0}; ask for a rating of {1}", "{0} ต้องเลือกรุ่นที่มีโมเมนต์บิดพิกัดไม่น้อยกว่า {1}", gives, needed)
    });
    sheet.buy(
        1.0,
        say!("Gearbox, ratio {0}, rated for at least {1}", "เกียร์ทด อัตราทด {0} โมเมนต์บิดพิกัดไม่น้อยกว่า {1}", ratio, needed),
    );
    stage::offer_coupled_shaft(sheet);
    sheet.figure(|| bars("reducer-torque", t("Torque at the output", "โมเมนต์บิดที่เพลาขาออก"), TORQUE, torques));
    Ok(())
}
