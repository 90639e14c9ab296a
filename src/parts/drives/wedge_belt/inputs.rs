//! What a wedge-belt drive asks for.

use crate::parts::drives::open_belt;
pub use crate::parts::drives::v_belt::inputs::{
    BELTS, DRIVEN, DRIVER, EFFICIENCY, MAX_BELTS, POWER, RATING, REQUIRED_BELTS, SERVICE, SPEED, TARGET_SPEED,
    TRIAL_CENTRE,
};
pub use crate::parts::drives::v_belt::shared::ARC_FACTOR;
use crate::parts::prelude::*;
use crate::tables::wedge_belts::{SECTIONS, Section};

pub type Belt = &'static Entry<Section>;

pub const SECTION: Input = Input::choice("section", t("Section", "หน้าตัด"), || choices(&SECTIONS))
    .auto()
    .help(t("SPZ is the smallest, SPC the largest.", "SPZ เล็กที่สุด SPC ใหญ่ที่สุด"));
pub const PITCH_LENGTH: Input = Input::number("pitch_length", "L", Length, open_belt::PITCH_LENGTH.label)
    .auto()
    .help(t("The number on the belt: SPB 4000 is 4000 mm.", "ตัวเลขบนสายพาน เช่น SPB 4000 คือ 4000 mm"));

pub fn table(section: Belt) -> Listing {
    credits::WEDGE_BELTS.titled(say!("Wedge belts, section {0}", "สายพานลิ่มหน้าแคบ หน้าตัด {0}", section.key))
}
