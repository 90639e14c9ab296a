//! `millwright import`.

use std::sync::Arc;

use crate::design::import::{DecimalMark, NOT_TEXT, Spreadsheet};
use crate::design::{Design, Part};
use crate::text::{decode, quote};
use crate::units::{Locale, Message, say};
use crate::worksheet::{Field, Kind};

/// A design of one part, whose list holds the file's rows. How the columns were read goes to standard error.
pub fn design(kind: &Kind, bytes: &[u8], mark: Option<DecimalMark>, locale: Locale) -> Result<Design, Message> {
    if bytes.len() > crate::design::MOST_BYTES {
        return Err(crate::design::too_large());
    }
    let text = decode(bytes).ok_or(NOT_TEXT)?;
    let lists =
        kind.inputs().filter_map(|input| if let Field::Rows(list) = input.field { Some((input, list)) } else { None });
    let sheets = lists
        .map(|(input, list)| Ok((input, list, Spreadsheet::read(&text, list)?)))
        .collect::<Result<Vec<_>, Message>>()?;
    // Of a kind's lists, the one that the header names the most columns of.
    let named = |sheet: &Spreadsheet| {
        sheet.columns.iter().filter(|column| column.input.is_some() && !column.heading.is_empty()).count()
    };
    let best = sheets.into_iter().rev().max_by_key(|(_, _, sheet)| named(sheet));
    let (input, list, sheet) =
        best.ok_or_else(|| say!("{0} has no list of rows to import into.", "{0} ไม่มีรายการแถวให้นำเข้า", kind.key))?;
    if named(&sheet) == 0 {
        let keys: Vec<&str> = list.columns.iter().map(|column| column.key).collect();
        return Err(say!(
            "No row names the columns. Add a header with: {0}.",
            "ไม่มีแถวหัวคอลัมน์ โปรดเพิ่มแถวที่มีชื่อ: {0}",
            keys.join(", ")
        ));
    }
    for column in sheet.columns.iter().filter(|column| !column.heading.is_empty()) {
        let unit = column.unit.as_ref().map(|unit| format!(" ({unit})")).unwrap_or_default();
        let reading = column
            .input
            .map_or_else(|| say!("left out", "ไม่นำเข้า"), |read| say!("{0}.{1}{2}", input.key, read.key, unit));
        eprintln!("{}: {}", quote(&column.heading), reading.show(locale));
    }
    let mut part = Part { id: Design::default().free_id(kind), kind: kind.key.into(), ..Part::default() };
    part.inputs.insert(input.key.into(), sheet.rows(list, mark, None)?.into());
    Ok(Design { name: kind.name.get(locale.language).into(), parts: vec![Arc::new(part)], ..Design::default() }
        .with_defaults())
}
