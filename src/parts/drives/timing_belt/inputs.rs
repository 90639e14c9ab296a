//! What a timing-belt drive asks for.

use crate::parts::drives::open_belt;
pub use crate::parts::drives::open_belt::TRIAL_CENTRE;
pub use crate::parts::drives::stage::{EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::tables::timing_belts::{self, PROFILES, Profile};

pub type Belt = &'static Entry<Profile>;

const TEETH_HELP: Text = t("Pick lists the stock pulleys.", "เลือกจากล้อมาตรฐานได้");
pub const DRIVER_TEETH: Input = Input::number("driver_teeth", "z_1", Count, t("Driver teeth", "จำนวนฟันล้อขับ"))
    .help(TEETH_HELP)
    .presets(|| stock_pulleys(&DRIVER_TEETH));
pub const DRIVEN_TEETH: Input = Input::number("driven_teeth", "z_2", Count, t("Driven teeth", "จำนวนฟันล้อตาม"))
    .help(TEETH_HELP)
    .presets(|| stock_pulleys(&DRIVEN_TEETH));
pub const TEETH: [&Input; 2] = [&DRIVER_TEETH, &DRIVEN_TEETH];
pub const PROFILE: Input = Input::choice("profile", t("Profile", "รูปแบบฟัน"), || choices(&PROFILES)).auto().help(t(
    "5M and 8M have round teeth (HTD); XL, L and H are the inch ones.",
    "5M และ 8M เป็นฟันกลม (HTD) ส่วน XL, L และ H เป็นระบบนิ้ว",
));
pub const PITCH_LENGTH: Input = Input::number("pitch_length", "L_n", Length, open_belt::PITCH_LENGTH.label)
    .auto()
    .help(t("A whole number of teeth.", "ต้องเป็นจำนวนฟันเต็ม"));
pub const WIDTH: Input = Input::number("width", "b", Length, t("Belt width", "ความกว้างสายพาน"))
    .auto()
    .help(t("Auto is the narrowest in stock that passes.", "ค่าอัตโนมัติคือขนาดมาตรฐานแคบที่สุดที่ผ่าน"));
pub const SERVICE: Input = SERVICE_FACTOR
    .default("1.6")
    .presets(service_factors)
    .help(t("For shocks and long hours. Add 0.2 for an idler.", "เผื่อแรงกระแทกและชั่วโมงทำงาน หากมีล้อกดให้บวก 0.2"));
pub const RATING: Input =
    Input::number("rating", "P_r", Power, t("Rating at the base width", "กำลังพิกัดที่ความกว้างอ้างอิง")).auto().help(t(
        "From a maker's table: at 9 mm wide for 5M, 20 mm for 8M, and 1 in for the others.",
        "จากตารางของผู้ผลิต ที่ความกว้าง 9 mm สำหรับ 5M, 20 mm สำหรับ 8M และ 1 in สำหรับแบบอื่น",
    ));

pub const BELT_TEETH: Output = Output::new("belt_teeth", "N", Count, t("Teeth on the belt", "จำนวนฟันของสายพาน"));
pub const RATED_POWER: Output = Output::new("rated_power", "P_a", Power, t("Rated power", "กำลังที่สายพานส่งได้"));

pub fn table(profile: Belt) -> Listing {
    credits::TIMING_BELTS.titled(say!("Timing belts, {0}", "สายพานไทม์มิ่ง {0}", profile.key))
}

fn stock_pulleys(input: &'static Input) -> Vec<Preset> {
    let of_profile = |profile: Belt| {
        let preset = move |&teeth: &f64| {
            Preset::new(Message::of(Count.of(teeth)), vec![input.to(teeth), PROFILE.to(profile.key)])
                .under(profile.label)
        };
        profile.pulleys.iter().map(preset)
    };
    PROFILES.iter().flat_map(of_profile).collect()
}

fn service_factors() -> Vec<Preset> {
    let duties = [
        ("light", t("Light: instruments, light conveyors", "งานเบา: เครื่องมือวัด สายพานลำเลียงเบา")),
        ("medium", t("Medium: mixers, textile and packing machines", "งานปานกลาง: เครื่องผสม เครื่องทอ เครื่องบรรจุ")),
        ("heavy", t("Heavy: machine tools, woodworking", "งานหนัก: เครื่องมือกล เครื่องงานไม้")),
        ("extra_heavy", t("Extra heavy: mills, piston pumps, hoists", "งานหนักพิเศษ: เครื่องบด ปั๊มลูกสูบ รอก")),
    ];
    let drivers = [
        ("steady", t("electric motor", "มอเตอร์ไฟฟ้า")),
        ("uneven", t("hydraulic motor or small engine", "มอเตอร์ไฮดรอลิกหรือเครื่องยนต์เล็ก")),
    ];
    let hours = [t("up to 16 h a day", "ไม่เกิน 16 ชม./วัน"), t("over 16 h a day", "เกิน 16 ชม./วัน")];
    SERVICE.by_duty(&duties, &drivers, &hours, timing_belts::service_factors)
}
