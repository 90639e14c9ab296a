//! The editor that every list of rows gets.

use leptos::prelude::*;
use serde_json::{Map, Value as Json};
use web_sys::ClipboardEvent;

use super::control::Control;
use super::field::Description;
use super::import::Import;
use super::list::List;
use super::place::Place;
use super::sources::Sources;
use crate::design::MOST_ROWS;
use crate::units::say;
use crate::web::state::use_locale;
use crate::web::ui::{Button, IconButton, Keyed, Menu, MenuItem, Picture, gated};
use crate::worksheet::{Field, RowForm, Rows};

const ROWS_A_PAGE: usize = 50;

#[derive(Clone, PartialEq, Eq, Hash)]
struct RowLayout {
    at: usize,
    columns: Vec<usize>,
    /// The row above has the same columns, so their headings serve.
    repeats: bool,
}

#[component]
pub fn ListField(place: Place, declared: &'static Rows) -> impl IntoView {
    let (list, locale) = (List { place, declared }, use_locale());
    let (page, entered, pasted) = (RwSignal::new(0), RwSignal::new(None::<Place>), RwSignal::new(None::<String>));
    let count = gated(move || list.len());
    let first = Memo::new(move |_| page.get().min(count.get().saturating_sub(1) / ROWS_A_PAGE) * ROWS_A_PAGE);
    let layouts = Memo::new(move |_| lay_out(list, first.get()));
    let last_cell = move || entered.get().filter(|cell| cell.cell.is_some_and(|(_, row)| row < count.get()));
    // Several cells from a spreadsheet have a tab or a line break inside.
    let on_paste = move |paste: ClipboardEvent| {
        let text = paste.clipboard_data().and_then(|data| data.get_data("text").ok());
        if let Some(text) = text.filter(|text| text.trim().contains(['\t', '\n'])) {
            paste.prevent_default();
            pasted.set(Some(text));
        }
    };
    view! {
        <fieldset class="list" data-input=place.hook()>
            <legend>{locale.text(place.input.label)}</legend>
            <div on:paste=on_paste>
                <For each=move || layouts.get() key=RowLayout::clone let:layout><Row list layout entered /></For>
            </div>
            <Show when={move || count.get() > ROWS_A_PAGE}><Pager count first page size=ROWS_A_PAGE /></Show>
            <div class="buttons">
                <AddRow list page />
                <Button label=locale.t("Paste or import", "วางหรือนำเข้า") on_click=move || pasted.set(Some(String::new())) />
                <Keyed key=last_cell let:cell>
                    {cell.map(|place| view! { <span class="help">{place.name()}</span><Sources place /> })}
                </Keyed>
            </div>
            <Description place />
            <Keyed key=move || pasted.get() let:text>
                {text.map(|text| view! { <Import list pasted=text on_close=move || pasted.set(None) /> })}
            </Keyed>
        </fieldset>
    }
}

/// The page of rows that starts at `first`.
fn lay_out(list: List, first: usize) -> Vec<RowLayout> {
    let mut layouts = Vec::<RowLayout>::new();
    list.with_rows(|rows| {
        for (at, row) in rows.iter().enumerate().skip(first).take(ROWS_A_PAGE) {
            let columns = list.columns_of(row);
            let is_one_line = columns.iter().all(|&column| !list.declared.columns[column].starts_line);
            let repeats = is_one_line && layouts.last().is_some_and(|above| above.columns == columns);
            layouts.push(RowLayout { at, columns, repeats });
        }
    });
    layouts
}

#[component]
pub fn Pager(count: Signal<usize>, first: Memo<usize>, page: RwSignal<usize>, size: usize) -> impl IntoView {
    let locale = use_locale();
    let turn = move |by: isize| page.set((first.get() / size).saturating_add_signed(by));
    let range = move || format!("{}–{} / {}", first.get() + 1, (first.get() + size).min(count.get()), count.get());
    view! {
        <div class="buttons">
            <Button label=locale.t("Earlier", "ก่อนหน้า") on_click=move || turn(-1) />
            <Button label=locale.t("Later", "ถัดไป") on_click=move || turn(1) />
            <span>{range}</span>
        </div>
    }
}

/// A button, or a menu where a row can take several forms.
#[component]
fn AddRow(list: List, page: RwSignal<usize>) -> impl IntoView {
    let (locale, forms) = (use_locale(), list.declared.forms);
    let add = move |form: &RowForm| {
        let count = list.len();
        if count < MOST_ROWS {
            let blank: Map<String, Json> =
                form.needs.iter().chain(form.may_have).map(|column| (column.key.into(), "".into())).collect();
            list.change(|rows| rows.push(blank.into()));
            page.set(count / ROWS_A_PAGE);
            list.focus_row(count, "[data-input]");
        }
    };
    let label = locale.t("+ Row", "+ แถว");
    if let [only] = forms {
        return view! { <Button label on_click=move || add(only) /> }.into_any();
    }
    let item = |(at, form): (usize, &RowForm)| MenuItem::new(at.to_string(), locale.text(form.label));
    let items: Vec<MenuItem> = forms.iter().enumerate().map(item).collect();
    let name = locale.show(say!("Add a row: {0}", "เพิ่มแถว: {0}", list.place.input.label));
    let on_pick = Callback::new(move |at: String| _ = at.parse().ok().and_then(|at: usize| forms.get(at)).map(add));
    view! { <Menu class="button" label name items on_pick /> }.into_any()
}

#[component]
fn Row(list: List, layout: RowLayout, entered: RwSignal<Option<Place>>) -> impl IntoView {
    let (locale, RowLayout { at, columns, repeats }) = (use_locale(), layout);
    let cell = move |column: usize| {
        let place = list.place.at(at, list.declared.columns[column]);
        view! {
            {place.input.starts_line.then(|| view! { <div class="line-break"></div> })}
            <div class="cell" class:words=matches!(place.input.field, Field::Words) on:focusin=move |_| entered.set(Some(place))>
                <span class="help" aria-hidden="true">
                    <span>{locale.text(place.input.label)}</span><small>{place.input.measure().symbol(locale.system)}</small>
                </span>
                <Control place />
            </div>
        }
    };
    let shift = move |by: isize, button: &str| {
        if let Some(to) = at.checked_add_signed(by).filter(|&to| to < list.len()) {
            list.change(|rows| rows.swap(at, to));
            list.focus_row(to, button);
        }
    };
    let remove = move || {
        list.change(|rows| _ = rows.remove(at));
        list.focus("> .buttons :is(button, select)");
    };
    let labelled = move |action| locale.show(say!("{0}: row {1}", "{0}: แถว {1}", action, at + 1));
    view! {
        <div class="row" class:repeats=repeats data-row=(at + 1).to_string()>
            <div class="cells">{columns.into_iter().map(cell).collect_view()}</div>
            <IconButton picture=Picture::Up label=labelled(locale.t("Move up", "เลื่อนขึ้น")) on_click=move || shift(-1, "> button:nth-of-type(1)") />
            <IconButton picture=Picture::Down label=labelled(locale.t("Move down", "เลื่อนลง")) on_click=move || shift(1, "> button:nth-of-type(2)") />
            <IconButton picture=Picture::Close label=labelled(locale.t("Remove", "ลบ")) on_click=remove />
        </div>
    }
}
