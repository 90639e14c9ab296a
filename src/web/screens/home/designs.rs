//! “My designs”: the list, importing and backing up, and opening a pasted link.

use std::cmp::Reverse;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{File, SubmitEvent};

use super::saved_design::{SavedDesign, UnreadableDesign};
use crate::design::{Contents, link, read_file};
use crate::editing::{Entry, Route, Source};
use crate::text::quote;
use crate::units::{Message, say};
use crate::web::platform::files;
use crate::web::screens::backup_prompt::BackupPrompt;
use crate::web::state::{Listed, Notice, Topic, use_library, use_locale, use_navigator, use_notices};
use crate::web::ui::{Button, FileButton};

#[component]
pub fn MyDesigns() -> impl IntoView {
    let (library, locale) = (use_library(), use_locale());
    let listed = Memo::new(move |_| library.listed());
    let newest_first = move || {
        let mut entries: Vec<_> = listed.get().into_iter().map(|listed| (Entry::read(&listed.text), listed)).collect();
        entries
            .sort_by_key(|(read, _)| Reverse(read.as_ref().ok().and_then(|entry| entry.stamp.at).map(|at| at as u64)));
        entries
    };
    let row = |(read, listed): (Result<Entry, Message>, Listed)| match read {
        Ok(entry) => view! { <SavedDesign listed entry /> }.into_any(),
        Err(why) => view! { <UnreadableDesign listed why /> }.into_any(),
    };
    let empty =
        move || view! { <p class="help">{locale.t("Whatever you edit is saved here.", "แบบที่คุณแก้ไขจะถูกบันทึกไว้ที่นี่")}</p> };
    view! {
        <section>
            <div class="bar">
                <h2>{locale.t("My designs", "แบบของฉัน")}</h2>
                <ImportButton />
                <Button label=locale.t("Back up all", "สำรองทั้งหมด") on_click=move || library.back_up() />
            </div>
            <Show when=move || !listed.read().is_empty() fallback=empty>
                <ul class="designs"><For each=newest_first key=|(_, listed)| listed.clone() children=row /></ul>
                <BackupPrompt />
            </Show>
            <PastedLink />
        </section>
    }
}

#[component]
fn ImportButton() -> impl IntoView {
    let (library, navigator, notices) = (use_library(), use_navigator(), use_notices());
    let import = move |file: File| async move {
        notices.dismiss(&Topic::File);
        match files::read_bytes(&file).await.and_then(|bytes| read_file(&files::decode(&bytes, None)?.text)) {
            Ok(Contents::Design(design)) => navigator.go(&Route::Design(Source::Saved(library.add(design)), None)),
            Ok(Contents::Backup { designs, unreadable }) => library.restore(designs, unreadable),
            Err(why) => {
                let refusal = say!("{0} was not imported. {1}", "นำเข้า {0} ไม่ได้ {1}", quote(&file.name()), why);
                notices.post(Notice::trouble(Topic::File, refusal));
            }
        }
    };
    view! {
        <FileButton label=use_locale().t("Import a file", "นำเข้าไฟล์") accept=".json,application/json"
            on_file=UnsyncCallback::new(move |file| spawn_local(import(file))) />
    }
}

#[component]
fn PastedLink() -> impl IntoView {
    let (locale, navigator, notices) = (use_locale(), use_navigator(), use_notices());
    let pasted = RwSignal::new(String::new());
    let open = move |submit: SubmitEvent| {
        submit.prevent_default();
        match route_in(&pasted.read()) {
            Ok(route) => navigator.go(&route),
            Err(why) => notices.post(Notice::trouble(Topic::Link, why)),
        }
    };
    let label = locale.t("Paste a shared link", "วางลิงก์ที่ได้รับ");
    view! {
        <form class="bar paste" on:submit=open>
            <input type="text" aria-label=label placeholder=label on:input=move |event| pasted.set(event_target_value(&event)) />
            <button type="submit">{locale.t("Open link", "เปิดลิงก์")}</button>
        </form>
    }
}

/// A share link is written afresh, which leaves the sentence round it out of the address bar.
fn route_in(text: &str) -> Result<Route, Message> {
    match Route::parse(text) {
        Ok(Route::Design(Source::Link(link), screen)) => {
            Ok(Route::Design(Source::Link(link::write(&link::read(&link)?, "")), screen))
        }
        Ok(Route::Home) | Err(_) => Err(link::NO_LINK.into()),
        other => other,
    }
}
