//! The sheet that a calculator is handed: it reads inputs from it and writes results on it.

use std::cell::{Cell, RefCell};
use std::ops::Deref;

use super::expr::Value;
use super::figure::Figure;
use super::{Check, FollowUp, Givens, Input, Kind, Line, Note, Step, Worksheet};
use crate::tables::Entry;
use crate::text::{Text, t};
use crate::units::{Measure, Message, say};

/// An error has been written, and the calculation ends. Only `Sheet` makes one.
pub struct Stop(());

pub type Outcome<T = ()> = Result<T, Stop>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// Steps and checks.
    Results,
    /// Figures and offers too, for the part on show.
    Full,
}

pub struct Sheet<'a> {
    pub(super) kind: &'static Kind,
    pub(super) givens: &'a Givens,
    pub(super) detail: Detail,
    pub(super) page: RefCell<Worksheet>,
    heading: Cell<Option<Text>>,
}

impl Kind {
    pub fn work(&'static self, givens: &Givens, detail: Detail) -> Worksheet {
        let sheet = Sheet { kind: self, givens, detail, page: RefCell::default(), heading: Cell::new(None) };
        let finished = (self.solve)(&sheet).is_ok();
        let mut page = sheet.page.into_inner();
        if finished && let Some(step) = first_overflow(&page) {
            page.errors.push(Note::on_part(say!(
                "“{0}” cannot be computed: the inputs are too far out of proportion.",
                "คำนวณ “{0}” ไม่ได้ เพราะค่าที่ป้อนมีสัดส่วนต่างกันมากเกินไป",
                step
            )));
        }
        if page.errors.is_empty() { page } else { Worksheet { errors: page.errors, ..Worksheet::default() } }
    }
}

/// Short of infinity, so that a value is finite in any unit.
fn is_showable(value: Value) -> bool {
    value.si.abs() < 1e200
}

fn first_overflow(page: &Worksheet) -> Option<Message> {
    let step = page.steps.iter().find(|step| step.result.value().is_some_and(|value| !is_showable(value)));
    let check = || page.checks.iter().find(|check| !is_showable(check.value) || !is_showable(check.limit));
    step.map(|step| step.label.clone()).or_else(|| check().map(|check| check.label.into()))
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
        Line::new(self, Some(key), measure.named(symbol, 0.0), label, None)
    }

    /// A step on the way.
    pub fn step(&self, symbol: &'static str, measure: Measure, label: Text) -> Line<'_> {
        Line::new(self, None, measure.named(symbol, 0.0), label.into(), None)
    }

    /// The output of an auto input. A typed value wins over whatever the line goes on to say.
    pub fn auto(&self, input: &Input) -> Line<'_> {
        let result = input.measure().named(input.symbol, 0.0);
        Line::new(self, Some(input.key), result, input.label.into(), self.find(input))
    }

    pub(super) fn write(&self, step: Step) {
        let is_shown = !(step.is_output && self.kind.inputs().any(|input| input.is_unused && input.key == step.key));
        let heading = if is_shown { self.heading.take() } else { None };
        self.page.borrow_mut().steps.push(Step { is_shown, heading, ..step });
    }

    pub fn check(&self, key: &'static str, label: Text, value: Value) -> Checking<'_> {
        Checking { page: &self.page, key, label, value, is_rule: false }
    }

    /// A check on a size, which does not count towards the part's margin.
    pub fn rule(&self, key: &'static str, label: Text, value: Value) -> Checking<'_> {
        Checking { is_rule: true, ..self.check(key, label, value) }
    }

    pub fn warn(&self, input: &Input, message: impl Into<Message>) {
        self.page.borrow_mut().warnings.push(Note::on(input.key, message));
    }

    pub fn error(&self, input: &Input, message: impl Into<Message>) -> Stop {
        self.stop(Note::on(input.key, message))
    }

    pub fn cell_error(&self, list: &Input, row: &Givens, column: &Input, message: impl Into<Message>) -> Stop {
        self.stop(Note::in_cell(list.key, row.row, (column.key, column.label.into()), message.into()))
    }

    pub(super) fn stop(&self, error: Note) -> Stop {
        self.page.borrow_mut().errors.push(error);
        Stop(())
    }

    pub fn verdict(&self, sentence: Message) {
        self.page.borrow_mut().verdict = Some(sentence);
    }

    pub fn note(&self, note: Text) {
        self.page.borrow_mut().notes.push(note);
    }

    pub fn buy(&self, count: f64, item: Message) {
        self.page.borrow_mut().purchases.push((count, item));
    }

    pub fn follow_up(&self, label: Text, kind: &'static str, inputs: &str) {
        if self.detail == Detail::Full {
            self.page.borrow_mut().follow_ups.push(FollowUp { label, kind, inputs: inputs.into() });
        }
    }

    /// Whether figures and offers are wanted, and the numbers are fit to make them from.
    pub(super) fn is_on_show(&self) -> bool {
        self.detail == Detail::Full && first_overflow(&self.page.borrow()).is_none()
    }

    /// The first figure is the main one. `draw` runs only for the part on show.
    pub fn figure(&self, draw: impl FnOnce() -> Figure) {
        if self.is_on_show() {
            let figure = draw();
            self.page.borrow_mut().figures.push(figure);
        }
    }
}

#[must_use = "a check needs its limit"]
pub struct Checking<'a> {
    page: &'a RefCell<Worksheet>,
    key: &'static str,
    label: Text,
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
