//! A lever, as a rectangular or round cantilever.

use super::sizing::{self, FORCE, SAFETY_NEEDED, STRENGTH};
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::MOMENT;

pub const KIND: Kind = Kind {
    key: "lever",
    name: t("Lever", "แขนโยก"),
    summary: t("The section of an arm loaded at its end", "หน้าตัดของแขนที่รับแรงที่ปลาย"),
    also_called: "handle crank คันโยก คานงัด ด้ามจับ ข้อเหวี่ยง",
    group: Group::Frames,
    main: &[&FORCE, &ARM, &STRENGTH, &SECTION, &ASPECT, &SAFETY_NEEDED, &WIDTH, &DIAMETER],
    more: &[&HOW_MANY],
    sample: r#"{"force": "1500 N", "arm": "250 mm", "strength": "235 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Rechoose(&[&WIDTH, &DIAMETER])],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp =
    WriteUp::new(t("The lever is sized as a cantilever in bending.", "หาขนาดคานงัดโดยพิจารณาเป็นคานยื่นรับการดัด"), &[])
        .figures(&[("lever-sketch", WriteUp::GIVENS)]);

const ARM: Input =
    Input::number("arm", "l", Length, t("Arm", "ความยาวแขน")).help(t("From the force to the root.", "จากแรงถึงโคนแขน"));
const SECTION: Input = Input::choice("section", t("Section", "หน้าตัด"), || choices(&SECTIONS))
    .default("rectangle")
    .help(t("A flat bar on edge, or a round one.", "เหล็กแบนวางตั้ง หรือเหล็กกลม"));
static SECTIONS: [Entry<()>; 2] =
    [entry("rectangle", t("Rectangle", "สี่เหลี่ยม"), ()), entry("round", t("Round", "กลม"), ())];
const DIAMETER: Input = sizing::DIAMETER.only_for(&SECTION, &["round"]);
const ASPECT: Input = Input::number("aspect", "a", Number, t("Aspect", "อัตราส่วนความสูงต่อความกว้าง"))
    .default("3")
    .only_for(&SECTION, &["rectangle"])
    .sound(0.0, 8.0, t("A thinner blade twists sideways before it yields.", "แผ่นที่บางกว่านี้จะบิดออกข้างก่อนถึงจุดคราก"))
    .help(t("Height over width.", "ของหน้าตัดสี่เหลี่ยม"));
const WIDTH: Input = Input::number("width", "b", Length, t("Width", "ความกว้าง"))
    .auto()
    .only_for(&SECTION, &["rectangle"])
    .help(t("Across the force.", "ด้านที่ขวางกับแนวแรง"));

fn solve(sheet: &Sheet) -> Outcome {
    let [force, arm, strength, needed] = sheet.get_all([&FORCE, &ARM, &STRENGTH, &SAFETY_NEEDED])?;
    let moment = sheet.output("moment", "M", Torque, MOMENT).is(force * arm);
    let (width, height) = if sheet.applies(&DIAMETER) {
        let required = sheet
            .output("required_diameter", "d_req", Length, sizing::REQUIRED_DIAMETER)
            .is(cbrt(32.0 * moment * needed / (PI * strength)));
        let d = rounded_up(sheet, &DIAMETER, required.si, 1.0);
        sizing::conclude(
            sheet,
            say!("Bar Ø {0}", "แท่งกลม Ø {0}", trade_size(d.si)),
            32.0 * moment / (PI * d.pow(3.0)),
            strength.into(),
        )?;
        offer_steps(sheet, &DIAMETER, d, 1.0, &["diameter", "safety"]);
        (None, d)
    } else {
        let aspect = sheet.get(&ASPECT)?;
        let required = sheet
            .output("required_width", "b_req", Length, REQUIRED_WIDTH)
            .is(cbrt(6.0 * moment * needed / (aspect.pow(2.0) * strength)));
        let b = rounded_up(sheet, &WIDTH, required.si, 1.0);
        let h = sheet.output("height", "h", Length, t("Height", "ความสูง")).is(aspect * b);
        let size = say!("Bar {0}", "แท่ง {0}", trade_sizes(&[b.si, h.si]));
        sizing::conclude(sheet, size, 6.0 * moment / (b * h.pow(2.0)), strength.into())?;
        offer_steps(sheet, &WIDTH, b, 1.0, &["width", "height", "safety"]);
        (Some(b), h)
    };
    if exceeds(height.si, arm.si) {
        let why = t(
            "The arm is shorter than it is high, so it shears as much as it bends.",
            "แขนสั้นกว่าความสูงของหน้าตัด จึงรับแรงเฉือนมากพอกับการดัด",
        );
        sheet.warn(&ARM, why);
    }
    sheet.figure(|| sketch(force, arm, width, height));
    Ok(())
}

/// A round bar has no `width`.
fn sketch(force: Value, arm: Value, width: Option<Value>, height: Value) -> Figure {
    let mut plot = Plot::drawing();
    plot.add(Ink::Faint, Shape::Area(rectangle((-0.4, -0.8), (0.0, 2.0))));
    plot.add(Ink::Series(0), Shape::Area(rectangle((0.0, 0.0), (5.0, 1.2))));
    let section = if width.is_some() { rectangle((6.4, 0.0), (6.9, 1.2)) } else { circle((6.3, 0.6), 0.6) };
    plot.add(Ink::Series(0), Shape::Area(section));
    plot.push((5.0, 1.2), DOWN, force);
    plot.dimension((0.0, 0.0), (5.0, 0.0), -16.0, sized(arm));
    if let Some(width) = width {
        plot.dimension((6.4, 0.0), (6.9, 0.0), -16.0, sized(width));
    }
    plot.dimension((6.9, 0.0), (6.9, 1.2), -10.0, sized(height));
    Figure::new("lever-sketch", SKETCH, plot)
}
