//! An ISO metric bolt: its size, its property class and its preload.

use crate::parts::prelude::*;
use crate::parts::thread::{self, Series, bare_sizes};
use crate::tables::bolts::{CLASSES, Strengths};
use crate::tables::threads::{METRIC, of_diameter};

pub const CLASS: Input =
    Input::choice("property_class", t("Property class", "ชั้นคุณภาพ"), || choices(&CLASSES)).default("8.8").help(t(
        "Stamped on the head. An unmarked bolt is 4.6 at best.",
        "ดูจากตัวเลขบนหัว สลักเกลียวที่ไม่มีตัวเลขถือเป็น 4.6 เป็นอย่างมาก",
    ));
pub const PRELOAD_SHARE: Input = Input::number("preload_share", "s", Share, t("Preload share", "สัดส่วนแรงขันต่อแรงพิสูจน์"))
    .default("75 %")
    .help(t("Of the proof load: 75 %, or 90 % if it is never undone.", "ใช้ 75 % หรือ 90 % หากไม่มีการถอด"));
pub const DIAMETER: Input = thread::DIAMETER.notation(as_metric_thread);

/// Such as `M16`.
fn as_metric_thread(typed: &str) -> Option<Noted> {
    let millimetres: f64 = typed.strip_prefix(['M', 'm'])?.trim().parse().ok()?;
    millimetres.is_finite().then(|| Noted::sure(millimetres / 1000.0))
}

pub const BOLTS: Text = t("Bolts", "จำนวนสลักเกลียว");
pub const BOLT: Text = t("Bolt", "สลักเกลียว");
pub const PRELOAD: Text = t("Preload", "แรงขันขั้นต้น");
pub const STRESS_AREA: Text = t("Stress area", "พื้นที่รับความเค้น");
pub const PROOF_STRENGTH: Text = t("Proof strength", "ความเค้นพิสูจน์");

pub const SERIES: Series = Series {
    name: t("Metric coarse threads", "เกลียวเมตริกหยาบ"),
    threads: || &METRIC,
    smallest: 0.006,
    fewest_pitches: 4.0,
};

pub const STRONGER_CLASS: Remedy =
    Remedy::FirstOf(|_| ["8.8", "10.9", "12.9"].map(|class| vec![CLASS.to(class)]).into());

pub struct Bolt {
    pub d: Value,
    pub pitch: Value,
    pub class: &'static str,
    pub strengths: &'static Strengths,
}

impl Bolt {
    /// Auto is the first size whose output `safety` passes.
    pub fn write(sheet: &Sheet, of_one_size: &[&Input]) -> Outcome<Self> {
        let (needed, class) = (sheet.get(&REQUIRED_SAFETY)?, sheet.pick(&CLASS, &CLASSES)?);
        let is_safe =
            |size| sheet.trial(&[DIAMETER.to(size)]).number("safety").is_some_and(|safety| at_least(safety, needed.si));
        let reaching = |d: f64| class.iter().find(|strengths| at_least(strengths.to_diameter, d));
        let too_thick =
            || sheet.error(&DIAMETER, t("The property classes end at 39 mm.", "ชั้นคุณภาพมีถึงขนาด 39 mm เท่านั้น"));
        if sheet.optional(&DIAMETER).is_some_and(|typed| reaching(typed.si).is_none()) {
            return Err(too_thick());
        }
        let [d, pitch] = SERIES.write(sheet, of_one_size, &is_safe)?;
        Ok(Self { d, pitch, class: class.key, strengths: reaching(d.si).ok_or_else(too_thick)? })
    }

    /// “M10”, or “M10 × 1.25” for a pitch that is not the coarse one.
    pub fn name(&self) -> String {
        let is_coarse = of_diameter(&METRIC, self.d.si).is_some_and(|coarse| close(coarse.pitch, self.pitch.si));
        format!("M{}", bare_sizes(&[self.d, self.pitch][..if is_coarse { 1 } else { 2 }]))
    }

    pub fn table(&self) -> Listing {
        credits::BOLTS.titled(say!("Property classes of bolts, {0}", "ชั้นคุณภาพของสลักเกลียว {0}", self.class))
    }

    pub fn stress_area(&self) -> Expr {
        PI / 4.0 * (self.d - 0.9382 * self.pitch).pow(2.0)
    }

    pub fn nut_height(&self) -> f64 {
        of_diameter(&METRIC, self.d.si).and_then(|thread| thread.nut_height).unwrap_or(0.9 * self.d.si)
    }
}

pub fn keep_under_proof(sheet: &Sheet, blamed: &Input, preload: Value, proof_load: f64) -> Outcome {
    if exceeds(proof_load, preload.si) {
        return Ok(());
    }
    let why =
        say!("The preload must be under the proof load, {0}.", "แรงขันขั้นต้นต้องน้อยกว่าแรงพิสูจน์ {0}", Force.of(proof_load));
    Err(sheet.error(blamed, why))
}
