//! The report: its settings, the ways to take it away, and its preview.

mod form;
mod word;

use std::sync::Arc;

use leptos::prelude::*;

use crate::report::chapter_html;
use crate::web::state::{use_editor, use_locale, use_printer};
use crate::web::ui::Rendered;
pub use form::ReportForm;

#[component]
pub fn Preview() -> impl IntoView {
    let (locale, printer, is_typing) = (use_locale(), use_printer(), use_editor().typing().is_going_on());
    // A long chapter takes too long to write at every key.
    let follow = move |before: Option<&Arc<_>>| match before {
        Some(before) if is_typing.get() => Arc::clone(before),
        _ => {
            is_typing.track();
            Arc::new(chapter_html(&printer.chapter()))
        }
    };
    let chapter = Memo::new_with_compare(follow, |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr));
    view! {
        <main class="preview" aria-label=locale.t("Preview of the report", "ตัวอย่างรายงาน")>
            <ReportForm />
            <Rendered class="paper" html=Signal::derive(move || Arc::unwrap_or_clone(chapter.get())) />
        </main>
    }
}
