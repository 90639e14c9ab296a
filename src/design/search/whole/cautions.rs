//! What whoever builds an offer should know, though no check fails.

use std::f64::consts::TAU;

use super::brief::{Brief, NO_SLIP, PULL};
use super::element::Element;
use super::stage::Stage;
use super::train::Train;
use crate::text::{Text, t};

/// Above this, a chain's rating assumes an oil bath.
const FASTEST_DRIP_FED: f64 = 100.0 * TAU / 60.0;

pub fn cautions(train: &Train, brief: &Brief) -> Vec<Text> {
    let any = |holds: fn(&Stage) -> bool| train.stages.iter().any(holds);
    let all = [
        (
            any(Stage::needs_an_oil_case),
            t(
                "Its fast chain or gears must run in oil, in a case that is not on the parts list.",
                "โซ่หรือเฟืองที่หมุนเร็วต้องอยู่ในอ่างน้ำมัน ซึ่งไม่ได้อยู่ในรายการชิ้นส่วน",
            ),
        ),
        (
            any(|stage| {
                stage.element == Element::Chain && !stage.needs_an_oil_case() && stage.need.speed > FASTEST_DRIP_FED
            }),
            t(
                "At this speed a chain is rated for an oil bath. Left open, it needs oiling often, and wears out sooner.",
                "ที่ความเร็วนี้พิกัดของโซ่คิดจากการแช่น้ำมัน หากใช้แบบเปิดต้องหยอดน้ำมันบ่อย และโซ่จะสึกเร็วขึ้น",
            ),
        ),
        (
            brief.givens.has(&PULL),
            t(
                "The drum's shaft carries the pull alone, as a winch's does. For a conveyor, add the belt's tension to its loads.",
                "เพลาดรัมรับเฉพาะแรงดึงเหมือนกว้าน หากเป็นสายพานลำเลียงให้เพิ่มแรงตึงของสายพานที่เพลานี้ด้วย",
            ),
        ),
        (
            brief.givens.flag(&NO_SLIP) && any(|stage| stage.element != Element::TimingBelt),
            t("It cannot slip, but gears, chains and couplings have backlash.", "ชุดนี้ไม่ไถล แต่เฟือง โซ่ และคัปปลิงมีระยะคลอน"),
        ),
    ];
    all.into_iter().filter(|caution| caution.0).map(|caution| caution.1).collect()
}
