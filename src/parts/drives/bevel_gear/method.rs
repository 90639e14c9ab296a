//! The cones and blanks, the forces, and the rating of Tredgold's virtual gears.

use crate::parts::drives::gearing::inputs::*;
use crate::parts::drives::gearing::lewis::{self, FEWEST_WHOLE_TEETH, Rating, Running};
use crate::parts::drives::gearing::module;
use crate::parts::drives::gearing::paired::{Both, DIAMETERS, Paired, THRUST_MOMENTS, TIP_DIAMETERS, paired};
use crate::parts::drives::gearing::wear::{self, Materials};
use crate::parts::drives::stage;
use crate::parts::prelude::*;

pub const CONE_DISTANCE: Output = Output::new("cone_distance", "R", Length, t("Cone distance", "ความยาวกรวยพิตช์"));
pub const RADIAL_FORCES: Paired = paired!("radial_force", "F_r", Force, RADIAL_FORCE.label);
pub const AXIAL_FORCES: Paired =
    paired!("axial_force", "F_a", Force, t("Axial force, away from the apex", "แรงในแนวแกน ทิศออกจากยอดกรวย"));
const STRESSES: Both<&Input> = [&PINION_STRESS, &GEAR_STRESS];
const GREATEST_RATIO: f64 = 6.0;

#[derive(Clone, Copy)]
pub struct Cones {
    pub z: Both,
    pub m: Value,
    pub b: Value,
    pub r: Value,
    pub d: Both,
    pub delta: Both,
    pub tips: Both,
}

pub struct Drive {
    pub cones: Cones,
    pub materials: Materials,
    /// On the gear: its radial force, then its thrust.
    pub forces: [Value; 2],
    pub rating: Rating,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, concentration] = sheet.get_all([&POWER, &SPEED, &CONCENTRATION])?;
    sheet.heading(stage::GEOMETRY);
    let (phi, column) = lewis::standard_teeth(sheet);
    let pinion = within(sheet, &PINION_TEETH, column.by_teeth.xs[0], f64::INFINITY)?;
    let z = [pinion, stage::no_fewer_than(sheet, &GEAR_TEETH, pinion)?];
    let materials = wear::materials(sheet, [&PINION_MATERIAL, &GEAR_MATERIAL])?;
    let cones @ Cones { m, b, r, d, delta, .. } = cones(sheet, z)?;
    let mean = paired!("mean_diameter", "d_m", Length, t("Mean diameter", "เส้นผ่านศูนย์กลางเฉลี่ย"))
        .are(sheet, &|i| d[i] - b * sin(delta[i]));
    let z_v =
        paired!("virtual_teeth", "N_v", Number, t("Virtual teeth, which pick the cutter", "จำนวนฟันเสมือน ใช้เลือกมีดกัด"))
            .are(sheet, &|i| z[i] / cos(delta[i]));
    if exceeds(FEWEST_WHOLE_TEETH, z_v[0].si) {
        sheet.warn(
            &PINION_TEETH,
            say!(
                "With under {0} virtual teeth, the pinion is undercut.",
                "พิเนียนจะคอดที่โคนเมื่อฟันเสมือนน้อยกว่า {0} ฟัน",
                FEWEST_WHOLE_TEETH
            ),
        );
    }
    if exceeds(z[1].si, GREATEST_RATIO * z[0].si) {
        sheet.warn(
            &GEAR_TEETH,
            say!(
                "Straight bevel gears suit ratios up to {0}.",
                "เฟืองดอกจอกฟันตรงเหมาะกับอัตราทดไม่เกิน {0}",
                GREATEST_RATIO
            ),
        );
    }
    stage::transmit(sheet, power, z[1] / z[0])?;

    sheet.heading(SHAFT_LOADS);
    let ft = sheet.publish(&TANGENTIAL_FORCE).is(power / (PI * mean[0] * n1));
    let radial = RADIAL_FORCES.are(sheet, &|i| ft * tan(phi) * cos(delta[i]));
    let axial = AXIAL_FORCES.are(sheet, &|i| ft * tan(phi) * sin(delta[i]));
    paired!("shaft_load", "F_s", Force, t("Load across the shaft", "แรงตามขวางบนเพลา"))
        .are(sheet, &|i| hypot(ft, radial[i]));
    THRUST_MOMENTS.are(sheet, &|i| axial[i] * mean[i] / 2.0);

    sheet.heading(t("Load at the large end", "แรงกระทำที่ปลายใหญ่ของฟัน"));
    let speed = sheet.publish(&PITCH_SPEED).is(PI * d[0] * n1);
    let velocity_factor = lewis::velocity_factor(sheet, speed)?;
    let dynamic_load = sheet.publish(&DYNAMIC_LOAD).is(velocity_factor * power / speed);

    sheet.heading(lewis::BENDING);
    let strengths = [0, 1].map(|i| {
        let stress = materials[i].stress(sheet, STRESSES[i]);
        let y = lewis::form_factor(sheet.publish(&lewis::FORM_FACTORS[i]).private(), column, z_v[i]);
        sheet.publish(&lewis::STRENGTHS[i]).is(stress * b * y * m * (1.0 - b / r) / concentration)
    });
    let bending = lewis::bending(sheet, strengths, dynamic_load);

    sheet.heading(lewis::WEAR);
    let q = sheet.publish(&RATIO_FACTOR).is(2.0 * z_v[1] / (z_v[0] + z_v[1]));
    let wear = wear::wear_factor(sheet, materials, phi)?;
    let wear_load = sheet.publish(&WEAR_LOAD).is(0.75 * b * q * wear.factor * d[0] / cos(delta[0]));
    let rating = lewis::rate(sheet, Running { power, speed, velocity_factor, dynamic_load }, bending, wear_load, wear)?;
    Ok(Drive { cones, materials, forces: [radial[1], axial[1]], rating })
}

