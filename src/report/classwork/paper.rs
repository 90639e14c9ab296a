//! One student's exercise on paper: to be answered, or as it was answered.

use maud::{Markup, html};

use super::question::{givens_html, lead_in_html, question_html, reference};
use crate::design::exercise::{Assigned, Needs};
use crate::design::{Outcome, Solved, StepMark, Work};
use crate::report::html::{table, words};
use crate::report::math::Style;
use crate::report::steps::symbols_html;
use crate::text::t;
use crate::units::Locale;
use crate::worksheet::Step;

/// `student` is an ID and a name. Either may be left for the pen.
fn paper(
    assigned: &Assigned,
    [id, name]: [&str; 2],
    top: Markup,
    questions: &dyn Fn(&Solved, &[&Step]) -> Markup,
    locale: Locale,
) -> Markup {
    let Assigned { design, solution } = assigned;
    html! {
        section.sheet {
            h1 { (design.heading(locale.language)) }
            p.who {
                (locale.t("Student ID ", "รหัสนักศึกษา ")) strong { (id) } " " (locale.t("Name ", "ชื่อ ")) strong { (name) }
            }
            (top)
            (question_html(design))
            @for solved in &solution.parts {
                @let asked = design.asked(solved);
                @if !asked.is_empty() {
                    h2 { (solved.part.heading(locale.language)) }
                    (givens_html(design, solution, solved, locale))
                    (questions(solved, &asked))
                }
            }
        }
    }
}

pub fn worksheet_html(assigned: &Assigned, locale: Locale) -> Markup {
    let questions = |solved: &Solved, asked: &[&Step]| {
        // Only a step that is itself read from a table or a list needs that on paper.
        let references = solved.references();
        let own_tables = |step: &Step| references.iter().filter(|table| table.step == step.key).collect::<Vec<_>>();
        html! {
            @for needs in Needs::of_each(solved, asked, &[]) {
                div.asked {
                    (lead_in_html(&needs, Style::Textbook, locale))
                    h3 { (words(&needs.step.label.show(locale))) }
                    div.step-working { (symbols_html(needs.step, Style::Textbook, locale)) }
                    @for one in own_tables(needs.step) { div.printed-table { (reference(one, locale)) } }
                    div.answer-line { (needs.step.result.value().map_or("", |value| value.measure.symbol(locale.system))) }
                }
            }
        }
    };
    paper(assigned, [&assigned.design.student(), &assigned.design.author], Markup::default(), &questions, locale)
}

/// With `shows_key`, each true value stands beside the student's; without it, only those that they revealed.
pub fn answers_html(assigned: &Assigned, student: [&str; 2], work: &Work, shows_key: bool, locale: Locale) -> Markup {
    let header =
        [t("Step", "ขั้นตอน"), t("First try", "ตอบครั้งแรก"), t("Answer", "คำตอบล่าสุด"), t("Mark", "ผล"), t("Key", "เฉลย")];
    let row = |step: &Step, mark: &StepMark| {
        html! {
            tr {
                td { (words(&mark.label.show(locale))) }
                td { (mark.first.as_ref().or(mark.last.as_ref()).map_or("", |first| &first.typed)) }
                td { (mark.last.as_ref().map_or("", |last| &last.typed)) }
                td {
                    (outcome_html(mark.outcome, locale))
                    @if let Some(last) = mark.last.as_ref().filter(|_| matches!(mark.outcome, Outcome::Slip | Outcome::Blank)) {
                        p.help { (last.message.show(locale)) }
                    }
                }
                td { @if shows_key || mark.outcome == Outcome::Revealed { (step.result.show(locale)) } }
            }
        }
    };
    let questions = |solved: &Solved, asked: &[&Step]| {
        let marked = asked.iter().filter_map(|step| Some(row(step, work.mark(&solved.part.id, &step.full_key())?)));
        table("answers", &header.map(|label| locale.text(label)), html! { @for one in marked { (one) } })
    };
    paper(assigned, student, html! { p.tally { (work.tally().show(locale)) } }, &questions, locale)
}

fn outcome_html(outcome: Outcome, locale: Locale) -> Markup {
    html! { span class={ "outcome " (outcome.key()) } { (locale.text(outcome.name())) } }
}
