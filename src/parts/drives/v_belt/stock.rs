//! What shops keep, in either system, and how a pulley is given.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::tables::belts::{INCH_PULLEYS, PULLEYS, SECTIONS, Section};

pub type Belt = &'static Entry<Section>;

/// Stock lengths are inches rounded to a millimetre: 62 in is the 1575.
const LENGTH_TOLERANCE: f64 = 0.0005;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stock {
    Metric,
    Inch,
}

impl Stock {
    pub fn of(givens: &Givens) -> Self {
        if givens.choice(&STOCK) == Some("inch") { Self::Inch } else { Self::Metric }
    }

    pub fn has(self, section: Belt) -> bool {
        self == Self::Metric || !section.numbered_lengths.is_empty()
    }

    pub fn sections(self) -> impl Iterator<Item = Belt> {
        SECTIONS.iter().filter(move |section| self.has(section))
    }

    /// Pitch diameters, rising.
    pub fn pulleys(self, section: Belt) -> Vec<f64> {
        match self {
            Self::Metric => PULLEYS.clone(),
            Self::Inch => INCH_PULLEYS.iter().map(|outside| outside - 2.0 * section.rim).collect(),
        }
    }

    /// Inside lengths, rising.
    pub fn lengths(self, section: Belt) -> &'static [f64] {
        match self {
            Self::Metric => &section.inside_lengths,
            Self::Inch => &section.numbered_lengths,
        }
    }

    pub fn has_length(self, section: Belt, length: f64) -> bool {
        let mut listed = self.lengths(section).iter().chain(&section.numbered_lengths);
        listed.any(|listed| at_least(LENGTH_TOLERANCE, (listed - length).abs()))
    }
}

/// The two inputs, either of which may give one pulley.
#[derive(Clone, Copy)]
pub struct Side {
    pub pitch: &'static Input,
    pub outside: &'static Input,
}

pub const DRIVING: Side = Side { pitch: &DRIVER, outside: &DRIVER_OUTSIDE };
pub const FOLLOWING: Side = Side { pitch: &DRIVEN, outside: &DRIVEN_OUTSIDE };

impl Side {
    pub fn is_typed(self, givens: &Givens) -> bool {
        givens.has(self.pitch) || givens.has(self.outside)
    }

    /// The one that a message about this pulley belongs on.
    pub fn input(self, givens: &Givens) -> &'static Input {
        if givens.has(self.outside) { self.outside } else { self.pitch }
    }

    /// Sets its pitch diameter, by the size that it is sold as.
    pub fn to(self, givens: &Givens, section: Belt, pitch: f64) -> Vec<Edit> {
        let edit = match Stock::of(givens) {
            Stock::Metric => self.pitch.to(pitch),
            Stock::Inch => self.outside.to(pitch + 2.0 * section.rim),
        };
        let mut edits = self.cleared(givens);
        edits.retain(|other| other.input.key != edit.input.key);
        edits.push(edit);
        edits
    }

    pub fn cleared(self, givens: &Givens) -> Vec<Edit> {
        [self.pitch, self.outside].into_iter().filter(|input| givens.has(input)).map(Input::cleared).collect()
    }
}

/// The section that is typed, or that the belt's name gives.
pub fn typed_section(givens: &Givens) -> Option<Belt> {
    let picked = givens.choice(&SECTION).and_then(|key| SECTIONS.iter().find(|section| section.key == key));
    picked.or_else(|| named_section(givens))
}

pub fn named_section(givens: &Givens) -> Option<Belt> {
    Some(by_name(givens.spelling(&INSIDE_LENGTH)?)?.0)
}

/// “A-70”, or “about A-46” for a length well between two numbers.
pub fn belt_name(section: Belt, inside: f64) -> Message {
    const NEAR: f64 = 0.006;
    let number = (inside / INCH.si).round();
    let name = say!("{0}-{1}", section.key, number);
    if exceeds((inside - number * INCH.si).abs(), NEAR) {
        say!("about {0}", "ประมาณ {0}", name)
    } else {
        name
    }
}
