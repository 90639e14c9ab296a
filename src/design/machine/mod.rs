//! The whole drive, opened out so that its shafts lie side by side. It is made from the links.

mod sketch;
mod spindle;

use sketch::{Fill, Sketch};
use spindle::Spindle;

use super::wheels::wheel_width;
use super::{Solution, Solved};
use crate::text::t;
use crate::units::{Message, say};
use crate::worksheet::figure::Figure;
use crate::worksheet::{Datum, Group};

/// More would be too small to see.
const MOST_STAGES: usize = 24;
/// In metres, for what has no size of its own.
const USUAL_WIDTH: f64 = 0.02;
const BOX: f64 = 0.14;

/// About the length of a gearbox, in metres, from the torque at its output in N·m.
pub(super) fn gearbox_size(torque: f64, is_worm: bool) -> f64 {
    (if is_worm { 0.036 } else { 0.048 } * torque.cbrt()).max(0.1)
}

impl Solution {
    /// `None` with no stage of a drive.
    pub fn machine(&self) -> Option<Figure> {
        let mut paths = self.power_paths();
        paths.retain(|(from, stages)| from.is_some() || stages.iter().any(|stage| !is_source(stage)));
        let (mut trains, mut room) = (Vec::<Train>::new(), MOST_STAGES);
        for (from, stages) in &paths {
            let stages: Vec<&Solved> = stages.iter().take(room).map(|stage| &***stage).collect();
            room -= stages.len();
            match (from, trains.last_mut()) {
                (Some(from), Some(train)) => train.branch(from, &stages),
                _ => trains.extend(Train::of(self, &stages)),
            }
        }
        let sketches: Vec<Sketch> = trains.into_iter().map(Train::finish).collect();
        let title = if room > 0 {
            t(
                "The drive opened out, to scale; loads and dashed parts are symbols",
                "ชุดขับคลี่ออกตามมาตราส่วน ภาระและส่วนที่เป็นเส้นประเป็นสัญลักษณ์",
            )
        } else {
            t("The first stages of the drive; dashed parts are symbols", "ขั้นแรก ๆ ของชุดขับ ส่วนที่เป็นเส้นประเป็นสัญลักษณ์")
        };
        let (plot, height) = sketch::together(&sketches)?;
        Some(Figure { height: Some(height), ..Figure::new("machine", title, plot) })
    }
}

/// All that one motor, or one first stage, turns.
#[derive(Clone)]
struct Train<'a> {
    solution: &'a Solution,
    sketch: Sketch,
    spindles: Vec<Spindle<'a>>,
}

impl<'a> Train<'a> {
    fn of(solution: &'a Solution, stages: &[&'a Solved]) -> Option<Self> {
        let motor = Some(*stages.first()?).filter(|first| is_source(first));
        let stages = &stages[usize::from(motor.is_some())..];
        let mut train = Self {
            solution,
            sketch: Sketch::default(),
            spindles: vec![Spindle::first(solution, motor, stages.first().copied())],
        };
        train.go_on(0, stages, 1.0);
        Some(train)
    }

    /// A branch goes to whichever side has room for it.
    fn branch(&mut self, from: &Solved, stages: &[&'a Solved]) {
        let Some(at) = self.spindles.iter().position(|spindle| spindle.is_turned_by(from)) else { return };
        let [onward, back] = [1.0, -1.0].map(|side| {
            let mut train = self.clone();
            train.go_on(at, stages, side);
            (train.clone().finish().clashes(), train)
        });
        *self = if back.0 < onward.0 { back.1 } else { onward.1 };
    }

    /// From the spindle with this number, towards +x or −x.
    fn go_on(&mut self, mut at: usize, stages: &[&'a Solved], side: f64) {
        for stage in stages {
            let (width, x) = (wheel_width(stage).unwrap_or(USUAL_WIDTH), self.spindles[at].x);
            let next = if let Some(([driver, driven], centres)) = wheels(stage) {
                let (y, far) = (self.spindles[at].seat(stage, width), x + side * centres);
                let is_a_loop = stage.part.calculator().is_some_and(|kind| kind.group == Group::Belts);
                if is_a_loop {
                    self.sketch.block(stage, Fill::Belt, (x.midpoint(far), y), (centres, 0.6 * width));
                }
                self.sketch.block(stage, Fill::Wheel, (x, y), (driver, width));
                self.sketch.block(stage, Fill::Wheel, (far, y), (driven, width));
                let between =
                    if is_a_loop { driver / 2.0 + (centres - driver.midpoint(driven)) / 2.0 } else { driver / 2.0 };
                self.sketch.name(stage, (x + side * between, y), turned(stage), None);
                Spindle::after(self.solution, stage, (far, y), width, &self.sketch)
            } else {
                let is_worm = has_word(stage, "style", "worm");
                let long = number(stage, &["output_torque"])
                    .filter(|_| stage.datum("style").is_some())
                    .map_or(BOX, |torque| gearbox_size(torque, is_worm));
                let (y, size) = (
                    self.spindles[at].end() - long / 2.0,
                    number(stage, &["ring_diameter", "outer_diameter"]).unwrap_or(0.8 * long),
                );
                self.sketch.block(stage, Fill::Symbol, (x, y), (size, long));
                self.sketch.name(stage, (x, y), turned(stage), None);
                Spindle::below(self.solution, stage, (x, y - long / 2.0))
            };
            at = self.spindles.len();
            self.spindles.push(next);
        }
    }

    fn finish(mut self) -> Sketch {
        for spindle in &self.spindles {
            spindle.draw(&mut self.sketch);
        }
        self.sketch
    }
}

fn is_source(solved: &Solved) -> bool {
    solved.part.outlet().is_some_and(|outlet| outlet.ratio.is_none())
}

fn has_word(solved: &Solved, input: &str, word: &str) -> bool {
    matches!(solved.datum(input), Some(Datum::Word { key, .. }) if key == word)
}

/// The first of these that it has.
fn number(solved: &Solved, keys: &[&str]) -> Option<f64> {
    keys.iter().find_map(|key| solved.number(key))
}

/// The diameters of the driver and the driven wheel, with their centres. `None` for a stage in line, or in error.
fn wheels(stage: &Solved) -> Option<([f64; 2], f64)> {
    let small = number(stage, &["driver_diameter", "pinion_diameter", "worm_diameter"])?;
    let large = number(stage, &["driven_diameter", "gear_diameter"])?;
    let steps_up = has_word(stage, "step_up", "true");
    Some((
        if steps_up { [large, small] } else { [small, large] },
        number(stage, &["centre_distance"]).unwrap_or(small.midpoint(large)),
    ))
}

/// A stage whose shafts cross is drawn with them side by side too, and says so.
fn turned(stage: &Solved) -> Option<Message> {
    let is_crossed = number(stage, &["worm_diameter", "cone_distance"]).is_some()
        || ["worm", "bevel_helical"].iter().any(|style| has_word(stage, "style", style));
    is_crossed.then(|| say!("at 90°", "ทำมุม 90°"))
}
