//! The calculation report, as HTML for A4.

use std::sync::Arc;

use super::html::{badge_html, cells, checks_html, element, header, purchases_html, symbol_html, table, text};
use super::steps::{result_text, working_html};
use crate::design::{Design, Solved, formula, typed_text};
use crate::figures::{is_wide, lay_out, svg};
use crate::text::{Text, escape, t};
use crate::units::{Locale, Message};
use crate::worksheet::figure::Figure;
use crate::worksheet::{Check, Datum, Fallback, Field, Input, Note, Rows, Step};

/// The width of the text on A4, in CSS pixels, a little reduced in print.
const PAGE_WIDTH: f64 = 760.0;

fn block(class: &str, inner: &str) -> String {
    if inner.is_empty() { String::new() } else { format!(r#"<div class="{class}">{inner}</div>"#) }
}

fn titled(tag: &str, title: Text, inner: &str, locale: Locale) -> String {
    if inner.is_empty() { String::new() } else { element(tag, title.get(locale.language)) + inner }
}

pub fn report_html(design: &Design, parts: &[Arc<Solved>], date: &str, locale: Locale) -> String {
    let byline: Vec<&str> = [design.author.trim(), date].into_iter().filter(|piece| !piece.is_empty()).collect();
    let head = [
        block("kicker", t("Calculation report · Millwright", "รายการคำนวณ · Millwright").get(locale.language)),
        element("h1", &escape(&design.name)),
        block("byline", &escape(&byline.join(" · "))),
        block("prose", &escape(&design.notes)),
    ];
    let sections = parts.iter().enumerate().map(|(at, solved)| element("section", &part(at + 1, solved, locale)));
    [
        block("report-head", &head.concat()),
        titled("h2", t("Summary", "สรุปผล"), &summary(parts, locale), locale),
        titled("h2", t("Parts to buy", "รายการที่ต้องซื้อ"), &purchases_html(parts, locale), locale),
        sections.collect(),
    ]
    .concat()
}

fn summary(parts: &[Arc<Solved>], locale: Locale) -> String {
    let row = |(at, solved): (usize, &Arc<Solved>)| {
        let margin =
            solved.sheet.least_margin().map(|margin| Check::show_margin(margin).show(locale)).unwrap_or_default();
        let texts = [
            format!("{}. {}", at + 1, solved.part.heading(locale.language)),
            solved.sheet.summary().show(locale),
            margin,
        ];
        cells("td", texts) + &element("td", &badge_html(solved.sheet.status(), locale))
    };
    let labels = [t("Part", "ชิ้นส่วน"), t("Verdict", "ข้อสรุป"), t("Margin", "ส่วนเผื่อ"), t("Result", "ผล")];
    table("summary", header(&labels, locale), parts.iter().enumerate().map(row).collect())
}

fn part(number: usize, solved: &Solved, locale: Locale) -> String {
    let (part, sheet) = (&solved.part, &solved.sheet);
    let heading = format!("{number}. {} <small>{}</small>", escape(part.heading(locale.language)), escape(&part.id));
    let verdict = format!("{} {}", badge_html(sheet.status(), locale), text(sheet.summary(), locale));
    let list = |items: Vec<String>| if items.is_empty() { String::new() } else { element("ul", &cells("li", items)) };
    let notes = |notes: &[Note]| {
        let label = |note: &Note| Some(part.calculator()?.input(note.input.as_ref()?)?.label.get(locale.language));
        list(
            notes
                .iter()
                .map(|note| {
                    label(note).map(|label| format!("{label}: ")).unwrap_or_default() + &note.message.show(locale)
                })
                .collect(),
        )
    };
    let kept = |title, inner: String| block("keep", &titled("h3", title, &inner, locale));
    [
        block(
            "keep lead",
            &[element("h2", &heading), block("verdict-line", &verdict), block("prose", &escape(&part.notes))].concat(),
        ),
        titled("h3", t("Inputs", "ข้อมูลที่กำหนด"), &inputs(solved, locale), locale),
        kept(t("Errors", "ข้อผิดพลาด"), notes(&sheet.errors)),
        titled(
            "h3",
            t("Steps", "ขั้นตอนการคำนวณ"),
            &sheet.shown_steps().map(|line| step(line, locale)).collect::<String>(),
            locale,
        ),
        kept(t("Checks", "การตรวจสอบ"), checks_html(&sheet.checks, locale)),
        kept(t("Warnings", "คำเตือน"), notes(&sheet.warnings)),
        kept(t("Notes", "หมายเหตุ"), list(header(&sheet.notes, locale))),
        block("report-figures", &solved.figures().iter().map(|one| figure(one, locale)).collect::<String>()),
    ]
    .concat()
}

/// An input as it was read, to the digits typed.
fn shown(datum: &Datum, locale: Locale) -> String {
    datum.value().map_or_else(|| datum.show(locale), |value| value.amount().show_to(5, locale.system))
}

fn inputs(solved: &Solved, locale: Locale) -> String {
    let (mut singles, mut lists) = (String::new(), String::new());
    for input in
        solved.part.calculator().iter().flat_map(|kind| kind.inputs()).filter(|input| solved.givens.applies(input))
    {
        if let Field::Rows(Rows { columns, .. }) = input.field {
            lists += &titled("h4", input.label, &rows(solved, input, columns, locale), locale);
            continue;
        }
        let typed = solved.part.inputs.get(input.key).map(typed_text).unwrap_or_default();
        let value = match solved.given(input) {
            Some(datum) if formula::is_formula(&typed) => {
                escape(&shown(&datum, locale)) + " " + &element("small", &escape(&typed))
            }
            Some(datum) => escape(&shown(&datum, locale)),
            None if solved.sheet.errors.iter().any(|error| error.is_on(input.key)) => escape(&typed),
            None if input.fallback == Fallback::Auto && !input.is_unused => text(t("auto", "อัตโนมัติ"), locale),
            None => continue,
        };
        singles += &element(
            "div",
            &(element("dt", &format!("{} {}", text(input.label, locale), symbol_html(input.symbol)))
                + &element("dd", &value)),
        );
    }
    if singles.is_empty() { lists } else { element("dl", &singles) + &lists }
}

fn rows(solved: &Solved, list: &Input, columns: &[&Input], locale: Locale) -> String {
    let rows = solved.givens.rows(list);
    let used: Vec<&&Input> = columns.iter().filter(|column| rows.iter().any(|row| row.has(column))).collect();
    let labels = [Message::of("#")].into_iter().chain(used.iter().map(|column| column.label.into()));
    let line = |row| {
        let values = used
            .iter()
            .map(|column| Solved::datum_of(row, column).map(|datum| shown(&datum, locale)).unwrap_or_default());
        cells("td", [row.row.to_string()].into_iter().chain(values))
    };
    if rows.is_empty() {
        String::new()
    } else {
        table("values", labels.map(|label| label.show(locale)).collect(), rows.iter().map(line).collect())
    }
}

fn step(step: &Step, locale: Locale) -> String {
    let heading = step.heading.map(|heading| element("h4", heading.get(locale.language))).unwrap_or_default();
    let columns = [
        block("step-name", &text(step.label.clone(), locale)),
        block("step-working", &working_html(step, locale)),
        block("step-result", &escape(&result_text(step, locale))),
    ];
    block("keep", &(heading + &block("step", &columns.concat())))
}

fn figure(figure: &Figure, locale: Locale) -> String {
    let (class, width) = if is_wide(figure) { ("wide", PAGE_WIDTH) } else { ("half", PAGE_WIDTH / 2.0) };
    let title = figure.title.show(locale);
    let picture = svg(&lay_out(figure, 0, width, locale), &title);
    format!(r#"<figure class="{class}">{picture}<figcaption>{}</figcaption></figure>"#, escape(&title))
}
