//! The printed report, and the design and its results as files.

use std::sync::Arc;

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

use crate::design::{Design, Solved};
use crate::editing::Clock;
use crate::report::{file_name, report_html, results_csv};
use crate::web::platform::clock::{Precision, SystemClock, date_text};
use crate::web::platform::files;
use crate::web::state::{Editor, Settings, use_editor, use_locale, use_settings};
use crate::web::ui::{Button, Panel, TextField};

#[derive(Clone, Copy)]
pub struct Report {
    holder: NodeRef<Div>,
    open_part_only: RwSignal<bool>,
    /// Today's, unless typed over.
    typed_date: RwSignal<Option<String>>,
    editor: Editor,
    settings: Settings,
}

impl Report {
    /// From now on, printing the page prints the report.
    pub fn printed_in(holder: NodeRef<Div>) -> Self {
        let (editor, settings) = (use_editor(), use_settings());
        let report =
            Self { holder, open_part_only: RwSignal::new(false), typed_date: RwSignal::new(None), editor, settings };
        _ = use_event_listener(window(), ev::beforeprint, move |_| report.write());
        // Some phones change the medium without that event.
        if let Ok(Some(medium)) = window().match_media("print") {
            _ = use_event_listener(medium.clone(), ev::change, move |_| _ = medium.matches().then(|| report.write()));
        }
        // Phones also print without waiting, so the report stays until the design changes.
        Effect::new(move || {
            editor.design().track();
            editor.is_on_show();
            if let Some(holder) = holder.get().filter(|holder| holder.has_child_nodes()) {
                holder.set_inner_html("");
            }
        });
        report
    }

    fn parts(self) -> Vec<Arc<Solved>> {
        let screen = self.editor.screen();
        let only = screen.part().filter(|_| self.open_part_only.get());
        let is_reported =
            |solved: &Arc<Solved>| only.is_none_or(|id| id == solved.part.id) && !self.editor.hides(solved);
        self.editor.solution().get().parts.into_iter().filter(is_reported).collect()
    }

    fn date(self) -> String {
        self.typed_date
            .get()
            .unwrap_or_else(|| date_text(SystemClock.now(), Precision::Day, self.settings.locale().language))
    }

    /// Straight into the page, since printing does not wait for effects to run.
    fn write(self) {
        if let Some(holder) = self.holder.get().filter(|_| self.editor.is_on_show()) {
            let html = report_html(&self.editor.design().read(), &self.parts(), &self.date(), self.settings.locale());
            holder.set_inner_html(&html.into_string());
        }
    }
}

#[component]
pub fn ExportPanel(report: Report, on_close: Callback<()>) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let author = Signal::derive(move || editor.design().read().author.clone());
    let scope = move |open_part_only: bool, label: &'static str| {
        view! {
            <label class="choice">
                <input type="radio" name="scope" prop:checked=move || report.open_part_only.get() == open_part_only
                    on:change=move |_| report.open_part_only.set(open_part_only) />
                {label}
            </label>
        }
    };
    let print = move || {
        report.write();
        _ = window().print();
    };
    let save_csv = move || {
        let name = file_name(editor.design().read().heading(locale.language), "csv");
        files::download(&name, "text/csv", &results_csv(&report.parts(), locale));
    };
    view! {
        <Panel title=locale.t("Report and export", "รายงานและส่งออก") locale on_close>
            <TextField label=locale.t("Author", "ผู้จัดทำ") value=author
                on_input=Callback::new(move |typed| editor.type_in("author", |design| design.author = typed)) />
            <TextField label=locale.t("Date", "วันที่") value=Signal::derive(move || report.date())
                on_input=Callback::new(move |typed| report.typed_date.set(Some(typed))) />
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
