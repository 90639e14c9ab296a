//! A student's answers as a design keeps them.

use std::sync::Arc;

use serde_json::{Map, Value as Json};

use super::grading::is_called;
use crate::design::value::{self, Sources};
use crate::design::{Design, Part, Solved, typed_text};
use crate::text::t;
use crate::units::{Message, read_quantity};
use crate::worksheet::expr::Value;
use crate::worksheet::{Datum, Field, Given, Step};

fn text_at(texts: &Map<String, Json>, step: &str) -> Option<String> {
    texts.get(step).map(|typed| typed_text(typed).into_owned()).filter(|typed| !typed.trim().is_empty())
}

impl Part {
    pub fn answer(&self, step: &str) -> Option<String> {
        text_at(&self.answers, step)
    }

    pub fn first_try(&self, step: &str) -> Option<String> {
        text_at(&self.first_tries, step)
    }

    pub fn draft(&self, step: &str) -> Option<String> {
        self.drafts.get(step).map(|typed| typed_text(typed).into_owned())
    }

    pub fn is_revealed(&self, step: &str) -> bool {
        self.revealed.iter().any(|revealed| revealed == step)
    }

    pub fn reveal(&mut self, step: &str) {
        if !self.is_revealed(step) {
            self.revealed.push(step.into());
        }
    }

    /// An empty answer takes the last one back. The first that counts as a try is kept.
    pub fn enter_answer(&mut self, step: &str, typed: String, is_a_try: bool) {
        self.drafts.shift_remove(step);
        if typed.trim().is_empty() {
            self.answers.shift_remove(step);
            return;
        }
        if is_a_try && !self.is_revealed(step) && self.first_try(step).is_none() {
            self.first_tries.insert(step.into(), typed.as_str().into());
        }
        self.answers.insert(step.into(), typed.into());
    }

    pub(in crate::design) fn forget_answers(&mut self) {
        (self.answers, self.revealed, self.first_tries, self.drafts) = Default::default();
    }
}

impl Design {
    /// Brings over what a student has tried and seen, which no undo takes back.
    pub fn keep_record_of(&mut self, later: &Self) {
        for recorded in later.parts.iter().filter(|part| !part.revealed.is_empty() || !part.first_tries.is_empty()) {
            if let Some(part) = self.parts.iter_mut().find(|part| part.id == recorded.id).map(Arc::make_mut) {
                recorded.revealed.iter().for_each(|step| part.reveal(step));
                part.first_tries.extend(recorded.first_tries.clone());
            }
        }
    }
}

impl Solved {
    /// The steps that can be answered.
    pub fn questions(&self) -> impl Iterator<Item = &Step> {
        self.sheet.shown_steps().filter(|step| !step.is_given())
    }

    pub fn read_answer(&self, step: &Step, typed: &str) -> Result<Datum, Message> {
        let word = |key: &str| Datum::Word { key: key.into(), label: Message::of(key) };
        let choice = self
            .part
            .calculator()
            .and_then(|kind| kind.input(step.key))
            .filter(|input| matches!(input.field, Field::Choice(_)));
        match (step.result.value(), choice) {
            (Some(truth), _) => match read_quantity(typed, truth.measure)?.si {
                si if si.is_finite() => Ok(Datum::Number(Value { si, ..truth })),
                _ => Err(t("This is too large.", "ค่านี้มากเกินไป").into()),
            },
            (None, Some(input)) if !is_called(&step.result, typed) => {
                match value::read(input, typed.trim(), Sources::NONE).map_err(|fault| fault.message)?.given {
                    Given::Choice(key) => Ok(word(key)),
                    _ => Ok(word(typed)),
                }
            }
            (None, _) => Ok(word(typed)),
        }
    }

    /// An answer that cannot be read is no try.
    pub fn is_tried_or_revealed(&self, step: &Step) -> bool {
        let key = step.full_key();
        self.part.is_revealed(&key)
            || self.part.answer(&key).is_some_and(|typed| self.read_answer(step, &typed).is_ok())
    }

    /// Whether practice mode has nothing left to hide here.
    pub fn is_worked_through(&self) -> bool {
        self.questions().all(|step| self.is_tried_or_revealed(step))
    }
}
