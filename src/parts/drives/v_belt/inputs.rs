//! What a V-belt drive asks for, and the outputs that other code refers to.

use crate::parts::drives::open_belt::OUTSIDES;
pub use crate::parts::drives::open_belt::TRIAL_CENTRE;
use crate::parts::drives::stage;
pub use crate::parts::drives::stage::{EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::tables::belts::{self, SECTIONS, Section};

pub const TARGET_SPEED: Input = Input::number("target_speed", "n_t", Speed, t("Wanted speed", "ความเร็วรอบที่ต้องการ"))
    .optional()
    .help(t("Of the driven shaft. Needed to choose a pulley.", "ของเพลาตาม ใช้เลือกขนาดล้อสายพาน"));
pub const SERVICE: Input = SERVICE_FACTOR.default("1.2").presets(service_factors);
pub const SECTION: Input = Input::choice("section", t("Section", "หน้าตัด"), || choices(&SECTIONS))
    .auto()
    .help(t("Y is the smallest, E the largest.", "Y เล็กที่สุด E ใหญ่ที่สุด"));
pub const DRIVER: Input = stage::DRIVER_PULLEY.auto();
pub const DRIVEN: Input = stage::DRIVEN_PULLEY.auto();
pub const DRIVER_OUTSIDE: Input = outside(OUTSIDES[0]);
pub const DRIVEN_OUTSIDE: Input = outside(OUTSIDES[1]);
pub const STOCK: Input =
    Input::choice("stock", t("Stock", "ขนาดที่มีขาย"), || choices(&STOCKS)).default("metric").help(t(
        "Thai shops sell pulleys in inches, and belts by number.",
        "ร้านในไทยขายล้อสายพาน (มู่เล่ย์) เป็นนิ้ว และสายพานเป็นเบอร์",
    ));
pub const PREFER: Input =
    Input::choice("prefer", t("Prefer", "แนวทางการเลือก"), || choices(&PREFERENCES))
        .default("smallest")
        .start("practical")
        .help(t(
            "Practical starts at A, meets the speed, and favours few belts.",
            "แบบใช้งานจริงเริ่มที่หน้าตัด A ให้ได้ความเร็วรอบตามต้องการ และใช้สายพานน้อยเส้น",
        ));
pub const RATING: Input = Input::number("rating", "P_r", Power, t("Rating of one belt", "กำลังพิกัดต่อสายพานหนึ่งเส้น"))
    .auto()
    .help(t("From a maker's table, at 180° of wrap.", "จากตารางของผู้ผลิต ที่มุมสัมผัส 180°"));
pub const INSIDE_LENGTH: Input =
    Input::number("inside_length", "L_i", Length, t("Inside length", "ความยาวด้านในของสายพาน"))
        .auto()
        .notation(|typed| by_name(typed).map(|(_, length)| Noted::sure(length)))
        .help(t("Or the belt's name, such as A-70.", "หรือพิมพ์เบอร์สายพาน เช่น A-70"));
pub const BELTS: Input = Input::number("belts", "z", Count, t("Number of belts", "จำนวนสายพาน"))
    .auto()
    .help(t("Side by side.", "จำนวนเส้นที่วางคู่กัน"));
pub const MAX_BELTS: Input = Input::number("max_belts", "z_max", Count, t("Most belts", "จำนวนสายพานสูงสุด"))
    .default("3")
    .help(t("Bounds the automatic section and pulley only.", "ใช้เฉพาะตอนเลือกหน้าตัดและล้ออัตโนมัติ"));
pub const TENSION_FACTOR: Input =
    Input::number("tension_factor", "k_1", Number, t("Tension factor", "ตัวประกอบแรงดึงขั้นต้น"))
        .default("1.5")
        .or_auto()
        .start("auto")
        .sound(1.0, 4.0, t("The belt would be slack, or overstretched.", "สายพานจะหย่อนหรือตึงเกินไป"))
        .help(t("How tightly it is fitted. Auto is the least that grips.", "ความตึงเมื่อติดตั้ง ค่าอัตโนมัติคือต่ำสุดที่ไม่ลื่น"))
        .presets(tension_factors);

pub const BELT_NUMBER: Output = Output::new("belt_number", "No", Count, t("Belt number", "เบอร์สายพาน"));
pub const REQUIRED_BELTS: Output =
    Output::new("required_belts", "z_req", Number, t("Belts required", "จำนวนสายพานที่ต้องการ"));

static STOCKS: [Entry<()>; 2] =
    [entry("metric", t("Metric", "เมตริก"), ()), entry("inch", t("Inch, as in Thai shops", "นิ้ว ตามร้านในไทย"), ())];
static PREFERENCES: [Entry<()>; 2] =
    [entry("smallest", t("Smallest", "เล็กที่สุด"), ()), entry("practical", t("Practical", "ใช้งานจริง"), ())];

const fn outside(Output { key, symbol, label, .. }: Output) -> Input {
    Input::number(key, symbol, Length, label)
        .optional()
        .help(t("In place of the pitch diameter: measure the pulley.", "ใช้แทนเส้นผ่านศูนย์กลางพิตช์ วัดจากล้อสายพานตัวจริง"))
}

/// The section and inside length of “A-70”, which counts inches, or of “A 1780”, which counts millimetres.
pub fn by_name(typed: &str) -> Option<(&'static Entry<Section>, f64)> {
    const LONGEST_IN_INCHES: f64 = 330.0;
    let (letter, number) = typed.split_at_checked(1)?;
    let section = SECTIONS.iter().find(|section| section.key.eq_ignore_ascii_case(letter))?;
    let number: f64 = number.trim_start_matches(['-', ' ']).parse().ok()?;
    Some((section, number * if number > LONGEST_IN_INCHES { MILLIMETRE.si } else { INCH.si }))
}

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
    SERVICE.by_duty(&duties, &drivers, &hours, belts::service_factors)
}
