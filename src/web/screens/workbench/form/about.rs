//! The open part's title, id and notes.

use leptos::prelude::*;

use crate::editing::Screen;
use crate::formula;
use crate::web::platform::browser;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{LiveMessage, TextField};

#[component]
pub fn About() -> impl IntoView {
    let (locale, open) = (use_locale(), use_open_part());
    let title = Signal::derive(move || open.solved.read().part.title.clone());
    let notes = Signal::derive(move || open.solved.read().part.notes.clone());
    view! {
        <details class="about">
            <summary>{locale.t("Title, id and notes", "ชื่อ รหัส และหมายเหตุ")}</summary>
            <TextField label=locale.t("Title", "ชื่อ") value=title
                on_input=Callback::new(move |typed| open.type_in("title", |part| part.title = typed)) />
            <IdField />
            <TextField label=locale.t("Notes", "หมายเหตุ") multiline=true value=notes
                on_input=Callback::new(move |typed| open.type_in("part notes", |part| part.notes = typed)) />
        </details>
    }
}

#[component]
fn IdField() -> impl IntoView {
    let (editor, locale, id, fault) = (use_editor(), use_locale(), use_open_part().id(), RwSignal::new(String::new()));
    let old = id.clone();
    let rename = move |event| {
        let new = event_target_value(&event).trim().to_owned();
        let refusal = if !formula::is_valid_id(&new) {
            locale.t("Use lower-case letters, digits and _.", "ใช้ได้เฉพาะอักษรอังกฤษตัวเล็ก ตัวเลข และ _")
        } else if new != old && editor.design().read().part(&new).is_some() {
            locale.t("Another part has this id.", "มีชิ้นส่วนอื่นใช้รหัสนี้แล้ว")
        } else {
            editor.edit_and_move(Screen::Part(new.clone()), |design| {
                design.rename_part(&old, &new);
                design.rename_in_exercise(&old, &new);
            });
            browser::focus_soon(".about summary");
            ""
        };
        fault.try_set(refusal.into());
    };
    view! {
        <label class="stacked" data-own-undo>
            <span>{locale.t("Id, as formulas name it", "รหัสที่ใช้อ้างในสูตร")}</span>
            <input type="text" spellcheck="false" autocapitalize="off" value=id on:change=rename />
        </label>
        <LiveMessage error=fault />
    }
}
