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

/// The diameter, with what needs the most of it where that is not the code equation.
pub fn diameter(
    sheet: &Sheet,
    strength: &Strength,
    flexibility: &Flexibility,
    shear: Value,
) -> Outcome<(Value, Option<(Text, Value)>)> {
    let &Flexibility { bore, shear_modulus, max_torque, sag: (_, sag_by_stiffness), .. } = flexibility;
    let for_shear = (bore.transverse_stress(shear, Length.constant(1.0)).evaluate() / strength.allowable.si).sqrt();
    let mut needs = vec![(t("shear", "แรงเฉือน"), Length.constant(for_shear))];
    if let Some(limit) = sheet.optional(&TWIST_LIMIT) {
        let line = sheet.step("d_ψ", "d_ψ", Length, t("Diameter for twist", "ขนาดเพลาต่ำสุดตามมุมบิด"));
        needs.push((
            t("twist", "มุมบิด"),
            line.is((32.0 * max_torque / bore.hollow(PI * shear_modulus * limit)).pow(0.25)),
        ));
    }
    if let Some(limit) = sheet.optional(&DEFLECTION_LIMIT) {
        let line = sheet.step("d_δ", "d_δ", Length, t("Diameter for deflection", "ขนาดเพลาต่ำสุดตามระยะโก่ง"));
        let why = t("Deflection falls as the fourth power of the diameter.", "ระยะโก่งแปรผกผันกับขนาดเพลายกกำลังสี่");
        let needed = line.because((sag_by_stiffness / flexibility.stiffness(1.0) / limit.si).powf(0.25), why);
        needs.push((t("sag", "ระยะโก่ง"), needed));
    }
    let greatest = needs.into_iter().max_by(|a, b| a.1.si.total_cmp(&b.1.si));
    let governing = greatest.filter(|(_, needed)| exceeds(needed.si, strength.required.si));
    Ok((strength.size(sheet, governing.map_or(strength.required, |(_, needed)| needed).si)?, governing))
}
