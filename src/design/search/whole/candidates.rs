//! The common sizes to try for a stage, the most wanted first.

use std::f64::consts::PI;

use super::brief::Brief;
use super::element::Element;
use crate::design::search::duty::span;
use crate::parts::drives::{bevel_gear, roller_chain, spur_gear, timing_belt, v_belt, wedge_belt};
use crate::tables::off_the_shelf::{GEAR_TEETH, PULLEYS, SPROCKET_TEETH};
use crate::tables::{belts, chains, gears, timing_belts, wedge_belts};
use crate::units::{at_least, close, exceeds};
use crate::worksheet::{Given, Kind};

/// Sections, each with the most belts of it.
const BELTS: [(&str, f64); 11] = [
    ("A", 1.0),
    ("A", 2.0),
    ("B", 2.0),
    ("A", 3.0),
    ("B", 3.0),
    ("SPA", 3.0),
    ("SPB", 3.0),
    ("SPB", 5.0),
    ("SPC", 5.0),
    ("SPA", 6.0),
    ("SPC", 8.0),
];
/// Slower than this, a chain does the job of a belt in far less room.
const SLOWEST_BELT: f64 = 400.0 * PI / 30.0;
/// In watts. Under this, wedge belts are only for those who have no others.
const LEAST_WEDGE_POWER: f64 = 3500.0;
/// Pitch diameters, in metres.
const LARGEST_CLASSICAL_PULLEY: f64 = 0.63;
const LARGEST_WHEEL: f64 = 1.3;
/// Sizes, each with its strands.
const CHAINS: [(&str, f64); 19] = [
    ("40", 1.0),
    ("50", 1.0),
    ("60", 1.0),
    ("80", 1.0),
    ("40", 2.0),
    ("50", 2.0),
    ("60", 2.0),
    ("100", 1.0),
    ("80", 2.0),
    ("120", 1.0),
    ("100", 2.0),
    ("140", 1.0),
    ("160", 1.0),
    ("120", 2.0),
    ("140", 2.0),
    ("160", 2.0),
    ("200", 2.0),
    ("200", 3.0),
    ("35", 1.0),
];
const MOST_SMALL_TEETH: f64 = 30.0;
const LEAST_MODULE: f64 = 0.0015;
/// Of each size of chain or module, only so many of the smallest pairs are tried.
const PAIRS_TRIED: usize = 2;

/// What one stage must do.
#[derive(Clone, Copy)]
pub struct Need {
    pub power: f64,
    pub speed: f64,
    /// The ratios that will do, and the best of them.
    pub ratios: (f64, f64),
    pub aim: f64,
    /// The pitch diameter under which the driver would not go on its shaft.
    pub least_driver: f64,
    /// The least and the most, where they are not left to the element.
    pub centres: Option<(f64, f64)>,
}

pub struct Candidate {
    pub kind: &'static Kind,
    pub inputs: Vec<(&'static str, Given)>,
    pub ratio: f64,
    /// Pitch diameters, the driver's first.
    pub diameters: [f64; 2],
    /// What the outside diameter adds to those.
    pub rim: f64,
    pub most_belts: f64,
}

type Candidates<'a> = Box<dyn Iterator<Item = Candidate> + 'a>;

pub fn candidates<'a>(element: Element, need: &'a Need, brief: &'a Brief) -> Candidates<'a> {
    let all: Candidates = match element {
        Element::Belt if need.fastest() < SLOWEST_BELT && brief.allows(&roller_chain::KIND) => {
            Box::new(std::iter::empty())
        }
        Element::Belt => Box::new(BELTS.into_iter().flat_map(|(section, most)| {
            classical_belts(section, most, need, brief)
                .or_else(|| wedge_belts(section, most, need, brief))
                .unwrap_or_default()
        })),
        Element::TimingBelt => {
            Box::new(["5M", "8M"].into_iter().flat_map(|profile| timing_belts(profile, need, brief)))
        }
        Element::Chain => Box::new(CHAINS.into_iter().flat_map(|(size, strands)| chains(size, strands, need, brief))),
        Element::SpurGears => gear_pairs(&spur_gear::KIND, need, brief),
        Element::BevelGears => gear_pairs(&bevel_gear::KIND, need, brief),
        Element::Gearbox => Box::new(std::iter::empty()),
    };
    Box::new(all.filter(move |candidate| at_least(element.most_ratio(), span(candidate.ratio))))
}

impl Need {
    /// The speed of the smaller wheel.
    fn fastest(&self) -> f64 {
        self.speed / self.aim.min(1.0)
    }

