//! A formula as a textbook gives it: for bare numbers, with the 60 or 1000 written where it is needed.
//!
//! Each value keeps the unit that it is shown in everywhere else, so its number can be traced. Angles keep their
//! degree sign, and pass to and from radians by π/180°, which a calculator set to degrees works as it stands.

use super::conversion::Conversion;
use crate::units::{Measure, System, close};
use crate::worksheet::expr::{Expr, Function, HALF_TURN, Node, PI, Value};

/// What a bare number counts.
#[derive(Clone, Copy)]
struct Scale {
    /// As `Expr::evaluate` counts it.
    size: f64,
    /// The power of the degree that it carries.
    degrees: i32,
}

const PURE: Scale = Scale { size: 1.0, degrees: 0 };
const DEGREES: Scale = Scale { size: 1.0, degrees: 1 };

struct Bare(Expr, Scale);

/// The formula whose bare numbers give a result of `measure`, in the unit shown.
pub fn for_bare_numbers(formula: &Expr, measure: Measure, system: System) -> Expr {
    Rewriter(system).scaled(formula, Scale::of(measure, system))
}

/// The unit that a value is put into such a formula in. A percentage goes in as a fraction.
pub fn unit_of_operand(measure: Measure, system: System) -> &'static str {
    Some(measure.symbol(system)).filter(|unit| *unit != "%").unwrap_or_default()
}

impl Scale {
    fn of(measure: Measure, system: System) -> Self {
        let size = measure.scale(system) / measure.si_per_formula_unit();
        if measure.symbol(system).starts_with('°') {
            Self { size: size.to_degrees(), degrees: 1 }
        } else {
            Self { size, degrees: 0 }
        }
    }

    fn is(self, other: Self) -> bool {
        close(self.size, other.size) && self.degrees == other.degrees
    }

    fn times(self, other: Self, power: i32) -> Self {
        Self { size: self.size * other.size.powi(power), degrees: self.degrees + other.degrees * power }
    }

    /// It takes no account of degrees.
    fn raised(self, exponent: f64) -> Self {
        Self { size: self.size.powf(exponent), degrees: 0 }
    }
}

impl Bare {
    fn constant(&self) -> Option<f64> {
        match self.0.node() {
            Node::Number(number) => Some(*number),
            Node::Value(value) if value.symbol.is_empty() => Some(value.si),
            _ => None,
        }
    }

    /// Zero is the same in any unit.
    fn is_zero(&self) -> bool {
        self.constant() == Some(0.0)
    }

    /// One of some unit, which as a bare factor says nothing.
    fn is_unit(&self) -> bool {
        matches!(self.0.node(), Node::Value(_)) && self.constant().is_some_and(|number| close(number, 1.0))
    }

    fn into_scale(self, wanted: Scale) -> Expr {
        if self.1.is(wanted) || self.is_zero() {
            return self.0;
        }
        let mut conversion = Conversion::of(self.1.size / wanted.size);
        conversion.raise(HALF_TURN.into(), wanted.degrees - self.1.degrees);
        conversion.raise(PI.into(), self.1.degrees - wanted.degrees);
        converted(self.0, conversion)
    }
}

fn converted(formula: Expr, Conversion { above, below }: Conversion) -> Expr {
    let times = |first: Option<Expr>, rest: Vec<Expr>| first.into_iter().chain(rest).reduce(|a, b| a * b);
    let (top, bottom) = match formula.into_node() {
        Node::Negative(inner) => return -converted(*inner, Conversion { above, below }),
        Node::Quotient(top, bottom) => (*top, Some(*bottom)),
        other => (other.into(), None),
    };
    let top = Some(top).filter(|top| *top.node() != Node::Number(1.0));
    let top = times(top, above).unwrap_or_else(|| 1.0.into());
    match times(bottom, below) {
        Some(bottom) => top / bottom,
        None => top,
    }
}

/// The operands of what adds or compares them, so that they need one unit.
fn alike(formula: &Expr) -> Option<&[Expr]> {
    match formula.node() {
        Node::Sum(terms) | Node::Call(Function::Min | Function::Max | Function::Abs, terms) => Some(terms),
        _ => None,
    }
}

/// The base and exponent of a root, or of a power that is the same for any values.
fn fixed_power(formula: &Expr) -> Option<(&Expr, f64)> {
    match formula.node() {
        Node::Call(Function::Sqrt, arguments) => Some((&arguments[0], 0.5)),
        Node::Call(Function::Cbrt, arguments) => Some((&arguments[0], 1.0 / 3.0)),
        Node::Power(base, exponent) if exponent.values().iter().all(is_pure_constant) => {
            Some((base, exponent.evaluate()))
        }
        _ => None,
    }
}

fn is_pure_constant(value: &Value) -> bool {
    value.symbol.is_empty() && value.measure == Measure::Number
}

/// The same sum, call or power of other operands.
fn with_operands(formula: &Expr, mut operands: Vec<Expr>) -> Expr {
    match formula.node() {
        Node::Call(function, _) => Node::Call(*function, operands).into(),
        Node::Power(_, exponent) => operands.swap_remove(0).pow((**exponent).clone()),
        _ => Node::Sum(operands).into(),
    }
}

