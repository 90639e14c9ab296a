//! The home page: the calculators, and the reader's own designs.

use leptos::prelude::*;

use super::app::Ui;
use super::widgets::dynamic;
use super::{browser, library};
use crate::design::EXAMPLES;
use crate::parts;
use crate::text::Language;
use crate::worksheet::{Group, Kind};

/// Pictures for the first three calculators, which head the page.
const EMBLEMS: [&str; 3] = [
    r#"<circle cx="22" cy="32" r="9"/><circle cx="70" cy="32" r="21"/><path class="bold" d="M18.75 19.410L63.75 7.800A25 25 0 1 1 63.75 56.200L18.75 44.590A13 13 0 0 1 18.75 19.410z"/><path d="M19 32h6M22 29v6M66 32h8M70 28v8"/>"#,
    r#"<circle cx="24" cy="32" r="12"/><circle class="teeth" cx="24" cy="32" r="14.5" pathLength="24" stroke-dashoffset=".5"/><circle cx="65" cy="32" r="23"/><circle class="teeth" cx="65" cy="32" r="25.5" pathLength="44" stroke-dashoffset="-.5"/><path d="M21 32h6M24 29v6M61 32h8M65 28v8"/>"#,
    r#"<circle cx="20" cy="32" r="8"/><circle cx="72" cy="32" r="17"/><path class="links" pathLength="34" d="M17.75 19.200L68.2 10.330A22 22 0 1 1 68.2 53.670L17.75 44.800A13 13 0 0 1 17.75 19.200z"/><path d="M17 32h6M20 29v6M68 32h8M72 28v8"/>"#,
];

pub fn view(ui: Ui) -> AnyView {
    let lead = parts::all()
        .zip(EMBLEMS)
        .map(|(kind, emblem)| card(&to_sample(kind), ui.text(kind.name), ui.text(kind.summary), emblem));
    let example = |example: &crate::design::Example| {
        card(&format!("#example={}&part=", example.key), ui.text(example.name), ui.text(example.summary), "")
    };
    // Whoever has designs has mostly come back for them.
    let (before, after) =
        if ui.store.entries().is_empty() { (None, Some(library::view(ui))) } else { (Some(library::view(ui)), None) };
    let single_file = (!browser::is_single_file()).then(|| {
        view! { <a href="millwright.html" download="millwright.html" on:click=download_single_file>{ui.t("Download Millwright as one file, for a USB stick", "ดาวน์โหลด Millwright เป็นไฟล์เดียว สำหรับใส่แฟลชไดรฟ์")}</a> }
    });
    view! {
        <main class="home">
            <h1>{ui.t("Size a machine, and see every step", "ออกแบบเครื่องจักรกล เห็นทุกขั้นตอน")}</h1>
            <p class="lede">{ui.t("Pick a calculator: it opens with a working sample. Everything stays in this browser.", "เลือกตัวคำนวณแล้วเริ่มจากตัวอย่างได้ทันที ข้อมูลทั้งหมดอยู่ในเบราว์เซอร์นี้เท่านั้น")}</p>
            <div class="cards lead">{lead.collect_view()}</div>
            <a class="card wizard" href=super::routes::SEARCH>
                <strong>{ui.t("Design it for me", "ออกแบบชุดขับให้")}</strong>
                <span>{ui.t("Give the power and two speeds, and choose among whole drives.", "บอกกำลังและความเร็วรอบเข้าออก แล้วเลือกจากชุดขับที่จัดให้")}</span>
            </a>
            {before}
            {others(ui)}
            <section>
                <div class="bar"><h2>{ui.t("Example machines", "ตัวอย่างเครื่องจักร")}</h2></div>
                <div class="cards">{EXAMPLES.iter().map(example).collect_view()}</div>
            </section>
            {after}
            <footer>
                <p>{ui.t("Textbook methods, for study and first sizing. Check the maker's catalogue before you cut metal.", "ใช้วิธีตามตำรา เหมาะสำหรับการเรียนและการออกแบบเบื้องต้น โปรดตรวจกับแคตตาล็อกของผู้ผลิตก่อนสร้างจริง")}</p>
                {single_file}
            </footer>
        </main>
    }
    .into_any()
}

/// Chromium sends a download link past the service worker, but not a fetch.
fn download_single_file(click: web_sys::MouseEvent) {
    const NAME: &str = "millwright.html";
    click.prevent_default();
    leptos::task::spawn_local(async {
        match browser::fetch_text(NAME).await {
            Some(page) => browser::download(NAME, "text/html", &page),
            None => browser::download_url(NAME, NAME),
        }
    });
}

fn to_sample(kind: &Kind) -> String {
    format!("#new={}", kind.key)
}

fn card(address: &str, name: &'static str, summary: &'static str, emblem: &str) -> AnyView {
    let picture = (!emblem.is_empty()).then(|| view! { <span class="emblem" aria-hidden="true" inner_html=format!(r#"<svg viewBox="0 0 100 64">{emblem}</svg>"#)></span> });
    view! { <a class="card" href=address.to_owned()>{picture}<strong>{name}</strong><span>{summary}</span></a> }
        .into_any()
}

fn matches(kind: &Kind, sought: &str) -> bool {
    let words = [Language::English, Language::Thai]
        .map(|language| [kind.name.get(language), kind.summary.get(language), kind.key].join(" "));
    let words = words.concat().to_ascii_lowercase();
    sought.to_ascii_lowercase().split_whitespace().all(|word| words.contains(word))
}

fn others(ui: Ui) -> AnyView {
    let sought = RwSignal::new(String::new());
    let groups = dynamic(move || {
        let sought = sought.get();
        let found = parts::all()
            .skip(if sought.trim().is_empty() { EMBLEMS.len() } else { 0 })
            .filter(|kind| matches(kind, &sought));
        if found.clone().next().is_none() {
            return view! { <p role="status">{ui.t("No calculator matches.", "ไม่พบตัวคำนวณที่ตรงกับคำค้น")}</p> }.into_any();
        }
        let group = |group: Group| {
            let members = found.clone().filter(|kind| kind.group == group);
            let cards: Vec<_> =
                members.map(|kind| card(&to_sample(kind), ui.text(kind.name), ui.text(kind.summary), "")).collect();
            (!cards.is_empty()).then(|| view! { <h3>{ui.text(group.name())}</h3><div class="cards">{cards}</div> })
        };
        Group::ALL.map(group).into_iter().collect_view().into_any()
    });
    let label = ui.t("Search calculators", "ค้นหาตัวคำนวณ");
    view! {
        <section>
            <div class="bar">
                <h2>{ui.t("More calculators", "ตัวคำนวณอื่น ๆ")}</h2>
                <input type="search" aria-label=label placeholder=label on:input=move |event| sought.set(event_target_value(&event)) />
            </div>
            {groups}
        </section>
    }
    .into_any()
}
