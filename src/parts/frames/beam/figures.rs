//! A beam's loads and diagrams.

use super::inputs::{AT, FROM, LOADS, SUPPORT_AT, SUPPORTS, TO};
use super::loading::{Load, Loading};
use super::method::Beam;
use crate::parts::prelude::*;
use crate::parts::statics::Support;
use crate::parts::statics::diagrams::{self, DEFLECTION, DEPTH, Diagrams, MOMENT, MOST_LABELLED, SHEAR};

pub fn loads_and_diagrams(beam: &Beam) -> Figure {
    let (pieces, stiffness) = (&beam.bending.pieces, beam.stiffness);
    let diagrams = Diagrams(pieces);
    let mut charts =
        [(SHEAR, Force), (MOMENT, Torque), (DEFLECTION, Length)].map(|(label, measure)| diagrams.chart(label, measure));
    charts[0].add(Ink::Series(0), Shape::Area(diagrams.outline(&|at, x| pieces[at].shear().at(x)))).tabled(SHEAR);
    charts[1].add(Ink::Series(1), Shape::Area(diagrams.outline(&|at, x| pieces[at].moment().at(x)))).tabled(MOMENT);
    charts[2].curve(2, diagrams.trace(&|at, x| pieces[at].deflection.at(x) / stiffness)).tabled(DEFLECTION);
    for (chart, (peak, measure)) in
        charts.iter_mut().zip([(beam.peak_shear, Force), (beam.peak_moment, Torque), (beam.peak_sag, Length)])
    {
        chart.spot(peak, Message::of(measure.of(peak.1)));
    }
    let plots = [picture(&diagrams, &beam.loading, &beam.reactions)].into_iter().chain(charts).collect();
    let supports = beam
        .loading
        .supports
        .iter()
        .map(|support| (support.at.si, say!("Support {0}", "จุดรองรับที่ {0}", usize::from(support.at.row))));
    let loads = beam.loading.loads.iter().flat_map(ends).map(|(_, at)| (at.si, diagrams::numbered_load(at.row)));
    Figure {
        stations: supports.chain(loads).collect(),
        ..Figure::stacked("beam-diagrams", t("Loads and diagrams", "แรงกระทำและแผนภาพ"), plots)
    }
}

/// Where a load is, or begins and ends, each with its input.
fn ends(load: &Load) -> Vec<(&'static Input, Value)> {
    match *load {
        Load::Point { at, .. } | Load::Couple { at, .. } => vec![(&AT, at)],
        Load::Spread { from, to, .. } => vec![(&FROM, from), (&TO, to)],
    }
}

fn picture(diagrams: &Diagrams, Loading { length, supports, loads, .. }: &Loading, reactions: &[Value]) -> Plot {
    let (mut plot, width) = (diagrams.picture(), length.si * 0.008);
    for (support, reaction) in supports.iter().zip(reactions) {
        let x = support.at.si;
        match support.kind {
            Support::Pin => diagrams.pin(&mut plot, x),
            Support::Fixed => _ = plot.add(Ink::Plain, Shape::Area(rectangle((x - width, -0.3), (x + width, 0.3)))),
        }
        if reactions.len() <= MOST_LABELLED {
            plot.add(Ink::Plain, Shape::Place((x, -0.52))).labelled(say!(
                "R{0} = {1}",
                usize::from(reaction.row),
                *reaction
            ));
        }
    }
    let on_the_beam =
        |input, list, at: Value| Handle { range: (0.0, length.si), ..Handle::position(input, Some(list), at.row) };
    for support in supports {
        plot.handle((support.at.si, diagrams::AT_SUPPORT), on_the_beam(&SUPPORT_AT, &SUPPORTS, support.at));
    }
    for (input, at) in loads.iter().flat_map(ends) {
        plot.handle((at.si, diagrams::AT_LOAD), on_the_beam(input, &LOADS, at));
    }
    let mut forces = Vec::new();
    for &load in loads {
        let (size, mark) = match load {
            Load::Point { at, force } => {
                forces.push((at.si, -force.si));
                continue;
            }
            Load::Couple { at, moment } => {
                let way = if moment.si > 0.0 {
                    t("clockwise", "ตามเข็ม")
                } else {
                    t("anticlockwise", "ทวนเข็ม")
                };
                (say!("{0} {1}", Torque.of(moment.si.abs()), way), plot.add(Ink::Series(3), Shape::Spot((at.si, 0.0))))
            }
            Load::Spread { from, to, intensity } => (
                say!("{0} {1}", if intensity.si < 0.0 { "↑" } else { "↓" }, LineLoad.of(intensity.si.abs())),
                plot.add(Ink::Series(0), Shape::Area(rectangle((from.si, DEPTH), (to.si, 0.36)))),
            ),
        };
        if loads.len() <= MOST_LABELLED {
            mark.labelled(size);
        }
    }
    for (x, force) in diagrams::merged(forces) {
        diagrams::force(&mut plot, Ink::Alert, x, force, loads.len());
    }
    plot
}
