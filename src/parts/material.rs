//! A stock material, whose properties can each be typed over.

use super::prelude::*;
use crate::tables::stock::{MATERIALS, Material};

pub const MATERIAL: Input = Input::choice("material", t("Material", "วัสดุ"), || choices(&MATERIALS))
    .default("st_42")
    .start("s45c")
    .notation(by_trade_name)
    .help(t("Its properties can be typed over under More.", "แก้ค่าสมบัติของวัสดุได้ใน “เพิ่มเติม”"));
/// Of sections and plates.
pub const STRUCTURAL: Input = MATERIAL.default("st_37").start("ss400");
pub const TENSILE: Input =
    property("tensile_strength", "σ_u", Stress, t("Tensile strength", "ความต้านแรงดึง")).of_a_real_strength();
pub const YIELD: Input =
    property("yield_strength", "σ_y", Stress, t("Yield strength", "ความต้านแรงดึงคราก")).of_a_real_strength();
pub const ELASTIC: Input =
    property("elastic_modulus", "E", Stress, t("Elastic modulus", "โมดูลัสยืดหยุ่น")).of_a_real_modulus();
pub const SHEAR_MODULUS: Input =
    property("shear_modulus", "G", Stress, t("Shear modulus", "โมดูลัสเฉือน")).of_a_real_modulus();
pub const DENSITY: Input = property("density", "ρ", Density, t("Density", "ความหนาแน่น")).of_a_real_density();
pub const POISSON: Input =
    property("poisson", "ν", Number, t("Poisson's ratio", "อัตราส่วนปัวซง")).range(Range::Below(0.5));

/// The steels that shops keep, each stronger than the last.
pub const STRONGER_STEEL: Remedy = Remedy::FirstOf(|givens| {
    let steels = if givens.has(&YIELD) { &[][..] } else { &["s45c", "s45c_qt", "scm440_qt"] };
    steels.iter().map(|&steel| vec![MATERIAL.to(steel)]).collect()
});

pub const LISTED_G: Text =
    t("The twist uses the listed material's G, not the E that was typed.", "มุมบิดใช้ค่า G ของวัสดุในตาราง ไม่ได้ตามค่า E ที่ป้อน");
pub const TYPICAL: Text = t(
    "This material's strengths are typical values, up to 40 % above the least that its standard allows. Ask for the mill's certificate, or use a JIS or DIN steel.",
    "ความต้านแรงของวัสดุนี้เป็นค่าทั่วไป อาจสูงกว่าค่าต่ำสุดตามมาตรฐานถึง 40 % ควรขอใบรับรองจากโรงงาน หรือใช้เหล็กกล้า JIS หรือ DIN",
);

const fn property(key: &'static str, symbol: &'static str, measure: crate::units::Measure, label: Text) -> Input {
    Input::number(key, symbol, measure, label)
        .auto()
        .help(t("From the material, unless typed.", "ใช้ค่าของวัสดุ เว้นแต่จะป้อนเอง"))
}

/// “DIN St 37”, “JIS SS400”, “SUS304” and “6061-T6”, with or without their standard's name.
fn by_trade_name(typed: &str) -> Option<Noted> {
    let bare = |name: &str| {
        let name: String = name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect();
        let body = ["din", "jis", "aisi", "sae", "sus", "al"].into_iter().find_map(|body| name.strip_prefix(body));
        body.unwrap_or(&name).to_owned()
    };
    let sought = typed.is_ascii().then(|| bare(typed))?;
    MATERIALS.iter().find(|material| bare(material.key) == sought).map(|material| Noted::sure(material.key))
}

pub struct Properties {
    /// What to ask a shop for. It is the listed name only while the listed strengths stand.
    pub name: Message,
    pub tensile: Value,
    pub yielding: Value,
    pub elastic: Value,
    pub density: Value,
    pub poisson: Value,
    pub listed: &'static Entry<Material>,
}

impl Properties {
    /// Writes all five; a kind marks those that it does not need as `unused`.
    pub fn write(sheet: &Sheet) -> Outcome<Self> {
        let material = sheet.pick(&MATERIAL, &MATERIALS)?;
        let listed = |input: &Input, si: f64| sheet.auto(input).listed(si, table(material.label));
        let mut properties = Self {
            name: material.label.into(),
            tensile: listed(&TENSILE, material.tensile_strength),
            yielding: listed(&YIELD, material.yield_strength),
            elastic: listed(&ELASTIC, material.elastic_modulus),
            density: listed(&DENSITY, material.density),
            poisson: listed(&POISSON, material.poisson),
            listed: material,
        };
        properties.warn_if_at_odds(sheet);
        let (yielding, tensile) = (properties.yielding, properties.tensile);
        let own = match [(yielding, material.yield_strength), (tensile, material.tensile_strength)]
            .map(|(used, listed)| close(used.si, listed))
        {
            [true, true] => None,
            [false, true] => Some(say!("a yield strength of {0}", "ความต้านแรงดึงคราก {0}", yielding)),
            [true, false] => Some(say!("a tensile strength of {0}", "ความต้านแรงดึง {0}", tensile)),
            [false, false] => Some(say!(
                "strengths of {0} (yield) and {1} (tensile)",
                "ความต้านแรงดึงคราก {0} และความต้านแรงดึง {1}",
                yielding,
                tensile
            )),
        };
        if let Some(strength) = own {
            properties.name_by(sheet, strength);
        }
        if material.is_typical && close(yielding.si, material.yield_strength) {
            sheet.note(TYPICAL);
        }
        Ok(properties)
    }

    /// Calls the material by a strength that was typed, since the listed one does not have it.
    pub fn name_by(&mut self, sheet: &Sheet, strength: Message) {
        self.name = say!("any with {0}", "ชนิดที่มี{0}", strength);
        sheet.print_as(&MATERIAL, self.name.clone());
    }

    fn warn_if_at_odds(&self, sheet: &Sheet) {
        if exceeds(self.yielding.si, self.tensile.si) {
            let typed = if sheet.has(&YIELD) { &YIELD } else { &TENSILE };
            sheet.warn(
                typed,
                say!(
                    "The yield strength, {0}, is above the tensile strength, {1}. Enter both, or choose the material that has them.",
                    "ความต้านแรงดึงคราก {0} สูงกว่าความต้านแรงดึง {1} โปรดป้อนทั้งสองค่า หรือเลือกวัสดุให้ตรง",
                    self.yielding,
                    self.tensile
                ),
            );
        }
    }
}

pub fn table(material: Text) -> Listing {
    credits::MATERIALS.titled(say!("Materials, {0}", "สมบัติของวัสดุ {0}", material))
}
