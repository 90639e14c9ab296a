//! A report as plain data, which Word, print and the preview all set.

use super::label::{Division, Label, Wording};
use super::prose::Prose;
use crate::figures::Scene;
use crate::report::math::Math;

/// Widths, in CSS pixels.
pub const USUAL_FIGURE: f64 = 500.0;
pub const WIDE_FIGURE: f64 = 690.0;
/// Figures are printed at this share of their size on screen, so that a wide one just fits the page.
pub const FIGURE_SCALE: f64 = 0.8;

/// More rows than this would leave a gap at the foot of a page.
const MOST_KEPT_TOGETHER: usize = 7;

pub struct Chapter {
    /// The design's.
    pub name: String,
    pub author: String,
    pub number: u16,
    pub wording: Wording,
    pub has_captions_below: bool,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Title(Division, String),
    Byline(String),
    Section(Label, String),
    /// Counted within its section.
    Subsection(Label, usize, String),
    /// A heading with no number.
    Topic(String),
    Paragraph(Prose),
    /// It stays with what follows.
    Lead(Prose),
    /// The name of a step.
    Step(Prose),
    List(Vec<Prose>),
    Working(Vec<Row>),
    Table(Table),
    Figure(Picture),
}

/// A line of working, after a word such as “where”.
pub struct Row {
    pub lead: &'static str,
    pub entry: Entry,
}

pub enum Entry {
    /// A name, and its value.
    Given(Prose, Prose),
    /// A symbol, and what it stands for.
    Meaning(Prose, Prose),
    Equation(Equation),
}

pub struct Equation {
    pub symbol: Math,
    /// From the equals sign on. A line may break between them.
    pub pieces: Vec<Math>,
    pub label: Option<Label>,
}

pub struct Table {
    pub label: Label,
    pub title: String,
    pub header: Vec<Prose>,
    pub rows: Vec<TableRow>,
    pub notes: Vec<Prose>,
}

#[derive(PartialEq)]
pub struct TableRow {
    pub cells: Vec<Prose>,
    pub is_summary: bool,
}

pub struct Picture {
    pub label: Label,
    pub title: String,
    pub scene: Scene,
}

impl Chapter {
    pub fn pictures(&self) -> impl Iterator<Item = &Picture> {
        self.blocks.iter().filter_map(|block| if let Block::Figure(picture) = block { Some(picture) } else { None })
    }
}

impl Row {
    /// Whether these few rows should stay on one page.
    pub fn keep_together(rows: &[Self]) -> bool {
        rows.len() <= MOST_KEPT_TOGETHER
    }
}

impl TableRow {
    pub fn of(cells: Vec<Prose>) -> Self {
        Self { cells, is_summary: false }
    }
}

impl Table {
    pub fn keeps_together(&self) -> bool {
        self.rows.len() <= MOST_KEPT_TOGETHER
    }

    /// Each column's share of the width, by the length of what it holds.
    pub fn shares(&self) -> Vec<f64> {
        let need = |(at, heading): (usize, &Prose)| {
            let longest = self.rows.iter().filter_map(|row| row.cells.get(at)).map(Prose::length).max().unwrap_or(0);
            // A heading can take two lines.
            longest.max(heading.length().div_ceil(2)).max(heading.longest_word().min(12)).clamp(2, 28) as f64 + 1.5
        };
        let needs: Vec<f64> = self.header.iter().enumerate().map(need).collect();
        let total: f64 = needs.iter().sum();
        needs.into_iter().map(|need| need / total).collect()
    }

    /// Whether a column holds only numbers and the like, which are centred.
    pub fn is_short(&self, column: usize) -> bool {
        self.rows
            .iter()
            .filter_map(|row| row.cells.get(column))
            .all(|cell| cell.length() <= 4 || cell.length() <= 20 && cell.has_digits())
    }
}
