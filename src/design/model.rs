//! A design as it was typed. Nothing here is checked or computed.

use std::ops::Not;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};

use super::lenient;
use crate::formula;
use crate::parts;
use crate::text::{Language, choose_language, shorten, t};
use crate::units::Message;
use crate::worksheet::{Effect, Fallback, Field, Input, Kind};

/// Parts are shared between copies, which makes undo cheap and shows the solver what changed.
///
/// Its fields are those of the file. Read one with `Design::read`, which checks it first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Design {
    #[serde(deserialize_with = "lenient::text")]
    pub name: String,
    #[serde(deserialize_with = "lenient::text", skip_serializing_if = "String::is_empty")]
    pub author: String,
    #[serde(deserialize_with = "lenient::text", skip_serializing_if = "String::is_empty")]
    pub notes: String,
    /// Results stay hidden until they are tried or revealed.
    #[serde(rename = "practice", deserialize_with = "lenient::flag", skip_serializing_if = "Not::not")]
    pub is_practice: bool,
    pub parts: Vec<Arc<Part>>,
    /// Fields that this version does not know, kept for whoever does.
    #[serde(flatten)]
    pub extra: Map<String, Json>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Part {
    #[serde(deserialize_with = "lenient::text")]
    pub id: String,
    #[serde(deserialize_with = "lenient::text", skip_serializing_if = "String::is_empty")]
    pub kind: String,
    #[serde(deserialize_with = "lenient::text", skip_serializing_if = "String::is_empty")]
    pub title: String,
    #[serde(deserialize_with = "lenient::text", skip_serializing_if = "String::is_empty")]
    pub notes: String,
    #[serde(deserialize_with = "lenient::object")]
    pub inputs: Map<String, Json>,
    /// A student's own values, by step.
    #[serde(deserialize_with = "lenient::object", skip_serializing_if = "Map::is_empty")]
    pub answers: Map<String, Json>,
    /// In practice: the first answer to each step.
    #[serde(deserialize_with = "lenient::any_object", skip_serializing_if = "Map::is_empty")]
    pub first_tries: Map<String, Json>,
    /// Answers that are typed but not yet entered.
    #[serde(deserialize_with = "lenient::any_object", skip_serializing_if = "Map::is_empty")]
    pub drafts: Map<String, Json>,
    /// The steps revealed in practice mode.
    #[serde(deserialize_with = "lenient::texts", skip_serializing_if = "Vec::is_empty")]
    pub revealed: Vec<String>,
    /// The sample values that it came with, by input, until each is changed or confirmed.
    #[serde(skip_serializing_if = "Json::is_null")]
    pub samples: Json,
    #[serde(flatten)]
    pub extra: Map<String, Json>,
}

impl Part {
    /// The sample in English, where the language does not matter.
    pub fn sample(kind: &Kind, id: String) -> Self {
        Self::sample_in(kind, id, Language::English)
    }

    pub fn sample_in(kind: &Kind, id: String, language: Language) -> Self {
        let mut inputs: Map<String, Json> = serde_json::from_str(kind.sample).unwrap_or_default();
        inputs.values_mut().for_each(|value| choose_language(value, language));
        Self::new(kind, id, inputs)
    }

    /// With what a new part starts with, for any input that is not given.
    pub fn new(kind: &Kind, id: String, mut inputs: Map<String, Json>) -> Self {
        for (key, start) in kind.inputs().filter_map(|input| Some((input.key, input.start?))) {
            inputs.entry(key).or_insert_with(|| start.into());
        }
        Self { id, kind: kind.key.into(), inputs, ..Self::default() }
    }

