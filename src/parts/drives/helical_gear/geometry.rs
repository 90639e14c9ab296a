//! The pair's geometry, after ISO 21771.

use super::inputs::*;
use super::materials::Material;
use crate::parts::drives::gearing::inputs::CONTACT_RATIO;
use crate::parts::drives::gearing::meshed::usual_backlash;
use crate::parts::drives::gearing::module;
use crate::parts::drives::gearing::paired::{Both, DIAMETERS, TIP_DIAMETERS, paired};
use crate::parts::drives::stage;
use crate::parts::prelude::*;

const SHIFT_RANGE: [f64; 2] = [-0.6, 1.0];

/// What the cutter and the teeth fix, before the gears are put in mesh.
#[derive(Clone, Copy)]
pub struct Cut {
    pub z: Both,
    pub m: Value,
    pub b: Value,
    pub alpha: Value,
    pub beta: Value,
    pub alpha_t: Value,
    pub inv_t: Value,
    pub beta_b: Value,
    pub d: Both,
    pub d_b: Both,
}

#[derive(Clone, Copy)]
pub struct Mesh {
    pub x: Both,
    /// The shifts as cut, with the backlash.
    pub x_e: Both,
    /// The shortening of the tips.
    pub y: Value,
    pub a: Value,
    pub alpha_w: Value,
    pub d_a: Both,
    pub d_f: Both,
}

#[derive(Clone, Copy)]
pub struct Contact {
    /// Along the line of action, from each base circle to its own tip.
    pub g: Both,
    /// Between the base circles.
    pub line: Value,
    pub base_pitch: Value,
    pub eps_alpha: Value,
    pub eps_beta: Value,
    /// The overlap ratio, up to 1.
    pub e: Value,
    pub eps_n: Value,
}

pub fn involute(angle: Value) -> Expr {
    tan(angle) - angle.per(RADIAN)
}

/// Refuses what no module can mend.
pub fn check_inputs(sheet: &Sheet) -> Outcome {
    let pinion = within(sheet, TEETH[0], 8.0, f64::INFINITY)?;
    stage::no_fewer_than(sheet, TEETH[1], pinion)?;
    within(sheet, &HELIX, 0.0, 30_f64.to_radians())?;
    within(sheet, &PRESSURE, 17.5_f64.to_radians(), 25_f64.to_radians())?;
    within(sheet, &DEDENDUM, 1.1, 1.5)?;
    within(sheet, &GRADE, 5.0, 11.0)?;
    for shift in SHIFTS.into_iter().filter(|shift| sheet.has(shift)) {
        within(sheet, shift, SHIFT_RANGE[0], SHIFT_RANGE[1])?;
    }
    for factor in [&DYNAMIC, &FACE_LOAD, &TRANSVERSE].into_iter().filter(|factor| sheet.has(factor)) {
        within(sheet, factor, 1.0, f64::INFINITY)?;
    }
    if sheet.has(&CENTRES) && sheet.has(SHIFTS[1]) {
        let why = t(
            "Type the centres or the gear's shift: each follows from the other.",
            "ป้อนระยะศูนย์กลางหรือการเลื่อนรูปฟันของเฟืองตามอย่างใดอย่างหนึ่ง เพราะค่าหนึ่งกำหนดอีกค่าหนึ่ง",
        );
        return Err(sheet.error(&CENTRES, why));
    }
    if sheet.has(&CENTRES) && !sheet.has(&MODULE) {
        return Err(
            sheet.error(&MODULE, t("With the centres typed, type the module too.", "เมื่อป้อนระยะศูนย์กลาง ต้องป้อนโมดูลด้วย"))
        );
    }
    Ok(())
}

/// The input to blame when the two do not mesh.
fn mesh_input(sheet: &Sheet) -> &'static Input {
    if sheet.has(&CENTRES) { &CENTRES } else { SHIFTS[0] }
}

fn shift_input(sheet: &Sheet, at: usize) -> &'static Input {
    if at == 1 && sheet.has(&CENTRES) { &CENTRES } else { SHIFTS[at] }
}

