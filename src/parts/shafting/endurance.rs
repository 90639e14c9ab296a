//! The endurance limit of a steel shaft.

use crate::parts::material::MATERIAL;
use crate::parts::prelude::*;

pub const SURFACE: Input = Input::number("surface_factor", "k_a", Number, t("Surface factor", "ตัวประกอบสภาพผิว"))
    .range(Range::UpToOne)
    .auto()
    .help(t("Auto is for a machined surface.", "ค่าอัตโนมัติใช้กับผิวกลึง"));
pub const SIZE: Input = Input::number("size_factor", "k_b", Number, t("Size factor", "ตัวประกอบขนาด"))
    .auto()
    .sound(0.0, 1.0, t("No shaft endures more than the test piece.", "ไม่มีเพลาใดทนความล้าได้มากกว่าชิ้นทดสอบ"))
    .help(t("Thick shafts endure less.", "เพลาใหญ่ทนความล้าได้น้อยกว่า"));
pub const THEORY: Input = Input::choice("theory", FAILURE_THEORY, || choices(&THEORIES))
    .default("octahedral")
    .help(t("Maximum shear is the more cautious.", "ทฤษฎีความเค้นเฉือนสูงสุดปลอดภัยกว่า"));
const ENDURANCE: Text = t("Endurance limit", "ขีดจำกัดความทนทาน");

/// With the weight that each gives the torque.
pub static THEORIES: [Entry<f64>; 2] = [entry("octahedral", OCTAHEDRAL, 0.75), entry("max_shear", MAX_SHEAR, 1.0)];

/// The diameter at which the band of `diameter` ends, or the last begins, with its size factor.
pub fn size_band(diameter: f64) -> (f64, f64) {
    [(0.008, 1.0), (0.05, 0.85)].into_iter().find(|(top, _)| at_least(*top, diameter)).unwrap_or((0.05, 0.75))
}

fn surface_factor(tensile: Value) -> Expr {
    min(1.0, 4.51 * tensile.per(MEGAPASCAL).pow(-0.265))
}

fn limit(surface: Value, size: Value, tensile: Value) -> Expr {
    surface * size * min(tensile / 2.0, Stress.constant(690e6))
}

/// What `write` would give.
pub fn at(givens: &Givens, tensile: Value, diameter: f64) -> Value {
    let surface = givens.optional(&SURFACE).unwrap_or_else(|| Number.constant(surface_factor(tensile).evaluate()));
    let size = givens.optional(&SIZE).unwrap_or_else(|| Number.constant(size_band(diameter).1));
    Stress.constant(limit(surface, size, tensile).evaluate())
}

pub fn write(sheet: &Sheet, tensile: Value, diameter: f64) -> Value {
    if sheet.choice(&MATERIAL).is_some_and(|key| key.starts_with("al_")) {
        sheet.warn(
            &MATERIAL,
            t(
                "Aluminium has no endurance limit: this rule for steel overrates it.",
                "อะลูมิเนียมไม่มีขีดจำกัดความทนทาน สูตรของเหล็กกล้านี้จึงให้ค่าสูงเกินจริง",
            ),
        );
    }
    let surface = sheet.auto(&SURFACE).is(surface_factor(tensile));
    let (top, by_size) = size_band(diameter);
    let range = if exceeds(diameter, top) { t("over", "เกิน") } else { t("up to", "ไม่เกิน") };
    let size = sheet
        .auto(&SIZE)
        .because(by_size, say!("For a diameter {0} {1}.", "สำหรับเพลาขนาด{0} {1}", range, Length.of(top)));
    sheet.output("endurance_limit", "σ_n", Stress, ENDURANCE).is(limit(surface, size, tensile))
}
