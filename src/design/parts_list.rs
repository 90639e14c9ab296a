//! What to buy or make for a whole design, with the bores and keyways that make it fit together.

use super::wheels::{wheel_on, wheel_width};
use super::{Solution, Solved};
use crate::parts::on_shaft::BORES;
use crate::parts::{key, trade_size, trade_sizes};
use crate::tables::stock::key_for;
use crate::units::{Locale, Message, close, exceeds, say};
use crate::worksheet::{Fitting, Group, Purchase, SeatRole, Standing};

pub struct ListLine {
    pub count: f64,
    pub item: String,
    /// The headings of the parts that need it.
    pub parts: Vec<String>,
    /// The worst among those: nobody should order for a failing part unawares.
    pub standing: Standing,
}

/// A keyway's width, and its depth in the shaft and in the hub.
pub(super) struct Keyway {
    pub width: f64,
    pub in_shaft: f64,
    in_hub: f64,
}

impl Solution {
    /// For those parts that `is_listed` picks. Equal lines are merged.
    pub fn parts_list(&self, is_listed: impl Fn(&Solved) -> bool, locale: Locale) -> Vec<ListLine> {
        let mut lines: Vec<ListLine> = Vec::new();
        let mut places = std::collections::BTreeMap::new();
        let shafts: Vec<&Solved> =
            self.parts.iter().map(|solved| &**solved).filter(|solved| solved.has_role(SeatRole::Shaft)).collect();
        // A shaft that has been drawn is ordered by its drawing.
        let drawings = self.parts.iter().filter(|solved| solved.has_role(SeatRole::Drawing) && is_listed(solved));
        let drawn: Vec<&String> = drawings.filter_map(|drawing| drawing.review.shaft.as_ref()).collect();
        for solved in self.parts.iter().filter(|solved| is_listed(solved) && !drawn.contains(&&solved.part.id)) {
            let heading = solved.part.heading(locale.language);
            let overlap = self.overlap(solved).filter(|overlap| is_listed(overlap.first));
            for Purchase { count, item, fitting } in purchases(solved) {
                let bored_for =
                    fitting.and_then(|fitting| shafts.iter().find(|shaft| wheel_on(shaft, solved) == Some(fitting)));
                let standing = self.standing_on_the_list(solved, bored_for.copied());
                let item = match fitting.and_then(|fitting| self.machining(solved, fitting, &shafts)) {
                    Some(machining) => say!("{0}, {1}", "{0} {1}", item, machining),
                    None => item,
                };
                let (count, item) = match &overlap {
                    Some(overlap) => overlap.restate(count, item),
                    None => (count, item),
                };
                let item = item.show(locale);
                let at = *places.entry(item.clone()).or_insert(lines.len());
                if at == lines.len() {
                    lines.push(ListLine { count: 0.0, item, parts: Vec::new(), standing });
                }
                let line = &mut lines[at];
                (line.count, line.standing) = (line.count + count, line.standing.max(standing));
                if line.parts.iter().all(|listed| listed != heading) {
                    line.parts.push(heading.into());
                }
            }
        }
        lines
    }

    /// The shaft that carries one of a stage's wheels.
    pub(super) fn shaft_of(&self, stage: &Solved, wheel: Fitting) -> Option<&Solved> {
        self.parts
            .iter()
            .map(|solved| &**solved)
            .find(|shaft| shaft.has_role(SeatRole::Shaft) && wheel_on(shaft, stage) == Some(wheel))
    }

    /// What is sized to a shaft that has to grow will not fit the shaft that is made in the end.
    fn standing_on_the_list(&self, solved: &Solved, bored_for: Option<&Solved>) -> Standing {
        let own = solved.review.shaft.as_ref().and_then(|id| self.part(id));
        let misfits =
            own.and_then(|shaft| shaft.review.governing).is_some_and(|ordered| Some(ordered) != solved.seat_diameter());
        let will_change = own.map(|shaft| &**shaft).or(bored_for).is_some_and(|shaft| {
            let mut drawings =
                self.parts.iter().filter(|other| other.has_role(SeatRole::Drawing) && other.belongs_to(shaft));
            let is_unsettled = |solved: &Solved| !solved.sheet.passes() || solved.review.misfit.is_some();
            is_unsettled(shaft) || drawings.any(|drawing| is_unsettled(drawing))
        });
        solved.standing().max(if misfits || will_change { Standing::Caution } else { Standing::Pass })
    }

