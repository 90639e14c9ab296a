//! The calculation, in the order of the textbook.

use super::choice;
use super::inputs::*;
use super::wear::{self, ByHardness, Materials};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::gears::{FORM_FACTORS, FormFactors, GearMaterial};

const BENDING_SAFETY: Text = t("Safety in bending", "ค่าความปลอดภัยต่อการดัด");
const WEAR_SAFETY: Text = t("Safety in wear", "ค่าความปลอดภัยต่อการสึกกร่อน");

/// In m/s, for precision gears.
const FASTEST: f64 = 50.0;

/// The teeth of the pinion and the gear, their module, face width and pressure angle.
pub struct Pair {
    pub np: Value,
    pub ng: Value,
    pub m: Value,
    pub b: Value,
    pub phi: Value,
    pub form: &'static Entry<Form>,
    pub internal: bool,
}

pub struct Drive {
    pub pair: Pair,
    pub materials: Materials,
    pub centres: Value,
    pub power: Value,
    pub max_power: Value,
    pub required_safety: Value,
    pub dynamic_load: Value,
    /// In bending: the pinion's, then the gear's.
    pub strengths: [Value; 2],
    pub wear_load: Value,
    pub by_hardness: Option<ByHardness>,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, np, ng, required] = sheet.get_all([&POWER, &SPEED, &PINION_TEETH, &GEAR_TEETH, &SAFETY_NEEDED])?;
    let (form, internal) = (sheet.pick(&TOOTH_FORM, &FORMS)?, sheet.flag(&INTERNAL));

    sheet.heading(stage::GEOMETRY);
    let phi = sheet.step("φ", "φ", Angle, t("Pressure angle", "มุมกด")).because(form.degrees.to_radians(), form.label);
    let factors = check_teeth(sheet, form, phi)?;
    let materials = wear::materials(sheet)?;
    let m = choice::module(sheet)?;
    let b = choice::face_width(sheet, m);
    let pair = Pair { np, ng, m, b, phi, form, internal };
    let dp = sheet.publish(&PINION_DIAMETER).is(np * m);
    let dg = sheet.publish(&GEAR_DIAMETER).is(ng * m);
    let centres = sheet.publish(&stage::CENTRES).is(if internal { dg - dp } else { dg + dp } / 2.0);
    contact_ratio(sheet, &pair, [dp, dg, centres]);
    let steps_up = sheet.flag(&STEP_UP);
    stage::transmit(sheet, power, if steps_up { np / ng } else { ng / np })?;

    sheet.heading(t("Load on the teeth", "แรงกระทำต่อฟัน"));
    let driver = if steps_up { dg } else { dp };
    let v = sheet.output("pitch_speed", "V", Velocity, t("Pitch-line speed", "ความเร็วที่วงกลมพิตช์")).is(PI * driver * n1);
    let ft = sheet.publish(&TANGENTIAL_FORCE).is(power / v);
    sheet.publish(&RADIAL_FORCE).is(ft * tan(phi));
    let kv = velocity_factor(sheet, v)?;
    let fd = sheet.publish(&DYNAMIC_LOAD).is(kv * ft);

    sheet.heading(t("Bending (Lewis)", "การดัด (ลูอิส)"));
    let [fp, fg] = strengths(sheet, &pair, materials, factors)?;
    let weaker =
        sheet.step("F_b", "F_b", Force, t("Strength of the weaker teeth", "แรงที่ฟันซึ่งอ่อนแอกว่ารับได้")).is(min(fp, fg));
    let bending = sheet.output("bending_safety", "S_b", Number, BENDING_SAFETY).is(weaker / fd);

    sheet.heading(t("Wear (Buckingham)", "การสึกกร่อน (บักกิงแฮม)"));
    let q = sheet
        .output("ratio_factor", "Q", Number, t("Ratio factor", "ตัวประกอบอัตราทด"))
        .is(2.0 * ng / if internal { ng - np } else { ng + np });
    let wear = wear::wear_factor(sheet, materials, phi)?;
    let fw = sheet.publish(&WEAR_LOAD).is(dp * b * q * wear.factor);
    let wearing = sheet.output("wear_safety", "S_w", Number, WEAR_SAFETY).is(fw / fd);
    let by_bending = sheet
        .output("bending_power", "P_b", Power, t("Greatest power in bending", "กำลังสูงสุดที่ส่งได้ตามการดัด"))
        .is(weaker * v / (kv * required));
    let by_wear = sheet
        .output("wear_power", "P_w", Power, t("Greatest power in wear", "กำลังสูงสุดที่ส่งได้ตามการสึกกร่อน"))
        .is(fw * v / (kv * required));
    let max_power = sheet.publish(&MAX_POWER).is(min(by_bending, by_wear));

    check_safeties(sheet, bending, wearing, required);
    Ok(Drive {
        pair,
        materials,
        centres,
        power,
        max_power,
        required_safety: required,
        dynamic_load: fd,
        strengths: [fp, fg],
        wear_load: fw,
        by_hardness: wear.by_hardness,
    })
}

