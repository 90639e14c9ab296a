//! Which mark is under a point, where an arrow key leads, and what a drag comes to. Points are in pixels.

use super::marks::extent;
use super::scene::{Map, Scene};
use crate::units::{Amount, Measure, System};
use crate::worksheet::figure::{Action, Figure, Frame, Handle, Mark, Plot, Point, Shape};

/// A finger is about this wide.
pub const REACH: f64 = 14.0;
/// A hand that moves less along an axis did not mean to.
const STEADY: f64 = 4.0;

pub fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

/// That of the plot nearest to the point.
pub fn map_at(scene: &Scene, at: Point) -> Option<&Map> {
    let away = |map: &&Map| (map.frame.nearest(at).1 - at.1).abs();
    scene.maps.iter().min_by(|a, b| away(a).total_cmp(&away(b)))
}

/// The point that stands for a mark.
pub fn anchor(mark: &Mark, map: &Map) -> Option<Point> {
    let points: Vec<Point> = extent(&mark.shape).into_iter().map(|point| map.place(point)).collect();
    let count = points.len() as f64;
    let middle = points.iter().fold((0.0, 0.0), |sum, point| (sum.0 + point.0 / count, sum.1 + point.1 / count));
    Some(middle).filter(|middle| count > 0.0 && middle.0.is_finite() && middle.1.is_finite())
}

/// The topmost filled mark that holds the point, of those that `count`.
pub fn filled_at<'a>(plot: &'a Plot, map: &Map, at: Point, counts: impl Fn(&Mark) -> bool) -> Option<&'a Mark> {
    let (x, y) = map.value(at);
    let holds = |mark: &&Mark| match mark.shape {
        Shape::Area(ref corners) | Shape::Hole(ref corners) => {
            let edges = corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&a, &b)| (map.place(a), map.place(b)));
            edges
                .filter(|(a, b)| (a.1 > at.1) != (b.1 > at.1) && at.0 < a.0 + (at.1 - a.1) / (b.1 - a.1) * (b.0 - a.0))
                .count()
                % 2
                == 1
        }
        Shape::Bar((middle, _), width) => {
            (x - middle).abs() <= width / 2.0 || (map.place((middle, y)).0 - at.0).abs() < 6.0
        }
        Shape::Band(from, to) => (from..=to).contains(&x),
        _ => false,
    };
    plot.marks.iter().rev().filter(|mark| counts(mark)).find(holds)
}

/// The nearest of the marks that `count`, with the point of it that is within `reach`.
pub fn nearest<'a>(
    plot: &'a Plot,
    map: &Map,
    at: Point,
    reach: f64,
    counts: impl Fn(&Mark) -> bool,
) -> Option<(&'a Mark, Point)> {
    let points = |mark: &'a Mark| match &mark.shape {
        Shape::Dots(dots) => dots.iter().map(|&dot| (mark, map.place(dot))).collect(),
        _ => Vec::from_iter(anchor(mark, map).map(|point| (mark, point))),
    };
    let within = plot
        .marks
        .iter()
        .rev()
        .filter(|mark| counts(mark))
        .flat_map(points)
        .filter(|(_, point)| distance(*point, at) <= reach);
    within.min_by(|a, b| distance(a.1, at).total_cmp(&distance(b.1, at)))
}

/// The multiple of a round step that is nearest to a value, where a pixel is worth `pixel`. Both are in SI.
pub fn rounded_to_pixel(si: f64, pixel: f64, measure: Measure, system: System) -> f64 {
    let finest = 2.0 * pixel.abs() / measure.scale(system);
    let power = 10_f64.powf(finest.log10().floor());
    let step = measure.scale(system) * if finest >= 5.0 * power { 5.0 * power } else { power };
    if step > 0.0 && step.is_finite() { (si / step).round() * step + 0.0 } else { si }
}

/// A mark that has been taken hold of.
#[derive(Clone, Copy, PartialEq)]
pub struct Grip {
    pub map: Map,
    from: Point,
    handles: [Option<Handle>; 2],
}

