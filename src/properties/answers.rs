//! What holds for any answers to any part.

use std::sync::Arc;

use super::LOCALES;
use super::generate::{Temper, for_every_kind, solve};
use crate::design::exercise::{Assigned, Needs};
use crate::design::{Design, Outcome, Part, Solution, Work};
use crate::report::classwork::{answers_html, worksheet_html};
use crate::worksheet::expr::Expr;
use crate::worksheet::{Datum, Step};

/// With each step answered as `factor` times its result, by the step's place.
fn answered(part: &Part, factor: impl Fn(usize) -> f64) -> (Assigned, Work) {
    let answer = |(at, step): (usize, &Step)| match &step.result {
        Datum::Number(value) => (step.full_key(), value.measure.of(value.si * factor(at)).typed().into()),
        Datum::Word { key, .. } => (step.full_key(), key.clone().into()),
    };
    let answers = solve(part.clone()).questions().enumerate().map(answer).collect();
    let design = Design { parts: vec![Arc::new(Part { answers, ..part.clone() })], ..Design::default() };
    let solution = Solution::of(&design);
    let work = Work::of(&design, &solution, &design);
    (Assigned { design, solution }, work)
}

#[test]
fn true_answers_are_all_right_and_wild_ones_break_nothing() {
    const FACTORS: [f64; 7] = [0.011, 1.0, 90.0, -1.0, 0.5, 0.0, 1.3];
    for_every_kind(Temper::Sensible, 12, |part| {
        let (_, work) = answered(&part, |_| 1.0);
        let wrong: Vec<_> =
            work.marks.iter().filter(|mark| mark.outcome != Outcome::Right).map(|mark| &mark.step).collect();
        assert!(wrong.is_empty(), "{wrong:?}");
        for shift in [0, 2, 4] {
            let (assigned, work) = answered(&part, |at| FACTORS[(at + shift) % FACTORS.len()]);
            assert!(!answers_html(&assigned, ["", ""], &work, true, LOCALES[1]).0.contains("NaN"));
        }
    });
}

#[test]
fn whatever_a_main_question_needs_is_given_asked_or_explained() {
    for_every_kind(Temper::Sensible, 12, |part| {
        let solved = solve(part);
        let (asked, references) = (solved.main_questions(), solved.references());
        let all = Needs::of_each(&solved, &asked, &references);
        let told: Vec<&Step> = all
            .iter()
            .flat_map(|needs| needs.taken.iter().chain(&needs.on_the_way).chain([&needs.step]))
            .copied()
            .collect();
        let worked = all.iter().flat_map(|needs| needs.on_the_way.iter().chain([&needs.step]));
        for used in worked.filter_map(|step| step.formula()).flat_map(Expr::values) {
            let source = solved.questions().find(|step| step.result.value() == Some(used));
            assert!(source.is_none_or(|source| told.contains(&source)), "nothing says what {} is", used.symbol);
        }
    });
}

#[test]
fn a_worksheet_has_the_givens_and_none_of_the_answers() {
    let design = Design::read(include_str!("../../tests/fixtures/exercise-1.json")).unwrap();
    let sheet = worksheet_html(&Assigned { solution: Solution::of(&design), design }, LOCALES[0]).0;
    let sheet: String = sheet.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect();
    for given in ["Size the drive.", "= 3 kW", "= 140 mm", "Output speed, which you find in"] {
        assert!(sheet.contains(given), "{given} is missing");
    }
    for answer in ["3.6 kW", "571.8", "10.63", "57.18"] {
        assert!(!sheet.contains(answer), "{answer} is given away");
    }
}
