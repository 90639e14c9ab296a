//! How a calculator declares its inputs.

use super::{Edit, Given, Givens, Output};
use crate::tables::Entry;
use crate::text::{Text, t};
use crate::units::{Measure, Message};

#[derive(Clone, Copy)]
pub struct Input {
    pub key: &'static str,
    pub symbol: &'static str,
    pub label: Text,
    pub help: Text,
    pub field: Field,
    pub fallback: Fallback,
    /// Usual values to pick from.
    pub presets: Option<fn() -> Vec<Preset>>,
    /// A choice, and those of its values for which this input applies.
    pub only_for: Option<(&'static Input, &'static [&'static str])>,
    pub effect: Effect,
    /// What a new part starts with, where that is better than the default.
    pub start: Option<&'static str>,
    /// It has a default, but `auto` may be typed too.
    pub takes_auto: bool,
    /// Outside this the method does not hold, and a warning says so.
    pub sound: Option<Sound>,
    /// Reads a way of writing it that is the trade's own, such as `8 DP`. It is given normalised text.
    pub notation: Option<fn(&str) -> Option<Noted>>,
    /// Says which way it acts, from the inputs or cells that it is among.
    pub way: Option<fn(&Givens) -> Option<Text>>,
    /// In a row, this cell starts a second line.
    pub starts_line: bool,
    /// A list that the steps or tables repeat in full, so that a report need not.
    pub is_restated: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    Used,
    /// Only other inputs are checked against it, so the steps leave it out.
    Guard,
    /// No result depends on it, so it may take from a part that takes from this one.
    Machining,
    /// Accepted and reported, as one of a set, but of no effect here: the form leaves it out too.
    Unused,
}

/// The least and greatest values, in SI, and what it means to leave them.
#[derive(Clone, Copy)]
pub struct Sound {
    pub least: f64,
    pub most: f64,
    pub why: Text,
}

/// What a notation stands for.
pub struct Noted {
    pub given: Given,
    pub warning: Option<Message>,
}

impl Noted {
    pub fn sure(given: impl Into<Given>) -> Self {
        Self { given: given.into(), warning: None }
    }
}

#[derive(Clone, Copy)]
pub enum Field {
    Number(Measure, Range),
    /// A number of any dimension and sign.
    Quantity,
    /// A quantity or a formula that the calculator works out by itself.
    Written,
    Choice(fn() -> Vec<Choice>),
    Flag,
    Words,
    Rows(&'static Rows),
}

pub struct Rows {
    /// All optional or with a default: `forms` says which a row needs.
    pub columns: &'static [&'static Input],
    pub forms: &'static [RowForm],
}

/// One way to fill a row, such as a torque with a speed.
pub struct RowForm {
    pub label: Text,
    pub needs: &'static [&'static Input],
    pub may_have: &'static [&'static Input],
}

impl RowForm {
    pub fn takes(&self, key: &str) -> bool {
        self.needs.iter().chain(self.may_have).any(|column| column.key == key)
    }
}

impl Rows {
    /// The form that a row is nearest to: by the cells that are filled, then by those merely there.
    pub fn form_of(&self, is_filled: &dyn Fn(&str) -> bool, is_there: &dyn Fn(&str) -> bool) -> &'static RowForm {
        let count =
            |columns: &[&Input], test: &dyn Fn(&str) -> bool| columns.iter().filter(|column| test(column.key)).count();
        let distance = |form: &&RowForm| {
            let strays = |test: &dyn Fn(&str) -> bool| count(self.columns, &|key| test(key) && !form.takes(key));
            (
                strays(is_filled),
                count(form.needs, &|key| !is_there(key)),
                strays(is_there),
                count(form.needs, &|key| !is_filled(key)),
            )
        };
        self.forms.iter().min_by_key(distance).unwrap_or(&self.forms[0])
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Range {
    Positive,
    NotNegative,
    Any,
    /// Above 0 and at most 1.
    UpToOne,
    /// At least 0 and under this.
    Below(f64),
}

/// What stands for an input that is left out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fallback {
    Required,
    Optional,
    Auto,
    Default(&'static str),
}

pub struct Choice {
    pub key: &'static str,
    pub label: Text,
}

pub fn choices<T>(entries: &[Entry<T>]) -> Vec<Choice> {
    entries.iter().map(|entry| Choice { key: entry.key, label: entry.label }).collect()
}

/// An entry in a picker, which fills one input or several.
pub struct Preset {
    pub group: Option<Text>,
    pub label: Message,
    pub edits: Vec<Edit>,
}

impl Preset {
    pub fn new(label: impl Into<Message>, edits: Vec<Edit>) -> Self {
        Self { group: None, label: label.into(), edits }
    }

