//! The tables that values were read from, with the rows that were used.

use super::label::{Division, Label, Series};
use super::model::{Table, TableRow};
use super::prose::Prose;
use crate::units::Locale;
use crate::worksheet::expr::Value;
use crate::worksheet::{Lookup, Step};

pub struct TablesUsed {
    /// How many tables of the appendix come before these.
    before: usize,
    pub cited: Vec<Table>,
    /// Titles and sources of those that only steps left out of the report have read.
    pub uncited: Vec<(String, &'static str)>,
}

impl TablesUsed {
    pub fn after(before: usize) -> Self {
        Self { before, cited: Vec::new(), uncited: Vec::new() }
    }

    /// Keeps the rows that a step used.
    pub fn cite(&mut self, step: &Step, lookup: &Lookup, locale: Locale) -> Label {
        let title = lookup.table.title.show(locale);
        self.uncited.retain(|(named, _)| *named != title);
        let at = self.cited.iter().position(|table| table.title == title).unwrap_or(self.cited.len());
        if at == self.cited.len() {
            let first = if lookup.rows.is_empty() {
                locale.t("Quantity", "รายการ")
            } else {
                locale.t("At", "ที่ค่า")
            };
            self.cited.push(Table {
                label: Label { series: Series::Table, division: Division::Appendix, count: self.before + at + 1 },
                title,
                header: vec![Prose::of(first), Prose::of(locale.t("Value", "ค่าในตาราง"))],
                rows: Vec::new(),
                notes: vec![Prose::of(locale.t("Source: ", "ที่มา: ")).words(locale.text(lookup.table.source))],
            });
        }
        let table = &mut self.cited[at];
        for row in rows_used(step, lookup, locale) {
            if !table.rows.contains(&row) {
                table.rows.push(row);
            }
        }
        table.label
    }

    pub fn name(&mut self, lookup: &Lookup, locale: Locale) {
        let title = lookup.table.title.show(locale);
        if self.cited.iter().all(|table| table.title != title) && self.uncited.iter().all(|(named, _)| *named != title)
        {
            self.uncited.push((title, locale.text(lookup.table.source)));
        }
    }
}

fn rows_used(step: &Step, lookup: &Lookup, locale: Locale) -> Vec<TableRow> {
    let read = |row: &Vec<Value>| {
        let (at, found) = row.split_at(lookup.at.len().clamp(1, row.len()));
        TableRow::of(vec![stated(at, locale), stated(found, locale)])
    };
    if lookup.rows.is_empty() {
        let name = Prose::of(&step.label.show(locale)).join(", ", stated(&lookup.at, locale));
        return vec![TableRow::of(vec![name, stated(step.result.value().as_slice(), locale)])];
    }
    lookup.rows.iter().map(read).collect()
}

/// Such as “d = 90 mm, n = 1450 rpm”.
pub fn stated(values: &[Value], locale: Locale) -> Prose {
    let one = |value: Value| Prose::of_symbol(value).join(" = ", Prose::of(&value.amount().show(locale.system)));
    values.iter().fold(Prose::default(), |all, value| all.join(", ", one(*value)))
}