fn cones(sheet: &Sheet, z: Both) -> Outcome<Cones> {
    let least_cone = sheet.optional(&FACE_WIDTH).map_or(0.0, |face| 3.0 * face.si);
    let has_room = |module: f64| at_least(module * z[0].si.hypot(z[1].si) / 2.0, least_cone);
    let m = module::smallest(sheet, &MODULE, &[], &|module, trial| has_room(module) && trial.passes())?;
    let d = DIAMETERS.are(sheet, &|i| z[i] * m);
    let r = sheet.publish(&CONE_DISTANCE).is(hypot(d[0], d[1]) / 2.0);
    let widest = (10.0 * m.si).min(r.si / 3.0);
    let why = say!(
        "The lesser of 10 modules and a third of the cone, {0}, rounded down.",
        "ค่าที่น้อยกว่าระหว่าง 10 เท่าของโมดูลกับหนึ่งในสามของกรวย คือ {0} แล้วปัดลง",
        Length.of(widest)
    );
    let b = sheet.auto(&FACE_WIDTH).because(floor(widest * 1000.0).evaluate() / 1000.0, why);
    if b.si <= 0.0 || exceeds(b.si, r.si / 2.0) {
        return Err(sheet.error(
            &FACE_WIDTH,
            say!(
                "Type a face of at most half the cone, {0}.",
                "ความหนาต้องไม่เกินครึ่งหนึ่งของกรวย คือ {0} โปรดป้อนค่า",
                Length.of(r.si / 2.0)
            ),
        ));
    }
    if exceeds(b.si, widest) {
        sheet.warn(
            &FACE_WIDTH,
            say!(
                "Over {0}, the small end of the teeth is weak and bears unevenly.",
                "เมื่อหนาเกิน {0} ปลายเล็กของฟันจะอ่อนแอและรับแรงไม่สม่ำเสมอ",
                Length.of(widest)
            ),
        );
    }
    let delta =
        paired!("cone_angle", "δ_", Angle, t("Pitch cone angle", "มุมกรวยพิตช์")).are(sheet, &|i| atan(z[i] / z[1 - i]));
    paired!("tip_angle", "δ_a", Angle, t("Tip cone angle", "มุมกรวยยอดฟัน")).are(sheet, &|i| delta[i] + atan(m / r));
    paired!("root_angle", "δ_f", Angle, t("Root cone angle", "มุมกรวยโคนฟัน"))
        .are(sheet, &|i| delta[i] - atan(1.25 * m / r));
    let tips = TIP_DIAMETERS.are(sheet, &|i| d[i] + 2.0 * m * cos(delta[i]));
    paired!("crown_distance", "X_", Length, t("From the apex to the tip circle", "ระยะจากยอดกรวยถึงวงยอดฟัน"))
        .are(sheet, &|i| r * cos(delta[i]) - m * sin(delta[i]));
    Ok(Cones { z, m, b, r, d, delta, tips })
}
