//! What a chain drive asks for, and the outputs and checks that other code refers to.

use crate::parts::drives::stage;
pub use crate::parts::drives::stage::{EFFICIENCY, SPEED};
use crate::parts::prelude::*;
use crate::tables::chains::{self, CHAINS};

pub const POWER: Input = stage::POWER
    .optional()
    .help(t("At the driver. Give this or the torque.", "ที่เพลาขับ ป้อนกำลังหรือโมเมนต์บิดอย่างใดอย่างหนึ่ง"));
pub const DRIVER_TORQUE: Input = Input::number("torque", "T_1", Torque, t("or torque", "หรือโมเมนต์บิด"))
    .optional()
    .help(t("At the driver, in place of the power.", "ที่เพลาขับ ใช้แทนกำลัง"));
pub const DRIVER_TEETH: Input =
    Input::number("driver_teeth", "N_1", Count, t("Driver teeth", "จำนวนฟันเฟืองโซ่ขับ")).help(TEETH_HELP);
pub const DRIVEN_TEETH: Input =
    Input::number("driven_teeth", "N_2", Count, t("Driven teeth", "จำนวนฟันเฟืองโซ่ตาม")).help(TEETH_HELP);
const TEETH_HELP: Text = t("17 or more run smoothly.", "ตั้งแต่ 17 ฟันขึ้นไปจะเดินเรียบ");
pub const SERVICE: Input = SERVICE_FACTOR.default("1").presets(service_factors);
pub const SIZE: Input = Input::choice("size", t("Chain size", "เบอร์โซ่"), || choices(&CHAINS))
    .auto()
    .notation(as_sold)
    .help(t("ANSI number, or ISO B series.", "เบอร์ ANSI หรืออนุกรม B ของ ISO"));
pub const STRANDS: Input = Input::number("strands", "j", Count, t("Strands", "จำนวนแถวของโซ่"))
    .default("1")
    .help(t("In one chain: 2 is duplex.", "ในโซ่หนึ่งเส้น เช่น 2 คือโซ่สองแถว"));
pub const CHAIN_COUNT: Input = Input::number("chains", "z", Count, t("Chains", "จำนวนเส้นโซ่"))
    .default("1")
    .help(t("Separate chains, side by side.", "โซ่แยกเส้นที่วิ่งคู่กัน"));
pub const TRIAL_CENTRE: Input =
    Input::number("trial_centre", "C_0", Length, t("Trial centres", "ระยะห่างระหว่างศูนย์กลางเบื้องต้น"))
        .auto()
        .help(t("The whole links set the real distance.", "ระยะจริงขึ้นกับจำนวนข้อโซ่"));
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("7").help(t("Against breaking.", "เทียบกับแรงดึงขาด"));
pub const PLATE_YIELD: Input =
    Input::number("plate_yield", "σ_y", Stress, t("Plate yield strength", "ความต้านแรงดึงครากของแผ่นประกบ"))
        .optional()
        .of_a_real_strength()
        .help(t("Checks the plates of stainless and other soft chains.", "ใช้ตรวจแผ่นประกบของโซ่สเตนเลสและโซ่เนื้ออ่อน"));
pub const PLATE_STRESS: Input = Input::number("plate_stress", "σ", Stress, t("Plate stress", "ความเค้นในแผ่นประกบ"))
    .auto()
    .help(t("The peak, beside the pin's hole.", "ค่าสูงสุดที่ขอบรูสลัก"));
pub const PLATE_SAFETY_NEEDED: Input = Input::number(
    "required_plate_safety",
    "S_p,req",
    Number,
    t("Required plate safety", "ค่าความปลอดภัยที่ต้องการของแผ่นประกบ"),
)
.default("4")
.at_least_one()
.help(t("Against yielding.", "เทียบกับการคราก"));

pub const PITCH: Output = Output::new("pitch", "p", Length, t("Pitch", "ระยะพิตช์"));
pub const DRIVER_DIAMETER: Output =
    Output::new("driver_diameter", "d_1", Length, t("Driver pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของเฟืองโซ่ขับ"));
pub const DRIVEN_DIAMETER: Output =
    Output::new("driven_diameter", "d_2", Length, t("Driven pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของเฟืองโซ่ตาม"));
pub const CHAIN_SPEED: Output = Output::new("chain_speed", "v", Velocity, t("Chain speed", "ความเร็วโซ่"));
pub const RATING: Output = Output::new("rating", "P_a", Power, t("Rating", "กำลังพิกัดของโซ่"));
pub const BREAKING_SAFETY: Output =
    Output::new("breaking_safety", "S", Number, t("Safety against breaking", "ค่าความปลอดภัยต่อการขาด"));
pub const PLATE_FORCE: Output =
    Output::new("plate_force", "F_p", Force, t("Force on one plate", "แรงต่อแผ่นประกบหนึ่งแผ่น"));
pub const PLATE_HEIGHT: Output =
    Output::new("plate_height", "h", Length, t("Height of the outer plate", "ความสูงแผ่นประกบนอก"));
pub const PIN_DIAMETER: Output = Output::new("pin_diameter", "d", Length, t("Pin diameter", "เส้นผ่านศูนย์กลางสลัก"));
pub const PLATE_THICKNESS: Output =
    Output::new("plate_thickness", "t", Length, t("Plate thickness", "ความหนาแผ่นประกบ"));

pub const RATING_CHECK: &str = "rating";
pub const BREAKING_CHECK: &str = "breaking";
pub const PLATE_CHECK: &str = "plate";

/// “No. 40”, “#40”, “RS40”, “40-1”. A duplex “40-2” is refused, since the strands have their own input.
fn as_sold(typed: &str) -> Option<Noted> {
    let typed = typed.to_ascii_uppercase();
    let number = ["NO.", "NO", "#", "RS", "ANSI", "เบอร์"].into_iter().find_map(|word| typed.strip_prefix(word));
    let number = number.unwrap_or(&typed).trim();
    let number = number.strip_suffix("-1").unwrap_or(number);
    CHAINS.iter().find(|chain| chain.key == number).map(|chain| Noted::sure(chain.key))
}

fn service_factors() -> Vec<Preset> {
    let loads = [
        ("smooth", t("Smooth load", "ภาระสม่ำเสมอ")),
        ("moderate_shock", t("Moderate shock", "กระแทกปานกลาง")),
        ("heavy_shock", t("Heavy shock", "กระแทกหนัก")),
    ];
    let drivers = [
        ("electric_motor", t("electric motor", "มอเตอร์ไฟฟ้า")),
        ("engine_hydraulic_drive", t("engine, fluid coupling", "เครื่องยนต์ ผ่านคัปปลิงของเหลว")),
        ("engine_mechanical_drive", t("engine, direct", "เครื่องยนต์ ต่อตรง")),
    ];
    let of_load = |(load, group)| {
        drivers.map(|(driver, name)| Some(SERVICE.preset(chains::service_factor(load, driver)?, name).under(group)))
    };
    loads.into_iter().flat_map(of_load).flatten().collect()
}
