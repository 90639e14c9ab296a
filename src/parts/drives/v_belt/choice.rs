//! Choosing the section, the pulleys and the belt from stock.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::tables::belts::{PULLEYS, SECTIONS, Section};

const SPEED_TOLERANCE: f64 = 0.03;
/// Stock lengths are inches rounded to a millimetre: 62 in is the 1575.
const LENGTH_TOLERANCE: f64 = 0.0005;

pub type Belt = &'static Entry<Section>;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub section: Belt,
    /// Chosen when both pulleys are left to auto.
    pub small_pulley: Option<f64>,
}

impl Candidate {
    pub fn all_of(sheet: &Sheet, section: Belt) -> Vec<Self> {
        if sheet.has(&DRIVER) || sheet.has(&DRIVEN) {
            return vec![Self { section, small_pulley: None }];
        }
        section.usable_pulleys().map(|pulley| Self { section, small_pulley: Some(pulley) }).collect()
    }

    pub fn edits(self, sheet: &Sheet) -> Vec<Edit> {
        let small = if speeds_up(sheet) { &DRIVEN } else { &DRIVER };
        [SECTION.to(self.section.key)].into_iter().chain(self.small_pulley.map(|pulley| small.to(pulley))).collect()
    }
}

fn speeds_up(sheet: &Sheet) -> bool {
    sheet.optional(&TARGET_SPEED).zip(sheet.optional(&SPEED)).is_some_and(|(target, n1)| exceeds(target.si, n1.si))
}

pub fn is_acceptable(trial: &Worksheet, most_belts: Value) -> bool {
    trial.passes() && trial.number(REQUIRED_BELTS.key).is_some_and(|belts| at_least(most_belts.si, belts))
}

/// Writes the section, and gives it with the pulley that it passes on.
pub fn section(sheet: &Sheet, most_belts: Value) -> Outcome<Candidate> {
    let chosen = smallest_that_passes(sheet, most_belts)?;
    sheet.auto(&SECTION).entry(
        chosen.section,
        say!("The smallest that passes with at most {0} belts.", "หน้าตัดเล็กที่สุดที่ผ่านโดยใช้ไม่เกิน {0} เส้น", most_belts),
    );
    Ok(chosen)
}

fn smallest_that_passes(sheet: &Sheet, most_belts: Value) -> Outcome<Candidate> {
    let pulleys_given = [&DRIVER, &DRIVEN].into_iter().filter(|input| sheet.has(input)).count();
    if pulleys_given < 2 && !sheet.has(&TARGET_SPEED) {
        return Err(sheet.error(
            &TARGET_SPEED,
            t("Enter the wanted speed, or both pulleys.", "โปรดป้อนความเร็วรอบที่ต้องการ หรือขนาดล้อทั้งสอง"),
        ));
    }
    if let Some(section) = sheet.picked(&SECTION, &SECTIONS).filter(|_| pulleys_given > 0) {
        return Ok(Candidate { section, small_pulley: None });
    }
    let why = t(
        "No section and pulley passes with this power and speed. Allow more belts, or leave more to auto.",
        "ไม่มีหน้าตัดและล้อที่ผ่านที่กำลังและความเร็วรอบนี้ ลองเพิ่มจำนวนเส้นสูงสุด หรือให้เลือกอัตโนมัติมากขึ้น",
    );
    let open = SECTIONS.iter().filter(|section| sheet.choice(&SECTION).is_none_or(|key| key == section.key));
    let all = open.flat_map(|section| Candidate::all_of(sheet, section));
    sheet.choose(all, |candidate| candidate.edits(sheet), |trial| is_acceptable(trial, most_belts), (&POWER, why))
}

