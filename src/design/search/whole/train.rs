//! How the stages of a layout share the ratio, and the distance.

use super::brief::{Brief, SHAFTS};
use super::candidates::Need;
use super::element::{Element, needs_a_right_angle, reach};
use super::stage::{Sizer, Stage};
use crate::design::search::duty::span;
use crate::tables::off_the_shelf::{GEARBOXES, Gearbox};
use crate::tables::stock::{MOTORS, Motor};
use crate::units::at_least;

/// How much more of the ratio than an even share the earlier stages take, as an exponent. The first that works is kept.
const LEANINGS: [f64; 5] = [0.06, -0.04, 0.16, -0.14, 0.0];
/// An early stage may miss its share of the ratio by this factor, either way.
const LEEWAY: f64 = 1.07;
/// A chain or gears that change the speed by less are not worth having.
const LEAST_TRIM: f64 = 1.15;
/// Of each style, only so many of the greatest ratios that work are kept.
const GEARBOXES_KEPT: usize = 3;
/// The motor is this much more than the load and the losses.
const MOTOR_RESERVE: f64 = 1.1;
const HELICAL_EFFICIENCY: f64 = 0.92;

#[derive(Clone)]
pub struct Train {
    pub motor: &'static Motor,
    /// Than it would with a helical gearbox in place of its worm.
    pub needs_a_larger_motor: bool,
    pub efficiency: f64,
    pub stages: Vec<Stage>,
}

/// About the shaft that carries a torque, in metres and N·m.
fn usual_shaft(torque: f64) -> f64 {
    0.009 * torque.powf(0.285)
}

/// The stock motor of just the power typed, in either series, or else the next above what is needed.
pub fn motor(brief: &Brief, efficiency: f64) -> Option<&'static Motor> {
    let needed = if brief.is_at_the_load() { MOTOR_RESERVE * brief.power / efficiency } else { brief.power };
    let exact = MOTORS.iter().find(|motor| !brief.is_at_the_load() && (motor.power / needed - 1.0).abs() < 1e-4);
    let series = if brief.is_in_inches() { "NEMA" } else { "IEC" };
    exact.or_else(|| MOTORS.iter().find(|motor| motor.series == series && motor.power >= needed))
}