    fn speeds_up(&self) -> bool {
        exceeds(1.0, self.aim)
    }

    /// For each small size, the large one that is nearest to the ratio, the driver first. Sizes times `scale` are diameters.
    fn pairs(&self, smalls: &[f64], larges: &[f64], (scale, rim): (f64, f64), brief: &Brief) -> Vec<[f64; 2]> {
        let greatest = (brief.greatest_wheel() - rim).min(LARGEST_WHEEL) / scale;
        let ratio = |[driver, driven]: [f64; 2]| driven / driver;
        let fits = |pair: &[f64; 2]| {
            at_least(ratio(*pair), self.ratios.0)
                && at_least(self.ratios.1, ratio(*pair))
                && pair[0] * scale >= self.least_driver
        };
        let miss = |pair: &[f64; 2]| (ratio(*pair) - self.aim).abs();
        let nearest = |&small: &f64| {
            let partners = larges.iter().filter(|&&large| large >= small && at_least(greatest, large));
            let pairs = partners.map(|&large| if self.speeds_up() { [large, small] } else { [small, large] });
            pairs.filter(fits).min_by(|a, b| miss(a).total_cmp(&miss(b)))
        };
        smalls.iter().filter_map(nearest).collect()
    }

    /// The few smallest pairs of a list of teeth; or all, where larger ones may be needed to reach.
    fn toothed(&self, teeth: &[f64], size: (f64, f64), brief: &Brief) -> impl Iterator<Item = [f64; 2]> + use<> {
        let smalls = &teeth[..teeth.partition_point(|&count| count <= MOST_SMALL_TEETH)];
        self.pairs(smalls, teeth, size, brief).into_iter().take(if self.centres.is_some() {
            usize::MAX
        } else {
            PAIRS_TRIED
        })
    }
}

impl Candidate {
    fn new(kind: &'static Kind, keys: [&'static str; 2], sizes: [f64; 2], (scale, rim): (f64, f64)) -> Self {
        let inputs = keys.into_iter().zip(sizes.map(Given::Number)).collect();
        Self {
            kind,
            inputs,
            ratio: sizes[1] / sizes[0],
            diameters: sizes.map(|size| size * scale),
            rim,
            most_belts: 1.0,
        }
    }

    fn with(mut self, key: &'static str, given: impl Into<Given>) -> Self {
        self.inputs.push((key, given.into()));
        self
    }
}

const DIAMETERS: [&str; 2] = ["driver_diameter", "driven_diameter"];
const TEETH: [&str; 2] = ["driver_teeth", "driven_teeth"];

fn classical_belts(key: &'static str, most_belts: f64, need: &Need, brief: &Brief) -> Option<Vec<Candidate>> {
    let section = belts::SECTIONS.iter().find(|section| section.key == key && brief.allows(&v_belt::KIND))?;
    let size @ (_, rim) = (1.0, 2.0 * section.rim);
    let stock: Vec<f64> = if brief.is_in_inches() {
        belts::INCH_PULLEYS.iter().map(|outside| outside - rim).collect()
    } else {
        PULLEYS.iter().copied().filter(|&pulley| at_least(LARGEST_CLASSICAL_PULLEY, pulley)).collect()
    };
    // The table alone rules most out, at little cost. It rates a belt highest at its greatest ratio.
    let may_carry = |&small: &f64| {
        let rating = section.rating(small, belts::RATIOS[belts::RATIOS.len() - 1], need.fastest());
        at_least(small, section.min_pulley)
            && rating.is_ok_and(|rating| close(rating.pulley, small) && most_belts * rating.power > need.power)
    };
    let smalls: Vec<f64> = stock.iter().copied().filter(may_carry).collect();
    let candidate = |pair: [f64; 2]| {
        let mut candidate = Candidate { most_belts, ..Candidate::new(&v_belt::KIND, DIAMETERS, pair, size) };
        if brief.is_in_inches() {
            let [driver, driven] = pair.map(|pitch| Given::Number(pitch + rim));
            candidate.inputs = vec![("driver_outside", driver), ("driven_outside", driven), ("stock", "inch".into())];
        }
        candidate.with("section", key).with("service_factor", brief.severity.belt_service)
    };
    Some(need.pairs(&smalls, &stock, size, brief).into_iter().map(candidate).collect())
}

