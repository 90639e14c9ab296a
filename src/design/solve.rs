//! Solving the parts in the order that their formulas need, and only those that an edit touches.

use std::collections::BTreeMap;
use std::sync::Arc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::read::{Reading, Sources, read_inputs};
use super::{Design, Part};
use crate::text::quote;
use crate::units::{Message, say};
use crate::worksheet::figure::Figure;
use crate::worksheet::{Datum, Field, Given, Givens, Input, Note, Offer, Status, Worksheet};

pub struct Solved {
    pub part: Arc<Part>,
    pub givens: Givens,
    pub sheet: Worksheet,
    /// The ids that its formulas name.
    pub sources: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Solution {
    /// In the design's order.
    pub parts: Vec<Arc<Solved>>,
}

/// Two are equal when they share every part, as they do after an edit that touched none.
impl PartialEq for Solution {
    fn eq(&self, other: &Self) -> bool {
        self.parts.iter().map(Arc::as_ptr).eq(other.parts.iter().map(Arc::as_ptr))
    }
}

impl Solved {
    /// What `part.key` means in a formula: an output, else an input.
    pub fn datum(&self, key: &str) -> Option<Datum> {
        self.sheet
            .output(key)
            .map(|step| step.result.clone())
            .or_else(|| self.given(self.part.calculator()?.input(key)?))
    }

    pub fn given(&self, input: &Input) -> Option<Datum> {
        Self::datum_of(&self.givens, input)
    }

    pub fn datum_of(givens: &Givens, input: &Input) -> Option<Datum> {
        let word = |key: &str, label| Some(Datum::Word { key: key.into(), label });
        match (givens.find(input)?, input.field) {
            (Given::Number(_), _) => givens.optional(input).map(Datum::Number),
            (Given::Choice(key), Field::Choice(options)) => {
                word(key, options().iter().find(|option| option.key == *key)?.label.into())
            }
            (Given::Flag(true), _) => word("true", say!("yes", "ใช่")),
            (Given::Flag(false), _) => word("false", say!("no", "ไม่ใช่")),
            (Given::Words(words), _) => word(words, Message::of(words.as_str())),
            _ => None,
        }
    }

    /// Made on each call. The first is the main one; a part in error has none.
    pub fn figures(&self) -> Vec<Figure> {
        self.part.calculator().map(|kind| kind.figures(&self.givens, &self.sheet)).unwrap_or_default()
    }

    /// Other sizes to pick from, tried on each call. A part in error has none.
    pub fn offers(&self) -> Vec<Offer> {
        self.part.calculator().map(|kind| kind.offers(&self.givens, &self.sheet)).unwrap_or_default()
    }

