//! One step being written: it has its name, and awaits its working.

use super::expr::{Expr, Value};
use super::sheet::Purpose;
use super::{Datum, Given, Lookup, Reference, Sheet, Step, Working};
use crate::tables::credits::Listing;
use crate::tables::{Entry, Reading};
use crate::text::{Text, t};
use crate::units::{Measure, Message, say};

const MOST_TERMS_PRINTED: usize = 40;
const TRIED: Text = t("From a trial.", "จากการลองคำนวณ");

#[must_use = "a step needs its working"]
pub struct Line<'a> {
    sheet: &'a Sheet<'a>,
    key: &'static str,
    is_output: bool,
    is_hidden: bool,
    result: Value,
    label: Message,
    typed: Option<&'a Given>,
}

impl<'a> Line<'a> {
    pub(super) fn new(sheet: &'a Sheet<'a>, key: &'static str, result: Value, label: Message) -> Self {
        Self { sheet, key, is_output: false, is_hidden: false, result, label, typed: None }
    }

    /// Makes it an output. A value that was `typed` wins over its working.
    pub(super) fn public(self, typed: Option<&'a Given>) -> Self {
        Self { is_output: true, typed, ..self }
    }

    /// Makes it a step on the way, and no output.
    pub fn private(self) -> Self {
        Self { is_output: false, ..self }
    }

    /// Marks this as the step for one row of a list.
    pub fn for_row(self, row: u16) -> Self {
        Self { result: Value { row, ..self.result }, label: say!("{0} {1}", self.label, usize::from(row)), ..self }
    }

    /// Shows the result in another unit of the same dimension.
    pub fn shown_as(self, measure: Measure) -> Self {
        Self { result: Value { measure, ..self.result }, ..self }
    }

    /// By a formula, which is evaluated now and printed later.
    pub fn is(self, formula: impl Into<Expr>) -> Value {
        self.by_formula(formula.into())
    }

    fn by_formula(self, formula: Expr) -> Value {
        let si = formula.evaluate() * self.result.measure.si_per_formula_unit();
        self.finish(si, || {
            if formula.terms() > MOST_TERMS_PRINTED {
                Working::Reason(t("Summed over all the rows.", "ผลรวมจากทุกแถว").into())
            } else {
                Working::Formula(formula)
            }
        })
    }

    /// By a formula that a user typed, which has been worked out already.
    pub fn worked(self, si: f64, formula: Expr) -> Value {
        self.finish(si, || Working::Formula(formula))
    }

    /// Typed by the user, with a word on where it came from.
    pub fn given(self, si: f64, source: Option<Message>) -> Value {
        self.number(si, Working::Typed(source))
    }

    /// Leaves it out of the printed steps, though it is still an output.
    pub fn hidden_if(self, is_hidden: bool) -> Self {
        Self { is_hidden, ..self }
    }

    /// Chosen or found, for the reason given.
    pub fn because(self, si: f64, reason: impl Into<Message>) -> Value {
        self.finish(si, || Working::Reason(reason.into()))
    }

    /// Names a table that a student needs for it. `rows` runs only when that is asked for.
    pub fn consulting(
        self,
        title: impl Into<Message>,
        columns: &[Value],
        rows: &dyn Fn() -> Vec<(&'static str, Vec<f64>)>,
    ) -> Self {
        if let Purpose::References(references) = self.sheet.purpose {
            references.borrow_mut().push(Reference {
                step: self.key,
                title: title.into(),
                columns: columns.into(),
                rows: rows(),
            });
        }
        self
    }

    /// As `consulting`, for the stock sizes that it is one of.
    pub fn among(self, sizes: &dyn Fn() -> Vec<f64>) -> Self {
        let result = self.result;
        self.consulting(t("Stock sizes", "ขนาดมาตรฐาน"), &[result], &|| {
            sizes().into_iter().map(|size| ("", vec![size])).collect()
        })
    }

    /// Read from a table of one column, entered `at` a value.
    pub fn read(self, table: Listing, at: Value, reading: &Reading) -> Value {
        let result = self.result;
        let row = |&(x, y): &(f64, f64)| vec![Value { si: x, ..at }, Value { si: y, ..result }];
        let whole = || reading.curve.xs.iter().zip(&reading.curve.ys).map(|(x, y)| ("", vec![*x, *y])).collect();
        self.consulting(table.title.clone(), &[at, result], &whole).looked_up(reading.value, || Lookup {
            table,
            at: vec![at],
            rows: reading.rows.iter().map(row).collect(),
        })
    }

    /// Copied from the row of a table that `table` names.
    pub fn listed(self, si: f64, table: Listing) -> Value {
        self.looked_up(si, || Lookup { table, at: Vec::new(), rows: Vec::new() })
    }

    pub fn looked_up(self, si: f64, lookup: impl FnOnce() -> Lookup) -> Value {
        self.finish(si, || Working::Lookup(lookup()))
    }

    /// A result that is one of a list's entries.
    pub fn entry<T>(self, entry: &Entry<T>, reason: impl Into<Message>) {
        self.word(entry.key, entry.label.into(), reason.into());
    }

    pub fn word(self, key: &str, label: Message, reason: Message) {
        let working = if self.typed.is_some() { Working::Typed(None) } else { Working::Reason(reason) };
        self.write(working, Datum::Word { key: key.into(), label });
    }

    /// `working` runs only where somebody may read it.
    fn finish(self, si: f64, working: impl FnOnce() -> Working) -> Value {
        match self.typed {
            Some(Given::Number(typed)) => self.number(*typed, Working::Typed(None)),
            _ if self.sheet.is_trial() => self.number(si, Working::Reason(TRIED.into())),
            _ => self.number(si, working()),
        }
    }

    fn number(self, si: f64, working: Working) -> Value {
        let si = self.sheet.own_result(self.key, self.result.row).unwrap_or(si);
        // Adding zero turns −0 into 0.
        let result = Value { si: si + 0.0, ..self.result };
        // A trial needs a private step only to name it when it overflows.
        if self.is_output || !self.sheet.is_trial() || !result.is_showable() {
            self.write(working, Datum::Number(result));
        }
        result
    }

    fn write(self, working: Working, result: Datum) {
        let Self { sheet, key, is_output, is_hidden, label, .. } = self;
        let is_shown = !(is_hidden || is_output && sheet.leaves_out(key));
        let heading = if is_shown { sheet.heading.take() } else { None };
        sheet.page.borrow_mut().steps.push(Step { key, is_output, is_shown, heading, label, working, result });
    }
}