/// Refuses teeth that cannot mesh, and finds their column of the Lewis table.
fn check_teeth(sheet: &Sheet, form: &Entry<Form>, phi: Value) -> Outcome<&'static FormFactors> {
    let (np, ng) = (sheet.get(&PINION_TEETH)?.si, sheet.get(&GEAR_TEETH)?.si);
    let is_column =
        |column: &&FormFactors| column.tooth_form == form.key && Some(column.load_point) == sheet.choice(&LOAD_POINT);
    let factors = FORM_FACTORS.iter().find(is_column).ok_or_else(|| {
        sheet.error(
            &LOAD_POINT,
            t(
                "The middle is tabulated for 14.5° and 20° full-depth teeth only.",
                "ตารางมีค่ากลางฟันเฉพาะฟันเต็ม 14.5° และ 20°",
            ),
        )
    })?;
    let fewest = factors.by_teeth.xs[0];
    if np < fewest {
        return Err(
            sheet.error(&PINION_TEETH, say!("The Lewis table starts at {0} teeth.", "ตารางของลูอิสเริ่มที่ {0} ฟัน", fewest))
        );
    }
    if ng < np {
        return Err(sheet.error(
            &GEAR_TEETH,
            t(
                "The pinion is the smaller one. To speed up, swap the two and tick “Steps up”.",
                "พิเนียนคือเฟืองตัวเล็ก หากต้องการเพิ่มรอบ ให้สลับจำนวนฟันแล้วเลือก “ทดเพิ่มรอบ”",
            ),
        ));
    }
    // The second keeps the ring's tips outside its base circle.
    let ring = (np + 10.0).max((2.0 * form.addendum / (1.0 - phi.si.cos())).ceil());
    if sheet.flag(&INTERNAL) && ng < ring {
        return Err(sheet.error(
            &GEAR_TEETH,
            say!(
                "This ring needs at least {0} teeth, or its tips foul the pinion.",
                "เฟืองวงแหวนต้องมีอย่างน้อย {0} ฟัน มิฉะนั้นปลายฟันจะขัดกับพิเนียน",
                ring
            ),
        ));
    }
    if np < form.least_teeth {
        sheet.warn(
            &PINION_TEETH,
            say!("Under {0} teeth, this form is undercut.", "ฟันรูปแบบนี้จะคอดที่โคนเมื่อน้อยกว่า {0} ฟัน", form.least_teeth),
        );
    }
    Ok(factors)
}

