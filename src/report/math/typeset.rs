//! Setting a formula: once in symbols, once with its numbers put in.

use super::tree::{Math, subscripted};
use crate::units::{DIGITS, System, digits, rounded};
use crate::worksheet::expr::{Expr, FixedUnit, Function, Node, Value};

/// The printed numbers must give the result at least this closely.
const FAITHFUL: f64 = 6e-4;
const MOST_DIGITS: usize = 17;
/// In ems. It fits a phone, and a line of Word after its symbol.
const LONGEST_UNBROKEN: f64 = 24.0;

pub struct Typesetter {
    system: System,
    /// `None` prints symbols.
    significant: Option<usize>,
    /// The row whose number its symbols leave out.
    unnumbered_row: u16,
}

/// How tightly a printed piece holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Signed,
    Product,
    /// A fraction, a power, or a number with its unit: a factor, but not the base of a power.
    Factor,
    Atom,
}

/// Set side by side with a name of several letters, a factor would read as part of it.
fn is_a_word(factor: &Expr) -> bool {
    match factor.node() {
        Node::Value(value) => {
            value.symbol.split('_').next().is_some_and(|base| base.chars().count() > 2) || value.symbol.is_empty()
        }
        _ => false,
    }
}

/// The pieces, with `start` before the first.
pub fn after(start: Math, mut pieces: Vec<Math>) -> Vec<Math> {
    if let Some(first) = pieces.first_mut() {
        *first = Math::Row(vec![start, std::mem::replace(first, Math::Gap)]);
    }
    pieces
}

/// The pieces, with `end` after the last.
fn before(mut pieces: Vec<Math>, end: Math) -> Vec<Math> {
    if let Some(last) = pieces.last_mut() {
        *last = Math::Row(vec![std::mem::replace(last, Math::Gap), end]);
    }
    pieces
}

fn fenced(open: char, inner: Math, close: char) -> Math {
    Math::Fenced(open, Box::new(inner), close)
}

fn identifier(name: &str) -> Math {
    if name.bytes().all(|byte| byte.is_ascii_digit()) { Math::Number(name.into()) } else { Math::Name(name.into()) }
}

pub fn symbol(value: Value) -> Math {
    match subscripted(value) {
        (base, below) if below.is_empty() => identifier(base),
        (base, below) => Math::Subscript(Box::new(identifier(base)), Box::new(identifier(&below))),
    }
}

/// A result, with its unit.
pub fn amount(value: Value, system: System) -> Math {
    number(value.amount().number(system), value.amount().significant(system), value.measure.symbol(system)).0
}

fn number(value: f64, significant: usize, unit: &'static str) -> (Math, Binding) {
    let plain = digits(value.abs(), significant);
    let mut items = Vec::from_iter((value < 0.0).then_some(Math::Sign('−')));
    match plain.split_once('e') {
        None => items.push(Math::Number(plain)),
        Some((mantissa, power)) => items.extend([
            Math::Number(mantissa.into()),
            Math::Infix('×'),
            Math::Number("10".into()).power(Math::Number(power.replace('-', "−"))),
        ]),
    }
    items.extend((!unit.is_empty()).then_some(Math::Suffix(unit)));
    let binding = match items.len() {
        _ if value < 0.0 => Binding::Signed,
        1 => Binding::Atom,
        _ => Binding::Factor,
    };
    (Math::Row(items), binding)
}

impl Typesetter {
    pub fn symbols(system: System) -> Self {
        Self { system, significant: None, unnumbered_row: 0 }
    }

    pub fn for_any_row(self, row: u16) -> Self {
        Self { unnumbered_row: row, ..self }
    }

    /// With as few digits as still give the formula's result when worked as printed.
    pub fn numbers(formula: &Expr, system: System) -> Self {
        let exact = formula.evaluate();
        let is_faithful = |&significant: &usize| {
            let as_printed = |value: Value, fixed: Option<FixedUnit>| {
                let scale = fixed.map_or_else(|| value.measure.scale(system), |unit| unit.si);
                rounded(value.si / scale, significant) * scale
            };
            (formula.evaluate_with(&as_printed) - exact).abs() <= FAITHFUL * exact.abs()
        };
        Self {
            system,
            significant: Some((DIGITS..MOST_DIGITS).find(is_faithful).unwrap_or(MOST_DIGITS)),
            unnumbered_row: 0,
        }
    }

