//! The tooth loads of a textbook rating, against power and hardness.

use super::inputs::{DYNAMIC_LOAD, POWER, WEAR_LOAD};
use super::lewis::Rating;
use super::wear::{ByHardness, HARDNESS};
use crate::parts::prelude::*;

const BENDING: Text = t("Bending strength", "ความต้านแรงดัดของฟัน");

pub fn load_chart(rating: &Rating) -> Figure {
    let &Rating { running, max_power: most, required_safety: required, strength, wear_load: wear, .. } = rating;
    let (power, dynamic, bending) = (running.power, running.dynamic_load, strength.si);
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

pub fn hardness_chart(rating: &Rating, by_hardness: &ByHardness) -> Figure {
    let (label, needed) = (WEAR_LOAD.label, rating.running.dynamic_load.si * rating.required_safety.si);
    let load =
        |&(hardness, endurance): &Point| (hardness, rating.wear_load.si * (endurance / by_hardness.now.1).powi(2));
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