    pub fn under(self, group: Text) -> Self {
        Self { group: Some(group), ..self }
    }
}

impl Input {
    const fn new(key: &'static str, label: Text, field: Field) -> Self {
        Self {
            key,
            symbol: "",
            label,
            help: t("", ""),
            field,
            fallback: Fallback::Required,
            presets: None,
            only_for: None,
            effect: Effect::Used,
            start: None,
            takes_auto: false,
            sound: None,
            notation: None,
            way: None,
            starts_line: false,
            is_restated: false,
        }
    }

    /// Required and positive, unless said otherwise.
    pub const fn number(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self { symbol, ..Self::new(key, label, Field::Number(measure, Range::Positive)) }
    }

    /// A number that may be zero or negative.
    pub const fn signed(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self::number(key, symbol, measure, label).range(Range::Any)
    }

    pub const fn quantity(key: &'static str, symbol: &'static str, label: Text) -> Self {
        Self { symbol, ..Self::new(key, label, Field::Quantity) }
    }

    pub const fn written(key: &'static str, label: Text) -> Self {
        Self::new(key, label, Field::Written)
    }

    pub const fn choice(key: &'static str, label: Text, options: fn() -> Vec<Choice>) -> Self {
        Self::new(key, label, Field::Choice(options))
    }

    pub const fn flag(key: &'static str, label: Text) -> Self {
        Self::new(key, label, Field::Flag)
    }

    pub const fn words(key: &'static str, label: Text) -> Self {
        Self::new(key, label, Field::Words)
    }

    pub const fn rows(key: &'static str, label: Text, rows: &'static Rows) -> Self {
        Self::new(key, label, Field::Rows(rows))
    }

    pub const fn help(self, help: Text) -> Self {
        Self { help, ..self }
    }

    pub const fn default(self, typed: &'static str) -> Self {
        Self { fallback: Fallback::Default(typed), ..self }
    }

    pub const fn optional(self) -> Self {
        Self { fallback: Fallback::Optional, ..self }
    }

    pub const fn auto(self) -> Self {
        Self { fallback: Fallback::Auto, ..self }
    }

    pub const fn range(self, range: Range) -> Self {
        Self { field: Field::Number(self.measure(), range), ..self }
    }

    pub const fn presets(self, presets: fn() -> Vec<Preset>) -> Self {
        Self { presets: Some(presets), ..self }
    }

    pub const fn only_for(self, choice: &'static Self, values: &'static [&'static str]) -> Self {
        Self { only_for: Some((choice, values)), ..self }
    }

    pub const fn unused(self) -> Self {
        Self { effect: Effect::Unused, ..self }
    }

    pub const fn for_machining(self) -> Self {
        Self { effect: Effect::Machining, ..self }
    }

    pub const fn guard(self) -> Self {
        Self { effect: Effect::Guard, ..self }
    }

    pub const fn start(self, typed: &'static str) -> Self {
        Self { start: Some(typed), ..self }
    }

    pub const fn or_auto(self) -> Self {
        Self { takes_auto: true, ..self }
    }

    pub const fn sound(self, least: f64, most: f64, why: Text) -> Self {
        Self { sound: Some(Sound { least, most, why }), ..self }
    }

    pub const fn notation(self, read: fn(&str) -> Option<Noted>) -> Self {
        Self { notation: Some(read), ..self }
    }

    pub const fn way(self, way: fn(&Givens) -> Option<Text>) -> Self {
        Self { way: Some(way), ..self }
    }

    pub const fn restated(self) -> Self {
        Self { is_restated: true, ..self }
    }

    pub const fn on_a_new_line(self) -> Self {
        Self { starts_line: true, ..self }
    }

    /// Whether the calculator can be left to choose it.
    pub fn may_be_auto(&self) -> bool {
        self.takes_auto || self.fallback == Fallback::Auto
    }

    pub const fn measure(&self) -> Measure {
        if let Field::Number(measure, _) = self.field { measure } else { Measure::Number }
    }

    /// The output under which an auto input reports its value.
    pub const fn output(&self) -> Output {
        Output::new(self.key, self.symbol, self.measure(), self.label)
    }

    pub fn to(&'static self, given: impl Into<Given>) -> Edit {
        Edit { input: self, given: Some(given.into()) }
    }

    /// Back to auto, or to nothing.
    pub fn cleared(&'static self) -> Edit {
        Edit { input: self, given: None }
    }

    /// A picker for this input alone. Each label is shown after its value.
    pub fn usual(&'static self, values: &[(f64, Text)]) -> Vec<Preset> {
        let preset = |&(si, label): &(f64, Text)| self.preset(si, label);
        values.iter().map(preset).collect()
    }

    pub fn preset(&'static self, si: f64, label: impl Into<Message>) -> Preset {
        Preset::new(crate::units::say!("{0} · {1}", self.measure().of(si), label.into()), vec![self.to(si)])
    }
}
