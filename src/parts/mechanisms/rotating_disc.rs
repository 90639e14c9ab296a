//! The stresses in a thin, spinning disc.

use crate::parts::material::{DENSITY, ELASTIC, MATERIAL, POISSON, Properties, STRONGER_STEEL, TENSILE, YIELD};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "rotating_disc",
    name: t("Rotating disc", "จานหมุน"),
    summary: t("The stress in a spinning disc, and its safe speed", "ความเค้นในจานที่หมุน และความเร็วรอบที่ปลอดภัย"),
    also_called: "disk rotor ล้อช่วยแรง ล้อตุนกำลัง ฟลายวีล",
    group: Group::Mechanisms,
    main: &[&OUTER, &BORE, &SPEED, &THICKNESS, &MATERIAL, &SAFETY_NEEDED],
    more: &[&YIELD, &DENSITY, &POISSON, &TENSILE.guard(), &ELASTIC.unused()],
    sample: r#"{"outer_diameter": "500 mm", "bore": "50 mm", "speed": "3600 rpm", "thickness": "20 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Nearest(&SPEED), Remedy::Nearest(&OUTER), STRONGER_STEEL],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The stresses are those of a thin, uniform, elastic disc.", "หาความเค้นโดยพิจารณาเป็นจานบางหนาสม่ำเสมอ ในช่วงยืดหยุ่น"),
    &["ω", "max_hoop_stress", "safety", "max_speed"],
)
.figures(&[("disc-sketch", WriteUp::GIVENS), ("disc-stress", "max_radial_stress")]);

pub const OUTER: Input = Input::number("outer_diameter", "D", Length, t("Outer diameter", "เส้นผ่านศูนย์กลางนอก"))
    .help(t("Diameter, not radius.", "ใช้เส้นผ่านศูนย์กลาง ไม่ใช่รัศมี"));
pub const BORE: Input = Input::number("bore", "d", Length, t("Bore", "ขนาดรู"))
    .range(Range::NotNegative)
    .default("0 mm")
    .help(t("Even a small hole doubles the stress.", "แม้รูเล็กก็ทำให้ความเค้นเพิ่มเป็นสองเท่า"));
pub const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ"))
    .help(t("The highest that it could reach.", "สูงสุดที่อาจเกิดขึ้น"));
const THICKNESS: Input = Input::number("thickness", "t", Length, t("Thickness", "ความหนา"))
    .optional()
    .help(t("Gives mass and inertia; the stress is the same.", "ใช้คิดมวลและความเฉื่อย ไม่มีผลต่อความเค้น"));
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2").presets(safeties_on_yield);

