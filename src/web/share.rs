//! Sharing a design as a link, a QR code or a file.

use std::fmt::Write;

use leptos::prelude::*;
use leptos::task::spawn_local;
use qrcodegen::{QrCode, QrCodeEcc};
use web_sys::HtmlInputElement;

use super::app::Ui;
use super::widgets::{button, html, live};
use super::{browser, export, header};
use crate::design::link;

/// A longer link makes a code too fine for a phone to read off a laptop.
const LONGEST_FOR_QR: usize = 1200;

pub fn panel(ui: Ui) -> AnyView {
    let for_practice = RwSignal::new(false);
    let design = move || if for_practice.get() { ui.design.get().for_practice() } else { ui.design.get() };
    let link = live(move || link::write(&design(), &browser::address()));
    let copied = RwSignal::new(None);
    let copy = move || {
        let text = link.get_untracked();
        spawn_local(async move { _ = copied.try_set(browser::copy(&text).await.then_some(text)) });
    };
    copy();
    let state = live(move || {
        if copied.get() == Some(link.get()) {
            ui.t("Copied. The link holds the whole design.", "คัดลอกแล้ว ลิงก์นี้มีข้อมูลของแบบครบทั้งหมด")
        } else {
            ui.t("Copy this link. It holds the whole design.", "คัดลอกลิงก์นี้ ซึ่งมีข้อมูลของแบบครบทั้งหมด")
        }
        .into()
    });
    let local = browser::is_local_file().then(|| {
        ui.t(
            "This page is a file on your computer, so others cannot click the link. They can paste it on the home page of any copy of Millwright, or you can send the design as a file.",
            "หน้านี้เป็นไฟล์ในเครื่องของคุณ ผู้อื่นจึงคลิกลิงก์ไม่ได้ แต่นำลิงก์ไปวางที่หน้าแรกของ Millwright ฉบับใดก็ได้ หรือจะส่งแบบเป็นไฟล์ก็ได้",
        )
    });
    let code = html("qr", move || if local.is_some() { String::new() } else { qr_code(&link.get(), ui) });
    let body = view! {
        <p role="status">{state}</p>
        <div class="bar">
            <input type="text" readonly data-share-link aria-label=ui.t("Link", "ลิงก์") prop:value=link on:focus={|event| event_target::<HtmlInputElement>(&event).select()} />
            {button("", ui.t("Copy", "คัดลอก"), copy)}
        </div>
        <label class="choice">
            <input type="checkbox" on:change=move |event| {
                for_practice.set(event_target_checked(&event));
                copy();
            } />
            {ui.t("For practice: results stay hidden until tried. It keeps no secret.", "สำหรับฝึกทำ: ซ่อนผลลัพธ์จนกว่าจะลองตอบ แต่ไม่ได้เป็นความลับ")}
        </label>
        <p class="help">{local}</p>
        {code}
        {export::design_file_button(ui, move || untrack(design))}
    };
    header::panel(ui, ui.t("Share", "แชร์"), body.into_any())
}

fn qr_code(link: &str, ui: Ui) -> String {
    const QUIET_ZONE: i32 = 4;
    let Some(code) =
        (link.len() <= LONGEST_FOR_QR).then(|| QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()).flatten()
    else {
        return format!(
            r#"<p class="help">{}</p>"#,
            ui.t("This link is too long for a QR code.", "ลิงก์นี้ยาวเกินกว่าจะทำเป็น QR code")
        );
    };
    let (size, mut path) = (code.size() + 2 * QUIET_ZONE, String::new());
    for (x, y) in
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y))
    {
        _ = write!(path, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
    }
    format!(
        r##"<svg viewBox="0 0 {size} {size}" role="img" aria-label="QR code" shape-rendering="crispEdges"><path fill="#fff" d="M0 0h{size}v{size}H0z"/><path d="{path}"/></svg>"##
    )
}
