//! The bearings and loads on a picture of a shaft.

use super::analysis::Load;
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::{self, Diagrams};

const VIEWS: [Text; 2] = [
    t("From above: horizontal forces, positive drawn upwards", "มองด้านบน: แรงแนวระดับ ค่าบวกชี้ขึ้น"),
    t("From the side: vertical forces", "มองด้านข้าง: แรงแนวตั้ง"),
];

/// Those in one plane, added to the `plot` of the bare shaft.
pub fn loaded(mut plot: Plot, diagrams: &Diagrams, loads: &[Load], supports: &[Load; 2], plane: usize) -> Plot {
    for (support, name) in supports.iter().zip(["A", "B"]) {
        let (x, force) = (support.at.si, support.part(plane));
        diagrams.pin(&mut plot, x);
        plot.add(Ink::Plain, Shape::Place((x, -0.52))).labelled(say!("{0}: {1}", name, Force.of(force)));
    }
    plot.add(Ink::Series(plane), Shape::Dots(Vec::new())).named(VIEWS[plane]);
    for (x, force) in diagrams::merged(loads.iter().map(|load| (load.at.si, load.part(plane))).collect()) {
        diagrams::force(&mut plot, Ink::Series(plane), x, force, loads.len());
    }
    for (x, couple) in diagrams::merged(loads.iter().map(|load| (load.at.si, load.couple(plane))).collect()) {
        let turn = if couple > 0.0 { "↻" } else { "↺" };
        plot.add(Ink::Series(plane), Shape::Below((x, -diagrams::DEPTH))).labelled(say!(
            "{0} {1}",
            turn,
            Torque.of(couple.abs())
        ));
    }
    plot
}
