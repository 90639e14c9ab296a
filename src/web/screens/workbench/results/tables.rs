//! The open part's tables of results, and those of its inputs that are formulas.

use leptos::prelude::*;
use maud::{Markup, html};

use crate::design::Solved;
use crate::report::{tables_html, worked_html};
use crate::units::Locale;
use crate::web::screens::workbench::deferred::use_deferred_part;
use crate::web::state::use_locale;
use crate::web::ui::{Deferred, Rendered};

#[component]
pub fn Tables() -> impl IntoView {
    view! { <Section contents=|solved, locale| tables_html(&solved.tables(), locale) /> }
}

#[component]
pub fn WorkedInputs() -> impl IntoView {
    let contents = |solved: &Solved, locale: Locale| {
        let title = locale.t("Inputs that are worked out", "ข้อมูลที่ได้จากสูตร");
        html! { @if !solved.worked.is_empty() { section.tabled { h3 { (title) } (worked_html(&solved.worked, locale)) } } }
    };
    view! { <Section contents /> }
}

#[component]
fn Section(contents: fn(&Solved, Locale) -> Markup) -> impl IntoView {
    let (locale, section) = (use_locale(), NodeRef::new());
    let Deferred { value: solved, freshness } = use_deferred_part(section);
    let html = Memo::new_with_compare(move |_| contents(&solved.read(), locale), |_, _| true);
    view! {
        <div class="tables" class:empty=move || html.read().0.is_empty() data-stale=move || freshness.get().mark() node_ref=section>
            <Rendered html />
        </div>
    }
}
