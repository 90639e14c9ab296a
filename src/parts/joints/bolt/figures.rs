//! A bolted joint's diagrams, and its section.

use super::grip::{CONE, WASHER_FACE};
use super::method::{Fatigue, Forces, Joint};
use crate::parts::joints::metric::{BOLT, PRELOAD};
use crate::parts::prelude::*;

pub fn joint_diagram(Joint { stiffnesses: [bolt, _], forces, .. }: &Joint) -> Figure {
    let &Forces { pull, preload, proof, share, in_bolt } = forces;
    // By the share, which may have been typed.
    let layers = bolt.si * (1.0 - share.si) / share.si;
    let (tight, loaded) = (preload.si / bolt.si, in_bolt.si / bolt.si);
    let mut plot = Plot::chart(Axis::linear(t("Stretch", "ระยะยืด"), Deviation), Axis::linear(t("Force", "แรง"), Force));
    let most = proof.si.max(in_bolt.si);
    plot.curve(0, vec![(0.0, 0.0), (most / bolt.si, most)]).named(BOLT);
    plot.curve(1, vec![(tight, preload.si), (tight + preload.si / layers, 0.0)]).named(t("Layers", "ชิ้นงาน"));
    plot.line(Ink::Series(2), Stroke::Thick, vec![(loaded, in_bolt.si - pull.si), (loaded, in_bolt.si)])
        .named(sized(pull));
    plot.add(Ink::Alert, Shape::Level(proof.si)).named(t("Proof load", "แรงพิสูจน์"));
    plot.spot((tight, preload.si), PRELOAD);
    Figure::new("joint-diagram", t("Joint diagram", "แผนภาพแรงของรอยต่อ"), plot)
}

pub fn goodman(tensile: Value, fatigue: &Fatigue) -> Figure {
    let point = (fatigue.mean.si, fatigue.alternating.si);
    let mut plot = Plot::chart(
        Axis::linear(t("Mean stress", "ความเค้นเฉลี่ย"), Stress),
        Axis::linear(t("Alternating stress", "ความเค้นสลับ"), Stress),
    );
    plot.line(Ink::Alert, Stroke::Solid, vec![(0.0, fatigue.endurance.si), (tensile.si, 0.0)])
        .named(t("Goodman line", "เส้นกู๊ดแมน"));
    plot.line(Ink::Series(0), Stroke::Dashed, vec![(fatigue.initial.si, 0.0), point])
        .named(t("From the preload", "จากแรงขันขั้นต้น"));
    plot.spot(point, THIS_DESIGN);
    Figure::new("goodman", t("Goodman diagram", "แผนภาพกู๊ดแมน"), plot)
}

/// The head is at the top, with its underside at y = 0.
pub fn section(Joint { bolt, grip, .. }: &Joint) -> Figure {
    let (d, l, length) = (bolt.d.si, grip.depth.si, grip.length.si);
    let (face, widest) = (WASHER_FACE * d / 2.0, WASHER_FACE * d / 2.0 + l / 2.0 * CONE.si.tan());
    let (mut plot, side, mut top) = (Plot::drawing(), widest + d, 0.0);
    for layer in &grip.layers {
        plot.add(Ink::Faint, Shape::Area(rectangle((-side, top - layer.thickness.si), (side, top))));
        top -= layer.thickness.si;
    }
    let cones = vec![(face, 0.0), (widest, -l / 2.0), (face, -l), (-face, -l), (-widest, -l / 2.0), (-face, 0.0)];
    plot.add(Ink::Series(1), Shape::Area(cones)).named(t("Squeezed", "ส่วนที่ถูกกด"));
    let mut solids = vec![rectangle((-face, 0.0), (face, 0.65 * d)), rectangle((-d / 2.0, -length), (d / 2.0, 0.0))];
    if grip.above_thread.is_none() {
        solids.push(rectangle((-face, -l - bolt.nut_height()), (face, -l)));
    }
    for solid in solids {
        plot.add(Ink::Series(0), Shape::Hole(solid.clone()));
        plot.add(Ink::Series(0), Shape::Area(solid));
    }
    for root in [-1.0, 1.0].map(|side| side * (d / 2.0 - 0.6134 * bolt.pitch.si)) {
        plot.line(Ink::Series(0), Stroke::Thin, vec![(root, -grip.shank.si), (root, -length)]);
    }
    plot.line(Ink::Series(0), Stroke::Thin, vec![(-d / 2.0, -grip.shank.si), (d / 2.0, -grip.shank.si)]);
    plot.dimension((-side, -l), (-side, 0.0), 12.0, sized(grip.depth));
    plot.dimension((side, 0.0), (side, -length), 12.0, sized(grip.length));
    plot.add(Ink::Plain, Shape::Above((0.0, 0.65 * d))).labelled(Message::of(bolt.name()));
    Figure::new("bolt-section", t("Section, to scale", "ภาพตัดตามมาตราส่วน"), plot)
}
