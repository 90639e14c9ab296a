//! The selection chart, computed from the rating table, and the drive to scale.

use super::method::Drive;
use crate::parts::drives::loop_drawing::Loop;
use crate::parts::drives::stage::{DESIGN_POWER, TO_SCALE};
use crate::parts::prelude::*;
use crate::tables::belts::{SECTIONS, Section};

pub fn selection_chart(&Drive { design_power, ref pulleys, most_belts: belts, .. }: &Drive) -> Figure {
    let (ratio, speed) = (pulleys.large.si / pulleys.small.si, pulleys.small_speed.si);
    let slowest = (100.0 * RPM.si).min(speed / 1.5);
    let limits: Vec<Vec<Point>> = SECTIONS.iter().map(|section| limit(section, ratio, belts.si, slowest)).collect();
    let highest = limits.iter().flatten().fold(design_power.si, |most, point| most.max(point.1));
    let floor = (limits[0][0].1 / 2.5).min(design_power.si / 2.0);

    let mut plot = Plot::chart(
        Axis::log(t("Speed of the smaller pulley", "ความเร็วรอบล้อเล็ก"), Speed)
            .between(slowest, (4000.0 * RPM.si).max(1.1 * speed)),
        Axis::log(DESIGN_POWER, Power).between(floor, highest * 1.6),
    );
    // The larger sections go down first, and the smaller cover them.
    for (at, (section, limit)) in SECTIONS.iter().zip(&limits).enumerate().rev() {
        let foot = [(limit[limit.len() - 1].0, floor), (slowest, floor)];
        plot.add(Ink::Series(at), Shape::Area([limit, &foot[..]].concat())).tabled(section.label);
    }
    let mut below = floor * limits[0][1].0 / slowest;
    for (section, limit) in SECTIONS.iter().zip(&limits) {
        let (speed, power) = limit[1];
        plot.add(Ink::Plain, Shape::Place((speed, (below * power).sqrt()))).labelled(section.label);
        below = power;
    }
    plot.spot((speed, design_power.si), say!("{0}, {1}", design_power, pulleys.small_speed));
    let title = say!(
        "Belt selection: the most that {0} belts carry, before arc and length factors",
        "แผนภูมิเลือกหน้าตัด: กำลังสูงสุดของสายพาน {0} เส้น ก่อนคูณตัวประกอบแก้ไขส่วนโค้งสัมผัสและความยาวสายพาน",
        belts
    );
    Figure::new("belt-selection", title, plot)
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

pub fn drawing(&Drive { ref pulleys, speeds: [n1, n2], centres, .. }: &Drive) -> Figure {
    let drive = Loop::new(pulleys.driver, pulleys.driven, centres);
    let labels = [say!("Ø {0} · {1}", pulleys.driver, n1), say!("Ø {0} · {1}", pulleys.driven, n2)];
    Figure::new("belt-drawing", TO_SCALE, drive.finish(drive.with_pulleys(), Stroke::Thick, labels))
}
