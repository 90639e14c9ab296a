//! A shaft in fatigue, by Soderberg's line.

use super::asme::{self, BORE_RATIO, Bore, DIAMETER};
use super::endurance::{self, SIZE, SURFACE, THEORIES, THEORY};
use crate::parts::material::{DENSITY, ELASTIC, MATERIAL, POISSON, Properties, STRONGER_STEEL, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::tables::stock::SHAFT_DIAMETERS;

pub const KIND: Kind = Kind {
    key: "shaft_fatigue",
    name: t("Shaft in fatigue", "ความล้าของเพลา"),
    summary: t("One section in fatigue, by Soderberg", "ตรวจความล้าของหน้าตัดเดียว ด้วยเกณฑ์โซเดอร์เบิร์ก"),
    also_called: "axle notch เพลา ความล้า โซเดอร์เบิร์ก",
    group: Group::Shafts,
    main: &[&ALTERNATING_MOMENT, &MEAN_TORQUE, &MATERIAL, &BENDING_NOTCH, &TORSION_NOTCH, &SAFETY_NEEDED, &DIAMETER],
    more: &[
        &MEAN_MOMENT,
        &ALTERNATING_TORQUE,
        &SURFACE,
        &SIZE,
        &THEORY,
        &BORE_RATIO,
        &TENSILE,
        &YIELD,
        &ELASTIC.unused(),
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"alternating_moment": "120 N·m", "mean_torque": "90 N·m"}"#,
    drive: None,
    seat: Some(&Seat {
        loads: &[&ALTERNATING_MOMENT, &MEAN_TORQUE, &MEAN_MOMENT, &ALTERNATING_TORQUE],
        diameter: &DIAMETER,
        role: SeatRole::Check,
    }),
    remedies: &[asme::THICKER_STOCK, STRONGER_STEEL],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Fatigue is checked by Soderberg's criterion, for infinite life.",
        "ตรวจสอบความล้าด้วยเกณฑ์ของโซเดอร์เบิร์ก สำหรับอายุใช้งานไม่จำกัด",
    ),
    &["endurance_limit", "M_c", "required_diameter", "safety"],
)
.recommending_verdict();

const fn load(key: &'static str, symbol: &'static str, label: Text, help: Text) -> Input {
    Input::number(key, symbol, Torque, label).range(Range::NotNegative).help(help)
}

pub const ALTERNATING_MOMENT: Input = load(
    "alternating_moment",
    "M_a",
    t("Alternating moment", "โมเมนต์ดัดสลับ"),
    t("On a turning shaft, the whole bending moment.", "สำหรับเพลาหมุน ใช้โมเมนต์ดัดทั้งหมด"),
);
pub const MEAN_TORQUE: Input = load("mean_torque", "T_m", t("Mean torque", "โมเมนต์บิดเฉลี่ย"), STEADY);
const MEAN_MOMENT: Input = load("mean_moment", "M_m", t("Mean moment", "โมเมนต์ดัดเฉลี่ย"), STEADY).default("0 N·m");
const ALTERNATING_TORQUE: Input =
    load("alternating_torque", "T_a", t("Alternating torque", "โมเมนต์บิดสลับ"), t("Half the swing.", "ครึ่งหนึ่งของช่วงแกว่ง"))
        .default("0 N·m");
const STEADY: Text = t("The steady part.", "ส่วนที่คงที่");
const NOTCH: Text = t("Of the keyway or shoulder, in fatigue.", "สำหรับความล้า ที่ร่องลิ่มหรือบ่าเพลา");
const BENDING_NOTCH: Input =
    Input::number("bending_concentration", "K_f", Number, t("Notch in bending", "ตัวประกอบความเค้นหนาแน่นในการดัด"))
        .default("1.6")
        .at_least_one()
        .help(NOTCH)
        .presets(keyways);
const TORSION_NOTCH: Input =
    Input::number("torsion_concentration", "K_fs", Number, t("Notch in torsion", "ตัวประกอบความเค้นหนาแน่นในการบิด"))
        .default("1.3")
        .at_least_one()
        .help(NOTCH);
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2");

fn keyways() -> Vec<Preset> {
    let preset = |(bending, torsion, name): (f64, f64, Text)| {
        Preset::new(
            say!("{0} / {1} · {2}", bending, torsion, name),
            vec![BENDING_NOTCH.to(bending), TORSION_NOTCH.to(torsion)],
        )
    };
    let keyways = [
        (1.6, 1.3, t("profile keyway, annealed", "ร่องลิ่มโพรไฟล์ อบอ่อน")),
        (2.0, 1.6, t("profile keyway, quenched", "ร่องลิ่มโพรไฟล์ ชุบแข็ง")),
        (1.3, 1.3, t("sled-runner keyway, annealed", "ร่องลิ่มปลายโค้ง อบอ่อน")),
        (1.6, 1.6, t("sled-runner keyway, quenched", "ร่องลิ่มปลายโค้ง ชุบแข็ง")),
    ];
    keyways.map(preset).into()
}

