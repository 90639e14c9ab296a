//! What the bolt clamps: its length, and how stiff it and the layers are.

use std::f64::consts::FRAC_PI_6;

use super::inputs::*;
use crate::parts::joints::metric::Bolt;
use crate::parts::prelude::*;
use crate::tables::bolts::LENGTHS;

/// Half the angle of the cones in which the layers are squeezed.
pub const CONE: Value = Angle.constant(FRAC_PI_6);
/// Their width under the head, in diameters.
pub const WASHER_FACE: f64 = 1.5;

#[derive(Clone, Copy)]
pub struct Layer {
    pub thickness: Value,
    modulus: Value,
}

pub struct Grip {
    pub layers: Vec<Layer>,
    pub depth: Value,
    /// The layers above the threaded one, where there is no nut.
    pub above_thread: Option<Value>,
    pub length: Value,
    pub shank: Value,
}

impl Grip {
    pub fn write(sheet: &Sheet, bolt: &Bolt) -> Outcome<Self> {
        let layer = |row: &Givens| Ok(Layer { thickness: row.get(&THICKNESS)?, modulus: row.get(&MODULUS)? });
        let layers = sheet.rows(&LAYERS).iter().map(layer).collect::<Outcome<Vec<_>>>()?;
        let total = |layers: &[Layer]| sum(layers.iter().map(|layer| layer.thickness.into()));
        let grip = sheet.output("grip", "l", Length, t("Grip", "ระยะจับยึด"));
        let (grip, above_thread, length) = match (layers.split_last(), sheet.flag(&TAPPED)) {
            (None, _) => return Err(sheet.error(&LAYERS, t("Add a layer.", "กรุณาเพิ่มชั้นของชิ้นงาน"))),
            (Some((_, [])), true) => {
                let why = t("Add the threaded part as the last layer.", "กรุณาเพิ่มชิ้นงานที่มีเกลียวเป็นชั้นสุดท้าย");
                return Err(sheet.error(&LAYERS, why));
            }
            (Some((threaded, above)), true) => {
                let h =
                    sheet.step("h", "h", Length, t("Layers above the thread", "ความหนาเหนือชั้นเกลียว")).is(total(above));
                let grip = grip.is(h + min(threaded.thickness, bolt.d) / 2.0);
                (grip, Some(h), screwed_in(sheet, bolt, *threaded, h, grip)?)
            }
            (_, false) => {
                let grip = grip.is(total(&layers));
                let label = t("Nut height", "ความสูงแป้นเกลียว");
                let nut = sheet.step("m", "m", Length, label).listed(bolt.nut_height(), credits::THREADS.titled(label));
                (grip, None, stock_length(sheet, grip + nut + 2.0 * bolt.pitch, grip.si + nut.si)?)
            }
        };
        let shank = shank(sheet, bolt, length, above_thread.unwrap_or(grip))?;
        Ok(Self { layers, depth: grip, above_thread, length, shank })
    }

    pub fn bolt_stiffness(&self, sheet: &Sheet, bolt: &Bolt, area: Value) -> Outcome<Value> {
        let stretch = self.shank / (PI * bolt.d.pow(2.0) / 4.0) + (self.depth - self.shank) / area;
        let label = t("Stiffness of the bolt", "ค่าความแข็งตึงของสลักเกลียว");
        Ok(sheet.output("bolt_stiffness", "k_b", Stiffness, label).is(sheet.get(&ELASTIC)? / stretch))
    }

    pub fn member_stiffness(&self, sheet: &Sheet, bolt: &Bolt) -> Value {
        let (d, grip) = (bolt.d, self.depth.si);
        let (mut top, mut slices) = (0.0, Vec::new());
        for layer in &self.layers {
            let bottom = grip.min(top + layer.thickness.si);
            let (upper, lower) = ((top, bottom.min(grip / 2.0)), (top.max(grip / 2.0), bottom));
            for (from, to) in [upper, lower].into_iter().filter(|(from, to)| to - from > crate::units::DUST * grip) {
                let row = slices.len() as u16 + 1;
                let step = |key, measure, label| sheet.step(key, key, measure, label).for_row(row);
                let depth = Length.constant(from.min(grip - to).max(0.0));
                let face = WASHER_FACE * d;
                let narrow = step("D", Length, t("Narrow end of cone slice", "ด้านแคบของกรวยส่วนที่"))
                    .is(if exceeds(grip + depth.si, grip) { face + 2.0 * depth * tan(CONE) } else { face });
                let v = step("v", Length, t("Widening of slice", "ระยะบานของส่วนที่"))
                    .is(2.0 * Length.constant(to - from) * tan(CONE));
                let spread = step("λ", Number, t("Spread of slice", "ตัวประกอบการบานของส่วนที่"))
                    .is(ln((v + narrow - d) * (narrow + d) / ((v + narrow + d) * (narrow - d))));
                let label = t("Stiffness of slice", "ค่าความแข็งตึงของส่วนที่");
                slices.push(step("k", Stiffness, label).is(PI * layer.modulus * d * tan(CONE) / spread));
            }
            top = bottom;
        }
        let label = t("Stiffness of the layers", "ค่าความแข็งตึงของชิ้นงาน");
        sheet.output("member_stiffness", "k_m", Stiffness, label).is(1.0 / sum(slices.into_iter().map(|k| 1.0 / k)))
    }
}

