//! Roller chains, ANSI and ISO B series.

mod choice;
mod figures;
pub mod inputs;
mod method;
mod sprockets;

use inputs::*;
use method::Drive;

use super::stage;
use super::wheels::BORES;
use crate::parts::plate::link_plate;
use crate::parts::prelude::*;
use crate::worksheet::{DriveRole, Inlet};

pub const KIND: Kind = Kind {
    key: "roller_chain",
    name: t("Roller chain", "โซ่ลูกกลิ้ง"),
    summary: t("Chain size, links, sprockets and safety", "เบอร์โซ่ จำนวนข้อ เฟืองโซ่ และค่าความปลอดภัย"),
    also_called: "chains โซ่ เฟืองโซ่ จานโซ่ สเตอร์ สเตอ สเตอร์โซ่",
    group: Group::Belts,
    main: &[&POWER, &DRIVER_TORQUE, &SPEED, &DRIVER_TEETH, &DRIVEN_TEETH, &SERVICE, &SIZE],
    more: &[
        &TRIAL_CENTRE,
        &STRANDS,
        &CHAIN_COUNT,
        &SAFETY_NEEDED,
        &PLATE_YIELD,
        &PLATE_STRESS,
        &PLATE_SAFETY_NEEDED,
        &EFFICIENCY,
        BORES[0],
        BORES[1],
    ],
    sample: r#"{"power": "2.2 kW", "speed": "300 rpm", "driver_teeth": 19, "driven_teeth": 57}"#,
    drive: Some(&DriveRole { takes: Inlet { power: Some(&POWER), ..stage::INLET }, gives: stage::OUTLET }),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&SIZE]),
        Remedy::Nearest(&STRANDS),
        Remedy::Rechoose(&[&TRIAL_CENTRE]),
        Remedy::FirstOf(|givens| stage::other_teeth(givens, [&DRIVER_TEETH, &DRIVEN_TEETH], 17.0)),
        Remedy::Nearest(&CHAIN_COUNT),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The chain is rated by the ANSI formulas for plate fatigue and roller impact, and checked against breaking.",
        "หากำลังพิกัดของโซ่ด้วยสมการของ ANSI ตามความล้าของแผ่นประกบและการกระแทกของลูกกลิ้ง แล้วตรวจสอบการขาด",
    ),
    &["design_power", "size", "links", "centre_distance", "chain_speed", "rating", "tension", "breaking_safety"],
)
.figures(&[("chain-drawing", "wrap_angle"), ("chain-rating", "rating"), ("chain-safety", "breaking_safety")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sprockets::cut(sheet, &drive)?;
        sum_up(sheet, &drive);
        offer_plate(sheet);
        stage::offer_shaft(sheet, t("Sprocket", "เฟืองโซ่"), stage::pull);
        let [breaking, plate] = sheet.get_all([&SAFETY_NEEDED, &PLATE_SAFETY_NEEDED])?;
        sheet.figure(|| figures::safety_chart(sheet, drive.chain, breaking, plate));
        sheet.figure(|| figures::drawing(sheet, &drive));
        sheet.figure(|| figures::rating_chart(&drive));
        choice::offer_neighbours(sheet, drive.chain);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { chain, teeth, links, centres, strands, count, .. }: &Drive) {
    let name = if strands.si > 1.0 { say!("{0}-{1}", chain.key, strands) } else { Message::of(chain.key) };
    sheet.verdict(say!(
        "{0} × No. {1} chain of {2} links, centres {3}",
        "โซ่เบอร์ {1} จำนวน {0} เส้น ยาว {2} ข้อ ระยะห่างระหว่างศูนย์กลาง {3}",
        count,
        name.clone(),
        links,
        centres
    ));
    sheet.buy(count.si, say!("Roller chain No. {0}, {1} links", "โซ่ลูกกลิ้งเบอร์ {0} ยาว {1} ข้อ", name.clone(), links));
    for (teeth, wheel) in teeth.into_iter().zip([Fitting::DriverWheel, Fitting::DrivenWheel]) {
        let item = say!("Sprocket No. {0}, {1} teeth", "เฟืองโซ่เบอร์ {0} ขนาด {1} ฟัน", name.clone(), teeth);
        sheet.buy_fitted(count.si, item, wheel);
    }
    sheet.note(t(
        "The ratings assume drip lubrication at the least, and for sizes 40 to 80 an oil bath above about 100 rpm.",
        "กำลังพิกัดถือว่ามีน้ำมันหยดหล่อลื่นเป็นอย่างน้อย และโซ่เบอร์ 40 ถึง 80 ต้องแช่น้ำมันเมื่อเร็วกว่าราว 100 rpm",
    ));
    sheet.note(t(
        "The ratings are the classic ANSI ones, for lubricated steel chain and 15 000 h. Current catalogues are about a quarter higher.",
        "กำลังพิกัดเป็นสูตรดั้งเดิมของ ANSI สำหรับโซ่เหล็กกล้าที่หล่อลื่นดีและอายุ 15 000 ชั่วโมง แคตตาล็อกปัจจุบันให้ค่าสูงกว่าราวหนึ่งในสี่",
    ));
}

fn offer_plate(sheet: &Sheet) {
    sheet.follow_up(
        t("See the stress in its plate", "ดูความเค้นในแผ่นประกบ"),
        &link_plate::KIND,
        || {
            vec![
                link_plate::PITCH.takes(&PITCH),
                link_plate::HEIGHT.takes(&PLATE_HEIGHT),
                link_plate::HOLE.takes(&PIN_DIAMETER),
                link_plate::THICKNESS.takes(&PLATE_THICKNESS),
                link_plate::FORCE.takes(&PLATE_FORCE),
                // The tables have no yield strength for a chain, so without one the new part asks for it.
                link_plate::YIELD.takes(if sheet.has(&PLATE_YIELD) {
                    Source::from(&PLATE_YIELD)
                } else {
                    Source::Blank
                }),
                link_plate::SAFETY_NEEDED.takes(&PLATE_SAFETY_NEEDED),
            ]
        },
    );
}
