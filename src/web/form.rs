//! The form of the open part, made from its kind's declaration.

use leptos::prelude::*;

use super::app::{Screen, Ui};
use super::field::{self, Place};
use super::widgets::{Icon, button, dynamic, html, icon_button, live, nothing, text_field};
use super::workbench::Open;
use crate::design::{Part, typed_text};
use crate::report::{badge_html, element};
use crate::text::{escape, quote};
use crate::units::say;
use crate::worksheet::{Fallback, Input, Worksheet};

pub fn view(ui: Ui, open: Open) -> AnyView {
    let part = open.get_untracked().part.clone();
    let heading = live(move || open.with(|solved| solved.part.heading(ui.locale.language).into()));
    let id = StoredValue::new(part.id.clone());
    let upstream = super::sources::upstream(ui, part.id.clone());
    let fields = |inputs: &[&'static Input]| {
        inputs
            .iter()
            .filter(|input| !input.is_unused || is_in_use(input, &part))
            .map(|&input| when_it_applies(Place { ui, open, id, upstream, input, cell: None }))
            .collect_view()
    };
    let kind = part.calculator();
    let more = kind.filter(|kind| !kind.more.is_empty()).map(|kind| {
        ui.shows_more.update_untracked(|shown| *shown |= kind.more.iter().any(|input| is_in_use(input, &part)));
        // An error must not hide behind a fold.
        Effect::new(move || {
            if open.with(|solved| {
                kind.more.iter().any(|input| solved.sheet.errors.iter().any(|error| error.is_on(input.key)))
            }) {
                ui.shows_more.set(true);
            }
        });
        let toggled = move |event: web_sys::Event| {
            ui.shows_more.set(event_target::<web_sys::Element>(&event).has_attribute("open"))
        };
        view! {
            <details class="more" open=move || ui.shows_more.get() on:toggle=toggled>
                <summary>{ui.t("More", "เพิ่มเติม")}</summary>
                {fields(kind.more)}
            </details>
        }
    });
    view! {
        <section class="form" aria-label=ui.t("Inputs", "ข้อมูลที่กำหนด")>
            <div class="bar"><h1>{heading}</h1>{part_buttons(ui, &part.id)}</div>
            {unknown_inputs(ui, open)}
            {kind.map(|kind| fields(kind.main))}
            {more}
            {about(ui, open)}
            {glance(ui, open)}
        </section>
    }
    .into_any()
}

/// On a phone, where the results are out of sight.
fn glance(ui: Ui, open: Open) -> AnyView {
    let line = move |sheet: &Worksheet| {
        badge_html(sheet.status(), ui.locale) + &element("span", &escape(&ui.show(sheet.summary())))
    };
    html("glance", move || line(&open.get().sheet))
}

/// Whether an input has been changed from its default.
fn is_in_use(input: &Input, part: &Part) -> bool {
    let typed = part.inputs.get(input.key).map(typed_text).unwrap_or_default();
    match input.fallback {
        Fallback::Default(usual) => typed != usual,
        _ => !matches!(&*typed, "" | "auto" | "[]"),
    }
}

fn when_it_applies(place: Place) -> AnyView {
    if place.input.only_for.is_none() {
        return field::view(place);
    }
    let applies = Memo::new(move |_| place.open.with(|solved| solved.givens.applies(place.input)));
    dynamic(move || if applies.get() { untrack(|| field::view(place)) } else { nothing() })
}

/// Inputs that the kind does not have. They are kept until the reader removes them.
fn unknown_inputs(ui: Ui, open: Open) -> AnyView {
    let unknown = Memo::new(move |_| {
        let part = open.get().part.clone();
        let strays =
            part.inputs.iter().filter(|(key, _)| part.calculator().is_some_and(|kind| kind.input(key).is_none()));
        strays.map(|(key, value)| (key.clone(), typed_text(value).into_owned())).collect::<Vec<_>>()
    });
    let row = move |(key, value): (String, String)| {
        let message = ui.show(say!(
            "There is no input called {0} (it holds {1}).",
            "ไม่มีช่องข้อมูลชื่อ {0} (มีค่า {1})",
            quote(&key),
            quote(&value)
        ));
        let remove =
            move || ui.app.edit_part(&open.get_untracked().part.id, None, |part| _ = part.inputs.shift_remove(&key));
        view! { <div class="bar"><p class="message error">{message}</p>{button("", ui.t("Remove", "ลบออก"), remove)}</div> }
    };
    dynamic(move || unknown.get().into_iter().map(row).collect_view().into_any())
}