    /// On one line, however long.
    pub fn whole(&self, formula: &Expr) -> Math {
        self.print(formula).0
    }

    /// The formula in pieces, between which a line may break.
    pub fn pieces(&self, formula: &Expr) -> Vec<Math> {
        match formula.node() {
            Node::Sum(terms) => Self::terms(terms, &|needed, term| self.operand(needed, term)),
            Node::Product(factors) => self.factors(factors, &|needed, factor| self.operand(needed, factor)),
            _ => self.operand(Binding::Sum, formula),
        }
    }

    /// As `at_least`. No reader breaks a fraction, root or bracket, so a long one is set as a line that can break.
    fn operand(&self, needed: Binding, formula: &Expr) -> Vec<Math> {
        let (printed, binding) = self.print(formula);
        if printed.width() <= LONGEST_UNBROKEN {
            return vec![if binding < needed { fenced('(', printed, ')') } else { printed }];
        }
        let enclosed = |open, pieces, close| before(after(Math::Sign(open), pieces), close);
        let bracketed = |inner: &Expr| enclosed('(', self.pieces(inner), Math::Sign(')'));
        let raised = |inner: &Expr, exponent| enclosed('(', self.pieces(inner), Math::Sign(')').power(exponent));
        let one_over = |order: &str| Math::Number("1".into()).over(Math::Number(order.into()));
        match formula.node() {
            _ if binding < needed => bracketed(formula),
            Node::Sum(_) | Node::Product(_) => self.pieces(formula),
            Node::Negative(inner) => after(Math::Sign('−'), self.operand(Binding::Product, inner)),
            Node::Quotient(above, below) => {
                let divisor = if self.print(below).1 == Binding::Atom { self.pieces(below) } else { bracketed(below) };
                [self.operand(Binding::Product, above), after(Math::Infix('÷'), divisor)].concat()
            }
            Node::Power(base, exponent) => raised(base, self.whole(exponent)),
            Node::Call(function, arguments) => match marks(*function) {
                Marks::SquareRoot => raised(&arguments[0], one_over("2")),
                Marks::CubeRoot => raised(&arguments[0], one_over("3")),
                Marks::Fences(open, close) => enclosed(open, self.pieces(&arguments[0]), Math::Sign(close)),
                Marks::Name(name) => {
                    let argument = |(at, argument)| match self.operand(Binding::Sum, argument) {
                        pieces if at + 1 == arguments.len() => pieces,
                        pieces => before(pieces, Math::Sign(',')),
                    };
                    let listed = arguments.iter().enumerate().flat_map(argument).collect();
                    after(Math::Function(name), enclosed('(', listed, Math::Sign(')')))
                }
            },
            _ => vec![printed],
        }
    }

    fn terms(terms: &[Expr], set: &dyn Fn(Binding, &Expr) -> Vec<Math>) -> Vec<Math> {
        let term = |(at, term): (usize, &Expr)| match term.node() {
            _ if at == 0 => set(Binding::Signed, term),
            Node::Negative(inner) => after(Math::Infix('−'), set(Binding::Product, inner)),
            _ => after(Math::Infix('+'), set(Binding::Product, term)),
        };
        terms.iter().enumerate().flat_map(term).collect()
    }

    fn factors(&self, factors: &[Expr], set: &dyn Fn(Binding, &Expr) -> Vec<Math>) -> Vec<Math> {
        let factor = |(at, factor): (usize, &Expr)| {
            let pieces = set(Binding::Product, factor);
            let after_number = at > 0 && matches!(factors[at - 1].node(), Node::Number(_));
            let needs_sign = || {
                self.significant.is_some()
                    || pieces.first().is_some_and(Math::starts_with_number)
                    || factors[at - 1..=at].iter().any(is_a_word)
            };
            match factor.node() {
                _ if at == 0 => pieces,
                // Only at the head of a product: 1000π would hide the 1000 in 60 × 1000π.
                Node::Pi if after_number && at == 1 => pieces,
                Node::Quotient(..) | Node::Pi if after_number => after(Math::Infix('×'), pieces),
                _ if needs_sign() => after(Math::Infix('×'), pieces),
                _ => after(Math::Gap, pieces),
            }
        };
        factors.iter().enumerate().flat_map(factor).collect()
    }

