//! The functions of the formula language.

use std::f64::consts::TAU;

use super::speeds::Factors;
use super::term::{NEGATIVE_ROOT, Term};
use crate::text::{intern, t};
use crate::units::{Dimension, Measure, Message, close, say};
use crate::worksheet::expr::{Expr, Function, Node, Value};

pub const FUNCTIONS: [&str; 20] = [
    "sqrt",
    "cbrt",
    "abs",
    "min",
    "max",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "exp",
    "ln",
    "log10",
    "round_up",
    "round_down",
    "turns",
    "omega",
    "from_turns",
    "from_omega",
];

pub fn takes_angle(name: &str) -> bool {
    matches!(name, "sin" | "cos" | "tan")
}

/// Whether it can be given a bare speed in a calculation.
pub fn takes_speed(name: &str) -> bool {
    !matches!(name, "sqrt" | "cbrt")
}

/// `name` is one of `FUNCTIONS`, and each argument counts a speed in turns only if it is one.
pub fn call(name: &str, mut arguments: Vec<Term>) -> Result<Term, Message> {
    match (name, arguments.len()) {
        ("min", 2..) => of_like(name, Function::Min, arguments),
        ("max", 2..) => of_like(name, Function::Max, arguments),
        ("round_up", 2) => rounded(name, Function::Ceil, arguments),
        ("round_down", 2) => rounded(name, Function::Floor, arguments),
        ("min" | "max", _) => Err(say!("{0} takes two values or more.", "{0} ต้องมีค่าอย่างน้อยสองค่า", name)),
        ("round_up" | "round_down", _) => {
            Err(say!("{0} takes a value and a step, as in {0}(d, 5 mm).", "{0} รับค่าและขั้นที่จะปัด เช่น {0}(d, 5 mm)", name))
        }
        ("abs", 1) => of_like(name, Function::Abs, arguments),
        (_, 1) => of_one(name, arguments.remove(0)),
        _ => Err(say!("{0} takes one value.", "{0} รับค่าเดียว", name)),
    }
}

fn called(function: Function, expr: Option<Expr>) -> Option<Expr> {
    expr.map(|expr| Node::Call(function, vec![expr]).into())
}

fn check_alike(name: &str, terms: &[Term]) -> Result<(), Message> {
    match terms
        .iter()
        .find(|term| !term.dimension.fits(terms[0].dimension) || term.factors.speeds != terms[0].factors.speeds)
    {
        Some(other) => Err(say!("{0} is given {1} and {2}.", "{0} ได้รับ{1}กับ{2}", name, terms[0].name(), other.name())),
        None => Ok(()),
    }
}

fn of_like(name: &str, function: Function, arguments: Vec<Term>) -> Result<Term, Message> {
    check_alike(name, &arguments)?;
    let si = function.apply(arguments[0].si, arguments[1..].iter().map(|term| term.si));
    let dimension = arguments[0].dimension;
    let exprs: Option<Vec<Expr>> = arguments.into_iter().map(|term| term.expr).collect();
    Ok(Term::new(si, dimension, exprs.map(|exprs| Node::Call(function, exprs).into())))
}

fn rounded(name: &str, function: Function, mut arguments: Vec<Term>) -> Result<Term, Message> {
    check_alike(name, &arguments)?;
    let (step, value) = (arguments.remove(1), arguments.remove(0));
    if step.si <= 0.0 {
        return Err(say!("The step of {0} must be above zero.", "ขั้นของ {0} ต้องมากกว่าศูนย์", name));
    }
    let si = function.apply(value.si / step.si, std::iter::empty()) * step.si;
    // The step is printed twice, so one that is itself worked out goes by its value.
    let step = step.expr.map(|expr| match (expr.node(), Measure::usual(step.dimension, step.si)) {
        (Node::Value(_) | Node::Number(_), _) => expr,
        (_, measure) => measure.unwrap_or(Measure::Number).constant(step.si).into(),
    });
    let count = called(function, value.expr.zip(step.clone()).map(|(value, step)| value / step));
    Ok(Term::new(si, value.dimension, count.zip(step).map(|(count, step)| count * step)))
}

