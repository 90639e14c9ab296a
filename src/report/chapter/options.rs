//! How the author wants the report, which is kept with the design.

use std::ops::RangeInclusive;

use serde_json::{Map, Value as Json};

use crate::design::{Design, typed_text};
use crate::text::{Text, quote, t};
use crate::units::{Message, say};

const FIELD: &str = "report";
const USUAL_CHAPTER: u16 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    Short,
    WithUnits,
    Newtons,
    CaptionsBelow,
    OtherFigureWord,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub chapter: u16,
    /// Empty for the usual one.
    pub title: String,
    pub switched_on: Vec<Switch>,
    /// What the design has that cannot be used.
    pub faults: Vec<Message>,
}

impl Switch {
    pub const ALL: [Self; 5] =
        [Self::Short, Self::WithUnits, Self::Newtons, Self::CaptionsBelow, Self::OtherFigureWord];

    pub fn key(self) -> &'static str {
        ["short", "with_units", "newtons", "captions_below", "other_figure_word"][self as usize]
    }

    pub fn label(self) -> Text {
        match self {
            Self::Short => t("Short form: the main steps only", "ฉบับย่อ: เฉพาะขั้นตอนหลัก"),
            Self::WithUnits => t("Units on every number put in", "ใส่หน่วยทุกตัวเลขที่แทนค่า"),
            Self::Newtons => t("N/mm² in place of MPa", "ใช้ N/mm² แทน MPa"),
            Self::CaptionsBelow => t("Captions below tables", "ชื่อตารางอยู่ใต้ตาราง"),
            Self::OtherFigureWord => t("In Thai, ภาพที่ in place of รูปที่", "ใช้ “ภาพที่” แทน “รูปที่”"),
        }
    }
}

impl Options {
    pub const CHAPTERS: RangeInclusive<u16> = 1..=99;
    pub const CHAPTER: &'static str = "chapter";
    pub const TITLE: &'static str = "title";

    pub fn of(design: &Design) -> Self {
        let stored = design.extra.get(FIELD).filter(|stored| !stored.is_null());
        let typed = |key| stored.and_then(|stored| stored.get(key)).map(typed_text).unwrap_or_default();
        let chapter = typed(Self::CHAPTER).trim().parse().ok().filter(|number| Self::CHAPTERS.contains(number));
        let unusable = |key, value: &str| {
            say!(
                "The report's setting {0} cannot be {1}, so it is not used.",
                "การตั้งค่ารายงาน {0} เป็น {1} ไม่ได้ จึงไม่นำมาใช้",
                key,
                quote(value)
            )
        };
        let odd_switches =
            Switch::ALL.map(Switch::key).into_iter().filter(|key| !matches!(&*typed(key), "" | "true" | "false"));
        let odd_chapter = (chapter.is_none() && !typed(Self::CHAPTER).is_empty()).then_some(Self::CHAPTER);
        let odd_whole = stored.filter(|stored| !stored.is_object()).map(|stored| unusable(FIELD, &typed_text(stored)));
        Self {
            chapter: chapter.unwrap_or(USUAL_CHAPTER),
            title: typed(Self::TITLE).into(),
            switched_on: Switch::ALL.into_iter().filter(|switch| typed(switch.key()) == "true").collect(),
            faults: odd_switches.chain(odd_chapter).map(|key| unusable(key, &typed(key))).chain(odd_whole).collect(),
        }
    }

    pub fn has(&self, switch: Switch) -> bool {
        self.switched_on.contains(&switch)
    }

    /// Sets one in the design, and keeps the others as they are.
    pub fn store(design: &mut Design, key: &str, value: Json) {
        let stored = design.extra.entry(FIELD).or_insert(Json::Null);
        if !stored.is_object() {
            *stored = Map::new().into();
        }
        stored[key] = value;
    }
}
