//! What no part can tell alone: whether those on one shaft fit it, and whether it rests on sample values.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Solved;
use super::solved::Review;
use super::wheels::wheel_on;
use crate::parts::on_shaft::{
    BEARING_AXIAL, BORES, KEYED, LOADS, MAX_TORQUE, REACTION_A, REACTION_B, SEAT_A, SEAT_B, THICKEST_KEYED, THRUST,
};
use crate::parts::trade_size;
use crate::units::{exceeds, say};
use crate::worksheet::{Fitting, Note, Seat, SeatRole};

/// Enough for a size typed in inches to four digits.
const SAME_SIZE: f64 = 3e-4;

/// `order` has each part after those that it takes from.
pub fn review(parts: &[Arc<Solved>], order: &[usize], index: &BTreeMap<&str, usize>) -> Vec<Review> {
    let mut reviews = vec![Review::default(); parts.len()];
    // For a shaft, itself.
    let mut shafts: Vec<Option<usize>> = vec![None; parts.len()];
    for &at in order {
        let solved = &parts[at];
        let own = solved.part.sample_keys().next().map(|_| solved.part.id.clone());
        reviews[at].sampled =
            own.or_else(|| solved.sources.iter().find_map(|id| reviews[*index.get(&**id)?].sampled.clone()));

        let Some(seat) = solved.seat() else { continue };
        let is_shaft = |at: &usize| {
            parts[*at]
                .seat()
                .is_some_and(|seat| matches!(seat.role, SeatRole::Shaft | SeatRole::Check | SeatRole::Drawing))
        };
        let named = solved.part.names_in(seat.loads).into_iter().chain(solved.part.names_in(&[seat.diameter]));
        let source = named
            .filter_map(|(id, _)| index.get(&*id).copied())
            .filter(is_shaft)
            .find(|&source| shafts[source].is_some());
        let owner = source.and_then(|source| shafts[source]);
        match owner.filter(|_| seat.role != SeatRole::Shaft) {
            Some(shaft) => {
                (shafts[at], reviews[at].shaft) = (Some(shaft), Some(parts[shaft].part.id.clone()));
                if seat.role == SeatRole::Check {
                    let needed = need_beyond(solved, seat, &parts[shaft]);
                    if needed > reviews[shaft].governing {
                        (reviews[shaft].governing, reviews[shaft].misfit) =
                            (needed, needed.and_then(|needed| too_thin(&parts[shaft], solved, needed)));
                    }
                } else if seat.role == SeatRole::Drawing {
                    reviews[at].misfit = drift(solved, seat, &parts[shaft]);
                } else if !source.is_some_and(|source| parts[source].has_role(SeatRole::Drawing)) {
                    reviews[at].misfit = misfit(solved, seat, &parts[shaft]);
                }
            }
            None => shafts[at] = is_shaft(&at).then_some(at),
        }
    }
    for (at, shaft) in parts
        .iter()
        .enumerate()
        .filter(|(_, solved)| solved.sheet.number(THRUST.key).is_some_and(|thrust| thrust > 0.0))
    {
        let own = parts.iter().zip(&reviews).filter(|(_, review)| review.shaft.as_ref() == Some(&shaft.part.id));
        let unborne = unborne_thrust(shaft, own.map(|(solved, _)| &**solved));
        reviews[at].misfit = reviews[at].misfit.take().or(unborne);
    }
    for (at, stage) in parts.iter().enumerate().filter(|(_, solved)| BORES.iter().any(|bore| solved.givens.has(bore))) {
        reviews[at].misfit =
            parts.iter().filter(|shaft| shaft.has_role(SeatRole::Shaft)).find_map(|shaft| wrong_bore(stage, shaft));
    }
    reviews
}

impl Solved {
    pub(super) fn seat(&self) -> Option<&'static Seat> {
        self.part.calculator()?.seat
    }

    pub(super) fn has_role(&self, role: SeatRole) -> bool {
        self.seat().is_some_and(|seat| seat.role == role)
    }

    pub(super) fn belongs_to(&self, shaft: &Self) -> bool {
        self.review.shaft.as_ref() == Some(&shaft.part.id)
    }

    /// Of a shaft, or of the one that a part is made for. `None` for a part in error.
    pub(super) fn seat_diameter(&self) -> Option<f64> {
        self.number(self.seat()?.diameter.key)
    }
}

/// The stock diameter that a check needs, if the shaft's own fails it.
fn need_beyond(check: &Solved, seat: &'static Seat, shaft: &Solved) -> Option<f64> {
    let (diameter, _) = (shaft.seat_diameter()?, check.seat_diameter()?);
    if check.trial(&[seat.diameter.to(diameter)])?.passes() {
        return None;
    }
    check.trial(&[seat.diameter.cleared()])?.number(seat.diameter.key).filter(|needed| exceeds(*needed, diameter))
}

