//! Other sections, pulleys and belts to pick from.

use super::choice::Candidate;
use super::inputs::*;
use super::method::Drive;
use super::rating::Pulleys;
use super::shared::{SPEED_TOLERANCE, is_acceptable};
use super::stock::{Belt, DRIVING, FOLLOWING, Side, Stock};
use crate::parts::drives::stage::{CENTRES, OUTPUT_SPEED};
use crate::parts::prelude::*;
use crate::worksheet::Tried;

const FROM_EACH_SECTION: usize = 3;
const MOST_PULLEYS_TRIED: usize = 12;

pub fn offer_others(sheet: &Sheet, drive: &Drive) {
    let [driver, driven] =
        if Stock::of(sheet) == Stock::Inch { [&DRIVER_OUTSIDE, &DRIVEN_OUTSIDE] } else { [&DRIVER, &DRIVEN] };
    let columns = [SECTION.key, driver.key, driven.key, BELTS.key, OUTPUT_SPEED.key];
    sheet.offer_tried(t("Choices that pass", "ตัวเลือกที่ผ่าน"), &columns, || {
        passing(sheet, drive.most_belts)
    });
    sheet.offer(t("Neighbouring stock pulleys", "ล้อมาตรฐานขนาดใกล้เคียง"), &columns[1..], || other_pulleys(sheet, drive));
    sheet.offer(
        t("Shorter and longer stock belts", "สายพานมาตรฐานที่สั้นและยาวกว่า"),
        &[BELT_NUMBER.key, INSIDE_LENGTH.key, CENTRES.key, BELTS.key],
        || other_lengths(sheet, drive),
    );
}

fn passing(sheet: &Sheet, most_belts: Value) -> Vec<Tried> {
    let of_section = |section: Belt| {
        let tried = Candidate::all_of(sheet, section).into_iter().map(|candidate| sheet.tried(candidate.edits(sheet)));
        tried.filter(|tried| is_acceptable(&tried.trial, most_belts)).take(FROM_EACH_SECTION)
    };
    Stock::of(sheet).sections().flat_map(of_section).collect()
}

/// Only for a smaller pulley that was typed.
fn other_pulleys(sheet: &Sheet, drive: &Drive) -> Vec<Vec<Edit>> {
    let (Pulleys { small, large, small_side, large_side, .. }, section) = (&drive.pulleys, drive.section);
    if !small_side.is_typed(sheet) {
        return Vec::new();
    }
    let pair = |pulley: f64| {
        let follows = sheet.has(&TARGET_SPEED) && !close(pulley, small.si);
        let other = if follows { large_side.cleared(sheet) } else { large_side.to(sheet, section, large.si) };
        [vec![SECTION.to(section.key)], small_side.to(sheet, section, pulley), other].concat()
    };
    with_neighbours(&Stock::of(sheet).pulleys(section), small.si).into_iter().map(pair).collect()
}

fn other_lengths(sheet: &Sheet, &Drive { section, ref pulleys, inside, .. }: &Drive) -> Vec<Vec<Edit>> {
    let belt = |length| {
        let belt = vec![SECTION.to(section.key), INSIDE_LENGTH.to(length)];
        [belt, DRIVING.to(sheet, section, pulleys.driver.si), FOLLOWING.to(sheet, section, pulleys.driven.si)].concat()
    };
    with_neighbours(Stock::of(sheet).lengths(section), inside.si).into_iter().map(belt).collect()
}

/// Other pairs of stock pulleys for the same speed, from the nearest in size, on each section that takes them.
pub fn other_drives(givens: &Givens) -> Vec<Vec<Edit>> {
    let size = |side: Side| givens.optional(side.input(givens)).map(|size| size.si);
    let (driver, driven, stock) = (size(DRIVING), size(FOLLOWING), Stock::of(givens));
    let wanted = || Some(givens.optional(&SPEED)?.si / givens.optional(&TARGET_SPEED)?.si);
    let Some(ratio) = wanted().or_else(|| Some(driven? / driver?)) else { return Vec::new() };
    let Some(now) = driver.or(driven.map(|driven| driven / ratio)) else { return Vec::new() };
    let mut drives = Vec::new();
    for section in stock.sections() {
        let pulleys = stock.pulleys(section);
        let nearest =
            |ideal: f64| pulleys.iter().copied().min_by(|a, b| (a - ideal).abs().total_cmp(&(b - ideal).abs()));
        for small in
            pulleys.iter().copied().filter(|&pulley| at_least(pulley, section.min_pulley)).take(MOST_PULLEYS_TRIED)
        {
            let large = nearest(small * ratio.max(1.0 / ratio)).unwrap_or(small);
            let (first, second) = if ratio < 1.0 { (large, small) } else { (small, large) };
            let freed =
                [&INSIDE_LENGTH, &BELTS, &RATING].into_iter().filter(|input| givens.has(input)).map(Input::cleared);
            let pair = [DRIVING.to(givens, section, first), FOLLOWING.to(givens, section, second)].concat();
            let named = givens.has(&SECTION).then(|| SECTION.to(section.key));
            if (second / first / ratio - 1.0).abs() < 2.0 * SPEED_TOLERANCE {
                drives.push(((first / now).ln().abs(), named.into_iter().chain(pair).chain(freed).collect()));
            }
        }
    }
    drives.sort_by(|a, b| a.0.total_cmp(&b.0));
    drives.into_iter().map(|(_, edits)| edits).collect()
}
