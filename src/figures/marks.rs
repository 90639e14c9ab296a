//! Each kind of mark, as things to paint.

use super::clip;
use super::labels::Label;
use super::scene::{Colour, Item, Rect};
use crate::units::Locale;
use crate::worksheet::figure::{Ink, Mark, Point, Shape, Stroke};

pub const ARROW_LENGTH: f64 = 30.0;

pub struct Pen<'a> {
    /// From the figure's coordinates to pixels.
    pub place: &'a dyn Fn(Point) -> Point,
    pub frame: Rect,
    pub items: Vec<Item>,
    pub labels: Vec<Label>,
}

/// The points that a frame must take in. A level or a band has NaN for the coordinate that it lacks.
pub fn extent(shape: &Shape) -> Vec<Point> {
    match *shape {
        Shape::Line(ref points, _)
        | Shape::Area(ref points)
        | Shape::Hole(ref points)
        | Shape::Patch(ref points)
        | Shape::Dots(ref points) => points.clone(),
        Shape::Level(y) => vec![(f64::NAN, y)],
        Shape::Band(from, to) => vec![(from, f64::NAN), (to, f64::NAN)],
        Shape::Dimension(from, to, _) => vec![from, to],
        Shape::Bar(at, _)
        | Shape::Spot(at)
        | Shape::Place(at)
        | Shape::Above(at)
        | Shape::Below(at)
        | Shape::Callout(at)
        | Shape::ArrowTo(at, _)
        | Shape::ArrowFrom(at, _) => vec![at],
    }
}

fn along(from: Point, way: Point, distance: f64) -> Point {
    (from.0 + way.0 * distance, from.1 + way.1 * distance)
}

/// The nearest of the eight sides to a direction.
fn side_of(way: Point) -> Point {
    (way.0.round(), way.1.round())
}

