//! The bearings and loads on a picture of a shaft.

use super::analysis::Load;
use super::inputs::{AT, BEARING_A, BEARING_B, LOADS};
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::{self, Diagrams};
use crate::text::shorten;

const VIEWS: [Text; 2] = [
    t("From above: horizontal forces, positive drawn upwards", "มองด้านบน: แรงแนวระดับ ค่าบวกชี้ขึ้น"),
    t("From the side: vertical forces", "มองด้านข้าง: แรงแนวตั้ง"),
];

/// Those in one plane, added to the `plot` of the bare shaft.
pub fn loaded(mut plot: Plot, diagrams: &Diagrams, loads: &[Load], supports: &[Load; 2], plane: usize) -> Plot {
    for ((support, name), input) in supports.iter().zip(["A", "B"]).zip([&BEARING_A, &BEARING_B]) {
        let (x, force) = (support.at.si, support.part(plane));
        diagrams.pin(&mut plot, x);
        plot.handle((x, diagrams::AT_SUPPORT), Handle::position(input, None, 0));
        plot.add(Ink::Plain, Shape::Place((x, -0.52))).labelled(say!("{0}: {1}", name, Force.of(force)));
    }
    plot.add(Ink::Series(plane), Shape::Dots(loads.iter().map(|load| (load.at.si, 0.0)).collect())).named(VIEWS[plane]);
    for load in loads {
        plot.handle((load.at.si, diagrams::AT_LOAD), Handle::position(&AT, Some(&LOADS), load.at.row));
    }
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

/// For the readout.
pub fn stations(loads: &[Load], supports: &[Load; 2]) -> Vec<(f64, Message)> {
    let bearings =
        supports.iter().zip(["A", "B"]).map(|(support, name)| (support.at.si, say!("Bearing {0}", "แบริ่ง {0}", name)));
    let name = |load: &Load| {
        if load.name.is_empty() { diagrams::numbered_load(load.at.row) } else { Message::of(shorten(&load.name, 30)) }
    };
    bearings.chain(loads.iter().map(|load| (load.at.si, name(load)))).collect()
}
