//! What a V-belt drive asks for, and the outputs that other code refers to.

use crate::parts::drives::stage;
pub use crate::parts::drives::stage::{EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::tables::belts::{self, SECTIONS};

pub const TARGET_SPEED: Input = Input::number("target_speed", "n_t", Speed, t("Wanted speed", "ความเร็วรอบที่ต้องการ"))
    .optional()
    .help(t("Of the driven shaft. Needed to choose a pulley.", "ของเพลาตาม ใช้เลือกขนาดล้อสายพาน"));
pub const SERVICE: Input = SERVICE_FACTOR.default("1.2").presets(service_factors);
pub const SECTION: Input = Input::choice("section", t("Section", "หน้าตัด"), || choices(&SECTIONS))
    .auto()
    .help(t("Y is the smallest, E the largest.", "Y เล็กที่สุด E ใหญ่ที่สุด"));
pub const DRIVER: Input = stage::DRIVER_PULLEY.auto();
pub const DRIVEN: Input = stage::DRIVEN_PULLEY.auto();
pub const TRIAL_CENTRE: Input = Input::number("trial_centre", "C_0", Length, t("Trial centres", "ระยะศูนย์กลางสมมติ"))
    .auto()
    .help(t("The stock belt sets the real distance.", "ระยะจริงขึ้นกับสายพานมาตรฐานที่เลือก"));
pub const INSIDE_LENGTH: Input = Input::number("inside_length", "L_i", Length, t("Inside length", "ความยาวด้านใน"))
    .auto()
    .help(t("The length that the belt is sold by.", "ความยาวที่ใช้สั่งซื้อสายพาน"));
pub const BELTS: Input = Input::number("belts", "z", Count, t("Number of belts", "จำนวนสายพาน"))
    .auto()
    .help(t("Side by side.", "จำนวนเส้นที่วางคู่กัน"));
pub const MAX_BELTS: Input = Input::number("max_belts", "z_max", Count, t("Most belts", "จำนวนเส้นสูงสุด"))
    .default("3")
    .help(t("Bounds the automatic section and pulley only.", "ใช้เฉพาะตอนเลือกหน้าตัดและล้ออัตโนมัติ"));
pub const TENSION_FACTOR: Input = Input::number("tension_factor", "k_1", Number, t("Tension factor", "ตัวประกอบแรงดึง"))
    .default("1.5")
    .help(t("How tightly the belt is fitted.", "ความตึงของสายพานเมื่อติดตั้ง"))
    .presets(tension_factors);

pub const REQUIRED_BELTS: Output =
    Output::new("required_belts", "z_req", Number, t("Belts required", "จำนวนเส้นที่ต้องใช้"));

fn tension_factors() -> Vec<Preset> {
    TENSION_FACTOR.usual(&[
        (1.3, t("light and steady", "งานเบา สม่ำเสมอ")),
        (1.5, t("medium", "งานปานกลาง")),
        (2.0, t("shocks or frequent starts", "มีแรงกระแทกหรือสตาร์ตบ่อย")),
    ])
}

fn service_factors() -> Vec<Preset> {
    let duties = [
        ("light", t("Light: agitators, blowers, centrifugal pumps", "งานเบา: เครื่องกวน พัดลม ปั๊มหอยโข่ง")),
        ("medium", t("Medium: conveyors, mixers, machine tools", "งานปานกลาง: สายพานลำเลียง เครื่องผสม เครื่องมือกล")),
        ("heavy", t("Heavy: piston pumps, hammer mills, saws", "งานหนัก: ปั๊มลูกสูบ เครื่องบดค้อน เลื่อย")),
        ("extra_heavy", t("Extra heavy: crushers, ball mills, hoists", "งานหนักมาก: เครื่องโม่ เครื่องบดลูกบอล รอก")),
    ];
    let drivers = [
        ("normal_torque", t("three-phase motor", "มอเตอร์สามเฟส")),
        ("high_torque", t("single-phase motor or one-cylinder engine", "มอเตอร์เฟสเดียวหรือเครื่องยนต์สูบเดียว")),
    ];
    let hours = [
        t("up to 10 h a day", "ไม่เกิน 10 ชม./วัน"),
        t("up to 16 h a day", "ไม่เกิน 16 ชม./วัน"),
        t("over 16 h a day", "เกิน 16 ชม./วัน"),
    ];
    let mut presets = Vec::new();
    for (duty, group) in duties {
        for (driver, name) in drivers {
            let factors = belts::service_factors(duty, driver).into_iter().zip(hours);
            presets.extend(
                factors.map(|(factor, hours)| {
                    SERVICE.preset(factor, say!("{0}, {1}", "{0} {1}", name, hours)).under(group)
                }),
            );
        }
    }
    presets
}