fn solve(sheet: &Sheet) -> Outcome {
    let [outer, bore, speed] = sheet.get_all([&OUTER, &BORE, &SPEED])?;
    if at_least(bore.si, outer.si) {
        return Err(sheet.error(&BORE, t("The bore must be smaller than the disc.", "รูต้องเล็กกว่าจาน")));
    }
    let material = Properties::write(sheet)?;
    let (density, nu) = (material.density, material.poisson);
    let a = sheet.step("a", "a", Length, t("Inner radius", "รัศมีใน")).is(bore / 2.0);
    let b = sheet.step("b", "b", Length, t("Outer radius", "รัศมีนอก")).is(outer / 2.0);
    let omega = angular_velocity(sheet, speed);
    sheet.output("rim_speed", "v", Velocity, t("Rim speed", "ความเร็วที่ขอบจาน")).is(omega * b);
    let q = || density * omega.pow(2.0);
    let hoop_at = |near: Value, far: Value| q() * ((3.0 + nu) * far.pow(2.0) + (1.0 - nu) * near.pow(2.0)) / 4.0;
    let greatest = if a.si > 0.0 { hoop_at(a, b) } else { q() * (3.0 + nu) * b.pow(2.0) / 8.0 };
    let hoop = sheet
        .output("max_hoop_stress", "σ_t", Stress, t("Greatest hoop stress", "ความเค้นแนวเส้นรอบวงสูงสุด"))
        .is(greatest);
    sheet
        .output("rim_hoop_stress", "σ_rim", Stress, t("Hoop stress at the rim", "ความเค้นแนวเส้นรอบวงที่ขอบ"))
        .is(hoop_at(b, a));
    sheet
        .output("max_radial_stress", "σ_r", Stress, t("Greatest radial stress", "ความเค้นแนวรัศมีสูงสุด"))
        .is(q() * (3.0 + nu) * (b - a).pow(2.0) / 8.0);
    let safety = check_safety(
        sheet,
        material.yielding / hoop,
        t(
            "Turn it slower, or make it smaller or stronger. Thicker does not help.",
            "ลดความเร็วรอบ ลดขนาด หรือใช้วัสดุแข็งแรงขึ้น การเพิ่มความหนาไม่ช่วย",
        ),
    )?;
    let fastest = sheet
        .output("max_speed", "n_max", Speed, t("Greatest safe speed", "ความเร็วรอบสูงสุดที่ปลอดภัย"))
        .is(speed * sqrt(safety / sheet.get(&SAFETY_NEEDED)?));
    if let Some(thickness) = sheet.optional(&THICKNESS) {
        if exceeds(4.0 * thickness.si, outer.si) {
            let why = t(
                "The formulas are for a disc no thicker than a quarter of its diameter.",
                "สูตรนี้ใช้กับจานที่หนาไม่เกินหนึ่งในสี่ของเส้นผ่านศูนย์กลาง",
            );
            sheet.warn(&THICKNESS, why);
        }
        let mass =
            sheet.output("mass", "m", Mass, t("Mass", "มวล")).is(density * PI * (b.pow(2.0) - a.pow(2.0)) * thickness);
        sheet
            .output("inertia", "J", Inertia, t("Moment of inertia", "โมเมนต์ความเฉื่อย"))
            .is(mass * (a.pow(2.0) + b.pow(2.0)) / 2.0);
        sheet.buy(
            1.0,
            say!("Disc Ø {0}, {1}", "จาน Ø {0} วัสดุ {1}", trade_sizes(&[outer.si, thickness.si]), material.name.clone()),
        );
    }

    sheet.verdict(say!(
        "Hoop stress {0}; safe up to {1}",
        "ความเค้นแนวเส้นรอบวง {0} หมุนได้อย่างปลอดภัยถึง {1}",
        hoop,
        fastest
    ));
    sheet.figure(|| {
        let (scale, both) = (q().evaluate() * (3.0 + nu.si) / 8.0, a.si.powi(2) + b.si.powi(2));
        let hole = |r: f64| if a.si > 0.0 { (a.si * b.si / r).powi(2) } else { 0.0 };
        let radii = spaced(0.0, 1.0, 40).map(|share| a.si + (b.si - a.si) * share * share);
        let mut plot =
            Plot::chart(Axis::linear(t("Radius", "รัศมี"), Length), Axis::linear(t("Stress", "ความเค้น"), Stress));
        plot.curve(
            0,
            radii
                .clone()
                .map(|r| (r, scale * (both + hole(r) - (1.0 + 3.0 * nu.si) / (3.0 + nu.si) * r * r)))
                .collect(),
        )
        .named(t("Hoop", "แนวเส้นรอบวง"));
        plot.curve(1, radii.map(|r| (r, (scale * (both - hole(r) - r * r)).max(0.0))).collect())
            .named(t("Radial", "แนวรัศมี"));
        Figure::new("disc-stress", t("Stress along the radius", "ความเค้นตามรัศมี"), plot)
    });
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        plot.add(Ink::Series(0), Shape::Area(circle((0.0, 0.0), b.si)));
        plot.dimension((-b.si, -b.si), (b.si, -b.si), -8.0, sized(outer));
        if a.si > 0.0 {
            plot.add(Ink::Series(0), Shape::Hole(circle((0.0, 0.0), a.si)));
            plot.dimension((-a.si, a.si), (a.si, a.si), 8.0, sized(bore));
        }
        plot.pull((0.0, b.si * 1.06), RIGHT, speed);
        Figure::new("disc-sketch", t("The disc, to scale", "จานตามมาตราส่วน"), plot)
    });
    Ok(())
}
