//! What the bearings take, and the greatest moment and torque.

use super::analysis::{Analysis, Load};
use super::inputs::*;
use crate::parts::prelude::*;
use crate::parts::statics::Piece;

/// The bearings' forces on the shaft, as two more loads.
pub fn write(sheet: &Sheet, loads: &[Load]) -> Outcome<[Load; 2]> {
    let (xa, xb) = (sheet.get(&BEARING_A)?, sheet.get(&BEARING_B)?);
    let in_plane = |plane: usize, [at_a, at_b, about_a]: [(&'static str, &'static str); 3], name: Text| {
        let forces = || loads.iter().filter_map(|load| Some((load.parts[plane].clone()?, load.at)));
        let line = |(key, symbol), measure, label: Text| {
            sheet
                .output_named(key, symbol, measure, say!("{0}, {1}", "{0} {1}", label, name))
                .hidden_if(!is_loaded(loads, plane))
        };
        let moment =
            line(about_a, Torque, t("Loads' moment about A", "โมเมนต์ของแรงรอบจุด A")).private().is(sum(forces()
                .map(|(force, x)| force * (x - xa))
                .chain(loads.iter().filter_map(|load| Some(-load.couples[plane]?)))));
        let b = line(at_b, Force, t("Bearing B, from ΣM = 0 about A", "แรงปฏิกิริยาที่แบริ่ง B จาก ΣM = 0 รอบจุด A"))
            .is(-(moment / (xb - xa)));
        let a = line(at_a, Force, t("Bearing A, from ΣF = 0", "แรงปฏิกิริยาที่แบริ่ง A จาก ΣF = 0"))
            .is(-sum(forces().map(|(force, _)| force).chain([b.into()])));
        (a, b)
    };
    let (ha, hb) = in_plane(
        0,
        [("reaction_a_horizontal", "H_A"), ("reaction_b_horizontal", "H_B"), ("M_Ah", "M_Ah")],
        t("horizontal", "แนวระดับ"),
    );
    let (va, vb) = in_plane(
        1,
        [("reaction_a_vertical", "V_A"), ("reaction_b_vertical", "V_B"), ("M_Av", "M_Av")],
        t("vertical", "แนวตั้ง"),
    );
    sheet.publish(&REACTION_A).is(resultant(loads, ha, va));
    sheet.publish(&REACTION_B).is(resultant(loads, hb, vb));
    let thrusts = || loads.iter().filter_map(|load| load.axial);
    sheet.publish(&THRUST).hidden_if(thrusts().next().is_none()).is(match thrusts().next() {
        Some(_) => abs(sum(thrusts().map(Expr::from))),
        None => Force.constant(0.0).into(),
    });
    if loads.iter().any(|load| load.axial.is_some() || load.couples.iter().any(Option::is_some)) {
        sheet.note(t(
            "Which way a thrust and its couple act depends on the hand of the teeth and the way they turn: check the signs, and both ways if it reverses. The thrust's own small stress is left out.",
            "ทิศของแรงในแนวแกนและโมเมนต์คู่ควบขึ้นกับทิศการเฉียงของฟันและทิศการหมุน โปรดตรวจเครื่องหมาย และตรวจทั้งสองทิศหากหมุนกลับทางได้ ไม่ได้คิดความเค้นในแนวแกนซึ่งมีค่าน้อย",
        ));
    }
    Ok([(xa, ha, va), (xb, hb, vb)].map(|(at, h, v)| Load {
        at,
        name: String::new(),
        parts: [Some(h.into()), Some(v.into())],
        couples: [None; 2],
        axial: None,
    }))
}

/// Writes both, and gives the torque.
pub fn greatest_moment_and_torque(sheet: &Sheet, analysis: &Analysis) -> Value {
    let (x, most) = analysis.greatest(Piece::moment);
    sheet.publish(&MAX_MOMENT).because(most, from_diagram(x));
    let most = analysis.torques.iter().fold(0.0, |most: f64, torque| most.max(torque.abs()));
    sheet.publish(&MAX_TORQUE).because(most, t("From the diagram.", "จากแผนภาพ"))
}

pub fn is_loaded(loads: &[Load], plane: usize) -> bool {
    loads.iter().any(|load| load.part(plane) != 0.0 || load.couple(plane) != 0.0)
}

/// A plane that has no load is left out.
pub fn resultant(loads: &[Load], horizontal: Value, vertical: Value) -> Expr {
    match [0, 1].map(|plane| is_loaded(loads, plane)) {
        [true, true] => sqrt(horizontal.pow(2.0) + vertical.pow(2.0)),
        [true, false] => abs(horizontal),
        [false, true] => abs(vertical),
        [false, false] => vertical.measure.constant(0.0).into(),
    }
}
