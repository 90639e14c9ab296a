//! A formula in `MathML`: once in symbols, once with its numbers put in.

use crate::text::escape;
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
fn is_long(printed: &str) -> bool {
    printed.split('<').filter_map(|piece| piece.split_once('>')).map(|(_, text)| text.chars().count()).sum::<usize>()
        > LONGEST_UNBROKEN
}

/// The pieces, with `start` before the first.
pub fn joined(start: &str, mut pieces: Vec<String>) -> Vec<String> {
    if let Some(first) = pieces.first_mut() {
        first.insert_str(0, start);
    }
    pieces
}

fn row(inner: &str) -> String {
    format!("<mrow>{inner}</mrow>")
}

fn fenced(open: char, inner: &str, close: char) -> String {
    // Only a tall formula needs its brackets stretched, and stretching spreads them out.
    let plain = if inner.contains("<mfrac") { "" } else { r#" stretchy="false""# };
    format!("<mrow><mo{plain}>{open}</mo>{inner}<mo{plain}>{close}</mo></mrow>")
}

fn identifier(name: &str) -> String {
    let upright = if name.starts_with(|c: char| c.is_ascii_digit()) { "mn" } else { "mi" };
    format!("<{upright}>{}</{upright}>", escape(name))
}

pub fn symbol(value: Value) -> String {
    let (base, below) = value.symbol.split_once('_').unwrap_or((value.symbol, ""));
    match (below, value.row) {
        ("", 0) => identifier(base),
        (below, 0) => format!("<msub>{}{}</msub>", identifier(base), identifier(below)),
        (below, row) => format!("<msub>{}{}</msub>", identifier(base), identifier(&format!("{below}{row}"))),
    }
}

fn unit(symbol: &str) -> String {
    format!(r#"<mtext class="unit">{symbol}</mtext>"#)
}

fn number(value: f64, significant: usize, symbol: &str) -> (String, Binding) {
    let plain = digits(value.abs(), significant);
    let (mut printed, mut binding) = match plain.split_once('e') {
        None => (format!("<mn>{plain}</mn>"), Binding::Atom),
        Some((mantissa, power)) => (
            format!("<mn>{mantissa}</mn><mo>×</mo><msup><mn>10</mn><mn>{}</mn></msup>", power.replace('-', "−")),
            Binding::Factor,
        ),
    };
    if !symbol.is_empty() {
        printed += &unit(&if symbol.starts_with('°') { symbol.into() } else { format!("\u{A0}{symbol}") });
        binding = Binding::Factor;
    }
    if value < 0.0 { (row(&format!("<mo>−</mo>{printed}")), Binding::Signed) } else { (row(&printed), binding) }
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
    pub fn pieces(&self, formula: &Expr) -> Vec<String> {
        let whole = match formula.node() {
            Node::Sum(terms) => return self.terms(terms),
            Node::Product(factors) => return self.factors(factors),
            _ => self.print(formula).0,
        };
        // A browser never breaks a fraction or a bracket, so a long one is set as a line that it can break.
        match formula.node() {
            Node::Negative(inner) if is_long(&whole) => joined("<mo>−</mo>", self.bracketed(inner)),
            Node::Quotient(above, below)
                if is_long(&whole) && [above, below].iter().any(|side| is_long(&self.print(side).0)) =>
            {
                [self.bracketed(above), joined(r#"<mo form="infix">÷</mo>"#, self.bracketed(below))].concat()
            }
            _ => vec![whole],
        }
    }

    fn bracketed(&self, formula: &Expr) -> Vec<String> {
        if let (printed, Binding::Atom) = self.print(formula) {
            return vec![printed];
        }
        let mut pieces = joined(r#"<mo stretchy="false">(</mo>"#, self.pieces(formula));
        if let Some(last) = pieces.last_mut() {
            *last += r#"<mo stretchy="false">)</mo>"#;
        }
        pieces
    }

    fn terms(&self, terms: &[Expr]) -> Vec<String> {
        let term = |(at, term): (usize, &Expr)| {
            let (sign, needed, term) = match term.node() {
                _ if at == 0 => ("", Binding::Signed, term),
                Node::Negative(inner) => (r#"<mo form="infix">−</mo>"#, Binding::Product, &**inner),
                _ => (r#"<mo form="infix">+</mo>"#, Binding::Product, term),
            };
            let printed = self.at_least(needed, term);
            match term.node() {
                Node::Product(factors) if is_long(&printed) => joined(sign, self.factors(factors)),
                _ => joined(sign, vec![printed]),
            }
        };
        terms.iter().enumerate().flat_map(term).collect()
    }

    fn factors(&self, factors: &[Expr]) -> Vec<String> {
        let factor = |(at, factor): (usize, &Expr)| {
            let printed = self.at_least(Binding::Product, factor);
            let first_token = printed.trim_start_matches("<msup>").trim_start_matches("<mrow>");
            let after_number = at > 0 && matches!(factors[at - 1].node(), Node::Number(_));
            let sign = match factor.node() {
                _ if at == 0 => "",
                Node::Pi if after_number => "",
                Node::Quotient(..) if after_number => r#"<mo form="infix">×</mo>"#,
                _ if self.significant.is_some() || first_token.starts_with("<mn") => r#"<mo form="infix">×</mo>"#,
                _ => r#"<mspace width="0.17em"></mspace>"#,
            };
            format!("{sign}{printed}")
        };
        factors.iter().enumerate().map(factor).collect()
    }

    /// In brackets, unless it holds together that tightly.
    fn at_least(&self, needed: Binding, formula: &Expr) -> String {
        let (printed, binding) = self.print(formula);
        if binding < needed { fenced('(', &printed, ')') } else { printed }
    }

    fn print(&self, formula: &Expr) -> (String, Binding) {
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
            Node::Pi => ("<mi>π</mi>".into(), Binding::Atom),
            Node::Unit(fixed) => (unit(fixed.symbol), Binding::Factor),
            Node::Per(value, fixed) => match self.significant {
                Some(significant) => number(value.si / fixed.si, significant, ""),
                None => (format!("<mfrac>{}{}</mfrac>", symbol(*value), unit(fixed.symbol)), Binding::Factor),
            },
            Node::Negative(inner) => {
                (row(&format!("<mo>−</mo>{}", self.at_least(Binding::Product, inner))), Binding::Signed)
            }
            Node::Sum(terms) => (row(&self.terms(terms).concat()), Binding::Sum),
            Node::Product(factors) => (row(&self.factors(factors).concat()), Binding::Product),
            Node::Quotient(above, below) => {
                (format!("<mfrac>{}{}</mfrac>", whole(above), whole(below)), Binding::Factor)
            }
            Node::Power(base, exponent) => {
                (format!("<msup>{}{}</msup>", self.at_least(Binding::Atom, base), whole(exponent)), Binding::Factor)
            }
            Node::Call(function, arguments) => {
                call(*function, &arguments.iter().map(whole).collect::<Vec<_>>().join("<mo>,</mo>"))
            }
        }
    }
}

fn call(function: Function, inner: &str) -> (String, Binding) {
    let name = match function {
        Function::Sqrt => return (format!("<msqrt>{inner}</msqrt>"), Binding::Factor),
        Function::Cbrt => return (format!("<mroot>{inner}<mn>3</mn></mroot>"), Binding::Factor),
        Function::Abs => return (fenced('|', inner, '|'), Binding::Atom),
        Function::Ceil => return (fenced('⌈', inner, '⌉'), Binding::Atom),
        Function::Sin => "sin",
        Function::Cos => "cos",
        Function::Tan => "tan",
        Function::Asin => "arcsin",
        Function::Exp => "exp",
        Function::Ln => "ln",
        Function::Min => "min",
        Function::Max => "max",
    };
    (row(&format!("<mi>{name}</mi>{}", fenced('(', inner, ')'))), Binding::Factor)
}
