//! Sets of teeth that can be built, and the choice among them.

use super::inputs::*;
use crate::parts::prelude::*;

const FEWEST_TEETH: f64 = 10.0;
const LARGEST_RING: u16 = 300;
const LARGEST_PLANET: u16 = 150;
/// Between neighbouring planets' tips, in modules.
pub const LEAST_GAP: f64 = 0.5;

#[derive(Clone, Copy, PartialEq)]
pub struct Teeth {
    pub sun: f64,
    pub planet: f64,
    pub ring: f64,
}

/// Which member is held, and which way the power goes.
#[derive(Clone, Copy)]
pub struct Layout {
    pub fixed: Member,
    pub driver: Member,
    pub driven: Member,
}

impl Layout {
    pub fn of(givens: &Givens) -> Self {
        let fixed = FIXINGS
            .iter()
            .find(|fixing| Some(fixing.key) == givens.choice(&FIXED))
            .map_or(Member::Ring, |fixing| fixing.value);
        let (fast, slow) = match fixed {
            Member::Ring => (Member::Sun, Member::Carrier),
            Member::Sun => (Member::Ring, Member::Carrier),
            Member::Carrier => (Member::Sun, Member::Ring),
        };
        let (driver, driven) = if givens.flag(&STEP_UP) { (slow, fast) } else { (fast, slow) };
        Self { fixed, driver, driven }
    }

    /// The torques are as `z_s : z_r : z_s + z_r`, and the speeds of the two that turn are the other way about.
    pub fn ratio(self, Teeth { sun, ring, .. }: Teeth) -> f64 {
        let shares = [sun, ring, sun + ring];
        shares[self.driven as usize] / shares[self.driver as usize]
    }
}

impl Teeth {
    pub fn edits(self) -> Vec<Edit> {
        vec![SUN.to(self.sun), PLANET.to(self.planet), RING.to(self.ring)]
    }

    /// Whether so many planets go in, evenly spaced, and clear each other.
    pub fn takes(self, planets: f64) -> bool {
        ((self.sun + self.ring) / planets).fract() == 0.0
            && at_least((self.sun + self.planet) * (LEFT / planets).sin() - self.planet - 2.0, LEAST_GAP)
    }
}

/// What a set must meet.
#[derive(Clone, Copy)]
pub struct Search {
    layout: Layout,
    target: f64,
    tolerance: f64,
    planets: f64,
    fewest: f64,
    /// Of the sun, the planet and the ring.
    kept: [Option<f64>; 3],
}

impl Search {
    /// For the ratio wanted, or else that of the teeth `now`. It keeps no typed count.
    pub fn near(givens: &Givens, now: Option<Teeth>) -> Option<Self> {
        let layout = Layout::of(givens);
        let [tolerance, planets, fewest] = givens.get_all([&TOLERANCE, &PLANETS, &FEWEST]).ok()?.map(|value| value.si);
        let target =
            givens.optional(&TARGET).map(|target| target.si).or_else(|| now.map(|teeth| layout.ratio(teeth)))?;
        Some(Self { layout, target, tolerance, planets, fewest, kept: [None; 3] })
    }

    pub fn miss(&self, teeth: Teeth) -> f64 {
        (self.layout.ratio(teeth) / self.target - 1.0).abs()
    }

    fn meets(&self, teeth: Teeth) -> bool {
        self.miss(teeth) <= self.tolerance + 1e-12
    }

    /// Every coaxial set, by its ring, and then from the largest sun.
    fn coaxial(self) -> impl Iterator<Item = Teeth> {
        let counts = |kept: Option<f64>, most: u16| {
            kept.into_iter().chain((1..=if kept.is_some() { 0 } else { most }).map(f64::from))
        };
        let [kept_sun, kept_planet, kept_ring] = self.kept;
        counts(kept_ring, LARGEST_RING).flat_map(move |ring| {
            counts(kept_planet, LARGEST_PLANET)
                .skip_while(move |planet| kept_planet.is_none() && *planet < self.fewest)
                .map(move |planet| Teeth { sun: ring - 2.0 * planet, planet, ring })
                .take_while(move |teeth| teeth.sun >= kept_sun.unwrap_or(self.fewest))
                .filter(move |teeth| kept_sun.is_none_or(|sun| close(sun, teeth.sun)))
        })
    }

    /// The smallest sets that meet the target, the best first.
    pub fn best(self, count: usize) -> Vec<Teeth> {
        let mut found: Vec<Teeth> = Vec::new();
        for teeth in self.coaxial().filter(|teeth| self.meets(*teeth) && teeth.takes(self.planets)) {
            if found.get(count - 1).is_some_and(|last| last.ring < teeth.ring) {
                break;
            }
            let is_before = |other: &Teeth| other.ring < teeth.ring || self.miss(*other) <= self.miss(teeth) + 1e-12;
            found.insert(found.partition_point(is_before), teeth);
        }
        found.truncate(count);
        found
    }

