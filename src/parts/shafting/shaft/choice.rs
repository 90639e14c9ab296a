//! The diameter that meets a shaft's limits of stiffness as well as its strength.

use super::inputs::TWIST_LIMIT;
use crate::parts::prelude::*;
use crate::parts::shafting::asme::{Bore, Strength};

/// How a shaft twists and sags, whatever its diameter.
pub struct Flexibility {
    pub bore: Bore,
    pub elastic: Value,
    pub shear_modulus: Value,
    pub max_torque: Value,
    /// Where it sags most, and that sag times EI.
    pub sag: (f64, f64),
}

impl Flexibility {
    /// EI, at a diameter.
    pub fn stiffness(&self, d: f64) -> f64 {
        self.bore.hollow(self.elastic * PI * Length.constant(d).pow(4.0) / 64.0).evaluate()
    }
}

pub fn diameter(sheet: &Sheet, strength: &Strength, flexibility: &Flexibility) -> Outcome<Value> {
    let &Flexibility { bore, shear_modulus, max_torque, sag: (_, sag_by_stiffness), .. } = flexibility;
    let mut needed = strength.required.si;
    if let Some(limit) = sheet.optional(&TWIST_LIMIT) {
        let line = sheet.step("d_ψ", "d_ψ", Length, t("Diameter for twist", "ขนาดที่ต้องการตามมุมบิด"));
        needed = needed.max(line.is((32.0 * max_torque / bore.hollow(PI * shear_modulus * limit)).pow(0.25)).si);
    }
    if let Some(limit) = sheet.optional(&DEFLECTION_LIMIT) {
        let line = sheet.step("d_δ", "d_δ", Length, t("Diameter for deflection", "ขนาดที่ต้องการตามระยะโก่ง"));
        let why = t("Deflection falls as the fourth power of the diameter.", "ระยะโก่งแปรผกผันกับขนาดเพลายกกำลังสี่");
        needed =
            needed.max(line.because((sag_by_stiffness / flexibility.stiffness(1.0) / limit.si).powf(0.25), why).si);
    }
    strength.size(sheet, needed)
}
