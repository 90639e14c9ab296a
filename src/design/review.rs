//! What no part can tell alone: whether those on one shaft fit it, and whether it rests on sample values.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Solved;
use super::solved::Review;
use crate::parts::trade_size;
use crate::units::{exceeds, say};
use crate::worksheet::{Note, Seat, SeatRole};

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
        let is_shaft =
            |at: &usize| parts[*at].seat().is_some_and(|seat| matches!(seat.role, SeatRole::Shaft | SeatRole::Check));
        let named = solved.part.names_in(seat.loads).into_iter().chain(solved.part.names_in(&[seat.diameter]));
        let owner =
            named.filter_map(|(id, _)| index.get(&*id).copied()).filter(is_shaft).find_map(|source| shafts[source]);
        match owner.filter(|_| seat.role != SeatRole::Shaft) {
            Some(shaft) => {
                (shafts[at], reviews[at].shaft) = (Some(shaft), Some(parts[shaft].part.id.clone()));
                if seat.role == SeatRole::Check {
                    let needed = need_beyond(solved, seat, &parts[shaft]);
                    if needed > reviews[shaft].governing {
                        (reviews[shaft].governing, reviews[shaft].misfit) =
                            (needed, needed.and_then(|needed| too_thin(&parts[shaft], solved, needed)));
                    }
                } else {
                    reviews[at].misfit = misfit(solved, seat, &parts[shaft]);
                }
            }
            None => shafts[at] = is_shaft(&at).then_some(at),
        }
    }
    reviews
}

impl Solved {
    pub(super) fn seat(&self) -> Option<&'static Seat> {
        self.part.calculator()?.seat
    }

    /// Of a shaft, or of the one that a part is made for. `None` for a part in error.
    pub(super) fn seat_diameter(&self) -> Option<f64> {
        Some(self.datum(self.seat()?.diameter.key).filter(|_| self.sheet.errors.is_empty())?.value()?.si)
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
    let (own, needed) = (part.seat_diameter()?, shaft.seat_diameter()?);
    ((own / needed - 1.0).abs() > SAME_SIZE).then(|| {
        let why = say!(
            "This is for a shaft of {0}, but “{1}”, which it belongs to, is {2}.",
            "ชิ้นนี้ใช้กับเพลา {0} แต่ “{1}” ซึ่งเป็นเพลาของชิ้นนี้มีขนาด {2}",
            trade_size(own),
            shaft.part.name(),
            trade_size(needed)
        );
        Note::on(seat.diameter.key, why)
    })
}
