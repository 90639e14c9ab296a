//! A stock material, whose properties can each be typed over.

use super::prelude::*;
use crate::tables::stock::MATERIALS;

pub const MATERIAL: Input = Input::choice("material", t("Material", "วัสดุ"), || choices(&MATERIALS))
    .default("st_42")
    .help(t("Its properties can be typed over under More.", "แก้ค่าสมบัติของวัสดุได้ใน “เพิ่มเติม”"));
pub const TENSILE: Input = property("tensile_strength", "σ_u", Stress, t("Tensile strength", "ความต้านแรงดึง"));
pub const YIELD: Input = property("yield_strength", "σ_y", Stress, t("Yield strength", "ความต้านแรงดึงคราก"));
pub const ELASTIC: Input = property("elastic_modulus", "E", Stress, t("Elastic modulus", "โมดูลัสยืดหยุ่น"));
pub const SHEAR_MODULUS: Input = property("shear_modulus", "G", Stress, t("Shear modulus", "โมดูลัสเฉือน"));
pub const DENSITY: Input = property("density", "ρ", Density, t("Density", "ความหนาแน่น"));
pub const POISSON: Input =
    property("poisson", "ν", Number, t("Poisson's ratio", "อัตราส่วนปัวซง")).range(Range::Below(0.5));

const fn property(key: &'static str, symbol: &'static str, measure: crate::units::Measure, label: Text) -> Input {
    Input::number(key, symbol, measure, label)
        .auto()
        .help(t("From the material, unless typed.", "ใช้ค่าของวัสดุ เว้นแต่จะป้อนเอง"))
}

pub struct Properties {
    pub name: Text,
    pub tensile: Value,
    pub yielding: Value,
    pub elastic: Value,
    pub density: Value,
    pub poisson: Value,
    /// The table's, which has no input of its own in most kinds.
    pub shear_modulus: f64,
}

impl Properties {
    /// Writes all five; a kind marks those that it does not need as `unused`.
    pub fn write(sheet: &Sheet) -> Outcome<Self> {
        let material = sheet.pick(&MATERIAL, &MATERIALS)?;
        let listed = |input: &Input, si: f64| sheet.auto(input).listed(si, table(material.label));
        Ok(Self {
            name: material.label,
            tensile: listed(&TENSILE, material.tensile_strength),
            yielding: listed(&YIELD, material.yield_strength),
            elastic: listed(&ELASTIC, material.elastic_modulus),
            density: listed(&DENSITY, material.density),
            poisson: listed(&POISSON, material.poisson),
            shear_modulus: material.shear_modulus,
        })
    }

    /// For a method that uses both strengths: typing one alone can leave them at odds.
    pub fn warn_if_at_odds(&self, sheet: &Sheet) {
        if exceeds(self.yielding.si, self.tensile.si) {
            let typed = if sheet.has(&YIELD) { &YIELD } else { &TENSILE };
            sheet.warn(
                typed,
                say!(
                    "The yield strength, {0}, is above the tensile strength, {1}.",
                    "ความต้านแรงดึงคราก {0} สูงกว่าความต้านแรงดึง {1}",
                    self.yielding,
                    self.tensile
                ),
            );
        }
    }
}

pub fn table(material: Text) -> Message {
    say!("Materials, {0}", "สมบัติของวัสดุ {0}", material)
}
