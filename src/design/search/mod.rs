//! “Design it for me”: trains of one to three stages, from stock sizes.

mod stage;

use std::sync::Arc;

use serde_json::{Map, Value as Json};
use stage::{Element, Need, Sizer, Stage};

use super::read::read_inputs;
use super::{Design, Part, Solution};
use crate::tables::{Entry, entry};
use crate::text::{Language, Text, t};
use crate::units::{Measure, Message, at_least, exceeds, say};
use crate::worksheet::figure::{Axis, Figure, Ink, Plot, Shape};
use crate::worksheet::{Givens, Input, Note, Range, Status, choices};

pub const POWER: Input = Input::number("power", "P", Measure::Power, t("Power", "กำลัง"));
pub const SPEED: Input = Input::number("speed", "n_1", Measure::Speed, t("Input speed", "ความเร็วรอบขาเข้า"));
pub const OUTPUT_SPEED: Input =
    Input::number("output_speed", "n_2", Measure::Speed, t("Output speed", "ความเร็วรอบขาออก"));
pub const TOLERANCE: Input =
    Input::number("tolerance", "", Measure::Share, t("Within", "คลาดได้ไม่เกิน")).range(Range::Below(0.5)).default("2 %");
pub const DUTY: Input = Input::choice("duty", t("Duty", "ลักษณะงาน"), || choices(&DUTIES)).default("medium");
pub const INPUTS: [&Input; 5] = [&POWER, &SPEED, &OUTPUT_SPEED, &TOLERANCE, &DUTY];

/// The belt's service factor, the gears' required safety, and the chain's service factor.
static DUTIES: [Entry<[f64; 3]>; 3] = [
    entry("light", t("Light, steady", "งานเบา สม่ำเสมอ"), [1.1, 1.0, 1.0]),
    entry("medium", t("Medium", "งานปานกลาง"), [1.2, 1.25, 1.3]),
    entry("heavy", t("Heavy, with shocks", "งานหนัก มีแรงกระแทก"), [1.4, 1.5, 1.5]),
];
/// Each train is sized twice: for the power, and for this much more.
const GENEROUS: f64 = 1.7;
const MOST_OFFERED: usize = 5;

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

#[derive(Clone, PartialEq)]
pub struct Found {
    pub drives: Vec<Drive>,
    pub warnings: Vec<Note>,
}

/// `Err` has what is wrong with the inputs, or, on no input, what stands in the way.
pub fn search(typed: &Map<String, Json>, language: Language) -> Result<Found, Vec<Note>> {
    let reading =
        read_inputs(&INPUTS, typed, 0, &|_, _| Err(t("There are no parts to take from.", "ยังไม่มีชิ้นส่วนให้รับค่า").into()));
    if !reading.errors.is_empty() {
        return Err(reading.errors);
    }
    let duty = &reading.givens;
    let drives = drives(duty, language);
    if drives.is_empty() {
        return Err(vec![Note::on_part(obstacle(duty))]);
    }
    Ok(Found { drives: short_list(drives), warnings: reading.warnings })
}

fn drives(duty: &Givens, language: Language) -> Vec<Drive> {
    let factors = DUTIES.iter().find(|listed| duty.choice(&DUTY) == Some(listed.key)).unwrap_or(&DUTIES[1]);
    let (sizer, mut drives) = (Sizer::new(factors.value), Vec::new());
    // Uneven splits of the ratio cost time, so most are tried only when the usual ones give too little.
    for leanings in [&[0.0, 0.12][..], &[-0.1, 0.06, 0.2, -0.2, 0.03, -0.05]] {
        if drives.len() < 3 {
            drives.extend(trains(duty, leanings, &sizer).iter().filter_map(|train| Drive::of(train, duty, language)));
        }
    }
    drives
}

fn overall_ratio(duty: &Givens) -> f64 {
    duty.get(&SPEED).si / duty.get(&OUTPUT_SPEED).si
}

/// Every order of stages with belts at the fast end and chains at the slow. Spur gears only slow down.
fn layouts(speeds_up: bool) -> Vec<Vec<Element>> {
    let mut layouts = Vec::new();
    for (belts, gears, chains) in
        (0..3).flat_map(|belts| (0..4).flat_map(move |gears| (0..4).map(move |chains| (belts, gears, chains))))
    {
        let mut layout =
            [vec![Element::Belt; belts], vec![Element::Gears; gears], vec![Element::Chain; chains]].concat();
        if speeds_up {
            layout.reverse();
        }
        layouts.extend(((1..=3).contains(&layout.len()) && !(speeds_up && gears > 0)).then_some(layout));
    }
    layouts
}

