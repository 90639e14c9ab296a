//! Friction, forces, and the three ratings: wear, bending and heat.

use super::geometry::{self, Set};
use super::inputs::*;
use crate::parts::drives::gearing::inputs::{RATIO_FACTOR, SHAFT_LOADS};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::worms::BRONZES;

const FEET_A_MINUTE: FixedUnit = FixedUnit { symbol: "ft/min", si: 0.00508 };
const POUND_FORCE: FixedUnit = FixedUnit { symbol: "lbf", si: 4.448_221_615_260_5 };
const SQUARE_INCH: FixedUnit = FixedUnit { symbol: "in²", si: INCH.si * INCH.si };
const WATT_PER_AREA_KELVIN: FixedUnit = FixedUnit { symbol: "W/(m²·K)", si: 1.0 };
const FASTEST_SLIDING: f64 = 30.0;
pub const STARTING_FRICTION: f64 = 0.15;
/// Up to this lead angle a worm at rest usually holds its wheel.
pub const LOCKING_ANGLE: f64 = 5_f64.to_radians();

static LOCKING: [Entry<()>; 3] = [
    entry("likely", t("Likely", "น่าจะล็อก"), ()),
    entry("uncertain", t("Uncertain", "ไม่แน่นอน"), ()),
    entry("no", t("No", "ไม่ล็อก"), ()),
];

pub struct Drive {
    pub set: Set,
    pub power: Value,
    pub friction: Value,
    pub efficiency: Value,
    /// The input power that wear, bending and heat each allow.
    pub allowed: [f64; 3],
}

pub fn efficiency(phi: Value, lambda: Value, friction: Value) -> Expr {
    (cos(phi) - friction * tan(lambda)) / (cos(phi) + friction / tan(lambda))
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let set @ Set { starts, teeth, d, phi, lambda, .. } = geometry::write(sheet)?;
    let [power, n1, service, required] = sheet.get_all([&POWER, &SPEED, &SERVICE, &SAFETY_NEEDED])?;

    sheet.heading(t("Friction and efficiency", "ความเสียดทานและประสิทธิภาพ"));
    let sliding =
        sheet.output("sliding_speed", "V_s", Velocity, t("Sliding speed", "ความเร็วไถล")).is(PI * d * n1 / cos(lambda));
    if exceeds(sliding.si, FASTEST_SLIDING) {
        let why = say!(
            "The teeth slide at {0}; the method ends at {1}.",
            "ฟันไถลด้วยความเร็ว {0} แต่วิธีนี้ใช้ได้ไม่เกิน {1}",
            sliding,
            Velocity.of(FASTEST_SLIDING)
        );
        return Err(sheet.error(&SPEED, why));
    }
    let v = || sliding.per(FEET_A_MINUTE);
    let friction = sheet.auto(&FRICTION).is(if exceeds(v().evaluate(), 10.0) {
        0.103 * exp(-(0.11 * v().pow(0.45))) + 0.012
    } else {
        0.124 * exp(-(0.074 * v().pow(0.645)))
    });
    let eta = sheet.publish(&MESH_EFFICIENCY).is(efficiency(phi, lambda, friction));
    let i = sheet.publish(&stage::RATIO).is(teeth / starts);
    let [n2, power_out, _] = stage::deliver(sheet, eta * power, i)?;
    locking(sheet, &set, friction);

    sheet.heading(SHAFT_LOADS);
    let force = forces(sheet, &set, [power, n1, friction]);

    sheet.heading(t("Wear and bending of the wheel", "การสึกกร่อนและการดัดของเฟืองหนอน"));
    let wear = sheet.publish(&WEAR_SAFETY).is(wear_load(sheet, &set, i, sliding)? / (service * force));
    let bending =
        sheet.publish(&BENDING_SAFETY).is(sheet.get(&STRENGTH)? / bending_stress(sheet, &set, [n2, service, force]));
    sheet.check("wear", WEAR_SAFETY.label, wear).at_least(
        required,
        t("Use a larger module, or a chilled or centrifugal casting.", "เพิ่มโมดูล หรือใช้บรอนซ์หล่อเย็นเร็วหรือหล่อเหวี่ยง"),
    );
    sheet
        .check("bending", BENDING_SAFETY.label, bending)
        .at_least(required, t("Use a larger module or pressure angle.", "เพิ่มโมดูลหรือมุมกด"));

    sheet.heading(t("Heat", "ความร้อน"));
    let thermal = heat(sheet, &set, [power, power_out, n1])?;
    let allowed = [power.si * wear.si / required.si, power.si * bending.si / required.si, thermal.si];
    Ok(Drive { set, power, friction, efficiency: eta, allowed })
}

