//! Parts that look again at what another part already orders. The links tell which.

use std::sync::Arc;

use super::{Solution, Solved};
use crate::units::{Message, say};
use crate::worksheet::SeatRole;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    SamePiece,
    Alternative,
}

/// A part of the kind `second` overlaps one of the kind `first` when it takes each of these inputs from that one's values.
struct Rule {
    first: &'static str,
    second: &'static str,
    links: &'static [(&'static str, &'static str)],
    relation: Relation,
}

const RULES: [Rule; 5] = [
    Rule {
        first: "worm_gear",
        second: "shaft",
        links: &[("diameter", "worm_root_diameter")],
        relation: Relation::SamePiece,
    },
    Rule {
        first: "planetary",
        second: "helical_gear",
        links: &[("power", "mesh_power")],
        relation: Relation::SamePiece,
    },
    Rule {
        first: "flywheel",
        second: "rotating_disc",
        links: &[("outer_diameter", "outer_diameter")],
        relation: Relation::SamePiece,
    },
    Rule {
        first: "bolt",
        second: "bolt_group",
        links: &[("diameter", "diameter"), ("bolts", "bolts")],
        relation: Relation::SamePiece,
    },
    Rule {
        first: "bolt_group",
        second: "weld_group",
        links: &[("horizontal", "horizontal"), ("vertical", "vertical")],
        relation: Relation::Alternative,
    },
];

pub(super) struct Overlap<'a> {
    pub first: &'a Solved,
    relation: Relation,
}

impl Overlap<'_> {
    /// The line stays, since it may ask more of the piece than the first does, such as a stronger steel.
    pub fn restate(&self, count: f64, item: Message) -> (f64, Message) {
        let first = self.first.part.name();
        match self.relation {
            Relation::SamePiece => {
                (0.0, say!("Counted under “{0}”, and checked as: {1}", "นับรวมใน “{0}” แล้ว โดยตรวจเป็น {1}", first, item))
            }
            Relation::Alternative => (count, say!("In place of “{0}”: {1}", "ใช้แทน “{0}”: {1}", first, item)),
        }
    }
}

impl Solution {
    pub(super) fn overlap<'a>(&'a self, solved: &'a Solved) -> Option<Overlap<'a>> {
        // A drawing is the same shaft as the one that it was drawn from.
        let drawn_from = solved.review.shaft.as_ref().filter(|_| solved.has_role(SeatRole::Drawing));
        let second = drawn_from.and_then(|id| self.part(id)).map_or(solved, |shaft| shaft);
        let kind = second.part.calculator()?;
        RULES.iter().filter(|rule| rule.second == kind.key).find_map(|rule| {
            let is_linked = |first: &&Arc<Solved>| {
                let takes = |&(input, key): &(&str, &str)| {
                    let names = second.part.names_in(kind.input(input).as_slice());
                    names.iter().any(|name| name.0 == first.part.id && name.1 == key)
                };
                first.part.calculator().is_some_and(|kind| kind.key == rule.first) && rule.links.iter().all(takes)
            };
            let first = second.sources.iter().filter_map(|id| self.part(id)).find(is_linked)?;
            Some(Overlap { first, relation: rule.relation })
        })
    }
}
