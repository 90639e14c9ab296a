//! The open part's tables of results, and those of its inputs that are formulas.

use leptos::prelude::*;
use maud::{Markup, html};

use crate::design::Solved;
use crate::report::{Style, tables_html, worked_html};
use crate::units::Locale;
use crate::web::screens::workbench::deferred::use_deferred_part;
use crate::web::state::{use_locale, use_settings};
use crate::web::ui::{Deferred, Rendered};

#[component]
pub fn Tables() -> impl IntoView {
    view! { <Section contents=|solved, _, locale| tables_html(&solved.tables(), locale) /> }
}

#[component]
pub fn WorkedInputs() -> impl IntoView {
    let contents = |solved: &Solved, style: Style, locale: Locale| {
        let title = locale.t("Inputs that are worked out", "ข้อมูลที่ได้จากสูตร");
        html! { @if !solved.worked.is_empty() { section.tabled { h3 { (title) } (worked_html(&solved.worked, style, locale)) } } }
    };
    view! { <Section contents /> }
}

#[component]
fn Section(contents: fn(&Solved, Style, Locale) -> Markup) -> impl IntoView {
    let (locale, settings, section) = (use_locale(), use_settings(), NodeRef::new());
    let Deferred { value: solved, freshness } = use_deferred_part(section);
    let html = Memo::new_with_compare(move |_| contents(&solved.read(), settings.style(), locale), |_, _| true);
    view! {
        <div class="tables" class:empty=move || html.read().0.is_empty() data-stale=move || freshness.get().mark() node_ref=section>
            <Rendered html />
        </div>
    }
}
