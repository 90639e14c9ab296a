//! The elements that a train is made of: how to fill in each one's calculator, and which sizes to try.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use crate::design::search::duty::{Severity, span};
use crate::parts::drives::roller_chain::{self, inputs as chain};
use crate::parts::drives::spur_gear::{self, inputs as gears};
use crate::parts::drives::stage::CENTRES;
use crate::parts::drives::v_belt::{self, inputs as belt};
use crate::tables::belts::{PULLEYS, RATIOS, SECTIONS};
use crate::units::{at_least, exceeds};
use crate::worksheet::{Given, Input, Kind, Output, Worksheet};

pub const RPM: f64 = TAU / 60.0;

/// Slower than this, belts grow absurdly large.
const SLOWEST_BELT: f64 = 300.0 * RPM;
/// From this power, in watts, more belts side by side are accepted.
const HEAVY_POWER: f64 = 30e3;
const MOST_BELTS: f64 = 3.0;
const MOST_HEAVY_BELTS: f64 = 6.0;
/// The table rates a belt highest at its greatest ratio.
const BEST_RATED_RATIO: f64 = RATIOS[RATIOS.len() - 1];
/// Allows for what the length factor can add to the table's rating.
const RATING_HEADROOM: f64 = 1.25;

/// From 18 teeth, no pinion is undercut.
const PINION_TEETH: RangeInclusive<u8> = 18..=48;

/// Faster than these, the second in m/s, chains are loud and short-lived.
const FASTEST_SPROCKET: f64 = 1800.0 * RPM;
const FASTEST_CHAIN: f64 = 12.0;
const SMOOTH_SPROCKETS: RangeInclusive<u8> = 19..=38;
/// Tried only when no smooth one gives the ratio.
const SMALL_SPROCKETS: RangeInclusive<u8> = 17..=18;
const MOST_SPROCKET_TEETH: f64 = 150.0;
const STRAND_COUNTS: [f64; 3] = [1.0, 2.0, 3.0];

pub struct Element {
    pub kind: &'static Kind,
    pub inputs: Inputs,
    /// The driver's and the driven wheel's pitch diameter.
    pub diameters: [Output; 2],
    pub centres: Output,
    pub most_ratio: f64,
    pub efficiency: f64,
    /// The value for `Inputs::allowance`.
    pub allowance: fn(Severity) -> f64,
    /// The sizes to try, the most wanted first.
    pub candidates: fn(&Self, &Need) -> Vec<Candidate>,
    /// Whether an engineer would keep a stage that passes.
    pub is_sound: fn(&Need, &Worksheet) -> bool,
}

/// The inputs of an element's calculator that the search fills.
pub struct Inputs {
    pub power: &'static Input,
    pub speed: &'static Input,
    pub efficiency: &'static Input,
    /// What allows for the severity of the duty.
    pub allowance: &'static Input,
    /// The wheels' sizes, which give the ratio.
    pub driver: &'static Input,
    pub driven: &'static Input,
    /// What else tells one candidate from the next.
    pub variant: &'static Input,
    /// The last size, which the calculator chooses itself.
    pub chosen: &'static Input,
}

/// What one stage must do.
pub struct Need {
    pub power: f64,
    pub speed: f64,
    /// The ratios that will do, and the best of them.
    pub range: (f64, f64),
    pub aim: f64,
}

pub struct Candidate {
    pub wheels: Wheels,
    pub variant: Given,
}

/// Diameters or teeth.
#[derive(Clone, Copy)]
pub struct Wheels {
    pub driver: f64,
    pub driven: f64,
}

pub static BELT: Element = Element {
    kind: &v_belt::KIND,
    inputs: Inputs {
        power: &belt::POWER,
        speed: &belt::SPEED,
        efficiency: &belt::EFFICIENCY,
        allowance: &belt::SERVICE,
        driver: &belt::DRIVER,
        driven: &belt::DRIVEN,
        variant: &belt::SECTION,
        chosen: &belt::BELTS,
    },
    diameters: [belt::DRIVER.output(), belt::DRIVEN.output()],
    centres: CENTRES,
    most_ratio: 6.0,
    efficiency: 0.95,
    allowance: |severity| severity.belt_service,
    candidates: belts,
    is_sound: |need, sheet| sheet.number(belt::BELTS.key).is_some_and(|belts| belts <= most_belts(need)),
};

pub static GEARS: Element = Element {
    kind: &spur_gear::KIND,
    inputs: Inputs {
        power: &gears::POWER,
        speed: &gears::SPEED,
        efficiency: &gears::EFFICIENCY,
        allowance: &gears::SAFETY_NEEDED,
        driver: &gears::PINION_TEETH,
        driven: &gears::GEAR_TEETH,
        variant: &gears::FINISH,
        chosen: &gears::MODULE,
    },
    diameters: [gears::PINION_DIAMETER, gears::GEAR_DIAMETER],
    centres: CENTRES,
    most_ratio: 6.0,
    efficiency: 0.98,
    allowance: |severity| severity.gear_safety,
    candidates: gear_pairs,
    is_sound: |_, sheet| sheet.warnings.is_empty(),
};

