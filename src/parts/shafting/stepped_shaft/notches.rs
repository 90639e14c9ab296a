//! Shoulders, keyseats and grooves, and how much each raises the stress.

use super::inputs::*;
use super::outline::{Outline, Segment};
use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::tables::notches::concentration;

/// The fits end at these depths over the root radius.
const SHARPEST_SHOULDER: f64 = 20.0;
const SHARPEST_IN_TORSION: f64 = 4.0;
const PLAIN: Text = t("Plain shaft", "เพลาเรียบ");
pub const SHOULDER: Text = t("Shoulder", "บ่าเพลา");

#[derive(Clone, Copy)]
pub struct Notch {
    pub name: Text,
    pub from: f64,
    pub to: f64,
    /// `None` for a shoulder.
    pub cut: Option<Cut>,
    /// What it takes off the radius that bears the stress.
    pub depth: f64,
    pub radius: f64,
    /// In bending and torsion, for a shoulder or one that is listed or typed.
    factors: Option<[f64; 2]>,
    /// Of a shoulder, as far as the fits count it.
    height: f64,
}

/// A notch where the shaft has one diameter.
#[derive(Clone, Copy)]
pub struct Section {
    pub name: Text,
    /// That bears the stress.
    pub diameter: f64,
    /// `K_t` and `K_ts`.
    pub factors: [f64; 2],
    /// At its root. With none, the factors count in full.
    pub radius: Option<f64>,
    /// h/r and 2h/D, where the factors come from a fit.
    pub fitted_at: Option<[f64; 2]>,
}

impl Section {
    pub fn plain(diameter: f64) -> Self {
        Self { name: PLAIN, diameter, factors: [1.0; 2], radius: None, fitted_at: None }
    }
}

impl Notch {
    pub fn all(sheet: &Sheet, outline: &Outline) -> Outcome<Vec<Self>> {
        let steps = sheet.rows(&SEGMENTS).iter().zip(outline.segments.windows(2));
        let shoulders = steps.filter_map(|(row, pair)| Self::shoulder(sheet, row, &pair[0], &pair[1]).map(Ok));
        shoulders.chain(sheet.rows(&NOTCHES).iter().map(|row| Self::read(sheet, row, outline))).collect()
    }

    fn shoulder(sheet: &Sheet, row: &Givens, before: &Segment, after: &Segment) -> Option<Self> {
        let (a, b) = (before.diameter.si, after.diameter.si);
        let (d, full) = (a.min(b), (a - b).abs() / 2.0);
        if close(a, b) {
            return None;
        }
        let radius = before.fillet.map_or(0.02 * d, |fillet| fillet.si);
        if exceeds(full, SHARPEST_SHOULDER * radius) {
            let why = say!(
                "This step is too sharp for the charts, which may flatter it. Give it a fillet of {0}, or two steps.",
                "บ่านี้คมเกินช่วงของกราฟ ค่าที่ได้อาจดีเกินจริง ให้ใช้มุมมนรัศมี {0} หรือแบ่งเป็นสองขั้น",
                Length.of(full / SHARPEST_SHOULDER)
            );
            sheet.cell_warning(&SEGMENTS, row, &FILLET, why);
        }
        let height = full.min(SHARPEST_SHOULDER * radius);
        let (ratio, share) = (height / radius, 2.0 * height / (d + 2.0 * height));
        let fit = |load, ratio| concentration("shoulder", load, ratio, share);
        let bending = fit("bending", ratio)?;
        // Beyond its fit, the factor in torsion grows as that in bending does.
        let torsion = fit("torsion", ratio).or_else(|| {
            let [bending_at_end, at_end] = [fit("bending", SHARPEST_IN_TORSION)?, fit("torsion", SHARPEST_IN_TORSION)?];
            Some(if bending_at_end > 1.0 {
                1.0 + (at_end - 1.0) * (bending - 1.0) / (bending_at_end - 1.0)
            } else {
                at_end
            })
        })?;
        Some(Self {
            name: SHOULDER,
            from: before.to,
            to: before.to,
            cut: None,
            depth: 0.0,
            radius,
            factors: Some([bending, torsion]),
            height,
        })
    }

