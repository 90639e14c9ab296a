//! Small pieces of HTML that the screen and the report share. All text is escaped here.

use std::sync::Arc;

use crate::design::Solved;
use crate::figures::values;
use crate::text::{Text, escape, t};
use crate::units::{DIGITS, Locale, Message, pretty};
use crate::worksheet::figure::Plot;
use crate::worksheet::{Check, Status};

pub fn text(message: impl Into<Message>, locale: Locale) -> String {
    escape(&message.into().show(locale))
}

pub fn element(tag: &str, inner: &str) -> String {
    format!("<{tag}>{inner}</{tag}>")
}

pub fn cells(tag: &str, texts: impl IntoIterator<Item = String>) -> String {
    texts.into_iter().map(|text| element(tag, &escape(&text))).collect()
}

/// `rows` are the insides of each `tr`.
pub fn table(class: &str, header: Vec<String>, rows: Vec<String>) -> String {
    let head = if header.is_empty() { String::new() } else { element("thead", &element("tr", &cells("th", header))) };
    let body: String = rows.iter().map(|row| element("tr", row)).collect();
    format!(r#"<table class="{class}">{head}<tbody>{body}</tbody></table>"#)
}

pub fn header(labels: &[Text], locale: Locale) -> Vec<String> {
    labels.iter().map(|label| label.get(locale.language).into()).collect()
}

pub fn symbol_html(symbol: &str) -> String {
    let (base, below) = symbol.split_once('_').unwrap_or((symbol, ""));
    let below = if below.is_empty() { String::new() } else { element("sub", &escape(below)) };
    element("var", &(escape(base) + &below))
}

pub fn badge_html(status: Status, locale: Locale) -> String {
    format!(r#"<span class="badge {}">{}</span>"#, status.key(), status.name().get(locale.language))
}

pub fn checks_html(checks: &[Check], locale: Locale) -> String {
    let row = |check: &Check| {
        let status = if check.ok() { Status::Pass } else { Status::Fail };
        let advice = if check.ok() { String::new() } else { element("p", &text(check.advice.clone(), locale)) };
        let margin = check.margin().map(|margin| text(Check::show_margin(margin), locale)).unwrap_or_default();
        let columns = [
            text(check.label, locale) + &advice,
            escape(&check.comparison(locale.system)),
            margin,
            badge_html(status, locale),
        ];
        columns.map(|cell| element("td", &cell)).concat()
    };
    let labels =
        [t("Check", "การตรวจสอบ"), t("Value and limit", "ค่าและเกณฑ์"), t("Margin", "ส่วนเผื่อ"), t("Result", "ผล")];
    if checks.is_empty() {
        String::new()
    } else {
        table("checks", header(&labels, locale), checks.iter().map(row).collect())
    }
}

/// Empty when there is nothing to buy.
pub fn purchases_html(parts: &[Arc<Solved>], locale: Locale) -> String {
    let mut rows = Vec::new();
    for solved in parts {
        // A failing part stays on the list, but nobody should order it unawares.
        let flag = if solved.sheet.passes() {
            String::new()
        } else {
            format!(" {}", badge_html(solved.sheet.status(), locale))
        };
        for (count, item) in &solved.sheet.purchases {
            let part = escape(solved.part.heading(locale.language));
            rows.push(
                [pretty(*count, DIGITS), text(item.clone(), locale) + &flag, part]
                    .map(|cell| element("td", &cell))
                    .concat(),
            );
        }
    }
    let labels = [t("Qty", "จำนวน"), t("Item", "รายการ"), t("For", "สำหรับ")];
    if rows.is_empty() { String::new() } else { table("purchases", header(&labels, locale), rows) }
}

pub fn values_html(plots: &[Plot], locale: Locale) -> String {
    let of_plot = |plot| {
        let (axes, rows) = values(plot, locale);
        let labels =
            axes.map(|axes| [header(&[t("Series", "ชุดข้อมูล")], locale), axes.into()].concat()).unwrap_or_default();
        table("values", labels, rows.into_iter().map(|row| cells("td", row)).collect())
    };
    plots.iter().map(of_plot).collect()
}

/// A name that every system takes, and that cannot leave the download folder.
pub fn file_name(name: &str, extension: &str) -> String {
    let is_unsafe = |c: char| {
        c.is_control()
            || r#"/\:*?"<>|"#.contains(c)
            || ('\u{200E}'..='\u{202E}').contains(&c) && !c.is_alphanumeric() && c != '–'
    };
    let stem: String = name.chars().take(60).map(|c| if is_unsafe(c) { '-' } else { c }).collect();
    let stem = stem.trim_matches(['.', ' ', '-']);
    format!("{}.{extension}", if stem.is_empty() { "millwright" } else { stem })
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn a_file_name_keeps_thai_and_loses_paths() {
        assert_eq!(file_name("../เครื่องสี: <v2>", "json"), "เครื่องสี- -v2.json");
        assert_eq!(file_name("a\u{202E}gpj\n", "csv"), "a-gpj.csv");
        assert_eq!(file_name(" .. ", "json"), "millwright.json");
    }
}
