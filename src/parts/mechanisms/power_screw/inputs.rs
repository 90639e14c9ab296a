//! What a power screw asks for.

use crate::parts::frames::buckling;
use crate::parts::material;
use crate::parts::prelude::*;
use crate::parts::thread::Series;
use crate::tables::threads::TRAPEZOIDAL;

pub const FORCE: Input =
    Input::number("force", "F", Force, t("Load", "แรง")).help(t("Along the screw.", "ตามแนวแกนสกรู"));
pub const LENGTH: Input = Input::number("length", "L", Length, t("Length in compression", "ความยาวช่วงรับแรงกด"))
    .range(Range::NotNegative)
    .help(t("The longest. Type 0 for a screw that is only ever in tension.", "ช่วงที่ยาวที่สุด ใส่ 0 หากสกรูรับแต่แรงดึง"));
pub const ENDS: Input = buckling::ENDS.default("fixed_free");
pub const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ"))
    .optional()
    .help(t("Leave it empty if it is turned by hand.", "เว้นว่างหากหมุนด้วยมือ"));
pub const FORM: Input = Input::choice("thread", t("Thread", "ชนิดเกลียว"), || choices(&FORMS))
    .default("trapezoidal")
    .help(t("All three take the trapezoidal sizes.", "ทั้งสามชนิดใช้ขนาดของเกลียวสี่เหลี่ยมคางหมู"));
/// With the flank angle in degrees, and how a size is named.
pub static FORMS: [Entry<(f64, Text)>; 3] = [
    entry("trapezoidal", t("Trapezoidal", "สี่เหลี่ยมคางหมู"), (15.0, same("Tr"))),
    entry("acme", t("Acme", "แอคเม่"), (14.5, same("Acme"))),
    entry("square", t("Square", "สี่เหลี่ยม"), (0.0, t("Square", "เกลียวสี่เหลี่ยม"))),
];
pub const STARTS: Input = Input::number("starts", "z", Count, t("Starts", "จำนวนปากเกลียว"))
    .default("1")
    .help(t("More move it faster, but seldom hold the load.", "หลายปากเคลื่อนที่เร็วขึ้น แต่มักค้างน้ำหนักไม่ได้"));
pub const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .default("0.15")
    .friction_up_to(0.5)
    .help(t("In the thread, for the torque.", "ที่เกลียว ใช้หาโมเมนต์บิด"))
    .presets(frictions);
pub const LEAST_FRICTION: Input =
    Input::number("least_friction", "μ_min", Number, t("Least friction", "สัมประสิทธิ์ความเสียดทานต่ำสุด"))
        .auto()
        .friction_up_to(0.5)
        .help(t("For self-locking.", "ใช้ตรวจการล็อกตัวเอง"));
pub const COLLAR: Input = Input::number("collar_diameter", "d_c", Length, t("Collar diameter", "เส้นผ่านศูนย์กลางบ่ากันรุน"))
    .range(Range::NotNegative)
    .default("0 mm")
    .help(t("The mean of a sliding thrust face; 0 for a rolling bearing.", "ค่าเฉลี่ยของผิวกันรุนแบบไถล ใส่ 0 หากใช้ตลับลูกปืน"));
pub const COLLAR_FRICTION: Input =
    Input::number("collar_friction", "μ_c", Number, t("Collar friction", "สัมประสิทธิ์ความเสียดทานที่บ่า"))
        .default("0.15")
        .friction_up_to(0.5)
        .help(t(
            "Steel on cast iron 0.15 to 0.17, on bronze 0.08 to 0.10.",
            "เหล็กกล้าบนเหล็กหล่อ 0.15 ถึง 0.17 บนบรอนซ์ 0.08 ถึง 0.10",
        ));
pub const MUST_HOLD: Input = Input::flag("must_hold", t("Must hold the load", "ต้องค้างน้ำหนักได้"))
    .default("true")
    .help(t("The load must not turn the screw.", "น้ำหนักต้องไม่ดันให้สกรูหมุนเอง"));
pub const NUT: Input = Input::number("nut_length", "H", Length, t("Nut length", "ความยาวแป้นเกลียว"))
    .auto()
    .help(t("Threads beyond 2.5 diameters carry little.", "เกลียวส่วนที่ยาวเกิน 2.5 เท่าของขนาดสกรูรับแรงได้น้อย"));
pub const PRESSURE_LIMIT: Input =
    Input::number("max_pressure", "q_max", Stress, t("Allowable pressure", "ความดันใช้งานที่ผิวเกลียว"))
        .auto()
        .sound(0.0, 40e6, t("No nut bears this for long: check the unit.", "ไม่มีแป้นเกลียวใดทนได้นาน ตรวจหน่วยอีกครั้ง"))
        .help(t("Auto is for a bronze nut.", "ค่าอัตโนมัติสำหรับแป้นเกลียวบรอนซ์"));
pub const MATERIAL: Input = material::MATERIAL.default("st_50");
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("3").presets(safeties_on_yield);

pub const POWER: Output = Output::new("power", "P", Power, t("Power", "กำลัง"));
pub const EFFICIENCY: Text = t("Efficiency", "ประสิทธิภาพ");
pub const LEAD_ANGLE: Text = t("Lead angle", "มุมนำ");

pub const SERIES: Series = Series {
    name: t("Trapezoidal threads", "เกลียวสี่เหลี่ยมคางหมู"),
    threads: || &TRAPEZOIDAL,
    smallest: 0.0,
    fewest_pitches: 3.0,
};

fn frictions() -> Vec<Preset> {
    FRICTION.usual(&[
        (0.16, t("oiled, on bronze (0.10 to 0.16)", "หล่อลื่น บนบรอนซ์ (0.10 ถึง 0.16)")),
        (0.17, t("oiled, on cast iron or steel (0.11 to 0.17)", "หล่อลื่น บนเหล็กหล่อหรือเหล็กกล้า (0.11 ถึง 0.17)")),
        (0.25, t("dry (0.15 to 0.25)", "แห้ง (0.15 ถึง 0.25)")),
    ])
}
