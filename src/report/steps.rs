//! The working of a step, for the screen and for print alike.

use maud::{Markup, html};

use super::html::symbol_html;
use super::mathml::{self, Typesetter};
use crate::text::{Text, t};
use crate::units::{Locale, say};
use crate::worksheet::expr::{Expr, Node, Value};
use crate::worksheet::{Lookup, Step, Working};

const AS_GIVEN: Text = t("As given.", "ตามที่กำหนด");

pub fn working_html(step: &Step, locale: Locale) -> Markup {
    let working = match &step.working {
        Working::Formula(formula) => formula_html(formula, step.result.value(), locale),
        Working::Lookup(lookup) => lookup_html(lookup, locale),
        Working::Reason(reason) => remark(&reason.show(locale)),
        Working::Typed(None) => remark(locale.text(AS_GIVEN)),
        Working::Typed(Some(source)) => remark(&source.show(locale)),
    };
    after_symbol(step, working)
}

/// The working without its numbers, for a step that is yet to be tried.
pub fn symbols_html(step: &Step, locale: Locale) -> Markup {
    match &step.working {
        Working::Formula(formula) => after_symbol(step, side("symbols", formula, Typesetter::symbols(locale.system))),
        Working::Lookup(lookup) => after_symbol(step, remark(&table_name(lookup, locale))),
        Working::Reason(_) | Working::Typed(_) => working_html(step, locale),
    }
}

pub fn symbol_math(value: Value) -> Markup {
    math(mathml::symbol(value))
}

fn after_symbol(step: &Step, working: Markup) -> Markup {
    html! { @if let Some(value) = step.result.value() { (symbol_math(value)) } (working) }
}

fn remark(text: &str) -> Markup {
    html! { span.remark { (text) } }
}

fn side(class: &str, formula: &Expr, setter: Typesetter) -> Markup {
    html! { span class=(class) { @for piece in mathml::joined(mathml::infix('='), setter.pieces(formula)) { (math(piece)) } } }
}

fn math(inner: Markup) -> Markup {
    html! { math displaystyle="true" { (inner) } }
}

fn formula_html(formula: &Expr, result: Option<Value>, locale: Locale) -> Markup {
    // A step that only reports an input would read “i = i”.
    if matches!(formula.node(), Node::Value(value) if Some(*value) == result) {
        return remark(locale.text(AS_GIVEN));
    }
    html! {
        (side("symbols", formula, Typesetter::symbols(locale.system)))
        @if !matches!(formula.node(), Node::Value(_) | Node::Number(_)) {
            (side("numbers", formula, Typesetter::numbers(formula, locale.system)))
        }
    }
}

fn table_name(lookup: &Lookup, locale: Locale) -> String {
    locale.show(say!("Table: {0}", "ตาราง: {0}", lookup.table.clone()))
}

fn lookup_html(lookup: &Lookup, locale: Locale) -> Markup {
    let amount = |value: &Value| value.amount().show(locale.system);
    html! {
        span.remark {
            (table_name(lookup, locale))
            @for (at, value) in lookup.at.iter().enumerate() {
                (if at == 0 { locale.t(", at ", " ที่ ") } else { ", " })
                (symbol_html(value.symbol)) " = " (amount(value))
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

/// Whole steps, each kept on one page.
pub fn worked_html<'a>(steps: impl IntoIterator<Item = &'a Step>, locale: Locale) -> Markup {
    html! {
        @for step in steps {
            div.keep {
                @if let Some(heading) = step.heading { h4 { (locale.text(heading)) } }
                div.step {
                    div.step-name { (step.label.show(locale)) }
                    div.step-working { (working_html(step, locale)) }
                    div.step-result { (step.result.show(locale)) }
                }
            }
        }
    }
}
