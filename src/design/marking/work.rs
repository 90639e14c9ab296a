//! A student's whole piece of work: every step that was asked, with what became of it.

use std::sync::Arc;

use serde_json::{Map, Value as Json};

use super::{Grade, Marked};
use crate::design::{Design, Part, Solution, Solved};
use crate::text::{Text, t};
use crate::units::{Message, say};
use crate::worksheet::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Right,
    Carried,
    Slip,
    /// Not answered, or not so that it can be read.
    Blank,
    /// Whatever was typed before or after.
    Revealed,
}

#[derive(Clone, PartialEq)]
pub struct StepMark {
    pub part: String,
    pub step: String,
    pub label: Message,
    pub outcome: Outcome,
    pub last: Option<Marked>,
    /// Where it is not the last.
    pub first: Option<Marked>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Work {
    pub marks: Vec<StepMark>,
}

impl Outcome {
    pub const ALL: [Self; 5] = [Self::Right, Self::Carried, Self::Slip, Self::Blank, Self::Revealed];

    /// That of its count, for scripts.
    pub fn key(self) -> &'static str {
        ["right", "carried", "slips", "blank", "revealed"][self as usize]
    }

    pub fn name(self) -> Text {
        match self {
            Self::Right => t("Right", "ถูก"),
            Self::Carried => t("Carried", "ผิดสืบเนื่อง"),
            Self::Slip => t("Slip", "ผิด"),
            Self::Blank => t("Blank", "ไม่ได้ตอบ"),
            Self::Revealed => t("Revealed", "เปิดเฉลย"),
        }
    }
}

impl StepMark {
    /// The first try or the last, if either is a slip.
    pub fn slip(&self) -> Option<&Marked> {
        self.first.iter().chain(&self.last).find(|mark| mark.grade == Grade::Slip)
    }
}

impl Work {
    /// The answers in `answered`, to what `design` asks. Nothing else is taken from it.
    pub fn of(design: &Design, solution: &Solution, answered: &Design) -> Self {
        let with_answers = |pick: fn(&Part, &str) -> Option<String>| {
            let answer = |solved: &Arc<Solved>| {
                let own = answered.part(&solved.part.id);
                let picked = |key: String| Some((key.clone(), pick(own?, &key)?.into()));
                let answers: Map<String, Json> =
                    design.asked(solved).into_iter().map(Step::full_key).filter_map(picked).collect();
                if answers == solved.part.answers {
                    return solved.clone();
                }
                Arc::new(Solved {
                    part: Arc::new(Part { answers, ..Part::clone(&solved.part) }),
                    ..Solved::clone(solved)
                })
            };
            Solution { parts: solution.parts.iter().map(answer).collect() }
        };
        let has_tried_again =
            |part: &Arc<Part>| part.first_tries.iter().any(|(step, first)| part.answers.get(step) != Some(first));
        let at_last = with_answers(Part::answer);
        let at_first = answered
            .parts
            .iter()
            .any(has_tried_again)
            .then(|| with_answers(|part, step| part.first_try(step).or_else(|| part.answer(step))));
        // In an exercise, how far off a slip is would give the answer away.
        let told = |mark: Marked| match mark.grade {
            Grade::Slip if design.exercise().is_some() => {
                let cause = mark.cause.unwrap_or(t("", ""));
                Marked { message: say!("Not right. {0}", "ยังไม่ถูก {0}", cause), ..mark }
            }
            _ => mark,
        };
        let mut marks = Vec::new();
        for (at, solved) in at_last.parts.iter().enumerate() {
            let lasts = solved.marks(&at_last);
            let firsts = at_first.as_ref().map(|solution| solution.parts[at].marks(solution)).unwrap_or_default();
            for step in design.asked(solved) {
                let (part, key) = (solved.part.id.clone(), step.full_key());
                let [last, first] =
                    [&lasts, &firsts].map(|marks| marks.iter().find(|mark| mark.step == key).cloned().map(told));
                let outcome = match last.as_ref().map(|mark| mark.grade) {
                    _ if answered.part(&part).is_some_and(|own| own.is_revealed(&key)) => Outcome::Revealed,
                    Some(Grade::Right) => Outcome::Right,
                    Some(Grade::Carried) => Outcome::Carried,
                    Some(Grade::Slip) => Outcome::Slip,
                    Some(Grade::Unreadable) | None => Outcome::Blank,
                };
                let first = first.filter(|first| last.as_ref().is_none_or(|last| last.typed != first.typed));
                marks.push(StepMark { part, step: key, label: step.label.clone(), outcome, last, first });
            }
        }
        Self { marks }
    }

    pub fn mark(&self, part: &str, step: &str) -> Option<&StepMark> {
        self.marks.iter().find(|mark| mark.part == part && mark.step == step)
    }

    pub fn count(&self, outcome: Outcome) -> usize {
        self.marks.iter().filter(|mark| mark.outcome == outcome).count()
    }

    pub fn right_at_first(&self) -> usize {
        let was_right = |mark: &&StepMark| {
            mark.outcome == Outcome::Right && mark.first.as_ref().is_none_or(|first| first.grade == Grade::Right)
        };
        self.marks.iter().filter(was_right).count()
    }

    pub fn tally(&self) -> Message {
        let [right, carried, slips, blank, revealed] = Outcome::ALL.map(|outcome| self.count(outcome));
        say!(
            "{0} of {1} right · carried {2} · slips {3} · blank {4} · revealed {5}",
            "ถูก {0} จาก {1} · ผิดสืบเนื่อง {2} · ผิด {3} · ไม่ได้ตอบ {4} · เปิดเฉลย {5}",
            right,
            self.marks.len(),
            carried,
            slips,
            blank,
            revealed
        )
    }
}