    fn machining(&self, solved: &Solved, fitting: Fitting, shafts: &[&Solved]) -> Option<Message> {
        if fitting == Fitting::Shaft {
            let carries_a_wheel =
                || solved.sources.iter().filter_map(|id| self.part(id)).any(|source| source.part.outlet().is_some());
            let keyway = self.keyway(solved).filter(|_| self.key_of(solved).is_some() || carries_a_wheel())?;
            return Some(say!("keyways {0}", "ร่องลิ่ม {0}", trade_sizes(&[keyway.width, keyway.in_shaft])));
        }
        let typed = solved.givens.optional(BORES[usize::from(fitting == Fitting::DrivenWheel)]).map(|bore| bore.si);
        let own = shafts.iter().find(|shaft| wheel_on(shaft, solved) == Some(fitting));
        if let Some(bore) = typed
            .filter(|&bore| own.and_then(|shaft| ordered_diameter(shaft)).is_none_or(|ordered| !close(ordered, bore)))
        {
            return Some(bored(bore, key_for(bore).map(|key| [key.width, key.hub_depth])));
        }
        let Some(shaft) = own else {
            return Some(say!("bore and keyway to suit its shaft", "รูและร่องลิ่มตามเพลาที่ใช้"));
        };
        let bore = bored(ordered_diameter(shaft)?, self.keyway(shaft).map(|keyway| [keyway.width, keyway.in_hub]));
        Some(self.least_hub(solved, shaft).into_iter().fold(bore, |bore, hub| say!("{0}, {1}", "{0} {1}", bore, hub)))
    }

    /// A key bears only within the hub. `None` where the stage's wheels are wide enough for it as they are.
    pub(super) fn least_hub(&self, stage: &Solved, shaft: &Solved) -> Option<Message> {
        let length = self.key_of(shaft)?.sheet.number(key::LENGTH.key)?;
        let is_too_thin = wheel_width(stage).is_none_or(|width| exceeds(length, width));
        is_too_thin.then(|| say!("hub at least {0} long", "ดุมยาวอย่างน้อย {0}", trade_size(length)))
    }

    pub(super) fn key_of(&self, shaft: &Solved) -> Option<&Solved> {
        let mut own = self.parts.iter().filter(|solved| solved.belongs_to(shaft));
        own.find(|solved| solved.has_role(SeatRole::Key)).map(|key| &**key)
    }

    /// For the shaft's key if its section was typed, and else for the standard one.
    pub(super) fn keyway(&self, shaft: &Solved) -> Option<Keyway> {
        let standard = key_for(ordered_diameter(shaft)?)?;
        let typed = |input| Some(self.key_of(shaft)?.givens.optional(input)?.si);
        let (width, height) =
            (typed(&key::WIDTH).unwrap_or(standard.width), typed(&key::HEIGHT).unwrap_or(standard.height));
        let deeper = (height - standard.height) / 2.0;
        Some(Keyway { width, in_shaft: standard.shaft_depth + deeper, in_hub: standard.hub_depth + deeper })
    }
}

/// `keyway` is its width and depth.
fn bored(diameter: f64, keyway: Option<[f64; 2]>) -> Message {
    let bore = say!("bore {0}", "รู {0}", trade_size(diameter));
    match keyway {
        Some(keyway) => say!("{0}, keyway {1}", "{0} ร่องลิ่ม {1}", bore, trade_sizes(&keyway)),
        None => bore,
    }
}

pub(super) fn ordered_diameter(shaft: &Solved) -> Option<f64> {
    shaft.review.governing.or_else(|| shaft.seat_diameter())
}

/// At the size that governs. A part in error keeps a line, so that it is not left off the order unnoticed.
fn purchases(solved: &Solved) -> Vec<Purchase> {
    if !solved.sheet.errors.is_empty() && solved.part.calculator().is_none_or(|kind| kind.group != Group::Records) {
        let item =
            say!("{0}: not known until its error is mended", "{0}: ยังระบุไม่ได้จนกว่าจะแก้ข้อผิดพลาด", solved.part.name());
        return vec![Purchase { count: 1.0, item, fitting: None }];
    }
    let at_governing_size = || {
        let edit = solved.seat()?.diameter.to(solved.review.governing?);
        Some(solved.part.calculator()?.work(&solved.givens.clone().edited(&[edit])).purchases)
    };
    at_governing_size().unwrap_or_else(|| solved.sheet.purchases.clone())
}
