//! The bearings, loads and torques of a shaft, and the outputs that other code refers to.

use crate::parts::prelude::*;
use crate::parts::statics::diagrams::POSITION;

const ALONG: Text = t("Its position along the shaft.", "ตำแหน่งตามแนวเพลา");
pub const BEARING_A: Input = Input::signed("bearing_a", "x_A", Length, t("Bearing A", "ตำแหน่งแบริ่ง A")).help(ALONG);
pub const BEARING_B: Input = Input::signed("bearing_b", "x_B", Length, t("Bearing B", "ตำแหน่งแบริ่ง B")).help(ALONG);
pub const AT: Input = Input::signed("position", "x", Length, POSITION).optional();
pub const HORIZONTAL: Input = Input::signed("horizontal", "H", Force, t("Horizontal", "แรงแนวระดับ"))
    .optional()
    .way(|row| row.by_sign(&HORIZONTAL, WAYS[0], WAYS[4]));
pub const VERTICAL: Input = Input::signed("vertical", "V", Force, t("Vertical", "แรงแนวตั้ง"))
    .optional()
    .way(|row| row.by_sign(&VERTICAL, WAYS[2], WAYS[6]));
pub const FORCE: Input = Input::signed("force", "F", Force, t("Force", "แรง")).optional();
pub const ANGLE: Input = Input::signed("angle", "θ", Angle, t("Angle", "มุม")).optional().way(way_of_force);
pub const AXIAL: Input = Input::signed("axial", "F_a", Force, t("Thrust", "แรงในแนวแกน")).optional().on_a_new_line();
pub const HORIZONTAL_COUPLE: Input =
    Input::signed("horizontal_couple", "C_H", Torque, t("Couple, horizontal", "โมเมนต์คู่ควบแนวระดับ"))
        .optional()
        .way(|row| row.by_sign(&HORIZONTAL_COUPLE, CLOCKWISE, ANTICLOCKWISE));
pub const VERTICAL_COUPLE: Input =
    Input::signed("vertical_couple", "C_V", Torque, t("Couple, vertical", "โมเมนต์คู่ควบแนวตั้ง"))
        .optional()
        .way(|row| row.by_sign(&VERTICAL_COUPLE, CLOCKWISE, ANTICLOCKWISE));
/// The cells of a load that bend the shaft or push along it.
pub const FORCES: [&Input; 7] = [&HORIZONTAL, &VERTICAL, &FORCE, &ANGLE, &AXIAL, &HORIZONTAL_COUPLE, &VERTICAL_COUPLE];
const CLOCKWISE: Text = t("↻ clockwise", "↻ ตามเข็ม");
const ANTICLOCKWISE: Text = t("↺ anticlockwise", "↺ ทวนเข็ม");
pub const NAME: Input = Input::words("name", t("Name", "ชื่อ")).optional().on_a_new_line();
pub const TORQUE_IN: Input = Input::signed("torque", "T", Torque, TORQUE)
    .optional()
    .way(|row| row.by_sign(&TORQUE_IN, t("comes in", "เข้า"), t("goes out", "ออก")));