impl Pen<'_> {
    pub fn draw(&mut self, mark: &Mark, locale: Locale) {
        let (place, frame, ink) = (self.place, self.frame, Colour::Ink(mark.ink));
        let placed = |points: &[Point]| points.iter().map(|&point| place(point)).collect::<Vec<_>>();
        let up = (0.0, -1.0);
        let anchor = match mark.shape {
            Shape::Line(ref points, stroke) => {
                self.line(&placed(points), ink, stroke);
                points.get(points.len() / 2).map(|&middle| (place(middle), up, 6.0))
            }
            Shape::Area(ref points) => self.area(&placed(points), Colour::Tint(mark.ink), ink),
            Shape::Hole(ref points) => self.area(&placed(points), Colour::Paper, ink),
            Shape::Patch(ref points) => {
                self.items.push(Item::Fill(placed(points), ink));
                None
            }
            Shape::Bar((x, y), width) => {
                let ((left, top), (right, _)) = (place((x - width / 2.0, y)), place((x + width / 2.0, y)));
                self.area(&Rect { left, top, right, bottom: frame.bottom }.corners(), Colour::Tint(mark.ink), ink);
                Some((place((x, y)), up, 2.0))
            }
            Shape::Level(y) => {
                let y = place((1.0, y)).1;
                self.line(&[(frame.left, y), (frame.right, y)], ink, Stroke::Dashed);
                Some(((frame.right, y), (-1.0, -1.0), 2.0))
            }
            Shape::Band(from, to) => {
                let band = Rect { left: place((from, 1.0)).0, right: place((to, 1.0)).0, ..frame };
                self.area(&band.corners(), Colour::Tint(mark.ink), Colour::Tint(mark.ink))
            }
            Shape::Dots(ref points) => {
                self.items.extend(
                    placed(points).into_iter().filter(|&at| frame.holds(at)).map(|at| Item::Disc(at, 2.2, ink)),
                );
                points.first().map(|&first| (place(first), up, 6.0))
            }
            Shape::Spot(at) => {
                let at = place(at);
                if frame.holds(at) {
                    self.items.extend([Item::Disc(at, 6.5, Colour::Paper), Item::Disc(at, 4.5, ink)]);
                }
                Some((at, up, 8.0))
            }
            Shape::Place(at) => Some((place(at), (0.0, 0.0), 0.0)),
            Shape::Below(at) => Some((place(at), (0.0, 1.0), 4.0)),
            Shape::Callout(_) => None,
            Shape::Above(at) => Some((place(at), up, 4.0)),
            Shape::Dimension(from, to, offset) => self.dimension(place(from), place(to), offset, ink),
            Shape::ArrowTo(at, angle) | Shape::ArrowFrom(at, angle) => {
                let (at, way) = (place(at), (angle.cos(), -angle.sin()));
                let outwards = if matches!(mark.shape, Shape::ArrowTo(..)) { -1.0 } else { 1.0 };
                let far = along(at, way, outwards * ARROW_LENGTH);
                let (tail, tip) = if outwards < 0.0 { (far, at) } else { (at, far) };
                self.line(&[tail, along(tip, way, -6.0)], ink, Stroke::Solid);
                self.arrowhead(tip, way, 8.0, ink);
                Some((far, side_of((outwards * way.0, outwards * way.1)), 3.0))
            }
        };
        if let Some((label, (at, side, gap))) = mark.label.as_ref().zip(anchor.filter(|anchor| frame.holds(anchor.0))) {
            let colour = Colour::Ink(if mark.ink == Ink::Faint { Ink::Plain } else { mark.ink });
            self.labels.push(Label { text: label.show(locale), at, side, gap, colour });
        }
    }

    pub fn line(&mut self, points: &[Point], colour: Colour, stroke: Stroke) {
        let runs = clip::line(self.frame, points);
        let (runs, width) = match stroke {
            Stroke::Thin => (runs, 0.6),
            Stroke::Solid => (runs, 2.0),
            Stroke::Thick => (runs, 3.5),
            Stroke::Dashed => (runs.iter().flat_map(|run| clip::dashes(run)).collect(), 1.5),
        };
        self.items.extend(runs.into_iter().map(|run| Item::Path(run, colour, width)));
    }

    fn area(&mut self, points: &[Point], fill: Colour, edge: Colour) -> Option<(Point, Point, f64)> {
        let mut outline = clip::area(self.frame, points);
        let count = outline.len() as f64;
        let middle = outline.iter().fold((0.0, 0.0), |sum, point| (sum.0 + point.0 / count, sum.1 + point.1 / count));
        outline.push(*outline.first()?);
        self.items.extend([Item::Fill(outline.clone(), fill), Item::Path(outline, edge, 1.0)]);
        Some((middle, (0.0, 0.0), 0.0))
    }

    fn arrowhead(&mut self, tip: Point, way: Point, size: f64, colour: Colour) {
        let (base, across) = (along(tip, way, -size), (way.1, -way.0));
        if self.frame.holds(tip) {
            self.items
                .push(Item::Fill(vec![tip, along(base, across, size * 0.4), along(base, across, -size * 0.4)], colour));
        }
    }

    fn dimension(&mut self, from: Point, to: Point, offset: f64, colour: Colour) -> Option<(Point, Point, f64)> {
        let length = Some((to.0 - from.0).hypot(to.1 - from.1)).filter(|length| *length > 0.0)?;
        let way = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        let out = (way.1 * offset.signum(), -way.0 * offset.signum());
        let [start, end] = [from, to].map(|point| along(point, out, offset.abs()));
        for line in [[from, along(start, out, 3.0)], [to, along(end, out, 3.0)], [start, end]] {
            self.line(&line, colour, Stroke::Thin);
        }
        // In a narrow gap the heads point inwards from outside.
        let facing = if length < 16.0 { -1.0 } else { 1.0 };
        self.arrowhead(end, (way.0 * facing, way.1 * facing), 6.0, colour);
        self.arrowhead(start, (-way.0 * facing, -way.1 * facing), 6.0, colour);
        Some((clip::between(start, end, 0.5), side_of(out), 3.0))
    }
}
