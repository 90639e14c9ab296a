//! Gears seen along their axes, to scale.

use std::f64::consts::TAU;

use crate::parts::drives::loop_drawing::toothed;
use crate::parts::prelude::*;

#[derive(Clone, Copy)]
pub struct Wheel {
    pub teeth: Value,
    pub radius: f64,
    /// How far the teeth reach each side of their middle.
    pub addendum: f64,
    /// How far that middle is outside the pitch circle.
    pub shift: f64,
    pub pressure_angle: f64,
}

impl Wheel {
    /// With full-depth teeth and no shift.
    pub fn standard(teeth: Value, m: Value, phi: Value) -> Self {
        Self { teeth, radius: teeth.si * m.si / 2.0, addendum: m.si, shift: 0.0, pressure_angle: phi.si }
    }

    /// The reference rack's tooth, wrapped on the wheel. The first tooth's middle is at the angle `first_at`.
    pub fn outline(self, centre: Point, first_at: f64) -> Vec<Point> {
        let pitch = TAU * self.radius / self.teeth.si;
        let [root, tip] = [-self.addendum, self.addendum]
            .map(|up| (0.25 - up * self.pressure_angle.tan() / pitch, self.radius + self.shift + up));
        toothed(centre, self.teeth.si, first_at, &[(-root.0, root.1), (-tip.0, tip.1), tip, root])
    }
}

pub fn pair([pinion, gear]: [Wheel; 2], centres: Value, is_internal: bool) -> Figure {
    let hub = (if is_internal { -centres.si } else { centres.si }, 0.0);
    let outside = gear.radius + gear.shift + gear.addendum * if is_internal { 4.0 } else { 1.0 };
    let mut plot = Plot::drawing();
    if is_internal {
        plot.add(Ink::Series(1), Shape::Area(circle(hub, outside)));
        plot.add(Ink::Series(1), Shape::Hole(gear.outline(hub, 0.0)));
    } else {
        plot.add(Ink::Series(1), Shape::Area(gear.outline(hub, LEFT + LEFT / gear.teeth.si)));
    }
    plot.add(Ink::Series(0), Shape::Area(pinion.outline((0.0, 0.0), 0.0)));
    for (centre, Wheel { radius, teeth, .. }) in [((0.0, 0.0), pinion), (hub, gear)] {
        plot.line(Ink::Faint, Stroke::Thin, circle(centre, radius));
        plot.line(Ink::Faint, Stroke::Thin, vec![(centre.0, outside), (centre.0, -outside)]);
        plot.add(Ink::Plain, Shape::Dots(vec![centre]));
        let letter = &teeth.symbol[..1];
        plot.add(Ink::Plain, Shape::Above((centre.0, outside))).labelled(say!(
            "{0} = {1} · Ø {2}",
            letter,
            teeth,
            Length.of(2.0 * radius)
        ));
    }
    plot.dimension((hub.0.min(0.0), -outside), (hub.0.max(0.0), -outside), -12.0, sized(centres));
    Figure::new("gear-drawing", t("The pair, to scale", "คู่เฟืองตามมาตราส่วน"), plot)
}
