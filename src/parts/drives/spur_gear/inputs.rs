//! What a pair of spur gears asks for, beyond what all gears do.

pub use crate::parts::drives::gearing::inputs::*;
use crate::parts::prelude::*;

pub const TOOTH_FORM: Input =
    Input::choice("tooth_form", t("Tooth form", "รูปแบบฟัน"), || choices(&FORMS))
        .default("20_full")
        .help(t("Pressure angle and depth.", "มุมกดและความลึกของฟัน"));
pub const LOAD_POINT: Input =
    Input::choice("load_point", t("Load point", "จุดรับแรง"), || choices(&LOAD_POINTS))
        .default("tip")
        .help(t("Take the middle only for accurate gears.", "ใช้กลางฟันเฉพาะเฟืองที่เที่ยงตรง"));
pub const INTERNAL: Input = Input::flag("internal", t("Internal gear", "เฟืองใน"))
    .default("false")
    .help(t("The pinion runs inside a ring.", "พิเนียนขบอยู่ภายในเฟืองวงแหวน"));
pub const STEP_UP: Input = Input::flag("step_up", t("Steps up", "ทดเพิ่มรอบ"))
    .default("false")
    .help(t("The gear drives the pinion, which turns faster.", "เฟืองใหญ่เป็นตัวขับ พิเนียนจึงหมุนเร็วขึ้น"));
pub struct Form {
    pub degrees: f64,
    /// In modules.
    pub addendum: f64,
    /// Fewer teeth than this are undercut.
    pub least_teeth: f64,
}

pub static FORMS: [Entry<Form>; 4] = [
    entry("14.5_full", t("14.5° full depth", "14.5° ฟันเต็ม"), Form { degrees: 14.5, addendum: 1.0, least_teeth: 32.0 }),
    entry("20_full", t("20° full depth", "20° ฟันเต็ม"), Form { degrees: 20.0, addendum: 1.0, least_teeth: 17.0 }),
    entry("20_stub", t("20° stub", "20° ฟันสั้น"), Form { degrees: 20.0, addendum: 0.8, least_teeth: 14.0 }),
    entry("25_full", t("25° full depth", "25° ฟันเต็ม"), Form { degrees: 25.0, addendum: 1.0, least_teeth: 12.0 }),
];

static LOAD_POINTS: [Entry<()>; 2] = [entry("tip", t("Tip", "ปลายฟัน"), ()), entry("middle", t("Middle", "กลางฟัน"), ())];
