//! The calculation, in the order of the textbook.

use super::inputs::*;
use super::loading::{Loading, Prop};
use crate::parts::frames::section::{SECTION, Section};
use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::DEFLECTION;
use crate::parts::statics::{Bending, Support, extreme};

pub struct Beam {
    pub loading: Loading,
    pub section: Section,
    pub material: Message,
    pub bending: Bending,
    pub reactions: Vec<Value>,
    /// The peak of each diagram, with its place and sign.
    pub peak_shear: Point,
    pub peak_moment: Point,
    pub peak_sag: Point,
    /// EI.
    pub stiffness: f64,
    pub stress: Value,
    pub deflection: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Beam> {
    let (loading, section) = (Loading::read(sheet)?, Section::read(sheet)?);
    let bending = loading.stations.solve().ok_or_else(|| {
        sheet.error(
            &SUPPORTS,
            t("The beam would tip over: add a support, or fix this one.", "คานจะพลิก ให้เพิ่มจุดรองรับหรือเปลี่ยนเป็นยึดแน่น"),
        )
    })?;
    let pieces = &bending.pieces;

    sheet.heading(t("Forces and moments", "แรงและโมเมนต์"));
    let reactions = reactions(sheet, &loading, &bending);
    fixing_moments(sheet, &loading, &bending);
    let peak_shear = extreme(pieces, &|at| pieces[at].shear());
    let peak_moment = extreme(pieces, &|at| pieces[at].moment());
    let shear = greatest(sheet.output("max_shear", "V_max", Force, t("Greatest shear", "แรงเฉือนสูงสุด")), peak_shear);
    let most = greatest(sheet.output("max_moment", "M_max", Torque, t("Greatest moment", "โมเมนต์ดัดสูงสุด")), peak_moment);

    sheet.heading(t("Stress and deflection", "ความเค้นและระยะโก่ง"));
    let (inertia, modulus) = section.for_bending(sheet)?;
    let material = Properties::write(sheet)?;
    let stress = sheet.output("max_stress", "σ", Stress, t("Greatest stress", "ความเค้นสูงสุด")).is(most / modulus);
    check_stress(sheet, stress, material.yielding)?;
    check_shear(sheet, &section, shear, material.yielding)?;
    let stiffness = material.elastic.si * inertia.si;
    let (sag_at, sag_by_stiffness) = extreme(pieces, &|at| pieces[at].deflection);
    let peak_sag = (sag_at, sag_by_stiffness / stiffness);
    let deflection =
        greatest(sheet.output("max_deflection", "δ", Length, t("Greatest deflection", "ระยะโก่งสูงสุด")), peak_sag);
    check_deflection(sheet, &section, deflection);
    let reach = loading.supports.iter().map(|support| (support.at.si - sag_at).abs()).fold(f64::INFINITY, f64::min);
    warn_of_large_sag(sheet, &SECTION, deflection, reach);
    section.warn_of_thin_wall(sheet, &material);
    warn_of_tipping(sheet, section.tipping_moment(longest_span(&loading), &material), most)?;

    let material = material.name;
    Ok(Beam {
        loading,
        section,
        material,
        bending,
        reactions,
        peak_shear,
        peak_moment,
        peak_sag,
        stiffness,
        stress,
        deflection,
    })
}

/// By statics where that is enough, as a student would; else from the solver.
fn reactions(sheet: &Sheet, Loading { supports, loads, stations, .. }: &Loading, bending: &Bending) -> Vec<Value> {
    let line =
        |support: &Prop| sheet.output("reaction", "R", Force, t("Reaction", "แรงปฏิกิริยา")).for_row(support.at.row);
    let total = || {
        let forces: Vec<Expr> = loads.iter().filter_map(|load| load.force()).collect();
        if forces.is_empty() { Force.constant(0.0).into() } else { sum(forces) }
    };
    match &supports[..] {
        [only] => vec![line(only).is(total())],
        [first, second] if supports.iter().all(|support| support.kind == Support::Pin) => {
            let moments = sum(loads.iter().map(|load| load.moment_about(second.at)));
            let near = line(first).is(moments / (second.at - first.at));
            vec![near, line(second).is(total() - near)]
        }
        _ => {
            let why = t(
                "By slope-deflection, since statics alone is not enough.",
                "โดยวิธีมุมลาดและระยะโก่ง เพราะใช้สมการสมดุลอย่างเดียวไม่พอ",
            );
            let solved = |support: &Prop| line(support).because(bending.reactions[stations.index(support.at.si)], why);
            supports.iter().map(solved).collect()
        }
    }
}

/// The size of the couple that each fixed support gives, for its weld or bolts to take.
fn fixing_moments(
    sheet: &Sheet,
    Loading { supports, loads, stations, .. }: &Loading,
    Bending { pieces, .. }: &Bending,
) {
    for support in supports.iter().filter(|support| support.kind == Support::Fixed) {
        let line =
            sheet.output("moment", "M_R", Torque, t("Moment at support", "โมเมนต์ที่จุดรองรับ")).for_row(support.at.row);
        if supports.len() == 1 && !loads.is_empty() {
            line.is(abs(sum(loads.iter().map(|load| load.moment_about(support.at)))));
            continue;
        }
        let at = stations.index(support.at.si);
        let before = at.checked_sub(1).map_or(0.0, |before| pieces[before].moment().at(pieces[before].length()));
        let after = pieces.get(at).map_or(0.0, |piece| piece.moment().at(0.0));
        line.because((after - before - stations.0[at].couple).abs(), from_diagram(support.at.si));
    }
}

fn greatest(line: Line, (at, peak): Point) -> Value {
    line.because(peak.abs(), from_diagram(at))
}

fn check_stress(sheet: &Sheet, stress: Value, yielding: Value) -> Outcome {
    if stress.si > 0.0 {
        check_safety(
            sheet,
            yielding / stress,
            t("Use a deeper section, or shorten the span.", "ใช้หน้าตัดสูงขึ้น หรือลดช่วงคาน"),
        )?;
    } else {
        sheet.warn(&LOADS, t("These loads do not bend the beam.", "แรงเหล่านี้ไม่ทำให้คานเกิดการดัด"));
    }
    Ok(())
}

fn check_shear(sheet: &Sheet, section: &Section, force: Value, yielding: Value) -> Outcome {
    let Some(formula) = section.shear_stress(force) else {
        sheet.note(t("The shear stress in a custom section is not checked.", "ไม่ได้ตรวจความเค้นเฉือนของหน้าตัดที่กำหนดเอง"));
        return Ok(());
    };
    let stress = sheet.output("shear_stress", "τ", Stress, SHEAR_STRESS).is(formula);
    let allowable = sheet
        .step("τ_a", "τ_a", Stress, t("Allowable shear", "ความเค้นเฉือนใช้งาน"))
        .is(yielding / (sqrt(3.0) * sheet.get(&SAFETY_NEEDED)?));
    let advice = t("Use a larger section, or thicker walls.", "ใช้หน้าตัดใหญ่ขึ้น หรือผนังหนาขึ้น");
    sheet.check("shear", SHEAR_STRESS, stress).at_most(allowable, advice);
    Ok(())
}

/// Between supports, or past the last.
fn longest_span(Loading { length, supports, .. }: &Loading) -> f64 {
    let mut places: Vec<f64> = supports.iter().map(|support| support.at.si).chain([0.0, length.si]).collect();
    places.sort_by(f64::total_cmp);
    places.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max)
}

