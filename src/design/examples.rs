//! The example machines in `data/examples/`.

use serde_json::Value as Json;

use super::Design;
use crate::text::{Language, Text, choose_language, t};

pub struct Example {
    pub key: &'static str,
    pub name: Text,
    pub summary: Text,
    /// A design file, except that any text may be a pair: English, then Thai.
    file: &'static str,
}

macro_rules! example {
    ($key:literal, $name:expr, $summary:expr) => {
        Example::new($key, $name, $summary, include_str!(concat!("../../data/examples/", $key, ".json")))
    };
}

pub const EXAMPLES: &[Example] = &[
    example!(
        "shredder",
        t("Paper shredder", "เครื่องย่อยกระดาษ"),
        t("From the cutting force to three shafts, all linked", "จากแรงตัดไปถึงเพลาสามท่อน เชื่อมค่าถึงกันทั้งหมด")
    ),
    example!(
        "sheller",
        t("Corn sheller", "เครื่องกะเทาะข้าวโพด"),
        t("Readings, three shafts, frame and 45 test runs", "ค่าที่วัด เพลาสามท่อน โครง และผลการทดลอง 45 ครั้ง")
    ),
    example!(
        "dynamometer",
        t("Eddy-current dynamometer", "ไดนาโมมิเตอร์กระแสหมุนวน"),
        t("Belt, disc, shaft, bearing and coils", "สายพาน จาน เพลา แบริ่ง และขดลวด")
    ),
    example!(
        "conveyor",
        t("Basket conveyor", "สายพานลำเลียงตะกร้า"),
        t("Why a chain kept failing, and its cure", "เหตุที่โซ่เสียบ่อย และวิธีแก้")
    ),
    example!(
        "tractor",
        t("Small tractor", "รถแทรกเตอร์ขนาดเล็ก"),
        t("Brakes, three-point hitch and hydraulics", "เบรก ระบบต่อติด 3 จุด และไฮดรอลิก")
    ),
];

impl Example {
    pub(super) const fn new(key: &'static str, name: Text, summary: Text, file: &'static str) -> Self {
        Self { key, name, summary, file }
    }

    pub fn design(&self, language: Language) -> Option<Design> {
        let mut json: Json = serde_json::from_str(self.file).ok()?;
        choose_language(&mut json, language);
        Some(Design { name: self.name.get(language).into(), ..Design::read(&json.to_string()).ok()? })
    }
}
