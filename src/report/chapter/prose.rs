//! Running text, with symbols and references in it.

use super::label::Label;
use crate::report::math::subscripted;
use crate::text::{is_thai, width};
use crate::worksheet::expr::Value;

#[derive(Clone, Default, PartialEq)]
pub struct Prose(pub Vec<Inline>);

#[derive(Clone, PartialEq)]
pub enum Inline {
    Words(String),
    Strong(&'static str),
    /// With its subscript.
    Symbol(String, String),
    Cite(Label),
}

impl Prose {
    pub fn of(words: &str) -> Self {
        Self::default().words(words)
    }

    pub fn of_symbol(value: Value) -> Self {
        let (base, below) = subscripted(value);
        Self(Vec::from_iter((!base.is_empty()).then(|| Inline::Symbol(base.into(), below))))
    }

    /// Sets as a symbol each name such as `S_t` that `is_symbol` knows.
    pub fn with_symbols(text: &str, is_symbol: &dyn Fn(&str) -> bool) -> Self {
        let is_in_name = |c: char| c == '_' || c.is_alphanumeric() && !is_thai(c);
        text.split_inclusive(|c| !is_in_name(c)).fold(Self::default(), |prose, piece| {
            let name = piece.trim_end_matches(|c| !is_in_name(c));
            match name.split_once('_').filter(|_| is_symbol(name)) {
                Some((base, below)) => {
                    prose.with(Inline::Symbol(base.into(), below.into())).words(&piece[name.len()..])
                }
                None => prose.words(piece),
            }
        })
    }

    pub fn with(mut self, inline: Inline) -> Self {
        self.0.push(inline);
        self
    }

    pub fn words(mut self, words: &str) -> Self {
        match self.0.last_mut() {
            _ if words.is_empty() => {}
            Some(Inline::Words(before)) => before.push_str(words),
            _ => self.0.push(Inline::Words(words.into())),
        }
        self
    }

    pub fn cite(self, label: Label) -> Self {
        self.with(Inline::Cite(label))
    }

    pub fn then(self, rest: Self) -> Self {
        rest.0.into_iter().fold(self, |prose, inline| match inline {
            Inline::Words(words) => prose.words(&words),
            other => prose.with(other),
        })
    }

    /// With `between` them, unless one is empty.
    pub fn join(self, between: &str, rest: Self) -> Self {
        if self.is_empty() || rest.is_empty() { self } else { self.words(between) }.then(rest)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_digits(&self) -> bool {
        self.0
            .iter()
            .any(|inline| matches!(inline, Inline::Words(words) if words.contains(|c: char| c.is_ascii_digit())))
    }

    pub fn longest_word(&self) -> usize {
        let texts =
            self.0.iter().filter_map(|inline| if let Inline::Words(words) = inline { Some(words) } else { None });
        texts.flat_map(|words| words.split(' ')).map(width).max().unwrap_or(0)
    }

    /// Roughly, in letters.
    pub fn length(&self) -> usize {
        let of = |inline: &Inline| match inline {
            Inline::Words(words) => width(words),
            Inline::Strong(words) => width(words),
            Inline::Symbol(base, below) => width(base) + width(below),
            Inline::Cite(_) => 10,
        };
        self.0.iter().map(of).sum()
    }
}