fn warn_of_tipping(sheet: &Sheet, tipping: Option<f64>, moment: Value) -> Outcome {
    let needed = moment.si * sheet.get(&SAFETY_NEEDED)?.si;
    if let Some(tipping) = tipping.filter(|tipping| !sheet.flag(&HELD) && exceeds(needed, *tipping)) {
        let why = say!(
            "A bar this thin twists over at about {0}, unless it is held sideways along its length.",
            "แท่งที่บางขนาดนี้จะบิดล้มที่โมเมนต์ราว {0} หากไม่มีอะไรยึดด้านข้างไว้ตลอดความยาว",
            Torque.of(tipping)
        );
        sheet.warn(&SECTION, why);
    }
    Ok(())
}

fn check_deflection(sheet: &Sheet, section: &Section, deflection: Value) {
    if let Some(limit) = sheet.optional(&DEFLECTION_LIMIT) {
        sheet
            .check("deflection", DEFLECTION, deflection)
            .at_most(limit, t("Use a deeper section, or add a support.", "ใช้หน้าตัดสูงขึ้น หรือเพิ่มจุดรองรับ"));
    }
    if section.is_angle() && !sheet.flag(&HELD) {
        sheet.warn(
            &SECTION,
            t("An angle also bends sideways, unless it is held.", "เหล็กฉากจะโก่งออกด้านข้างด้วย หากไม่มีอะไรยึดไว้"),
        );
    }
}
