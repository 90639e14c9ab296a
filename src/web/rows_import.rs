//! Rows from a spreadsheet: shows how the columns were read before they are taken.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use serde_json::Value as Json;

use super::browser;
use super::rows::List;
use super::widgets::{Opt, button, choice_field, dynamic, file_button, html, live, nothing, text_field};
use crate::design::import::{DecimalMark, NOT_TEXT, Spreadsheet};
use crate::design::{MOST_ROWS, typed_text};
use crate::report::{cells, table};
use crate::text::{decode, quote, shorten};
use crate::units::{Message, say};

const ROWS_PREVIEWED: usize = 4;

pub fn view(list: List, pasted: String, close: impl Fn() + Copy + Send + Sync + 'static) -> AnyView {
    let ui = list.place.ui;
    let (text, mark) = (RwSignal::new(String::new()), RwSignal::new(None::<DecimalMark>));
    let sheet = RwSignal::new(None::<Result<Spreadsheet, Message>>);
    let take_text = move |new: String| {
        sheet.try_set((!new.trim().is_empty()).then(|| Spreadsheet::read(&new, list.declared)));
        text.try_set(new);
    };
    take_text(pasted);
    let take_file = move |file: web_sys::File| {
        spawn_local(async move {
            match browser::read_bytes(&file).await.and_then(|bytes| decode(&bytes).ok_or(NOT_TEXT.into())) {
                Ok(contents) => take_text(contents),
                Err(why) => _ = sheet.try_set(Some(Err(why))),
            }
        });
    };
    let rows = Memo::new(move |_| {
        let read = |sheet: &Result<Spreadsheet, Message>| {
            sheet.as_ref().map_err(Message::clone)?.rows(list.declared, mark.get(), Some(ui.locale.system))
        };
        sheet.with(|sheet| sheet.as_ref().map(|sheet| read(sheet).map(Arc::new)))
    });
    let columns = dynamic(move || {
        text.track();
        let count =
            sheet.with_untracked(|sheet| sheet.iter().flatten().map(|sheet| sheet.columns.len()).sum::<usize>());
        (0..count.min(40)).map(|at| untrack(|| column(list, sheet, at))).collect_view().into_any()
    });
    let marks = [("", ui.t("From the sheet", "ดูจากข้อมูล")), (".", "1,234.5"), (",", "1.234,5")]
        .map(|(value, label)| Opt::new(value, label));
    let set_mark = move |chosen: String| {
        mark.set(
            [(".", DecimalMark::Point), (",", DecimalMark::Comma)]
                .into_iter()
                .find(|(value, _)| *value == chosen)
                .map(|(_, mark)| mark),
        )
    };
    let fault = live(move || rows.get().and_then(Result::err).map(|why| ui.show(why)).unwrap_or_default());
    let preview =
        html("preview", move || rows.get().and_then(Result::ok).map(|rows| preview(list, &rows)).unwrap_or_default());
    let actions = dynamic(move || {
        let Some(Ok(read)) = rows.get() else { return nothing() };
        let take = |keeps: bool| {
            let read = read.clone();
            move || {
                list.change(&|rows| *rows = rows.iter().filter(|_| keeps).chain(read.iter()).cloned().collect());
                close();
            }
        };
        let append =
            (list.len() + read.len() <= MOST_ROWS).then(|| button("", ui.t("Add to the list", "เพิ่มต่อท้าย"), take(true)));
        (button("primary", ui.show(say!("Replace with {0} rows", "แทนที่ด้วย {0} แถว", read.len())), take(false)), append)
            .into_any()
    });
    browser::focus_soon(".import textarea".into());
    view! {
        <div class="import" data-own-undo>
            {text_field(ui.t("Paste rows from a spreadsheet, with their header", "วางแถวจากสเปรดชีตพร้อมหัวคอลัมน์"), true, live(move || text.get()), take_text)}
            <div class="import-columns">
                {columns}
                {choice_field(ui.t("Decimal mark", "เครื่องหมายทศนิยม").into(), &marks, "", set_mark)}
            </div>
            <div role="alert"><p class="message error">{fault}</p></div>
            {preview}
            <div class="buttons">
                {actions}
                {file_button(ui.t("Open a CSV file", "เปิดไฟล์ CSV"), ".csv,.tsv,.txt,text/*", take_file)}
                {button("", ui.t("Cancel", "ยกเลิก"), close)}
            </div>
        </div>
    }
    .into_any()
}

fn column(list: List, sheet: RwSignal<Option<Result<Spreadsheet, Message>>>, at: usize) -> AnyView {
    let ui = list.place.ui;
    let Some(column) = sheet.with(|sheet| sheet.iter().flatten().find_map(|sheet| sheet.columns.get(at).cloned()))
    else {
        return nothing();
    };
    let option = |input: &&'static crate::worksheet::Input| {
        let label = match column.unit_for(input.measure(), Some(ui.locale.system)) {
            _ if input.measure().symbol(ui.locale.system).is_empty() => input.label.into(),
            Some(unit) if column.unit.is_none() => say!("{0} ({1}, assumed)", "{0} (ถือว่าเป็น {1})", input.label, unit),
            unit => say!("{0} ({1})", input.label, unit.unwrap_or_default()),
        };
        Opt::new(input.key, ui.show(label))
    };
    let options: Vec<Opt> = [Opt::new("", ui.t("Left out", "ไม่นำเข้า"))]
        .into_iter()
        .chain(list.declared.columns.iter().map(option))
        .collect();
    let name = if column.heading.is_empty() {
        ui.show(say!("Column {0}", "คอลัมน์ {0}", at + 1))
    } else {
        quote(&column.heading)
    };
    choice_field(name, &options, column.input.map_or("", |input| input.key), move |key| {
        sheet.update(|sheet| {
            if let Some(column) = sheet.iter_mut().flatten().find_map(|sheet| sheet.columns.get_mut(at)) {
                column.input = list.declared.columns.iter().copied().find(|input| input.key == key);
            }
        });
    })
}

fn preview(list: List, rows: &[Json]) -> String {
    let used: Vec<_> =
        list.declared.columns.iter().filter(|column| rows.iter().any(|row| row.get(column.key).is_some())).collect();
    let line = |row: &Json| cells("td", used.iter().map(|column| shorten(&typed_text(&row[column.key]), 20)));
    table(
        "",
        used.iter().map(|column| list.place.ui.text(column.label).into()).collect(),
        rows.iter().take(ROWS_PREVIEWED).map(line).collect(),
    )
}
