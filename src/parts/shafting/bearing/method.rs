//! The calculation, in the order of the textbook.

use super::choice::{self, Listed, listed_or_typed};
use super::inputs::*;
use super::supply;
use crate::parts::prelude::*;
use crate::tables::bearings::{RELIABILITY_FACTORS, THRUST_FACTORS};
use crate::tables::{Edge, Reading};

const CATALOGUE_BASIS: Value = Number.constant(1e6);

pub struct Rated {
    /// `None` when the rating is typed.
    pub listed: Option<Listed>,
    pub rating: Value,
    pub load: Value,
    pub exponent: Value,
    pub life: Value,
    pub wanted: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Rated> {
    let [speed, wanted, reliability, friction] = sheet.get_all([&SPEED, &LIFE, &RELIABILITY, &FRICTION])?;
    let elements = sheet.pick(&ROLLING, &ELEMENTS)?;
    let reliability_factor = check_inputs(sheet, elements.key == "roller")?;

    let listed = choice::catalogue_bearing(sheet)?;
    let rating = listed_or_typed(sheet, listed, &DYNAMIC, |bearing| bearing.dynamic_rating)
        .map_or_else(|| sheet.get(&DYNAMIC), Ok)?;
    let static_rating = listed_or_typed(sheet, listed, &STATIC, |bearing| bearing.static_rating);
    let bore = listed_or_typed(sheet, listed, &BORE, |bearing| bearing.bore);
    let basis = rating_basis(sheet, listed)?;

    let load = equivalent_load(sheet, static_rating)?;
    let a1 = sheet.step("a_1", "a_1", Number, t("Reliability factor", "ตัวประกอบความเชื่อถือได้")).read(
        credits::RELIABILITY.titled(t("Reliability factors", "ตัวประกอบความเชื่อถือได้")),
        reliability,
        &reliability_factor,
    );
    let k = sheet.auto(&EXPONENT).because(elements.value, elements.label);
    let turns = sheet
        .output("life_revolutions", "L", Number, t("Life in turns", "อายุใช้งานเป็นจำนวนรอบ"))
        .is(a1 * basis * (rating / load).pow(k));
    let life = sheet.publish(&LIFE_TIME).is(turns / speed);
    if let Some(yearly) = sheet.optional(&USE_PER_YEAR) {
        sheet.output("life_years", "L_y", Years, t("Life in years", "อายุใช้งานเป็นปี")).is(life / yearly);
    }
    let required = sheet
        .output("required_rating", "C_req", Force, t("Rating required", "แรงพลวัตประเมินที่ต้องการ"))
        .is(load * (wanted * speed / (a1 * basis)).pow(1.0 / k));
    check_life(sheet, life, wanted, required);
    if exceeds(load.si, rating.si / 2.0) && close(basis.si, CATALOGUE_BASIS.si) {
        let why = t(
            "The life formula holds only up to half the dynamic rating.",
            "สูตรอายุใช้ได้เมื่อแรงไม่เกินครึ่งหนึ่งของแรงพลวัตประเมิน",
        );
        sheet.warn(&RADIAL, why);
    }
    if let Some(bearing) = listed {
        warn_of_speed(sheet, bearing, speed);
        supply::warn_if_unavailable(sheet, bearing);
    }

    if let Some(static_rating) = static_rating {
        check_static_safety(sheet, static_rating)?;
    }
    if let Some(bore) = bore {
        sheet
            .output("friction_torque", "T_f", Torque, t("Friction torque", "โมเมนต์เสียดทาน"))
            .is(friction * load * bore / 2.0);
    }
    Ok(Rated { listed, rating, load, exponent: k, life, wanted })
}

/// Refuses what the method does not cover, and reads the reliability factor.
fn check_inputs(sheet: &Sheet, has_rollers: bool) -> Outcome<Reading<'static>> {
    let (has_thrust, reliability) = (sheet.get(&AXIAL)?.si > 0.0, RELIABILITY_FACTORS.at(sheet.get(&RELIABILITY)?.si));
    let (input, why) = if !has_thrust && sheet.get(&RADIAL)?.si == 0.0 {
        (&RADIAL, t("The radial or the axial load must be above zero.", "แรงในแนวรัศมีหรือแนวแกนต้องมากกว่าศูนย์"))
    } else if has_rollers && has_thrust {
        (&AXIAL, t("The thrust factors here are for ball bearings only.", "ตัวประกอบแรงในแนวแกนที่มีใช้ได้กับแบริ่งเม็ดกลมเท่านั้น"))
    } else if has_rollers && !sheet.has(&DYNAMIC) {
        (
            &DYNAMIC,
            t(
                "The catalogues have ball bearings only. Enter the rating.",
                "แคตตาล็อกมีเฉพาะแบริ่งเม็ดกลม โปรดป้อนแรงพลวัตประเมิน",
            ),
        )
    } else if reliability.edge.is_some() {
        (&RELIABILITY, t("The table runs from 90 % to 99.95 %.", "ตารางมีค่าตั้งแต่ 90 % ถึง 99.95 %"))
    } else if sheet.optional(&USE_PER_YEAR).is_some_and(|yearly| exceeds(yearly.si, 8784.0 * 3600.0)) {
        (&USE_PER_YEAR, t("A year has at most 8784 hours.", "หนึ่งปีมีไม่เกิน 8784 ชั่วโมง"))
    } else {
        return Ok(reliability);
    };
    Err(sheet.error(input, why))
}

