//! Setting the open design as an exercise for a class.

mod asking;
mod trying;
mod varying;

use leptos::prelude::*;

use super::link_box::{DesignFileButton, LinkBox};
use crate::design::exercise::{Exercise, VARY, list_fault};
use crate::design::{Design, is_prompt};
use crate::editing::{Route, setting};
use crate::text::{Text, t};
use crate::units::{Message, say};
use crate::web::state::{Printout, use_editor, use_locale, use_marking, use_navigator, use_printer};
use crate::web::ui::{Button, LiveMessage, TextField};
use asking::Asking;
use trying::Trying;
use varying::Varying;

const NO_SECRET: Text = t(
    "The answers are computed on the student's own device, and anyone who looks can find them. This serves homework, not exams.",
    "คำตอบคำนวณบนเครื่องของนักศึกษาเอง ผู้ที่ตั้งใจหาย่อมหาได้ จึงเหมาะกับการบ้าน ไม่เหมาะกับการสอบ",
);

#[component]
pub fn ExerciseScreen() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let is_set = Memo::new(move |_| editor.design().read().is_being_set());
    view! {
        <main class="overview setting">
            <h1>{locale.t("Exercise", "แบบฝึกหัด")}</h1>
            <p class="message warning">{locale.text(NO_SECRET)}</p>
            <Show when=move || is_set.get() fallback=Invitation><Setting /></Show>
        </main>
    }
}

#[component]
fn Invitation() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let start = move |_| {
        let solution = editor.solution().get();
        editor.edit(|design| {
            design.exercise_mut(VARY);
            setting::ask(design, &solution, &|_, solved| solved.main_questions());
            design.set_class_list("");
            if is_prompt(&design.notes) {
                design.notes.clear();
            }
        });
    };
    view! {
        <p>
            {locale.t(
                "One link serves the whole class. Each student types an ID, gets their own numbers, and answers the steps that you choose. You then mark all their files at once.",
                "ใช้ลิงก์เดียวได้ทั้งชั้น นักศึกษาแต่ละคนป้อนรหัส ได้ค่าในโจทย์ของตนเอง และตอบขั้นตอนที่คุณเลือก จากนั้นคุณตรวจไฟล์ของทุกคนได้ในครั้งเดียว",
            )}
        </p>
        <div class="buttons">
            <button type="button" class="primary" data-action="set-exercise" on:click=start>{locale.t("Set an exercise", "เริ่มตั้งโจทย์")}</button>
        </div>
    }
}

#[component]
fn Setting() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    // The question's wording changes no number, so typing it has nothing solved again.
    let stated = Memo::new(move |_| editor.design().with(|design| (design.parts.clone(), design.exercise().cloned())));
    let exercise = Memo::new_with_compare(
        move |_| stated.with(|_| Exercise::read(&editor.design().read_untracked())),
        |_, _| true,
    );
    let question = Signal::derive(move || editor.design().read().notes.clone());
    view! {
        <section class="box-section">
            <h2>{locale.t("1. The question", "1. โจทย์")}</h2>
            <TextField label=locale.t("The givens are listed under it, with each student's own values.", "ค่าที่กำหนดของนักศึกษาแต่ละคนจะแสดงใต้ข้อความนี้")
                multiline=true value=question on_input=Callback::new(move |typed| editor.type_in("notes", |design| design.notes = typed)) />
        </section>
        <section class="box-section"><h2>{locale.t("2. The steps to ask", "2. ขั้นตอนที่ถาม")}</h2><Asking /></section>
        <section class="box-section"><h2>{locale.t("3. The inputs to vary", "3. ค่าที่ต่างกันในแต่ละคน")}</h2><Varying /><Trying exercise /></section>
        <Show when=move || exercise.read().is_ok()><HandingOut exercise /></Show>
        <div class="buttons">
            <Button label=locale.t("Remove the exercise", "ยกเลิกแบบฝึกหัด") on_click=move || editor.edit(Design::remove_exercise) />
        </div>
    }
}

#[component]
fn HandingOut(exercise: Memo<Result<Exercise, Message>>) -> impl IntoView {
    let (editor, locale, marking, navigator, printer) =
        (use_editor(), use_locale(), use_marking(), use_navigator(), use_printer());
    let design = Signal::derive(move || editor.design().read().hand_out());
    let list = Memo::new(move |_| editor.design().read().class_list());
    let list_fault = Signal::derive(move || list_fault(&list.read()).map(|why| why.show(locale)).unwrap_or_default());
    let repeats = Signal::derive(move || {
        match exercise.read().as_ref().map_or(0, |exercise| exercise.repeats_in(&list.read())) {
            0 => String::new(),
            count => locale.show(say!(
                "Students with the same numbers as another: {0}. More values to vary make that rarer.",
                "มีนักศึกษา {0} คนได้ค่าชุดเดียวกับคนอื่น เพิ่มค่าที่ให้ต่างกันเพื่อลดโอกาสซ้ำ",
                count
            )),
        }
    });
    let mark = move || {
        marking.set_exercise(editor.design().get());
        navigator.go(&Route::Class);
    };
    view! {
        <section class="box-section handing-out">
            <h2>{locale.t("4. Hand it out", "4. แจกโจทย์")}</h2>
            <LinkBox design>
                <p class="help">
                    {locale.t(
                        "Once it is out, change no given, value or step: work on the old link would be flagged.",
                        "เมื่อแจกแล้ว อย่าแก้ค่าที่กำหนดหรือขั้นตอนที่ถาม มิฉะนั้นงานที่ทำจากลิงก์เดิมจะถูกแจ้งว่าไม่ตรงกับโจทย์",
                    )}
                </p>
            </LinkBox>
            <div class="buttons"><DesignFileButton label=locale.t("Download the exercise", "ดาวน์โหลดไฟล์โจทย์") design /></div>
            <TextField label=locale.t("For paper: a student on each line, ID first and then the name. This list is not handed out.", "สำหรับพิมพ์: รายชื่อบรรทัดละคน ขึ้นต้นด้วยรหัสแล้วตามด้วยชื่อ รายชื่อนี้ไม่ติดไปกับโจทย์")
                multiline=true value=list on_input=Callback::new(move |typed: String| editor.type_in("class", |design| design.set_class_list(&typed))) />
            <LiveMessage error=list_fault warning=repeats />
            <div class="buttons">
                <Button label=locale.t("Print worksheets", "พิมพ์ใบงาน") on_click=move || printer.print(Printout::Worksheets) />
                <Button label=locale.t("Print the answer key", "พิมพ์เฉลย") on_click=move || printer.print(Printout::Key) />
                <Button class="primary" label=locale.t("Mark the class", "ตรวจงานทั้งชั้น") on_click=mark />
            </div>
        </section>
    }
}
