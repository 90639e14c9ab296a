//! A quarter of the plate: its mesh, its load, and refining until the peak stress settles.

use std::cell::RefCell;
use std::f64::consts::{FRAC_PI_2, PI};
use std::rc::Rc;

use super::elasticity::{Grid, von_mises};
use crate::worksheet::figure::{Point, polar, spaced};

const SETTLED: f64 = 0.01;
/// Elements across the plate, in each mesh tried.
const FINENESSES: [usize; 5] = [4, 6, 9, 13, 18];

/// In units of half the plate's height, with the plate's middle at the origin.
#[derive(Clone, Copy, PartialEq)]
pub struct Outline {
    /// Of the hole.
    pub centre: f64,
    pub radius: f64,
    /// Half the width at the middle: 1 for straight sides.
    pub waist: f64,
    pub poisson: f64,
}

pub struct Analysis {
    pub grid: Grid,
    /// Von Mises at each node, over the net-section stress.
    pub factors: Vec<f64>,
    pub peak_node: usize,
    /// In the peak, from the mesh before.
    pub change: f64,
}

/// From 0 to 1 in `elements` steps, the last `growth` times the first, with a node midway in each.
fn graded(elements: usize, growth: f64) -> Vec<f64> {
    let corners: Vec<f64> = spaced(0.0, 1.0, elements).map(|s| (growth.powf(s) - 1.0) / (growth - 1.0)).collect();
    corners.windows(2).flat_map(|pair| [pair[0], pair[0].midpoint(pair[1])]).chain([1.0]).collect()
}

impl Outline {
    /// Of the arc that narrows the waist; not positive when no arc can be tangent to both ends.
    pub fn waist_radius(self) -> f64 {
        (self.centre.powi(2) + self.waist.powi(2) - 1.0) / (2.0 * (1.0 - self.waist))
    }

    /// The plate's edge above a point between its middle and the hole's centre.
    fn edge(self, x: f64) -> Point {
        let arc = self.waist_radius();
        let y = match x {
            _ if self.waist >= 1.0 => 1.0,
            _ if x > self.centre * arc / (1.0 + arc) => (1.0 - (x - self.centre).powi(2)).sqrt(),
            _ => self.waist + x * x / (arc + (arc * arc - x * x).sqrt()),
        };
        (x, y)
    }

    /// Straight lines of nodes: from the hole to the edge, then from the plate's axis to the edge.
    pub fn grid(self, fineness: usize) -> Grid {
        let (hub, inner) = ((self.centre, 0.0), self.centre - self.radius);
        // Where the line from the hole's innermost point meets the edge.
        let turn = inner - (inner / 2.0).min(0.8);
        let around = fineness * if self.radius > 0.6 { 3 } else { 2 };
        let end =
            spaced(0.0, FRAC_PI_2, 2 * around).map(|angle| (polar(hub, self.radius, angle), polar(hub, 1.0, angle)));
        let behind = spaced(0.0, 1.0, 2 * around).skip(1).map(|s| {
            (polar(hub, self.radius, FRAC_PI_2 * (1.0 + s)), self.edge(self.centre + s * (turn - self.centre)))
        });
        let middle = graded(fineness.div_ceil(2) * inner.clamp(1.0, 3.0) as usize, 1.5 + inner / self.radius)
            .into_iter()
            .skip(1)
            .map(|s| ((inner * (1.0 - s), 0.0), self.edge(turn * (1.0 - s))));
        let shares = graded(fineness, 2.5 / self.radius);
        let line = |(from, to): (Point, Point)| {
            shares.iter().map(move |s| (from.0 + s * (to.0 - from.0), from.1 + s * (to.1 - from.1)))
        };
        Grid { nodes: end.chain(behind).chain(middle).flat_map(line).collect(), across: shares.len() }
    }

    fn solve(self, fineness: usize) -> Option<Analysis> {
        // The force that makes the net-section stress 1 presses on the hole's outer half, as cos θ.
        let pressure = 2.0 * (2.0 - 2.0 * self.radius) / (PI * self.radius);
        let pin = |is_inner: bool, at: Point, normal: Point| {
            let here = if is_inner { pressure * (at.0 - self.centre).max(0.0) / self.radius } else { 0.0 };
            (-here * normal.0, -here * normal.1)
        };
        let grid = self.grid(fineness);
        let factors: Vec<f64> = grid.solve(self.poisson, &pin)?.into_iter().map(von_mises).collect();
        let peak_node = (0..factors.len()).max_by(|&a, &b| factors[a].total_cmp(&factors[b]))?;
        Some(Analysis { grid, factors, peak_node, change: f64::INFINITY })
    }

