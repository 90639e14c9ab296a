//! The teeth that a rack cutter generates, in the transverse section, and those of a ring.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

use crate::parts::drives::wheels::HalfPitch;
use crate::parts::prelude::{Point, polar, spaced};
use crate::worksheet::outline::{Vertex, boundary, bulge, fitted};

const ORIGIN: Point = (0.0, 0.0);

#[derive(Clone, Copy)]
pub struct Rack {
    pub module: f64,
    pub pressure_angle: f64,
    pub helix_angle: f64,
    /// These two are in modules.
    pub dedendum: f64,
    pub tip_radius: f64,
}

#[derive(Clone, Copy)]
pub struct Gear {
    pub rack: Rack,
    pub teeth: f64,
    /// As cut, with the backlash. For a ring it widens the gaps.
    pub shift: f64,
    pub tip: f64,
}

fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

impl Gear {
    pub fn pitch_radius(self) -> f64 {
        self.teeth * self.rack.module / self.rack.helix_angle.cos() / 2.0
    }

    pub fn root(self) -> f64 {
        self.pitch_radius() + (self.shift - self.rack.dedendum) * self.rack.module
    }

    fn transverse_angle(self) -> f64 {
        (self.rack.pressure_angle.tan() / self.rack.helix_angle.cos()).atan()
    }

    pub fn base(self) -> f64 {
        self.pitch_radius() * self.transverse_angle().cos()
    }

    /// Half the angle that a tooth spans at a radius; of a ring, a gap.
    fn half_tooth(self, radius: f64) -> f64 {
        let at_pitch = (FRAC_PI_2 + 2.0 * self.shift * self.rack.pressure_angle.tan()) / self.teeth;
        at_pitch + involute(self.transverse_angle()) - involute((self.base() / radius).min(1.0).acos())
    }

    /// From one radius to another, at the angle that `angle_at` gives. Its roll is the parameter, as it is smooth in that.
    fn flank(self, from: f64, to: f64, angle_at: &dyn Fn(f64) -> f64) -> Vec<Vertex> {
        let (base, roll) = (self.base(), |radius: f64| (radius.powi(2) - self.base().powi(2)).max(0.0).sqrt());
        fitted(&|roll| polar(ORIGIN, base.hypot(roll), angle_at(base.hypot(roll))), roll(from), roll(to))
    }

    /// The radius, and the angle from the middle of the gap, that the cutter's rounded corner leaves where its normal has turned so far.
    fn fillet(self, turn: f64) -> (f64, f64) {
        let Rack { module, pressure_angle, helix_angle, dedendum, tip_radius } = self.rack;
        let flat = FRAC_PI_4
            - dedendum * pressure_angle.tan()
            - tip_radius * (1.0 - pressure_angle.sin()) / pressure_angle.cos();
        let across = (flat + tip_radius * turn.sin()) * module / helix_angle.cos();
        let out = (self.shift - dedendum + tip_radius * (1.0 - turn.cos())) * module;
        // It cuts when its normal passes through the pitch point.
        let (cutting, pitch) = (-out * turn.tan() * helix_angle.cos(), self.pitch_radius());
        (cutting.hypot(pitch + out), cutting.atan2(pitch + out) - (cutting - across) / pitch)
    }

    /// Along the line of action from the base circle, to where the cutter's straight flank ends. It is negative for an undercut tooth.
    pub fn form_roll(self) -> f64 {
        let Rack { module, pressure_angle, dedendum, tip_radius, .. } = self.rack;
        let (out, sine) = (
            (self.shift - dedendum + tip_radius * (1.0 - pressure_angle.sin())) * module,
            self.transverse_angle().sin(),
        );
        self.pitch_radius() * sine + out / sine
    }

    pub fn external(self) -> HalfPitch {
        let gap_at = |radius: f64| PI / self.teeth - self.half_tooth(radius);
        let whole = FRAC_PI_2 - self.rack.pressure_angle;
        let cuts_deeper = |turn: f64| {
            let (radius, angle) = self.fillet(turn);
            radius < self.tip && (self.form_roll() >= 0.0 || radius < self.base() || angle > gap_at(radius))
        };
        let last = boundary(0.0, whole, &cuts_deeper);
        let (root, flat) = self.fillet(0.0);
        let mut corners = Vec::from_iter((flat * root > 1e-7).then(|| ((root, 0.0), bulge(flat))));
        let place = |(radius, angle): (f64, f64)| polar(ORIGIN, radius, angle);
        corners.extend(fitted(&|turn| place(self.fillet(turn)), 0.0, last));
        let (form, angle) = self.fillet(last);
        if self.tip - form < 1e-7 {
            return HalfPitch::with_tip(self.teeth, corners, form, angle);
        }
        corners.extend(self.flank(form, self.tip, &gap_at));
        HalfPitch::with_tip(self.teeth, corners, self.tip, gap_at(self.tip))
    }

    /// A ring's inner outline, whose gaps are shaped as external teeth are.
    pub fn internal(self) -> HalfPitch {
        let deepest = self.pitch_radius() + self.rack.dedendum * self.rack.module;
        let root = boundary(self.tip, deepest, &|radius| self.half_tooth(radius) > 0.0);
        let flat = self.half_tooth(root);
        let mut corners = Vec::from_iter((flat * root > 1e-7).then(|| ((root, 0.0), bulge(flat))));
        corners.extend(self.flank(root, self.tip, &|radius| self.half_tooth(radius)));
        HalfPitch::with_tip(self.teeth, corners, self.tip, self.half_tooth(self.tip))
    }

    /// Whether a corner of this pinion's tip meets the ring's teeth on its way in or out of mesh.
    pub fn fouls_ring(self, ring: Self) -> bool {
        let (centres, pitch) = (ring.pitch_radius() - self.pitch_radius(), TAU / ring.teeth);
        spaced(-PI, PI, 7200).any(|turn| {
            let (x, y) = polar((centres, 0.0), self.tip, turn + self.half_tooth(self.tip));
            let (radius, angle) = (x.hypot(y), y.atan2(x) - turn * self.teeth / ring.teeth);
            radius > ring.tip && (angle - pitch * (angle / pitch).round()).abs() > ring.half_tooth(radius)
        })
    }
}
