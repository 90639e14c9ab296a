//! Pieces to cut, at full size, as plain data in SI. `report` writes them as DXF and SVG.

use std::f64::consts::TAU;

use super::figure::{Point, circle, polar, spaced};
use crate::units::Message;

/// A corner, with the bulge of the edge that leaves it: the tangent of a quarter of its arc, anticlockwise.
pub type Vertex = (Point, f64);

#[derive(Clone, PartialEq)]
pub enum Contour {
    /// The last edge returns to the first corner.
    Closed(Vec<Vertex>),
    Circle(Point, f64),
}

#[derive(Clone, Default, PartialEq)]
pub struct Outlines {
    /// Each with its layer.
    pub pieces: Vec<(&'static str, Contour)>,
    /// The rest is for people, not for the cutter.
    pub guides: Vec<Contour>,
    pub lines: Vec<[Point; 2]>,
    /// Each reads upwards from its point.
    pub labels: Vec<(Point, Message)>,
    /// Set under everything else.
    pub remarks: Vec<Message>,
}

impl Outlines {
    pub fn mark_centre(&mut self, (x, y): Point, reach: f64) {
        self.lines.extend([[(x - reach, y), (x + reach, y)], [(x, y - reach), (x, y + reach)]]);
    }
}

pub fn bulge(sweep: f64) -> f64 {
    (sweep / 4.0).tan()
}

/// The radius of an edge that is an arc.
pub fn radius_of((from, bulge): Vertex, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1) * (1.0 + bulge * bulge) / (4.0 * bulge.abs())
}

/// The point so far along an edge, from 0 to 1.
pub fn along((from, bulge): Vertex, to: Point, share: f64) -> Point {
    let (chord, half) = ((to.0 - from.0, to.1 - from.1), 2.0 * bulge.atan());
    let scale = if bulge == 0.0 { share } else { (share * half).sin() / half.sin() };
    polar(from, scale * chord.0.hypot(chord.1), chord.1.atan2(chord.0) - (1.0 - share) * half)
}

/// Each edge of a closed contour, with the corner that it ends at.
pub fn edges(corners: &[Vertex]) -> impl Iterator<Item = (Vertex, Point)> {
    corners.iter().copied().zip(corners.iter().cycle().skip(1).map(|next| next.0))
}

impl Contour {
    /// A slot along x, with round ends that are part of its length.
    pub fn slot((x, y): Point, length: f64, width: f64) -> Self {
        let (half, side) = ((length - width) / 2.0, width / 2.0);
        if half <= 0.0 {
            return Self::Circle((x, y), side);
        }
        Self::Closed(vec![
            ((x - half, y - side), 0.0),
            ((x + half, y - side), 1.0),
            ((x + half, y + side), 0.0),
            ((x - half, y + side), 1.0),
        ])
    }

    /// For a figure.
    pub fn points(&self) -> Vec<Point> {
        let of_edge = |(corner, to): (Vertex, Point)| {
            let steps = (4.0 * corner.1.abs().atan() / TAU * 48.0).ceil().max(1.0) as usize;
            spaced(0.0, 1.0, steps).take(steps).map(move |share| along(corner, to, share))
        };
        match self {
            Self::Closed(corners) => edges(corners).flat_map(of_edge).collect(),
            Self::Circle(centre, radius) => circle(*centre, *radius),
        }
    }
}

/// Arcs that follow a smooth `curve` from `from` up to `to`, without the corner there.
pub fn fitted(curve: &dyn Fn(f64) -> Point, from: f64, to: f64) -> Vec<Vertex> {
    const TOLERANCE: f64 = 2e-6;
    const MOST_ARCS: usize = 64;
    let arc = |from: f64, to: f64| {
        let [a, middle, b] = [from, from.midpoint(to), to].map(curve);
        let (first, second) = ((middle.0 - a.0, middle.1 - a.1), (b.0 - middle.0, b.1 - middle.1));
        let turn = (first.0 * second.1 - first.1 * second.0).atan2(first.0 * second.0 + first.1 * second.1);
        let corner = (a, bulge(2.0 * turn));
        let distance = |p: Point, q: Point| (p.0 - q.0).hypot(p.1 - q.1);
        // From an arc, a point is off by the difference of its angle to the two ends.
        let miss = |share: f64| {
            let p = curve(from + share * (to - from));
            let (u, v) = ((p.0 - a.0, p.1 - a.1), (b.0 - p.0, b.1 - p.1));
            let own = (u.0 * v.1 - u.1 * v.0).atan2(u.0 * v.0 + u.1 * v.1);
            (own - turn).abs() * distance(a, p) * distance(p, b) / distance(a, b)
        };
        (corner, [0.1, 0.3, 0.7, 0.9].into_iter().all(|share| miss(share) < TOLERANCE))
    };
    let in_pieces = |count: usize| -> Vec<(Vertex, bool)> {
        let ends: Vec<f64> = spaced(from, to, count).collect();
        ends.windows(2).map(|pair| arc(pair[0], pair[1])).collect()
    };
    let close_enough = (1..MOST_ARCS).map(in_pieces).find(|arcs| arcs.iter().all(|arc| arc.1));
    close_enough.unwrap_or_else(|| in_pieces(MOST_ARCS)).into_iter().map(|arc| arc.0).collect()
}

/// Where a test that holds at `from` stops holding, on the way to `to`.
pub fn boundary(from: f64, to: f64, holds: &dyn Fn(f64) -> bool) -> f64 {
    let halve = |(low, high): (f64, f64), _| {
        if holds(low.midpoint(high)) { (low.midpoint(high), high) } else { (low, low.midpoint(high)) }
    };
    (0..50).fold((from, to), halve).0
}
