//! What a press fit asks for.

use crate::parts::material::{ELASTIC, MATERIAL, POISSON, YIELD};
use crate::parts::prelude::*;
use crate::parts::shafting::fit;

pub const SIZE: Input = Input::number("size", "d", Length, t("Seat diameter", "เส้นผ่านศูนย์กลางช่วงสวม"))
    .help(t("The nominal size.", "ขนาดระบุ"));
pub const HUB: Input = Input::number("hub_diameter", "D", Length, t("Hub diameter", "เส้นผ่านศูนย์กลางนอกของดุม"))
    .help(t("Outside. For a gear, its root circle.", "สำหรับเฟืองให้ใช้วงกลมโคนฟัน"));
pub const LENGTH: Input =
    Input::number("length", "L", Length, t("Length", "ความยาว")).help(t("Over which they touch.", "ของช่วงที่สัมผัสกัน"));
pub const BORE: Input = Input::number("bore", "d_i", Length, t("Bore of the shaft", "รูในของเพลา"))
    .range(Range::NotNegative)
    .default("0 mm")
    .help(t("0 for a solid shaft.", "ใส่ 0 สำหรับเพลาตัน"));
const PEAK: Text = t("The peak, not the mean.", "ใช้ค่าสูงสุด ไม่ใช่ค่าเฉลี่ย");
pub const TWISTING: Input =
    Input::number("torque", "T", Torque, TORQUE).range(Range::NotNegative).default("0 N·m").help(PEAK);
pub const AXIAL: Input = Input::number("axial_force", "F_a", Force, t("Axial force", "แรงในแนวแกน"))
    .range(Range::NotNegative)
    .default("0 N")
    .help(PEAK);
pub const HOLE: Input = Input { presets: None, ..fit::HOLE }.default("H7").help(t(
    "At about 30 mm and under, H7 is too wide a band for a mild-steel hub: use H6, a stronger hub, or measured parts.",
    "ที่ขนาดราว 30 mm ลงไป พิกัด H7 กว้างเกินไปสำหรับดุมเหล็กเหนียว ให้ใช้ H6 ดุมที่แข็งแรงขึ้น หรือชิ้นงานที่วัดจริง",
));
pub const SHAFT: Input =
    fit::SHAFT.auto().help(t("Such as s6. Auto is the loosest that holds.", "เช่น s6 ค่าอัตโนมัติคือพิกัดที่หลวมที่สุดซึ่งยังยึดอยู่"));
pub const SHAFT_CLASSES: [&str; 7] = ["p6", "r6", "s6", "t6", "u6", "x6", "z6"];
const MEASURED: Text =
    t("On the diameter. Type both for measured parts.", "วัดที่เส้นผ่านศูนย์กลาง พิมพ์ทั้งสองค่าสำหรับชิ้นงานที่วัดจริง");
pub const LEAST: Input = Input::signed("min_interference", "U_min", Deviation, t("Least interference", "ระยะอัดน้อยที่สุด"))
    .auto()
    .help(MEASURED);
pub const GREATEST: Input =
    Input::number("max_interference", "U_max", Deviation, t("Greatest interference", "ระยะอัดมากที่สุด"))
        .auto()
        .help(MEASURED);
pub const ROUGHNESS: Input = Input::number("roughness", "R_z", Micrometres, t("Roughness", "ความหยาบผิว"))
    .range(Range::NotNegative)
    .default("6.3 µm")
    .help(t("The mean of the two surfaces.", "ค่าเฉลี่ยของสองผิว"));
pub const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .default("0.1")
    .friction_up_to(0.4)
    .help(t("It depends on how they are joined.", "ขึ้นกับวิธีประกอบ"))
    .presets(frictions);
