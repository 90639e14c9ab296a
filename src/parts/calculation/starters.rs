//! Calculations to start from.

use serde_json::Value as Json;

use crate::text::{Language, Text, choose_language, t};

pub struct Starter {
    pub name: Text,
    /// Its lines, with each text as a pair: English, then Thai.
    file: &'static str,
}

macro_rules! starter {
    ($key:literal, $name:expr) => {
        Starter { name: $name, file: include_str!(concat!("../../../data/starters/", $key, ".json")) }
    };
}

pub const STARTERS: [Starter; 5] = [
    starter!("cutting", t("Cutting force by shear", "แรงตัดเฉือน")),
    starter!("conveyor", t("A conveyor's pull", "แรงดึงของสายพานลำเลียง")),
    starter!("hopper", t("A hopper's volume", "ปริมาตรถังป้อน")),
    starter!("motor", t("A motor's speed from its poles and slip", "ความเร็วรอบมอเตอร์จากจำนวนขั้วและสลิป")),
    starter!("pump", t("A pump's speed and power", "ความเร็วรอบและกำลังของปั๊ม")),
];

impl Starter {
    pub fn lines(&self, language: Language) -> Json {
        let mut lines = serde_json::from_str(self.file).unwrap_or_default();
        choose_language(&mut lines, language);
        lines
    }
}
