//! Sizing one stage, with that kind's own calculator.

use std::f64::consts::{PI, TAU};

use serde_json::Map;

use super::brief::Brief;
use super::candidates::{Candidate, Need, candidates};
use super::element::Element;
use crate::design::Part;
use crate::design::machine::gearbox_size;
use crate::design::read::read_inputs;
use crate::design::value::Sources;
use crate::design::wheels::WIDTH_KEYS;
use crate::parts::drives::{reducer, v_belt};
use crate::tables::off_the_shelf::Gearbox;
use crate::tables::{belts, next_size};
use crate::text::Text;
use crate::units::{at_least, exceeds};
use crate::worksheet::{Edit, Given, Givens, Kind, Worksheet};

/// The least margin of any check on strength, over and above the service factors.
pub const MARGIN: f64 = 0.1;
/// Stages are sized for a little more, since a later change of centres or speed takes some away.
const RESERVE: f64 = 1.0 + MARGIN + 0.02;
/// Beyond either of these, a chain or a pair of gears cannot be left open and greased. The second is in m/s.
const FASTEST_OPEN_WHEEL: f64 = 750.0 * TAU / 60.0;
const FASTEST_OPEN_TEETH: f64 = 5.0;
const FASTEST_CHAIN: f64 = 12.0;
/// In watts: what a worm gearbox's case sheds without a fan.
const MOST_WORM_HEAT: f64 = 600.0;
/// In N·m, of the largest in the usual ranges.
const MOST_WORM_TORQUE: f64 = 900.0;
const MOST_GEARBOX_TORQUE: f64 = 30_000.0;
const FASTEST_GEARBOX: f64 = 3000.0 * TAU / 60.0;
/// In metres: room for a motor, or a bearing's housing, beside the next shaft.
const LEAST_CENTRES: f64 = 0.25;

#[derive(Clone)]
pub struct Stage {
    pub element: Element,
    pub gearbox: Option<&'static Gearbox>,
    pub kind: &'static Kind,
    pub need: Need,
    /// All of its inputs but power and speed.
    pub edits: Vec<Edit>,
    pub ratio: f64,
    /// Pitch diameters, the driver's first; these three are zero for a gearbox.
    pub diameters: [f64; 2],
    pub width: f64,
    pub centres: f64,
    /// Over its wheels.
    pub length: f64,
}

/// Sizes stages for one brief.
pub struct Sizer<'a> {
    pub brief: &'a Brief,
    /// What a new part of each kind starts with.
    starts: Vec<(&'static str, Givens)>,
}

fn edits(kind: &Kind, inputs: impl IntoIterator<Item = (&'static str, Given)>) -> Vec<Edit> {
    inputs.into_iter().filter_map(|(key, given)| Some(kind.input(key)?.to(given))).collect()
}

impl<'a> Sizer<'a> {
    pub fn new(brief: &'a Brief) -> Self {
        let start = |kind: &'static Kind| {
            let typed = Part::new(kind, String::new(), Map::new()).inputs;
            (kind.key, read_inputs(&kind.inputs().collect::<Vec<_>>(), &typed, 0, Sources::NONE).givens)
        };
        Self {
            brief,
            starts: super::brief::ELEMENTS
                .iter()
                .filter_map(|input| crate::parts::find(input.key))
                .map(start)
                .collect(),
        }
    }

    pub fn size(&self, element: Element, need: Need) -> Option<Stage> {
        candidates(element, &need, self.brief).find_map(|candidate| {
            trial_centres(element, &need, &candidate)
                .into_iter()
                .find_map(|centres| self.attempt(element, need, &candidate, centres))
        })
    }

    pub fn gearbox(&self, gearbox: &'static Gearbox, need: Need) -> Option<Stage> {
        let torque = gearbox.efficiency * need.power * gearbox.ratio / need.speed;
        let is_sold = match gearbox.style {
            "worm" => torque <= MOST_WORM_TORQUE && (1.0 - gearbox.efficiency) * need.power <= MOST_WORM_HEAT,
            _ => torque <= MOST_GEARBOX_TORQUE,
        };
        let inputs = [
            ("ratio", gearbox.ratio.into()),
            ("efficiency", gearbox.efficiency.into()),
            ("service_factor", self.brief.severity.gearbox_service.into()),
            ("style", gearbox.style.into()),
        ];
        (is_sold && at_least(FASTEST_GEARBOX, need.speed)).then(|| Stage {
            element: Element::Gearbox,
            gearbox: Some(gearbox),
            kind: &reducer::KIND,
            need,
            edits: edits(&reducer::KIND, inputs),
            ratio: gearbox.ratio,
            diameters: [0.0; 2],
            width: 0.0,
            centres: 0.0,
            length: gearbox_size(torque, gearbox.style == "worm"),
        })
    }

    /// Lets the calculator choose the belts or the width, and keeps the stage if an engineer would.
    fn attempt(&self, element: Element, need: Need, candidate: &Candidate, centres: Option<f64>) -> Option<Stage> {
        let &Candidate { kind, diameters, ratio, rim, .. } = candidate;
        let own = [("efficiency", element.efficiency(None).into())]
            .into_iter()
            .chain(centres.and_then(|centres| length(candidate, centres)));
        let mut chosen = edits(kind, candidate.inputs.iter().cloned().chain(own));
        let duty = edits(kind, [("power", (RESERVE * need.power).into()), ("speed", need.speed.into())]);
        let start = &self.starts.iter().find(|start| start.0 == kind.key)?.1;
        let sheet = kind.trial(&start.clone().edited(&chosen).edited(&duty));

        let centres = sheet.number("centre_distance").unwrap_or(diameters[1] / 2.0);
        let is_sound = sheet.passes()
            && sheet.warnings.is_empty()
            && sheet.number("belts").is_none_or(|belts| belts <= candidate.most_belts)
            && sheet.number("chain_speed").is_none_or(|speed| speed <= FASTEST_CHAIN)
            && need.centres.is_none_or(|(least, most)| at_least(centres, least) && at_least(most, centres));
        is_sound.then(|| {
            chosen.extend(edits(
                kind,
                ["belts", "width"].into_iter().filter_map(|key| Some((key, sheet.number(key)?.into()))),
            ));
            let length = centres + diameters[0].midpoint(diameters[1]) + rim;
            Stage {
                element,
                gearbox: None,
                kind,
                need,
                edits: chosen,
                ratio,
                diameters,
                width: width(candidate, &sheet),
                centres,
                length,
            }
        })
    }
}

