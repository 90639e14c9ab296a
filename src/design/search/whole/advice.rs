//! Which demand to ease: when nothing fits, and when a gearbox alone nearly does.

use super::brief::{self, Brief, DEMANDS, ELEMENTS};
use super::element::{Element, layouts, reach};
use super::offer::{first_whole, trains};
use super::rank::Effort;
use super::stage::Sizer;
use super::train::{Train, motor};
use crate::design::search::duty::TOLERANCE;
use crate::text::{Language, t};
use crate::units::{Amount, Measure, Message, exceeds, say};
use crate::worksheet::Input;

/// A tolerance, and a power in watts, that stand in the way of no drive.
const EASY_TOLERANCE: f64 = 0.06;
const EASY_POWER: f64 = 90.0;

async fn easiest(brief: &Brief, pause: &impl AsyncFn()) -> Option<Train> {
    let mut trains = trains(brief, pause).await;
    let (at, _) = first_whole(trains.iter().enumerate(), brief, Language::English, pause).await?;
    Some(trains.swap_remove(at))
}

/// The tolerance that would let it through, to a tenth of a per cent.
fn tolerance_for(train: &Train, brief: &Brief) -> Amount {
    let miss = (brief.ratio() / train.ratio() - 1.0).abs();
    Measure::Share.of((miss * 1000.0).ceil() / 1000.0)
}

fn names(train: &Train) -> Message {
    let names = train.stages.iter().map(|stage| Message::from(stage.name()));
    names.reduce(|before, next| say!("{0} → {1}", before, next)).unwrap_or_else(|| Message::of(""))
}

/// Eases one demand at a time, and then all of them together.
pub async fn obstacle(brief: &Brief, pause: &impl AsyncFn()) -> Message {
    let is_set = |input: &&Input| brief.without(&[input]).givens.find(input) != brief.givens.find(input);
    let demands: Vec<&Input> = DEMANDS.into_iter().filter(is_set).collect();
    let elements: Vec<&Input> = ELEMENTS.into_iter().filter(is_set).collect();
    let loose = |brief: Brief| Brief { tolerance: brief.tolerance.max(EASY_TOLERANCE), ..brief };
    if brief.tolerance < EASY_TOLERANCE
        && let Some(train) = easiest(&loose(brief.clone()), pause).await
    {
        return say!(
            "No stock sizes come within {0} of that speed. Widen the tolerance to {1}.",
            "ไม่มีขนาดมาตรฐานที่ให้ความเร็วรอบคลาดเคลื่อนไม่เกิน {0} โปรดเพิ่มความคลาดเคลื่อนที่ยอมให้เป็น {1}",
            Measure::Share.of(brief.tolerance),
            tolerance_for(&train, brief)
        );
    }
    for demand in &demands {
        if let Some(train) = easiest(&brief.without(&[demand]), pause).await {
            return say!(
                "Nothing fits. Ease “{0}”: without it, this would do: {1}.",
                "ไม่พบแบบที่ใช้ได้ ให้ผ่อนปรน “{0}” หากไม่กำหนดข้อนี้จะใช้ {1} ได้",
                demand.label,
                names(&train)
            );
        }
    }
    if !elements.is_empty()
        && let Some(train) = easiest(&brief.without(&elements), pause).await
    {
        return say!(
            "Nothing fits. Allow more elements: this would do: {0}.",
            "ไม่พบแบบที่ใช้ได้ ให้เลือกชิ้นส่วนเพิ่ม เช่น {0}",
            names(&train)
        );
    }
    let free = loose(brief.without(&[&demands[..], &elements[..]].concat()));
    if demands.len() + elements.len() > 0 && easiest(&free, pause).await.is_some() {
        let labels =
            demands.iter().map(|demand| demand.label).chain((!elements.is_empty()).then_some(brief::WHAT_CAN_BE_GOT));
        let named = labels
            .fold(say!("“{0}”", TOLERANCE.label), |after, label| say!("“{0}”, {1}", "“{0}” {1}", label, after));
        return say!(
            "Nothing fits, and easing one demand is not enough. Ease several of {0}.",
            "ไม่พบแบบที่ใช้ได้ และการผ่อนปรนข้อเดียวไม่พอ ให้ผ่อนปรนหลายข้อจาก {0}",
            named
        );
    }
    beyond_stock(&free, pause).await
}

/// With no demand left but the duty itself.
async fn beyond_stock(brief: &Brief, pause: &impl AsyncFn()) -> Message {
    let most = layouts(brief).iter().map(|layout| reach(layout)).fold(1.0, f64::max);
    let power = Measure::Power.of(brief.power);
    if exceeds(brief.span(), most) {
        say!(
            "The ratio is {0}, and three stages reach {1} at most. Bring the two speeds closer.",
            "อัตราทดรวมคือ {0} แต่สามขั้นทดได้ไม่เกิน {1} ให้เลือกความเร็วรอบทั้งสองให้ใกล้กันขึ้น",
            brief.span(),
            most
        )
    } else if motor(brief, 0.9).is_none() {
        say!("No stock motor gives {0}. Lower the power.", "ไม่มีมอเตอร์มาตรฐานที่ให้กำลัง {0} ให้ลดกำลังลง", power)
    } else if brief.power > EASY_POWER && easiest(&brief.with_motor_of(EASY_POWER), pause).await.is_some() {
        say!(
            "No stock drive carries {0} at these speeds. Lower the power, or share it between drives.",
            "ไม่มีชุดขับมาตรฐานที่ส่งกำลัง {0} ที่ความเร็วรอบนี้ได้ ให้ลดกำลังหรือแบ่งเป็นหลายชุด",
            power
        )
    } else {
        t(
            "Stock belts, chains and bearings do not reach these speeds. Change one of them.",
            "สายพาน โซ่ และแบริ่งมาตรฐานใช้กับความเร็วรอบนี้ไม่ได้ ให้เปลี่ยนความเร็วรอบ",
        )
        .into()
    }
}

/// A single stage that is easier than any offer, if the speed could be a little further off.
#[derive(Clone, PartialEq)]
pub struct NearMiss {
    pub hint: Message,
    pub tolerance: Amount,
}

pub fn near_miss(brief: &Brief, easiest: Effort) -> Option<NearMiss> {
    let loose = Brief { tolerance: EASY_TOLERANCE, ..brief.clone() };
    let sizer = Sizer::new(&loose);
    let is_single =
        |layout: &Vec<Element>| matches!(layout[..], [Element::Belt | Element::TimingBelt | Element::Gearbox]);
    let singles = layouts(&loose).into_iter().filter(is_single).flat_map(|layout| sizer.trains(&layout));
    let easier = singles.filter(|train| Effort::of(train).is_simpler_than(easiest));
    let train = easier.min_by(|a, b| Effort::of(a).order(Effort::of(b)))?;
    let (stage, tolerance) = (train.stages.first()?, tolerance_for(&train, brief));
    let hint = say!(
        "One stage alone ({0}, ratio {1}) would give {2}, which is within {3}.",
        "ใช้ขั้นเดียว ({0} อัตราทด {1}) จะได้ {2} ซึ่งคลาดเคลื่อนไม่เกิน {3}",
        stage.name(),
        stage.ratio,
        Measure::Speed.of(brief.speed / stage.ratio),
        tolerance
    );
    (tolerance.si > brief.tolerance).then_some(NearMiss { hint, tolerance })
}
