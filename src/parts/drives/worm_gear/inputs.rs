//! What a worm and its wheel ask for, and the outputs that other code refers to.

use crate::parts::drives::gearing::inputs as gear;
pub use crate::parts::drives::gearing::inputs::{
    BENDING_SAFETY, POWER, RADIAL_FORCE, SAFETY_NEEDED, SPEED, WEAR_LOAD, WEAR_SAFETY,
};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::worms::BRONZES;

pub const STARTS: Input = Input::number("worm_starts", "z_1", Count, t("Starts of the worm", "จำนวนปากเกลียวของตัวหนอน"))
    .help(t("From 1 to 8. More starts lose less, and do not lock.", "ตั้งแต่ 1 ถึง 8 ยิ่งหลายปากยิ่งสูญเสียน้อย แต่จะไม่ล็อกตัวเอง"));
pub const TEETH: Input = Input::number("gear_teeth", "z_2", Count, t("Teeth of the wheel", "จำนวนฟันเฟืองหนอน"))
    .help(t("From 4 to 100 times the starts.", "4 ถึง 100 เท่าของจำนวนปากเกลียว"));
pub const MODULE: Input = gear::MODULE.help(t("Along the worm's axis.", "โมดูลตามแนวแกนของตัวหนอน"));
pub const WORM_DIAMETER: Input =
    Input::number("worm_diameter", "d", Length, t("Worm pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของตัวหนอน"))
        .auto()
        .help(t("Usually 8 to 20 modules. Type it with the module.", "ปกติ 8 ถึง 20 เท่าของโมดูล ต้องป้อนพร้อมโมดูล"));
pub const FACE_WIDTH: Input = gear::FACE_WIDTH.help(t(
    "Of the wheel. Only two thirds of the worm's diameter counts.",
    "ของเฟืองหนอน รับแรงได้ไม่เกินสองในสามของขนาดตัวหนอน",
));
pub const PRESSURE: Input = Input::number("pressure_angle", "φ", Angle, gear::PRESSURE_ANGLE)
    .default("20°")
    .help(t("Normal to the thread, from 14.5° to 30°.", "ในแนวตั้งฉากกับเกลียว ตั้งแต่ 14.5° ถึง 30°"));
pub const CASTING: Input = Input::choice("casting", t("Bronze of the wheel", "บรอนซ์ที่ทำเฟืองหนอน"), || choices(&BRONZES))
    .default("sand")
    .help(t("A finer grain wears less.", "เกรนยิ่งละเอียดยิ่งสึกน้อย"));
pub const STRENGTH: Input =
    Input::number("gear_stress", "σ_g", Stress, t("Bending strength of the bronze", "ความต้านแรงดัดของบรอนซ์"))
        .default("165 MPa")
        .of_a_real_strength()
        .presets(|| {
            STRENGTH
                .usual(&[(165e6, t("phosphor bronze", "ฟอสเฟอร์บรอนซ์")), (117e6, t("manganese bronze", "แมงกานีสบรอนซ์"))])
        })
        .help(t("In fatigue.", "ภายใต้ความล้า"));
pub const FRICTION: Input = Input::number("friction", "f", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .auto()
    .help(t("Auto follows the sliding speed, in oil.", "ค่าอัตโนมัติขึ้นกับความเร็วไถล เมื่อหล่อลื่นด้วยน้ำมัน"));
pub const SERVICE: Input = Input { symbol: "K_A", ..SERVICE_FACTOR }.default("1.25").presets(|| gear::shocks(&SERVICE));
pub const EFFICIENCY: Input = Input {
    label: t("Efficiency of bearings and seals", "ประสิทธิภาพของแบริ่งและซีล"),
    ..stage::EFFICIENCY
}
.start("97 %")
.help(t("95 to 98 % is usual. The teeth's own is worked out.", "ปกติ 95 ถึง 98 % ส่วนประสิทธิภาพของฟันจะคำนวณให้"));
pub const HOUSING: Input =
    Input::number("housing_area", "A", Surface, t("Area of the housing", "พื้นที่ผิวของเสื้อเกียร์")).auto().help(t(
        "Auto is the least that AGMA advises. Type the real one when it is known.",
        "ค่าอัตโนมัติคือค่าต่ำสุดที่ AGMA แนะนำ หากทราบค่าจริงให้ป้อน",
    ));
pub const FAN: Input =
    Input::flag("fan", t("Fan", "มีพัดลม")).default("false").help(t("On the worm's shaft.", "ติดที่เพลาตัวหนอน"));
pub const HEAT_TRANSFER: Input =
    Input::number("heat_transfer", "h", HeatTransfer, t("Heat transfer", "สัมประสิทธิ์การถ่ายเทความร้อน"))
        .auto()
        .help(t("From the housing to the air.", "จากเสื้อเกียร์สู่อากาศ"));
pub const MOST_RISE: Input =
    Input::number("max_temperature_rise", "ΔT_max", TemperatureRise, t("Temperature rise allowed", "อุณหภูมิที่ยอมให้เพิ่มขึ้น"))
        .default("55 K")
        .help(t(
            "Of the oil over the air: 55 K is 93 °C on a 38 °C day.",
            "น้ำมันร้อนกว่าอากาศ 55 K คือ 93 °C ในวันที่อากาศ 38 °C",
        ));

pub const WORM_ROOT: Output =
    Output::new("worm_root_diameter", "d_f", Length, t("Worm root diameter", "เส้นผ่านศูนย์กลางโคนเกลียวของตัวหนอน"));
pub const LEAD_ANGLE: Output = Output::new("lead_angle", "λ", Angle, t("Lead angle", "มุมหลีด"));
pub const MESH_EFFICIENCY: Output =
    Output::new("mesh_efficiency", "η_m", Share, t("Efficiency of the teeth", "ประสิทธิภาพของฟัน"));
pub const WORM_TORQUE: Output = Output::new("worm_torque", "T_1", Torque, t("Torque on the worm", "โมเมนต์บิดที่ตัวหนอน"));
pub const WORM_FORCE: Output = Output::new(
    "worm_tangential_force",
    "F_t1",
    Force,
    t("Worm's tangential force, and the wheel's thrust", "แรงในแนวสัมผัสของตัวหนอน ซึ่งเป็นแรงในแนวแกนของเฟือง"),
);
pub const WHEEL_FORCE: Output = Output::new(
    "gear_tangential_force",
    "F_t2",
    Force,
    t("Wheel's tangential force, and the worm's thrust", "แรงในแนวสัมผัสของเฟือง ซึ่งเป็นแรงในแนวแกนของตัวหนอน"),
);
pub const WORM_COUPLE: Output = Output::new(
    "worm_thrust_moment",
    "M_a1",
    Torque,
    t("Couple of the thrust on the worm", "โมเมนต์ของแรงในแนวแกนบนตัวหนอน"),
);
pub const WHEEL_COUPLE: Output = Output::new(
    "gear_thrust_moment",
    "M_a2",
    Torque,
    t("Couple of the thrust on the wheel's shaft", "โมเมนต์ของแรงในแนวแกนบนเพลาเฟือง"),
);
pub const RISE: Output = Output::new("temperature_rise", "ΔT", TemperatureRise, t("Temperature rise", "อุณหภูมิที่เพิ่มขึ้น"));
