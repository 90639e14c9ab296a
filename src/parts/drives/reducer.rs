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
    more: &[&STYLE, &INPUT_LOAD, &OUTPUT_LOAD, &COUPLED],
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
const STYLE: Input = Input::choice("style", t("Type", "ชนิด"), || choices(&STYLES))
    .optional()
    .help(t("For the parts list.", "สำหรับรายการชิ้นส่วน"));
const INPUT_LOAD: Input = overhung("input_load", "F_1", t("Load across its input shaft", "แรงในแนวรัศมีที่เพลาขาเข้า"));
const OUTPUT_LOAD: Input = overhung("output_load", "F_2", t("Load across its output shaft", "แรงในแนวรัศมีที่เพลาขาออก"));
const COUPLED: Input = Input::flag("coupled", t("Coupled to a shaft", "ต่อกับเพลาด้วยคัปปลิง"))
    .optional()
    .help(t("Adds the coupling to the parts list.", "เพิ่มคัปปลิงในรายการชิ้นส่วน"));

pub static STYLES: [Entry<()>; 3] = [
    entry("worm", t("Worm gearbox", "เกียร์ทดเฟืองหนอน"), ()),
    entry("helical", t("Helical gearbox", "เกียร์ทดเฟืองเฉียง"), ()),
    entry("bevel_helical", t("Bevel-helical gearbox", "เกียร์ทดเฟืองดอกจอกและเฟืองเฉียง"), ()),
];

const fn overhung(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::number(key, symbol, Force, label)
        .optional()
        .for_machining()
        .help(t("From a wheel on it. The supplier must confirm it.", "จากล้อที่สวมอยู่ ต้องให้ผู้ขายยืนยันว่ารับได้"))
}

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
    buy(sheet, ratio, needed)?;
    stage::offer_coupled_shaft(sheet);
    sheet.figure(|| bars("reducer-torque", t("Torque at the output", "โมเมนต์บิดที่เพลาขาออก"), TORQUE, torques));
    Ok(())
}

fn buy(sheet: &Sheet, ratio: Value, needed: Value) -> Outcome {
    let style = sheet.picked(&STYLE, &STYLES);
    let name = style.map_or(KIND.name, |style| style.label);
    let mut item =
        say!("{0}, ratio {1}, rated for at least {2}", "{0} อัตราทด {1} โมเมนต์บิดพิกัดไม่น้อยกว่า {2}", name, ratio, needed);
    if let Some(style) = style {
        item = say!("{0}, taking {1} at {2}", "{0} รับกำลัง {1} ที่ {2}", item, sheet.get(&POWER)?, sheet.get(&SPEED)?);
        sheet.note(if style.key == "worm" {
            t(
                "A worm's efficiency varies with its size and oil, and is lower at the start. Ask for its thermal rating too, and do not trust it to hold a load.",
                "ประสิทธิภาพของเฟืองหนอนขึ้นกับขนาดและน้ำมัน และจะต่ำลงขณะเริ่มหมุน ควรถามพิกัดทางความร้อนด้วย และอย่าใช้แทนเบรกเพื่อค้างภาระ",
            )
        } else {
            t(
                "The ratio on the box is nominal, and may be a few per cent out. Type the maker's exact one.",
                "อัตราทดที่ระบุเป็นค่าโดยประมาณ อาจคลาดเคลื่อนได้สองถึงสามเปอร์เซ็นต์ ควรกรอกค่าจริงของผู้ผลิต",
            )
        });
    }
    if let Some(load) = sheet.optional(&INPUT_LOAD) {
        item = say!("{0}, with {1} across its input shaft", "{0} มีแรงในแนวรัศมีที่เพลาขาเข้า {1}", item, load);
    }
    if let Some(load) = sheet.optional(&OUTPUT_LOAD) {
        item = say!("{0}, with {1} across its output shaft", "{0} มีแรงในแนวรัศมีที่เพลาขาออก {1}", item, load);
    }
    sheet.buy(1.0, item);
    if sheet.flag(&COUPLED) {
        sheet.buy(1.0, say!("Flexible coupling, rated for at least {0}", "คัปปลิงยืดหยุ่น โมเมนต์บิดพิกัดไม่น้อยกว่า {0}", needed));
    }
    Ok(())
}
