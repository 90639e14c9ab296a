//! The bearings and the key that a shaft offers.

use super::bending::analysis::Load;
use super::bending::inputs::{BEARING_A, BEARING_B, LOADS, MAX_TORQUE, REACTION_A, REACTION_B, THRUST, passes_torque};
use super::{bearing, key};
use crate::parts::prelude::*;

/// `seats` give the diameters at the two bearings, and `keyed` that of the key, if it has one.
pub fn offer(sheet: &Sheet, loads: &[Load], seats: [&Output; 2], speed: impl Fn() -> Source, keyed: Option<&Output>) {
    const USUAL_LIFE: f64 = 12_000.0 * 3600.0;
    let is_thrust = loads.iter().any(|load| load.axial.is_some());
    let bearing = |title: Text, reaction: &Output| {
        let is_at_a = reaction.key == REACTION_A.key;
        let mut fills = vec![
            // The least that is usual behind a belt or a chain.
            bearing::inputs::APPLICATION.takes(1.5),
            bearing::inputs::RADIAL.takes(reaction),
            bearing::inputs::SPEED.takes(speed()),
            bearing::inputs::LIFE.takes(USUAL_LIFE),
            bearing::inputs::BORE.takes(seats[usize::from(!is_at_a)]),
        ];
        if is_thrust && is_at_a {
            fills.push(bearing::inputs::AXIAL.takes(&THRUST));
        }
        NewPart { title: Some(title), ..NewPart::of(&bearing::KIND, fills) }
    };
    let (at_a, at_b) = (t("Bearing A", "แบริ่ง A"), t("Bearing B", "แบริ่ง B"));
    let key = |seat: &Output| {
        let hubs = sheet.rows(&LOADS).iter().filter(|row| passes_torque(row)).count();
        let count = (hubs > 1).then(|| HOW_MANY.takes(hubs as f64));
        NewPart::of(
            &key::KIND,
            [key::TWISTING.takes(&MAX_TORQUE), key::SHAFT.takes(seat)].into_iter().chain(count).collect(),
        )
    };
    let all = if keyed.is_some() {
        t("Add its bearings and key", "เพิ่มแบริ่งและลิ่ม")
    } else {
        t("Add both bearings", "เพิ่มแบริ่งทั้งสอง")
    };
    sheet.follow_up_with(all, || {
        let ends = [(&BEARING_A, at_a, &REACTION_A), (&BEARING_B, at_b, &REACTION_B)];
        let bearings = ends.map(|(end, title, reaction)| NewPart { id: Some(end.key), ..bearing(title, reaction) });
        bearings.into_iter().chain(keyed.map(key)).collect()
    });
    sheet.follow_up_with(t("Add a bearing at A", "เพิ่มแบริ่งที่ A"), || {
        vec![bearing(at_a, &REACTION_A)]
    });
    sheet.follow_up_with(t("Add a bearing at B", "เพิ่มแบริ่งที่ B"), || {
        vec![bearing(at_b, &REACTION_B)]
    });
    if let Some(seat) = keyed {
        sheet.follow_up_with(key::ADD, || vec![key(seat)]);
    }
}
