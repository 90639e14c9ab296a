//! Straight bevel gears at a right angle.

mod drawing;
mod method;

use method::{AXIAL_FORCES, CONE_DISTANCE, Cones, Drive, RADIAL_FORCES};

use super::gearing::inputs::*;
use super::gearing::paired::THRUST_MOMENTS;
use super::gearing::{charts, lewis, module};
use super::stage;
use crate::parts::prelude::*;

const DRIVER: Input = PINION_TEETH.help(t("The smaller gear, which drives.", "เฟืองตัวเล็ก เป็นตัวขับ"));
const LARGE_MODULE: Input = MODULE.help(t("At the large end of the teeth.", "ที่ปลายใหญ่ของฟัน"));
const FACE: Input =
    FACE_WIDTH.help(t("At most 10 modules, and a third of the cone.", "ไม่เกิน 10 เท่าของโมดูล และหนึ่งในสามของกรวย"));

pub const KIND: Kind = Kind {
    key: "bevel_gear",
    name: t("Bevel gears", "เฟืองดอกจอก"),
    summary: t(
        "A low ratio at a right angle: blanks, forces, bending and wear",
        "อัตราทดต่ำที่มุมฉาก หาขนาดชิ้นงาน แรง การดัด และการสึกกร่อน",
    ),
    also_called: "mitre miter crown pinion cone right angle เฟือง เฟืองบายศรี เดือยหมู เฟืองกรวย เกียร์ มุมฉาก",
    group: Group::Gears,
    main: &[&POWER, &SPEED, &DRIVER, &GEAR_TEETH, &LARGE_MODULE, &PINION_MATERIAL, &GEAR_MATERIAL, &SAFETY_FOR_SHOCK],
    more: &[&FACE, &FINISH, &CONCENTRATION, &PINION_STRESS, &GEAR_STRESS, &WEAR_FACTOR, &EFFICIENCY],
    sample: r#"{"power": "1.5 kW", "speed": "720 rpm", "pinion_teeth": 20, "gear_teeth": 40}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::FirstOf(|givens| stage::swapped(givens, [&PINION_TEETH, &GEAR_TEETH])),
        Remedy::Rechoose(&[&MODULE]),
        Remedy::Rechoose(&[&MODULE, &FACE_WIDTH]),
        Remedy::FirstOf(|_| lewis::harder_steels(&[&PINION_MATERIAL, &GEAR_MATERIAL])),
        Remedy::FirstOf(|givens| stage::other_teeth(givens, [&PINION_TEETH, &GEAR_TEETH], 17.0)),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Tredgold's virtual spur gears are checked for bending by the Lewis equation, and for wear by Buckingham's.",
        "ตรวจสอบเฟืองตรงเสมือนตามวิธีของเทรดโกลด์ ด้านการดัดด้วยสมการของลูอิส และด้านการสึกกร่อนด้วยสมการของบักกิงแฮม",
    ),
    &[
        "module",
        "cone_distance",
        "face_width",
        "pinion_cone_angle",
        "pinion_virtual_teeth",
        "tangential_force",
        "dynamic_load",
        "pinion_strength",
        "bending_safety",
        "wear_load",
        "wear_safety",
    ],
)
.figures(&[("bevel-drawing", "tangential_force"), ("gear-wear", "wear_safety")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_shaft(sheet, KIND.name, || {
            stage::thrusting([
                &TANGENTIAL_FORCE,
                &RADIAL_FORCES.output(1),
                &AXIAL_FORCES.output(1),
                &THRUST_MOMENTS.output(1),
            ])
        });
        sheet.figure(|| charts::load_chart(&drive.rating));
        sheet.figure(|| drawing::section(&drive));
        if let Some(by_hardness) = &drive.rating.by_hardness {
            sheet.figure(|| charts::hardness_chart(sheet, &drive.rating, by_hardness));
        }
        module::offer_neighbours(sheet, drive.cones.m, &[FACE_WIDTH.key, CONE_DISTANCE.key, MAX_POWER.key]);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { cones: Cones { z, m, b, r, delta, .. }, materials, .. }: &Drive) {
    sheet.verdict(say!(
        "{0} and {1} teeth, {2}, face {3}, cone distance {4}",
        "เฟือง {0} และ {1} ฟัน {2} หนา {3} ความยาวกรวย {4}",
        z[0],
        z[1],
        module::name(m),
        trade_size(b.si),
        r
    ));
    for (i, (wheel, stress)) in
        [(Fitting::DriverWheel, &PINION_STRESS), (Fitting::DrivenWheel, &GEAR_STRESS)].into_iter().enumerate()
    {
        let item = say!(
            "Straight bevel gear, {0} teeth, {1}, 20°, pitch cone {2}, face {3}, {4}",
            "เฟืองดอกจอกฟันตรง {0} ฟัน {1} มุมกด 20° มุมกรวยพิตช์ {2} หนา {3} วัสดุ {4}",
            z[i],
            module::name(m),
            delta[i],
            trade_size(b.si),
            materials[i].name(sheet, stress)
        );
        sheet.buy_fitted(1.0, item, wheel);
    }
    sheet.note(t(
        "A textbook estimate for straight teeth, not an ISO 10300 or AGMA rating. It has no service factor.",
        "เป็นค่าประมาณตามตำราสำหรับฟันตรง ไม่ใช่การประเมินตาม ISO 10300 หรือ AGMA และไม่มีตัวประกอบใช้งาน",
    ));
    sheet.note(t(
        "Make the two as a pair, and set them so that their apexes meet. Bought Gleason gears have other blanks and do not mate with these; their forces are the same.",
        "ต้องทำเป็นคู่ และติดตั้งให้ยอดกรวยพบกัน เฟืองสำเร็จรูประบบ Gleason มีขนาดชิ้นงานต่างออกไปและขบกับเฟืองนี้ไม่ได้ แต่มีแรงเท่ากัน",
    ));
}
