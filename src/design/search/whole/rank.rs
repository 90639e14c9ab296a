//! How hard a train is to get and make, and that in a few words.

use std::cmp::Ordering;

use super::train::Train;
use crate::text::{Text, t};
use crate::units::{Message, say};

/// A gearbox that passes on less of the power is wasteful.
const LEAST_EFFICIENCY: f64 = 0.7;

/// Less is easier, in the order of the fields.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Effort {
    cut_pairs: usize,
    oil_cases: usize,
    shafts: usize,
    is_wasteful: bool,
    stages: usize,
    has_gearbox: bool,
    size: f64,
}

impl Effort {
    pub fn of(train: &Train) -> Self {
        let stages = || train.stages.iter();
        let gearbox = stages().find_map(|stage| stage.gearbox);
        Self {
            cut_pairs: stages().filter(|stage| stage.element.is_cut()).count(),
            oil_cases: stages().filter(|stage| stage.needs_an_oil_case()).count(),
            shafts: (0..train.stages.len()).filter(|&at| train.has_shaft_after(at)).count(),
            is_wasteful: train.needs_a_larger_motor
                || gearbox.is_some_and(|gearbox| gearbox.efficiency < LEAST_EFFICIENCY),
            stages: train.stages.len(),
            has_gearbox: gearbox.is_some(),
            size: train.size(),
        }
    }

    pub fn order(self, other: Self) -> Ordering {
        self.partial_cmp(&other).unwrap_or(Ordering::Equal)
    }

    /// Easier in more than its size.
    pub fn is_simpler_than(self, other: Self) -> bool {
        Self { size: other.size, ..self } < other
    }

    /// What there is to make.
    pub fn summary(self) -> Message {
        let wheels = match self.cut_pairs {
            0 => t("Stock parts", "ใช้ชิ้นส่วนมาตรฐาน").into(),
            pairs => say!("{0} gears to cut", "ต้องกัดเฟือง {0} ตัว", 2 * pairs),
        };
        let shafts = match self.shafts {
            1 => say!("{0}; one shaft to make", "{0} ทำเพลา 1 ท่อน", wheels),
            shafts => say!("{0}; {1} shafts to make", "{0} ทำเพลา {1} ท่อน", wheels, shafts),
        };
        match self.oil_cases {
            0 => shafts,
            _ => say!("{0}, and an oil-tight case", "{0} และต้องทำอ่างน้ำมัน", shafts),
        }
    }

    /// Why it comes after an `easier` one.
    pub fn beyond(self, easier: Self) -> Text {
        let reasons = [
            (self.cut_pairs > easier.cut_pairs, t("more gears to cut", "ต้องกัดเฟืองมากกว่า")),
            (self.oil_cases > easier.oil_cases, t("an oil-tight case to make", "ต้องทำอ่างน้ำมัน")),
            (self.shafts > easier.shafts, t("more shafts", "มีเพลามากกว่า")),
            (self.is_wasteful && !easier.is_wasteful, t("it loses more power", "สูญเสียกำลังมากกว่า")),
            (self.stages > easier.stages, t("more stages", "มีขั้นทดมากกว่า")),
            (self.has_gearbox && !easier.has_gearbox, t("a gearbox to order", "ต้องสั่งเกียร์ทด")),
        ];
        reasons.into_iter().find(|reason| reason.0).map_or(t("it is larger", "มีขนาดใหญ่กว่า"), |reason| reason.1)
    }
}
