//! “A new machine”: a load, with all that turns it, already linked.

use super::examples::Example;
use super::follow_up::{FIRST_DRAWING, TRIAL_LAYOUT, TRIAL_SHAFTS};
use super::{Design, Part};
use crate::text::{Language, Text, t};

pub const STARTER: Example = Example::new(
    "machine",
    t("A new machine", "เครื่องใหม่"),
    t(
        "Give the load. Its motor, belt, shaft, bearings and key are already linked.",
        "เพียงระบุภาระ ส่วนมอเตอร์ สายพาน เพลา แบริ่ง และลิ่มเชื่อมค่าถึงกันไว้แล้ว",
    ),
    include_str!("../../data/starters/machine.json"),
);

const HOW_TO_START: Text = t(
    "Type the load, and everything follows. Then set the shaft's layout from your own drawing, and add the force of the work to its loads.",
    "ป้อนภาระ แล้วค่าอื่นจะเปลี่ยนตาม จากนั้นแก้ผังเพลาตามแบบของคุณ และเพิ่มแรงจากงานลงในแรงที่กระทำต่อเพลา",
);

/// Whether a line of notes is one that a new part came with, to tell the user what to do.
pub fn is_prompt(line: &str) -> bool {
    [HOW_TO_START, TRIAL_LAYOUT, TRIAL_SHAFTS, FIRST_DRAWING]
        .iter()
        .any(|prompt| [Language::English, Language::Thai].iter().any(|language| prompt.get(*language) == line.trim()))
}

impl Part {
    pub fn has_prompt(&self) -> bool {
        self.notes.lines().any(is_prompt)
    }
}

/// The notes, less what they came with to tell the user what to do.
fn without_prompts(notes: &str) -> String {
    notes.lines().filter(|line| !is_prompt(line)).collect::<Vec<_>>().join("\n")
}

impl Design {
    /// The part's layout is the user's own. When every one is, the design's notes need not ask for that either.
    pub fn settle_layout(&mut self, id: &str) {
        if let Some(part) = self.part_mut(id) {
            part.notes = without_prompts(&part.notes);
        }
        if self.notes.lines().any(is_prompt) && !self.parts.iter().any(|part| part.has_prompt()) {
            self.notes = without_prompts(&self.notes);
        }
    }

    /// The load's torque and speed are marked as samples, so nothing passes until they are the user's.
    pub fn starter(language: Language) -> Option<Self> {
        let mut design = Self { notes: HOW_TO_START.get(language).into(), ..STARTER.design(language)? };
        for part in design.parts.iter_mut().map(std::sync::Arc::make_mut) {
            part.inputs = Part::new(part.calculator()?, String::new(), std::mem::take(&mut part.inputs)).inputs;
        }
        design.part_mut("load")?.mark_as_samples(["torque", "speed"]);
        Some(design)
    }
}
