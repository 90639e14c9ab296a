//! For a part that fails: the nearest change that makes it pass, made at the part that is really at fault.

use std::sync::Arc;

use super::change::{Change, Cure};
use super::cure_lines;
use super::{Design, Solution, Solved, typed_text};
use crate::formula;
use crate::parts::{calculation, trade_size};
use crate::tables::stock::SHAFT_DIAMETERS;
use crate::units::{Measure, Message, close, say};
use crate::worksheet::{Edit, Fallback, Field, Givens, Input, Kind, Patient, Remedy, Seat, SeatRole, Status};

const MOST_OFFERED: usize = 3;
/// How far a link is followed to the input that it comes from.
const MOST_LINKS: usize = 8;

impl Solution {
    /// None for a part that passes and fits, or whose inputs cannot be read.
    pub fn cures(&self, design: &Design, id: &str) -> Vec<Cure> {
        let Some(asked) = self.part(id).filter(|solved| is_ailing(solved)) else { return Vec::new() };
        if let Some(cure) = self.hanging(asked) {
            return vec![cure];
        }
        // A part that waits for another's result is cured there.
        let erring = |solved: &&Arc<Solved>| {
            solved.sources.iter().filter_map(|id| self.part(id)).find(|source| source.sheet.status() == Status::Error)
        };
        let sick = std::iter::successors(Some(asked), erring).take(self.parts.len()).last().unwrap_or(asked);
        let Some(kind) = sick.part.calculator().filter(|_| sick.is_read) else { return Vec::new() };
        if kind.key == calculation::KIND.key {
            return cure_lines::find(design, self, sick).into_iter().collect();
        }
        let search = Search { design, solution: self, asked: id, sick, kind };
        let last_resorts = search.last_resorts();
        let own = [&search.seat_remedies()[..], kind.remedies].concat();
        let rounds = [(&own, true), (&own, false), (&last_resorts, true), (&last_resorts, false)];
        let mut found = rounds.into_iter().map(|(remedies, is_strict)| search.run(remedies, is_strict));
        found.find(|cures| !cures.is_empty()).unwrap_or_default()
    }

    /// Other sizes for a shaft's drawing, set at the shaft that it takes them from, so that its bearings and keys follow.
    pub fn resizing(&self, design: &Design, drawing: &Solved, edits: &[Edit]) -> Option<Cure> {
        let kind = drawing.part.calculator().filter(|_| drawing.has_role(SeatRole::Drawing))?;
        Search { design, solution: self, asked: &drawing.part.id, sick: drawing, kind }.cure(edits)
    }
}

/// A misfit that is on none of its inputs is not for this part alone to mend.
fn is_ailing(solved: &Solved) -> bool {
    !solved.sheet.passes() || solved.review.misfit.as_ref().is_some_and(|misfit| misfit.input.is_some())
}

struct Search<'a> {
    design: &'a Design,
    solution: &'a Solution,
    /// The part on show.
    asked: &'a str,
    sick: &'a Solved,
    kind: &'static Kind,
}

