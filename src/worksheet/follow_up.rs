//! The parts that usually come next, and where their inputs come from.

use super::{Givens, Input, Kind, Output};
use crate::text::{Text, intern};
use crate::units::Amount;

#[derive(Clone)]
pub struct FollowUp {
    pub label: Text,
    pub parts: Vec<NewPart>,
}

/// A row for the list of a part that is there already.
#[derive(Clone)]
pub struct RowOffer {
    pub label: Text,
    pub kind: &'static Kind,
    pub list: &'static Input,
    pub cells: Vec<Fill>,
}

#[derive(Clone)]
pub struct NewPart {
    pub kind: &'static Kind,
    /// Where the kind's own will not do.
    pub id: Option<&'static str>,
    pub title: Option<Text>,
    pub fills: Vec<Fill>,
}

impl NewPart {
    pub fn of(kind: &'static Kind, fills: Vec<Fill>) -> Self {
        Self { kind, id: None, title: None, fills }
    }
}

/// An input of the new part, or a cell of one of its rows.
#[derive(Clone)]
pub struct Fill {
    pub input: &'static Input,
    pub source: Source,
}

#[derive(Clone)]
pub enum Source {
    /// A link to the sum of these values of the part that offers it.
    Own(Vec<Own>),
    /// A link to a value, rounded down to a multiple of the step.
    RoundedDown(Own, Amount),
    /// A link to the speed of the stage whose torque that part carries.
    ShaftSpeed,
    /// A number to start from, in SI.
    Number(f64),
    /// As `Number`, for a given that only the user knows. It is marked as a sample.
    Sample(f64),
    Words(Text),
    /// What the user called something.
    Name(String),
    Choice(&'static str),
    /// That choice, if a row of this part's list takes a force from a pair of gears; else left empty.
    IfFromGears {
        list: &'static Input,
        row: usize,
        then: &'static str,
    },
    /// A link to a sum of the sizes of the first part of `kind` that takes from this one; with none, a number.
    Fitted {
        kind: &'static Kind,
        sum_of: &'static [&'static Input],
        otherwise: f64,
    },
    Yes,
    /// Left empty, so that the new part asks for it.
    Blank,
    Rows(Vec<Vec<Fill>>),
}

/// An output or an input of the part that offers a follow-up, perhaps scaled and shifted.
#[derive(Clone, Copy)]
pub struct Own {
    pub key: &'static str,
    pub factor: f64,
    /// The key of another value that multiplies it.
    pub scale: Option<&'static str>,
    pub divisor: Option<Amount>,
    pub added: Option<Amount>,
}

impl Input {
    pub fn takes(&'static self, source: impl Into<Source>) -> Fill {
        Fill { input: self, source: source.into() }
    }
}

impl Own {
    pub fn cell(list: &Input, row: &Givens, column: &Input) -> Self {
        Self { key: intern(&format!("{}_{}_{}", list.key, row.row, column.key)), ..column.into() }
    }

    pub fn plus(self, added: Amount) -> Self {
        Self { added: Some(added).filter(|added| added.si.abs() > 1e-12), ..self }
    }

    pub fn times(self, factor: f64) -> Self {
        Self { factor, ..self }
    }

    pub fn scaled_by(self, scale: &Output) -> Self {
        Self { scale: Some(scale.key), ..self }
    }

    pub fn over(self, divisor: Amount) -> Self {
        Self { divisor: Some(divisor), ..self }
    }
}

impl From<&Output> for Own {
    fn from(output: &Output) -> Self {
        Self { key: output.key, factor: 1.0, scale: None, divisor: None, added: None }
    }
}

impl From<&Input> for Own {
    fn from(input: &Input) -> Self {
        Self::from(&input.output())
    }
}

impl<T: Into<Own>> From<T> for Source {
    fn from(own: T) -> Self {
        Self::Own(vec![own.into()])
    }
}

impl From<f64> for Source {
    fn from(si: f64) -> Self {
        Self::Number(si)
    }
}
