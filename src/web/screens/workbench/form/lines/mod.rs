//! The editor of a calculation: each line is typeset beside its field, with its result.

mod boxes;
mod cursor;
mod line;
mod shown;

use leptos::prelude::*;
use maud::Markup;

use super::rows::Pager;
use crate::design::Solved;
use crate::editing::lines;
use crate::formula::FUNCTIONS;
use crate::parts::calculation::{self, LINES, STARTERS};
use crate::report::{symbol_math, working_html};
use crate::web::screens::workbench::deferred::use_deferred_part;
use crate::web::state::{use_locale, use_settings};
use crate::web::ui::{Button, Deferred, GatedList, Menu, MenuItem, gated};
use crate::worksheet::{Step, Working};
use cursor::{Cursor, LINES_A_PAGE};
use line::Line;

#[component]
pub fn Lines() -> impl IntoView {
    let (locale, cursor, section) = (use_locale(), Cursor::new(), NodeRef::new());
    let (open, page) = (cursor.open(), cursor.page);
    // One more, which is blank until it is written in.
    let count = gated(move || lines::rows(&open.solved.read().part).len() + 1);
    let first = Memo::new(move |_| page.get().min((count.get() - 1) / LINES_A_PAGE) * LINES_A_PAGE);
    let rows = move || first.get()..count.get().min(first.get() + LINES_A_PAGE);
    let Deferred { value: typeset, .. } = use_deferred_part(section);

    let typed = GatedList::new(move || shown::typed(&open.solved.read(), rows()));
    let outcomes = GatedList::new(move || {
        let (now, then) = (open.solved.read(), typeset.read());
        let [now, then] = [&**now, &**then].map(|solved| shown::steps(solved, rows(), open.is_hidden()));
        shown::outcomes(&now, &then)
    });
    let keys = GatedList::new(move || {
        let solved = open.solved.read();
        shown::steps(&solved, rows(), open.is_hidden()).into_iter().map(|step| Some(step?.key)).collect()
    });
    let remarks = GatedList::new(move || {
        let solved = open.solved.read();
        shown::remarks(&solved, rows(), &shown::steps(&solved, rows(), open.is_hidden()), open.is_hidden())
    });
    let steps_of = move |solved: &Solved, rows| {
        shown::steps(solved, rows, untrack(|| open.is_hidden()))
            .into_iter()
            .map(Option::<&Step>::cloned)
            .collect::<Vec<_>>()
    };
    let steps = GatedList::new(move || steps_of(&typeset.read(), rows()));
    let active_step =
        gated(move || cursor.active.get().and_then(|at| steps_of(&open.solved.read(), at..at + 1).pop()?));

    let settings = use_settings();
    let line = move |at: usize| {
        let place = at % LINES_A_PAGE;
        let (step, is_active) = (steps.at(place), Memo::new(move |_| cursor.active.get() == Some(at)));
        let working = Signal::derive(move || match &*if is_active.get() { active_step } else { step }.read() {
            Some(step) if step.working != Working::Typed(None) => working_html(step, settings.style(), locale),
            Some(step) => step.result.value().map(symbol_math).unwrap_or_default(),
            None => Markup::default(),
        });
        view! { <Line cursor at typed=typed.at(place) key=keys.at(place) outcome=outcomes.at(place) remarks=remarks.at(place) working /> }
    };
    let whole_errors = move || {
        let errors = open.errors.read();
        errors
            .iter()
            .filter(|error| error.cell.is_none())
            .map(|error| error.message.show(locale))
            .collect::<Vec<_>>()
            .join("\n")
    };
    view! {
        <div class="lines" role="group" aria-label=locale.text(LINES.label) data-input=cursor.list.hook() node_ref=section>
            <For each=rows key=|at| *at children=line />
        </div>
        <Show when={move || count.get() > LINES_A_PAGE}><Pager count first page size=LINES_A_PAGE /></Show>
        <p class="message error" id=cursor.list.description_id()>{whole_errors}</p>
        <div class="buttons"><Starters cursor /><Button label=locale.t("Clear all lines", "ล้างทุกบรรทัด") on_click=move || clear(cursor) /></div>
        <Guide />
    }
}

fn clear(cursor: Cursor) {
    cursor.open().edit(|part| lines::change(part, Vec::clear));
    cursor.go(0, &calculation::NAME);
}

/// A starter takes the place of the sample, and goes after any lines of the user's own.
#[component]
fn Starters(cursor: Cursor) -> impl IntoView {
    let locale = use_locale();
    let items: Vec<MenuItem> = STARTERS
        .iter()
        .enumerate()
        .map(|(at, starter)| MenuItem::new(at.to_string(), locale.text(starter.name)))
        .collect();
    let pick = move |at: String| {
        let Some(starter) = at.parse().ok().and_then(|at: usize| STARTERS.get(at)) else { return };
        cursor.open().edit(|part| lines::start_from(part, starter, locale.language));
    };
    let label = locale.t("Start from…", "เริ่มจากสูตรสำเร็จ…");
    view! { <Menu class="button" label name=label items on_pick=Callback::new(pick) /> }
}

#[component]
fn Guide() -> impl IntoView {
    let locale = use_locale();
    let entries = [
        (
            "d = 25 mm",
            locale.t(
                "A given, with its unit. tau_d prints as τ with a subscript.",
                "ค่าที่กำหนดพร้อมหน่วย ชื่อ tau_d จะแสดงเป็น τ พร้อมตัวห้อย",
            ),
        ),
        (
            "A = pi*d^2/4",
            locale.t(
                "+ − * / ^ and brackets; pi, and g for gravity.",
                "+ − * / ^ และวงเล็บ ใช้ pi ได้ และ g คือความเร่งโน้มถ่วง",
            ),
        ),
        (
            "v = pi*d*turns(n)",
            locale.t(
                "A speed says what it counts: turns(n), or omega(n) for radians. Leave out the 60.",
                "ความเร็วรอบต้องบอกวิธีนับ: turns(n) นับรอบ omega(n) นับเรเดียน ไม่ต้องหาร 60",
            ),
        ),
        (
            "F = belt.shaft_load",
            locale.t("A value of another part. Tab completes a name.", "ค่าจากชิ้นส่วนอื่น กด Tab เพื่อเติมชื่อให้ครบ"),
        ),
        (
            "…",
            locale.t(
                "The unit to show, and limits, which make the line a check.",
                "หน่วยที่จะแสดง และเกณฑ์ซึ่งทำให้บรรทัดนั้นเป็นการตรวจสอบ",
            ),
        ),
    ];
    view! {
        <p class="help">{locale.text(LINES.help)}</p>
        <details class="guide">
            <summary>{locale.t("How to write a line", "วิธีเขียนแต่ละบรรทัด")}</summary>
            <dl>{entries.map(|(sample, meaning)| view! { <dt><code>{sample}</code></dt><dd>{meaning}</dd> })}</dl>
            <p class="help">{FUNCTIONS.join(", ")}</p>
        </details>
    }
}
