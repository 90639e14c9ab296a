//! The safety of the roots in bending, after method B of ISO 6336-3. The tooth's shape is in modules.

use super::geometry::{Contact, Cut, Mesh, involute};
use super::inputs::*;
use super::pair::Pair;
use super::pitting::long_life;
use crate::parts::drives::gearing::paired::{Both, Paired, paired};
use crate::parts::prelude::*;

pub const SAFETIES: Paired = paired!("root_safety", "S_F", Number, ROOT_SAFETY.label);

const SIXTH_TURN: Value = Angle.constant(std::f64::consts::FRAC_PI_3);
const KNEE_CYCLES: f64 = 3e6;

/// Where the fillet has a tangent at 30°.
struct Section {
    g: Both,
    theta: Both,
    thickness: Both,
    /// The notch parameter.
    q: Both,
}

/// Gives the lesser safety.
pub fn rate(sheet: &Sheet, pair: &Pair, z_n: Both, cycles: Both) -> Outcome<Value> {
    let Pair { cut: Cut { m, b, beta, .. }, contact: Contact { e, eps_n, .. }, load, factors, .. } = *pair;
    let section = section(sheet, pair, z_n)?;
    let [form, notch] = form_factors(sheet, pair, z_n, &section)?;
    let f_eps =
        sheet.step("f_ε", "f_ε", Number, t("Load sharing factor", "ตัวประกอบการแบ่งแรง")).is(sqrt(1.0 - e + e / eps_n));
    let helix = sheet
        .step("Y_β", "Y_β", Number, t("Helix factor", "ตัวประกอบมุมเฉียง"))
        .is((1.0 - e * beta / Angle.constant(120_f64.to_radians())) / cos(beta).pow(3.0));
    let k = sheet
        .step("K_F", "K_F", Number, t("All the load factors, for the root", "ตัวประกอบภาระรวมสำหรับโคนฟัน"))
        .is(load.k_a * factors.k_v * factors.face[1] * factors.transverse[1]);
    let stresses = paired!("root_stress", "σ_F", Stress, t("Root stress", "ความเค้นที่โคนฟัน"))
        .are(sheet, &|i| load.f_t * form[i] * notch[i] * f_eps * helix * k / (b * m));
    let strengths = strengths(sheet, pair, section.q, cycles)?;
    let safeties = SAFETIES.are(sheet, &|i| strengths[i] / stresses[i]);
    Ok(sheet.publish(&ROOT_SAFETY).is(min(safeties[0], safeties[1])))
}

fn section(
    sheet: &Sheet,
    &Pair { cut: Cut { alpha, .. }, mesh: Mesh { x_e, .. }, .. }: &Pair,
    z_n: Both,
) -> Outcome<Section> {
    let [h, rho] = sheet.get_all([&DEDENDUM, &ROOT_RADIUS])?;
    let flat = sheet
        .step("E", "E", Number, t("Half the flat of the cutter's tip", "ครึ่งหนึ่งของส่วนราบที่ปลายมีดกัด"))
        .is(PI / 4.0 - h * tan(alpha) - rho * (1.0 - sin(alpha)) / cos(alpha));
    if flat.si < 0.0 {
        return Err(
            sheet.error(&ROOT_RADIUS, t("This fillet is too big for the gap between the teeth.", "รัศมีนี้ใหญ่เกินร่องฟัน"))
        );
    }
    let g = paired!("G_", Number, t("Height of the fillet's centre", "ความสูงของศูนย์กลางโค้งโคนฟัน"))
        .are(sheet, &|i| rho - h + x_e[i]);
    let offset = paired!("H_F", Number, t("Offset of the fillet's angle", "ค่าชดเชยมุมของโค้งโคนฟัน"))
        .are(sheet, &|i| 2.0 / z_n[i] * (PI / 2.0 - flat) - PI / 3.0);
    let theta = [0, 1].map(|i| {
        let settled =
            (0..25).fold(SIXTH_TURN.si / 2.0, |theta, _| 2.0 * g[i].si / z_n[i].si * f64::tan(theta) - offset[i].si);
        let why = t("It solves θ = (2G/zₙ) tan θ − H, in radians.", "คำตอบของ θ = (2G/zₙ) tan θ − H เมื่อมุมเป็นเรเดียน");
        paired!("θ_", Angle, t("Angle of the critical section", "มุมของหน้าตัดวิกฤต")).line(sheet, i).because(settled, why)
    });
    let thickness = paired!("s_F", Number, t("Thickness there, in modules", "ความหนาที่หน้าตัดวิกฤต เป็นเท่าของโมดูล"))
        .are(sheet, &|i| z_n[i] * sin(SIXTH_TURN - theta[i]) + sqrt(3.0) * (g[i] / cos(theta[i]) - rho));
    let fillet = paired!("ρ_F", Number, t("Fillet there, in modules", "รัศมีที่หน้าตัดวิกฤต เป็นเท่าของโมดูล"))
        .are(sheet, &|i| rho + 2.0 * g[i].pow(2.0) / (cos(theta[i]) * (z_n[i] * cos(theta[i]).pow(2.0) - 2.0 * g[i])));
    let q = paired!("q_", Number, t("Notch parameter", "ค่าความคมของรอยบาก"))
        .are(sheet, &|i| thickness[i] / (2.0 * fillet[i]));
    if let Some(q) = q.into_iter().find(|q| exceeds(1.0, q.si) || exceeds(q.si, 8.0)) {
        sheet.warn(
            &ROOT_RADIUS,
            say!(
                "The notch parameter is {0}; the method holds from 1 to 8.",
                "ค่าความคมของรอยบากคือ {0} แต่วิธีนี้ใช้ได้ตั้งแต่ 1 ถึง 8",
                q
            ),
        );
    }
    Ok(Section { g, theta, thickness, q })
}

