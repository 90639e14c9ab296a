//! Pinning the results, and what has changed since.

use leptos::prelude::*;
use maud::{Markup, html};

use super::part_links::{open_clicked, part_link};
use super::view_state::use_view_state;
use crate::design::{Solution, Solved};
use crate::report::{cells, margin_text, table};
use crate::units::{Locale, say};
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Button, Rendered};

const MOST_LISTED: usize = 400;

#[component]
pub fn Comparison() -> impl IntoView {
    let (editor, locale, pinned) = (use_editor(), use_locale(), use_view_state().pinned);
    let hint = locale.t(
        "Pin the results, edit any part, and see here and beside each step what changed.",
        "ปักหมุดผลลัพธ์ไว้ แล้วแก้ไขชิ้นส่วนใดก็ได้ ค่าที่เปลี่ยนจะแสดงที่นี่และข้างแต่ละขั้นตอน",
    );
    let html = Signal::derive(move || match &*pinned.read() {
        Some(pinned) => changes_html(pinned, &editor.solution().read(), locale),
        None => html! { p { (hint) } },
    });
    view! {
        <section class="box-section" on:click=move |click| open_clicked(editor, &click)>
            <div class="bar">
                <h2>{locale.t("Compare", "เปรียบเทียบ")}</h2>
                <Show when=move || pinned.read().is_some()>
                    <Button label=locale.t("Unpin", "เลิกปักหมุด") on_click=move || pinned.set(None) />
                </Show>
                <Button label=locale.t("Pin the present state", "ปักหมุดค่าปัจจุบัน")
                    on_click=move || pinned.set(Some(editor.solution().get())) />
            </div>
            <Rendered html />
        </section>
    }
}

struct Change {
    label: String,
    was: String,
    is: String,
    /// As a share of what it was.
    growth: Option<f64>,
}

fn changes(before: &Solved, after: &Solved, locale: Locale) -> Vec<Change> {
    let [was, is] = [before, after].map(|solved| locale.show(solved.standing().name()));
    let verdict = Change { label: locale.t("Verdict", "ข้อสรุป").into(), was, is, growth: None };
    let outputs = after.sheet.outputs().filter_map(|step| {
        let old = before.sheet.output(&step.full_key())?;
        let growth = step.result.value().zip(old.result.value()).map(|(is, was)| is.si / was.si - 1.0);
        Some(Change {
            label: step.label.show(locale),
            was: old.result.show(locale),
            is: step.result.show(locale),
            growth: growth.filter(|growth| growth.is_finite()),
        })
    });
    [verdict].into_iter().chain(outputs).filter(|change| change.was != change.is).collect()
}

fn changes_html(pinned: &Solution, now: &Solution, locale: Locale) -> Markup {
    let pairs = now.parts.iter().filter_map(|after| Some((pinned.part(&after.part.id)?, after)));
    let all: Vec<_> = pairs
        .flat_map(|(before, after)| changes(before, after, locale).into_iter().map(move |change| (after, change)))
        .collect();
    let header = [
        locale.t("Part", "ชิ้นส่วน"),
        locale.t("Result", "ผลลัพธ์"),
        locale.t("Pinned", "ที่ปักหมุด"),
        locale.t("Now", "ปัจจุบัน"),
        locale.t("Change", "เปลี่ยนไป"),
    ];
    let rows = html! {
        @for (solved, Change { label, was, is, growth }) in all.iter().take(MOST_LISTED) {
            tr { td { (part_link(solved, locale)) } (cells([label, was, is, &margin_text(*growth, locale)])) }
        }
    };
    html! {
        (table("changes", &header, rows))
        @if all.is_empty() { p { (locale.t("Nothing has changed since the pin.", "ยังไม่มีค่าใดเปลี่ยนไปจากที่ปักหมุด")) } }
        @if all.len() > MOST_LISTED { p { (locale.show(say!("and {0} more", "และอีก {0} รายการ", all.len() - MOST_LISTED))) } }
    }
}
