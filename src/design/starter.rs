//! “A new machine”: a load, with all that turns it, already linked.

use super::examples::Example;
use super::{Design, Part};
use crate::text::{Language, t};

pub const STARTER: Example = Example::new(
    "machine",
    t("A new machine", "เครื่องใหม่"),
    t(
        "Give the load. Its motor, belt, shaft, bearings and key are already linked.",
        "เพียงระบุภาระ ส่วนมอเตอร์ สายพาน เพลา แบริ่ง และลิ่มเชื่อมค่าถึงกันไว้แล้ว",
    ),
    include_str!("../../data/starters/machine.json"),
);

impl Design {
    /// The load's torque and speed are marked as samples, so nothing passes until they are the user's.
    pub fn starter(language: Language) -> Option<Self> {
        let mut design = STARTER.design(language)?;
        for part in design.parts.iter_mut().map(std::sync::Arc::make_mut) {
            part.inputs = Part::new(part.calculator()?, String::new(), std::mem::take(&mut part.inputs)).inputs;
        }
        design.part_mut("load")?.mark_as_samples(["torque", "speed"]);
        Some(design)
    }
}
