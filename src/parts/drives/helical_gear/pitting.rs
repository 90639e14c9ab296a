//! The flanks' safety against pitting, after ISO 6336-2.

use super::geometry::{Contact, Cut};
use super::inputs::*;
use super::pair::Pair;
use crate::parts::drives::gearing::paired::{Both, Paired, paired};
use crate::parts::prelude::*;

pub const SAFETIES: Paired = paired!("pitting_safety", "S_H", Number, PITTING_SAFETY.label);

const NEWTON: FixedUnit = FixedUnit { symbol: "N", si: 1.0 };
/// Fewer cycles than this count as a steady load.
const STATIC_CYCLES: f64 = 1e5;
const LAST_CYCLES: f64 = 1e10;

/// Falls from 1 at the `knee` to 0.85, straight on log–log axes, and is level after.
pub fn long_life(cycles: Value, knee: f64) -> Expr {
    if cycles.si >= LAST_CYCLES {
        return 0.85.into();
    }
    Expr::from(0.85).pow(log10(cycles / knee) / log10(Expr::from(LAST_CYCLES) / knee))
}

/// Gives the lesser safety, and each gear's cycles of load.
pub fn rate(sheet: &Sheet, pair: &Pair) -> Outcome<(Value, Both)> {
    sheet.heading(t("Pitting", "การเกิดหลุมที่หน้าฟัน"));
    let stresses = stresses(sheet, pair)?;
    let film = film(sheet, pair)?;
    let life = sheet.get(&LIFE)?;
    let cycles =
        paired!("N_L", Number, t("Cycles of load", "จำนวนรอบที่รับแรง")).are(sheet, &|i| pair.load.speeds[i] * life);
    let factors = paired!("Z_N", Number, t("Factor of life and film", "ตัวประกอบอายุและฟิล์มน้ำมัน")).are(sheet, &|i| {
        let (group, n) = (pair.materials[i].listed.group, cycles[i]);
        let (steady, knee) = (group.static_contact_factor, group.contact_knee_cycles);
        if n.si <= STATIC_CYCLES {
            steady.into()
        } else if n.si < knee {
            steady * (film / steady).pow(log10(n / STATIC_CYCLES) / log10(Expr::from(knee) / STATIC_CYCLES))
        } else {
            film * long_life(n, knee)
        }
    });
    let strengths = paired!("contact_strength", "σ_HG", Stress, t("Contact strength", "ความต้านทานของผิวฟัน"))
        .are(sheet, &|i| pair.materials[i].contact_limit * factors[i]);
    let safeties = SAFETIES.are(sheet, &|i| strengths[i] / stresses[i]);
    Ok((sheet.publish(&PITTING_SAFETY).is(min(safeties[0], safeties[1])), cycles))
}

