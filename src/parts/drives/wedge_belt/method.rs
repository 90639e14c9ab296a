//! The calculation, in the order of a maker's manual.

use super::inputs::*;
use super::{choice, rating};
use crate::parts::drives::open_belt::{self, Pair};
use crate::parts::drives::stage;
use crate::parts::drives::v_belt::shared;
use crate::parts::prelude::*;

const MOST_FLEXES: Value = Number.constant(100.0);
const LEAST_TRAVEL: Value = Length.constant(0.02);

pub struct Drive {
    pub section: Belt,
    pub pair: Pair,
    pub outsides: [Value; 2],
    pub design_power: Value,
    pub length: Value,
    pub centres: Value,
    pub belts: Value,
    pub most_belts: Value,
    pub width: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, service, most_belts] = sheet.get_all([&POWER, &SPEED, &SERVICE, &MAX_BELTS])?;
    sheet.heading(t("Section and pulleys", "หน้าตัดและล้อสายพาน"));
    let design_power = sheet.publish(&open_belt::DESIGN_POWER).is(service * power);
    let (section, diameters @ [d1, d2]) = choice::section_and_pulleys(sheet, most_belts)?;
    let rim = sheet
        .step("rim", "c", Length, t("Rim beyond the pitch line", "ระยะจากเส้นพิตช์ถึงขอบล้อ"))
        .listed(section.rim, table(section));
    let outsides = [0, 1].map(|side| sheet.publish(&open_belt::OUTSIDES[side]).is(diameters[side] + 2.0 * rim));
    let (n2, _) = stage::transmit(sheet, power, d2 / d1)?;
    shared::warn_of_missed_speed(sheet, n2);
    let pair = Pair { diameters, speeds: [n1, n2] };
    let sizes @ [small, large] = pair.sizes();
    let v = sheet.publish(&open_belt::BELT_SPEED).is(PI * small * pair.small_speed());
    rating::check_speeds(sheet, section, &pair, v)?;

    sheet.heading(open_belt::LENGTH_HEADING);
    let length = stock_belt(sheet, section, shared::trial_length(sheet, sizes)?)?;
    let centres = shared::centre_distance(sheet, sizes, length, &PITCH_LENGTH)?;
    let wrap = stage::wrap_angle(sheet, small, large, centres);
    let label = t("Bends in a second", "จำนวนครั้งที่สายพานถูกดัดต่อวินาที");
    let flexes = sheet.output("flex_rate", "f_b", Number, label).is(2.0 * v / length * open_belt::SECOND);

    sheet.heading(t("Number of belts", "จำนวนสายพาน"));
    let arc = shared::arc_factor(sheet, sizes, centres, &PITCH_LENGTH)?;
    let length_factor = rating::length_factor(sheet, section, length)?;
    let rating = rating::of_one_belt(sheet, section, &pair)?;
    let required = sheet.publish(&REQUIRED_BELTS).is(design_power / (rating * arc * length_factor));
    let belts = sheet.auto(&BELTS).is(ceil(required));
    let width = shared::pulley_width(sheet, [section.groove_spacing, section.groove_edge], table(section), belts);

    sheet.heading(open_belt::FORCES_HEADING);
    sheet.publish(&open_belt::PULL).is(power / v);
    let [tight, slack] =
        open_belt::running_tensions(sheet, 1.02 * design_power / (arc * v), (1.02 - arc) * design_power / (arc * v));
    sheet.publish(&stage::SHAFT_LOAD).is(open_belt::resultant(tight, slack, wrap));

    let drive = Drive { section, pair, outsides, design_power, length, centres, belts, most_belts, width };
    fitting(sheet, &drive, [arc, v, wrap]);
    shared::check_belts(sheet, belts, required);
    sheet
        .rule("flex_rate", label, flexes)
        .at_most(MOST_FLEXES, t("Use a longer belt, or smaller pulleys.", "ใช้สายพานยาวขึ้นหรือล้อเล็กลง"));
    Ok(drive)
}

fn stock_belt(sheet: &Sheet, section: Belt, trial: Value) -> Outcome<Value> {
    let typed = sheet.optional(&PITCH_LENGTH).map(|typed| typed.si);
    let Some(length) = typed.or_else(|| next_size(&section.lengths, trial.si)) else {
        return Err(shared::no_belt_so_long(sheet, section.key, trial));
    };
    if !section.lengths.iter().any(|&stock| close(stock, length)) {
        sheet.warn(
            &PITCH_LENGTH,
            t(
                "This is not among the usual lengths. Ask the shop: makers have many more.",
                "ไม่ใช่ความยาวที่มีขายทั่วไป โปรดสอบถามร้าน เพราะผู้ผลิตมีความยาวอื่นอีกมาก",
            ),
        );
    }
    let why = t("The shortest stock belt that reaches the trial length.", "สายพานมาตรฐานสั้นที่สุดที่ไม่สั้นกว่าค่าโดยประมาณ");
    Ok(sheet.auto(&PITCH_LENGTH).among(&|| section.lengths.clone()).because(length, why))
}

fn fitting(
    sheet: &Sheet,
    &Drive { section, design_power, length, centres, belts, .. }: &Drive,
    [arc, v, wrap]: [Value; 3],
) {
    sheet.heading(open_belt::FITTING_HEADING);
    let listed = |symbol, label, value| sheet.step(symbol, symbol, MassPerLength, label).listed(value, table(section));
    let k = listed("k", t("Centrifugal factor", "ตัวประกอบแรงหนีศูนย์กลาง"), section.centrifugal_factor);
    let mass = listed("m", t("Belt's mass", "มวลของสายพานต่อความยาว"), section.mass_per_length);
    let tension = sheet
        .publish(&open_belt::STRAND_TENSION)
        .is((2.02 - arc) * design_power / (2.0 * arc * belts * v) + k * v.pow(2.0));
    let at_rest = sheet.publish(&open_belt::INITIAL_TENSION).is(2.0 * belts * tension * sin(wrap / 2.0));
    let label = t("Load of new belts, to compare with the motor's limit", "แรงบนเพลาเมื่อสายพานใหม่ ใช้เทียบกับพิกัดของมอเตอร์");
    sheet.output("new_belt_load", "F_n", Force, label).is(1.3 * at_rest);
    open_belt::span_frequency(sheet, tension, mass, open_belt::span_length(sheet, centres, wrap));
    sheet
        .output("fitting_travel", "x_f", Length, t("Travel to put it on", "ระยะเลื่อนเข้าเพื่อใส่สายพาน"))
        .is(max(LEAST_TRAVEL, 0.015 * length));
    sheet.publish(&open_belt::TENSIONING_TRAVEL).is(0.03 * length);
}
