//! One row of the machine's drawing, while its size is not yet known.

use crate::design::Solved;
use crate::units::{Message, say};
use crate::worksheet::Status;
use crate::worksheet::figure::{Action, Ink, Mark, Plot, Point, Shape, Stroke, rectangle};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fill {
    Belt,
    Shaft,
    Wheel,
    Bearing,
    /// Not to scale.
    Symbol,
}

#[derive(Default)]
pub struct Sketch {
    blocks: Vec<(Fill, Mark)>,
    /// Each with its rank: where they crowd, the later give way.
    labels: Vec<(u8, Mark)>,
}

pub fn fails(solved: &Solved) -> bool {
    solved.sheet.status() != Status::Pass
}

/// It reads out as the part's verdict, and a click opens the part.
fn standing_for(solved: &Solved, usual: Ink, shape: Shape) -> Mark {
    let mut mark = Mark::new(if fails(solved) { Ink::Alert } else { usual }, shape);
    mark.tabled(say!("{0} [{1}]: {2}", solved.part.name(), solved.standing().name(), solved.sheet.summary()));
    mark.acting(Action::Open(solved.part.id.clone()));
    mark
}

fn corners((x, y): Point, (width, height): Point) -> Vec<Point> {
    rectangle((x - width / 2.0, y - height / 2.0), (x + width / 2.0, y + height / 2.0))
}

impl Sketch {
    pub fn block(&mut self, solved: &Solved, fill: Fill, centre: Point, size: Point) {
        let ink = [Ink::Series(1), Ink::Faint, Ink::Series(0), Ink::Series(2), Ink::Faint][fill as usize];
        let mark = standing_for(solved, ink, Shape::Area(corners(centre, size)));
        let edge = mark.ink;
        self.blocks.push((fill, mark));
        if fill == Fill::Symbol {
            let around = corners(centre, size);
            self.line(fill, edge, [&around[..], &around[..1]].concat());
        }
    }

    pub fn line(&mut self, fill: Fill, ink: Ink, points: Vec<Point>) {
        self.blocks.push((fill, Mark::new(ink, Shape::Line(points, Stroke::Dashed))));
    }

    /// A part that fails is marked with a cross, and is the last to give way.
    pub fn name(&mut self, solved: &Solved, place: Shape, more: Option<Message>) {
        let name = solved.part.name();
        let name = more.into_iter().fold(name, |name, more| say!("{0} {1}", name, more));
        let mut mark = standing_for(solved, Ink::Plain, place);
        mark.labelled(if fails(solved) { say!("× {0}", name) } else { name });
        self.labels.push((if fails(solved) { 0 } else { 2 }, mark));
    }

    pub fn label(&mut self, rank: u8, place: Shape, text: Message) {
        let mut mark = Mark::new(Ink::Plain, place);
        mark.labelled(text);
        self.labels.push((rank, mark));
    }

    fn bounds(&self) -> [Point; 2] {
        let points = self.blocks.iter().flat_map(|(_, mark)| match &mark.shape {
            Shape::Area(points) | Shape::Line(points, _) => &points[..],
            _ => &[],
        });
        points.fold([(f64::MAX, f64::MAX), (f64::MIN, f64::MIN)], |[low, high], &(x, y)| {
            [(low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y))]
        })
    }

    pub fn size(&self) -> Point {
        let [low, high] = self.bounds();
        (high.0 - low.0, high.1 - low.1)
    }

    /// With its left edge at 0, and its top at `top`.
    pub fn draw(&self, plot: &mut Plot, top: f64) {
        let [low, high] = self.bounds();
        let moved = |&(x, y): &Point| (x - low.0, y - high.1 + top);
        let blocks = [Fill::Belt, Fill::Shaft, Fill::Wheel, Fill::Bearing, Fill::Symbol]
            .into_iter()
            .flat_map(|fill| self.blocks.iter().filter(move |block| block.0 == fill).map(|block| &block.1));
        let labels =
            (0..4).flat_map(|rank| self.labels.iter().filter(move |label| label.0 == rank).map(|label| &label.1));
        for mark in blocks.chain(labels) {
            let mut mark = mark.clone();
            match &mut mark.shape {
                Shape::Area(points) | Shape::Line(points, _) => *points = points.iter().map(moved).collect(),
                Shape::Above(point) | Shape::Below(point) | Shape::Place(point) | Shape::Beside(point) => {
                    *point = moved(point)
                }
                _ => {}
            }
            plot.marks.push(mark);
        }
    }
}
