//! Making the Word file, with its progress in sight.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::report::{Chapter, PICTURE_SCALE, UNDRAWN, file_name, word_file};
use crate::web::platform::{browser, files};
use crate::web::state::{Notice, Topic, use_locale, use_notices, use_printer};
use crate::web::ui::png;

const MEDIA_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

#[component]
pub fn WordButton() -> impl IntoView {
    let (locale, printer, notices) = (use_locale(), use_printer(), use_notices());
    // From 0 to 1, while the file is being made.
    let progress = RwSignal::new(None::<f64>);
    let export = move |_| {
        if progress.get_untracked().is_some() {
            return;
        }
        progress.set(Some(0.0));
        let chapter = printer.chapter();
        spawn_local(async move {
            if save(&chapter, |share| _ = progress.try_set(Some(share))).await.is_none() {
                notices.post(Notice::trouble(Topic::File, UNDRAWN));
            }
            progress.try_set(None);
        });
    };
    view! {
        <Show when=move || progress.get().is_some()>
            <progress aria-label=locale.t("Making the Word file", "กำลังสร้างไฟล์ Word") prop:value=move || progress.get().unwrap_or(1.0)></progress>
        </Show>
        <button type="button" class="primary" data-action="word" aria-busy=move || progress.get().is_some().to_string() on:click=export>
            {locale.t("Word", "ไฟล์ Word")}
        </button>
    }
}

async fn save(chapter: &Chapter, show_progress: impl Fn(f64)) -> Option<()> {
    browser::load_fonts().await;
    let (mut pictures, stages) = (Vec::new(), chapter.pictures().count() + 1);
    for picture in chapter.pictures() {
        pictures.push(png(&picture.scene, PICTURE_SCALE)?);
        show_progress(pictures.len() as f64 / stages as f64);
        // Timers are slowed in a tab that is out of sight, and there nobody is watching.
        if !document().hidden() {
            browser::breathe().await;
        }
    }
    files::download(&file_name(&chapter.name, "docx"), MEDIA_TYPE, word_file(chapter, &pictures));
    Some(())
}
