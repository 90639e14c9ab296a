//! The brake torque that stops a vehicle in a given distance.

use super::band_brake;
use crate::parts::prelude::*;
use crate::units::{GRAVITY, is_bare_number, read_quantity};

pub const KIND: Kind = Kind {
    key: "vehicle_stop",
    name: t("Stopping a vehicle", "การหยุดรถ"),
    summary: t("Brake torque and tyre grip, on a slope too", "โมเมนต์เบรกและการเกาะของยาง รวมทั้งบนทางลาด"),
    also_called: "braking car tractor tire เบรก เบรค ระยะเบรก ระยะเบรค หยุดรถ ทางลาด",
    group: Group::Mechanisms,
    main: &[&MASS, &VELOCITY, &DISTANCE, &RADIUS, &SLOPE, &BRAKES, &FRICTION, &BRAKED_SHARE],
    more: &[],
    sample: r#"{"mass": "600 kg", "velocity": "5 m/s", "distance": "6 m", "wheel_radius": "400 mm", "slope": "10°", "tyre_friction": 0.6}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Nearest(&DISTANCE), Remedy::Nearest(&BRAKED_SHARE), Remedy::FirstOf(with_all_wheels_braked)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The vehicle slows at a constant rate.", "พิจารณาให้รถมีความหน่วงคงที่"),
    &["deceleration", "braking_force", "torque", "torque_per_brake"],
)
.figures(&[("stop-sketch", WriteUp::GIVENS)]);

const MASS: Input =
    Input::number("mass", "m", Mass, t("Mass", "มวล")).help(t("With driver and load.", "รวมคนขับและของบรรทุก"));
const VELOCITY: Input = Input::number("velocity", "v", Velocity, t("Velocity", "ความเร็ว"))
    .help(t("When the brakes go on; km/h can be typed.", "ขณะเริ่มเบรก พิมพ์เป็น km/h ได้"));
const DISTANCE: Input = Input::number("distance", "s", Distance, t("Stopping distance", "ระยะหยุด"))
    .help(t("Along the road.", "วัดตามพื้นทาง"));
const RADIUS: Input = Input::number("wheel_radius", "r", Length, t("Wheel radius", "รัศมีล้อ"))
    .help(t("Radius, not diameter.", "ใช้รัศมี ไม่ใช่เส้นผ่านศูนย์กลาง"));
const SLOPE: Input = Input::signed("slope", "θ", Angle, t("Slope", "มุมลาด"))
    .default("0°")
    .notation(as_on_a_road_sign)
    .way(|all| all.by_sign(&SLOPE, t("↘ downhill", "↘ ลงเนิน"), t("↗ uphill", "↗ ขึ้นเนิน")))
    .help(t("Downhill is positive. 10 % or 1:10 can be typed.", "ลงเนินเป็นบวก พิมพ์เป็น 10 % หรือ 1:10 ได้"));
const BRAKES: Input = Input::number("brakes", "z", Count, t("Brakes", "จำนวนเบรก"))
    .default("2")
    .help(t("That share the torque equally.", "ที่แบ่งรับโมเมนต์เท่า ๆ กัน"));
const FRICTION: Input = Input::number("tyre_friction", "μ", Number, t("Tyre friction", "สัมประสิทธิ์ความเสียดทานของยาง"))
    .optional()
    .friction_up_to(BEST_GRIP)
    .help(t("Checks that the tyres do not slide.", "ใช้ตรวจว่ายางไม่ไถล"));
const BRAKED_SHARE: Input = Input::number("braked_share", "β", Share, t("Braked share", "สัดส่วนน้ำหนักบนล้อที่เบรก"))
    .range(Range::UpToOne)
    .default("100 %")
    .help(t("How much of the weight is on braked wheels.", "สัดส่วนน้ำหนักที่ลงบนล้อซึ่งมีเบรก"));

const TORQUE_PER_BRAKE: Output =
    Output::new("torque_per_brake", "T_b", Torque, t("Torque of each brake", "โมเมนต์เบรกต่อชุด"));

/// Of road tyres on dry tarmac.
const BEST_GRIP: f64 = 1.0;

/// A rise over a run: “10 %”, “1:10” or “1 in 10”.
fn as_on_a_road_sign(typed: &str) -> Option<Noted> {
    let ratio = typed.replace(" in ", ":");
    let (sign, size) = ratio.strip_prefix('-').map_or((1.0, &*ratio), |size| (-1.0, size));
    let is_gradient = !is_bare_number(size);
    let rise = read_quantity(size, Number).ok().filter(|_| is_gradient)?;
    Some(Noted::sure(sign * rise.si.atan()))
}

/// On a steep slope neither change may be enough alone.
fn with_all_wheels_braked(givens: &Givens) -> Vec<Vec<Edit>> {
    let longer = |times: f64| Some(vec![BRAKED_SHARE.to(1.0), DISTANCE.to(givens.optional(&DISTANCE)?.si * times)]);
    (0..4)
        .flat_map(|power| [1.5, 2.0, 3.0, 5.0, 10.0].map(|times| times * 10_f64.powi(power)))
        .filter_map(longer)
        .collect()
}

