//! The list for the shop, which prints and exports by itself.

use leptos::prelude::*;

use crate::report::{PARTS_LIST, file_name, parts_csv, purchases_html};
use crate::web::platform::files;
use crate::web::state::{Printout, use_editor, use_locale, use_printer};
use crate::web::ui::{Button, Rendered};

#[component]
pub fn PartsList() -> impl IntoView {
    let (editor, locale, printer) = (use_editor(), use_locale(), use_printer());
    let lines = move || editor.solution().read().parts_list(|_| true, locale);
    let html = Memo::new_with_compare(move |_| purchases_html(&lines(), locale), |_, _| true);
    let save = move || {
        let name = format!("{} - {}", editor.design().read().heading(locale.language), locale.text(PARTS_LIST));
        files::download(&file_name(&name, "csv"), "text/csv", parts_csv(&lines(), locale));
    };
    view! {
        <Show when=move || !html.read().0.is_empty()>
            <section class="box-section">
                <div class="bar">
                    <h2>{locale.text(PARTS_LIST)}</h2>
                    <Button label=locale.t("Print the list", "พิมพ์รายการ") on_click=move || printer.print(Printout::PartsList) />
                    <Button label=locale.t("List as CSV", "รายการเป็น CSV") on_click=save />
                </div>
                <Rendered html />
            </section>
        </Show>
    }
}
