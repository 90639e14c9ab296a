//! The ASME code equation for a shaft, which `shaft` and `shaft_section` share.

use super::key;
use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::tables::stock::SHAFT_DIAMETERS;

pub const BENDING_FACTOR: Input =
    Input::number("bending_factor", "C_m", Number, t("Bending factor", "ตัวประกอบความล้าเนื่องจากการดัด"))
        .default("1.5")
        .at_least_one()
        .help(SHOCK)
        .presets(shocks);
pub const TORSION_FACTOR: Input =
    Input::number("torsion_factor", "C_t", Number, t("Torsion factor", "ตัวประกอบความล้าเนื่องจากการบิด"))
        .default("1")
        .at_least_one()
        .help(SHOCK);
pub const SHOCK_FACTOR: Output = Output::new("shock_factor", "K_s", Number, t("Shock factor", "ตัวประกอบแรงกระแทก"));
const SHOCK: Text = t("Allows for fatigue and shock.", "เผื่อความล้าและแรงกระแทก");
pub const KEYWAY: Input = Input::flag("keyway", t("Keyway", "มีร่องลิ่ม"))
    .default("true")
    .help(t("Takes a quarter off the automatic allowable stress.", "ลดความเค้นเฉือนใช้งานอัตโนมัติลงหนึ่งในสี่"));
pub const ALLOWABLE: Input = Input::number("allowable_shear", "τ_a", Stress, t("Allowable shear", "ความเค้นเฉือนใช้งาน"))
    .auto()
    .sound(1e6, 500e6, t("No shaft steel allows such a stress: check the unit.", "ไม่มีเหล็กเพลาที่มีค่าเช่นนี้ โปรดตรวจหน่วย"))
    .help(t("If typed, it is used as it is, keyway or not.", "หากป้อนเองจะใช้ตามนั้น ไม่ลดเพราะร่องลิ่มอีก"))
    .presets(unknown_steel);
pub const BORE_RATIO: Input = Input::number("bore_ratio", "K", Number, t("Bore ratio", "อัตราส่วนขนาดรูต่อขนาดนอก"))
    .range(Range::Below(1.0))
    .default("0")
    .sound(0.0, 0.9, t("A thinner wall buckles before it yields.", "ผนังที่บางกว่านี้จะยุบก่อนถึงจุดคราก"))
    .help(t("Inside over outside diameter; 0 is solid.", "ใช้กับเพลากลวง ส่วนเพลาตันมีค่าเป็น 0"));
pub const DIAMETER: Input = Input::number("diameter", "d", Length, t("Diameter", "เส้นผ่านศูนย์กลาง"))
    .auto()
    .help(t("Outside, at the smallest section.", "ขนาดนอก ที่หน้าตัดเล็กที่สุด"));
pub const THICKER_STOCK: Remedy = Remedy::Stock(&DIAMETER, || SHAFT_DIAMETERS.clone());
pub const STRESS: Output = Output::new("shear_stress", "τ", Stress, SHEAR_STRESS);
pub const REQUIRED_DIAMETER: Text = t("Diameter for strength", "ขนาดเพลาต่ำสุดตามความแข็งแรง");
pub const THICKER: Text = t("Use a thicker shaft or a stronger material.", "ใช้เพลาใหญ่ขึ้นหรือวัสดุแข็งแรงขึ้น");

fn shocks() -> Vec<Preset> {
    let (turning, still) = (t("Rotating shaft", "เพลาหมุน"), t("Shaft at rest", "เพลาอยู่นิ่ง"));
    let (steady, light, heavy) =
        (t("steady", "ภาระสม่ำเสมอ"), t("light shock", "กระแทกเบา"), t("heavy shock", "กระแทกหนัก"));
    let preset = |(group, bending, torsion, load): (Text, f64, f64, Text)| {
        Preset::new(
            say!("{0} / {1} · {2}", bending, torsion, load),
            vec![BENDING_FACTOR.to(bending), TORSION_FACTOR.to(torsion)],
        )
        .under(group)
    };
    let rows = [
        (turning, 1.5, 1.0, steady),
        (turning, 2.0, 1.5, light),
        (turning, 2.0, 2.0, heavy),
        (turning, 3.0, 3.0, heavy),
        (still, 1.0, 1.0, steady),
        (still, 1.5, 1.5, light),
        (still, 2.0, 2.0, heavy),
    ];
    rows.map(preset).into()
}

fn unknown_steel() -> Vec<Preset> {
    ALLOWABLE.usual(&[
        (55e6, t("unknown steel", "เหล็กกล้าทั่วไป")),
        (41e6, t("unknown steel, with a keyway", "เหล็กกล้าทั่วไป มีร่องลิ่ม")),
    ])
}

#[derive(Clone, Copy)]
pub struct Bore {
    /// The inside over the outside diameter.
    ratio: Value,
    /// What it leaves of a solid section. `None` for a solid shaft.
    remainder: Option<Value>,
}