impl Search<'_> {
    /// When `is_strict`, a cure may bring no new warning, and make no other part worse.
    fn run(&self, remedies: &[Remedy], is_strict: bool) -> Vec<Cure> {
        let trial = |edits: &[Edit]| self.kind.trial(&self.sick.givens.clone().edited(edits));
        let will_do = |edits: &[Edit]| {
            let results = trial(edits);
            let was_warned =
                |key: &Option<String>| self.sick.sheet.warnings.iter().any(|warning| warning.input == *key);
            let is_quiet = results.warnings.iter().all(|warning| was_warned(&warning.input));
            results.passes()
                && (is_quiet || !is_strict)
                && self.cure(edits).is_some_and(|cure| self.works(&cure, is_strict))
        };
        let patient =
            Patient { givens: &self.sick.givens, results: &self.sick.sheet, trial: &trial, will_do: &will_do };
        let as_its_shaft = self.to_fit_its_shaft().into_iter().find(|edits| will_do(edits));
        let mut cures: Vec<Cure> = as_its_shaft.and_then(|edits| self.cure(&edits)).into_iter().collect();
        for remedy in remedies {
            // A cure that includes an earlier one is no news.
            let is_new = |cure: &Cure| {
                !cures.iter().any(|known| known.changes.iter().all(|change| cure.changes.contains(change)))
            };
            if cures.len() < MOST_OFFERED
                && let Some(cure) = remedy.find(&patient).and_then(|edits| self.cure(&edits)).filter(is_new)
            {
                cures.push(cure);
            }
        }
        cures
    }

    /// A drawing has no one diameter to set.
    fn own_seat(&self) -> Option<&'static Seat> {
        self.kind.seat.filter(|seat| seat.role != SeatRole::Drawing)
    }

    fn shaft(&self) -> Option<&Arc<Solved>> {
        self.solution.part(self.sick.review.shaft.as_ref()?)
    }

    /// Its shaft's size; then with whatever was typed for the old size left to auto; then the shaft at its size.
    fn to_fit_its_shaft(&self) -> Vec<Vec<Edit>> {
        let size = self.shaft().and_then(|shaft| shaft.seat_diameter()).filter(|_| self.sick.review.misfit.is_some());
        let Some((seat, size)) = self.own_seat().zip(size) else { return Vec::new() };
        let is_typed_size =
            |input: &&Input| input.fallback == Fallback::Auto && input.sound.is_none() && self.sick.givens.has(input);
        let freed = self.kind.inputs().filter(is_typed_size).map(Input::cleared);
        let own_size = self.sick.seat_diameter().map(|own| vec![seat.diameter.to(own)]);
        [vec![seat.diameter.to(size)], freed.chain([seat.diameter.to(size)]).collect()]
            .into_iter()
            .chain(own_size)
            .collect()
    }

    fn seat_remedies(&self) -> Vec<Remedy> {
        let seat = self.own_seat().filter(|_| self.sick.review.misfit.is_some());
        seat.map(|seat| Remedy::Stock(seat.diameter, || SHAFT_DIAMETERS.clone())).into_iter().collect()
    }

    /// Any given that is not a factor of caution, those at fault first.
    fn last_resorts(&self) -> Vec<Remedy> {
        let is_given = |input: &&Input| {
            let is_size_or_load = matches!(input.field, Field::Number(measure, _) if !matches!(measure, Measure::Number | Measure::Share) || input.sound.is_none());
            is_size_or_load && self.sick.givens.has(input)
        };
        let mut givens: Vec<&'static Input> = self.kind.inputs().filter(is_given).collect();
        // To move a limit makes nothing stronger, so that comes last.
        let is_a_limit = |input: &Input| self.sick.sheet.checks.iter().any(|check| check.limit.symbol == input.symbol);
        givens.sort_by_key(|input| {
            (!self.sick.sheet.errors.iter().any(|error| error.is_on(input.key)), is_a_limit(input))
        });
        givens.into_iter().map(Remedy::Nearest).collect()
    }

    fn works(&self, cure: &Cure, is_strict: bool) -> bool {
        let mut design = self.design.clone();
        cure.apply(&mut design);
        let after = self.solution.updated(&design);
        self.solution.parts.iter().zip(&after.parts).all(|(before, after)| {
            let id = &after.part.id;
            if *id == self.sick.part.id {
                !is_ailing(after)
            } else if cure.changes.iter().any(|change| change.part == *id) {
                after.sheet.passes() && (after.review.misfit.is_none() || !is_strict)
            } else {
                !is_strict || after.sheet.standing() <= before.sheet.standing()
            }
        })
    }

    /// `None` if an edit would overwrite a link that leads to no input.
    fn cure(&self, edits: &[Edit]) -> Option<Cure> {
        let (mut changes, mut said) = (Vec::new(), Vec::new());
        for edit in edits {
            if let Some(cells) = edit.cells(&self.sick.givens) {
                said.push(self.cure_cells(edit.input, &cells, &mut changes)?);
                continue;
            }
            let is_seat =
                self.kind.seat.is_some_and(|seat| seat.diameter.key == edit.input.key) && edit.given.is_some();
            let (holder, input) = match self.shaft().filter(|_| is_seat) {
                Some(shaft) => {
                    let diameter = shaft.seat()?.diameter;
                    let link = Change {
                        part: self.sick.part.id.clone(),
                        key: edit.input.key,
                        cell: None,
                        typed: shaft.part.link_to(&diameter.output()),
                    };
                    changes.extend(
                        Some(link)
                            .filter(|link| self.sick.part.inputs.get(link.key).is_none_or(|now| *now != link.typed)),
                    );
                    let size = Givens::default().edited(std::slice::from_ref(edit)).optional(edit.input)?.si;
                    if shaft.seat_diameter().is_some_and(|now| close(now, size)) {
                        said.push(self.describe(self.sick, edit));
                        continue;
                    }
                    self.origin(shaft, diameter)?
                }
                None => self.origin(self.sick, edit.input)?,
            };
            if holder.givens.find(input) != edit.given.as_ref() {
                let edit = Edit { input, given: edit.given.clone() };
                changes.push(Change { part: holder.part.id.clone(), key: input.key, cell: None, typed: edit.typed() });
                said.push(self.describe(holder, &edit));
            }
        }
        let label = said.into_iter().reduce(|before, next| say!("{0}, {1}", before, next))?;
        Some(Cure { changes, label })
    }

    /// A cell that links to an input changes that. Any other formula is left to follow.
    fn cure_cells(&self, list: &Input, cells: &[(usize, Edit)], changes: &mut Vec<Change>) -> Option<Message> {
        const MOST_NAMED: usize = 6;
        let (mut own, mut elsewhere) = (Vec::new(), Vec::new());
        for (row, edit) in cells {
            let typed = typed_text(self.sick.part.inputs.get(list.key)?.get(row)?.get(edit.input.key)?);
            if !formula::is_formula(&typed) {
                let cell = Some((*row, edit.input.key));
                changes.push(Change { part: self.sick.part.id.clone(), key: list.key, cell, typed: edit.typed() });
                own.push(Givens::default().edited(std::slice::from_ref(edit)).optional(edit.input)?.si);
            } else if let Some((id, key)) = formula::sole_name(&typed) {
                let source = self.solution.part(&id)?;
                let (holder, input) = self.origin(source, source.part.calculator()?.input(&key)?)?;
                let change = Change { part: holder.part.id.clone(), key: input.key, cell: None, typed: edit.typed() };
                if !changes.contains(&change) {
                    changes.push(change);
                    elsewhere.push(self.describe(holder, &Edit { input, given: edit.given.clone() }));
                }
            }
        }
        let column = cells.first()?.1.input;
        let named = own.iter().take(MOST_NAMED).map(|&si| Message::of(column.measure().of(si)));
        let named = named
            .chain((own.len() > MOST_NAMED).then(|| Message::of("…")))
            .reduce(|before, next| say!("{0}, {1}", before, next));
        let own = named.map(|sizes| say!("{0} → {1}", column.label, sizes));
        elsewhere.into_iter().chain(own).reduce(|before, next| say!("{0}, {1}", before, next))
    }

    /// The input that holds a value in the end, through any links that take it whole.
    fn origin<'a>(&'a self, mut holder: &'a Solved, mut input: &'static Input) -> Option<(&'a Solved, &'static Input)> {
        for _ in 0..MOST_LINKS {
            let typed = holder.part.inputs.get(input.key).map(typed_text).unwrap_or_default();
            if !formula::is_formula(&typed) {
                return Some((holder, input));
            }
            let (id, key) = formula::sole_name(&typed)?;
            holder = self.solution.part(&id)?;
            input = holder.part.calculator()?.input(&key)?;
        }
        None
    }

    fn describe(&self, holder: &Solved, edit: &Edit) -> Message {
        let givens = Givens::default().edited(std::slice::from_ref(edit));
        let value = match givens.datum(edit.input) {
            Some(datum) => match datum.value() {
                Some(value) if value.measure == Measure::Length => trade_size(value.si),
                Some(value) if value.measure == Measure::Power => Message::of(edit.typed()),
                _ => datum.message(),
            },
            None if edit.input.may_be_auto() => say!("auto", "อัตโนมัติ"),
            None => say!("none", "ไม่ระบุ"),
        };
        let change = say!("{0} → {1}", edit.input.label, value);
        if holder.part.id == self.asked { change } else { say!("{0}: {1}", holder.part.name(), change) }
    }
}
