//! “Draw it with steps”: a first drawing of a shaft, linked to it.

use super::inputs::*;
use super::method::Shaft;
use crate::parts::prelude::*;
use crate::parts::shafting::stepped_shaft::{self, inputs as drawn};
use crate::parts::shafting::{asme, key};
use crate::worksheet::Field;

/// A bearing, or something that is fixed to the shaft.
#[derive(Clone, Copy)]
struct Place {
    x: f64,
    link: Own,
    /// Half the length of its seat.
    reach: f64,
    is_keyed: bool,
}

pub fn offer(sheet: &Sheet, shaft: &Shaft) -> Outcome {
    // A stepped shaft is solid.
    if sheet.get(&BORE_RATIO)?.si == 0.0 {
        sheet.follow_up(
            t("Draw it with steps", "เขียนเป็นเพลาขั้น"),
            &stepped_shaft::KIND,
            || fills(sheet, shaft.diameter.si),
        );
    }
    Ok(())
}

fn in_fives(length: f64) -> f64 {
    crate::units::round_up(length / 0.005) * 0.005
}

fn places(sheet: &Sheet, diameter: f64) -> Vec<Place> {
    let (bearing, hub) = (in_fives(0.6 * diameter), in_fives(diameter));
    let of_bearing = |input: &Input| {
        Some(Place { x: sheet.optional(input)?.si, link: input.into(), reach: bearing, is_keyed: false })
    };
    let mut places: Vec<Place> = [&BEARING_A, &BEARING_B].into_iter().filter_map(of_bearing).collect();
    for (list, column) in [(&LOADS, &AT), (&TORQUES, &FROM), (&TORQUES, &TO)] {
        let of_row = |row: &Givens| {
            let is_keyed = sheet.flag(&KEYWAY) && passes_torque(row);
            Some(Place { x: row.optional(column)?.si, link: Own::cell(list, row, column), reach: hub, is_keyed })
        };
        places.extend(sheet.rows(list).iter().filter_map(of_row));
    }
    places.sort_by(|a, b| a.x.total_cmp(&b.x));
    places
}

/// Every seat has the shaft's diameter, so that its bearings, keys and wheels still fit.
/// They slide on from the two ends, up to one collar in the widest gap.
fn segments(places: &[Place], start: Place, end: Place, diameter: f64) -> Source {
    const SHORTEST_COLLAR: f64 = 0.005;
    let between = |(from, after): (Place, f64), (to, beyond): (Place, f64), step: f64| {
        let length = if from.link.key == to.link.key {
            Source::Number(beyond - after)
        } else {
            Source::Own(vec![to.link, from.link.times(-1.0).plus(Length.of(beyond - after))])
        };
        vec![drawn::DIAMETER.takes(Own::from(&DIAMETER).plus(Length.of(step))), drawn::LENGTH.takes(length)]
    };
    let (first, last) = ((start, -start.reach), (end, end.reach));
    let gaps = (1..places.len()).filter_map(|at| {
        let left = *places[..at].iter().max_by(|a, b| (a.x + a.reach).total_cmp(&(b.x + b.reach)))?;
        let right = *places[at..].iter().min_by(|a, b| (a.x - a.reach).total_cmp(&(b.x - b.reach)))?;
        Some((right.x - right.reach - left.x - left.reach, (left, left.reach), (right, -right.reach)))
    });
    Source::Rows(match gaps.filter(|gap| at_least(gap.0, SHORTEST_COLLAR)).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((_, from, to)) => {
            let step = crate::units::round_up(0.2 * diameter * 1000.0) / 1000.0;
            vec![between(first, from, 0.0), between(from, to, step), between(to, last, 0.0)]
        }
        None => vec![between(first, last, 0.0)],
    })
}

fn fills(sheet: &Sheet, diameter: f64) -> Vec<Fill> {
    let places = places(sheet, diameter);
    let start = places.iter().min_by(|a, b| (a.x - a.reach).total_cmp(&(b.x - b.reach)));
    let Some((&start, &end)) = start.zip(places.iter().max_by(|a, b| (a.x + a.reach).total_cmp(&(b.x + b.reach))))
    else {
        return Vec::new();
    };
    // The drawing is measured from its own left end.
    let position = |link: Own| {
        if link.key == start.link.key {
            Source::Number(start.reach)
        } else {
            Source::Own(vec![link, start.link.times(-1.0).plus(Length.of(start.reach))])
        }
    };
    let copied = |list: &Input, row: &Givens| -> Vec<Fill> {
        let Field::Rows(Rows { columns, .. }) = list.field else { return Vec::new() };
        let cell = |column: &'static Input| {
            Some(column.takes(match row.find(column)? {
                Given::Words(name) => Source::Name(name.clone()),
                Given::Flag(is_set) => is_set.then_some(Source::Yes)?,
                _ if column.measure() == Length => position(Own::cell(list, row, column)),
                _ => Own::cell(list, row, column).into(),
            }))
        };
        columns.iter().copied().filter_map(cell).collect()
    };
    let load = |row: &Givens| {
        let of_gear = Source::IfFromGears { list: &LOADS, row: usize::from(row.row) - 1, then: "gear" };
        [copied(&LOADS, row), vec![drawn::LOAD_TYPE.takes(of_gear)]].concat()
    };
    let mut keyed: Vec<&Place> = places.iter().filter(|place| place.is_keyed).collect();
    keyed.dedup_by(|a, b| close(a.x, b.x));
    let keyseat = |place: &Place| {
        // A key's round ends come on top of its length.
        let length = Source::Fitted {
            kind: &key::KIND,
            sum_of: &[&key::LENGTH, &key::WIDTH],
            otherwise: in_fives(1.25 * diameter),
        };
        vec![drawn::NOTCH_AT.takes(position(place.link)), drawn::NOTCH_LENGTH.takes(length)]
    };
    let mut fills = vec![
        drawn::SEGMENTS.takes(segments(&places, start, end, diameter)),
        BEARING_A.takes(position((&BEARING_A).into())),
        BEARING_B.takes(position((&BEARING_B).into())),
        drawn::LOADS.takes(Source::Rows(sheet.rows(&LOADS).iter().map(load).collect())),
        TORQUES.takes(Source::Rows(sheet.rows(&TORQUES).iter().map(|row| copied(&TORQUES, row)).collect())),
        drawn::NOTCHES.takes(Source::Rows(keyed.into_iter().map(keyseat).collect())),
        drawn::SPEED.takes(Source::ShaftSpeed),
        drawn::SHOCK.takes(&asme::SHOCK_FACTOR),
        MATERIAL.takes(&MATERIAL),
    ];
    let typed = [&TENSILE, &YIELD, &ELASTIC, &SHEAR_MODULUS, &TWIST_LIMIT, &SAG_LIMIT]
        .into_iter()
        .filter(|input| sheet.has(input));
    fills.extend(typed.map(|input| input.takes(input)));
    fills
}
