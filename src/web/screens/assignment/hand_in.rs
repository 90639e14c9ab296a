//! Handing the work in, as a file, a link or on paper.

use leptos::prelude::*;

use crate::design::typed_text;
use crate::units::Locale;
use crate::web::screens::answer::enter;
use crate::web::screens::link_box::{DesignFileButton, LinkBox};
use crate::web::state::{Editor, Printout, use_editor, use_locale, use_printer};
use crate::web::ui::{Button, TextField};

/// What is typed in a field is what the student means to hand in.
pub fn enter_drafts(editor: Editor, locale: Locale) {
    let solution = editor.solution().get_untracked();
    editor.edit(|design| {
        for solved in &solution.parts {
            for (step, typed) in &solved.part.drafts {
                enter(design, solved, step, &typed_text(typed), locale);
            }
        }
    });
}

#[component]
pub fn HandIn() -> impl IntoView {
    let (editor, locale, printer) = (use_editor(), use_locale(), use_printer());
    view! {
        <section class="box-section hand-in">
            <h2>{locale.t("Hand in", "ส่งงาน")}</h2>
            <p>{locale.t("Nothing is sent from here. Give your lecturer the file or the link.", "หน้านี้ไม่ได้ส่งงานให้เอง โปรดส่งไฟล์หรือลิงก์ให้อาจารย์")}</p>
            <TextField label=locale.t("Name", "ชื่อและนามสกุล") value=Signal::derive(move || editor.design().read().author.clone())
                on_input=Callback::new(move |typed| editor.type_in("author", |design| design.author = typed)) />
            <div class="buttons">
                <DesignFileButton class="primary" label=locale.t("Download my file", "ดาวน์โหลดไฟล์ส่งงาน") design=editor.design() />
                <Button label=locale.t("Print or save as PDF", "พิมพ์หรือบันทึกเป็น PDF") on_click=move || printer.print(Printout::Report) />
            </div>
            <LinkBox design=editor.design()><p class="help">{locale.t("It holds your answers, so send it to your lecturer alone.", "ลิงก์นี้มีคำตอบของคุณ โปรดส่งให้อาจารย์เท่านั้น")}</p></LinkBox>
        </section>
    }
}
