//! Results as CSV for a spreadsheet.

use std::sync::Arc;

use crate::design::{ListLine, Solved};
use crate::text::{Text, t};
use crate::units::{Locale, digits};
use crate::worksheet::Datum;

/// Without it, Excel reads UTF-8 as the local code page and garbles Thai.
const BYTE_ORDER_MARK: char = '\u{FEFF}';

pub fn results_csv(parts: &[Arc<Solved>], locale: Locale) -> String {
    let word = |text: Text| text.get(locale.language).to_owned();
    let header = [
        t("Part", "ชิ้นส่วน"),
        t("Title", "ชื่อ"),
        t("Type", "ประเภท"),
        t("Key", "คีย์"),
        t("Name", "รายการ"),
        t("Value", "ค่า"),
        t("Unit", "หน่วย"),
    ];
    let mut rows = vec![header.map(word)];
    for solved in parts {
        let (part, sheet) = (&solved.part, &solved.sheet);
        let mut add = |kind: Text, key: &str, name: &str, [value, unit]: [String; 2]| {
            rows.push([
                inert(&part.id),
                inert(part.heading(locale.language)),
                word(kind),
                inert(key),
                inert(name),
                value,
                unit,
            ]);
        };
        let worded = |text: &str| [inert(text), String::new()];
        let valued = |datum: &Datum| match datum.value() {
            Some(value) => {
                [digits(value.amount().number(locale.system), 8), inert(value.measure.symbol(locale.system))]
            }
            None => worded(&datum.show(locale)),
        };
        add(t("verdict", "ข้อสรุป"), "", &sheet.summary().show(locale), worded(&word(solved.standing().name())));
        for input in part.calculator().iter().flat_map(|kind| kind.inputs()) {
            if let Some(datum) = solved.given_as_printed(input) {
                add(t("input", "ข้อมูล"), input.key, &word(input.label), valued(&datum));
            }
        }
        for step in sheet.outputs() {
            add(t("result", "ผลลัพธ์"), &step.full_key(), &step.label.show(locale), valued(&step.result));
        }
        for check in &sheet.checks {
            let result = if check.ok() { t("Pass", "ผ่าน") } else { t("Fail", "ไม่ผ่าน") };
            add(t("check", "การตรวจสอบ"), check.key, &check.sentence(locale), worded(&word(result)));
        }
        for (kind, notes) in [(t("warning", "คำเตือน"), &sheet.warnings), (t("error", "ข้อผิดพลาด"), &sheet.errors)]
        {
            for note in notes {
                add(kind, note.input.as_deref().unwrap_or_default(), &note.message.show(locale), worded(""));
            }
        }
    }
    written(&rows)
}

pub fn parts_csv(lines: &[ListLine], locale: Locale) -> String {
    let header = [t("Qty", "จำนวน"), t("Item", "รายการ"), t("For", "สำหรับ"), t("Result", "ผล")];
    let row = |line: &ListLine| {
        [digits(line.count, 8), inert(&line.item), inert(&line.parts.join(", ")), locale.show(line.standing.name())]
    };
    written(&[header.map(|label| locale.show(label))].into_iter().chain(lines.iter().map(row)).collect::<Vec<_>>())
}

pub(super) fn written(rows: &[impl AsRef<[String]>]) -> String {
    // Every text is quoted: where the list separator is a semicolon, a bare one would start a new cell.
    let mut writer = ::csv::WriterBuilder::new()
        .terminator(::csv::Terminator::CRLF)
        .quote_style(::csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::new());
    let written =
        rows.iter().try_for_each(|row| writer.write_record(row.as_ref())).ok().and_then(|()| writer.into_inner().ok());
    format!("{BYTE_ORDER_MARK}{}", String::from_utf8_lossy(&written.unwrap_or_default()))
}

/// Text that a spreadsheet will not take for a formula.
pub(super) fn inert(text: &str) -> String {
    let is_active = text.starts_with(['\t', '\r', '\n'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_active { format!("'{text}") } else { text.into() }
}
