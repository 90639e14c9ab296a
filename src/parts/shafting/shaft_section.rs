//! The ASME code equation at one section of a shaft.

use super::asme::{self, ALLOWABLE, BENDING_FACTOR, BORE_RATIO, DIAMETER, KEYWAY, Strength, TORSION_FACTOR};
use crate::parts::material::{DENSITY, ELASTIC, MATERIAL, POISSON, Properties, STRONGER_STEEL, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::parts::statics::diagrams;

pub const KIND: Kind = Kind {
    key: "shaft_section",
    name: t("Shaft section", "หน้าตัดเพลา"),
    summary: t("The diameter for a known moment and torque", "ขนาดเพลาเมื่อทราบโมเมนต์ดัดและโมเมนต์บิด"),
    also_called: "axle asme torsion เพลา เพลาขาว เพลากลวง",
    group: Group::Shafts,
    main: &[&MOMENT, &TWISTING, &BENDING_FACTOR, &TORSION_FACTOR, &MATERIAL, &KEYWAY, &DIAMETER],
    more: &[&ALLOWABLE, &BORE_RATIO, &TENSILE, &YIELD, &ELASTIC.unused(), &DENSITY.unused(), &POISSON.unused()],
    sample: r#"{"moment": "120 N·m", "torque": "90 N·m"}"#,
    drive: None,
    seat: Some(&Seat { loads: &[&MOMENT, &TWISTING], diameter: &DIAMETER, role: SeatRole::Check }),
    remedies: &[asme::THICKER_STOCK, STRONGER_STEEL],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The diameter comes from the ASME code equation.", "หาขนาดเพลาด้วยสมการตามโค้ดของ ASME"),
    &["allowable_shear", "equivalent_torque", "required_diameter", "diameter"],
)
.recommending_verdict();

const MOMENT: Input = Input::number("moment", "M", Torque, diagrams::MOMENT)
    .range(Range::NotNegative)
    .help(t("The resultant of both planes.", "ค่าลัพธ์ของทั้งสองระนาบ"));
const TWISTING: Input = Input::number("torque", "T", Torque, TORQUE)
    .range(Range::NotNegative)
    .help(t("At the same section.", "ที่หน้าตัดเดียวกัน"));

fn solve(sheet: &Sheet) -> Outcome {
    let (moment, torque) = (sheet.get(&MOMENT)?, sheet.get(&TWISTING)?);
    if moment.si + torque.si == 0.0 {
        return Err(sheet.error(
            &MOMENT,
            t("The moment and the torque cannot both be zero.", "โมเมนต์ดัดและโมเมนต์บิดเป็นศูนย์พร้อมกันไม่ได้"),
        ));
    }
    let strength = Strength::write(sheet, &mut Properties::write(sheet)?, moment, torque)?;
    let diameter = strength.size(sheet, strength.required.si)?;
    sheet.verdict(say!(
        "Shaft of {0}; strength needs {1}",
        "ใช้เพลา Ø{0} (ขนาดต่ำสุดที่คำนวณได้ {1})",
        trade_size(diameter.si),
        strength.required
    ));
    asme::offer_key(sheet, &[Own::from(&TWISTING)]);
    sheet.figure(|| {
        let point = |d: f64| (d, strength.stress_at(Length.constant(d)).evaluate());
        let (thin, thick) = (diameter.si.min(strength.required.si) * 0.8, diameter.si.max(strength.required.si) * 1.5);
        let mut plot = Plot::chart(Axis::linear(DIAMETER.label, Length), Axis::linear(SHEAR_STRESS, Stress));
        plot.curve(0, log_spaced(thin, thick, 40).map(point).collect()).tabled(SHEAR_STRESS);
        plot.add(Ink::Alert, Shape::Level(strength.allowable.si)).named(ALLOWABLE.label);
        plot.spot(point(diameter.si), THIS_DESIGN);
        Figure::new("section-stress", t("Stress against diameter", "ความเค้นเทียบกับขนาดเพลา"), plot)
    });
    asme::offer_diameters(sheet, diameter, &[DIAMETER.key, asme::STRESS.key]);
    Ok(())
}
