//! Efficiency against lead angle, what limits the power, and the set to scale.

use super::geometry::Set;
use super::inputs::*;
use super::method::{Drive, LOCKING_ANGLE, STARTING_FRICTION, efficiency};
use crate::parts::drives::gearing::drawing::Wheel;
use crate::parts::prelude::*;

pub fn efficiency_chart(&Drive { set: Set { phi, lambda, .. }, friction, efficiency: now, .. }: &Drive) -> Figure {
    let steepest = UP / 2.0;
    let mut plot = Plot::chart(
        Axis::linear(LEAD_ANGLE.label, Angle).between(0.0, steepest),
        Axis::linear(MESH_EFFICIENCY.label, Share).between(0.0, 1.0),
    );
    plot.add(Ink::Series(2), Shape::Band(0.0, LOCKING_ANGLE)).named(t("Likely to lock", "น่าจะล็อก"));
    plot.add(Ink::Faint, Shape::Band(LOCKING_ANGLE, (STARTING_FRICTION / phi.si.cos()).atan()))
        .named(t("May lock", "อาจล็อก"));
    let curves =
        [(friction.si, t("Running", "ขณะหมุน")), (friction.si.max(STARTING_FRICTION), t("Starting", "ขณะเริ่มหมุน"))];
    for (series, (friction, name)) in curves.into_iter().enumerate() {
        let at = |angle: f64| (angle, efficiency(phi, Angle.constant(angle), Number.constant(friction)).evaluate());
        plot.curve(series, spaced(0.0, steepest, 90).map(at).collect()).named(name);
    }
    plot.spot((lambda.si, now.si), THIS_DESIGN);
    Figure::new("worm-efficiency", t("Efficiency against lead angle", "ประสิทธิภาพเทียบกับมุมหลีด"), plot)
}

pub fn limits(&Drive { power, allowed, .. }: &Drive) -> Figure {
    let names = [t("Wear", "การสึกกร่อน"), t("Bending", "การดัด"), t("Heat", "ความร้อน")];
    let values = names.into_iter().zip(allowed.map(|power| Power.constant(power))).collect();
    let mut figure =
        bars("worm-limits", t("The input power that each allows", "กำลังขาเข้าที่แต่ละเกณฑ์ยอมให้"), POWER.label, values);
    figure.plots[0].add(Ink::Alert, Shape::Level(power.si)).named(THIS_DESIGN);
    figure
}

/// Along the wheel's axis on the left, and along the worm's on the right.
pub fn drawing(&Set { teeth, m, phi, d, wheel, centres, face, worm_length, .. }: &Set) -> Figure {
    let (c, r, big, pitch) = (centres.si, d.si / 2.0, wheel.si / 2.0, LEFT * m.si);
    let mut plot = Plot::drawing();
    plot.add(Ink::Series(1), Shape::Area(Wheel::standard(teeth, m, phi).outline((0.0, 0.0), UP)));
    let (threads, slope) = ((worm_length.si / pitch / 2.0).ceil() as i32, m.si * phi.si.tan());
    let flank = |side: f64| {
        (-threads..threads).flat_map(move |thread| {
            let middle = (f64::from(thread) + 0.5) * pitch;
            let [root, tip] = [(pitch / 4.0 + slope, r - 1.2 * m.si), (pitch / 4.0 - slope, r + m.si)];
            [(-root.0, root.1), (-tip.0, tip.1), tip, root].map(|(along, out)| (middle + along, c + side * out))
        })
    };
    plot.add(Ink::Series(0), Shape::Area(flank(-1.0).chain(flank(1.0).rev()).collect()));
    plot.line(Ink::Faint, Stroke::Thin, circle((0.0, 0.0), big));
    let half = face.si / 2.0;
    let beside = big.max(f64::from(threads) * pitch) + 4.0 * m.si + half.max(r + m.si);
    let rim = |x: f64| (c - ((r - m.si).powi(2) - x * x).max(0.0).sqrt()).min(big + 1.5 * m.si);
    let edge = |side: f64| spaced(-half, half, 16).map(move |x| (beside + side * x, side * rim(x)));
    plot.add(Ink::Series(1), Shape::Area(edge(1.0).chain(edge(-1.0)).collect()));
    plot.add(Ink::Series(0), Shape::Area(circle((beside, c), r + m.si)));
    plot.add(Ink::Plain, Shape::Dots(vec![(0.0, 0.0), (beside, c)]));
    let right = beside + half.max(r + m.si);
    for y in [0.0, c] {
        plot.line(Ink::Faint, Stroke::Thin, vec![(-big, y), (right, y)]);
    }
    plot.dimension((right, 0.0), (right, c), -12.0, sized(centres));
    plot.dimension((-big, -big - 1.5 * m.si), (big, -big - 1.5 * m.si), -12.0, sized(wheel));
    plot.add(Ink::Plain, Shape::Above((beside, c + r + m.si))).labelled(sized(d));
    Figure::new("worm-drawing", TO_SCALE, plot)
}
