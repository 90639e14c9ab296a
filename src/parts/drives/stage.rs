//! What every stage of a drive takes and gives.

use crate::parts::prelude::*;
use crate::parts::shafting::shaft::{self, inputs as on_shaft};
use crate::worksheet::{DriveRole, Inlet, Outlet};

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

pub const RATIO: Output = Output::new("ratio", "i", Number, t("Ratio", "อัตราทด"));
pub const OUTPUT_SPEED: Output = Output::new("output_speed", "n_2", Speed, t("Output speed", "ความเร็วรอบขาออก"));
pub const OUTPUT_POWER: Output = Output::new("output_power", "P_2", Power, t("Output power", "กำลังขาออก"));
pub const OUTPUT_TORQUE: Output = Output::new("output_torque", "T_2", Torque, t("Output torque", "โมเมนต์บิดขาออก"));
pub const CENTRES: Output = Output::new("centre_distance", "C", Length, t("Centre distance", "ระยะห่างระหว่างศูนย์กลาง"));
pub const SHAFT_LOAD: Output = Output::new("shaft_load", "F_s", Force, t("Load on each shaft", "แรงกระทำต่อเพลา"));

/// What `transmit` writes.
pub const OUTLET: Outlet =
    Outlet { power: OUTPUT_POWER, speed: OUTPUT_SPEED, torque: OUTPUT_TORQUE, ratio: Some(RATIO) };
pub const INLET: Inlet = Inlet { power: Some(&POWER), speed: &SPEED, target_speed: None };
/// Of a stage whose ratio follows from its sizes.
pub const ROLE: DriveRole = DriveRole { takes: INLET, gives: OUTLET };

pub const BELT_SPEED: Text = t("Belt speed", "ความเร็วสายพาน");
pub const GEOMETRY: Text = t("Geometry", "ขนาดและระยะ");
pub const DESIGN_POWER: Text = t("Design power", "กำลังออกแบบ");
pub const TO_SCALE: Text = t("The drive, to scale", "ชุดขับตามมาตราส่วน");

/// Writes the ratio and what comes out, and returns the output speed and torque.
pub fn transmit(sheet: &Sheet, power: Value, ratio: Expr) -> Outcome<(Value, Value)> {
    let i = sheet.publish(&RATIO).is(ratio);
    let power_out = sheet.optional(&EFFICIENCY).map_or_else(|| power.into(), |efficiency| efficiency * power);
    let n2 = sheet.publish(&OUTPUT_SPEED).is(sheet.get(&SPEED)? / i);
    let p2 = sheet.publish(&OUTPUT_POWER).is(power_out);
    let t2 = sheet.publish(&OUTPUT_TORQUE).is(p2 / (2.0 * PI * n2));
    Ok((n2, t2))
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

/// The load of a belt or chain on its shaft, straight down, as cells of a row.
pub fn pull() -> Vec<Fill> {
    vec![on_shaft::FORCE.takes(&SHAFT_LOAD), on_shaft::ANGLE.takes(270_f64.to_radians())]
}

/// Offers the driven shaft, with this stage's `load` between its bearings.
pub fn offer_shaft(sheet: &Sheet, load: fn() -> Vec<Fill>) {
    const WHEEL_AT: f64 = 0.1;
    const SPAN: f64 = 0.25;
    const END: f64 = 0.32;
    sheet.follow_up(t("Add its shaft", "เพิ่มเพลาของชุดนี้"), &shaft::KIND, || {
        let load = [vec![on_shaft::AT.takes(WHEEL_AT)], load()].concat();
        let torque =
            vec![on_shaft::FROM.takes(WHEEL_AT), on_shaft::TO.takes(END), on_shaft::TWISTING.takes(&OUTPUT_TORQUE)];
        vec![
            on_shaft::BEARING_A.takes(0.0),
            on_shaft::BEARING_B.takes(SPAN),
            on_shaft::LOADS.takes(Source::Rows(vec![load])),
            on_shaft::TORQUES.takes(Source::Rows(vec![torque])),
        ]
    });
}

/// The smaller, then the larger.
pub fn by_size(a: Value, b: Value) -> (Value, Value) {
    if exceeds(a.si, b.si) { (b, a) } else { (a, b) }
}
