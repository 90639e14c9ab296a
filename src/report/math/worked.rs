//! A step that has a formula, ready to be printed in either style.

use std::borrow::Cow;

use super::textbook::for_bare_numbers;
use super::tree::Math;
use super::typeset::{Typesetter, after, amount, symbol};
use crate::units::System;
use crate::worksheet::expr::{Expr, Node, Value};

/// How numbers are put into a formula.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// π × 90 mm × 1450 rpm
    #[default]
    WithUnits,
    /// π × 90 × 1450 / (60 × 1000), which can be keyed into a calculator.
    Textbook,
}

pub struct Worked<'a> {
    formula: Cow<'a, Expr>,
    result: Value,
    system: System,
}

impl<'a> Worked<'a> {
    pub fn new(formula: &'a Expr, result: Value, style: Style, system: System) -> Self {
        let formula = match style {
            Style::WithUnits => Cow::Borrowed(formula),
            Style::Textbook => Cow::Owned(for_bare_numbers(formula, result.measure, system)),
        };
        Self { formula, result, system }
    }

    /// Whether its symbols say more than its numbers.
    pub fn has_symbols(&self) -> bool {
        self.formula.values().iter().any(|value| !value.symbol.is_empty())
    }

    /// Whether its numbers say more than its result.
    pub fn has_arithmetic(&self) -> bool {
        !matches!(self.formula.node(), Node::Value(_) | Node::Number(_))
    }

    pub fn symbol(&self) -> Math {
        symbol(self.result)
    }

    /// From its equals sign on, in pieces between which a line may break.
    pub fn in_symbols(&self) -> Vec<Math> {
        after(Math::Infix('='), Typesetter::symbols(self.system).pieces(&self.formula))
    }

    /// As `in_symbols`, with the numbers put in.
    pub fn in_numbers(&self) -> Vec<Math> {
        after(Math::Infix('='), Typesetter::numbers(&self.formula, self.system).pieces(&self.formula))
    }

    /// With its equals sign and its unit.
    pub fn result(&self) -> Math {
        Math::Row(vec![Math::Infix('='), amount(self.result, self.system)])
    }

    /// The same for each row of a list that is worked in the same way.
    pub fn general_form(&self) -> Math {
        let setter = Typesetter::symbols(self.system).for_any_row(self.result.row);
        Math::Row(vec![setter.whole(&self.result.into()), Math::Infix('='), setter.whole(&self.formula)])
    }

    /// All of it as one equation.
    pub fn chain(&self) -> Math {
        let symbols = self.has_symbols().then(|| Typesetter::symbols(self.system));
        let numbers = self.has_arithmetic().then(|| Typesetter::numbers(&self.formula, self.system));
        let sides =
            symbols.into_iter().chain(numbers).flat_map(|setter| [Math::Infix('='), setter.whole(&self.formula)]);
        Math::Row([self.symbol()].into_iter().chain(sides).chain([self.result()]).collect())
    }
}
