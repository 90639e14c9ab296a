//! Splitting a formula into names, numbers and signs.

use std::ops::Range;

use super::literal::{Dialect, Literal, Place, Reader};
use super::words::{link, split_word, starts_word};

#[derive(Clone, Copy)]
pub enum Token<'a> {
    /// A part and a key.
    Link(&'a str, &'a str),
    /// A line, a function or a constant.
    Word(&'a str),
    Number(Literal<'a>),
    Sign(char),
    /// Nothing after it is read.
    Unknown(&'a str),
}

/// Each token of a formula's body, with where it stands.
pub struct Lexer<'a> {
    body: &'a str,
    rest: &'a str,
    literals: Reader<'a>,
    last: Option<Token<'a>>,
    /// For each open bracket, whether it is within a call.
    brackets: Vec<bool>,
}

impl<'a> Lexer<'a> {
    pub fn new(body: &'a str, dialect: Dialect) -> Self {
        Self { body, rest: body, literals: Reader::new(dialect), last: None, brackets: Vec::new() }
    }

    fn token(&mut self, first: char) -> (Token<'a>, &'a str) {
        let text = self.rest;
        let sign = match first {
            '+' | '-' | '*' | '/' | '(' | ')' | '^' => Some(first),
            ',' if self.is_in_call() => Some(first),
            '×' | '·' => Some('*'),
            '÷' => Some('/'),
            _ => None,
        };
        if let Some(sign) = sign {
            return (Token::Sign(sign), &text[first.len_utf8()..]);
        }
        if let Some((part, key, rest)) = link(text) {
            return (Token::Link(part, key), rest);
        }
        let place = Place {
            after: if let Some(Token::Sign(sign)) = self.last { sign } else { ' ' },
            is_in_call: self.is_in_call(),
        };
        match self.literals.read(text, place) {
            Some((literal, rest)) => (Token::Number(literal), rest),
            // So that πd is told that it lacks a *.
            None if first == 'π' => (Token::Word("π"), &text[first.len_utf8()..]),
            None if starts_word(first) => (Token::Word(split_word(text).0), split_word(text).1),
            None => (Token::Unknown(text), ""),
        }
    }

    fn is_in_call(&self) -> bool {
        self.brackets.last() == Some(&true)
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = (Range<usize>, Token<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        self.rest = self.rest.trim_start();
        let from = self.body.len() - self.rest.len();
        let (token, rest) = self.token(self.rest.chars().next()?);
        match token {
            Token::Sign('(') => self.brackets.push(self.is_in_call() || matches!(self.last, Some(Token::Word(_)))),
            Token::Sign(')') => _ = self.brackets.pop(),
            _ => {}
        }
        (self.rest, self.last) = (rest, Some(token));
        Some((from..self.body.len() - rest.len(), token))
    }
}