fn stresses(sheet: &Sheet, Pair { cut, mesh, contact, load, factors, materials }: &Pair) -> Outcome<Both> {
    let (&Cut { b, beta, alpha_t, beta_b, d, d_b, .. }, &Contact { g, line, base_pitch: p, e, .. }) = (cut, contact);
    let zone = sheet
        .output("zone_factor", "Z_H", Number, t("Zone factor", "ตัวประกอบความโค้งของหน้าฟัน"))
        .is(sqrt(2.0 * cos(beta_b) / (cos(alpha_t).pow(2.0) * tan(mesh.alpha_w))));
    let moduli = [0, 1].map(|i| {
        let line = paired!("E_", Stress, t("Elastic modulus", "โมดูลัสยืดหยุ่น")).line(sheet, i);
        line.listed(materials[i].listed.group.elastic_modulus, materials[i].table())
    });
    let elastic = sheet
        .step("Z_E", "Z_E", Number, t("Elasticity factor, for stresses in MPa", "ตัวประกอบความยืดหยุ่น เมื่อความเค้นเป็น MPa"))
        .is(1.0 / sqrt(0.91 * PI * (1.0 / moduli[0].per(MEGAPASCAL) + 1.0 / moduli[1].per(MEGAPASCAL))));
    let intensity =
        load.f_t.per(NEWTON) * (load.u + 1.0) / (d[0].per(MILLIMETRE) * b.per(MILLIMETRE) * load.u * cos(beta));
    let nominal = sheet
        .output("nominal_contact_stress", "σ_H0", Stress, t("Nominal contact stress", "ความเค้นสัมผัสระบุ"))
        .is(zone * elastic * factors.z_eps * sqrt(intensity) * MEGAPASCAL);
    let correction = sheet.pick(&CORRECTION, &CORRECTIONS)?;
    let f_z = sheet.step("f_Z", "f_Z", Number, CORRECTION.label).because(correction.value, correction.label);
    let single = paired!("M_", Number, t("Single contact factor", "ตัวประกอบการขบคู่เดียว"))
        .are(sheet, &|i| max(1.0, tan(mesh.alpha_w) / 2.0 * sqrt(d_b[0] * d_b[1] / ((g[i] - p) * (line - g[i] + p)))));
    let k = sheet
        .step("K_H", "K_H", Number, t("All the load factors, for contact", "ตัวประกอบภาระรวมสำหรับผิวฟัน"))
        .is(load.k_a * factors.k_v * factors.face[0] * factors.transverse[0]);
    Ok(paired!("contact_stress", "σ_H", Stress, t("Contact stress", "ความเค้นสัมผัส"))
        .are(sheet, &|i| (single[i] + e * (sqrt(f_z) - single[i])) * nominal * sqrt(k)))
}

fn film(sheet: &Sheet, Pair { cut: Cut { d_b, .. }, mesh, load, materials, .. }: &Pair) -> Outcome<Value> {
    let [oil, roughness] = sheet.get_all([&OIL, &FLANK_ROUGHNESS])?;
    let lower = min(materials[0].contact_limit.per(MEGAPASCAL), materials[1].contact_limit.per(MEGAPASCAL));
    let sigma = sheet
        .step("σ", "σ", Number, t("Contact limit for the film, in MPa", "ขีดจำกัดของผิวที่ใช้กับฟิล์มน้ำมัน เป็น MPa"))
        .is(held(lower, 850.0, 1200.0));
    let c = sheet
        .step("C", "C", Number, t("Constant of the film", "ค่าคงที่ของฟิล์มน้ำมัน"))
        .is(0.83 + 0.08 * (sigma - 850.0) / 350.0);
    let by_oil = sheet
        .step("Z_L", "Z_L", Number, t("Oil factor", "ตัวประกอบน้ำมัน"))
        .is(c + 4.0 * (1.0 - c) / (1.2 + 134.0 / held(oil, 10.0, 500.0)).pow(2.0));
    let by_speed = sheet
        .step("Z_v", "Z_v", Number, t("Speed factor of the film", "ตัวประกอบความเร็วของฟิล์มน้ำมัน"))
        .is(c + 0.02 + 2.0 * (0.98 - c) / sqrt(0.8 + 32.0 / load.v.per(METRE_PER_SECOND)));
    let radius = sheet
        .step("R", "R", Length, t("Relative radius of the flanks", "รัศมีความโค้งสัมพัทธ์ของหน้าฟัน"))
        .is(d_b[0] * d_b[1] * tan(mesh.alpha_w) / (2.0 * (d_b[0] + d_b[1])));
    let by_roughness = sheet
        .step("Z_R", "Z_R", Number, t("Roughness factor", "ตัวประกอบความหยาบ"))
        .is((3.0 * cbrt(radius.per(MILLIMETRE) / 10.0) / max(roughness.per(MICROMETRE), 1.0))
            .pow(0.32 - 0.0002 * sigma));
    Ok(sheet
        .output("film_factor", "Z", Number, t("Film factor", "ตัวประกอบฟิล์มน้ำมัน"))
        .is(by_oil * by_speed * by_roughness))
}
