//! What a student is told: the question, the givens, and what each step needs.

use maud::{Markup, html};

use crate::design::exercise::Needs;
use crate::design::{Design, Solution, Solved, is_prompt};
use crate::report::chapter::Chapter;
use crate::report::html::{cells, symbol_html, table, words};
use crate::report::math::Style;
use crate::report::print::chapter_html;
use crate::report::steps::symbols_html;
use crate::units::{Locale, pretty};
use crate::worksheet::expr::Value;
use crate::worksheet::{Reference, Step};

/// Enough that what is worked from a value which is given comes out right.
const DIGITS_GIVEN: usize = 5;

pub fn question_html(design: &Design) -> Markup {
    let lines: Vec<&str> = design.notes.lines().filter(|line| !is_prompt(line)).collect();
    html! { p.prose.question-text { (lines.join("\n").trim()) } }
}

pub fn givens_html(design: &Design, solution: &Solution, solved: &Solved, locale: Locale) -> Markup {
    let is_asked = |id: &str, key: &str| {
        solution.part(id).is_some_and(|source| design.asked(source).iter().any(|step| step.has_key(key)))
    };
    html! { div.givens { (chapter_html(&Chapter::of_givens(solution, solved, &is_asked, locale))) } }
}

/// The values to take and the steps on the way, which stand before a question.
pub fn lead_in_html(needs: &Needs, style: Style, locale: Locale) -> Markup {
    let taken = |step: &Step| match step.result.value() {
        Some(value) => {
            html! { " " (symbol_html(value.symbol)) @if value.row > 0 { sub { (value.row) } } " = " (value.amount().show_to(DIGITS_GIVEN, locale.system)) }
        }
        None => html! { ": " (step.result.show(locale)) },
    };
    html! {
        @for premise in &needs.premises { p { (locale.text(*premise)) } }
        @for step in &needs.taken {
            p.taken { span.help { (locale.t("Take ", "ใช้ค่า ")) } (words(&step.label.show(locale))) (taken(step)) }
        }
        @for step in &needs.on_the_way {
            div.on-the-way {
                span.step-name { (words(&step.label.show(locale))) }
                div.step-working { (symbols_html(step, style, locale)) }
            }
        }
    }
}

/// Each folded away under its title.
pub fn references_html(tables: &[&Reference], locale: Locale) -> Markup {
    html! { @for one in tables { details.reference { summary { (one.title.show(locale)) } div tabindex="0" { (reference(one, locale)) } } } }
}

pub fn reference(Reference { columns, rows, .. }: &Reference, locale: Locale) -> Markup {
    let unit = |column: &Value| column.measure.symbol(locale.system);
    let number = |(column, si): (&Value, &f64)| pretty(column.measure.of(*si).number(locale.system), DIGITS_GIVEN);
    if let [column] = &columns[..] {
        let sizes: Vec<String> = rows.iter().flat_map(|(_, row)| columns.iter().zip(row).map(number)).collect();
        return html! { (sizes.join(", ")) " " (unit(column)) };
    }
    let is_named = rows.iter().any(|(name, _)| !name.is_empty());
    let heading = |column: &Value| html! { (symbol_html(column.symbol)) @if !unit(column).is_empty() { " (" (unit(column)) ")" } };
    let header: Vec<Markup> =
        is_named.then(|| html! { (locale.t("No.", "เบอร์")) }).into_iter().chain(columns.iter().map(heading)).collect();
    let lines = html! { @for (name, row) in rows { tr { @if is_named { td { (name) } } (cells(columns.iter().zip(row).map(number))) } } };
    table("values", &header, lines)
}
