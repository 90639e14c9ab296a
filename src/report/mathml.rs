//! A formula in `MathML`: once in symbols, once with its numbers put in.

use maud::{Markup, html};

use crate::units::{DIGITS, System, digits, rounded};
use crate::worksheet::expr::{Expr, FixedUnit, Function, Node, Value};

/// The printed numbers must give the result at least this closely.
const FAITHFUL: f64 = 6e-4;
const MOST_DIGITS: usize = 17;
const LONGEST_UNBROKEN: usize = 40;

pub struct Typesetter {
    system: System,
    /// `None` prints symbols.
    significant: Option<usize>,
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

/// By the characters that show.
fn is_long(printed: &Markup) -> bool {
    let texts = printed.0.split('<').filter_map(|piece| piece.split_once('>'));
    texts.map(|(_, text)| text.chars().count()).sum::<usize>() > LONGEST_UNBROKEN
}

fn starts_with_number(printed: &Markup) -> bool {
    printed.0.trim_start_matches("<msup>").trim_start_matches("<mrow>").starts_with("<mn")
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
pub fn joined(start: Markup, mut pieces: Vec<Markup>) -> Vec<Markup> {
    if let Some(first) = pieces.first_mut() {
        *first = html! { (start) (first) };
    }
    pieces
}

/// An operator that keeps its spacing at the start of a piece.
pub fn infix(sign: char) -> Markup {
    html! { mo form="infix" { (sign) } }
}

fn row(pieces: Vec<Markup>) -> Markup {
    html! { mrow { @for piece in pieces { (piece) } } }
}

fn fenced(open: char, inner: Markup, close: char) -> Markup {
    // Only a tall formula needs its brackets stretched, and stretching spreads them out.
    let stretchy = (!inner.0.contains("<mfrac")).then_some("false");
    html! { mrow { mo stretchy=[stretchy] { (open) } (inner) mo stretchy=[stretchy] { (close) } } }
}

fn identifier(name: &str) -> Markup {
    html! { @if name.starts_with(|c: char| c.is_ascii_digit()) { mn { (name) } } @else { mi { (name) } } }
}

pub fn symbol(value: Value) -> Markup {
    let (base, below) = value.symbol.split_once('_').unwrap_or((value.symbol, ""));
    match (below, value.row) {
        ("", 0) => identifier(base),
        (below, 0) => html! { msub { (identifier(base)) (identifier(below)) } },
        (below, row) => html! { msub { (identifier(base)) (identifier(&format!("{below}{row}"))) } },
    }
}

fn number(value: f64, significant: usize, unit: &str) -> (Markup, Binding) {
    let plain = digits(value.abs(), significant);
    let scientific = plain.split_once('e');
    let printed = html! {
        mrow {
            @if value < 0.0 { mo { "−" } }
            @match scientific {
                None => mn { (plain) },
                Some((mantissa, power)) => { mn { (mantissa) } mo { "×" } msup { mn { "10" } mn { (power.replace('-', "−")) } } },
            }
            @if !unit.is_empty() { mtext.unit { @if !unit.starts_with('°') { "\u{A0}" } (unit) } }
        }
    };
    let binding = if value < 0.0 {
        Binding::Signed
    } else if scientific.is_some() || !unit.is_empty() {
        Binding::Factor
    } else {
        Binding::Atom
    };
    (printed, binding)
}

impl Typesetter {
    pub fn symbols(system: System) -> Self {
        Self { system, significant: None }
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
        Self { system, significant: Some((DIGITS..MOST_DIGITS).find(is_faithful).unwrap_or(MOST_DIGITS)) }
    }

    /// The formula in pieces, between which a line may break.
    pub fn pieces(&self, formula: &Expr) -> Vec<Markup> {
        let whole = match formula.node() {
            Node::Sum(terms) => return self.terms(terms),
            Node::Product(factors) => return self.factors(factors),
            _ => self.print(formula).0,
        };
        // A browser never breaks a fraction or a bracket, so a long one is set as a line that it can break.
        match formula.node() {
            Node::Negative(inner) if is_long(&whole) => joined(html! { mo { "−" } }, self.bracketed(inner)),
            Node::Quotient(above, below)
                if is_long(&whole) && [above, below].iter().any(|side| is_long(&self.print(side).0)) =>
            {
                [self.bracketed(above), joined(infix('÷'), self.bracketed(below))].concat()
            }
            _ => vec![whole],
        }
    }

    fn bracketed(&self, formula: &Expr) -> Vec<Markup> {
        if let (printed, Binding::Atom) = self.print(formula) {
            return vec![printed];
        }
        let mut pieces = joined(html! { mo stretchy="false" { "(" } }, self.pieces(formula));
        if let Some(last) = pieces.last_mut() {
            *last = html! { (last) mo stretchy="false" { ")" } };
        }
        pieces
    }

    fn terms(&self, terms: &[Expr]) -> Vec<Markup> {
        let term = |(at, term): (usize, &Expr)| {
            let (sign, needed, term) = match term.node() {
                _ if at == 0 => (Markup::default(), Binding::Signed, term),
                Node::Negative(inner) => (infix('−'), Binding::Product, &**inner),
                _ => (infix('+'), Binding::Product, term),
            };
            let Node::Product(factors) = term.node() else { return joined(sign, vec![self.at_least(needed, term)]) };
            let pieces = self.factors(factors);
            let whole = row(pieces.clone());
            joined(sign, if is_long(&whole) { pieces } else { vec![whole] })
        };
        terms.iter().enumerate().flat_map(term).collect()
    }

    fn factors(&self, factors: &[Expr]) -> Vec<Markup> {
        let factor = |(at, factor): (usize, &Expr)| {
            let printed = self.at_least(Binding::Product, factor);
            let after_number = at > 0 && matches!(factors[at - 1].node(), Node::Number(_));
            let sign = match factor.node() {
                _ if at == 0 => Markup::default(),
                Node::Pi if after_number => Markup::default(),
                Node::Quotient(..) if after_number => infix('×'),
                _ if self.significant.is_some()
                    || starts_with_number(&printed)
                    || factors[at - 1..=at].iter().any(is_a_word) =>
                {
                    infix('×')
                }
                _ => html! { mspace width="0.17em" {} },
            };
            html! { (sign) (printed) }
        };
        factors.iter().enumerate().map(factor).collect()
    }

    /// In brackets, unless it holds together that tightly.
    fn at_least(&self, needed: Binding, formula: &Expr) -> Markup {
        let (printed, binding) = self.print(formula);
        if binding < needed { fenced('(', printed, ')') } else { printed }
    }

    fn print(&self, formula: &Expr) -> (Markup, Binding) {
        let whole = |formula| self.print(formula).0;
        match formula.node() {
            Node::Value(value) if self.significant.is_none() && !value.symbol.is_empty() => {
                (symbol(*value), Binding::Atom)
            }
            Node::Value(value) => number(
                value.amount().number(self.system),
                self.significant.unwrap_or(DIGITS),
                value.measure.symbol(self.system),
            ),
            Node::Number(value) => number(*value, 12, ""),
            Node::Pi => (html! { mi { "π" } }, Binding::Atom),
            Node::Unit(fixed) => (html! { mtext.unit { (fixed.symbol) } }, Binding::Factor),
            Node::Per(value, fixed) => match self.significant {
                Some(significant) => number(value.si / fixed.si, significant, ""),
                None => (html! { mfrac { (symbol(*value)) mtext.unit { (fixed.symbol) } } }, Binding::Factor),
            },
            Node::Negative(inner) => {
                (html! { mrow { mo { "−" } (self.at_least(Binding::Product, inner)) } }, Binding::Signed)
            }
            Node::Sum(terms) => (row(self.terms(terms)), Binding::Sum),
            Node::Product(factors) => (row(self.factors(factors)), Binding::Product),
            Node::Quotient(above, below) => (html! { mfrac { (whole(above)) (whole(below)) } }, Binding::Factor),
            Node::Power(base, exponent) => {
                (html! { msup { (self.at_least(Binding::Atom, base)) (whole(exponent)) } }, Binding::Factor)
            }
            Node::Call(function, arguments) => {
                let listed = html! {
                    @for (at, argument) in arguments.iter().enumerate() { @if at > 0 { mo { "," } } (whole(argument)) }
                };
                call(*function, listed)
            }
        }
    }
}

fn call(function: Function, inner: Markup) -> (Markup, Binding) {
    let name = match function {
        Function::Sqrt => return (html! { msqrt { (inner) } }, Binding::Factor),
        Function::Cbrt => return (html! { mroot { (inner) mn { "3" } } }, Binding::Factor),
        Function::Abs => return (fenced('|', inner, '|'), Binding::Atom),
        Function::Ceil => return (fenced('⌈', inner, '⌉'), Binding::Atom),
        Function::Floor => return (fenced('⌊', inner, '⌋'), Binding::Atom),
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
    };
    (html! { mrow { mi { (name) } (fenced('(', inner, ')')) } }, Binding::Factor)
}
