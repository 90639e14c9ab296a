//! What no stage can tell alone: whether the drive gives its load what that needs, and whether each wheel loads its shaft.

use std::sync::Arc;

use serde_json::Value as Json;

use super::change::{Change, Cure};
use super::wheels::{wheel_forces, wheel_on};
use super::{Solution, Solved, typed_text};
use crate::formula;
use crate::parts::drives::stage::WORK;
use crate::parts::drives::{load, motor};
use crate::parts::on_shaft::{BALANCES, FORCES, LOADS, NAME};
use crate::text::Language;
use crate::units::Measure::{Power, Share, Speed};
use crate::units::say;
use crate::worksheet::{Fitting, Note, SeatRole};

/// Stock wheels come nearer than this to any speed.
const SPEED_MISS: f64 = 0.1;
/// For an efficiency that was typed to three digits.
const POWER_MISS: f64 = 2e-3;

impl Solution {
    /// Each with the id of the part that it is for.
    pub(super) fn train_misfits(&self) -> Vec<(&str, Note)> {
        let of_part = |solved| self.shortfall(solved).or_else(|| self.unloaded(solved));
        self.parts.iter().map(|solved| &**solved).filter_map(of_part).collect()
    }

    /// For a motor with one load and one line of stages, since only then is it plain where the load is.
    fn shortfall<'a>(&'a self, motor: &'a Solved) -> Option<(&'a str, Note)> {
        let is_alone = motor.part.kind == motor::KIND.key && motor.givens.rows(&motor::LOADS).len() == 1;
        let source = is_alone.then(|| motor.part.names_in(&[&motor::LOADS]))?.into_iter().next()?;
        let load = self.part(&source.0).filter(|source| source.part.kind == load::KIND.key)?;
        let paths = self.power_paths();
        let (_, path) = paths.iter().find(|(_, path)| path[0].part.id == motor.part.id)?;
        let is_on_it = |stage: &Arc<Solved>| path.iter().any(|own| Arc::ptr_eq(own, stage));
        let has_branch = paths.iter().any(|(from, _)| from.is_some_and(is_on_it));
        if path.len() < 2 || has_branch || path.iter().any(|stage| !stage.sheet.errors.is_empty()) {
            return None;
        }
        let (wanted, needed) = (load.number("speed")?, load.number("power")?);
        let speeds: Vec<f64> =
            path.iter().map(|stage| stage.number(stage.part.outlet()?.speed.key)).collect::<Option<_>>()?;
        let last = path.last()?;
        // A stage that aims at the load's speed, or a calculation that checks it, has its own say.
        let is_watched = || {
            last.sources.contains(&load.part.id)
                || self
                    .parts
                    .iter()
                    .any(|other| other.part.kind == "calculation" && other.sources.contains(&last.part.id))
        };
        let at_load = speeds.iter().rposition(|speed| (speed / wanted - 1.0).abs() <= SPEED_MISS);
        let Some(at_load) = at_load.or_else(|| is_watched().then(|| path.len() - 1)) else {
            let why = say!(
                "The drive ends here at {0}, but “{1}” turns at {2}. Change a ratio, or add a stage.",
                "ชุดขับสิ้นสุดที่ขั้นนี้ด้วยความเร็วรอบ {0} แต่ “{1}” ต้องหมุน {2} กรุณาแก้อัตราทด หรือเพิ่มชุดขับอีกขั้น",
                Speed.of(*speeds.last()?),
                load.part.name(),
                Speed.of(wanted)
            );
            return Some((&last.part.id, Note::on_part(why)));
        };
        let passed_on = |stage: &&Arc<Solved>| {
            let role = stage.part.calculator()?.drive?;
            Some(stage.number(role.gives.power.key)? / stage.number(role.takes.power?.key)?)
        };
        let efficiency: f64 = path[1..=at_load].iter().map(passed_on).product::<Option<f64>>()?;
        let left = efficiency * motor.number("power")?;
        (motor.sheet.passes() && left < needed * (1.0 - POWER_MISS)).then(|| {
            let why = say!(
                "Its stages pass on {0}, which leaves {1} where “{2}” takes {3}. Type that efficiency here, or use a larger motor.",
                "ชุดขับมีประสิทธิภาพรวม {0} จึงเหลือกำลัง {1} แต่ “{2}” ต้องใช้ {3} กรุณาใส่ประสิทธิภาพนั้นที่นี่ หรือใช้มอเตอร์ใหญ่ขึ้น",
                Share.of(efficiency),
                Power.of(left),
                load.part.name(),
                Power.of(needed)
            );
            (&*motor.part.id, Note::on(motor::EFFICIENCY.key, why))
        })
    }

    fn unloaded<'a>(&'a self, shaft: &'a Solved) -> Option<(&'a str, Note)> {
        let (stage, ..) = self.unhung_driver(shaft)?;
        let why = say!(
            "It turns “{0}”, whose forces are not among its loads, so it and its bearings seem stronger than they are.",
            "เพลานี้ขับ “{0}” แต่ยังไม่มีแรงจากชุดนั้นในแรงที่กระทำ เพลาและแบริ่งจึงดูแข็งแรงเกินจริง",
            stage.part.name()
        );
        Some((&shaft.part.id, Note::on(LOADS.key, why)))
    }

    /// A stage that this shaft turns and no shaft carries, the row where the torque leaves, and the cells for its driver.
    /// Forces in that row are taken for the driver's, unless the layout is still a trial one.
    fn unhung_driver(&self, shaft: &Solved) -> Option<(&Solved, usize, Json)> {
        let rows = shaft.has_role(SeatRole::Shaft).then(|| shaft.givens.rows(&LOADS))?;
        let row = rows.iter().position(|row| row.flag(&BALANCES))?;
        if FORCES.iter().any(|force| rows[row].has(force)) && !shaft.part.has_prompt() {
            return None;
        }
        let mut sources = shaft.sources.iter().filter_map(|id| self.part(id));
        let before = sources.find(|stage| wheel_on(shaft, stage) == Some(Fitting::DrivenWheel))?;
        let speed = (before.part.id.clone(), before.part.outlet()?.speed.key.to_owned());
        let takes_its_speed = |stage: &&Arc<Solved>| {
            let typed = stage.part.outlet().and_then(|_| stage.part.inputs.get("speed"));
            stage.sources.contains(&speed.0)
                && typed.is_some_and(|typed| formula::sole_name(&typed_text(typed)).as_ref() == Some(&speed))
        };
        let mut next = self.parts.iter().filter(takes_its_speed);
        let stage = next.find(|stage| self.shaft_of(stage, Fitting::DriverWheel).is_none())?;
        Some((stage, row, wheel_forces(&stage.part.kind, &stage.part.id, Fitting::DriverWheel)?))
    }

    /// Puts the forces of the next stage's driver where the torque leaves the shaft.
    pub(super) fn hanging(&self, shaft: &Solved) -> Option<Cure> {
        let (stage, row, cells) = self.unhung_driver(shaft)?;
        let typed = shaft.part.inputs.get(LOADS.key)?.get(row)?;
        let change =
            |column, typed| Change { part: shaft.part.id.clone(), key: LOADS.key, cell: Some((row, column)), typed };
        let forces = FORCES.iter().filter(|force| cells.get(force.key).or(typed.get(force.key)).is_some());
        let forces = forces.map(|force| change(force.key, cells[force.key].as_str().unwrap_or_default().into()));
        let unnamed_in =
            [Language::English, Language::Thai].into_iter().find(|language| typed[NAME.key] == WORK.get(*language));
        let name = unnamed_in.map(|language| change(NAME.key, stage.part.heading(language).into()));
        let label = say!("Load it with “{0}”", "ใส่แรงจาก “{0}”", stage.part.name());
        Some(Cure { changes: forces.chain(name).collect(), label })
    }
}
