//! Cutting lines and areas to a frame, and lines into dashes: plotters' backends do neither.

use super::scene::Rect;
use crate::worksheet::figure::Point;

pub fn between(a: Point, b: Point, share: f64) -> Point {
    (a.0 + share * (b.0 - a.0), a.1 + share * (b.1 - a.1))
}

/// How far inside each of the four sides a point is.
fn depths(frame: Rect, (x, y): Point) -> [f64; 4] {
    [x - frame.left, frame.right - x, y - frame.top, frame.bottom - y].map(|depth| depth + 0.01)
}

pub fn segment(frame: Rect, a: Point, b: Point) -> Option<(Point, Point)> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (at_a, at_b) in depths(frame, a).into_iter().zip(depths(frame, b)) {
        match (at_a < 0.0, at_b < 0.0) {
            (true, true) => return None,
            (true, false) => enter = enter.max(at_a / (at_a - at_b)),
            (false, true) => leave = leave.min(at_a / (at_a - at_b)),
            (false, false) => {}
        }
    }
    (enter <= leave).then(|| (between(a, b, enter), between(a, b, leave)))
}

/// The runs of a line that lie in the frame. A point that is not finite is a gap.
pub fn line(frame: Rect, points: &[Point]) -> Vec<Vec<Point>> {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    let pairs = points.windows(2).filter(|pair| pair.iter().all(|point| (point.0 + point.1).is_finite()));
    for (from, to) in pairs.filter_map(|pair| segment(frame, pair[0], pair[1])) {
        match runs.last_mut() {
            Some(run) if run.last().is_some_and(|end| (end.0 - from.0).hypot(end.1 - from.1) < 0.01) => run.push(to),
            _ => runs.push(vec![from, to]),
        }
    }
    runs
}

pub fn area(frame: Rect, points: &[Point]) -> Vec<Point> {
    let finite = points.iter().copied().filter(|point| (point.0 + point.1).is_finite()).collect();
    (0..4).fold(finite, |outline: Vec<Point>, side| {
        let mut kept = Vec::new();
        for (&a, &b) in outline.iter().zip(outline.iter().cycle().skip(1)) {
            let (at_a, at_b) = (depths(frame, a)[side], depths(frame, b)[side]);
            kept.extend((at_a >= 0.0).then_some(a));
            kept.extend(((at_a < 0.0) != (at_b < 0.0)).then(|| between(a, b, at_a / (at_a - at_b))));
        }
        kept
    })
}

pub fn dashes(run: &[Point]) -> Vec<Vec<Point>> {
    const DASH: f64 = 6.0;
    const PERIOD: f64 = 10.0;
    let (mut dashes, mut travelled) = (Vec::new(), 0.0);
    for pair in run.windows(2) {
        let length = (pair[1].0 - pair[0].0).hypot(pair[1].1 - pair[0].1);
        let mut start = -(travelled % PERIOD);
        while start < length {
            let (from, to) = (f64::max(start, 0.0), (start + DASH).min(length));
            dashes.extend(
                (from < to)
                    .then(|| vec![between(pair[0], pair[1], from / length), between(pair[0], pair[1], to / length)]),
            );
            start += PERIOD;
        }
        travelled += length;
    }
    dashes
}
