//! The home page: the calculators, and the reader's own designs.

pub mod catalogue;
mod designs;
mod emblems;
mod saved_design;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::MouseEvent;

use crate::web::platform::{browser, files};
use crate::web::state::{use_library, use_locale};
use crate::web::ui::Rendered;
use designs::MyDesigns;

const SINGLE_FILE: &str = "millwright.html";

#[component]
pub fn Home() -> impl IntoView {
    let locale = use_locale();
    // Whoever has designs has mostly come back for them.
    let has_designs = !use_library().listed().is_empty();
    view! {
        <main class="home">
            <Rendered html=catalogue::title(locale) />
            {has_designs.then(MyDesigns)}
            <Rendered html=catalogue::introduction(locale) />
            <Calculators />
            <Rendered html=catalogue::examples(locale) />
            {(!has_designs).then(MyDesigns)}
            <Footer />
        </main>
    }
}

#[component]
fn Calculators() -> impl IntoView {
    let (locale, sought) = (use_locale(), RwSignal::new(String::new()));
    let label = locale.t("Search calculators", "ค้นหาตัวคำนวณ");
    view! {
        <section>
            <div class="bar">
                <h2>{locale.text(catalogue::MORE)}</h2>
                <input type="search" aria-label=label placeholder=label
                    on:input=move |event| sought.set(event_target_value(&event)) />
            </div>
            <Rendered html=Signal::derive(move || catalogue::calculators(&sought.read(), locale)) />
        </section>
    }
}

#[component]
fn Footer() -> impl IntoView {
    let locale = use_locale();
    let single_file =
        locale.t("Download Millwright as one file, for a USB stick", "ดาวน์โหลด Millwright เป็นไฟล์เดียว สำหรับใส่แฟลชไดรฟ์");
    view! {
        <footer>
            <p>
                {locale.t(
                    "Textbook methods, for study and first sizing. Check the maker's catalogue before you cut metal.",
                    "ใช้วิธีตามตำรา เหมาะสำหรับการเรียนและการออกแบบเบื้องต้น โปรดตรวจกับแคตตาล็อกของผู้ผลิตก่อนสร้างจริง",
                )}
            </p>
            {(!browser::is_single_file())
                .then(|| view! { <a href=SINGLE_FILE download=SINGLE_FILE on:click=download_single_file>{single_file}</a> })}
        </footer>
    }
}

/// Chromium sends a download link past the service worker, but not a fetch.
fn download_single_file(click: MouseEvent) {
    click.prevent_default();
    spawn_local(async {
        match files::fetch_text(SINGLE_FILE).await {
            Some(page) => files::download(SINGLE_FILE, "text/html", &page),
            None => files::download_url(SINGLE_FILE, SINGLE_FILE),
        }
    });
}
