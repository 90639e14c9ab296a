//! The calculation, in the order of a maker's manual.

use super::inputs::*;
use super::length::{Layout, lay_out};
use super::rating::{self, Pulley};
use crate::parts::drives::open_belt::{self, Pair, TOP_SPEED};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::timing_belts::PROFILES;

/// Under each of these ratios, a drive that speeds up adds 0.1 to its service factor.
const SPEEDING_UP: [f64; 4] = [0.8, 0.57, 0.4, 0.28];
const FULL_MESH: f64 = 6.0;
const LEAST_MESH: f64 = 2.0;
/// Above this, a small pulley needs more than its least teeth.
const BRISK: f64 = 1200.0 * RPM.si;
const CHOSEN_FROM: [&str; 2] = ["5M", "8M"];

pub struct Drive {
    pub profile: Belt,
    pub pair: Pair,
    pub teeth: [Value; 2],
    pub outsides: [Value; 2],
    pub design_power: Value,
    pub layout: Layout,
    pub width: Value,
    /// The mesh factor times the length factor.
    pub derating: f64,
    pub rated_power: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, z1, z2] = sheet.get_all([&POWER, &SPEED, &DRIVER_TEETH, &DRIVEN_TEETH])?;
    sheet.heading(t("Profile and pulleys", "รูปแบบฟันและล้อสายพาน"));
    let profile = profile(sheet)?;
    let pitch = sheet.output("pitch", "p", Length, t("Pitch", "ระยะพิตช์")).listed(profile.pitch, table(profile));
    let label = t("Pitch less outside diameter", "ผลต่างขนาดพิตช์กับขนาดนอกของล้อ");
    let less = sheet.step("u", "u", Length, label).listed(profile.outside_less, table(profile));
    let diameters = [(stage::DRIVER_PULLEY, z1), (stage::DRIVEN_PULLEY, z2)]
        .map(|(pulley, z)| sheet.publish(&pulley.output()).is(z * pitch / PI));
    let outsides = [0, 1].map(|side| sheet.publish(&open_belt::OUTSIDES[side]).is(diameters[side] - less));
    let (n2, _) = stage::transmit(sheet, power, z2 / z1)?;
    let design_power = design_power(sheet, power, z2.si / z1.si)?;
    let pair = Pair { diameters, speeds: [n1, n2] };
    let teeth = pair.by_size([z1, z2]);
    let small = Pulley { teeth: teeth[0], speed: pair.small_speed(), input: pair.by_size(TEETH)[0] };
    let v = sheet.publish(&open_belt::BELT_SPEED).is(small.teeth * pitch * small.speed);
    check_pulleys(sheet, profile, small, v)?;

    sheet.heading(open_belt::LENGTH_HEADING);
    let layout = lay_out(sheet, profile, pitch, &pair, teeth)?;

    sheet.heading(WIDTH.label);
    let mesh = mesh_factor(sheet, small.teeth, layout.wrap)?;
    let length_factor = rating::length_factor(sheet, profile, layout.length);
    let rating = rating::at_base_width(sheet, profile, small, v)?;
    let derating = mesh.si * length_factor.si;
    let [width, width_factor] = rating::width(sheet, profile, design_power.si / (rating.si * derating))?;
    let rated_power = sheet.publish(&RATED_POWER).is(rating * width_factor * mesh * length_factor);
    open_belt::warn_of_wide_belt(sheet, &WIDTH, width, pair.sizes()[0]);
    let advice = t("Use a wider belt, larger pulleys or a larger profile.", "ใช้สายพานกว้างขึ้น ล้อใหญ่ขึ้น หรือรูปแบบฟันใหญ่ขึ้น");
    sheet.check("rating", RATED_POWER.label, rated_power).at_least(design_power, advice);

    forces(sheet, profile, &layout, power / v, width);
    Ok(Drive { profile, pair, teeth: [z1, z2], outsides, design_power, layout, width, derating, rated_power })
}

fn profile(sheet: &Sheet) -> Outcome<Belt> {
    open_belt::refuse_without(sheet, &PROFILE, &[&PITCH_LENGTH, &WIDTH, &RATING])?;
    let search = || {
        let mut failed = Vec::new();
        for (at, profile) in PROFILES.iter().enumerate().filter(|(_, profile)| CHOSEN_FROM.contains(&profile.key)) {
            match sheet.trial(&[PROFILE.to(profile.key)]) {
                trial if trial.passes() => return Ok(at),
                trial => failed.push(trial),
            }
        }
        let why = t(
            "Neither 5M nor 8M carries this. Use pulleys with more teeth.",
            "ทั้ง 5M และ 8M ส่งกำลังนี้ไม่ได้ ให้ใช้ล้อที่มีฟันมากขึ้น",
        );
        Err(open_belt::none_passes(sheet, &failed, why))
    };
    let profile = match sheet.picked(&PROFILE, &PROFILES) {
        Some(typed) => typed,
        None => &PROFILES[sheet.chosen_once(search)?],
    };
    sheet.auto(&PROFILE).entry(profile, t("5M if it passes, and else 8M.", "ใช้ 5M หากผ่าน มิฉะนั้นใช้ 8M"));
    Ok(profile)
}

