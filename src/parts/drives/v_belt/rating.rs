//! The rating of one V-belt and its factors, and what to say at the edges of their tables.

use super::inputs::*;
use super::stock::Side;
use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::belts::{Rating, SECTIONS, Section, Unrated};

/// The pulleys by their part in the drive, and by size, as the tables know them.
pub struct Pulleys {
    pub driver: Value,
    pub driven: Value,
    pub small: Value,
    pub large: Value,
    pub small_speed: Value,
    pub small_side: Side,
    pub large_side: Side,
}

pub fn length_factor(sheet: &Sheet, section: &Entry<Section>, length: Value) -> Value {
    let reading = section.length_factors.extended_below(length.si);
    match reading.edge {
        Some(Edge::Above) => sheet.warn(
            &INSIDE_LENGTH,
            t(
                "The belt is longer than the length-factor table: its last factor is held.",
                "สายพานยาวเกินช่วงของตารางตัวประกอบแก้ไขความยาวสายพาน จึงใช้ค่าสุดท้ายของตาราง",
            ),
        ),
        Some(Edge::Below) => sheet.warn(
            &INSIDE_LENGTH,
            t(
                "The belt is shorter than the length-factor table: its first two rows are extended.",
                "สายพานสั้นกว่าช่วงของตารางตัวประกอบแก้ไขความยาวสายพาน จึงประมาณค่าต่อจากสองแถวแรก",
            ),
        ),
        None => {}
    }
    let table = credits::TEXTBOOKS.titled(say!(
        "V-belt length factors, section {0}",
        "ตัวประกอบแก้ไขความยาวสายพานลิ่มหน้าตัด {0}",
        section.key
    ));
    sheet
        .output("length_factor", "K_L", Number, t("Length factor", "ตัวประกอบแก้ไขความยาวสายพาน"))
        .read(table, length, &reading)
}

pub fn of_one_belt(sheet: &Sheet, section: &Entry<Section>, pulleys: &Pulleys) -> Outcome<Value> {
    if sheet.has(&RATING) {
        return sheet.restate(&RATING);
    }
    let (&Pulleys { small, large, small_speed, .. }, small_input) = (pulleys, pulleys.small_side.input(sheet));
    let ratio = sheet.step("u", "u", Number, t("Ratio for the table", "อัตราทดที่ใช้เปิดตาราง")).is(min(large / small, 3.0));
    let rating = section.rating(small.si, ratio.si, small_speed.si).map_err(|unrated| match unrated {
        Unrated::PulleyBelow(least) => sheet.error(small_input, too_small(section, small, least)),
        Unrated::SpeedAbove(most) => sheet.error(&SPEED, too_fast(section, pulleys, most)),
    })?;

    let (pulley, mut speed) = (Length.constant(rating.pulley), small_speed);
    if exceeds(small.si, pulley.si) {
        sheet.warn(
            small_input,
            say!(
                "This is beyond the rating table: it is rated as a pulley of {0} at the same belt speed.",
                "ล้อใหญ่เกินช่วงของตาราง จึงใช้กำลังพิกัดของล้อ {0} ที่ความเร็วสายพานเท่ากัน",
                pulley
            ),
        );
        speed = sheet
            .step("n_e", "n_e", Speed, t("Speed of the largest rated pulley", "ความเร็วรอบเทียบเท่าของล้อใหญ่สุดในตาราง"))
            .is(small_speed * small / pulley);
    }
    let row =
        |[d, u, n, p]: [f64; 4]| [Length.named("d", d), Number.named("u", u), Speed.named("n", n), Power.named("P", p)];
    let title = say!("V-belt ratings, section {0}", "กำลังพิกัดของสายพานลิ่มหน้าตัด {0}", section.key);
    let lookup = |speed: f64| Lookup {
        table: credits::TEXTBOOKS.titled(title.clone()),
        at: vec![pulley.called("d"), ratio, Speed.named("n", speed)],
        rows: section.rating_rows(&rating, ratio.si).into_iter().map(|values| row(values).into()).collect(),
    };
    let at_every_speed = || {
        let rows_at = |&speed: &f64| section.rating_rows(&Rating { speed, ..rating }, ratio.si);
        section.rated_speeds(rating.pulley).iter().flat_map(rows_at).map(|row| ("", row.into())).collect()
    };
    let line = sheet.auto(&RATING).consulting(title.clone(), &row([0.0; 4]), &at_every_speed);
    let Some(lowest) = rating.scaled_from.map(|lowest| Speed.constant(lowest)) else {
        return Ok(line.looked_up(rating.power, || lookup(speed.si)));
    };
    sheet.warn(
        &SPEED,
        say!(
            "The rating table starts at {0}: the rating is scaled down in proportion to speed.",
            "ตารางเริ่มที่ {0} จึงลดกำลังพิกัดลงตามสัดส่วนความเร็วรอบ",
            lowest
        ),
    );
    let tabulated = sheet
        .step("P_0", "P_0", Power, t("Rating at the table's lowest speed", "กำลังพิกัดที่ความเร็วรอบต่ำสุดของตาราง"))
        .looked_up(rating.power * lowest.si / speed.si, || lookup(lowest.si));
    Ok(line.is(tabulated * speed / lowest))
}

fn too_fast(section: &Entry<Section>, &Pulleys { small, small_speed, .. }: &Pulleys, most: f64) -> Message {
    say!(
        "Section {0} on a pulley of {1} is rated up to {2}, but it turns at {3}. Use a smaller pulley or section, or enter a maker's rating.",
        "หน้าตัด {0} บนล้อ {1} มีข้อมูลกำลังพิกัดถึง {2} แต่ล้อหมุน {3} ให้ใช้ล้อหรือหน้าตัดเล็กลง หรือป้อนกำลังพิกัดของผู้ผลิต",
        section.key,
        small,
        Speed.of(most),
        small_speed
    )
}

fn too_small(section: &Entry<Section>, pulley: Value, least: f64) -> Message {
    let cure = match SECTIONS.iter().rfind(|other| at_least(pulley.si, other.min_pulley)) {
        Some(other) => say!("Section {0} would fit it.", "หน้าตัด {0} ใช้กับล้อนี้ได้", other.key),
        None => say!("No section fits under {0}.", "ไม่มีหน้าตัดใดใช้กับล้อเล็กกว่า {0} ได้", Length.of(SECTIONS[0].min_pulley)),
    };
    say!(
        "Section {0} has no rating for a pulley under {1}. {2}",
        "หน้าตัด {0} ไม่มีข้อมูลกำลังพิกัดสำหรับล้อเล็กกว่า {1} {2}",
        section.key,
        Length.of(least),
        cure
    )
}
