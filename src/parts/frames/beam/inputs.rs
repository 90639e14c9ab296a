//! What a beam asks for.

use crate::parts::material;
use crate::parts::prelude::*;
use crate::parts::statics::Support;
use crate::parts::statics::diagrams::POSITION;

pub const LENGTH: Input = Input::number("length", "L", Length, t("Length", "ความยาว"))
    .help(t("Positions are measured from its left end.", "ตำแหน่งทั้งหมดวัดจากปลายซ้าย"));
pub const SUPPORT_AT: Input = Input::signed("position", "s", Length, POSITION).optional();
pub const SUPPORT_TYPE: Input = Input::choice("type", t("Type", "ชนิด"), || choices(&TYPES)).default("pin");
pub const SUPPORTS: Input = Input::rows(
    "supports",
    t("Supports", "จุดรองรับ"),
    &Rows {
        columns: &[&SUPPORT_AT, &SUPPORT_TYPE],
        forms: &[RowForm {
            label: t("Support", "จุดรองรับ"), needs: &[&SUPPORT_AT], may_have: &[&SUPPORT_TYPE]
        }],
    },
)
.help(t("Two or more, or one that is fixed.", "ตั้งแต่สองจุดขึ้นไป หรือจุดยึดแน่นจุดเดียว"));
const DOWNWARDS: Text = t("↓ down", "↓ ลง");
const UPWARDS: Text = t("↑ up", "↑ ขึ้น");
pub const AT: Input = Input::signed("position", "x", Length, POSITION).optional();
pub const FORCE: Input =
    Input::signed("force", "F", Force, t("Force", "แรง")).optional().way(|row| row.by_sign(&FORCE, DOWNWARDS, UPWARDS));
pub const COUPLE: Input = Input::signed("moment", "M", Torque, t("Moment", "โมเมนต์"))
    .optional()
    .way(|row| row.by_sign(&COUPLE, t("↻ clockwise", "↻ ตามเข็ม"), t("↺ anticlockwise", "↺ ทวนเข็ม")));
pub const FROM: Input = Input::signed("from", "a", Length, t("From", "จาก")).optional();
pub const TO: Input = Input::signed("to", "b", Length, t("To", "ถึง")).optional();
pub const INTENSITY: Input = Input::signed("intensity", "w", LineLoad, t("Intensity", "แรงแผ่ต่อความยาว"))
    .optional()
    .way(|row| row.by_sign(&INTENSITY, DOWNWARDS, UPWARDS));
pub const LOADS: Input = Input::rows(
    "loads",
    t("Loads", "แรงกระทำ"),
    &Rows {
        columns: &[&AT, &FORCE, &COUPLE, &FROM, &TO, &INTENSITY],
        forms: &[
            RowForm {
                label: t("Point force", "แรงกระทำเป็นจุด"), needs: &[&AT, &FORCE], may_have: &[]
            },
            RowForm { label: t("Moment", "โมเมนต์"), needs: &[&AT, &COUPLE], may_have: &[] },
            RowForm {
                label: t("Distributed load", "แรงแผ่"), needs: &[&FROM, &TO, &INTENSITY], may_have: &[]
            },
        ],
    },
)
.help(t(
    "Down and clockwise are positive. Add its own weight if it matters.",
    "ทิศลงและตามเข็มนาฬิกาเป็นบวก หากน้ำหนักคานมีผลให้ใส่เพิ่มเอง",
));
pub const MATERIAL: Input = material::STRUCTURAL;
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2").presets(safeties_on_yield);

pub static TYPES: [Entry<Support>; 3] = [
    entry("pin", t("Pin", "หมุนได้"), Support::Pin),
    entry("roller", t("Roller", "ลูกกลิ้ง"), Support::Pin),
    entry("fixed", t("Fixed", "ยึดแน่น"), Support::Fixed),
];

pub const HELD: Input = Input::flag("held_sideways", t("Held sideways", "มีการยึดรั้งด้านข้าง"))
    .default("false")
    .help(t("Along its length, by a deck or by cross members.", "ตลอดความยาว ด้วยแผ่นพื้นหรือคานขวาง"));
