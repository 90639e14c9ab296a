//! Two toothed wheels to cut, with their bores and keyways.

use std::f64::consts::TAU;

use crate::parts::prelude::*;
use crate::tables::stock::key_for;
use crate::worksheet::outline::{Vertex, bulge};

const fn bore(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::number(key, symbol, Length, label).optional().for_machining().help(t(
        "For the outline and the parts list. Left empty, it is that of the shaft linked to it.",
        "ใช้ในแบบสำหรับตัดและรายการชิ้นส่วน หากเว้นว่างจะใช้ขนาดของเพลาที่เชื่อมอยู่",
    ))
}
pub const BORES: [&Input; 2] = [
    &bore("driver_bore", "d_B1", t("Driver's bore", "รูเพลาของตัวขับ")),
    &bore("driven_bore", "d_B2", t("Driven one's bore", "รูเพลาของตัวตาม")),
];
const LAYERS: [[&str; 2]; 2] = [["DRIVER", "DRIVER_BORE"], ["DRIVEN", "DRIVEN_BORE"]];
const MOST_TEETH: f64 = 2000.0;

/// Half of one pitch of a wheel about the origin: from the middle of a gap, on +x, anticlockwise to the middle of a tooth.
pub struct HalfPitch {
    pub teeth: f64,
    /// Its corners before the one in the middle of the tooth.
    pub corners: Vec<Vertex>,
    /// The radius there.
    pub tip: f64,
}

impl HalfPitch {
    /// Ends the flank at this radius and angle, and goes on round the tip unless the tooth is pointed.
    pub fn with_tip(teeth: f64, mut corners: Vec<Vertex>, tip: f64, angle: f64) -> Self {
        let land = TAU / teeth / 2.0 - angle;
        if land * tip > 1e-7 {
            corners.push((polar((0.0, 0.0), tip, angle), bulge(land)));
        }
        Self { teeth, corners, tip }
    }

    /// The whole wheel, with the middle of a gap at the angle `gap_at`.
    pub fn wheel(&self, centre: Point, gap_at: f64) -> Contour {
        let pitch = TAU / self.teeth;
        let rising = self.corners.iter().map(|&((x, y), bulge)| (x.hypot(y), y.atan2(x), bulge));
        let ends = rising.clone().skip(1).map(|(radius, angle, _)| (radius, angle)).chain([(self.tip, pitch / 2.0)]);
        let falling: Vec<_> =
            ends.zip(&self.corners).map(|((radius, angle), corner)| (radius, pitch - angle, corner.1)).collect();
        let one: Vec<_> = rising.chain(falling.into_iter().rev()).collect();
        let tooth = |number: usize| {
            one.iter().map(move |&(radius, angle, bulge)| {
                (polar(centre, radius, gap_at + number as f64 * pitch + angle), bulge)
            })
        };
        Contour::Closed((0..self.teeth as usize).flat_map(tooth).collect())
    }
}

/// One of a pair, placed as assembled.
pub struct Wheel {
    pub half: HalfPitch,
    pub centre: Point,
    pub gap_at: f64,
    pub pitch_radius: f64,
}

impl Wheel {
    /// For a figure, in which very many teeth cannot be told apart.
    pub fn points(&self) -> Vec<Point> {
        if self.half.teeth > 250.0 {
            circle(self.centre, self.pitch_radius)
        } else {
            self.half.wheel(self.centre, self.gap_at).points()
        }
    }
}

/// With the hub's keyway on +y, where the standard has one for the size.
fn keyed_bore((x, y): Point, diameter: f64) -> Contour {
    let radius = diameter / 2.0;
    let Some(key) = key_for(diameter) else { return Contour::Circle((x, y), radius) };
    let (side, top) = (key.width / 2.0, y + radius + key.hub_depth);
    let opening = (side / radius).asin();
    let (foot, half) = (y + radius * opening.cos(), bulge(TAU / 2.0 - opening));
    Contour::Closed(vec![
        ((x + side, foot), 0.0),
        ((x + side, top), 0.0),
        ((x - side, top), 0.0),
        ((x - side, foot), half),
        ((x, y - radius), half),
    ])
}

/// `roots` are the root radii of the driver and the driven wheel; a ring has none.
pub fn check_bores(sheet: &Sheet, roots: [Option<f64>; 2]) -> Outcome {
    for (input, root) in BORES.into_iter().zip(roots) {
        let Some(bore) = sheet.optional(input) else { continue };
        let Some(root) = root else {
            return Err(sheet.error(input, t("A ring has no bore.", "เฟืองวงแหวนไม่มีรูเพลา")));
        };
        let (width, depth) = key_for(bore.si).map_or((0.0, 0.0), |key| (key.width, key.hub_depth));
        let needed = (bore.si / 2.0 + depth).hypot(width / 2.0) + depth;
        if at_least(needed, root) {
            let why = say!(
                "A bore of {0} and its keyway leave too little metal under the teeth. They need a root diameter of {1}, and this wheel has {2}.",
                "รูขนาด {0} กับร่องลิ่มเหลือเนื้อใต้ฟันน้อยเกินไป ต้องมีวงกลมโคนฟัน {1} แต่ล้อนี้มี {2}",
                bore,
                Length.of(2.0 * needed),
                Length.of(2.0 * root)
            );
            return Err(sheet.error(input, why));
        }
    }
    Ok(())
}

/// The driver, then the driven wheel.
pub fn outlines(givens: &Givens, wheels: [&Wheel; 2]) -> Result<Outlines, Message> {
    let mut outlines = Outlines::default();
    for ((wheel, [layer, bore_layer]), bore) in wheels.into_iter().zip(LAYERS).zip(BORES) {
        if wheel.half.teeth > MOST_TEETH {
            return Err(t("An outline has at most 2000 teeth.", "แบบสำหรับตัดมีฟันได้ไม่เกิน 2000 ฟัน").into());
        }
        outlines.pieces.push((layer, wheel.half.wheel(wheel.centre, wheel.gap_at)));
        outlines.pieces.extend(givens.optional(bore).map(|bore| (bore_layer, keyed_bore(wheel.centre, bore.si))));
        if !givens.has(bore) {
            outlines.remarks.push(say!(
                "{0} has no bore: its shaft is not known.",
                "{0} ยังไม่มีรูเพลา เพราะยังไม่ทราบขนาดเพลา",
                layer
            ));
        }
        outlines.guides.push(Contour::Circle(wheel.centre, wheel.pitch_radius));
        outlines.mark_centre(wheel.centre, wheel.pitch_radius / 5.0);
    }
    Ok(outlines)
}

pub fn draw_bores(plot: &mut Plot, givens: &Givens, wheels: [&Wheel; 2]) {
    for (wheel, bore) in wheels.into_iter().zip(BORES).filter_map(|(wheel, bore)| Some((wheel, givens.optional(bore)?)))
    {
        plot.add(Ink::Faint, Shape::Hole(keyed_bore(wheel.centre, bore.si).points()));
    }
}
