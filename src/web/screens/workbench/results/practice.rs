use leptos::prelude::*;

use crate::design::Work;
use crate::web::screens::workbench::open_part::OpenPart;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::Button;
use crate::worksheet::Step;

/// What practice mode says in place of the results of `open`, or of the whole design.
#[component]
pub fn PracticeNotice(#[prop(optional)] open: Option<OpenPart>) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let question = move || {
        let own = open.map(|open| open.solved.read().part.notes.clone()).unwrap_or_default();
        format!("{}\n{own}", editor.design().read().notes).trim().to_owned()
    };
    let reveal = move |open| view! { <Button label=locale.t("Reveal this part", "เฉลยชิ้นส่วนนี้") on_click=move || reveal_all(open) /> };
    view! {
        <div class="box-section practice">
            <h2>{locale.t("Practice", "โหมดฝึกทำ")}</h2>
            <p class="prose question-text">{question}</p>
            <p class="help">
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

#[component]
pub fn Tally() -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let tally =
        move || editor.design().with(|design| Work::of(design, &editor.solution().read(), design).tally().show(locale));
    view! { <p class="tally">{tally}</p> }
}

fn reveal_all(open: OpenPart) {
    let solved = open.solved.get();
    let untried = solved.questions().filter(|step| !solved.is_tried_or_revealed(step));
    open.edit(|part| part.revealed.extend(untried.map(Step::full_key)));
}
