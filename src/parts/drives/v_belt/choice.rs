//! Choosing the section, and the smaller pulley, from stock.

use super::inputs::*;
use super::shared::{is_acceptable, missed_speed, speeds_up};
use super::stock::{Belt, DRIVING, FOLLOWING, Side, Stock, named_section, typed_section};
use crate::parts::drives::stage::{OUTPUT_SPEED, RATIO};
use crate::parts::prelude::*;

/// Y and Z are hard to buy.
const FIRST_PRACTICAL: &str = "A";
/// A larger section is worth it only to save belts beyond this many.
const FEW_BELTS: f64 = 2.0;
/// Beyond this, the ratio is blamed when nothing passes.
const MOST_RATIO: f64 = 15.0;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub section: Belt,
    /// Chosen when both pulleys are left to auto.
    pub small_pulley: Option<f64>,
}

impl Candidate {
    pub fn all_of(givens: &Givens, section: Belt) -> Vec<Self> {
        if DRIVING.is_typed(givens) || FOLLOWING.is_typed(givens) {
            return vec![Self { section, small_pulley: None }];
        }
        let pulleys: Vec<f64> = match Stock::of(givens) {
            Stock::Metric => section.usable_pulleys().collect(),
            Stock::Inch => Stock::Inch.pulleys(section),
        };
        let usable = pulleys.into_iter().filter(|&pulley| at_least(pulley, section.min_pulley));
        usable.map(|pulley| Self { section, small_pulley: Some(pulley) }).collect()
    }

    pub fn edits(self, givens: &Givens) -> Vec<Edit> {
        let small = if speeds_up(givens) { FOLLOWING } else { DRIVING };
        let pulley = self.small_pulley.map(|pulley| small.to(givens, self.section, pulley));
        [vec![SECTION.to(self.section.key)], pulley.unwrap_or_default()].concat()
    }
}

/// Writes the section, and gives it with the pulley that it passes on.
pub fn section(sheet: &Sheet, most_belts: Value) -> Outcome<Candidate> {
    check_inputs(sheet)?;
    let open =
        Stock::of(sheet).sections().filter(|section| typed_section(sheet).is_none_or(|own| own.key == section.key));
    let mut candidates: Vec<Candidate> = open.flat_map(|section| Candidate::all_of(sheet, section)).collect();
    if is_practical(sheet) {
        let first = candidates.iter().position(|candidate| candidate.section.key == FIRST_PRACTICAL).unwrap_or(0);
        // Z, then Y, only where nothing larger will do.
        candidates[..first].reverse();
        candidates.rotate_left(first);
    }
    let chosen = match candidates[..] {
        [only @ Candidate { small_pulley: None, .. }] => only,
        _ => candidates[sheet.chosen_once(|| search(sheet, &candidates, most_belts))?],
    };
    let why = if named_section(sheet).is_some() {
        t("From the belt's name.", "ตามเบอร์สายพาน").into()
    } else if is_practical(sheet) {
        say!(
            "Sections under A are hard to buy, so this is the first from A up that passes with at most {0} belts.",
            "หน้าตัดที่เล็กกว่า A หาซื้อยาก จึงเลือกหน้าตัดแรกตั้งแต่ A ขึ้นไปที่ผ่านโดยใช้ไม่เกิน {0} เส้น",
            most_belts
        )
    } else {
        say!("The smallest that passes with at most {0} belts.", "หน้าตัดเล็กที่สุดที่ผ่านโดยใช้ไม่เกิน {0} เส้น", most_belts)
    };
    sheet.auto(&SECTION).entry(chosen.section, why);
    Ok(chosen)
}

pub fn is_practical(givens: &Givens) -> bool {
    givens.choice(&PREFER) == Some("practical")
}

fn check_inputs(sheet: &Sheet) -> Outcome {
    let typed_pulleys = [DRIVING, FOLLOWING].into_iter().filter(|side| side.is_typed(sheet)).count();
    let given_twice = [DRIVING, FOLLOWING].into_iter().find(|side| sheet.has(side.pitch) && sheet.has(side.outside));
    let (section, named) = (typed_section(sheet), named_section(sheet));
    let (input, why) = if let Some(Side { outside, .. }) = given_twice {
        (
            outside,
            t(
                "Give the outside or the pitch diameter, not both.",
                "ป้อนเส้นผ่านศูนย์กลางนอกหรือเส้นผ่านศูนย์กลางพิตช์อย่างใดอย่างหนึ่ง",
            ),
        )
    } else if typed_pulleys < 2 && !sheet.has(&TARGET_SPEED) {
        (&TARGET_SPEED, t("Enter the wanted speed, or both pulleys.", "โปรดป้อนความเร็วรอบที่ต้องการ หรือขนาดล้อทั้งสอง"))
    } else if section.zip(named).is_some_and(|(section, named)| section.key != named.key) {
        (&INSIDE_LENGTH, t("This belt is not of the section chosen.", "สายพานเบอร์นี้ไม่ใช่หน้าตัดที่เลือกไว้"))
    } else if section.is_some_and(|section| !Stock::of(sheet).has(section)) {
        (&SECTION, t("Only A, B and C are stocked in inches.", "ขนาดนิ้วมีเฉพาะหน้าตัด A, B และ C"))
    } else if sheet.has(&RATING) && (section.is_none() || typed_pulleys == 0) {
        (
            &RATING,
            t(
                "A rating is for one section and pulley: enter them too.",
                "กำลังพิกัดขึ้นกับหน้าตัดและขนาดล้อสายพาน โปรดป้อนทั้งสองค่าด้วย",
            ),
        )
    } else {
        return Ok(());
    };
    Err(sheet.error(input, why))
}

