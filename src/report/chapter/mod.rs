//! A design as the chapter of a report, in the form that Thai faculties use.

mod appendix;
mod conclusion;
mod draft;
mod givens;
mod glossary;
mod label;
mod links;
mod lookups;
mod model;
mod options;
mod prose;
mod section;
mod steps;
mod used;

use std::collections::BTreeSet;
use std::sync::Arc;

pub use label::{Division, Label, Series, Wording};
pub use model::{Block, Chapter, Entry, Equation, FIGURE_SCALE, Picture, Row, Table, USUAL_FIGURE};
pub use options::{Options, Switch};
pub use prose::{Inline, Prose};

use crate::design::{Design, Solution, Solved};
use crate::text::{Language, Text, is_thai, t};
use crate::units::{Locale, System};
use draft::Draft;
use lookups::TablesUsed;

pub const USUAL_TITLE: Text = t("Design calculations", "การคำนวณและการออกแบบ");
const TESTS_TITLE: Text = t("Tests and results", "การทดสอบและผลการทดสอบ");

/// What a report is made from.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub design: &'a Design,
    pub solution: &'a Solution,
    /// Those of the solution that it covers.
    pub parts: &'a [Arc<Solved>],
    pub options: &'a Options,
    pub date: &'a str,
    pub locale: Locale,
}

impl Chapter {
    pub fn of(request: Request) -> Self {
        let Request { design, solution, parts, options, mut locale, .. } = request;
        if options.has(Switch::Newtons) && locale.system == System::Metric {
            locale.system = System::Newtons;
        }
        let ids: BTreeSet<&str> = parts.iter().map(|solved| &*solved.part.id).collect();
        let purchases = solution.parts_list(|solved| ids.contains(&*solved.part.id), locale);
        let mut draft = Draft::new(solution, options, locale, TablesUsed::after(usize::from(!purchases.is_empty())));
        let chapters: Vec<_> = (options.chapter..).zip(divided(request)).collect();
        for (number, (_, parts)) in &chapters {
            let label = |count| Label { series: Series::Section, division: Division::Chapter(*number), count };
            draft.sections.extend(parts.iter().zip(1..).map(|(solved, count)| (&*solved.part.id, label(count))));
        }
        for (number, (usual_title, parts)) in chapters {
            let is_first = number == options.chapter;
            let title = Some(options.title.trim()).filter(|title| is_first && !title.is_empty());
            draft.start(Division::Chapter(number), title.unwrap_or(locale.text(usual_title)));
            if is_first {
                draft.opening(request);
            }
            for solved in parts {
                draft.section(solved, draft.sections[&*solved.part.id], section_title(solved, locale));
            }
        }
        if !parts.is_empty() {
            draft.appendix(parts, &purchases);
        }
        Self {
            name: design.heading(locale.language).into(),
            author: design.author.clone(),
            number: options.chapter,
            wording: Wording { language: locale.language, has_other_figure_word: options.has(Switch::OtherFigureWord) },
            has_captions_below: options.has(Switch::CaptionsBelow),
            blocks: draft.blocks,
        }
    }
}

impl Chapter {
    /// The givens of one part, for a question: with no choice that was made, and nothing that `is_asked`.
    pub fn of_givens(
        solution: &Solution,
        solved: &Solved,
        is_asked: &dyn Fn(&str, &str) -> bool,
        locale: Locale,
    ) -> Self {
        let options = Options { chapter: 1, ..Options::of(&Design::default()) };
        let mut draft = Draft::new(solution, &options, locale, TablesUsed::after(0));
        draft.is_asked = Some(is_asked);
        draft.notes(&solved.part.notes);
        if let Some(kind) = solved.part.calculator() {
            draft.givens(solved, kind);
        }
        let wording = Wording { language: locale.language, has_other_figure_word: false };
        Self {
            name: String::new(),
            author: String::new(),
            number: options.chapter,
            wording,
            has_captions_below: false,
            blocks: draft.blocks,
        }
    }
}

/// The chapters, each with its usual title. Tests have their own, but for those that a later part goes on from.
fn divided(request: Request<'_>) -> Vec<(Text, Vec<&Solved>)> {
    let (mut tests, mut others) = (Vec::new(), Vec::new());
    for (at, solved) in request.parts.iter().enumerate() {
        let is_needed =
            || request.parts[at..].iter().any(|user| !is_test(user) && user.sources.contains(&solved.part.id));
        if is_test(solved) && !is_needed() { &mut tests } else { &mut others }.push(&**solved);
    }
    let design = (!others.is_empty() || tests.is_empty()).then_some((USUAL_TITLE, others));
    design.into_iter().chain((!tests.is_empty()).then_some((TESTS_TITLE, tests))).collect()
}

fn is_test(solved: &Solved) -> bool {
    solved.part.calculator().is_some_and(|kind| kind.write_up.is_test)
}

/// In Thai a heading is a noun phrase: “the calculation of …”.
fn section_title(solved: &Solved, locale: Locale) -> String {
    let heading = solved.part.heading(locale.language).trim();
    let opening = match heading {
        _ if locale.language == Language::English || is_test(solved) || heading.starts_with("การ") => "",
        _ if heading.starts_with("คำนวณ") => "การ",
        _ if heading.starts_with(is_thai) => "การคำนวณ",
        _ => "การคำนวณ ",
    };
    format!("{opening}{heading}")
}

impl Draft<'_> {
    fn opening(&mut self, Request { design, solution, parts, date, .. }: Request) {
        let locale = self.locale;
        let byline =
            [design.name.trim(), design.author.trim(), date.trim()].into_iter().filter(|piece| !piece.is_empty());
        let byline = byline.collect::<Vec<_>>().join(" · ");
        self.blocks.extend((!byline.is_empty()).then_some(Block::Byline(byline)));
        self.notes(&design.notes);
        if parts.len() > 1 {
            let item = |solved: &Arc<Solved>| {
                let name = Prose::of(solved.part.heading(locale.language));
                name.words(" (")
                    .then(self.place_of(&solved.part.id))
                    .words(")")
                    .then(appendix::flag(solved.standing(), locale))
            };
            let lead = Prose::of(locale.t("The calculations cover these parts:", "การคำนวณประกอบด้วยส่วนต่าง ๆ ดังนี้"));
            self.list(lead, parts.iter().map(item).collect());
            if let Some(machine) =
                solution.machine().filter(|_| parts.iter().any(|solved| solved.part.outlet().is_some()))
            {
                self.figure(&machine);
            }
        }
    }
}
