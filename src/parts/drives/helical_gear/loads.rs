//! The forces, and the factors by which the teeth feel more than their share, after ISO 6336-1.

use super::geometry::{Contact, Cut, Mesh};
use super::inputs::*;
use super::materials::Material;
use crate::parts::drives::gearing::inputs::{PITCH_SPEED, RADIAL_FORCE, SHAFT_LOADS, TANGENTIAL_FORCE};
use crate::parts::drives::gearing::paired::{Both, THRUST_MOMENTS, paired};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::iso_gears::DYNAMICS;

const NEWTON_PER_MILLIMETRE: FixedUnit = FixedUnit { symbol: "N/mm", si: 1e3 };
/// A lighter load does not flatten the errors, and the formulas take this much.
const LEAST_LOAD: Value = Stiffness.constant(100e3);

#[derive(Clone, Copy)]
pub struct Load {
    pub u: Value,
    /// The pinion's, then the gear's.
    pub speeds: Both,
    pub v: Value,
    pub f_t: Value,
    pub k_a: Value,
}

#[derive(Clone, Copy)]
pub struct Factors {
    pub k_v: Value,
    /// For contact, then for the root.
    pub face: [Value; 2],
    pub transverse: [Value; 2],
    pub z_eps: Value,
}

pub fn forces(sheet: &Sheet, &Cut { z, beta, alpha_t, d, .. }: &Cut, &Mesh { a, alpha_w, .. }: &Mesh) -> Outcome<Load> {
    let [power, n1, k_a] = sheet.get_all([&POWER, &SPEED, &SERVICE])?;
    sheet.heading(SHAFT_LOADS);
    let u = sheet.publish(&stage::RATIO).is(z[1] / z[0]);
    let [n2, ..] = stage::deliver(sheet, power.into(), u)?;
    let v = sheet.publish(&Output { symbol: "v", ..PITCH_SPEED }).is(PI * d[0] * n1);
    let f_t = sheet.publish(&TANGENTIAL_FORCE).is(power / v);
    let whole = sheet.publish(&stage::SHAFT_LOAD).is(f_t / cos(alpha_t));
    sheet.publish(&WORKING_FORCE).hidden_if(close(alpha_w.si, alpha_t.si)).is(whole * cos(alpha_w));
    sheet.publish(&RADIAL_FORCE).is(whole * sin(alpha_w));
    let axial = sheet.publish(&AXIAL_FORCE).is(f_t * tan(beta));
    THRUST_MOMENTS.are(sheet, &|i| axial * a * z[i] / (z[0] + z[1]));
    if exceeds(1.0, v.si) {
        let why = say!(
            "The teeth run at {0}. Under 1 m/s, wear may end their life before pitting does.",
            "ความเร็วที่วงกลมพิตช์คือ {0} เมื่อต่ำกว่า 1 m/s ฟันอาจสึกหมดอายุก่อนจะเกิดหลุม",
            v
        );
        sheet.warn(&SPEED, why);
    }
    Ok(Load { u, speeds: [n1, n2], v, f_t, k_a })
}

/// What the face and the transverse factor both rest on.
#[derive(Clone, Copy)]
struct Errors {
    w: Value,
    scale: Value,
    running_in: Value,
}

