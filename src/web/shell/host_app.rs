//! The way out of a chat app's built-in browser.

use leptos::prelude::*;

use crate::design::link;
use crate::web::platform::address;
use crate::web::platform::browser::{self, HostApp};
use crate::web::state::{use_locale, use_navigator};

#[component]
pub fn HostAppHint() -> impl IntoView {
    let (app, locale, navigator) = (browser::host_app()?, use_locale(), use_navigator());
    // LINE opens an address with this query in the phone's own browser.
    let outside = move || {
        let page = format!("{}?openExternalBrowser=1", address::whole().split(['?', '#']).next().unwrap_or_default());
        match navigator.editor().filter(|editor| editor.is_on_show()) {
            Some(editor) => link::write(&editor.design().read(), &page),
            None => page,
        }
    };
    let way_out = match app {
        HostApp::Line => view! { <a href=outside>{locale.t("Open in your browser", "เปิดในเบราว์เซอร์ของเครื่อง")}</a> }.into_any(),
        HostApp::Other => locale
            .t(
                "Choose “Open in browser” from its ⋮ or … menu. After an edit, use Share and paste that link into Chrome or Safari.",
                "เลือก “เปิดในเบราว์เซอร์” จากเมนู ⋮ หรือ … ของแอป หากแก้ไขแบบแล้ว ให้กดแชร์และนำลิงก์ไปวางใน Chrome หรือ Safari",
            )
            .into_any(),
    };
    let limits = locale.t(
        "This app's built-in browser may not print, download or keep designs. ",
        "เบราว์เซอร์ในแอปนี้อาจพิมพ์ ดาวน์โหลด หรือเก็บแบบไว้ไม่ได้ ",
    );
    Some(view! { <aside class="host-app">{limits}{way_out}</aside> })
}
