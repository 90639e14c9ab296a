//! Wedge belts: the narrow V-belts, SPZ to SPC.

mod choice;
mod inputs;
mod method;
mod rating;

use choice::{Candidate, rated_pulleys};
use inputs::*;
use method::Drive;

use super::v_belt::{self, shared};
use super::{open_belt, stage};
use crate::parts::prelude::*;
use crate::tables::wedge_belts::SECTIONS;

pub const KIND: Kind = Kind {
    key: "wedge_belt",
    name: t("Wedge belt", "สายพานลิ่มหน้าแคบ"),
    summary: t(
        "SPZ to SPC: more power than A or B in less width",
        "SPZ ถึง SPC ส่งกำลังได้มากกว่าร่อง A หรือ B ในความกว้างที่น้อยกว่า",
    ),
    also_called: "narrow spz spa spb spc xpz xpa xpb belts สายพาน สายพานร่องลึก สายพานหน้าแคบ",
    group: Group::Belts,
    main: &[&POWER, &SPEED, &TARGET_SPEED, &SERVICE, &SECTION, &DRIVER, &DRIVEN],
    more: &[&TRIAL_CENTRE, &PITCH_LENGTH, &BELTS, &MAX_BELTS, &RATING, &ARC_FACTOR, &EFFICIENCY],
    sample: r#"{"power": "11 kW", "speed": "1460 rpm", "target_speed": "730 rpm"}"#,
    drive: v_belt::KIND.drive,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&BELTS]),
        Remedy::Rechoose(&[&SECTION, &BELTS, &PITCH_LENGTH]),
        Remedy::Rechoose(&[&TRIAL_CENTRE, &PITCH_LENGTH]),
        Remedy::Nearest(&MAX_BELTS),
        Remedy::Nearest(&TRIAL_CENTRE),
        Remedy::Nearest(&PITCH_LENGTH),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The rating of one belt is a formula fitted to Optibelt's tables, corrected for its wrap and length.",
        "หากำลังพิกัดของสายพานหนึ่งเส้นจากสมการที่ปรับเข้ากับตารางของ Optibelt โดยแก้ไขตามส่วนโค้งสัมผัสและความยาวสายพาน",
    ),
    &[
        "design_power",
        "section",
        "ratio",
        "output_speed",
        "belt_speed",
        "trial_length",
        "pitch_length",
        "p",
        "centre_distance",
        "rating",
        "required_belts",
        "shaft_load",
    ],
)
.figures(&[("belt-selection", "section"), ("belt-drawing", "wrap_angle")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_shaft(sheet, stage::PULLEY, stage::pull);
        sheet.figure(|| selection_chart(sheet, &drive));
        sheet.figure(|| drive.pair.drawing(drive.centres));
        offer_others(sheet, &drive);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { section, pair, outsides, length, centres, belts, width, .. }: &Drive) {
    let name = say!("{0} {1}", section.key, Slot::Bare(Millimetres.of(length.si)));
    let sizes = pair.diameters.map(|d| trade_size(d.si));
    shared::verdict(sheet, belts, name.clone(), sizes.clone(), centres);
    sheet.buy(belts.si, say!("Wedge belt {0}", "สายพานลิ่มหน้าแคบ {0}", name));
    for ((size, outside), wheel) in sizes.into_iter().zip(outsides).zip([Fitting::DriverWheel, Fitting::DrivenWheel]) {
        let diameters = say!("{0} pitch, outside {1}", "พิตช์ {0} ขนาดนอก {1}", size, outside);
        sheet.buy_fitted(1.0, shared::pulley_name(diameters, section.key, belts, width), wheel);
    }
    sheet.note(t(
        "For two pulleys with no idler, up to 70 °C, and about 25 000 h. Wedge belts need wedge grooves: they bottom in a classical pulley.",
        "สำหรับล้อสองตัวที่ไม่มีล้อกด อุณหภูมิไม่เกิน 70 °C และอายุประมาณ 25 000 h ต้องใช้ล้อร่องลึกของสายพานหน้าแคบ เพราะในล้อร่องธรรมดาสายพานจะแตะก้นร่อง",
    ));
    if !sheet.has(&RATING) {
        sheet.note(t(
            "The ratings are those of a good maker's belts. For unbranded ones, raise the service factor.",
            "กำลังพิกัดเป็นของสายพานจากผู้ผลิตชั้นดี หากใช้สายพานไม่มียี่ห้อ ควรเพิ่มตัวประกอบใช้งาน",
        ));
    }
}

fn selection_chart(sheet: &Sheet, &Drive { section, pair, design_power, most_belts, .. }: &Drive) -> Figure {
    let ([small, large], speed) = (pair.sizes(), pair.small_speed());
    let slowest = (100.0 * RPM.si).min(speed.si / 1.5);
    let limit = |section: Belt| {
        let best = |speed: f64| {
            let usable =
                rated_pulleys(section).filter(|pulley| at_least(open_belt::TOP_SPEED.si, speed * pulley / 2.0));
            let rating =
                usable.map(|pulley| rating::plain(section, pulley, large.si / small.si, speed)).reduce(f64::max)?;
            Some((speed, most_belts.si * rating))
        };
        let fastest = section.max_speed.min(2.0 * open_belt::TOP_SPEED.si / section.min_pulley);
        [slowest].into_iter().chain(log_spaced(slowest * 1.4, fastest, 40)).filter_map(best).collect()
    };
    let (sections, limits): (Vec<&str>, Vec<Vec<Point>>) =
        SECTIONS.iter().map(|section| (section.key, limit(section))).unzip();
    shared::selection_chart(sheet, (&SECTION, section.key), &sections, &limits, [design_power, speed, most_belts])
}

fn offer_others(sheet: &Sheet, &Drive { section, pair, length, most_belts, .. }: &Drive) {
    const FROM_EACH_SECTION: usize = 3;
    let passing_in = |section: Belt| {
        let tried = Candidate::all_of(sheet, section)
            .into_iter()
            .map(|candidate| (candidate, sheet.tried(candidate.edits(sheet))));
        tried
            .filter(|(candidate, tried)| candidate.passes(&tried.trial, most_belts))
            .map(|(_, tried)| tried)
            .take(FROM_EACH_SECTION)
    };
    let columns = [SECTION.key, DRIVER.key, DRIVEN.key, BELTS.key, stage::OUTPUT_SPEED.key];
    sheet.offer_tried(t("Choices that pass", "ตัวเลือกที่ผ่าน"), &columns, || {
        SECTIONS.iter().flat_map(passing_in).collect()
    });
    let [d1, d2] = pair.diameters;
    let belt = |length| vec![SECTION.to(section.key), PITCH_LENGTH.to(length), DRIVER.to(d1.si), DRIVEN.to(d2.si)];
    sheet.offer(open_belt::OTHER_LENGTHS, &[PITCH_LENGTH.key, stage::CENTRES.key, BELTS.key], || {
        with_neighbours(&section.lengths, length.si).into_iter().map(belt).collect()
    });
}
