//! Works a printed step as a reader would: from the marks on the page, not from the formula behind
//! them. An `mrow` cannot be seen, so it groups nothing.

use std::f64::consts::{PI, TAU};
use std::iter::Peekable;

use roxmltree::{Document, Node};

use crate::report::Style;
use crate::units::{Dimension, Fractions, Unit, normalise, read_number};

#[derive(Clone, Copy)]
struct Term(f64, Dimension);

enum Token {
    Term(Term),
    Sign(String),
    Function(String),
    Exponent(f64),
}

type Tokens = Peekable<std::vec::IntoIter<Token>>;

pub fn assert_gives(working: &str, result: &str, style: Style) {
    let xml = format!("<step>{working}</step>");
    let document = Document::parse(&xml).unwrap_or_else(|error| panic!("{error}: {working}"));
    let Some(numbers) = document.descendants().find(|node| node.attribute("class") == Some("numbers")) else { return };
    let Term(worked, dimension) = whole(numbers.children().flat_map(tokens).skip(1).collect());
    let result = normalise(result);
    let printed = read_number(&result, Fractions::Never).unwrap();
    if style == Style::Textbook {
        let mut units = numbers.descendants().filter(|node| node.has_tag_name("mtext"));
        assert!(units.all(|unit| unit.text() == Some("°")), "{working} has more than bare numbers");
    }
    // On a calculator, a bare number gives the result's number as it stands. Only the degree is keyed in.
    let Term(scale, printed_dimension) = match style {
        Style::WithUnits => unit(printed.rest),
        Style::Textbook if printed.rest.trim().starts_with('°') => unit("°"),
        Style::Textbook => pure(1.0),
    };
    let expected = printed.value * scale;
    assert!(dimension.fits(printed_dimension), "the units of {working} do not give {result}");
    assert!(
        (worked - expected).abs() <= 1.2e-3 * expected.abs() + 1e-12,
        "{working} gives {} of {result}",
        worked / scale
    );
}

fn unit(text: &str) -> Term {
    let Unit { si, dimension } = Unit::known(text);
    // In a step, rpm and Hz count turns.
    Term(if matches!(text.trim(), "rpm" | "Hz") { si / TAU } else { si }, dimension)
}

fn pure(value: f64) -> Term {
    Term(value, Dimension::NONE)
}

fn tokens(node: Node) -> Vec<Token> {
    let text = node.text().unwrap_or_default();
    let child = |at: usize| node.children().nth(at).unwrap();
    let value = |at: usize| whole(tokens(child(at)));
    let root =
        |Term(value, dimension), order: f32| Term(value.powf(1.0 / f64::from(order)), dimension.pow(1.0 / order));
    vec![match node.tag_name().name() {
        "math" | "mrow" | "mspace" => return node.children().flat_map(tokens).collect(),
        "msup" => return tokens(child(0)).into_iter().chain([Token::Exponent(value(1).0)]).collect(),
        "mn" => Token::Term(pure(text.replace('−', "-").parse().unwrap())),
        "mtext" => Token::Term(unit(text)),
        "mo" => Token::Sign(text.into()),
        "mi" if text == "π" => Token::Term(pure(PI)),
        "mi" => Token::Function(text.into()),
        "mfrac" => Token::Term(Term(value(0).0 / value(1).0, value(0).1.over(value(1).1))),
        "msqrt" => Token::Term(root(whole(node.children().flat_map(tokens).collect()), 2.0)),
        "mroot" => Token::Term(root(value(0), value(1).0 as f32)),
        other => panic!("unexpected <{other}>"),
    }]
}

fn whole(tokens: Vec<Token>) -> Term {
    let mut tokens = tokens.into_iter().peekable();
    let term = sum(&mut tokens, "");
    assert!(tokens.next().is_none(), "marks are left over");
    term
}

fn take(tokens: &mut Tokens, wanted: &str) -> bool {
    tokens.next_if(|token| matches!(token, Token::Sign(sign) if sign == wanted)).is_some()
}

