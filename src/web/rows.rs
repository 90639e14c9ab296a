//! The editor that every list of rows gets.

use leptos::prelude::*;
use serde_json::{Map, Value as Json};

use super::field::{self, Place};
use super::widgets::{Icon, Opt, button, dynamic, icon_button, live, menu, nothing};
use super::{browser, rows_import, sources};
use crate::design::{MOST_ROWS, form_of};
use crate::units::say;
use crate::worksheet::{Input, RowForm, Rows};

const ROWS_A_PAGE: usize = 50;

#[derive(Clone, Copy)]
pub struct List {
    pub place: Place,
    pub declared: &'static Rows,
}

impl List {
    pub fn change(self, change: &dyn Fn(&mut Vec<Json>)) {
        self.place.ui.app.edit_part(&self.place.part_id(), None, |part| {
            let mut rows = part.inputs.get(self.place.input.key).and_then(Json::as_array).cloned().unwrap_or_default();
            change(&mut rows);
            part.inputs.insert(self.place.input.key.into(), rows.into());
        });
    }

    fn with_rows<T>(self, read: impl FnOnce(&[Json]) -> T) -> T {
        self.place.open.with(|solved| {
            read(solved.part.inputs.get(self.place.input.key).and_then(Json::as_array).map_or(&[], |rows| rows))
        })
    }

    pub fn len(self) -> usize {
        self.with_rows(<[Json]>::len)
    }

    /// The columns to show for a row: those of its form, and any other that it has.
    fn columns_of(self, row: &Json) -> Vec<usize> {
        let cells = row.as_object().cloned().unwrap_or_default();
        let form = form_of(self.declared, &cells);
        let shows = |column: &Input| form.takes(column.key) || cells.contains_key(column.key);
        (0..self.declared.columns.len()).filter(|&at| shows(self.declared.columns[at])).collect()
    }

