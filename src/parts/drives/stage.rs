//! What every stage of a drive takes and gives.

use crate::parts::prelude::*;

pub const POWER: Input =
    Input::number("power", "P", Power, t("Power", "กำลัง")).help(t("At the driving shaft.", "ที่เพลาขับ"));
pub const SPEED: Input = Input::number("speed", "n_1", Speed, t("Driver speed", "ความเร็วรอบเพลาขับ"))
    .help(t("Of the motor, or the stage before.", "ของมอเตอร์หรือชุดทดก่อนหน้า"));
pub const EFFICIENCY: Input = Input::number("efficiency", "η", Share, t("Efficiency", "ประสิทธิภาพ"))
    .range(Range::UpToOne)
    .default("100 %")
    .help(t("The share of the power that comes out.", "สัดส่วนของกำลังที่ส่งออกไปได้"));

pub const RATIO: Text = t("Ratio", "อัตราทด");
pub const CENTRES: Text = t("Centre distance", "ระยะห่างระหว่างศูนย์กลาง");
pub const GEOMETRY: Text = t("Geometry", "ขนาดและระยะ");
pub const DESIGN_POWER: Text = t("Design power", "กำลังออกแบบ");
pub const SHAFT_LOAD: Text = t("Load on each shaft", "แรงกระทำต่อเพลา");
pub const TO_SCALE: Text = t("The drive, to scale", "ชุดขับตามมาตราส่วน");

/// Writes the ratio and what comes out, and returns the output speed.
pub fn transmit(sheet: &Sheet, power: Value, ratio: Expr) -> Value {
    let i = sheet.output("ratio", "i", Number, RATIO).is(ratio);
    let power_out = if sheet.has(&EFFICIENCY) { sheet.get(&EFFICIENCY) * power } else { power.into() };
    let n2 = sheet.output("output_speed", "n_2", Speed, t("Output speed", "ความเร็วรอบขาออก")).is(sheet.get(&SPEED) / i);
    let p2 = sheet.output("output_power", "P_2", Power, t("Output power", "กำลังขาออก")).is(power_out);
    sheet.output("output_torque", "T_2", Torque, t("Output torque", "โมเมนต์บิดขาออก")).is(p2 / (2.0 * PI * n2));
    n2
}

/// The length of an open belt round two pulleys.
pub fn belt_length(small: Value, large: Value, centres: Value) -> Expr {
    2.0 * centres + PI * (large + small) / 2.0 + (large - small).pow(2.0) / (4.0 * centres)
}

pub fn wrap_angle(sheet: &Sheet, small: Value, large: Value, centres: Value) -> Value {
    sheet
        .output("wrap_angle", "α", Angle, t("Wrap angle on the smaller wheel", "มุมสัมผัสของล้อเล็ก"))
        .is(HALF_TURN - 2.0 * asin((large - small) / (2.0 * centres)))
}

/// The smaller, then the larger.
pub fn by_size(a: Value, b: Value) -> (Value, Value) {
    if exceeds(a.si, b.si) { (b, a) } else { (a, b) }
}