fn too_thin(shaft: &Solved, check: &Solved, needed: f64) -> Option<Note> {
    let why = say!(
        "This shaft fails its check “{0}”, which needs {1}. The parts list orders that size; set it here, so that its bearings and keys follow.",
        "เพลานี้ไม่ผ่านการตรวจ “{0}” ซึ่งต้องการ {1} รายการที่ต้องซื้อจึงใช้ขนาดนั้น โปรดตั้งค่าที่นี่เพื่อให้แบริ่งและลิ่มเปลี่ยนตาม",
        check.part.name(),
        trade_size(needed)
    );
    Some(Note::on(shaft.seat()?.diameter.key, why))
}

fn misfit(part: &Solved, seat: &Seat, shaft: &Solved) -> Option<Note> {
    other_size(part.seat_diameter()?, seat.diameter.key, shaft)
}

fn other_size(own: f64, key: &str, shaft: &Solved) -> Option<Note> {
    let needed = shaft.seat_diameter()?;
    ((own / needed - 1.0).abs() > SAME_SIZE).then(|| {
        let why = say!(
            "This is for a shaft of {0}, but “{1}”, which it belongs to, is {2}.",
            "ชิ้นนี้ใช้กับเพลา {0} แต่ “{1}” ซึ่งเป็นเพลาของชิ้นนี้มีขนาด {2}",
            trade_size(own),
            shaft.part.name(),
            trade_size(needed)
        );
        Note::on(key, why)
    })
}

/// A drawing takes its shaft's loads row by row, so it misses a row that is added there.
fn drift(drawing: &Solved, seat: &Seat, shaft: &Solved) -> Option<Note> {
    let differs = |own: f64, other: f64| (own - other).abs() > SAME_SIZE * own.max(other) + 1e-9;
    let both = |key| drawing.sheet.number(key).zip(shaft.sheet.number(key));
    if [REACTION_A, REACTION_B, MAX_TORQUE]
        .iter()
        .filter_map(|output| both(output.key))
        .any(|(own, other)| differs(own, other))
    {
        let why = say!(
            "Its loads are no longer those of “{0}”, which it was drawn from. Make them agree, or draw it again.",
            "แรงของเพลานี้ไม่ตรงกับ “{0}” ที่ใช้เป็นต้นแบบแล้ว กรุณาแก้ให้ตรงกัน หรือเขียนเพลาขั้นใหม่",
            shaft.part.name()
        );
        return Some(Note::on(LOADS.key, why));
    }
    let needed = shaft.seat_diameter()?;
    let own = [SEAT_A, SEAT_B, KEYED, THICKEST_KEYED]
        .iter()
        .filter_map(|output| drawing.sheet.number(output.key))
        .find(|&own| differs(own, needed))?;
    let why = say!(
        "It has a seat of {0}, but the bearings, keys and wheels of “{1}” are ordered for {2}.",
        "มีช่วงสวมขนาด {0} แต่แบริ่ง ลิ่ม และล้อของ “{1}” สั่งไว้สำหรับขนาด {2}",
        trade_size(own),
        shaft.part.name(),
        trade_size(needed)
    );
    Some(Note::on(seat.loads.first()?.key, why))
}

/// `own` are the parts that belong to the shaft.
fn unborne_thrust<'a>(shaft: &Solved, own: impl Iterator<Item = &'a Solved>) -> Option<Note> {
    let bearings = own.filter(|solved| solved.has_role(SeatRole::Bearing) && solved.is_read);
    let most = bearings
        .map(|bearing| bearing.givens.optional(&BEARING_AXIAL).map_or(0.0, |axial| axial.si))
        .reduce(f64::max)?;
    let thrust = shaft.sheet.number(THRUST.key)?;
    (most < thrust * (1.0 - SAME_SIZE)).then(|| {
        let why = say!(
            "None of its bearings takes its thrust of {0}. Link one bearing's axial load to it.",
            "ไม่มีแบริ่งตัวใดรับแรงในแนวแกน {0} ของเพลานี้ กรุณาเชื่อมแรงในแนวแกนของแบริ่งตัวหนึ่งเข้ากับค่านี้",
            THRUST.measure.of(thrust)
        );
        Note::on(LOADS.key, why)
    })
}

fn wrong_bore(stage: &Solved, shaft: &Solved) -> Option<Note> {
    let input = BORES[usize::from(wheel_on(shaft, stage)? == Fitting::DrivenWheel)];
    other_size(stage.givens.optional(input)?.si, input.key, shaft)
}