/// The form factors, then the notch factors, with the load at the outer point of single contact.
fn form_factors(
    sheet: &Sheet,
    pair: &Pair,
    z_n: Both,
    &Section { g, theta, thickness, q }: &Section,
) -> Outcome<[Both; 2]> {
    let Pair { cut: Cut { alpha, .. }, mesh: Mesh { x, x_e, y, .. }, contact, .. } = *pair;
    let rho = sheet.get(&ROOT_RADIUS)?;
    let r_b = paired!("r_b", Number, t("Virtual base radius, in modules", "รัศมีวงกลมฐานเสมือน เป็นเท่าของโมดูล"))
        .are(sheet, &|i| z_n[i] * cos(alpha) / 2.0);
    let alpha_e = paired!("α_e", Angle, t("Pressure angle at the load", "มุมกดที่จุดรับแรง")).are(sheet, &|i| {
        let to_the_tip = sqrt((z_n[i] / 2.0 + 1.0 + x[i] + y).pow(2.0) - r_b[i].pow(2.0));
        atan((to_the_tip - PI * cos(alpha) * (contact.eps_n - 1.0)) / r_b[i])
    });
    let gamma = paired!("γ_", Angle, t("Half the tooth's angle at the load", "ครึ่งมุมของฟันที่จุดรับแรง")).are(sheet, &|i| {
        HALF_TURN / PI * ((PI / 2.0 + 2.0 * x_e[i] * tan(alpha)) / z_n[i] + involute(alpha) - involute(alpha_e[i]))
    });
    let alpha_f = paired!("α_F", Angle, t("Angle of the load", "มุมของแรง")).are(sheet, &|i| alpha_e[i] - gamma[i]);
    let lever = paired!("h_F", Number, t("Lever, in modules", "แขนโมเมนต์ เป็นเท่าของโมดูล")).are(sheet, &|i| {
        let load = (cos(gamma[i]) - sin(gamma[i]) * tan(alpha_f[i])) * 2.0 * r_b[i] / cos(alpha_e[i]);
        (load - z_n[i] * cos(SIXTH_TURN - theta[i]) - g[i] / cos(theta[i]) + rho) / 2.0
    });
    let form = paired!("form_factor", "Y_F", Number, t("Form factor", "ตัวประกอบรูปฟัน"))
        .are(sheet, &|i| 6.0 * lever[i] * cos(alpha_f[i]) / (thickness[i].pow(2.0) * cos(alpha)));
    let notch = paired!("notch_factor", "Y_S", Number, t("Notch factor", "ตัวประกอบรอยบาก")).are(sheet, &|i| {
        (1.2 + 0.13 * thickness[i] / lever[i]) * q[i].pow(1.0 / (1.21 + 2.3 * lever[i] / thickness[i]))
    });
    Ok([form, notch])
}

fn strengths(sheet: &Sheet, Pair { cut, materials, .. }: &Pair, q: Both, cycles: Both) -> Outcome<Both> {
    let life = paired!("Y_N", Number, t("Life factor", "ตัวประกอบอายุ"))
        .are(sheet, &|i| if cycles[i].si <= KNEE_CYCLES { 1.0.into() } else { long_life(cycles[i], KNEE_CYCLES) });
    let layers = [0, 1].map(|i| {
        let line = paired!("ρ_s", Millimetres, t("Slip layer", "ความหนาชั้นไถล")).line(sheet, i);
        line.listed(materials[i].listed.group.slip_layer, materials[i].table())
    });
    let sensitivity =
        paired!("Y_δ", Number, t("Notch sensitivity factor", "ตัวประกอบความไวต่อรอยบาก")).are(sheet, &|i| {
            (1.0 + sqrt(0.2 * layers[i].per(MILLIMETRE) * (1.0 + 2.0 * q[i])))
                / (1.0 + sqrt(1.2 * layers[i].per(MILLIMETRE)))
        });
    let surface = sheet
        .step("Y_R", "Y_R", Number, t("Surface factor", "ตัวประกอบสภาพผิว"))
        .is(min(1.0, 1.674 - 0.529 * (sheet.get(&ROOT_ROUGHNESS)?.per(MICROMETRE) + 1.0).pow(0.1)));
    if surface.si <= 0.0 {
        return Err(sheet
            .error(&ROOT_ROUGHNESS, t("No tooth is this rough: check the unit.", "ไม่มีฟันเฟืองที่หยาบเท่านี้ โปรดตรวจหน่วย")));
    }
    let size = paired!("Y_X", Number, t("Size factor", "ตัวประกอบขนาด")).are(sheet, &|i| {
        let group = materials[i].listed.group;
        held(1.0 - group.size_slope * (cut.m.per(MILLIMETRE) - 5.0), group.size_floor, 1.0)
    });
    Ok(paired!("root_strength", "σ_FG", Stress, t("Root strength", "ความต้านทานของโคนฟัน")).are(sheet, &|i| {
        let one_way = 2.0 * materials[i].root_limit * life[i] * sensitivity[i] * surface * size[i];
        if sheet.flag(&REVERSING) { one_way * 0.7 } else { one_way }
    }))
}
