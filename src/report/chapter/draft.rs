//! A chapter while it is written: its blocks so far, and what has been numbered and explained.

use std::collections::{BTreeMap, BTreeSet};

use super::label::{Division, Label, Series};
use super::lookups::TablesUsed;
use super::model::{Block, Entry, Picture, Row, Table, TableRow, USUAL_FIGURE, WIDE_FIGURE};
use super::options::{Options, Switch};
use super::prose::Prose;
use crate::design::{Solution, is_prompt};
use crate::figures::{is_wide, lay_out};
use crate::report::math::Math;
use crate::units::Locale;
use crate::worksheet::figure::Figure;

/// Whether the value with this part and key is for a student to find.
pub type IsAsked<'a> = &'a dyn Fn(&str, &str) -> bool;

pub struct Draft<'a> {
    pub solution: &'a Solution,
    pub options: &'a Options,
    pub locale: Locale,
    /// By the ids of the parts that are reported.
    pub sections: BTreeMap<&'a str, Label>,
    pub blocks: Vec<Block>,
    /// By their marks and the units that they hold for.
    pub equations: BTreeMap<(Math, Vec<&'static str>), Label>,
    /// Symbols, each with its meaning and unit.
    pub explained: BTreeSet<(&'static str, String)>,
    /// The methods' notes that have been printed.
    pub noted: BTreeSet<&'static str>,
    pub tables: TablesUsed,
    /// Set for the givens of a question.
    pub is_asked: Option<IsAsked<'a>>,
    division: Division,
    counts: [usize; 4],
}

impl<'a> Draft<'a> {
    pub fn new(solution: &'a Solution, options: &'a Options, locale: Locale, tables: TablesUsed) -> Self {
        Self {
            solution,
            options,
            locale,
            sections: BTreeMap::new(),
            blocks: Vec::new(),
            equations: BTreeMap::new(),
            explained: BTreeSet::new(),
            noted: BTreeSet::new(),
            tables,
            is_asked: None,
            division: Division::Chapter(options.chapter),
            counts: [0; 4],
        }
    }

    pub fn is_short(&self) -> bool {
        self.options.has(Switch::Short)
    }

    pub fn start(&mut self, division: Division, title: &str) {
        (self.division, self.counts) = (division, [0; 4]);
        self.blocks.push(Block::Title(division, title.into()));
    }

    pub fn next(&mut self, series: Series) -> Label {
        self.counts[series as usize] += 1;
        Label { series, division: self.division, count: self.counts[series as usize] }
    }

    /// Somebody's notes, a paragraph to a line.
    pub fn notes(&mut self, text: &str) {
        let lines = text.lines().filter(|line| !line.trim().is_empty() && !is_prompt(line));
        self.blocks.extend(lines.map(|line| Block::Paragraph(Prose::of(line))));
    }

    pub fn list(&mut self, lead: Prose, items: Vec<Prose>) {
        if !items.is_empty() {
            self.blocks.extend((!lead.is_empty()).then_some(Block::Lead(lead)));
            self.blocks.push(Block::List(items));
        }
    }

    /// Lines of working, the first of them after `lead`. They join any just before them.
    pub fn rows(&mut self, lead: &'static str, entries: Vec<Entry>) {
        let mut lead = lead;
        let rows = entries.into_iter().map(|entry| Row { lead: std::mem::take(&mut lead), entry });
        match self.blocks.last_mut() {
            Some(Block::Working(before)) => before.extend(rows),
            _ if rows.len() == 0 => {}
            _ => self.blocks.push(Block::Working(rows.collect())),
        }
    }

    pub fn table(&mut self, title: String, header: Vec<Prose>, rows: Vec<TableRow>, notes: Vec<Prose>) {
        let label = self.next(Series::Table);
        if self.is_asked.is_none() {
            self.introduce(&title, label);
        }
        self.blocks.push(Block::Table(Table { label, title, header, rows, notes }));
    }

    pub fn figure(&mut self, figure: &Figure) {
        let scene = lay_out(figure, 0, if is_wide(figure) { WIDE_FIGURE } else { USUAL_FIGURE }, self.locale);
        if self.blocks.iter().any(|block| matches!(block, Block::Figure(drawn) if drawn.scene == scene)) {
            return;
        }
        let (label, title) = (self.next(Series::Figure), figure.title.show(self.locale));
        self.introduce(&title, label);
        self.blocks.push(Block::Figure(Picture { label, title, scene }));
    }

    fn introduce(&mut self, title: &str, label: Label) {
        let subject = title.split(':').next().unwrap_or(title);
        let sentence = Prose::of(subject).words(self.locale.t(": see ", " แสดงดัง")).cite(label);
        self.blocks.push(Block::Lead(self.sentence(sentence)));
    }

    /// Ended as the language ends one.
    pub fn sentence(&self, prose: Prose) -> Prose {
        prose.words(self.locale.t(".", ""))
    }
}
