//! What rods, pins and levers share: a force, a strength, and a size in whole millimetres.

use crate::parts::prelude::*;

pub const FORCE: Input =
    Input::number("force", "F", Force, t("Force", "แรง")).help(t("The greatest in service.", "ค่าสูงสุดขณะใช้งาน"));
pub const STRENGTH: Input =
    Input::number("strength", "σ_s", Stress, t("Strength", "ความต้านแรงของวัสดุ")).of_a_real_strength().help(t(
        "Yield or tensile, to suit the safety factor.",
        "ใช้ความต้านแรงดึงครากหรือความต้านแรงดึง ให้สอดคล้องกับค่าความปลอดภัย",
    ));
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("3").presets(safeties_on_either);
pub const DIAMETER: Input = Input::number("diameter", "d", Length, t("Diameter", "เส้นผ่านศูนย์กลาง"))
    .auto()
    .help(t("Of a thread, its root.", "ส่วนที่เป็นเกลียวใช้ขนาดที่โคนเกลียว"));
pub const REQUIRED_DIAMETER: Text = t("Diameter required", "เส้นผ่านศูนย์กลางต่ำสุดที่ต้องการ");
pub const STRESS: Text = t("Stress", "ความเค้น");

/// Writes the stress and the safety, with the verdict on `size`.
pub fn conclude(sheet: &Sheet, size: Message, stress: Expr, strength: Expr) -> Outcome {
    conclude_from(sheet, size, sheet.output("stress", "σ", Stress, STRESS).is(stress), strength)
}

/// As `conclude`, with the stress written already.
pub fn conclude_from(sheet: &Sheet, size: Message, stress: Value, strength: Expr) -> Outcome {
    let safety = check_safety(
        sheet,
        strength / stress,
        t("Make it larger, or use a stronger material.", "เพิ่มขนาด หรือใช้วัสดุแข็งแรงขึ้น"),
    )?;
    sheet.verdict(say!(
        "{0}: stress {1}, safety {2}",
        "{0}: ความเค้น {1} ค่าความปลอดภัย {2}",
        size.clone(),
        stress,
        safety
    ));
    sheet.buy(sheet.get(&HOW_MANY)?.si, say!("{0}, strength {1}", "{0} ความต้านแรง {1}", size, sheet.get(&STRENGTH)?));
    Ok(())
}
