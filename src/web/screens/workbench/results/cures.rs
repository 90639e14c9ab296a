//! The buttons that lead from a failure to a design that passes.

use leptos::prelude::*;

use crate::design::Cure;
use crate::web::platform::browser;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::Keyed;

#[component]
pub fn Cures() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    // The search tries many designs, so it waits for the typing to stop.
    let cures = move || {
        if editor.typing().is_in_burst().get() {
            Vec::new()
        } else {
            editor.solution().read().cures(&editor.design().read(), &open.id())
        }
    };
    let button = move |cure: Cure| {
        let label = cure.label.show(locale);
        let apply = move |_| {
            editor.edit(|design| cure.apply(design));
            browser::focus_soon(".verdict-line");
        };
        view! { <button type="button" class="primary" data-action="cure" on:click=apply>{label}</button> }
    };
    let row = move |cures: Vec<Cure>| {
        (!cures.is_empty()).then(|| {
            let buttons = cures.into_iter().map(button).collect_view();
            view! { <div class="buttons cures"><strong>{locale.t("To pass:", "วิธีแก้ให้ผ่าน:")}</strong>{buttons}</div> }
        })
    };
    view! { <Keyed key=cures children=row /> }
}
