//! The calculation report, as HTML for A4.

use std::sync::Arc;

use maud::{Markup, html};

use super::html::{badge_html, cells, checks_html, purchases_html, summary_html, symbol_html, table, tables_html};
use super::steps::worked_html;
use crate::design::{Design, ListLine, Solution, Solved, typed_text};
use crate::figures::{is_wide, lay_out, svg};
use crate::formula;
use crate::text::{Text, t};
use crate::units::Locale;
use crate::worksheet::figure::Figure;
use crate::worksheet::{Datum, Effect, Fallback, Field, Givens, Input, Kind, Note, Rows};

/// The width of the text on A4, in CSS pixels, a little reduced in print.
const PAGE_WIDTH: f64 = 760.0;

pub const PARTS_LIST: Text = t("Parts to buy", "รายการที่ต้องซื้อ");

/// Of those `parts` of the solution.
pub fn report_html(design: &Design, solution: &Solution, parts: &[Arc<Solved>], date: &str, locale: Locale) -> Markup {
    let numbered = |at: usize, solved: &Solved| html! { (at + 1) ". " (solved.part.heading(locale.language)) };
    let is_reported = |solved: &Solved| parts.iter().any(|reported| reported.part.id == solved.part.id);
    let purchases = purchases_html(&solution.parts_list(is_reported, locale), locale);
    html! {
        (head(locale.t("Calculation report", "รายการคำนวณ"), design, date, prose(&design.notes)))
        h2 { (locale.t("Summary", "สรุปผล")) }
        (summary_html(parts, numbered, |_| Markup::default(), locale))
        @if !purchases.0.is_empty() { h2 { (locale.text(PARTS_LIST)) } (purchases) }
        @for (at, solved) in parts.iter().enumerate() { section { (part(numbered(at, solved), solved, solution, locale)) } }
    }
}

/// The parts list on a page of its own, for the shop.
pub fn parts_list_html(design: &Design, lines: &[ListLine], date: &str, locale: Locale) -> Markup {
    html! { (head(locale.text(PARTS_LIST), design, date, Markup::default())) (purchases_html(lines, locale)) }
}

fn head(kicker: &str, design: &Design, date: &str, notes: Markup) -> Markup {
    let byline: Vec<&str> = [design.author.trim(), date].into_iter().filter(|piece| !piece.is_empty()).collect();
    html! {
        div.report-head {
            div.kicker { (kicker) " · Millwright" }
            h1 { (design.name) }
            div.byline { (byline.join(" · ")) }
            (notes)
        }
    }
}

fn prose(text: &str) -> Markup {
    html! { @if !text.is_empty() { div.prose { (text) } } }
}

fn titled(title: &str, inner: Markup) -> Markup {
    html! { @if !inner.0.is_empty() { h3 { (title) } (inner) } }
}

/// As `titled`, and never broken across pages.
fn kept(title: &str, inner: Markup) -> Markup {
    html! { @if !inner.0.is_empty() { div.keep { (titled(title, inner)) } } }
}

fn bullets(items: Vec<String>) -> Markup {
    html! { @if !items.is_empty() { ul { @for item in items { li { (item) } } } } }
}

