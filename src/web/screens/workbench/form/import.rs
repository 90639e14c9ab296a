//! Rows from a spreadsheet: shows how the columns were read before they are taken.

use leptos::prelude::*;
use leptos::task::spawn_local;
use maud::{Markup, html};
use serde_json::Value as Json;
use web_sys::File;

use super::list::List;
use crate::design::import::{DecimalMark, Imported, Options, Refusal, Spreadsheet};
use crate::design::{MOST_ROWS, typed_text};
use crate::report::{cells, table};
use crate::text::{CodePage, Decoded, quote, shorten};
use crate::units::{Locale, Message, say};
use crate::web::platform::{browser, files};
use crate::web::state::use_locale;
use crate::web::ui::{Button, ChoiceField, FileButton, Keyed, MenuItem, Rendered, TextField};
use crate::worksheet::Input;

const ROWS_PREVIEWED: usize = 4;
const MOST_COLUMNS_SHOWN: usize = 40;
const UNKNOWN: &str = "?";

/// `None` until there is some text.
type Sheet = RwSignal<Option<Result<Spreadsheet, Message>>>;

#[component]
pub fn Import(list: List, pasted: String, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let (locale, text, mark, sheet) =
        (use_locale(), RwSignal::new(String::new()), RwSignal::new(None), Sheet::new(None));
    // A file that is not Unicode, with how it was first read.
    let (coded, skips_incomplete) = (RwSignal::new(None::<(Vec<u8>, Decoded)>), RwSignal::new(false));
    let take_text = move |new: String| {
        sheet.try_set((!new.trim().is_empty()).then(|| Spreadsheet::read(&new, list.declared)));
        text.try_set(new);
    };
    take_text(pasted);
    let take_bytes = move |bytes: Result<Vec<u8>, Message>, page: Option<CodePage>| match bytes
        .and_then(|bytes| Ok((files::decode(&bytes, page)?, bytes)))
    {
        Ok((decoded, bytes)) => {
            take_text(decoded.text.clone());
            coded.try_set(decoded.code_page.map(|_| (bytes, decoded)));
        }
        Err(why) => _ = sheet.try_set(Some(Err(why))),
    };
    let take_file = move |file: File| spawn_local(async move { take_bytes(files::read_bytes(&file).await, None) });
    let read = Memo::new(move |_| {
        let options =
            Options { mark: mark.get(), assumed: Some(locale.system), skips_incomplete: skips_incomplete.get() };
        let rows =
            |sheet: &Result<Spreadsheet, Message>| sheet.as_ref().map_err(Message::clone)?.rows(list.declared, options);
        sheet.read().as_ref().map(rows)
    });
    let rows = Memo::new(move |_| read.get().and_then(Result::ok).map(|imported| imported.rows));
    let refusal = Memo::new(move |_| read.get().and_then(Result::err));
    let remarks = move || match &*read.read() {
        Some(Ok(Imported { remarks, .. })) => {
            remarks.iter().map(|remark| remark.show(locale)).collect::<Vec<_>>().join("\n")
        }
        _ => String::new(),
    };
    let preview = Signal::derive(move || preview_html(list, rows.read().as_deref().unwrap_or_default(), locale));
    let columns = move |_| {
        let count = sheet.read().iter().flatten().map(|sheet| sheet.columns.len()).sum::<usize>();
        (0..count.min(MOST_COLUMNS_SHOWN)).map(|at| view! { <ColumnField list sheet at /> }).collect_view()
    };
    let code_page = move |(bytes, decoded): (Vec<u8>, Decoded)| {
        view! { <CodePageField decoded on_change=Callback::new(move |page| take_bytes(Ok(bytes.clone()), Some(page))) /> }
    };
    let retype = move |typed| {
        coded.set(None);
        take_text(typed);
    };
    browser::focus_soon(".import textarea");
    view! {
        <div class="import" data-own-undo>
            <TextField label=locale.t("Paste rows from a spreadsheet, with their header", "วางแถวจากสเปรดชีตพร้อมหัวคอลัมน์")
                multiline=true value=text on_input=Callback::new(retype) />
            <Keyed key=move || coded.get() children=move |coded| coded.map(code_page) />
            <div class="import-columns">
                <Keyed key=move || text.get() children=columns />
                <DecimalMarkField mark />
            </div>
            <div role="alert">
                <p class="message error">{move || refusal.get().map(|Refusal { why, .. }| why.show(locale)).unwrap_or_default()}</p>
                <p class="message warning">{remarks}</p>
            </div>
            <Rendered class="preview" html=preview />
            <div class="buttons">
                <Show when=move || refusal.get().is_some_and(|refusal| refusal.is_incomplete)>
                    <Button class="primary" label=locale.t("Skip such rows", "ข้ามแถวแบบนี้") on_click=move || skips_incomplete.set(true) />
                </Show>
                <Keyed key=move || rows.get() let:rows>{rows.map(|rows| view! { <TakeRows list rows on_close /> })}</Keyed>
                <FileButton label=locale.t("Open a CSV file", "เปิดไฟล์ CSV") accept=".csv,.tsv,.txt,text/*"
                    on_file=UnsyncCallback::new(take_file) />
                <Button label=locale.t("Cancel", "ยกเลิก") on_click=on_close />
            </div>
        </div>
    }
}

