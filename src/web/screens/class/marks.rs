//! The class's marks, and one student's work.

use leptos::prelude::*;
use maud::html;

use crate::design::exercise::{Class, Exercise};
use crate::report::classwork::{answers_html, grid_html, marks_csv, remarks, slips_html};
use crate::report::file_name;
use crate::web::platform::{browser, files};
use crate::web::state::{use_locale, use_marking};
use crate::web::ui::{Button, Rendered, clicked_attribute};

#[component]
pub fn Marks(exercise: Memo<Option<Exercise>>) -> impl IntoView {
    let (locale, marking, opened) = (use_locale(), use_marking(), RwSignal::new(None::<usize>));
    let mark = move |_: Option<&Class>| {
        exercise
            .read()
            .as_ref()
            .map_or(Class { rows: Vec::new() }, |exercise| Class::mark(exercise, &marking.files().read()))
    };
    let class = Memo::new_with_compare(mark, |_, _| true);
    let open = move |click| {
        if let Some(at) = clicked_attribute(&click, "data-row").and_then(|at| at.parse().ok()) {
            opened.set(Some(at));
            browser::focus_soon(".students-work button");
        }
    };
    let close = move || {
        browser::focus_soon(format!("button[data-row='{}']", opened.get().unwrap_or_default()));
        opened.set(None);
    };
    let remove = move || {
        if let Some(at) = opened.get() {
            marking.remove(at);
        }
        opened.set(None);
    };
    let save = move || {
        let name = exercise
            .read()
            .as_ref()
            .map(|exercise| format!("{} - {}", exercise.design.heading(locale.language), locale.t("marks", "คะแนน")));
        files::download(&file_name(&name.unwrap_or_default(), "csv"), "text/csv", marks_csv(&class.read(), locale));
    };
    let work = Signal::derive(move || {
        let class = class.read();
        html! {
            @if let Some(row) = opened.get().and_then(|at| class.rows.get(at)) {
                p.help { (row.file) }
                p.message.error { (remarks(row, locale)) }
                @if let Ok((assigned, work)) = &row.marked { (answers_html(assigned, [&row.student, &row.author], work, true, locale)) }
            }
        }
    });
    view! {
        <Show when=move || opened.get().is_some()>
            <section class="box-section students-work">
                <div class="buttons">
                    <Button label=locale.t("Back to the class", "กลับไปที่รายชื่อ") on_click=close />
                    <Button label=locale.t("Take this file off the list", "นำไฟล์นี้ออกจากรายการ") on_click=remove />
                </div>
                <Rendered html=work />
            </section>
        </Show>
        <section class="box-section" hidden=move || opened.get().is_some() on:click=open>
            <div class="bar">
                <h2>{locale.t("3. Marks", "3. ผลการตรวจ")}</h2>
                <Button class="primary" label=locale.t("Marks as CSV", "คะแนนเป็น CSV") on_click=save />
            </div>
            <Rendered html=Signal::derive(move || html! { (grid_html(&class.read(), locale)) (slips_html(&class.read(), locale)) }) />
        </section>
    }
}
