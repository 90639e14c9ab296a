//! Charts and drawings as plain data, in SI. `figures` turns them into pictures.

use std::f64::consts::TAU;

use super::expr::Value;
use super::{Edit, Input};
use crate::text::Text;
use crate::units::{Measure, Message, say};

pub type Point = (f64, f64);

pub const RIGHT: f64 = 0.0;
pub const UP: f64 = TAU / 4.0;
pub const LEFT: f64 = TAU / 2.0;
pub const DOWN: f64 = -UP;

#[derive(Clone, PartialEq)]
pub struct Figure {
    /// Its `data-chart` hook, and the name of its file when exported.
    pub key: &'static str,
    pub title: Message,
    /// One above the other, unless the figure moves.
    pub plots: Vec<Plot>,
    /// The label of a slider that shows the plots one at a time; for two, of a switch.
    pub motion: Option<Text>,
    /// What is at some values of x, for the readout.
    pub stations: Vec<(f64, Message)>,
    /// In pixels, for one plot that needs the page's whole width.
    pub height: Option<f64>,
}

impl Figure {
    pub fn new(key: &'static str, title: impl Into<Message>, plot: Plot) -> Self {
        Self::stacked(key, title, vec![plot])
    }

    pub fn stacked(key: &'static str, title: impl Into<Message>, plots: Vec<Plot>) -> Self {
        Self { key, title: title.into(), plots, motion: None, stations: Vec::new(), height: None }
    }
}

#[derive(Clone, PartialEq)]
pub struct Plot {
    pub frame: Frame,
    pub marks: Vec<Mark>,
}

#[derive(Clone, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "the large variant is the usual one")]
pub enum Frame {
    Axes(Axis, Axis),
    /// A drawing, with one scale both ways.
    ToScale,
    /// A drawing along the x axis of the charts under it, from one x to another; y runs from −1 to 1.
    Along(f64, f64),
}

#[derive(Clone, PartialEq)]
pub struct Axis {
    pub label: Message,
    pub measure: Measure,
    pub scale: Scale,
    /// Else it spans the marks.
    pub range: Option<(f64, f64)>,
}

#[derive(Clone, PartialEq)]
pub enum Scale {
    Linear,
    /// Linear, and need not take in zero.
    Zoomed,
    /// Linear, with as many units to the pixel as the x axis, so that circles are round.
    LikeX,
    Log,
    /// Categories, at 0, 1, 2…
    Names(Vec<Message>),
}

impl Axis {
    pub fn linear(label: impl Into<Message>, measure: Measure) -> Self {
        Self { label: label.into(), measure, scale: Scale::Linear, range: None }
    }

    pub fn log(label: impl Into<Message>, measure: Measure) -> Self {
        Self { scale: Scale::Log, ..Self::linear(label, measure) }
    }

    pub fn names(label: Text, names: Vec<Message>) -> Self {
        let range = Some((-0.5, names.len() as f64 - 0.5));
        Self { scale: Scale::Names(names), range, ..Self::linear(label, Measure::Number) }
    }

    pub fn like_x(label: Text, measure: Measure) -> Self {
        Self { scale: Scale::LikeX, ..Self::linear(label, measure) }
    }

    pub fn zoomed(self) -> Self {
        Self { scale: Scale::Zoomed, ..self }
    }

    pub fn between(self, low: f64, high: f64) -> Self {
        Self { range: Some((low, high)), ..self }
    }
}

/// A colour by its role; the theme decides what it looks like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Plain,
    Faint,
    /// Limits, and what fails.
    Alert,
    Series(usize),
    /// From 0, cold, to 1, hot.
    Heat(f64),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    Thin,
    Solid,
    Thick,
    Dashed,
}

#[derive(Clone, PartialEq)]
pub enum Shape {
    Line(Vec<Point>, Stroke),
    /// Tinted and outlined.
    Area(Vec<Point>),
    /// Filled with the ink itself, with no outline.
    Patch(Vec<Point>),
    /// Outlined, and blank inside.
    Hole(Vec<Point>),
    /// From the foot of the chart up to a point, and so wide.
    Bar(Point, f64),
    /// A dashed line across the chart at this y.
    Level(f64),
    /// A tinted band up the chart, from one x to another.
    Band(f64, f64),
    Dots(Vec<Point>),
    /// A point to notice.
    Spot(Point),
    /// Only the label, centred here.
    Place(Point),
    /// Only the label, just over this point.
    Above(Point),
    Below(Point),
    /// Only the label, in a column beside the drawing, with a leader to this point. It may have several lines.
    Callout(Point),
    /// The distance between two points, drawn so many pixels to the left of the way from one to the other.
    Dimension(Point, Point, f64),
    /// An arrow of fixed length at an angle, anticlockwise from x, that ends at a point.
    ArrowTo(Point, f64),
    /// The same, starting at the point.
    ArrowFrom(Point, f64),
}

#[derive(Clone, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub ink: Ink,
    /// In the table of values.
    pub name: Option<Message>,
    pub in_legend: bool,
    /// Written beside it.
    pub label: Option<Message>,
    pub action: Option<Box<Action>>,
}

/// What a click on a mark does, or a drag of it.
#[derive(Clone, PartialEq)]
pub enum Action {
    Choose(Vec<Edit>),
    /// The part with this id.
    Open(String),
    /// Along x, and along y.
    Drag([Option<Handle>; 2]),
}