fn wedge_belts(key: &'static str, most_belts: f64, need: &Need, brief: &Brief) -> Option<Vec<Candidate>> {
    let is_wanted =
        brief.allows(&wedge_belt::KIND) && (need.power >= LEAST_WEDGE_POWER || !brief.allows(&v_belt::KIND));
    let section = wedge_belts::SECTIONS.iter().find(|section| section.key == key && is_wanted)?;
    let is_usual = |&small: &f64| at_least(small, section.min_pulley) && at_least(2.0 * section.min_pulley, small);
    let (smalls, size) = (PULLEYS.iter().copied().filter(is_usual).collect::<Vec<_>>(), (1.0, 2.0 * section.rim));
    let candidate = |pair| {
        Candidate { most_belts, ..Candidate::new(&wedge_belt::KIND, DIAMETERS, pair, size) }
            .with("section", key)
            .with("service_factor", brief.severity.belt_service)
    };
    Some(need.pairs(&smalls, &PULLEYS, size, brief).into_iter().map(candidate).collect())
}

fn timing_belts(key: &'static str, need: &Need, brief: &Brief) -> Vec<Candidate> {
    const FEWEST_TEETH: f64 = 20.0;
    const FLANGES: f64 = 0.008;
    let Some(profile) = timing_belts::PROFILES.iter().find(|profile| profile.key == key) else { return Vec::new() };
    let (stock, size) = (
        &profile.pulleys[profile.pulleys.partition_point(|&teeth| teeth < FEWEST_TEETH)..],
        (profile.pitch / PI, FLANGES),
    );
    let candidate = |pair| {
        Candidate::new(&timing_belt::KIND, TEETH, pair, size)
            .with("profile", key)
            .with("service_factor", brief.severity.timing_service)
    };
    need.pairs(stock, stock, size, brief).into_iter().map(candidate).collect()
}

fn chains(key: &'static str, strands: f64, need: &Need, brief: &Brief) -> Vec<Candidate> {
    let Some(chain) = chains::CHAINS.iter().find(|chain| chain.key == key) else { return Vec::new() };
    let size = (chain.pitch / PI, 0.65 * chain.pitch);
    let candidate = |pair| {
        Candidate::new(&roller_chain::KIND, TEETH, pair, size)
            .with("size", key)
            .with("strands", strands)
            .with("service_factor", brief.severity.chain_service)
    };
    need.toothed(&SPROCKET_TEETH, size, brief).map(candidate).collect()
}

fn gear_pairs<'a>(kind: &'static Kind, need: &'a Need, brief: &'a Brief) -> Candidates<'a> {
    let of_module = move |&module: &f64| {
        let size = (module, 2.0 * module);
        need.toothed(&GEAR_TEETH, size, brief).map(move |pair| {
            let candidate = Candidate::new(kind, ["pinion_teeth", "gear_teeth"], pair, size);
            let pitch_speed = need.speed * candidate.diameters[0] / 2.0;
            let suits =
                |finish: &&crate::tables::Entry<Option<(f64, f64)>>| finish.is_none_or(|(_, most)| pitch_speed <= most);
            let finish = spur_gear::inputs::FINISHES.iter().find(suits).map_or("precision", |finish| finish.key);
            candidate.with("module", module).with("finish", finish).with("required_safety", brief.severity.gear_safety)
        })
    };
    Box::new(gears::MODULES.iter().filter(|&&module| at_least(module, LEAST_MODULE)).flat_map(of_module))
}