    fn new(part: &Arc<Part>, sources: Vec<String>, look_up: Sources, unchanged: Option<&Arc<Self>>) -> Arc<Self> {
        let solved = |givens, sheet| Arc::new(Self { part: part.clone(), givens, sheet, sources });
        let Some(kind) = part.calculator() else {
            let error =
                Note::on_part(say!("There is no calculator called {0}.", "ไม่มีตัวคำนวณชื่อ {0}", quote(&part.kind)));
            return solved(Givens::default(), Worksheet { errors: vec![error], ..Worksheet::default() });
        };
        let Reading { givens, warnings, errors } =
            read_inputs(&kind.inputs().collect::<Vec<_>>(), &part.inputs, 0, look_up);
        if !errors.is_empty() {
            return solved(givens, Worksheet { warnings, errors, ..Worksheet::default() });
        }
        // A source changed, but not the values taken from it.
        if let Some(before) = unchanged.filter(|before| before.givens == givens && before.sheet.errors.is_empty()) {
            return before.clone();
        }
        let mut sheet = kind.work(&givens);
        sheet.warnings.splice(0..0, warnings);
        solved(givens, sheet)
    }
}

impl Solution {
    pub fn of(design: &Design) -> Self {
        Self::default().updated(design)
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn status(&self) -> Status {
        self.parts.iter().map(|solved| solved.sheet.status()).max().unwrap_or(Status::Pass)
    }

    pub fn part(&self, id: &str) -> Option<&Arc<Solved>> {
        self.parts.iter().find(|solved| solved.part.id == id)
    }

    /// The solution of `design`, which shares with this one every part that is not affected.
    #[must_use]
    pub fn updated(&self, design: &Design) -> Self {
        let parts = &design.parts;
        let before: BTreeMap<&str, &Arc<Solved>> = self.parts.iter().map(|solved| (&*solved.part.id, solved)).collect();
        let unchanged =
            |at: usize| before.get(&*parts[at].id).copied().filter(|solved| Arc::ptr_eq(&solved.part, &parts[at]));
        let index: BTreeMap<&str, usize> = parts.iter().enumerate().map(|(at, part)| (&*part.id, at)).collect();
        let mut sources: Vec<Vec<String>> = (0..parts.len())
            .map(|at| unchanged(at).map_or_else(|| parts[at].sources(), |solved| solved.sources.clone()))
            .collect();

        let mut done: Vec<Option<Arc<Solved>>> = vec![None; parts.len()];
        for group in in_order(&sources, &index) {
            let mut finished = Vec::new();
            for &at in &group {
                let is_same = |id: &String| {
                    let now = index.get(&**id).and_then(|&source| done[source].as_ref());
                    now.zip(before.get(&**id)).is_some_and(|(now, before)| Arc::ptr_eq(now, before))
                };
                let look_up = |id: &str, key: &str| match index.get(id).map(|&source| &done[source]) {
                    None => Err(say!("There is no part called {0}.", "ไม่มีชิ้นส่วนชื่อ {0}", quote(id))),
                    // All else that a part needs is solved before its group.
                    Some(None) => Err(cycle(&group, design)),
                    Some(Some(source)) => take(source, key),
                };
                finished.push(match unchanged(at) {
                    Some(solved) if sources[at].iter().all(is_same) => solved.clone(),
                    unchanged => Solved::new(&parts[at], std::mem::take(&mut sources[at]), &look_up, unchanged),
                });
            }
            for (at, solved) in group.into_iter().zip(finished) {
                done[at] = Some(solved);
            }
        }
        Self { parts: done.into_iter().flatten().collect() }
    }
}

/// The parts in groups, each after all that it needs. A group of more than one is a cycle.
fn in_order(sources: &[Vec<String>], index: &BTreeMap<&str, usize>) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<NodeIndex> = sources.iter().map(|_| graph.add_node(())).collect();
    for (user, ids) in nodes.iter().zip(sources) {
        for &source in ids.iter().filter_map(|id| index.get(&**id)) {
            graph.add_edge(*user, nodes[source], ());
        }
    }
    // Unlike Tarjan's, this one does not recurse, so a long chain cannot overflow the stack.
    kosaraju_scc(&graph).into_iter().map(|group| group.into_iter().map(NodeIndex::index).collect()).collect()
}

fn cycle(group: &[usize], design: &Design) -> Message {
    const MOST_NAMED: usize = 8;
    let ids = group.iter().take(MOST_NAMED).map(|&at| &*design.parts[at].id);
    let named: Vec<&str> = ids.chain((group.len() > MOST_NAMED).then_some("…")).collect();
    if let [only] = named[..] {
        return say!(
            "The formula makes a cycle: {0} cannot take a value from itself.",
            "สูตรวนเป็นวง: {0} รับค่าจากตัวเองไม่ได้",
            only
        );
    }
    say!("The formulas make a cycle: {0} need each other.", "สูตรวนเป็นวง: {0} ต่างรอค่าจากกันและกัน", named.join(", "))
}

fn take(source: &Solved, key: &str) -> Result<Datum, Message> {
    let id = quote(&source.part.id);
    if source.sheet.status() == Status::Error {
        return Err(say!("This needs {0}, which has an error.", "ค่านี้ต้องใช้ {0} ซึ่งยังมีข้อผิดพลาด", id));
    }
    source.datum(key).ok_or_else(|| say!("{0} has no value called {1}.", "{0} ไม่มีค่าชื่อ {1}", id, quote(key)))
}