fn reach(layout: &[Element]) -> f64 {
    layout.iter().map(|element| element.most_ratio()).product()
}

fn trains(duty: &Givens, leanings: &[f64], sizer: &Sizer) -> Vec<Vec<Stage>> {
    let (ratio, tolerance) = (overall_ratio(duty), duty.get(&TOLERANCE).si);
    let (span, mut trains) = (ratio.max(1.0 / ratio), Vec::new());
    for layout in layouts(ratio < 1.0) {
        // A stage that does next to nothing is not worth building.
        let is_worthwhile = layout.len() == 1 || span > 1.7_f64.powi(layout.len() as i32);
        // Chains alone are for slow shafts, or for a ratio that nothing else reaches.
        let fastest = duty.get(&SPEED).si.max(duty.get(&OUTPUT_SPEED).si);
        let is_misplaced = layout.len() > 1
            && layout.iter().all(|element| *element == Element::Chain)
            && fastest > 1000.0 * stage::RPM
            && span < 200.0;
        if is_worthwhile && !is_misplaced && at_least(reach(&layout), span * (1.0 - tolerance)) {
            for &leaning in leanings.iter().take(if layout.len() == 1 { 1 } else { leanings.len() }) {
                trains.extend(
                    [1.0, GENEROUS].into_iter().map_while(|reserve| train(duty, &layout, leaning, reserve, sizer)),
                );
            }
        }
    }
    trains
}

/// Shares the ratio out evenly, but for `leaning` more to the earlier stages. The last makes the speed right.
fn train(duty: &Givens, layout: &[Element], leaning: f64, reserve: f64, sizer: &Sizer) -> Option<Vec<Stage>> {
    let (wanted, tolerance) = (duty.get(&OUTPUT_SPEED).si, duty.get(&TOLERANCE).si);
    let (mut power, mut speed, mut stages) = (duty.get(&POWER).si * reserve, duty.get(&SPEED).si, Vec::new());
    for (at, &element) in layout.iter().enumerate() {
        let (left, later) = (speed / wanted, &layout[at + 1..]);
        let range = if later.is_empty() {
            (left / (1.0 + tolerance), left / (1.0 - tolerance))
        } else {
            let span = left.max(1.0 / left) / (1.0 + tolerance / 2.0);
            let even = span.powf(1.0 / (later.len() + 1) as f64 + leaning);
            let (least, most) = (
                (even.min(element.most_ratio()) / 1.07).max(span / reach(later)),
                (even * 1.07).max(span / reach(later) * 1.14),
            );
            if left < 1.0 { (1.0 / most, 1.0 / least) } else { (least, most) }
        };
        let stage = sizer.size(
            element,
            &Need { power, speed, range, aim: if later.is_empty() { left } else { range.0.midpoint(range.1) } },
        )?;
        (power, speed) = (power * element.efficiency(), speed / stage.ratio);
        stages.push(stage);
    }
    Some(stages)
}

impl Drive {
    /// The train as an ordinary design, solved as any other; `None` unless it then does all that was asked.
    fn of(stages: &[Stage], duty: &Givens, language: Language) -> Option<Self> {
        let mut design = Design::default();
        let mut feed = [&POWER, &SPEED].map(|input| duty.get(input).amount().typed());
        for stage in stages {
            let id = design.free_id(stage.kind);
            let links = ["power", "speed"].map(|key| format!("={id}.output_{key}"));
            let fed = ["power", "speed"].into_iter().zip(std::mem::replace(&mut feed, links));
            let inputs = fed
                .chain(stage.edits.iter().map(|edit| (edit.input.key, edit.typed())))
                .map(|(key, typed)| (key.into(), typed.into()));
            design.parts.push(Arc::new(Part {
                id,
                kind: stage.kind.key.into(),
                inputs: inputs.collect(),
                ..Part::default()
            }));
        }
        design.name = stages.iter().map(|stage| stage.kind.name.get(language)).collect::<Vec<_>>().join(" → ");
        let solution = Solution::of(&design);
        let sheets = || solution.parts.iter().map(|solved| &solved.sheet);
        let output_speed = sheets().next_back()?.number("output_speed")?;
        let miss = (output_speed / duty.get(&OUTPUT_SPEED).si - 1.0).abs();
        let length = |sheet: &crate::worksheet::Worksheet| {
            let wheels = ["driver_diameter", "driven_diameter", "pinion_diameter", "gear_diameter"]
                .into_iter()
                .filter_map(|key| sheet.number(key));
            Some(sheet.number("centre_distance")? + wheels.sum::<f64>() / 2.0)
        };
        (sheets().all(|sheet| sheet.status() == Status::Pass) && miss <= duty.get(&TOLERANCE).si + 1e-12).then_some(
            Self {
                merits: Vec::new(),
                verdicts: sheets().map(crate::worksheet::Worksheet::summary).collect(),
                size: sheets().filter_map(length).sum(),
                margin: solution.weakest()?.sheet.least_margin()?,
                pieces: sheets().flat_map(|sheet| &sheet.purchases).map(|purchase| purchase.0).sum(),
                output_speed,
                design,
            },
        )
    }
}

