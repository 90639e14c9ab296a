//! The torque, locking, nut and strength of a power screw.

use super::inputs::*;
use crate::parts::frames::buckling::{FIXINGS, SLENDERNESS, Strut, length_factor};
use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::parts::thread::{DIAMETER, PITCH, STRENGTH};

/// In m/s: a bronze nut that rubs faster bears only `FAST_PRESSURE`.
const FAST: f64 = 0.2;
const FAST_PRESSURE: f64 = 2e6;

#[derive(Clone, Copy)]
pub struct Thread {
    pub d: Value,
    pub pitch: Value,
    pub lead: Value,
    pub mean: Value,
    pub root: Value,
    pub flank: Value,
    pub lead_angle: Value,
}

pub struct Screw {
    pub thread: Thread,
    /// Along the flank's normal: for the torque, and the least.
    pub frictions: [f64; 2],
    pub torque: Value,
    pub nut: Value,
    pub material: Message,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Screw> {
    let force = sheet.get(&FORCE)?;
    sheet.heading(FORM.label);
    let thread = Thread::write(sheet)?;
    sheet.heading(TORQUE);
    let (torque, friction) = torques(sheet, &thread, force)?;
    let least = check_locking(sheet, &thread)?;
    let rubbing = sheet.optional(&SPEED).map(|speed| motion(sheet, &thread, torque, speed));
    sheet.heading(t("Nut", "แป้นเกลียว"));
    let nut = nut(sheet, &thread, force, rubbing);
    sheet.heading(STRENGTH);
    let material = Properties::write(sheet)?;
    let root = thread.root;
    let axial = sheet
        .output("axial_stress", "σ", Stress, t("Axial stress", "ความเค้นตามแนวแกน"))
        .is(4.0 * force / (PI * root.pow(2.0)));
    let shear = sheet.output("shear_stress", "τ", Stress, SHEAR_STRESS).is(16.0 * torque / (PI * root.pow(3.0)));
    let advice = t("Use a thicker screw or a stronger steel.", "ใช้สกรูใหญ่ขึ้นหรือเหล็กที่แข็งแรงขึ้น");
    check_safety(sheet, material.yielding / sqrt(axial.pow(2.0) + 3.0 * shear.pow(2.0)), advice)?;
    check_buckling(sheet, &material, root, force)?;
    let frictions = [friction.si, least.si / thread.flank.si.cos()];
    Ok(Screw { thread, frictions, torque, nut, material: material.name })
}

impl Thread {
    fn write(sheet: &Sheet) -> Outcome<Self> {
        let (starts, form) = (sheet.get(&STARTS)?, sheet.pick(&FORM, &FORMS)?);
        // Several starts would lock only on a huge screw.
        let must_hold = MUST_HOLD.to(Given::Flag(sheet.flag(&MUST_HOLD) && starts.si < 2.0));
        let [d, pitch] =
            SERIES.write(sheet, &[], &|size| sheet.trial(&[DIAMETER.to(size), must_hold.clone()]).passes())?;
        let lead = sheet.output("lead", "l", Length, t("Lead", "ระยะนำ")).is(starts * pitch);
        let mean =
            sheet.output("mean_diameter", "d_2", Length, t("Mean diameter", "เส้นผ่านศูนย์กลางเฉลี่ย")).is(d - pitch / 2.0);
        let clearance = match pitch.si {
            _ if form.key == "square" => None,
            p if exceeds(0.002, p) => Some(0.15e-3),
            p if exceeds(0.006, p) => Some(0.25e-3),
            p if at_least(0.012, p) => Some(0.5e-3),
            _ => Some(1e-3),
        };
        let clearance = clearance.map(|si| {
            sheet
                .step("a", "a", Length, t("Clearance at the root", "ช่องว่างที่โคนเกลียว"))
                .listed(si, credits::THREADS.titled(SERIES.name))
        });
        let root = sheet
            .output("root_diameter", "d_3", Length, t("Root diameter", "เส้นผ่านศูนย์กลางโคนเกลียว"))
            .is(clearance.into_iter().fold(d - pitch, |root, clearance| root - 2.0 * clearance));
        if root.si <= 0.0 {
            return Err(sheet.error(&PITCH, t("This thread leaves no core.", "เกลียวนี้ไม่เหลือเนื้อแกน")));
        }
        let lead_angle = sheet.output("lead_angle", "λ", Angle, LEAD_ANGLE).is(atan(lead / (PI * mean)));
        let flank =
            sheet.step("β", "β", Angle, t("Flank angle", "มุมด้านข้างเกลียว")).because(form.0.to_radians(), form.label);
        Ok(Self { d, pitch, lead, mean, root, flank, lead_angle })
    }
}

/// Gives the torque to raise the load, and the friction on the flank.
fn torques(sheet: &Sheet, &Thread { lead, mean, flank, .. }: &Thread, force: Value) -> Outcome<(Value, Value)> {
    let [friction, collar, collar_friction] = sheet.get_all([&FRICTION, &COLLAR, &COLLAR_FRICTION])?;
    let mu = sheet
        .step("μ_e", "μ_e", Number, t("Friction on the flank", "สัมประสิทธิ์ความเสียดทานประสิทธิผล"))
        .is(friction / cos(flank));
    if at_least(mu.si * lead.si, (PI * mean).evaluate()) {
        return Err(
            sheet.error(&STARTS, t("A thread this steep jams. Use fewer starts.", "เกลียวที่ชันเท่านี้จะขัดตัว ให้ลดจำนวนปาก"))
        );
    }
    let at_collar = sheet
        .output("collar_torque", "T_c", Torque, t("Collar torque", "โมเมนต์บิดที่บ่า"))
        .is(force * collar_friction * collar / 2.0);
    let raising = sheet
        .output("raising_torque", "T", Torque, t("Torque to raise", "โมเมนต์บิดขณะยก"))
        .is(force * mean / 2.0 * ((PI * mu * mean + lead) / (PI * mean - mu * lead)) + at_collar);
    let lowering =
        sheet
            .output("lowering_torque", "T_L", Torque, t("Torque to lower", "โมเมนต์บิดขณะลดลง"))
            .is(force * mean / 2.0 * ((PI * mu * mean - lead) / (PI * mean + mu * lead)) + at_collar);
    if lowering.si < 0.0 {
        sheet.note(t(
            "The torque to lower is negative: the load drives the screw, and this much must hold it back.",
            "โมเมนต์บิดขณะลดลงเป็นลบ น้ำหนักจะขับสกรูเอง และต้องใช้โมเมนต์เท่านี้รั้งไว้",
        ));
    }
    sheet.output("efficiency", "η", Share, EFFICIENCY).is(force * lead / (2.0 * PI * raising));
    Ok((raising, mu))
}

/// Gives the least friction.
fn check_locking(sheet: &Sheet, &Thread { lead, mean, flank, .. }: &Thread) -> Outcome<Value> {
    let friction = sheet.get(&FRICTION)?;
    let least = sheet.auto(&LEAST_FRICTION).is(min(friction, 0.1));
    if exceeds(least.si, friction.si) {
        sheet.warn(&LEAST_FRICTION, t("This is above the friction used for the torque.", "มากกว่าค่าที่ใช้หาโมเมนต์บิด"));
    }
    let label = t("Locking ratio", "อัตราส่วนการล็อกตัวเอง");
    let ratio = sheet.output("locking_ratio", "k_L", Number, label).is(least * PI * mean / (lead * cos(flank)));
    if sheet.flag(&MUST_HOLD) {
        let advice = t(
            "The load can turn it. Use one start or a finer pitch, or hold it with a brake.",
            "น้ำหนักดันให้สกรูหมุนเองได้ ใช้เกลียวปากเดียวหรือพิตช์ละเอียดขึ้น หรือใช้เบรก",
        );
        sheet.rule("locking", label, ratio).at_least(Number.constant(1.0), advice);
    }
    Ok(least)
}

/// Gives the rubbing speed.
fn motion(sheet: &Sheet, &Thread { lead, mean, .. }: &Thread, torque: Value, speed: Value) -> Value {
    sheet.publish(&POWER).is(2.0 * PI * speed * torque);
    sheet.output("velocity", "v", Velocity, t("Speed of travel", "ความเร็วเลื่อน")).is(lead * speed);
    sheet.output("rubbing_speed", "v_r", Velocity, t("Rubbing speed", "ความเร็วไถล")).is(speed * hypot(PI * mean, lead))
}

fn nut(sheet: &Sheet, &Thread { d, mean, .. }: &Thread, force: Value, rubbing: Option<Value>) -> Value {
    let (limit, why) = match rubbing {
        None => (15e6, t("For a bronze nut, turned by hand.", "แป้นเกลียวบรอนซ์ หมุนด้วยมือ")),
        Some(speed) if exceeds(speed.si, FAST) => {
            (FAST_PRESSURE, t("For a bronze nut that rubs faster than 0.2 m/s.", "แป้นเกลียวบรอนซ์ ไถลเร็วกว่า 0.2 m/s"))
        }
        Some(_) => (6e6, t("For a bronze nut, driven slowly.", "แป้นเกลียวบรอนซ์ ขับช้า")),
    };
    let limit = sheet.auto(&PRESSURE_LIMIT).because(limit, why);
    let required = sheet
        .output("required_nut_length", "H_req", Length, t("Nut length required", "ความยาวแป้นเกลียวต่ำสุดที่ต้องการ"))
        .is(2.0 * force / (PI * mean * limit));
    let whole = crate::units::round_up(required.si.max(d.si) * 1000.0) / 1000.0;
    let why = t("In whole millimetres, from 1 to 2.5 diameters.", "เป็นมิลลิเมตรเต็ม ระหว่าง 1 ถึง 2.5 เท่าของขนาดสกรู");
    let nut = sheet.auto(&NUT).because(whole.min(2.5 * d.si), why);
    let label = t("Pressure on the thread", "ความดันที่ผิวเกลียว");
    let bearing = if exceeds(nut.si, 2.5 * d.si) { 2.5 * d } else { nut.into() };
    let pressure = sheet.output("pressure", "q", Stress, label).is(2.0 * force / (PI * mean * bearing));
    sheet
        .check("pressure", label, pressure)
        .at_most(limit, t("Use a longer nut or a thicker screw.", "ใช้แป้นเกลียวยาวขึ้นหรือสกรูใหญ่ขึ้น"));
    if rubbing
        .is_some_and(|speed| exceeds(speed.si, 1.0) || exceeds(speed.si, FAST) && exceeds(pressure.si, FAST_PRESSURE))
    {
        sheet.warn(
            &SPEED,
            t("The nut will wear fast at this speed. Turn it slower.", "แป้นเกลียวจะสึกเร็วที่ความเร็วนี้ ให้ลดความเร็วรอบ"),
        );
    }
    nut
}

fn check_buckling(sheet: &Sheet, material: &Properties, root: Value, force: Value) -> Outcome {
    let (length, ends) = (sheet.get(&LENGTH)?, sheet.pick(&ENDS, &FIXINGS)?);
    if length.si == 0.0 {
        return Ok(());
    }
    if exceeds(root.si, length.si) {
        sheet.warn(
            &LENGTH,
            t("This is shorter than the screw is thick: check the unit.", "สั้นกว่าขนาดของสกรูเอง โปรดตรวจหน่วย"),
        );
    }
    sheet.heading(t("Buckling", "การโก่งเดาะ"));
    let strut = Strut { elastic: material.elastic, yielding: material.yielding };
    let k = length_factor(sheet, ends);
    let slenderness = sheet.step("s", "s", Number, SLENDERNESS).is(4.0 * k * length / root);
    let transition = sheet
        .step("s_t", "s_t", Number, t("Transition slenderness", "อัตราส่วนความเพรียวที่จุดเปลี่ยน"))
        .is(strut.transition());
    let critical = sheet
        .output("critical_load", "F_cr", Force, t("Critical load", "แรงวิกฤต"))
        .is(PI * root.pow(2.0) / 4.0 * strut.critical_stress(slenderness, transition));
    let label = t("Safety against buckling", "ค่าความปลอดภัยต่อการโก่งเดาะ");
    let safety = sheet.output("buckling_safety", "S_b", Number, label).is(critical / force);
    let advice =
        t("Use a thicker screw, guide its end, or put it in tension.", "ใช้สกรูใหญ่ขึ้น ประคองปลายสกรู หรือจัดให้รับแรงดึง");
    sheet.check("buckling", label, safety).at_least(sheet.get(&SAFETY_NEEDED)?, advice);
    Ok(())
}
