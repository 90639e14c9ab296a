//! Sharing the open design.

use leptos::prelude::*;

use crate::web::screens::link_box::{DesignFileButton, LinkBox};
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{CheckField, Panel};

#[component]
pub fn SharePanel(on_close: Callback<()>) -> impl IntoView {
    let (editor, locale, for_practice) = (use_editor(), use_locale(), RwSignal::new(false));
    // The lecturer's own copy shows every answer, so it is never what is shared.
    let design = Signal::derive(move || match editor.design().get() {
        design if design.is_being_set() => design.hand_out(),
        design if for_practice.get() => design.for_practice(),
        design => design,
    });
    let practice = locale.t(
        "For practice: results stay hidden until tried. It keeps no secret.",
        "สำหรับฝึกทำ: ซ่อนผลลัพธ์จนกว่าจะลองตอบ แต่ไม่ได้เป็นความลับ",
    );
    view! {
        <Panel title=locale.t("Share", "แชร์") locale on_close>
            <LinkBox design copies_at_once=true>
                <Show when=move || editor.design().read().exercise().is_none()>
                    <CheckField label=practice value=for_practice on_change=Callback::new(move |is_on| for_practice.set(is_on)) />
                </Show>
                <Show when=move || editor.design().read().is_being_set()>
                    <p class="help">{locale.t("This is the exercise as the class gets it.", "ลิงก์นี้คือแบบฝึกหัดที่นักศึกษาจะได้รับ")}</p>
                </Show>
            </LinkBox>
            <DesignFileButton design />
        </Panel>
    }
}
