//! What the last edit did to other parts.

use leptos::prelude::*;
use maud::html;

use crate::units::say;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::screens::workbench::part_links::{open_clicked, part_link};
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::Rendered;

const MOST_NAMED: usize = 4;

#[component]
pub fn KnockOns() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let text = Memo::new(move |before: Option<&String>| {
        if editor.typing().is_in_burst().get() {
            return before.cloned().unwrap_or_default();
        }
        let solution = editor.solution().read();
        let mut changed = solution.knock_ons(&editor.earlier(), &open.id());
        // While this part has an error, all that take from it have one too, which is no news.
        if editor.hides_any() || !open.errors.read().is_empty() {
            changed.clear();
        }
        changed.sort_by_key(|(solved, _)| solved.sheet.passes());
        let markup = html! {
            @if !changed.is_empty() {
                p data-knock-ons {
                    strong { (locale.t("Also changed:", "เปลี่ยนตามไปด้วย:")) }
                    @for (solved, how) in changed.iter().take(MOST_NAMED) { " " span { (part_link(solved, locale)) " " (how.show(locale)) } }
                    @if changed.len() > MOST_NAMED { " " (locale.show(say!("and {0} more", "และอีก {0} รายการ", changed.len() - MOST_NAMED))) }
                }
            }
        };
        markup.into_string()
    });
    view! {
        <div class="knock-ons" aria-live="polite" on:click=move |click| open_clicked(editor, &click)>
            <Rendered html=Signal::derive(move || maud::PreEscaped(text.get())) />
        </div>
    }
}
