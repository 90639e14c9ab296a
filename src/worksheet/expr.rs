//! Formulas. Rust's operators on values build a tree, which is both evaluated and printed.

use std::f64::consts::TAU;
use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::units::{self, Amount, Dimension, Measure, Slot};

/// A number that a step can use: an input, an earlier result, or a constant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub si: f64,
    pub measure: Measure,
    /// Such as `F_t`. A constant has none, and prints as its value.
    pub symbol: &'static str,
    /// Which row of a list this is from, counted from 1; else 0.
    pub row: u16,
}

impl Measure {
    pub const fn named(self, symbol: &'static str, si: f64) -> Value {
        Value { si, measure: self, symbol, row: 0 }
    }

    pub const fn constant(self, si: f64) -> Value {
        self.named("", si)
    }

    /// SI over the number that formulas use: as in textbooks, a speed n counts turns, not radians.
    pub fn si_per_formula_unit(self) -> f64 {
        let counts_turns =
            self == Self::Speed || matches!(self, Self::Own(_)) && self.dimension().is(Dimension::TURNING);
        if counts_turns { TAU } else { 1.0 }
    }
}

impl Value {
    pub fn amount(self) -> Amount {
        self.measure.of(self.si)
    }

    /// Short of infinity, so that it is finite in any unit.
    pub fn is_showable(self) -> bool {
        self.si.abs() < 1e200
    }

    pub fn called(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    /// The pure number of such units, for an empirical formula.
    pub fn per(self, unit: FixedUnit) -> Expr {
        Node::Per(self, unit).into()
    }

    pub fn pow(self, exponent: impl Into<Expr>) -> Expr {
        Expr::from(self).pow(exponent)
    }
}

impl From<Value> for Slot {
    fn from(value: Value) -> Self {
        Self::Amount(value.amount())
    }
}

/// A unit that an empirical formula is written for, whatever units are shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FixedUnit {
    pub symbol: &'static str,
    pub si: f64,
}

pub struct Pi;
pub const PI: Pi = Pi;
pub const HALF_TURN: Value = Measure::Angle.constant(TAU / 2.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sqrt,
    Cbrt,
    Abs,
    Ceil,
    Floor,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Exp,
    Ln,
    Log10,
    Min,
    Max,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Value(Value),
    Number(f64),
    Pi,
    Unit(FixedUnit),
    Per(Value, FixedUnit),
    Negative(Box<Expr>),
    /// Flat, so that a sum over many rows is not deep.
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
}

/// Not itself boxed, so that a value in a formula costs no allocation.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr(Node);

impl Expr {
    pub fn node(&self) -> &Node {
        &self.0
    }

    pub fn into_node(self) -> Node {
        self.0
    }

    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        Node::Power(Box::new(self), Box::new(exponent.into())).into()
    }

    /// The length of its longest sum.
    pub fn terms(&self) -> usize {
        match self.node() {
            Node::Sum(terms) => terms.len(),
            Node::Negative(inner) | Node::Quotient(inner, _) => inner.terms(),
            Node::Product(factors) => factors.iter().map(Self::terms).max().unwrap_or(1),
            _ => 1,
        }
    }

    /// In the order in which they are written.
    pub fn values(&self) -> Vec<Value> {
        match self.node() {
            Node::Value(value) | Node::Per(value, _) => vec![*value],
            Node::Number(_) | Node::Pi | Node::Unit(_) => Vec::new(),
            Node::Negative(inner) => inner.values(),
            Node::Quotient(a, b) | Node::Power(a, b) => [a.values(), b.values()].concat(),
            Node::Sum(parts) | Node::Product(parts) | Node::Call(_, parts) => {
                parts.iter().flat_map(Self::values).collect()
            }
        }
    }

    pub fn evaluate(&self) -> f64 {
        self.evaluate_with(&|value, _| value.si)
    }

    /// Evaluates with `si_of` standing in for each value, as printed in its own or a fixed unit.
    pub fn evaluate_with(&self, si_of: &dyn Fn(Value, Option<FixedUnit>) -> f64) -> f64 {
        let of = |expr: &Self| expr.evaluate_with(si_of);
        match self.node() {
            Node::Value(value) => si_of(*value, None) / value.measure.si_per_formula_unit(),
            Node::Number(number) => *number,
            Node::Pi => TAU / 2.0,
            Node::Unit(unit) => unit.si,
            Node::Per(value, unit) => si_of(*value, Some(*unit)) / unit.si,
            Node::Negative(inner) => -of(inner),
            Node::Sum(terms) => {
                let (sum, size) = terms.iter().map(of).fold((0.0, 0.0), |(sum, size), x| (sum + x, size + x.abs()));
                // Terms that cancel leave rounding, which would print as 1×10⁻¹⁷.
                if f64::abs(sum) < 1e-13 * size { 0.0 } else { sum }
            }
            Node::Product(factors) => factors.iter().map(of).product(),
            Node::Quotient(above, below) => of(above) / of(below),
            Node::Power(base, exponent) => of(base).powf(of(exponent)),
            Node::Call(function, arguments) => function.apply(of(&arguments[0]), arguments[1..].iter().map(of)),
        }
    }

    fn plus(mut self, term: Self) -> Self {
        if let Node::Sum(terms) = &mut self.0 {
            terms.push(term);
            return self;
        }
        Node::Sum(vec![self, term]).into()
    }

    fn minus(self, term: Self) -> Self {
        self.plus(-term)
    }

    fn times(mut self, factor: Self) -> Self {
        if let Node::Product(factors) = &mut self.0 {
            factors.push(factor);
            return self;
        }
        Node::Product(vec![self, factor]).into()
    }

    fn over(self, below: Self) -> Self {
        Node::Quotient(Box::new(self), Box::new(below)).into()
    }
}

