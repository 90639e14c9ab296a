//! A fault in a formula, with the ways to mend it.

use std::ops::Range;

use super::speeds::Factors;
use crate::text::Text;
use crate::units::Message;

/// Why a formula cannot be worked out, with the changes that might mend it.
pub struct Stumble {
    pub message: Message,
    pub mends: Vec<Mend>,
}

/// Text to put round a piece of the formula, or in its place.
pub struct Mend {
    place: Range<usize>,
    /// `{}` stands for the piece.
    pattern: &'static str,
}

impl Mend {
    pub fn apply(&self, body: &str) -> String {
        let mut mended = body.to_owned();
        mended.replace_range(self.place.clone(), &self.pattern.replace("{}", &body[self.place.clone()]));
        mended
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.pattern == other.pattern
    }
}

impl Stumble {
    pub fn at(place: &Range<usize>, message: impl Into<Message>, patterns: &[&'static str]) -> Self {
        Self {
            message: message.into(),
            mends: patterns.iter().map(|pattern| Mend { place: place.clone(), pattern }).collect(),
        }
    }

    pub fn of_speed(why: Text, factors: &Factors) -> Self {
        factors.place.as_ref().map_or_else(|| why.into(), |place| Self::at(place, why, &["turns({})", "omega({})"]))
    }
}

impl<T: Into<Message>> From<T> for Stumble {
    fn from(message: T) -> Self {
        Self { message: message.into(), mends: Vec::new() }
    }
}
