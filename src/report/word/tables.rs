//! Tables: those with rules and a caption, and the unruled ones that line up a step's working.

use maud::{Markup, html};

use super::equation::equation;
use super::text::{caption, number, paragraph, plain, prose};
use crate::report::chapter::{Chapter, Entry, Equation, Prose, Row, Table, Wording};
use crate::report::math::Math;

/// In twips, as are all widths here: A4, less its margins.
const TEXT_WIDTH: usize = 8306;
/// The cue, a name, a value, and an equation's number.
const WORKING: [usize; 4] = [1440, 3260, 2766, 840];
/// Of an equation's type.
const TWIPS_TO_AN_EM: f64 = 230.0;

fn table(style: &str, widths: &[usize], rows: Markup) -> Markup {
    html! {
        w:tbl {
            w:tblPr {
                w:tblStyle w:val=(style) {}
                w:tblW w:w=(widths.iter().sum::<usize>()) w:type="dxa" {}
                w:tblLayout w:type="fixed" {}
            }
            w:tblGrid { @for width in widths { w:gridCol w:w=(width) {} } }
            (rows)
        }
    }
}

/// It spans the columns whose widths are given.
fn cell(widths: &[usize], is_centred: bool, paragraphs: Markup) -> Markup {
    html! {
        w:tc {
            w:tcPr {
                w:tcW w:w=(widths.iter().sum::<usize>()) w:type="dxa" {}
                @if widths.len() > 1 { w:gridSpan w:val=(widths.len()) {} }
                @if is_centred { w:vAlign w:val="center" {} }
            }
            (paragraphs)
        }
    }
}

fn row(is_header: bool, cells: Markup) -> Markup {
    html! { w:tr { w:trPr { w:cantSplit {} @if is_header { w:tblHeader {} } } (cells) } }
}

pub fn working(rows: &[Row], wording: Wording) -> Markup {
    let keeps = |at: usize| at + 1 < rows.len() && (at == 0 || at + 2 == rows.len() || Row::keep_together(rows));
    table(
        "Working",
        &WORKING,
        html! { @for (at, one) in rows.iter().enumerate() { (working_row(one, keeps(at), wording)) } },
    )
}

fn working_row(Row { lead, entry }: &Row, keeps: bool, wording: Wording) -> Markup {
    let is_equation = matches!(entry, Entry::Equation(_));
    let text = |widths: &[usize], content| cell(widths, is_equation, paragraph("TableText", keeps, content));
    let cells = html! {
        (text(&WORKING[..1], plain(lead)))
        @match entry {
            Entry::Given(name, value) => { (text(&WORKING[1..2], prose(name, wording))) (text(&WORKING[2..], prose(value, wording))) },
            Entry::Meaning(symbol, meaning) => {
                @let line = prose(&symbol.clone().words("\t= ").then(meaning.clone()), wording);
                (cell(&WORKING[1..], false, paragraph("Meaning", keeps, line)))
            },
            Entry::Equation(equation) => @match equation.label {
                Some(label) => {
                    (equation_cell(equation, &WORKING[1..3], keeps))
                    @let tag = html! { (plain("(")) (number(label, wording)) (plain(")")) };
                    (cell(&WORKING[3..], true, paragraph("EquationNumber", keeps, tag)))
                },
                None => (equation_cell(equation, &WORKING[1..], keeps)),
            },
        }
    };
    row(false, cells)
}

/// Word would break a long equation by itself, but `LibreOffice` cuts it off. So each line is a paragraph.
fn equation_cell(Equation { symbol, pieces, .. }: &Equation, widths: &[usize], keeps: bool) -> Markup {
    let mut pieces = pieces.clone();
    if let Some(first) = pieces.first_mut() {
        *first = Math::Row(vec![symbol.clone(), first.clone()]);
    }
    let lines = Math::lines(pieces, widths.iter().sum::<usize>() as f64 / TWIPS_TO_AN_EM);
    let line = |(at, line): (usize, &Math)| {
        paragraph(if at == 0 { "Equation" } else { "EquationContinued" }, keeps, equation(line))
    };
    cell(widths, true, html! { @for one in lines.iter().enumerate() { (line(one)) } })
}

pub fn captioned(one: &Table, chapter: &Chapter) -> Markup {
    let (wording, is_below) = (chapter.wording, chapter.has_captions_below);
    let widths: Vec<usize> = one.shares().into_iter().map(|share| (share * TEXT_WIDTH as f64) as usize).collect();
    let styles: Vec<&str> =
        (0..widths.len()).map(|column| if one.is_short(column) { "TableNumber" } else { "TableEntry" }).collect();
    let cells = |cells: &[Prose], is_bold: bool, keeps: bool| {
        html! {
            @for (at, width) in widths.iter().enumerate() {
                @let content = cells.get(at).map(|cell| prose(cell, wording)).unwrap_or_default();
                (cell(&[*width], true, paragraph(if is_bold { "TableHeading" } else { styles[at] }, keeps, content)))
            }
        }
    };
    let keeps = |at: usize| {
        if at + 1 == one.rows.len() { is_below || !one.notes.is_empty() } else { at == 0 || one.keeps_together() }
    };
    let rows = html! {
        (row(true, cells(&one.header, true, true)))
        @for (at, line) in one.rows.iter().enumerate() { (row(false, cells(&line.cells, line.is_summary, keeps(at)))) }
    };
    html! {
        @if !is_below { (caption("TableCaption", one.label, &one.title, wording)) }
        (table("TableGrid", &widths, rows))
        @if is_below { (caption("Caption", one.label, &one.title, wording)) }
        @for note in &one.notes { (paragraph("TableNote", false, prose(note, wording))) }
    }
}
