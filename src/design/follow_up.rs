//! Making the parts that a follow-up describes.

use std::sync::Arc;

use serde_json::{Map, Value as Json};

use super::wheels::wheel_forces;
use super::{Design, Part};
use crate::formula;
use crate::text::{Language, Text, t};
use crate::units::{Measure, digits};
use crate::worksheet::{Fill, Fitting, FollowUp, Group, Input, NewPart, Own, RowOffer, SeatRole, Source};

pub const TRIAL_LAYOUT: Text = t(
    "This is a trial layout: set the positions from your own, and add the forces of the work.",
    "นี่เป็นผังสมมติ โปรดแก้ตำแหน่งตามแบบของคุณ และเพิ่มแรงจากงานที่ทำ",
);

pub const TRIAL_SHAFTS: Text = t(
    "The shafts are on a trial layout, with a guess at the force of the work: set both from your own drawing before you cut.",
    "ตำแหน่งบนเพลาและแรงจากงานยังเป็นค่าสมมติ โปรดแก้ตามแบบของคุณก่อนลงมือสร้าง",
);

pub const FIRST_DRAWING: Text = t(
    "This is a first drawing: every seat has the shaft's diameter, with one collar. Set the lengths from your own hubs and bearings, and add their masses.",
    "นี่เป็นแบบร่างแรก ทุกช่วงสวมมีขนาดเท่าเพลาเดิม และมีบ่ากลางหนึ่งช่วง กรุณาปรับความยาวตามดุมและแบริ่งจริง และใส่มวลของล้อ",
);

impl Design {
    /// The parts that `next` describes, linked to the part `id` that offered them, less any that the design has.
    pub fn follow_up(&self, id: &str, next: &FollowUp, language: Language) -> Vec<Part> {
        let mut grown = self.clone();
        let make = |NewPart { kind, id: stem, title, fills }: &NewPart| {
            let own_id = stem.map_or_else(|| grown.free_id(kind), |stem| grown.free_id_like(stem));
            let mut part = Part::new(kind, own_id, self.filled(id, fills, language));
            part.title = title.map(|title| title.get(language)).unwrap_or_default().into();
            if let Some(seat) = kind.seat.filter(|_| fills.iter().any(|fill| matches!(fill.source, Source::Rows(_)))) {
                part.notes =
                    if seat.role == SeatRole::Drawing { FIRST_DRAWING } else { TRIAL_LAYOUT }.get(language).into();
            }
            self.hang_next_driver(id, &mut part, language);
            part.mark_as_samples(
                fills.iter().filter(|fill| matches!(fill.source, Source::Sample(_))).map(|fill| fill.input.key),
            );
            grown.parts.push(part.clone().into());
            part
        };
        next.parts.iter().filter(|part| self.lacks(id, part)).map(make).collect()
    }

    /// Where a stage's new shaft turns another stage, that one's driver does the work.
    fn hang_next_driver(&self, id: &str, shaft: &mut Part, language: Language) -> Option<()> {
        let stage = self.part(id)?;
        let [speed, torque] = [stage.outlet()?.speed, stage.outlet()?.torque].map(|output| stage.link_to(&output));
        let next = self
            .parts
            .iter()
            .find(|part| part.outlet().is_some() && part.inputs.get("speed").is_some_and(|typed| *typed == *speed))?;
        let [coming, going] = &mut shaft.inputs.get_mut("loads")?.as_array_mut()?[..] else { return None };
        let mut row =
            wheel_forces(&next.kind, &next.id, Fitting::DriverWheel).filter(|_| coming["torque"] == *torque)?;
        row["name"] = next.heading(language).into();
        for kept in ["position", "balances"] {
            row[kept] = going[kept].take();
        }
        *going = row;
        Some(())
    }

