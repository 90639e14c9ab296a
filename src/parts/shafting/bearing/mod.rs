//! The life of a rolling bearing.

mod choice;
mod figures;
pub mod inputs;
mod method;

use inputs::*;
use method::Rated;

use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "bearing",
    name: t("Bearing", "แบริ่ง"),
    summary: t("Rating life, and the catalogue bearing that gives it", "อายุใช้งาน และเบอร์แบริ่งจากแคตตาล็อก"),
    group: Group::Shafts,
    main: &[&RADIAL, &AXIAL, &SPEED, &LIFE, &APPLICATION, &BORE, &CATALOGUE, &DESIGNATION],
    more: &[&RELIABILITY, &ROTATION, &ROLLING, &DYNAMIC, &STATIC, &BASIS, &EXPONENT, &USE_PER_YEAR, &FRICTION],
    sample: r#"{"radial_load": "1200 N", "speed": "600 rpm", "life": "12000 h", "application_factor": 1.5, "bore": "25 mm"}"#,
    drive: None,
    solve,
};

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
    let name = listed.map_or_else(|| say!("rated {0}", "พิกัด {0}", rating), |bearing| Message::of(bearing.key));
    sheet.verdict(say!("Bearing {0} lasts {1}", "แบริ่ง {0} มีอายุ {1}", name.clone(), life));
    let size = listed.map(|bearing| [bearing.bore, bearing.outside, bearing.width].map(|size| Length.of(size)));
    let name = size.map_or_else(
        || name.clone(),
        |[d, outside, width]| say!("{0}, {1} × {2} × {3}", name.clone(), Slot::Bare(d), Slot::Bare(outside), width),
    );
    sheet.buy(1.0, say!("Bearing {0}", "แบริ่ง {0}", name));
}
