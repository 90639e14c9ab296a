//! Parallel fillet welds, in shear and bending.

use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "weld",
    name: t("Weld", "แนวเชื่อม"),
    summary: t("Parallel fillets under one force along them", "แนวเชื่อมมุมที่ขนานกัน รับแรงเดียวตามแนวเชื่อม"),
    also_called: "welding welded joint เชื่อม รอยเชื่อม งานเชื่อม อ๊อก",
    group: Group::Joints,
    main: &[&FORCE, &LENGTH, &WELDS, &ARM, &SAFETY_NEEDED, &LEG],
    more: &[&YIELD, &SHEAR_RATIO],
    sample: r#"{"force": "5000 N", "length": "80 mm", "lever_arm": "90 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Rechoose(&[&LEG]), Remedy::Nearest(&LENGTH)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Each fillet is taken as a line, and sized for shear on its throat.",
        "พิจารณาแนวเชื่อมเป็นเส้น และหาขนาดจากความเค้นเฉือนที่คอรอยเชื่อม",
    ),
    &["f", "allowable_shear", "required_leg", "leg", "safety"],
)
.figures(&[("weld-sketch", WriteUp::GIVENS)])
.recommending_verdict();

const FORCE: Input = Input::number("force", "F", Force, t("Force", "แรง"))
    .help(t("Along the welds, on all of them together.", "ขนานกับแนวเชื่อม รวมทุกแนว"));
const LENGTH: Input =
    Input::number("length", "L", Length, t("Length", "ความยาว")).help(t("Of each weld.", "ของแต่ละแนว"));
const WELDS: Input = Input::number("welds", "n", Count, t("Welds", "จำนวนแนวเชื่อม"))
    .default("2")
    .help(t("Side by side, and alike.", "ที่ขนานและเหมือนกัน"));
const ARM: Input = Input::number("lever_arm", "e", Length, t("Lever arm", "ระยะเยื้องของแรง"))
    .range(Range::NotNegative)
    .default("0 mm")
    .help(t("From the force to the welds; it bends them.", "จากแรงถึงแนวเชื่อม ทำให้เกิดการดัด"));
pub const YIELD: Input = Input::number("yield_strength", "σ_y", Stress, crate::parts::material::YIELD.label)
    .default("328 MPa")
    .of_a_real_strength()
    .help(t("Of the weld metal.", "ของเนื้อเชื่อม"));
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("3").presets(safeties_on_yield);
pub const LEG: Input = Input::number("leg", "h", Length, t("Leg", "ขนาดขาของแนวเชื่อม"))
    .auto()
    .help(t("Auto is whole millimetres, at least 3.", "ค่าอัตโนมัติเป็นมิลลิเมตรเต็ม ไม่น้อยกว่า 3"));
pub const SMALLEST_LEG: f64 = 0.003;

fn warn_of_proportions(sheet: &Sheet, leg: Value, length: Value) {
    let (input, why) = if exceeds(SMALLEST_LEG, leg.si) {
        (&LEG, t("A leg under 3 mm cannot be laid well.", "ขาที่เล็กกว่า 3 mm เชื่อมให้ดีได้ยาก"))
    } else if exceeds(4.0 * leg.si, length.si) {
        (
            &LENGTH,
            t(
                "A weld shorter than four legs is mostly its weak ends.",
                "แนวเชื่อมที่สั้นกว่าสี่เท่าของขามีแต่ส่วนหัวท้ายซึ่งรับแรงได้น้อย",
            ),
        )
    } else if exceeds(length.si, 150.0 * leg.si) {
        (
            &LENGTH,
            t(
                "Over 150 legs long, a weld does not carry its load evenly.",
                "แนวเชื่อมที่ยาวเกิน 150 เท่าของขาจะรับแรงไม่สม่ำเสมอ",
            ),
        )
    } else {
        return;
    };
    sheet.warn(input, why);
}

/// For a load of `f` on each length of weld.
pub fn required_leg(sheet: &Sheet, f: Value) -> Outcome<Value> {
    let [yielding, ratio, needed] = sheet.get_all([&YIELD, &SHEAR_RATIO, &SAFETY_NEEDED])?;
    let allowable = sheet
        .output("allowable_shear", "τ_a", Stress, t("Allowable shear", "ความเค้นเฉือนใช้งาน"))
        .is(ratio * yielding / needed);
    let throat =
        sheet.output("required_throat", "t_req", Length, t("Throat required", "ขนาดคอต่ำสุดที่ต้องการ")).is(f / allowable);
    Ok(sheet.output("required_leg", "h_req", Length, t("Leg required", "ขนาดขาต่ำสุดที่ต้องการ")).is(sqrt(2.0) * throat))
}

/// Gives the safety.
pub fn check_throat(sheet: &Sheet, f: Value, leg: Value) -> Outcome<Value> {
    let [yielding, ratio] = sheet.get_all([&YIELD, &SHEAR_RATIO])?;
    let stress = sheet.output("shear_stress", "τ", Stress, SHEAR_STRESS).is(sqrt(2.0) * f / leg);
    check_safety(sheet, ratio * yielding / stress, t("Use a larger leg or longer welds.", "เพิ่มขนาดขาหรือความยาวแนวเชื่อม"))
}

fn solve(sheet: &Sheet) -> Outcome {
    let [force, length, n, arm] = sheet.get_all([&FORCE, &LENGTH, &WELDS, &ARM])?;
    let direct = force / (n * length);
    let load = if arm.si > 0.0 {
        sqrt(direct.pow(2.0) + (6.0 * force * arm / (n * length.pow(2.0))).pow(2.0))
    } else {
        direct
    };
    let f = sheet.step("f", "f", Stiffness, t("Load per length", "แรงต่อความยาวแนวเชื่อม")).is(load);
    let required = required_leg(sheet, f)?;
    let leg = if required.si < SMALLEST_LEG {
        sheet.auto(&LEG).because(SMALLEST_LEG, t("The smallest that can be laid well.", "ขนาดเล็กที่สุดที่เชื่อมได้ดี"))
    } else {
        rounded_up(sheet, &LEG, required.si, 1.0)
    };
    warn_of_proportions(sheet, leg, length);
    let safety = check_throat(sheet, f, leg)?;
    sheet.verdict(say!(
        "Fillets {0} × {1} with a leg of {2}, safety {3}",
        "แนวเชื่อม {0} แนว ยาว {1} ขา {2} ค่าความปลอดภัย {3}",
        n,
        length,
        trade_size(leg.si),
        safety
    ));
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        plot.add(Ink::Faint, Shape::Area(rectangle((-0.5, -0.8), (0.0, 3.8))));
        plot.add(Ink::Faint, Shape::Area(vec![(0.0, 0.0), (4.4, 2.2), (4.4, 3.0), (0.0, 3.0)]));
        plot.add(Ink::Series(1), Shape::Area(rectangle((0.0, 0.0), (0.4, 3.0))));
        plot.push((4.0, 3.0), DOWN, force);
        plot.dimension((-0.5, 0.0), (-0.5, 3.0), 12.0, sized(length));
        plot.dimension((0.0, 3.0), (0.4, 3.0), 40.0, sized(leg));
        plot.line(Ink::Faint, Stroke::Thin, vec![(4.0, 3.0), (4.0, -0.8)]);
        plot.dimension((0.0, -0.8), (4.0, -0.8), -8.0, sized(arm));
        Figure::new("weld-sketch", SKETCH, plot)
    });
    offer_steps(sheet, &LEG, leg, 1.0, &["leg", "shear_stress", "safety"]);
    Ok(())
}
