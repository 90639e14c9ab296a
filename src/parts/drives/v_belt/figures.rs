//! The selection chart, computed from the rating table, and the drive to scale.

use super::inputs::SECTION;
use super::method::Drive;
use super::shared;
use crate::parts::drives::open_belt::Pair;
use crate::parts::prelude::*;
use crate::tables::belts::{SECTIONS, Section};

pub fn selection_chart(
    sheet: &Sheet,
    &Drive { section, design_power, ref pulleys, most_belts: belts, .. }: &Drive,
) -> Figure {
    let (ratio, speed) = (pulleys.large.si / pulleys.small.si, pulleys.small_speed.si);
    let slowest = (100.0 * RPM.si).min(speed / 1.5);
    let limits: Vec<Vec<Point>> = SECTIONS.iter().map(|section| limit(section, ratio, belts.si, slowest)).collect();
    let sections: Vec<&str> = SECTIONS.iter().map(|section| section.key).collect();
    shared::selection_chart(
        sheet,
        (&SECTION, section.key),
        &sections,
        &limits,
        [design_power, pulleys.small_speed, belts],
    )
}

/// The most that the belts carry on any rated pulley, against speed.
fn limit(section: &Section, ratio: f64, belts: f64, slowest: f64) -> Vec<Point> {
    let best = |speed: f64| {
        let ratings = section.usable_pulleys().filter_map(|pulley| section.rating(pulley, ratio, speed).ok());
        ratings.map(|rating| belts * rating.power).reduce(f64::max)
    };
    let mut points: Vec<Point> = Vec::new();
    for &speed in [slowest, slowest * 1.4].iter().chain(section.rated_speeds(section.min_pulley)) {
        let Some(here) = best(speed) else { continue };
        points.push((speed, here));
        // Where a pulley's rows end, the limit steps down to the next pulley's.
        if let Some(after) = best(speed * 1.0001)
            && after < here * 0.999
        {
            points.push((speed, after));
        }
    }
    points
}

pub fn drawing(&Drive { ref pulleys, speeds, centres, .. }: &Drive) -> Figure {
    Pair { diameters: [pulleys.driver, pulleys.driven], speeds }.drawing(centres)
}
