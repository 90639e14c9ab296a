//! Printed mathematics as LaTeX, which needs only amsmath. Letters that LaTeX has no name for stay as they are.

use super::tree::Math;

const COMMANDS: &str = "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda \
    μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta \
    Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega × times ÷ div · cdot ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor \
    \\ backslash";

pub fn latex(math: &Math) -> String {
    match math {
        Math::Number(digits) => characters(digits),
        Math::Name(name) if name.chars().count() == 1 => characters(name),
        Math::Name(name) => upright(name),
        Math::Function("log₁₀") => r"\log_{10}".into(),
        Math::Function(name) => format!(r"\{name} "),
        Math::Unit(unit) => upright(unit),
        Math::Suffix(unit) => match unit.strip_prefix('°') {
            Some("") => r"^{\circ}".into(),
            Some(rest) => format!(r"^{{\circ}}{}", upright(rest)),
            None => format!(r"\ {}", upright(unit)),
        },
        Math::Infix(sign) => format!(" {} ", character(*sign).trim_end()),
        Math::Sign(sign) => character(*sign),
        Math::Gap => r"\,".into(),
        Math::Row(items) => items.iter().map(latex).collect(),
        Math::Fenced(open, inner, close) => {
            format!(r"\left{}{}\right{}", character(*open), latex(inner), character(*close))
        }
        Math::Fraction(above, below) => format!(r"\frac{{{}}}{{{}}}", latex(above), latex(below)),
        Math::Power(base, exponent) => format!("{}^{{{}}}", latex(base), latex(exponent)),
        Math::Subscript(base, below) => format!("{}_{{{}}}", latex(base), latex(below)),
        Math::SquareRoot(inner) => format!(r"\sqrt{{{}}}", latex(inner)),
        Math::CubeRoot(inner) => format!(r"\sqrt[3]{{{}}}", latex(inner)),
    }
}

fn upright(text: &str) -> String {
    format!(r"\mathrm{{{}}}", characters(text))
}

fn characters(text: &str) -> String {
    let is_foreign = |c: char| c.is_alphabetic() && !c.is_ascii() && !COMMANDS.contains(c);
    if text.contains(is_foreign) {
        return format!(r"\text{{{}}}", text.replace('_', r"\_").replace('%', r"\%"));
    }
    text.chars().map(character).collect()
}

fn character(c: char) -> String {
    let mut commands = COMMANDS.split_whitespace();
    if !c.is_ascii_alphanumeric() && commands.any(|word| word.starts_with(c)) {
        return format!(r"\{} ", commands.next().unwrap_or_default());
    }
    match c {
        '−' => "-".into(),
        '°' => r"{}^{\circ}".into(),
        '²' => "^{2}".into(),
        '³' => "^{3}".into(),
        '⁴' => "^{4}".into(),
        '%' | '_' | '#' | '&' | '$' | '{' | '}' | ' ' => format!(r"\{c}"),
        _ => c.into(),
    }
}
