//! Each gear's material and its endurance limits, after ISO 6336-5.

use super::inputs::*;
use crate::parts::drives::gearing::paired::Both;
use crate::parts::prelude::*;
use crate::tables::iso_gears::{self, Limit, MATERIALS};

type Listed = &'static Entry<iso_gears::Material>;

#[derive(Clone, Copy)]
pub struct Material {
    pub listed: Listed,
    pub hardness: Value,
    pub contact_limit: Value,
    pub root_limit: Value,
}

pub fn write(sheet: &Sheet) -> Outcome<Both<Material>> {
    sheet.heading(t("Materials", "วัสดุ"));
    Ok([of_gear(sheet, 0)?, of_gear(sheet, 1)?])
}

fn table(listed: Listed) -> Listing {
    credits::ISO_GEARS.titled(say!("Gear materials, {0}", "วัสดุทำเฟือง {0}", listed.label))
}

fn of_gear(sheet: &Sheet, at: usize) -> Outcome<Material> {
    let listed = sheet.pick(MATERIAL[at], &MATERIALS[sheet.pick(&QUALITY, &QUALITIES)?.value])?;
    let hardness = sheet.auto(HARDNESS[at]).listed(listed.usual_hardness, table(listed));
    if exceeds(listed.softest, hardness.si) {
        let why =
            say!("This material's figures start at {0} {1}.", "ข้อมูลของวัสดุนี้เริ่มที่ {0} {1}", listed.softest, listed.scale);
        return Err(sheet.error(HARDNESS[at], why));
    }
    let is_held = exceeds(hardness.si, listed.hardest);
    if is_held {
        let why = say!(
            "It counts as {0} {1}, where this material's figures end.",
            "คำนวณที่ {0} {1} ซึ่งเป็นค่าสูงสุดของวัสดุนี้",
            listed.hardest,
            listed.scale
        );
        sheet.warn(HARDNESS[at], why);
    }
    let limit = |input: &Input, Limit { slope, base }| {
        if slope == 0.0 {
            return sheet.auto(input).listed(base, table(listed));
        }
        let counted = if is_held { min(hardness, listed.hardest) } else { hardness.into() };
        sheet.auto(input).is(Stress.constant(slope) * counted + Stress.constant(base))
    };
    Ok(Material {
        listed,
        hardness,
        contact_limit: limit(CONTACT_LIMITS[at], listed.contact),
        root_limit: limit(ROOT_LIMITS[at], listed.root),
    })
}

impl Material {
    pub fn table(&self) -> Listing {
        table(self.listed)
    }

    /// What to order. The listed name stands only with the listed limits.
    pub fn name(&self, sheet: &Sheet, at: usize) -> Message {
        if !sheet.has(CONTACT_LIMITS[at]) && !sheet.has(ROOT_LIMITS[at]) {
            let quality = sheet.choice(&QUALITY).unwrap_or_default().to_ascii_uppercase();
            return say!(
                "{0}, {1} {2}, quality {3}",
                "{0} {1} {2} คุณภาพ {3}",
                self.listed.label,
                self.hardness,
                self.listed.scale,
                quality
            );
        }
        let name = say!(
            "any with limits of {0} (contact) and {1} (root)",
            "ชนิดที่มีขีดจำกัดความล้าของผิว {0} และของโคนฟัน {1}",
            self.contact_limit,
            self.root_limit
        );
        sheet.print_as(MATERIAL[at], say!("{0}: {1}", self.listed.label, name.clone()));
        name
    }
}
