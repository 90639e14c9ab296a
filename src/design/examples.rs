//! The example machines in `data/examples/`.

use serde_json::Value as Json;

use super::Design;
use crate::text::{Language, Text, t};

pub struct Example {
    pub key: &'static str,
    pub name: Text,
    pub summary: Text,
    /// A design file, except that each title and note is a pair: English, then Thai.
    file: &'static str,
}

macro_rules! example {
    ($key:literal, $name:expr, $summary:expr) => {
        Example {
            key: $key,
            name: $name,
            summary: $summary,
            file: include_str!(concat!("../../data/examples/", $key, ".json")),
        }
    };
}

pub const EXAMPLES: &[Example] = &[
    example!(
        "shredder",
        t("Paper shredder", "เครื่องย่อยกระดาษ"),
        t("Motor, belt, gears, shaft, bearing and key, all linked", "มอเตอร์ สายพาน เฟือง เพลา แบริ่ง และลิ่ม ที่เชื่อมค่าถึงกัน")
    ),
    example!(
        "sheller",
        t("Corn sheller", "เครื่องกะเทาะข้าวโพด"),
        t("Drive, frame and 45 test runs", "ชุดขับ โครง และผลการทดลอง 45 ครั้ง")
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
    pub fn design(&self, language: Language) -> Option<Design> {
        let mut json: Json = serde_json::from_str(self.file).ok()?;
        let choose = |holder: &mut Json| {
            for key in ["title", "notes"] {
                holder[key] = holder[key][language as usize].take();
            }
        };
        json["parts"].as_array_mut()?.iter_mut().for_each(choose);
        json["notes"] = json["notes"][language as usize].take();
        Some(Design { name: self.name.get(language).into(), ..Design::read(&json.to_string()).ok()? })
    }
}
