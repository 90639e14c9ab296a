//! The force on each bolt of a group, drawn and listed, and the holes to cut.

use super::pattern::Pattern;
use crate::parts::joints::eccentric::Load;
use crate::parts::joints::metric::{BOLT, Bolt};
use crate::parts::prelude::*;

/// With more bolts, only the resultants can be told apart.
const MOST_IN_FULL: usize = 12;
const NAMES: [Text; 3] = [t("Direct", "แรงเฉือนตรง"), t("Turning", "แรงจากโมเมนต์"), t("Resultant", "แรงลัพธ์")];

pub struct Forces<'a> {
    pub pattern: &'a Pattern,
    pub load: &'a Load,
}

impl Forces<'_> {
    /// The direct force on each bolt, the turning force, and their sum.
    fn each(&self) -> impl Iterator<Item = [Point; 3]> {
        self.pattern.points.iter().map(|&point| {
            let [direct, turning] = self.load.shares(self.pattern.bolts, self.pattern.polar, point);
            [direct, turning, (direct.0 + turning.0, direct.1 + turning.1)]
        })
    }

    pub fn resultants(&self) -> Vec<f64> {
        self.each().map(|[.., (x, y)]| x.hypot(y)).collect()
    }

    fn places(&self) -> impl Iterator<Item = Point> {
        let [x_c, y_c] = self.pattern.centroid;
        self.pattern.points.iter().map(move |(x, y)| (x + x_c.si, y + y_c.si))
    }

    pub fn drawing(&self, d: f64, worst: usize) -> Figure {
        let size = 2.0 * self.pattern.points.iter().fold(0.0, |most: f64, (x, y)| most.max(x.hypot(*y)));
        let most = self.each().flatten().fold(0.0, |most: f64, (x, y)| most.max(x.hypot(y)));
        let (mut plot, scale) = (Plot::drawing(), 0.5 * size / most);
        for (at, place) in self.places().enumerate() {
            plot.add(if at == worst { Ink::Alert } else { Ink::Faint }, Shape::Area(circle(place, d / 2.0)));
        }
        let first = if self.pattern.points.len() > MOST_IN_FULL { 2 } else { 0 };
        for (at, (place, forces)) in self.places().zip(self.each()).enumerate() {
            for (series, (x, y)) in forces.into_iter().enumerate().skip(first).filter(|(_, force)| *force != (0.0, 0.0))
            {
                let stroke = if series == 2 { Stroke::Solid } else { Stroke::Thin };
                let arrow = plot.vector(Ink::Series(2 - series), stroke, place, (x * scale, y * scale));
                if at == worst {
                    arrow.named(NAMES[series]);
                }
            }
            if at == worst {
                plot.spot(place, Message::of(Force.of(forces[2].0.hypot(forces[2].1))));
            }
        }
        self.load.draw(&mut plot, size);
        Figure::new("bolt-forces", t("The force on each bolt, to scale", "แรงบนสลักเกลียวแต่ละตัว ตามมาตราส่วน"), plot)
    }

    pub fn holes(&self, bolt: &Bolt) -> Outlines {
        let hole = bolt.d.si + if exceeds(bolt.d.si, 0.012) { 0.002 } else { 0.001 };
        let mut outlines = Outlines::default();
        for place in self.places() {
            outlines.pieces.push(("HOLES", Contour::Circle(place, hole / 2.0)));
            outlines.mark_centre(place, hole / 4.0);
        }
        outlines.remarks.push(say!(
            "{0} holes of Ø{1}, for {2}",
            "รู Ø{1} จำนวน {0} รู สำหรับ {2}",
            self.pattern.bolts,
            trade_size(hole),
            bolt.name()
        ));
        outlines
    }

    pub fn table(&self) -> Table {
        let header = [BOLT.into(), Table::heading(same("x"), Length), Table::heading(same("y"), Length)];
        let row = |(at, ((x, y), forces)): (usize, (Point, [Point; 3]))| {
            let place = [Count.of(at as f64 + 1.0), Length.of(x), Length.of(y)];
            TableRow::of(place.into_iter().chain(forces.map(|(x, y)| Force.of(x.hypot(y)))).map(Cell::Number))
        };
        Table {
            title: t("The force on each bolt", "แรงบนสลักเกลียวแต่ละตัว").into(),
            header: header.into_iter().chain(NAMES.map(|name| Table::heading(name, Force))).collect(),
            rows: self.places().zip(self.each()).enumerate().map(row).collect(),
        }
    }
}
