//! Classical V-belts, sections Y to E.

mod choice;
mod figures;
pub mod inputs;
mod method;
mod offers;
mod rating;
pub mod shared;
mod sizes;
mod stock;

use inputs::*;
use method::Drive;
use stock::{Stock, belt_name};

use super::stage;
use crate::parts::prelude::*;
use crate::worksheet::{DriveRole, Inlet};

pub const KIND: Kind = Kind {
    key: "v_belt",
    name: t("V-belt", "สายพานลิ่ม"),
    summary: t(
        "The everyday A or B belt: pulleys, length and how many",
        "สายพานร่อง A หรือ B ทั่วไป: ล้อสายพาน ความยาว และจำนวนเส้น",
    ),
    also_called: "vee vbelt belts pulley sheave สายพาน สายพานวี สายพานร่องวี สายพานตัววี ล้อสายพาน มู่เล่ย์ มู่เล่ มูเล่ย์ มูเล่ \
        มู่เลย์ พูลเลย์ พูลเล่ย์ พูลเล่ พูเล่ย์ พูเล่",
    group: Group::Belts,
    main: &[&POWER, &SPEED, &TARGET_SPEED, &SERVICE, &STOCK, &SECTION, &DRIVER, &DRIVEN],
    more: &[
        &DRIVER_OUTSIDE,
        &DRIVEN_OUTSIDE,
        &TRIAL_CENTRE,
        &INSIDE_LENGTH,
        &BELTS,
        &MAX_BELTS,
        &PREFER,
        &RATING,
        &TENSION_FACTOR,
        &EFFICIENCY,
    ],
    sample: r#"{"power": "2.2 kW", "speed": "1450 rpm", "target_speed": "580 rpm"}"#,
    drive: Some(&DriveRole {
        takes: Inlet { target_speed: Some(&TARGET_SPEED), ..stage::INLET },
        gives: stage::OUTLET,
    }),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&BELTS]),
        Remedy::Rechoose(&[&SECTION, &BELTS, &INSIDE_LENGTH]),
        Remedy::FirstOf(offers::other_drives),
        Remedy::Rechoose(&[&TRIAL_CENTRE, &INSIDE_LENGTH]),
        Remedy::Nearest(&MAX_BELTS),
        Remedy::Nearest(&TRIAL_CENTRE),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The belt is chosen by the tabulated rating of one belt, corrected for its wrap and length.",
        "เลือกสายพานจากตารางกำลังที่สายพานหนึ่งเส้นส่งได้ โดยแก้ไขตามส่วนโค้งสัมผัสและความยาวสายพาน",
    ),
    &[
        "design_power",
        "section",
        "ratio",
        "output_speed",
        "belt_speed",
        "trial_length",
        "inside_length",
        "p",
        "centre_distance",
        "required_belts",
        "shaft_load",
    ],
)
.figures(&[("belt-selection", "section"), ("belt-drawing", "wrap_angle")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        add_notes(sheet, &drive);
        stage::offer_shaft(sheet, stage::PULLEY, stage::pull);
        sheet.figure(|| figures::selection_chart(sheet, &drive));
        sheet.figure(|| figures::drawing(&drive));
        offers::offer_others(sheet, &drive);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { section, ref pulleys, inside, pitch_length, centres, belts: z, width, .. }: &Drive) {
    let name = say!(
        "{0} (inside {1}, pitch {2})",
        "{0} (ความยาวด้านใน {1} ความยาวพิตช์ {2})",
        belt_name(section, inside.si),
        Millimetres.of(inside.si),
        Millimetres.of(pitch_length.si)
    );
    let (is_inch, outside) = (Stock::of(sheet) == Stock::Inch, |d: Value| d.si + 2.0 * section.rim);
    let size = |d: Value| if is_inch { inch_size(outside(d)) } else { trade_size(d.si) };
    shared::verdict(sheet, z, name.clone(), [size(pulleys.driver), size(pulleys.driven)], centres);
    sheet.buy(z.si, say!("V-belt {0}", "สายพานลิ่ม {0}", name));
    for (d, wheel) in [(pulleys.driver, Fitting::DriverWheel), (pulleys.driven, Fitting::DrivenWheel)] {
        let diameters = if is_inch {
            say!("{0} outside (pitch {1})", "ขนาดนอก {0} (พิตช์ {1})", size(d), Millimetres.of(d.si))
        } else {
            say!("{0} pitch, outside {1}", "พิตช์ {0} ขนาดนอก {1}", size(d), PulleySize.of(outside(d)))
        };
        sheet.buy_fitted(1.0, shared::pulley_name(diameters, section.key, z, width), wheel);
    }
}

fn add_notes(sheet: &Sheet, &Drive { section, .. }: &Drive) {
    if Stock::Inch.has(section) {
        sheet.hint(t(
            "A belt made to JIS K 6323 may be numbered by its pitch length, and is then 30, 43 or 52 mm shorter (A, B, C), with centres half that shorter. Give the motor a slide, and buy the belt before you drill its holes.",
            "สายพานตามมาตรฐาน JIS K 6323 อาจนับเบอร์จากความยาวพิตช์ เบอร์เดียวกันจึงสั้นกว่า 30, 43 หรือ 52 mm (หน้าตัด A, B, C) และระยะห่างระหว่างศูนย์กลางสั้นลงครึ่งหนึ่งของค่านั้น ควรทำแท่นมอเตอร์ให้เลื่อนได้ และซื้อสายพานก่อนเจาะรู",
        ));
        sheet.hint(t(
            "Shops name a pulley by its outside diameter, so measure the one in hand. They sell down to 2 in, but under 3.5 in (A) or 6 in (B) belts wear out early.",
            "ร้านเรียกขนาดล้อสายพาน (มู่เล่ย์) ตามเส้นผ่านศูนย์กลางนอก จึงควรวัดตัวจริง ร้านมีขายเล็กถึง 2 นิ้ว แต่หากเล็กกว่า 3.5 นิ้ว (หน้าตัด A) หรือ 6 นิ้ว (หน้าตัด B) สายพานจะสึกเร็ว",
        ));
    } else if matches!(section.key, "Y" | "Z") {
        sheet.hint(t(
            "Y and Z belts are hard to buy. Set Stock to Inch for the A, B and C that shops keep.",
            "สายพานหน้าตัด Y และ Z หาซื้อยาก เลือก “ขนาดที่มีขาย” เป็นนิ้ว เพื่อใช้หน้าตัด A, B และ C ที่ร้านมี",
        ));
    }
    if !sheet.has(&RATING) {
        sheet.note(t(
            "The ratings are a textbook's, for an ordinary belt. Makers now give up to 40 % more, and more still on pulleys beyond the table.",
            "กำลังพิกัดเป็นค่าจากตำราสำหรับสายพานธรรมดา ผู้ผลิตปัจจุบันให้ค่าสูงกว่าถึง 40 % และสูงกว่านั้นอีกเมื่อล้อใหญ่เกินตาราง",
        ));
    }
}