pub const BALANCES: Input = Input::flag("balances", t("The rest leaves here", "รับโมเมนต์บิดที่เหลือ")).optional();
pub const BY_PARTS: RowForm = RowForm {
    label: t("Horizontal and vertical", "แนวระดับและแนวตั้ง"),
    needs: &[&AT],
    may_have: &[&HORIZONTAL, &VERTICAL, &NAME, &TORQUE_IN, &BALANCES],
};
pub const BY_ANGLE: RowForm = RowForm {
    label: t("Force and angle", "แรงและมุม"),
    needs: &[&AT, &FORCE, &ANGLE],
    may_have: &[&NAME, &TORQUE_IN, &BALANCES],
};
pub const WITH_THRUST: RowForm = RowForm {
    label: t("With thrust and its couple", "มีแรงในแนวแกนและโมเมนต์คู่ควบ"),
    needs: &[&AT],
    may_have: &[&HORIZONTAL, &VERTICAL, &AXIAL, &HORIZONTAL_COUPLE, &VERTICAL_COUPLE, &NAME, &TORQUE_IN, &BALANCES],
};
pub const LOADS: Input = Input::rows(
    "loads",
    t("Loads", "แรงกระทำ"),
    &Rows {
        columns: &[
            &AT,
            &HORIZONTAL,
            &VERTICAL,
            &FORCE,
            &ANGLE,
            &AXIAL,
            &HORIZONTAL_COUPLE,
            &VERTICAL_COUPLE,
            &NAME,
            &TORQUE_IN,
            &BALANCES,
        ],
        forms: &[BY_PARTS, BY_ANGLE, WITH_THRUST],
    },
)
.optional()
.help(t(
    "Up is positive, so a weight is negative; 270° is down. Torque that comes in is positive.",
    "ทิศขึ้นเป็นบวก น้ำหนักจึงติดลบ มุม 270° คือทิศลง โมเมนต์บิดที่เข้าเพลาเป็นบวก",
));
pub const FROM: Input = Input::signed("from", "a", Length, t("From", "จาก")).optional();
pub const TO: Input = Input::signed("to", "b", Length, t("To", "ถึง")).optional();
pub const TWISTING: Input = Input::signed("torque", "T", Torque, TORQUE).optional();
pub const TORQUES: Input = Input::rows(
    "torques",
    t("Spans of torque", "ช่วงที่รับโมเมนต์บิด"),
    &Rows {
        columns: &[&FROM, &TO, &TWISTING],
        forms: &[RowForm { label: TORQUE, needs: &[&FROM, &TO, &TWISTING], may_have: &[] }],
    },
)
.optional()
.help(t(
    "For torque that is not given at a load. Spans add where they overlap.",
    "สำหรับโมเมนต์บิดที่ไม่ได้ป้อนไว้กับแรงกระทำ ช่วงที่ซ้อนกันจะบวกกัน",
));
pub const TWIST_LIMIT: Input =
    Input::number("twist_limit", "ψ_max", Twist, t("Twist limit", "มุมบิดที่ยอมให้")).optional().start("0.3°/m").help(t(
        "0.3°/m is usual for machines, and 2.5°/m for line shafts.",
        "เครื่องจักรทั่วไปใช้ 0.3°/m เพลาส่งกำลังยาวใช้ 2.5°/m",
    ));
pub const SAG_LIMIT: Input = DEFLECTION_LIMIT
    .start("0.25 mm")
    .help(t("Anywhere along it. Under gears, keep to about 0.1 mm.", "ที่ตำแหน่งใดก็ตาม ตรงที่ติดเฟืองควรไม่เกินราว 0.1 mm"));

pub const REACTION_A: Output = Output::new("reaction_a", "R_A", Force, t("Load on bearing A", "แรงลัพธ์ที่แบริ่ง A"));
pub const REACTION_B: Output = Output::new("reaction_b", "R_B", Force, t("Load on bearing B", "แรงลัพธ์ที่แบริ่ง B"));
pub const THRUST: Output =
    Output::new("thrust", "F_A", Force, t("Thrust, for one bearing to take", "แรงในแนวแกนที่แบริ่งตัวหนึ่งต้องรับ"));
pub const MAX_MOMENT: Output = Output::new("max_moment", "M_max", Torque, t("Greatest moment", "โมเมนต์ดัดสูงสุด"));
pub const MAX_TORQUE: Output = Output::new("max_torque", "T_max", Torque, t("Greatest torque", "โมเมนต์บิดสูงสุด"));
pub const TWIST: Output = Output::new("twist", "ψ", Twist, t("Twist", "มุมบิด"));
pub const MAX_DEFLECTION: Output = Output::new("max_deflection", "δ", Length, t("Greatest deflection", "ระยะโก่งสูงสุด"));

/// As in the view from the end, at every 45° from horizontal.
const WAYS: [Text; 8] = [
    t("→ right", "→ ขวา"),
    t("↗ up, right", "↗ ขึ้น ขวา"),
    t("↑ up", "↑ ขึ้น"),
    t("↖ up, left", "↖ ขึ้น ซ้าย"),
    t("← left", "← ซ้าย"),
    t("↙ down, left", "↙ ลง ซ้าย"),
    t("↓ down", "↓ ลง"),
    t("↘ down, right", "↘ ลง ขวา"),
];

fn way_of_force(row: &Givens) -> Option<Text> {
    let [force, angle] = row.get_all([&FORCE, &ANGLE]).ok().filter(|[force, _]| force.si != 0.0)?;
    let quarters = angle.si / UP + if force.si < 0.0 { 2.0 } else { 0.0 };
    let is_square = (quarters - quarters.round()).abs() < 1e-6;
    let eighths = if is_square { 2.0 * quarters.round() } else { 2.0 * quarters.floor() + 1.0 };
    Some(WAYS[eighths.rem_euclid(8.0) as usize % 8])
}

/// Whether torque comes or goes at this row of the loads.
pub fn passes_torque(row: &Givens) -> bool {
    row.has(&TORQUE_IN) || row.flag(&BALANCES)
}