pub fn cut(sheet: &Sheet) -> Outcome<Cut> {
    let (z, [alpha, beta]) = (sheet.get_all(TEETH)?, sheet.get_all([&PRESSURE, &HELIX])?);
    let m = module::passing(sheet, &MODULE)?;
    let b =
        sheet.auto(&FACE_WIDTH).is(if beta.si == 0.0 { 10.0 * m } else { held(ceil(PI / sin(beta)), 10.0, 15.0) * m });
    let alpha_t = sheet
        .step("α_t", "α_t", Angle, t("Transverse pressure angle", "มุมกดในระนาบหมุน"))
        .is(atan(tan(alpha) / cos(beta)));
    let inv_t = sheet.step("inv_t", "inv_t", Number, t("Its involute", "ค่าอินโวลูตของมุมนี้")).is(involute(alpha_t));
    let beta_b =
        sheet.step("β_b", "β_b", Angle, t("Base helix angle", "มุมเฉียงที่วงกลมฐาน")).is(atan(tan(beta) * cos(alpha_t)));
    let d = DIAMETERS.are(sheet, &|i| z[i] * m / cos(beta));
    let d_b = paired!("d_b", Length, t("Base diameter", "เส้นผ่านศูนย์กลางวงกลมฐาน")).are(sheet, &|i| d[i] * cos(alpha_t));
    if exceeds(b.si, 1.2 * d[0].si) {
        let why = say!(
            "A face over {0} bears unevenly on this pinion.",
            "พิเนียนนี้จะรับแรงไม่สม่ำเสมอเมื่อหนาเกิน {0}",
            Length.of(1.2 * d[0].si)
        );
        sheet.warn(&FACE_WIDTH, why);
    }
    Ok(Cut { z, m, b, alpha, beta, alpha_t, inv_t, beta_b, d, d_b })
}

pub fn mesh(sheet: &Sheet, cut: &Cut) -> Outcome<Mesh> {
    let &Cut { m, alpha, d, d_b, .. } = cut;
    let (x1, h) = (sheet.get(SHIFTS[0])?, sheet.get(&DEDENDUM)?);
    let a0 = sheet
        .step("a_0", "a_0", Length, t("Centres with no shift", "ระยะศูนย์กลางเมื่อไม่เลื่อนรูปฟัน"))
        .is((d[0] + d[1]) / 2.0);
    let [x2, alpha_w, a] =
        if sheet.has(&CENTRES) { from_centres(sheet, cut, x1, a0)? } else { from_shifts(sheet, cut, x1, a0)? };
    let x = [x1, x2];
    let y = sheet.step("y", "y", Number, t("Shortening of the tips", "การลดยอดฟัน")).is((a - a0) / m - x1 - x2);
    let j = sheet.auto(&BACKLASH).is(usual_backlash(a, m));
    if sheet.has(&BACKLASH) && exceeds(j.si, m.si / 4.0) {
        let why = say!(
            "This must be at most a quarter of the module, {0}.",
            "ต้องไม่เกินหนึ่งในสี่ของโมดูล คือ {0}",
            Length.of(m.si / 4.0)
        );
        return Err(sheet.error(&BACKLASH, why));
    }
    let x_e = paired!("x_E", Number, t("Shift as cut", "การเลื่อนรูปฟันเมื่อรวมระยะคลอน"))
        .are(sheet, &|i| x[i] - j / (4.0 * m * sin(alpha)));
    let d_a = TIP_DIAMETERS.are(sheet, &|i| d[i] + 2.0 * m * (1.0 + x[i] + y));
    let d_f = paired!("root_diameter", "d_f", Length, t("Root diameter", "เส้นผ่านศูนย์กลางโคนฟัน"))
        .are(sheet, &|i| d[i] - 2.0 * m * (h - x_e[i]));
    if (0..2).any(|i| !exceeds(d_a[i].si, d_b[i].si)) {
        let why = t(
            "A tip is inside its base circle, so the tooth has no flank. Use more shift.",
            "ยอดฟันอยู่ในวงกลมฐาน ฟันจึงไม่มีหน้าสัมผัส ให้เพิ่มการเลื่อนรูปฟัน",
        );
        return Err(sheet.error(mesh_input(sheet), why));
    }
    Ok(Mesh { x, x_e, y, a, alpha_w, d_a, d_f })
}

const WORKING_ANGLE: Output =
    Output::new("working_pressure_angle", "α_w", Angle, t("Working pressure angle", "มุมกดใช้งาน"));

/// The angle whose involute this is. Newton's method falls to it from above.
fn arc_involute(involute: f64) -> f64 {
    let above = (3.0 * involute).cbrt().min((involute + UP).atan());
    (0..12).fold(above, |angle, _| angle - (angle.tan() - angle - involute) / angle.tan().powi(2))
}

