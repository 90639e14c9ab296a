//! Laying a figure out at a given width: frames, axes and legends.

use super::axes::{self, Ruler, Tick};
use super::callouts::Callouts;
use super::labels::{self, bounds_of, fitted, text_width};
use super::marks::{ARROW_LENGTH, Pen, extent};
use super::scene::{Align, Colour, Item, LINE_HEIGHT, Map, Rect, Scene};
use crate::units::Locale;
use crate::worksheet::figure::{Axis, Figure, Frame, Ink, Mark, Plot, Point, Scale, Shape, Stroke};

const EDGE: f64 = 6.0;
/// The same for every chart in a stack, so that they share their x axis.
const STACK_MARGINS: (f64, f64) = (54.0, 20.0);
const FAINT: Colour = Colour::Ink(Ink::Faint);

pub fn is_stack(figure: &Figure) -> bool {
    figure.plots.len() > 1 && figure.motion.is_none()
}

/// Whether it takes the whole width of the page.
pub fn is_wide(figure: &Figure) -> bool {
    is_stack(figure) || figure.height.is_some()
}

pub fn height(figure: &Figure) -> f64 {
    if is_stack(figure) {
        figure.plots.iter().map(stacked_height).sum::<f64>() + LINE_HEIGHT
    } else {
        figure.height.unwrap_or(284.0)
    }
}

fn stacked_height(plot: &Plot) -> f64 {
    if matches!(plot.frame, Frame::Axes(..)) { 146.0 } else { 150.0 }
}

/// `pose` picks the plot of a figure that moves.
pub fn lay_out(figure: &Figure, pose: usize, width: f64, locale: Locale) -> Scene {
    lay_out_in(figure, pose, (width, height(figure)), locale)
}

/// As `lay_out`, at any height.
pub fn lay_out_in(figure: &Figure, pose: usize, (width, tall): Point, locale: Locale) -> Scene {
    let mut scene = Scene { width, height: tall, items: Vec::new(), maps: Vec::new(), callouts: Vec::new() };
    let stacked = is_stack(figure);
    let plots = if stacked { &figure.plots[..] } else { figure.plots.get(pose..=pose).unwrap_or_default() };
    let mut top = 0.0;
    for (at, plot) in plots.iter().enumerate() {
        let is_last = at + 1 == plots.len();
        let bottom = if is_last { scene.height } else { top + stacked_height(plot) * tall / height(figure) };
        let mut panel = Panel {
            plot,
            number: if stacked { at } else { pose },
            room: Rect { left: 0.0, top, right: width, bottom },
            locale,
            items: &mut scene.items,
            maps: &mut scene.maps,
            callouts: &mut scene.callouts,
        };
        match &plot.frame {
            Frame::Axes(x, y) => panel.chart(x, y, stacked, is_last),
            // Every pose is fitted, so that a moving drawing keeps its scale.
            Frame::ToScale => panel.drawing(if stacked { &plots[at..=at] } else { &figure.plots }),
            Frame::Along(from, to) => panel.strip(*from, *to),
        }
        top = bottom;
    }
    scene
}

struct Panel<'a> {
    plot: &'a Plot,
    room: Rect,
    locale: Locale,
    items: &'a mut Vec<Item>,
    maps: &'a mut Vec<Map>,
    callouts: &'a mut Vec<(Rect, usize)>,
    /// The plot's, in its figure.
    number: usize,
}

