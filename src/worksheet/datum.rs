//! One input or result: a number, or a word.

use super::expr::Value;
use crate::units::{Locale, Message};

#[derive(Clone, PartialEq)]
pub enum Datum {
    Number(Value),
    Word { key: String, label: Message },
}

impl Datum {
    pub fn value(&self) -> Option<Value> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Number(value) => Message::of(*value),
            Self::Word { label, .. } => label.clone(),
        }
    }

    pub fn show(&self, locale: Locale) -> String {
        self.message().show(locale)
    }
}
