//! The coils of an eddy-current dynamometer.

use std::f64::consts::TAU;

use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "eddy_brake",
    name: t("Eddy-current brake", "เบรกกระแสหมุนวน"),
    summary: t("Flux and coil turns for a dynamometer", "ฟลักซ์และจำนวนรอบขดลวดของไดนาโมมิเตอร์"),
    also_called: "dyno magnetic electromagnet เบรก เบรค ไดโน ไดนาโมมิเตอร์ กระแสไหลวน แม่เหล็ก ขดลวด",
    group: Group::Mechanisms,
    main: &[&POWER, &SPEED, &PAIRS, &POLE_AREA, &RADIUS, &THICKNESS, &PATH, &CURRENT],
    more: &[&RESISTIVITY, &FACTOR, &PERMEABILITY],
    sample: r#"{"power": "500 W", "speed": "600 rpm", "pole_pairs": 4, "pole_area": "1600 mm²", "pole_radius": "120 mm", "disc_thickness": "5 mm", "path_length": "9 mm", "current": "5 A"}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The braking force is taken as proportional to speed, and the coil is sized by its magnetic circuit.",
        "ให้แรงเบรกแปรผันตรงกับความเร็ว และหาขนาดขดลวดจากวงจรแม่เหล็ก",
    ),
    &["torque", "force_per_pair", "flux_density", "ampere_turns", "turns"],
)
.figures(&[("eddy-sketch", WriteUp::GIVENS)])
.recommending_verdict();

const POWER: Input = Input::number("power", "P", Power, t("Power", "กำลัง")).help(t("To be absorbed.", "ที่เบรกต้องดูดกลืน"));
const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ")).help(t("Of the disc.", "ของจาน"));
const PAIRS: Input = Input::number("pole_pairs", "z", Count, t("Pole pairs", "จำนวนคู่ขั้ว"))
    .help(t("Each faces across the disc.", "แต่ละคู่ประกบจานสองด้าน"));
const POLE_AREA: Input =
    Input::number("pole_area", "A", Area, t("Pole area", "พื้นที่หน้าขั้ว")).help(t("Of one face.", "ของขั้วเดียว"));
const RADIUS: Input = Input::number("pole_radius", "r", Length, t("Pole radius", "รัศมีถึงศูนย์กลางขั้ว"))
    .help(t("From the axis to a pole's centre.", "จากแกนหมุนถึงกลางขั้ว"));
const THICKNESS: Input = Input::number("disc_thickness", "t", Length, t("Disc thickness", "ความหนาจาน"))
    .help(t("Between the poles.", "ตรงที่อยู่ระหว่างขั้ว"));
const PATH: Input = Input::number("path_length", "l", Length, t("Path length", "ความยาวทางเดินฟลักซ์"))
    .help(t("The disc and both air gaps.", "ความหนาจานรวมช่องอากาศสองด้าน"));
const CURRENT: Input =
    Input::number("current", "I", Current, t("Current", "กระแสไฟฟ้า")).help(t("In each coil.", "ในขดลวดแต่ละขด"));
const RESISTIVITY: Input = Input::number("resistivity", "ρ", Resistivity, t("Resistivity", "สภาพต้านทานไฟฟ้า"))
    .default("28.3e-9 Ω·m")
    .help(t("Of the disc; the default is aluminium.", "ของจาน ค่าตั้งต้นคืออะลูมิเนียม"));
const FACTOR: Input = Input::number("resistance_factor", "K", Number, t("Resistance factor", "ตัวประกอบความต้านทาน"))
    .default("1.5")
    .at_least_one()
    .help(t("For the currents' way back, outside the pole.", "เผื่อทางที่กระแสไหลกลับนอกหน้าขั้ว"));
const PERMEABILITY: Input =
    Input::number("relative_permeability", "μ_r", Number, t("Relative permeability", "สภาพให้ซึมได้สัมพัทธ์"))
        .default("1")
        .sound(
            1.0,
            10.0,
            t(
                "The air gaps, not the disc, decide the path's permeability.",
                "ช่องอากาศเป็นตัวกำหนดสภาพให้ซึมได้ของทางเดินฟลักซ์ ไม่ใช่จาน",
            ),
        )
        .help(t("1 for air and aluminium.", "อากาศและอะลูมิเนียมใช้ 1"));

const VACUUM: Value = Permeability.constant(2e-7 * TAU);
const SATURATION: f64 = 1.5;

