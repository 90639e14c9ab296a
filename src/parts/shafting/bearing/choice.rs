//! Choosing a bearing from a catalogue, and reading its figures.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::tables::bearings::{BEARINGS, Bearing};

/// Enough for a bore typed in inches to four digits.
const BORE_TOLERANCE: f64 = 3e-4;

pub type Listed = &'static Entry<Bearing>;

/// `None` when the dynamic rating is typed.
pub fn catalogue_bearing(sheet: &Sheet) -> Outcome<Option<Listed>> {
    let (typed, bore) = (sheet.picked(&DESIGNATION, &BEARINGS), sheet.optional(&BORE));
    if sheet.has(&DYNAMIC) {
        if typed.is_some() {
            sheet.warn(
                &DESIGNATION,
                t("This is not used, since the dynamic rating is typed.", "ไม่ได้ใช้เบอร์นี้ เพราะป้อนแรงพลวัตประเมินเอง"),
            );
        }
        return Ok(None);
    }
    let fits = |bearing: &Listed| bore.is_none_or(|bore| (bore.si / bearing.bore - 1.0).abs() <= BORE_TOLERANCE);
    let (bearing, reason) = match typed {
        Some(typed) => (typed, t("", "")),
        None => choose(sheet, &fits)?,
    };
    let columns = [Length.named("d", 0.0), Force.named("C", 0.0), Force.named("C_0", 0.0)];
    let catalogue = || {
        let listed = BEARINGS.iter().filter(|other| other.catalogue == bearing.catalogue && fits(other));
        listed.map(|other| (other.key, vec![other.bore, other.dynamic_rating, other.static_rating])).collect()
    };
    sheet.auto(&DESIGNATION).consulting(t("Bearings", "ตารางแบริ่ง"), &columns, &catalogue).entry(bearing, reason);
    Ok(Some(bearing))
}

fn choose(sheet: &Sheet, fits: &dyn Fn(&Listed) -> bool) -> Outcome<(Listed, Text)> {
    let catalogue = || BEARINGS.iter().filter(|bearing| sheet.choice(&CATALOGUE) == Some(bearing.catalogue));
    let order = |a: &Listed, b: &Listed| a.dynamic_rating.total_cmp(&b.dynamic_rating).then(a.bore.total_cmp(&b.bore));
    if let Some(lightest) =
        catalogue().filter(fits).filter(|bearing| sheet.trial(&[DESIGNATION.to(bearing.key)]).passes()).min_by(order)
    {
        return Ok((lightest, t("The lowest rating that passes.", "เบอร์ที่ผ่านและมีแรงพลวัตประเมินต่ำที่สุด")));
    }
    let Some(strongest) = catalogue().filter(fits).max_by(order) else {
        let nearest = bores_nearest_first(sheet).first().copied().unwrap_or_default();
        return Err(sheet.error(
            &BORE,
            say!(
                "The catalogue has no bearing with this bore. The nearest is {0}.",
                "แคตตาล็อกไม่มีแบริ่งขนาดรูนี้ ขนาดที่ใกล้ที่สุดคือ {0}",
                trade_size(nearest)
            ),
        ));
    };
    Ok((strongest, t("None passes; this has the highest rating.", "ไม่มีเบอร์ใดผ่าน เบอร์นี้มีแรงพลวัตประเมินสูงที่สุด")))
}

fn bores_nearest_first(givens: &Givens) -> Vec<f64> {
    let Some(now) = givens.optional(&BORE) else { return Vec::new() };
    let listed = BEARINGS.iter().filter(|bearing| givens.choice(&CATALOGUE) == Some(bearing.catalogue));
    let mut bores: Vec<f64> = listed.map(|bearing| bearing.bore).collect();
    bores.sort_by(|a, b| (a - now.si).abs().total_cmp(&(b - now.si).abs()).then(b.total_cmp(a)));
    bores.dedup();
    bores
}

pub fn other_bores(givens: &Givens) -> Vec<Vec<Edit>> {
    let freed = || givens.has(&DESIGNATION).then(|| DESIGNATION.cleared());
    bores_nearest_first(givens).into_iter().map(|bore| [BORE.to(bore)].into_iter().chain(freed()).collect()).collect()
}

pub fn other_catalogue(givens: &Givens) -> Vec<Vec<Edit>> {
    vec![vec![CATALOGUE.to(if givens.choice(&CATALOGUE) == Some("insert") { "deep_groove" } else { "insert" })]]
}

/// A catalogue bearing is what the catalogue says: a typed figure would let one that is too small pass.
pub fn listed_or_typed(
    sheet: &Sheet,
    listed: Option<Listed>,
    input: &Input,
    read: fn(&Bearing) -> f64,
) -> Option<Value> {
    let typed = sheet.optional(input);
    let Some(bearing) = listed else { return typed.map(|typed| sheet.auto(input).is(typed)) };
    let value = input.measure().named(input.symbol, read(bearing));
    let differs = typed.is_some_and(|typed| (typed.si / value.si - 1.0).abs() > BORE_TOLERANCE);
    if differs {
        sheet.warn(
            input,
            say!(
                "This does not match bearing {0}, whose own {1} is used.",
                "ไม่ตรงกับแบริ่ง {0} จึงใช้ค่าของแบริ่งคือ {1}",
                bearing.key,
                value
            ),
        );
    }
    let credit = if bearing.catalogue == "insert" { credits::INSERT_BEARINGS } else { credits::BALL_BEARINGS };
    let (symbol, si) = if differs {
        (if input.key == BORE.key { "d_b" } else { "C_0b" }, value.si)
    } else {
        (input.symbol, typed.unwrap_or(value).si)
    };
    Some(
        sheet
            .output(input.key, symbol, input.measure(), input.label)
            .listed(si, credit.titled(say!("Bearings, {0}", "แบริ่งเบอร์ {0}", bearing.key))),
    )
}

pub fn neighbours(bearing: Listed) -> impl Iterator<Item = Listed> {
    BEARINGS.iter().filter(|other| close(other.bore, bearing.bore))
}

pub fn offer_neighbours(sheet: &Sheet, bearing: Listed) {
    sheet.offer(
        t("Other bearings with this bore", "แบริ่งอื่นที่ขนาดรูเท่ากัน"),
        &[DESIGNATION.key, DYNAMIC.key, LIFE_TIME.key],
        || neighbours(bearing).map(|other| vec![DESIGNATION.to(other.key)]).collect(),
    );
}
