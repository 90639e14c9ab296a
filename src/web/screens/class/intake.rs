//! Taking in the exercise, and the files and links that were handed in.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{File, SubmitEvent};

use crate::design::exercise::{Exercise, Handed};
use crate::design::{Design, link};
use crate::editing::{Entry, Route, Screen, Source};
use crate::text::t;
use crate::units::{Message, say};
use crate::web::platform::files;
use crate::web::state::{Marking, use_library, use_locale, use_marking, use_navigator};
use crate::web::ui::{Button, FileButton, LiveMessage, Menu, MenuItem, TextField};

const FILES: &str = ".json,.txt,application/json,text/plain";

/// Reads files side by side, and hands them over together, so that the class is marked once.
#[derive(Clone, Copy)]
pub struct Reader {
    marking: Marking,
    unread: RwSignal<usize>,
    read: StoredValue<Vec<Handed>>,
}

impl Reader {
    pub fn new() -> Self {
        Self { marking: use_marking(), unread: RwSignal::new(0), read: StoredValue::default() }
    }

    pub fn read(self, file: File) {
        self.unread.update(|unread| *unread += 1);
        spawn_local(async move {
            let handed = Handed { design: files::read_design(&file).await, name: file.name() };
            self.read.try_update_value(|read| read.push(handed));
            self.unread.try_update(|unread| *unread -= 1);
            if self.unread.try_get_untracked() == Some(0) {
                self.marking.add(std::mem::take(&mut *self.read.write_value()));
            }
        });
    }
}

#[component]
pub fn ExerciseChoice() -> impl IntoView {
    let (library, locale, marking, navigator) = (use_library(), use_locale(), use_marking(), use_navigator());
    let fault = RwSignal::new(String::new());
    let take = move |design: Result<Design, Message>| {
        let from_a_student = t(
            "This is a student's work. Marks are worked from your own copy of the exercise.",
            "นี่เป็นงานของนักศึกษา การตรวจต้องใช้แบบฝึกหัดฉบับของคุณเอง",
        );
        let checked = design.and_then(|design| match Exercise::read(&design)? {
            _ if !design.student().is_empty() => Err(from_a_student.into()),
            _ => Ok(design),
        });
        fault.try_set(
            checked.map(|design| marking.set_exercise(design)).err().map(|why| why.show(locale)).unwrap_or_default(),
        );
    };
    let saved = Memo::new(move |_| {
        let designs = library
            .listed()
            .into_iter()
            .filter_map(|listed| Some((listed.key, Entry::read(&listed.text).ok()?.design)));
        designs.filter(|(_, design)| design.is_being_set()).collect::<Vec<_>>()
    });
    let items = Signal::derive(move || {
        saved.read().iter().map(|(key, design)| MenuItem::new(key, design.heading(locale.language))).collect::<Vec<_>>()
    });
    let pick = move |picked: String| {
        _ = saved.get().into_iter().find(|(key, _)| *key == picked).map(|(_, design)| take(Ok(design)))
    };
    let chosen = move || match &*marking.exercise().read() {
        Some(design) => {
            locale.show(say!("Marking against “{0}”.", "ตรวจเทียบกับ “{0}”", design.heading(locale.language)))
        }
        None => locale
            .t(
                "To make one, open any design and choose “Set as an exercise”.",
                "หากยังไม่มี ให้เปิดแบบใดก็ได้ แล้วเลือก “ตั้งเป็นแบบฝึกหัด”",
            )
            .into(),
    };
    let edit_a_copy = move || {
        if let Some(mut design) = marking.exercise().get() {
            design.set_class_list(&design.class_list());
            navigator.go(&Route::Design(Source::Saved(library.add(design)), Some(Screen::Exercise)));
        }
    };
    view! {
        <p role="status">{chosen}</p>
        <div class="buttons">
            <Show when=move || !saved.read().is_empty()>
                <Menu class="button" label=locale.t("From My designs", "เลือกจากแบบของฉัน") name=locale.t("From My designs", "เลือกจากแบบของฉัน") items on_pick=Callback::new(pick) />
            </Show>
            <FileButton label=locale.t("Open the exercise's file", "เปิดไฟล์โจทย์") accept=FILES
                on_file=UnsyncCallback::new(move |file| spawn_local(async move { take(files::read_design(&file).await) })) />
            <Show when=move || marking.exercise().read().as_ref().is_some_and(|design| !design.is_being_set())>
                <Button label=locale.t("Edit a copy", "แก้ไขสำเนา") on_click=edit_a_copy />
            </Show>
        </div>
        <Pasted label=locale.t("Or paste its link", "หรือวางลิงก์ของโจทย์") on_paste=Callback::new(move |text: String| take(link::read(&text))) />
        <LiveMessage error=fault />
    }
}

#[component]
pub fn FileIntake(reader: Reader) -> impl IntoView {
    let (locale, marking) = (use_locale(), use_marking());
    let take_links = move |text: String| {
        let before = marking.files().read().len();
        let handed = |(at, design)| Handed {
            name: locale.show(say!("Link {0}", "ลิงก์ที่ {0}", before + at + 1)), design
        };
        marking.add(link::read_all(&text).into_iter().enumerate().map(handed).collect());
    };
    let is_reading = Memo::new(move |_| reader.unread.get() > 0);
    let count = move || match (is_reading.get(), marking.files().read().len()) {
        (false, 0) => locale
            .t(
                "Drop the files anywhere on this page. They stay on this computer.",
                "ลากไฟล์มาวางที่ใดก็ได้ในหน้านี้ ไฟล์ไม่ถูกส่งออกไปจากเครื่อง",
            )
            .into(),
        (false, count) => locale.show(say!("Files and links: {0}", "ไฟล์และลิงก์: {0} รายการ", count)),
        _ => locale.t("Reading…", "กำลังอ่าน…").into(),
    };
    view! {
        <p role="status">{count}</p>
        <div class="buttons">
            <FileButton label=locale.t("Add files", "เพิ่มไฟล์") accept=FILES on_file=UnsyncCallback::new(move |file| reader.read(file)) />
            <Show when=move || !marking.files().read().is_empty()><Button label=locale.t("Clear", "ล้างรายการ") on_click=move || marking.clear() /></Show>
        </div>
        <Pasted label=locale.t("Or paste their links, with any chat round them", "หรือวางลิงก์ของนักศึกษา มีข้อความแชตปนมาก็ได้") multiline=true on_paste=Callback::new(take_links) />
    }
}

#[component]
fn Pasted(label: &'static str, on_paste: Callback<String>, #[prop(optional)] multiline: bool) -> impl IntoView {
    let text = RwSignal::new(String::new());
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if !text.read().trim().is_empty() {
            on_paste.run(text.get());
            text.set(String::new());
        }
    };
    view! {
        <form class="bar pasted" on:submit=submit>
            <TextField label multiline value=text on_input=Callback::new(move |typed| text.set(typed)) />
            <button type="submit">{use_locale().t("Read", "อ่านลิงก์")}</button>
        </form>
    }
}