/// The input that follows a mark along one axis.
#[derive(Clone, Copy)]
pub struct Handle {
    pub input: &'static Input,
    /// Its list, and its row counted from 0, if it is a cell.
    pub row: Option<(&'static Input, usize)>,
    /// The input over the value on the axis.
    pub ratio: f64,
    pub range: (f64, f64),
}

impl Handle {
    /// For an input that is above zero, and in proportion to what is `plotted`.
    pub fn scaling(input: &'static Input, now: Value, plotted: f64) -> Self {
        Self { input, row: None, ratio: now.si / plotted, range: (now.si / 1e4, f64::INFINITY) }
    }

    /// For a position, whose `row` counts from 1 as a value's does.
    pub fn position(input: &'static Input, list: Option<&'static Input>, row: u16) -> Self {
        let row = list.zip(usize::from(row).checked_sub(1));
        Self { input, row, ratio: 1.0, range: (f64::NEG_INFINITY, f64::INFINITY) }
    }
}

impl PartialEq for Handle {
    fn eq(&self, other: &Self) -> bool {
        let parts = |handle: &Self| {
            (handle.input.key, handle.row.map(|(list, row)| (list.key, row)), handle.ratio, handle.range)
        };
        parts(self) == parts(other)
    }
}

impl Mark {
    pub fn new(ink: Ink, shape: Shape) -> Self {
        Self { shape, ink, name: None, in_legend: false, label: None, action: None }
    }

    pub fn acting(&mut self, action: Action) -> &mut Self {
        self.action = Some(action.into());
        self
    }

    pub fn named(&mut self, name: impl Into<Message>) -> &mut Self {
        self.in_legend = true;
        self.tabled(name)
    }

    /// Named in the table of values alone.
    pub fn tabled(&mut self, name: impl Into<Message>) -> &mut Self {
        self.name = Some(name.into());
        self
    }

    pub fn labelled(&mut self, label: impl Into<Message>) -> &mut Self {
        self.label = Some(label.into());
        self
    }
}

impl Plot {
    pub fn chart(x: Axis, y: Axis) -> Self {
        Self { frame: Frame::Axes(x, y), marks: Vec::new() }
    }

    pub fn drawing() -> Self {
        Self { frame: Frame::ToScale, marks: Vec::new() }
    }

    pub fn add(&mut self, ink: Ink, shape: Shape) -> &mut Mark {
        let at = self.marks.len();
        self.marks.push(Mark::new(ink, shape));
        &mut self.marks[at]
    }

    pub fn line(&mut self, ink: Ink, stroke: Stroke, points: Vec<Point>) -> &mut Mark {
        self.add(ink, Shape::Line(points, stroke))
    }

    pub fn curve(&mut self, series: usize, points: Vec<Point>) -> &mut Mark {
        self.line(Ink::Series(series), Stroke::Solid, points)
    }

    /// A curve that breaks off wherever it has no y.
    pub fn curve_with_gaps(&mut self, series: usize, points: impl Iterator<Item = (f64, Option<f64>)>) -> &mut Mark {
        // A line is not drawn to a point that is not finite, and its table leaves that cell empty.
        self.curve(series, points.map(|(x, y)| (x, y.unwrap_or(f64::NAN))).collect())
    }

    pub fn spot(&mut self, at: Point, label: impl Into<Message>) -> &mut Mark {
        self.add(Ink::Plain, Shape::Spot(at)).labelled(label)
    }

    /// A place where something can be taken hold of, and slid along x.
    pub fn handle(&mut self, at: Point, handle: Handle) {
        self.add(Ink::Plain, Shape::Place(at)).acting(Action::Drag([Some(handle), None]));
    }

    /// An arrow that ends at a point, with its value.
    pub fn push(&mut self, at: Point, way: f64, value: Value) {
        self.add(Ink::Alert, Shape::ArrowTo(at, way)).labelled(sized(value));
    }

    /// An arrow that starts at a point, with its value.
    pub fn pull(&mut self, at: Point, way: f64, value: Value) {
        self.add(Ink::Alert, Shape::ArrowFrom(at, way)).labelled(sized(value));
    }

    /// An arrow whose length is to scale.
    pub fn vector(&mut self, ink: Ink, stroke: Stroke, from: Point, (x, y): Point) -> &mut Mark {
        let (tip, head, back) = ((from.0 + x, from.1 + y), 0.22 * x.hypot(y), (-y).atan2(-x));
        self.add(ink, Shape::Patch(vec![tip, polar(tip, head, back + 0.3), polar(tip, head, back - 0.3)]));
        self.line(ink, stroke, vec![from, polar(tip, head / 2.0, back)])
    }

    pub fn dimension(&mut self, from: Point, to: Point, offset: f64, label: Message) {
        self.add(Ink::Faint, Shape::Dimension(from, to, offset)).labelled(label);
    }
}

/// A label such as “d = 25 mm”.
pub fn sized(value: Value) -> Message {
    say!("{0} = {1}", value.symbol.replace('_', ""), value)
}

pub fn polar(centre: Point, radius: f64, angle: f64) -> Point {
    (centre.0 + radius * angle.cos(), centre.1 + radius * angle.sin())
}

pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    spaced(from, to, ((to - from).abs() / TAU * 144.0).clamp(1.0, 1440.0).ceil() as usize)
        .map(|angle| polar(centre, radius, angle))
        .collect()
}

pub fn circle(centre: Point, radius: f64) -> Vec<Point> {
    arc(centre, radius, 0.0, TAU)
}

/// `steps` + 1 values from one end to the other.
pub fn spaced(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |step| from + (to - from) * step as f64 / steps as f64)
}

pub fn log_spaced(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> + Clone {
    spaced(from.ln(), to.ln(), steps).map(f64::exp)
}

pub fn rectangle((left, bottom): Point, (right, top): Point) -> Vec<Point> {
    vec![(left, bottom), (right, bottom), (right, top), (left, top)]
}
