//! One train of the machine's drawing, while its size is not yet known.

use crate::design::Solved;
use crate::units::{Message, say};
use crate::worksheet::Status;
use crate::worksheet::figure::{Action, Ink, Mark, Plot, Point, Shape, Stroke, rectangle};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fill {
    Belt,
    Shaft,
    Load,
    Wheel,
    Bearing,
    /// Not to scale.
    Symbol,
}

#[derive(Clone, Default)]
pub struct Sketch {
    blocks: Vec<(Fill, Mark)>,
    /// Each with its rank: where they crowd, the later give way.
    labels: Vec<(u8, Mark)>,
    /// The centre and the size of each thing that a shaft cannot pass through.
    solids: Vec<(Point, Point)>,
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
        let ink =
            [Ink::Series(1), Ink::Faint, Ink::Series(3), Ink::Series(0), Ink::Series(2), Ink::Faint][fill as usize];
        let mark = standing_for(solved, ink, Shape::Area(corners(centre, size)));
        let edge = mark.ink;
        self.blocks.push((fill, mark));
        if matches!(fill, Fill::Wheel | Fill::Shaft | Fill::Symbol) {
            self.solids.push((centre, size));
        }
        if fill == Fill::Symbol {
            let around = corners(centre, size);
            self.line(fill, edge, [&around[..], &around[..1]].concat());
        }
    }

    pub fn line(&mut self, fill: Fill, ink: Ink, points: Vec<Point>) {
        self.blocks.push((fill, Mark::new(ink, Shape::Line(points, Stroke::Dashed))));
    }

    /// A part that fails is marked with a cross, and is the last to give way. `below` is a second line.
    pub fn name(&mut self, solved: &Solved, at: Point, beside: Option<Message>, below: Option<Message>) {
        let name = if fails(solved) { say!("× {0}", solved.part.name()) } else { solved.part.name() };
        let name = beside.into_iter().fold(name, |name, more| say!("{0} {1}", name, more));
        let mut mark = standing_for(solved, Ink::Plain, Shape::Callout(at));
        mark.labelled(below.into_iter().fold(name, |name, more| say!("{0}\n{1}", name, more)));
        self.labels.push((u8::from(!fails(solved)), mark));
    }

    pub fn label(&mut self, rank: u8, at: Point, text: Message) {
        let mut mark = Mark::new(Ink::Faint, Shape::Callout(at));
        mark.labelled(text);
        self.labels.push((rank, mark));
    }

    /// How many solids a block would overlap.
    pub fn meets(&self, (x, y): Point, (width, height): Point) -> usize {
        let overlaps = |(centre, size): &&(Point, Point)| {
            (x - centre.0).abs() < width.midpoint(size.0) && (y - centre.1).abs() < height.midpoint(size.1)
        };
        self.solids.iter().filter(overlaps).count()
    }

    /// More for a more crowded sketch.
    pub fn clashes(&self) -> usize {
        self.solids.iter().map(|&(centre, size)| self.meets(centre, (size.0 + 0.04, size.1))).sum()
    }

    fn bounds(&self, is_turned: bool) -> [Point; 2] {
        let points = self.blocks.iter().flat_map(|(_, mark)| match &mark.shape {
            Shape::Area(points) | Shape::Line(points, _) => &points[..],
            _ => &[],
        });
        let grown =
            |[low, high]: [Point; 2], (x, y): Point| [(low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y))];
        points.map(|&point| turned(point, is_turned)).fold([(f64::MAX, f64::MAX), (f64::MIN, f64::MIN)], grown)
    }

    /// With its left edge at 0, and its top at `top`.
    fn marks(&self, is_turned: bool, top: f64) -> impl Iterator<Item = (u8, Mark)> {
        let [low, high] = self.bounds(is_turned);
        let moved = move |&point: &Point| {
            let (x, y) = turned(point, is_turned);
            (x - low.0, y - high.1 + top)
        };
        let blocks = self.blocks.iter().map(|(fill, mark)| (*fill as u8, mark));
        blocks.chain(self.labels.iter().map(|(rank, mark)| (rank + 10, mark))).map(move |(order, mark)| {
            let mut mark = mark.clone();
            match &mut mark.shape {
                Shape::Area(points) | Shape::Line(points, _) => *points = points.iter().map(moved).collect(),
                Shape::Callout(point) => *point = moved(point),
                _ => {}
            }
            (order, mark)
        })
    }
}

/// A turned train runs down the page, with its shafts level.
fn turned((x, y): Point, is_turned: bool) -> Point {
    if is_turned { (-y, -x) } else { (x, y) }
}

/// The trains one under another, turned the way that shows them larger, and the height in pixels that they want.
pub fn together(sketches: &[Sketch]) -> Option<(Plot, f64)> {
    const USUAL_WIDTH: f64 = 620.0;
    let size = |sketch: &Sketch, is_turned| {
        let [low, high] = sketch.bounds(is_turned);
        (high.0 - low.0, high.1 - low.1)
    };
    let whole = |is_turned| {
        sketches
            .iter()
            .map(|sketch| size(sketch, is_turned))
            .reduce(|a, b| (a.0.max(b.0), a.1 + b.1 + 0.06 * a.0.max(b.0)))
    };
    let scale = |(width, height): Point| (USUAL_WIDTH / width).min(400.0 / height);
    // Upright shafts are the easier to label.
    let is_turned = scale(whole(true)?) > 1.6 * scale(whole(false)?);
    let whole @ (width, height) = whole(is_turned)?;

    let (mut marks, mut top) = (Vec::new(), 0.0);
    for sketch in sketches {
        marks.extend(sketch.marks(is_turned, top));
        top -= size(sketch, is_turned).1 + 0.06 * width;
    }
    marks.sort_by_key(|mark| mark.0);
    let for_labels = 26.0 * sketches.iter().map(|sketch| sketch.labels.len()).sum::<usize>() as f64;
    let tall = (height * scale(whole)).max(for_labels).clamp(130.0, 420.0) + 48.0;
    Some((Plot { marks: marks.into_iter().map(|mark| mark.1).collect(), ..Plot::drawing() }, tall.round()))
}
