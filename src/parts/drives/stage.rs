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
    .sound(0.2, 1.0, t("Even a worm gear loses less.", "แม้เฟืองหนอนก็สูญเสียน้อยกว่านี้"))
    .help(t("The share of the power that comes out.", "สัดส่วนของกำลังที่ส่งออกไปได้"));

pub const DRIVER_PULLEY: Input =
    Input::number("driver_diameter", "d_1", Length, t("Driver pulley", "ขนาดล้อสายพานขับ")).help(PITCH_DIAMETER);
pub const DRIVEN_PULLEY: Input =
    Input::number("driven_diameter", "d_2", Length, t("Driven pulley", "ขนาดล้อสายพานตาม")).help(PITCH_DIAMETER);
const PITCH_DIAMETER: Text = t("Pitch diameter, not outside diameter.", "ใช้เส้นผ่านศูนย์กลางพิตช์ ไม่ใช่เส้นผ่านศูนย์กลางนอก");

pub const RATIO: Output = Output::new("ratio", "i", Number, t("Ratio", "อัตราทด"));
pub const OUTPUT_SPEED: Output = Output::new("output_speed", "n_2", Speed, t("Output speed", "ความเร็วรอบขาออก"));
pub const OUTPUT_POWER: Output = Output::new("output_power", "P_2", Power, t("Output power", "กำลังขาออก"));
pub const OUTPUT_TORQUE: Output = Output::new("output_torque", "T_2", Torque, t("Output torque", "โมเมนต์บิดขาออก"));
pub const CENTRES: Output = Output::new("centre_distance", "C", Length, t("Centre distance", "ระยะห่างระหว่างศูนย์กลาง"));
pub const WRAP: Output = Output::new("wrap_angle", "α", Angle, t("Wrap angle on the smaller wheel", "มุมสัมผัสของล้อเล็ก"));
pub const SHAFT_LOAD: Output = Output::new("shaft_load", "F_s", Force, t("Load on each shaft", "แรงกระทำต่อเพลา"));

/// What `transmit` writes.
pub const OUTLET: Outlet =
    Outlet { power: OUTPUT_POWER, speed: OUTPUT_SPEED, torque: OUTPUT_TORQUE, ratio: Some(RATIO) };
pub const INLET: Inlet = Inlet { power: Some(&POWER), speed: &SPEED, target_speed: None };
/// Of a stage whose ratio follows from its sizes.
pub const ROLE: DriveRole = DriveRole { takes: INLET, gives: OUTLET };

pub const BELT_SPEED: Text = t("Belt speed", "ความเร็วสายพาน");
pub const COUPLING: Text = t("Coupling", "คัปปลิง");
pub const PULLEY: Text = t("Pulley", "ล้อสายพาน");
pub const GEOMETRY: Text = t("Geometry", "ขนาดและระยะ");
pub const DESIGN_POWER: Text = t("Design power", "กำลังออกแบบ");
pub const TO_SCALE: Text = t("The drive, to scale", "ชุดขับตามมาตราส่วน");

/// Writes the ratio and what comes out, and returns the output speed and torque.
pub fn transmit(sheet: &Sheet, power: Value, ratio: Expr) -> Outcome<(Value, Value)> {
    let [speed, _, torque] = deliver(sheet, power.into(), sheet.publish(&RATIO).is(ratio))?;
    Ok((speed, torque))
}

/// Writes and returns the speed, power and torque that come out at the ratio `i`.
pub fn deliver(sheet: &Sheet, power: Expr, i: Value) -> Outcome<[Value; 3]> {
    let power_out = match sheet.optional(&EFFICIENCY) {
        Some(efficiency) => efficiency * power,
        None => power,
    };
    let n2 = sheet.publish(&OUTPUT_SPEED).is(sheet.get(&SPEED)? / i);
    let p2 = sheet.publish(&OUTPUT_POWER).is(power_out);
    let t2 = sheet.publish(&OUTPUT_TORQUE).is(p2 / (2.0 * PI * n2));
    Ok([n2, p2, t2])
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
            "ล้อสายพานชนกัน ระยะห่างระหว่างศูนย์กลางต้องมากกว่า {0}",
            touching
        ),
    ))
}

/// The length of an open belt round two pulleys.
pub fn belt_length(small: Value, large: Value, centres: Value) -> Expr {
    2.0 * centres + PI * (large + small) / 2.0 + (large - small).pow(2.0) / (4.0 * centres)
}

/// The least wrap that belts and chains are rated for.
pub const LEAST_WRAP: Value = Angle.constant(std::f64::consts::TAU / 3.0);

pub fn warn_of_little_wrap(sheet: &Sheet, wrap: Value, blamed: &Input, [small, large]: [Value; 2]) {
    if exceeds(LEAST_WRAP.si, wrap.si) {
        sheet.warn(
            blamed,
            say!(
                "The smaller wheel is wrapped by only {0}. It needs {1}, which takes centres of {2}.",
                "ล้อเล็กมีมุมสัมผัสเพียง {0} ต้องการอย่างน้อย {1} ซึ่งต้องใช้ระยะห่างระหว่างศูนย์กลาง {2}",
                wrap,
                LEAST_WRAP,
                Length.of(large.si - small.si)
            ),
        );
    }
}

