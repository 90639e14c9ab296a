//! The sizes of the worm and the wheel.

use super::inputs::*;
use crate::parts::drives::gearing::module;
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::worms::{TOOTH_FORMS, ToothForm};

/// In modules.
const USUAL_WORMS: [f64; 5] = [8.0, 10.0, 12.5, 16.0, 20.0];

#[derive(Clone, Copy)]
pub struct Set {
    pub starts: Value,
    pub teeth: Value,
    pub m: Value,
    pub phi: Value,
    pub form: &'static ToothForm,
    pub d: Value,
    pub wheel: Value,
    pub centres: Value,
    pub lambda: Value,
    pub face: Value,
    /// As much of the face as carries load.
    pub working_face: Value,
    pub worm_length: Value,
}

fn check_inputs(sheet: &Sheet) -> Outcome<[Value; 3]> {
    let starts = within(sheet, &STARTS, 1.0, 8.0)?;
    let teeth = within(sheet, &TEETH, (4.0 * starts.si).max(10.0), 100.0 * starts.si)?;
    let phi = within(sheet, &PRESSURE, 14.5_f64.to_radians(), 30_f64.to_radians())?;
    if sheet.has(&FRICTION) {
        within(sheet, &FRICTION, 0.0, 0.3)?;
    }
    if sheet.has(&WORM_DIAMETER) && !sheet.has(&MODULE) {
        return Err(sheet.error(
            &MODULE,
            t("With the worm's diameter typed, type the module too.", "เมื่อป้อนขนาดตัวหนอน ต้องป้อนโมดูลด้วย"),
        ));
    }
    Ok([starts, teeth, phi])
}

/// The nearest row, and the lower on a tie.
fn tooth_form(phi: Value) -> &'static ToothForm {
    let miss = |form: &ToothForm| (form.pressure_angle - phi.si).abs();
    TOOTH_FORMS.iter().fold(&TOOTH_FORMS[0], |best, form| if exceeds(miss(best), miss(form)) { form } else { best })
}

/// A worm thinner than this bends too much.
fn thinnest(centres: f64) -> f64 {
    (centres / INCH.si).powf(0.875) / 3.0 * INCH.si
}

pub fn write(sheet: &Sheet) -> Outcome<Set> {
    let [starts, teeth, phi] = check_inputs(sheet)?;
    let form = tooth_form(phi);
    sheet.heading(stage::GEOMETRY);
    let m = module::passing(sheet, &MODULE)?;
    let suits = |d: &f64| {
        at_least(*d, thinnest(d.midpoint(teeth.si * m.si)))
            && at_least(form.most_lead_angle, (starts.si * m.si / d).atan())
    };
    let usual = USUAL_WORMS.map(|modules| modules * m.si);
    let d = sheet.auto(&WORM_DIAMETER).among(&|| usual.into()).because(
        usual.into_iter().find(suits).unwrap_or(20.0 * m.si),
        t(
            "The thinnest usual worm that is stiff enough, and not too steep.",
            "ตัวหนอนขนาดมาตรฐานเล็กที่สุดที่แข็งเกร็งพอ และเกลียวไม่ชันเกินไป",
        ),
    );
    if exceeds(5.0 * m.si, d.si) || exceeds(starts.si * m.si, d.si) {
        let least = Length.of(starts.si.max(5.0) * m.si);
        return Err(sheet.error(&WORM_DIAMETER, say!("This must be at least {0}.", "ต้องไม่น้อยกว่า {0}", least)));
    }
    let size = |key, symbol, label, formula: Expr| sheet.output(key, symbol, Length, label).is(formula);
    let wheel = size("gear_diameter", "D", t("Wheel pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของเฟืองหนอน"), teeth * m);
    let centres = sheet.publish(&stage::CENTRES).is((d + wheel) / 2.0);
    size("lead", "l", t("Lead", "หลีด"), PI * m * starts);
    let lambda = sheet.publish(&LEAD_ANGLE).is(atan(starts * m / d));
    let face = sheet.auto(&FACE_WIDTH).is(2.0 * d / 3.0);
    let working_face =
        sheet.step("b_e", "b_e", Length, t("Face that carries load", "ความหนาส่วนที่รับแรง")).is(min(face, 2.0 * d / 3.0));
    size("worm_tip_diameter", "d_a", t("Worm tip diameter", "เส้นผ่านศูนย์กลางยอดเกลียวของตัวหนอน"), d + 2.0 * m);
    sheet.publish(&WORM_ROOT).is(d - 2.4 * m);
    let worm_length = size("worm_length", "L", t("Length of the thread", "ความยาวเกลียว"), 2.0 * sqrt(2.0 * wheel * m));
    size("gear_throat_diameter", "D_t", t("Wheel throat diameter", "เส้นผ่านศูนย์กลางที่ร่องคอของเฟืองหนอน"), wheel + 2.0 * m);
    size("gear_root_diameter", "D_f", t("Wheel root diameter", "เส้นผ่านศูนย์กลางโคนฟันของเฟืองหนอน"), wheel - 2.4 * m);
    size("gear_outside_diameter", "D_o", t("Wheel blank diameter", "เส้นผ่านศูนย์กลางนอกของเฟืองหนอน"), wheel + 3.0 * m);
    size("gear_throat_radius", "r_t", t("Radius of the throat's hollow", "รัศมีเว้าของร่องคอ"), d / 2.0 - m);
    let set = Set { starts, teeth, m, phi, form, d, wheel, centres, lambda, face, working_face, worm_length };
    warn_of_proportions(sheet, &set);
    Ok(set)
}

fn warn_of_proportions(sheet: &Sheet, &Set { teeth, form, d, centres, lambda, face, working_face, .. }: &Set) {
    let least = Length.of(thinnest(centres.si));
    if exceeds(least.si, d.si) {
        sheet.warn(
            &WORM_DIAMETER,
            say!("A worm under {0} will bend on these centres.", "ตัวหนอนที่เล็กกว่า {0} จะโก่งเมื่อใช้ระยะศูนย์กลางนี้", least),
        );
    }
    if exceeds(lambda.si, form.most_lead_angle) {
        let why = say!(
            "This suits lead angles up to {0}, but the worm's is {1}.",
            "มุมกดนี้ใช้กับมุมหลีดไม่เกิน {0} แต่มุมหลีดคือ {1}",
            Angle.of(form.most_lead_angle),
            lambda
        );
        sheet.warn(&PRESSURE, why);
    }
    if teeth.si < form.fewest_teeth {
        sheet.warn(
            &TEETH,
            say!(
                "At this pressure angle the wheel wants {0} teeth or more.",
                "ที่มุมกดนี้ เฟืองหนอนควรมีอย่างน้อย {0} ฟัน",
                form.fewest_teeth
            ),
        );
    }
    if exceeds(face.si, working_face.si) {
        sheet.warn(&FACE_WIDTH, say!("Only {0} of it carries load.", "รับแรงได้เพียง {0}", working_face));
    }
}