pub const EXPANSION: Input =
    Input::number("expansion", "α", Expansion, t("Expansion of the hub", "สัมประสิทธิ์การขยายตัวของดุม"))
        .auto()
        .sound(
            0.5e-6,
            200e-6,
            t("No hub expands so: steel is 11e-6 for each kelvin.", "ไม่มีดุมใดขยายตัวเช่นนี้ เหล็กกล้ามีค่า 11e-6 ต่อเคลวิน"),
        )
        .help(t("For shrinking it on. Keep a hardened gear under 200 °C.", "ใช้เมื่อสวมร้อน เฟืองชุบแข็งต้องไม่ร้อนเกิน 200 °C"));
pub const CLEARANCE: Input =
    Input::number("assembly_clearance", "U_a", Deviation, t("Clearance when hot", "ช่องว่างขณะสวมร้อน"))
        .range(Range::NotNegative)
        .auto()
        .help(t("So that the hot hub slides on.", "เพื่อให้สวมดุมที่ร้อนเข้าได้"));
pub const SAFETY_NEEDED: Input =
    REQUIRED_SAFETY.default("1.5").help(t("Against slipping, at the loosest.", "ต่อการไถล เมื่อหลวมที่สุด"));
pub const YIELD_SAFETY: Input = Input::number(
    "required_yield_safety",
    "S_yreq",
    Number,
    t("Required safety on yield", "ค่าความปลอดภัยต่อการครากที่ต้องการ"),
)
.default("1")
.at_least_one()
.help(t("Against yielding, at the tightest.", "ต่อการคราก เมื่อแน่นที่สุด"));

/// The inputs of the hub or of the shaft.
pub struct Member {
    pub material: &'static Input,
    pub modulus: &'static Input,
    pub poisson: &'static Input,
    pub strength: &'static Input,
}

const fn renamed(input: Input, key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input { key, symbol, label, ..input }
}

pub const OF_HUB: Member = Member {
    material: &renamed(MATERIAL, "hub_material", "", t("Hub material", "วัสดุดุม")).default("st_50").help(t(
        "For grey cast iron, type 100 GPa, 0.25 and a third of its tensile strength under More.",
        "สำหรับเหล็กหล่อเทา ให้พิมพ์ 100 GPa, 0.25 และหนึ่งในสามของความต้านแรงดึง ในส่วนเพิ่มเติม",
    )),
    modulus: &renamed(ELASTIC, "hub_modulus", "E_h", t("Hub's elastic modulus", "โมดูลัสความยืดหยุ่นของดุม")),
    poisson: &renamed(POISSON, "hub_poisson", "ν_h", t("Hub's Poisson's ratio", "อัตราส่วนปัวซองของดุม")),
    strength: &renamed(YIELD, "hub_strength", "σ_yh", t("Hub's yield strength", "ความต้านแรงดึงครากของดุม")),
};
pub const OF_SHAFT: Member = Member {
    material: &renamed(MATERIAL, "shaft_material", "", t("Shaft material", "วัสดุเพลา")).default("st_50"),
    modulus: &renamed(ELASTIC, "shaft_modulus", "E_s", t("Shaft's elastic modulus", "โมดูลัสความยืดหยุ่นของเพลา")),
    poisson: &renamed(POISSON, "shaft_poisson", "ν_s", t("Shaft's Poisson's ratio", "อัตราส่วนปัวซองของเพลา")),
    strength: &renamed(YIELD, "shaft_strength", "σ_ys", t("Shaft's yield strength", "ความต้านแรงดึงครากของเพลา")),
};

fn frictions() -> Vec<Preset> {
    FRICTION.usual(&[
        (0.07, t("steel in steel, pressed with oil", "เหล็กกล้าในเหล็กกล้า อัดโดยมีน้ำมัน")),
        (0.1, t("steel in steel, pressed dry", "เหล็กกล้าในเหล็กกล้า อัดแห้ง")),
        (0.14, t("steel in steel, shrunk", "เหล็กกล้าในเหล็กกล้า สวมร้อน")),
        (0.05, t("steel in cast iron, with oil", "เหล็กกล้าในเหล็กหล่อ มีน้ำมัน")),
        (0.12, t("steel in cast iron, dry", "เหล็กกล้าในเหล็กหล่อ แห้ง")),
    ])
}