impl Grip {
    pub fn at(figure: &Figure, scene: &Scene, at: Point) -> Option<Self> {
        let map = map_at(scene, at)?;
        let grip = |mark: &Mark| match *mark.action.as_deref()? {
            Action::Drag(handles) => Some(Self { map: *map, from: anchor(mark, map)?, handles }),
            _ => None,
        };
        // What only slides sideways is tall.
        let away =
            |grip: &Self| (grip.from.0 - at.0).hypot((grip.from.1 - at.1) * if grip.is_level() { 0.5 } else { 1.0 });
        figure
            .plots
            .get(map.plot)?
            .marks
            .iter()
            .filter_map(grip)
            .filter(|grip| away(grip) <= REACH)
            .min_by(|a, b| away(a).total_cmp(&away(b)))
    }

    /// Whether it only slides sideways.
    pub fn is_level(&self) -> bool {
        self.handles[1].is_none()
    }

    /// Where the mark is after the hand has moved so far, and the new value of each input that has changed.
    pub fn moved(&self, by: Point, system: System) -> (Point, Vec<(Handle, Amount)>) {
        let frame = self.map.frame;
        let to = (
            (self.from.0 + by.0).clamp(0.0, frame.right + 16.0),
            (self.from.1 + by.1).max(frame.top).min(frame.bottom - 2.0),
        );
        let [here, beside, mut plotted] =
            [to, (to.0 + 1.0, to.1 + 1.0), self.from].map(|pixel| <[f64; 2]>::from(self.map.value(pixel)));
        let mut values = Vec::new();
        for (axis, moved) in [by.0, by.1].into_iter().enumerate() {
            if let Some(handle @ Handle { input, ratio, range, .. }) =
                self.handles[axis].filter(|_| moved.abs() >= STEADY)
            {
                let pixel = (beside[axis] - here[axis]) * ratio;
                let si = rounded_to_pixel(here[axis] * ratio, pixel, input.measure(), system);
                let si = if si < range.0 && range.0 > 0.0 {
                    rounded_to_pixel(2.0 * pixel.abs(), pixel, input.measure(), system)
                } else {
                    si.max(range.0).min(range.1)
                };
                plotted[axis] = si / ratio;
                values.push((handle, input.measure().of(si)));
            }
        }
        (self.map.place(plotted.into()), values)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Left,
    Right,
    Up,
    Down,
}

/// Where an arrow key takes the cursor: from one bar or label to the next, or else a little way.
pub fn step(figure: &Figure, scene: &Scene, from: Option<Point>, key: Key) -> Option<Point> {
    let map = map_at(scene, from.unwrap_or_default())?;
    let plot = figure.plots.get(map.plot)?;
    let is_stop = |mark: &&Mark| match plot.frame {
        Frame::ToScale => mark.name.is_some() || mark.label.is_some(),
        _ => matches!(mark.shape, Shape::Bar(..)) && figure.stations.is_empty(),
    };
    let mut stops: Vec<Point> = plot.marks.iter().filter(is_stop).filter_map(|mark| anchor(mark, map)).collect();
    stops.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    stops.dedup();
    let Some((x, y)) = from else {
        let spot =
            plot.marks.iter().find(|mark| matches!(mark.shape, Shape::Spot(_))).and_then(|mark| anchor(mark, map));
        return stops.first().copied().or(spot).or(Some(map.frame.centre()));
    };
    let (is_forward, is_level) = (matches!(key, Key::Right | Key::Down), matches!(key, Key::Left | Key::Right));
    if !stops.is_empty() && (is_level || plot.frame == Frame::ToScale) {
        let next = if is_forward {
            stops.iter().find(|stop| **stop > (x, y))
        } else {
            stops.iter().rfind(|stop| **stop < (x, y))
        };
        return next.copied().or(from);
    }
    let by = if is_forward { 1.0 } else { -1.0 };
    Some(match (is_level, scene.maps.len()) {
        (true, _) => map.frame.nearest((x + by * REACH, y)),
        (false, 1) => map.frame.nearest((x, y + by * REACH)),
        (false, _) => (x, scene.maps.get(map.plot.saturating_add_signed(by as isize)).unwrap_or(map).frame.centre().1),
    })
}
