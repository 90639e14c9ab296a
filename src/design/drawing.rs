//! Keeping a shaft's drawing in step with the shaft that it was drawn from.

use super::{Design, Solution, Solved};
use crate::text::Language;
use crate::worksheet::{Field, Fill, SeatRole};

impl Solution {
    /// What a new drawing would have for its shape and loads, where this one is in error or no longer fits its shaft.
    /// With the shaft's id.
    pub fn redrawing<'a>(&'a self, drawing: &'a Solved) -> Option<(&'a str, Vec<Fill>)> {
        let is_adrift = !drawing.sheet.errors.is_empty() || drawing.review.misfit.is_some();
        let seat = drawing.seat().filter(|seat| seat.role == SeatRole::Drawing && is_adrift)?;
        let shaft = self.part(drawing.review.shaft.as_ref()?)?;
        let mut offered = shaft.sheet.follow_ups.iter().flat_map(|next| &next.parts);
        let fresh = offered.find(|new| new.kind.seat.is_some_and(|seat| seat.role == SeatRole::Drawing))?;
        let is_layout = |fill: &&Fill| {
            matches!(fill.input.field, Field::Rows(_)) || seat.loads.iter().any(|input| input.key == fill.input.key)
        };
        Some((&shaft.part.id, fresh.fills.iter().filter(is_layout).cloned().collect()))
    }
}

impl Design {
    /// Its material, limits, title and notes stay.
    pub fn redraw(&mut self, solution: &Solution, id: &str, language: Language) {
        let Some((shaft, fills)) = solution.part(id).and_then(|drawing| solution.redrawing(drawing)) else { return };
        let layout = self.filled(shaft, &fills, language);
        if let Some(part) = self.part_mut(id) {
            part.inputs.extend(layout);
        }
    }
}
