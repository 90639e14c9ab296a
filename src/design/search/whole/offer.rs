//! A train as a whole machine, and the short list of them.

use std::sync::Arc;

use super::assembly::Assembly;
use super::brief::Brief;
use super::cautions::cautions;
use super::element::{Element, layouts};
use super::rank::Effort;
use super::stage::Sizer;
use super::train::Train;
use crate::design::follow_up::TRIAL_SHAFTS;
use crate::design::{Design, Solution, Solved};
use crate::parts::trade_size;
use crate::text::{Language, Text, t};
use crate::units::{Measure, Message, say};
use crate::worksheet::{Check, SeatRole};

/// Besides the smallest.
const MOST_OFFERED: usize = 4;
/// So many trains may come to nothing before a search gives up.
const MOST_FAILURES: usize = 8;

#[derive(Clone, PartialEq)]
pub struct Offer {
    pub design: Design,
    pub solution: Solution,
    /// What it is the best at, if anything.
    pub merits: Vec<Text>,
    /// What there is to make, and why it comes where it does.
    pub reason: Message,
    /// The stages' lengths over their wheels, added up.
    pub size: f64,
    pub margin: f64,
    pub cautions: Vec<Text>,
    pub(super) effort: Effort,
    output_speed: f64,
    distance: f64,
    efficiency: f64,
}

impl Offer {
    async fn of(train: &Train, brief: &Brief, language: Language, pause: &impl AsyncFn()) -> Option<Self> {
        let mut assembly = Assembly::of(train, brief, language);
        for at in (0..train.stages.len()).filter(|&at| train.has_shaft_after(at)) {
            pause().await;
            assembly = assembly.with_shaft(at, train, brief)?;
        }
        assembly.add_checks(train, brief);
        assembly.is_sound().then_some(())?;
        let (cautions, effort) = (cautions(train, brief), Effort::of(train));
        let notes = [TRIAL_SHAFTS].into_iter().chain(cautions.iter().copied()).map(|note| note.get(language));
        assembly.design.notes = notes.collect::<Vec<_>>().join("\n");
        Some(Self {
            cautions,
            effort,
            margin: assembly.solution.parts.iter().filter_map(|solved| solved.strength_margin()).reduce(f64::min)?,
            design: assembly.design.with_defaults(),
            solution: assembly.solution,
            merits: Vec::new(),
            reason: effort.summary(),
            size: train.size(),
            output_speed: brief.speed / train.ratio(),
            distance: train.distance(),
            efficiency: train.efficiency,
        })
    }

    /// A line for the motor, each stage, and each shaft with its bearings.
    pub fn lines(&self) -> Vec<Message> {
        let parts = || self.solution.parts.iter();
        let drive = parts().filter(|solved| solved.part.outlet().is_some()).filter_map(|solved| {
            let (teeth, verdict) = (
                |key| Some(solved.datum(key)?.message()),
                say!("{0}: {1}", solved.part.name(), solved.sheet.summary()),
            );
            Some(match &*solved.part.kind {
                "motor" | "reducer" => solved.sheet.purchases.first()?.item.clone(),
                "roller_chain" => say!(
                    "{0}, on {1} and {2} teeth",
                    "{0} เฟืองโซ่ {1} และ {2} ฟัน",
                    verdict,
                    teeth("driver_teeth")?,
                    teeth("driven_teeth")?
                ),
                _ => verdict,
            })
        });
        let shaft = |shaft: &Arc<Solved>| {
            let bearing = parts()
                .rfind(|solved| solved.belongs_to(shaft) && solved.has_role(SeatRole::Bearing))?
                .sheet
                .purchases
                .first()?;
            Some(say!(
                "{0}: Ø{1}. {2}",
                "{0}: Ø{1} {2}",
                shaft.part.name(),
                trade_size(shaft.seat_diameter()?),
                bearing.item.clone()
            ))
        };
        drive.chain(parts().filter(|solved| solved.has_role(SeatRole::Shaft)).filter_map(shaft)).collect()
    }

    pub fn facts(&self) -> Message {
        let rounded = |si: f64| Measure::Length.of((si * 1000.0).round() / 1000.0);
        let facts = say!(
            "{0} · efficiency {1} · least margin {2} · about {3} long",
            "{0} · ประสิทธิภาพ {1} · ส่วนเผื่อความปลอดภัยต่ำสุด {2} · ยาวรวมประมาณ {3}",
            Measure::Speed.of(self.output_speed),
            Measure::Share.of(self.efficiency),
            Check::show_margin(self.margin),
            rounded(self.size)
        );
        if self.distance > 0.0 {
            say!("{0} · first to last shaft {1}", "{0} · เพลาแรกถึงเพลาท้าย {1}", facts, rounded(self.distance))
        } else {
            facts
        }
    }
}

