use leptos::prelude::*;

use crate::web::screens::workbench::open_part::OpenPart;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::Button;
use crate::worksheet::{Step, Working};

/// What practice mode says in place of the results of `open`, or of the whole design.
#[component]
pub fn PracticeNotice(#[prop(optional)] open: Option<OpenPart>) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let reveal = move |open| view! { <Button label=locale.t("Reveal this part", "เฉลยชิ้นส่วนนี้") on_click=move || reveal_all(open) /> };
    view! {
        <div class="box-section practice">
            <h2>{locale.t("Practice", "โหมดฝึกทำ")}</h2>
            <p>
                {locale.t(
                    "Each result shows once you try or reveal its step, and the verdict once all are done. This is for practice, and keeps no secret: anyone can reveal everything.",
                    "ผลแต่ละขั้นจะแสดงเมื่อลองตอบหรือกดเฉลย และข้อสรุปจะแสดงเมื่อครบทุกขั้น โหมดนี้มีไว้ฝึกทำ ไม่ได้เก็บคำตอบเป็นความลับ ใครก็เปิดดูได้ทั้งหมด",
                )}
            </p>
            <div class="buttons">
                {open.map(reveal)}
                <Button label=locale.t("Leave practice mode", "ออกจากโหมดฝึกทำ")
                    on_click=move || editor.edit(|design| design.is_practice = false) />
            </div>
        </div>
    }
}

fn reveal_all(open: OpenPart) {
    let solved = open.solved.get();
    let asked =
        solved.sheet.shown_steps().filter(|step| !matches!(step.working, Working::Typed(_))).map(Step::full_key);
    open.edit(|part| part.revealed.extend(asked.filter(|key| !solved.is_tried_or_revealed(key))));
}
