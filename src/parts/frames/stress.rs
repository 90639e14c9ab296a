//! Plane stress, and the theories of failure.

use std::f64::consts::TAU;

use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "stress",
    name: t("Combined stress", "ความเค้นผสม"),
    summary: t("Principal stresses, Mohr's circles and failure theories", "ความเค้นหลัก วงกลมโมร์ และทฤษฎีความเสียหาย"),
    also_called: "mohr von mises tresca ความเค้น วงกลมโมร์ วงกลมมอร์ ฟอนมิเซส",
    group: Group::Frames,
    main: &[&NORMAL_X, &NORMAL_Y, &SHEAR, &YIELD, &THEORY, &SAFETY_NEEDED],
    more: &[],
    sample: r#"{"normal_x": "80 MPa", "normal_y": "-20 MPa", "shear": "35 MPa", "yield_strength": "255 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Nearest(&YIELD)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The principal stresses are those of plane stress.", "หาความเค้นหลักในสภาวะความเค้นระนาบ"),
    &["principal_1", "principal_2", "max_shear", "von_mises", "safety"],
)
.figures(&[("stress-element", WriteUp::GIVENS), ("mohr", "principal_2")]);

const SIGNED: Text = t("Tension is positive.", "ความเค้นดึงเป็นบวก");
const PULLS: Text = t("tension", "ดึง");
const PRESSES: Text = t("compression", "กด");
const NORMAL_X: Input = Input::signed("normal_x", "σ_x", Stress, t("Normal stress, x", "ความเค้นตั้งฉากแกน x"))
    .help(SIGNED)
    .way(|all| all.by_sign(&NORMAL_X, PULLS, PRESSES));
const NORMAL_Y: Input = Input::signed("normal_y", "σ_y", Stress, t("Normal stress, y", "ความเค้นตั้งฉากแกน y"))
    .default("0 MPa")
    .help(SIGNED)
    .way(|all| all.by_sign(&NORMAL_Y, PULLS, PRESSES));
const SHEAR: Input =
    Input::signed("shear", "τ", Stress, SHEAR_STRESS).default("0 MPa").help(t("In the same plane.", "ในระนาบเดียวกัน"));
const YIELD: Input = Input::number("yield_strength", "S_y", Stress, crate::parts::material::YIELD.label)
    .of_a_real_strength()
    .help(t("From a tensile test.", "จากการทดสอบแรงดึง"));
const THEORY: Input = Input::choice("theory", FAILURE_THEORY, || choices(&THEORIES))
    .default("octahedral")
    .help(t("Maximum normal stress is for brittle materials.", "ทฤษฎีความเค้นหลักสูงสุดใช้กับวัสดุเปราะ"));
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2").presets(safeties_on_yield);

/// Each gives the stress to compare with the yield strength, from the two principal stresses.
type Theory = fn(Value, Value) -> Expr;

static THEORIES: [Entry<Theory>; 3] = [
    entry("octahedral", OCTAHEDRAL, |a, b| sqrt(a.pow(2.0) - a * b + b.pow(2.0))),
    entry("max_shear", MAX_SHEAR, |a, b| max(abs(a - b), max(abs(a), abs(b)))),
    entry("max_normal", t("Maximum normal stress", "ความเค้นหลักสูงสุด"), |a, b| max(abs(a), abs(b))),
];