    /// In brackets, unless it holds together that tightly.
    fn at_least(&self, needed: Binding, formula: &Expr) -> Math {
        let (printed, binding) = self.print(formula);
        if binding < needed { fenced('(', printed, ')') } else { printed }
    }

    fn print(&self, formula: &Expr) -> (Math, Binding) {
        let unbroken = |needed, operand: &Expr| vec![self.at_least(needed, operand)];
        match formula.node() {
            Node::Value(value) if self.significant.is_none() && !value.symbol.is_empty() => {
                let row = if value.row == self.unnumbered_row { 0 } else { value.row };
                (symbol(Value { row, ..*value }), Binding::Atom)
            }
            Node::Value(value) => number(
                value.amount().number(self.system),
                self.significant.unwrap_or(DIGITS),
                value.measure.symbol(self.system),
            ),
            Node::Number(value) => number(*value, 12, ""),
            Node::Pi => (Math::Name("π".into()), Binding::Atom),
            Node::Unit(fixed) => (Math::Unit(fixed.symbol), Binding::Factor),
            Node::Per(value, fixed) => match self.significant {
                Some(significant) => number(value.si / fixed.si, significant, ""),
                None => (symbol(*value).over(Math::Unit(fixed.symbol)), Binding::Factor),
            },
            Node::Negative(inner) => {
                (Math::Row(vec![Math::Sign('−'), self.at_least(Binding::Product, inner)]), Binding::Signed)
            }
            Node::Sum(terms) => (Math::Row(Self::terms(terms, &unbroken)), Binding::Sum),
            Node::Product(factors) => (Math::Row(self.factors(factors, &unbroken)), Binding::Product),
            Node::Quotient(above, below) => (self.whole(above).over(self.whole(below)), Binding::Factor),
            Node::Power(base, exponent) => {
                (self.at_least(Binding::Atom, base).power(self.whole(exponent)), Binding::Factor)
            }
            Node::Call(function, arguments) => {
                let listed = arguments.iter().flat_map(|argument| [Math::Sign(','), self.whole(argument)]);
                call(*function, Math::Row(listed.skip(1).collect()))
            }
        }
    }
}

/// How a function is written.
enum Marks {
    SquareRoot,
    CubeRoot,
    Fences(char, char),
    Name(&'static str),
}

fn marks(function: Function) -> Marks {
    Marks::Name(match function {
        Function::Sqrt => return Marks::SquareRoot,
        Function::Cbrt => return Marks::CubeRoot,
        Function::Abs => return Marks::Fences('|', '|'),
        Function::Ceil => return Marks::Fences('⌈', '⌉'),
        Function::Floor => return Marks::Fences('⌊', '⌋'),
        Function::Sin => "sin",
        Function::Cos => "cos",
        Function::Tan => "tan",
        Function::Asin => "arcsin",
        Function::Acos => "arccos",
        Function::Atan => "arctan",
        Function::Log10 => "log₁₀",
        Function::Exp => "exp",
        Function::Ln => "ln",
        Function::Min => "min",
        Function::Max => "max",
    })
}

fn call(function: Function, inner: Math) -> (Math, Binding) {
    match marks(function) {
        Marks::SquareRoot => (Math::SquareRoot(Box::new(inner)), Binding::Factor),
        Marks::CubeRoot => (Math::CubeRoot(Box::new(inner)), Binding::Factor),
        Marks::Fences(open, close) => (fenced(open, inner, close), Binding::Atom),
        Marks::Name(name) => (Math::Row(vec![Math::Function(name), fenced('(', inner, ')')]), Binding::Factor),
    }
}
