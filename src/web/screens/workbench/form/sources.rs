//! “Take from”: linking a field to another part's result, with no formula to learn.

use leptos::prelude::*;

use super::place::Place;
use crate::design::{Solution, Solved};
use crate::editing::Screen;
use crate::formula;
use crate::text::shorten;
use crate::units::{Locale, Measure, Message, say};
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Button, Menu, MenuItem, gated};
use crate::worksheet::expr::Value;
use crate::worksheet::{Field, Kind};

/// In a very long design the menu lists this many parts either side; a formula can name any.
const REACH: usize = 40;

/// The parts that the open one can take values from without making a cycle.
#[derive(Clone, Copy)]
pub struct Upstream(Signal<Solution>);

impl Upstream {
    pub fn of(id: String) -> Self {
        let editor = use_editor();
        Self(gated(move || {
            let solution = editor.solution().read();
            let barred = solution.downstream_of(&id);
            let here = solution.parts.iter().position(|solved| solved.part.id == id).unwrap_or(0);
            let nearby = solution.parts.iter().take(here + REACH + 1).skip(here.saturating_sub(REACH));
            Solution { parts: nearby.filter(|solved| !barred.contains(&*solved.part.id)).cloned().collect() }
        }))
    }
}

#[component]
pub fn Sources(place: Place) -> impl IntoView {
    let Field::Number(measure, _) = place.input.field else { return None };
    let (editor, locale, Upstream(upstream)) = (use_editor(), use_locale(), expect_context());
    let items = Memo::new(move |_| {
        upstream.read().parts.iter().flat_map(|solved| fitting(solved, measure, locale)).collect::<Vec<_>>()
    });
    let source = Memo::new(move |_| {
        place.open.formulas.track();
        let typed = Some(untrack(|| place.stored())).filter(|typed| formula::is_formula(typed))?;
        formula::names(&typed).into_iter().map(|(id, _)| id).find(|id| editor.design().read().part(id).is_some())
    });
    let way_there = move |id: String| {
        let label = format!("→ {}", shorten(&id, 14));
        view! { <Button class="link source" label on_click=move || editor.show(Screen::Part(id.clone())) /> }
    };
    let name = move || locale.show(say!("Take from another part: {0}", "รับค่าจากชิ้นส่วนอื่น: {0}", place.name()));
    Some(view! {
        {move || source.get().map(way_there)}
        <Show when=move || !items.read().is_empty()>
            <Menu label=locale.t("Take from", "รับค่าจาก") name=name() items on_pick=Callback::new(move |formula| place.set(formula)) />
        </Show>
    })
}

/// A formula for each of the part's values that has the right dimension.
fn fitting(solved: &Solved, measure: Measure, locale: Locale) -> Vec<MenuItem> {
    let group = format!("{} ({})", solved.part.heading(locale.language), solved.part.id);
    let fits = |value: &Value| {
        value.measure.dimension().is(measure.dimension()) && (measure != Measure::Count || value.measure == measure)
    };
    let item = |key: &str, label: Message, value: Value| {
        MenuItem::new(format!("={}.{key}", solved.part.id), locale.show(say!("{0} = {1}", label, value))).under(&*group)
    };
    let outputs = solved.sheet.outputs().filter_map(|step| {
        step.result.value().filter(fits).map(|value| item(&step.full_key(), step.label.clone(), value))
    });
    let declared = solved.part.calculator().into_iter().flat_map(Kind::inputs);
    let inputs = declared.filter(|input| solved.sheet.output(input.key).is_none()).filter_map(|input| {
        solved.given(input)?.value().filter(fits).map(|value| item(input.key, input.label.into(), value))
    });
    outputs.chain(inputs).collect()
}
