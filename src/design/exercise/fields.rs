//! What an exercise adds to a design file.

use serde_json::{Map, Value as Json, json};

use crate::design::{Design, Solved, typed_text};
use crate::worksheet::Step;

const EXERCISE: &str = "exercise";
const STUDENT: &str = "student";
/// It marks the lecturer's own copy, and holds their list of students.
const SETTING: &str = "setting";
pub const VARY: &str = "vary";
pub const ASK: &str = "ask";

impl Design {
    pub fn exercise(&self) -> Option<&Json> {
        self.extra.get(EXERCISE).filter(|exercise| exercise.is_object())
    }

    pub fn is_being_set(&self) -> bool {
        self.exercise().is_some() && self.extra.contains_key(SETTING)
    }

    /// Whether it is an exercise as a student has it.
    pub fn is_assignment(&self) -> bool {
        self.exercise().is_some() && !self.is_being_set()
    }

    /// Empty until one is typed.
    pub fn student(&self) -> String {
        self.extra.get(STUDENT).map(|id| typed_text(id).trim().to_owned()).unwrap_or_default()
    }

    pub(super) fn set_student(&mut self, id: &str) {
        self.extra.insert(STUDENT.into(), id.trim().into());
    }

    /// The lecturer's list: on each line an ID, and perhaps a name.
    pub fn class_list(&self) -> String {
        self.extra.get(SETTING).and_then(|setting| setting["class"].as_str()).unwrap_or_default().into()
    }

    /// It also makes this the lecturer's copy.
    pub fn set_class_list(&mut self, list: &str) {
        self.extra.insert(SETTING.into(), json!({"class": list}));
        self.is_practice = false;
    }

    /// What the whole class is given: nothing of the lecturer's, and nothing of any student's.
    #[must_use]
    pub fn hand_out(&self) -> Self {
        let mut design = Self { author: String::new(), ..self.clone() }.for_practice();
        design.extra.retain(|key, _| ![STUDENT, SETTING, "saved"].contains(&&**key));
        design
    }

    /// The exercise's `VARY` or `ASK`, to change. It starts an exercise if there is none.
    pub fn exercise_mut(&mut self, field: &str) -> &mut Map<String, Json> {
        object(object(self.extra.entry(EXERCISE).or_insert(Json::Null)).entry(field).or_insert(Json::Null))
    }

    pub fn remove_exercise(&mut self) {
        self.extra.retain(|key, _| ![EXERCISE, SETTING].contains(&&**key));
    }

    /// Follows a part to its new id.
    pub fn rename_in_exercise(&mut self, old: &str, new: &str) {
        let renamed = |(key, value): (String, Json)| match key.strip_prefix(old) {
            Some(rest) if rest.is_empty() || rest.starts_with('.') => (format!("{new}{rest}"), value),
            _ => (key, value),
        };
        for field in [VARY, ASK] {
            if self.exercise().is_some_and(|exercise| exercise[field].is_object()) {
                let entries = self.exercise_mut(field);
                *entries = std::mem::take(entries).into_iter().map(renamed).collect();
            }
        }
    }

    /// The steps of a part that a student is asked. Without an exercise, that is all of them.
    pub fn asked<'s>(&self, solved: &'s Solved) -> Vec<&'s Step> {
        match self.exercise().map(|exercise| &exercise[ASK]) {
            None => solved.questions().collect(),
            Some(Json::Null) => solved.main_questions(),
            Some(ask) => {
                let keys = ask[&solved.part.id].as_array().map(Vec::as_slice).unwrap_or_default();
                let is_listed = |step: &&Step| keys.iter().filter_map(Json::as_str).any(|key| step.has_key(key));
                solved.questions().filter(is_listed).collect()
            }
        }
    }
}

impl Solved {
    /// Those of its main results that are worked by a formula.
    pub fn main_questions(&self) -> Vec<&Step> {
        let is_main = |step: &&Step| self.part.calculator().is_some_and(|kind| kind.write_up.is_main(step.key));
        self.questions().filter(|step| step.is_output && step.formula().is_some()).filter(is_main).collect()
    }
}

fn object(value: &mut Json) -> &mut Map<String, Json> {
    if !value.is_object() {
        *value = Map::new().into();
    }
    value.as_object_mut().expect("it was just made one")
}