impl Bore {
    pub fn write(sheet: &Sheet) -> Outcome<Self> {
        let (ratio, label) = (sheet.get(&BORE_RATIO)?, t("Factor for the bore", "ตัวประกอบของเพลากลวง"));
        let remainder = (ratio.si > 0.0).then(|| sheet.step("k_h", "k_h", Number, label).is(1.0 - ratio.pow(4.0)));
        Ok(Self { ratio, remainder })
    }

    /// `solid` times what the bore leaves of a section.
    pub fn hollow(self, solid: Expr) -> Expr {
        self.remainder.into_iter().fold(solid, |solid, remainder| solid * remainder)
    }

    /// The greatest stress from a force across a shaft, which is at its neutral axis.
    pub fn transverse_stress(self, force: Value, diameter: Value) -> Expr {
        let (ratio, across) = (self.ratio, 3.0 * PI * diameter.pow(2.0));
        if ratio.si > 0.0 {
            16.0 * force * (1.0 + ratio + ratio.pow(2.0)) / self.hollow(across)
        } else {
            16.0 * force / across
        }
    }
}

pub struct Strength {
    pub bore: Bore,
    pub allowable: Value,
    equivalent: Value,
    pub required: Value,
}

impl Strength {
    pub fn write(sheet: &Sheet, material: &mut Properties, moment: Value, torque: Value) -> Outcome<Self> {
        let ([cm, ct], bore) = (sheet.get_all([&BENDING_FACTOR, &TORSION_FACTOR])?, Bore::write(sheet)?);
        let plain = min(0.3 * material.yielding, 0.18 * material.tensile);
        let of_material = if sheet.flag(&KEYWAY) { 0.75 * plain } else { plain };
        let most = of_material.evaluate();
        let allowable = sheet.auto(&ALLOWABLE).is(of_material);
        if exceeds(allowable.si, most) {
            material.name_by(sheet, say!("an allowable shear of {0}", "ความเค้นเฉือนใช้งาน {0}", allowable));
        }
        let equivalent = sheet
            .output("equivalent_torque", "T_e", Torque, t("Equivalent torque", "โมเมนต์บิดสมมูล"))
            .is(sqrt((cm * moment).pow(2.0) + (ct * torque).pow(2.0)));
        let required = sheet
            .output("required_diameter", "d_req", Length, REQUIRED_DIAMETER)
            .is(cbrt(16.0 * equivalent / bore.hollow(PI * allowable)));
        Ok(Self { bore, allowable, equivalent, required })
    }

    /// Writes the diameter, which is at least `needed` if chosen, with its stress and its check.
    pub fn size(&self, sheet: &Sheet, needed: f64) -> Outcome<Value> {
        let stock = sheet
            .optional(&DIAMETER)
            .map(|typed| typed.si)
            .or_else(|| next_size(&SHAFT_DIAMETERS, needed))
            .ok_or_else(|| {
                sheet.error(
                    &DIAMETER,
                    say!(
                        "No stock shaft is as thick as {0}. Enter a diameter.",
                        "ไม่มีเพลามาตรฐานที่ใหญ่ถึง {0} โปรดป้อนขนาดเอง",
                        Length.of(needed)
                    ),
                )
            })?;
        let diameter = sheet.auto(&DIAMETER).among(&|| SHAFT_DIAMETERS.clone()).because(
            stock,
            t("The next stock size above the greatest that is needed.", "ขนาดมาตรฐานถัดขึ้นไปจากค่าที่มากที่สุดที่คำนวณได้"),
        );
        let stress = sheet.publish(&STRESS).is(self.stress_at(diameter));
        sheet.check("strength", SHEAR_STRESS, stress).at_most(
            self.allowable,
            say!(
                "Use a shaft of at least {0}, or a stronger material.",
                "ใช้เพลาไม่เล็กกว่า {0} หรือวัสดุแข็งแรงขึ้น",
                self.required
            ),
        );
        Ok(diameter)
    }

    pub fn stress_at(&self, diameter: Value) -> Expr {
        16.0 * self.equivalent / self.bore.hollow(PI * diameter.pow(3.0))
    }
}

pub fn offer_diameters(sheet: &Sheet, diameter: Value, columns: &[&str]) {
    sheet.offer(
        t("Neighbouring stock diameters", "ขนาดเพลามาตรฐานใกล้เคียง"),
        columns,
        || with_neighbours(&SHAFT_DIAMETERS, diameter.si).into_iter().map(|size| vec![DIAMETER.to(size)]).collect(),
    );
}

/// The peak over the given loads, for the parts that check this one further.
pub fn publish_shock(sheet: &Sheet) -> Outcome<Value> {
    /// What `C_m` is for a turning shaft with no shock: that much of it stands for fatigue.
    const STEADY: f64 = 1.5;
    let [bending, torsion] = sheet.get_all([&BENDING_FACTOR, &TORSION_FACTOR])?;
    Ok(sheet.publish(&SHOCK_FACTOR).hidden_if(true).is(max(bending / STEADY, torsion)))
}

/// This part's greatest torque is the sum of `torques`.
pub fn offer_key(sheet: &Sheet, torques: &[Own]) {
    sheet.follow_up(key::ADD, &key::KIND, || {
        vec![key::TWISTING.takes(Source::Own(torques.to_vec())), key::SHAFT.takes(&DIAMETER)]
    });
}
