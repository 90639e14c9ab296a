//! Choosing the size of chain, and offering its neighbours.

use super::inputs::*;
use crate::parts::drives::stage::CENTRES;
use crate::parts::prelude::*;
use crate::tables::chains::{CHAINS, Chain};

pub type Size = &'static Entry<Chain>;

/// The light No. 41 is never chosen or suggested.
fn is_standard(chain: &Entry<Chain>) -> bool {
    chain.key != "41"
}

pub fn size(sheet: &Sheet) -> Outcome<Size> {
    let chain = if let Some(typed) = sheet.picked(&SIZE, &CHAINS) {
        typed
    } else {
        let why = t(
            "No ANSI size passes. Use more strands, more chains or more teeth.",
            "ไม่มีโซ่ ANSI เบอร์ใดผ่าน ให้เพิ่มจำนวนแถว จำนวนเส้น หรือจำนวนฟัน",
        );
        let sizes = CHAINS.iter().filter(|chain| chain.is_ansi && is_standard(chain));
        sheet.choose(sizes, |chain| vec![SIZE.to(chain.key)], Worksheet::passes, (&SIZE, why))?
    };
    if !chain.is_ansi {
        sheet.warn(
            &SIZE,
            t(
                "A B-series chain borrows the ANSI ratings for its pitch.",
                "โซ่อนุกรม B ใช้กำลังพิกัดของโซ่ ANSI ที่ระยะพิตช์เท่ากันแทน",
            ),
        );
    }
    let columns = [Length.named("p", 0.0), Force.named("F_u", 0.0), MassPerLength.named("q", 0.0)];
    let sizes = || {
        CHAINS.iter().map(|size| (size.key, vec![size.pitch, size.tensile_strength, size.mass_per_length])).collect()
    };
    sheet
        .auto(&SIZE)
        .consulting(t("Roller chains", "ตารางโซ่ลูกกลิ้ง"), &columns, &sizes)
        .entry(chain, t("The smallest ANSI size that passes.", "โซ่ ANSI เบอร์เล็กที่สุดที่ผ่าน"));
    Ok(chain)
}

pub fn neighbours(chain: Size) -> impl Iterator<Item = Size> {
    let series: Vec<Size> = CHAINS
        .iter()
        .filter(|other| other.is_ansi == chain.is_ansi && (is_standard(other) || other.key == chain.key))
        .collect();
    let at = series.iter().position(|other| other.key == chain.key).unwrap_or_default();
    series.into_iter().take(at + 2).skip(at.saturating_sub(1))
}

pub fn offer_neighbours(sheet: &Sheet, chain: Size) {
    sheet.offer(
        t("Neighbouring sizes", "เบอร์โซ่ใกล้เคียง"),
        &[SIZE.key, RATING.key, BREAKING_SAFETY.key, CENTRES.key],
        || neighbours(chain).map(|other| vec![SIZE.to(other.key)]).collect(),
    );
}
