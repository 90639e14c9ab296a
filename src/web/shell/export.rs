//! The report, and the design and its results as files.

use leptos::prelude::*;

use crate::editing::Screen;
use crate::report::{file_name, results_csv};
use crate::web::platform::files;
use crate::web::screens::link_box::DesignFileButton;
use crate::web::screens::report::ReportForm;
use crate::web::state::{use_editor, use_locale, use_printer};
use crate::web::ui::{Button, Panel};

#[component]
pub fn ExportPanel(on_close: Callback<()>) -> impl IntoView {
    let (editor, locale, printer) = (use_editor(), use_locale(), use_printer());
    let save_csv = move || {
        let name = file_name(editor.design().read().heading(locale.language), "csv");
        files::download(&name, "text/csv", results_csv(&printer.parts(), locale));
    };
    view! {
        <Panel title=locale.t("Report and export", "รายงานและส่งออก") locale on_close>
            <Show when=move || editor.screen() != Screen::Report><ReportForm /></Show>
            <div class="buttons">
                <Button label=locale.t("Results as CSV", "ผลลัพธ์เป็น CSV") on_click=save_csv />
                <DesignFileButton design=editor.design() />
            </div>
        </Panel>
    }
}
