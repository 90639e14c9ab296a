//! A column, by Euler and Johnson.

use super::buckling::{ENDS, FIXINGS, SLENDERNESS, Strut, length_factor};
use super::section::{self, SECTION, Section};
use crate::parts::material::{self, DENSITY, ELASTIC, POISSON, Properties, TENSILE, YIELD};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "column",
    name: t("Column", "เสา"),
    summary: t("Buckling of a leg or strut", "การโก่งเดาะของขาหรือค้ำยัน"),
    also_called: "columns post frame euler johnson โครง ขาโครง ขาตั้ง ค้ำยัน โก่งเดาะ",
    group: Group::Frames,
    main: &[
        &LOAD,
        &LENGTH,
        &ENDS,
        &SECTION,
        &section::WIDTH,
        &section::HEIGHT,
        &section::DIAMETER,
        &section::THICKNESS,
        &INERTIA,
        &section::AREA,
        &MATERIAL,
    ],
    more: &[&SAFETY_NEEDED, &YIELD, &ELASTIC, &TENSILE.guard(), &DENSITY.unused(), &POISSON.unused()],
    sample: r#"{"load": "12000 N", "length": "1500 mm", "section": "tube", "diameter": "42.7 mm", "thickness": "2.3 mm"}"#,
    drive: None,
    seat: None,
    remedies: &section::LARGER,
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The buckling load is Euler's for a slender column, and Johnson's for a stocky one.",
        "หาแรงวิกฤตด้วยสมการของออยเลอร์สำหรับเสายาว และสมการของจอห์นสันสำหรับเสาสั้น",
    ),
    &["slenderness", "transition_slenderness", "method", "critical_load", "safety"],
)
.figures(&[("column-sketch", WriteUp::GIVENS), ("section", "inertia"), ("column-stress", "critical_load")]);

const LOAD: Input = Input::number("load", "F", Force, t("Load", "แรงกดตามแนวแกน"))
    .help(t("Along its axis, through the centroid.", "ตามแนวแกน ผ่านเซนทรอยด์"));
const LENGTH: Input = Input::number("length", "L", Length, t("Length", "ความยาว"))
    .help(t("Between the points that hold it.", "ระหว่างจุดยึด"));
const INERTIA: Input = section::INERTIA.help(t("The least principal one.", "ใช้ค่ารอบแกนหลักที่น้อยที่สุด"));
const MATERIAL: Input = material::STRUCTURAL;
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("3").presets(safeties_on_yield);
const MOST_SLENDER: f64 = 250.0;
const METHODS: [Text; 2] = [t("Johnson", "จอห์นสัน"), t("Euler", "ออยเลอร์")];