fn design_power(sheet: &Sheet, power: Value, ratio: f64) -> Outcome<Value> {
    let (service, bands) = (sheet.get(&SERVICE)?, SPEEDING_UP.iter().filter(|&&band| exceeds(band, ratio)).count());
    if bands == 0 {
        return Ok(sheet.publish(&open_belt::DESIGN_POWER).is(service * power));
    }
    let why = t(
        "0.1 for each of 0.8, 0.57, 0.4 and 0.28 that the ratio is under.",
        "บวก 0.1 ทุกครั้งที่อัตราทดต่ำกว่า 0.8, 0.57, 0.4 และ 0.28",
    );
    let added = sheet
        .step("s", "s", Number, t("Addition for speeding up", "ค่าเพิ่มเมื่อทดเพิ่มรอบ"))
        .because(0.1 * bands as f64, why);
    Ok(sheet.publish(&open_belt::DESIGN_POWER).is((service + added) * power))
}

fn check_pulleys(sheet: &Sheet, profile: Belt, small: Pulley, v: Value) -> Outcome {
    if exceeds(profile.min_teeth, small.teeth.si) {
        let why = say!(
            "A {0} belt needs at least {1} teeth to bend round.",
            "สายพาน {0} ต้องใช้ล้อไม่น้อยกว่า {1} ฟัน",
            profile.key,
            profile.min_teeth
        );
        return Err(sheet.error(small.input, why));
    }
    if exceeds(v.si, TOP_SPEED.si) {
        return Err(sheet.error(
            &SPEED,
            say!("The belt runs at {0}; the limit is {1}.", "สายพานวิ่ง {0} แต่ใช้ได้ไม่เกิน {1}", v, TOP_SPEED),
        ));
    }
    if exceeds(profile.advised_teeth, small.teeth.si) && exceeds(small.speed.si, BRISK) {
        let why = say!(
            "Above {0}, a belt lasts longer on {1} teeth or more.",
            "ที่ความเร็วรอบเกิน {0} ควรใช้ล้อไม่น้อยกว่า {1} ฟัน เพื่อให้สายพานทนทาน",
            Speed.of(BRISK),
            profile.advised_teeth
        );
        sheet.warn(small.input, why);
    }
    for input in TEETH {
        if !profile.pulleys.contains(&sheet.get(input)?.si) {
            sheet.warn(input, say!("This is not a stock pulley for {0}.", "ไม่ใช่ล้อมาตรฐานของ {0}", profile.key));
        }
    }
    Ok(())
}

fn mesh_factor(sheet: &Sheet, teeth: Value, wrap: Value) -> Outcome<Value> {
    let label = t("Teeth in mesh", "จำนวนฟันที่ขบกัน");
    let in_mesh =
        sheet.output("teeth_in_mesh", "z_m", Count, label).is(floor(teeth * wrap / Angle.constant(2.0 * HALF_TURN.si)));
    let few = say!(
        "Teeth in mesh on the small pulley: only {0}. Use longer centres.",
        "ล้อเล็กมีฟันที่ขบกันเพียง {0} ฟัน ให้เพิ่มระยะห่างระหว่างศูนย์กลาง",
        in_mesh
    );
    if in_mesh.si < LEAST_MESH {
        return Err(sheet.error(&TRIAL_CENTRE, few));
    }
    if in_mesh.si < FULL_MESH {
        sheet.warn(&TRIAL_CENTRE, few);
    }
    Ok(sheet
        .output("mesh_factor", "K_z", Number, t("Mesh factor", "ตัวประกอบจำนวนฟันที่ขบกัน"))
        .is(min(1.0, 0.2 * (in_mesh - 1.0))))
}

fn forces(sheet: &Sheet, profile: Belt, &Layout { wrap, centres, .. }: &Layout, pull: Expr, width: Value) {
    sheet.heading(open_belt::FORCES_HEADING);
    let pull = sheet.publish(&open_belt::PULL).is(pull);
    let [tight, slack] = open_belt::running_tensions(sheet, 1.25 * pull, 0.25 * pull);
    sheet.publish(&stage::SHAFT_LOAD).is(open_belt::resultant(tight, slack, wrap));

    sheet.heading(open_belt::FITTING_HEADING);
    let tension = sheet.publish(&open_belt::STRAND_TENSION).is(0.55 * pull);
    sheet.publish(&open_belt::INITIAL_TENSION).is(1.1 * pull);
    let span = open_belt::span_length(sheet, centres, wrap);
    sheet.output("test_force", "F_t", Force, t("Force to press at mid-span", "แรงกดทดสอบที่กึ่งกลางช่วง")).is(pull / 20.0);
    sheet.output("test_deflection", "δ", Length, t("How far that should bend it", "ระยะที่สายพานควรยุบ")).is(span / 50.0);
    let why = say!(
        "{0} for each millimetre of width.",
        "{0} ต่อความกว้างหนึ่งมิลลิเมตร",
        MassPerLength.of(profile.mass_per_area * MILLIMETRE.si)
    );
    let mass = sheet
        .step("m", "m", MassPerLength, t("Belt's mass", "มวลของสายพานต่อความยาว"))
        .because(profile.mass_per_area * width.si, why);
    open_belt::span_frequency(sheet, tension, mass, span);
    sheet.publish(&open_belt::TENSIONING_TRAVEL).is(0.004 * centres);
}
