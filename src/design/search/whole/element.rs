//! The elements that a train is made of, and the orders that they can come in.

use super::brief::{Brief, NO_SLIP, SHAFTS};
use crate::parts::drives::{bevel_gear, reducer, roller_chain, spur_gear, timing_belt, v_belt, wedge_belt};
use crate::tables::off_the_shelf::Gearbox;

const MOST_STAGES: usize = 3;
/// A stage that does less than this, on average, is not worth its shaft.
const LEAST_WORTHWHILE_RATIO: f64 = 1.9;

/// In their order from the fast end of a train to the slow.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Element {
    /// Classical, or wedge where those will not do.
    Belt,
    TimingBelt,
    Gearbox,
    BevelGears,
    SpurGears,
    Chain,
}

use Element::{Belt, BevelGears, Chain, SpurGears, TimingBelt};

impl Element {
    pub fn most_ratio(self) -> f64 {
        match self {
            Belt | TimingBelt | SpurGears => 5.0,
            Self::Gearbox => 100.0,
            BevelGears => 4.0,
            Chain => 96.0 / 17.0,
        }
    }

    /// With that of its shaft's bearings. A gearbox's depends on its ratio.
    pub fn efficiency(self, gearbox: Option<&Gearbox>) -> f64 {
        match self {
            Belt => 0.95,
            Self::Gearbox => gearbox.map_or(1.0, |gearbox| gearbox.efficiency),
            TimingBelt | BevelGears | SpurGears | Chain => 0.97,
        }
    }

    /// Whether its centres are free to choose.
    pub fn is_a_loop(self) -> bool {
        matches!(self, Belt | TimingBelt | Chain)
    }

    pub fn is_cut(self) -> bool {
        matches!(self, BevelGears | SpurGears)
    }

    fn is_open_to(self, brief: &Brief) -> bool {
        let has_belts =
            !brief.givens.flag(&NO_SLIP) && (brief.allows(&v_belt::KIND) || brief.allows(&wedge_belt::KIND));
        let slows_down = brief.ratio() >= 1.0;
        match self {
            Belt => has_belts,
            TimingBelt => !has_belts && brief.allows(&timing_belt::KIND),
            Self::Gearbox => slows_down && brief.allows(&reducer::KIND),
            BevelGears => needs_a_right_angle(brief) && brief.allows(&bevel_gear::KIND),
            SpurGears => slows_down && brief.allows(&spur_gear::KIND),
            Chain => brief.allows(&roller_chain::KIND),
        }
    }
}

pub fn needs_a_right_angle(brief: &Brief) -> bool {
    brief.givens.choice(&SHAFTS) == Some("right_angle")
}

pub fn reach(layout: &[Element]) -> f64 {
    layout.iter().map(|element| element.most_ratio()).product()
}

/// Every order of elements that the brief allows, from the motor on; those of fewer stages first.
pub fn layouts(brief: &Brief) -> Vec<Vec<Element>> {
    let all = [Belt, TimingBelt, Element::Gearbox, BevelGears, SpurGears, Chain];
    let open: Vec<Element> = all.into_iter().filter(|element| element.is_open_to(brief)).collect();
    let (mut layouts, mut shorter) = (Vec::new(), vec![Vec::new()]);
    for _ in 0..MOST_STAGES {
        let grown = |layout: &Vec<Element>| {
            let later = open.iter().filter(|&next| layout.last().is_none_or(|last| last <= next));
            later.map(|&next| [&layout[..], &[next]].concat()).collect::<Vec<_>>()
        };
        shorter = shorter.iter().flat_map(grown).collect();
        layouts.extend(shorter.iter().filter(|layout| is_sensible(layout, brief)).cloned());
    }
    if brief.ratio() < 1.0 {
        for layout in &mut layouts {
            layout.reverse();
        }
    }
    layouts
}

fn is_sensible(layout: &[Element], brief: &Brief) -> bool {
    let count = |wanted| layout.iter().filter(|&&element| element == wanted).count();
    // One that turns the corner, or that spans a distance, earns its place whatever its ratio.
    let earning = count(BevelGears) + usize::from(brief.distances().0 > 0.0 || brief.greatest_wheel().is_finite());
    let others = layout.len().saturating_sub(earning);
    let is_worthwhile = others <= 1 || brief.span() > LEAST_WORTHWHILE_RATIO.powi(others as i32);
    let turns = count(Element::Gearbox) + count(BevelGears);
    is_worthwhile && turns <= 1 && (turns == 1 || !needs_a_right_angle(brief))
}
