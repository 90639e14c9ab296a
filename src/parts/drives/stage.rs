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

pub const DRIVER_PULLEY: Input =
    Input::number("driver_diameter", "d_1", Length, t("Driver pulley", "ล้อขับ")).help(PITCH_DIAMETER);
pub const DRIVEN_PULLEY: Input =
    Input::number("driven_diameter", "d_2", Length, t("Driven pulley", "ล้อตาม")).help(PITCH_DIAMETER);
const PITCH_DIAMETER: Text = t("Pitch diameter, not outside diameter.", "เส้นผ่านศูนย์กลางพิตช์ ไม่ใช่ขอบนอก");

pub const BELT_SPEED: Text = t("Belt speed", "ความเร็วสายพาน");
pub const RATIO: Text = t("Ratio", "อัตราทด");
pub const CENTRES: Text = t("Centre distance", "ระยะห่างระหว่างศูนย์กลาง");
pub const GEOMETRY: Text = t("Geometry", "ขนาดและระยะ");
pub const DESIGN_POWER: Text = t("Design power", "กำลังออกแบบ");
pub const SHAFT_LOAD: Text = t("Load on each shaft", "แรงกระทำต่อเพลา");
pub const TO_SCALE: Text = t("The drive, to scale", "ชุดขับตามมาตราส่วน");

/// Writes the ratio and what comes out, and returns the output speed and torque.
pub fn transmit(sheet: &Sheet, power: Value, ratio: Expr) -> (Value, Value) {
    let i = sheet.output("ratio", "i", Number, RATIO).is(ratio);
    let power_out = if sheet.has(&EFFICIENCY) { sheet.get(&EFFICIENCY) * power } else { power.into() };
    let n2 = sheet.output("output_speed", "n_2", Speed, t("Output speed", "ความเร็วรอบขาออก")).is(sheet.get(&SPEED) / i);
    let p2 = sheet.output("output_power", "P_2", Power, t("Output power", "กำลังขาออก")).is(power_out);
    let t2 = sheet.output("output_torque", "T_2", Torque, t("Output torque", "โมเมนต์บิดขาออก")).is(p2 / (2.0 * PI * n2));
    (n2, t2)
}

pub fn keep_pulleys_apart(sheet: &Sheet, [small, large, centres]: [Value; 3], blamed: &Input) -> Outcome {
    let touching = Length.of(large.si.midpoint(small.si));
    if exceeds(centres.si, touching.si) {
        return Ok(());
    }
    Err(sheet.error(
        blamed,
        say!(
            "The pulleys touch: the centres must be over {0} apart.",
            "ล้อสายพานชนกัน ระยะศูนย์กลางต้องมากกว่า {0}",
            touching
        ),
    ))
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

/// The load of a belt or chain on its shaft, as cells of a row.
pub const PULL: &str = r#""force": "=@.shaft_load", "angle": "270°""#;

/// Offers the driven shaft, with this stage's `load` between its bearings.
pub fn offer_shaft(sheet: &Sheet, load: &str) {
    let inputs = format!(
        r#"{{"bearing_a": "0 mm", "bearing_b": "250 mm", "loads": [{{"position": "100 mm", {load}}}],
            "torques": [{{"from": "100 mm", "to": "320 mm", "torque": "=@.output_torque"}}]}}"#
    );
    sheet.follow_up(t("Add its shaft", "เพิ่มเพลาของชุดนี้"), "shaft", &inputs);
}

/// The smaller, then the larger.
pub fn by_size(a: Value, b: Value) -> (Value, Value) {
    if exceeds(a.si, b.si) { (b, a) } else { (a, b) }
}
