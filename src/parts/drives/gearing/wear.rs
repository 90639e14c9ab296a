//! Buckingham's wear factor for a pair of gear materials.

use super::inputs::WEAR_FACTOR;
use crate::parts::prelude::*;
use crate::tables::Curve;
use crate::tables::gears::{GearMaterial, MATERIALS, surface_endurance};

const SOFTEST: f64 = 150.0;
const HARDEST: f64 = 400.0;
/// A hard gear work-hardens its mate by no more than this.
const WORK_HARDENING: f64 = 50.0;
const ENDURANCE: Text = t("Surface endurance", "ขีดจำกัดความทนทานของผิว");
pub const HARDNESS: Text = t("Brinell hardness", "ความแข็งบริเนลล์");

/// The pinion's, then the gear's.
pub type Materials = [Material; 2];

#[derive(Clone, Copy)]
pub struct Material {
    listed: &'static Entry<GearMaterial>,
    input: &'static Input,
}

impl Material {
    /// Writes the allowable static stress.
    pub fn stress(self, sheet: &Sheet, stress: &Input) -> Value {
        sheet.auto(stress).listed(self.listed.static_stress, table(self.listed))
    }

    /// The listed name stands only with the listed stress.
    pub fn name(self, sheet: &Sheet, stress: &Input) -> Message {
        let Some(typed) = sheet.optional(stress).filter(|typed| !close(typed.si, self.listed.static_stress)) else {
            return self.listed.label.into();
        };
        let name = say!("any with a static stress of {0}", "ชนิดที่มีความเค้นใช้งานสถิต {0}", typed);
        sheet.print_as(self.input, name.clone());
        name
    }
}

pub struct Wear {
    pub factor: Value,
    pub by_hardness: Option<ByHardness>,
}

/// Where this pair is on the law of surface endurance against the steel's hardness.
pub struct ByHardness {
    /// `None` for two steels, which have a formula.
    table: Option<Curve>,
    pub now: Point,
    /// The inputs that name its steels.
    pub steels: Vec<&'static Input>,
}

impl ByHardness {
    pub fn endurances(&self) -> Vec<Point> {
        const STEPS: usize = 10;
        match &self.table {
            Some(curve) => {
                spaced(curve.xs[0], curve.xs[curve.xs.len() - 1], STEPS).map(|hb| (hb, curve.at(hb).value)).collect()
            }
            None => spaced(SOFTEST, HARDEST, STEPS)
                .map(|hb| (hb, steel_endurance(Number.constant(hb)).evaluate()))
                .collect(),
        }
    }
}

