//! Warnings and errors, and the ways out that some of them offer.

use super::Absent;
use crate::text::Text;
use crate::units::{Message, say};

/// Other text for the field at fault, offered as a button.
#[derive(Clone, PartialEq)]
pub struct Fix {
    pub label: Message,
    pub typed: String,
}

/// What is wrong with a value, before it is known which field holds it.
#[derive(Clone, PartialEq)]
pub struct Fault {
    pub message: Message,
    pub fixes: Vec<Fix>,
}

impl From<Message> for Fault {
    fn from(message: Message) -> Self {
        Self { message, fixes: Vec::new() }
    }
}

impl From<Text> for Fault {
    fn from(text: Text) -> Self {
        Message::from(text).into()
    }
}

/// A warning or an error.
#[derive(Clone, PartialEq)]
pub struct Note {
    /// The key of the input at fault; `None` when it is the part as a whole.
    pub input: Option<String>,
    /// In a list: the row, counted from 1, and the column.
    pub cell: Option<(u16, String)>,
    pub message: Message,
    /// For showing at a cell itself: the message without the row and column.
    pub at_cell: Option<Message>,
    pub fixes: Vec<Fix>,
}

impl Note {
    pub fn on(input: &str, fault: impl Into<Fault>) -> Self {
        Self { input: Some(input.into()), ..Self::on_part(fault) }
    }

    pub fn on_part(fault: impl Into<Fault>) -> Self {
        let Fault { message, fixes } = fault.into();
        Self { input: None, cell: None, message, at_cell: None, fixes }
    }

    pub fn in_cell(list: &str, row: u16, column: (&str, Message), Fault { message, fixes }: Fault) -> Self {
        let at_cell = Some(message.clone());
        let message = say!("Row {0}, {1}: {2}", "แถว {0} {1}: {2}", usize::from(row), column.1, message);
        Self { at_cell, cell: Some((row, column.0.into())), ..Self::on(list, Fault { message, fixes }) }
    }

    pub fn is_on(&self, input: &str) -> bool {
        self.input.as_deref() == Some(input)
    }
}

impl From<Absent> for Note {
    fn from(Absent { key, label, row }: Absent) -> Self {
        match usize::from(row) {
            0 => Self::on(key, say!("“{0}” needs a value here.", "ต้องระบุค่า “{0}”", label)),
            row => Self::on_part(say!("“{0}” needs a value in row {1}.", "ต้องระบุค่า “{0}” ในแถว {1}", label, row)),
        }
    }
}
