//! The printed report, and the design and its results as files.

use leptos::prelude::*;

use crate::design::Design;
use crate::report::{file_name, results_csv};
use crate::web::platform::files;
use crate::web::state::{Printout, use_editor, use_locale, use_printer};
use crate::web::ui::{Button, Panel, TextField};

#[component]
pub fn ExportPanel(on_close: Callback<()>) -> impl IntoView {
    let (editor, locale, printer) = (use_editor(), use_locale(), use_printer());
    let author = Signal::derive(move || editor.design().read().author.clone());
    let scope = move |open_part_only: bool, label: &'static str| {
        view! {
            <label class="choice">
                <input type="radio" name="scope" prop:checked=move || printer.is_for_open_part() == open_part_only
                    on:change=move |_| printer.set_for_open_part(open_part_only) />
                {label}
            </label>
        }
    };
    let print = move || printer.print(Printout::Report);
    let save_csv = move || {
        let name = file_name(editor.design().read().heading(locale.language), "csv");
        files::download(&name, "text/csv", &results_csv(&printer.parts(), locale));
    };
    view! {
        <Panel title=locale.t("Report and export", "รายงานและส่งออก") locale on_close>
            <TextField label=locale.t("Author", "ผู้จัดทำ") value=author
                on_input=Callback::new(move |typed| editor.type_in("author", |design| design.author = typed)) />
            <TextField label=locale.t("Date", "วันที่") value=Signal::derive(move || printer.date())
                on_input=Callback::new(move |typed| printer.set_date(typed)) />
            <Show when=move || editor.hides_any()>
                <p class="help">
                    {locale.t(
                        "In practice mode, a part is reported once all its steps are tried or revealed.",
                        "ในโหมดฝึกทำ รายงานจะมีเฉพาะชิ้นส่วนที่ตอบหรือเฉลยครบทุกขั้นแล้ว",
                    )}
                </p>
            </Show>
            <div class="buttons">
                {scope(false, locale.t("Whole design", "ทั้งแบบ"))} {scope(true, locale.t("This part", "เฉพาะชิ้นส่วนนี้"))}
            </div>
            <div class="buttons">
                <Button class="primary" label=locale.t("Print or save as PDF", "พิมพ์หรือบันทึกเป็น PDF") on_click=print />
                <Button label=locale.t("Results as CSV", "ผลลัพธ์เป็น CSV") on_click=save_csv />
                <DesignFileButton design=editor.design() />
            </div>
        </Panel>
    }
}

#[component]
pub fn DesignFileButton(design: Signal<Design>) -> impl IntoView {
    let locale = use_locale();
    view! {
        <Button label=locale.t("Download the design file", "ดาวน์โหลดไฟล์แบบ")
            on_click=move || files::download_design(&design.read(), locale.language) />
    }
}