fn contact_ratio(sheet: &Sheet, &Pair { m, phi, form, internal, .. }: &Pair, [dp, dg, centres]: [Value; 3]) {
    let addendum = if close(form.addendum, 1.0) { m.into() } else { form.addendum * m };
    let a = sheet.step("a", "a", Length, t("Addendum", "ความสูงยอดฟัน")).is(addendum);
    let reach = |tip: Expr, d: Value| sqrt(tip.pow(2.0) - (d / 2.0 * cos(phi)).pow(2.0));
    let lp = sheet
        .step("l_p", "l_p", Length, t("Line of action to the pinion's tip", "ความยาวแนวการขบถึงยอดฟันพิเนียน"))
        .is(reach(dp / 2.0 + a, dp));
    let gear_tip = if internal { dg / 2.0 - a } else { dg / 2.0 + a };
    let lg = sheet
        .step("l_g", "l_g", Length, t("Line of action to the gear's tip", "ความยาวแนวการขบถึงยอดฟันเฟืองตาม"))
        .is(reach(gear_tip, dg));
    // A flank has no involute inside its base circle, so contact ends where the line of action touches that.
    let between_bases = || centres * sin(phi);
    let digs_in = internal && exceeds(between_bases().evaluate(), lg.si);
    let overruns = |reach: Value| exceeds(reach.si, between_bases().evaluate());
    let path = match (internal, overruns(lp), overruns(lg)) {
        (true, ..) if digs_in => lp.into(),
        (true, ..) => lp - lg + between_bases(),
        (false, false, false) => lp + lg - between_bases(),
        (false, false, true) => lp.into(),
        (false, true, _) => between_bases(),
    };
    let ratio =
        sheet.output("contact_ratio", "ε", Number, t("Contact ratio", "อัตราส่วนการขบ")).is(path / (PI * m * cos(phi)));
    if digs_in {
        sheet.warn(
            &GEAR_TEETH,
            t(
                "The ring's tips dig into the pinion. Give the pinion more teeth, or use stub or 25° teeth.",
                "ยอดฟันของเฟืองวงแหวนจะขุดโคนฟันพิเนียน ให้เพิ่มจำนวนฟันพิเนียน หรือใช้ฟันสั้นหรือฟัน 25°",
            ),
        );
    }
    if exceeds(1.0, ratio.si) {
        sheet.warn(
            &PINION_TEETH,
            t("The contact ratio is under 1, so the teeth knock.", "อัตราส่วนการขบต่ำกว่า 1 ฟันจะกระแทกกัน"),
        );
    }
}

fn velocity_factor(sheet: &Sheet, v: Value) -> Outcome<Value> {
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

fn strengths(sheet: &Sheet, pair: &Pair, materials: Materials, factors: &FormFactors) -> Outcome<[Value; 2]> {
    let concentration = sheet.get(&CONCENTRATION)?;
    let stress = |input: &Input, material: &Entry<GearMaterial>| {
        sheet.auto(input).listed(material.static_stress, wear::table(material))
    };
    let strength = |stress: Value, y: Value| stress * pair.b * y * pair.m / concentration;
    let sigma_p = stress(&PINION_STRESS, materials[0]);
    let yp = form_factor(
        sheet.step("Y_p", "Y_p", Number, t("Form factor of the pinion", "ตัวประกอบรูปแบบของลูอิสสำหรับพิเนียน")),
        factors,
        pair.np,
    );
    let fp = sheet
        .output("pinion_strength", "F_p", Force, t("Strength of the pinion", "ความต้านแรงดัดของฟันพิเนียน"))
        .is(strength(sigma_p, yp));
    let sigma_g = stress(&GEAR_STRESS, materials[1]);
    let line = sheet.step("Y_g", "Y_g", Number, t("Form factor of the gear", "ตัวประกอบรูปแบบของลูอิสสำหรับเฟืองตาม"));
    let yg = if pair.internal {
        line.listed(
            factors.rack,
            credits::TEXTBOOKS.titled(t("Lewis form factors, rack", "ตัวประกอบรูปแบบของลูอิส เฟืองสะพาน")),
        )
    } else {
        form_factor(line, factors, pair.ng)
    };
    let fg = sheet
        .output("gear_strength", "F_g", Force, t("Strength of the gear", "ความต้านแรงดัดของฟันเฟืองตาม"))
        .is(strength(sigma_g, yg));
    Ok([fp, fg])
}

fn form_factor(line: Line, factors: &FormFactors, teeth: Value) -> Value {
    let reading = factors.by_teeth.at(teeth.si);
    if reading.edge != Some(Edge::Above) {
        return line.read(credits::TEXTBOOKS.titled(t("Lewis form factors", "ตัวประกอบรูปแบบของลูอิส")), teeth, &reading);
    }
    let (rack, (most_teeth, last)) = (Number.constant(factors.rack), reading.rows[0]);
    line.is(rack - (rack - Number.constant(last)) * (most_teeth / teeth))
}

fn check_safeties(sheet: &Sheet, bending: Value, wearing: Value, required: Value) {
    sheet.check("bending", BENDING_SAFETY, bending).at_least(
        required,
        t("Use a larger module, a wider face or a stronger material.", "เพิ่มโมดูล เพิ่มความหนา หรือใช้วัสดุแข็งแรงขึ้น"),
    );
    sheet.check("wear", WEAR_SAFETY, wearing).at_least(
        required,
        t("Harden both gears, or use a larger module or a wider face.", "ใช้วัสดุแข็งขึ้นทั้งสองตัว หรือเพิ่มโมดูลหรือความหนา"),
    );
}
