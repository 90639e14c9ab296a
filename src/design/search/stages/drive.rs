//! A train as a design that has been solved, and the best of several.

use std::sync::Arc;

use super::duty::Duty;
use super::stage::Stage;
use crate::design::{Design, Part, Solution};
use crate::text::{Language, Text, t};
use crate::units::Message;
use crate::worksheet::Worksheet;

const MOST_OFFERED: usize = 5;
/// Lets a speed that is exactly at the tolerance through.
const ROUNDING: f64 = 1e-12;

#[derive(Clone, PartialEq)]
pub struct Drive {
    pub design: Design,
    /// What it is the best at, if anything.
    pub merits: Vec<Text>,
    pub verdicts: Vec<Message>,
    /// The stages' lengths over their wheels, added up.
    pub size: f64,
    pub margin: f64,
    pub pieces: f64,
    pub output_speed: f64,
}

impl Drive {
    /// The train as an ordinary design, solved as any other; `None` unless it then does all that was asked.
    pub(super) fn of(stages: &[Stage], duty: &Duty, language: Language) -> Option<Self> {
        let design = linked(stages, duty, language)?;
        let solution = Solution::of(&design);
        let sheets = || solution.parts.iter().map(|solved| &solved.sheet);
        let last = solution.parts.last()?;
        let output_speed = last.sheet.number(last.part.outlet()?.speed.key)?;
        let miss = (output_speed / duty.output_speed - 1.0).abs();
        (sheets().all(Worksheet::passes) && miss <= duty.tolerance + ROUNDING).then_some(Self {
            merits: Vec::new(),
            verdicts: sheets().map(Worksheet::summary).collect(),
            size: stages.iter().zip(sheets()).filter_map(|(stage, sheet)| stage.element.length(sheet)).sum(),
            margin: solution.weakest()?.sheet.least_margin()?,
            pieces: sheets().flat_map(|sheet| &sheet.purchases).map(|purchase| purchase.count).sum(),
            output_speed,
            design,
        })
    }
}

/// The first stage takes the duty's power and speed, and each later one what the one before gives.
fn linked(stages: &[Stage], duty: &Duty, language: Language) -> Option<Design> {
    let name = stages.iter().map(|stage| stage.element.kind.name.get(language)).collect::<Vec<_>>().join(" → ");
    let mut design = Design { name, ..Design::default() };
    for Stage { element, edits, .. } in stages {
        let (power, speed) = (element.inputs.power, element.inputs.speed);
        let feed = match design.parts.last() {
            None => [power.to(duty.power).typed(), speed.to(duty.speed).typed()],
            Some(driver) => [driver.link_to(&driver.outlet()?.power), driver.link_to(&driver.outlet()?.speed)],
        };
        let typed = [power, speed].into_iter().zip(feed).chain(edits.iter().map(|edit| (edit.input, edit.typed())));
        let inputs = typed.map(|(input, typed)| (input.key.into(), typed.into())).collect();
        let part = Part { id: design.free_id(element.kind), kind: element.kind.key.into(), inputs, ..Part::default() };
        design.parts.push(Arc::new(part));
    }
    Some(design)
}

/// The best by each merit, then the smallest of other layouts.
pub fn short_list(mut drives: Vec<Drive>) -> Vec<Drive> {
    type Cost = fn(&Drive) -> f64;
    let merits: [(Text, Cost); 3] = [
        (t("Smallest", "เล็กที่สุด"), |drive| drive.size),
        (t("Fewest parts", "ชิ้นส่วนน้อยที่สุด"), |drive| {
            drive.pieces + drive.size / (1.0 + drive.size)
        }),
        (t("Greatest margin", "ส่วนเผื่อความปลอดภัยสูงสุด"), |drive| -drive.margin),
    ];
    let best = |drives: &[Drive], is_open: &dyn Fn(&Drive) -> bool, cost: Cost| {
        (0..drives.len())
            .filter(|&at| is_open(&drives[at]))
            .min_by(|&a, &b| cost(&drives[a]).total_cmp(&cost(&drives[b])))
    };
    let mut chosen: Vec<usize> = Vec::new();
    for (merit, cost) in merits {
        if let Some(at) = best(&drives, &|_| true, cost) {
            drives[at].merits.push(merit);
            chosen.extend((!chosen.contains(&at)).then_some(at));
        }
    }
    while chosen.len() < MOST_OFFERED
        && let Some(at) =
            best(&drives, &|drive| chosen.iter().all(|&at| drives[at].design.name != drive.design.name), merits[0].1)
    {
        chosen.push(at);
    }
    chosen
        .into_iter()
        .map(|at| Drive { design: drives[at].design.clone().with_defaults(), ..drives[at].clone() })
        .collect()
}
