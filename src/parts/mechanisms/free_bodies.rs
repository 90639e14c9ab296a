//! The free body of each link of a hitch, at one pose.

use super::four_bar::{Linkage, Pose};
use crate::parts::prelude::*;

pub struct FreeBodies<'a> {
    pub linkage: &'a Linkage,
    pub pose: &'a Pose,
    pub load: Value,
    pub crank: Value,
    /// The arm's angle half way through its swing, when the crank hangs straight down.
    pub mid_swing: f64,
}

/// An arrow from a point, along a force given by its two parts.
fn force(plot: &mut Plot, at: Point, symbol: &'static str, (x, y): Point) {
    plot.pull(at, y.atan2(x), Force.named(symbol, x.hypot(y)));
}

impl FreeBodies<'_> {
    /// What the rod puts on the lower link.
    fn pull(&self) -> Point {
        polar((0.0, 0.0), self.load.si * self.pose.rod_force, self.pose.rod)
    }

    fn body(series: usize, points: Vec<Point>) -> Plot {
        let mut plot = Plot::drawing();
        plot.line(Ink::Series(series), Stroke::Thick, points.clone());
        plot.add(Ink::Plain, Shape::Dots(points));
        plot
    }

    fn figure(&self, key: &'static str, name: Text, plot: Plot) -> Figure {
        let title = say!(
            "{0}: free body, with the link at {1}",
            "{0}: ผังวัตถุอิสระ เมื่อแขนล่างทำมุม {1}",
            name,
            Angle.of(self.pose.link)
        );
        Figure::new(key, title, plot)
    }

    pub fn lower_link(&self) -> Figure {
        let (pivot, (x, y)) = ((0.0, 0.0), self.pull());
        let end = polar(pivot, self.linkage.lower_link, self.pose.link);
        let mut plot = Self::body(0, vec![pivot, self.pose.foot, end]);
        plot.pull(end, DOWN, self.load);
        force(&mut plot, self.pose.foot, "F_r", (x, y));
        force(&mut plot, pivot, "R", (-x, self.load.si - y));
        self.figure("hitch-lower-link", t("Lower link", "แขนล่าง"), plot)
    }

    pub fn lift_rod(&self) -> Figure {
        let (mut plot, (x, y)) = (Self::body(1, vec![self.pose.foot, self.pose.tip]), self.pull());
        force(&mut plot, self.pose.tip, "F_r", (x, y));
        force(&mut plot, self.pose.foot, "F_r", (-x, -y));
        self.figure("hitch-lift-rod", t("Lift rod", "แขนยก"), plot)
    }

    pub fn rocker(&self) -> Figure {
        let (shaft, tip, (x, y)) = (self.linkage.rocker, self.pose.tip, self.pull());
        let pin = polar(shaft, self.crank.si, self.pose.arm - self.mid_swing + DOWN);
        // The cylinder is level, and its moment about the shaft balances the rod's.
        let push = ((tip.1 - shaft.1) * x - (tip.0 - shaft.0) * y) / (pin.1 - shaft.1);
        let mut plot = Self::body(2, vec![pin, shaft, tip]);
        force(&mut plot, tip, "F_r", (-x, -y));
        force(&mut plot, pin, "F_c", (push, 0.0));
        force(&mut plot, shaft, "R", (x - push, y));
        self.figure("hitch-rocker", t("Lift arm and crank", "แขนเพลายกและข้อเหวี่ยง"), plot)
    }
}
