//! The picture of a loaded member and its diagrams, on one shared axis.

use super::Piece;
use crate::parts::prelude::*;
use crate::units::Measure;

pub const POSITION: Text = t("Position", "ตำแหน่ง");
pub const SHEAR: Text = t("Shear", "แรงเฉือน");
pub const MOMENT: Text = t("Bending moment", "โมเมนต์ดัด");
pub const DEFLECTION: Text = t("Deflection", "ระยะโก่ง");
/// With more loads than this, their labels would hide the picture.
pub const MOST_LABELLED: usize = 12;
/// Half the depth at which the member is drawn.
pub const DEPTH: f64 = 0.07;

/// The heights at which loads and supports are taken hold of.
pub const AT_LOAD: f64 = 0.28;
pub const AT_SUPPORT: f64 = -0.22;

pub fn numbered_load(row: u16) -> Message {
    say!("Load {0}", "แรงที่ {0}", usize::from(row))
}

pub struct Diagrams<'a>(pub &'a [Piece]);

impl Diagrams<'_> {
    pub fn ends(&self) -> (f64, f64) {
        (self.0[0].from, self.0[self.0.len() - 1].to)
    }

    fn range(&self) -> (f64, f64) {
        let (from, to) = self.ends();
        (from - (to - from) * 0.04, to + (to - from) * 0.04)
    }

    pub fn empty_picture(&self) -> Plot {
        let (from, to) = self.range();
        Plot { frame: Frame::Along(from, to), marks: Vec::new() }
    }

    /// The bare member, to put supports and loads on.
    pub fn picture(&self) -> Plot {
        let ((from, to), mut plot) = (self.ends(), self.empty_picture());
        plot.add(Ink::Faint, Shape::Area(rectangle((from, -DEPTH), (to, DEPTH))));
        plot
    }

    pub fn pin(&self, plot: &mut Plot, x: f64) {
        let half = (self.ends().1 - self.ends().0) * 0.016;
        plot.add(Ink::Plain, Shape::Area(vec![(x, -DEPTH), (x + half, -0.28), (x - half, -0.28)]));
    }

    pub fn chart(&self, label: Text, measure: Measure) -> Plot {
        let (from, to) = self.range();
        Plot::chart(Axis::linear(POSITION, Length).between(from, to), Axis::linear(label, measure))
    }

    /// A curve, from its value in each piece at a distance along that piece.
    pub fn trace(&self, value: &dyn Fn(usize, f64) -> f64) -> Vec<Point> {
        let (from, to) = self.ends();
        let of_piece = |(at, piece): (usize, &Piece)| {
            let steps = (piece.length() / (to - from) * 48.0).ceil().max(1.0) as usize;
            spaced(0.0, piece.length(), steps).map(|along| (piece.from + along, value(at, along))).collect::<Vec<_>>()
        };
        self.0.iter().enumerate().flat_map(of_piece).collect()
    }

    /// As `trace`, closed down to zero at both ends.
    pub fn outline(&self, value: &dyn Fn(usize, f64) -> f64) -> Vec<Point> {
        [vec![(self.ends().0, 0.0)], self.trace(value), vec![(self.ends().1, 0.0)]].concat()
    }
}

/// Loads at one position added up, and those that come to nothing left out.
pub fn merged(mut loads: Vec<Point>) -> Vec<Point> {
    loads.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let total = |here: &[Point]| (here[0].0, here.iter().map(|load| load.1).sum::<f64>());
    loads.chunk_by(|a, b| close(a.0, b.0)).map(total).filter(|load| load.1 != 0.0).collect()
}

/// An arrow on top of the member, for one of `count` loads.
pub fn force(plot: &mut Plot, ink: Ink, x: f64, upwards: f64, count: usize) {
    let arrow =
        plot.add(ink, if upwards > 0.0 { Shape::ArrowFrom((x, DEPTH), UP) } else { Shape::ArrowTo((x, DEPTH), DOWN) });
    if count <= MOST_LABELLED {
        arrow.labelled(Message::of(Force.of(upwards.abs())));
    }
}
