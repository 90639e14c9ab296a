//! Writing the pulleys and the belt: as typed, or the nearest from stock.

use super::choice::{Candidate, is_practical};
use super::inputs::*;
use super::shared::{ideal_pulley, nearest_pulley, no_belt_so_long, speeds_up};
use super::stock::{Belt, DRIVING, FOLLOWING, Side, Stock};
use crate::parts::prelude::*;
use crate::tables::belts::{INCH_PULLEYS, PULLEYS};

/// Writes the driver and the driven pulley.
pub fn pulleys(sheet: &Sheet, Candidate { section, small_pulley }: Candidate) -> Outcome<(Value, Value)> {
    let rim = sheet.step("rim", "c", Length, t("Rim beyond the pitch line", "ระยะจากเส้นพิตช์ถึงขอบล้อ")).listed(
        section.rim,
        credits::PULLEY_RIMS.titled(say!("Pulley rims, {0}", "ขอบล้อสายพานหน้าตัด {0}", section.key)),
    );
    let driver_is_known = DRIVING.is_typed(sheet) || !FOLLOWING.is_typed(sheet) && !speeds_up(sheet);
    let (known_side, other_side) = if driver_is_known { (DRIVING, FOLLOWING) } else { (FOLLOWING, DRIVING) };
    let known = match small_pulley {
        Some(pulley) if is_practical(sheet) => chosen(
            sheet,
            known_side,
            rim,
            pulley,
            t("The smallest that needs no more belts than a larger one.", "ล้อเล็กที่สุดที่ใช้สายพานน้อยเส้นที่สุด"),
        ),
        Some(pulley) => chosen(
            sheet,
            known_side,
            rim,
            pulley,
            t("The smallest rated pulley of the section that passes.", "ล้อเล็กที่สุดในตารางของหน้าตัดนี้ที่ผ่าน"),
        ),
        None => typed(sheet, known_side, rim)?,
    };
    let other = if other_side.is_typed(sheet) {
        typed(sheet, other_side, rim)?
    } else {
        let ideal = ideal_pulley(sheet, known, driver_is_known)?;
        let nearest = nearest_pulley(sheet, &Stock::of(sheet).pulleys(section), ideal)?;
        chosen(sheet, other_side, rim, nearest, t("The nearest stock pulley.", "ล้อมาตรฐานที่ใกล้ที่สุด"))
    };
    Ok(if driver_is_known { (known, other) } else { (other, known) })
}

fn chosen(sheet: &Sheet, side: Side, rim: Value, size: f64, why: Text) -> Value {
    let stock = || match Stock::of(sheet) {
        Stock::Inch => INCH_PULLEYS.iter().map(|outside| outside - 2.0 * rim.si).collect(),
        Stock::Metric => PULLEYS.clone(),
    };
    let pitch = sheet.auto(side.pitch).among(&stock).because(size, why);
    sheet.auto(side.outside).shown_as(PulleySize).is(pitch + 2.0 * rim);
    pitch
}

fn typed(sheet: &Sheet, side: Side, rim: Value) -> Outcome<Value> {
    let Some(outside) = sheet.optional(side.outside) else {
        let pitch = sheet.get(side.pitch)?.si;
        if Stock::of(sheet) == Stock::Inch && INCH_PULLEYS.iter().any(|&sold| close(sold, pitch)) {
            let why = say!(
                "A shop's {0} pulley is that size outside, not at its pitch line. For one of those, type the size in “{1}”, under More.",
                "ล้อ {0} ของร้านหมายถึงขนาดนอก ไม่ใช่ขนาดพิตช์ หากหมายถึงล้อนั้น ให้ป้อนที่ “{1}” ในส่วนเพิ่มเติม",
                inch_size(pitch),
                side.outside.label
            );
            sheet.warn(side.pitch, why);
        }
        return Ok(chosen(sheet, side, rim, pitch, t("", "")));
    };
    if at_least(2.0 * rim.si, outside.si) {
        return Err(sheet.error(side.outside, t("This is smaller than the groove.", "เล็กกว่าร่องสายพาน")));
    }
    sheet.auto(side.outside).shown_as(PulleySize).is(outside);
    Ok(sheet.auto(side.pitch).is(outside - 2.0 * rim))
}

/// Writes the inside length, and the number that the belt is sold by.
pub fn stock_belt(sheet: &Sheet, section: Belt, trial: Value) -> Outcome<Value> {
    let (stock, typed) = (Stock::of(sheet), sheet.optional(&INSIDE_LENGTH).map(|typed| typed.si));
    let Some(length) = typed.or_else(|| next_size(stock.lengths(section), trial.si - section.pitch_excess)) else {
        return Err(no_belt_so_long(sheet, section.key, trial));
    };
    if !stock.has_length(section, length) {
        sheet.warn(
            &INSIDE_LENGTH,
            say!("This is not a stock length for section {0}.", "ไม่ใช่ความยาวมาตรฐานของหน้าตัด {0}", section.key),
        );
    }
    let stock_rows =
        || stock.lengths(section).iter().map(|&inside| ("", vec![inside, inside + section.pitch_excess])).collect();
    let inside = sheet
        .auto(&INSIDE_LENGTH)
        .consulting(
            t("Stock belts: inside and pitch length", "สายพานมาตรฐาน: ความยาวด้านในและความยาวพิตช์"),
            &[Length.named("L_i", 0.0), Length.named("L", 0.0)],
            &stock_rows,
        )
        .because(
            length,
            t(
                "The shortest stock belt whose pitch length reaches the trial length.",
                "สายพานมาตรฐานสั้นที่สุดที่ความยาวพิตช์ไม่น้อยกว่าค่าโดยประมาณ",
            ),
        );
    sheet.publish(&BELT_NUMBER).because(
        (length / INCH.si).round(),
        t("The inside length, to the nearest inch.", "ความยาวด้านในเป็นนิ้ว ปัดเป็นจำนวนเต็ม"),
    );
    Ok(inside)
}

pub fn table(section: Belt) -> Listing {
    credits::BELT_SECTIONS.titled(say!("V-belt sections, {0}", "ขนาดสายพานลิ่มหน้าตัด {0}", section.key))
}
