//! The open part's pieces to cut, as files.

use leptos::prelude::*;

use crate::design::KERF;
use crate::report::{file_name, outlines_dxf, outlines_svg};
use crate::units::Locale;
use crate::web::platform::files;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::{Notice, Topic, use_editor, use_locale, use_notices};
use crate::web::ui::gated;
use crate::worksheet::outline::Outlines;

#[component]
pub fn OutlineFiles() -> impl IntoView {
    let (editor, locale, notices, open) = (use_editor(), use_locale(), use_notices(), use_open_part());
    let has_outlines = gated(move || open.solved.read().sheet.has_outlines);
    let button = move |label: &'static str,
                       hook: &'static str,
                       media_type: &'static str,
                       write: fn(&Outlines, Locale) -> String| {
        let save = move |_| {
            notices.dismiss(&Topic::File);
            match editor.solution().read().outlines(&open.solved.read()) {
                Ok(outlines) => files::download(&file_name(&open.id(), hook), media_type, write(&outlines, locale)),
                Err(why) => notices.post(Notice::trouble(Topic::File, why)),
            }
        };
        view! { <button type="button" data-action=hook on:click=save>{label}</button> }
    };
    view! {
        <Show when=move || has_outlines.get()>
            <div class="bar outlines">
                <strong>{locale.t("To cut", "แบบสำหรับตัด")}</strong>
                {button("DXF", "dxf", "image/vnd.dxf", outlines_dxf)}
                {button(locale.t("Full-size SVG", "SVG เท่าของจริง"), "svg", "image/svg+xml", outlines_svg)}
                <span class="help">{locale.text(KERF)}</span>
            </div>
        </Show>
    }
}
