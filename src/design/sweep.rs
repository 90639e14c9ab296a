//! “What if”: one result against one input, over a range.

use super::{Address, Design, Solution};
use crate::text::t;
use crate::units::{Measure, Message};
use crate::worksheet::Status;
use crate::worksheet::figure::{Axis, Figure, Ink, Plot, Point, Shape, spaced};

const STEPS: usize = 40;
/// Each halves the doubt about where a failing range ends.
const REFINEMENTS: usize = 6;

pub struct Sweep {
    pub input: Address,
    pub measure: Measure,
    pub range: (f64, f64),
    pub part: String,
    /// An output's key; else the part's least margin.
    pub output: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Sample {
    pub x: f64,
    pub y: Option<f64>,
    /// The worst among the parts that the input affects.
    pub status: Status,
}

impl Sweep {
    pub fn result(&self, solution: &Solution) -> Option<f64> {
        let sheet = &solution.part(&self.part)?.sheet;
        self.output.as_ref().map_or_else(|| sheet.least_margin(), |key| sheet.number(key))
    }

    pub fn run(&self, design: &Design, now: &Solution) -> Vec<Sample> {
        let (affected, measure) = (now.downstream_of(&self.input.part), self.measure);
        let whole = |x: f64| if measure == Measure::Count { x.round() } else { x };
        let sample = |x: f64| {
            let mut design = design.clone();
            if let Some(part) = design.part_mut(&self.input.part) {
                self.input.write(part, measure.of(x).typed().into());
            }
            let solution = now.updated(&design);
            let statuses = solution
                .parts
                .iter()
                .filter(|solved| affected.contains(&*solved.part.id))
                .map(|solved| solved.sheet.status());
            Sample { x, y: self.result(&solution), status: statuses.max().unwrap_or(Status::Pass) }
        };
        let mut samples: Vec<Sample> = Vec::new();
        for x in spaced(self.range.0, self.range.1, STEPS).map(whole) {
            let next = sample(x);
            if let Some(&last) = samples.last().filter(|last| last.status != next.status) {
                let halve = |(low, high): (Sample, Sample), _| {
                    let middle = sample(whole(low.x.midpoint(high.x)));
                    if middle.status == low.status { (middle, high) } else { (low, middle) }
                };
                samples.extend(<[Sample; 2]>::from((0..REFINEMENTS).fold((last, next), halve)));
            }
            samples.push(next);
        }
        samples.dedup_by(|a, b| a.x.total_cmp(&b.x).is_eq());
        samples
    }

    pub fn figure(&self, samples: &[Sample], x: Axis, y: Axis, now: Option<Point>) -> Figure {
        let title = crate::units::say!("{0} against {1}", "{0} เทียบกับ {1}", y.label.clone(), x.label.clone());
        let name: Message = y.label.clone();
        let mut plot = Plot::chart(x.between(self.range.0, self.range.1), y);
        let runs: Vec<&[Sample]> = samples.chunk_by(|a, b| a.status == b.status).collect();
        for (at, run) in runs.iter().enumerate() {
            let from = at
                .checked_sub(1)
                .and_then(|before| runs[before].last())
                .map_or(run[0].x, |last| last.x.midpoint(run[0].x));
            let last = run[run.len() - 1].x;
            let band = Shape::Band(from, runs.get(at + 1).map_or(last, |next| last.midpoint(next[0].x)));
            match run[0].status {
                Status::Pass => {}
                Status::Fail => _ = plot.add(Ink::Alert, band).named(t("A check fails", "มีการตรวจสอบไม่ผ่าน")),
                Status::Error => _ = plot.add(Ink::Faint, band).named(t("A part is in error", "มีชิ้นส่วนที่คำนวณไม่ได้")),
            }
        }
        plot.curve_with_gaps(0, samples.iter().map(|sample| (sample.x, sample.y))).tabled(name);
        if let Some(now) = now.filter(|now| (self.range.0..=self.range.1).contains(&now.0)) {
            plot.spot(now, t("Now", "ค่าปัจจุบัน"));
        }
        Figure::new("what-if", title, plot)
    }
}
