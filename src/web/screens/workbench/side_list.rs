//! The list of a design's screens and parts.

use leptos::html::Nav;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::part_links::focus_first_field;
use crate::editing::Screen;
use crate::parts;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Badge, Menu, MenuItem, gated};
use crate::worksheet::{Group, Standing};

/// Where the list runs sideways, this much shows before the open entry.
const LEAD_IN: i32 = 90;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Listed {
    id: String,
    heading: String,
    standing: Standing,
}

#[component]
pub fn SideList() -> impl IntoView {
    let (editor, locale, list) = (use_editor(), use_locale(), NodeRef::<Nav>::new());
    let parts = gated(move || {
        let solution = editor.solution().read();
        let listed = solution.parts.iter().map(|solved| Listed {
            id: solved.part.id.clone(),
            heading: solved.part.heading(locale.language).into(),
            standing: solved.standing(),
        });
        listed.collect::<Vec<_>>()
    });
    Effect::new(move || {
        editor.screen();
        if let Some(list) = list.get() {
            request_animation_frame(move || scroll_to_open_entry(&list));
        }
    });
    view! {
        <nav class="side" node_ref=list aria-label=locale.t("Parts", "ชิ้นส่วน")>
            <Entry screen=Screen::Overview action="overview">{locale.t("Overview", "ภาพรวม")}</Entry>
            <Entry screen=Screen::WhatIf action="what-if">{locale.t("What if", "ลองเปลี่ยนค่า")}</Entry>
            <For each=move || parts.get() key=Listed::clone let:part>
                <Entry screen=Screen::Part(part.id.clone()) standing=part.standing>
                    <span class="entry-name">{part.heading}</span>
                    <code>{part.id}</code>
                    <Badge standing=part.standing locale />
                </Entry>
            </For>
            <AddMenu />
            <Entry screen=Screen::Exercise action="exercise">{locale.t("Set as an exercise", "ตั้งเป็นแบบฝึกหัด")}</Entry>
        </nav>
    }
}

/// A pass with a warning is a pass to a script.
fn status_hook(standing: Standing) -> &'static str {
    if standing == Standing::Caution { Standing::Pass } else { standing }.key()
}

fn scroll_to_open_entry(list: &HtmlElement) {
    if let Ok(Some(entry)) = list.query_selector("[aria-current=true]") {
        list.set_scroll_left(entry.unchecked_into::<HtmlElement>().offset_left() - LEAD_IN);
    }
}

#[component]
fn Entry(
    screen: Screen,
    #[prop(optional)] action: Option<&'static str>,
    #[prop(optional)] standing: Option<Standing>,
    children: Children,
) -> impl IntoView {
    let (editor, id, target) = (use_editor(), screen.part().map(String::from), screen.clone());
    view! {
        <button type="button" class="entry" data-action=action data-part=id data-status=standing.map(status_hook)
            aria-current=move || (editor.screen() == screen).to_string() on:click=move |_| editor.show(target.clone())>
            {children()}
        </button>
    }
}

#[component]
fn AddMenu() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let of_group = move |group: Group| {
        let members = parts::all().filter(move |kind| kind.group == group);
        members.map(move |kind| MenuItem::new(kind.key, locale.text(kind.name)).under(locale.text(group.name())))
    };
    let items: Vec<MenuItem> = Group::ALL.into_iter().flat_map(of_group).collect();
    let add = move |key: String| {
        if let Some(kind) = parts::find(&key) {
            let (design, solution) = (editor.design().get(), editor.solution().get());
            editor.add_parts(vec![design.new_part(kind, editor.screen().part(), &solution, locale.language)]);
            focus_first_field();
        }
    };
    view! {
        <Menu class="button add" label=locale.t("+ Add a part", "+ เพิ่มชิ้นส่วน") name=locale.t("Add a part", "เพิ่มชิ้นส่วน")
            items on_pick=Callback::new(add) />
    }
}
