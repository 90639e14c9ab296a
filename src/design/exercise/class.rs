//! Marking a class. Only IDs, names and answers are taken from the students' files.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::Value as Json;

use super::assigning::{Assigned, Exercise, check_id};
use super::draw::canonical;
use crate::design::{Design, Part, Solution, StepMark, Work, typed_text};
use crate::text::{Text, t};
use crate::units::{Message, close};
use crate::worksheet::{Field, Given, Givens, Input};

/// A file or a link that was handed in.
#[derive(Clone)]
pub struct Handed {
    pub name: String,
    pub design: Result<Design, Message>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Changed,
    Duplicate,
    OtherExercise,
}

pub struct Row {
    pub file: String,
    pub student: String,
    pub author: String,
    /// What they were set, and what they made of it; or why that cannot be told.
    pub marked: Result<(Arc<Assigned>, Work), Message>,
    /// The givens that are not the ones set, as `part.input`.
    pub changed: Vec<String>,
    pub flags: Vec<Flag>,
}

/// How many students slipped at one step, at their first try or their last.
pub struct CommonSlip<'a> {
    pub step: &'a StepMark,
    pub count: usize,
    /// The commonest first.
    pub causes: Vec<(Text, usize)>,
}

pub struct Class {
    pub rows: Vec<Row>,
}

impl Flag {
    #[cfg(not(target_arch = "wasm32"))]
    pub fn key(self) -> &'static str {
        ["changed", "duplicate", "other_exercise"][self as usize]
    }

    pub fn name(self) -> Text {
        match self {
            Self::Changed => t("Changed givens", "ค่าในโจทย์ถูกแก้"),
            Self::Duplicate => t("Duplicate ID", "รหัสซ้ำ"),
            Self::OtherExercise => t("From another exercise", "เป็นของแบบฝึกหัดอื่น"),
        }
    }
}

impl Row {
    pub fn work(&self) -> Option<&Work> {
        self.marked.as_ref().ok().map(|(_, work)| work)
    }
}

impl Class {
    /// A row for each file, in their order.
    pub fn mark(exercise: &Exercise, files: &[Handed]) -> Self {
        let mut by_picks = BTreeMap::new();
        let mut rows: Vec<Row> = files.iter().map(|file| row(exercise, file, &mut by_picks)).collect();
        let mut counts = BTreeMap::<String, usize>::new();
        for row in &rows {
            *counts.entry(canonical(&row.student)).or_default() += 1;
        }
        for row in rows.iter_mut().filter(|row| !row.student.is_empty() && counts[&canonical(&row.student)] > 1) {
            row.flags.push(Flag::Duplicate);
        }
        Self { rows }
    }

    /// One mark for each step that anybody was asked.
    pub fn steps(&self) -> Vec<&StepMark> {
        let mut steps: Vec<&StepMark> = Vec::new();
        for work in self.rows.iter().filter_map(Row::work) {
            let mut next = 0;
            for mark in &work.marks {
                let known = steps.iter().position(|step| (&step.part, &step.step) == (&mark.part, &mark.step));
                next = 1 + known.unwrap_or_else(|| {
                    steps.insert(next, mark);
                    next
                });
            }
        }
        steps
    }

    /// The commonest first.
    pub fn slips(&self) -> Vec<CommonSlip<'_>> {
        let own = || self.rows.iter().filter(|row| !row.flags.contains(&Flag::OtherExercise)).filter_map(Row::work);
        let mut slips = Vec::new();
        for step in self.steps() {
            let mut slip = CommonSlip { step, count: 0, causes: Vec::new() };
            for marked in own().filter_map(|work| work.mark(&step.part, &step.step)?.slip()) {
                slip.count += 1;
                match slip.causes.iter_mut().find(|(cause, _)| Some(*cause) == marked.cause) {
                    Some((_, count)) => *count += 1,
                    None => slip.causes.extend(marked.cause.map(|cause| (cause, 1))),
                }
            }
            slip.causes.sort_unstable_by_key(|(_, count)| Reverse(*count));
            let place = slips.partition_point(|earlier: &CommonSlip| earlier.count >= slip.count);
            if slip.count > 0 {
                slips.insert(place, slip);
            }
        }
        slips
    }
}