/// The length of a screw in a tapped hole, with the check on its engagement.
fn screwed_in(sheet: &Sheet, bolt: &Bolt, threaded: Layer, above: Value, grip: Value) -> Outcome<Value> {
    let diameters = if exceeds(90e9, threaded.modulus.si) { 2.0 } else { 1.5 };
    let required = sheet
        .output("required_engagement", "e_req", Length, t("Engagement required", "ระยะขบเกลียวต่ำสุดที่ต้องการ"))
        .is(diameters * bolt.d);
    let length = stock_length(sheet, above + min(threaded.thickness, required), grip.si)?;
    let label = t("Engagement", "ระยะขบเกลียว");
    let engagement = sheet.output("engagement", "e", Length, label).is(min(length - above, threaded.thickness));
    let advice = t(
        "The thread may strip. Use a longer screw in a thicker part, more and thinner screws, or a nut.",
        "เกลียวอาจรูด ใช้สกรูยาวขึ้นกับชิ้นงานที่หนาขึ้น ใช้สกรูเล็กลงแต่หลายตัว หรือใช้แป้นเกลียว",
    );
    sheet.rule("engagement", label, engagement).at_least(required, advice);
    sheet
        .step("l_h", "l_h", Length, t("Least depth of thread in a blind hole", "ความลึกเกลียวต่ำสุดของรูตัน"))
        .is(length - above + 2.0 * bolt.pitch);
    Ok(length)
}

fn stock_length(sheet: &Sheet, wanted: Expr, least: f64) -> Outcome<Value> {
    let wanted = sheet.step("L_req", "L_req", Length, t("Length wanted", "ความยาวที่ต้องการ")).is(wanted);
    let Some(length) = sheet.optional(&LENGTH).map(|typed| typed.si).or_else(|| next_size(&LENGTHS, wanted.si)) else {
        let why = say!(
            "No stock bolt is {0} long. Enter a diameter and a length.",
            "ไม่มีสลักเกลียวมาตรฐานยาว {0} กรุณาใส่ขนาดและความยาวเอง",
            wanted
        );
        return Err(sheet.error(&LAYERS, why));
    };
    if exceeds(least, length) {
        return Err(sheet.error(&LENGTH, say!("It must be at least {0} long.", "ต้องยาวอย่างน้อย {0}", Length.of(least))));
    }
    Ok(sheet
        .auto(&LENGTH)
        .among(&|| LENGTHS.clone())
        .because(length, t("The next stock length.", "ความยาวมาตรฐานถัดไป")))
}

/// `room` is the most that leaves thread where it is needed.
fn shank(sheet: &Sheet, bolt: &Bolt, length: Value, room: Value) -> Outcome<Value> {
    if let Some(typed) = sheet.optional(&SHANK) {
        if exceeds(typed.si, room.si) {
            let why =
                say!("A shank over {0} leaves no thread to tighten on.", "ช่วงไม่มีเกลียวที่ยาวเกิน {0} ทำให้ขันไม่แน่น", room);
            return Err(sheet.error(&SHANK, why));
        }
        return sheet.restate(&SHANK);
    }
    let extra = [(0.125, 0.006), (0.2, 0.012)].into_iter().find(|(up_to, _)| at_least(*up_to, length.si));
    let extra = Millimetres.constant(extra.map_or(0.025, |(_, extra)| extra));
    let thread = sheet.step("b", "b", Length, t("Length of thread", "ความยาวเกลียว")).is(2.0 * bolt.d + extra);
    let is_too_long = exceeds(length.si, thread.si + room.si);
    if is_too_long {
        let why = t(
            "A standard bolt this long runs out of thread before it is tight. Order a fully threaded screw.",
            "สลักเกลียวมาตรฐานที่ยาวเท่านี้จะสุดเกลียวก่อนขันแน่น ให้สั่งแบบเกลียวตลอด",
        );
        sheet.warn(&LENGTH, why);
    }
    Ok(if is_too_long || at_least(thread.si, length.si) {
        sheet.auto(&SHANK).because(0.0, t("It is threaded to the head.", "เป็นเกลียวตลอด"))
    } else {
        sheet.auto(&SHANK).is(length - thread)
    })
}
