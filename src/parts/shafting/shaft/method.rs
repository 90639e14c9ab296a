//! The calculation, in the order of the textbook.

use super::choice::{self, Flexibility};
use super::inputs::*;
use crate::parts::material::{self, Properties};
use crate::parts::prelude::*;
use crate::parts::shafting::asme::{Strength, THICKER};
use crate::parts::shafting::bending::analysis::{Analysis, Load};
use crate::parts::shafting::bending::reactions::{self, greatest_moment_and_torque, is_loaded, resultant};
use crate::parts::statics::diagrams::DEFLECTION;

pub struct Shaft {
    pub loads: Vec<Load>,
    pub supports: [Load; 2],
    pub analysis: Analysis,
    pub critical: CriticalSection,
    pub material: Message,
    /// The diameter that strength needs.
    pub required: Value,
    /// Whatever needs more than that.
    pub governing: Option<(Text, Value)>,
    pub diameter: Value,
    pub twist: Value,
    pub sag: Value,
    /// EI.
    pub stiffness: f64,
}

pub struct CriticalSection {
    pub at: Value,
    pub moment: Value,
    torque: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Shaft> {
    if sheet.rows(&LOADS).is_empty() && sheet.rows(&TORQUES).is_empty() {
        return Err(sheet.error(&LOADS, t("Add a load or a torque.", "โปรดเพิ่มแรงกระทำหรือโมเมนต์บิด")));
    }
    let loads = sheet.rows(&LOADS).iter().map(|row| Load::of(sheet, row, &[])).collect::<Outcome<Vec<_>>>()?;
    let analysis = Analysis::new(sheet, &loads, &[])?;
    warn_of_wheel_in_bearing(sheet)?;

    sheet.heading(t("Reactions", "แรงปฏิกิริยา"));
    let supports = reactions::write(sheet, &loads)?;

    sheet.heading(t("Moments and torques", "โมเมนต์ดัดและโมเมนต์บิด"));
    let max_torque = greatest_moment_and_torque(sheet, &analysis);
    let critical = critical_section(sheet, &analysis, &supports, &loads)?;

    sheet.heading(t("Diameter", "ขนาดเพลา"));
    let mut material = Properties::write(sheet)?;
    let shear_modulus = shear_modulus(sheet, &material);
    let strength = Strength::write(sheet, &mut material, critical.moment, critical.torque)?;
    let sag = analysis.greatest(|piece| piece.deflection);
    let flexibility = Flexibility { bore: strength.bore, elastic: material.elastic, shear_modulus, max_torque, sag };
    let shear = sheet.output("max_shear", "V_max", Force, t("Greatest force across it", "แรงเฉือนตามขวางสูงสุด")).because(
        analysis.greatest_shear,
        t("From the diagram, or a load right at a bearing.", "จากแผนภาพ หรือแรงที่ลงตรงแบริ่ง"),
    );
    let (diameter, governing) = choice::diameter(sheet, &strength, &flexibility, shear)?;
    check_shear(sheet, &strength, shear, diameter);

    sheet.heading(t("Stiffness", "ความแข็งเกร็ง"));
    let [twist, deflection] = check_stiffness(sheet, &flexibility, diameter);
    let reach = supports.iter().map(|support| (support.at.si - sag.0).abs()).fold(f64::INFINITY, f64::min);
    warn_of_large_sag(sheet, &DIAMETER, deflection, reach);

    let stiffness = flexibility.stiffness(diameter.si);
    Ok(Shaft {
        loads,
        supports,
        analysis,
        critical,
        material: material.name,
        required: strength.required,
        governing,
        diameter,
        twist,
        sag: deflection,
        stiffness,
    })
}

fn warn_of_wheel_in_bearing(sheet: &Sheet) -> Outcome {
    let bearings = sheet.get_all([&BEARING_A, &BEARING_B])?;
    let is_wheel =
        |row: &&Givens| row.has(&TORQUE_IN) && [&HORIZONTAL, &VERTICAL, &FORCE].iter().any(|force| row.has(force));
    for row in sheet.rows(&LOADS).iter().filter(is_wheel) {
        if row.optional(&AT).is_some_and(|at| bearings.iter().any(|bearing| close(bearing.si, at.si))) {
            let why = t(
                "A wheel cannot sit where a bearing is, and beside it would bend the shaft.",
                "ล้ออยู่ตำแหน่งเดียวกับแบริ่งไม่ได้ และเมื่ออยู่ข้างแบริ่งจะทำให้เพลารับการดัด",
            );
            sheet.cell_warning(&LOADS, row, &AT, why.into());
        }
    }
    Ok(())
}

fn critical_section(sheet: &Sheet, analysis: &Analysis, supports: &[Load], loads: &[Load]) -> Outcome<CriticalSection> {
    let [cm, ct] = sheet.get_all([&BENDING_FACTOR, &TORSION_FACTOR])?;
    let (x, is_past, torque) = analysis.critical(cm.si, ct.si);
    let x = sheet
        .step("x_c", "x_c", Length, t("Critical section", "ตำแหน่งหน้าตัดวิกฤต"))
        .because(x, t("Where the equivalent torque is greatest.", "ตำแหน่งที่โมเมนต์บิดสมมูลมีค่าสูงสุด"));
    let moment = |plane: usize| {
        let to_the_left = supports.iter().chain(loads).filter(|load| exceeds(x.si, load.at.si));
        let passed =
            loads.iter().filter(|load| if is_past { at_least(x.si, load.at.si) } else { exceeds(x.si, load.at.si) });
        let couples = passed.filter_map(|load| load.couples[plane].map(Expr::from));
        sum(to_the_left.filter_map(|load| Some(load.parts[plane].clone()? * (x - load.at))).chain(couples))
    };
    let h = sheet
        .step("M_h", "M_h", Torque, t("Its moment, horizontal plane", "โมเมนต์ดัดที่หน้าตัดวิกฤตในแนวระดับ"))
        .hidden_if(!is_loaded(loads, 0))
        .is(moment(0));
    let v = sheet
        .step("M_v", "M_v", Torque, t("Its moment, vertical plane", "โมเมนต์ดัดที่หน้าตัดวิกฤตในแนวตั้ง"))
        .hidden_if(!is_loaded(loads, 1))
        .is(moment(1));
    let moment = sheet
        .output("critical_moment", "M", Torque, t("Critical moment", "โมเมนต์ดัดที่หน้าตัดวิกฤต"))
        .is(resultant(loads, h, v));
    let torque = sheet
        .output("critical_torque", "T", Torque, t("Critical torque", "โมเมนต์บิดที่หน้าตัดวิกฤต"))
        .because(torque, from_diagram(x.si));
    Ok(CriticalSection { at: x, moment, torque })
}

fn shear_modulus(sheet: &Sheet, material: &Properties) -> Value {
    if sheet.has(&ELASTIC) && !sheet.has(&SHEAR_MODULUS) {
        sheet.warn(&SHEAR_MODULUS, material::LISTED_G);
    }
    sheet.auto(&SHEAR_MODULUS).listed(material.listed.shear_modulus, material::table(material.listed.label))
}

fn check_shear(sheet: &Sheet, strength: &Strength, shear: Value, d: Value) {
    let label = t("Shear across it", "ความเค้นเฉือนตามขวาง");
    let stress = sheet.output("transverse_stress", "τ_V", Stress, label).is(strength.bore.transverse_stress(shear, d));
    sheet.check("transverse_shear", label, stress).at_most(strength.allowable, THICKER);
}

/// Gives the twist and the sag.
fn check_stiffness(sheet: &Sheet, flexibility: &Flexibility, d: Value) -> [Value; 2] {
    let &Flexibility { bore, shear_modulus, max_torque, sag: (sag_at, sag_by_stiffness), .. } = flexibility;
    let twist = sheet.publish(&TWIST).is(32.0 * max_torque / bore.hollow(PI * shear_modulus * d.pow(4.0)));
    let sag =
        sheet.publish(&MAX_DEFLECTION).because(sag_by_stiffness / flexibility.stiffness(d.si), from_diagram(sag_at));
    let stiffer =
        t("Use a thicker shaft; a stronger steel is no stiffer.", "ใช้เพลาใหญ่ขึ้น เหล็กที่แข็งแรงกว่าไม่ได้โก่งหรือบิดน้อยกว่า");
    for (key, label, value, limit) in
        [("twist", TWIST.label, twist, &TWIST_LIMIT), ("deflection", DEFLECTION, sag, &DEFLECTION_LIMIT)]
    {
        if let Some(limit) = sheet.optional(limit) {
            sheet.check(key, label, value).at_most(limit, stiffer);
        }
    }
    [twist, sag]
}