pub fn factors(
    sheet: &Sheet,
    cut: &Cut,
    mesh: &Mesh,
    contact: &Contact,
    load: &Load,
    materials: &Both<Material>,
) -> Outcome<Factors> {
    sheet.heading(t("Load factors", "ตัวประกอบภาระ"));
    let k_v = dynamic(sheet, cut, contact, load)?;
    let &Contact { eps_alpha, e, .. } = contact;
    let z_eps = sheet
        .step("Z_ε", "Z_ε", Number, t("Contact ratio factor", "ตัวประกอบอัตราส่วนการขบ"))
        .is(sqrt((4.0 - eps_alpha) * (1.0 - e) / 3.0 + e / eps_alpha));
    let are_typed = sheet.has(&FACE_LOAD) && sheet.has(&TRANSVERSE);
    let errors = if are_typed { None } else { Some(errors(sheet, cut, load, k_v, materials)?) };
    let k_h_beta = match errors.filter(|_| !sheet.has(&FACE_LOAD)) {
        Some(errors) => face(sheet, cut, errors),
        None => sheet.restate(&FACE_LOAD)?,
    };
    let c = sheet
        .step("c", "c", Number, t("Tooth height over face width", "ความสูงฟันต่อความหนาของเฟือง"))
        .is(min(Expr::from(1.0) / 3.0, (mesh.d_a[0] - mesh.d_f[0]) / (2.0 * cut.b)));
    let k_f_beta = sheet
        .step("K_Fβ", "K_Fβ", Number, t("Face load factor at the root", "ตัวประกอบการกระจายแรงตามหน้าฟัน ที่โคนฟัน"))
        .is(k_h_beta.pow(1.0 / (1.0 + c + c.pow(2.0))));
    let transverse = match errors.filter(|_| !sheet.has(&TRANSVERSE)) {
        Some(errors) => transverse(sheet, cut, contact, errors, [k_h_beta, z_eps]),
        None => [sheet.restate(&TRANSVERSE)?; 2],
    };
    Ok(Factors { k_v, face: [k_h_beta, k_f_beta], transverse, z_eps })
}

/// By method C.
fn dynamic(
    sheet: &Sheet,
    cut: &Cut,
    &Contact { e, .. }: &Contact,
    &Load { u, v, f_t, k_a, .. }: &Load,
) -> Outcome<Value> {
    if sheet.has(&DYNAMIC) {
        return sheet.restate(&DYNAMIC);
    }
    let grade = sheet.get(&GRADE)?;
    let w0 = sheet
        .step("w_0", "w_0", Stiffness, t("Load along the face", "แรงต่อความหนาของเฟือง"))
        .is(max(k_a * f_t / cut.b, LEAST_LOAD));
    let n = sheet
        .step("N", "N", Number, t("Nearness to resonance", "ค่าบอกความใกล้การสั่นพ้อง"))
        .is(cut.z[0] * v.per(METRE_PER_SECOND) * u / (100.0 * sqrt(1.0 + u.pow(2.0))));
    if at_least(n.si, 10.0) {
        let why = t(
            "The teeth run too near resonance for this method. Use fewer teeth, or type the dynamic factor.",
            "ฟันหมุนใกล้การสั่นพ้องเกินกว่าวิธีนี้จะใช้ได้ ให้ลดจำนวนฟัน หรือป้อนตัวประกอบพลวัตเอง",
        );
        return Err(sheet.error(&SPEED, why));
    }
    let k3 =
        sheet.step("K_3", "K_3", Number, t("Speed factor", "ตัวประกอบความเร็ว")).is(held(2.071 - 0.357 * n, 1.0, 2.0));
    let listed = DYNAMICS.iter().find(|row| close(row.0, grade.si)).map_or([f64::NAN; 2], |row| row.1);
    let table = || credits::ISO_GEARS.titled(say!("Dynamic loads, grade {0}", "แรงพลวัต เกรด {0}", grade));
    let spur = sheet
        .step("K_s", "K_s", Stiffness, t("Load of the errors, on spur teeth", "แรงจากความคลาดเคลื่อน สำหรับฟันตรง"))
        .listed(listed[0], table());
    let helical = sheet
        .step("K_h", "K_h", Stiffness, t("Load of the errors, on helical teeth", "แรงจากความคลาดเคลื่อน สำหรับฟันเฉียง"))
        .listed(listed[1], table());
    Ok(sheet.auto(&DYNAMIC).is(1.0 + ((1.0 - e) * (spur / w0 + 0.0193) + e * (helical / w0 + 0.0087)) * n * k3))
}

