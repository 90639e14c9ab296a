//! “My designs”: listing, renaming, copying, deleting, importing and backing up.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::app::{App, Ui};
use super::store::Saved;
use super::widgets::{Icon, button, dynamic, file_button, icon_button};
use super::{browser, keeping, routes};
use crate::design::{Contents, Design, backup, link, read_file};
use crate::report::file_name;
use crate::text::{quote, t};
use crate::units::{Message, say};

const FILE_TOPIC: &str = "file";

pub fn view(ui: Ui) -> AnyView {
    let app = ui.app;
    let list = dynamic(move || {
        app.store.changed.track();
        let mut entries: Vec<_> =
            app.store.entries().into_iter().map(|(key, text)| (Saved::read(&text), key, text)).collect();
        if entries.is_empty() {
            return view! { <p class="help">{ui.t("Whatever you edit is saved here.", "แบบที่คุณแก้ไขจะถูกบันทึกไว้ที่นี่")}</p> }
                .into_any();
        }
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.0.as_ref().map_or(0, |saved| saved.at as u64)));
        let rows = entries.into_iter().map(|(read, key, text)| match read {
            Ok(saved) => readable(ui, key, saved),
            Err(why) => unreadable(ui, key, text, why),
        });
        view! { <ul class="designs">{rows.collect_view()}</ul> }.into_any()
    });
    view! {
        <section>
            <div class="bar">
                <h2>{ui.t("My designs", "แบบของฉัน")}</h2>
                {file_button(ui.t("Import a file", "นำเข้าไฟล์"), ".json,application/json", move |file| spawn_local(app.import(file)))}
                {button("", ui.t("Back up all", "สำรองทั้งหมด"), move || app.back_up())}
            </div>
            {list}
            {pasted_link(ui)}
        </section>
    }
    .into_any()
}

fn pasted_link(ui: Ui) -> AnyView {
    let pasted = RwSignal::new(String::new());
    let open = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        match link::read(&pasted.get_untracked()) {
            Ok(design) => routes::go(&link::write(&design, "")),
            Err(why) => ui.notices.alert("link", why),
        }
    };
    let label = ui.t("Paste a shared link", "วางลิงก์ที่ได้รับ");
    view! {
        <form class="bar paste" on:submit=open>
            <input type="text" aria-label=label placeholder=label on:input=move |event| pasted.set(event_target_value(&event)) />
            <button type="submit">{ui.t("Open link", "เปิดลิงก์")}</button>
        </form>
    }
    .into_any()
}

fn readable(ui: Ui, key: String, saved: Saved) -> AnyView {
    let (app, name, address) = (ui.app, ui.name_of(&saved.design), routes::to_saved(&key));
    let when = if saved.at > 0.0 { browser::date_text(saved.at, ui.locale.language, true) } else { String::new() };
    let parts: Vec<&str> = saved.design.parts.iter().take(4).map(|part| part.heading(ui.locale.language)).collect();
    let detail = format!("{}{} · {when}", parts.join(", "), if saved.design.parts.len() > 4 { ", …" } else { "" });
    let about = |action: &str| format!("{action}: {name}");
    let (key, saved, is_renaming) = (StoredValue::new(key), StoredValue::new(saved), RwSignal::new(false));
    let rename = move |event| {
        let (saved, name) = (saved.get_value(), event_target_value(&event));
        app.keep(&key.get_value(), &Saved::now(Design { name, ..saved.design }, &saved.revision).text());
    };
    let duplicate = move || {
        let design = saved.get_value().design;
        app.add_design(Design {
            name: ui.show(say!("{0} (copy)", "{0} (สำเนา)", app.name_of(&design))), ..design
        });
    };
    let shown = name.clone();
    let title = dynamic(move || {
        if is_renaming.get() {
            browser::focus_soon(".designs input".into());
            view! { <input type="text" aria-label=ui.t("New name", "ชื่อใหม่") value=shown.clone() on:change=rename on:blur=move |_| _ = is_renaming.try_set(false) /> }.into_any()
        } else {
            view! { <a href=address.clone()>{shown.clone()}</a> }.into_any()
        }
    });
    let label = quote(&name);
    view! {
        <li>
            <div>{title}<span class="help">{detail}</span></div>
            {icon_button(Icon::Rename, about(ui.t("Rename", "เปลี่ยนชื่อ")), move || is_renaming.set(true))}
            {icon_button(Icon::Copy, about(ui.t("Duplicate", "ทำสำเนา")), duplicate)}
            {icon_button(Icon::Download, about(ui.t("Export", "ส่งออก")), move || app.download_design(&saved.get_value().design))}
            {icon_button(Icon::Remove, about(ui.t("Delete", "ลบ")), move || app.delete(&key.get_value(), Message::of(&*label)))}
        </li>
    }
    .into_any()
}