#[component]
fn CodePageField(decoded: Decoded, on_change: Callback<CodePage>) -> impl IntoView {
    let locale = use_locale();
    let names = [locale.t("Thai", "ไทย"), locale.t("Western", "ตะวันตก")];
    let item = |(page, name): (CodePage, &str)| MenuItem::new(page.label(), format!("{name} ({})", page.label()));
    let items = CodePage::ALL.into_iter().zip(names).map(item).collect();
    let choose = move |label: String| {
        _ = CodePage::ALL.into_iter().find(|page| page.label() == label).map(|page| on_change.run(page))
    };
    let question = locale.t(
        "This file's letters could be Thai or Western. Do they look right?",
        "ตัวอักษรในไฟล์นี้อาจเป็นภาษาไทยหรือภาษาตะวันตกก็ได้ ที่แสดงอยู่ถูกต้องหรือไม่",
    );
    view! {
        {decoded.is_doubtful.then(|| view! { <p class="message warning">{question}</p> })}
        <ChoiceField label=locale.t("Letters", "รหัสตัวอักษร") items chosen=decoded.code_page.map_or("", CodePage::label)
            on_change=Callback::new(choose) />
    }
}

#[component]
fn TakeRows(list: List, rows: Vec<Json>, on_close: Callback<()>) -> impl IntoView {
    let (locale, count, rows) = (use_locale(), rows.len(), StoredValue::new(rows));
    let replace = move || {
        list.change(|listed| *listed = rows.get_value());
        on_close.run(());
    };
    let append = move || {
        list.change(|listed| listed.extend(rows.get_value()));
        on_close.run(());
    };
    view! {
        <Button class="primary" label=locale.show(say!("Replace with {0} rows", "แทนที่ด้วย {0} แถว", count)) on_click=replace />
        <Show when={move || list.len() + count <= MOST_ROWS}>
            <Button label=locale.t("Add to the list", "เพิ่มต่อท้าย") on_click=append />
        </Show>
    }
}

#[component]
fn DecimalMarkField(mark: RwSignal<Option<DecimalMark>>) -> impl IntoView {
    let locale = use_locale();
    let items = vec![
        MenuItem::new("", locale.t("From the sheet", "ดูจากข้อมูล")),
        MenuItem::new(".", "1,234.5"),
        MenuItem::new(",", "1.234,5"),
    ];
    let on_change = Callback::new(move |chosen: String| {
        mark.set(match &*chosen {
            "." => Some(DecimalMark::Point),
            "," => Some(DecimalMark::Comma),
            _ => None,
        });
    });
    view! { <ChoiceField label=locale.t("Decimal mark", "เครื่องหมายทศนิยม") items chosen="" on_change /> }
}

/// Which of the list's columns one of the sheet's goes to.
#[component]
fn ColumnField(list: List, sheet: Sheet, at: usize) -> impl IntoView {
    let locale = use_locale();
    let column = sheet.read().iter().flatten().find_map(|sheet| sheet.columns.get(at).cloned())?;
    let item = |input: &&'static Input| {
        let label = match column.unit_for(input.measure(), Some(locale.system)) {
            _ if input.measure().symbol(locale.system).is_empty() => input.label.into(),
            Some(unit) if column.own_unit(input.measure()).is_none() => {
                say!("{0} ({1}, assumed)", "{0} (ถือว่าเป็น {1})", input.label, unit)
            }
            unit => say!("{0} ({1})", input.label, unit.unwrap_or_default()),
        };
        MenuItem::new(input.key, locale.show(label))
    };
    let left_out = MenuItem::new("", locale.t("Left out", "ไม่นำเข้า"));
    // Choosing “Left out” is then a change, which settles a column that is in doubt.
    let unknown = column.is_unknown().then(|| MenuItem::new(UNKNOWN, locale.t("Not known", "ไม่รู้จัก")));
    let items = unknown.into_iter().chain([left_out]).chain(list.declared.columns.iter().map(item)).collect();
    let label = match &*column.heading {
        "" => locale.show(say!("Column {0}", "คอลัมน์ {0}", at + 1)),
        heading => quote(heading),
    };
    let on_change = Callback::new(move |key: String| {
        if let Some(column) = sheet.write().iter_mut().flatten().find_map(|sheet| sheet.columns.get_mut(at)) {
            column.choose(list.declared.columns.iter().copied().find(|input| input.key == key));
        }
    });
    Some(
        view! { <ChoiceField label items chosen=column.input.map_or(if column.is_unknown() { UNKNOWN } else { "" }, |input| input.key) on_change /> },
    )
}

fn preview_html(list: List, rows: &[Json], locale: Locale) -> Markup {
    let is_used = |column: &&&Input| rows.iter().any(|row| row.get(column.key).is_some());
    let used: Vec<_> = list.declared.columns.iter().filter(is_used).collect();
    let header: Vec<&str> = used.iter().map(|column| locale.text(column.label)).collect();
    let line = |row: &Json| cells(used.iter().map(|column| shorten(&typed_text(&row[column.key]), 20)));
    table("", &header, html! { @for row in rows.iter().take(ROWS_PREVIEWED) { tr { (line(row)) } } })
}
