//! The slopes, deflection and twist of a stepped shaft.

use super::inputs::*;
use super::outline::Outline;
use crate::parts::material::{self, ELASTIC, Properties, SHEAR_MODULUS};
use crate::parts::prelude::*;
use crate::parts::shafting::bending::analysis::Analysis;
use crate::parts::statics::diagrams::DEFLECTION;
use crate::parts::statics::{Piece, Polynomial, greatest_resultant};

/// The true deflections in the horizontal and the vertical plane.
pub struct Bent(pub [Vec<Piece>; 2]);

impl Bent {
    fn at(&self, x: f64, curve: fn(&Piece) -> Polynomial) -> f64 {
        let at = self.0[0].partition_point(|piece| piece.to < x).min(self.0[0].len() - 1);
        let [h, v] = [0, 1].map(|plane| curve(&self.0[plane][at]).at(x - self.0[plane][at].from));
        h.hypot(v)
    }
}

fn deflection(piece: &Piece) -> Polynomial {
    piece.deflection
}

fn slope(piece: &Piece) -> Polynomial {
    piece.deflection.derivative()
}

fn integrated(x: f64) -> Message {
    say!(
        "At {0}, from M/EI integrated along the segments, in both planes.",
        "ที่ {0} จากการอินทิเกรต M/EI ตลอดทุกช่วง รวมสองระนาบ",
        Length.of(x)
    )
}

pub fn check(sheet: &Sheet, outline: &Outline, analysis: &Analysis, material: &Properties) -> Outcome<Bent> {
    let bearings = sheet.get_all([&BEARING_A, &BEARING_B])?.map(|x| x.si);
    let stiffness = |piece: &Piece| material.elastic.si * outline.at(piece.from.midpoint(piece.to)).second_moment();
    let stiffnesses: Vec<f64> = analysis.pieces().iter().map(stiffness).collect();
    let bent = Bent([0, 1].map(|plane| analysis.planes[plane].stepped(&stiffnesses, bearings)));

    let mut ratios = Vec::new();
    let mut limited = |key, label, value: Value, limit: &Input| {
        if let Some(limit) = sheet.optional(limit) {
            let advice =
                t("Use a thicker shaft; a stronger steel is no stiffer.", "เพิ่มขนาดเพลา เหล็กที่แข็งแรงกว่าไม่ได้ช่วยลดการโก่ง");
            sheet.check(key, label, value).at_most(limit, advice);
            ratios.push(value / limit);
        }
    };
    let at_bearings = [
        ("slope_a", "θ_a", t("Slope at bearing A", "มุมลาดที่แบริ่ง A")),
        ("slope_b", "θ_b", t("Slope at bearing B", "มุมลาดที่แบริ่ง B")),
    ];
    for ((key, symbol, label), x) in at_bearings.into_iter().zip(bearings) {
        limited(
            key,
            label,
            sheet.output(key, symbol, Slope, label).because(bent.at(x, slope), integrated(x)),
            &BEARING_SLOPE,
        );
    }
    let gears = || {
        sheet
            .rows(&LOADS)
            .iter()
            .filter(|row| row.choice(&LOAD_TYPE) == Some("gear"))
            .filter_map(|row| row.optional(&AT))
    };
    let worst = |curve| gears().map(|x| (x.si, bent.at(x.si, curve))).max_by(|a, b| a.1.total_cmp(&b.1));
    if let Some(((x, tilt), (x_sag, sag))) = worst(slope).zip(worst(deflection)) {
        let label = t("Slope at a gear", "มุมลาดที่เฟือง");
        limited(
            "gear_slope",
            label,
            sheet.output("gear_slope", "θ_g", Slope, label).because(tilt, integrated(x)),
            &GEAR_SLOPE,
        );
        let label = t("Deflection at a gear", "ระยะโก่งที่เฟือง");
        limited(
            "gear_deflection",
            label,
            sheet.output("gear_deflection", "δ_g", Length, label).because(sag, integrated(x_sag)),
            &GEAR_SAG,
        );
    }
    let (x, sag) = greatest_resultant([&bent.0[0], &bent.0[1]], deflection);
    let sag = sheet.publish(&MAX_DEFLECTION).because(sag, integrated(x));
    limited("deflection", DEFLECTION, sag, &DEFLECTION_LIMIT);
    warn_of_large_sag(sheet, &SEGMENTS, sag, (x - bearings[0]).abs().min((x - bearings[1]).abs()));
    limited("twist", TWIST.label, twist(sheet, outline, analysis, material), &TWIST_LIMIT);

    let label = t("Scale on every diameter to meet these limits", "ตัวคูณทุกขนาดเพลาให้พอดีขีดจำกัดเหล่านี้");
    sheet.output("stiffness_scale", "k_d", Number, label).is(Expr::from(Node::Call(Function::Max, ratios)).pow(0.25));
    Ok(bent)
}

fn twist(sheet: &Sheet, outline: &Outline, analysis: &Analysis, material: &Properties) -> Value {
    if sheet.has(&ELASTIC) && !sheet.has(&SHEAR_MODULUS) && sheet.has(&TWIST_LIMIT) {
        sheet.warn(&SHEAR_MODULUS, material::LISTED_G);
    }
    let modulus =
        sheet.auto(&SHEAR_MODULUS).listed(material.listed.shear_modulus, material::table(material.listed.label));
    let twisted = |(piece, torque): (&Piece, &f64)| (torque.abs(), outline.at(piece.from.midpoint(piece.to)).diameter);
    let rate = |(torque, d): &(f64, Value)| torque / d.si.powi(4);
    let most = analysis.pieces().iter().zip(&analysis.torques).map(twisted).max_by(|a, b| rate(a).total_cmp(&rate(b)));
    let (torque, d) = most.unwrap_or((0.0, outline.segments[0].diameter));
    sheet.publish(&TWIST).is(32.0 * Torque.constant(torque) / (PI * modulus * d.pow(4.0)))
}
