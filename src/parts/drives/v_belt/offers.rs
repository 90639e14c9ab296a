//! Other sections, pulleys and belts to pick from.

use super::choice::{Belt, Candidate, is_acceptable};
use super::inputs::*;
use super::method::Drive;
use super::rating::Pulleys;
use crate::parts::drives::stage::{CENTRES, OUTPUT_SPEED};
use crate::parts::prelude::*;
use crate::tables::belts::{PULLEYS, SECTIONS};
use crate::worksheet::Tried;

const FROM_EACH_SECTION: usize = 3;

pub fn offer_others(sheet: &Sheet, drive: &Drive) {
    let columns = [SECTION.key, DRIVER.key, DRIVEN.key, BELTS.key, OUTPUT_SPEED.key];
    sheet.offer_tried(t("Choices that pass", "ตัวเลือกที่ผ่าน"), &columns, || {
        passing(sheet, drive.most_belts)
    });
    sheet.offer(t("Neighbouring stock pulleys", "ล้อมาตรฐานขนาดใกล้เคียง"), &columns[1..], || other_pulleys(sheet, drive));
    sheet.offer(
        t("Shorter and longer stock belts", "สายพานมาตรฐานที่สั้นและยาวกว่า"),
        &[INSIDE_LENGTH.key, CENTRES.key, BELTS.key],
        || other_lengths(drive),
    );
}

fn passing(sheet: &Sheet, most_belts: Value) -> Vec<Tried> {
    let of_section = |section: Belt| {
        let tried = Candidate::all_of(sheet, section).into_iter().map(|candidate| sheet.tried(candidate.edits(sheet)));
        tried.filter(|tried| is_acceptable(&tried.trial, most_belts)).take(FROM_EACH_SECTION)
    };
    SECTIONS.iter().flat_map(of_section).collect()
}

/// Only for a smaller pulley that was typed.
fn other_pulleys(sheet: &Sheet, drive: &Drive) -> Vec<Vec<Edit>> {
    let Pulleys { small, large, small_input, large_input, .. } = drive.pulleys;
    if !sheet.has(small_input) {
        return Vec::new();
    }
    let pair = |pulley: f64| {
        let follows = sheet.has(&TARGET_SPEED) && !close(pulley, small.si);
        let other = if follows { large_input.cleared() } else { large_input.to(large.si) };
        vec![SECTION.to(drive.section.key), small_input.to(pulley), other]
    };
    with_neighbours(&PULLEYS, small.si).into_iter().map(pair).collect()
}

fn other_lengths(Drive { section, pulleys, inside, .. }: &Drive) -> Vec<Vec<Edit>> {
    let belt = |length| {
        vec![
            SECTION.to(section.key),
            DRIVER.to(pulleys.driver.si),
            DRIVEN.to(pulleys.driven.si),
            INSIDE_LENGTH.to(length),
        ]
    };
    with_neighbours(&section.inside_lengths, inside.si).into_iter().map(belt).collect()
}
