//! The page's layout, which is all in styles, since faculties differ.

use maud::{Markup, PreEscaped, html};

use crate::report::chapter::{Chapter, Division};
use crate::text::Language;

/// Sizes are in half points. TH Sarabun New is small for its size.
pub fn styles(language: Language) -> Markup {
    let (font, [title, section, body, small], [line, symbol]) = match language {
        Language::Thai => ("TH Sarabun New", ["40", "36", "32", "28"], ["240", "23"]),
        Language::English => ("Times New Roman", ["32", "28", "24", "21"], ["264", "24"]),
    };
    let slots = [
        ("font", font),
        ("title", title),
        ("section", section),
        ("body", body),
        ("small", small),
        ("line", line),
        ("symbol", symbol),
    ];
    let fill = |xml: String, (slot, value): (&str, &str)| xml.replace(&format!("{{{slot}}}"), value);
    PreEscaped(slots.into_iter().fold(include_str!("styles.xml").into(), fill))
}

/// The headings' numbers, and the bullets.
pub fn numbering(chapter: &Chapter) -> Markup {
    let first = format!("{} %1", chapter.wording.division_name(Division::Chapter(chapter.number)));
    let headings = [(chapter.number, &*first, "nothing"), (1, "%1.%2", "space"), (1, "%1.%2.%3", "space")];
    html! {
        w:abstractNum w:abstractNumId="1" {
            w:multiLevelType w:val="multilevel" {}
            @for (level, (start, text, after)) in headings.into_iter().enumerate() {
                w:lvl w:ilvl=(level) {
                    w:start w:val=(start) {}
                    w:numFmt w:val="decimal" {}
                    w:pStyle w:val={ "Heading" (level + 1) } {}
                    w:suff w:val=(after) {}
                    w:lvlText w:val=(text) {}
                }
            }
        }
        w:abstractNum w:abstractNumId="2" {
            w:lvl w:ilvl="0" {
                w:numFmt w:val="bullet" {}
                w:pStyle w:val="ListBullet" {}
                w:lvlText w:val="•" {}
                w:pPr { w:ind w:left="720" w:hanging="300" {} }
            }
        }
        @for id in 1..=2 { w:num w:numId=(id) { w:abstractNumId w:val=(id) {} } }
    }
}

/// With an older name for the Thai font, which many computers still have it under.
pub fn fonts() -> Markup {
    html! {
        w:font w:name="TH Sarabun New" { w:altName w:val="TH SarabunPSK" {} w:charset w:val="DE" {} w:family w:val="swiss" {} }
        w:font w:name="Cambria Math" { w:family w:val="roman" {} }
    }
}

/// No style draws on it, but the shapes and charts that an author adds do.
pub fn theme() -> Markup {
    let colours = [
        ("dk1", "000000"),
        ("lt1", "FFFFFF"),
        ("dk2", "1B2430"),
        ("lt2", "E4E9EF"),
        ("accent1", "1C5FB0"),
        ("accent2", "B85C00"),
        ("accent3", "0B7D63"),
        ("accent4", "8447A8"),
        ("accent5", "807000"),
        ("accent6", "0A7890"),
        ("hlink", "1C5FB0"),
        ("folHlink", "8447A8"),
    ];
    let colours = colours.map(|(name, rgb)| format!(r#"<a:{name}><a:srgbClr val="{rgb}"/></a:{name}>"#)).concat();
    let font = html! { a:latin typeface="TH Sarabun New" {} a:ea typeface="" {} a:cs typeface="TH Sarabun New" {} };
    let fill = html! { a:solidFill { a:schemeClr val="phClr" {} } };
    let thrice = |style: &Markup| PreEscaped(style.0.repeat(3));
    html! {
        a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Millwright" { a:themeElements {
            a:clrScheme name="Millwright" { (PreEscaped(colours)) }
            a:fontScheme name="Millwright" { a:majorFont { (font) } a:minorFont { (font) } }
            a:fmtScheme name="Millwright" {
                a:fillStyleLst { (thrice(&fill)) }
                a:lnStyleLst { (thrice(&html! { a:ln w="9525" { (fill) } })) }
                a:effectStyleLst { (thrice(&html! { a:effectStyle { a:effectLst {} } })) }
                a:bgFillStyleLst { (thrice(&fill)) }
            }
        } }
    }
}
