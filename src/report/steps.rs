//! The working of a step, for the screen and the clipboard.

use maud::{Markup, html};

use super::html::{symbol_html, words};
use super::math::{self, Math, Style, Worked, latex, mathml};
use crate::text::{Text, t};
use crate::units::{Locale, say};
use crate::worksheet::expr::Value;
use crate::worksheet::{Lookup, Step, Working};

const AS_GIVEN: Text = t("As given.", "ตามที่กำหนด");

/// What a step can be copied as.
#[derive(Clone, Copy)]
pub enum Notation {
    Latex,
    MathMl,
}

fn worked(step: &Step, style: Style, locale: Locale) -> Option<Worked<'_>> {
    Some(Worked::new(step.formula()?, step.result.value()?, style, locale.system))
}

pub fn working_html(step: &Step, style: Style, locale: Locale) -> Markup {
    let working = match (&step.working, worked(step, style, locale)) {
        (_, Some(worked)) => html! {
            (side("symbols", &worked.in_symbols()))
            @if worked.has_arithmetic() { (side("numbers", &worked.in_numbers())) }
        },
        (Working::Lookup(lookup), _) => lookup_html(lookup, locale),
        (Working::Reason(reason) | Working::Typed(Some(reason)), _) => remark(&reason.show(locale)),
        (Working::Typed(None) | Working::Formula(_), _) => remark(locale.text(AS_GIVEN)),
    };
    after_symbol(step, working)
}

/// The working without its numbers, for a step that is yet to be tried.
pub fn symbols_html(step: &Step, style: Style, locale: Locale) -> Markup {
    match (&step.working, worked(step, style, locale)) {
        (_, Some(worked)) => after_symbol(step, side("symbols", &worked.in_symbols())),
        (Working::Lookup(lookup), _) => {
            let entered_at = html! { @for (at, value) in lookup.at.iter().enumerate() { (if at == 0 { locale.t(", at ", " ที่ค่า ") } else { ", " }) (symbol_html(value.symbol)) } };
            after_symbol(step, html! { span.remark { (words(&table_name(lookup, locale))) (entered_at) } })
        }
        _ => working_html(step, style, locale),
    }
}

/// Formula, numbers and result as one equation. `None` for a step with no formula.
pub fn step_source(step: &Step, notation: Notation, style: Style, locale: Locale) -> Option<String> {
    let equation = worked(step, style, locale)?.chain();
    Some(match notation {
        Notation::Latex => latex(&equation),
        Notation::MathMl => {
            html! { math xmlns="http://www.w3.org/1998/Math/MathML" display="block" { (equation) } }.into_string()
        }
    })
}

pub fn symbol_math(value: Value) -> Markup {
    mathml(&math::symbol(value))
}

fn after_symbol(step: &Step, working: Markup) -> Markup {
    html! { @if let Some(value) = step.result.value() { (symbol_math(value)) } (working) }
}

fn remark(text: &str) -> Markup {
    html! { span.remark { (words(text)) } }
}

fn side(class: &str, pieces: &[Math]) -> Markup {
    html! { span class=(class) { @for piece in pieces { (mathml(piece)) } } }
}

fn table_name(lookup: &Lookup, locale: Locale) -> String {
    locale.show(say!("Table: {0}", "ตาราง: {0}", lookup.table.title.clone()))
}

fn lookup_html(lookup: &Lookup, locale: Locale) -> Markup {
    let amount = |value: &Value| value.amount().show(locale.system);
    html! {
        span.remark {
            (table_name(lookup, locale))
            @for (at, value) in lookup.at.iter().enumerate() {
                (if at == 0 { locale.t(", at ", " ที่ ") } else { ", " })
                span.unbroken { (symbol_html(value.symbol)) " = " (amount(value)) }
            }
            // On its side, since there are few columns and the page is wide.
            @if let Some(first) = lookup.rows.first() {
                table.rows-used {
                    @for (column, value) in first.iter().enumerate() {
                        tr { th { (symbol_html(value.symbol)) } @for row in &lookup.rows { td { (amount(&row[column])) } } }
                    }
                }
            }
        }
    }
}

/// Whole steps, with their names and results.
pub fn worked_html(steps: &[Step], style: Style, locale: Locale) -> Markup {
    html! {
        @for step in steps {
            div.step {
                div.step-name { (words(&step.label.show(locale))) }
                div.step-working { (working_html(step, style, locale)) }
                div.step-result { (step.result.show(locale)) }
            }
        }
    }
}
