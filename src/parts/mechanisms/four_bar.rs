//! The geometry and forces of a hitch's four-bar linkage.

use std::f64::consts::TAU;

use crate::worksheet::figure::{Point, polar, spaced};

const STEPS: usize = 240;

pub struct Linkage {
    pub lower_link: f64,
    pub lift_point: f64,
    pub lift_rod: f64,
    pub lift_arm: f64,
    pub rocker: Point,
}

/// Angles are anticlockwise from x.
#[derive(Clone, Copy)]
pub struct Pose {
    pub link: f64,
    pub arm: f64,
    pub rod: f64,
    pub foot: Point,
    pub tip: Point,
    /// For a unit load; signed.
    pub rod_force: f64,
    pub torque: f64,
}

impl Linkage {
    /// `None` where the rod and the arm cannot meet.
    pub fn pose(&self, link: f64) -> Option<Pose> {
        let foot = polar((0.0, 0.0), self.lift_point, link);
        let (across, up) = (foot.0 - self.rocker.0, foot.1 - self.rocker.1);
        let reach = across.hypot(up);
        let cosine = (self.lift_arm.powi(2) + reach.powi(2) - self.lift_rod.powi(2)) / (2.0 * self.lift_arm * reach);
        let arm = up.atan2(across) + cosine.acos();
        let tip = polar(self.rocker, self.lift_arm, arm);
        let rod = (tip.1 - foot.1).atan2(tip.0 - foot.0);
        let rod_force = self.lower_link * link.cos() / (self.lift_point * (rod - link).sin());
        let torque = rod_force * self.lift_arm * (rod - arm).sin();
        (cosine.abs() < 1.0 && rod_force.is_finite()).then_some(Pose { link, arm, rod, foot, tip, rod_force, torque })
    }

    /// The poses through a lift, with the arm's angle running on without jumps.
    /// `None` if the linkage comes apart, or the rod passes the link's pivot, where no force can lift.
    pub fn travel(&self, from: f64, to: f64) -> Option<Vec<Pose>> {
        let mut poses: Vec<Pose> = Vec::new();
        for link in spaced(from, to, STEPS) {
            let mut pose = self.pose(link)?;
            if let Some(last) = poses.last() {
                (last.rod_force.signum() == pose.rod_force.signum()).then_some(())?;
                pose.arm -= ((pose.arm - last.arm) / TAU).round() * TAU;
            }
            poses.push(pose);
        }
        Some(poses)
    }
}