fn part(heading: Markup, solved: &Solved, solution: &Solution, locale: Locale) -> Markup {
    let (part, sheet) = (&solved.part, &solved.sheet);
    let on_its_input = |note: &Note| {
        let input = part.calculator().zip(note.input.as_ref()).and_then(|(kind, key)| kind.input(key));
        input.map(|input| format!("{}: ", locale.text(input.label))).unwrap_or_default() + &note.message.show(locale)
    };
    let notes = |notes: &[Note]| bullets(notes.iter().map(on_its_input).collect());
    html! {
        div.keep.lead {
            h2 { (heading) " " small { (part.id) } }
            div.verdict-line { (badge_html(solved.standing(), locale)) " " (sheet.summary().show(locale)) }
            @if let Some(why) = solution.why_withheld(solved) { p.message.warning { (why.show(locale)) } }
            (prose(&part.notes))
        }
        (titled(locale.t("Inputs", "ข้อมูลที่กำหนด"), inputs(solved, locale)))
        (kept(locale.t("Errors", "ข้อผิดพลาด"), notes(&sheet.errors)))
        (titled(locale.t("Steps", "ขั้นตอนการคำนวณ"), worked_html(solved.worked.iter().chain(sheet.shown_steps()), locale)))
        (tables_html(&solved.tables(), locale))
        (kept(locale.t("Checks", "การตรวจสอบ"), checks_html(&sheet.checks, locale)))
        (kept(locale.t("Warnings", "คำเตือน"), notes(&sheet.warnings)))
        (kept(locale.t("Notes", "หมายเหตุ"), bullets(sheet.notes.iter().map(|note| locale.show(*note)).collect())))
        div.report-figures { @for one in solved.figures() { (figure(&one, locale)) } }
    }
}

/// An input as it was read, to the digits typed.
fn shown(datum: &Datum, locale: Locale) -> String {
    datum.value().map_or_else(|| datum.show(locale), |value| value.amount().show_to(5, locale.system))
}

fn inputs(solved: &Solved, locale: Locale) -> Markup {
    let declared = solved.part.calculator().into_iter().flat_map(Kind::inputs);
    let applying: Vec<&Input> = declared.filter(|input| solved.givens.applies(input)).collect();
    let is_shown_elsewhere = |input: &Input| solved.sheet.errors.is_empty() && input.is_restated;
    let singles = html! {
        @for input in &applying {
            @if let Some(value) = single_value(solved, input, locale) {
                div { dt { (locale.text(input.label)) " " (symbol_html(input.symbol)) } dd { (value) } }
            }
        }
    };
    html! {
        @if !singles.0.is_empty() { dl { (singles) } }
        @for input in &applying {
            @if let (Field::Rows(declared), false) = (input.field, is_shown_elsewhere(input)) { (list(solved, input, declared, locale)) }
        }
    }
}

/// `None` for a list, and for an input that was left out.
fn single_value(solved: &Solved, input: &Input, locale: Locale) -> Option<Markup> {
    let typed = solved.part.inputs.get(input.key).map(typed_text).unwrap_or_default();
    match solved.given_as_printed(input) {
        _ if matches!(input.field, Field::Rows(_)) => None,
        Some(datum) => {
            Some(html! { (shown(&datum, locale)) @if formula::is_formula(&typed) { " " small { (typed) } } })
        }
        None if solved.sheet.errors.iter().any(|error| error.is_on(input.key)) => Some(html! { (typed) }),
        None if input.fallback == Fallback::Auto && input.effect == Effect::Used => {
            Some(html! { (locale.t("auto", "อัตโนมัติ")) })
        }
        None => None,
    }
}

fn list(solved: &Solved, list: &Input, declared: &Rows, locale: Locale) -> Markup {
    let rows = solved.givens.rows(list);
    let used: Vec<_> = declared.columns.iter().filter(|column| rows.iter().any(|row| row.has(column))).collect();
    let header: Vec<&str> = ["#"].into_iter().chain(used.iter().map(|column| locale.text(column.label))).collect();
    let cell = |row: &Givens, column| row.datum(column).map(|datum| shown(&datum, locale)).unwrap_or_default();
    let lines =
        html! { @for row in rows { tr { td { (row.row) } (cells(used.iter().map(|column| cell(row, column)))) } } };
    html! { @if !rows.is_empty() { h4 { (locale.text(list.label)) } (table("values", &header, lines)) } }
}

fn figure(figure: &Figure, locale: Locale) -> Markup {
    let (class, width) = if is_wide(figure) { ("wide", PAGE_WIDTH) } else { ("half", PAGE_WIDTH / 2.0) };
    let title = figure.title.show(locale);
    html! { figure class=(class) { (svg(&lay_out(figure, 0, width, locale), &title)) figcaption { (title) } } }
}
