//! The rating of one V-belt, and what to say at the edges of its table.

use super::stage::SPEED;
use super::v_belt::Pulleys;
use crate::parts::prelude::*;
use crate::tables::belts::{SECTIONS, Section, Unrated};

pub fn rate(sheet: &Sheet, section: &Entry<Section>, pulleys: &Pulleys) -> Outcome<Value> {
    let &Pulleys { small, large, small_speed, small_input } = pulleys;
    let ratio = sheet.step("u", Number, t("Ratio for the table", "อัตราทดที่ใช้เปิดตาราง")).is(min(large / small, 3.0));
    let rating = section.rating(small.si, ratio.si, small_speed.si).map_err(|unrated| {
        match unrated {
        Unrated::PulleyBelow(least) => sheet.error(small_input, too_small(section, small, least)),
        Unrated::SpeedAbove(most) => sheet.error(&SPEED, say!(
            "Section {0} on a pulley of {1} is rated up to {2}, but it turns at {3}. Use a smaller pulley or section.",
            "หน้าตัด {0} บนล้อ {1} มีพิกัดถึง {2} แต่ล้อหมุน {3} ให้ใช้ล้อหรือหน้าตัดเล็กลง",
            section.key,
            small,
            Speed.of(most),
            small_speed
        )),
    }
    })?;

    let (pulley, mut speed) = (Length.constant(rating.pulley), small_speed);
    if exceeds(small.si, pulley.si) {
        sheet.warn(
            small_input,
            say!(
                "This is beyond the rating table: it is rated as a pulley of {0} at the same belt speed.",
                "ล้อใหญ่เกินตารางพิกัด จึงใช้พิกัดของล้อ {0} ที่ความเร็วสายพานเท่ากัน",
                pulley
            ),
        );
        speed = sheet
            .step("n_e", Speed, t("Speed of the largest rated pulley", "ความเร็วรอบเทียบเท่าของล้อใหญ่สุดในตาราง"))
            .is(small_speed * small / pulley);
    }
    let row = |[d, u, n, p]: [f64; 4]| {
        vec![Length.named("d", d), Number.named("u", u), Speed.named("n", n), Power.named("P", p)]
    };
    let lookup = |speed: f64| Lookup {
        table: say!("V-belt ratings, section {0}", "พิกัดกำลังของสายพานลิ่มหน้าตัด {0}", section.key),
        at: vec![pulley.called("d"), ratio, Speed.named("n", speed)],
        rows: section.rating_rows(&rating, ratio.si).into_iter().map(row).collect(),
    };
    let line = sheet.output("rating", "P_r", Power, t("Rating of one belt", "พิกัดกำลังต่อเส้น"));
    let Some(lowest) = rating.scaled_from.map(|lowest| Speed.constant(lowest)) else {
        return Ok(line.looked_up(rating.power, lookup(speed.si)));
    };
    sheet.warn(
        &SPEED,
        say!(
            "The rating table starts at {0}: the rating is scaled down in proportion to speed.",
            "ตารางพิกัดเริ่มที่ {0} จึงลดพิกัดลงตามสัดส่วนความเร็วรอบ",
            lowest
        ),
    );
    let tabulated = sheet
        .step("P_0", Power, t("Rating at the table's lowest speed", "พิกัดที่ความเร็วรอบต่ำสุดของตาราง"))
        .looked_up(rating.power * lowest.si / speed.si, lookup(lowest.si));
    Ok(line.is(tabulated * speed / lowest))
}

fn too_small(section: &Entry<Section>, pulley: Value, least: f64) -> Message {
    let cure = match SECTIONS.iter().rfind(|other| at_least(pulley.si, other.min_pulley)) {
        Some(other) => say!("Section {0} would fit it.", "หน้าตัด {0} ใช้กับล้อนี้ได้", other.key),
        None => say!("No section fits under {0}.", "ไม่มีหน้าตัดใดใช้กับล้อเล็กกว่า {0} ได้", Length.of(SECTIONS[0].min_pulley)),
    };
    say!(
        "Section {0} has no rating for a pulley under {1}. {2}",
        "หน้าตัด {0} ไม่มีพิกัดสำหรับล้อเล็กกว่า {1} {2}",
        section.key,
        Length.of(least),
        cure
    )
}