fn sum(tokens: &mut Tokens, closer: &str) -> Term {
    let first_sign = if take(tokens, "−") { -1.0 } else { 1.0 };
    let Term(first, dimension) = product(tokens, closer);
    let (mut total, mut size) = (first_sign * first, first.abs());
    while let Some(sign) = [("+", 1.0), ("−", -1.0)].into_iter().find(|(mark, _)| take(tokens, mark)) {
        let term = product(tokens, closer);
        assert!(term.1.fits(dimension), "unlike quantities are added");
        (total, size) = (total + sign.1 * term.0, size + term.0.abs());
    }
    Term(if total.abs() < 1e-12 * size { 0.0 } else { total }, dimension)
}

fn product(tokens: &mut Tokens, closer: &str) -> Term {
    let mut total = power(tokens);
    loop {
        let follows = match tokens.peek() {
            Some(Token::Sign(sign)) => sign != closer && ["×", "÷", "(", "⌈", "⌊", "|"].contains(&&**sign),
            next => next.is_some(),
        };
        if !follows {
            return total;
        }
        let divides = !take(tokens, "×") && take(tokens, "÷");
        let Term(value, dimension) = power(tokens);
        total = if divides {
            Term(total.0 / value, total.1.over(dimension))
        } else {
            Term(total.0 * value, total.1.times(dimension))
        };
    }
}

fn power(tokens: &mut Tokens) -> Term {
    let base = operand(tokens);
    match tokens.next_if(|token| matches!(token, Token::Exponent(_))) {
        Some(Token::Exponent(exponent)) => Term(base.0.powf(exponent), base.1.pow(exponent as f32)),
        _ => base,
    }
}

fn until(tokens: &mut Tokens, closer: &str) -> Term {
    let term = sum(tokens, closer);
    assert!(take(tokens, closer), "{closer} is missing");
    term
}

fn operand(tokens: &mut Tokens) -> Term {
    let apply = |Term(value, dimension), function: fn(f64) -> f64| Term(function(value), dimension);
    match tokens.next() {
        Some(Token::Term(term)) => term,
        Some(Token::Sign(sign)) if sign == "(" => until(tokens, ")"),
        Some(Token::Sign(sign)) if sign == "|" => apply(until(tokens, "|"), f64::abs),
        Some(Token::Sign(sign)) if sign == "⌈" => apply(until(tokens, "⌉"), |value| (value * (1.0 - 1e-9)).ceil()),
        Some(Token::Sign(sign)) if sign == "⌊" => apply(until(tokens, "⌋"), |value| (value * (1.0 + 1e-9)).floor()),
        Some(Token::Function(name)) if take(tokens, "(") => call(&name, tokens),
        _ => panic!("a value is missing"),
    }
}

fn call(name: &str, tokens: &mut Tokens) -> Term {
    if let "min" | "max" = name {
        let mut best = until(tokens, ",");
        loop {
            let next = sum(tokens, ")");
            assert!(next.1.fits(best.1), "unlike quantities are compared");
            best = if (best.0 < next.0) == (name == "min") { best } else { next };
            if !take(tokens, ",") {
                assert!(take(tokens, ")"), ") is missing");
                return best;
            }
        }
    }
    let Term(x, dimension) = until(tokens, ")");
    assert!(dimension.fits(Dimension::NONE), "{name} of a quantity with a unit");
    pure(match name {
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "arcsin" => x.asin(),
        "arccos" => x.acos(),
        "arctan" => x.atan(),
        "log₁₀" => x.log10(),
        "exp" => x.exp(),
        "ln" => x.ln(),
        _ => panic!("unknown function {name}"),
    })
}

#[test]
#[should_panic(expected = "gives 7 of 9")]
fn a_missing_bracket_is_caught() {
    let unbracketed = "<mrow><mn>1</mn><mo>+</mo><mn>2</mn></mrow><mo>×</mo><mn>3</mn>";
    assert_gives(
        &format!(r#"<span class="numbers"><math><mo>=</mo>{unbracketed}</math></span>"#),
        "9",
        Style::Textbook,
    );
}
