//! The working of a step, for the screen and for print alike.

use super::html::{cells, element, symbol_html, text};
use super::mathml::{self, Typesetter};
use crate::text::{Text, t};
use crate::units::{Locale, say};
use crate::worksheet::expr::{Expr, Node, Value};
use crate::worksheet::{Lookup, Step, Working};

const AS_GIVEN: Text = t("As given.", "ตามที่กำหนด");
const EQUALS: &str = r#"<mo form="infix">=</mo>"#;

pub fn working_html(step: &Step, locale: Locale) -> String {
    let symbol = step.result.value().map(|value| math(&mathml::symbol(value))).unwrap_or_default();
    let working = match &step.working {
        Working::Formula(formula) => formula_html(formula, step.result.value(), locale),
        Working::Lookup(lookup) => remark(&lookup_html(lookup, locale)),
        Working::Reason(reason) => remark(&text(reason.clone(), locale)),
        Working::Typed => remark(&text(AS_GIVEN, locale)),
    };
    symbol + &working
}

/// The working without its numbers, for a step that is yet to be tried.
pub fn symbols_html(step: &Step, locale: Locale) -> String {
    let symbol = step.result.value().map(|value| math(&mathml::symbol(value))).unwrap_or_default();
    match &step.working {
        Working::Formula(formula) => symbol + &side("symbols", formula, Typesetter::symbols(locale.system)),
        Working::Lookup(lookup) => {
            symbol + &remark(&lookup_html(&Lookup { at: Vec::new(), rows: Vec::new(), ..lookup.clone() }, locale))
        }
        _ => working_html(step, locale),
    }
}

fn remark(inner: &str) -> String {
    format!(r#"<span class="remark">{inner}</span>"#)
}

fn side(class: &str, formula: &Expr, setter: Typesetter) -> String {
    let pieces: String = mathml::joined(EQUALS, setter.pieces(formula)).iter().map(|piece| math(piece)).collect();
    format!(r#"<span class="{class}">{pieces}</span>"#)
}

pub fn result_text(step: &Step, locale: Locale) -> String {
    step.result.show(locale)
}

fn math(inner: &str) -> String {
    format!(r#"<math displaystyle="true">{inner}</math>"#)
}

fn formula_html(formula: &Expr, result: Option<Value>, locale: Locale) -> String {
    // A step that only reports an input would read “i = i”.
    if matches!(formula.node(), Node::Value(value) if Some(*value) == result) {
        return remark(&text(AS_GIVEN, locale));
    }
    let in_symbols = side("symbols", formula, Typesetter::symbols(locale.system));
    if matches!(formula.node(), Node::Value(_) | Node::Number(_)) {
        return in_symbols;
    }
    in_symbols + &side("numbers", formula, Typesetter::numbers(formula, locale.system))
}

fn lookup_html(lookup: &Lookup, locale: Locale) -> String {
    let amount = |value: &Value| value.amount().show(locale.system);
    let entered: Vec<String> =
        lookup.at.iter().map(|value| format!("{} = {}", symbol_html(value.symbol), amount(value))).collect();
    let mut html = text(say!("Table: {0}", "ตาราง: {0}", lookup.table.clone()), locale);
    if !entered.is_empty() {
        html += &format!("{} {}", t(", at", " ที่").get(locale.language), entered.join(", "));
    }
    // On its side, since there are few columns and the page is wide.
    let line = |column: usize| {
        let heading = element("th", &symbol_html(lookup.rows[0][column].symbol));
        element("tr", &(heading + &cells("td", lookup.rows.iter().map(|row| amount(&row[column])))))
    };
    if let Some(first) = lookup.rows.first() {
        html += &format!(r#"<table class="rows-used">{}</table>"#, (0..first.len()).map(line).collect::<String>());
    }
    html
}