/// Writes the driver and the driven pulley.
pub fn pulleys(sheet: &Sheet, chosen: Option<f64>) -> Outcome<(Value, Value)> {
    let driver_is_known = sheet.has(&DRIVER) || !sheet.has(&DRIVEN) && !speeds_up(sheet);
    let (known_input, other_input) = if driver_is_known { (&DRIVER, &DRIVEN) } else { (&DRIVEN, &DRIVER) };
    let why = t("The smallest rated pulley of the section that passes.", "ล้อเล็กที่สุดในตารางของหน้าตัดนี้ที่ผ่าน");
    let known = match chosen {
        Some(pulley) => sheet.auto(known_input).because(pulley, why),
        None => sheet.restate(known_input)?,
    };
    let other = if sheet.has(other_input) {
        sheet.restate(other_input)?
    } else {
        let [n1, target] = sheet.get_all([&SPEED, &TARGET_SPEED])?;
        let ideal = sheet
            .step("d_t", "d_t", Length, t("Pulley for the wanted speed", "ขนาดล้อที่ให้ความเร็วรอบตามต้องการ"))
            .is(if driver_is_known { known * n1 / target } else { known * target / n1 });
        sheet
            .auto(other_input)
            .because(nearest_pulley(sheet, ideal)?, t("The nearest stock pulley.", "ล้อมาตรฐานที่ใกล้ที่สุด"))
    };
    Ok(if driver_is_known { (known, other) } else { (other, known) })
}

fn nearest_pulley(sheet: &Sheet, ideal: Value) -> Outcome<f64> {
    let (least, most) = (PULLEYS[0], PULLEYS[PULLEYS.len() - 1]);
    if exceeds(least * (1.0 - SPEED_TOLERANCE), ideal.si) || exceeds(ideal.si, most * (1.0 + SPEED_TOLERANCE)) {
        let why = say!(
            "This speed needs a pulley of {0}, but stock runs from {1} to {2}. Use two stages.",
            "ความเร็วรอบนี้ต้องใช้ล้อ {0} แต่ขนาดมาตรฐานมีตั้งแต่ {1} ถึง {2} ควรทดสองขั้น",
            ideal,
            Length.of(least),
            Length.of(most)
        );
        return Err(sheet.error(&TARGET_SPEED, why));
    }
    Ok(PULLEYS.windows(2).find(|pair| at_least(pair[0].midpoint(pair[1]), ideal.si)).map_or(most, |pair| pair[0]))
}

pub fn warn_of_missed_speed(sheet: &Sheet, output_speed: Value) {
    let miss = sheet.optional(&TARGET_SPEED).map_or(0.0, |target| (output_speed.si / target.si - 1.0).abs());
    if exceeds(miss, SPEED_TOLERANCE) {
        sheet.warn(
            &TARGET_SPEED,
            say!("These pulleys give {0}, which is {1} off.", "ล้อคู่นี้ให้ {0} ซึ่งคลาดไป {1}", output_speed, Share.of(miss)),
        );
    }
}

/// Writes the inside length.
pub fn stock_belt(sheet: &Sheet, section: Belt, trial: Value) -> Outcome<Value> {
    let stock = &section.inside_lengths;
    let Some(length) = sheet
        .optional(&INSIDE_LENGTH)
        .map(|typed| typed.si)
        .or_else(|| next_size(stock, trial.si - section.pitch_excess))
    else {
        let why = say!(
            "No stock {0} belt is as long as {1}. Bring the centres closer, or use a larger section.",
            "ไม่มีสายพานมาตรฐานหน้าตัด {0} ที่ยาวถึง {1} ให้ลดระยะศูนย์กลางหรือใช้หน้าตัดใหญ่ขึ้น",
            section.key,
            trial
        );
        return Err(sheet.error(&TRIAL_CENTRE, why));
    };
    if !stock.iter().any(|listed| at_least(LENGTH_TOLERANCE, (listed - length).abs())) {
        sheet.warn(
            &INSIDE_LENGTH,
            say!("This is not a stock length for section {0}.", "ไม่ใช่ความยาวมาตรฐานของหน้าตัด {0}", section.key),
        );
    }
    Ok(sheet.auto(&INSIDE_LENGTH).because(
        length,
        t(
            "The shortest stock belt whose pitch length reaches the trial length.",
            "สายพานมาตรฐานสั้นที่สุดที่ความยาวพิตช์ไม่น้อยกว่าความยาวสมมติ",
        ),
    ))
}
