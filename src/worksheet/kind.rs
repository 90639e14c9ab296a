//! How a calculator declares itself.

use super::{DriveRole, Field, Input, Outcome, Remedy, Seat, Sheet, WriteUp};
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

    /// The list, the row counted from 0, and the column that a name such as `loads_2_vertical` means.
    pub fn cell(&self, key: &str) -> Option<(&'static Input, usize, &'static Input)> {
        self.inputs().find_map(|list| {
            let Field::Rows(rows) = list.field else { return None };
            let (row, column) = key.strip_prefix(list.key)?.strip_prefix('_')?.split_once('_')?;
            Some((
                list,
                row.parse::<usize>().ok()?.checked_sub(1)?,
                *rows.columns.iter().find(|own| own.key == column)?,
            ))
        })
    }

    pub fn input(&self, key: &str) -> Option<&'static Input> {
        self.inputs().find(|input| input.key == key)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Belts,
    Gears,
    Drives,
    Shafts,
    Joints,
    Frames,
    Mechanisms,
    Records,
}

impl Group {
    pub const ALL: [Self; 8] = [
        Self::Belts,
        Self::Gears,
        Self::Drives,
        Self::Shafts,
        Self::Joints,
        Self::Frames,
        Self::Mechanisms,
        Self::Records,
    ];

    pub fn name(self) -> Text {
        match self {
            Self::Belts => t("Belts and chains", "สายพานและโซ่"),
            Self::Gears => t("Gears", "เฟือง"),
            Self::Drives => t("Motors, gearboxes, clutches and flywheels", "มอเตอร์ เกียร์ทด คลัตช์ และล้อช่วยแรง"),
            Self::Shafts => t("Shafts and what sits on them", "เพลาและชิ้นส่วนบนเพลา"),
            Self::Joints => t("Bolts, welds and pins", "สลักเกลียว แนวเชื่อม และสลัก"),
            Self::Frames => t("Frames and levers", "โครงสร้างและคานงัด"),
            Self::Mechanisms => t("Screws, springs, brakes and hydraulics", "สกรูส่งกำลัง สปริง เบรก และไฮดรอลิก"),
            Self::Records => t("Calculations, weights and test records", "การคำนวณ น้ำหนัก และบันทึกการทดสอบ"),
        }
    }
}
