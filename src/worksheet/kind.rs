//! How a calculator declares itself.

use super::{DriveRole, Input, Outcome, Remedy, Seat, Sheet, WriteUp};
use crate::text::{Text, t};

/// A calculator. Its form, steps, report and command line all come from this.
pub struct Kind {
    pub key: &'static str,
    pub name: Text,
    pub summary: Text,
    /// Everyday words that people search for it by, in both languages: lower case, with spaces between.
    pub also_called: &'static str,
    pub group: Group,
    /// The inputs that everybody needs.
    pub main: &'static [&'static Input],
    /// Those under “More”.
    pub more: &'static [&'static Input],
    /// The inputs of a design that works, as JSON. A name in it is a pair, English then Thai.
    pub sample: &'static str,
    /// What it takes and gives, if power passes through it.
    pub drive: Option<&'static DriveRole>,
    /// How it sits on a shaft, or stands for one.
    pub seat: Option<&'static Seat>,
    /// What to try when it fails, the most natural first.
    pub remedies: &'static [Remedy],
    pub write_up: &'static WriteUp,
    pub solve: fn(&Sheet) -> Outcome,
}

impl Kind {
    pub fn inputs(&self) -> impl Iterator<Item = &'static Input> + Clone + use<> {
        self.main.iter().chain(self.more).copied()
    }

    pub fn input(&self, key: &str) -> Option<&'static Input> {
        self.inputs().find(|input| input.key == key)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Drives,
    Shafts,
    Frames,
    Mechanisms,
    Records,
}

impl Group {
    pub const ALL: [Self; 5] = [Self::Drives, Self::Shafts, Self::Frames, Self::Mechanisms, Self::Records];

    pub fn name(self) -> Text {
        match self {
            Self::Drives => t("Drives", "ระบบส่งกำลัง"),
            Self::Shafts => t("Shafts and what sits on them", "เพลาและชิ้นส่วนบนเพลา"),
            Self::Frames => t("Frames and joints", "โครงและรอยต่อ"),
            Self::Mechanisms => t("Springs, brakes and hydraulics", "สปริง เบรก และไฮดรอลิก"),
            Self::Records => t("Calculations, weights and test records", "การคำนวณ น้ำหนัก และบันทึกการทดสอบ"),
        }
    }
}
