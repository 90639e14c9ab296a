//! A stepped shaft drawn, its diagrams, and its table of notches.

use super::Shaft;
use super::inputs::*;
use super::strength::Spot;
use crate::parts::prelude::*;
use crate::parts::shafting::bending::picture::{loaded, stations};
use crate::parts::shafting::bending::reactions::is_loaded;
use crate::parts::statics::diagrams::{self, DEFLECTION, Diagrams, MOMENT, MOST_LABELLED, POSITION};
use crate::text::shorten;

pub fn drawing(Shaft { outline, notches, loads, supports, strength, .. }: &Shaft) -> Figure {
    let (mut plot, radius_at) = (Plot::drawing(), |x: f64| outline.at(x).diameter.si / 2.0);
    let thickest = outline.segments.iter().fold(0.0, |most: f64, segment| most.max(segment.diameter.si / 2.0));
    for segment in &outline.segments {
        let radius = segment.diameter.si / 2.0;
        plot.add(Ink::Faint, Shape::Area(rectangle((segment.from, -radius), (segment.to, radius))));
    }
    for notch in notches {
        let (middle, half) = (notch.from.midpoint(notch.to), (notch.to - notch.from) / 2.0);
        let radius = radius_at(middle);
        match notch.cut {
            None => {}
            Some(Cut::Keyseat) => {
                let (round, straight) = (radius / 4.0, (half - radius / 4.0).max(0.0));
                let ends = [
                    arc((middle + straight, 0.0), round, DOWN, UP),
                    arc((middle - straight, 0.0), round, UP, 3.0 * UP),
                ];
                plot.add(Ink::Series(0), Shape::Area(ends.concat()));
            }
            Some(_) => {
                let (half, root) = (half.max(radius / 16.0), radius - notch.depth);
                plot.add(Ink::Series(0), Shape::Area(rectangle((middle - half, -root), (middle + half, root))));
            }
        }
    }
    for (support, name) in supports.iter().zip(["A", "B"]) {
        let (x, radius) = (support.at.si, radius_at(support.at.si));
        for side in [-1.0, 1.0] {
            plot.add(
                Ink::Series(2),
                Shape::Area(rectangle((x - 0.3 * radius, side * radius), (x + 0.3 * radius, side * 1.7 * radius))),
            );
            plot.add(Ink::Series(2), Shape::Hole(circle((x, side * 1.35 * radius), 0.22 * radius)));
        }
        plot.add(Ink::Plain, Shape::Above((x, 1.7 * radius))).labelled(same(name));
    }
    for load in loads.iter().take(MOST_LABELLED) {
        let name = if load.name.is_empty() { format!("#{}", load.at.row) } else { shorten(&load.name, 14) };
        let top = (load.at.si, radius_at(load.at.si));
        let mark = match (load.part(0), load.part(1)) {
            (0.0, 0.0) => Shape::Above(top),
            (_, vertical) if vertical > 0.0 => Shape::ArrowFrom(top, UP),
            _ => Shape::ArrowTo(top, DOWN),
        };
        plot.add(Ink::Series(1), mark).labelled(Message::of(name));
    }
    let weakest = strength.weakest;
    plot.line(Ink::Alert, Stroke::Dashed, vec![(weakest.x, -1.4 * thickest), (weakest.x, 1.4 * thickest)])
        .named(t("Critical section", "หน้าตัดวิกฤต"));
    for segment in outline.segments.iter().take(MOST_LABELLED) {
        let size = say!("Ø{0} × {1}", Slot::Bare(segment.diameter.amount()), Slot::Bare(segment.length.amount()));
        plot.dimension((segment.from, -1.9 * thickest), (segment.to, -1.9 * thickest), -8.0, size);
    }
    plot.dimension(
        (0.0, -1.9 * thickest),
        (outline.length, -1.9 * thickest),
        -36.0,
        Message::of(Length.of(outline.length)),
    );
    Figure::new("stepped-drawing", t("The shaft, to scale", "เพลาตามมาตราส่วน"), plot)
}

