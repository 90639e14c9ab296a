//! Choosing the section and the pulleys.

use super::inputs::*;
use crate::parts::drives::open_belt::{BELT_SPEED, TOP_SPEED, none_passes};
use crate::parts::drives::stage::OUTPUT_SPEED;
use crate::parts::drives::v_belt::shared::{ideal_pulley, is_acceptable, missed_speed, nearest_pulley, speeds_up};
use crate::parts::prelude::*;
use crate::tables::belts::PULLEYS;
use crate::tables::wedge_belts::SECTIONS;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub section: Belt,
    /// `None` where a pulley is typed.
    small_pulley: Option<f64>,
}

/// The stock pulleys that a section is rated on.
pub fn rated_pulleys(section: Belt) -> impl Iterator<Item = f64> {
    PULLEYS
        .iter()
        .copied()
        .filter(|&pulley| at_least(pulley, section.min_pulley) && at_least(section.max_rated_pulley, pulley))
}

impl Candidate {
    pub fn all_of(givens: &Givens, section: Belt) -> Vec<Self> {
        if givens.has(&DRIVER) || givens.has(&DRIVEN) {
            return vec![Self { section, small_pulley: None }];
        }
        rated_pulleys(section).map(|pulley| Self { section, small_pulley: Some(pulley) }).collect()
    }

    pub fn edits(self, givens: &Givens) -> Vec<Edit> {
        let small = if speeds_up(givens) { &DRIVEN } else { &DRIVER };
        [SECTION.to(self.section.key)].into_iter().chain(self.small_pulley.map(|pulley| small.to(pulley))).collect()
    }

    pub fn passes(self, trial: &Worksheet, most_belts: Value) -> bool {
        let is_too_fast =
            self.small_pulley.is_some() && trial.number(BELT_SPEED.key).is_some_and(|v| exceeds(v, TOP_SPEED.si));
        is_acceptable(trial, most_belts) && !is_too_fast
    }
}

/// Writes the section and both pulleys, the driver first.
pub fn section_and_pulleys(sheet: &Sheet, most_belts: Value) -> Outcome<(Belt, [Value; 2])> {
    let typed = [&DRIVER, &DRIVEN].into_iter().filter(|pulley| sheet.has(pulley)).count();
    if typed < 2 && !sheet.has(&TARGET_SPEED) {
        return Err(sheet.error(
            &TARGET_SPEED,
            t("Enter the wanted speed, or both pulleys.", "โปรดป้อนความเร็วรอบที่ต้องการ หรือขนาดล้อทั้งสอง"),
        ));
    }
    if sheet.has(&RATING) && (typed == 0 || !sheet.has(&SECTION)) {
        return Err(sheet.error(
            &RATING,
            t(
                "A rating is for one section and pulley: enter them too.",
                "กำลังพิกัดเป็นของหน้าตัดและล้อขนาดเดียว โปรดป้อนทั้งสองค่าด้วย",
            ),
        ));
    }
    let open = SECTIONS.iter().filter(|section| sheet.choice(&SECTION).is_none_or(|key| key == section.key));
    let candidates: Vec<Candidate> = open.flat_map(|section| Candidate::all_of(sheet, section)).collect();
    let chosen = match candidates[..] {
        [only] => only,
        _ => candidates[sheet.chosen_once(|| search(sheet, &candidates, most_belts))?],
    };
    let why = say!("The smallest that passes with at most {0} belts.", "หน้าตัดเล็กที่สุดที่ผ่านโดยใช้ไม่เกิน {0} เส้น", most_belts);
    sheet.auto(&SECTION).entry(chosen.section, why);
    Ok((chosen.section, pulleys(sheet, chosen)?))
}

/// In the first section with any that passes: the first that meets the speed, or else the first.
fn search(sheet: &Sheet, candidates: &[Candidate], most_belts: Value) -> Outcome<usize> {
    let (mut first, mut failed) = (None::<usize>, Vec::new());
    for (at, candidate) in candidates.iter().enumerate() {
        if first.is_some_and(|first| candidates[first].section.key != candidate.section.key) {
            break;
        }
        let trial = sheet.trial(&candidate.edits(sheet));
        if !candidate.passes(&trial, most_belts) {
            failed.push(trial);
        } else if trial.number(OUTPUT_SPEED.key).and_then(|speed| missed_speed(sheet, speed)).is_none() {
            return Ok(at);
        } else {
            first.get_or_insert(at);
        }
    }
    let why = t(
        "No section and pulley passes with this power and speed. Allow more belts, or leave more to auto.",
        "ไม่มีหน้าตัดและล้อที่ผ่านที่กำลังและความเร็วรอบนี้ โปรดเพิ่มจำนวนสายพานสูงสุด หรือปล่อยค่าอื่นเป็นอัตโนมัติ",
    );
    first.ok_or_else(|| none_passes(sheet, &failed, why))
}

fn pulleys(sheet: &Sheet, chosen: Candidate) -> Outcome<[Value; 2]> {
    let driver_is_known = sheet.has(&DRIVER) || !sheet.has(&DRIVEN) && !speeds_up(sheet);
    let [known, other] = if driver_is_known { [&DRIVER, &DRIVEN] } else { [&DRIVEN, &DRIVER] };
    let from_stock = |input, size, why: Text| sheet.auto(input).among(&|| PULLEYS.clone()).because(size, why);
    let known = match chosen.small_pulley {
        Some(size) => from_stock(
            known,
            size,
            t(
                "The smallest that passes, and gives the speed if any does.",
                "ล้อเล็กที่สุดที่ผ่าน และให้ความเร็วรอบตามต้องการหากทำได้",
            ),
        ),
        None => sheet.restate(known)?,
    };
    let other = if sheet.has(other) {
        sheet.restate(other)?
    } else {
        let nearest = nearest_pulley(sheet, &PULLEYS, ideal_pulley(sheet, known, driver_is_known)?)?;
        from_stock(other, nearest, t("The nearest stock pulley.", "ล้อมาตรฐานที่ใกล้ที่สุด"))
    };
    Ok(if driver_is_known { [known, other] } else { [other, known] })
}
