//! Which elements follow one another, and how they share the ratio.

use super::duty::Duty;
use super::element::{BELT, CHAIN, GEARS, Need, RPM};
use super::stage::{Sizer, Stage};
use crate::design::search::duty::span;
use crate::units::at_least;

const MOST_STAGES: usize = 3;
const MOST_BELT_STAGES: usize = 2;
/// A stage that does less than this, on average, is not worth building.
const LEAST_WORTHWHILE_RATIO: f64 = 1.7;
/// Chains alone are for shafts up to this speed, or for a ratio from this one, which nothing else reaches.
const FASTEST_FOR_CHAINS_ALONE: f64 = 1000.0 * RPM;
const LEAST_RATIO_FOR_CHAINS_ALONE: f64 = 200.0;
/// Each train is sized twice: for the power, and for this much more.
const GENEROUS: f64 = 1.7;
/// An early stage may miss its share of the ratio by this factor, either way.
const LEEWAY: f64 = 1.07;
/// The range of an early stage that must do more than its share, since the later ones cannot.
const FORCED_LEEWAY: f64 = 1.14;

/// Lays out and sizes the trains for one duty.
pub struct Planner {
    duty: Duty,
    belt: Sizer,
    gears: Sizer,
    chain: Sizer,
}

impl Planner {
    pub fn new(duty: Duty) -> Self {
        let [belt, gears, chain] = [&BELT, &GEARS, &CHAIN].map(|element| Sizer::new(element, duty.severity));
        Self { duty, belt, gears, chain }
    }

    /// The greatest ratio of any layout.
    pub fn reach(&self) -> f64 {
        self.layouts().iter().map(|layout| reach(layout)).fold(0.0, f64::max)
    }

    /// Each leaning is a way to share the ratio: see `train`.
    pub fn trains(&self, leanings: &[f64]) -> Vec<Vec<Stage>> {
        let mut trains = Vec::new();
        for layout in self.layouts().iter().filter(|layout| self.suits(layout)) {
            for &leaning in leanings.iter().take(if layout.len() == 1 { 1 } else { leanings.len() }) {
                trains.extend([1.0, GENEROUS].into_iter().map_while(|reserve| self.train(layout, leaning, reserve)));
            }
        }
        trains
    }

    /// Every order of stages with belts at the fast end and chains at the slow. Spur gears only slow down.
    fn layouts(&self) -> Vec<Vec<&Sizer>> {
        let most_gears = if self.duty.speeds_up() { 0 } else { MOST_STAGES };
        let mut layouts = Vec::new();
        for belts in 0..=MOST_BELT_STAGES {
            for gears in 0..=most_gears {
                for chains in (0..=MOST_STAGES).filter(|chains| (1..=MOST_STAGES).contains(&(belts + gears + chains))) {
                    layouts
                        .push([vec![&self.belt; belts], vec![&self.gears; gears], vec![&self.chain; chains]].concat());
                }
            }
        }
        if self.duty.speeds_up() {
            for layout in &mut layouts {
                layout.reverse();
            }
        }
        layouts
    }

    fn suits(&self, layout: &[&Sizer]) -> bool {
        let duty = &self.duty;
        let is_worthwhile = duty.span() > LEAST_WORTHWHILE_RATIO.powi(layout.len() as i32);
        let is_misplaced = layout.iter().all(|&sizer| std::ptr::eq(sizer, &raw const self.chain))
            && duty.speed.max(duty.output_speed) > FASTEST_FOR_CHAINS_ALONE
            && duty.span() < LEAST_RATIO_FOR_CHAINS_ALONE;
        (layout.len() == 1 || is_worthwhile && !is_misplaced) && at_least(reach(layout), duty.least_span())
    }

    /// Shares the ratio out evenly, but for `leaning` more to the earlier stages. The last makes the speed right.
    fn train(&self, layout: &[&Sizer], leaning: f64, reserve: f64) -> Option<Vec<Stage>> {
        let Duty { output_speed, tolerance, .. } = self.duty;
        let (mut power, mut speed, mut stages) = (self.duty.power * reserve, self.duty.speed, Vec::new());
        for (at, sizer) in layout.iter().enumerate() {
            let (left, later) = (speed / output_speed, &layout[at + 1..]);
            let need = if later.is_empty() {
                Need { power, speed, range: (left / (1.0 + tolerance), left / (1.0 - tolerance)), aim: left }
            } else {
                let (least, most) = share(sizer, later, span(left) / (1.0 + tolerance / 2.0), leaning);
                let range = if left < 1.0 { (1.0 / most, 1.0 / least) } else { (least, most) };
                Need { power, speed, range, aim: range.0.midpoint(range.1) }
            };
            let stage = sizer.size(&need)?;
            (power, speed) = (power * sizer.element.efficiency, speed / stage.ratio);
            stages.push(stage);
        }
        Some(stages)
    }
}

/// The least and the most of `span` that a stage should take, with `later` ones to do the rest.
fn share(sizer: &Sizer, later: &[&Sizer], span: f64, leaning: f64) -> (f64, f64) {
    let even = span.powf(1.0 / (later.len() + 1) as f64 + leaning);
    let forced = span / reach(later);
    ((even.min(sizer.element.most_ratio) / LEEWAY).max(forced), (even * LEEWAY).max(forced * FORCED_LEEWAY))
}

fn reach(layout: &[&Sizer]) -> f64 {
    layout.iter().map(|sizer| sizer.element.most_ratio).product()
}
