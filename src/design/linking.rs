//! New parts that arrive already linked to the ones before them.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{Design, Part, Solution, Solved, typed_text};
use crate::formula;
use crate::text::Language;
use crate::units::{digits, read_quantity};
use crate::worksheet::{DriveRole, Fallback, FollowUp, Inlet, Input, Kind, Outlet, Output, RowOffer};

impl Part {
    /// The outputs that leave it, if it is a motor or a drive stage.
    pub fn outlet(&self) -> Option<&'static Outlet> {
        Some(&self.drive_role()?.gives)
    }

    fn drive_role(&self) -> Option<&'static DriveRole> {
        self.calculator()?.drive
    }

    /// A formula that takes one of its outputs.
    pub(super) fn link_to(&self, output: &Output) -> String {
        format!("={}.{}", self.id, output.key)
    }
}

/// The part that a path branches from, if any, and its stages.
pub type PowerPath<'a> = (Option<&'a Arc<Solved>>, Vec<&'a Arc<Solved>>);

impl Design {
    /// A part of `kind`, to go after the part `after`. It is linked to those before where that is plain,
    /// and otherwise its values are marked as samples.
    pub fn new_part(&self, kind: &Kind, after: Option<&str>, solution: &Solution, language: Language) -> Part {
        let count = after.and_then(|id| self.position(id)).map_or(self.parts.len(), |at| at + 1);
        let linked = self.driven_stage(kind, &self.parts[..count], language);
        linked.or_else(|| self.as_follow_up(kind, solution.parts.get(..count)?, language)).unwrap_or_else(|| {
            let mut part = Part::sample_in(kind, self.free_id(kind), language);
            part.mark_as_samples(kind.inputs().filter(|input| input.start.is_none()).map(|input| input.key));
            part
        })
    }

    /// A drive stage is driven by the nearest before it.
    fn driven_stage(&self, kind: &Kind, before: &[Arc<Part>], language: Language) -> Option<Part> {
        let (driver, outlet) = before.iter().rev().find_map(|part| Some((part, part.outlet()?)))?;
        let Inlet { power, speed, target_speed } = kind.drive?.takes;
        let (power, mut part) = (power?, Part::sample_in(kind, self.free_id(kind), language));
        let sampled =
            |input: &Input| Some(read_quantity(&typed_text(part.inputs.get(input.key)?), input.measure()).ok()?.si);
        let ratio = target_speed.and_then(|target| Some((target, sampled(speed)? / sampled(target)?)));
        // Such as a gearbox's rating, which the sample's would be taken for.
        part.inputs.retain(|key, _| kind.input(key).is_none_or(|input| input.fallback != Fallback::Optional));
        for (input, output) in [(power, &outlet.power), (speed, &outlet.speed)] {
            part.inputs.insert(input.key.into(), driver.link_to(output).into());
        }
        if let Some((target, ratio)) = ratio {
            part.inputs
                .insert(target.key.into(), format!("{} / {}", driver.link_to(&outlet.speed), digits(ratio, 3)).into());
        }
        Some(part)
    }

    /// What the nearest part that offers this kind would add, unless the design has that already.
    fn as_follow_up(&self, kind: &Kind, before: &[Arc<Solved>], language: Language) -> Option<Part> {
        let is_of_kind = |next: &&FollowUp| matches!(&next.parts[..], [only] if only.kind.key == kind.key);
        let mut readable = before.iter().rev().take_while(|solved| solved.sheet.errors.is_empty());
        let source = readable.find(|solved| solved.sheet.follow_ups.iter().any(|next| is_of_kind(&next)))?;
        let offered = source.sheet.follow_ups.iter().filter(is_of_kind);
        offered.flat_map(|next| self.follow_up(&source.part.id, next, language)).next()
    }
}

impl Solution {
    /// The part itself and all that take values from it, however indirectly.
    pub fn downstream_of<'a>(&'a self, id: &'a str) -> BTreeSet<&'a str> {
        let links: BTreeSet<(&str, &str)> =
            self.parts.iter().flat_map(|user| user.sources.iter().map(|source| (&**source, &*user.part.id))).collect();
        let (mut found, mut waiting) = (BTreeSet::from([id]), vec![id]);
        while let Some(source) = waiting.pop() {
            let users = links.range((source, "")..).take_while(|link| link.0 == source).map(|link| link.1);
            waiting.extend(users.filter(|user| found.insert(user)));
        }
        found
    }

    /// The id of the part that `offer` is for, unless there is none, or it and the part `id` are linked already.
    pub fn taker_of(&self, id: &str, offer: &RowOffer) -> Option<&str> {
        let mut of_kind = self.parts.iter().filter(|solved| solved.part.kind == offer.kind.key);
        let is_taken = of_kind.clone().any(|solved| solved.sources.iter().any(|source| source == id));
        let taker = &of_kind.next()?.part.id;
        (!is_taken && !self.downstream_of(taker).contains(id)).then_some(taker)
    }

    /// The motor and stages in the order that power flows.
    pub fn power_paths(&self) -> Vec<PowerPath<'_>> {
        let stages: Vec<&Arc<Solved>> = self.parts.iter().filter(|solved| solved.part.outlet().is_some()).collect();
        let mut driven: Vec<Vec<usize>> = vec![Vec::new(); stages.len()];
        let mut starts = Vec::new();
        let index: BTreeMap<&str, usize> = stages.iter().enumerate().map(|(at, stage)| (&*stage.part.id, at)).collect();
        for (at, stage) in stages.iter().enumerate() {
            let speed = stage
                .part
                .drive_role()
                .and_then(|role| stage.part.inputs.get(role.takes.speed.key))
                .map(typed_text)
                .filter(|typed| formula::is_formula(typed))
                .unwrap_or_default();
            let is_output = |(source, key): (String, String)| {
                index
                    .get(&*source)
                    .copied()
                    .filter(|&from| stages[from].part.outlet().is_some_and(|outlet| outlet.speed.key == key))
            };
            match formula::names(&speed).into_iter().find_map(is_output) {
                Some(driver) => driven[driver].push(at),
                None => starts.push((None, at)),
            }
        }
        starts.reverse();
        let mut paths = Vec::new();
        while let Some((from, first)) = starts.pop() {
            let path: Vec<usize> = std::iter::successors(Some(first), |&at| driven[at].first().copied()).collect();
            starts.extend(
                path.iter().flat_map(|&at| driven[at].iter().skip(1).rev().map(move |&branch| (Some(at), branch))),
            );
            paths.push((from.map(|at| stages[at]), path.into_iter().map(|at| stages[at]).collect()));
        }
        paths
    }

    /// The part furthest past failing, or else the one nearest to it: by strength, where any part checks that.
    pub fn weakest(&self) -> Option<&Arc<Solved>> {
        let least = |margin: fn(&Solved) -> Option<f64>| {
            let margins = self.parts.iter().filter_map(|solved| Some((solved, margin(solved)?)));
            margins.min_by(|a, b| a.1.total_cmp(&b.1))
        };
        let (any, margin) = least(|solved| solved.sheet.least_margin())?;
        Some(least(Solved::strength_margin).filter(|_| margin >= 0.0).map_or(any, |(solved, _)| solved))
    }
}