fn brake_inputs() -> Vec<Fill> {
    vec![
        band_brake::BRAKING.takes(&TORQUE_PER_BRAKE),
        band_brake::DRUM.takes(Source::Sample(0.25)),
        band_brake::WRAP.takes(Source::Sample(300_f64.to_radians())),
        band_brake::PEDAL.takes(Source::Sample(200.0)),
        band_brake::LEVER.takes(Source::Sample(5.0)),
        band_brake::FRICTION.takes(Source::Sample(0.35)),
        band_brake::PRESSURE.takes(Source::Sample(0.7e6)),
    ]
}

fn solve(sheet: &Sheet) -> Outcome {
    let [mass, v, distance, radius, slope, share] =
        sheet.get_all([&MASS, &VELOCITY, &DISTANCE, &RADIUS, &SLOPE, &BRAKED_SHARE])?;
    if at_least(slope.si.abs(), UP) {
        return Err(sheet.error(&SLOPE, t("A slope lies between −90° and 90°.", "มุมลาดต้องอยู่ระหว่าง −90° ถึง 90°")));
    }
    let g = Acceleration.constant(GRAVITY);
    let a = sheet
        .output("deceleration", "a", Acceleration, t("Deceleration", "ความหน่วง"))
        .is(v.pow(2.0) / (2.0 * distance));
    sheet.output("stop_time", "t", Time, t("Time to stop", "เวลาที่ใช้หยุด")).is(v / a);
    let force =
        sheet.output("braking_force", "F", Force, t("Braking force", "แรงเบรก")).is(mass * (a + g * sin(slope)));
    if force.si <= 0.0 {
        return Err(sheet.error(
            &SLOPE,
            t(
                "This climb stops the vehicle sooner with no brakes at all.",
                "ทางขึ้นชันขนาดนี้ รถหยุดก่อนถึงระยะได้โดยไม่ต้องเบรก",
            ),
        ));
    }
    let torque = sheet.output("torque", "T", Torque, t("Braking torque", "โมเมนต์เบรกรวม")).is(force * radius);
    let each = sheet.publish(&TORQUE_PER_BRAKE).is(torque / sheet.get(&BRAKES)?);
    sheet.output("energy", "E", Energy, t("Heat in the brakes", "พลังงานความร้อนที่เบรก")).is(force * distance);
    let required = sheet
        .output("required_friction", "μ_req", Number, t("Tyre friction required", "สัมประสิทธิ์ความเสียดทานของยางที่ต้องการ"))
        .is(force / (share * mass * g * cos(slope)));
    if let Some(friction) = sheet.optional(&FRICTION) {
        sheet.check("friction", FRICTION.label, friction).at_least(
            required,
            t(
                "The tyres slide: allow a longer distance, or brake more wheels.",
                "ยางจะไถล ให้เพิ่มระยะหยุด หรือเพิ่มจำนวนล้อที่เบรก",
            ),
        );
    } else if exceeds(required.si, BEST_GRIP) {
        sheet.warn(
            &DISTANCE,
            say!(
                "This needs a tyre friction of {0}, which no tyre has.",
                "ต้องใช้สัมประสิทธิ์ความเสียดทาน {0} ซึ่งไม่มียางใดทำได้",
                required
            ),
        );
    }
    sheet.verdict(say!(
        "{0} at each brake; the tyres need friction of {1} with {2} of the weight braked",
        "โมเมนต์เบรกชุดละ {0} ยางต้องมีสัมประสิทธิ์ความเสียดทาน {1} เมื่อน้ำหนักลงล้อที่เบรก {2}",
        each,
        required,
        share
    ));
    sheet.follow_up(t("Add a band brake", "เพิ่มเบรกแถบ"), &band_brake::KIND, brake_inputs);
    sheet.figure(|| {
        let (mut plot, tilt) = (Plot::drawing(), -slope.si.clamp(-0.6, 0.6));
        let on_road = |along: f64, up: f64| polar(polar((0.0, 0.0), along, tilt), up, tilt + UP);
        plot.line(Ink::Plain, Stroke::Solid, vec![on_road(0.0, 0.0), on_road(10.0, 0.0)]);
        plot.line(Ink::Faint, Stroke::Dashed, vec![(on_road(6.5, 0.0).0, on_road(10.0, 0.0).1), on_road(10.0, 0.0)]);
        plot.add(Ink::Plain, Shape::Above(on_road(9.0, 0.2))).labelled(sized(slope));
        plot.add(
            Ink::Series(0),
            Shape::Area(rectangle((0.3, 0.9), (4.3, 2.4)).into_iter().map(|(x, y)| on_road(x, y)).collect()),
        )
        .labelled(sized(mass));
        for along in [1.1, 3.5] {
            plot.add(Ink::Plain, Shape::Area(circle(on_road(along, 0.6), 0.6)));
        }
        plot.pull(on_road(4.3, 1.8), tilt, v);
        plot.dimension(on_road(0.4, 0.0), on_road(0.4, 0.6), 10.0, sized(radius));
        plot.dimension(on_road(3.5, 0.0), on_road(10.0, 0.0), -34.0, sized(distance));
        Figure::new("stop-sketch", SKETCH, plot)
    });
    Ok(())
}
