//! A lever, as a rectangular cantilever.

use super::sizing::{self, FORCE, SAFETY_NEEDED, STRENGTH};
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::MOMENT;

pub const KIND: Kind = Kind {
    key: "lever",
    name: t("Lever", "แขนโยก"),
    summary: t("The section of an arm loaded at its end", "หน้าตัดของแขนที่รับแรงที่ปลาย"),
    group: Group::Frames,
    main: &[&FORCE, &ARM, &STRENGTH, &ASPECT, &SAFETY_NEEDED, &WIDTH],
    more: &[],
    sample: r#"{"force": "1500 N", "arm": "250 mm", "strength": "235 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Rechoose(&[&WIDTH])],
    solve,
};

const ARM: Input =
    Input::number("arm", "l", Length, t("Arm", "ความยาวแขน")).help(t("From the force to the root.", "จากแรงถึงโคนแขน"));
const ASPECT: Input = Input::number("aspect", "a", Number, t("Aspect", "อัตราส่วนหน้าตัด"))
    .default("3")
    .sound(0.0, 8.0, t("A thinner blade twists sideways before it yields.", "แผ่นที่บางกว่านี้จะบิดออกข้างก่อนถึงจุดคราก"))
    .help(t("Height over width.", "ความสูงต่อความกว้าง"));
const WIDTH: Input =
    Input::number("width", "b", Length, t("Width", "ความกว้าง")).auto().help(t("Across the force.", "ด้านที่ขวางกับแนวแรง"));

fn solve(sheet: &Sheet) -> Outcome {
    let [force, arm, strength, aspect, needed] = sheet.get_all([&FORCE, &ARM, &STRENGTH, &ASPECT, &SAFETY_NEEDED])?;
    let moment = sheet.output("moment", "M", Torque, MOMENT).is(force * arm);
    let required = sheet
        .output("required_width", "b_req", Length, REQUIRED_WIDTH)
        .is(cbrt(6.0 * moment * needed / (aspect.pow(2.0) * strength)));
    let b = rounded_up(sheet, &WIDTH, required.si, 1.0);
    let h = sheet.output("height", "h", Length, t("Height", "ความสูง")).is(aspect * b);
    if exceeds(h.si, arm.si) {
        let why = t(
            "The arm is shorter than it is high, so it shears as much as it bends.",
            "แขนสั้นกว่าความสูงของหน้าตัด จึงรับแรงเฉือนมากพอกับการดัด",
        );
        sheet.warn(&ARM, why);
    }
    sizing::conclude(
        sheet,
        say!("Bar {0}", "แท่ง {0}", trade_sizes(&[b.si, h.si])),
        6.0 * moment / (b * h.pow(2.0)),
        strength.into(),
    )?;
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        plot.add(Ink::Faint, Shape::Area(rectangle((-0.4, -0.8), (0.0, 2.0))));
        plot.add(Ink::Series(0), Shape::Area(rectangle((0.0, 0.0), (5.0, 1.2))));
        plot.add(Ink::Series(0), Shape::Area(rectangle((6.4, 0.0), (6.9, 1.2))));
        plot.push((5.0, 1.2), DOWN, force);
        plot.dimension((0.0, 0.0), (5.0, 0.0), -16.0, sized(arm));
        plot.dimension((6.4, 0.0), (6.9, 0.0), -16.0, sized(b));
        plot.dimension((6.9, 0.0), (6.9, 1.2), -10.0, sized(h));
        Figure::new("lever-sketch", SKETCH, plot)
    });
    offer_steps(sheet, &WIDTH, b, 1.0, &["width", "height", "safety"]);
    Ok(())
}
