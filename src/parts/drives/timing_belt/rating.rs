//! What a timing belt carries at its base width, and the width that it then needs.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::tables::timing_belts::Rating;
use crate::tables::{Curve, Span};

/// A width this near a stock one is that one.
const SAME_WIDTH: f64 = 1e-4;

/// The smaller pulley.
#[derive(Clone, Copy)]
pub struct Pulley {
    pub teeth: Value,
    pub speed: Value,
    pub input: &'static Input,
}

/// The teeth and speed that stand for a pulley: beyond the table, its largest at the same belt speed.
fn as_rated(profile: Belt, teeth: f64, speed: f64) -> (f64, f64) {
    match &profile.rating {
        Rating::Tabulated(all, _) if exceeds(teeth, all[all.len() - 1]) => {
            (all[all.len() - 1], speed * teeth / all[all.len() - 1])
        }
        _ => (teeth, speed),
    }
}

fn at_speed(curve: &Curve, speed: f64) -> f64 {
    curve.at(speed).value * (speed / curve.xs[0]).min(1.0)
}

/// `None` beyond the profile's speed.
pub fn plain(profile: Belt, teeth: f64, speed: f64) -> Option<f64> {
    let v = teeth * profile.pitch * speed / std::f64::consts::TAU;
    let (teeth, speed) = as_rated(profile, teeth, speed);
    at_least(profile.max_speed, speed).then(|| match &profile.rating {
        Rating::Tabulated(all, curves) => Span::find(all, teeth).blend(|row| at_speed(&curves[row], speed)),
        Rating::ByTension(tension, mass) => (tension - mass * v * v) * v,
    })
}

pub fn at_base_width(sheet: &Sheet, profile: Belt, small: Pulley, v: Value) -> Outcome<Value> {
    if sheet.has(&RATING) {
        return sheet.restate(&RATING);
    }
    let (teeth, speed) = as_rated(profile, small.teeth.si, small.speed.si);
    let power = plain(profile, small.teeth.si, small.speed.si).ok_or_else(|| {
        let why = say!(
            "{0} is rated up to {1}, but this counts as {2}.",
            "{0} มีข้อมูลกำลังพิกัดถึง {1} แต่ล้อนี้เทียบเท่า {2}",
            profile.key,
            Speed.of(profile.max_speed),
            Speed.of(speed)
        );
        sheet.error(&SPEED, why)
    })?;
    let (all, curves) = match &profile.rating {
        Rating::Tabulated(all, curves) => (all, curves),
        Rating::ByTension(tension, mass) => {
            let tension =
                sheet.step("T_a", "T_a", Force, t("Working tension", "แรงดึงใช้งาน")).listed(*tension, table(profile));
            let k = sheet
                .step("k", "k", MassPerLength, t("Centrifugal factor", "ตัวประกอบแรงหนีศูนย์กลาง"))
                .listed(*mass, table(profile));
            return Ok(sheet.auto(&RATING).is((tension - k * v.pow(2.0)) * v));
        }
    };
    if exceeds(small.teeth.si, teeth) {
        let why = say!(
            "This is beyond the rating table: it is rated as {0} teeth at the same belt speed.",
            "จำนวนฟันเกินช่วงของตาราง จึงใช้กำลังพิกัดของล้อ {0} ฟันที่ความเร็วสายพานเท่ากัน",
            teeth
        );
        sheet.warn(small.input, why);
    }
    let span = Span::find(all, teeth);
    let row = |[z, n, p]: [f64; 3]| [Count.named("z", z), Speed.named("n", n), Power.named("P", p)];
    let rows = |points: &dyn Fn(&Curve) -> Vec<Point>| {
        let of_pulley = |at: usize| points(&curves[at]).into_iter().map(move |(n, p)| [all[at], n, p]);
        (span.low..=span.high).flat_map(of_pulley).collect::<Vec<_>>()
    };
    let title = say!("Timing belt ratings, {0}", "กำลังพิกัดของสายพานไทม์มิ่ง {0}", profile.key);
    let whole = || {
        rows(&|curve| (0..curve.xs.len()).map(|at| curve.row(at)).collect())
            .into_iter()
            .map(|cells| ("", cells.into()))
            .collect()
    };
    Ok(sheet.auto(&RATING).consulting(title.clone(), &row([0.0; 3]), &whole).looked_up(power, || Lookup {
        table: credits::TIMING_BELTS.titled(title),
        at: vec![Count.named("z", teeth), Speed.named("n", speed)],
        rows: rows(&|curve| curve.at(speed).rows).into_iter().map(|cells| row(cells).into()).collect(),
    }))
}

pub fn length_factor(sheet: &Sheet, profile: Belt, length: Value) -> Value {
    let reached = profile.length_factors.iter().rfind(|(over, _)| exceeds(length.si, *over));
    let label = t("Length factor", "ตัวประกอบแก้ไขความยาวสายพาน");
    let listing = credits::TIMING_BELTS.titled(say!(
        "Length factor of {0}, at {1}",
        "ตัวประกอบความยาวของ {0} ที่ {1}",
        profile.key,
        length
    ));
    sheet.output("length_factor", "K_L", Number, label).listed(reached.map_or(1.0, |(_, factor)| *factor), listing)
}

/// Writes the width and its factor. `needed` is the least factor that passes.
pub fn width(sheet: &Sheet, profile: Belt, needed: f64) -> Outcome<[Value; 2]> {
    let Curve { xs: widths, ys: factors } = &profile.widths;
    let line = sheet.publish(&WIDTH.output()).among(&|| widths.clone());
    let width = match (sheet.optional(&WIDTH), factors.iter().position(|&factor| at_least(factor, needed))) {
        (Some(typed), _) => line.given(
            widths.iter().copied().find(|stock| at_least(SAME_WIDTH, (stock - typed.si).abs())).unwrap_or(typed.si),
            None,
        ),
        (None, Some(at)) => line.because(widths[at], t("The narrowest in stock that passes.", "ขนาดมาตรฐานแคบที่สุดที่ผ่าน")),
        (None, None) => line
            .because(widths[widths.len() - 1], t("None is enough; this is the widest.", "ไม่มีขนาดที่พอ นี่คือขนาดกว้างที่สุด")),
    };
    let reading = profile.widths.at(width.si);
    if reading.edge.is_some() {
        let [least, most] = [widths[0], widths[widths.len() - 1]].map(|width| Length.of(width));
        return Err(sheet.error(
            &WIDTH,
            say!("{0} belts are from {1} to {2} wide.", "สายพาน {0} กว้างตั้งแต่ {1} ถึง {2}", profile.key, least, most),
        ));
    }
    let listing = credits::TIMING_BELTS.titled(say!("Width factors, {0}", "ตัวประกอบความกว้างของ {0}", profile.key));
    let factor = sheet
        .output("width_factor", "K_b", Number, t("Width factor", "ตัวประกอบความกว้าง"))
        .read(listing, width, &reading);
    Ok([width, factor])
}
