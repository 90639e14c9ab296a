//! Two wheels with a belt or chain round them.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::parts::prelude::*;

pub struct Loop {
    /// The driver's, at the origin, then the driven one's.
    radii: [f64; 2],
    centres: f64,
}

impl Loop {
    pub fn new(driver_diameter: Value, driven_diameter: Value, centres: Value) -> Self {
        Self { radii: [driver_diameter.si / 2.0, driven_diameter.si / 2.0], centres: centres.si }
    }

    pub fn hubs(&self) -> [Point; 2] {
        [(0.0, 0.0), (self.centres, 0.0)]
    }

    /// The angle at which the upper strand leaves both wheels.
    pub fn leaving_angle(&self) -> f64 {
        FRAC_PI_2 + ((self.radii[1] - self.radii[0]) / self.centres).asin()
    }

    pub fn with_pulleys(&self) -> Plot {
        let mut plot = Plot::drawing();
        for (hub, radius) in self.hubs().into_iter().zip(self.radii) {
            plot.add(Ink::Faint, Shape::Area(circle(hub, radius)));
        }
        plot
    }

    /// Adds the loop and the centre distance, and labels each wheel.
    pub fn finish(&self, mut plot: Plot, stroke: Stroke, labels: [Message; 2]) -> Plot {
        let ([driver, driven], angle) = (self.hubs(), self.leaving_angle());
        let mut path = arc(driver, self.radii[0], angle, TAU - angle);
        path.extend(arc(driven, self.radii[1], -angle, angle));
        path.push(path[0]);
        plot.line(Ink::Series(0), stroke, path);
        let reach = self.radii[0].max(self.radii[1]) * 1.08;
        for (hub, label) in self.hubs().into_iter().zip(labels) {
            plot.add(Ink::Plain, Shape::Dots(vec![hub]));
            plot.line(Ink::Faint, Stroke::Thin, vec![(hub.0, reach), (hub.0, -reach)]);
            plot.add(Ink::Plain, Shape::Above((hub.0, reach))).labelled(label);
        }
        plot.dimension((0.0, -reach), (self.centres, -reach), -12.0, say!("C = {0}", Length.of(self.centres)));
        plot
    }
}
