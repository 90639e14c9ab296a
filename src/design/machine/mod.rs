//! The whole drive seen from above, opened out so that its shafts lie side by side. It is made from the links.

mod sketch;
mod spindle;

use std::sync::Arc;

use sketch::{Fill, Sketch};
use spindle::Spindle;

use super::{Solution, Solved};
use crate::text::t;
use crate::units::{Message, say};
use crate::worksheet::figure::{Figure, Plot, Shape};
use crate::worksheet::{Datum, Group};

/// More would be too small to see.
const MOST_STAGES: usize = 24;
/// In metres, for what has no size of its own.
const USUAL_WIDTH: f64 = 0.02;
const BOX: f64 = 0.14;

impl Solution {
    /// `None` with no stage of a drive. Each branch has a row of its own, which begins with the shaft that it leaves.
    pub fn machine(&self) -> Option<Figure> {
        let mut paths = self.power_paths();
        paths.retain(|(from, stages)| from.is_some() || stages.iter().any(|stage| !is_source(stage)));
        let mut room = MOST_STAGES;
        for (_, stages) in &mut paths {
            stages.truncate(room);
            room -= stages.len();
        }
        let rows: Vec<Sketch> =
            paths.iter().filter(|path| !path.1.is_empty()).map(|(from, stages)| self.row(*from, stages)).collect();
        let tallest = rows.iter().map(Sketch::size).map(|(width, height)| height.max(0.3 * width)).reduce(f64::max)?;
        let (mut plot, mut top) = (Plot::drawing(), 0.0);
        for row in &rows {
            row.draw(&mut plot, top);
            top -= row.size().1 + 0.45 * tallest;
        }
        let title = if room > 0 {
            t(
                "The drive from above, opened out, to scale; dashed parts are symbols",
                "ชุดขับมองจากด้านบน คลี่ออกตามมาตราส่วน ส่วนที่เป็นเส้นประเป็นสัญลักษณ์",
            )
        } else {
            t(
                "The first stages of the drive, from above; dashed parts are symbols",
                "ขั้นแรก ๆ ของชุดขับ มองจากด้านบน ส่วนที่เป็นเส้นประเป็นสัญลักษณ์",
            )
        };
        Some(Figure {
            height: Some((110.0 + 200.0 * rows.len() as f64).min(760.0)),
            ..Figure::new("machine", title, plot)
        })
    }

    fn row<'a>(&'a self, from: Option<&'a Arc<Solved>>, stages: &[&'a Arc<Solved>]) -> Sketch {
        let mut sketch = Sketch::default();
        let (source, stages) = match (from, stages) {
            (None, [motor, rest @ ..]) if is_source(motor) => (Some(&***motor), rest),
            _ => (from.map(|stage| &**stage), stages),
        };
        let mut spindle = Spindle::first(self, source, stages.first().map(|stage| &***stage), from.is_some());
        for stage in stages {
            let (width, x) =
                (number(stage, &["pulley_width", "face_width", "width"]).unwrap_or(USUAL_WIDTH), spindle.x);
            let next = if let Some(([driver, driven], centres)) = wheels(stage) {
                let y = spindle.seat(stage, width);
                if stage.part.calculator().is_some_and(|kind| kind.group == Group::Belts) {
                    sketch.block(
                        stage,
                        Fill::Belt,
                        ((x + centres / 2.0 + (driven - driver) / 4.0), y),
                        (centres + driver.midpoint(driven), 0.5 * width),
                    );
                }
                sketch.block(stage, Fill::Wheel, (x, y), (driver, width));
                sketch.block(stage, Fill::Wheel, (x + centres, y), (driven, width));
                sketch.name(stage, Shape::Above((x + centres / 2.0, y + width / 2.0)), turned(stage));
                Spindle::after(self, stage, (x + centres, y), width)
            } else {
                let (y, size) =
                    (spindle.end() - BOX / 2.0, number(stage, &["ring_diameter", "outer_diameter"]).unwrap_or(BOX));
                sketch.block(stage, Fill::Symbol, (x, y), (size, BOX));
                sketch.name(stage, Shape::Place((x, y)), None);
                Spindle::below(self, stage, (x, y - BOX / 2.0))
            };
            std::mem::replace(&mut spindle, next).draw(&mut sketch);
        }
        spindle.draw(&mut sketch);
        sketch
    }
}

fn is_source(solved: &Solved) -> bool {
    solved.part.outlet().is_some_and(|outlet| outlet.ratio.is_none())
}

/// The first of these that it has.
fn number(solved: &Solved, keys: &[&str]) -> Option<f64> {
    keys.iter().find_map(|key| Some(solved.datum(key)?.value()?.si)).filter(|_| solved.sheet.errors.is_empty())
}

/// The diameters of the driver and the driven wheel, with their centres. `None` for a stage in line, or in error.
fn wheels(stage: &Solved) -> Option<([f64; 2], f64)> {
    let small = number(stage, &["driver_diameter", "pinion_diameter", "worm_diameter"])?;
    let large = number(stage, &["driven_diameter", "gear_diameter"])?;
    let steps_up = matches!(stage.datum("step_up"), Some(Datum::Word { key, .. }) if key == "true");
    Some((
        if steps_up { [large, small] } else { [small, large] },
        number(stage, &["centre_distance"]).unwrap_or(small.midpoint(large)),
    ))
}

/// A stage whose shafts cross is drawn with them side by side too, and says so.
fn turned(stage: &Solved) -> Option<Message> {
    number(stage, &["worm_diameter", "cone_distance"]).map(|_| say!("at 90°", "ทำมุม 90°"))
}