/// `by_picks` keeps what has been solved for earlier students.
fn row(exercise: &Exercise, file: &Handed, by_picks: &mut BTreeMap<Vec<usize>, Arc<Assigned>>) -> Row {
    let design = file.design.as_ref();
    let (student, author) = design.map(|design| (design.student(), design.author.clone())).unwrap_or_default();
    let (mut changed, mut flags) = (Vec::new(), Vec::new());
    let marked = design.map_err(Message::clone).and_then(|design| {
        let is_ours = exercise.has_the_form_of(design);
        flags.extend((!is_ours).then_some(Flag::OtherExercise));
        check_id(&student).map_err(|why| {
            if student.is_empty() {
                t("It has no student ID.", "ไม่มีรหัสนักศึกษา").into()
            } else {
                why
            }
        })?;
        let assigned =
            by_picks.entry(exercise.picks(&student)).or_insert_with_key(|picks| Arc::new(exercise.with_picks(picks)));
        changed = assigned.changes_in(design);
        if !changed.is_empty() {
            // Next week's exercise may differ from this one in its givens and its name alone.
            flags.extend((is_ours && design.name != exercise.design.name).then_some(Flag::OtherExercise));
            flags.push(Flag::Changed);
        }
        assigned.error().map_or(Ok(()), Err)?;
        Ok((assigned.clone(), Work::of(&assigned.design, &assigned.solution, design)))
    });
    Row { file: file.name.clone(), student, author, marked, changed, flags }
}

impl Exercise {
    /// Whether a design varies and asks the same things, of the same parts.
    fn has_the_form_of(&self, design: &Design) -> bool {
        let has_part = |own: &Arc<Part>| design.part(&own.id).is_some_and(|part| part.kind == own.kind);
        design.exercise() == self.design.exercise() && self.design.parts.iter().all(has_part)
    }

    /// Whether a design is some student's work on this very exercise.
    pub fn was_assigned_as(&self, design: &Design) -> bool {
        let is_alike =
            (&design.name, &design.notes) == (&self.design.name, &self.design.notes) && self.has_the_form_of(design);
        is_alike && self.assign(&design.student(), "").is_ok_and(|assigned| assigned.changes_in(design).is_empty())
    }
}

impl Assigned {
    /// The inputs to which a design gives other values. Another way of writing the same value is no change.
    fn changes_in(&self, design: &Design) -> Vec<String> {
        let (mut theirs, mut suspects) = (self.design.clone(), Vec::new());
        for own in &self.design.parts {
            let Some(part) = design.part(&own.id).filter(|part| part.kind == own.kind && part.inputs != own.inputs)
            else {
                continue;
            };
            let [own_inputs, inputs] = [own, part].map(|part| {
                let mut part = Part::clone(part);
                part.fill_defaults();
                part.inputs
            });
            let keys = own_inputs.keys().chain(inputs.keys().filter(|key| !own_inputs.contains_key(*key)));
            let typed = |value: Option<&Json>| value.map(typed_text).unwrap_or_default().into_owned();
            let differing = keys.filter(|key| typed(own_inputs.get(*key)) != typed(inputs.get(*key)));
            suspects.extend(differing.map(|key| (own.id.clone(), key.clone())));
            if let Some(own) = theirs.part_mut(&own.id) {
                own.inputs = inputs;
            }
        }
        if suspects.is_empty() {
            return Vec::new();
        }
        let solution = self.solution.updated(&theirs);
        suspects.retain(|(id, key)| reads_alike([&self.solution, &solution], id, key) != Some(true));
        suspects.into_iter().map(|(id, key)| format!("{id}.{key}")).collect()
    }
}

fn reads_alike([own, theirs]: [&Solution; 2], id: &str, key: &str) -> Option<bool> {
    let (own, theirs) = (own.part(id)?, theirs.part(id)?);
    let input = own.part.calculator()?.input(key)?;
    let is_unread = !theirs.is_read && theirs.sheet.errors.iter().any(|error| error.is_on(key));
    Some(!is_unread && are_alike([&own.givens, &theirs.givens], input))
}

fn are_alike([a, b]: [&Givens; 2], input: &Input) -> bool {
    match (a.find(input), b.find(input), input.field) {
        (Some(Given::Number(a)), Some(Given::Number(b)), _) => close(*a, *b),
        (.., Field::Rows(list)) => {
            let (a, b) = (a.rows(input), b.rows(input));
            a.len() == b.len()
                && a.iter().zip(b).all(|(a, b)| list.columns.iter().all(|column| are_alike([a, b], column)))
        }
        (a, b, _) => a == b,
    }
}
