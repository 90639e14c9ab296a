//! The open design's name and actions, in the header.

use leptos::prelude::*;

use super::export::ExportPanel;
use super::scopes::Localised;
use super::share::SharePanel;
use crate::editing::SaveState;
use crate::web::platform::browser;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{IconButton, Picture};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Opened {
    Share,
    Export,
}

#[component]
pub fn DesignControls() -> impl IntoView {
    let (editor, panel) = (use_editor(), RwSignal::new(None));
    // A panel belongs to the screen that it was opened over.
    Effect::watch(move || (editor.screen(), editor.is_on_show()), move |_, _, _| panel.set(None), false);
    let close = move |button: &'static str| {
        Callback::new(move |()| {
            panel.set(None);
            browser::focus_soon(format!("[data-action={button}]"));
        })
    };
    view! {
        <Show when=move || editor.is_on_show()>
            <Localised>
                <DesignBar panel />
                <Show when=move || panel.get() == Some(Opened::Share)><SharePanel on_close=close("share") /></Show>
                <Show when=move || panel.get() == Some(Opened::Export)><ExportPanel on_close=close("export") /></Show>
            </Localised>
        </Show>
    }
}

#[component]
fn DesignBar(panel: RwSignal<Option<Opened>>) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let name = Memo::new(move |_| editor.design().read().name.clone());
    let is_assignment = Memo::new(move |_| editor.design().read().is_assignment());
    let rename = move |event| editor.type_in("name", |design| design.name = event_target_value(&event));
    let state = move || match editor.save_state() {
        SaveState::Unedited => locale.t("Saved once you edit", "จะบันทึกเมื่อแก้ไข"),
        SaveState::Saved => locale.t("Saved", "บันทึกแล้ว"),
        SaveState::Refused | SaveState::Deleted => locale.t("Not saved", "ยังไม่ได้บันทึก"),
    };
    let toggle_export =
        move |_| panel.update(|panel| *panel = (*panel != Some(Opened::Export)).then_some(Opened::Export));
    view! {
        <div class="design-bar">
            <input class="design-name" type="text" aria-label=locale.t("Name of the design", "ชื่อแบบ")
                placeholder=locale.t("Untitled", "ไม่มีชื่อ") readonly=is_assignment prop:value=name on:input=rename />
            <span class="save-state">{state}</span>
            <IconButton picture=Picture::Undo action="undo" label=locale.t("Undo", "เลิกทำ")
                disabled=Memo::new(move |_| !editor.can_undo()) on_click=move || editor.undo() />
            <IconButton picture=Picture::Redo action="redo" label=locale.t("Redo", "ทำซ้ำ")
                disabled=Memo::new(move |_| !editor.can_redo()) on_click=move || editor.redo() />
            <button type="button" data-action="export" hidden=is_assignment on:click=toggle_export>{locale.t("Report", "รายงาน")}</button>
            <button type="button" class="primary" data-action="share" on:click=move |_| panel.set(Some(Opened::Share))>
                {locale.t("Share", "แชร์")}
            </button>
        </div>
    }
}
