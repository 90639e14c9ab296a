//! Sizing one stage of a train, with that kind's own calculator.

use crate::design::Part;
use crate::design::read::read_inputs;
use crate::parts;
use crate::tables::belts::{PULLEYS, SECTIONS};
use crate::text::t;
use crate::units::{at_least, exceeds};
use crate::worksheet::{Detail, Edit, Given, Givens, Kind, Worksheet};

pub const RPM: f64 = std::f64::consts::TAU / 60.0;
/// Slower than this, belts grow absurdly large; faster than these, chains are loud and short-lived.
const SLOWEST_BELT: f64 = 300.0 * RPM;
const FASTEST_SPROCKET: f64 = 1800.0 * RPM;
const FASTEST_CHAIN: f64 = 12.0;
const MOST_SPROCKET_TEETH: f64 = 150.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    Belt,
    Gears,
    Chain,
}

impl Element {
    pub fn most_ratio(self) -> f64 {
        [6.0, 6.0, 7.0][self as usize]
    }

    pub fn efficiency(self) -> f64 {
        [0.95, 0.98, 0.97][self as usize]
    }
}

pub struct Need {
    pub power: f64,
    pub speed: f64,
    /// The ratios that will do, and the best of them.
    pub range: (f64, f64),
    pub aim: f64,
}

pub struct Stage {
    pub kind: &'static Kind,
    pub ratio: f64,
    /// All of its inputs but power and speed.
    pub edits: Vec<Edit>,
}

type Settings = Vec<(&'static str, Given)>;

pub struct Sizer {
    /// Each element's calculator, with its defaults.
    kinds: Vec<(&'static Kind, Givens)>,
    duty: [f64; 3],
}

impl Sizer {
    pub fn new(duty: [f64; 3]) -> Self {
        let defaults = |kind: &'static Kind| {
            (
                kind,
                read_inputs(&kind.inputs().collect::<Vec<_>>(), &Part::default().inputs, 0, &|_, _| {
                    Err(t("", "").into())
                })
                .givens,
            )
        };
        Self {
            kinds: ["v_belt", "spur_gear", "roller_chain"].into_iter().filter_map(parts::find).map(defaults).collect(),
            duty,
        }
    }

    pub fn size(&self, element: Element, need: &Need) -> Option<Stage> {
        let fastest = need.speed / need.aim.min(1.0);
        if element == Element::Belt && fastest < SLOWEST_BELT || element == Element::Chain && fastest > FASTEST_SPROCKET
        {
            return None;
        }
        let fits = |&(driver, driven): &(f64, f64)| {
            let ratio = driven / driver;
            at_least(ratio, need.range.0)
                && at_least(need.range.1, ratio)
                && !exceeds(ratio.max(1.0 / ratio), element.most_ratio())
        };
        // The driver's and the driven one's size, from the smaller's and those that the larger may have.
        let pair = |small: f64, larges: &[f64]| {
            let pairs = larges
                .iter()
                .filter(|&&large| large >= small)
                .map(|&large| if need.aim < 1.0 { (large, small) } else { (small, large) });
            pairs.filter(fits).min_by(|a, b| (a.1 / a.0 - need.aim).abs().total_cmp(&(b.1 / b.0 - need.aim).abs()))
        };
        let toothed = |small: u8| {
            let large = f64::from(small) * need.aim.max(1.0 / need.aim).min(element.most_ratio());
            pair(small.into(), &[large.floor(), large.ceil()])
                .filter(|teeth| element == Element::Gears || teeth.0.max(teeth.1) <= MOST_SPROCKET_TEETH)
        };
        let mut candidates: Vec<(f64, Settings)> = Vec::new();
        let mut add = |(driver, driven): (f64, f64), keys: [&'static str; 2], other: (&'static str, Given)| {
            candidates.push((driven / driver, vec![other, (keys[0], driver.into()), (keys[1], driven.into())]));
        };
        match element {
            Element::Belt => {
                for (section, small) in
                    SECTIONS.iter().flat_map(|section| section.usable_pulleys().map(move |small| (section, small)))
                {
                    // The table's rating alone rules most of them out, at little cost.
                    let carries = section
                        .rating(small, 3.0, fastest)
                        .is_ok_and(|rating| 1.25 * most_belts(need) * rating.power > need.power);
                    if let Some(pulleys) = pair(small, &PULLEYS).filter(|_| carries) {
                        add(pulleys, ["driver_diameter", "driven_diameter"], ("section", section.key.into()));
                    }
                }
            }
            // From 18 teeth, no pinion is undercut.
            Element::Gears => (18..=48)
                .find_map(toothed)
                .into_iter()
                .flat_map(|teeth| ["commercial", "cut", "precision"].map(|finish| (teeth, finish)))
                .for_each(|(teeth, finish)| {
                    add(teeth, ["pinion_teeth", "gear_teeth"], ("finish", finish.into()));
                }),
            Element::Chain => (19..=38)
                .chain([17, 18])
                .find_map(toothed)
                .into_iter()
                .flat_map(|teeth| [1.0, 2.0, 3.0].map(|strands| (teeth, strands)))
                .for_each(|(teeth, strands)| {
                    add(teeth, ["driver_teeth", "driven_teeth"], ("strands", strands.into()));
                }),
        }
        candidates.into_iter().find_map(|(ratio, settings)| self.attempt(element, need, ratio, settings))
    }

    /// Lets the calculator choose the last size, and keeps the stage if an engineer would.
    fn attempt(&self, element: Element, need: &Need, ratio: f64, mut settings: Settings) -> Option<Stage> {
        let (kind, defaults) = &self.kinds[element as usize];
        let (duty_key, chosen_key) =
            [("service_factor", "belts"), ("required_safety", "module"), ("service_factor", "size")][element as usize];
        settings.extend([(duty_key, self.duty[element as usize].into()), ("efficiency", element.efficiency().into())]);
        let mut givens = defaults.clone();
        for (key, given) in settings.iter().cloned().chain([("power", need.power.into()), ("speed", need.speed.into())])
        {
            givens.set(kind.input(key)?, Some(given));
        }
        let sheet = Some(kind.work(&givens, Detail::Results))
            .filter(|sheet| sheet.passes() && is_sound(element, need, sheet))?;
        let chosen = match &sheet.output(chosen_key)?.result {
            crate::worksheet::Datum::Number(value) => value.si.into(),
            crate::worksheet::Datum::Word { key, .. } => Given::Words(key.clone()),
        };
        settings.push((chosen_key, chosen));
        let edits = settings.into_iter().filter_map(|(key, given)| Some(kind.input(key)?.to(given))).collect();
        Some(Stage { kind, ratio, edits })
    }
}

fn most_belts(need: &Need) -> f64 {
    if need.power < 30e3 { 3.0 } else { 6.0 }
}

fn is_sound(element: Element, need: &Need, sheet: &Worksheet) -> bool {
    match element {
        Element::Belt => sheet.number("belts").is_some_and(|belts| belts <= most_belts(need)),
        Element::Gears => sheet.warnings.is_empty(),
        Element::Chain => sheet.number("chain_speed").is_some_and(|speed| speed <= FASTEST_CHAIN),
    }
}
