//! “Take from”: linking a field to another part's result, with no formula to learn.

use std::sync::Arc;

use leptos::prelude::*;

use super::app::{Screen, Ui};
use super::field::Place;
use super::widgets::{Opt, button, dynamic, menu, nothing};
use crate::design::{Solved, formula};
use crate::text::shorten;
use crate::units::{Measure, say};
use crate::worksheet::Field;

/// In a very long design the menu lists the nearest parts; a formula can name any.
const MOST_LISTED: usize = 40;

pub type Upstream = Memo<Vec<Arc<Solved>>>;

/// The parts that `id` can take values from without making a cycle.
pub fn upstream(ui: Ui, id: String) -> Upstream {
    let find = move |_: Option<&_>| {
        ui.solution.with(|solution| {
            let (barred, here) = (
                solution.downstream_of(&id),
                solution.parts.iter().position(|solved| solved.part.id == id).unwrap_or(0),
            );
            let nearby = solution
                .parts
                .iter()
                .enumerate()
                .filter(|(at, solved)| at.abs_diff(here) <= MOST_LISTED && !barred.contains(&*solved.part.id));
            nearby.map(|(_, solved)| solved.clone()).collect::<Vec<_>>()
        })
    };
    Memo::new_with_compare(find, |before, now| {
        before.map(|parts| parts.iter().map(Arc::as_ptr).collect::<Vec<_>>())
            != now.map(|parts| parts.iter().map(Arc::as_ptr).collect())
    })
}

pub fn view(place: Place) -> AnyView {
    let ui = place.ui;
    let Field::Number(measure, _) = place.input.field else { return nothing() };
    let options = Memo::new(move |_| {
        place.upstream.get().iter().flat_map(|solved| fitting(ui, solved, measure)).collect::<Vec<_>>()
    });
    let has_options = Memo::new(move |_| options.with(|options| !options.is_empty()));
    let named = Memo::new(move |_| {
        let typed = Some(place.stored()).filter(|typed| formula::is_formula(typed))?;
        formula::names(&typed)
            .into_iter()
            .map(|(part, _)| part)
            .find(|id| ui.design.with(|design| design.part(id).is_some()))
    });
    dynamic(move || {
        let source = named.get().map(|id| {
            button("link source", format!("→ {}", shorten(&id, 14)), move || ui.app.show(Screen::Part(id.clone())))
        });
        let name = ui.show(say!("Take from another part: {0}", "รับค่าจากชิ้นส่วนอื่น: {0}", place.name()));
        let menu = has_options.get().then(|| {
            menu("", ui.t("Take from", "รับค่าจาก"), name, options, move |formula| {
                place.store(formula.into(), false)
            })
        });
        (source, menu).into_any()
    })
}

fn fitting(ui: Ui, solved: &Solved, measure: Measure) -> Vec<Opt> {
    let group = format!("{} ({})", solved.part.heading(ui.locale.language), solved.part.id);
    let outputs = solved.sheet.outputs().map(|step| (step.full_key(), step.label.clone(), step.result.value()));
    let inputs = solved
        .part
        .calculator()
        .into_iter()
        .flat_map(crate::worksheet::Kind::inputs)
        .filter(|input| solved.sheet.output(input.key).is_none());
    let inputs = inputs
        .map(|input| (input.key.to_owned(), input.label.into(), solved.given(input).and_then(|datum| datum.value())));
    let option = |(key, label, value): (String, _, Option<crate::worksheet::expr::Value>)| {
        let value = value.filter(|value| {
            value.measure.dimension().is(measure.dimension()) && (measure != Measure::Count || value.measure == measure)
        })?;
        Some(Opt::new(format!("={}.{key}", solved.part.id), ui.show(say!("{0} = {1}", label, value))).under(&*group))
    };
    outputs.chain(inputs).filter_map(option).collect()
}
