//! A bearing's life against its load, beside the others of its bore.

use super::choice::neighbours;
use super::inputs::{EQUIVALENT_LOAD, LIFE_TIME};
use super::method::Rated;
use crate::parts::prelude::*;

pub fn life_chart(&Rated { listed, rating, load, exponent: k, life, wanted }: &Rated) -> Figure {
    let mut plot = Plot::chart(
        Axis::log(EQUIVALENT_LOAD.label, Force).between(load.si / 2.5, load.si * 2.5),
        Axis::log(LIFE_TIME.label, Hours),
    );
    let line = |other: f64| {
        log_spaced(load.si / 2.5, load.si * 2.5, 4)
            .map(|p| (p, life.si * (other / rating.si * load.si / p).powf(k.si)))
            .collect()
    };
    plot.line(Ink::Series(0), Stroke::Thick, line(rating.si))
        .named(listed.map_or(LIFE_TIME.label, |bearing| bearing.label));
    let others = listed.into_iter().flat_map(|bearing| neighbours(bearing).filter(|other| other.key != bearing.key));
    for (at, other) in others.enumerate() {
        plot.curve(at + 1, line(other.dynamic_rating)).named(other.label);
    }
    plot.add(Ink::Alert, Shape::Level(wanted.si)).named(REQUIRED);
    plot.spot((load.si, life.si), THIS_DESIGN);
    Figure::new("bearing-life", t("Life against load", "อายุใช้งานเทียบกับแรง"), plot)
}
