//! An external pair of helical or spur gears, after ISO 21771 and ISO 6336.

mod figures;
mod gauge;
mod geometry;
pub mod inputs;
mod loads;
mod materials;
mod pair;
mod pitting;
mod root;

use geometry::Cut;
use inputs::*;
use pair::Pair;

use super::gearing::inputs::{GEAR, RADIAL_FORCE};
use super::gearing::meshed::Meshed;
use super::gearing::module;
use super::gearing::paired::{THRUST_MOMENTS, paired};
use super::gearing::teeth::{Gear, Rack};
use super::stage;
use super::wheels::BORES;
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "helical_gear",
    name: t("Helical gears", "เฟืองเฉียง"),
    summary: t(
        "Enclosed helical or spur pairs after ISO 6336, with a cutting table",
        "เฟืองเฉียงหรือเฟืองตรงในห้องเกียร์ ตาม ISO 6336 พร้อมข้อมูลกัดเฟือง",
    ),
    also_called: "pinion teeth pitting profile shift iso 6336 เฟือง เฟืองเฉลียง ฟันเฉียง เกียร์ พิเนียน โมดูล",
    group: Group::Gears,
    main: &[&POWER, &SPEED, TEETH[0], TEETH[1], &MODULE, &HELIX, MATERIAL[0], MATERIAL[1], &GRADE, &SERVICE],
    more: &[
        &FACE_WIDTH,
        &PRESSURE,
        SHIFTS[0],
        SHIFTS[1],
        &CENTRES,
        &BACKLASH,
        &QUALITY,
        HARDNESS[0],
        HARDNESS[1],
        &LIFE,
        &REVERSING,
        &OIL,
        &CORRECTION,
        &FLANK_ROUGHNESS,
        &ROOT_ROUGHNESS,
        &PITTING_NEEDED,
        &ROOT_NEEDED,
        &EFFICIENCY,
        &DEDENDUM,
        &ROOT_RADIUS,
        SPAN_TEETH[0],
        SPAN_TEETH[1],
        CONTACT_LIMITS[0],
        CONTACT_LIMITS[1],
        ROOT_LIMITS[0],
        ROOT_LIMITS[1],
        &DYNAMIC,
        &FACE_LOAD,
        &TRANSVERSE,
        BORES[0],
        BORES[1],
    ],
    sample: r#"{"power": "4 kW", "speed": "1450 rpm", "pinion_teeth": 21, "gear_teeth": 67}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::FirstOf(|givens| stage::swapped(givens, TEETH)),
        Remedy::FirstOf(finer_grades),
        Remedy::FirstOf(better_steels),
        Remedy::Rechoose(&[&MODULE]),
        Remedy::Rechoose(&[&MODULE, &FACE_WIDTH]),
        Remedy::Nearest(&FACE_WIDTH),
        Remedy::FirstOf(|givens| stage::other_teeth(givens, TEETH, 17.0)),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The geometry is after ISO 21771, and the safeties against pitting and root breakage after ISO 6336.",
        "คำนวณรูปทรงตามแนวทางของ ISO 21771 และค่าความปลอดภัยต่อการเกิดหลุมและการหักที่โคนฟันตามแนวทางของ ISO 6336",
    ),
    &[
        "module",
        "face_width",
        "pinion_diameter",
        "gear_diameter",
        "centre_distance",
        "contact_ratio",
        "pitch_speed",
        "tangential_force",
        "axial_force",
        "K_H",
        "nominal_contact_stress",
        "pinion_contact_stress",
        "pinion_contact_strength",
        "pitting_safety",
        "pinion_root_stress",
        "pinion_root_strength",
        "root_safety",
    ],
)
.figures(&[("gear-drawing", "centre_distance"), ("helical-safeties", "root_safety")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let pair = Pair::write(sheet)?;
    let Cut { z, m, beta, beta_b, .. } = pair.cut;
    let (pitting, cycles) = pitting::rate(sheet, &pair)?;
    sheet.heading(t("The root", "โคนฟัน"));
    let z_n = paired!("z_n", Number, t("Virtual teeth", "จำนวนฟันเสมือน"))
        .are(sheet, &|i| z[i] / (cos(beta_b).pow(2.0) * cos(beta)));
    let root = root::rate(sheet, &pair, z_n, cycles)?;
    let gauges = gauge::gauges(sheet, &pair.cut, &pair.mesh, &pair.contact, z_n);

    let required = sheet.get_all([&PITTING_NEEDED, &ROOT_NEEDED])?;
    sheet.check("pitting", PITTING_SAFETY.label, pitting).at_least(
        required[0],
        t(
            "Use a finer grade, certified or harder steel, or else a larger module.",
            "ใช้เกรดละเอียดขึ้น เหล็กที่มีใบรับรองหรือแข็งขึ้น หรือเพิ่มโมดูล",
        ),
    );
    sheet.check("root", ROOT_SAFETY.label, root).at_least(
        required[1],
        t("Use a larger module, more shift or a stronger material.", "เพิ่มโมดูล เพิ่มการเลื่อนรูปฟัน หรือใช้วัสดุแข็งแรงขึ้น"),
    );
    if !sheet.is_trial() {
        let meshed = meshed(sheet, &pair)?;
        meshed.cut(sheet)?;
        sum_up(sheet, &pair);
        stage::offer_shaft(sheet, GEAR, || {
            stage::thrusting([&WORKING_FORCE, &RADIAL_FORCE, &AXIAL_FORCE, &THRUST_MOMENTS.output(1)])
        });
        sheet.figure(|| figures::safeties(sheet, m, required));
        sheet.figure(|| meshed.figure(sheet));
        sheet.tables(|| vec![figures::cutting_table(sheet, &pair, gauges)]);
        module::offer_neighbours(sheet, m, &[CENTRES.key, PITTING_SAFETY.key, ROOT_SAFETY.key]);
    }
    Ok(())
}

fn meshed(sheet: &Sheet, &Pair { cut: Cut { z, m, alpha, beta, .. }, mesh, .. }: &Pair) -> Outcome<Meshed> {
    let [dedendum, tip_radius] = sheet.get_all([&DEDENDUM, &ROOT_RADIUS])?.map(|size| size.si);
    let rack = Rack { module: m.si, pressure_angle: alpha.si, helix_angle: beta.si, dedendum, tip_radius };
    let gears = [0, 1].map(|i| Gear { rack, teeth: z[i].si, shift: mesh.x_e[i].si, tip: mesh.d_a[i].si / 2.0 });
    Ok(Meshed { gears, teeth: z, centres: mesh.a, is_internal: false, gear_drives: false })
}

fn sum_up(sheet: &Sheet, &Pair { cut: Cut { z, m, b, alpha, beta, .. }, mesh, materials, .. }: &Pair) {
    sheet.verdict(say!(
        "{0} and {1} teeth, {2}, helix {3}, face {4}, centres {5}",
        "เฟือง {0} และ {1} ฟัน {2} มุมเฉียง {3} หนา {4} ระยะห่างระหว่างศูนย์กลาง {5}",
        z[0],
        z[1],
        module::name(m),
        beta,
        trade_size(b.si),
        mesh.a
    ));
    for (i, wheel) in [Fitting::DriverWheel, Fitting::DrivenWheel].into_iter().enumerate() {
        let kind = if beta.si > 0.0 {
            say!("Helical gear, {0} {1}", "เฟืองเฉียง {0} {1}", beta, figures::HANDS[i])
        } else {
            say!("Spur gear", "เฟืองตรง")
        };
        let grade = sheet.optional(&GRADE).map_or(0.0, |grade| grade.si);
        let item = say!(
            "{0}, {1} teeth, {2}, {3}, shift {4}, face {5}, grade {6}, {7}",
            "{0} {1} ฟัน {2} มุมกด {3} เลื่อนรูปฟัน {4} หนา {5} เกรด {6} วัสดุ {7}",
            kind,
            z[i],
            module::name(m),
            alpha,
            mesh.x[i],
            trade_size(b.si),
            grade,
            materials[i].name(sheet, i)
        );
        sheet.buy_fitted(1.0, item, wheel);
    }
    sheet.note(t(
        "For solid gears in oil, with the pinion midway between its bearings on a stiff shaft. If it overhangs or is off centre, type a higher face load factor.",
        "สำหรับเฟืองตันที่แช่น้ำมัน โดยพิเนียนอยู่กึ่งกลางระหว่างแบริ่งบนเพลาที่แข็งเกร็ง หากยื่นออกนอกแบริ่งหรือเยื้องจากกึ่งกลาง ต้องป้อนตัวประกอบการกระจายแรงตามหน้าฟันให้สูงขึ้น",
    ));
    sheet.note(t(
        "It is after ISO 6336, and claims no conformity. Scuffing, wear and peak loads are not checked. No credit is taken for work hardening, or at the root for a short life.",
        "คำนวณตามแนวทางของ ISO 6336 แต่ไม่ได้รับรองว่าเป็นไปตามมาตรฐาน ไม่ได้ตรวจการครูด การสึก และภาระสูงสุดชั่วขณะ และไม่ได้นับผลดีของผิวที่แข็งขึ้นจากการใช้งาน หรือของอายุใช้งานสั้นที่โคนฟัน",
    ));
    sheet.hint(t(
        "A bought gearbox is far smaller: case-hardened, certified, ground gears need about a third of the centres that the defaults do.",
        "เกียร์ทดสำเร็จรูปมีขนาดเล็กกว่ามาก เฟืองชุบผิวแข็งที่มีใบรับรองและเจียรแล้ว ใช้ระยะศูนย์กลางราวหนึ่งในสามของค่าเริ่มต้น",
    ));
    sheet.hint(t(
        "Books that follow the 2006 edition get, for helical teeth, about 9 % less contact stress and up to 17 % more root stress.",
        "ตำราที่ใช้มาตรฐานฉบับปี 2006 จะได้ความเค้นสัมผัสของฟันเฉียงต่ำกว่าราว 9 % และความเค้นที่โคนฟันสูงกว่าได้ถึง 17 %",
    ));
}

/// No finer than can be hobbed or ground in the usual way.
fn finer_grades(givens: &Givens) -> Vec<Vec<Edit>> {
    let now = givens.optional(&GRADE).map_or(0.0, |grade| grade.si);
    (6..=10).rev().map(f64::from).filter(|grade| *grade < now).map(|grade| vec![GRADE.to(grade)]).collect()
}

fn better_steels(givens: &Givens) -> Vec<Vec<Edit>> {
    let of_both = |steel: &'static str| {
        let typed = HARDNESS.into_iter().filter(|hardness| givens.has(hardness)).map(Input::cleared);
        MATERIAL.into_iter().map(|input| input.to(steel)).chain(typed).collect()
    };
    [vec![QUALITY.to("mq")]]
        .into_iter()
        .chain(["alloy_steel", "induction_hardened", "case_hardened"].map(of_both))
        .collect()
}
