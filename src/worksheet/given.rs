//! Inputs once they have been read: checked, and in SI.

use std::sync::Arc;

use super::Input;
use super::expr::Value;
use crate::text::Text;
use crate::units::Measure;

#[derive(Clone, Debug, PartialEq)]
pub enum Given {
    Number(f64),
    Choice(&'static str),
    Flag(bool),
    Words(String),
    Rows(Arc<[Givens]>),
}

impl From<f64> for Given {
    fn from(si: f64) -> Self {
        Self::Number(si)
    }
}

impl From<&'static str> for Given {
    fn from(key: &'static str) -> Self {
        Self::Choice(key)
    }
}

/// A change to one input, to try out or to offer.
#[derive(Clone)]
pub struct Edit {
    pub input: &'static Input,
    pub given: Option<Given>,
}

impl Edit {
    /// The new value as it would be typed.
    pub fn typed(&self) -> String {
        match &self.given {
            Some(Given::Number(si)) => self.input.measure().of(*si).typed(),
            Some(Given::Choice(key)) => (*key).into(),
            Some(Given::Flag(flag)) => flag.to_string(),
            Some(Given::Words(words)) => words.clone(),
            None if self.input.may_be_auto() => "auto".into(),
            None | Some(Given::Rows(_)) => String::new(),
        }
    }
}

/// A number that a method needs has no value. In a calculator, `?` makes it the part's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Absent {
    pub key: &'static str,
    pub label: Text,
    /// As `Givens::row`.
    pub row: u16,
}

/// The inputs of a part, or the cells of a row. Those left to auto, or left out, are absent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Givens {
    values: Vec<(&'static str, Given)>,
    /// The text of those written in their input's own notation, which may say more than the value.
    spellings: Vec<(&'static str, String)>,
    /// The row's number, counted from 1; 0 for a part.
    pub row: u16,
}

impl Givens {
    pub fn for_row(row: u16) -> Self {
        Self { row, ..Self::default() }
    }

    pub fn set(&mut self, input: &Input, given: Option<Given>) {
        self.values.retain(|(key, _)| *key != input.key);
        self.spellings.retain(|(key, _)| *key != input.key);
        self.values.extend(given.map(|given| (input.key, given)));
    }

    pub fn set_spelling(&mut self, input: &Input, spelling: String) {
        self.spellings.push((input.key, spelling));
    }

    pub fn spelling(&self, input: &Input) -> Option<&str> {
        self.spellings.iter().find(|(key, _)| *key == input.key).map(|(_, spelling)| &**spelling)
    }

    /// One of two words, by the sign of a number; neither for zero.
    pub fn by_sign(&self, input: &Input, positive: Text, negative: Text) -> Option<Text> {
        self.optional(input)
            .filter(|value| value.si != 0.0)
            .map(|value| if value.si > 0.0 { positive } else { negative })
    }

    #[must_use]
    pub fn edited(mut self, edits: &[Edit]) -> Self {
        for edit in edits {
            self.set(edit.input, edit.given.clone());
        }
        self
    }

    pub fn find(&self, input: &Input) -> Option<&Given> {
        self.values.iter().find(|(key, _)| *key == input.key).map(|(_, given)| given)
    }

    pub fn has(&self, input: &Input) -> bool {
        self.find(input).is_some()
    }

    pub fn applies(&self, input: &Input) -> bool {
        input.only_for.is_none_or(|(choice, values)| self.choice(choice).is_some_and(|key| values.contains(&key)))
    }

    pub fn optional(&self, input: &Input) -> Option<Value> {
        let Given::Number(si) = *self.find(input)? else { return None };
        Some(Value { row: self.row, ..input.measure().named(input.symbol, si) })
    }

    /// A number that the method cannot do without.
    pub fn get(&self, input: &Input) -> Result<Value, Absent> {
        self.optional(input).ok_or(Absent { key: input.key, label: input.label, row: self.row })
    }

    pub fn get_all<const N: usize>(&self, inputs: [&Input; N]) -> Result<[Value; N], Absent> {
        let mut values = [Measure::Number.constant(0.0); N];
        for (value, input) in values.iter_mut().zip(inputs) {
            *value = self.get(input)?;
        }
        Ok(values)
    }

    pub fn choice(&self, input: &Input) -> Option<&'static str> {
        if let Some(Given::Choice(key)) = self.find(input) { Some(key) } else { None }
    }

    pub fn flag(&self, input: &Input) -> bool {
        self.find(input) == Some(&Given::Flag(true))
    }

    pub fn words(&self, input: &Input) -> &str {
        if let Some(Given::Words(words)) = self.find(input) { words } else { "" }
    }

    pub fn rows(&self, input: &Input) -> &[Self] {
        if let Some(Given::Rows(rows)) = self.find(input) { rows } else { &[] }
    }
}
