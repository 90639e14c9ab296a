//! What a figure says of a point: the values there with their units, and what is there.

use super::pointing::{REACH, anchor, filled_at, map_at, nearest, rounded_to_pixel};
use super::scene::{Map, Scene};
use crate::parts::statics::diagrams::POSITION;
use crate::units::{Locale, Measure, Message, rounded, say};
use crate::worksheet::figure::{Action, Axis, Figure, Frame, Mark, Plot, Point, Scale, Shape, Stroke};

const MOST_CURVES: usize = 6;
/// Curves are drawn through points, so what lies between is good to about this many digits.
const BETWEEN_POINTS: usize = 3;

#[derive(Clone, PartialEq)]
pub struct Readout {
    pub text: String,
    /// The point that it is of, in pixels.
    pub at: Point,
    /// Where its plot begins.
    pub frame_top: f64,
    /// What a click there does.
    pub action: Option<Action>,
}

struct Reader<'a> {
    figure: &'a Figure,
    plot: &'a Plot,
    map: &'a Map,
    locale: Locale,
}

/// What it says, where, and the mark that a click would be on.
type Found<'a> = (Vec<Message>, Point, Option<&'a Mark>);

pub fn read_out(figure: &Figure, scene: &Scene, at: Point, locale: Locale) -> Option<Readout> {
    let (map, pointed) = (map_at(scene, at)?, at);
    let (reader, at) = (Reader { figure, plot: figure.plots.get(map.plot)?, map, locale }, map.frame.nearest(at));
    let (pieces, at, mark) = match &reader.plot.frame {
        Frame::Axes(x, y) => reader.point([x, y], at).unwrap_or_else(|| reader.curves([x, y], at)),
        Frame::ToScale => match scene
            .callouts
            .iter()
            .find(|(room, _)| room.holds(pointed))
            .and_then(|&(_, mark)| reader.plot.marks.get(mark))
        {
            Some(mark) => (Vec::from_iter(title(mark)), anchor(mark, map)?, Some(mark)),
            None => reader.drawing(at),
        },
        Frame::Along(..) => reader.strip(at),
    };
    let mut pieces: Vec<String> =
        pieces.iter().map(|piece| piece.show(locale).trim().to_owned()).filter(|piece| !piece.is_empty()).collect();
    pieces.dedup();
    if pieces.is_empty() {
        pieces.push(figure.title.show(locale));
    }
    let action =
        mark.and_then(|mark| mark.action.as_deref()).filter(|action| !matches!(action, Action::Drag(_))).cloned();
    Some(Readout { text: pieces.join(" · "), at, frame_top: map.frame.top, action })
}

fn reading(name: &Message, axis: &Axis, si: f64) -> Message {
    match &axis.scale {
        Scale::Names(names) => {
            names.get(si.round().max(0.0) as usize).or(names.last()).cloned().unwrap_or_else(|| name.clone())
        }
        _ => say!("{0}: {1}", name.clone(), axis.measure.of(si)),
    }
}

fn title(mark: &Mark) -> Option<Message> {
    mark.name.clone().or_else(|| mark.label.clone())
}

