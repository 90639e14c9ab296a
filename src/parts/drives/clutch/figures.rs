//! A clutch's capacity, its start, and its lining.

use super::inputs::{DIAMETER_RATIO, Theory};
use crate::parts::prelude::*;

pub const MOST_CAPACITY: Text = t("Capacity at the allowable pressure", "โมเมนต์บิดสูงสุดที่ความดันใช้งาน");

pub fn capacity(theory: Theory, ratio: Value, most: Value, needed: Value) -> Figure {
    let shape = |ratio: f64| theory.shape(Number.constant(ratio)).evaluate();
    let mut plot = Plot::chart(Axis::linear(DIAMETER_RATIO.label, Number), Axis::linear(TORQUE, Torque));
    plot.curve(0, spaced(0.0, 1.0, 50).map(|other| (other, most.si * shape(other) / shape(ratio.si))).collect())
        .named(MOST_CAPACITY);
    plot.add(Ink::Alert, Shape::Level(needed.si)).named(REQUIRED);
    plot.spot((ratio.si, most.si), THIS_DESIGN);
    Figure::new("clutch-capacity", t("Capacity against the inner diameter", "โมเมนต์บิดที่ส่งได้ตามขนาดใน"), plot)
}

pub fn start(speed: Value, time: Value) -> Figure {
    let (n, end) = (speed.si, 1.3 * time.si);
    let mut plot = Plot::chart(Axis::linear(t("Time", "เวลา"), Time), Axis::linear(t("Speed", "ความเร็วรอบ"), Speed));
    plot.line(Ink::Series(0), Stroke::Dashed, vec![(0.0, n), (end, n)]).named(t("Driver", "ด้านขับ"));
    plot.curve(1, vec![(0.0, 0.0), (time.si, n), (end, n)]).named(t("Driven", "ด้านตาม"));
    plot.spot((time.si, n), sized(time));
    Figure::new("clutch-start", t("Both speeds through a start", "ความเร็วรอบทั้งสองด้านขณะออกตัว"), plot)
}

pub fn lining(outer: Value, inner: Value, radius: Value) -> Figure {
    let (mut plot, b, a) = (Plot::drawing(), outer.si / 2.0, inner.si / 2.0);
    plot.add(Ink::Series(0), Shape::Area(circle((0.0, 0.0), b)));
    plot.add(Ink::Series(0), Shape::Hole(circle((0.0, 0.0), a)));
    plot.line(Ink::Series(1), Stroke::Dashed, circle((0.0, 0.0), radius.si)).named(sized(radius));
    plot.dimension((-b, -b), (b, -b), -8.0, sized(outer));
    plot.dimension((-a, b), (a, b), 8.0, sized(inner));
    Figure::new("clutch-lining", t("The lining, to scale", "ผ้าคลัตช์ตามมาตราส่วน"), plot)
}
