//! Reading an exercise, and giving each student their numbers.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde_json::Value as Json;

use super::draw::{canonical, draw};
use super::fields::{ASK, VARY};
use super::varied::Varied;
use crate::design::{Design, Solution, Solved, typed_text};
use crate::text::{quote, t};
use crate::units::{Message, say};

const LONGEST_ID: usize = 60;

#[derive(Clone)]
pub struct Exercise {
    /// As it is handed out.
    pub design: Design,
    /// With the lecturer's own values.
    pub solution: Solution,
    pub varied: Vec<Varied>,
}

/// One student's numbers, solved.
#[derive(Clone)]
pub struct Assigned {
    pub design: Design,
    pub solution: Solution,
}

impl Exercise {
    pub fn read(design: &Design) -> Result<Self, Message> {
        let stated = design.exercise().ok_or(t("This design is not an exercise.", "แบบนี้ไม่ใช่แบบฝึกหัด"))?;
        let entries = |field: &'static str| match &stated[field] {
            Json::Null => Ok(Vec::new()),
            Json::Object(entries) => Ok(entries.iter().collect()),
            _ => Err(say!("The exercise's “{0}” must be a JSON object.", "“{0}” ของแบบฝึกหัดต้องเป็นอ็อบเจกต์ JSON", field)),
        };
        let varied = |(hook, values): (&String, &Json)| {
            Varied::read(design, hook, values).map_err(|why| say!("{0}: {1}", quote(hook), why))
        };
        let varied = entries(VARY)?.into_iter().map(varied).collect::<Result<_, _>>()?;
        let design = design.hand_out();
        let exercise = Self { solution: Solution::of(&design), design, varied };
        entries(ASK)?.into_iter().try_for_each(|(id, keys)| exercise.check_asked(id, keys))?;
        let asks_nothing =
            |solved: &Arc<Solved>| solved.sheet.errors.is_empty() && exercise.design.asked(solved).is_empty();
        if exercise.solution.parts.iter().all(asks_nothing) {
            return Err(t("The exercise asks no step.", "แบบฝึกหัดนี้ยังไม่ได้เลือกขั้นตอนที่จะถาม").into());
        }
        Ok(exercise)
    }

    fn check_asked(&self, id: &str, keys: &Json) -> Result<(), Message> {
        let solved = self.solution.part(id).ok_or_else(|| {
            say!("The exercise asks of {0}, but there is no such part.", "แบบฝึกหัดถามถึง {0} แต่ไม่มีชิ้นส่วนนี้", quote(id))
        })?;
        let keys = keys.as_array().ok_or_else(|| {
            say!("The steps asked of {0} must be a list.", "ขั้นตอนที่ถามของ {0} ต้องเป็นรายการ", quote(id))
        })?;
        let is_a_step =
            |key: &Json| key.as_str().is_some_and(|key| solved.sheet.steps.iter().any(|step| step.has_key(key)));
        match keys.iter().find(|key| solved.sheet.errors.is_empty() && !is_a_step(key)) {
            Some(key) => Err(say!(
                "The exercise asks {0} of {1}, which has no such step.",
                "แบบฝึกหัดถาม {0} ของ {1} ซึ่งไม่มีขั้นตอนนี้",
                quote(&typed_text(key)),
                quote(id)
            )),
            None => Ok(()),
        }
    }

    /// Which value of each varied input a student gets.
    pub(super) fn picks(&self, id: &str) -> Vec<usize> {
        self.varied.iter().map(|varied| draw(id, &varied.hook, varied.values.len())).collect()
    }

    pub(super) fn with_picks(&self, picks: &[usize]) -> Assigned {
        let mut design = self.design.clone();
        for (Varied { address, values, .. }, pick) in self.varied.iter().zip(picks) {
            if let Some(part) = design.part_mut(&address.part) {
                address.write(part, values[*pick].clone());
            }
        }
        Assigned { solution: self.solution.updated(&design), design }
    }

    pub fn assign(&self, id: &str, name: &str) -> Result<Assigned, Message> {
        check_id(id)?;
        let mut assigned = self.with_picks(&self.picks(id));
        assigned.design.set_student(id);
        assigned.design.author = name.trim().into();
        Ok(assigned)
    }

    /// How many students of a list have the same numbers as one before them.
    pub fn repeats_in(&self, list: &str) -> usize {
        let mut seen = BTreeSet::new();
        students(list).filter(|(id, _)| !seen.insert(self.picks(id))).count()
    }

    /// For each student of a list.
    pub fn assign_all(&self, list: &str) -> Result<Vec<Assigned>, Message> {
        students(list).map(|(id, name)| self.assign(id, name)).collect()
    }
}

/// From each line that is not blank: an ID, and then perhaps a name.
fn students(list: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = list.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.map(|line| line.split_once([' ', '\t', ',', ';']).unwrap_or((line, "")))
}

/// The first line of a list of students that cannot be meant as it stands.
pub fn list_fault(list: &str) -> Option<Message> {
    let mut seen = BTreeSet::new();
    students(list).find_map(|(id, _)| {
        let repeated = || (!seen.insert(canonical(id))).then(|| t("This ID is listed twice.", "รหัสนี้ซ้ำกัน").into());
        Some(say!("{0}: {1}", quote(id), check_id(id).err().or_else(repeated)?))
    })
}

pub(super) fn check_id(id: &str) -> Result<(), Message> {
    match canonical(id).chars().count() {
        0 => Err(t("Type a student ID.", "โปรดป้อนรหัสนักศึกษา").into()),
        1..=LONGEST_ID => Ok(()),
        _ => Err(say!("An ID has at most {0} characters.", "รหัสยาวได้ไม่เกิน {0} ตัวอักษร", LONGEST_ID)),
    }
}

impl Assigned {
    /// The first error, with its part and input.
    pub fn error(&self) -> Option<Message> {
        let in_error = || self.solution.parts.iter().filter(|solved| !solved.sheet.errors.is_empty());
        // A part that only takes from one in error has less to say.
        let is_root = |solved: &&Arc<Solved>| in_error().all(|other| !solved.sources.contains(&other.part.id));
        let solved = in_error().find(is_root).or_else(|| in_error().next())?;
        let error = &solved.sheet.errors[0];
        let input = solved.part.calculator().zip(error.input.as_ref()).and_then(|(kind, key)| kind.input(key));
        let place = input
            .map_or_else(|| solved.part.name(), |input| say!("{0}, {1}", "{0} {1}", solved.part.name(), input.label));
        Some(say!("{0}: {1}", place, error.message.clone()))
    }
}
