//! What a printed formula is made of.

use crate::worksheet::expr::Value;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Math {
    Number(String),
    Name(String),
    Function(&'static str),
    Unit(&'static str),
    /// The unit that follows a number.
    Suffix(&'static str),
    /// An operator between two operands.
    Infix(char),
    /// A leading minus, a comma, or a bracket whose partner may be on another line.
    Sign(char),
    /// Between factors that have no sign.
    Gap,
    Row(Vec<Self>),
    Fenced(char, Box<Self>, char),
    Fraction(Box<Self>, Box<Self>),
    Power(Box<Self>, Box<Self>),
    Subscript(Box<Self>, Box<Self>),
    SquareRoot(Box<Self>),
    CubeRoot(Box<Self>),
}

impl Math {
    pub fn power(self, exponent: Self) -> Self {
        Self::Power(Box::new(self), Box::new(exponent))
    }

    pub fn over(self, below: Self) -> Self {
        Self::Fraction(Box::new(self), Box::new(below))
    }

    /// Roughly, in ems, and rather too much than too little.
    pub fn width(&self) -> f64 {
        let of_text = |text: &str| 0.56 * text.chars().count() as f64;
        match self {
            Self::Number(text) | Self::Name(text) => of_text(text),
            Self::Function(text) | Self::Unit(text) | Self::Suffix(text) => 0.2 + of_text(text),
            Self::Infix(_) => 1.25,
            Self::Sign(_) => 0.6,
            Self::Gap => 0.2,
            Self::Row(items) => items.iter().map(Self::width).sum(),
            Self::Fenced(_, inner, _) | Self::SquareRoot(inner) | Self::CubeRoot(inner) => 1.0 + inner.width(),
            Self::Fraction(above, below) => 0.3 + above.width().max(below.width()),
            Self::Power(base, script) | Self::Subscript(base, script) => base.width() + 0.75 * script.width(),
        }
    }

    pub fn has_fraction(&self) -> bool {
        match self {
            Self::Fraction(..) => true,
            Self::Row(items) => items.iter().any(Self::has_fraction),
            Self::Fenced(_, inner, _) | Self::SquareRoot(inner) | Self::CubeRoot(inner) => inner.has_fraction(),
            Self::Power(base, exponent) => base.has_fraction() || exponent.has_fraction(),
            _ => false,
        }
    }

    pub fn starts_with_number(&self) -> bool {
        match self {
            Self::Number(_) => true,
            Self::Row(items) => items.first().is_some_and(Self::starts_with_number),
            Self::Power(base, _) => base.starts_with_number(),
            _ => false,
        }
    }

    /// Packs pieces into lines of at most `room` ems, as far as each piece allows.
    pub fn lines(pieces: Vec<Self>, room: f64) -> Vec<Self> {
        let (mut lines, mut used) = (Vec::<Vec<Self>>::new(), 0.0);
        for piece in pieces {
            let width = piece.width();
            match lines.last_mut().filter(|_| used + width <= room) {
                Some(line) => line.push(piece),
                None => {
                    lines.push(vec![piece]);
                    used = 0.0;
                }
            }
            used += width;
        }
        lines.into_iter().map(Self::Row).collect()
    }
}

/// A symbol's letter, and its subscript with the row's number.
pub fn subscripted(value: Value) -> (&'static str, String) {
    let (base, below) = value.symbol.split_once('_').unwrap_or((value.symbol, ""));
    (base, if value.row == 0 { below.into() } else { format!("{below}{}", value.row) })
}