/// The gear's shift, the working pressure angle and the centres.
fn from_shifts(
    sheet: &Sheet,
    &Cut { z, alpha, alpha_t, inv_t, .. }: &Cut,
    x1: Value,
    a0: Value,
) -> Outcome<[Value; 3]> {
    let x2 = sheet.auto(SHIFTS[1]).because(0.0, t("None is needed.", "ไม่จำเป็นต้องเลื่อน"));
    if x1.si + x2.si == 0.0 {
        return Ok([x2, sheet.publish(&WORKING_ANGLE).is(alpha_t), sheet.auto(&CENTRES).is(a0)]);
    }
    let inv_w = sheet
        .step("inv_w", "inv_w", Number, t("Involute of the working angle", "ค่าอินโวลูตของมุมกดใช้งาน"))
        .is(inv_t + 2.0 * (x1 + x2) * tan(alpha) / (z[0] + z[1]));
    if inv_w.si <= 0.0 {
        return Err(sheet.error(
            SHIFTS[0],
            t("With so little shift, these gears cannot mesh.", "เมื่อเลื่อนรูปฟันติดลบมากเช่นนี้ เฟืองคู่นี้ขบกันไม่ได้"),
        ));
    }
    let alpha_w = sheet
        .publish(&WORKING_ANGLE)
        .because(arc_involute(inv_w.si), t("The angle with that involute.", "มุมที่มีค่าอินโวลูตเท่ากับค่านั้น"));
    Ok([x2, alpha_w, sheet.auto(&CENTRES).is(a0 * cos(alpha_t) / cos(alpha_w))])
}

/// As `from_shifts`.
fn from_centres(
    sheet: &Sheet,
    &Cut { z, alpha, alpha_t, inv_t, .. }: &Cut,
    x1: Value,
    a0: Value,
) -> Outcome<[Value; 3]> {
    let a = sheet.restate(&CENTRES)?;
    let [least, most] = SHIFT_RANGE.map(|x2| {
        let involute = inv_t.si + 2.0 * (x1.si + x2) * alpha.si.tan() / (z[0].si + z[1].si);
        Machined.of(a0.si * alpha_t.si.cos() / if involute > 0.0 { arc_involute(involute).cos() } else { 1.0 })
    });
    if exceeds(least.si, a.si) || exceeds(a.si, most.si) || !exceeds(a.si, a0.si * alpha_t.si.cos()) {
        let why = say!(
            "These teeth can reach centres from {0} to {1}.",
            "จำนวนฟันนี้ทำระยะศูนย์กลางได้ตั้งแต่ {0} ถึง {1}",
            least,
            most
        );
        return Err(sheet.error(&CENTRES, why));
    }
    if close(a.si, a0.si) {
        return Ok([sheet.auto(SHIFTS[1]).is(-x1), sheet.publish(&WORKING_ANGLE).is(alpha_t), a]);
    }
    let alpha_w = sheet.publish(&WORKING_ANGLE).is(acos(a0 * cos(alpha_t) / a));
    let x2 = sheet.auto(SHIFTS[1]).is((involute(alpha_w) - inv_t) * (z[0] + z[1]) / (2.0 * tan(alpha)) - x1);
    Ok([x2, alpha_w, a])
}

/// Writes how thick the tips are, and objects to teeth that are pointed or undercut.
pub fn check_teeth(sheet: &Sheet, cut: &Cut, mesh: &Mesh, materials: &Both<Material>) -> Outcome {
    let (&Cut { z, m, alpha, beta, alpha_t, inv_t, d, d_b, .. }, &Mesh { x, x_e, d_a, .. }) = (cut, mesh);
    let alpha_a =
        paired!("α_a", Angle, t("Pressure angle at the tip", "มุมกดที่ยอดฟัน")).are(sheet, &|i| acos(d_b[i] / d_a[i]));
    let beta_a = paired!("β_a", Angle, t("Helix angle at the tip", "มุมเฉียงที่ยอดฟัน"))
        .are(sheet, &|i| atan(tan(beta) * d_a[i] / d[i]));
    let tips = paired!("tip_thickness", "s_a", Length, t("Tip thickness", "ความหนายอดฟัน")).are(sheet, &|i| {
        d_a[i] * ((PI / 2.0 + 2.0 * x_e[i] * tan(alpha)) / z[i] + inv_t - involute(alpha_a[i])) * cos(beta_a[i])
    });
    for i in 0..2 {
        let blamed = shift_input(sheet, i);
        if tips[i].si <= 0.0 {
            return Err(sheet.error(
                blamed,
                t("The teeth come to a point below their tips. Use less shift.", "ฟันแหลมก่อนถึงยอด ให้ลดการเลื่อนรูปฟัน"),
            ));
        }
        let thinnest = Length.of(m.si * if materials[i].listed.group.is_surface_hardened() { 0.4 } else { 0.2 });
        if exceeds(thinnest.si, tips[i].si) {
            sheet.warn(
                blamed,
                say!(
                    "The tips are {0} thick, and may chip under {1}. Use less shift.",
                    "ยอดฟันหนา {0} หากบางกว่า {1} อาจบิ่น ให้ลดการเลื่อนรูปฟัน",
                    tips[i],
                    thinnest
                ),
            );
        }
        let least = 0.99 - z[i].si * alpha_t.si.sin().powi(2) / (2.0 * beta.si.cos());
        if exceeds(least, x[i].si) {
            let enough = (least * 100.0).ceil() / 100.0;
            sheet.warn(
                blamed,
                say!(
                    "The gear of {0} teeth is undercut. A shift of {1} cures it.",
                    "เฟือง {0} ฟันจะคอดที่โคน แก้ได้ด้วยการเลื่อนรูปฟัน {1}",
                    z[i],
                    enough
                ),
            );
        }
    }
    Ok(())
}