impl Sizer<'_> {
    pub fn trains(&self, layout: &[Element]) -> Vec<Train> {
        let brief = self.brief;
        if !at_least(reach(layout), brief.span() * (1.0 - brief.tolerance)) {
            return Vec::new();
        }
        if !layout.contains(&Element::Gearbox) {
            return Vec::from_iter(self.first_train(layout, None));
        }
        let styles: &[&str] = match brief.givens.choice(&SHAFTS) {
            _ if needs_a_right_angle(brief) => &["worm", "bevel_helical"],
            Some("parallel") => &["helical"],
            _ => &["worm", "helical"],
        };
        let others: Vec<Element> = layout.iter().copied().filter(|&element| element != Element::Gearbox).collect();
        let trims = others.iter().filter(|&&element| element > Element::Gearbox).count();
        let leaves_the_rest = |gearbox: &&Gearbox| {
            let (least, most) = brief.within_tolerance(brief.ratio() / gearbox.ratio);
            at_least(most, LEAST_TRIM.powi(trims as i32)) && at_least(reach(&others), least)
        };
        let of_style = |style: &&'static str| {
            let gearboxes = GEARBOXES.iter().rev().filter(|gearbox| gearbox.style == *style).filter(leaves_the_rest);
            gearboxes
                .filter_map(|gearbox| self.first_train(layout, Some(gearbox)))
                .take(GEARBOXES_KEPT)
                .collect::<Vec<_>>()
        };
        styles.iter().flat_map(of_style).collect()
    }

    fn first_train(&self, layout: &[Element], gearbox: Option<&'static Gearbox>) -> Option<Train> {
        let free = layout.iter().filter(|&&element| self.fixed_ratio(element, gearbox).is_none()).count();
        let leanings = &LEANINGS[..if free > 1 { LEANINGS.len() } else { 1 }];
        leanings.iter().find_map(|&leaning| self.spanning(self.train(layout, gearbox, leaning)?))
    }

    /// Bevel gears cannot speed up, so in a train that does they only turn the corner.
    fn fixed_ratio(&self, element: Element, gearbox: Option<&Gearbox>) -> Option<f64> {
        match element {
            Element::Gearbox => gearbox.map(|gearbox| gearbox.ratio),
            Element::BevelGears if self.brief.ratio() < 1.0 => Some(1.0),
            _ => None,
        }
    }

    /// The last stage that is free to choose its ratio makes the speed right.
    fn train(&self, layout: &[Element], gearbox: Option<&'static Gearbox>, leaning: f64) -> Option<Train> {
        let brief = self.brief;
        let efficiency =
            (100.0 * layout.iter().map(|element| element.efficiency(gearbox)).product::<f64>()).floor() / 100.0;
        let motor = motor(brief, efficiency)?;
        let worm = gearbox.filter(|gearbox| gearbox.style == "worm");
        let with_helical = worm.and_then(|worm| self::motor(brief, efficiency * HELICAL_EFFICIENCY / worm.efficiency));
        let needs_a_larger_motor = with_helical.is_some_and(|other| other.power < motor.power);
        let (mut power, mut speed, mut stages) = (motor.power, brief.speed, Vec::new());
        for (at, &element) in layout.iter().enumerate() {
            let later = layout[at + 1..].iter().copied();
            let fixed: f64 = later.clone().filter_map(|element| self.fixed_ratio(element, gearbox)).product();
            let free: Vec<Element> = later.filter(|&element| self.fixed_ratio(element, gearbox).is_none()).collect();
            let left = speed / brief.output_speed / fixed;
            let (ratios, aim) = match self.fixed_ratio(element, gearbox) {
                Some(ratio) => ((ratio, ratio), ratio),
                None if free.is_empty() => (brief.within_tolerance(left), left),
                None => share(element, &free, left, leaning),
            };
            // A motor's own bearings ask for a larger pulley than its shaft does.
            let shafts = if at == 0 && element == Element::Belt { 4.0 } else { 1.9 };
            let need =
                Need { power, speed, ratios, aim, least_driver: shafts * usual_shaft(power / speed), centres: None };
            let stage = match gearbox.filter(|_| element == Element::Gearbox) {
                Some(gearbox) => self.gearbox(gearbox, need)?,
                None => self.size(element, need)?,
            };
            (power, speed) = (power * element.efficiency(gearbox), speed / stage.ratio);
            stages.push(stage);
        }
        let (least, most) = brief.within_tolerance(1.0);
        (at_least(speed / brief.output_speed, 1.0 / most) && at_least(1.0 / least, speed / brief.output_speed))
            .then_some(Train { motor, needs_a_larger_motor, efficiency, stages })
    }

    /// Stretches or shortens the belts and chains, each by its share, until the train spans the distance asked for.
    fn spanning(&self, mut train: Train) -> Option<Train> {
        let (least, most) = self.brief.distances();
        let spans = |train: &Train| at_least(train.distance(), least) && at_least(most, train.distance());
        let loops: Vec<usize> = (0..train.stages.len()).filter(|&at| train.stages[at].element.is_a_loop()).collect();
        for (done, &at) in loops.iter().enumerate() {
            if spans(&train) {
                break;
            }
            let (stage, free) =
                (&train.stages[at], loops[done..].iter().map(|&at| train.stages[at].centres).sum::<f64>());
            let own = |whole: f64| (whole - train.distance() + free) * stage.centres / free;
            let aim = self.brief.ratio() * stage.ratio / train.ratio();
            let need = Need {
                ratios: self.brief.within_tolerance(aim),
                aim,
                centres: Some((own(least), own(most))),
                ..stage.need
            };
            // If this one cannot, a later one may do it all.
            if let Some(stage) = self.size(stage.element, need) {
                train.stages[at] = stage;
            }
        }
        spans(&train).then_some(train)
    }
}

/// The ratios that a stage should take of what is `left`, with `later` ones to do the rest, and the best of them.
fn share(element: Element, later: &[Element], left: f64, leaning: f64) -> ((f64, f64), f64) {
    let even = span(left).powf(1.0 / (later.len() + 1) as f64 + leaning).min(element.most_ratio());
    let forced = span(left) / reach(later);
    let (least, most) = ((even / LEEWAY).max(forced), (even * LEEWAY).max(forced * LEEWAY * LEEWAY));
    let ratios = if left < 1.0 { (1.0 / most, 1.0 / least) } else { (least, most) };
    (ratios, ratios.0.midpoint(ratios.1))
}

impl Train {
    pub fn ratio(&self) -> f64 {
        self.stages.iter().map(|stage| stage.ratio).product()
    }

    /// From the first shaft to the last, with the stages in a line.
    pub fn distance(&self) -> f64 {
        self.stages.iter().map(|stage| stage.centres).sum()
    }

    pub fn size(&self) -> f64 {
        self.stages.iter().map(|stage| stage.length).sum()
    }

    /// Whether a shaft must be made after this stage: a gearbox carries the wheels beside it on its own.
    pub fn has_shaft_after(&self, at: usize) -> bool {
        self.stages.get(at + 1).is_none_or(|next| next.gearbox.is_none() && self.stages[at].gearbox.is_none())
    }
}
