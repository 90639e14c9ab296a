//! The givens and the steps that are asked.

use leptos::prelude::*;
use maud::html;

use crate::design::exercise::{Assigned, Needs};
use crate::design::{Outcome, Solved, Work};
use crate::report::classwork::{givens_html, lead_in_html, references_html};
use crate::report::{Style, symbols_html, words};
use crate::units::Measure;
use crate::web::screens::answer::Answer;
use crate::web::state::use_locale;
use crate::web::ui::Rendered;

#[component]
pub fn Questions(assigned: Assigned, work: Memo<Work>) -> impl IntoView {
    let (locale, Assigned { design, solution }) = (use_locale(), &assigned);
    let part = |solved: &Solved| {
        let asked = Some(design.asked(solved)).filter(|asked| !asked.is_empty())?;
        let references = solved.references();
        let questions = Needs::of_each(solved, &asked, &references)
            .iter()
            .map(|needs| question(solved, needs, work))
            .collect_view();
        let top =
            html! { h2 { (solved.part.heading(locale.language)) } (givens_html(design, solution, solved, locale)) };
        Some(view! { <section class="box-section"><Rendered html=top />{questions}</section> })
    };
    let help = locale.t(
        "Interpolate in tables. An answer within 1 % is right. You may try again, but your first try is kept, and a step that you reveal counts as revealed.",
        "ค่าระหว่างแถวของตารางให้เทียบบัญญัติไตรยางศ์ คำตอบที่คลาดเคลื่อนไม่เกิน 1 % ถือว่าถูก ตอบใหม่ได้ แต่จะบันทึกคำตอบครั้งแรกไว้ด้วย และขั้นที่กดเฉลยจะนับว่าเปิดเฉลย",
    );
    view! { <p class="help">{help}</p>{solution.parts.iter().filter_map(|solved| part(solved)).collect_view()} }
}

fn question(solved: &Solved, needs: &Needs, work: Memo<Work>) -> AnyView {
    let (locale, step, style) = (use_locale(), needs.step, Style::Textbook);
    let (part, key, name) = (solved.part.id.clone(), step.full_key(), step.label.show(locale));
    let place = (part.clone(), key.clone());
    let mark = Memo::new(move |_| work.read().mark(&place.0, &place.1).cloned());
    let is_revealed = Memo::new(move |_| mark.read().as_ref().is_some_and(|mark| mark.outcome == Outcome::Revealed));
    let can_reveal = Signal::derive(move || {
        mark.read().as_ref().is_some_and(|mark| !matches!(mark.outcome, Outcome::Revealed | Outcome::Right))
    });
    let hidden = html! { div.step-working { (symbols_html(step, style, locale)) } };
    // Its numbers put in would give away the steps before it.
    let revealed =
        html! { (hidden) p.revealed { (locale.t("Revealed: ", "เฉลย: ")) strong { (step.result.show(locale)) } } };
    let working = Signal::derive(move || if is_revealed.get() { revealed.clone() } else { hidden.clone() });
    let measure = step.result.value().map_or(Measure::Number, |value| value.measure);
    let (top, tables) =
        (html! { (lead_in_html(needs, style, locale)) h3 { (words(&name)) } }, references_html(&needs.tables, locale));
    view! {
        <div class="asked">
            <Rendered html=top />
            <Rendered html=working />
            <Rendered html=tables />
            <Answer part step=key name measure can_reveal mark=Signal::derive(move || mark.get()?.last.filter(|_| !is_revealed.get())) />
        </div>
    }
    .into_any()
}
