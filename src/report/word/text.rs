//! Paragraphs, runs and fields.

use maud::{Markup, html};

use crate::report::chapter::{Division, Inline, Label, Prose, Series, Wording};
use crate::text::is_thai;

pub fn paragraph(style: &str, keeps_with_next: bool, content: Markup) -> Markup {
    html! { w:p { w:pPr { w:pStyle w:val=(style) {} @if keeps_with_next { w:keepNext {} } } (content) } }
}

pub fn plain(text: &str) -> Markup {
    runs(text, None)
}

/// Thai has runs of its own: only there does Word take the Thai font, and break lines between words.
pub fn runs(text: &str, style: Option<&str>) -> Markup {
    let letters: Vec<char> = text.chars().collect();
    let is_gap = |c: &char| matches!(c, '\t' | '\n');
    // The Thai font lacks these, and any that stood in for it would be far larger.
    let is_sign = |c: &char| matches!(c, 'Α'..='ω' | '←'..='↓' | '√' | '⁴' | '⁻' | '≤' | '≥');
    let are_alike =
        |a: &char, b: &char| is_thai(*a) == is_thai(*b) && is_sign(a) == is_sign(b) && !is_gap(a) && !is_gap(b);
    html! {
        @for run in letters.chunk_by(are_alike) {
            @let style = style.or(is_sign(&run[0]).then_some("Sign"));
            w:r {
                @if style.is_some() || is_thai(run[0]) {
                    w:rPr {
                        @if let Some(style) = style { w:rStyle w:val=(style) {} }
                        @if is_thai(run[0]) { w:cs {} w:lang w:bidi="th-TH" {} }
                    }
                }
                @match run[0] {
                    '\t' => w:tab {},
                    '\n' => w:br {},
                    _ => w:t xml:space="preserve" { (run.iter().collect::<String>()) },
                }
            }
        }
    }
}

pub fn prose(prose: &Prose, wording: Wording) -> Markup {
    html! {
        @for inline in &prose.0 {
            @match inline {
                Inline::Words(text) => (plain(text)),
                Inline::Strong(text) => (runs(text, Some("Strong"))),
                Inline::Symbol(base, below) => { (runs(base, Some("Variable"))) (runs(below, Some("VariableIndex"))) },
                Inline::Cite(label) => (reference(*label, wording)),
            }
        }
    }
}

/// `shown` stands until Word updates it.
pub fn field(instruction: &str, shown: Markup) -> Markup {
    let mark = |kind: &str| html! { w:r { w:fldChar w:fldCharType=(kind) {} } };
    html! {
        (mark("begin"))
        w:r { w:instrText xml:space="preserve" { " " (instruction) " " } }
        (mark("separate")) (shown) (mark("end"))
    }
}

fn bookmark_id(Label { series, division, count }: Label) -> usize {
    let chapter = if let Division::Chapter(number) = division { usize::from(number) } else { 0 };
    (count * 1000 + chapter) * 10 + series as usize
}

pub fn bookmarked(label: Label, content: Markup) -> Markup {
    let id = bookmark_id(label);
    html! { w:bookmarkStart w:id=(id) w:name={ "_Ref" (id) } {} (content) w:bookmarkEnd w:id=(id) {} }
}

fn reference(label: Label, wording: Wording) -> Markup {
    let [open, close] = label.series.brackets();
    let of_paragraph = if label.series == Series::Section { r" \r" } else { "" };
    html! {
        (plain(&format!("{}\u{A0}{open}", wording.name(label.series))))
        (field(&format!(r"REF _Ref{}{of_paragraph} \h", bookmark_id(label)), plain(&wording.number(label))))
        (plain(close))
    }
}

/// The fields that Word's own Insert Caption makes, so that the author's additions are counted with these.
pub fn number(label: Label, wording: Wording) -> Markup {
    let (name, division) = (wording.name(label.series), wording.division_number(label.division));
    let count = plain(&label.count.to_string());
    let fields = match label.division {
        Division::Chapter(_) => html! {
            (field(r"STYLEREF 1 \s", plain(&division))) (plain(".")) (field(&format!(r"SEQ {name} \* ARABIC \s 1"), count))
        },
        Division::Appendix => {
            html! { (plain(&format!("{division}."))) (field(&format!(r"SEQ {name}_{division} \* ARABIC"), count)) }
        }
    };
    bookmarked(label, fields)
}

pub fn caption(style: &str, label: Label, title: &str, wording: Wording) -> Markup {
    let name = plain(&format!("{} ", wording.name(label.series)));
    paragraph(style, false, html! { (name) (number(label, wording)) (plain(&format!(" {title}"))) })
}