/// The pinion's and the gear's, refused when nothing says how they wear.
pub fn materials(sheet: &Sheet, inputs: [&'static Input; 2]) -> Outcome<Materials> {
    let pair = [sheet.pick(inputs[0], &MATERIALS)?, sheet.pick(inputs[1], &MATERIALS)?];
    let materials = [0, 1].map(|at| Material { listed: pair[at], input: inputs[at] });
    let is_known = pair.iter().all(|material| material.steel_hardness().is_some())
        || surface_endurance(pair[0], pair[1]).is_some();
    if is_known || sheet.has(&WEAR_FACTOR) { Ok(materials) } else { Err(no_data(sheet)) }
}

fn table(material: &Entry<GearMaterial>) -> Listing {
    credits::TEXTBOOKS.titled(say!("Gear materials, {0}", "วัสดุทำเฟือง {0}", material.label))
}

fn no_data(sheet: &Sheet) -> Stop {
    sheet.error(
        &WEAR_FACTOR,
        t("There is no wear data for this pair of materials. Enter K.", "ไม่มีข้อมูลการสึกกร่อนของวัสดุคู่นี้ โปรดป้อนค่า K"),
    )
}

pub fn wear_factor(sheet: &Sheet, materials: Materials, phi: Value) -> Outcome<Wear> {
    let pair = materials.map(|material| material.listed);
    if sheet.has(&WEAR_FACTOR) {
        return Ok(Wear { factor: sheet.restate(&WEAR_FACTOR)?, by_hardness: None });
    }
    let (endurance, by_hardness) = match pair.map(|material| material.steel_hardness()) {
        [Some(pinion), Some(gear)] => of_two_steels(sheet, materials, [pinion, gear]),
        _ => of_other_pair(sheet, materials)?,
    };
    let (ep, eg) = pair[0].elastic_modulus().zip(pair[1].elastic_modulus()).ok_or_else(|| no_data(sheet))?;
    let ep = sheet
        .step("E_p", "E_p", Stress, t("Elastic modulus of the pinion", "โมดูลัสยืดหยุ่นของพิเนียน"))
        .listed(ep, table(pair[0]));
    let eg = sheet
        .step("E_g", "E_g", Stress, t("Elastic modulus of the gear", "โมดูลัสยืดหยุ่นของเฟืองตาม"))
        .listed(eg, table(pair[1]));
    let factor = sheet.auto(&WEAR_FACTOR).is(endurance.pow(2.0) * sin(phi) / 1.4 * (1.0 / ep + 1.0 / eg));
    Ok(Wear { factor, by_hardness })
}

fn steel_endurance(hardness: Value) -> Expr {
    Stress.constant(2.76e6) * hardness - Stress.constant(68.96e6)
}

fn of_two_steels(sheet: &Sheet, pair: Materials, [pinion, gear]: [f64; 2]) -> (Value, Option<ByHardness>) {
    let hp = sheet
        .step("HB_p", "HB_p", Number, t("Hardness of the pinion", "ความแข็งของพิเนียน"))
        .listed(pinion, table(pair[0].listed));
    let hg = sheet
        .step("HB_g", "HB_g", Number, t("Hardness of the gear", "ความแข็งของเฟืองตาม"))
        .listed(gear, table(pair[1].listed));
    let (softer, input) = if gear < pinion { (hg, pair[1].input) } else { (hp, pair[0].input) };
    let hardness =
        sheet.step("HB", "HB", Number, HARDNESS).is(least([(hp + hg) / 2.0, softer + WORK_HARDENING, HARDEST.into()]));
    if exceeds(pinion.midpoint(gear), hardness.si) {
        sheet.warn(input, say!(
            "For wear, the mean hardness is held at {0} HB: it counts up to 400 HB, and up to 50 HB over the softer gear.",
            "คำนวณการสึกกร่อนที่ความแข็งเฉลี่ย {0} HB เพราะใช้ค่าได้ไม่เกิน 400 HB และสูงกว่าเฟืองตัวที่อ่อนกว่าได้ไม่เกิน 50 HB",
            hardness
        ));
    }
    let endurance = sheet.step("σ_e", "σ_e", Stress, ENDURANCE).is(steel_endurance(hardness));
    (
        endurance,
        Some(ByHardness {
            table: None,
            now: (hardness.si, endurance.si),
            steels: pair.map(|material| material.input).into(),
        }),
    )
}

fn of_other_pair(sheet: &Sheet, pair: Materials) -> Outcome<(Value, Option<ByHardness>)> {
    let curve = surface_endurance(pair[0].listed, pair[1].listed).ok_or_else(|| no_data(sheet))?;
    let (line, table) = (
        sheet.step("σ_e", "σ_e", Stress, ENDURANCE),
        credits::TEXTBOOKS.titled(t("Surface endurance of gear pairs", "ขีดจำกัดความทนทานของผิวคู่เฟือง")),
    );
    let steel = pair.into_iter().find_map(|material| Some((material.listed.steel_hardness()?, material.input)));
    let Some((hardness, input)) = steel else { return Ok((line.listed(curve.ys[0], table), None)) };
    let reading = curve.at(hardness);
    let held = if reading.edge.is_some() { reading.rows[0].0 } else { hardness };
    if reading.edge.is_some() {
        sheet.warn(
            input,
            say!(
                "For wear, the steel counts as {0} HB, where the table ends.",
                "คำนวณการสึกกร่อนที่ความแข็ง {0} HB ซึ่งเป็นค่าสุดท้ายของตาราง",
                held
            ),
        );
    }
    Ok((
        line.read(table, Number.named("HB", hardness), &reading),
        Some(ByHardness { now: (held, reading.value), table: Some(curve), steels: vec![input] }),
    ))
}
