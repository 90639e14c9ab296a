//! A catalogue bearing as it is ordered: with its seals, or in its housing.

use super::choice::Listed;
use super::inputs::{DESIGNATION, SUPPLIES, SUPPLY};
use crate::parts::prelude::*;

const USUAL_HOUSING: &str = "UCP";

fn is_insert(bearing: Listed) -> bool {
    bearing.catalogue == "insert"
}

pub fn warn_if_unavailable(sheet: &Sheet, bearing: Listed) {
    if sheet.picked(&SUPPLY, &SUPPLIES).is_some_and(|supply| supply.value != is_insert(bearing)) {
        let why =
            say!("Bearing {0} is not made this way, so this is not used.", "แบริ่ง {0} ไม่มีแบบนี้ จึงไม่ได้ใช้ค่านี้", bearing.key);
        sheet.warn(&SUPPLY, why);
    }
}

/// Such as 6205-2RS or UCP205.
pub fn name(sheet: &Sheet, bearing: Listed) -> String {
    let supply = sheet.picked(&SUPPLY, &SUPPLIES).filter(|supply| supply.value == is_insert(bearing));
    match (supply.map(|supply| supply.key), sheet.spelling(&DESIGNATION)) {
        (None, Some(typed)) => typed.to_ascii_uppercase(),
        (supply, _) if is_insert(bearing) => bearing.key.replacen("UC", supply.unwrap_or(USUAL_HOUSING), 1),
        (Some(seals), _) => format!("{}-{seals}", bearing.key),
        (None, None) => bearing.key.into(),
    }
}

pub fn buy(sheet: &Sheet, bearing: Listed) {
    let name = name(sheet, bearing);
    if is_insert(bearing) {
        let item = say!(
            "Bearing unit {0} (insert {1} in its housing), bore {2}",
            "แบริ่งตุ๊กตา {0} (ไส้ {1} พร้อมเสื้อ) รู {2}",
            name,
            bearing.key,
            trade_size(bearing.bore)
        );
        return sheet.buy(1.0, item);
    }
    let size = trade_sizes(&[bearing.bore, bearing.outside, bearing.width]);
    sheet.buy(1.0, say!("Bearing {0}, {1}", "แบริ่ง {0} ขนาด {1}", name, size));
    sheet.buy(
        1.0,
        say!(
            "Housing for {0}, bore {1} H7, seat {2} wide",
            "เสื้อแบริ่งสำหรับ {0} รู {1} H7 บ่ากว้าง {2}",
            bearing.key,
            trade_size(bearing.outside),
            trade_size(bearing.width)
        ),
    );
}