fn rating_basis(sheet: &Sheet, listed: Option<Listed>) -> Outcome<Value> {
    let typed = sheet.get(&BASIS)?;
    if listed.is_none() || close(typed.si, CATALOGUE_BASIS.si) {
        return Ok(typed);
    }
    sheet.warn(
        &BASIS,
        t(
            "This is not used: the catalogue's ratings are for a million turns. Type the dynamic rating too.",
            "ไม่ได้ใช้ค่านี้ เพราะค่าในแคตตาล็อกกำหนดที่หนึ่งล้านรอบ หากต้องการใช้ให้ป้อนแรงพลวัตประเมินด้วย",
        ),
    );
    Ok(CATALOGUE_BASIS)
}

fn equivalent_load(sheet: &Sheet, static_rating: Option<Value>) -> Outcome<Value> {
    let [radial, axial, application, v] = sheet.get_all([&RADIAL, &AXIAL, &APPLICATION, &ROTATION])?;
    let mut load = v * radial;
    if axial.si > 0.0 {
        let static_rating = static_rating.ok_or_else(|| {
            sheet.error(&STATIC, t("Thrust needs the static rating.", "เมื่อมีแรงในแนวแกนต้องทราบแรงสถิตประเมิน"))
        })?;
        let share = sheet
            .step("u", "u", Number, t("Thrust over static rating", "อัตราส่วนแรงในแนวแกนต่อแรงสถิตประเมิน"))
            .is(axial / static_rating);
        let [e, x, y] = [0, 1, 2].map(|factor| THRUST_FACTORS[factor].at(share.si));
        if e.edge == Some(Edge::Above) {
            sheet.warn(
                &AXIAL,
                t(
                    "The thrust is beyond the table: its last factors are held.",
                    "แรงในแนวแกนสูงเกินตาราง จึงใช้ตัวประกอบแถวสุดท้าย",
                ),
            );
        }
        let read = |key, symbol, label, reading| {
            sheet.step(key, symbol, Number, label).read(
                credits::TEXTBOOKS.titled(t("Thrust factors", "ตัวประกอบแรงในแนวแกน")),
                share,
                reading,
            )
        };
        if exceeds(
            axial.si,
            read("e", "e", t("Share of thrust that is ignored", "ขีดจำกัดอัตราส่วนแรงในแนวแกนที่ไม่ต้องนำมาคิด"), &e).si
                * load.evaluate(),
        ) {
            let (x, y) = (
                read("X", "X", t("Radial factor", "ตัวประกอบแรงในแนวรัศมี"), &x),
                read("Y", "Y", t("Thrust factor", "ตัวประกอบแรงในแนวแกน"), &y),
            );
            load = max(load, x * v * radial + y * axial);
        }
    }
    Ok(sheet.publish(&EQUIVALENT_LOAD).is(application * load))
}

fn warn_of_speed(sheet: &Sheet, bearing: Listed, speed: Value) {
    // Of speed times mean diameter, in rpm and mm. An insert's seals rub.
    let most = if bearing.catalogue == "insert" { 220e3 } else { 500e3 };
    let limit = Speed.of(most * RPM.si * MILLIMETRE.si / bearing.bore.midpoint(bearing.outside));
    if exceeds(speed.si, limit.si) {
        let why = say!(
            "On grease, a bearing of this size runs hot above about {0}. Check its maker's limit.",
            "เมื่อใช้จาระบี แบริ่งขนาดนี้จะร้อนที่ความเร็วเกินราว {0} โปรดตรวจขีดจำกัดของผู้ผลิต",
            limit
        );
        sheet.warn(&SPEED, why);
    }
}

fn check_life(sheet: &Sheet, life: Value, wanted: Value, required: Value) {
    sheet.check("life", LIFE_TIME.label, life).at_least(
        wanted,
        say!(
            "Use a bearing rated for {0} or more; it may need a thicker shaft.",
            "ใช้แบริ่งที่มีแรงพลวัตประเมินไม่น้อยกว่า {0} ซึ่งอาจต้องเพิ่มขนาดเพลา",
            required
        ),
    );
}

fn check_static_safety(sheet: &Sheet, static_rating: Value) -> Outcome {
    let [radial, axial, application] = sheet.get_all([&RADIAL, &AXIAL, &APPLICATION])?;
    let label = t("Static safety", "ค่าความปลอดภัยต่อแรงสถิต");
    let safety = sheet
        .output("static_safety", "S_0", Number, label)
        .is(static_rating / (application * max(radial, 0.6 * radial + 0.5 * axial)));
    sheet.check("static", label, safety).at_least(
        Number.constant(1.0),
        t("The races would dent: use a larger bearing.", "รางวิ่งจะเป็นรอยบุบ ให้ใช้แบริ่งใหญ่ขึ้น"),
    );
    Ok(())
}