fn width(candidate: &Candidate, sheet: &Worksheet) -> f64 {
    let strands = candidate.inputs.iter().find_map(|(key, given)| match given {
        Given::Number(strands) if *key == "strands" => Some(*strands),
        _ => None,
    });
    let of_chain = || Some(1.2 * sheet.number("pitch")? * strands?);
    WIDTH_KEYS.into_iter().find_map(|key| sheet.number(key)).or_else(of_chain).unwrap_or_default()
}

/// `None` for gears, which have no choice. A stock length only ever adds to the trial centres.
fn trial_centres(element: Element, need: &Need, candidate: &Candidate) -> Vec<Option<f64>> {
    const STEP: f64 = 0.005;
    let [driver, driven] = candidate.diameters;
    let (sum, pitch) = (driver + driven, candidate.rim / 0.65);
    let (nearest, usual, furthest) = match element {
        Element::Belt => (0.7 * sum, (0.75 * sum).max(driver.max(driven)).max(LEAST_CENTRES.min(1.7 * sum)), 2.0 * sum),
        Element::TimingBelt => (0.6 * sum, sum.max(LEAST_CENTRES), 5.0 * sum),
        Element::Chain => (20.0 * pitch, (30.0 * pitch).max((driver - driven).abs() + pitch), 80.0 * pitch),
        _ => return vec![None],
    };
    let tried = match need.centres.map(|(least, most)| (least.max(nearest), most.min(furthest))) {
        None => vec![usual],
        Some((least, most)) if least > most => Vec::new(),
        Some((least, _)) if least >= usual => vec![least],
        Some((least, most)) => {
            [0.98, 0.9].map(|share| usual.min(share * most).max(least)).into_iter().chain([least]).collect()
        }
    };
    let mut tried: Vec<_> = tried.into_iter().map(|centres| Some((centres / STEP).ceil() * STEP)).collect();
    tried.dedup();
    tried
}

/// A classical belt is bought by its number, and the others by whatever length comes next.
fn length(candidate: &Candidate, centres: f64) -> Option<(&'static str, Given)> {
    if candidate.kind.key != v_belt::KIND.key {
        return Some(("trial_centre", centres.into()));
    }
    let section = belts::SECTIONS.iter().find(|section| candidate.inputs.contains(&("section", section.key.into())))?;
    let [driver, driven] = candidate.diameters;
    let pitch_length = 2.0 * centres + PI * driver.midpoint(driven) + (driver - driven).powi(2) / (4.0 * centres);
    Some(("inside_length", next_size(&section.numbered_lengths, pitch_length - section.pitch_excess)?.into()))
}

impl Stage {
    pub fn name(&self) -> Text {
        let style = reducer::STYLES.iter().find(|style| self.gearbox.is_some_and(|gearbox| gearbox.style == style.key));
        style.map_or(self.kind.name, |style| style.label)
    }

    pub fn needs_an_oil_case(&self) -> bool {
        let is_fast = exceeds(self.need.speed / self.ratio.min(1.0), FASTEST_OPEN_WHEEL)
            || self.need.speed * self.diameters[0] / 2.0 > FASTEST_OPEN_TEETH;
        is_fast && (self.element == Element::Chain || self.element.is_cut())
    }
}