pub fn contact(sheet: &Sheet, cut: &Cut, &Mesh { a, alpha_w, d_a, .. }: &Mesh) -> Outcome<Contact> {
    let &Cut { m, b, beta, alpha_t, beta_b, d_b, .. } = cut;
    let g = paired!("g_", Length, t("Line of action to the tip", "ความยาวแนวการขบถึงยอดฟัน"))
        .are(sheet, &|i| sqrt(d_a[i].pow(2.0) - d_b[i].pow(2.0)) / 2.0);
    let line = sheet
        .step("T", "T", Length, t("Line of action between the base circles", "ความยาวแนวการขบระหว่างวงกลมฐาน"))
        .is(a * sin(alpha_w));
    let base_pitch = sheet.step("p", "p", Length, t("Base pitch", "พิตช์ฐาน")).is(PI * m * cos(alpha_t) / cos(beta));
    let eps_alpha = sheet.publish(&Output { symbol: "ε_α", ..CONTACT_RATIO }).is((g[0] + g[1] - line) / base_pitch);
    let eps_beta = sheet
        .output("overlap_ratio", "ε_β", Number, t("Overlap ratio", "อัตราส่วนการเหลื่อม"))
        .is(b * sin(beta) / (PI * m));
    let e =
        sheet.step("e", "e", Number, t("The overlap that counts", "อัตราส่วนการเหลื่อมที่ใช้คำนวณ")).is(min(eps_beta, 1.0));
    let eps_n = sheet
        .step("ε_n", "ε_n", Number, t("Virtual contact ratio", "อัตราส่วนการขบเสมือน"))
        .is(eps_alpha / cos(beta_b).pow(2.0));
    let fault = if g.iter().any(|g| at_least(g.si, line.si)) {
        Some(t(
            "A tip digs into its mate's root. Give the pinion more teeth or more shift.",
            "ยอดฟันขุดโคนฟันของคู่ขบ ให้เพิ่มจำนวนฟันหรือการเลื่อนรูปฟันของพิเนียน",
        ))
    } else if exceeds(1.0, eps_alpha.si) {
        Some(t(
            "The contact ratio is under 1, so the teeth knock. Use less shift.",
            "อัตราส่วนการขบต่ำกว่า 1 ฟันจะกระแทกกัน ให้ลดการเลื่อนรูปฟัน",
        ))
    } else {
        at_least(eps_n.si, 2.0).then_some(t(
            "The method ends at a virtual contact ratio of 2. Use more shift or a larger pressure angle.",
            "วิธีนี้ใช้ได้เมื่ออัตราส่วนการขบเสมือนต่ำกว่า 2 ให้เพิ่มการเลื่อนรูปฟันหรือมุมกด",
        ))
    };
    if let Some(why) = fault {
        return Err(sheet.error(mesh_input(sheet), why));
    }
    if exceeds(1.1, eps_alpha.si) {
        sheet.warn(
            mesh_input(sheet),
            t(
                "A contact ratio under 1.1 leaves nothing for errors in making.",
                "อัตราส่วนการขบต่ำกว่า 1.1 ไม่เหลือเผื่อความคลาดเคลื่อนในการผลิต",
            ),
        );
    }
    Ok(Contact { g, line, base_pitch, eps_alpha, eps_beta, e, eps_n })
}
