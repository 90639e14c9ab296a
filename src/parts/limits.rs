//! The ranges in which the methods hold, where many calculators share one.

use crate::text::t;
use crate::units::Measure::Length;
use crate::units::{exceeds, say};
use crate::worksheet::expr::Value;
use crate::worksheet::{Input, Outcome, Sheet};

impl Input {
    /// A factor that is there to add caution.
    pub const fn at_least_one(self) -> Self {
        let why = t("It lets a part pass with more load than it can carry.", "จะทำให้ชิ้นส่วนผ่านได้ทั้งที่รับภาระเกินกำลัง");
        self.sound(1.0, f64::INFINITY, why)
    }

    pub const fn of_a_real_strength(self) -> Self {
        let why =
            t("No machine part is made of such a material: check the unit.", "ไม่มีวัสดุทำชิ้นส่วนที่มีค่าเช่นนี้ โปรดตรวจหน่วย");
        self.sound(5e6, 2500e6, why)
    }

    pub const fn of_a_real_modulus(self) -> Self {
        let why = t("No stiff material has such a modulus: is it in GPa?", "ไม่มีวัสดุแข็งที่มีโมดูลัสเช่นนี้ หน่วยควรเป็น GPa หรือไม่");
        self.sound(0.3e9, 700e9, why)
    }

    pub const fn of_a_real_density(self) -> Self {
        self.sound(
            10.0,
            23_000.0,
            t("No solid has such a density: check the unit.", "ไม่มีของแข็งที่หนาแน่นเช่นนี้ โปรดตรวจหน่วย"),
        )
    }

    pub const fn friction_up_to(self, most: f64) -> Self {
        self.sound(0.0, most, t("No such surfaces grip this well.", "ผิวสัมผัสแบบนี้ไม่มีความเสียดทานสูงเช่นนี้"))
    }
}

/// An input that the method has no figures for outside a range, in SI.
pub fn within(sheet: &Sheet, input: &Input, least: f64, most: f64) -> Outcome<Value> {
    let value = sheet.get(input)?;
    let [low, high] = [least, most].map(|limit| value.measure.of(limit));
    match (exceeds(least, value.si) || exceeds(value.si, most), most.is_finite()) {
        (false, _) => Ok(value),
        (true, true) => {
            Err(sheet.error(input, say!("This must be from {0} to {1}.", "ต้องอยู่ระหว่าง {0} ถึง {1}", low, high)))
        }
        (true, false) => Err(sheet.error(input, say!("This must be at least {0}.", "ต้องไม่น้อยกว่า {0}", low))),
    }
}

/// Bending theory takes slopes to be small. `reach` is from where it sags most to the nearest support.
pub fn warn_of_large_sag(sheet: &Sheet, blamed: &Input, sag: Value, reach: f64) {
    const STEEPEST: f64 = 0.1;
    if exceeds(sag.si, STEEPEST * reach) {
        sheet.warn(
            blamed,
            say!(
                "It sags {0} at {1} from a support. The method holds only up to a tenth of that distance.",
                "โก่ง {0} ที่ระยะ {1} จากจุดรองรับ วิธีนี้ใช้ได้เมื่อโก่งไม่เกินหนึ่งในสิบของระยะนั้น",
                sag,
                Length.of(reach)
            ),
        );
    }
}