    fn focus_row(self, row: usize, control: &str) {
        browser::focus_soon(format!(r#"[data-input="{}"] [data-row="{}"] {control}"#, self.place.hook(), row + 1));
    }
}

pub fn view(list: List) -> AnyView {
    let (place, ui) = (list.place, list.place.ui);
    let (page, focused, pasted) = (RwSignal::new(0), RwSignal::new(None::<Place>), RwSignal::new(None::<String>));
    let first = Memo::new(move |_| page.get().min(list.len().saturating_sub(1) / ROWS_A_PAGE) * ROWS_A_PAGE);
    let layout = Memo::new(move |_| {
        list.with_rows(|rows| {
            rows.iter().skip(first.get()).take(ROWS_A_PAGE).map(|row| list.columns_of(row)).collect::<Vec<_>>()
        })
    });
    let rows = dynamic(move || {
        let (layout, first) = (layout.get(), first.get());
        let one = |(at, columns): (usize, &Vec<usize>)| {
            row(list, first + at, columns, at > 0 && layout[at - 1] == *columns, focused)
        };
        untrack(|| layout.iter().enumerate().map(one).collect_view().into_any())
    });
    let add = move |form: &RowForm| {
        let count = untrack(|| list.len());
        if count < MOST_ROWS {
            let blank: Map<String, Json> =
                form.needs.iter().chain(form.may_have).map(|column| (column.key.into(), "".into())).collect();
            list.change(&|rows| rows.push(blank.clone().into()));
            page.set(count / ROWS_A_PAGE);
            list.focus_row(count, "[data-input]");
        }
    };
    let add_label = ui.t("+ Row", "+ แถว");
    let add_control = match list.declared.forms {
        [only] => button("", add_label, move || add(only)),
        forms => {
            let options = Memo::new(move |_| {
                forms.iter().enumerate().map(|(at, form)| Opt::new(at.to_string(), ui.text(form.label))).collect()
            });
            let name = ui.show(say!("Add a row: {0}", "เพิ่มแถว: {0}", place.input.label));
            menu("button", add_label, name, options, move |at| {
                at.parse().ok().and_then(|at: usize| forms.get(at)).into_iter().for_each(add)
            })
        }
    };
    // Several cells from a spreadsheet have a tab or a line break inside.
    let on_paste = move |event: web_sys::ClipboardEvent| {
        if let Some(text) = event
            .clipboard_data()
            .and_then(|data| data.get_data("text").ok())
            .filter(|text| text.trim().contains(['\t', '\n']))
        {
            event.prevent_default();
            pasted.set(Some(text));
        }
    };
    let in_list = move || focused.get().filter(|cell| cell.cell.is_some_and(|(_, row)| row < list.len()));
    let cell = Memo::new_with_compare(
        move |_| in_list(),
        |a, b| a.copied().flatten().map(Place::hook) != b.copied().flatten().map(Place::hook),
    );
    view! {
        <fieldset class="list" data-input=place.hook()>
            <legend>{ui.text(place.input.label)}</legend>
            <div on:paste=on_paste>{rows}</div>
            {pager(list, first, page)}
            <div class="buttons">
                {add_control}
                {button("", ui.t("Paste or import", "วางหรือนำเข้า"), move || pasted.set(Some(String::new())))}
                {dynamic(move || cell.get().map_or_else(nothing, |cell| untrack(|| view! { <span class="help">{cell.name()}</span>{sources::view(cell)} }.into_any())))}
            </div>
            {field::about(place)}
            {dynamic(move || pasted.get().map_or_else(nothing, |text| untrack(|| rows_import::view(list, text, move || pasted.set(None)))))}
        </fieldset>
    }
    .into_any()
}

fn pager(list: List, first: Memo<usize>, page: RwSignal<usize>) -> AnyView {
    let ui = list.place.ui;
    let is_long = Memo::new(move |_| list.len() > ROWS_A_PAGE);
    let turn = move |by: isize| page.set((first.get_untracked() / ROWS_A_PAGE).saturating_add_signed(by));
    let range =
        live(move || format!("{}–{} / {}", first.get() + 1, (first.get() + ROWS_A_PAGE).min(list.len()), list.len()));
    dynamic(move || {
        let buttons = || {
            (
                button("", ui.t("Earlier", "ก่อนหน้า"), move || turn(-1)),
                button("", ui.t("Later", "ถัดไป"), move || turn(1)),
            )
        };
        is_long.get().then(|| view! { <div class="buttons">{buttons()}<span>{range}</span></div> }).into_any()
    })
}

fn row(list: List, at: usize, columns: &[usize], repeats: bool, focused: RwSignal<Option<Place>>) -> AnyView {
    let ui = list.place.ui;
    let cell = |&column: &usize| {
        let place = Place { input: list.declared.columns[column], cell: Some((list.place.input, at)), ..list.place };
        let unit = place.input.measure().symbol(ui.locale.system);
        view! {
            <div class="cell" on:focusin=move |_| focused.set(Some(place))>
                <span class="help" aria-hidden="true"><span>{ui.text(place.input.label)}</span><small>{unit}</small></span>
                {field::control(place)}
            </div>
        }
    };
    let shift = move |by: isize, control: &str| {
        if let Some(to) = at.checked_add_signed(by).filter(|&to| to < untrack(|| list.len())) {
            list.change(&|rows| rows.swap(at, to));
            list.focus_row(to, control);
        }
    };
    let remove = move || {
        list.change(&|rows| _ = rows.remove(at));
        browser::focus_soon(format!(r#"[data-input="{}"] > .buttons :is(button, select)"#, list.place.hook()));
    };
    let label = |action| ui.show(say!("{0}: row {1}", "{0}: แถว {1}", action, at + 1));
    view! {
        <div class={if repeats { "row repeats" } else { "row" }} data-row=(at + 1).to_string()>
            <div class="cells">{columns.iter().map(cell).collect_view()}</div>
            {icon_button(Icon::Up, label(ui.t("Move up", "เลื่อนขึ้น")), move || shift(-1, "> button:nth-of-type(1)"))}
            {icon_button(Icon::Down, label(ui.t("Move down", "เลื่อนลง")), move || shift(1, "> button:nth-of-type(2)"))}
            {icon_button(Icon::Close, label(ui.t("Remove", "ลบ")), remove)}
        </div>
    }
    .into_any()
}
