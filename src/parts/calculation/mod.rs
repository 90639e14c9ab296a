//! The user's own calculation: named lines of values and formulas, checked for their units.

mod inputs;
mod line;
mod order;
mod starters;

use std::collections::BTreeMap;

pub use inputs::{AT_LEAST, AT_MOST, LABEL, LINES, NAME, SOURCE, UNIT, VALUE};
use line::{CellFault, LIMITS, WorkedLine};
pub use order::HELD;
use order::{Page, State};
pub use starters::{STARTERS, Starter};

use crate::formula;
use crate::parts::prelude::*;
use crate::text::shorten;
use crate::worksheet::{Fault, Step, Working};

pub const KIND: Kind = Kind {
    key: "calculation",
    name: t("Calculation", "คำนวณเอง"),
    summary: t("Your own formulas, with units checked", "เขียนสูตรเอง พร้อมตรวจหน่วยให้"),
    also_called: "custom equation sheet conveyor hopper cutting pump สูตร สมการ เครื่องคิดเลข สายพานลำเลียง ถังป้อน \
        แรงตัด ปั๊ม",
    group: Group::Records,
    main: &[&LINES],
    more: &[],
    sample: r#"{"lines": [{"name": "P", "value": "1.5 kW"}, {"name": "n", "value": "480 rpm"}, {"name": "tau", "value": "41 MPa"},
        {"name": "T", "value": "=P/omega(n)"}, {"name": "d", "value": "=cbrt(16*T/(pi*tau))"},
        {"name": "D", "value": "20 mm", "at_least": "=d"}]}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The formulas are the author's own; their units were checked for consistency.",
        "สมการเป็นของผู้จัดทำเอง โดยตรวจสอบความสอดคล้องของหน่วยแล้ว",
    ),
    &[],
);

const MOST_NOTES: usize = 50;

/// The lines that are givens: each one's row, counted from 0, its step and its value.
pub fn givens<'a>(givens: &Givens, sheet: &'a Worksheet) -> Vec<(usize, &'a Step, Value)> {
    let rows = givens.rows(&LINES);
    let typed: BTreeMap<&str, &Step> = sheet
        .steps
        .iter()
        .filter(|step| matches!(step.working, Working::Typed(_)))
        .map(|step| (step.key, step))
        .collect();
    let given = |(at, row): (usize, &Givens)| {
        let step = *typed.get(&*formula::line_name(row.words(&NAME)).ok()?)?;
        Some((at, step, step.result.value()?))
    };
    rows.iter().enumerate().filter_map(given).collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let rows = sheet.rows(&LINES);
    let page = Page::work(rows);
    let mut writer = Writer { sheet, page: &page, errors: 0, warnings: 0, last: None, failed: None, chosen: None };
    for (at, (row, state)) in rows.iter().zip(&page.states).enumerate() {
        match state {
            State::Done(line) => writer.line(at, row, line),
            State::Faulty(fault) => writer.error(at, row, fault.clone()),
            _ => {}
        }
    }
    if writer.errors > 0 {
        return Err(sheet.stop_unfinished());
    }
    let verdict = writer.failed.or(writer.chosen).or(writer.last);
    sheet.verdict(
        verdict.ok_or_else(|| {
            sheet.error(&LINES, t("Write a line, such as F = 250 N.", "โปรดเขียนสักบรรทัด เช่น F = 250 N"))
        })?,
    );
    Ok(())
}

struct Writer<'a> {
    sheet: &'a Sheet<'a>,
    page: &'a Page<'a>,
    errors: usize,
    warnings: usize,
    /// What the verdict can say: the first line that fails, the last that is checked, and the last of all.
    failed: Option<Message>,
    chosen: Option<Message>,
    last: Option<Message>,
}

impl Writer<'_> {
    fn line(&mut self, at: usize, row: &Givens, WorkedLine { value, formula, warning }: &WorkedLine) {
        let (name, source) = (self.page.names[at], row.words(&SOURCE));
        let label = match (shorten(row.words(&LABEL), 200), formula.is_some() && !source.is_empty()) {
            (label, false) if label.is_empty() => Message::of(name),
            (label, false) => Message::of(label),
            (label, true) => say!("{0} ({1})", if label.is_empty() { name.into() } else { label }, source),
        };
        let step = self.sheet.output_named(name, value.symbol, value.measure, label);
        let value = match formula {
            Some(formula) => step.worked(value.si, formula.clone()),
            None => step.given(value.si, (!source.is_empty()).then(|| Message::of(source))),
        };
        self.warn(row, &VALUE, warning.clone());
        let title = if row.has(&LABEL) {
            say!("{0}, {1}", "{0} {1}", shorten(row.words(&LABEL), 60), value.symbol)
        } else {
            Message::of(name)
        };
        let stated = say!("{0} = {1}", title.clone(), value);
        for input in LIMITS {
            match self.page.limit(at, input, value) {
                Ok(Some(limit)) => self.check(row, input, [value, limit.value], (name, &title, &stated), limit.warning),
                Ok(None) => {}
                Err(fault) => self.error(at, row, fault),
            }
        }
        self.last = Some(stated);
    }

    fn check(
        &mut self,
        row: &Givens,
        input: &Input,
        [value, limit]: [Value; 2],
        (name, title, stated): (&'static str, &Message, &Message),
        warning: Option<Message>,
    ) {
        let check = self.sheet.check_named(name, title.clone(), value);
        let (holds, said) = if input.key == AT_LEAST.key {
            check.at_least(limit, say!("It must be at least {0}.", "ต้องไม่น้อยกว่า {0}", limit));
            (
                at_least(value.si, limit.si),
                say!("{0}; it must be at least {1}", "{0} ต้องไม่น้อยกว่า {1}", stated.clone(), limit),
            )
        } else {
            check.at_most(limit, say!("It must be at most {0}.", "ต้องไม่เกิน {0}", limit));
            (
                at_least(limit.si, value.si),
                say!("{0}; it must be at most {1}", "{0} ต้องไม่เกิน {1}", stated.clone(), limit),
            )
        };
        if holds {
            self.chosen = Some(stated.clone());
        } else {
            self.failed.get_or_insert(said);
        }
        self.warn(row, input, warning);
    }

    fn warn(&mut self, row: &Givens, column: &Input, warning: Option<Message>) {
        if let Some(warning) = warning.filter(|_| self.warnings < MOST_NOTES) {
            self.warnings += 1;
            self.sheet.cell_warning(&LINES, row, column, warning);
        }
    }

    fn error(&mut self, at: usize, row: &Givens, (column, Fault { message, fixes }): CellFault) {
        self.errors += 1;
        let message = match self.page.names[at] {
            "" => message,
            name => say!("{0}: {1}", name, message),
        };
        if self.errors <= MOST_NOTES {
            self.sheet.cell_error(&LINES, row, column, Fault { message, fixes });
        }
    }
}
