//! The search for bare stages of V-belts, spur gears and chains, whose results programs rely on.

mod drive;
mod duty;
mod element;
mod stage;
mod train;

use drive::{Drive, short_list};
use duty::{Duty, INPUTS};
use serde_json::{Map, Value as Json};
use train::Planner;

use crate::design::read::read_inputs;
use crate::design::value::Sources;
use crate::text::{Language, t};
use crate::units::{Measure, Message, exceeds, say};
use crate::worksheet::Note;

/// How much more of the ratio than an even share the earlier stages take, as an exponent.
const USUAL_LEANINGS: &[f64] = &[0.0, 0.12];
/// These cost time, so they are tried only when the usual ones give fewer than `ENOUGH_DRIVES`.
const OTHER_LEANINGS: &[f64] = &[-0.1, 0.06, 0.2, -0.2, 0.03, -0.05];
const ENOUGH_DRIVES: usize = 3;
/// A tolerance, and a power in watts, that stand in the way of no drive.
const EASY_TOLERANCE: f64 = 0.06;
const EASY_POWER: f64 = 10.0;

#[derive(Clone, PartialEq)]
pub struct Found {
    pub drives: Vec<Drive>,
    pub warnings: Vec<Note>,
}

/// `Err` has what is wrong with the inputs, or, on no input, what stands in the way.
pub fn search(typed: &Map<String, Json>, language: Language) -> Result<Found, Vec<Note>> {
    let reading = read_inputs(&INPUTS, typed, 0, Sources::NONE);
    if !reading.errors.is_empty() {
        return Err(reading.errors);
    }
    let duty = Duty::of(&reading.givens).map_err(|absent| vec![absent.into()])?;
    let drives = drives(duty, language);
    if drives.is_empty() {
        return Err(vec![Note::on_part(obstacle(duty))]);
    }
    Ok(Found { drives: short_list(drives), warnings: reading.warnings })
}

fn drives(duty: Duty, language: Language) -> Vec<Drive> {
    let (planner, mut drives) = (Planner::new(duty), Vec::new());
    for leanings in [USUAL_LEANINGS, OTHER_LEANINGS] {
        if drives.len() < ENOUGH_DRIVES {
            drives.extend(planner.trains(leanings).iter().filter_map(|train| Drive::of(train, &duty, language)));
        }
    }
    drives
}

/// Finds what stands in the way by easing one demand at a time.
fn obstacle(duty: Duty) -> Message {
    let fits = |eased: Duty| !drives(eased, Language::English).is_empty();
    let most = Planner::new(duty).reach();
    if exceeds(duty.least_span(), most) {
        say!(
            "The ratio is {0}, and three stages reach {1} at most. Use a gearbox for part of it.",
            "อัตราทดรวมคือ {0} แต่สามขั้นทดได้ไม่เกิน {1} ควรใช้เกียร์ทดช่วย",
            duty.span(),
            most
        )
    } else if !fits(Duty { tolerance: EASY_TOLERANCE, power: EASY_POWER, ..duty }) {
        t(
            "These speeds are beyond the belt tables, and too fast for a chain.",
            "ความเร็วรอบนี้เกินตารางของสายพาน และเร็วเกินไปสำหรับโซ่",
        )
        .into()
    } else if !fits(Duty { tolerance: EASY_TOLERANCE, ..duty }) {
        say!(
            "No stock belt, gear or chain carries {0} at these speeds. Lower the power, or share it between drives.",
            "ไม่มีสายพาน เฟือง หรือโซ่มาตรฐานที่ส่งกำลัง {0} ที่ความเร็วรอบนี้ได้ ให้ลดกำลังหรือแบ่งเป็นหลายชุด",
            Measure::Power.of(duty.power)
        )
    } else {
        say!(
            "No stock sizes come within {0} of that speed. Widen the tolerance.",
            "ไม่มีขนาดมาตรฐานที่ให้ความเร็วรอบคลาดเคลื่อนไม่เกิน {0} โปรดเพิ่มความคลาดเคลื่อนที่ยอมให้",
            Measure::Share.of(duty.tolerance)
        )
    }
}
