//! The end of a report: the parts list, and the methods and tables that it relied on.

use std::sync::Arc;

use super::conclusion::strong;
use super::draft::Draft;
use super::label::Division;
use super::model::{Block, TableRow};
use super::prose::Prose;
use crate::design::{ListLine, Solved};
use crate::report::html::{PARTS_LIST, PURCHASE_COLUMNS};
use crate::units::{DIGITS, Locale, pretty};
use crate::worksheet::{Kind, Standing};

impl Draft<'_> {
    pub fn appendix(&mut self, parts: &[Arc<Solved>], purchases: &[ListLine]) {
        let locale = self.locale;
        self.start(Division::Appendix, locale.t("Parts, methods and tables", "รายการชิ้นส่วน วิธีคำนวณ และตารางที่ใช้"));
        if !purchases.is_empty() {
            let header = PURCHASE_COLUMNS.map(|column| Prose::of(locale.text(column))).into();
            let row = |line: &ListLine| {
                let item = Prose::of(&line.item).then(flag(line.standing, locale));
                TableRow::of(vec![Prose::of(&pretty(line.count, DIGITS)), item, Prose::of(&line.parts.join(", "))])
            };
            self.table(locale.text(PARTS_LIST).into(), header, purchases.iter().map(row).collect(), Vec::new());
        }
        self.blocks.push(Block::Topic(locale.t("Methods", "วิธีคำนวณ").into()));
        let mut kinds: Vec<&Kind> = Vec::new();
        for kind in parts.iter().filter_map(|solved| solved.part.calculator()) {
            if kinds.iter().all(|listed| listed.key != kind.key) {
                kinds.push(kind);
            }
        }
        let method =
            |kind: &Kind| Prose::of(locale.text(kind.name)).words(": ").words(locale.text(kind.write_up.method));
        self.list(Prose::default(), kinds.into_iter().map(method).collect());
        self.blocks.push(Block::Paragraph(Prose::of(locale.t(
            "Calculated with Millwright. Every step keeps its full precision, and is rounded only in print. Angles are in degrees, and tables are interpolated linearly.",
            "คำนวณด้วยโปรแกรม Millwright ทุกขั้นตอนใช้ค่าเต็มและปัดเศษเฉพาะที่แสดง มุมมีหน่วยเป็นองศา และค่าระหว่างแถวของตารางหาด้วยการประมาณค่าในช่วงแบบเส้นตรง",
        ))));
        let (cited, uncited) = (std::mem::take(&mut self.tables.cited), std::mem::take(&mut self.tables.uncited));
        if !cited.is_empty() || !uncited.is_empty() {
            self.blocks.push(Block::Topic(locale.t("Tables", "ตารางที่ใช้").into()));
            self.blocks.extend(cited.into_iter().map(Block::Table));
            let named = |(title, source): (String, &str)| Prose::of(&title).words(" (").words(source).words(")");
            self.list(Prose::default(), uncited.into_iter().map(named).collect());
        }
    }
}

/// Nothing for a pass.
pub fn flag(standing: Standing, locale: Locale) -> Prose {
    if standing == Standing::Pass {
        return Prose::default();
    }
    Prose::of(" [").then(strong(locale.text(standing.name()))).words("]")
}
