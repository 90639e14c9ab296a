//! The design at a glance: its drawing, the power's path, every verdict, and what to buy.

use std::sync::Arc;

use leptos::prelude::*;
use maud::{Markup, html};

use super::part_links::{focus_open_entry, open_clicked, part_link};
use super::parts_list::PartsList;
use crate::design::{Solution, Solved};
use crate::editing::Screen;
use crate::report::{badge_html, summary_html};
use crate::units::{Locale, say};
use crate::web::state::{use_editor, use_locale, use_settings};
use crate::web::ui::{FigureCard, Gesture, Rendered, TextField};
use crate::worksheet::Output;
use crate::worksheet::figure::Action;

#[component]
pub fn Overview() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let notes = Signal::derive(move || editor.design().read().notes.clone());
    let write_notes = Callback::new(move |typed| editor.type_in("notes", |design| design.notes = typed));
    view! {
        <main class="overview" on:click=move |click| open_clicked(editor, &click)>
            <h1>{locale.t("Overview", "ภาพรวม")}</h1>
            <Machine />
            <TextField label=locale.t("Notes", "หมายเหตุ") multiline=true value=notes on_input=write_notes />
            <Section title=locale.t("The power's path", "เส้นทางการส่งกำลัง") contents=paths />
            <Section title=locale.t("Verdicts", "สรุปผล") contents=verdicts />
            <PartsList />
        </main>
    }
}

#[component]
fn Machine() -> impl IntoView {
    let (editor, locale, theme) = (use_editor(), use_locale(), use_settings().theme());
    let figure = Memo::new(move |_| editor.solution().read().machine());
    let on_gesture = Callback::new(move |gesture| {
        if let Gesture::Click(Action::Open(id)) = gesture {
            editor.show(Screen::Part(id));
            focus_open_entry();
        }
    });
    view! {
        <Show when=move || figure.read().is_some()>
            <div class="figures"><FigureCard figure hook="machine" file_stem="machine" locale theme on_gesture /></div>
        </Show>
    }
}

/// It is left out when it has no contents.
#[component]
fn Section(title: &'static str, contents: fn(&Solution, Locale) -> Markup) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let html = Signal::derive(move || {
        let contents = contents(&editor.solution().read(), locale);
        html! { @if !contents.0.is_empty() { h2 { (title) } (contents) } }
    });
    view! { <Rendered class="box-section" html /> }
}

fn is_same(weakest: Option<&Arc<Solved>>, solved: &Solved) -> bool {
    weakest.is_some_and(|weakest| weakest.part.id == solved.part.id)
}

fn weakest_mark(is_weakest: bool, locale: Locale) -> Markup {
    html! { @if is_weakest { span.weakest { "▲ " (locale.t("Least margin", "ส่วนเผื่อความปลอดภัยต่ำสุด")) } } }
}

fn paths(solution: &Solution, locale: Locale) -> Markup {
    let weakest = solution.weakest();
    html! {
        @for (from, stages) in solution.power_paths() {
            ol.path {
                @if let Some(from) = from {
                    li.branch { (locale.show(say!("also from {0}", "แยกจาก {0}", from.part.heading(locale.language)))) }
                }
                @for solved in stages { li { (stage(solved, is_same(weakest, solved), locale)) } }
            }
        }
    }
}

fn stage(solved: &Solved, is_weakest: bool, locale: Locale) -> Markup {
    let shown = |output: Output| solved.sheet.output(output.key).map(|step| step.result.show(locale));
    let values = solved.part.outlet().map(|outlet| {
        let ratio = outlet.ratio.and_then(shown).map(|ratio| format!("i = {ratio}"));
        [ratio, shown(outlet.speed), shown(outlet.torque), shown(outlet.power)]
    });
    html! {
        button.stage.marked[is_weakest] type="button" data-open=(solved.part.id) {
            strong { (solved.part.heading(locale.language)) }
            @for value in values.into_iter().flatten().flatten() { span { (value) } }
            (badge_html(solved.standing(), locale))
            (weakest_mark(is_weakest, locale))
        }
    }
}

fn verdicts(solution: &Solution, locale: Locale) -> Markup {
    let weakest = solution.weakest();
    let mark = |solved: &Solved| weakest_mark(is_same(weakest, solved), locale);
    summary_html(&solution.parts, |_, solved| part_link(solved, locale), mark, locale)
}
