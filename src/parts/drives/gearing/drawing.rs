//! A gear with straight-sided teeth, for figures that show no true mesh.

use std::f64::consts::TAU;

use crate::parts::prelude::*;

/// More teeth than this cannot be told apart.
const MOST_TEETH_DRAWN: f64 = 250.0;

#[derive(Clone, Copy)]
pub struct Wheel {
    pub teeth: Value,
    pub radius: f64,
    module: f64,
    pressure_angle: f64,
}

impl Wheel {
    pub fn standard(teeth: Value, m: Value, phi: Value) -> Self {
        Self { teeth, radius: teeth.si * m.si / 2.0, module: m.si, pressure_angle: phi.si }
    }

    /// The reference rack's tooth, wrapped on the wheel. The first tooth's middle is at the angle `first_at`.
    pub fn outline(self, centre: Point, first_at: f64) -> Vec<Point> {
        let teeth = self.teeth.si;
        if teeth > MOST_TEETH_DRAWN {
            return circle(centre, self.radius);
        }
        let pitch = TAU * self.radius / teeth;
        let [root, tip] =
            [-self.module, self.module].map(|up| (0.25 - up * self.pressure_angle.tan() / pitch, self.radius + up));
        let tooth = |number: usize| {
            [(-root.0, root.1), (-tip.0, tip.1), tip, root]
                .map(|(share, radius)| polar(centre, radius, first_at + (number as f64 + share) * TAU / teeth))
        };
        (0..teeth as usize).flat_map(tooth).collect()
    }
}
