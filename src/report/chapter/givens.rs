//! What a section starts from.

use super::draft::Draft;
use super::model::{Entry, TableRow};
use super::prose::Prose;
use super::used::is_used;
use crate::design::{Solved, typed_text};
use crate::formula;
use crate::parts::calculation::LINES;
use crate::text::same;
use crate::units::{Locale, Message, pretty};
use crate::worksheet::expr::{Expr, Node, Value};
use crate::worksheet::{Datum, Field, Given, Givens, Input, Kind, Rows, Step, Table, Working};

/// A given is printed to the digits typed.
const GIVEN_DIGITS: usize = 5;

impl Draft<'_> {
    /// Returns the values that it has printed.
    pub fn givens(&mut self, solved: &Solved, kind: &'static Kind) -> Vec<Value> {
        let applying = || kind.inputs().filter(|input| solved.givens.applies(input));
        let is_question = self.is_asked.is_some();
        let (mut entries, mut printed) = (Vec::new(), Vec::new());
        for input in applying().filter(|input| !matches!(input.field, Field::Rows(_))) {
            let typed = solved.part.inputs.get(input.key).map(typed_text).unwrap_or_default();
            if let Some(words) = self.withheld(&typed) {
                let symbol = Prose::of_symbol(input.measure().named(input.symbol, 0.0));
                entries.push(Entry::Given(
                    Prose::of(self.locale.text(input.label)),
                    symbol.join(" = ", Prose::of(&words)),
                ));
            } else if let Some((datum, remark)) = self.given(solved, kind, input, &typed) {
                printed.extend(datum.value());
                entries.push(given_entry(self.locale.text(input.label), &datum, remark, self.locale));
            }
        }
        let is_an_input = |step: &Step| {
            kind.input(step.key).is_some_and(|input| solved.givens.has(input) && !matches!(input.field, Field::Rows(_)))
        };
        for step in solved.sheet.shown_steps().filter(|step| step.is_given() && !is_an_input(step)) {
            let source =
                if let Working::Typed(Some(source)) = &step.working { source.show(self.locale) } else { String::new() };
            printed.extend(step.result.value());
            entries.push(given_entry(
                &step.label.show(self.locale),
                &step.result,
                Prose::of(source.trim_end_matches('.')),
                self.locale,
            ));
        }
        if self.is_asked.is_some() {
            entries.extend(self.links_of_lines(solved));
        }
        self.rows(self.locale.t("Given", "กำหนดให้"), entries);
        for input in applying().filter(|input| {
            !input.is_restated || !solved.sheet.errors.is_empty() || is_question && input.key != LINES.key
        }) {
            if let Field::Rows(declared) = input.field {
                self.given_list(solved, input, declared);
            }
        }
        printed
    }

    /// With where it came from. `None` for an input that is not printed.
    fn given(
        &self,
        solved: &Solved,
        kind: &'static Kind,
        input: &'static Input,
        typed: &str,
    ) -> Option<(Datum, Prose)> {
        let (sheet, locale) = (&solved.sheet, self.locale);
        if let Some(datum) = solved.given_as_printed(input) {
            let is_restated = sheet.restated.iter().any(|(key, _)| *key == input.key);
            let is_printed = !sheet.errors.is_empty() || is_restated || is_used(solved, kind, input);
            let origin = || if self.is_asked.is_some() { Prose::default() } else { self.origin(solved, input, typed) };
            return is_printed.then(|| (datum, origin()));
        }
        if sheet.errors.iter().any(|error| error.is_on(input.key)) {
            return Some((Datum::Word { key: String::new(), label: Message::of(typed) }, Prose::default()));
        }
        // What else was left to the calculator, such as a factor from a table, is no choice of the designer's.
        let chosen = sheet.output(input.key).filter(|step| {
            self.is_asked.is_none() && step.is_shown && kind.main.iter().any(|main| main.key == input.key)
        })?;
        Some((chosen.result.clone(), Prose::of(locale.t("as calculated", "ได้จากการคำนวณ"))))
    }

    /// What the lines of a calculation take from other parts.
    fn links_of_lines(&self, solved: &Solved) -> Vec<Entry> {
        let formulas = solved.part.formulas().filter(|(key, _)| *key == LINES.key);
        let mut names: Vec<(String, String)> = Vec::new();
        for name in formulas.flat_map(|(_, typed)| formula::names(typed)).filter(|(id, _)| *id != solved.part.id) {
            names.extend((!names.contains(&name)).then_some(name));
        }
        let entry = |(id, key): (String, String)| {
            let datum = self.solution.part(&id)?.datum(&key)?;
            let symbol = Prose::of_symbol(formula::linked(&id, &key, datum.value()?));
            let value = self.withheld(&format!("={id}.{key}")).unwrap_or_else(|| shown(&datum, self.locale));
            Some(Entry::Given(Prose::of(&self.name_in(&id, &key)?), symbol.join(" = ", Prose::of(&value))))
        };
        names.into_iter().filter_map(entry).collect()
    }

    fn origin(&self, solved: &Solved, input: &Input, typed: &str) -> Prose {
        let is_worked = |step: &Step| step.key == input.key && step.result.value().is_some_and(|value| value.row == 0);
        match formula::sole_name(typed) {
            Some((id, key))
                if id != solved.part.id
                    && self.name_in(&id, &key).as_deref() == Some(self.locale.text(input.label)) =>
            {
                Prose::of(self.locale.t("from ", "จาก")).then(self.place_of(&id))
            }
            Some((id, key)) => self.link(solved, &id, &key),
            None if worked_inputs(solved).any(is_worked) => Prose::of(self.locale.t("worked out below", "คำนวณด้านล่าง")),
            None => {
                let takings = self.takings([typed].into_iter().filter(|typed| formula::is_formula(typed)));
                takings.into_iter().fold(Prose::default(), |all, taking| all.join("; ", taking))
            }
        }
    }

    fn given_list(&mut self, solved: &Solved, list: &Input, declared: &Rows) {
        let (rows, locale) = (solved.givens.rows(list), self.locale);
        if rows.is_empty() {
            return;
        }
        let says_something =
            |row: &Givens, column: &Input| row.find(column).is_some_and(|given| *given != Given::Flag(false));
        let columns: Vec<&Input> = declared
            .columns
            .iter()
            .copied()
            .filter(|column| rows.iter().any(|row| says_something(row, column)))
            .collect();
        let heading = |column: &&Input| {
            let name = Prose::of(locale.text(column.label))
                .join(" ", Prose::of_symbol(column.measure().named(column.symbol, 0.0)));
            name.words(&Table::heading(same(""), column.measure()).show(locale))
        };
        let cell = |row: &Givens, column: &Input| match (
            row.datum(column).filter(|_| says_something(row, column)),
            column.field,
        ) {
            (Some(Datum::Number(value)), Field::Number(..)) => {
                pretty(value.amount().number(locale.system), GIVEN_DIGITS)
            }
            (Some(datum), _) => shown(&datum, locale),
            (None, _) => String::new(),
        };
        let withheld = |row: &Givens, column: &Input| {
            self.withheld(solved.part.inputs.get(list.key)?.get(usize::from(row.row) - 1)?.get(column.key)?.as_str()?)
        };
        let line = |row: &Givens| {
            let cells = [row.row.to_string()]
                .into_iter()
                .chain(columns.iter().map(|column| withheld(row, column).unwrap_or_else(|| cell(row, column))));
            TableRow::of(cells.map(|cell| Prose::of(&cell)).collect())
        };
        let header = [Prose::of(locale.t("No.", "ที่"))].into_iter().chain(columns.iter().map(heading)).collect();
        let formulas = solved.part.formulas().filter(|(key, _)| *key == list.key).map(|(_, typed)| typed);
        let taken = self.takings(formulas).into_iter().fold(Prose::default(), |all, taking| all.join("; ", taking));
        let note = (!taken.is_empty() && self.is_asked.is_none())
            .then(|| self.sentence(Prose::of(locale.t("Values taken: ", "หมายเหตุ: ใช้ค่า")).then(taken)));
        let lines = rows.iter().map(line).collect();
        self.table(locale.text(list.label).into(), header, lines, Vec::from_iter(note));
    }
}

/// The inputs that are formulas, other than a link with its sign turned.
pub fn worked_inputs(solved: &Solved) -> impl Iterator<Item = &Step> {
    let is_turned =
        |formula: &Expr| matches!(formula.node(), Node::Negative(inner) if matches!(inner.node(), Node::Value(_)));
    solved.worked.iter().filter(move |step| !step.formula().is_some_and(is_turned))
}

fn given_entry(name: &str, datum: &Datum, remark: Prose, locale: Locale) -> Entry {
    let symbol = datum.value().map(Prose::of_symbol).unwrap_or_default();
    let value = symbol.join(" = ", Prose::of(&shown(datum, locale)));
    Entry::Given(Prose::of(name), if remark.is_empty() { value } else { value.words(" (").then(remark).words(")") })
}

fn shown(datum: &Datum, locale: Locale) -> String {
    datum.value().map_or_else(|| datum.show(locale), |value| value.amount().show_to(GIVEN_DIGITS, locale.system))
}