fn solve(sheet: &Sheet) -> Outcome {
    let [pairs, area, r, thickness, path, current] =
        sheet.get_all([&PAIRS, &POLE_AREA, &RADIUS, &THICKNESS, &PATH, &CURRENT])?;
    let omega = angular_velocity(sheet, sheet.get(&SPEED)?);
    let torque = sheet.output("torque", "T", Torque, TORQUE).is(sheet.get(&POWER)? / omega);
    let force =
        sheet.output("force_per_pair", "F", Force, t("Force at each pair", "แรงต่อคู่ขั้ว")).is(torque / (r * pairs));
    let flux = sheet
        .output("flux_density", "B", FluxDensity, t("Flux density", "ความหนาแน่นฟลักซ์"))
        .is(sqrt(force * sheet.get(&FACTOR)? * sheet.get(&RESISTIVITY)? / (area * omega * r * thickness)));
    let drive = sheet
        .output("ampere_turns", "NI", Current, t("Ampere-turns", "แรงเคลื่อนแม่เหล็ก (แอมแปร์-รอบ)"))
        .is(flux * path / (sheet.get(&PERMEABILITY)? * VACUUM));
    let turns =
        sheet.output("turns", "N", Count, t("Turns for each pair", "จำนวนรอบขดลวดต่อคู่ขั้ว")).is(ceil(drive / current));
    if exceeds(flux.si, SATURATION) {
        sheet.warn(
            &POLE_AREA,
            t(
                "Over 1.5 T the iron saturates: use larger or more poles.",
                "เกิน 1.5 T แกนเหล็กจะอิ่มตัว ให้เพิ่มขนาดหรือจำนวนขั้ว",
            ),
        );
    }
    let reynolds = sheet
        .output("magnetic_reynolds", "R_m", Number, t("Magnetic Reynolds number", "เลขเรย์โนลด์แม่เหล็ก"))
        .is(VACUUM * omega * r * thickness / (2.0 * sheet.get(&RESISTIVITY)?));
    if exceeds(reynolds.si, 1.0) {
        sheet.warn(&SPEED, t(
            "Above a magnetic Reynolds number of 1, the currents push the field out of the disc: it brakes less than this says.",
            "เมื่อเลขเรย์โนลด์แม่เหล็กเกิน 1 กระแสหมุนวนจะดันสนามออกจากจาน แรงเบรกจริงจึงน้อยกว่าที่คำนวณ",
        ));
    }
    if exceeds(pairs.si * area.si.sqrt(), TAU * r.si / 2.0) {
        let why = t(
            "These poles leave the currents too little room to return between them.",
            "ขั้วอยู่ชิดกันเกินไป กระแสไม่มีที่ไหลกลับระหว่างขั้ว",
        );
        sheet.warn(&PAIRS, why);
    }
    if exceeds(thickness.si, path.si) {
        sheet.warn(
            &PATH,
            t("This is less than the disc's thickness, which the flux must cross.", "สั้นกว่าความหนาจานซึ่งฟลักซ์ต้องผ่าน"),
        );
    }
    sheet.verdict(say!(
        "{0} turns at {1} for each pole pair, giving {2}",
        "พันขดลวด {0} รอบต่อคู่ขั้ว ที่กระแส {1} ได้ความหนาแน่นฟลักซ์ {2}",
        turns,
        current,
        flux
    ));
    sheet.note(t(
        "The model is linear in speed, so it is optimistic at high speed.",
        "แบบจำลองนี้แปรผันตรงกับความเร็ว จึงให้ผลดีเกินจริงที่ความเร็วสูง",
    ));
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        plot.line(Ink::Faint, Stroke::Dashed, vec![(-2.4, 0.0), (2.4, 0.0)]);
        plot.add(Ink::Series(0), Shape::Area(rectangle((-0.3, -1.0), (0.3, 4.0))));
        for side in [-1.0, 1.0] {
            plot.add(Ink::Series(1), Shape::Area(rectangle((0.55 * side, 2.4), (2.0 * side, 3.6))));
        }
        plot.add(Ink::Plain, Shape::ArrowTo((2.0, 3.0), LEFT)).labelled(sized(area));
        plot.dimension((-2.0, 0.0), (-2.0, 3.0), 12.0, sized(r));
        plot.dimension((-0.3, -1.0), (0.3, -1.0), -10.0, sized(thickness));
        plot.dimension((-0.55, 3.6), (0.55, 3.6), 26.0, sized(path));
        Figure::new("eddy-sketch", t("The disc's edge, between one pair of poles", "ขอบจานระหว่างขั้วหนึ่งคู่"), plot)
    });
    Ok(())
}
