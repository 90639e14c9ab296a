//! Buckingham's wear factor for a pair of gear materials.

use crate::parts::prelude::*;
use crate::tables::gears::{GearMaterial, MATERIALS, surface_endurance};

pub const PINION_MATERIAL: Input = material("pinion_material", t("Pinion material", "วัสดุพิเนียน"));
pub const GEAR_MATERIAL: Input = material("gear_material", t("Gear material", "วัสดุเฟืองตาม"));
pub const WEAR_FACTOR: Input = Input::number("wear_factor", "K", Stress, t("Wear factor", "ตัวประกอบการสึกกร่อน"))
    .auto()
    .help(t("Buckingham's K, from the two materials.", "ค่า K ของบักกิงแฮม จากวัสดุทั้งสอง"));

const fn material(key: &'static str, label: Text) -> Input {
    Input::choice(key, label, || choices(&MATERIALS))
        .default("sae_1045")
        .help(t("WQT, OQT: water or oil quenched and tempered.", "WQT, OQT: ชุบน้ำหรือน้ำมันแล้วอบคืนตัว"))
}

const HARDEST: f64 = 400.0;
/// A hard gear work-hardens its mate by no more than this.
const WORK_HARDENING: f64 = 50.0;
const ENDURANCE: Text = t("Surface endurance", "ขีดจำกัดความทนทานของผิว");
const HARDNESS: Text = t("Brinell hardness", "ความแข็งบริเนลล์");