    /// Whether no part of its kind takes the first value that `new` would take from the part `id`.
    pub fn lacks(&self, id: &str, new: &NewPart) -> bool {
        fn first_taken(fills: &[Fill]) -> Option<&'static str> {
            fills.iter().find_map(|fill| match &fill.source {
                Source::Own(terms) => Some(terms.first()?.key),
                Source::Rows(rows) => rows.iter().find_map(|cells| first_taken(cells)),
                _ => None,
            })
        }
        let Some(key) = first_taken(&new.fills) else { return true };
        let of_kind = self.parts.iter().filter(|part| part.kind == new.kind.key);
        let mut names = of_kind
            .flat_map(|part| part.formulas())
            .filter(|(_, typed)| typed.contains(key))
            .flat_map(|(_, typed)| formula::names(typed));
        // A drawing is the same shaft as the one that it takes from.
        let is_drawing = |part: &&Arc<Part>| {
            part.calculator().and_then(|kind| kind.seat).is_some_and(|seat| seat.role == SeatRole::Drawing)
        };
        let originals = self.part(id).filter(is_drawing).map(|drawing| drawing.sources()).unwrap_or_default();
        !names.any(|name| (name.0 == id || originals.contains(&name.0)) && name.1 == key)
    }

    /// Adds a row that the part `id` offers to the part `taker`.
    pub fn add_row(&mut self, id: &str, offer: &RowOffer, taker: &str, language: Language) {
        let row = self.filled(id, &offer.cells, language);
        if let Some(part) = self.part_mut(taker) {
            let mut rows = part.inputs.get(offer.list.key).and_then(Json::as_array).cloned().unwrap_or_default();
            rows.push(row.into());
            part.inputs.insert(offer.list.key.into(), rows.into());
        }
    }

    pub(super) fn filled(&self, id: &str, fills: &[Fill], language: Language) -> Map<String, Json> {
        let typed = |fill: &Fill| match &fill.source {
            Source::Own(terms) => sum(id, terms).into(),
            Source::RoundedDown(own, step) => format!("=round_down({}, {})", term(id, own), step.typed()).into(),
            // With no stage to give a speed, the field is left empty and asks for one.
            Source::ShaftSpeed => self.shaft_speed(id).unwrap_or_default().into(),
            Source::Number(si) | Source::Sample(si) => number(*si, fill.input.measure()),
            Source::Words(words) => words.get(language).into(),
            Source::Name(name) => name.as_str().into(),
            Source::IfFromGears { list, row, then } => {
                if self.takes_a_tooth_force(id, list, *row) { *then } else { "" }.into()
            }
            Source::Fitted { kind, sum_of, otherwise } => {
                let fitted = self
                    .parts
                    .iter()
                    .find(|part| part.kind == kind.key && part.sources().iter().any(|source| source == id));
                let terms: Vec<Own> = sum_of.iter().map(|&input| input.into()).collect();
                fitted.map_or_else(|| number(*otherwise, fill.input.measure()), |part| sum(&part.id, &terms).into())
            }
            Source::Choice(key) => (*key).into(),
            Source::Yes => true.into(),
            Source::Blank => "".into(),
            Source::Rows(rows) => rows.iter().map(|cells| self.filled(id, cells, language)).collect(),
        };
        fills.iter().map(|fill| (fill.input.key.into(), typed(fill))).collect()
    }

    fn takes_a_tooth_force(&self, id: &str, list: &Input, row: usize) -> bool {
        let cells = self.part(id).and_then(|part| part.inputs.get(list.key)?.get(row)?.as_object());
        let formulas =
            cells.into_iter().flat_map(Map::values).filter_map(Json::as_str).filter(|typed| formula::is_formula(typed));
        formulas.flat_map(formula::names).any(|(source, key)| {
            key.ends_with("_force")
                && self.part(&source).and_then(|part| part.calculator()).is_some_and(|kind| kind.group == Group::Gears)
        })
    }

    /// A formula for the speed of a shaft: that of the stage whose torque it carries, or else of the one that it drives.
    fn shaft_speed(&self, id: &str) -> Option<String> {
        let names: Vec<_> = self.part(id)?.formulas().flat_map(|(_, typed)| formula::names(typed)).collect();
        let stages = || {
            names
                .iter()
                .filter_map(|(source, key)| Some((self.part(source)?, self.part(source)?.calculator()?.drive?, key)))
        };
        let driven = stages()
            .find(|(_, role, key)| *key == role.gives.torque.key)
            .map(|(stage, role, _)| stage.link_to(&role.gives.speed));
        driven.or_else(|| {
            stages()
                .find(|(_, _, key)| key.starts_with("worm_"))
                .map(|(stage, role, _)| stage.link_to(&role.takes.speed.output()))
        })
    }
}

fn sum(id: &str, terms: &[Own]) -> String {
    format!("={}", terms.iter().map(|own| term(id, own)).collect::<Vec<_>>().join(" + ")).replace("+ -", "- ")
}

fn term(id: &str, own: &Own) -> String {
    let factor = match own.factor {
        1.0 => String::new(),
        -1.0 => "-".into(),
        factor => format!("{} * ", digits(factor, 12)),
    };
    let scale = own.scale.map(|scale| format!(" * {id}.{scale}")).unwrap_or_default();
    let divisor = own.divisor.map(|divisor| format!(" / {}", divisor.typed())).unwrap_or_default();
    let added = own.added.map(|added| format!(" + {}", added.typed())).unwrap_or_default();
    format!("{factor}{id}.{}{scale}{divisor}{added}", own.key)
}

/// A value with no unit is a JSON number, as in the samples.
fn number(si: f64, measure: Measure) -> Json {
    let typed = measure.of(si).typed();
    typed.parse().map_or_else(|_| typed.into(), Json::Number)
}
