//! The life of a rolling bearing.

mod choice;
mod figures;
pub mod inputs;
mod method;
mod supply;

use inputs::*;
use method::Rated;

use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "bearing",
    name: t("Bearing", "แบริ่ง"),
    summary: t("Rating life, and the catalogue bearing that gives it", "อายุใช้งาน และเบอร์แบริ่งจากแคตตาล็อก"),
    also_called: "bearings ball pillow block plummer ucp ucf l10 ลูกปืน ตลับลูกปืน ตุ๊กตา ตุกตา ลูกปืนตุ๊กตา แบริง แบร์ริ่ง \
        แบริ้ง รองลื่น",
    group: Group::Shafts,
    main: &[&RADIAL, &AXIAL, &SPEED, &LIFE, &APPLICATION, &BORE, &CATALOGUE, &DESIGNATION, &SUPPLY],
    more: &[&RELIABILITY, &ROTATION, &ROLLING, &DYNAMIC, &STATIC, &BASIS, &EXPONENT, &USE_PER_YEAR, &FRICTION],
    sample: r#"{"radial_load": "1200 N", "speed": "600 rpm", "life": "12000 h", "application_factor": 1.5, "bore": "25 mm"}"#,
    drive: None,
    seat: Some(&Seat { loads: &[&RADIAL, &AXIAL], diameter: &BORE, role: SeatRole::Bearing }),
    remedies: &[
        Remedy::Rechoose(&[&DESIGNATION]),
        Remedy::FirstOf(choice::other_bores),
        Remedy::FirstOf(choice::other_catalogue),
        Remedy::Nearest(&DYNAMIC),
        Remedy::Nearest(&STATIC),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The life is the rating life, after ISO 281.", "หาอายุใช้งานประเมินตามแนวทางของ ISO 281"),
    &["designation", "equivalent_load", "life_revolutions", "life_time"],
)
.figures(&[("bearing-life", "life_time")]);

fn solve(sheet: &Sheet) -> Outcome {
    let rated = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &rated);
        sheet.figure(|| figures::life_chart(&rated));
        if let Some(bearing) = rated.listed {
            choice::offer_neighbours(sheet, bearing);
        }
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Rated { listed, rating, life, .. }: &Rated) {
    let name = listed.map_or_else(
        || say!("rated {0}", "ที่มีแรงพลวัตประเมิน {0}", rating),
        |bearing| Message::of(supply::name(sheet, bearing)),
    );
    sheet.verdict(say!("Bearing {0} lasts {1}", "แบริ่ง {0} มีอายุใช้งาน {1}", name.clone(), life));
    match (listed, sheet.optional(&BORE)) {
        (Some(bearing), _) => supply::buy(sheet, bearing),
        (None, Some(bore)) => {
            sheet.buy(1.0, say!("Bearing {0}, bore {1}", "แบริ่ง {0} รู {1}", name, trade_size(bore.si)))
        }
        (None, None) => sheet.buy(1.0, say!("Bearing {0}", "แบริ่ง {0}", name)),
    }
}