type Materials = [&'static Entry<GearMaterial>; 2];

pub struct Wear {
    pub factor: Value,
    pub by_hardness: Option<ByHardness>,
}

/// Surface endurance against the steel's hardness, and where this pair is.
pub struct ByHardness {
    endurances: Vec<Point>,
    now: Point,
}

/// The pinion's and the gear's, refused when nothing says how they wear.
pub fn materials(sheet: &Sheet) -> Outcome<Materials> {
    let pair = [sheet.pick(&PINION_MATERIAL, &MATERIALS)?, sheet.pick(&GEAR_MATERIAL, &MATERIALS)?];
    let is_known = pair.iter().all(|material| material.steel_hardness().is_some())
        || surface_endurance(pair[0], pair[1]).is_some();
    if is_known || sheet.has(&WEAR_FACTOR) { Ok(pair) } else { Err(no_data(sheet)) }
}

pub fn table(material: &Entry<GearMaterial>) -> Message {
    say!("Gear materials, {0}", "วัสดุทำเฟือง {0}", material.label)
}

fn no_data(sheet: &Sheet) -> Stop {
    sheet.error(
        &WEAR_FACTOR,
        t("There is no wear data for this pair of materials. Enter K.", "ไม่มีข้อมูลการสึกกร่อนของวัสดุคู่นี้ โปรดป้อนค่า K"),
    )
}

pub fn wear_factor(sheet: &Sheet, pair: Materials, phi: Value) -> Outcome<Wear> {
    if let Some(typed) = sheet.optional(&WEAR_FACTOR) {
        return Ok(Wear { factor: sheet.auto(&WEAR_FACTOR).is(typed), by_hardness: None });
    }
    let (endurance, by_hardness) = match pair.map(|material| material.steel_hardness()) {
        [Some(pinion), Some(gear)] => of_two_steels(sheet, pair, [pinion, gear]),
        _ => of_other_pair(sheet, pair)?,
    };
    let (ep, eg) = pair[0].elastic_modulus().zip(pair[1].elastic_modulus()).ok_or_else(|| no_data(sheet))?;
    let ep =
        sheet.step("E_p", Stress, t("Elastic modulus of the pinion", "โมดูลัสยืดหยุ่นของพิเนียน")).listed(ep, table(pair[0]));
    let eg =
        sheet.step("E_g", Stress, t("Elastic modulus of the gear", "โมดูลัสยืดหยุ่นของเฟืองตาม")).listed(eg, table(pair[1]));
    let factor = sheet.auto(&WEAR_FACTOR).is(endurance.pow(2.0) * sin(phi) / 1.4 * (1.0 / ep + 1.0 / eg));
    Ok(Wear { factor, by_hardness })
}

fn steel_endurance(hardness: Value) -> Expr {
    Stress.constant(2.76e6) * hardness - Stress.constant(68.96e6)
}

fn of_two_steels(sheet: &Sheet, pair: Materials, [pinion, gear]: [f64; 2]) -> (Value, Option<ByHardness>) {
    let hp = sheet.step("HB_p", Number, t("Hardness of the pinion", "ความแข็งของพิเนียน")).listed(pinion, table(pair[0]));
    let hg = sheet.step("HB_g", Number, t("Hardness of the gear", "ความแข็งของเฟืองตาม")).listed(gear, table(pair[1]));
    let (softer, input) = if gear < pinion { (hg, &GEAR_MATERIAL) } else { (hp, &PINION_MATERIAL) };
    let hardness =
        sheet.step("HB", Number, HARDNESS).is(least([(hp + hg) / 2.0, softer + WORK_HARDENING, HARDEST.into()]));
    if exceeds(pinion.midpoint(gear), hardness.si) {
        sheet.warn(input, say!(
            "For wear, the mean hardness is held at {0} HB: it counts up to 400 HB, and up to 50 HB over the softer gear.",
            "คิดการสึกกร่อนที่ความแข็งเฉลี่ย {0} HB เพราะนับได้ไม่เกิน 400 HB และไม่เกินเฟืองที่อ่อนกว่า 50 HB",
            hardness
        ));
    }
    let endurance = sheet.step("σ_e", Stress, ENDURANCE).is(steel_endurance(hardness));
    let endurances =
        spaced(150.0, HARDEST, 10).map(|hb| (hb, steel_endurance(Number.constant(hb)).evaluate())).collect();
    (endurance, Some(ByHardness { endurances, now: (hardness.si, endurance.si) }))
}

fn of_other_pair(sheet: &Sheet, pair: Materials) -> Outcome<(Value, Option<ByHardness>)> {
    let curve = surface_endurance(pair[0], pair[1]).ok_or_else(|| no_data(sheet))?;
    let (line, table) =
        (sheet.step("σ_e", Stress, ENDURANCE), t("Surface endurance of gear pairs", "ความทนทานของผิวคู่เฟือง"));
    let steel = pair
        .into_iter()
        .zip([&PINION_MATERIAL, &GEAR_MATERIAL])
        .find_map(|(material, input)| Some((material.steel_hardness()?, input)));
    let Some((hardness, input)) = steel else { return Ok((line.listed(curve.ys[0], table), None)) };
    let reading = curve.at(hardness);
    let held = if reading.edge.is_some() { reading.rows[0].0 } else { hardness };
    if reading.edge.is_some() {
        sheet.warn(
            input,
            say!(
                "For wear, the steel counts as {0} HB, where the table ends.",
                "คิดการสึกกร่อนที่ความแข็ง {0} HB ซึ่งเป็นค่าสุดตาราง",
                held
            ),
        );
    }
    let endurances = spaced(curve.xs[0], curve.xs[curve.xs.len() - 1], 10).map(|hb| (hb, curve.at(hb).value)).collect();
    Ok((
        line.read(table, Number.named("HB", hardness), &reading),
        Some(ByHardness { endurances, now: (held, reading.value) }),
    ))
}

impl ByHardness {
    pub fn chart(self, label: Text, wear_load: Value, needed: f64) -> Figure {
        let load = |&(hardness, endurance): &Point| (hardness, wear_load.si * (endurance / self.now.1).powi(2));
        let mut plot = Plot::chart(Axis::linear(say!("{0}, HB", HARDNESS), Number), Axis::linear(label, Force));
        plot.curve(1, self.endurances.iter().map(load).collect()).named(label);
        plot.add(Ink::Alert, Shape::Level(needed)).named(REQUIRED);
        plot.spot(load(&self.now), THIS_DESIGN);
        Figure::new(
            "gear-hardness",
            t("Wear load against the steel's hardness", "แรงสึกกร่อนเทียบกับความแข็งของเหล็กกล้า"),
            plot,
        )
    }
}
