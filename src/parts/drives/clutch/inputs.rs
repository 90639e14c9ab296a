//! What a clutch asks for.

use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::clutches::LININGS;

pub const POWER: Input = stage::POWER.optional().help(t("Or give the torque.", "หรือใส่โมเมนต์บิดแทน"));
pub const TWISTING: Input =
    Input::number("torque", "T", Torque, TORQUE).optional().help(t("Or give the power.", "หรือใส่กำลังแทน"));
pub const SERVICE: Input = SERVICE_FACTOR.default("1.5");
pub const FACES: Input = Input::number("faces", "N", Count, t("Friction faces", "จำนวนผิวเสียดทาน"))
    .default("2")
    .sound(
        0.0,
        24.0,
        t(
            "In so deep a pack, the splines take much of the clamping force.",
            "เมื่อซ้อนแผ่นมากเช่นนี้ แรงกดจะเสียไปมากที่ร่องสไปลน์",
        ),
    )
    .help(t(
        "2 for one plate lined on both sides. In a pack, the discs less one.",
        "แผ่นเดียวที่มีผ้าสองด้านคือ 2 แบบหลายแผ่นคือจำนวนแผ่นลบหนึ่ง",
    ));
pub const LINING: Input = Input::choice("lining", t("Lining", "ผ้าคลัตช์"), || choices(&LININGS))
    .default("moulded")
    .help(t("The low end of its ranges is used.", "ใช้ค่าต่ำสุดของช่วงที่ให้ไว้"));
pub const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .auto()
    .friction_up_to(0.7)
    .help(t("It varies widely: prefer the maker's figure.", "มีค่าต่างกันมาก ควรใช้ค่าของผู้ผลิต"));
pub const PRESSURE_LIMIT: Input =
    Input::number("max_pressure", "p_max", Stress, t("Allowable pressure", "ความดันใช้งาน"))
        .auto()
        .sound(
            0.0,
            7e6,
            t("Even sintered linings take less: check the unit.", "แม้ผ้าโลหะซินเตอร์ก็รับได้น้อยกว่านี้ ตรวจหน่วยอีกครั้ง"),
        )
        .help(t("From the lining, unless typed.", "ได้จากชนิดผ้าคลัตช์ หากไม่ได้พิมพ์เอง"));
pub const THEORY: Input = Input::choice("theory", t("Theory", "สมมติฐาน"), || choices(&THEORIES))
    .default("uniform_wear")
    .help(t("Uniform wear is for a run-in lining, and is the safer.", "การสึกสม่ำเสมอใช้กับผ้าที่เข้าที่แล้ว และปลอดภัยกว่า"));
pub const OUTER: Input = Input::number("outer_diameter", "D", Length, t("Outer diameter", "เส้นผ่านศูนย์กลางนอก"))
    .auto()
    .help(t("Of the lining. Auto goes in steps of 5 mm.", "ของผ้าคลัตช์ ค่าอัตโนมัติเพิ่มทีละ 5 mm"));
pub const INNER: Input = Input::number("inner_diameter", "d", Length, t("Inner diameter", "เส้นผ่านศูนย์กลางใน"))
    .auto()
    .help(t("If typed, it replaces the diameter ratio.", "หากพิมพ์เองจะใช้แทนอัตราส่วนเส้นผ่านศูนย์กลาง"));
pub const DIAMETER_RATIO: Input =
    Input::number("diameter_ratio", "k", Number, t("Diameter ratio", "อัตราส่วนเส้นผ่านศูนย์กลาง"))
        .default("0.6")
        .help(t("Inner over outer.", "ขนาดในต่อขนาดนอก"));
pub const FORCE: Input = Input::number("force", "F", Force, t("Clamping force", "แรงกด"))
    .auto()
    .help(t("Of the springs. Auto is just what is required.", "ของสปริง ค่าอัตโนมัติคือเท่าที่ต้องการพอดี"));
pub const INERTIA: Input =
    Input::number("inertia", "I", Inertia, t("Inertia started", "โมเมนต์ความเฉื่อยด้านตาม")).optional().help(t(
        "Of the driven side, at this shaft. It gives the time and heat of a start.",
        "คิดที่เพลานี้ ใช้หาเวลาและความร้อนขณะออกตัว",
    ));
pub const LOAD_TORQUE: Input =
    Input::number("load_torque", "T_L", Torque, t("Load while starting", "โมเมนต์ต้านขณะออกตัว"))
        .range(Range::NotNegative)
        .default("0 N·m")
        .help(t("The torque that resists during the start.", "โมเมนต์บิดของภาระระหว่างออกตัว"));

#[derive(Clone, Copy)]
pub enum Theory {
    Wear,
    Pressure,
}

pub static THEORIES: [Entry<Theory>; 2] = [
    entry("uniform_wear", t("Uniform wear", "การสึกสม่ำเสมอ"), Theory::Wear),
    entry("uniform_pressure", t("Uniform pressure", "ความดันสม่ำเสมอ"), Theory::Pressure),
];

impl Theory {
    /// The friction radius times the area, over D³.
    pub fn shape(self, ratio: Value) -> Expr {
        match self {
            Self::Wear => PI * ratio * (1.0 - ratio.pow(2.0)) / 8.0,
            Self::Pressure => PI * (1.0 - ratio.pow(3.0)) / 12.0,
        }
    }

    pub fn radius(self, outer: Value, inner: Value) -> Expr {
        match self {
            Self::Wear => (outer + inner) / 4.0,
            Self::Pressure => (outer.pow(3.0) - inner.pow(3.0)) / (3.0 * (outer.pow(2.0) - inner.pow(2.0))),
        }
    }

    /// The clamping force over the peak pressure.
    pub fn area(self, outer: Value, inner: Value) -> Expr {
        match self {
            Self::Wear => PI * inner * (outer - inner) / 2.0,
            Self::Pressure => PI * (outer.pow(2.0) - inner.pow(2.0)) / 4.0,
        }
    }
}
