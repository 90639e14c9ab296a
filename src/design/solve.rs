//! Solving the parts in the order that their formulas need, and only those that an edit touches.

use std::collections::BTreeMap;
use std::sync::Arc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::review::review;
use super::{Design, Part, Solved};
use crate::text::quote;
use crate::units::{Message, say};
use crate::worksheet::{Datum, Status};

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

impl Solution {
    pub fn of(design: &Design) -> Self {
        Self::default().updated(design)
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn status(&self) -> Status {
        self.standing().status()
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn standing(&self) -> crate::worksheet::Standing {
        self.parts.iter().map(|solved| solved.standing()).max().unwrap_or(crate::worksheet::Standing::Pass)
    }

    /// Why a part is given no pass though its checks allow one.
    pub fn why_withheld(&self, solved: &Solved) -> Option<Message> {
        let sampled = &self.part(solved.review.sampled.as_ref().filter(|_| solved.sheet.errors.is_empty())?)?.part;
        if sampled.id != solved.part.id {
            return Some(say!("This rests on sample values in “{0}”.", "ผลนี้มาจากค่าตัวอย่างใน “{0}”", sampled.name()));
        }
        let labels =
            sampled.sample_keys().filter_map(|key| Some(Message::from(sampled.calculator()?.input(key)?.label)));
        Some(say!(
            "These are samples, not your values: {0}. Change them, or confirm them.",
            "ค่าเหล่านี้เป็นค่าตัวอย่าง ไม่ใช่ค่าของคุณ: {0} โปรดแก้ไขหรือยืนยัน",
            labels.reduce(|before, next| say!("{0}, {1}", before, next)).unwrap_or_else(|| Message::of("…"))
        ))
    }

    pub fn part(&self, id: &str) -> Option<&Arc<Solved>> {
        self.parts.iter().find(|solved| solved.part.id == id)
    }

    /// The solution of `design`, which shares with this one every part that is not affected.
    #[must_use]
    pub fn updated(&self, design: &Design) -> Self {
        // A wheel's bore may come from a shaft that the wheel loads, so such links are read when all else is solved.
        let parts: Vec<Arc<Part>> = design
            .parts
            .iter()
            .map(|part| part.without_machining_links().map_or_else(|| part.clone(), Arc::new))
            .collect();
        let before: BTreeMap<&str, &Arc<Solved>> = self.parts.iter().map(|solved| (&*solved.part.id, solved)).collect();
        let unchanged =
            |at: usize| before.get(&*parts[at].id).copied().filter(|solved| Arc::ptr_eq(&solved.part, &parts[at]));
        let index: BTreeMap<&str, usize> = parts.iter().enumerate().map(|(at, part)| (&*part.id, at)).collect();
        let mut sources: Vec<Vec<String>> = (0..parts.len())
            .map(|at| unchanged(at).map_or_else(|| parts[at].other_sources(), |solved| solved.sources.clone()))
            .collect();

        let mut done: Vec<Option<Arc<Solved>>> = vec![None; parts.len()];
        let groups = in_order(&sources, &index);
        for group in &groups {
            let mut finished = Vec::new();
            for &at in group {
                let is_same = |id: &String| {
                    let now = index.get(&**id).and_then(|&source| done[source].as_ref());
                    now.zip(before.get(&**id)).is_some_and(|(now, before)| Arc::ptr_eq(now, before))
                };
                let look_up = |id: &str, key: &str| match index.get(id).map(|&source| &done[source]) {
                    None => Err(no_such_part(id)),
                    // All else that a part needs is solved before its group.
                    Some(None) => Err(cycle(group, design)),
                    Some(Some(source)) => take(source, key),
                };
                finished.push(match unchanged(at) {
                    Some(solved) if sources[at].iter().all(is_same) => solved.clone(),
                    unchanged => Solved::new(&parts[at], std::mem::take(&mut sources[at]), &look_up, unchanged),
                });
            }
            for (&at, solved) in group.iter().zip(finished) {
                done[at] = Some(solved);
            }
        }
        let early: Vec<Arc<Solved>> = done.into_iter().flatten().collect();
        let look_up = |id: &str, key: &str| {
            index.get(id).map_or_else(|| Err(no_such_part(id)), |&source| take(&early[source], key))
        };
        let whole = |(early, part): (&Arc<Solved>, &Arc<Part>)| match (
            Arc::ptr_eq(&early.part, part),
            early.sheet.errors.is_empty(),
        ) {
            (true, _) => early.clone(),
            (false, true) => Solved::new(part, part.other_sources(), &look_up, None),
            (false, false) => Arc::new(Solved { part: part.clone(), ..Solved::clone(early) }),
        };
        let solved: Vec<Arc<Solved>> = early.iter().zip(&design.parts).map(whole).collect();
        let mut reviews = review(&solved, &groups.concat(), &index);
        let unreviewed = Self { parts: solved };
        for (id, note) in unreviewed.train_misfits() {
            reviews[index[id]].misfit.get_or_insert(note);
        }
        Self {
            parts: unreviewed.parts.into_iter().zip(reviews).map(|(solved, review)| solved.reviewed(review)).collect(),
        }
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
    say!("The formulas make a cycle: {0} need each other.", "สูตรอ้างอิงวนกัน: {0} ต่างรอค่าจากกันและกัน", named.join(", "))
}

fn take(source: &Solved, key: &str) -> Result<Datum, Message> {
    let id = quote(&source.part.id);
    if source.sheet.status() == Status::Error {
        return Err(say!("This needs {0}, which has an error.", "ค่านี้ต้องใช้ {0} ซึ่งยังมีข้อผิดพลาด", id));
    }
    source.datum(key).ok_or_else(|| say!("{0} has no value called {1}.", "{0} ไม่มีค่าชื่อ {1}", id, quote(key)))
}

fn no_such_part(id: &str) -> Message {
    say!("There is no part called {0}.", "ไม่มีชิ้นส่วนชื่อ {0}", quote(id))
}
