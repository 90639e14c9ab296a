//! The calculation, in the order of the textbook.

use super::inputs::*;
use crate::parts::drives::gearing::lewis::{self, Rating, Running, form_factor};
use crate::parts::drives::gearing::module;
use crate::parts::drives::gearing::wear::{self, Materials};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::gears::{FORM_FACTORS, FormFactors};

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
    pub rating: Rating,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, np, ng] = sheet.get_all([&POWER, &SPEED, &PINION_TEETH, &GEAR_TEETH])?;
    let (form, internal) = (sheet.pick(&TOOTH_FORM, &FORMS)?, sheet.flag(&INTERNAL));

    sheet.heading(stage::GEOMETRY);
    let phi = sheet.step("φ", "φ", Angle, PRESSURE_ANGLE).because(form.degrees.to_radians(), form.label);
    let factors = check_teeth(sheet, form, phi)?;
    let materials = wear::materials(sheet, [&PINION_MATERIAL, &GEAR_MATERIAL])?;
    let m = module::passing(sheet, &MODULE)?;
    let b = lewis::face_width(sheet, m);
    let pair = Pair { np, ng, m, b, phi, form, internal };
    let dp = sheet.publish(&PINION_DIAMETER).is(np * m);
    let dg = sheet.publish(&GEAR_DIAMETER).is(ng * m);
    let centres = sheet.publish(&stage::CENTRES).is(if internal { dg - dp } else { dg + dp } / 2.0);
    contact_ratio(sheet, &pair, [dp, dg, centres]);
    let steps_up = sheet.flag(&STEP_UP);
    stage::transmit(sheet, power, if steps_up { np / ng } else { ng / np })?;

    sheet.heading(TOOTH_LOAD);
    let driver = if steps_up { dg } else { dp };
    let v = sheet.publish(&PITCH_SPEED).is(PI * driver * n1);
    let ft = sheet.publish(&TANGENTIAL_FORCE).is(power / v);
    sheet.publish(&RADIAL_FORCE).is(ft * tan(phi));
    let kv = lewis::velocity_factor(sheet, v)?;
    let fd = sheet.publish(&DYNAMIC_LOAD).is(kv * ft);

    sheet.heading(lewis::BENDING);
    let [fp, fg] = strengths(sheet, &pair, materials, factors)?;
    let bending = lewis::bending(sheet, [fp, fg], fd);

    sheet.heading(lewis::WEAR);
    let q = sheet.publish(&RATIO_FACTOR).is(2.0 * ng / if internal { ng - np } else { ng + np });
    let wear = wear::wear_factor(sheet, materials, phi)?;
    let fw = sheet.publish(&WEAR_LOAD).is(dp * b * q * wear.factor);
    let running = Running { power, speed: v, velocity_factor: kv, dynamic_load: fd };
    let rating = lewis::rate(sheet, running, bending, fw, wear)?;
    Ok(Drive { pair, materials, centres, rating })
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
    let ratio = sheet.publish(&CONTACT_RATIO).is(path / (PI * m * cos(phi)));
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

fn strengths(sheet: &Sheet, pair: &Pair, materials: Materials, factors: &FormFactors) -> Outcome<[Value; 2]> {
    let concentration = sheet.get(&CONCENTRATION)?;

    let strength = |stress: Value, y: Value| stress * pair.b * y * pair.m / concentration;
    let sigma_p = materials[0].stress(sheet, &PINION_STRESS);
    let yp = form_factor(sheet.publish(&lewis::FORM_FACTORS[0]).private(), factors, pair.np);
    let fp = sheet.publish(&lewis::STRENGTHS[0]).is(strength(sigma_p, yp));
    let sigma_g = materials[1].stress(sheet, &GEAR_STRESS);
    let line = sheet.publish(&lewis::FORM_FACTORS[1]).private();
    let yg = if pair.internal {
        line.listed(
            factors.rack,
            credits::TEXTBOOKS.titled(t("Lewis form factors, rack", "ตัวประกอบรูปแบบของลูอิส เฟืองสะพาน")),
        )
    } else {
        form_factor(line, factors, pair.ng)
    };
    let fg = sheet.publish(&lewis::STRENGTHS[1]).is(strength(sigma_g, yg));
    Ok([fp, fg])
}