fn solve(sheet: &Sheet) -> Outcome {
    let (load, length, section, ends) =
        (sheet.get(&LOAD)?, sheet.get(&LENGTH)?, Section::read(sheet)?, sheet.pick(&ENDS, &FIXINGS)?);
    let (area, inertia) = section.for_buckling(sheet)?;
    let material = Properties::write(sheet)?;
    let strut = Strut { elastic: material.elastic, yielding: material.yielding };
    let k = length_factor(sheet, ends);
    let r = sheet.step("r", "r", Length, t("Radius of gyration", "รัศมีไจเรชัน")).is(sqrt(inertia / area));
    let s = sheet.output("slenderness", "s", Number, SLENDERNESS).is(k * length / r);
    section.warn_of_thin_wall(sheet, &material);
    if exceeds(s.si, MOST_SLENDER) {
        let why = t(
            "Over a slenderness of 250, its own weight and crookedness bend it before this load does.",
            "อัตราส่วนความเพรียวเกิน 250 เสาจะโก่งเพราะน้ำหนักตัวเองและความคดก่อนถึงแรงนี้",
        );
        sheet.warn(&LENGTH, why);
    }
    let transition = sheet
        .output("transition_slenderness", "s_t", Number, t("Transition slenderness", "อัตราส่วนความเพรียวที่จุดเปลี่ยน"))
        .is(strut.transition());
    let (key, method, why) = if strut.is_slender(s) {
        ("euler", METHODS[1], t("The column is slender.", "เป็นเสายาว"))
    } else {
        ("johnson", METHODS[0], t("The column is stocky.", "เป็นเสาสั้นหรือปานกลาง"))
    };
    sheet.output("method", "", Number, t("Method", "วิธี")).word(key, method.into(), why.into());
    let critical = sheet
        .output("critical_load", "F_cr", Force, t("Critical load", "แรงวิกฤต"))
        .is(area * strut.critical_stress(s, transition));
    let safety = check_safety(
        sheet,
        critical / load,
        t("Use a wider section, or brace the column.", "ใช้หน้าตัดใหญ่ขึ้น หรือเพิ่มค้ำยัน"),
    )?;

    sheet.verdict(say!(
        "{0} buckles at {1}, safety {2}",
        "{0} โก่งเดาะที่ {1} ค่าความปลอดภัย {2}",
        section.name(),
        critical,
        safety
    ));
    sheet.buy(1.0, say!("{0}, {1} long, {2}", "{0} ยาว {1} วัสดุ {2}", section.name(), length, material.name));
    sheet.figure(|| {
        let point = |s: f64| (s, strut.critical_stress(Number.constant(s), transition).evaluate());
        let mut plot =
            Plot::chart(Axis::linear(SLENDERNESS, Number), Axis::linear(t("Critical stress", "ความเค้นวิกฤต"), Stress));
        plot.curve(0, spaced(0.0, transition.si, 20).map(point).collect()).named(METHODS[0]);
        plot.curve(1, log_spaced(transition.si, (2.0 * transition.si).max(1.2 * s.si), 24).map(point).collect())
            .named(METHODS[1]);
        plot.spot((s.si, load.si / area.si), THIS_DESIGN);
        Figure::new(
            "column-stress",
            t("Critical stress against slenderness", "ความเค้นวิกฤตเทียบกับอัตราส่วนความเพรียว"),
            plot,
        )
    });
    sheet.figure(|| {
        let (mut plot, bow) = (Plot::drawing(), |y: f64| (0.08 * ends.1(y), y));
        let is_pinned = [ends.key == "pinned", ends.key.ends_with("pinned")];
        let ground = if is_pinned[0] { -0.07 } else { 0.0 };
        plot.add(Ink::Faint, Shape::Area(rectangle((-0.15, ground - 0.04), (0.15, ground))));
        // A head that is held slides between guides.
        let head = if ends.key == "fixed_free" { 0.0 } else { 0.07 };
        for side in [-1.0, 1.0].into_iter().filter(|_| head > 0.0) {
            plot.add(Ink::Faint, Shape::Area(rectangle((0.055 * side, 1.0), (0.085 * side, 1.1))));
        }
        if ends.key == "fixed_fixed" {
            plot.add(Ink::Plain, Shape::Area(rectangle((-0.045, 1.0), (0.045, 1.0 + head))));
        }
        plot.line(Ink::Faint, Stroke::Dashed, vec![(0.0, 0.0), (0.0, 1.0)]);
        plot.line(Ink::Series(0), Stroke::Thick, spaced(0.0, 1.0, 30).map(bow).collect());
        for (_, (y, foot)) in
            is_pinned.into_iter().zip([(0.0, ground), (1.0, 1.0 + head)]).filter(|(is_pinned, _)| *is_pinned)
        {
            plot.add(Ink::Plain, Shape::Area(vec![(0.0, y), (0.045, foot), (-0.045, foot)]));
            plot.add(Ink::Plain, Shape::Hole(circle((0.0, y), 0.02)));
        }
        plot.push((bow(1.0).0, 1.0 + head), DOWN, load);
        plot.dimension((-0.1, 0.0), (-0.1, 1.0), 14.0, sized(length));
        Figure::new("column-sketch", ends.label, plot)
    });
    section.draw(sheet);
    Ok(())
}