fn unreadable(ui: Ui, key: String, text: String, why: Message) -> AnyView {
    let name = file_name(&format!("millwright-{key}"), "json");
    view! {
        <li>
            <div role="alert">
                <strong>{ui.t("A saved design cannot be opened, and is left as it is", "มีแบบที่บันทึกไว้แต่เปิดไม่ได้ ข้อมูลเดิมยังอยู่ครบ")}</strong>
                <span class="help">{ui.show(why)}</span>
            </div>
            {button("", ui.t("Download", "ดาวน์โหลด"), move || browser::download(&name, "application/json", &text))}
            {icon_button(Icon::Remove, ui.t("Delete", "ลบ"), move || ui.app.delete(&key, t("the entry", "รายการ").into()))}
        </li>
    }
    .into_any()
}

impl App {
    fn add_design(&self, design: Design) -> String {
        let key = browser::new_id();
        self.keep(&key, &Saved::now(design.with_defaults(), "").text());
        keeping::ask_for_persistence();
        key
    }

    fn delete(&'static self, key: &str, name: Message) {
        let (Some(text), key) = (self.store.get(key), key.to_owned()) else { return };
        self.store.remove(&key);
        self.retry_unsaved();
        let topic = format!("deleted {key}");
        self.notices.offer(
            &topic,
            say!("Deleted {0}.", "ลบ {0} แล้ว", name),
            t("Undo", "เลิกทำ"),
            move || {
                // A tab that had it open may have saved it again since.
                let free_key = if self.store.get(&key).is_some() { browser::new_id() } else { key.clone() };
                self.keep(&free_key, &text);
            },
        );
        browser::focus_soon(".notice:last-child button".into());
    }

    /// The designs that can be read, and the text of those that cannot.
    fn everything(&self) -> (Vec<Design>, Vec<String>) {
        let (mut designs, mut unreadable) = (Vec::new(), Vec::new());
        for (_, text) in self.store.entries() {
            match Saved::read(&text) {
                Ok(saved) => designs.push(saved.design.with_defaults()),
                Err(_) => unreadable.push(text),
            }
        }
        (designs, unreadable)
    }

    fn back_up(&self) {
        let (designs, unreadable) = self.everything();
        for file in backup(&designs, &unreadable) {
            browser::download("millwright-backup.json", "application/json", &file);
        }
    }

    async fn import(&'static self, file: File) {
        self.notices.dismiss(FILE_TOPIC);
        match browser::read_bytes(&file).await.and_then(|bytes| read_file(&bytes)) {
            Ok(Contents::Design(design)) => routes::go(&routes::to_saved(&self.add_design(design))),
            Ok(Contents::Backup { designs, unreadable }) => self.restore(designs, unreadable),
            Err(why) => self
                .notices
                .alert(FILE_TOPIC, say!("{0} was not imported. {1}", "นำเข้า {0} ไม่ได้ {1}", quote(&file.name()), why)),
        }
    }

    /// Adds what is not here already, and replaces nothing.
    fn restore(&self, designs: Vec<Design>, unreadable: Vec<String>) {
        let ((known, known_unreadable), total) = (self.everything(), designs.len() + unreadable.len());
        let designs = designs.into_iter().map(Design::with_defaults).filter(|design| !known.contains(design));
        let texts = designs.map(|design| Saved::now(design, "").text());
        let texts: Vec<String> =
            texts.chain(unreadable.into_iter().filter(|text| !known_unreadable.contains(text))).collect();
        for text in &texts {
            self.keep(&browser::new_id(), text);
        }
        keeping::ask_for_persistence();
        let message = say!(
            "Designs restored: {0}. Already here: {1}.",
            "กู้คืน {0} แบบ มีอยู่แล้ว {1} แบบ",
            texts.len(),
            total - texts.len()
        );
        self.notices.tell(FILE_TOPIC, message);
    }
}