    fn refine(self) -> Option<Analysis> {
        let mut before = f64::INFINITY;
        for fineness in FINENESSES {
            let analysis = self.solve(fineness)?;
            let change = (before / analysis.peak() - 1.0).abs();
            if change < SETTLED {
                return Some(Analysis { change, ..analysis });
            }
            before = analysis.peak();
        }
        None
    }

    /// `None` when the peak does not settle. The last answer is kept: force and thickness only scale it.
    pub fn analyse(self) -> Option<Rc<Analysis>> {
        thread_local!(static LAST: RefCell<Option<(Outline, Rc<Analysis>)>> = const { RefCell::new(None) });
        LAST.with_borrow_mut(|last| {
            if last.as_ref().is_none_or(|(outline, _)| *outline != self) {
                *last = Some((self, Rc::new(self.refine()?)));
            }
            last.as_ref().map(|(_, analysis)| analysis.clone())
        })
    }
}

impl Analysis {
    pub fn peak(&self) -> f64 {
        self.factors[self.peak_node]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::chains::PLATE_FACTORS;

    const NO_60: Outline = Outline { centre: 19.05 / 15.62, radius: 0.38, waist: 1.0, poisson: 0.3 };

    #[test]
    fn patch_test_a_uniform_stress_comes_out_exactly_on_a_curved_mesh() {
        let uniform = |_, _, normal: Point| (3.0 * normal.0, -2.0 * normal.1);
        for stress in (Outline { waist: 0.7, ..NO_60 }).grid(3).solve(0.3, &uniform).unwrap() {
            assert!(stress.iter().zip([3.0, -2.0, 0.0]).all(|(got, exact)| (got - exact).abs() < 1e-8), "{stress:?}");
        }
    }

    #[test]
    fn kirsch_a_hole_in_a_wide_plate_trebles_the_stress() {
        let (shares, outside) = (graded(20, 150.0), 60.0);
        let line = |angle| shares.iter().map(move |share| polar((0.0, 0.0), 1.0 + (outside - 1.0) * share, angle));
        let grid = Grid { nodes: spaced(0.0, FRAC_PI_2, 32).flat_map(line).collect(), across: shares.len() };
        let stresses = grid.solve(0.3, &|is_inner, _, normal| (if is_inner { 0.0 } else { normal.0 }, 0.0)).unwrap();
        let last_line = grid.nodes.len() - grid.across;
        for (node, stress) in grid.nodes.iter().zip(&stresses).skip(last_line) {
            let exact = 1.0 + 0.5 / node.1.powi(2) + 1.5 / node.1.powi(4);
            assert!((stress[0] / exact - 1.0).abs() < 0.01, "{} at {}, not {exact}", stress[0], node.1);
        }
        assert!((stresses[0][1] + 1.0).abs() < 0.02, "{}", stresses[0][1]);
    }

    #[test]
    fn it_agrees_with_the_table_that_another_solver_made() {
        for (&radius, expected) in PLATE_FACTORS.xs.iter().zip(&PLATE_FACTORS.ys) {
            let peak = Outline { radius, ..NO_60 }.analyse().unwrap().peak();
            assert!((peak / expected - 1.0).abs() < 0.01, "{peak} at {radius}, not {expected}");
        }
    }

    #[test]
    fn a_settled_peak_is_near_that_of_a_much_finer_mesh() {
        let shapes =
            [(1.2, 0.1, 1.0), (1.2, 0.85, 1.0), (0.45, 0.4, 1.0), (8.0, 0.4, 1.0), (1.2, 0.38, 0.7), (1.2, 0.38, 0.25)];
        for (centre, radius, waist) in shapes {
            let outline = Outline { centre, radius, waist, poisson: 0.3 };
            let (settled, fine) = (outline.analyse().unwrap().peak(), outline.solve(22).unwrap().peak());
            assert!((settled / fine - 1.0).abs() < 0.015, "{settled} and {fine} for {centre}, {radius}, {waist}");
        }
    }
}