fn part_buttons(ui: Ui, id: &str) -> AnyView {
    let id = StoredValue::new(id.to_owned());
    let shift = move |by: isize| {
        ui.app.edit(None, |design| {
            let from = design.position(&id.get_value());
            if let Some((from, to)) =
                from.zip(from.and_then(|at| at.checked_add_signed(by)).filter(|&to| to < design.parts.len()))
            {
                design.parts.swap(from, to);
            }
        });
    };
    view! {
        {icon_button(Icon::Up, ui.t("Move up", "เลื่อนขึ้น"), move || shift(-1))}
        {icon_button(Icon::Down, ui.t("Move down", "เลื่อนลง"), move || shift(1))}
        {icon_button(Icon::Remove, ui.t("Remove this part", "ลบชิ้นส่วนนี้"), move || remove(ui, &id.get_value()))}
    }
    .into_any()
}

fn remove(ui: Ui, id: &str) {
    let design = ui.design.get_untracked();
    let users: Vec<&str> = design.users_of(id).take(12).map(|user| &*user.id).collect();
    let question = say!(
        "These parts take values from {0}, and will be in error without it: {1}. Remove it?",
        "ชิ้นส่วนเหล่านี้รับค่าจาก {0} และจะผิดพลาดหากลบออก: {1} ต้องการลบหรือไม่",
        quote(id),
        users.join(", ")
    );
    if users.is_empty() || window().confirm_with_message(&ui.show(question)).unwrap_or(false) {
        let at = design.position(id).unwrap_or_default();
        let neighbour = design.parts.get(at + 1).or_else(|| design.parts.get(at.checked_sub(1)?));
        ui.app.edit(None, |design| design.parts.retain(|part| part.id != id));
        ui.app.show(neighbour.map_or(Screen::Overview, |part| Screen::Part(part.id.clone())));
        super::browser::focus_soon(".side [aria-current=true]".into());
    }
}

fn about(ui: Ui, open: Open) -> AnyView {
    let id = move || open.get_untracked().part.id.clone();
    let title = live(move || open.get().part.title.clone());
    let notes = live(move || open.get().part.notes.clone());
    let fault = RwSignal::new("");
    let rename = move |event| {
        let new = event_target_value(&event).trim().to_owned();
        if !Part::is_valid_id(&new) {
            fault.set(ui.t("Use lower-case letters, digits and _.", "ใช้ได้เฉพาะอักษรอังกฤษตัวเล็ก ตัวเลข และ _"));
        } else if new != id() && ui.design.with_untracked(|design| design.part(&new).is_some()) {
            fault.set(ui.t("Another part has this id.", "มีชิ้นส่วนอื่นใช้รหัสนี้แล้ว"));
        } else {
            fault.set("");
            ui.app.edit(None, |design| design.rename_part(&id(), &new));
            ui.app.show(Screen::Part(new));
            super::browser::focus_soon(".about summary".into());
        }
    };
    view! {
        <details class="about">
            <summary>{ui.t("Title, id and notes", "ชื่อ รหัส และบันทึก")}</summary>
            {text_field(ui.t("Title", "ชื่อ"), false, title, move |typed| ui.app.edit_part(&id(), Some("title"), |part| part.title = typed))}
            <label class="stacked" data-own-undo>
                <span>{ui.t("Id, as formulas name it", "รหัสที่ใช้อ้างในสูตร")}</span>
                <input type="text" spellcheck="false" autocapitalize="off" value=id() on:change=rename />
            </label>
            <p class="message error" aria-live="polite">{move || fault.get()}</p>
            {text_field(ui.t("Notes", "บันทึก"), true, notes, move |typed| ui.app.edit_part(&id(), Some("part notes"), |part| part.notes = typed))}
        </details>
    }
    .into_any()
}
