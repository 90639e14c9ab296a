//! Rating teeth as the textbooks do: by Lewis in bending, and by Buckingham in wear.

use super::inputs::*;
use super::wear::{ByHardness, Wear};
use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::gears::{self, FormFactors};

pub const BENDING: Text = t("Bending (Lewis)", "การดัด (ลูอิส)");
pub const WEAR: Text = t("Wear (Buckingham)", "การสึกกร่อน (บักกิงแฮม)");

pub const FORM_FACTORS: [Output; 2] = [
    Output::new("Y_p", "Y_p", Number, t("Form factor of the pinion", "ตัวประกอบรูปแบบของลูอิสสำหรับพิเนียน")),
    Output::new("Y_g", "Y_g", Number, t("Form factor of the gear", "ตัวประกอบรูปแบบของลูอิสสำหรับเฟืองตาม")),
];
pub const STRENGTHS: [Output; 2] = [
    Output::new("pinion_strength", "F_p", Force, t("Strength of the pinion", "ความต้านแรงดัดของฟันพิเนียน")),
    Output::new("gear_strength", "F_g", Force, t("Strength of the gear", "ความต้านแรงดัดของฟันเฟืองตาม")),
];

/// In m/s, for precision gears.
const FASTEST: f64 = 50.0;
/// The narrowest and the widest usual face, in modules.
const USUAL_FACES: [f64; 2] = [8.0, 12.5];
/// A 20° gear with fewer is undercut.
pub const FEWEST_WHOLE_TEETH: f64 = 17.0;

/// One mesh at work.
#[derive(Clone, Copy)]
pub struct Running {
    pub power: Value,
    pub speed: Value,
    pub velocity_factor: Value,
    pub dynamic_load: Value,
}

#[derive(Clone, Copy)]
pub struct Bending {
    pub strength: Value,
    pub safety: Value,
}

pub struct Rating {
    pub running: Running,
    pub max_power: Value,
    pub required_safety: Value,
    /// Of the weaker teeth.
    pub strength: Value,
    pub wear_load: Value,
    pub by_hardness: Option<ByHardness>,
}

/// Writes the pressure angle of 20° full-depth teeth, and gives their column of the table, loaded at the tip.
pub fn standard_teeth(sheet: &Sheet) -> (Value, &'static FormFactors) {
    let phi = sheet.step("φ", "φ", Angle, PRESSURE_ANGLE).because(20_f64.to_radians(), t("Full-depth teeth.", "ฟันเต็ม"));
    (phi, gears::standard_form_factors())
}

pub fn face_width(sheet: &Sheet, m: Value) -> Value {
    let b = sheet.auto(&FACE_WIDTH).is(10.0 * m);
    let [least, most] = USUAL_FACES.map(|modules| Length.of(modules * m.si));
    if exceeds(least.si, b.si) || exceeds(b.si, most.si) {
        sheet
            .warn(&FACE_WIDTH, say!("This is outside the usual {0} to {1}.", "อยู่นอกช่วงที่แนะนำ {0} ถึง {1}", least, most));
    }
    b
}

pub fn velocity_factor(sheet: &Sheet, v: Value) -> Outcome<Value> {
    let line = sheet.output("velocity_factor", "K_v", Number, t("Velocity factor", "ตัวประกอบความเร็ว"));
    let Some((barth, highest)) = sheet.pick(&FINISH, &FINISHES)?.value else {
        if exceeds(v.si, FASTEST) {
            sheet.warn(
                &SPEED,
                say!(
                    "The teeth run at {0}; spur gears stop at {1}.",
                    "ความเร็วที่วงกลมพิตช์คือ {0} แต่เฟืองตรงใช้ได้ไม่เกิน {1}",
                    v,
                    Velocity.of(FASTEST)
                ),
            );
        }
        return Ok(line.is((5.6 + sqrt(v.per(METRE_PER_SECOND))) / 5.6));
    };
    if exceeds(v.si, highest) {
        sheet.warn(
            &FINISH,
            say!(
                "This finish suits speeds up to {0}, but the teeth run at {1}.",
                "คุณภาพการผลิตนี้เหมาะกับความเร็วไม่เกิน {0} แต่ความเร็วที่วงกลมพิตช์คือ {1}",
                Velocity.of(highest),
                v
            ),
        );
    }
    Ok(line.is((Velocity.constant(barth) + v) / Velocity.constant(barth)))
}

pub fn form_factor(line: Line, factors: &FormFactors, teeth: Value) -> Value {
    let reading = factors.by_teeth.at(teeth.si);
    if reading.edge != Some(Edge::Above) {
        return line.read(credits::TEXTBOOKS.titled(t("Lewis form factors", "ตัวประกอบรูปแบบของลูอิส")), teeth, &reading);
    }
    let (rack, (most_teeth, last)) = (Number.constant(factors.rack), reading.rows[0]);
    line.is(rack - (rack - Number.constant(last)) * (most_teeth / teeth))
}

pub fn bending(sheet: &Sheet, [pinion, gear]: [Value; 2], dynamic_load: Value) -> Bending {
    let strength = sheet
        .step("F_b", "F_b", Force, t("Strength of the weaker teeth", "แรงที่ฟันซึ่งอ่อนแอกว่ารับได้"))
        .is(min(pinion, gear));
    Bending { strength, safety: sheet.publish(&BENDING_SAFETY).is(strength / dynamic_load) }
}

/// Writes the safety in wear and the greatest power, and checks both safeties.
pub fn rate(sheet: &Sheet, running: Running, bending: Bending, wear_load: Value, wear: Wear) -> Outcome<Rating> {
    let required = sheet.get(&SAFETY_NEEDED)?;
    let wearing = sheet.publish(&WEAR_SAFETY).is(wear_load / running.dynamic_load);
    let carried = |load: Value| load * running.speed / (running.velocity_factor * required);
    let by_bending = sheet
        .output("bending_power", "P_b", Power, t("Greatest power in bending", "กำลังสูงสุดที่ส่งได้ตามการดัด"))
        .is(carried(bending.strength));
    let by_wear = sheet
        .output("wear_power", "P_w", Power, t("Greatest power in wear", "กำลังสูงสุดที่ส่งได้ตามการสึกกร่อน"))
        .is(carried(wear_load));
    let max_power = sheet.publish(&MAX_POWER).is(min(by_bending, by_wear));
    check_safeties(sheet, bending.safety, wearing, required);
    Ok(Rating {
        running,
        max_power,
        required_safety: required,
        strength: bending.strength,
        wear_load,
        by_hardness: wear.by_hardness,
    })
}

pub fn check_safeties(sheet: &Sheet, bending: Value, wearing: Value, required: Value) {
    sheet.check("bending", BENDING_SAFETY.label, bending).at_least(
        required,
        t("Use a larger module, a wider face or a stronger material.", "เพิ่มโมดูล เพิ่มความหนา หรือใช้วัสดุแข็งแรงขึ้น"),
    );
    sheet.check("wear", WEAR_SAFETY.label, wearing).at_least(
        required,
        t("Harden both gears, or use a larger module or a wider face.", "ใช้วัสดุแข็งขึ้นทั้งสองตัว หรือเพิ่มโมดูลหรือความหนา"),
    );
}

/// Stock steels for all of `materials`, each harder than the last.
pub fn harder_steels(materials: &[&'static Input]) -> Vec<Vec<Edit>> {
    ["sae_1045_wqt", "sae_1050_oqt", "sae_4340_oqt"]
        .map(|steel| materials.iter().map(|input| input.to(steel)).collect())
        .into()
}
