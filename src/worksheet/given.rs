//! Inputs once they have been read: checked, and in SI.

use std::sync::Arc;

use super::expr::Value;
use super::{Datum, Field, Input};
use crate::text::Text;
use crate::units::{Amount, Measure, Message, say};

#[derive(Clone, Debug, PartialEq)]
pub enum Given {
    Number(f64),
    /// Of whatever dimension was typed.
    Quantity(Amount),
    Written(Arc<Written>),
    Choice(&'static str),
    Flag(bool),
    Words(String),
    Rows(Arc<[Givens]>),
}

/// Text that its calculator works out by itself, with the values that it names in other parts.
#[derive(Debug, PartialEq)]
pub struct Written {
    pub text: String,
    /// In the order of their parts and keys.
    pub links: Vec<Link>,
}

#[derive(Debug, PartialEq)]
pub struct Link {
    pub part: String,
    pub key: String,
    /// `None` for a name in the part itself.
    pub value: Option<Result<Value, Message>>,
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

impl PartialEq for Edit {
    fn eq(&self, other: &Self) -> bool {
        self.input.key == other.input.key && self.given == other.given
    }
}

impl Edit {
    /// For a list: each cell that differs from `now`, with its row counted from 0.
    pub fn cells(&self, now: &Givens) -> Option<Vec<(usize, Self)>> {
        let (Field::Rows(declared), Some(Given::Rows(rows))) = (self.input.field, &self.given) else { return None };
        let mut changed = Vec::new();
        for (at, (new, old)) in rows.iter().zip(now.rows(self.input)).enumerate() {
            let columns = declared.columns.iter().filter(|column| new.find(column) != old.find(column));
            changed.extend(columns.map(|&input| (at, Self { input, given: new.find(input).cloned() })));
        }
        Some(changed)
    }

    /// The new value as it would be typed.
    pub fn typed(&self) -> String {
        match &self.given {
            Some(Given::Number(si)) => self.input.measure().of(*si).typed(),
            Some(Given::Quantity(amount)) => amount.typed(),
            Some(Given::Written(written)) => written.text.clone(),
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
    /// A student's values for some steps, by key and row, which the method then goes on from.
    own_results: Vec<(&'static str, u16, f64)>,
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

    pub fn set_own_result(&mut self, key: &'static str, own: Value) {
        self.own_results.push((key, own.row, own.si));
    }

    pub(super) fn own_result(&self, key: &str, row: u16) -> Option<f64> {
        self.own_results.iter().find(|own| (own.0, own.1) == (key, row)).map(|own| own.2)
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
        let Amount { si, measure } = match *self.find(input)? {
            Given::Number(si) => input.measure().of(si),
            Given::Quantity(amount) => amount,
            _ => return None,
        };
        Some(Value { row: self.row, ..measure.named(input.symbol, si) })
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

    /// Any single input, as a result would be shown.
    pub fn datum(&self, input: &Input) -> Option<Datum> {
        let word = |key: &str, label| Some(Datum::Word { key: key.into(), label });
        match (self.find(input)?, input.field) {
            (Given::Number(_) | Given::Quantity(_), _) => self.optional(input).map(Datum::Number),
            (Given::Choice(key), Field::Choice(options)) => {
                word(key, options().iter().find(|option| option.key == *key)?.label.into())
            }
            (Given::Flag(true), _) => word("true", say!("yes", "ใช่")),
            (Given::Flag(false), _) => word("false", say!("no", "ไม่ใช่")),
            (Given::Words(words), _) => word(words, Message::of(words.as_str())),
            (Given::Written(written), _) => word(&written.text, Message::of(&*written.text)),
            _ => None,
        }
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

    pub fn written(&self, input: &Input) -> Option<&Written> {
        if let Some(Given::Written(written)) = self.find(input) { Some(written) } else { None }
    }

    pub fn rows(&self, input: &Input) -> &[Self] {
        if let Some(Given::Rows(rows)) = self.find(input) { rows } else { &[] }
    }
}
