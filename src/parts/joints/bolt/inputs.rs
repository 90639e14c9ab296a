//! What a bolted joint asks for.

use crate::parts::joints::metric::{self, PRELOAD, PROOF_STRENGTH, STRESS_AREA};
use crate::parts::material;
use crate::parts::prelude::*;

pub const FORCE: Input = Input::number("force", "F", Force, t("Greatest pull", "แรงดึงสูงสุด"))
    .help(t("On the whole joint, along the bolts.", "ของทั้งรอยต่อ ตามแนวแกนสลักเกลียว"));
pub const LEAST_FORCE: Input = Input::number("min_force", "F_0", Force, t("Least pull", "แรงดึงต่ำสุด"))
    .range(Range::NotNegative)
    .default("0 N")
    .help(t("For a steady load, type the same force twice.", "หากแรงคงที่ ให้ใส่ค่าเดียวกันทั้งสองช่อง"));
pub const BOLTS: Input = Input::number("bolts", "n", Count, metric::BOLTS)
    .default("1")
    .help(t("They share the pull equally.", "แต่ละตัวรับแรงเท่ากัน"));
pub const THICKNESS: Input = Input::number("thickness", "t", Length, t("Thickness", "ความหนา")).optional();
pub const MODULUS: Input =
    Input::number("modulus", "E_m", Stress, material::ELASTIC.label).default("207 GPa").of_a_real_modulus();
pub const LAYERS: Input = Input::rows(
    "layers",
    t("Layers", "ชั้นของชิ้นงาน"),
    &Rows {
        columns: &[&THICKNESS, &MODULUS],
        forms: &[RowForm { label: t("Layer", "ชั้น"), needs: &[&THICKNESS], may_have: &[&MODULUS] }],
    },
)
.help(t(
    "From the head down, washers included. Steel is 207 GPa, cast iron 100 and aluminium 69.",
    "เรียงจากหัวลงไป รวมแหวนรอง เหล็กกล้า 207 GPa เหล็กหล่อ 100 และอะลูมิเนียม 69",
));
pub const TAPPED: Input = Input::flag("tapped", t("Tapped hole", "รูต๊าปเกลียว"))
    .default("false")
    .help(t("The last layer is threaded, and there is no nut.", "ชั้นสุดท้ายมีเกลียว และไม่ใช้แป้นเกลียว"));
pub const TORQUE_FACTOR: Input = Input::number("torque_factor", "K", Number, t("Torque factor", "ตัวประกอบโมเมนต์ขัน"))
    .default("0.2")
    .sound(0.05, 0.5, t("No thread has such a torque factor.", "ไม่มีเกลียวใดมีตัวประกอบโมเมนต์ขันเช่นนี้"))
    .help(t("It depends on the finish and the oil.", "ขึ้นกับผิวและการหล่อลื่น"))
    .presets(finishes);
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2").help(t(
    "It must cover a torque wrench's error of about ±25 %.",
    "ต้องครอบคลุมความคลาดเคลื่อนของประแจวัดแรงบิดราว ±25 %",
));
pub const ELASTIC: Input = material::ELASTIC.default("207 GPa").help(t("Of the bolt.", "ของสลักเกลียว"));

const FROM_CLASS: Text = t("From the property class, unless typed.", "ได้จากชั้นคุณภาพ หากไม่ได้พิมพ์เอง");
pub const TENSILE: Input = material::TENSILE.help(FROM_CLASS);
pub const YIELD: Input = material::YIELD.help(FROM_CLASS);
pub const PROOF: Input =
    Input::number("proof_strength", "σ_p", Stress, PROOF_STRENGTH).auto().of_a_real_strength().help(FROM_CLASS);
pub const LENGTH: Input = Input::number("length", "L", Millimetres, t("Length", "ความยาว"))
    .auto()
    .help(t("Under the head. Auto is a stock length.", "วัดจากใต้หัว ค่าอัตโนมัติคือความยาวมาตรฐาน"));
pub const SHANK: Input = Input::number("shank_length", "l_d", Length, t("Plain shank", "ความยาวช่วงไม่มีเกลียว"))
    .range(Range::NotNegative)
    .auto()
    .help(t("0 for a screw that is threaded to its head.", "ใส่ 0 สำหรับสกรูเกลียวตลอด"));
pub const AREA: Input = Input::number("stress_area", "A_s", Area, STRESS_AREA)
    .auto()
    .help(t("Type it for a thread that is not metric.", "พิมพ์เองสำหรับเกลียวที่ไม่ใช่เมตริก"));
pub const PRELOAD_FORCE: Input = Input::number("preload", "F_i", Force, PRELOAD)
    .auto()
    .help(t("In each bolt. If typed, it replaces the share.", "ของแต่ละตัว หากพิมพ์เองจะใช้แทนสัดส่วนแรงขัน"));
pub const LOAD_SHARE: Input =
    Input::number("load_share", "C", Number, t("Bolt's share of the load", "สัดส่วนแรงที่สลักเกลียวรับ"))
        .auto()
        .help(t("With a soft gasket, type a value near 1.", "หากมีปะเก็นอ่อน ให้พิมพ์ค่าใกล้ 1"));
pub const ENDURANCE: Input = Input::number("endurance_limit", "σ_e", Stress, t("Endurance limit", "ขีดจำกัดความทนทาน"))
    .auto()
    .sound(5e6, 400e6, t("No thread has such an endurance limit.", "ไม่มีเกลียวใดมีขีดจำกัดความทนทานเช่นนี้"))
    .help(t("Auto is for a rolled thread. A cut one endures less.", "ค่าอัตโนมัติสำหรับเกลียวรีด เกลียวตัดทนได้น้อยกว่า"));

pub const OF_ONE_SIZE: [&Input; 4] = [&LENGTH, &SHANK, &AREA, &PRELOAD_FORCE];

fn finishes() -> Vec<Preset> {
    TORQUE_FACTOR.usual(&[
        (0.3, t("black and dry", "ผิวดำ แห้ง")),
        (0.2, t("zinc-plated", "ชุบสังกะสี")),
        (0.18, t("oiled", "ชโลมน้ำมัน")),
        (0.12, t("anti-seize", "ทาสารกันเกลียวติด")),
    ])
}