fn locking(sheet: &Sheet, &Set { phi, lambda, .. }: &Set, friction: Value) {
    let at_rest = sheet
        .step("f_0", "f_0", Number, t("Friction at rest", "สัมประสิทธิ์ความเสียดทานขณะหยุดนิ่ง"))
        .is(max(friction, STARTING_FRICTION));
    sheet
        .output("starting_efficiency", "η_0", Share, t("Efficiency at the start", "ประสิทธิภาพขณะเริ่มหมุน"))
        .is(efficiency(phi, lambda, at_rest));
    sheet
        .output("back_efficiency", "η_b", Share, t("Efficiency with the wheel driving", "ประสิทธิภาพเมื่อเฟืองเป็นตัวขับ"))
        .is(max(0.0, (cos(phi) - friction / tan(lambda)) / (cos(phi) + friction * tan(lambda))));
    let at = if at_least(LOCKING_ANGLE, lambda.si) {
        0
    } else {
        1 + usize::from(phi.si.cos() * lambda.si.tan() >= STARTING_FRICTION)
    };
    sheet
        .output("self_locking", "", Number, t("Self-locking from rest", "การล็อกตัวเองขณะหยุดนิ่ง"))
        .entry(&LOCKING[at], BRAKE);
}

pub const BRAKE: Text = t(
    "Vibration can free a locked worm, and a running one may not stop; a hoist needs a brake.",
    "การสั่นทำให้ตัวหนอนที่ล็อกอยู่คลายได้ และตัวหนอนที่กำลังหมุนอาจไม่หยุดเอง เครื่องยกของต้องมีเบรก",
);

/// Gives the wheel's tangential force.
fn forces(sheet: &Sheet, &Set { d, wheel, phi, lambda, .. }: &Set, [power, n1, f]: [Value; 3]) -> Value {
    let torque = sheet.publish(&WORM_TORQUE).is(power / (2.0 * PI * n1));
    let on_worm = sheet.publish(&WORM_FORCE).is(2.0 * torque / d);
    let normal = sheet
        .step("F_n", "F_n", Force, t("Force square to the teeth", "แรงตั้งฉากกับหน้าฟัน"))
        .is(on_worm / (cos(phi) * sin(lambda) + f * cos(lambda)));
    let on_wheel = sheet.publish(&WHEEL_FORCE).is(normal * (cos(phi) * cos(lambda) - f * sin(lambda)));
    let radial = sheet.publish(&RADIAL_FORCE).is(normal * sin(phi));
    sheet
        .output("worm_shaft_load", "F_s1", Force, t("Load across the worm", "แรงตามขวางบนตัวหนอน"))
        .is(hypot(on_worm, radial));
    sheet
        .output("gear_shaft_load", "F_s2", Force, t("Load across the wheel's shaft", "แรงตามขวางบนเพลาเฟือง"))
        .is(hypot(on_wheel, radial));
    sheet.publish(&WORM_COUPLE).is(on_wheel * d / 2.0);
    sheet.publish(&WHEEL_COUPLE).is(on_worm * wheel / 2.0);
    on_wheel
}

