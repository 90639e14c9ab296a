//! Printed mathematics as Word's own equations.

use maud::{Markup, html};

use crate::report::math::Math;
use crate::text::is_thai;

/// One displayed line. It fills a paragraph.
pub fn equation(line: &Math) -> Markup {
    html! { m:oMathPara { m:oMathParaPr { m:jc m:val="left" {} } m:oMath { (element(line, &mut true)) } } }
}

/// `is_first` is set until something has been written on the line.
fn element(math: &Math, is_first: &mut bool) -> Markup {
    let inner = |math: &Math| element(math, &mut false);
    let is_group = matches!(math, Math::Row(items) if !matches!(items[..], [Math::Function(_), Math::Fenced(..)]));
    let leads = !is_group && std::mem::take(is_first);
    html! {
        @match math {
            Math::Number(digits) => (run(digits, false)),
            Math::Name(name) => (run(name, name.chars().nth(1).is_some() || name.contains(is_thai))),
            Math::Function(text) | Math::Unit(text) => (run(text, true)),
            Math::Suffix(unit) if unit.starts_with('°') => (run(unit, true)),
            Math::Suffix(unit) => (run(&format!(" {unit}"), true)),
            // LibreOffice marks as an error an operator or a bar that has no partner, unless it is text.
            Math::Infix(sign) if leads => (run(&format!("{sign} "), true)),
            Math::Infix(sign) => (run(&sign.to_string(), false)),
            Math::Sign(sign) => (run(&sign.to_string(), !matches!(sign, '−' | ','))),
            Math::Gap => {},
            Math::Row(items) => @match &items[..] {
                [Math::Function(name), argument @ Math::Fenced(..)] => {
                    m:func { m:fName { (run(name, true)) } m:e { (inner(argument)) } }
                },
                _ => @for item in items { (element(item, is_first)) },
            },
            Math::Fenced(open, within, close) => m:d {
                m:dPr { m:begChr m:val=(open) {} m:endChr m:val=(close) {} }
                m:e { (inner(within)) }
            },
            Math::Fraction(above, below) => m:f { m:num { (inner(above)) } m:den { (inner(below)) } },
            Math::Power(base, exponent) => @match &**base {
                Math::Subscript(base, below) => m:sSubSup { m:e { (inner(base)) } m:sub { (inner(below)) } m:sup { (inner(exponent)) } },
                _ => m:sSup { m:e { (inner(base)) } m:sup { (inner(exponent)) } },
            },
            Math::Subscript(base, below) => m:sSub { m:e { (inner(base)) } m:sub { (inner(below)) } },
            Math::SquareRoot(within) => m:rad { m:radPr { m:degHide m:val="1" {} } m:deg {} m:e { (inner(within)) } },
            Math::CubeRoot(within) => m:rad { m:deg { (run("3", false)) } m:e { (inner(within)) } },
        }
    }
}

fn run(text: &str, is_plain_text: bool) -> Markup {
    html! {
        m:r {
            @if is_plain_text { m:rPr { m:nor {} } }
            w:rPr { w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math" {} @if text.contains(is_thai) { w:cs {} } }
            m:t xml:space="preserve" { (text) }
        }
    }
}
