//! The ID and the name that a student starts with.

use leptos::prelude::*;
use web_sys::SubmitEvent;

use crate::design::exercise::{Exercise, canonical};
use crate::editing::{Route, Source};
use crate::text::t;
use crate::units::Message;
use crate::web::state::{use_editor, use_library, use_locale, use_navigator};
use crate::web::ui::{LiveMessage, TextField};

/// `on_resume` runs when the ID is that of the work which is open already.
#[component]
pub fn Start(on_resume: Callback<()>) -> impl IntoView {
    let (editor, library, locale, navigator) = (use_editor(), use_library(), use_locale(), use_navigator());
    let (id, name, fault) = (RwSignal::new(String::new()), RwSignal::new(String::new()), RwSignal::new(String::new()));
    let begin = move || -> Result<(), Message> {
        let (design, id) = (editor.design().get(), id.get());
        if !design.student().is_empty() && canonical(&design.student()) == canonical(&id) {
            on_resume.run(());
            return Ok(());
        }
        let exercise = Exercise::read(&design)?;
        let assigned = exercise.assign(&id, &name.read())?;
        let key = match library.work_on(&exercise, &id) {
            Some(key) => key,
            None if assigned.design.author.is_empty() => return Err(t("Type your name.", "โปรดป้อนชื่อ").into()),
            None => library.add(assigned.design),
        };
        navigator.go(&Route::Design(Source::Saved(key), None));
        Ok(())
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        fault.try_set(begin().err().map(|why| why.show(locale)).unwrap_or_default());
    };
    view! {
        <form class="box-section start" data-own-undo on:submit=submit>
            <TextField label=locale.t("Student ID", "รหัสนักศึกษา") value=id on_input=Callback::new(move |typed| id.set(typed)) />
            <TextField label=locale.t("Name", "ชื่อและนามสกุล") value=name on_input=Callback::new(move |typed| name.set(typed)) />
            <LiveMessage error=fault />
            <p class="help">
                {locale.t(
                    "Your numbers come from your ID, so type it with care. Your work is kept in this browser: open the link again to go on.",
                    "ค่าในโจทย์ของคุณมาจากรหัส จึงต้องป้อนให้ถูกต้อง งานจะเก็บไว้ในเบราว์เซอร์นี้ เปิดลิงก์เดิมอีกครั้งเพื่อทำต่อ",
                )}
            </p>
            <button type="submit" class="primary" data-action="start">{locale.t("Start", "เริ่มทำ")}</button>
        </form>
    }
}
