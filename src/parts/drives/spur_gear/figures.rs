//! The tooth loads against power and hardness, and the pair to scale.

use std::f64::consts::TAU;

use super::inputs::{DYNAMIC_LOAD, POWER, WEAR_LOAD};
use super::method::Drive;
use super::wear::{ByHardness, HARDNESS};
use crate::parts::drives::loop_drawing::toothed;
use crate::parts::prelude::*;

const BENDING: Text = t("Bending strength", "ความต้านแรงดัดของฟัน");

pub fn load_chart(drive: &Drive) -> Figure {
    let &Drive { power, max_power: most, required_safety: required, dynamic_load: dynamic, wear_load: wear, .. } =
        drive;
    let bending = drive.strengths[0].si.min(drive.strengths[1].si);
    let end = 1.35 * power.si.max(most.si * required.si.max(1.0));
    let load_at = |p: f64| dynamic.si * p / power.si;
    let mut plot = Plot::chart(
        Axis::linear(POWER.label, Power).between(0.0, end),
        Axis::linear(t("Tooth load", "แรงกระทำต่อฟัน"), Force),
    );
    plot.curve(0, vec![(0.0, 0.0), (end, load_at(end))]).named(DYNAMIC_LOAD.label);
    plot.curve(1, vec![(0.0, wear.si), (end, wear.si)]).named(WEAR_LOAD.label);
    plot.line(Ink::Series(2), Stroke::Dashed, vec![(0.0, bending), (end, bending)]).named(BENDING);
    let limit = (most.si, wear.si.min(bending));
    if !close(required.si, 1.0) {
        plot.line(Ink::Series(0), Stroke::Dashed, vec![(0.0, 0.0), (limit.0 * 1.1, limit.1 * 1.1)]).named(say!(
            "{0} × {1}",
            DYNAMIC_LOAD.label,
            required
        ));
    }
    plot.spot((power.si, dynamic.si), THIS_DESIGN);
    plot.add(Ink::Alert, Shape::Spot(limit)).labelled(say!("Limit {0}", "ขีดจำกัด {0}", most));
    Figure::new("gear-wear", t("Tooth load against power", "แรงกระทำต่อฟันเทียบกับกำลัง"), plot)
}

pub fn drawing(&Drive { ref pair, centres, .. }: &Drive) -> Figure {
    let (m, slope) = (pair.m.si, pair.phi.si.tan());
    let [rp, rg] = [pair.np, pair.ng].map(|teeth| teeth.si * m / 2.0);
    let (hub, outside) =
        ((if pair.internal { -centres.si } else { centres.si }, 0.0), rg + if pair.internal { 4.0 * m } else { m });
    // The reference rack's tooth, wrapped on the pitch circle: a quarter pitch each side there.
    let outline = |centre: Point, teeth: Value, first_at: f64| {
        let flank = [-pair.form.addendum, pair.form.addendum]
            .map(|up| (0.25 - up * slope * 2.0 / TAU, (teeth.si / 2.0 + up) * m));
        toothed(centre, teeth.si, first_at, &[(-flank[0].0, flank[0].1), (-flank[1].0, flank[1].1), flank[1], flank[0]])
    };
    let mut plot = Plot::drawing();
    if pair.internal {
        plot.add(Ink::Series(1), Shape::Area(circle(hub, outside)));
        plot.add(Ink::Series(1), Shape::Hole(outline(hub, pair.ng, 0.0)));
    } else {
        plot.add(Ink::Series(1), Shape::Area(outline(hub, pair.ng, TAU / 2.0 + TAU / 2.0 / pair.ng.si)));
    }
    plot.add(Ink::Series(0), Shape::Area(outline((0.0, 0.0), pair.np, 0.0)));
    for (centre, radius, teeth) in [((0.0, 0.0), rp, pair.np), (hub, rg, pair.ng)] {
        plot.line(Ink::Faint, Stroke::Thin, circle(centre, radius));
        plot.line(Ink::Faint, Stroke::Thin, vec![(centre.0, outside), (centre.0, -outside)]);
        plot.add(Ink::Plain, Shape::Dots(vec![centre]));
        plot.add(Ink::Plain, Shape::Above((centre.0, outside))).labelled(say!(
            "N = {0} · Ø {1}",
            teeth,
            Length.of(2.0 * radius)
        ));
    }
    plot.dimension((hub.0.min(0.0), -outside), (hub.0.max(0.0), -outside), -12.0, say!("C = {0}", centres));
    Figure::new("gear-drawing", t("The pair, to scale", "คู่เฟืองตามมาตราส่วน"), plot)
}

pub fn hardness_chart(drive: &Drive, by_hardness: &ByHardness) -> Figure {
    let (label, needed) = (WEAR_LOAD.label, drive.dynamic_load.si * drive.required_safety.si);
    let load =
        |&(hardness, endurance): &Point| (hardness, drive.wear_load.si * (endurance / by_hardness.now.1).powi(2));
    let mut plot = Plot::chart(Axis::linear(say!("{0}, HB", HARDNESS), Number), Axis::linear(label, Force));
    plot.curve(1, by_hardness.endurances().iter().map(load).collect()).named(label);
    plot.add(Ink::Alert, Shape::Level(needed)).named(REQUIRED);
    plot.spot(load(&by_hardness.now), THIS_DESIGN);
    Figure::new(
        "gear-hardness",
        t("Wear load against the steel's hardness", "แรงต้านทานการสึกกร่อนเทียบกับความแข็งของเหล็กกล้า"),
        plot,
    )
}