fn wear_load(
    sheet: &Sheet,
    &Set { wheel, centres, working_face, .. }: &Set,
    i: Value,
    sliding: Value,
) -> Outcome<Value> {
    let bronze = sheet.pick(&CASTING, &BRONZES)?;
    let material = sheet.output("material_factor", "C_s", Number, t("Materials factor", "ตัวประกอบวัสดุ")).is(least([
        1000.0.into(),
        bronze.base - bronze.slope * log10(wheel.per(INCH)),
        720.0 + 10.37 * centres.per(INCH).pow(3.0),
    ]));
    if material.si <= 0.0 {
        return Err(sheet.error(&MODULE, t("The wheel is too large for this method.", "เฟืองหนอนใหญ่เกินกว่าวิธีนี้จะใช้ได้")));
    }
    let ratio = sheet.publish(&Output { symbol: "C_m", ..RATIO_FACTOR }).is(match i.si {
        ..=20.0 => 0.02 * sqrt(40.0 * i - i.pow(2.0) - 76.0) + 0.46,
        ..=76.0 => 0.0107 * sqrt(56.0 * i - i.pow(2.0) + 5145.0),
        _ => 1.1483 - 0.00658 * i,
    });
    let v = sliding.per(FEET_A_MINUTE);
    let velocity = sheet.output("velocity_factor", "C_v", Number, t("Velocity factor", "ตัวประกอบความเร็ว")).is(match v
        .evaluate()
    {
        ..700.0 => 0.659 * exp(-(0.0011 * v)),
        ..3000.0 => 13.31 * v.pow(-0.571),
        _ => 65.52 * v.pow(-0.774),
    });
    Ok(sheet.publish(&WEAR_LOAD).is(material
        * wheel.per(INCH).pow(0.8)
        * working_face.per(INCH)
        * ratio
        * velocity
        * POUND_FORCE))
}

fn bending_stress(
    sheet: &Sheet,
    &Set { m, form, wheel, lambda, working_face, .. }: &Set,
    [n2, service, force]: [Value; 3],
) -> Value {
    let v = sheet
        .step("v", "v", Velocity, t("Pitch-line speed of the wheel", "ความเร็วที่วงกลมพิตช์ของเฟืองหนอน"))
        .is(PI * wheel * n2);
    let table = credits::WORMS.titled(say!("Worm teeth of {0}", "ฟันเฟืองหนอนมุมกด {0}", Angle.of(form.pressure_angle)));
    let y = sheet.step("y", "y", Number, t("Form factor", "ตัวประกอบรูปฟัน")).listed(form.form_factor, table);
    sheet
        .output("bending_stress", "σ_b", Stress, t("Bending stress", "ความเค้นดัด"))
        .is(service * force * (1.0 + v / Velocity.constant(6.1)) / (y * working_face * PI * m * cos(lambda)))
}

/// Gives the input power that the housing can cool.
fn heat(sheet: &Sheet, set: &Set, [power, power_out, n1]: [Value; 3]) -> Outcome<Value> {
    let area = sheet.auto(&HOUSING).is(43.2 * set.centres.per(INCH).pow(1.7) * SQUARE_INCH);
    let stirring = if sheet.flag(&FAN) { 3939.0 } else { 6494.0 };
    let transfer = sheet.auto(&HEAT_TRANSFER).is(63.05 * (0.13 + n1.per(RPM) / stirring) * WATT_PER_AREA_KELVIN);
    let heat = sheet.output("heat", "H", Power, t("Power lost as heat", "กำลังที่สูญเสียเป็นความร้อน")).is(power - power_out);
    let (rise, most) = (sheet.publish(&RISE).is(heat / (transfer * area)), sheet.get(&MOST_RISE)?);
    sheet.check("temperature", RISE.label, rise).at_most(
        most,
        t(
            "Add a fan or fins, or use more starts or a larger module.",
            "ติดพัดลมหรือครีบระบายความร้อน เพิ่มจำนวนปากเกลียว หรือเพิ่มโมดูล",
        ),
    );
    Ok(sheet
        .output("thermal_power", "P_T", Power, t("Greatest power by heat", "กำลังสูงสุดที่ส่งได้ตามความร้อน"))
        .is(power * most / rise))
}
