//! The printed report, and the design and its results as files.

use std::sync::Arc;

use leptos::prelude::*;

use super::app::{App, Ui};
use super::widgets::{button, live, text_field};
use super::{browser, header};
use crate::design::{Design, Solved};
use crate::report::{file_name, report_html, results_csv};

#[derive(Clone, Default)]
pub struct ReportOptions {
    open_part_only: bool,
    /// Today's, unless typed over.
    date: Option<String>,
}

impl App {
    fn reported_parts(&self) -> Vec<Arc<Solved>> {
        let only = self.open_id().filter(|_| self.report.get().open_part_only);
        self.solution
            .get()
            .parts
            .into_iter()
            .filter(|solved| only.as_ref().is_none_or(|id| *id == solved.part.id) && !self.hides(solved))
            .collect()
    }

    fn report_date(&self) -> String {
        self.report.get().date.unwrap_or_else(|| browser::date_text(js_sys::Date::now(), self.locale().language, false))
    }

    /// Written straight into the page, since printing does not wait for effects to run.
    fn set_report(&self, is_printing: bool) {
        let report = || {
            self.design.with(|design| report_html(design, &self.reported_parts(), &self.report_date(), self.locale()))
        };
        if let Some(holder) = document().get_element_by_id("report") {
            holder.set_inner_html(&untrack(|| {
                if is_printing && self.visit.get().is_some() { report() } else { String::new() }
            }));
        }
    }

    pub fn download_design(&self, design: &Design) {
        browser::download(&file_name(&self.name_of(design), "json"), "application/json", &design.to_file());
    }
}

pub fn watch_printing(app: &'static App) {
    browser::listen(&window(), "beforeprint", move |_| app.set_report(true));
    // Some phones change the medium without that event.
    if let Ok(Some(medium)) = window().match_media("print") {
        browser::listen(&medium.clone(), "change", move |_| {
            if medium.matches() {
                app.set_report(true);
            }
        });
    }
    // Phones also print without waiting, so the report stays until the design changes.
    Effect::new(move || {
        app.visit.track();
        app.design.track();
        app.set_report(false);
    });
}

pub fn design_file_button(ui: Ui, design: impl Fn() -> Design + 'static) -> AnyView {
    button("", ui.t("Download the design file", "ดาวน์โหลดไฟล์แบบ"), move || {
        ui.download_design(&design())
    })
}

pub fn panel(ui: Ui) -> AnyView {
    let app = ui.app;
    let author = live(move || app.design.with(|design| design.author.clone()));
    let scope = move |open_part_only: bool, label: &'static str| {
        view! {
            <label class="choice">
                <input type="radio" name="scope" prop:checked=move || app.report.get().open_part_only == open_part_only
                    on:change=move |_| app.report.update(|options| options.open_part_only = open_part_only) />
                {label}
            </label>
        }
    };
    let print = move || {
        app.set_report(true);
        _ = window().print();
    };
    let csv = move || {
        let name = file_name(&app.design.with_untracked(|design| app.name_of(design)), "csv");
        browser::download(&name, "text/csv", &results_csv(&untrack(|| app.reported_parts()), ui.locale));
    };
    let body = view! {
        {text_field(ui.t("Author", "ผู้จัดทำ"), false, author, move |typed| app.edit(Some("author"), |design| design.author = typed))}
        {text_field(ui.t("Date", "วันที่"), false, live(move || app.report_date()), move |typed| app.report.update(|options| options.date = Some(typed)))}
        <p class="help">{untrack(|| ui.hides_any()).then(|| ui.t("In practice mode, a part is reported once all its steps are tried or revealed.", "ในโหมดฝึกทำ รายงานจะมีเฉพาะชิ้นส่วนที่ตอบหรือเฉลยครบทุกขั้นแล้ว"))}</p>
        <div class="buttons">{scope(false, ui.t("Whole design", "ทั้งแบบ"))} {scope(true, ui.t("This part", "เฉพาะชิ้นส่วนนี้"))}</div>
        <div class="buttons">
            {button("primary", ui.t("Print or save as PDF", "พิมพ์หรือบันทึกเป็น PDF"), print)}
            {button("", ui.t("Results as CSV", "ผลลัพธ์เป็น CSV"), csv)}
            {design_file_button(ui, move || ui.design.get_untracked())}
        </div>
    };
    header::panel(ui, ui.t("Report and export", "รายงานและส่งออก"), body.into_any())
}
