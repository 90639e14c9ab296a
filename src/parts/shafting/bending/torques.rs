//! The torque along a shaft: from what comes in and goes out at its loads, and from typed spans.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::parts::statics::Stations;

/// Torques that were typed to three digits still add up.
const ROUNDING: f64 = 0.005;

/// One for each piece, between a station and the next. `lists_its_wheels` where every wheel should have a row of loads.
pub fn in_pieces(sheet: &Sheet, stations: &Stations, lists_its_wheels: bool) -> Outcome<Vec<f64>> {
    let (from_loads, from_spans) = (from_loads(sheet, stations)?, from_spans(sheet, stations)?);
    if lists_its_wheels {
        warn_of_loose_end(sheet, stations, &from_spans)?;
    }
    // A span's sign is only relative to other spans, so the two are taken to add.
    let both = |(loads, spans): (f64, f64)| if spans == 0.0 { loads } else { spans + loads.copysign(spans) };
    Ok(from_loads.into_iter().zip(from_spans).map(both).collect())
}

fn from_loads(sheet: &Sheet, stations: &Stations) -> Outcome<Vec<f64>> {
    let (mut entering, mut balancing, mut greatest) = (vec![0.0; stations.0.len()], None, 0.0_f64);
    for row in sheet.rows(&LOADS) {
        let (at, torque) = (stations.index(row.get(&AT)?.si), row.optional(&TORQUE_IN).map(|torque| torque.si));
        let fault = match torque {
            _ if !row.flag(&BALANCES) => None,
            Some(_) => Some(t(
                "Give this row a torque, or let it take the rest; not both.",
                "แถวนี้ป้อนโมเมนต์บิดหรือให้รับส่วนที่เหลือได้อย่างเดียว",
            )),
            None => balancing.replace(at).map(|_| t("Only one row can take the rest.", "รับส่วนที่เหลือได้เพียงแถวเดียว")),
        };
        if let Some(why) = fault {
            return Err(sheet.cell_error(&LOADS, row, &BALANCES, why));
        }
        entering[at] += torque.unwrap_or(0.0);
        greatest = greatest.max(torque.unwrap_or(0.0).abs());
    }
    let rest: f64 = entering.iter().sum();
    match balancing {
        Some(at) => entering[at] -= rest,
        None if exceeds(rest.abs(), ROUNDING * greatest) => {
            let why = say!(
                "The torques add up to {0}, not zero. What goes out is negative; or tick the row where the rest leaves.",
                "ผลรวมของโมเมนต์บิดคือ {0} ซึ่งไม่เป็นศูนย์ ค่าที่ออกจากเพลาต้องติดลบ หรือเลือกแถวที่รับโมเมนต์บิดที่เหลือ",
                Torque.of(rest)
            );
            return Err(sheet.error(&LOADS, why));
        }
        None => {}
    }
    // Beyond the last, what is left is rounding.
    let last = entering.iter().rposition(|torque| *torque != 0.0).unwrap_or(0);
    let mut running = 0.0;
    let mut in_piece = |at: usize| {
        running += entering[at];
        if at >= last || running.abs() < crate::units::DUST * greatest { 0.0 } else { running }
    };
    Ok((0..stations.0.len() - 1).map(&mut in_piece).collect())
}

fn from_spans(sheet: &Sheet, stations: &Stations) -> Outcome<Vec<f64>> {
    let mut in_piece = vec![0.0; stations.0.len() - 1];
    for row in sheet.rows(&TORQUES) {
        let [from, to] = row.get_all([&FROM, &TO])?.map(|end| stations.index(end.si));
        if from == to {
            let why = t("A torque must run from one place to another.", "จุดเริ่มและจุดสิ้นสุดต้องต่างกัน");
            return Err(sheet.cell_error(&TORQUES, row, &TO, why));
        }
        let torque = row.get(&TWISTING)?.si;
        in_piece[from.min(to)..from.max(to)].iter_mut().for_each(|total| *total += torque);
    }
    Ok(in_piece)
}

/// Torque can enter or leave only through something on the shaft, or at its end.
fn warn_of_loose_end(sheet: &Sheet, stations: &Stations, in_piece: &[f64]) -> Outcome {
    let mut is_loaded = vec![false; stations.0.len()];
    for row in sheet.rows(&LOADS) {
        is_loaded[stations.index(row.get(&AT)?.si)] = true;
    }
    if let Some(at) = (1..in_piece.len()).find(|&at| !is_loaded[at] && !close(in_piece[at - 1], in_piece[at])) {
        let why = say!(
            "A span ends at {0}, where no load is. Has a wheel moved? A torque given in its load's row moves with it.",
            "ช่วงโมเมนต์บิดสิ้นสุดที่ {0} ซึ่งไม่มีแรงกระทำ ย้ายล้อไปแล้วหรือไม่ หากป้อนโมเมนต์บิดไว้ในแถวของแรงนั้น ค่าจะย้ายตามไปด้วย",
            Length.of(stations.0[at].x)
        );
        sheet.warn(&TORQUES, why);
    }
    Ok(())
}
