//! What a shaft asks for, and the outputs that other code refers to.

pub use crate::parts::material::{DENSITY, ELASTIC, MATERIAL, POISSON, SHEAR_MODULUS, TENSILE, YIELD};
use crate::parts::prelude::*;
pub use crate::parts::shafting::asme::{ALLOWABLE, BENDING_FACTOR, BORE_RATIO, DIAMETER, KEYWAY, TORSION_FACTOR};
use crate::parts::statics::diagrams::POSITION;

const ALONG: Text = t("Its position along the shaft.", "ตำแหน่งตามแนวเพลา");
pub const BEARING_A: Input = Input::signed("bearing_a", "x_A", Length, t("Bearing A", "แบริ่ง A")).help(ALONG);
pub const BEARING_B: Input = Input::signed("bearing_b", "x_B", Length, t("Bearing B", "แบริ่ง B")).help(ALONG);
pub const AT: Input = Input::signed("position", "x", Length, POSITION).optional();
pub const HORIZONTAL: Input = Input::signed("horizontal", "H", Force, t("Horizontal", "แนวนอน")).optional();
pub const VERTICAL: Input = Input::signed("vertical", "V", Force, t("Vertical", "แนวตั้ง")).optional();
pub const FORCE: Input = Input::signed("force", "F", Force, t("Force", "แรง")).optional();
pub const ANGLE: Input = Input::signed("angle", "θ", Angle, t("Angle", "มุม")).optional();
pub const LOADS: Input = Input::rows(
    "loads",
    t("Loads", "แรงกระทำ"),
    &Rows {
        columns: &[&AT, &HORIZONTAL, &VERTICAL, &FORCE, &ANGLE],
        forms: &[
            RowForm {
                label: t("Horizontal and vertical", "แนวนอนและแนวตั้ง"),
                needs: &[&AT],
                may_have: &[&HORIZONTAL, &VERTICAL],
            },
            RowForm {
                label: t("Force and angle", "แรงและมุม"), needs: &[&AT, &FORCE, &ANGLE], may_have: &[]
            },
        ],
    },
)
.help(t(
    "Up is positive, so a weight is negative. 0° is horizontal, 90° up, 270° down.",
    "ทิศขึ้นเป็นบวก น้ำหนักจึงติดลบ มุม 0° คือแนวนอน 90° ขึ้น 270° ลง",
));
pub const FROM: Input = Input::signed("from", "a", Length, t("From", "จาก")).optional();
pub const TO: Input = Input::signed("to", "b", Length, t("To", "ถึง")).optional();
pub const TWISTING: Input = Input::signed("torque", "T", Torque, TORQUE).optional();
pub const TORQUES: Input = Input::rows(
    "torques",
    t("Torques", "โมเมนต์บิด"),
    &Rows {
        columns: &[&FROM, &TO, &TWISTING],
        forms: &[RowForm { label: TORQUE, needs: &[&FROM, &TO, &TWISTING], may_have: &[] }],
    },
)
.optional()
.help(t("From where it enters to where it leaves. They add where they overlap.", "จากจุดที่เข้าถึงจุดที่ออก ช่วงที่ซ้อนกันจะบวกกัน"));
pub const TWIST_LIMIT: Input = Input::number("twist_limit", "ψ_max", Twist, t("Twist limit", "มุมบิดที่ยอมให้"))
    .optional()
    .help(t("0.3°/m is usual for machines.", "เครื่องจักรทั่วไปใช้ 0.3°/m"));

pub const REACTION_A: Output = Output::new("reaction_a", "R_A", Force, t("Load on bearing A", "แรงลัพธ์ที่แบริ่ง A"));
pub const REACTION_B: Output = Output::new("reaction_b", "R_B", Force, t("Load on bearing B", "แรงลัพธ์ที่แบริ่ง B"));
pub const MAX_MOMENT: Output = Output::new("max_moment", "M_max", Torque, t("Greatest moment", "โมเมนต์ดัดสูงสุด"));
pub const MAX_TORQUE: Output = Output::new("max_torque", "T_max", Torque, t("Greatest torque", "โมเมนต์บิดสูงสุด"));
pub const TWIST: Output = Output::new("twist", "ψ", Twist, t("Twist", "มุมบิด"));
pub const MAX_DEFLECTION: Output = Output::new("max_deflection", "δ", Length, t("Greatest deflection", "ระยะโก่งสูงสุด"));