impl Function {
    pub fn apply(self, x: f64, others: impl Iterator<Item = f64>) -> f64 {
        // cos 90° is 0, not 6×10⁻¹⁷.
        let clean = |y: f64| if y.abs() < 1e-14 * x.abs().min(10.0) { 0.0 } else { y };
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.cbrt(),
            Self::Abs => x.abs(),
            Self::Ceil => units::round_up(x),
            Self::Floor => -units::round_up(-x),
            Self::Sin => clean(x.sin()),
            Self::Cos => clean(x.cos()),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Log10 => x.log10(),
            // Unlike f64::min and max, these let a NaN through to be caught.
            Self::Min => others.fold(x, |least, y| if y < least || y.is_nan() { y } else { least }),
            Self::Max => others.fold(x, |most, y| if y > most || y.is_nan() { y } else { most }),
        }
    }
}

macro_rules! functions {
    ($($name:ident($($argument:ident),+) => $function:ident),*) => {$(
        pub fn $name($($argument: impl Into<Expr>),+) -> Expr {
            Node::Call(Function::$function, vec![$($argument.into()),+]).into()
        }
    )*};
}

functions! {
    sqrt(x) => Sqrt, cbrt(x) => Cbrt, abs(x) => Abs, ceil(x) => Ceil, sin(x) => Sin, cos(x) => Cos, tan(x) => Tan,
    asin(x) => Asin, acos(x) => Acos, atan(x) => Atan, exp(x) => Exp, ln(x) => Ln, log10(x) => Log10,
    floor(x) => Floor, min(a, b) => Min, max(a, b) => Max
}

pub fn least(three: [Expr; 3]) -> Expr {
    Node::Call(Function::Min, three.into()).into()
}

/// `value`, held to a range.
pub fn held(value: impl Into<Expr>, least: impl Into<Expr>, most: impl Into<Expr>) -> Expr {
    min(max(value, least), most)
}

pub fn hypot(a: impl Into<Expr>, b: impl Into<Expr>) -> Expr {
    sqrt(a.into().pow(2.0) + b.into().pow(2.0))
}

pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    let mut terms: Vec<Expr> = terms.into_iter().collect();
    if terms.len() > 1 { Node::Sum(terms).into() } else { terms.pop().unwrap_or_else(|| 0.0.into()) }
}

macro_rules! expr_from {
    ($($source:ty => $node:expr;)*) => {$(
        impl From<$source> for Expr {
            fn from(source: $source) -> Self {
                Self($node(source))
            }
        }
    )*};
}

expr_from! {
    Node => std::convert::identity;
    Value => Node::Value;
    f64 => Node::Number;
    FixedUnit => Node::Unit;
    Pi => |_| Node::Pi;
}

macro_rules! operators {
    ($($operator:ident $method:ident $build:ident),*) => {$(
        operators!($operator $method $build for Expr);
        operators!($operator $method $build for Value);
        operators!($operator $method $build for Pi);
    )*};
    ($operator:ident $method:ident $build:ident for $operand:ty) => {
        impl<T: Into<Expr>> $operator<T> for $operand {
            type Output = Expr;
            fn $method(self, right: T) -> Expr {
                Expr::from(self).$build(right.into())
            }
        }
        impl $operator<$operand> for f64 {
            type Output = Expr;
            fn $method(self, right: $operand) -> Expr {
                Expr::from(self).$build(right.into())
            }
        }
    };
}

operators!(Add add plus, Sub sub minus, Mul mul times, Div div over);

impl Neg for Expr {
    type Output = Self;

    fn neg(self) -> Self {
        Node::Negative(Box::new(self)).into()
    }
}

impl Neg for Value {
    type Output = Expr;

    fn neg(self) -> Expr {
        -Expr::from(self)
    }
}
