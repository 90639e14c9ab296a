//! The belt's teeth, and the centres that they give.

use std::f64::consts::FRAC_PI_2;

use super::inputs::*;
use crate::parts::drives::open_belt::{self, Pair};
use crate::parts::drives::stage;
use crate::parts::prelude::*;

/// In teeth.
const MOST_OFF_WHOLE: f64 = 0.2;
const FLANGE_ROOM: f64 = 0.015;

pub struct Layout {
    pub belt_teeth: Value,
    pub length: Value,
    pub wrap: Value,
    pub centres: Value,
}

/// `teeth` are the smaller pulley's, then the larger's.
pub fn lay_out(sheet: &Sheet, profile: Belt, pitch: Value, pair: &Pair, teeth: [Value; 2]) -> Outcome<Layout> {
    let sizes @ [small, large] = pair.sizes();
    let trial_centres = sheet.auto(&TRIAL_CENTRE).is(large + small);
    stage::keep_pulleys_apart(sheet, [small, large, trial_centres], &TRIAL_CENTRE)?;
    let length = open_belt::exact_length(sheet, sizes, trial_centres);
    let belt_teeth = belt_teeth(sheet, profile, sheet.publish(&open_belt::TRIAL_LENGTH).is(length))?;
    let length = sheet.publish(&open_belt::PITCH_LENGTH).is(belt_teeth * pitch);
    let [few, many] = teeth.map(|teeth| teeth.si);
    let (wrap, centres) = if close(few, many) {
        let wrap = sheet.publish(&stage::WRAP).because(HALF_TURN.si, t("The pulleys are alike.", "ล้อทั้งสองมีขนาดเท่ากัน"));
        (wrap, sheet.publish(&stage::CENTRES).is(pitch * (belt_teeth - teeth[0]) / 2.0))
    } else {
        let why = t(
            "Twice the θ that solves tan θ − θ = π(N − Z)/(Z − z), for pulleys of z and Z teeth.",
            "สองเท่าของ θ ที่ทำให้ tan θ − θ = π(N − Z)/(Z − z) เมื่อล้อมี z และ Z ฟัน",
        );
        let wrap = sheet
            .publish(&stage::WRAP)
            .because(2.0 * inverse_involute(HALF_TURN.si * (belt_teeth.si - many) / (many - few)), why);
        (wrap, sheet.publish(&stage::CENTRES).is((large - small) / (2.0 * cos(wrap / 2.0))))
    };
    let touching = large.si.midpoint(small.si);
    if !exceeds(centres.si, touching) {
        return Err(sheet.error(
            &PITCH_LENGTH,
            t("This belt is too short to go round the pulleys.", "สายพานสั้นเกินกว่าจะคล้องล้อทั้งสองได้"),
        ));
    }
    let [near, far] = [touching + FLANGE_ROOM, (4.0 * touching).max(8.0 * small.si)].map(|centres| Length.of(centres));
    open_belt::warn_of_odd_centres(sheet, centres, [near, far]);
    Ok(Layout { belt_teeth, length, wrap, centres })
}

/// The angle whose tangent exceeds it by `value`; zero where that is not above zero.
fn inverse_involute(value: f64) -> f64 {
    let halve = |(low, high): (f64, f64), _| {
        let middle = low.midpoint(high);
        if middle.tan() - middle < value { (middle, high) } else { (low, middle) }
    };
    (0..56).fold((0.0, FRAC_PI_2), halve).0
}

fn belt_teeth(sheet: &Sheet, profile: Belt, trial: Value) -> Outcome<Value> {
    let stock = || profile.belts.iter().map(|(teeth, _)| *teeth).collect::<Vec<_>>();
    let Some(typed) = sheet.optional(&PITCH_LENGTH) else {
        let teeth = next_size(&stock(), trial.si / profile.pitch).ok_or_else(|| {
            let why = say!(
                "No stock {0} belt is as long as {1}. Bring the centres closer.",
                "ไม่มีสายพานมาตรฐาน {0} ที่ยาวถึง {1} ให้ลดระยะห่างระหว่างศูนย์กลาง",
                profile.key,
                trial
            );
            sheet.error(&TRIAL_CENTRE, why)
        })?;
        let why =
            t("Of the shortest stock belt that reaches the trial length.", "ของสายพานมาตรฐานสั้นที่สุดที่ไม่สั้นกว่าค่าโดยประมาณ");
        return Ok(sheet.publish(&BELT_TEETH).among(&stock).because(teeth, why));
    };
    let exact = typed.si / profile.pitch;
    if exceeds((exact - exact.round()).abs(), MOST_OFF_WHOLE) {
        let [shorter, longer] =
            [exact.floor(), exact.ceil()].map(|teeth| Slot::Exact(Length.of(teeth * profile.pitch)));
        let why = say!(
            "That is {0} teeth. The nearest belts are {1} and {2}.",
            "ความยาวนี้เท่ากับ {0} ฟัน สายพานที่ใกล้ที่สุดคือ {1} และ {2}",
            exact,
            shorter,
            longer
        );
        return Err(sheet.error(&PITCH_LENGTH, why));
    }
    if !stock().contains(&exact.round()) {
        sheet
            .warn(&PITCH_LENGTH, say!("This is not a stock length for {0}.", "ไม่ใช่ความยาวมาตรฐานของ {0}", profile.key));
    }
    Ok(sheet
        .publish(&BELT_TEETH)
        .because(exact.round(), t("The length typed, in whole teeth.", "ความยาวที่กำหนด คิดเป็นจำนวนฟันเต็ม")))
}
