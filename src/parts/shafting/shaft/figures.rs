//! A shaft's loads and diagrams.

use std::f64::consts::FRAC_PI_2;

use super::inputs::BORE_RATIO;
use super::method::Shaft;
use crate::parts::prelude::*;
use crate::parts::shafting::bending::analysis::Load;
use crate::parts::shafting::bending::picture::{loaded, stations};
use crate::parts::shafting::bending::turning::SideView;
use crate::parts::statics::diagrams::{DEFLECTION, Diagrams, MOMENT, MOST_LABELLED, SHEAR};
use crate::parts::statics::{Piece, Polynomial};
use crate::text::shorten;

const PLANES: [Text; 2] = [t("Horizontal", "แนวระดับ"), t("Vertical", "แนวตั้ง")];

pub fn loads_and_diagrams(Shaft { analysis, loads, supports, stiffness, critical, .. }: &Shaft) -> Figure {
    let diagrams = Diagrams(analysis.pieces());
    let in_planes = |label, measure, curve: fn(&Piece) -> Polynomial, scale: f64| {
        let value = |plane: usize, at: usize, along: f64| curve(&analysis.planes[plane].pieces[at]).at(along) * scale;
        let mut plot = diagrams.chart(label, measure);
        for (plane, name) in PLANES.into_iter().enumerate() {
            let value = |at, along| value(plane, at, along);
            plot.curve(plane, if measure == Force { diagrams.outline(&value) } else { diagrams.trace(&value) })
                .named(name);
        }
        if measure != Force {
            let resultant = diagrams.trace(&|at, along| value(0, at, along).hypot(value(1, at, along)));
            plot.line(Ink::Plain, Stroke::Dashed, resultant).named(t("Resultant", "ค่าลัพธ์"));
        }
        plot
    };
    let mut moments = in_planes(MOMENT, Torque, Piece::moment, 1.0);
    moments
        .spot((critical.at.si, critical.moment.si), say!("critical, {0}", "วิกฤต {0}", Torque.of(critical.moment.si)));
    let mut torques = diagrams.chart(TORQUE, Torque);
    torques.add(Ink::Series(2), Shape::Area(diagrams.outline(&|at, _| analysis.torques[at]))).tabled(TORQUE);
    let plots = vec![
        loaded(diagrams.picture(), &diagrams, loads, supports, 1),
        loaded(diagrams.picture(), &diagrams, loads, supports, 0),
        in_planes(SHEAR, Force, Piece::shear, 1.0),
        moments,
        torques,
        in_planes(DEFLECTION, Length, |piece| piece.deflection, 1.0 / stiffness),
    ];
    Figure {
        stations: stations(loads, supports),
        ..Figure::stacked("shaft-diagrams", t("Loads and diagrams", "แรงกระทำและแผนภาพ"), plots)
    }
}

/// Each load's direction, looking along the shaft.
pub fn end_view(loads: &[Load]) -> Figure {
    let mut plot = Plot::drawing();
    for (quarter, name) in ["0°", "90°", "180°", "270°"].into_iter().enumerate() {
        let angle = quarter as f64 * FRAC_PI_2;
        plot.line(Ink::Faint, Stroke::Thin, vec![polar((0.0, 0.0), 0.3, angle), polar((0.0, 0.0), 1.0, angle)]);
        plot.add(Ink::Faint, Shape::Place(polar((0.0, 0.0), 0.66, angle + 0.36))).labelled(same(name));
    }
    plot.add(Ink::Faint, Shape::Area(circle((0.0, 0.0), 0.3)));
    // Loads that point the same way share an arrow.
    let mut arrows: Vec<(f64, Vec<String>)> = Vec::new();
    for (at, load) in
        loads.iter().enumerate().take(MOST_LABELLED).filter(|(_, load)| load.part(0) != 0.0 || load.part(1) != 0.0)
    {
        let angle = load.part(1).atan2(load.part(0));
        let row = if load.name.is_empty() { format!("#{}", at + 1) } else { shorten(&load.name, 14) };
        match arrows.iter_mut().find(|(other, _)| (other - angle).cos() > 0.9999) {
            Some((_, rows)) => rows.push(row),
            None => arrows.push((angle, vec![row])),
        }
    }
    for (at, (angle, rows)) in arrows.into_iter().enumerate() {
        let (rim, degrees) = (polar((0.0, 0.0), 1.0, angle), Angle.of(angle.rem_euclid(4.0 * FRAC_PI_2)));
        plot.line(Ink::Series(at), Stroke::Solid, vec![(0.0, 0.0), rim]);
        plot.add(Ink::Series(at), Shape::ArrowFrom(rim, angle)).labelled(say!(
            "{0}: {1}",
            shorten(&rows.join(", "), 24),
            degrees
        ));
    }
    Figure::new("shaft-end-view", t("From the end: the direction of each load", "มองจากปลายเพลา: ทิศของแต่ละแรง"), plot)
}

pub fn side_view(givens: &Givens, Shaft { analysis, loads, supports, diameter, material, .. }: &Shaft) -> Outlines {
    let ((left, right), radius) = (Diagrams(analysis.pieces()).ends(), diameter.si / 2.0);
    let mut view = SideView::of(&[((left, radius), 0.0), ((right, radius), 0.0)]);
    view.diameter(left + (right - left) * 0.4, diameter.si);
    let mut outlines = view.finish(supports, loads);
    for (end, beyond) in [(left, left - diameter.si), (right, right + diameter.si)] {
        let corners = [(end, radius), (beyond, radius), (beyond, -radius), (end, -radius)];
        outlines.lines.extend(corners.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    if let Some(bore) = givens.optional(&BORE_RATIO).map(|ratio| ratio.si * radius).filter(|bore| *bore > 0.0) {
        outlines.lines.extend([-bore, bore].map(|y| [(left, y), (right, y)]));
        outlines.remarks.push(say!("Bored {0}", "รูใน {0}", Length.of(2.0 * bore)));
    }
    outlines.remarks.push(say!(
        "{0}. It ends at the middle of its end seats: add what their hubs and bearings need, about as the thin lines show.",
        "{0} ปลายเพลาในแบบอยู่ที่กึ่งกลางช่วงสวมริมสุด ต้องเผื่อความยาวสำหรับดุมและแบริ่งประมาณตามเส้นบาง",
        material.clone()
    ));
    outlines
}
