//! An open design: its list of parts, and the screen beside it.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::app::{Screen, Ui};
use super::widgets::{Opt, dynamic, live, menu, nothing};
use super::{form, overview, results, what_if};
use crate::design::Solved;
use crate::parts;
use crate::worksheet::{Field, Group};

/// The open part. It keeps its last value when the part is removed, until its view is gone too.
pub type Open = Memo<Arc<Solved>>;

fn follow(ui: Ui, first: Arc<Solved>) -> Open {
    let current = move |before: Option<&Arc<Solved>>| {
        ui.solution.with(|solution| solution.part(&first.part.id).or(before).unwrap_or(&first).clone())
    };
    Memo::new_with_compare(current, |before, now| {
        !before.zip(now).is_some_and(|(before, now)| Arc::ptr_eq(before, now))
    })
}

pub fn view(ui: Ui) -> AnyView {
    // Another tab, or an undo, may put a part of another kind under the same id.
    let showing = Memo::new(move |_| {
        let screen = ui.screen.get();
        let kind = ui.open_id().and_then(|id| ui.design.with(|design| Some(design.part(&id)?.kind.clone())));
        let is_hidden = kind.is_none() && ui.hides_any();
        (screen, is_hidden, kind)
    });
    let screen = dynamic(move || match showing.get() {
        (_, true, _) => view! { <main class="overview">{super::steps::practice_notice(ui, None)}</main> }.into_any(),
        (Screen::Part(id), ..) => untrack(|| {
            ui.solution.with(|solution| solution.part(&id).cloned()).map_or_else(nothing, |solved| part(ui, solved))
        }),
        (Screen::Overview, ..) => untrack(|| overview::view(ui)),
        (Screen::WhatIf, ..) => untrack(|| what_if::view(ui)),
    });
    let class = live(move || if ui.hides_any() { "workbench practising" } else { "workbench" }.into());
    view! { <div class=class>{side_list(ui)} {screen}</div> }.into_any()
}

fn part(ui: Ui, solved: Arc<Solved>) -> AnyView {
    let has_lists =
        solved.part.calculator().is_some_and(|kind| kind.inputs().any(|input| matches!(input.field, Field::Rows(_))));
    let open = follow(ui, solved);
    view! { <main class={if has_lists { "part has-lists" } else { "part" }}>{form::view(ui, open)} {results::view(ui, open)}</main> }.into_any()
}

fn side_list(ui: Ui) -> AnyView {
    let entries = move || {
        let entry = |solved: &Arc<Solved>| {
            (solved.part.id.clone(), solved.part.heading(ui.locale.language).to_owned(), solved.sheet.status())
        };
        ui.solution.with(|solution| solution.parts.iter().map(entry).collect::<Vec<_>>())
    };
    let entry = move |(id, heading, status): (String, String, crate::worksheet::Status)| {
        let screen = Screen::Part(id.clone());
        let is_open = current(ui, screen.clone());
        view! {
            <button type="button" class="entry" data-part=id.clone() data-status=status.key() aria-current=is_open on:click=move |_| ui.app.show(screen.clone())>
                <span class="entry-name">{heading}</span>
                <code>{id.clone()}</code>
                {super::widgets::badge(ui, status)}
            </button>
        }
    };
    // On a narrow screen the list runs sideways, and the open entry may be out of sight.
    Effect::new(move || {
        ui.screen.track();
        request_animation_frame(|| {
            if let Some((entry, list)) = document()
                .query_selector(".side [aria-current=true]")
                .ok()
                .flatten()
                .and_then(|entry| entry.parent_element().map(|list| (entry, list)))
            {
                list.set_scroll_left(entry.unchecked_into::<web_sys::HtmlElement>().offset_left() - 90);
            }
        });
    });
    view! {
        <nav class="side" aria-label=ui.t("Parts", "ชิ้นส่วน")>
            {screen_button(ui, Screen::Overview, "overview", ui.t("Overview", "ภาพรวม"))}
            {screen_button(ui, Screen::WhatIf, "what-if", ui.t("What if", "ลองเปลี่ยนค่า"))}
            <For each=entries key=|(id, heading, status)| (id.clone(), heading.clone(), status.key()) children=entry />
            {add_menu(ui)}
        </nav>
    }
    .into_any()
}

fn current(ui: Ui, screen: Screen) -> Memo<String> {
    live(move || (ui.screen.get() == screen).to_string())
}

fn screen_button(ui: Ui, screen: Screen, action: &'static str, label: &'static str) -> AnyView {
    let is_open = current(ui, screen.clone());
    view! { <button type="button" class="entry" data-action=action aria-current=is_open on:click=move |_| ui.app.show(screen.clone())>{label}</button> }.into_any()
}

fn add_menu(ui: Ui) -> AnyView {
    let of_group = move |group: Group| {
        parts::all()
            .filter(move |kind| kind.group == group)
            .map(move |kind| Opt::new(kind.key, ui.text(kind.name)).under(ui.text(group.name())))
    };
    let options = Memo::new(move |_| Group::ALL.into_iter().flat_map(of_group).collect());
    menu(
        "button add",
        ui.t("+ Add a part", "+ เพิ่มชิ้นส่วน"),
        ui.t("Add a part", "เพิ่มชิ้นส่วน").into(),
        options,
        move |key| {
            if let Some(kind) = parts::find(key) {
                ui.app.add_part(untrack(|| ui.design.get().new_part(kind, ui.open_id().as_deref())));
            }
        },
    )
}