pub static CHAIN: Element = Element {
    kind: &roller_chain::KIND,
    inputs: Inputs {
        power: &chain::POWER,
        speed: &chain::SPEED,
        efficiency: &chain::EFFICIENCY,
        allowance: &chain::SERVICE,
        driver: &chain::DRIVER_TEETH,
        driven: &chain::DRIVEN_TEETH,
        variant: &chain::STRANDS,
        chosen: &chain::SIZE,
    },
    diameters: [chain::DRIVER_DIAMETER, chain::DRIVEN_DIAMETER],
    centres: CENTRES,
    most_ratio: 7.0,
    efficiency: 0.97,
    allowance: |severity| severity.chain_service,
    candidates: chains,
    is_sound: |_, sheet| sheet.number(chain::CHAIN_SPEED.key).is_some_and(|speed| speed <= FASTEST_CHAIN),
};

fn belts(element: &Element, need: &Need) -> Vec<Candidate> {
    if need.fastest() < SLOWEST_BELT {
        return Vec::new();
    }
    let mut candidates = Vec::new();
    for section in SECTIONS.iter() {
        // The table's rating alone rules most of them out, at little cost.
        let may_carry = |&small: &f64| {
            let rating = section.rating(small, BEST_RATED_RATIO, need.fastest());
            rating.is_ok_and(|rating| RATING_HEADROOM * most_belts(need) * rating.power > need.power)
        };
        let pulleys =
            section.usable_pulleys().filter(may_carry).filter_map(|small| element.wheels(need, small, &PULLEYS));
        candidates.extend(pulleys.map(|wheels| Candidate { wheels, variant: section.key.into() }));
    }
    candidates
}

fn most_belts(need: &Need) -> f64 {
    if need.power < HEAVY_POWER { MOST_BELTS } else { MOST_HEAVY_BELTS }
}

fn gear_pairs(element: &Element, need: &Need) -> Vec<Candidate> {
    let Some(wheels) = PINION_TEETH.into_iter().find_map(|small| element.toothed(need, small)) else {
        return Vec::new();
    };
    gears::FINISHES.iter().map(|finish| Candidate { wheels, variant: finish.key.into() }).collect()
}

fn chains(element: &Element, need: &Need) -> Vec<Candidate> {
    if need.fastest() > FASTEST_SPROCKET {
        return Vec::new();
    }
    let mut sprockets = SMOOTH_SPROCKETS.chain(SMALL_SPROCKETS).filter_map(|small| element.toothed(need, small));
    let Some(wheels) = sprockets.find(|teeth| teeth.driver.max(teeth.driven) <= MOST_SPROCKET_TEETH) else {
        return Vec::new();
    };
    STRAND_COUNTS.map(|strands| Candidate { wheels, variant: strands.into() }).into()
}

impl Element {
    /// The length of a solved stage over its wheels.
    pub fn length(&self, sheet: &Worksheet) -> Option<f64> {
        let [driver, driven] = self.diameters.map(|diameter| sheet.number(diameter.key));
        Some(sheet.number(self.centres.key)? + driver?.midpoint(driven?))
    }

    /// The smaller wheel with whichever of `larges` comes nearest to the ratio needed.
    fn wheels(&self, need: &Need, small: f64, larges: &[f64]) -> Option<Wheels> {
        let with = |&large: &f64| {
            if need.aim < 1.0 {
                Wheels { driver: large, driven: small }
            } else {
                Wheels { driver: small, driven: large }
            }
        };
        let fits = |wheels: &Wheels| {
            let ratio = wheels.ratio();
            at_least(ratio, need.range.0) && at_least(need.range.1, ratio) && !exceeds(span(ratio), self.most_ratio)
        };
        let miss = |wheels: &Wheels| (wheels.ratio() - need.aim).abs();
        larges.iter().filter(|&&large| large >= small).map(with).filter(fits).min_by(|a, b| miss(a).total_cmp(&miss(b)))
    }

    fn toothed(&self, need: &Need, small: u8) -> Option<Wheels> {
        let large = f64::from(small) * span(need.aim).min(self.most_ratio);
        self.wheels(need, small.into(), &[large.floor(), large.ceil()])
    }
}

impl Need {
    /// The speed of the smaller wheel.
    fn fastest(&self) -> f64 {
        self.speed / self.aim.min(1.0)
    }
}

impl Wheels {
    pub fn ratio(self) -> f64 {
        self.driven / self.driver
    }
}
