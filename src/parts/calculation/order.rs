//! Working out the lines in the order that they need one another.

use std::collections::BTreeMap;

use super::inputs::{NAME, VALUE};
use super::line::{self, CellFault, LIMITS, WorkedLine};
use crate::formula;
use crate::parts::prelude::*;
use crate::text::{intern, quote};

pub enum State {
    /// It has no name and no value: a gap, or a heading.
    Blank,
    Fresh,
    /// It waits for lines that are being worked out.
    Open,
    Done(WorkedLine),
    Faulty(CellFault),
    /// It needs a line that is faulty.
    Held,
}

pub struct Page<'a> {
    rows: &'a [Givens],
    /// Empty for a line with no usable name.
    pub names: Vec<&'static str>,
    pub states: Vec<State>,
    by_name: BTreeMap<&'static str, usize>,
}

impl<'a> Page<'a> {
    pub fn work(rows: &'a [Givens]) -> Self {
        let mut page = Self { rows, names: Vec::new(), states: Vec::new(), by_name: BTreeMap::new() };
        for row in rows {
            page.enter(row);
        }
        // A stack of its own, since a chain of lines can be thousands long.
        let mut waiting: Vec<usize> = (0..rows.len()).rev().collect();
        while let Some(at) = waiting.pop() {
            if matches!(page.states[at], State::Fresh | State::Open) {
                page.states[at] = State::Open;
                match page.try_line(at) {
                    Some(state) => page.states[at] = state,
                    None => waiting.extend([at].into_iter().chain(page.fresh_needs(at))),
                }
            }
        }
        page
    }

    fn enter(&mut self, row: &Givens) {
        let is_blank = !row.has(&NAME) && !row.has(&VALUE) && LIMITS.iter().all(|limit| !row.has(limit));
        let name = formula::line_name(row.words(&NAME)).and_then(|name| match self.by_name.get(&*name) {
            Some(first) => Err(say!("Line {0} is called {1} too.", "บรรทัด {0} ใช้ชื่อ {1} แล้ว", first + 1, quote(&name))),
            None => Ok(intern(&name)),
        });
        self.by_name.extend(name.as_ref().ok().map(|name| (*name, self.names.len())));
        self.names.push(name.as_ref().copied().unwrap_or_default());
        self.states.push(match name {
            _ if is_blank => State::Blank,
            Ok(_) => State::Fresh,
            Err(why) => State::Faulty((&NAME, why.into())),
        });
    }

    fn fresh_needs(&self, at: usize) -> Vec<usize> {
        let names = self.rows[at].written(&VALUE).map(|written| formula::line_names(&written.text)).unwrap_or_default();
        let needs = names.iter().filter_map(|name| self.by_name.get(&**name).copied());
        needs.filter(|&need| matches!(self.states[need], State::Fresh)).collect()
    }

    /// `None` while a line that it needs is yet to be worked out.
    fn try_line(&self, at: usize) -> Option<State> {
        Some(match line::work(&self.rows[at], formula::symbol_of(self.names[at]), &|name| self.look_up(name)) {
            Ok(line) => State::Done(line),
            Err(fault) if fault.1.message != HELD.into() => State::Faulty(fault),
            Err(_) if self.fresh_needs(at).is_empty() => State::Held,
            Err(_) => return None,
        })
    }

    /// A limit may name any line, its own too. `Ok(None)` also where it needs a faulty one.
    pub fn limit(&self, at: usize, input: &'static Input, of: Value) -> Result<Option<WorkedLine>, CellFault> {
        match line::limit(&self.rows[at], input, of, &|name| self.look_up(name)) {
            Err((_, fault)) if fault.message == HELD.into() => Ok(None),
            outcome => outcome,
        }
    }

    fn look_up(&self, name: &str) -> Option<Result<Value, Message>> {
        Some(match &self.states[*self.by_name.get(name)?] {
            State::Done(line) => Ok(line.value),
            State::Open => Err(say!(
                "The lines make a cycle: {0} needs itself.",
                "บรรทัดอ้างอิงวนกัน: {0} ต้องใช้ค่าของตัวเอง",
                quote(name)
            )),
            _ => Err(HELD.into()),
        })
    }
}

pub const HELD: Text = t("It waits for a line that has an error.", "รอค่าจากบรรทัดที่ยังมีข้อผิดพลาด");
