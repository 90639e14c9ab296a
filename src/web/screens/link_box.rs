//! A design as a link to copy, a QR code and a file.

use std::fmt::Write;

use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;
use maud::{Markup, html};
use qrcodegen::{QrCode, QrCodeEcc};
use web_sys::HtmlInputElement;

use crate::design::{Design, link};
use crate::text::{Text, t};
use crate::units::Locale;
use crate::web::platform::{address, browser, files};
use crate::web::state::use_locale;
use crate::web::ui::{Button, Rendered};

/// A longer link makes a code too fine for a phone to read off a laptop.
const LONGEST_FOR_QR: usize = 1200;

const NOT_YET_COPIED: Text = t("Copy this link. It holds the whole design.", "คัดลอกลิงก์นี้ ซึ่งมีข้อมูลของแบบครบทั้งหมด");
const COPIED: Text = t("Copied. The link holds the whole design.", "คัดลอกแล้ว ลิงก์นี้มีข้อมูลของแบบครบทั้งหมด");
const SELECTED: Text = t(
    "This browser does not let the page copy, so the link is selected: press Ctrl+C, or touch and hold it.",
    "เบราว์เซอร์ไม่ให้หน้านี้คัดลอกเอง จึงเลือกลิงก์ไว้ให้แล้ว กด Ctrl+C หรือแตะค้างเพื่อคัดลอก",
);
const FROM_A_FILE: Text = t(
    "This page is a file on your computer, so others cannot click the link. They can paste it on the home page of any copy of Millwright, or you can send the design as a file.",
    "หน้านี้เป็นไฟล์ในเครื่องของคุณ ผู้อื่นจึงคลิกลิงก์ไม่ได้ แต่นำลิงก์ไปวางที่หน้าแรกของ Millwright ฉบับใดก็ได้ หรือจะส่งแบบเป็นไฟล์ก็ได้",
);

/// Its children stand under the link.
#[component]
pub fn LinkBox(
    design: Signal<Design>,
    #[prop(optional)] copies_at_once: bool,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (locale, field) = (use_locale(), NodeRef::<Input>::new());
    let link = Memo::new(move |_| link::write(&design.read(), &address::whole()));
    // The link last tried, and how that went.
    let tried = RwSignal::new(None::<(String, Text)>);
    let copy = move || {
        let text = link.get_untracked();
        spawn_local(async move {
            let is_copied = browser::copy(&text).await;
            tried.try_set(Some((text, if is_copied { COPIED } else { SELECTED })));
        });
    };
    if copies_at_once {
        copy();
        // What the link is for has changed, not just a value behind the panel.
        Effect::watch(
            move || design.read().is_practice,
            move |now, before, _| _ = (before != Some(now)).then(copy),
            false,
        );
    }
    let status =
        move || tried.get().filter(|(text, _)| *text == link.get()).map_or(NOT_YET_COPIED, |(_, outcome)| outcome);
    Effect::new(move || {
        if let Some(field) = field.get().filter(|_| status() == SELECTED) {
            // Selecting has to wait for the field to hold the link.
            request_animation_frame(move || select(&field));
        }
    });
    view! {
        <p role="status">{move || locale.text(status())}</p>
        <div class="bar">
            <input type="text" node_ref=field readonly data-share-link aria-label=locale.t("Link", "ลิงก์") prop:value=link
                on:focus=|event| select(&event_target(&event)) />
            <Button label=locale.t("Copy", "คัดลอก") on_click=copy />
        </div>
        {children.map(|children| children())}
        <Show when=|| !browser::is_local_file() fallback=move || view! { <p class="help">{locale.text(FROM_A_FILE)}</p> }>
            <Rendered class="qr" html=Signal::derive(move || qr_code(&link.read(), locale)) />
        </Show>
    }
}

#[component]
pub fn DesignFileButton(
    design: Signal<Design>,
    #[prop(optional)] label: Option<&'static str>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    let locale = use_locale();
    view! {
        <Button class label=label.unwrap_or(locale.t("Download the design file", "ดาวน์โหลดไฟล์แบบ"))
            on_click=move || files::download_design(&design.read(), locale.language) />
    }
}

fn select(field: &HtmlInputElement) {
    _ = field.focus();
    field.select();
}

fn qr_code(link: &str, locale: Locale) -> Markup {
    const QUIET_ZONE: i32 = 4;
    let encoded = (link.len() <= LONGEST_FOR_QR).then(|| QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low));
    let Some(Ok(code)) = encoded else {
        return html! { p.help { (locale.t("This link is too long for a QR code.", "ลิงก์นี้ยาวเกินกว่าจะทำเป็น QR code")) } };
    };
    let (size, mut dark) = (code.size() + 2 * QUIET_ZONE, String::new());
    let squares = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    for (x, y) in squares.filter(|&(x, y)| code.get_module(x, y)) {
        _ = write!(dark, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
    }
    html! {
        svg viewBox=(format!("0 0 {size} {size}")) role="img" aria-label="QR code" shape-rendering="crispEdges" {
            path fill="#fff" d=(format!("M0 0h{size}v{size}H0z")) {}
            path d=(dark) {}
        }
    }
}