fn solve(sheet: &Sheet) -> Outcome {
    let loads = sheet.get_all([&MEAN_MOMENT, &ALTERNATING_MOMENT, &MEAN_TORQUE, &ALTERNATING_TORQUE])?;
    let [mm, ma, tm, ta] = loads;
    if loads.iter().all(|load| load.si == 0.0) {
        return Err(sheet
            .error(&ALTERNATING_MOMENT, t("At least one load must be above zero.", "ต้องมีภาระอย่างน้อยหนึ่งค่าที่มากกว่าศูนย์")));
    }
    let (material, weight) = (Properties::write(sheet)?, sheet.pick(&THEORY, &THEORIES)?.value);
    let (tensile, yielding) = (material.tensile, material.yielding);
    let d = sheet
        .auto(&DIAMETER)
        .among(&|| SHAFT_DIAMETERS.clone())
        .because(diameter(sheet)?, t("The smallest stock size that passes.", "ขนาดมาตรฐานเล็กที่สุดที่ผ่าน"));
    let endurance = endurance::write(sheet, tensile, d.si);
    let (top, _) = endurance::size_band(d.si);
    let me = sheet
        .step("M_e", "M_e", Torque, t("Equivalent steady moment", "โมเมนต์ดัดคงที่สมมูล"))
        .is(mm + sheet.get(&BENDING_NOTCH)? * ma * yielding / endurance);
    let te = sheet
        .step("T_e", "T_e", Torque, t("Equivalent steady torque", "โมเมนต์บิดคงที่สมมูล"))
        .is(tm + sheet.get(&TORSION_NOTCH)? * ta * yielding / endurance);
    let combined = sheet
        .step("M_c", "M_c", Torque, t("Both combined", "โมเมนต์สมมูลรวม"))
        .is(sqrt(me.pow(2.0) + weight * te.pow(2.0)));
    let (needed, bore) = (sheet.get(&SAFETY_NEEDED)?, Bore::write(sheet)?);
    let required = sheet
        .output("required_diameter", "d_req", Length, asme::REQUIRED_DIAMETER)
        .is(cbrt(32.0 * needed * combined / bore.hollow(PI * yielding)));
    if !sheet.has(&SIZE) && exceeds(required.si, top) && at_least(top, d.si) {
        sheet.warn(&SIZE, t("The diameter required is understated: a shaft that thick has a lower size factor. Leave the diameter to auto.", "ขนาดที่ต้องการต่ำกว่าจริง เพราะเพลาที่ใหญ่ขนาดนั้นมีตัวประกอบขนาดต่ำลง ควรให้เลือกขนาดอัตโนมัติ"));
    }
    let safety = check_safety(sheet, bore.hollow(PI * d.pow(3.0) * yielding) / (32.0 * combined), asme::THICKER)?;

    sheet.verdict(say!(
        "Shaft of {0}, safety {1}; fatigue needs {2}",
        "ใช้เพลา Ø{0} ค่าความปลอดภัย {1} (ขนาดต่ำสุดตามความล้า {2})",
        trade_size(d.si),
        safety,
        required
    ));
    asme::offer_key(sheet, &[Own::from(&MEAN_TORQUE), Own::from(&ALTERNATING_TORQUE)]);
    sheet.figure(|| {
        // The combined stress, shared between its steady and its alternating loads.
        let steady = (mm.si * me.si + weight * tm.si * te.si) / combined.si.powi(2);
        let line = |safety: f64| vec![(0.0, endurance.si / safety), (yielding.si / safety, 0.0)];
        let (mean, alternating) = (steady * yielding.si / safety.si, (1.0 - steady) * endurance.si / safety.si);
        let mut plot = Plot::chart(
            Axis::linear(t("Equivalent mean stress", "ความเค้นเฉลี่ยสมมูล"), Stress),
            Axis::linear(t("Alternating stress", "ความเค้นสลับ"), Stress),
        );
        plot.line(Ink::Alert, Stroke::Solid, line(1.0)).named(t("Soderberg line", "เส้นโซเดอร์เบิร์ก"));
        plot.line(Ink::Series(0), Stroke::Dashed, line(needed.si)).named(say!(
            "Safety {0}",
            "ค่าความปลอดภัย {0}",
            needed
        ));
        plot.spot((mean, alternating), THIS_DESIGN);
        Figure::new("soderberg", t("Soderberg diagram", "แผนภาพโซเดอร์เบิร์ก"), plot)
    });
    asme::offer_diameters(sheet, d, &["diameter", "safety"]);
    Ok(())
}

fn diameter(sheet: &Sheet) -> Outcome<f64> {
    if let Some(typed) = sheet.optional(&DIAMETER) {
        return Ok(typed.si);
    }
    let why = t("No stock shaft passes. Enter a diameter.", "ไม่มีเพลามาตรฐานที่ผ่าน โปรดป้อนขนาดเอง");
    sheet.choose(SHAFT_DIAMETERS.iter().copied(), |&size| vec![DIAMETER.to(size)], Worksheet::passes, (&DIAMETER, why))
}
