//! One step being written: it has its name, and awaits its working.

use super::expr::{Expr, Value};
use super::{Datum, Given, Lookup, Sheet, Step, Working};
use crate::tables::{Entry, Reading};
use crate::text::t;
use crate::units::{Message, say};

const MOST_TERMS_PRINTED: usize = 40;

#[must_use = "a step needs its working"]
pub struct Line<'a> {
    sheet: &'a Sheet<'a>,
    key: Option<&'static str>,
    result: Value,
    label: Message,
    typed: Option<&'a Given>,
}

impl<'a> Line<'a> {
    pub(super) fn new(
        sheet: &'a Sheet<'a>,
        key: Option<&'static str>,
        result: Value,
        label: Message,
        typed: Option<&'a Given>,
    ) -> Self {
        Self { sheet, key, result, label, typed }
    }

    /// Marks this as the step for one row of a list.
    pub fn for_row(self, row: u16) -> Self {
        Self { result: Value { row, ..self.result }, label: say!("{0} {1}", self.label, usize::from(row)), ..self }
    }

    /// By a formula, which is evaluated now and printed later.
    pub fn is(self, formula: impl Into<Expr>) -> Value {
        self.by_formula(formula.into())
    }

    fn by_formula(self, formula: Expr) -> Value {
        let si = formula.evaluate() * self.result.measure.si_per_formula_unit();
        if formula.terms() > MOST_TERMS_PRINTED {
            return self.because(si, t("Summed over all the rows.", "ผลรวมจากทุกแถว"));
        }
        self.finish(si, Working::Formula(formula))
    }

    /// Chosen or found, for the reason given.
    pub fn because(self, si: f64, reason: impl Into<Message>) -> Value {
        self.finish(si, Working::Reason(reason.into()))
    }

    /// Read from a table of one column, entered `at` a value.
    pub fn read(self, table: impl Into<Message>, at: Value, reading: &Reading) -> Value {
        let row = |&(x, y): &(f64, f64)| vec![Value { si: x, ..at }, Value { si: y, ..self.result }];
        let lookup = Lookup { table: table.into(), at: vec![at], rows: reading.rows.iter().map(row).collect() };
        self.looked_up(reading.value, lookup)
    }

    /// Copied from the row of a table that `table` names.
    pub fn listed(self, si: f64, table: impl Into<Message>) -> Value {
        self.looked_up(si, Lookup { table: table.into(), at: Vec::new(), rows: Vec::new() })
    }

    pub fn looked_up(self, si: f64, lookup: Lookup) -> Value {
        self.finish(si, Working::Lookup(lookup))
    }

    /// A result that is one of a list's entries.
    pub fn entry<T>(self, entry: &Entry<T>, reason: impl Into<Message>) {
        self.word(entry.key, entry.label.into(), reason.into());
    }

    pub fn word(self, key: &str, label: Message, reason: Message) {
        let working = if self.typed.is_some() { Working::Typed } else { Working::Reason(reason) };
        self.write(working, Datum::Word { key: key.into(), label });
    }

    fn finish(self, si: f64, working: Working) -> Value {
        let (si, working) =
            if let Some(Given::Number(typed)) = self.typed { (*typed, Working::Typed) } else { (si, working) };
        // Adding zero turns −0 into 0.
        let result = Value { si: si + 0.0, ..self.result };
        self.write(working, Datum::Number(result));
        result
    }

    fn write(self, working: Working, result: Datum) {
        let (key, is_output) = (self.key.unwrap_or(self.result.symbol), self.key.is_some());
        self.sheet.write(Step { key, is_output, is_shown: true, heading: None, label: self.label, working, result });
    }
}