impl Panel<'_> {
    fn text(&mut self, at: Point, text: &str, align: Align, colour: Colour) {
        self.items.push(Item::Text(at, fitted(text, self.room.width() - 2.0 * EDGE), align, colour));
    }

    fn chart(&mut self, x: &Axis, y: &Axis, stacked: bool, titles_x: bool) {
        let (room, locale) = (self.room, self.locale);
        let points: Vec<Point> = self.plot.marks.iter().flat_map(|mark| extent(&mark.shape)).collect();
        let mut across = Ruler::new(x, points.iter().map(|point| point.0), false, locale);
        let mut up = Ruler::new(y, points.iter().map(|point| point.1), true, locale);
        let top = self.heading(&axes::caption(y, locale));
        let bottom = room.bottom - LINE_HEIGHT * if titles_x { 2.5 } else { 1.4 };
        let is_square = y.scale == Scale::LikeX;
        if is_square {
            Ruler::match_scales([
                (&mut across, room.width() - STACK_MARGINS.0 - STACK_MARGINS.1),
                (&mut up, bottom - top),
            ]);
        }
        let rungs = up.ticks(y, ((bottom - top) / if stacked { 17.0 } else { 27.0 }) as usize, locale);
        let widest = rungs.iter().map(|tick| text_width(&tick.label)).fold(16.0, f64::max);
        let (left, right) = if stacked || is_square { STACK_MARGINS } else { (widest + 2.0 * EDGE, 16.0) };
        let frame = Rect { left, top, right: room.right - right, bottom };

        let posts = across.ticks(x, (frame.width() / 42.0) as usize, locale);
        let upright = across.minor_ticks(frame.width()).into_iter().map(|at| frame.left + at * frame.width());
        let level = up.minor_ticks(frame.height()).into_iter().map(|at| frame.bottom - at * frame.height());
        let minor: Vec<Vec<Point>> = upright
            .map(|x| vec![(x, frame.top), (x, frame.bottom)])
            .chain(level.map(|y| vec![(frame.left, y), (frame.right, y)]))
            .collect();
        self.items.extend(minor.iter().map(|line| Item::Path(line.clone(), Colour::MinorGrid, 1.0)));
        self.grid(frame, &posts, &rungs, matches!(x.scale, Scale::Names(_)));
        if titles_x {
            self.text(
                (frame.centre().0, room.bottom - 11.0),
                &fitted(&axes::caption(x, locale), frame.width()),
                Align::Centre,
                FAINT,
            );
        }
        let map = Map { plot: self.number, frame, rulers: [across, up] };
        let zero = map.place((1.0, 0.0)).1;
        if frame.top < zero && zero < frame.bottom {
            self.items.push(Item::Path(vec![(frame.left, zero), (frame.right, zero)], FAINT, 0.8));
        }
        self.marks(map, frame, Rect { top: frame.top - 4.0, ..frame }, minor);
    }

    fn grid(&mut self, frame: Rect, posts: &[Tick], rungs: &[Tick], are_names: bool) {
        let mut used_to = f64::MIN;
        for tick in posts {
            let at = (frame.left + tick.at * frame.width(), frame.bottom + 13.5);
            let label =
                if are_names { fitted(&tick.label, frame.width() / posts.len() as f64) } else { tick.label.clone() };
            let bounds = bounds_of(at, &label, Align::Centre);
            if !are_names {
                self.items.push(Item::Path(vec![(at.0, frame.top), (at.0, frame.bottom)], Colour::Grid, 1.0));
            }
            if bounds.left > used_to && bounds.left >= 0.0 && bounds.right <= self.room.right {
                self.text(at, &label, Align::Centre, FAINT);
                used_to = bounds.right + if are_names { 0.0 } else { 4.0 };
            }
        }
        let mut used_to = f64::MAX;
        for tick in rungs {
            let y = frame.bottom - tick.at * frame.height();
            self.items.push(Item::Path(vec![(frame.left, y), (frame.right, y)], Colour::Grid, 1.0));
            if y < used_to && text_width(&tick.label) < frame.left - 5.0 {
                self.text((frame.left - 5.0, y), &tick.label, Align::Right, FAINT);
                used_to = y - 14.0;
            }
        }
        self.items.push(Item::Path(
            vec![(frame.left, frame.top), (frame.left, frame.bottom), (frame.right, frame.bottom)],
            FAINT,
            1.0,
        ));
    }

    /// Writes a title with the legend after it, and returns the y below them.
    fn heading(&mut self, title: &str) -> f64 {
        const SAMPLE: f64 = 16.0;
        const MOST_LINES: f64 = 4.0;
        let (mut x, mut y) = (EDGE, self.room.top + 12.0);
        if !title.is_empty() {
            self.text((x, y), title, Align::Left, FAINT);
            x += text_width(title) + 16.0;
        }
        let mut listed: Vec<&Mark> = Vec::new();
        for mark in self.plot.marks.iter().filter(|mark| mark.in_legend) {
            let Some(name) = mark
                .name
                .as_ref()
                .filter(|_| listed.iter().all(|other| other.name != mark.name || other.ink != mark.ink))
            else {
                continue;
            };
            listed.push(mark);
            let name = fitted(&name.show(self.locale), self.room.width() - SAMPLE - 4.0 * EDGE);
            if x + SAMPLE + 5.0 + text_width(&name) > self.room.right - EDGE {
                if y > self.room.top + (MOST_LINES - 1.0) * LINE_HEIGHT {
                    break;
                }
                (x, y) = (EDGE, y + LINE_HEIGHT);
            }
            let shape = match mark.shape {
                Shape::Line(_, stroke) => Shape::Line(vec![(x, y), (x + SAMPLE, y)], stroke),
                Shape::Level(_) => Shape::Line(vec![(x, y), (x + SAMPLE, y)], Stroke::Dashed),
                Shape::Dots(_) | Shape::Spot(_) => Shape::Dots(vec![(x + SAMPLE / 2.0, y)]),
                _ => Shape::Area(Rect::around((x + SAMPLE / 2.0, y), SAMPLE - 4.0, 10.0).corners()),
            };
            let mut pen = Pen { place: &|point| point, frame: self.room, items: Vec::new(), labels: Vec::new() };
            pen.draw(&Mark::new(mark.ink, shape), self.locale);
            self.items.append(&mut pen.items);
            self.text((x + SAMPLE + 5.0, y), &name, Align::Left, Colour::Ink(Ink::Plain));
            x += SAMPLE + text_width(&name) + 16.0;
        }
        if x > EDGE { y + 16.0 } else { self.room.top }
    }

    fn drawing(&mut self, poses: &[Plot]) {
        let room = Rect { top: self.heading(""), ..self.room };
        let marks = || poses.iter().flat_map(|pose| &pose.marks);
        let points = marks().flat_map(|mark| extent(&mark.shape));
        let Some(bounds) = points.map(|point| Rect::around(point, 0.0, 0.0)).reduce(|a, b| Rect {
            left: a.left.min(b.left),
            top: a.top.min(b.top),
            right: a.right.max(b.right),
            bottom: a.bottom.max(b.bottom),
        }) else {
            return;
        };
        let (side, end) =
            marks().map(|mark| self.overhang(mark)).fold((14.0, 24.0), |a: Point, b| (a.0.max(b.0), a.1.max(b.1)));
        let side = side.min(room.width() * 0.28);
        let callouts = Callouts::of(self.plot, room, self.locale);
        let [left, right] = callouts.margins;
        let side = if right > 0.0 { 4.0 } else { side };
        let scale = ((room.width() - 2.0 * side - left - right) / bounds.width())
            .min((room.height() - 2.0 * end) / bounds.height());
        let middle = bounds.centre();
        let ruler =
            |middle: f64, pixels: f64| Ruler::between(middle - pixels / scale / 2.0, middle + pixels / scale / 2.0);
        let rulers = [ruler(middle.0 + (right - left) / 2.0 / scale, room.width()), ruler(middle.1, room.height())];
        let map = Map { plot: self.number, frame: room, rulers };
        self.marks(map, room, room, Vec::new());
        let drawn = Rect::around(map.place(middle), bounds.width() * scale, bounds.height() * scale);
        self.callouts.extend(callouts.place(&map, drawn, self.items));
    }

    /// How far a mark of fixed size reaches, across and up, from the points that it is drawn on.
    fn overhang(&self, mark: &Mark) -> Point {
        let (way, reach) = match mark.shape {
            Shape::Dimension(from, to, offset) => ((to.0 - from.0).atan2(to.1 - from.1), offset.abs()),
            Shape::ArrowTo(_, angle) | Shape::ArrowFrom(_, angle) => (angle, ARROW_LENGTH),
            _ => return (0.0, 0.0),
        };
        let width = mark.label.as_ref().map_or(0.0, |label| text_width(&label.show(self.locale)));
        (way.cos().abs() * (reach + width + 10.0), way.sin().abs() * (reach + LINE_HEIGHT + 6.0))
    }

    fn strip(&mut self, from: f64, to: f64) {
        let room = Rect { top: self.heading(""), ..self.room };
        let frame = Rect { left: STACK_MARGINS.0, right: room.right - STACK_MARGINS.1, ..room };
        let rulers = [Ruler::between(from, to), Ruler::between(-1.0, 1.0)];
        self.marks(Map { plot: self.number, frame, rulers }, room, room, Vec::new());
    }

    /// Marks are clipped to `frame`. The `grid` is drawn again over any regions that come first.
    fn marks(&mut self, map: Map, frame: Rect, label_room: Rect, mut grid: Vec<Vec<Point>>) {
        let mut pen = Pen { place: &|point| map.place(point), frame, items: Vec::new(), labels: Vec::new() };
        let regions = self.plot.marks.iter().take_while(|mark| matches!(mark.shape, Shape::Area(_))).count();
        for (at, mark) in self.plot.marks.iter().enumerate() {
            pen.draw(mark, self.locale);
            if at + 1 == regions {
                pen.items.extend(grid.drain(..).map(|line| Item::Path(line, Colour::GridOver, 1.0)));
            }
        }
        let labels = labels::place(pen.labels, label_room, &pen.items);
        self.items.extend(pen.items.into_iter().chain(labels));
        self.maps.push(map);
    }
}
