//! A shaft's side view, with a turner's dimensions.

use super::analysis::Load;
use crate::parts::prelude::*;
use crate::text::shorten;
use crate::worksheet::outline::Vertex;

pub struct SideView {
    pub outlines: Outlines,
    left: f64,
    thickest: f64,
    /// What is at each place that is dimensioned.
    places: Vec<(f64, Vec<Message>)>,
}

impl SideView {
    /// `upper` is its upper edge, from left to right.
    pub fn of(upper: &[Vertex]) -> Self {
        let (left, right) = (upper[0].0.0, upper[upper.len() - 1].0.0);
        let thickest = upper.iter().fold(0.0, |most: f64, corner| most.max(corner.0.1));
        let bulges = upper.iter().rev().skip(1).map(|corner| corner.1).chain([0.0]);
        let lower = upper.iter().rev().zip(bulges).map(|(&((x, y), _), bulge)| ((x, -y), bulge));
        let mut outlines = Outlines::default();
        outlines.pieces.push(("SHAFT", Contour::Closed(upper.iter().copied().chain(lower).collect())));
        outlines.lines.push([(left - thickest / 2.0, 0.0), (right + thickest / 2.0, 0.0)]);
        Self { outlines, left, thickest, places: vec![(left, Vec::new()), (right, Vec::new())] }
    }

    pub fn dimension(&mut self, x: f64, what: Option<Message>) {
        match self.places.iter_mut().find(|place| (place.0 - x).abs() < 1e-6) {
            Some(place) => place.1.extend(what),
            None => self.places.push((x, what.into_iter().collect())),
        }
    }

    pub fn diameter(&mut self, x: f64, diameter: f64) {
        self.outlines.labels.push(((x, -diameter / 2.0 * 0.8), say!("Ø{0}", trade_size(diameter))));
    }

    /// Adds the bearings and the named loads, and writes each place's distance from the left end.
    pub fn finish(mut self, supports: &[Load; 2], loads: &[Load]) -> Outlines {
        for (support, name) in supports.iter().zip(["A", "B"]) {
            self.dimension(support.at.si, Some(say!("bearing {0}", "แบริ่ง {0}", name)));
        }
        for load in loads {
            self.dimension(
                load.at.si,
                Some(&load.name).filter(|name| !name.is_empty()).map(|name| Message::of(shorten(name, 30))),
            );
        }
        self.places.sort_by(|a, b| a.0.total_cmp(&b.0));
        // Leaders lean aside, so that the labels of near places do not meet.
        let (mut free, top) = (f64::MIN, self.thickest + 0.004);
        for (x, names) in self.places {
            let at = x.max(free);
            free = at + 0.005;
            self.outlines.lines.extend([[(x, 0.0), (x, top)], [(x, top), (at, top + 0.005)]]);
            let label = names
                .into_iter()
                .fold(Message::of(Length.of(x - self.left)), |before, name| say!("{0}, {1}", before, name));
            self.outlines.labels.push(((at, top + 0.006), label));
        }
        self.outlines
    }
}
