//! Where the tables came from, for a report to cite. `data/README.md` has the whole record.

use crate::text::{Text, same, t};
use crate::units::Message;

/// A table, or the part of one that was used.
#[derive(Clone, PartialEq)]
pub struct Listing {
    pub title: Message,
    pub source: Text,
}

#[derive(Clone, Copy)]
pub struct Credit(Text);

impl Credit {
    pub fn titled(self, title: impl Into<Message>) -> Listing {
        Listing { title: title.into(), source: self.0 }
    }
}

pub const TEXTBOOKS: Credit = Credit(t(
    "Machine-design textbooks, as reprinted in Thai university design reports",
    "ตำราการออกแบบเครื่องจักรกล ตามที่พิมพ์ซ้ำในรายงานการออกแบบของมหาวิทยาลัยไทย",
));
pub const BELT_SECTIONS: Credit = Credit(t(
    "ISO/R 52 and ISO/R 253, as reprinted in Thai university design reports",
    "ISO/R 52 และ ISO/R 253 ตามที่พิมพ์ซ้ำในรายงานการออกแบบของมหาวิทยาลัยไทย",
));
pub const PULLEY_RIMS: Credit = Credit(t("A maker's manual, and PSG Design Data", "คู่มือของผู้ผลิต และ PSG Design Data"));
pub const CHAINS: Credit =
    Credit(t("ANSI B29.1 and ISO 606, from AmesWeb and SKF", "ANSI B29.1 และ ISO 606 จาก AmesWeb และ SKF"));
pub const CHAIN_FACTORS: Credit = Credit(same("Tsubaki"));
pub const LINK_PLATES: Credit =
    Credit(t("Computed by finite elements, with scikit-fem", "คำนวณด้วยวิธีไฟไนต์เอลิเมนต์ โดยใช้ scikit-fem"));
pub const BALL_BEARINGS: Credit = Credit(same("NSK E1102e"));
pub const INSERT_BEARINGS: Credit = Credit(same("Koyo 203E-1"));
pub const RELIABILITY: Credit = Credit(t("ISO 281:2007, from NTN 2203/E", "ISO 281:2007 จาก NTN 2203/E"));
pub const KEYS: Credit = Credit(t("DIN 6885-1 and ISO 773, from CalculPro", "DIN 6885-1 และ ISO 773 จาก CalculPro"));
pub const FITS: Credit = Credit(t("ISO 286-1, from public reproductions", "ISO 286-1 จากสำเนาที่เผยแพร่ทั่วไป"));
pub const SPRING_WIRES: Credit = Credit(t("Shigley, tables 10-4 to 10-6", "Shigley ตารางที่ 10-4 ถึง 10-6"));
pub const CYLINDERS: Credit =
    Credit(t("ISO 6020-2 and NFPA, from public reproductions", "ISO 6020-2 และ NFPA จากสำเนาที่เผยแพร่ทั่วไป"));
pub const ANGLES: Credit = Credit(t(
    "DIN 1028, as reprinted in Thai university design reports",
    "DIN 1028 ตามที่พิมพ์ซ้ำในรายงานการออกแบบของมหาวิทยาลัยไทย",
));
pub const MATERIALS: Credit = Credit(t(
    "DIN 17100 and AISI figures from Thai university design reports; JIS figures from makers, chiefly Tsubaki",
    "ค่าตาม DIN 17100 และ AISI จากรายงานการออกแบบของมหาวิทยาลัยไทย ค่าตาม JIS จากผู้ผลิต โดยหลักคือ Tsubaki",
));
pub const WEDGE_BELTS: Credit =
    Credit(t("Fitted to Optibelt's manual of V-belt drives", "ปรับสมการเข้ากับคู่มือสายพานลิ่มของ Optibelt"));
pub const TIMING_BELTS: Credit = Credit(t("Optibelt's manual of timing belt drives", "คู่มือสายพานไทม์มิ่งของ Optibelt"));
pub const FLAT_BELTS: Credit = Credit(t("Shigley, tables 17-2 and 17-4", "Shigley ตารางที่ 17-2 และ 17-4"));
pub const ISO_GEARS: Credit = Credit(t("After ISO 6336, from public programs", "ตาม ISO 6336 จากโปรแกรมที่เผยแพร่ทั่วไป"));
pub const WORMS: Credit =
    Credit(t("After AGMA 6034, as in Shigley and Mott", "ตาม AGMA 6034 จากตำราของ Shigley และ Mott"));
pub const BOLTS: Credit = Credit(t("ISO 898-1, from public reproductions", "ISO 898-1 จากสำเนาที่เผยแพร่ทั่วไป"));
pub const THREADS: Credit = Credit(t(
    "ISO 261, ISO 2902 and ISO 4032, from public reproductions",
    "ISO 261, ISO 2902 และ ISO 4032 จากสำเนาที่เผยแพร่ทั่วไป",
));
pub const LININGS: Credit = Credit(t("Juvinall, and The Tribology Handbook", "Juvinall และ The Tribology Handbook"));
pub const NOTCHES: Credit =
    Credit(t("Pilkey's fits to Peterson's charts, and Shigley", "สมการของ Pilkey จากกราฟของ Peterson และ Shigley"));