fn of_one(name: &str, x: Term) -> Result<Term, Message> {
    let (function, dimension) = match name {
        "turns" | "omega" => return of_speed(name, x),
        "from_turns" | "from_omega" => return as_speed(name, x),
        "sqrt" => (Function::Sqrt, x.raised_dimension(0.5)?),
        "cbrt" => (Function::Cbrt, x.raised_dimension(1.0 / 3.0)?),
        _ if !x.dimension.fits(Dimension::NONE) => {
            return Err(say!("{0} cannot be taken of {1}.", "หาค่า {0} ของ{1}ไม่ได้", name, x.name()));
        }
        "sin" => (Function::Sin, Dimension::NONE),
        "cos" => (Function::Cos, Dimension::NONE),
        "tan" => (Function::Tan, Dimension::NONE),
        "asin" => (Function::Asin, Dimension::ANGLE),
        "acos" => (Function::Acos, Dimension::ANGLE),
        "atan" => (Function::Atan, Dimension::ANGLE),
        "exp" => (Function::Exp, Dimension::NONE),
        "ln" => (Function::Ln, Dimension::NONE),
        _ => (Function::Log10, Dimension::NONE),
    };
    let si = match function {
        Function::Sqrt if x.si < 0.0 => return Err(NEGATIVE_ROOT.into()),
        Function::Ln | Function::Log10 if x.si <= 0.0 => {
            return Err(t("The formula takes a logarithm of zero or less.", "สูตรนี้หาลอการิทึมของศูนย์หรือจำนวนลบ").into());
        }
        Function::Tan if x.si.cos().abs() < 1e-14 => return Err(t("tan 90° has no value.", "tan 90° หาค่าไม่ได้").into()),
        Function::Asin | Function::Acos if close(x.si.abs(), 1.0) => x.si.signum(),
        Function::Asin | Function::Acos if x.si.abs() > 1.0 => {
            return Err(say!("{0} takes a value from −1 to 1.", "{0} รับค่าตั้งแต่ −1 ถึง 1", name));
        }
        _ => x.si,
    };
    Ok(Term::new(function.apply(si, std::iter::empty()), dimension, called(function, x.counting(0).expr)))
}

fn of_speed(name: &str, speed: Term) -> Result<Term, Message> {
    if !speed.dimension.is(Dimension::TURNING) {
        return Err(say!("{0} takes a speed of rotation, not {1}.", "{0} รับความเร็วรอบ ไม่ใช่{1}", name, speed.name()));
    }
    let (si, expr) = match (name, speed.expr.as_ref().map(Expr::node)) {
        ("turns", _) => (speed.si / TAU, speed.expr),
        (_, Some(Node::Value(value))) => (speed.si, Some(as_omega(*value).into())),
        _ => (speed.si, speed.counting(0).expr),
    };
    Ok(Term { factors: Factors::of_wrapped(name == "turns"), ..Term::new(si, Dimension::PER_TIME, expr) })
}

/// ω for n, and ω₂ for n₂.
fn as_omega(speed: Value) -> Value {
    let symbol = match speed.symbol.strip_prefix(['n', 'N']) {
        _ if speed.symbol.is_empty() => "",
        Some(below) if below.is_empty() || below.starts_with('_') => intern(&format!("ω{below}")),
        _ => intern(&format!("ω_{}", speed.symbol.replace('_', ","))),
    };
    Value { measure: Measure::AngularVelocity, symbol, ..speed }
}

fn as_speed(name: &str, rate: Term) -> Result<Term, Message> {
    if rate.dimension.is(Dimension::TURNING) {
        return Err(say!("This is a speed already, so leave out {0}.", "ค่านี้เป็นความเร็วรอบอยู่แล้ว ไม่ต้องใช้ {0}", name));
    }
    if !rate.dimension.fits(Dimension::PER_TIME) {
        return Err(say!("{0} takes a frequency, not {1}.", "{0} รับความถี่ ไม่ใช่{1}", name, rate.name()));
    }
    let (si, expr) = if name == "from_turns" { (rate.si * TAU, rate.expr) } else { (rate.si, rate.counting(1).expr) };
    Ok(Term::new(si, Dimension::TURNING, expr))
}
