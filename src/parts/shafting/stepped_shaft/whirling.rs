//! The first critical speed, by Rayleigh's method repeated until the shape settles.

use super::inputs::*;
use super::outline::Outline;
use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::parts::statics::{Stations, Support};

const LUMPS: f64 = 100.0;
const MOST_PASSES: usize = 500;
const SETTLED: f64 = 1e-5;

/// Gives the critical speed.
pub fn check(sheet: &Sheet, outline: &Outline, material: &Properties) -> Outcome<Value> {
    let volume = sum(outline.segments.iter().map(|segment| segment.diameter.pow(2.0) * segment.length));
    sheet
        .output("mass", "m", Mass, t("Mass of the bare shaft", "มวลของเพลาเปล่า"))
        .is(PI / 4.0 * material.density * volume);

    let mut masses: Vec<Point> = Vec::new();
    for segment in &outline.segments {
        let count = crate::units::round_up(LUMPS * segment.length.si / outline.length).max(1.0);
        let length = segment.length.si / count;
        let lump =
            |at: usize| (segment.from + (at as f64 + 0.5) * length, material.density.si * segment.area() * length);
        masses.extend((0..count as usize).map(lump));
    }
    masses.extend(sheet.rows(&LOADS).iter().filter_map(|row| Some((row.optional(&AT)?.si, row.optional(&MASS)?.si))));
    let bearings = sheet.get_all([&BEARING_A, &BEARING_B])?.map(|x| x.si);
    let why = t(
        "By Rayleigh, ω² = ΣFy / Σmy², repeated until the shape settles.",
        "จากวิธีของเรย์ลี ω² = ΣFy / Σmy² โดยคำนวณซ้ำจนรูปการโก่งคงที่",
    );
    let critical = sheet
        .output("critical_speed", "n_c", Speed, t("Critical speed", "ความเร็วรอบวิกฤต"))
        .because(first_mode(outline, material.elastic.si, bearings, &masses).unwrap_or(f64::NAN), why);
    if let Some(speed) = sheet.optional(&SPEED) {
        let label = t("Critical over running speed", "ความเร็วรอบวิกฤตต่อความเร็วรอบใช้งาน");
        let advice = t(
            "It may whirl. Use a thicker or shorter shaft, or lighter wheels.",
            "เพลาอาจแกว่ง ใช้เพลาใหญ่ขึ้นหรือสั้นลง หรือล้อที่เบาลง",
        );
        let ratio = sheet.output("speed_ratio", "k_n", Number, label).is(critical / speed);
        sheet.check("speed_ratio", label, ratio).at_least(sheet.get(&SPEED_RATIO)?, advice);
    }
    Ok(critical)
}

/// In rad/s, for `masses` at their positions. `None` if the bearings are in one place.
fn first_mode(outline: &Outline, elastic: f64, bearings: [f64; 2], masses: &[Point]) -> Option<f64> {
    let steps = outline.segments.iter().map(|segment| segment.to);
    let mut stations =
        Stations::at(masses.iter().map(|mass| mass.0).chain(steps).chain(bearings).chain([0.0]).collect());
    for x in bearings {
        stations.get(x).support = Some(Support::Pin);
    }
    let mut lumped = vec![0.0; stations.0.len()];
    for &(x, mass) in masses {
        lumped[stations.index(x)] += mass;
    }
    let stiffnesses: Vec<f64> =
        stations.0.windows(2).map(|pair| elastic * outline.at(pair[0].x.midpoint(pair[1].x)).second_moment()).collect();

    // An overhang swings against the span.
    let against = |x: f64| if (x - bearings[0]) * (x - bearings[1]) > 0.0 { -1.0 } else { 1.0 };
    let (mut shape, mut speed): (Vec<f64>, f64) = (stations.0.iter().map(|station| against(station.x)).collect(), 0.0);
    for _ in 0..MOST_PASSES {
        for ((station, mass), swing) in stations.0.iter_mut().zip(&lumped).zip(&shape) {
            station.force = mass * swing;
        }
        let pieces = stations.solve()?.stepped(&stiffnesses, bearings);
        let end = pieces.last().map(|last| last.deflection.at(last.length()));
        let deflections: Vec<f64> = pieces.iter().map(|piece| piece.deflection.at(0.0)).chain(end).collect();
        let work: f64 = stations.0.iter().zip(&deflections).map(|(station, y)| station.force * y).sum();
        let inertia: f64 = lumped.iter().zip(&deflections).map(|(mass, y)| mass * y * y).sum();
        let before = std::mem::replace(&mut speed, (work / inertia).sqrt());
        if !speed.is_finite() || (speed - before).abs() < SETTLED * speed {
            break;
        }
        let most = deflections.iter().fold(0.0, |most: f64, y| most.max(y.abs()));
        shape = deflections.into_iter().map(|y| y / most).collect();
    }
    Some(speed)
}