fn solve(sheet: &Sheet) -> Outcome {
    let [x, y, shear, yielding] = sheet.get_all([&NORMAL_X, &NORMAL_Y, &SHEAR, &YIELD])?;
    if [x, y, shear].iter().all(|stress| stress.si == 0.0) {
        return Err(
            sheet.error(&NORMAL_X, t("At least one stress must differ from zero.", "ต้องมีความเค้นอย่างน้อยหนึ่งค่าที่ไม่เป็นศูนย์"))
        );
    }
    let theory = sheet.pick(&THEORY, &THEORIES)?;
    let centre =
        sheet.step("σ_m", "σ_m", Stress, t("Centre of Mohr's circle", "ความเค้นที่ศูนย์กลางวงกลมโมร์")).is((x + y) / 2.0);
    let radius = sheet
        .step("R", "R", Stress, t("Its radius", "รัศมีวงกลมโมร์"))
        .is(sqrt(((x - y) / 2.0).pow(2.0) + shear.pow(2.0)));
    let s1 = sheet
        .output("principal_1", "σ_1", Stress, t("Greater principal stress", "ความเค้นหลักค่ามาก"))
        .is(centre + radius);
    let s2 =
        sheet.output("principal_2", "σ_2", Stress, t("Lesser principal stress", "ความเค้นหลักค่าน้อย")).is(centre - radius);
    let nil = Stress.constant(0.0);
    let most_shear = sheet.output("max_shear", "τ_max", Stress, MAX_SHEAR).is((max(s1, nil) - min(s2, nil)) / 2.0);
    let mises =
        sheet.output("von_mises", "σ_v", Stress, t("Von Mises stress", "ความเค้นฟอนมิเซส")).is(THEORIES[0](s1, s2));
    let effective = match theory.key {
        "octahedral" => mises.into(),
        "max_shear" => 2.0 * most_shear,
        _ => theory(s1, s2),
    };
    let safety = check_safety(
        sheet,
        yielding / effective,
        t("Lower the stresses, or use a stronger material.", "ลดความเค้น หรือใช้วัสดุแข็งแรงขึ้น"),
    )?;

    sheet.verdict(say!(
        "Principal stresses {0} and {1}, safety {2}",
        "ความเค้นหลัก {0} และ {1} ค่าความปลอดภัย {2}",
        s1,
        s2,
        safety
    ));
    sheet.figure(|| {
        let mut plot =
            Plot::chart(Axis::linear(t("Normal stress", "ความเค้นตั้งฉาก"), Stress), Axis::like_x(SHEAR_STRESS, Stress));
        for (at, (a, b, name)) in
            [(s1.si, s2.si, "σ1, σ2"), (s1.si, 0.0, "σ1, 0"), (s2.si, 0.0, "σ2, 0")].into_iter().enumerate()
        {
            plot.curve(at, circle((a.midpoint(b), 0.0), (a - b).abs() / 2.0)).named(same(name));
        }
        plot.line(Ink::Faint, Stroke::Dashed, vec![(x.si, shear.si), (y.si, -shear.si)]);
        plot.spot((x.si, shear.si), same("x"));
        plot.spot((y.si, -shear.si), same("y"));
        Figure::new("mohr", t("Mohr's circles", "วงกลมโมร์"), plot)
    });
    sheet.figure(|| {
        let mut plot = Plot::chart(Axis::linear(same("σ1"), Stress), Axis::like_x(same("σ2"), Stress));
        for (at, theory) in THEORIES.iter().enumerate() {
            let edge = |angle: f64| {
                polar(
                    (0.0, 0.0),
                    yielding.si / theory(Stress.constant(angle.cos()), Stress.constant(angle.sin())).evaluate(),
                    angle,
                )
            };
            // The square shares four sides with the hexagon, which shows through its dashes.
            let (stroke, corners) = [(Stroke::Solid, 144), (Stroke::Thick, 8), (Stroke::Dashed, 8)][at];
            plot.line(Ink::Series(at), stroke, spaced(0.0, TAU, corners).map(edge).collect()).named(theory.label);
        }
        plot.spot((s1.si, s2.si), THIS_DESIGN);
        Figure::new("failure-envelopes", t("Where each theory says it yields", "ขอบเขตการครากของแต่ละทฤษฎี"), plot)
    });
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        plot.add(Ink::Faint, Shape::Area(rectangle((-1.0, -1.0), (1.0, 1.0))));
        plot.pull((1.0, 0.0), RIGHT, x);
        plot.pull((0.0, 1.0), UP, y);
        plot.pull((0.6, 1.12), RIGHT, shear);
        for (at, way) in
            [((-1.0, 0.0), LEFT), ((0.0, -1.0), DOWN), ((-1.12, -0.3), DOWN), ((1.12, 0.3), UP), ((-0.3, -1.12), LEFT)]
        {
            plot.add(Ink::Alert, Shape::ArrowFrom(at, way));
        }
        Figure::new("stress-element", t("The positive directions", "ทิศที่เป็นบวก"), plot)
    });
    Ok(())
}