    fn read(sheet: &Sheet, row: &Givens, outline: &Outline) -> Outcome<Self> {
        let fault = |column, why: Message| sheet.cell_error(&NOTCHES, row, column, why);
        let cut = CUTS.iter().find(|cut| row.choice(&CUT) == Some(cut.key)).unwrap_or(&CUTS[0]);
        let needed = |column| {
            let why = || say!("“{0}” needs this, above zero.", "“{0}” ต้องมีค่านี้ และต้องมากกว่าศูนย์", cut.label);
            row.optional(column).map(|cell| cell.si).filter(|si| *si > 0.0).ok_or_else(|| fault(column, why()))
        };
        let typed = |column| row.optional(column).map(|cell| cell.si);
        let (depth, radius, factors) = match cut.value {
            Cut::Keyseat => (0.0, 0.0, Some([2.14, 3.0])),
            Cut::Groove => (needed(&DEPTH)?, needed(&RADIUS)?, None),
            Cut::RingGroove => (needed(&DEPTH)?, needed(&DEPTH)? / 10.0, Some([5.0, 3.0])),
            Cut::Other => {
                let bending = needed(&BENDING_NOTCH)?;
                (typed(&DEPTH).unwrap_or(0.0), 0.0, Some([bending, typed(&TORSION_NOTCH).unwrap_or(bending)]))
            }
        };
        let [middle, length] = row.get_all([&NOTCH_AT, &NOTCH_LENGTH])?.map(|cell| cell.si);
        let (from, to) = (middle - length / 2.0, middle + length / 2.0);
        if let Some(why) = outline.complaint(from).or_else(|| outline.complaint(to)) {
            return Err(fault(&NOTCH_AT, why));
        }
        let notch = Self { name: cut.label, from, to, cut: Some(cut.value), depth, radius, factors, height: 0.0 };
        let crossed = outline
            .segments
            .iter()
            .filter(|segment| segment.to >= from - outline.dust() && segment.from <= to + outline.dust());
        for segment in crossed {
            if at_least(2.0 * depth, segment.diameter.si) {
                return Err(fault(&DEPTH, t("This leaves no metal.", "ความลึกนี้ไม่เหลือเนื้อเพลา").into()));
            }
            if notch.section(segment.diameter.si).is_none() {
                return Err(fault(
                    &RADIUS,
                    t("The charts end at a depth of 50 radii.", "กราฟมีถึงความลึก 50 เท่าของรัศมีเท่านั้น").into(),
                ));
            }
        }
        Ok(notch)
    }

    /// `None` for a groove that is sharper than the fits cover.
    pub fn section(&self, outer: f64) -> Option<Section> {
        let fit = |load| concentration("groove", load, self.depth / self.radius, 2.0 * self.depth / outer);
        let radius = match self.cut {
            Some(Cut::Keyseat) => Some(0.02 * outer),
            Some(Cut::Other) => None,
            _ => Some(self.radius),
        };
        let factors = self.factors.or_else(|| Some([fit("bending")?, fit("torsion")?]))?;
        let fitted_at = match self.cut {
            None => Some([self.height / self.radius, 2.0 * self.height / (outer + 2.0 * self.height)]),
            Some(Cut::Groove) => Some([self.depth / self.radius, 2.0 * self.depth / outer]),
            Some(_) => None,
        };
        Some(Section { name: self.name, diameter: outer - 2.0 * self.depth, factors, radius, fitted_at })
    }
}

/// Neuber's constants in bending and torsion, in √in. `None` for a metal that feels a notch in full.
pub fn neuber_constants(sheet: &Sheet, material: &Properties) -> Option<[Value; 2]> {
    const KSI: FixedUnit = FixedUnit { symbol: "ksi", si: 6.895e6 };
    if exceeds(material.tensile.si, 200.0 * KSI.si) || matches!(material.listed.key, "aisi_304" | "al_6061_t6") {
        return None;
    }
    let s = sheet
        .step("S_u", "S_u", Number, t("Tensile strength in ksi", "ความต้านแรงดึงในหน่วย ksi"))
        .is(max(50.0, material.tensile.per(KSI)));
    let constant = |key, label, [a, b, c]: [f64; 3]| {
        sheet.step(key, key, Number, label).is(a - b * s + c * s.pow(2.0) - 2.67e-8 * s.pow(3.0))
    };
    Some([
        constant("A_b", t("Neuber's constant in bending", "ค่าคงที่ของ Neuber การดัด"), [0.246, 3.08e-3, 1.51e-5]),
        constant("A_t", t("Neuber's constant in torsion", "ค่าคงที่ของ Neuber การบิด"), [0.19, 2.51e-3, 1.35e-5]),
    ])
}

/// The factor in fatigue, given Neuber's constant and the root radius where they count.
pub fn in_fatigue(factor: Value, softened_by: Option<(Value, Value)>) -> Expr {
    softened_by.map_or_else(
        || factor.into(),
        |(constant, radius)| 1.0 + (factor - 1.0) / (1.0 + constant / sqrt(radius.per(INCH))),
    )
}