pub fn wrap_angle(sheet: &Sheet, small: Value, large: Value, centres: Value) -> Value {
    sheet.publish(&WRAP).is(HALF_TURN - 2.0 * asin((large - small) / (2.0 * centres)))
}

/// The load of a belt or chain on its shaft, straight down, as cells of a row.
pub fn pull() -> Vec<Fill> {
    vec![on_shaft::FORCE.takes(&SHAFT_LOAD), on_shaft::ANGLE.takes(270_f64.to_radians())]
}

/// The load of a gear whose teeth push along its shaft, as cells of a row. The thrust's couple adds to the radial force's moment.
pub fn thrusting([tangential, radial, axial, couple]: [&Output; 4]) -> Vec<Fill> {
    vec![
        on_shaft::HORIZONTAL.takes(tangential),
        on_shaft::VERTICAL.takes(Own::from(radial).times(-1.0)),
        on_shaft::AXIAL.takes(axial),
        on_shaft::VERTICAL_COUPLE.takes(couple),
    ]
}

/// Offers the shaft of a stage that has its own bearings: it is coupled, and a wheel between the bearings takes the work.
pub fn offer_coupled_shaft(sheet: &Sheet) {
    offer_shaft_with(sheet, || {
        let force = on_shaft::VERTICAL.takes(Own::from(&OUTPUT_TORQUE).times(-2.0).over(Length.of(0.2)));
        [(COUPLING, Vec::new()), (t("Wheel, Ø 200 mm", "ล้อ Ø 200 mm"), vec![force])]
    });
}

/// A trial layout, in metres from bearing A: the drive comes in beyond bearing B, and the work is done between the two.
const SPAN: f64 = 0.25;
const DRIVE_AT: f64 = 0.32;
const WORK_AT: f64 = 0.125;
pub const WORK: Text = t("Work", "ภาระงาน");

/// Offers the driven shaft, on which the `wheel` hangs with this stage's `load`.
pub fn offer_shaft(sheet: &Sheet, wheel: Text, load: fn() -> Vec<Fill>) {
    offer_shaft_with(sheet, || [(wheel, load()), (WORK, Vec::new())]);
}

/// As `offer_shaft`, given the name and the forces of where the torque comes in, and of where it leaves.
pub fn offer_shaft_with(sheet: &Sheet, loads: impl FnOnce() -> [(Text, Vec<Fill>); 2]) {
    sheet.follow_up(t("Add its shaft", "เพิ่มเพลาของชุดนี้"), &shaft::KIND, || {
        let row = |at: f64, (name, forces): (Text, Vec<Fill>), torque: Fill| {
            [vec![on_shaft::AT.takes(at)], forces, vec![on_shaft::NAME.takes(Source::Words(name)), torque]].concat()
        };
        let [drive, work] = loads();
        vec![
            on_shaft::BEARING_A.takes(0.0),
            on_shaft::BEARING_B.takes(SPAN),
            on_shaft::LOADS.takes(Source::Rows(vec![
                row(DRIVE_AT, drive, on_shaft::TORQUE_IN.takes(&OUTPUT_TORQUE)),
                row(WORK_AT, work, on_shaft::BALANCES.takes(Source::Yes)),
            ])),
        ]
    });
}

/// The smaller, then the larger.
pub fn by_size(a: Value, b: Value) -> (Value, Value) {
    if exceeds(a.si, b.si) { (b, a) } else { (a, b) }
}

/// Other counts of teeth with nearly the same ratio, the nearest first. The smaller wheel keeps at least `fewest`.
pub fn other_teeth(givens: &Givens, wheels: [&'static Input; 2], fewest: f64) -> Vec<Vec<Edit>> {
    const MOST_ON_THE_SMALLER: u8 = 60;
    let Ok(teeth) = givens.get_all(wheels) else { return Vec::new() };
    let smaller = teeth[0].si.min(teeth[1].si);
    let mut counts: Vec<f64> = (fewest as u8..=MOST_ON_THE_SMALLER).map(f64::from).collect();
    counts.sort_by(|a, b| (a - smaller).abs().total_cmp(&(b - smaller).abs()));
    let scaled = |count: f64| {
        wheels.iter().zip(teeth).map(|(input, teeth)| input.to((teeth.si * count / smaller).round())).collect()
    };
    counts.into_iter().map(scaled).collect()
}

/// The gear's teeth, where the method takes the pinion to be the smaller.
pub fn no_fewer_than(sheet: &Sheet, gear: &Input, pinion: Value) -> Outcome<Value> {
    let teeth = sheet.get(gear)?;
    if exceeds(pinion.si, teeth.si) {
        let why = say!(
            "This must be at least the pinion's {0}. Are the two swapped?",
            "ต้องไม่น้อยกว่าจำนวนฟันของพิเนียน คือ {0} ป้อนสลับกันหรือเปล่า",
            pinion
        );
        return Err(sheet.error(gear, why));
    }
    Ok(teeth)
}

/// The cure for that.
pub fn swapped(givens: &Givens, wheels @ [pinion, gear]: [&'static Input; 2]) -> Vec<Vec<Edit>> {
    let teeth = givens.get_all(wheels).ok().filter(|teeth| teeth[0].si > teeth[1].si);
    teeth.map(|teeth| vec![pinion.to(teeth[1].si), gear.to(teeth[0].si)]).into_iter().collect()
}