fn errors(sheet: &Sheet, cut: &Cut, load: &Load, k_v: Value, materials: &Both<Material>) -> Outcome<Errors> {
    let w = sheet
        .step("w", "w", Stiffness, t("Dynamic load along the face", "แรงพลวัตต่อความหนาของเฟือง"))
        .is(max(load.k_a * k_v * load.f_t / cut.b, LEAST_LOAD));
    let scale = sheet
        .step("s", "s", Number, t("Tolerances over those of grade 5", "พิกัดความเผื่อเทียบกับเกรด 5"))
        .is(Expr::from(2.0).pow((sheet.get(&GRADE)? - 5.0) / 2.0));
    let worn = |material: &Material| {
        material
            .listed
            .group
            .running_in
            .map_or_else(|| min(1.0, Stress.constant(320e6) / material.contact_limit), Expr::from)
    };
    let running_in = sheet
        .step("r", "r", Number, t("Share of an error that runs in", "สัดส่วนความคลาดเคลื่อนที่หายไปเมื่อรันอิน"))
        .is((worn(&materials[0]) + worn(&materials[1])) / 2.0);
    Ok(Errors { w, scale, running_in })
}

/// By method C.
fn face(sheet: &Sheet, &Cut { b, d, .. }: &Cut, Errors { w, scale, running_in }: Errors) -> Value {
    let slopes = paired!("f_β", Micrometres, t("Helix tolerance at grade 5", "พิกัดความเผื่อของแนวฟันที่เกรด 5"))
        .are(sheet, &|i| (0.05 * sqrt(d[i].per(MILLIMETRE)) + 0.35 * sqrt(b.per(MILLIMETRE)) + 4.0) * MICROMETRE);
    let bent = Expr::from(1.33) * 0.023 * w.per(NEWTON_PER_MILLIMETRE) * (b / d[0]).pow(2.0) * MICROMETRE;
    let f = sheet
        .step("f", "f", Micrometres, t("Misalignment", "การเยื้องแนวของฟัน"))
        .is(bent + scale * hypot(slopes[0], slopes[1]));
    let share = sheet
        .step("t_β", "t_β", Number, t("Misalignment over deflection", "การเยื้องแนวต่อการยุบตัวของฟัน"))
        .is(17.0 * (f.per(MICROMETRE) - running_in * min(f.per(MICROMETRE), 40.0))
            / (2.0 * w.per(NEWTON_PER_MILLIMETRE)));
    sheet.auto(&FACE_LOAD).is(if share.si <= 1.0 { 1.0 + share } else { 2.0 * sqrt(share) })
}

/// By method B: for contact, then for the root.
fn transverse(
    sheet: &Sheet,
    cut: &Cut,
    contact: &Contact,
    errors: Errors,
    [k_h_beta, z_eps]: [Value; 2],
) -> [Value; 2] {
    let (Errors { w, scale, running_in }, eps_alpha) = (errors, contact.eps_alpha);
    let total =
        sheet.step("ε_γ", "ε_γ", Number, t("Total contact ratio", "อัตราส่วนการขบรวม")).is(eps_alpha + contact.eps_beta);
    let f_p = sheet
        .step("f_p", "f_p", Micrometres, t("Pitch tolerance", "พิกัดความเผื่อของพิตช์"))
        .is(scale * (0.001 * cut.d[1].per(MILLIMETRE) + 0.4 * cut.m.per(MILLIMETRE) + 5.0) * MICROMETRE);
    let share = sheet
        .step("t_α", "t_α", Number, t("Pitch error over deflection", "ความคลาดเคลื่อนของพิตช์ต่อการยุบตัวของฟัน"))
        .is(20.0 * (f_p.per(MICROMETRE) - running_in * min(f_p.per(MICROMETRE), 40.0) / 2.0)
            / (w.per(NEWTON_PER_MILLIMETRE) * k_h_beta));
    let sharing = if total.si <= 2.0 {
        total / 2.0 * (0.9 + 0.4 * share)
    } else {
        0.9 + 0.4 * share * sqrt(2.0 * (total - 1.0) / total)
    };
    let k = sheet
        .step("K_α", "K_α", Number, t("Transverse factor, before its limits", "ตัวประกอบการแบ่งแรง ก่อนจำกัดค่า"))
        .is(sharing);
    [
        sheet.auto(&TRANSVERSE).is(held(k, 1.0, total / (eps_alpha * z_eps.pow(2.0)))),
        sheet
            .step("K_Fα", "K_Fα", Number, t("Transverse factor at the root", "ตัวประกอบการแบ่งแรงระหว่างฟัน ที่โคนฟัน"))
            .is(held(k, 1.0, total / (0.25 * eps_alpha + 0.75))),
    ]
}