impl<'a> Reader<'a> {
    fn drawing(&self, at: Point) -> Found<'a> {
        let is_titled = |mark: &Mark| title(mark).is_some();
        let is_small = |mark: &Mark| is_titled(mark) && !matches!(mark.shape, Shape::Line(..));
        let near = |reach| nearest(self.plot, self.map, at, reach, is_small);
        let inside = || filled_at(self.plot, self.map, at, is_titled).map(|mark| (mark, at));
        match near(3.0).or_else(inside).or_else(|| near(3.0 * REACH)) {
            Some((mark, at)) => (Vec::from_iter(title(mark)), at, Some(mark)),
            None => (vec![self.figure.title.clone()], at, None),
        }
    }

    /// The x under the pointer, drawn to a station if one is near, with what is there.
    fn station(&self, at: Point, measure: Measure) -> (f64, Vec<Message>) {
        let away = |x: f64| (self.map.place((x, 1.0)).0 - at.0).abs();
        let stations = self.figure.stations.iter().map(|station| station.0);
        let here = self.map.value(at).0;
        match stations.filter(|&x| away(x) <= REACH / 2.0).min_by(|a, b| away(*a).total_cmp(&away(*b))) {
            Some(x) => (
                x,
                self.figure
                    .stations
                    .iter()
                    .filter(|other| crate::units::close(other.0, x))
                    .take(MOST_CURVES)
                    .map(|other| other.1.clone())
                    .collect(),
            ),
            None => (
                rounded_to_pixel(here, self.map.value((at.0 + 1.0, at.1)).0 - here, measure, self.locale.system),
                Vec::new(),
            ),
        }
    }

    fn strip(&self, at: Point) -> Found<'a> {
        let (x, mut pieces) = self.station(at, Measure::Length);
        let at = (self.map.place((x, 0.0)).0, at.1);
        pieces.push(say!("{0}: {1}", POSITION, Measure::Length.of(x)));
        let is_here = |mark: &&Mark| anchor(mark, self.map).is_some_and(|anchor| (anchor.0 - at.0).abs() < 1.0);
        let over = filled_at(self.plot, self.map, at, |mark| mark.label.is_some());
        pieces.extend(self.plot.marks.iter().filter(is_here).chain(over).filter_map(|mark| mark.label.clone()));
        (pieces, at, None)
    }

    /// A marked point or a bar, if one is under the pointer.
    fn point(&self, [x, y]: [&Axis; 2], at: Point) -> Option<Found<'a>> {
        let marked =
            nearest(self.plot, self.map, at, REACH * 0.7, |mark| matches!(mark.shape, Shape::Spot(_) | Shape::Dots(_)));
        let bar = || filled_at(self.plot, self.map, at, |mark| matches!(mark.shape, Shape::Bar(..)));
        let (mark, point) = marked.or_else(|| bar().and_then(|bar| Some((bar, anchor(bar, self.map)?))))?;
        let (across, up) = self.map.value(point);
        let clean = |si: f64, beside: f64| if si.abs() < 1e-6 * (beside - si).abs() { 0.0 } else { si };
        let beside = self.map.value((point.0 + 1.0, point.1 + 1.0));
        let (across, up) = (clean(across, beside.0), clean(up, beside.1));
        let mut pieces = self.station(point, x.measure).1;
        if matches!(mark.shape, Shape::Bar(..)) {
            // A bar that is cut short says so in its label.
            let height = mark
                .label
                .clone()
                .filter(|_| mark.name.is_none())
                .map(|label| say!("{0}: {1}", y.label.clone(), label));
            pieces.extend([
                reading(&x.label, x, across),
                height.unwrap_or_else(|| reading(mark.name.as_ref().unwrap_or(&y.label), y, up)),
            ]);
        } else {
            pieces.extend(title(mark).into_iter().chain([reading(&x.label, x, across), reading(&y.label, y, up)]));
        }
        Some((pieces, point, Some(mark)))
    }

    fn curves(&self, [x, y]: [&Axis; 2], at: Point) -> Found<'a> {
        let (across, mut pieces) = self.station(at, x.measure);
        let column = if matches!(x.scale, Scale::Names(_)) { at.0 } else { self.map.place((across, 1.0)).0 };
        pieces.push(reading(&x.label, x, across));
        // An area that is named as its axis is a diagram, and any other a region.
        let is_diagram = |mark: &Mark| mark.name.as_ref() == Some(&y.label);
        let crossings: Vec<(&Mark, f64)> = self
            .plot
            .marks
            .iter()
            .filter_map(|mark| {
                let points = match &mark.shape {
                    Shape::Line(points, stroke) if mark.name.is_some() || *stroke == Stroke::Solid => points,
                    Shape::Area(points) if is_diagram(mark) => points,
                    _ => return None,
                };
                Some((mark, self.crossing(points, (column, at.1))?))
            })
            .take(MOST_CURVES)
            .collect();
        let up = |row: f64| self.map.value((column, row)).1;
        let pixel = |row: f64| up(row + 1.0) - up(row);
        let mut values = Vec::new();
        for &(mark, row) in &crossings {
            let shown = if up(row).abs() < 1e-6 * pixel(row).abs() {
                0.0
            } else {
                rounded(y.measure.of(up(row)).number(self.locale.system), BETWEEN_POINTS)
            };
            values.push(reading(
                mark.name.as_ref().unwrap_or(&y.label),
                y,
                shown * y.measure.scale(self.locale.system),
            ));
        }
        let region = filled_at(self.plot, self.map, at, |mark| mark.name.is_some() && !is_diagram(mark));
        // Between the bars of one name, a click does what it would on them.
        let is_beside =
            |mark: &&Mark| matches!(mark.shape, Shape::Bar((middle, _), _) if (middle - across).abs() <= 0.5);
        let beside = self.plot.marks.iter().filter(|_| matches!(x.scale, Scale::Names(_))).find(is_beside);
        // Among regions that can be chosen, the pointer's own height is what matters.
        let is_free = self.plot.marks.iter().any(|mark| matches!(mark.shape, Shape::Area(_)) && mark.action.is_some());
        let nearest = crossings
            .iter()
            .filter(|_| !is_free)
            .map(|crossing| crossing.1)
            .min_by(|a, b| (a - at.1).abs().total_cmp(&(b - at.1).abs()));
        if nearest.is_none() {
            pieces.push(reading(&y.label, y, rounded_to_pixel(up(at.1), pixel(at.1), y.measure, self.locale.system)));
        }
        pieces.extend(region.and_then(title));
        pieces.append(&mut values);
        (pieces, self.map.frame.nearest((column, nearest.unwrap_or(at.1))), region.or(beside))
    }

    /// The row of pixels, nearest to the pointer's, at which a line crosses its column.
    fn crossing(&self, points: &[Point], (column, row): Point) -> Option<f64> {
        let of_piece = |pair: &[Point]| {
            let (a, b) = (self.map.place(pair[0]), self.map.place(pair[1]));
            let share = (column - a.0) / (b.0 - a.0);
            Some(a.1 + share * (b.1 - a.1)).filter(|row| (-1e-6..=1.0 + 1e-6).contains(&share) && row.is_finite())
        };
        points.windows(2).filter_map(of_piece).min_by(|a, b| (a - row).abs().total_cmp(&(b - row).abs()))
    }
}
