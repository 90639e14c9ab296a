//! Small pieces of HTML that the screen and the report share.

use std::sync::Arc;

use maud::{Markup, Render, html};

use crate::design::{ListLine, Solved};
use crate::figures::values;
use crate::text::{Text, t, unbreakable};
use crate::units::{DIGITS, Locale, pretty};
use crate::worksheet::figure::Plot;
use crate::worksheet::{Check, Standing, Table};

pub const PARTS_LIST: Text = t("Parts to buy", "รายการที่ต้องซื้อ");
pub const PURCHASE_COLUMNS: [Text; 3] = [t("Qty", "จำนวน"), t("Item", "รายการ"), t("For", "สำหรับ")];

/// `rows` are its `tr` elements. With none, there is no table.
pub fn table(class: &str, header: &[impl Render], rows: Markup) -> Markup {
    html! {
        @if !rows.0.is_empty() {
            table class=(class) {
                @if !header.is_empty() { thead { tr { @for label in header { th { (label) } } } } }
                tbody { (rows) }
            }
        }
    }
}

pub fn cells(contents: impl IntoIterator<Item = impl Render>) -> Markup {
    html! { @for content in contents { td { (content) } } }
}

/// Text whose technical Thai words stay whole at the end of a line, and whose units stay with their numbers.
pub fn words(text: &str) -> Markup {
    let pieces = unbreakable(text)
        .into_iter()
        .flat_map(|(piece, is_whole)| if is_whole { vec![(piece, true)] } else { quantities(piece) });
    html! { @for (piece, is_whole) in pieces { @if is_whole { span.unbroken { (piece) } } @else { (piece) } } }
}

/// The text in pieces, each with whether it is a number and the short word after it.
fn quantities(text: &str) -> Vec<(&str, bool)> {
    const LONGEST_UNIT: usize = 9;
    let (mut pieces, mut taken) = (Vec::new(), 0);
    for (gap, _) in text.match_indices(' ') {
        let (before, after) = (&text[taken.min(gap)..gap], text[gap + 1..].split(' ').next().unwrap_or_default());
        let is_unit = after.starts_with(|c: char| c.is_ascii_alphabetic() || "%µΩ".contains(c))
            && after.chars().count() <= LONGEST_UNIT;
        if is_unit && before.ends_with(char::is_numeric) {
            let (start, end) = (before.rfind(' ').map_or(taken, |space| taken + space + 1), gap + 1 + after.len());
            pieces.extend([(&text[taken..start], false), (&text[start..end], true)]);
            taken = end;
        }
    }
    pieces.push((&text[taken..], false));
    pieces
}

pub fn symbol_html(symbol: &str) -> Markup {
    let (base, below) = symbol.split_once('_').unwrap_or((symbol, ""));
    html! { var { (base) @if !below.is_empty() { sub { (below) } } } }
}

pub fn badge_html(standing: Standing, locale: Locale) -> Markup {
    html! { span class={ "badge " (standing.key()) } { (locale.text(standing.name())) } }
}

/// Empty where there is no margin.
pub fn margin_text(margin: Option<f64>, locale: Locale) -> String {
    margin.map(|margin| locale.show(Check::show_margin(margin))).unwrap_or_default()
}

pub fn checks_html(checks: &[Check], locale: Locale) -> Markup {
    let header =
        [t("Check", "การตรวจสอบ"), t("Value and limit", "ค่าและเกณฑ์"), t("Margin", "ส่วนเผื่อ"), t("Result", "ผล")];
    let rows = html! {
        @for check in checks {
            tr {
                td { (check.label.show(locale)) }
                td { (words(&check.comparison(locale))) }
                td { (margin_text(check.margin(), locale)) }
                td { (badge_html(check.standing(), locale)) }
            }
            @if !check.ok() { tr.advice { td colspan="4" { (words(&check.advice.show(locale))) } } }
        }
    };
    table("checks", &header.map(|label| locale.text(label)), rows)
}

/// Every part's verdict. `name` gives its first cell, and `mark` what follows its margin.
pub fn summary_html(
    parts: &[Arc<Solved>],
    name: impl Fn(usize, &Solved) -> Markup,
    mark: impl Fn(&Solved) -> Markup,
    locale: Locale,
) -> Markup {
    let header = [t("Part", "ชิ้นส่วน"), t("Verdict", "ข้อสรุป"), t("Margin", "ส่วนเผื่อ"), t("Result", "ผล")];
    let rows = html! {
        @for (at, solved) in parts.iter().enumerate() {
            tr {
                td { (name(at, solved)) }
                td {
                    (words(&solved.sheet.summary().show(locale)))
                    @if let Some(misfit) = &solved.review.misfit { p.message.warning { (words(&misfit.message.show(locale))) } }
                }
                td { (margin_text(solved.sheet.least_margin(), locale)) " " (mark(solved)) }
                td { (badge_html(solved.standing(), locale)) }
            }
        }
    };
    table("summary", &header.map(|label| locale.text(label)), rows)
}

/// Empty when there is nothing to buy.
pub fn purchases_html(lines: &[ListLine], locale: Locale) -> Markup {
    let rows = html! {
        @for line in lines {
            tr {
                td { (pretty(line.count, DIGITS)) }
                td { (words(&line.item)) @if line.standing != Standing::Pass { " " (badge_html(line.standing, locale)) } }
                td { (line.parts.join(", ")) }
            }
        }
    };
    table("purchases", &PURCHASE_COLUMNS.map(|label| locale.text(label)), rows)
}

pub fn tables_html(tables: &[Table], locale: Locale) -> Markup {
    let of_table = |Table { header, rows, .. }: &Table| {
        let header: Vec<String> = header.iter().map(|heading| heading.show(locale)).collect();
        let rows = html! { @for row in rows { tr.summary-row[row.is_summary] { (cells(row.cells.iter().map(|cell| cell.show(locale)))) } } };
        table("values result-table", &header, rows)
    };
    html! { @for one in tables { section.tabled { h3 { (one.title.show(locale)) } (of_table(one)) } } }
}

pub fn values_html(plots: &[Plot], locale: Locale) -> Markup {
    let of_plot = |plot| {
        let (axes, rows) = values(plot, locale);
        let header = axes.map(|[x, y]| vec![locale.t("Series", "ชุดข้อมูล").into(), x, y]).unwrap_or_default();
        table("values", &header, html! { @for row in rows { tr { (cells(row)) } } })
    };
    html! { @for plot in plots { (of_plot(plot)) } }
}

#[cfg(test)]
mod tests {
    use super::quantities;

    #[test]
    fn a_unit_stays_with_its_number() {
        let pieces = quantities("2 × A-44 (pitch 1135 mm) at 7.5 m/s");
        assert_eq!(
            pieces,
            [("2 × A-44 (pitch ", false), ("1135 mm)", true), (" at ", false), ("7.5 m/s", true), ("", false)]
        );
    }
}