/// The best by each merit, then the smallest of other layouts.
fn short_list(mut drives: Vec<Drive>) -> Vec<Drive> {
    type Cost = fn(&Drive) -> f64;
    let merits: [(Text, Cost); 3] = [
        (t("Smallest", "เล็กที่สุด"), |drive| drive.size),
        (t("Fewest parts", "ชิ้นส่วนน้อยที่สุด"), |drive| {
            drive.pieces + drive.size / (1.0 + drive.size)
        }),
        (t("Greatest margin", "ส่วนเผื่อมากที่สุด"), |drive| -drive.margin),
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

/// Finds what stands in the way by easing one demand at a time.
fn obstacle(duty: &Givens) -> Message {
    let fits_with = |eased: &[(&Input, f64)]| {
        let mut duty = duty.clone();
        for (input, si) in eased {
            duty.set(input, Some((*si).into()));
        }
        !drives(&duty, Language::English).is_empty()
    };
    let ratio = overall_ratio(duty);
    let (span, most) =
        (ratio.max(1.0 / ratio), layouts(ratio < 1.0).iter().map(|layout| reach(layout)).fold(0.0, f64::max));
    if exceeds(span * (1.0 - duty.get(&TOLERANCE).si), most) {
        say!(
            "The ratio is {0}, and three stages reach {1} at most. Use a gearbox for part of it.",
            "อัตราทดรวมคือ {0} แต่สามขั้นทดได้ไม่เกิน {1} ควรใช้เกียร์ทดช่วย",
            span,
            most
        )
    } else if !fits_with(&[(&TOLERANCE, 0.06), (&POWER, 10.0)]) {
        t(
            "These speeds are beyond the belt tables, and too fast for a chain.",
            "ความเร็วรอบนี้เกินตารางของสายพาน และเร็วเกินไปสำหรับโซ่",
        )
        .into()
    } else if !fits_with(&[(&TOLERANCE, 0.06)]) {
        say!(
            "No stock belt, gear or chain carries {0} at these speeds. Lower the power, or share it between drives.",
            "ไม่มีสายพาน เฟือง หรือโซ่มาตรฐานที่ส่งกำลัง {0} ที่ความเร็วรอบนี้ได้ ให้ลดกำลังหรือแบ่งเป็นหลายชุด",
            duty.get(&POWER)
        )
    } else {
        say!(
            "No stock sizes come within {0} of that speed. Widen the tolerance.",
            "ไม่มีขนาดมาตรฐานที่ให้ความเร็วรอบคลาดไม่เกิน {0} โปรดเพิ่มค่าที่ยอมให้คลาด",
            duty.get(&TOLERANCE)
        )
    }
}

pub fn chart(drives: &[Drive]) -> Figure {
    let mut plot = Plot::chart(
        Axis::linear(t("Overall length", "ความยาวรวม"), Measure::Length),
        Axis::linear(t("Least margin", "ส่วนเผื่อน้อยที่สุด"), Measure::Share),
    );
    for (at, drive) in drives.iter().enumerate() {
        plot.add(Ink::Series(at), Shape::Spot((drive.size, drive.margin))).labelled(Message::of(at + 1));
    }
    Figure::new("search", t("Margin against size", "ส่วนเผื่อเทียบกับขนาด"), plot)
}
