//! The bar across the top: the design's name and actions, and the settings.

use leptos::prelude::*;

use super::app::{App, Panel, Ui};
use super::widgets::{Icon, dynamic, icon, live, nothing};
use super::{export, share};
use crate::figures::Theme;
use crate::text::{Language, Text, same, t};
use crate::units::System;

pub fn view(app: &'static App) -> AnyView {
    let has_design = Memo::new(move |_| app.visit.get().is_some());
    let ui = move || Ui { app, locale: app.settings.locale.get() };
    let design_bar = dynamic(move || if has_design.get() { design_bar(ui()) } else { nothing() });
    let panel = dynamic(move || match app.panel.get() {
        Some(Panel::Share) => share::panel(ui()),
        Some(Panel::Export) => export::panel(ui()),
        None => nothing(),
    });
    let offline = live(move || {
        if app.is_offline_ready.get() {
            ui().t("Works offline", "ใช้ออฟไลน์ได้").into()
        } else {
            String::new()
        }
    });
    view! {
        <header class="top">
            <a class="brand" href="#">"Millwright"</a>
            {design_bar}
            {panel}
            <span class="offline" role="status" data-offline>{offline}</span>
            {settings(app)}
        </header>
    }
    .into_any()
}

/// These outlive a change of language, so that the focus stays on the switch.
fn settings(app: &'static App) -> AnyView {
    let settings = &app.settings;
    let words = move |text: Text| live(move || text.get(settings.locale.get().language).into());
    let switch = move |action: &'static str, label: Text, is_on: Signal<bool>, turn_on: Box<dyn Fn()>| {
        view! { <button type="button" data-action=action aria-pressed=move || is_on.get().to_string() on:click=move |_| turn_on()>{words(label)}</button> }
    };
    let language = move |language: Language, label| {
        let is_on = Signal::derive(move || settings.locale.get().language == language);
        switch(
            t("english", "thai").get(language),
            same(label),
            is_on,
            Box::new(move || settings.language.set(Some(language))),
        )
    };
    let system = move |system: System, action, label| {
        switch(
            action,
            label,
            Signal::derive(move || settings.locale.get().system == system),
            Box::new(move || settings.system.set(Some(system))),
        )
    };
    let is_dark = move || settings.theme.get() == Theme::Dark;
    let flip_theme =
        move |_| settings.chosen_theme.set(Some(if untrack(is_dark) { Theme::Light } else { Theme::Dark }));
    let dark = words(t("Dark theme", "ธีมมืด"));
    view! {
        <div class="settings">
            <span class="switch" role="group" aria-label=words(t("Units", "ระบบหน่วย"))>
                {system(System::Metric, "metric", t("Metric", "เมตริก"))}
                {system(System::Inch, "inch", t("Inch", "นิ้ว"))}
            </span>
            <span class="switch" role="group" aria-label=words(t("Language", "ภาษา"))>
                {language(Language::Thai, "ไทย")}
                {language(Language::English, "EN")}
            </span>
            <button type="button" class="plain" data-action="theme" aria-label=dark title=dark aria-pressed=move || is_dark().to_string() on:click=flip_theme>
                {icon(Icon::Theme)}
            </button>
        </div>
    }
    .into_any()
}

fn design_bar(ui: Ui) -> AnyView {
    let app = ui.app;
    let name = live(move || app.design.with(|design| design.name.clone()));
    let rename = move |event| app.edit(Some("name"), |design| design.name = event_target_value(&event));
    let state = live(move || {
        let is_unsaved = |key: &String| app.store.unsaved.with(|unsaved| unsaved.contains_key(key));
        match app.slot.with(|slot| slot.key.as_ref().map(is_unsaved)) {
            None => ui.t("Saved once you edit", "จะบันทึกเมื่อแก้ไข"),
            Some(true) => ui.t("Not saved", "ยังไม่ได้บันทึก"),
            Some(false) => ui.t("Saved", "บันทึกแล้ว"),
        }
        .into()
    });
    let travel = move |action: &'static str, picture, label: &'static str, is_back: bool| {
        let is_empty =
            move || app.history.with(|history| if is_back { &history.past } else { &history.future }.is_empty());
        let go = move |_| if is_back { app.undo() } else { app.redo() };
        view! { <button type="button" class="plain" data-action=action aria-label=label title=label disabled=is_empty on:click=go>{icon(picture)}</button> }
    };
    let toggle_export =
        move |_| app.panel.update(|panel| *panel = (*panel != Some(Panel::Export)).then_some(Panel::Export));
    view! {
        <div class="design-bar">
            <input class="design-name" type="text" aria-label=ui.t("Name of the design", "ชื่อแบบ") placeholder=ui.t("Untitled", "ไม่มีชื่อ") prop:value=name on:input=rename />
            <span class="save-state">{state}</span>
            {travel("undo", Icon::Undo, ui.t("Undo", "เลิกทำ"), true)}
            {travel("redo", Icon::Redo, ui.t("Redo", "ทำซ้ำ"), false)}
            <button type="button" data-action="export" on:click=toggle_export>{ui.t("Report", "รายงาน")}</button>
            <button type="button" class="primary" data-action="share" on:click=move |_| app.panel.set(Some(Panel::Share))>{ui.t("Share", "แชร์")}</button>
        </div>
    }
    .into_any()
}

pub fn panel(ui: Ui, title: &'static str, body: AnyView) -> AnyView {
    view! {
        <section class="panel" aria-label=title>
            <div class="bar"><h2>{title}</h2>{super::widgets::icon_button(Icon::Close, ui.t("Close", "ปิด"), move || ui.close_panel())}</div>
            {body}
        </section>
    }
    .into_any()
}