/// Less is better, in the order of the fields.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Demerits {
    misses_speed: bool,
    warns: bool,
    belts_beyond_few: f64,
    /// Counted from the first that has a choice.
    section: usize,
    belts: f64,
}

fn search(sheet: &Sheet, candidates: &[Candidate], most_belts: Value) -> Outcome<usize> {
    let (is_practical, stock) = (is_practical(sheet), Stock::of(sheet));
    let (mut best, mut failed, mut sections_with_choice) = (None::<(Demerits, usize)>, Vec::new(), 0);
    let numbered: Vec<(usize, &Candidate)> = candidates.iter().enumerate().collect();
    for of_section in numbered.chunk_by(|a, b| a.1.section.key == b.1.section.key) {
        for &(at, candidate) in of_section {
            let trial = sheet.trial(&candidate.edits(sheet));
            if !is_acceptable(&trial, most_belts) {
                failed.push(trial);
                continue;
            }
            let misses_speed = trial.number(OUTPUT_SPEED.key).and_then(|speed| missed_speed(sheet, speed)).is_some();
            let belts = trial.number(BELTS.key).unwrap_or(most_belts.si);
            let demerits = if is_practical {
                let (warns, belts_beyond_few) = (!trial.warnings.is_empty(), (belts - FEW_BELTS).max(0.0));
                Demerits { misses_speed, warns, belts_beyond_few, section: sections_with_choice, belts: belts - 1.0 }
            } else {
                Demerits { misses_speed: misses_speed && stock == Stock::Inch, ..Demerits::default() }
            };
            if demerits == Demerits::default() {
                return Ok(at);
            }
            best = best.filter(|(least, _)| *least <= demerits).or(Some((demerits, at)));
        }
        let Some((least, at)) = best else { continue };
        sections_with_choice += 1;
        let is_good = !least.misses_speed && !least.warns && least.belts_beyond_few == 0.0;
        if !is_practical || is_good || sections_with_choice == 2 {
            return Ok(at);
        }
    }
    best.map(|(_, at)| at).ok_or_else(|| none_passes(sheet, &failed))
}

/// The error, on the input that is really at fault.
fn none_passes(sheet: &Sheet, failed: &[Worksheet]) -> Stop {
    if let Some(stop) = sheet.report_shared_errors(failed) {
        return stop;
    }
    let solved = failed.iter().find_map(|trial| Some((trial.number(OUTPUT_SPEED.key)?, trial.number(RATIO.key)?)));
    if solved.is_none()
        && Stock::of(sheet) == Stock::Inch
        && let Some(stop) = sheet.report_shared_errors(&failed[..failed.len().min(1)])
    {
        return stop;
    }
    let typed: Vec<Side> = [DRIVING, FOLLOWING].into_iter().filter(|side| side.is_typed(sheet)).collect();
    let released = |speed: f64| {
        let mut edits: Vec<Edit> = typed.iter().flat_map(|side| side.cleared(sheet)).collect();
        edits.push(TARGET_SPEED.to(speed));
        sheet.trial(&edits)
    };
    let speed = solved.map(|(speed, _)| speed).or_else(|| sheet.optional(&TARGET_SPEED).map(|target| target.si));
    if !typed.is_empty() && speed.is_some_and(|speed| released(speed).passes()) {
        let steps_up = solved.map_or_else(|| speeds_up(sheet), |(_, ratio)| ratio < 1.0);
        let smaller = if steps_up { typed[typed.len() - 1] } else { typed[0] };
        return sheet.error(
            smaller.input(sheet),
            t(
                "No section carries this power on a pulley of this size. Change it, or leave it to auto.",
                "ไม่มีหน้าตัดใดส่งกำลังนี้ได้บนล้อขนาดนี้ ให้เปลี่ยนขนาดล้อ หรือให้เลือกอัตโนมัติ",
            ),
        );
    }
    let ratio =
        sheet.optional(&SPEED).zip(sheet.optional(&TARGET_SPEED)).map(|(n1, n2)| (n1.si / n2.si).max(n2.si / n1.si));
    if let Some(ratio) = ratio.filter(|&ratio| typed.is_empty() && ratio > MOST_RATIO) {
        return sheet.error(
            &TARGET_SPEED,
            say!(
                "A ratio of {0} is too much for one belt. Use two stages.",
                "อัตราทด {0} มากเกินไปสำหรับสายพานขั้นเดียว ให้ใช้สองขั้น",
                ratio
            ),
        );
    }
    sheet.error(
        &POWER,
        t(
            "No section and pulley passes with this power and speed. Allow more belts, or leave more to auto.",
            "ไม่มีหน้าตัดและล้อที่ผ่านที่กำลังและความเร็วรอบนี้ ลองเพิ่มจำนวนเส้นสูงสุด หรือให้เลือกอัตโนมัติมากขึ้น",
        ),
    )
}
