//! Spur gears: Lewis bending and Buckingham wear.

use std::f64::consts::TAU;

use super::gear_wear::{self, GEAR_MATERIAL, PINION_MATERIAL, WEAR_FACTOR};
use super::loop_drawing::toothed;
use super::stage::{self, EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::gears::{FORM_FACTORS, FormFactors, MATERIALS, MODULES};

pub const KIND: Kind = Kind {
    key: "spur_gear",
    name: t("Spur gears", "เฟืองตรง"),
    summary: t("Module and face width, against bending and wear", "โมดูลและความหนาของเฟือง ให้ทนการดัดและการสึกกร่อน"),
    group: Group::Drives,
    main: &[&POWER, &SPEED, &PINION_TEETH, &GEAR_TEETH, &MODULE, &PINION_MATERIAL, &GEAR_MATERIAL],
    more: &[
        &FACE_WIDTH,
        &TOOTH_FORM,
        &FINISH,
        &INTERNAL,
        &LOAD_POINT,
        &CONCENTRATION,
        &PINION_STRESS,
        &GEAR_STRESS,
        &WEAR_FACTOR,
        &SAFETY_NEEDED,
        &EFFICIENCY,
    ],
    sample: r#"{"power": "1.5 kW", "speed": "720 rpm", "pinion_teeth": 20, "gear_teeth": 60}"#,
    solve,
};

const PINION_TEETH: Input = Input::number("pinion_teeth", "N_p", Count, t("Pinion teeth", "จำนวนฟันพิเนียน"))
    .help(t("The smaller gear, which drives.", "เฟืองตัวเล็กซึ่งเป็นตัวขับ"));
const GEAR_TEETH: Input = Input::number("gear_teeth", "N_g", Count, t("Gear teeth", "จำนวนฟันเฟืองตาม"))
    .help(t("At least as many as the pinion.", "ไม่น้อยกว่าจำนวนฟันพิเนียน"));
const MODULE: Input = Input::number("module", "m", Length, t("Module", "โมดูล"))
    .auto()
    .help(t("Pitch diameter over teeth.", "เส้นผ่านศูนย์กลางพิตช์หารด้วยจำนวนฟัน"));
const FACE_WIDTH: Input = Input::number("face_width", "b", Length, t("Face width", "ความหนาของเฟือง"))
    .auto()
    .help(t("Usually 8 to 12.5 modules.", "ปกติ 8 ถึง 12.5 เท่าของโมดูล"));
const TOOTH_FORM: Input =
    Input::choice("tooth_form", t("Tooth form", "รูปแบบฟัน"), || choices(&FORMS))
        .default("20_full")
        .help(t("Pressure angle and depth.", "มุมกดและความลึกของฟัน"));
const LOAD_POINT: Input =
    Input::choice("load_point", t("Load point", "จุดรับแรง"), || choices(&LOAD_POINTS))
        .default("tip")
        .help(t("Take the middle only for accurate gears.", "ใช้กลางฟันเฉพาะเฟืองที่เที่ยงตรง"));
const INTERNAL: Input = Input::flag("internal", t("Internal gear", "เฟืองใน"))
    .default("false")
    .help(t("The pinion runs inside a ring.", "พิเนียนขบอยู่ภายในเฟืองวงแหวน"));
const FINISH: Input =
    Input::choice("finish", t("Finish", "คุณภาพการผลิต"), || choices(&FINISHES))
        .default("commercial")
        .help(t("Better teeth suffer less at speed.", "ฟันที่ละเอียดกว่ามีแรงพลวัตน้อยกว่า"));
const PINION_STRESS: Input =
    Input::number("pinion_stress", "σ_p", Stress, t("Pinion stress", "ความเค้นพิเนียน")).auto().help(STATIC_STRESS);
const GEAR_STRESS: Input =
    Input::number("gear_stress", "σ_g", Stress, t("Gear stress", "ความเค้นเฟืองตาม")).auto().help(STATIC_STRESS);
const STATIC_STRESS: Text = t("Allowable static stress in bending.", "ความเค้นดัดสถิตที่ยอมให้");
const CONCENTRATION: Input =
    Input::number("stress_concentration", "K_f", Number, t("Stress concentration", "ความเค้นหนาแน่น"))
        .default("1.5")
        .help(t("At the root of the tooth.", "ที่โคนฟัน"))
        .presets(concentrations);
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("1");

const BENDING: Text = t("Bending strength", "ความแข็งแรงต่อการดัด");
const WEAR_LOAD: Text = t("Wear load", "แรงสึกกร่อน");
const DYNAMIC_LOAD: Text = t("Dynamic load", "แรงพลวัต");

fn concentrations() -> Vec<Preset> {
    CONCENTRATION.usual(&[
        (1.2, t("load at the tip, generous fillet", "แรงที่ปลายฟัน โคนฟันโค้งมาก")),
        (1.5, t("load at the tip, usual", "แรงที่ปลายฟัน ทั่วไป")),
        (1.7, t("load at the tip, sharp fillet", "แรงที่ปลายฟัน โคนฟันคม")),
        (1.4, t("load at the middle, generous fillet", "แรงที่กลางฟัน โคนฟันโค้งมาก")),
        (2.0, t("load at the middle, sharp fillet", "แรงที่กลางฟัน โคนฟันคม")),
    ])
}

struct Form {
    degrees: f64,
    /// In modules.
    addendum: f64,
    /// Fewer teeth than this are undercut.
    least_teeth: f64,
}

static FORMS: [Entry<Form>; 4] = [
    entry("14.5_full", t("14.5° full depth", "14.5° ฟันเต็ม"), Form { degrees: 14.5, addendum: 1.0, least_teeth: 32.0 }),
    entry("20_full", t("20° full depth", "20° ฟันเต็ม"), Form { degrees: 20.0, addendum: 1.0, least_teeth: 17.0 }),
    entry("20_stub", t("20° stub", "20° ฟันสั้น"), Form { degrees: 20.0, addendum: 0.8, least_teeth: 14.0 }),
    entry("25_full", t("25° full depth", "25° ฟันเต็ม"), Form { degrees: 25.0, addendum: 1.0, least_teeth: 12.0 }),
];

static LOAD_POINTS: [Entry<()>; 2] = [entry("tip", t("Tip", "ปลายฟัน"), ()), entry("middle", t("Middle", "กลางฟัน"), ())];

/// Barth's speed and the highest that it holds for, in m/s. Precision gears have a law of their own.
static FINISHES: [Entry<Option<(f64, f64)>>; 3] = [
    entry("commercial", t("Commercial", "ทั่วไป"), Some((3.0, 10.0))),
    entry("cut", t("Carefully cut", "กัดประณีต"), Some((6.0, 20.0))),
    entry("precision", t("Precision", "เที่ยงตรงสูง"), None),
];

struct Pair {
    np: Value,
    ng: Value,
    m: Value,
    phi: Value,
    addendum: f64,
    internal: bool,
}

fn solve(sheet: &Sheet) -> Outcome {
    let (power, np, ng) = (sheet.get(&POWER), sheet.get(&PINION_TEETH), sheet.get(&GEAR_TEETH));
    let (form, internal) = (sheet.pick(&TOOTH_FORM, &FORMS)?, sheet.flag(&INTERNAL));
    sheet.heading(stage::GEOMETRY);
    let phi = sheet.step("φ", Angle, t("Pressure angle", "มุมกด")).because(form.degrees.to_radians(), form.label);
    let factors = check_teeth(sheet, form, phi)?;
    let materials = gear_wear::materials(sheet)?;
    let m = sheet
        .auto(&MODULE)
        .because(module(sheet)?, t("The smallest standard module that passes.", "โมดูลมาตรฐานเล็กที่สุดที่ผ่าน"));
    let b = sheet.auto(&FACE_WIDTH).is(10.0 * m);
    if exceeds(8.0 * m.si, b.si) || exceeds(b.si, 12.5 * m.si) {
        let [least, most] = [8.0, 12.5].map(|modules| Length.of(modules * m.si));
        sheet
            .warn(&FACE_WIDTH, say!("This is outside the usual {0} to {1}.", "อยู่นอกช่วงที่แนะนำ {0} ถึง {1}", least, most));
    }
    let pair = Pair { np, ng, m, phi, addendum: form.addendum, internal };
    let dp = sheet
        .output("pinion_diameter", "d_p", Length, t("Pinion pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของพิเนียน"))
        .is(np * m);
    let dg =
        sheet.output("gear_diameter", "d_g", Length, t("Gear pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของเฟืองตาม")).is(ng * m);
    let centres =
        sheet.output("centre_distance", "C", Length, stage::CENTRES).is(if internal { dg - dp } else { dg + dp } / 2.0);
    contact_ratio(sheet, &pair, [dp, dg, centres]);
    stage::transmit(sheet, power, ng / np);

    sheet.heading(t("Load on the teeth", "แรงที่ฟันเฟือง"));
    let v = sheet
        .output("pitch_speed", "V", Velocity, t("Pitch-line speed", "ความเร็วที่วงกลมพิตช์"))
        .is(PI * dp * sheet.get(&SPEED));
    let ft = sheet.output("tangential_force", "F_t", Force, t("Tangential force", "แรงในแนวสัมผัส")).is(power / v);
    sheet.output("radial_force", "F_r", Force, t("Radial force", "แรงในแนวรัศมี")).is(ft * tan(phi));
    let kv = velocity_factor(sheet, v)?;
    let fd = sheet.output("dynamic_load", "F_d", Force, DYNAMIC_LOAD).is(kv * ft);

    sheet.heading(t("Bending (Lewis)", "การดัด (ลูอิส)"));
    let [fp, fg] = strengths(sheet, &pair, factors, b)?;
    let bending = sheet
        .output("bending_safety", "S_b", Number, t("Safety in bending", "ค่าความปลอดภัยต่อการดัด"))
        .is(min(fp, fg) / fd);

    sheet.heading(t("Wear (Buckingham)", "การสึกกร่อน (บักกิงแฮม)"));
    let q = sheet
        .output("ratio_factor", "Q", Number, t("Ratio factor", "ตัวประกอบอัตราทด"))
        .is(2.0 * ng / if internal { ng - np } else { ng + np });
    let wear = gear_wear::wear_factor(sheet, materials, phi)?;
    let fw = sheet.output("wear_load", "F_w", Force, WEAR_LOAD).is(dp * b * q * wear.factor);
    let wearing =
        sheet.output("wear_safety", "S_w", Number, t("Safety in wear", "ค่าความปลอดภัยต่อการสึกกร่อน")).is(fw / fd);
    let required = sheet.get(&SAFETY_NEEDED);
    let most = sheet.output("max_power", "P_max", Power, t("Greatest power", "กำลังสูงสุดที่ส่งได้")).is(least([
        fp.into(),
        fg.into(),
        fw.into(),
    ]) * v
        / (kv * required));

    sheet.check("bending", t("Safety in bending", "ค่าความปลอดภัยต่อการดัด"), bending).at_least(
        required,
        t("Use a larger module, a wider face or a stronger material.", "เพิ่มโมดูล เพิ่มความหนา หรือใช้วัสดุแข็งแรงขึ้น"),
    );
    sheet.check("wear", t("Safety in wear", "ค่าความปลอดภัยต่อการสึกกร่อน"), wearing).at_least(
        required,
        t("Harden both gears, or use a larger module or a wider face.", "ใช้วัสดุแข็งขึ้นทั้งสองตัว หรือเพิ่มโมดูลหรือความหนา"),
    );
    sheet.verdict(say!(
        "Module {0}, {1} and {2} teeth, face {3}, centres {4}",
        "เฟือง {1} และ {2} ฟัน โมดูล {0} หนา {3} ระยะศูนย์กลาง {4}",
        m,
        np,
        ng,
        b,
        centres
    ));
    let gear_name = if internal { t("Ring gear", "เฟืองวงแหวน") } else { KIND_OF_GEAR };
    for (name, teeth, material) in [(KIND_OF_GEAR, np, materials[0]), (gear_name, ng, materials[1])] {
        sheet.buy(
            1.0,
            say!(
                "{0}, {1} teeth, module {2}, {3}, face {4}, {5}",
                "{0} {1} ฟัน โมดูล {2} มุมกด {3} หนา {4} วัสดุ {5}",
                name,
                teeth,
                m,
                form.label,
                b,
                material.label
            ),
        );
    }
    stage::offer_shaft(sheet, r#""horizontal": "=@.tangential_force", "vertical": "=-@.radial_force""#);
    sheet.figure(|| load_chart([power, most, required], [fd, fw, Force.constant(fp.si.min(fg.si))]));
    sheet.figure(|| drawing(&pair, centres));
    if let Some(by_hardness) = wear.by_hardness {
        sheet.figure(|| by_hardness.chart(WEAR_LOAD, fw, fd.si * required.si));
    }
    sheet.offer(
        t("Neighbouring standard modules", "โมดูลมาตรฐานใกล้เคียง"),
        &["module", "face_width", "centre_distance", "max_power"],
        || with_neighbours(&MODULES, m.si).into_iter().map(|module| vec![MODULE.to(module)]).collect(),
    );
    Ok(())
}

const KIND_OF_GEAR: Text = t("Spur gear", "เฟืองตรง");

/// Refuses teeth that cannot mesh, and finds their column of the Lewis table.
fn check_teeth(sheet: &Sheet, form: &Entry<Form>, phi: Value) -> Outcome<&'static FormFactors> {
    let (np, ng) = (sheet.get(&PINION_TEETH).si, sheet.get(&GEAR_TEETH).si);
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
        return Err(sheet
            .error(&GEAR_TEETH, t("The gear cannot have fewer teeth than the pinion.", "เฟืองตามต้องมีฟันไม่น้อยกว่าพิเนียน")));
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

fn module(sheet: &Sheet) -> Outcome<f64> {
    if let Some(typed) = sheet.optional(&MODULE) {
        return Ok(typed.si);
    }
    let why = t(
        "No standard module passes. Use more teeth or harder materials.",
        "ไม่มีโมดูลมาตรฐานที่ผ่าน ให้เพิ่มจำนวนฟันหรือใช้วัสดุแข็งขึ้น",
    );
    sheet.choose(MODULES.iter().copied(), |&module| vec![MODULE.to(module)], Worksheet::passes, (&MODULE, why))
}

fn contact_ratio(sheet: &Sheet, &Pair { m, phi, addendum, internal, .. }: &Pair, [dp, dg, centres]: [Value; 3]) {
    let a = sheet.step("a", Length, t("Addendum", "ความสูงยอดฟัน")).is(if close(addendum, 1.0) {
        m.into()
    } else {
        addendum * m
    });
    let reach = |tip: Expr, d: Value| sqrt(tip.pow(2.0) - (d / 2.0 * cos(phi)).pow(2.0));
    let lp = sheet
        .step("l_p", Length, t("Line of action to the pinion's tip", "แนวแรงถึงยอดฟันพิเนียน"))
        .is(reach(dp / 2.0 + a, dp));
    let gear_tip = if internal { dg / 2.0 - a } else { dg / 2.0 + a };
    let lg = sheet
        .step("l_g", Length, t("Line of action to the gear's tip", "แนวแรงถึงยอดฟันเฟืองตาม"))
        .is(reach(gear_tip, dg));
    let path = if internal { lp - lg + centres * sin(phi) } else { lp + lg - centres * sin(phi) };
    sheet.output("contact_ratio", "ε", Number, t("Contact ratio", "อัตราส่วนการขบ")).is(path / (PI * m * cos(phi)));
}

fn velocity_factor(sheet: &Sheet, v: Value) -> Outcome<Value> {
    let line = sheet.output("velocity_factor", "K_v", Number, t("Velocity factor", "ตัวประกอบความเร็ว"));
    let Some((barth, highest)) = sheet.pick(&FINISH, &FINISHES)?.value else {
        return Ok(line.is((5.6 + sqrt(v.per(METRE_PER_SECOND))) / 5.6));
    };
    if exceeds(v.si, highest) {
        sheet.warn(
            &FINISH,
            say!(
                "This finish suits speeds up to {0}, but the teeth run at {1}.",
                "คุณภาพนี้เหมาะกับความเร็วไม่เกิน {0} แต่ฟันวิ่ง {1}",
                Velocity.of(highest),
                v
            ),
        );
    }
    Ok(line.is((Velocity.constant(barth) + v) / Velocity.constant(barth)))
}

fn form_factor(line: Line, factors: &FormFactors, teeth: Value) -> Value {
    let reading = factors.by_teeth.at(teeth.si);
    if reading.edge != Some(Edge::Above) {
        return line.read(t("Lewis form factors", "ตัวประกอบรูปแบบของลูอิส"), teeth, &reading);
    }
    let (rack, (most_teeth, last)) = (Number.constant(factors.rack), reading.rows[0]);
    line.is(rack - (rack - Number.constant(last)) * (most_teeth / teeth))
}

fn strengths(sheet: &Sheet, pair: &Pair, factors: &FormFactors, b: Value) -> Outcome<[Value; 2]> {
    let stress = |input: &Input, material: &Input| {
        let material = sheet.pick(material, &MATERIALS)?;
        Ok(sheet.auto(input).listed(material.static_stress, gear_wear::table(material)))
    };
    let strength = |stress: Value, y: Value| stress * b * y * pair.m / sheet.get(&CONCENTRATION);
    let sigma_p = stress(&PINION_STRESS, &PINION_MATERIAL)?;
    let yp = form_factor(
        sheet.step("Y_p", Number, t("Form factor of the pinion", "ตัวประกอบรูปแบบของพิเนียน")),
        factors,
        pair.np,
    );
    let fp = sheet
        .output("pinion_strength", "F_p", Force, t("Strength of the pinion", "ความแข็งแรงของพิเนียน"))
        .is(strength(sigma_p, yp));
    let sigma_g = stress(&GEAR_STRESS, &GEAR_MATERIAL)?;
    let line = sheet.step("Y_g", Number, t("Form factor of the gear", "ตัวประกอบรูปแบบของเฟืองตาม"));
    let yg = if pair.internal {
        line.listed(factors.rack, t("Lewis form factors, rack", "ตัวประกอบรูปแบบของลูอิส เฟืองสะพาน"))
    } else {
        form_factor(line, factors, pair.ng)
    };
    Ok([
        fp,
        sheet
            .output("gear_strength", "F_g", Force, t("Strength of the gear", "ความแข็งแรงของเฟืองตาม"))
            .is(strength(sigma_g, yg)),
    ])
}

fn load_chart([power, most, required]: [Value; 3], [dynamic, wear, bending]: [Value; 3]) -> Figure {
    let end = 1.35 * power.si.max(most.si * required.si.max(1.0));
    let load_at = |p: f64| dynamic.si * p / power.si;
    let mut plot =
        Plot::chart(Axis::linear(POWER.label, Power).between(0.0, end), Axis::linear(t("Tooth load", "แรงที่ฟัน"), Force));
    plot.curve(0, vec![(0.0, 0.0), (end, load_at(end))]).named(DYNAMIC_LOAD);
    plot.curve(1, vec![(0.0, wear.si), (end, wear.si)]).named(WEAR_LOAD);
    plot.line(Ink::Series(2), Stroke::Dashed, vec![(0.0, bending.si), (end, bending.si)]).named(BENDING);
    let limit = (most.si, wear.si.min(bending.si));
    if !close(required.si, 1.0) {
        plot.line(Ink::Series(0), Stroke::Dashed, vec![(0.0, 0.0), (limit.0 * 1.1, limit.1 * 1.1)]).named(say!(
            "{0} × {1}",
            DYNAMIC_LOAD,
            required
        ));
    }
    plot.spot((power.si, dynamic.si), THIS_DESIGN);
    plot.add(Ink::Alert, Shape::Spot(limit)).labelled(say!("Limit {0}", "ขีดจำกัด {0}", most));
    Figure::new("gear-wear", t("Tooth load against power", "แรงที่ฟันเทียบกับกำลัง"), plot)
}

fn drawing(pair: &Pair, centres: Value) -> Figure {
    let (m, slope) = (pair.m.si, pair.phi.si.tan());
    let [rp, rg] = [pair.np, pair.ng].map(|teeth| teeth.si * m / 2.0);
    let (hub, outside) =
        ((if pair.internal { -centres.si } else { centres.si }, 0.0), rg + if pair.internal { 4.0 * m } else { m });
    // The reference rack's tooth, wrapped on the pitch circle: a quarter pitch each side there.
    let outline = |centre: Point, teeth: Value, first_at: f64| {
        let flank =
            [-pair.addendum, pair.addendum].map(|up| (0.25 - up * slope * 2.0 / TAU, (teeth.si / 2.0 + up) * m));
        toothed(centre, teeth.si, first_at, &[(-flank[0].0, flank[0].1), (-flank[1].0, flank[1].1), flank[1], flank[0]])
    };
    let mut plot = Plot::drawing();
    if pair.internal {
        plot.add(Ink::Series(1), Shape::Area(circle(hub, outside)));
        plot.add(Ink::Series(1), Shape::Hole(outline(hub, pair.ng, 0.0)));
    } else {
        plot.add(Ink::Series(1), Shape::Area(outline(hub, pair.ng, TAU / 2.0 + TAU / 2.0 / pair.ng.si)));
    }
    plot.add(Ink::Series(0), Shape::Area(outline((0.0, 0.0), pair.np, 0.0)));
    for (centre, radius, teeth) in [((0.0, 0.0), rp, pair.np), (hub, rg, pair.ng)] {
        plot.line(Ink::Faint, Stroke::Thin, circle(centre, radius));
        plot.line(Ink::Faint, Stroke::Thin, vec![(centre.0, outside), (centre.0, -outside)]);
        plot.add(Ink::Plain, Shape::Dots(vec![centre]));
        plot.add(Ink::Plain, Shape::Above((centre.0, outside))).labelled(say!(
            "N = {0} · Ø {1}",
            teeth,
            Length.of(2.0 * radius)
        ));
    }
    plot.dimension((hub.0.min(0.0), -outside), (hub.0.max(0.0), -outside), -12.0, say!("C = {0}", centres));
    Figure::new("gear-drawing", t("The pair, to scale", "คู่เฟืองตามมาตราส่วน"), plot)
}
