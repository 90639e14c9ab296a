//! One step, as a textbook sets it: the formula, its symbols, the numbers put in, and the result.

use super::draft::Draft;
use super::glossary::Glossary;
use super::label::Series;
use super::lookups::stated;
use super::model::{Block, Entry, Equation};
use super::options::Switch;
use super::prose::Prose;
use crate::report::math::{Math, Style, Worked};
use crate::units::Locale;
use crate::worksheet::expr::{Expr, Value};
use crate::worksheet::{Lookup, Step, Working};

/// Whether one sentence can give both, as it can two values from one row of a table.
pub fn are_read_together(a: &Step, b: &Step) -> bool {
    match (&a.working, &b.working) {
        (Working::Lookup(first), Working::Lookup(second)) => {
            first.table == second.table && first.at == second.at && b.heading.is_none()
        }
        _ => false,
    }
}

impl Draft<'_> {
    /// One step, or several that are read together.
    pub fn steps(&mut self, steps: &[&Step], glossary: &mut Glossary) {
        let (step, locale) = (steps[0], self.locale);
        match (&step.working, step.formula().zip(step.result.value())) {
            (_, Some((formula, result))) => self.formula(step, formula, result, glossary),
            (Working::Lookup(lookup), _) => self.looked_up(steps, lookup, glossary),
            (Working::Reason(reason), _) => {
                let found = self.sentence(found(step, glossary, locale));
                self.blocks.push(Block::Paragraph(
                    found
                        .words(locale.t(" ", " ("))
                        .then(glossary.prose(&reason.show(locale)))
                        .words(locale.t("", ")")),
                ));
            }
            (Working::Typed(_) | Working::Formula(_), _) => {}
        }
        steps.iter().filter_map(|step| step.result.value()).for_each(|value| glossary.meet(value));
    }

    fn looked_up(&mut self, steps: &[&Step], lookup: &Lookup, glossary: &Glossary) {
        let locale = self.locale;
        let (mut values, mut table) = (Prose::default(), None);
        for step in steps {
            if let Working::Lookup(own) = &step.working {
                table = Some(self.tables.cite(step, own, locale));
            }
            values = values.join(locale.t("; ", " "), found(step, glossary, locale));
        }
        let from =
            table.into_iter().fold(Prose::of(locale.t("From ", "จาก")), Prose::cite).words(locale.t("", " ที่ภาคผนวก"));
        let sentence =
            from.join(locale.t(", at ", " เมื่อ "), stated(&lookup.at, locale)).join(locale.t(": ", " จะได้ "), values);
        self.blocks.push(Block::Paragraph(self.sentence(sentence)));
    }

    fn formula(&mut self, step: &Step, formula: &Expr, result: Value, glossary: &mut Glossary) {
        let (locale, operands) = (self.locale, formula.values());
        let style = if self.options.has(Switch::WithUnits) { Style::WithUnits } else { Style::Textbook };
        let worked = Worked::new(formula, result, style, locale.system);
        let equation =
            |pieces: Vec<Math>, label| vec![Entry::Equation(Equation { symbol: worked.symbol(), pieces, label })];
        let name = glossary.prose(&step.label.show(locale));
        let is_general = worked.has_symbols() && worked.has_arithmetic();
        let units = operands.iter().chain([&result]).map(|value| value.measure.symbol(locale.system)).collect();
        let marks = (worked.general_form(), units);
        let cited = self.equations.get(&marks).copied();
        match cited {
            Some(label) => self.blocks.push(Block::Step(name.words(locale.t(", from ", " จาก")).cite(label))),
            None => self.blocks.push(Block::Step(name)),
        }
        if is_general && cited.is_none() {
            let label = self.next(Series::Equation);
            self.equations.insert(marks, label);
            self.rows(locale.t("From", "จากสมการ"), equation(worked.in_symbols(), Some(label)));
        }
        let meanings =
            operands.into_iter().filter_map(|value| glossary.explain(value, cited.is_none(), style, self)).collect();
        let with_result = |mut pieces: Vec<Math>| {
            pieces.push(worked.result());
            equation(pieces, None)
        };
        let [where_, substituting, gives] =
            [locale.t("where", "โดยที่"), locale.t("Substituting", "แทนค่า"), locale.t("gives", "จะได้")];
        if !worked.has_arithmetic() {
            self.rows(gives, with_result(if worked.has_symbols() { worked.in_symbols() } else { Vec::new() }));
            return self.rows(where_, meanings);
        }
        self.rows(where_, meanings);
        if self.is_short() {
            self.rows(substituting, with_result(worked.in_numbers()));
        } else {
            self.rows(substituting, equation(worked.in_numbers(), None));
            self.rows(gives, with_result(Vec::new()));
        }
    }
}

/// Such as “Pitch p = 12.7 mm”.
fn found(step: &Step, glossary: &Glossary, locale: Locale) -> Prose {
    let (name, result) = (glossary.prose(&step.label.show(locale)), Prose::of(&step.result.show(locale)));
    match step.result.value().map(Prose::of_symbol).filter(|symbol| !symbol.is_empty()) {
        Some(symbol) => name.join(" ", symbol).join(" = ", result),
        None => name.join(": ", result),
    }
}