pub fn diagrams(
    Shaft { outline, notches, loads, supports, analysis, bent, strength, .. }: &Shaft,
    needed: Value,
) -> Figure {
    let diagrams = Diagrams(analysis.pieces());
    let picture = |plane: usize| {
        let thickest = outline.segments.iter().fold(0.0, |most: f64, segment| most.max(segment.diameter.si));
        let mut plot = diagrams.empty_picture();
        for segment in &outline.segments {
            let half = 2.0 * diagrams::DEPTH * segment.diameter.si / thickest;
            plot.add(Ink::Faint, Shape::Area(rectangle((segment.from, -half), (segment.to, half))));
        }
        loaded(plot, &diagrams, loads, supports, plane)
    };
    let mut plots: Vec<Plot> = [1, 0].into_iter().filter(|&plane| is_loaded(loads, plane)).map(picture).collect();

    let mut moments = diagrams.chart(MOMENT, Torque);
    moments.add(Ink::Series(0), Shape::Area(diagrams.outline(&|at, along| analysis.moment(at, along)))).tabled(MOMENT);
    let mut torques = diagrams.chart(TORQUE, Torque);
    torques.add(Ink::Series(2), Shape::Area(diagrams.outline(&|at, _| analysis.torques[at]))).tabled(TORQUE);
    let mut sags = diagrams.chart(DEFLECTION, Length);
    sags.curve(
        1,
        diagrams.trace(&|at, along| bent.0[0][at].deflection.at(along).hypot(bent.0[1][at].deflection.at(along))),
    )
    .tabled(DEFLECTION);

    let mut spots = strength.at_notches();
    spots.extend(Some(strength.weakest).filter(|weakest| weakest.notch.is_none()));
    let mut safeties = diagrams.chart(SAFETY, Number);
    // A notch that is nearly unloaded would flatten the rest.
    let ceiling = 5.0 * needed.si.max(strength.weakest.safety);
    for spot in spots {
        let ink = if exceeds(needed.si, spot.safety) { Ink::Alert } else { Ink::Series(0) };
        let label = if spot.safety > ceiling {
            say!("> {0}", Number.of(ceiling.floor()))
        } else {
            Message::of(Number.of(crate::units::rounded(spot.safety, 3)))
        };
        safeties.add(ink, Shape::Bar((spot.x, spot.safety.min(ceiling)), outline.length / 60.0)).labelled(label);
    }
    safeties.add(Ink::Alert, Shape::Level(needed.si)).named(REQUIRED);
    plots.extend([moments, torques, sags, safeties]);
    let notches = notches.iter().map(|notch| (notch.from.midpoint(notch.to), notch.name.into()));
    Figure {
        stations: stations(loads, supports).into_iter().chain(notches).collect(),
        ..Figure::stacked(
            "stepped-diagrams",
            t("Diagrams, and the safety at each notch", "แผนภาพ และค่าความปลอดภัยที่แต่ละรอยบาก"),
            plots,
        )
    }
}

pub fn table(spots: &[Spot]) -> Table {
    let columns = [
        (POSITION, Length),
        (DIAMETER.label, Length),
        (MOMENT, Torque),
        (TORQUE, Torque),
        (BENDING_NOTCH.label, Number),
        (SAFETY, Number),
    ];
    let row = |spot: &Spot| {
        let values = [spot.x, spot.section.diameter, spot.moment, spot.torque, spot.concentration, spot.safety];
        let numbers = columns.iter().zip(values).map(|((_, measure), si)| Cell::Number(measure.of(si)));
        TableRow::of([Cell::Words(spot.section.name.into())].into_iter().chain(numbers))
    };
    Table {
        title: t("Every notch that is loaded", "รอยบากทุกจุดที่รับแรง").into(),
        header: [NOTCH.into()]
            .into_iter()
            .chain(columns.map(|(label, measure)| Table::heading(label, measure)))
            .collect(),
        rows: spots.iter().map(row).collect(),
    }
}
