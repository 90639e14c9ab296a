use leptos::prelude::*;

use super::gestures::use_gestures;
use crate::web::screens::workbench::deferred::use_deferred_part;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::{use_locale, use_settings};
use crate::web::ui::{Deferred, FigureCard};
use crate::worksheet::figure::Figure;

#[component]
pub fn Figures() -> impl IntoView {
    let (locale, theme, open, section) = (use_locale(), use_settings().theme(), use_open_part(), NodeRef::new());
    let Deferred { value: solved, freshness } = use_deferred_part(section);
    let drag = RwSignal::new(None);
    let on_gesture = use_gestures(drag);
    // A drag through an error must not take its own figure away.
    let draw = move |before: Option<&Vec<Figure>>| match before {
        Some(before) if !solved.read().sheet.errors.is_empty() && drag.read().is_some() => before.clone(),
        _ => solved.read().figures(),
    };
    let figures = Memo::new_with_compare(draw, |_, _| true);
    let hooks = Memo::new(move |_| figures.read().iter().map(|figure| figure.key).collect::<Vec<_>>());
    let card = move |hook: &'static str| {
        let figure = Memo::new(move |_| figures.read().iter().find(|figure| figure.key == hook).cloned());
        view! { <FigureCard figure hook file_stem=format!("{}-{hook}", open.id()) locale theme on_gesture /> }
    };
    view! {
        <div class="figures" data-stale=move || freshness.get().mark().filter(|_| drag.read().is_none()) node_ref=section>
            <For each=move || hooks.get() key=|hook| *hook children=card />
        </div>
    }
}
