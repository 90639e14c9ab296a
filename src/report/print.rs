//! A chapter as HTML, for print and its preview. `style/chapter.css` sets it.

use maud::{Markup, PreEscaped, html};

use super::chapter::{Block, Chapter, Entry, Inline, Label, Picture, Prose, Row, Table, USUAL_FIGURE, Wording};
use super::html::{PARTS_LIST, purchases_html, words};
use super::math::mathml;
use crate::design::{Design, ListLine};
use crate::figures::svg;
use crate::text::printable;
use crate::units::Locale;

pub fn chapter_html(chapter: &Chapter) -> Markup {
    let article = html! {
        article.chapter lang=(chapter.wording.language.code()) { @for one in &chapter.blocks { (block(one, chapter)) } }
    };
    PreEscaped(printable(&article.0))
}

/// A file that stands by itself.
#[cfg(not(target_arch = "wasm32"))]
pub fn chapter_page(chapter: &Chapter) -> Markup {
    html! {
        (maud::DOCTYPE)
        html lang=(chapter.wording.language.code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (printable(&chapter.name)) }
                style { (PreEscaped(include_str!("../../style/chapter.css"))) }
            }
            body { (chapter_html(chapter)) }
        }
    }
}

/// The parts list on a page of its own, for the shop.
pub fn parts_list_html(design: &Design, lines: &[ListLine], date: &str, locale: Locale) -> Markup {
    let byline: Vec<&str> = [design.author.trim(), date].into_iter().filter(|piece| !piece.is_empty()).collect();
    html! {
        div.shop-list {
            div.kicker { (locale.text(PARTS_LIST)) " · Millwright" }
            h1 { (design.name) }
            div.kicker { (byline.join(" · ")) }
            (purchases_html(lines, locale))
        }
    }
}

fn block(block: &Block, chapter: &Chapter) -> Markup {
    let wording = chapter.wording;
    html! {
        @match block {
            Block::Title(division, title) => h1 {
                (wording.division_name(*division)) " " (wording.division_number(*division)) " " br; (words(title))
            },
            Block::Byline(text) => p.byline { (text) },
            Block::Section(label, title) => h2 { (wording.number(*label)) " " (words(title)) },
            Block::Subsection(section, count, title) => h3 { (wording.number(*section)) "." (count) " " (words(title)) },
            Block::Topic(title) => h2 { (title) },
            Block::Paragraph(text) => p { (prose(text, wording)) },
            Block::Lead(text) => p.lead { (prose(text, wording)) },
            Block::Step(name) => p.lead.step-title { (prose(name, wording)) },
            Block::List(items) => ul { @for item in items { li { (prose(item, wording)) } } },
            Block::Working(rows) => div.working.together[Row::keep_together(rows)] { @for one in rows { (row(one, wording)) } },
            Block::Table(one) => (table(one, chapter)),
            Block::Figure(picture) => (figure(picture, wording)),
        }
    }
}

fn prose(prose: &Prose, wording: Wording) -> Markup {
    html! {
        @for inline in &prose.0 {
            @match inline {
                Inline::Words(text) => (words(text)),
                Inline::Strong(text) => strong { (text) },
                Inline::Symbol(base, below) => var { (base) @if !below.is_empty() { sub { (below) } } },
                Inline::Cite(label) => (named(*label, wording)),
            }
        }
    }
}

fn named(label: Label, wording: Wording) -> Markup {
    let [open, close] = label.series.brackets();
    html! { span.unbroken { (wording.name(label.series)) " " (open) (wording.number(label)) (close) } }
}

fn row(row: &Row, wording: Wording) -> Markup {
    html! {
        div {
            span.cue { (row.lead) " " }
            @match &row.entry {
                Entry::Given(name, value) => { span.name { (prose(name, wording)) " " } span.rest { (prose(value, wording)) } },
                Entry::Meaning(symbol, meaning) => { span.sign { (prose(symbol, wording)) } span.rest { " = " (prose(meaning, wording)) } },
                Entry::Equation(equation) => {
                    (mathml(&equation.symbol))
                    span.pieces { @for piece in &equation.pieces { (mathml(piece)) } }
                    @if let Some(label) = equation.label { span.tag { "(" (wording.number(label)) ")" } }
                },
            }
        }
    }
}

fn table(table: &Table, chapter: &Chapter) -> Markup {
    let wording = chapter.wording;
    let is_short: Vec<bool> = (0..table.header.len()).map(|column| table.is_short(column)).collect();
    html! {
        div.listing.together[table.keeps_together()] {
            table {
                caption.below[chapter.has_captions_below] { strong { (named(table.label, wording)) } " " (words(&table.title)) }
                thead { tr { @for heading in &table.header { th { (prose(heading, wording)) } } } }
                tbody {
                    @for row in &table.rows {
                        tr.total[row.is_summary] {
                            @for (cell, is_short) in row.cells.iter().zip(&is_short) { td.short[*is_short] { (prose(cell, wording)) } }
                        }
                    }
                }
            }
            @for note in &table.notes { p.source { (prose(note, wording)) } }
        }
    }
}

fn figure(Picture { label, title, scene }: &Picture, wording: Wording) -> Markup {
    html! {
        figure.wide[scene.width > USUAL_FIGURE] {
            (svg(scene, title))
            figcaption { strong { (named(*label, wording)) } " " (words(title)) }
        }
    }
}
