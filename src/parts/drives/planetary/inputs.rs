//! What a planetary set asks for, and the outputs that other code refers to.

use crate::parts::drives::gearing::inputs as gear;
pub use crate::parts::drives::gearing::inputs::{
    BENDING_SAFETY, EFFICIENCY, FACE_WIDTH, FINISH, MODULE, POWER, SAFETY_FOR_SHOCK, SPEED, WEAR_FACTOR, WEAR_SAFETY,
};
use crate::parts::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Member {
    Sun,
    Ring,
    Carrier,
}

impl Member {
    pub const ALL: [Self; 3] = [Self::Sun, Self::Ring, Self::Carrier];

    pub const fn name(self) -> Text {
        match self {
            Self::Sun => t("Sun", "เฟืองซัน"),
            Self::Ring => t("Ring", "เฟืองวงแหวน"),
            Self::Carrier => t("Carrier", "แขนพา"),
        }
    }
}

pub static FIXINGS: [Entry<Member>; 3] = [
    entry("ring", t("Ring: the sun drives the carrier", "วงแหวน: เฟืองซันขับแขนพา"), Member::Ring),
    entry("sun", t("Sun: the ring drives the carrier", "เฟืองซัน: วงแหวนขับแขนพา"), Member::Sun),
    entry("carrier", t("Carrier: the sun drives the ring", "แขนพา: เฟืองซันขับวงแหวน"), Member::Carrier),
];

pub const FIXED: Input = Input::choice("fixed", t("Held still", "ชิ้นที่ยึดอยู่กับที่"), || choices(&FIXINGS))
    .default("ring")
    .help(t("A fixed ring gives ratios of about 3 to 10.", "ยึดวงแหวนจะได้อัตราทดราว 3 ถึง 10"));
pub const STEP_UP: Input = Input::flag("step_up", t("Steps up", "ทดเพิ่มรอบ"))
    .default("false")
    .help(t("Driver and driven are swapped, so the ratio is under 1.", "สลับตัวขับกับตัวตาม อัตราทดจึงน้อยกว่า 1"));

const fn teeth(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::number(key, symbol, Count, label)
        .auto()
        .help(t("Type two counts, and the third follows.", "ป้อนสองค่า แล้วค่าที่สามจะตามมาเอง"))
}
pub const SUN: Input = teeth("sun_teeth", "z_s", t("Sun teeth", "จำนวนฟันเฟืองซัน"));
pub const PLANET: Input = teeth("planet_teeth", "z_p", t("Planet teeth", "จำนวนฟันเฟืองแพลเนต"));
pub const RING: Input = teeth("ring_teeth", "z_r", t("Ring teeth", "จำนวนฟันเฟืองวงแหวน"));
pub const TEETH: [&Input; 3] = [&SUN, &PLANET, &RING];
pub const TARGET: Input = Input::number("target_ratio", "i_t", Number, t("Ratio wanted", "อัตราทดที่ต้องการ"))
    .optional()
    .help(t("Speed in over speed out. The teeth are chosen for it.", "ความเร็วรอบขาเข้าหารขาออก ใช้เลือกจำนวนฟัน"));
pub const TOLERANCE: Input =
    Input::number("ratio_tolerance", "Δi", Share, t("Tolerance on the ratio", "อัตราทดคลาดเคลื่อนได้"))
        .range(Range::NotNegative)
        .default("1 %")
        .sound(
            0.0,
            0.5,
            t("So wide a tolerance lets in quite another ratio.", "ค่าคลาดเคลื่อนที่กว้างเท่านี้อาจได้อัตราทดอื่นไปเลย"),
        )
        .help(t("Either way.", "ทั้งมากกว่าและน้อยกว่า"));
pub const PLANETS: Input = Input::number("planets", "N", Count, t("Planets", "จำนวนเฟืองแพลเนต"))
    .default("3")
    .help(t("From 2 to 8, evenly spaced.", "2 ถึง 8 ตัว วางห่างเท่ากัน"));
pub const FEWEST: Input = Input::number("min_teeth", "z_min", Count, t("Fewest teeth", "จำนวนฟันน้อยที่สุด"))
    .default("17")
    .help(t("For an automatic sun or planet.", "สำหรับเฟืองซันและแพลเนตที่เลือกอัตโนมัติ"));
pub const SHARING: Input = Input::number("load_sharing", "K_γ", Number, t("Load sharing factor", "ตัวประกอบการแบ่งแรง"))
    .default("1.25")
    .help(t(
        "The busiest planet's load over the mean: 1.05 to 1.1 for three accurate planets and a floating sun.",
        "แรงของแพลเนตที่รับมากที่สุดต่อค่าเฉลี่ย แพลเนตเที่ยงตรงสามตัวกับซันแบบลอยตัวใช้ 1.05 ถึง 1.1",
    ));
pub const MATERIAL: Input = Input {
    label: t("Material of all the gears", "วัสดุของเฟืองทุกตัว"), ..gear::GEAR_MATERIAL
};
pub const STRESS: Input =
    Input { label: t("Allowable stress", "ความเค้นใช้งาน"), ..gear::GEAR_STRESS };

pub const RING_DIAMETER: Output =
    Output::new("ring_diameter", "d_r", Length, t("Ring pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของวงแหวน"));
pub const MESH_POWER: Output =
    Output::new("mesh_power", "P_m", Power, t("Power in one mesh of sun and planet", "กำลังที่การขบของซันกับแพลเนตหนึ่งคู่"));
pub const SUN_RELATIVE: Output = Output::new(
    "sun_relative_speed",
    "n_sc",
    Speed,
    t("Sun's speed against the carrier", "ความเร็วรอบของซันเทียบกับแขนพา"),
);
pub const PLANET_RELATIVE: Output = Output::new(
    "planet_relative_speed",
    "n_pc",
    Speed,
    t("Planet's speed on its bearing", "ความเร็วรอบของแพลเนตบนแบริ่ง"),
);
pub const BEARING_LOAD: Output =
    Output::new("planet_bearing_load", "F_B", Force, t("Load on a planet's bearing", "แรงบนแบริ่งของแพลเนต"));
