//! The section of one part: given, steps with their figures, checks, and conclusion.

use super::conclusion::{CHECKS, strong};
use super::draft::Draft;
use super::givens::worked_inputs;
use super::glossary::Glossary;
use super::label::Label;
use super::model::{Block, TableRow};
use super::prose::Prose;
use super::steps::are_read_together;
use crate::design::Solved;
use crate::figures::is_stack;
use crate::formula;
use crate::text::t;
use crate::units::say;
use crate::worksheet::figure::Figure;
use crate::worksheet::{Kind, Step, Table, Working, WriteUp};

impl Draft<'_> {
    pub fn section(&mut self, solved: &Solved, label: Label, title: String) {
        let (sheet, locale) = (&solved.sheet, self.locale);
        self.blocks.push(Block::Section(label, title));
        self.notes(&solved.part.notes);
        let kind = solved.part.calculator();
        let given = kind.map(|kind| self.givens(solved, kind)).unwrap_or_default();
        let Some(kind) = kind.filter(|_| sheet.errors.is_empty()) else {
            return self.faults(solved, t("This part could not be calculated", "คำนวณชิ้นส่วนนี้ไม่ได้"), &sheet.errors);
        };
        let mut glossary = Glossary::of(solved, kind, self);
        for value in given {
            glossary.meet(value);
        }
        let subsections = self.working(solved, kind, label, &mut glossary);
        if subsections > 0 && !sheet.checks.is_empty() {
            self.blocks.push(Block::Subsection(label, subsections + 1, locale.text(CHECKS).into()));
            self.checks(solved, Prose::default(), &glossary);
        } else {
            self.checks(solved, strong(locale.text(CHECKS)), &glossary);
        }
        self.faults(solved, t("Cautions", "ข้อควรระวัง"), &sheet.warnings);
        self.method_notes(solved);
        self.conclusion(solved, &glossary);
    }

    /// Returns the number of its subsections.
    fn working(&mut self, solved: &Solved, kind: &'static Kind, section: Label, glossary: &mut Glossary) -> usize {
        let (write_up, locale, is_short) = (kind.write_up, self.locale, self.is_short());
        let steps: Vec<&Step> = solved.sheet.shown_steps().collect();
        let mut figures = placed(solved, write_up, &steps, is_short).into_iter().peekable();
        let mut figures_before = |draft: &mut Self, place: usize| {
            while let Some((_, figure)) = figures.next_if(|(after, _)| *after <= place) {
                draft.figure(&figure);
            }
        };
        worked_inputs(solved).for_each(|step| self.steps(&[step], glossary));
        let names = self
            .solution
            .parts
            .iter()
            .filter(|user| user.sources.contains(&solved.part.id))
            .flat_map(|user| user.part.formulas());
        let taken: Vec<String> = names
            .flat_map(|(_, typed)| formula::names(typed))
            .filter(|(id, _)| *id == solved.part.id)
            .map(|(_, key)| key)
            .collect();
        let (mut done, mut subsections, mut premises) = (0, 0, write_up.premises.to_vec());
        if write_up.is_test {
            solved.tables().iter().for_each(|table| self.result_table(table));
        }
        for together in steps.chunk_by(|a, b| are_read_together(a, b)) {
            figures_before(self, done);
            done += together.len();
            if let Some(heading) = together[0].heading.filter(|_| !is_short) {
                subsections += 1;
                self.blocks.push(Block::Subsection(section, subsections, locale.text(heading).into()));
            }
            let (kept, left_out): (Vec<&Step>, Vec<&Step>) = together
                .iter()
                .filter(|step| !step.is_given())
                .partition(|step| !is_short || write_up.is_main(step.key) || taken.contains(&step.full_key()));
            for step in left_out {
                if let Working::Lookup(lookup) = &step.working {
                    self.tables.name(lookup, locale);
                }
            }
            if let Some(first) = kept.first() {
                for (_, premise) in premises.extract_if(.., |(key, _)| *key == first.key) {
                    self.blocks.push(Block::Lead(Prose::of(locale.text(premise))));
                }
                self.steps(&kept, glossary);
            }
        }
        figures_before(self, done);
        if !write_up.is_test && (!is_short || kind.inputs().any(|input| input.is_restated)) {
            solved.tables().iter().for_each(|table| self.result_table(table));
        }
        subsections
    }

    fn result_table(&mut self, table: &Table) {
        let locale = self.locale;
        let header = table.header.iter().map(|heading| Prose::of(&heading.show(locale))).collect();
        let rows = table.rows.iter().map(|row| TableRow {
            cells: row.cells.iter().map(|cell| Prose::of(&cell.show(locale))).collect(),
            is_summary: row.is_summary,
        });
        self.table(table.title.show(locale), header, rows.collect(), Vec::new());
    }
}

/// The figures in order, each with how many steps come before it. A short report keeps the main one.
fn placed(solved: &Solved, write_up: &WriteUp, steps: &[&Step], is_short: bool) -> Vec<(usize, Figure)> {
    let place = |figure: &Figure| {
        let (_, after) = write_up.figures.iter().find(|(key, _)| *key == figure.key)?;
        if *after == WriteUp::GIVENS { Some(0) } else { Some(steps.iter().rposition(|step| step.key == *after)? + 1) }
    };
    let kept = solved.figures().into_iter().take(if is_short { 1 } else { usize::MAX });
    let mut figures: Vec<_> =
        kept.flat_map(in_halves).map(|figure| (place(&figure).unwrap_or(steps.len()), figure)).collect();
    figures.sort_by_key(|(place, _)| *place);
    figures
}

/// A figure that fills a page leaves the one before it half empty.
fn in_halves(mut figure: Figure) -> Vec<Figure> {
    const MOST_PLOTS: usize = 4;
    if !is_stack(&figure) || figure.plots.len() <= MOST_PLOTS {
        return vec![figure];
    }
    let (plots, title) =
        (figure.plots.split_off(figure.plots.len() / 2), say!("{0} (continued)", "{0} (ต่อ)", figure.title.clone()));
    let rest = Figure { title, plots, ..figure.clone() };
    vec![figure, rest]
}
