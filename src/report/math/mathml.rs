//! Printed mathematics as `MathML`.

use maud::{Markup, Render, html};

use super::tree::Math;

/// One `math` element.
pub fn mathml(math: &Math) -> Markup {
    html! { math displaystyle="true" { (math) } }
}

impl Render for Math {
    fn render(&self) -> Markup {
        html! {
            @match self {
                Self::Number(digits) => mn { (digits) },
                Self::Name(name) => mi { (name) },
                Self::Function(name) => mi { (name) },
                Self::Unit(unit) => mtext.unit { (unit) },
                Self::Suffix(unit) => mtext.unit { @if !unit.starts_with('°') { "\u{A0}" } (unit) },
                // It keeps its spacing at the start of a piece.
                Self::Infix(sign) => mo form="infix" { (sign) },
                Self::Sign(sign @ '−') => mo form="prefix" { (sign) },
                Self::Sign(sign) => mo stretchy="false" { (sign) },
                Self::Gap => mspace width="0.17em" {},
                Self::Row(items) => @if let [only] = &items[..] { (only) } @else { mrow { @for item in items { (item) } } },
                Self::Fenced(open, inner, close) => {
                    // Only a tall formula needs its brackets stretched, and stretching spreads them out.
                    @let stretchy = (!inner.has_fraction()).then_some("false");
                    mrow { mo stretchy=[stretchy] { (open) } (inner) mo stretchy=[stretchy] { (close) } }
                },
                Self::Fraction(above, below) => mfrac { (above) (below) },
                Self::Power(base, exponent) => msup { (base) (exponent) },
                Self::Subscript(base, below) => msub { (base) (below) },
                Self::SquareRoot(inner) => msqrt { (inner) },
                Self::CubeRoot(inner) => mroot { (inner) mn { "3" } },
            }
        }
    }
}