    fn nearest(self) -> Option<Teeth> {
        self.coaxial().filter(|teeth| teeth.takes(self.planets)).min_by(|a, b| self.miss(*a).total_cmp(&self.miss(*b)))
    }
}

/// The typed counts, with the third where two are typed.
pub fn typed(givens: &Givens) -> Option<Teeth> {
    match TEETH.map(|input| givens.optional(input).map(|teeth| teeth.si)) {
        [Some(sun), Some(planet), ring] => Some(Teeth { sun, planet, ring: ring.unwrap_or(sun + 2.0 * planet) }),
        [Some(sun), None, Some(ring)] => Some(Teeth { sun, planet: (ring - sun) / 2.0, ring }),
        [None, Some(planet), Some(ring)] => Some(Teeth { sun: ring - 2.0 * planet, planet, ring }),
        _ => None,
    }
}

/// Writes the teeth of the sun, the planet and the ring.
pub fn write(sheet: &Sheet) -> Outcome<[Value; 3]> {
    for input in TEETH.into_iter().chain([&FEWEST]).filter(|input| sheet.has(input)) {
        within(sheet, input, FEWEST_TEETH, f64::INFINITY)?;
    }
    let Some(teeth @ Teeth { sun, planet, ring }) = typed(sheet) else { return search(sheet) };
    let fault = if planet.fract() != 0.0 {
        Some(t("The ring and the sun must differ by an even number.", "จำนวนฟันของวงแหวนกับซันต้องต่างกันเป็นเลขคู่"))
    } else if sun.min(planet) < FEWEST_TEETH {
        Some(t("This ring leaves under 10 teeth for the third gear.", "วงแหวนนี้ทำให้เฟืองตัวที่สามเหลือไม่ถึง 10 ฟัน"))
    } else {
        (ring < sun.max(planet) + FEWEST_TEETH).then_some(t(
            "The ring needs 10 teeth more than the sun, and than the planet.",
            "วงแหวนต้องมีฟันมากกว่าซันและแพลเนตอย่างน้อย 10 ฟัน",
        ))
    };
    if let Some(why) = fault {
        return Err(sheet.error(&RING, why));
    }
    if let Some(search) = Search::near(sheet, None).filter(|search| !search.meets(teeth)) {
        let why = say!(
            "These teeth give a ratio of {0}, which misses it by {1}.",
            "จำนวนฟันนี้ให้อัตราทด {0} คลาดไป {1}",
            search.layout.ratio(teeth),
            Share.of(search.miss(teeth))
        );
        sheet.warn(&TARGET, why);
    }
    let [sun, planet, ring] =
        [(&SUN, sun), (&PLANET, planet), (&RING, ring)].map(|(input, teeth)| Count.named(input.symbol, teeth));
    Ok([
        sheet.auto(&SUN).is(ring - 2.0 * planet),
        sheet.auto(&PLANET).is((ring - sun) / 2.0),
        sheet.auto(&RING).is(sun + 2.0 * planet),
    ])
}

fn search(sheet: &Sheet) -> Outcome<[Value; 3]> {
    let Some(search) = Search::near(sheet, None) else {
        return Err(sheet.error(
            &TARGET,
            t("Enter the ratio wanted, or two counts of teeth.", "โปรดป้อนอัตราทดที่ต้องการ หรือจำนวนฟันสองค่า"),
        ));
    };
    let search = Search { kept: TEETH.map(|input| sheet.optional(input).map(|teeth| teeth.si)), ..search };
    let Some(&Teeth { sun, planet, ring }) = search.best(1).first() else {
        return Err(sheet.error(
            &TARGET,
            match search.nearest() {
                Some(teeth) => say!(
                    "No set gives this. The nearest ratio is {0}; a higher one needs two stages.",
                    "ไม่มีชุดเฟืองที่ให้ค่านี้ อัตราทดที่ใกล้ที่สุดคือ {0} อัตราทดที่สูงกว่านั้นต้องใช้สองขั้น",
                    search.layout.ratio(teeth)
                ),
                None => {
                    say!("No set can be built with these teeth and planets.", "จำนวนฟันและจำนวนแพลเนตนี้ประกอบเป็นชุดไม่ได้")
                }
            },
        ));
    };
    let why =
        t("Of the smallest set that can be built and meets the ratio.", "ของชุดเล็กที่สุดที่ประกอบได้และให้อัตราทดตามต้องการ");
    Ok([(&SUN, sun), (&PLANET, planet), (&RING, ring)].map(|(input, teeth)| sheet.auto(input).because(teeth, why)))
}
