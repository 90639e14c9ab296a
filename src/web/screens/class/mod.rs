//! Marking a class: the exercise, the students' files, and their marks.

mod intake;
mod marks;

use leptos::prelude::*;
use web_sys::DragEvent;

use crate::design::exercise::Exercise;
use crate::web::platform::files;
use crate::web::state::{use_locale, use_marking};
use intake::{ExerciseChoice, FileIntake, Reader};
use marks::Marks;

#[component]
pub fn ClassScreen() -> impl IntoView {
    let (locale, marking, reader) = (use_locale(), use_marking(), Reader::new());
    let exercise = Memo::new_with_compare(
        move |_| marking.exercise().read().as_ref().and_then(|design| Exercise::read(design).ok()),
        |_, _| true,
    );
    let take_dropped = move |drop: DragEvent| {
        let dropped = files::dropped_files(&drop);
        if !dropped.is_empty() {
            drop.prevent_default();
        }
        for file in dropped {
            reader.read(file);
        }
    };
    view! {
        <main class="overview class" on:dragover=|over: DragEvent| over.prevent_default() on:drop=take_dropped>
            <h1>{locale.t("Class", "ตรวจงานทั้งชั้น")}</h1>
            <section class="box-section"><h2>{locale.t("1. Your exercise", "1. แบบฝึกหัดของคุณ")}</h2><ExerciseChoice /></section>
            <section class="box-section"><h2>{locale.t("2. The students' work", "2. งานของนักศึกษา")}</h2><FileIntake reader /></section>
            <Show when=move || exercise.read().is_some() && !marking.files().read().is_empty()><Marks exercise /></Show>
        </main>
    }
}
