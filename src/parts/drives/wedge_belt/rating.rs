//! What one wedge belt carries, and the edges of that formula.

use super::inputs::*;
use crate::parts::drives::open_belt::{Pair, TOP_SPEED};
use crate::parts::prelude::*;

pub const FASTEST: Value = Velocity.constant(42.0);
/// Below this, the rating is in proportion to speed.
const SLOWEST: Value = Speed.constant(100.0 * RPM.si);

/// `x` is d n/1000, and `terms` are c₁ to c₄ and the addition for the ratio.
fn formula(x: Value, pulley: Value, speed: Value, [c1, c2, c3, c4, a]: [Value; 5]) -> Expr {
    (x * (c1 - c2 / pulley.per(MILLIMETRE) - c3 * x.pow(2.0) - c4 * log10(x)) + a * speed.per(RPM) / 1000.0) * KILOWATT
}

fn product(pulley: Value, speed: Value) -> Expr {
    pulley.per(MILLIMETRE) * speed.per(RPM) / 1000.0
}

/// On a rated pulley, for the chart.
pub fn plain(section: Belt, pulley: f64, ratio: f64, speed: f64) -> f64 {
    let (d, n, [c1, c2, c3, c4]) = (Length.constant(pulley), Speed.constant(speed.max(SLOWEST.si)), section.terms);
    let terms = [c1, c2, c3, c4, section.addition(ratio)].map(|term| Number.constant(term));
    formula(Number.constant(product(d, n).evaluate()), d, n, terms).evaluate() * speed / n.si
}

pub fn check_speeds(sheet: &Sheet, section: Belt, pair: &Pair, v: Value) -> Outcome {
    let [small, _] = pair.sizes();
    if exceeds(section.min_pulley, small.si) && !sheet.has(&RATING) {
        let why = say!(
            "Section {0} needs a pulley of at least {1}.",
            "หน้าตัด {0} ต้องใช้ล้อไม่เล็กกว่า {1}",
            section.key,
            Length.of(section.min_pulley)
        );
        return Err(sheet.error(pair.by_size([&DRIVER, &DRIVEN])[0], why));
    }
    if exceeds(v.si, FASTEST.si) || exceeds(pair.small_speed().si, section.max_speed) {
        let why = say!(
            "The belt runs at {0}, on a pulley at {1}. Section {2} is rated up to {3} and {4}.",
            "สายพานวิ่ง {0} บนล้อที่หมุน {1} แต่หน้าตัด {2} ใช้ได้ไม่เกิน {3} และ {4}",
            v,
            pair.small_speed(),
            section.key,
            FASTEST,
            Speed.of(section.max_speed)
        );
        return Err(sheet.error(&SPEED, why));
    }
    if exceeds(v.si, TOP_SPEED.si) {
        sheet.warn(
            &SPEED,
            say!(
                "Over {0}, the pulleys need dynamic balancing and their maker's consent.",
                "ที่ความเร็วสายพานเกิน {0} ล้อต้องถ่วงสมดุลขณะหมุน และต้องได้รับการยืนยันจากผู้ผลิต",
                TOP_SPEED
            ),
        );
    }
    Ok(())
}

pub fn of_one_belt(sheet: &Sheet, section: Belt, pair: &Pair) -> Outcome<Value> {
    if sheet.has(&RATING) {
        return sheet.restate(&RATING);
    }
    let ([small, large], speed) = (pair.sizes(), pair.small_speed());
    let term = |symbol, value| {
        let label = t("Term of the rating", "ค่าคงที่ของสมการกำลังพิกัด");
        sheet.step(symbol, symbol, Number, label).listed(value, table(section))
    };
    let [c1, c2, c3, c4] = [0, 1, 2, 3].map(|at| term(["c_1", "c_2", "c_3", "c_4"][at], section.terms[at]));
    let label = t("Addition for the ratio", "กำลังเพิ่มตามอัตราทด");
    let a = sheet.step("a", "a", Number, label).listed(section.addition(large.si / small.si), table(section));
    let mut pulley = small;
    if exceeds(small.si, section.max_rated_pulley) {
        pulley = Length.constant(section.max_rated_pulley);
        let why = say!(
            "This is beyond the rated pulleys: it is taken to bend the belt as one of {0} does.",
            "ล้อใหญ่เกินช่วงที่มีข้อมูล จึงคิดการดัดของสายพานเท่ากับล้อ {0}",
            pulley
        );
        sheet.warn(pair.by_size([&DRIVER, &DRIVEN])[0], why);
    }
    let is_slow = exceeds(SLOWEST.si, speed.si);
    let rated_speed = if is_slow { SLOWEST } else { speed };
    let x =
        sheet.step("y", "y", Number, t("Pulley times speed", "ผลคูณขนาดล้อกับความเร็วรอบ")).is(product(small, rated_speed));
    let rating = formula(x, pulley, rated_speed, [c1, c2, c3, c4, a]);
    if !is_slow {
        return Ok(sheet.auto(&RATING).is(rating));
    }
    sheet.warn(
        &SPEED,
        say!(
            "The ratings start at {0}: this one is scaled down in proportion to speed.",
            "กำลังพิกัดมีข้อมูลตั้งแต่ {0} จึงลดลงตามสัดส่วนความเร็วรอบ",
            SLOWEST
        ),
    );
    let at_slowest = sheet
        .step("P_0", "P_0", Power, t("Rating at the lowest rated speed", "กำลังพิกัดที่ความเร็วรอบต่ำสุดที่มีข้อมูล"))
        .is(rating);
    if at_slowest.si <= 0.0 {
        return Err(sheet.error(
            pair.by_size([&DRIVER, &DRIVEN])[0],
            t("No rating reaches a pulley this large.", "ไม่มีข้อมูลกำลังพิกัดสำหรับล้อใหญ่เท่านี้"),
        ));
    }
    Ok(sheet.auto(&RATING).is(at_slowest * speed / SLOWEST))
}

pub fn length_factor(sheet: &Sheet, section: Belt, length: Value) -> Outcome<Value> {
    let slope = sheet
        .step("s", "s", Number, t("Slope of the length factor", "ความชันของตัวประกอบความยาว"))
        .listed(section.length_slope, table(section));
    let base =
        sheet.step("L_b", "L_b", Length, t("Base length", "ความยาวอ้างอิง")).listed(section.base_length, table(section));
    let longest = Length.constant(section.lengths[section.lengths.len() - 1]);
    let counted = if exceeds(length.si, longest.si) { longest } else { length };
    let label = t("Length factor", "ตัวประกอบแก้ไขความยาวสายพาน");
    let factor = sheet.output("length_factor", "K_L", Number, label).is(1.0 + slope * log10(counted / base));
    if factor.si <= 0.0 {
        return Err(sheet.error(&PITCH_LENGTH, t("No belt of this section is so short.", "หน้าตัดนี้ไม่มีสายพานสั้นเท่านี้")));
    }
    Ok(factor)
}