/// Every train that does the duty, the easiest first.
pub async fn trains(brief: &Brief, pause: &impl AsyncFn()) -> Vec<Train> {
    let (sizer, mut trains) = (Sizer::new(brief), Vec::<Train>::new());
    for layout in layouts(brief) {
        // Three stages are tried only where fewer stock ones will not do: with a gearbox, and again without.
        let has_gearbox = layout.contains(&Element::Gearbox);
        let will_do = |train: &Train| {
            train.stages.len() < 3
                && train.stages.iter().all(|stage| !stage.element.is_cut() && !stage.needs_an_oil_case())
                && (has_gearbox || train.stages.iter().all(|stage| stage.gearbox.is_none()))
        };
        if layout.len() < 3 || !trains.iter().any(will_do) {
            pause().await;
            trains.extend(sizer.trains(&layout));
        }
    }
    trains.sort_by(|a, b| Effort::of(a).order(Effort::of(b)));
    trains
}

/// The first of `trains` that makes a whole machine, with its place among them.
pub async fn first_whole<'a>(
    trains: impl Iterator<Item = (usize, &'a Train)>,
    brief: &Brief,
    language: Language,
    pause: &impl AsyncFn(),
) -> Option<(usize, Offer)> {
    for (at, train) in trains.take(MOST_FAILURES) {
        if let Some(offer) = Offer::of(train, brief, language, pause).await {
            return Some((at, offer));
        }
    }
    None
}

/// The easiest few of different layouts, and the smallest of all.
pub async fn short_list(trains: &[Train], brief: &Brief, language: Language, pause: &impl AsyncFn()) -> Vec<Offer> {
    let layout = |at: usize| trains[at].stages.iter().map(|stage| stage.element);
    let style = |at: usize| trains[at].stages.iter().find_map(|stage| Some(stage.gearbox?.style));
    // The same layout; or the same with a stage more, and no smaller for it.
    let adds_nothing = |at: usize, easier: usize| {
        let has_all = layout(easier).all(|element| layout(at).any(|own| own == element));
        layout(easier).eq(layout(at))
            || has_all && layout(at).len() > layout(easier).len() && trains[at].size() >= trains[easier].size()
    };
    let mut listed: Vec<(usize, Offer)> = Vec::new();
    while listed.len() < MOST_OFFERED {
        let later = trains.iter().enumerate().skip(listed.last().map_or(0, |last| last.0 + 1));
        let different = later.filter(|(at, _)| {
            // The easiest is shown with the other style of gearbox too, since they differ so much in efficiency.
            let is_a_rival =
                |place: usize, other: usize| place == 0 && layout(*at).eq(layout(other)) && style(*at) != style(other);
            listed.iter().enumerate().all(|(place, other)| is_a_rival(place, other.0) || !adds_nothing(*at, other.0))
        });
        let Some(next) = first_whole(different, brief, language, pause).await else { break };
        listed.push(next);
    }
    let Some(least) = listed.iter().map(|(_, offer)| offer.size).reduce(f64::min) else { return Vec::new() };
    let mut smaller: Vec<_> = trains.iter().enumerate().filter(|(_, train)| train.size() < least).collect();
    smaller.sort_by(|a, b| a.1.size().total_cmp(&b.1.size()));
    listed.extend(first_whole(smaller.into_iter(), brief, language, pause).await);
    listed.sort_by_key(|(at, _)| *at);

    for place in 1..listed.len() {
        let why = listed[place].1.effort.beyond(listed[place - 1].1.effort);
        let offer = &mut listed[place].1;
        offer.reason = say!("{0}. After no. {1}: {2}", "{0} อยู่หลังแบบที่ {1} เพราะ{2}", offer.reason.clone(), place, why);
    }
    let mut offers: Vec<Offer> = listed.into_iter().map(|(_, offer)| offer).collect();
    offers[0].merits.push(t("Easiest to build", "สร้างง่ายที่สุด"));
    if let Some(smallest) = offers.iter_mut().min_by(|a, b| a.size.total_cmp(&b.size)) {
        smallest.merits.push(t("Smallest", "เล็กที่สุด"));
    }
    offers
}