    pub fn calculator(&self) -> Option<&'static Kind> {
        parts::find(&self.kind)
    }

    /// The title, or else the kind's name.
    pub fn heading(&self, language: Language) -> &str {
        match self.calculator() {
            _ if !self.title.trim().is_empty() => &self.title,
            Some(kind) => kind.name.get(language),
            None => &self.kind,
        }
    }

    /// As `heading`, for a message.
    pub fn name(&self) -> Message {
        match self.calculator() {
            Some(kind) if self.title.trim().is_empty() => kind.name.into(),
            _ => Message::of(shorten(self.heading(Language::English), 60)),
        }
    }

    /// Writes out the defaults, so that a later change of default cannot alter this part.
    pub fn fill_defaults(&mut self) {
        for input in self.calculator().into_iter().flat_map(Kind::inputs) {
            let typed = match (input.fallback, input.field) {
                (Fallback::Default(flag), Field::Flag) => Json::Bool(flag == "true"),
                (Fallback::Default(typed), _) => typed.into(),
                (Fallback::Auto, _) => "auto".into(),
                _ => continue,
            };
            if self.inputs.get(input.key).is_none_or(Json::is_null) {
                self.inputs.insert(input.key.into(), typed);
            }
        }
    }

    /// Every formula, with the key of the input that holds it.
    pub fn formulas(&self) -> impl Iterator<Item = (&str, &str)> {
        self.inputs.iter().flat_map(|(key, value)| {
            let cells = value.as_array().into_iter().flatten().filter_map(Json::as_object).flat_map(Map::values);
            cells
                .chain([value])
                .filter_map(Json::as_str)
                .filter(|typed| formula::is_formula(typed))
                .map(move |typed| (&**key, typed))
        })
    }

    /// The part and key of every name in the formulas of these inputs.
    pub(super) fn names_in(&self, inputs: &[&Input]) -> Vec<(String, String)> {
        let own = self.formulas().filter(|(key, _)| inputs.iter().any(|input| input.key == *key));
        own.flat_map(|(_, typed)| formula::names(typed)).collect()
    }

    /// The ids that this part's formulas name.
    pub fn sources(&self) -> Vec<String> {
        self.formulas().flat_map(|(_, typed)| formula::names(typed)).map(|(part, _)| part).collect()
    }

    /// `None` unless an input that is only for machining is a formula.
    pub(super) fn without_machining_links(&self) -> Option<Self> {
        let is_late = |key: &str, typed: &Json| {
            typed.as_str().is_some_and(formula::is_formula)
                && self
                    .calculator()
                    .and_then(|kind| kind.input(key))
                    .is_some_and(|input| input.effect == Effect::Machining)
        };
        self.inputs.iter().any(|(key, typed)| is_late(key, typed)).then(|| {
            let mut part = self.clone();
            part.inputs.retain(|key, typed| !is_late(key, typed));
            part
        })
    }

    /// As `sources`, without its own id, and each once.
    pub(super) fn other_sources(&self) -> Vec<String> {
        let mut seen = std::collections::BTreeSet::from([self.id.clone()]);
        self.sources().into_iter().filter(|id| seen.insert(id.clone())).collect()
    }

    pub fn rewrite_formulas(&mut self, rewrite: impl Fn(&str) -> String) {
        let rename = |value: &mut Json| match value {
            Json::String(typed) if formula::is_formula(typed) => *typed = rewrite(typed),
            _ => {}
        };
        for value in self.inputs.values_mut() {
            rename(value);
            let rows = value.as_array_mut().into_iter().flatten();
            rows.filter_map(Json::as_object_mut).flat_map(Map::values_mut).for_each(rename);
        }
    }
}

impl Design {
    pub fn of_one(kind: &Kind, language: Language) -> Self {
        let part = Part::sample_in(kind, Self::default().free_id(kind), language);
        Self { name: kind.name.get(language).into(), parts: vec![Arc::new(part)], ..Self::default() }
    }

    /// The name, or else a word for having none.
    pub fn heading(&self, language: Language) -> &str {
        if self.name.trim().is_empty() {
            t("Untitled", "ไม่มีชื่อ").get(language)
        } else {
            &self.name
        }
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.parts.iter().position(|part| part.id == id)
    }

    pub fn part(&self, id: &str) -> Option<&Arc<Part>> {
        self.parts.iter().find(|part| part.id == id)
    }

    pub fn part_mut(&mut self, id: &str) -> Option<&mut Part> {
        self.parts.iter_mut().find(|part| part.id == id).map(Arc::make_mut)
    }

    /// A short id for a new part: `belt`, then `belt_2`.
    pub fn free_id(&self, kind: &Kind) -> String {
        self.free_id_like(parts::usual_id(kind))
    }

    pub fn free_id_like(&self, stem: &str) -> String {
        let numbered = (2..=self.parts.len() + 1).map(|n| format!("{stem}_{n}"));
        [stem.to_owned()].into_iter().chain(numbered).find(|id| self.part(id).is_none()).unwrap_or_default()
    }

    /// The parts whose formulas name this one.
    pub fn users_of(&self, id: &str) -> impl Iterator<Item = &Arc<Part>> {
        self.parts.iter().filter(move |part| part.id != id && part.sources().iter().any(|source| source == id))
    }

    pub fn rename_part(&mut self, old: &str, new: &str) {
        for part in &mut self.parts {
            if part.sources().iter().any(|source| source == old) {
                Arc::make_mut(part).rewrite_formulas(|typed| formula::rename(typed, old, new));
            }
            if part.id == old {
                Arc::make_mut(part).id = new.into();
            }
        }
    }

    /// For a class to practise on: with results hidden, and nobody's answers.
    #[must_use]
    pub fn for_practice(mut self) -> Self {
        for part in self.parts.iter_mut().map(Arc::make_mut) {
            part.forget_answers();
        }
        Self { is_practice: true, ..self }
    }

    #[must_use]
    pub fn with_defaults(mut self) -> Self {
        for part in &mut self.parts {
            Arc::make_mut(part).fill_defaults();
        }
        self
    }
}
