//! The sheet that a calculator is handed: it reads inputs from it and writes results on it.

use std::cell::{Cell, RefCell};
use std::ops::Deref;

use super::expr::Value;
use super::figure::Figure;
use super::outline::Outlines;
use super::{
    Absent, Check, Effect, Fault, Fill, Fitting, FollowUp, Givens, Input, Kind, Line, NewPart, Note, Offer, Output,
    Purchase, Reference, RowOffer, Table, Worksheet,
};
use crate::tables::Entry;
use crate::text::{Text, t};
use crate::units::{Measure, Message, say};

/// The calculation ends: an error has been written, or an input that it needs is absent.
pub struct Stop(Option<Absent>);

impl From<Absent> for Stop {
    fn from(absent: Absent) -> Self {
        Self(Some(absent))
    }
}

pub type Outcome<T = ()> = Result<T, Stop>;

/// What a calculator is being run for. It skips whatever serves the other purposes.
#[derive(Clone, Copy)]
pub(super) enum Purpose<'a> {
    /// Outputs, checks, warnings and errors, with no working.
    Trial,
    Results,
    Figures(&'a RefCell<Vec<Figure>>),
    Tables(&'a RefCell<Vec<Table>>),
    Outlines(&'a RefCell<Option<Result<Outlines, Message>>>),
    Offers(&'a RefCell<Vec<Offer>>),
    References(&'a RefCell<Vec<Reference>>),
}

pub struct Sheet<'a> {
    pub(super) kind: &'static Kind,
    pub(super) givens: &'a Givens,
    pub(super) purpose: Purpose<'a>,
    /// The automatic choices of an earlier run on the same inputs.
    pub(super) chosen_before: &'a [usize],
    pub(super) page: RefCell<Worksheet>,
    /// Waits for the next step that is shown.
    pub(super) heading: Cell<Option<Text>>,
}

impl Kind {
    pub fn work(&'static self, givens: &Givens) -> Worksheet {
        self.run(givens, Purpose::Results, &[])
    }

    /// As `work`, but with only the outputs, checks, warnings and errors.
    pub fn trial(&'static self, givens: &Givens) -> Worksheet {
        self.run(givens, Purpose::Trial, &[])
    }

    /// The figures for `results`, which `work` gave for the same inputs. The first is the main one.
    pub fn figures(&'static self, givens: &Givens, results: &Worksheet) -> Vec<Figure> {
        let figures = RefCell::default();
        self.run_again(givens, Purpose::Figures(&figures), results);
        figures.into_inner()
    }

    /// The pieces to cut for `results`, or why there are none. `givens` may have gained the bores since.
    pub fn outlines(&'static self, givens: &Givens, results: &Worksheet) -> Result<Outlines, Message> {
        let drawn = RefCell::default();
        let errors = self.run(givens, Purpose::Outlines(&drawn), &results.chosen).errors;
        match errors.into_iter().next() {
            Some(error) => Err(error.message),
            None => drawn
                .into_inner()
                .unwrap_or_else(|| Err(say!("“{0}” has no outline to cut.", "“{0}” ไม่มีแบบสำหรับตัด", self.name))),
        }
    }

    /// The tables for `results`, which `work` gave for the same inputs.
    pub fn tables(&'static self, givens: &Givens, results: &Worksheet) -> Vec<Table> {
        let tables = RefCell::default();
        self.run_again(givens, Purpose::Tables(&tables), results);
        tables.into_inner()
    }

    /// The other sizes on offer beside `results`, which `work` gave for the same inputs.
    pub fn offers(&'static self, givens: &Givens, results: &Worksheet) -> Vec<Offer> {
        let offers = RefCell::default();
        self.run_again(givens, Purpose::Offers(&offers), results);
        offers.into_inner()
    }

    /// The whole tables behind `results`, which `work` gave for the same inputs.
    pub fn references(&'static self, givens: &Givens, results: &Worksheet) -> Vec<Reference> {
        let references = RefCell::default();
        self.run_again(givens, Purpose::References(&references), results);
        references.into_inner()
    }

    fn run_again(&'static self, givens: &Givens, purpose: Purpose, results: &Worksheet) {
        if results.errors.is_empty() {
            self.run(givens, purpose, &results.chosen);
        }
    }

    fn run(&'static self, givens: &Givens, purpose: Purpose, chosen_before: &[usize]) -> Worksheet {
        let sheet =
            Sheet { kind: self, givens, purpose, chosen_before, page: RefCell::default(), heading: Cell::new(None) };
        let outcome = (self.solve)(&sheet);
        let mut page = sheet.page.into_inner();
        let error = match outcome {
            Ok(()) => first_overflow(&page).map(|step| {
                Note::on_part(say!(
                    "“{0}” cannot be computed: the inputs are too far out of proportion.",
                    "คำนวณ “{0}” ไม่ได้ เพราะค่าที่ป้อนมีสัดส่วนต่างกันมากเกินไป",
                    step
                ))
            }),
            Err(Stop(absent)) => absent.map(Note::from),
        };
        page.errors.extend(error);
        if page.errors.is_empty() {
            return page;
        }
        Worksheet { errors: page.errors, unfinished: page.unfinished, ..Worksheet::default() }
    }
}

fn first_overflow(page: &Worksheet) -> Option<Message> {
    let step = page.steps.iter().find(|step| step.result.value().is_some_and(|value| !value.is_showable()));
    let check = || page.checks.iter().find(|check| !check.value.is_showable() || !check.limit.is_showable());
    step.map(|step| step.label.clone()).or_else(|| check().map(|check| check.label.clone()))
}

impl Deref for Sheet<'_> {
    type Target = Givens;

    fn deref(&self) -> &Givens {
        self.givens
    }
}

impl Sheet<'_> {
    /// The entry that a choice names, unless it is left to auto.
    pub fn picked<'e, T>(&self, input: &Input, entries: &'e [Entry<T>]) -> Option<&'e Entry<T>> {
        let key = self.choice(input)?;
        entries.iter().find(|entry| entry.key == key)
    }

    pub fn pick<'e, T>(&self, input: &Input, entries: &'e [Entry<T>]) -> Outcome<&'e Entry<T>> {
        self.picked(input, entries).ok_or_else(|| self.error(input, t("Choose one.", "โปรดเลือก")))
    }

    /// Starts a section of steps.
    pub fn heading(&self, heading: Text) {
        self.heading.set(Some(heading));
    }

    /// A step whose result is public under `key`.
    pub fn output(&self, key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Line<'_> {
        self.output_named(key, symbol, measure, label.into())
    }

    /// As `output`, with a label that is put together.
    pub fn output_named(&self, key: &'static str, symbol: &'static str, measure: Measure, label: Message) -> Line<'_> {
        Line::new(self, key, measure.named(symbol, 0.0), label).public(None)
    }

    /// As `output`, for one that other code refers to.
    pub fn publish(&self, output: &Output) -> Line<'_> {
        self.output(output.key, output.symbol, output.measure, output.label)
    }

    /// A step on the way. A student's answer to it is saved under `key`.
    pub fn step(&self, key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Line<'_> {
        Line::new(self, key, measure.named(symbol, 0.0), label.into())
    }

    /// The output of an auto input. A typed value wins over whatever the line goes on to say.
    pub fn auto(&self, input: &Input) -> Line<'_> {
        let result = input.measure().named(input.symbol, 0.0);
        Line::new(self, input.key, result, input.label.into()).public(self.find(input))
    }

    /// The output of an input that was typed.
    pub fn restate(&self, input: &Input) -> Outcome<Value> {
        Ok(self.auto(input).is(self.get(input)?))
    }

    /// Whether this run only tries some sizes, so that nobody will read its verdict or its purchases.
    pub fn is_trial(&self) -> bool {
        matches!(self.purpose, Purpose::Trial)
    }

    /// Whether the steps leave out this output, as that of an input with no effect here.
    pub(super) fn leaves_out(&self, key: &str) -> bool {
        !self.is_trial() && self.kind.inputs().any(|input| input.effect != Effect::Used && input.key == key)
    }

    pub fn check(&self, key: &'static str, label: Text, value: Value) -> Checking<'_> {
        self.check_named(key, label.into(), value)
    }

    /// As `check`, with a label that is put together.
    pub fn check_named(&self, key: &'static str, label: Message, value: Value) -> Checking<'_> {
        Checking { page: &self.page, key, label, value, is_rule: false }
    }

    /// A check on a size, which does not count towards the part's margin.
    pub fn rule(&self, key: &'static str, label: Text, value: Value) -> Checking<'_> {
        Checking { is_rule: true, ..self.check(key, label, value) }
    }

    /// Of those written so far.
    pub fn first_failing(&self) -> Option<Check> {
        self.page.borrow().checks.iter().find(|check| !check.ok()).cloned()
    }

    /// An output that has been written, as it is shown.
    pub fn written_output(&self, key: &str) -> Option<Message> {
        self.page.borrow().output(key).map(|step| step.result.message())
    }

    pub fn written_number(&self, key: &str) -> Option<f64> {
        self.page.borrow().number(key)
    }

    pub fn warn(&self, input: &Input, message: impl Into<Message>) {
        self.page.borrow_mut().warnings.push(Note::on(input.key, message.into()));
    }

    pub fn cell_warning(&self, list: &Input, row: &Givens, column: &Input, message: Message) {
        let warning = Note::in_cell(list.key, row.row, (column.key, column.label.into()), message.into());
        self.page.borrow_mut().warnings.push(warning);
    }

    /// Ends a sheet that has errors, but keeps the rest of it for the page to show.
    pub fn stop_unfinished(&self) -> Stop {
        let mut page = self.page.borrow_mut();
        let errors = std::mem::take(&mut page.errors);
        *page = Worksheet { errors, unfinished: Some(Box::new(std::mem::take(&mut page))), ..Worksheet::default() };
        Stop(None)
    }

    pub fn error(&self, input: &Input, message: impl Into<Message>) -> Stop {
        self.stop(Note::on(input.key, message.into()))
    }

    pub fn cell_error(&self, list: &Input, row: &Givens, column: &Input, message: impl Into<Fault>) -> Stop {
        self.stop(Note::in_cell(list.key, row.row, (column.key, column.label.into()), message.into()))
    }

    pub(super) fn stop(&self, error: Note) -> Stop {
        self.page.borrow_mut().errors.push(error);
        Stop(None)
    }

    pub fn verdict(&self, sentence: Message) {
        self.page.borrow_mut().verdict = Some(sentence);
    }

    pub fn note(&self, note: Text) {
        self.page.borrow_mut().notes.push(note);
    }

    pub fn hint(&self, hint: Text) {
        self.page.borrow_mut().hints.push(hint);
    }

    pub fn buy(&self, count: f64, item: Message) {
        self.page.borrow_mut().purchases.push(Purchase { count, item, fitting: None });
    }

    /// As `buy`, for a shaft or a wheel on one.
    pub fn buy_fitted(&self, count: f64, item: Message, fitting: Fitting) {
        self.page.borrow_mut().purchases.push(Purchase { count, item, fitting: Some(fitting) });
    }

    /// Has reports print `shown` in place of the input's own value.
    pub fn print_as(&self, input: &Input, shown: Message) {
        let restated = &mut self.page.borrow_mut().restated;
        restated.retain(|(key, _)| *key != input.key);
        restated.push((input.key, shown));
    }

    /// Suggests a part of `kind` to come next.
    pub fn follow_up(&self, label: Text, kind: &'static Kind, fills: impl FnOnce() -> Vec<Fill>) {
        self.follow_up_with(label, || vec![NewPart::of(kind, fills())]);
    }

    /// As `follow_up`, for several parts or named ones.
    pub fn follow_up_with(&self, label: Text, parts: impl FnOnce() -> Vec<NewPart>) {
        if matches!(self.purpose, Purpose::Results) {
            self.page.borrow_mut().follow_ups.push(FollowUp { label, parts: parts() });
        }
    }

    /// Suggests a row for the list of a part of `kind` that the design already has.
    pub fn offer_row(&self, label: Text, kind: &'static Kind, list: &'static Input, cells: impl FnOnce() -> Vec<Fill>) {
        if matches!(self.purpose, Purpose::Results) {
            self.page.borrow_mut().row_offers.push(RowOffer { label, kind, list, cells: cells() });
        }
    }

    /// `tabulate` runs only when tables are asked for.
    pub fn tables(&self, tabulate: impl FnOnce() -> Vec<Table>) {
        if let Purpose::Tables(tables) = self.purpose {
            tables.borrow_mut().extend(tabulate());
        }
    }

    /// `draw` runs only when the pieces to cut are asked for.
    pub fn outlines(&self, draw: impl FnOnce() -> Result<Outlines, Message>) {
        self.page.borrow_mut().has_outlines = true;
        if let Purpose::Outlines(drawn) = self.purpose {
            drawn.replace(Some(draw()));
        }
    }

    /// The first figure is the main one. `draw` runs only when figures are asked for.
    pub fn figure(&self, draw: impl FnOnce() -> Figure) {
        if let Purpose::Figures(figures) = self.purpose {
            figures.borrow_mut().push(draw());
        }
    }
}

#[must_use = "a check needs its limit"]
pub struct Checking<'a> {
    page: &'a RefCell<Worksheet>,
    key: &'static str,
    label: Message,
    value: Value,
    is_rule: bool,
}

impl Checking<'_> {
    pub fn at_least(self, limit: Value, advice: impl Into<Message>) {
        self.against(limit, true, advice.into());
    }

    pub fn at_most(self, limit: Value, advice: impl Into<Message>) {
        self.against(limit, false, advice.into());
    }

    fn against(self, limit: Value, is_minimum: bool, advice: Message) {
        let Self { page, key, label, value, is_rule } = self;
        page.borrow_mut().checks.push(Check { key, label, value, limit, is_minimum, is_rule, advice });
    }
}
