//! A part's pieces to cut, with what only the whole design knows: the bores of wheels, and what sits on a shaft.

use super::parts_list::ordered_diameter;
use super::{Solution, Solved};
use crate::parts::on_shaft::{AT, BORES, LOADS, passes_torque};
use crate::parts::{key, trade_size, trade_sizes};
use crate::text::{Text, t};
use crate::units::{Message, say};
use crate::worksheet::outline::{Contour, Outlines};
use crate::worksheet::{Edit, Fitting, Purchase, SeatRole, Standing};

pub const KERF: Text = t(
    "Full size, in millimetres, with no allowance for the cutter's kerf. Flame- or laser-cut teeth suit slow drives only.",
    "ขนาดเท่าจริง หน่วยมิลลิเมตร ไม่ได้เผื่อรอยตัด ฟันที่ตัดด้วยแก๊สหรือเลเซอร์ใช้ได้กับชุดขับรอบช้าเท่านั้น",
);

impl Solution {
    pub fn outlines(&self, solved: &Solved) -> Result<Outlines, Message> {
        let Some(kind) = solved.part.calculator().filter(|_| solved.sheet.errors.is_empty()) else {
            return Err(solved.sheet.summary());
        };
        let wheels = [Fitting::DriverWheel, Fitting::DrivenWheel].into_iter().zip(BORES);
        let unbored = wheels.filter(|(wheel, bore)| {
            kind.input(bore.key).is_some()
                && !solved.givens.has(bore)
                && solved.sheet.purchases.iter().any(|bought| bought.fitting == Some(*wheel))
        });
        let mut edits: Vec<Edit> = unbored
            .filter_map(|(wheel, bore)| Some(bore.to(ordered_diameter(self.shaft_of(solved, wheel)?)?)))
            .collect();
        edits.extend(solved.seat().zip(solved.review.governing).map(|(seat, ordered)| seat.diameter.to(ordered)));

        let mut outlines = kind.outlines(&solved.givens.clone().edited(&edits), &solved.sheet)?;
        if solved.has_role(SeatRole::Shaft) {
            self.add_keyseats(solved, &mut outlines);
        }
        if solved.has_role(SeatRole::Shaft) || solved.has_role(SeatRole::Drawing) {
            outlines.remarks.extend(self.fittings(solved));
            if solved.part.has_prompt() {
                outlines.remarks.push(t("Its layout is still marked as a trial one.", "ผังของเพลานี้ยังเป็นผังสมมติ").into());
            }
        } else {
            let described = |wheel: &Purchase| {
                let hub = self.shaft_of(solved, wheel.fitting?).and_then(|shaft| self.least_hub(solved, shaft));
                Some(hub.into_iter().fold(wheel.item.clone(), |wheel, hub| {
                    say!("{0}; for its key, a {1}", "{0} ลิ่มต้องการ{1}", wheel, hub)
                }))
            };
            outlines.remarks.extend(solved.sheet.purchases.iter().filter_map(described).chain([KERF.into()]));
        }
        outlines.remarks.splice(0..0, solved.sheet.warnings.iter().map(|warning| warning.message.clone()));
        outlines.remarks.insert(
            0,
            match solved.standing() {
                Standing::Pass => solved.part.name(),
                standing => say!("{0} [{1}]", solved.part.name(), standing.name()),
            },
        );
        Ok(outlines)
    }

    /// Wherever torque comes or goes, if the shaft has a key.
    fn add_keyseats(&self, shaft: &Solved, outlines: &mut Outlines) {
        let length = self.key_of(shaft).and_then(|key| key.sheet.number(key::LENGTH.key));
        let Some((keyway, length)) = self.keyway(shaft).zip(length) else { return };
        let keyed = shaft.givens.rows(&LOADS).iter().filter(|row| passes_torque(row));
        let whole = length + keyway.width;
        outlines
            .guides
            .extend(keyed.filter_map(|row| Some(Contour::slot((row.optional(&AT)?.si, 0.0), whole, keyway.width))));
        let sizes = trade_sizes(&[keyway.width, keyway.in_shaft]);
        outlines.remarks.push(say!(
            "Keyseats {0}, {1} long with their round ends",
            "ร่องลิ่ม {0} ยาว {1} รวมปลายมน",
            sizes,
            trade_size(whole)
        ));
    }

    /// A line for each bearing, key and fit that is sized from the shaft, or from the one that it is a drawing of.
    fn fittings<'a>(&'a self, shaft: &'a Solved) -> impl Iterator<Item = Message> + 'a {
        let is_it = |id: &String| *id == shaft.part.id || shaft.review.shaft.as_ref() == Some(id);
        self.parts.iter().filter_map(move |other| {
            let what = if other.has_role(SeatRole::Bearing) || other.has_role(SeatRole::Key) {
                other.sheet.purchases.first().filter(|_| other.review.shaft.as_ref().is_some_and(is_it))?.item.clone()
            } else {
                other
                    .sheet
                    .verdict
                    .clone()
                    .filter(|_| other.part.kind.ends_with("fit") && other.sources.iter().any(is_it))?
            };
            Some(say!("{0}: {1}", other.part.name(), what))
        })
    }
}