#[derive(Clone, Copy)]
struct Rewriter(System);

impl Rewriter {
    fn scaled(self, formula: &Expr, wanted: Scale) -> Expr {
        if let Some(operands) = alike(formula) {
            return self.in_one_unit(formula, operands, Some(wanted)).into_scale(wanted);
        }
        match fixed_power(formula) {
            // Under the root the factor is a round number.
            Some((base, exponent))
                if exponent > 0.0 && exponent < 1.0 && wanted.degrees == 0 && alike(base).is_none() =>
            {
                with_operands(formula, vec![self.scaled(base, wanted.raised(exponent.recip()))])
            }
            _ => self.natural(formula).into_scale(wanted),
        }
    }

    /// In the `preferred` unit if an operand has it, and else in the one that most have.
    fn in_one_unit(self, formula: &Expr, operands: &[Expr], preferred: Option<Scale>) -> Bare {
        const MOST_COUNTED: usize = 50;
        let operands: Vec<Bare> = operands.iter().map(|operand| self.natural(operand)).collect();
        let scales: Vec<Scale> =
            operands.iter().filter(|operand| !operand.is_zero()).map(|bare| bare.1).take(MOST_COUNTED).collect();
        let count = |scale: &Scale| scales.iter().filter(|other| other.is(*scale)).count();
        let commonest = || scales.iter().rev().copied().max_by_key(count);
        let scale = preferred.filter(|scale| count(scale) > 0).or_else(commonest).or(preferred).unwrap_or(PURE);
        Bare(with_operands(formula, operands.into_iter().map(|bare| bare.into_scale(scale)).collect()), scale)
    }

    fn value(self, value: Value) -> Bare {
        if value.measure.symbol(self.0) == "%" {
            return Bare(Value { measure: Measure::Number, ..value }.into(), PURE);
        }
        let (scale, number) = (Scale::of(value.measure, self.0), value.amount().number(self.0));
        let (si, measure) =
            if scale.degrees == 0 { (number, Measure::Number) } else { (number.to_radians(), Measure::Angle) };
        Bare(Value { si, measure, ..value }.into(), scale)
    }

    /// With no factor of its own, in whatever unit that leaves.
    fn natural(self, formula: &Expr) -> Bare {
        if let Some(operands) = alike(formula) {
            return self.in_one_unit(formula, operands, None);
        }
        if let Some((base, exponent)) = fixed_power(formula) {
            let Bare(base, scale) = power_of(self.natural(base), exponent);
            return Bare(with_operands(formula, vec![base]), scale);
        }
        match formula.node() {
            Node::Value(value) => self.value(*value),
            Node::Unit(unit) => Bare(Measure::Number.constant(1.0).into(), Scale { size: unit.si, ..PURE }),
            Node::Per(value, unit) => {
                let counted = Scale { size: unit.si / value.measure.si_per_formula_unit(), ..PURE };
                Bare(self.value(*value).into_scale(counted), PURE)
            }
            Node::Negative(inner) => {
                let Bare(inner, scale) = self.natural(inner);
                Bare(-inner, scale)
            }
            Node::Product(factors) => {
                let factors: Vec<Bare> = factors.iter().map(|factor| self.natural(factor)).collect();
                let scale = factors.iter().fold(PURE, |scale, factor| scale.times(factor.1, 1));
                let kept = factors.into_iter().filter(|factor| !factor.is_unit()).map(|factor| factor.0);
                Bare(kept.reduce(|a, b| a * b).unwrap_or_else(|| 1.0.into()), scale)
            }
            Node::Quotient(above, below) => {
                let (above, below) = (self.natural(above), self.natural(below));
                let scale = above.1.times(below.1, -1);
                Bare(if below.is_unit() { above.0 } else { above.0 / below.0 }, scale)
            }
            Node::Power(base, exponent) => Bare(self.scaled(base, PURE).pow(self.scaled(exponent, PURE)), PURE),
            Node::Call(function, arguments) => {
                let (takes, gives) = match function {
                    Function::Sin | Function::Cos | Function::Tan => (DEGREES, PURE),
                    Function::Asin | Function::Acos | Function::Atan => (PURE, DEGREES),
                    _ => (PURE, PURE),
                };
                Bare(with_operands(formula, vec![self.scaled(&arguments[0], takes)]), gives)
            }
            Node::Number(_) | Node::Pi | Node::Sum(_) => Bare(formula.clone(), PURE),
        }
    }
}

/// The base to use, and the scale of its power.
fn power_of(base: Bare, exponent: f64) -> Bare {
    const HIGHEST: f64 = 8.0;
    if exponent.fract() == 0.0 && exponent.abs() <= HIGHEST {
        return Bare(base.0, PURE.times(base.1, exponent as i32));
    }
    let is_round = |scale: Scale| Conversion::known(scale.size).is_some();
    let leaves_an_odd_factor = is_round(base.1) && !is_round(base.1.raised(exponent));
    let scale = if leaves_an_odd_factor || exponent.abs() > HIGHEST { PURE } else { Scale { degrees: 0, ..base.1 } };
    Bare(base.into_scale(scale), scale.raised(exponent))
}
