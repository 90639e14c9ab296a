//! The calculation, in the order of the textbook.

use super::choice;
use super::inputs::*;
use super::rating::{self, Pulleys};
use super::shared::{self, centre_distance, check_belts, pulley_width, trial_length};
use super::sizes::{self, table};
use super::stock::{Belt, DRIVING, FOLLOWING};
use crate::parts::drives::open_belt::{self, TOP_SPEED};
use crate::parts::drives::stage;
use crate::parts::prelude::*;

const LEAST_TENSION: f64 = 1.5;

pub struct Drive {
    pub section: Belt,
    pub pulleys: Pulleys,
    /// The driver's, then the driven pulley's.
    pub speeds: [Value; 2],
    pub design_power: Value,
    pub inside: Value,
    pub centres: Value,
    pub belts: Value,
    pub most_belts: Value,
    pub width: Value,
    pub pitch_length: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, service, most_belts] = sheet.get_all([&POWER, &SPEED, &SERVICE, &MAX_BELTS])?;

    sheet.heading(t("Section and pulleys", "หน้าตัดและล้อสายพาน"));
    let design_power = sheet.publish(&open_belt::DESIGN_POWER).is(service * power);
    let chosen = choice::section(sheet, most_belts)?;
    let (section, (d1, d2)) = (chosen.section, sizes::pulleys(sheet, chosen)?);
    let (n2, _) = stage::transmit(sheet, power, d2 / d1)?;
    shared::warn_of_missed_speed(sheet, n2);
    let pulleys = by_size([d1, d2], [n1, n2]);
    let sizes = [pulleys.small, pulleys.large];
    let v = sheet.publish(&open_belt::BELT_SPEED).is(PI * pulleys.small * pulleys.small_speed);

    sheet.heading(t("Belt length", "ความยาวสายพาน"));
    let inside = sizes::stock_belt(sheet, section, trial_length(sheet, sizes)?)?;
    let length = pitch_length(sheet, section, inside);
    let centres = centre_distance(sheet, sizes, length, &INSIDE_LENGTH)?;
    let alpha = stage::wrap_angle(sheet, pulleys.small, pulleys.large, centres);

    sheet.heading(t("Number of belts", "จำนวนสายพาน"));
    let arc_factor = shared::arc_factor(sheet, sizes, centres, &INSIDE_LENGTH)?;
    let length_factor = rating::length_factor(sheet, section, length);
    let rating = rating::of_one_belt(sheet, section, &pulleys)?;
    let required = sheet.publish(&REQUIRED_BELTS).is(design_power / (rating * arc_factor * length_factor));
    let z = sheet.auto(&BELTS).is(ceil(required));
    let width = pulley_width(sheet, [section.groove_spacing, section.groove_edge], table(section), z);

    sheet.heading(t("Forces", "แรง"));
    let to_grip = needed_to_grip(sheet, arc_factor);
    let k1 = sheet.auto(&TENSION_FACTOR).is(max(LEAST_TENSION, to_grip));
    let k2 = centrifugal_factor(sheet, section);
    let pull = sheet.publish(&open_belt::PULL).is(power / v);
    sheet.publish(&open_belt::INITIAL_TENSION).is((k1 * pull + z * k2 * v.pow(2.0)) * sin(alpha / 2.0));
    let k = grip_factor(sheet, k1, to_grip);
    sheet.publish(&stage::SHAFT_LOAD).is(pull * sqrt((k * sin(alpha / 2.0)).pow(2.0) + cos(alpha / 2.0).pow(2.0)));

    check_belts(sheet, z, required);
    check_pulleys(sheet, section, pulleys.small, v);
    Ok(Drive {
        section,
        pulleys,
        speeds: [n1, n2],
        design_power,
        inside,
        centres,
        belts: z,
        most_belts,
        width,
        pitch_length: length,
    })
}

fn by_size([driver, driven]: [Value; 2], [n1, n2]: [Value; 2]) -> Pulleys {
    let (small, large) = stage::by_size(driver, driven);
    let (small_speed, small_side, large_side) =
        if small == driver { (n1, DRIVING, FOLLOWING) } else { (n2, FOLLOWING, DRIVING) };
    Pulleys { driver, driven, small, large, small_speed, small_side, large_side }
}

fn pitch_length(sheet: &Sheet, section: Belt, inside: Value) -> Value {
    let excess = sheet
        .step("ΔL", "ΔL", Length, t("Pitch less inside length", "ผลต่างความยาวพิตช์กับความยาวด้านใน"))
        .listed(section.pitch_excess, table(section));
    sheet.publish(&open_belt::PITCH_LENGTH).is(inside + excess)
}

fn centrifugal_factor(sheet: &Sheet, section: Belt) -> Value {
    sheet
        .step("k_2", "k_2", MassPerLength, t("Centrifugal factor", "ตัวประกอบแรงหนีศูนย์กลาง"))
        .listed(section.centrifugal_factor, table(section))
}

fn needed_to_grip(sheet: &Sheet, arc_factor: Value) -> Value {
    sheet
        .step("k_g", "k_g", Number, t("Tension factor needed to grip", "ตัวประกอบแรงดึงขั้นต้นต่ำสุดที่สายพานไม่ลื่น"))
        .is(2.5 / arc_factor - 1.0)
}

/// The tension factor `k1`, or more where the wrap needs it.
fn grip_factor(sheet: &Sheet, k1: Value, to_grip: Value) -> Value {
    let k = sheet
        .step("k", "k", Number, t("Tension factor for the shaft load", "ตัวประกอบแรงดึงที่ใช้หาแรงบนเพลา"))
        .is(max(k1, to_grip));
    if exceeds(k.si, 1.1 * k1.si) {
        sheet.warn(
            &TENSION_FACTOR,
            say!(
                "This wrap needs a tension factor of {0} to grip: at the initial tension shown, the belt may slip.",
                "มุมสัมผัสนี้ต้องใช้ตัวประกอบแรงดึงขั้นต้น {0} หากตั้งแรงดึงขั้นต้นตามที่แสดง สายพานอาจลื่น",
                k
            ),
        );
    }
    k
}

fn check_pulleys(sheet: &Sheet, section: Belt, small: Value, v: Value) {
    sheet.rule("min_pulley", t("Smaller pulley", "ขนาดล้อสายพานเล็ก"), small).at_least(
        Length.constant(section.min_pulley),
        t(
            "The belt bends too sharply: use a larger pulley or a smaller section.",
            "สายพานโค้งมากเกินไป ให้ใช้ล้อใหญ่ขึ้นหรือหน้าตัดเล็กลง",
        ),
    );
    sheet.rule("belt_speed", stage::BELT_SPEED, v).at_most(TOP_SPEED, t("Use smaller pulleys.", "ใช้ล้อสายพานเล็กลง"));
}
