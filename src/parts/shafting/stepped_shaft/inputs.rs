//! What a stepped shaft asks for, and the outputs that other code refers to.

use crate::parts::prelude::*;
use crate::parts::shafting::asme::SHOCK_FACTOR;
use crate::parts::shafting::bending::inputs::{self as plain, BY_ANGLE, BY_PARTS, WITH_THRUST};
pub use crate::parts::shafting::bending::inputs::{
    ANGLE, AT, AXIAL, BALANCES, BEARING_A, BEARING_B, FORCE, FROM, HORIZONTAL, HORIZONTAL_COUPLE, MAX_DEFLECTION, NAME,
    TO, TORQUE_IN, TORQUES, TWIST, VERTICAL, VERTICAL_COUPLE,
};

pub const LENGTH: Input = Input::number("length", "l", Length, t("Length", "ความยาว")).optional();
pub const DIAMETER: Input = Input::number("diameter", "d", Length, t("Diameter", "เส้นผ่านศูนย์กลาง")).optional();
pub const FILLET: Input = Input::number("fillet", "r", Length, t("Fillet", "รัศมีมุมมน")).optional();
pub const SEGMENTS: Input = Input::rows(
    "segments",
    t("Segments", "ช่วงของเพลา"),
    &Rows {
        columns: &[&LENGTH, &DIAMETER, &FILLET],
        forms: &[RowForm { label: t("Segment", "ช่วง"), needs: &[&LENGTH, &DIAMETER], may_have: &[&FILLET] }],
    },
)
.help(t(
    "From the left end, at 0. The fillet is in the step at a segment's far end; left empty, it is a sharp 0.02 d.",
    "เริ่มจากปลายซ้ายที่ตำแหน่ง 0 รัศมีมุมมนอยู่ที่บ่าด้านขวาของช่วง หากเว้นว่างจะใช้มุมคม 0.02 d",
));

pub const LOAD_TYPE: Input = Input::choice("type", t("Type", "ชนิด"), || choices(&LOAD_TYPES)).default("other");
static LOAD_TYPES: [Entry<()>; 2] = [entry("other", t("Other", "อื่น ๆ"), ()), entry("gear", t("Gear", "เฟือง"), ())];
pub const MASS: Input = Input::number("mass", "m", Mass, t("Mass", "มวล")).optional();
pub const LOADS: Input = Input::rows(
    plain::LOADS.key,
    plain::LOADS.label,
    &Rows {
        columns: &[
            &AT,
            &HORIZONTAL,
            &VERTICAL,
            &FORCE,
            &ANGLE,
            &AXIAL,
            &HORIZONTAL_COUPLE,
            &VERTICAL_COUPLE,
            &NAME,
            &TORQUE_IN,
            &BALANCES,
            &LOAD_TYPE.on_a_new_line(),
            &MASS,
        ],
        forms: &[
            RowForm {
                may_have: &[&HORIZONTAL, &VERTICAL, &NAME, &TORQUE_IN, &BALANCES, &LOAD_TYPE, &MASS],
                ..BY_PARTS
            },
            RowForm { may_have: &[&NAME, &TORQUE_IN, &BALANCES, &LOAD_TYPE, &MASS], ..BY_ANGLE },
            RowForm {
                may_have: &[
                    &HORIZONTAL,
                    &VERTICAL,
                    &AXIAL,
                    &HORIZONTAL_COUPLE,
                    &VERTICAL_COUPLE,
                    &NAME,
                    &TORQUE_IN,
                    &BALANCES,
                    &LOAD_TYPE,
                    &MASS,
                ],
                ..WITH_THRUST
            },
        ],
    },
)
.optional()
.help(t(
    "Type peak loads; up is positive. A mass only sets the critical speed: type its weight as a force.",
    "ใส่แรงสูงสุด โดยขึ้นเป็นบวก มวลใช้หาความเร็วรอบวิกฤตเท่านั้น น้ำหนักต้องใส่เป็นแรง",
));

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cut {
    Keyseat,
    Groove,
    RingGroove,
    Other,
}

pub static CUTS: [Entry<Cut>; 4] = [
    entry("keyseat", t("Keyseat", "ร่องลิ่ม"), Cut::Keyseat),
    entry("groove", t("Round groove", "ร่องก้นโค้ง"), Cut::Groove),
    entry("ring_groove", t("Circlip groove", "ร่องแหวนล็อก"), Cut::RingGroove),
    entry("other", t("Other notch", "รอยบากอื่น"), Cut::Other),
];
pub const NOTCH_AT: Input = Input { symbol: "x_n", ..AT };
pub const CUT: Input = Input::choice("type", t("Type", "ชนิด"), || choices(&CUTS)).default("keyseat");
pub const NOTCH_LENGTH: Input = Input { symbol: "l_n", ..LENGTH }.range(Range::NotNegative).default("0 mm");
pub const DEPTH: Input = Input::number("depth", "h", Length, t("Depth", "ความลึก"))
    .range(Range::NotNegative)
    .optional()
    .only_for(&CUT, &["groove", "ring_groove", "other"]);
pub const RADIUS: Input =
    Input::number("radius", "r_n", Length, t("Radius", "รัศมี")).optional().only_for(&CUT, &["groove"]);
pub const BENDING_NOTCH: Input =
    Input::number("bending_concentration", "K_f", Number, t("Notch in bending", "ตัวประกอบความเค้นหนาแน่นล้า การดัด"))
        .optional()
        .at_least_one()
        .only_for(&CUT, &["other"]);
pub const TORSION_NOTCH: Input =
    Input::number("torsion_concentration", "K_fs", Number, t("Notch in torsion", "ตัวประกอบความเค้นหนาแน่นล้า การบิด"))
        .optional()
        .at_least_one()
        .only_for(&CUT, &["other"]);
pub const NOTCH: Text = t("Notch", "รอยบาก");
pub const NOTCHES: Input = Input::rows(
    "notches",
    t("Keyseats and grooves", "ร่องลิ่มและร่องอื่น"),
    &Rows {
        columns: &[&NOTCH_AT, &CUT, &NOTCH_LENGTH, &DEPTH, &RADIUS, &BENDING_NOTCH, &TORSION_NOTCH],
        forms: &[RowForm {
            label: NOTCH,
            needs: &[&NOTCH_AT],
            may_have: &[&CUT, &NOTCH_LENGTH, &DEPTH, &RADIUS, &BENDING_NOTCH, &TORSION_NOTCH],
        }],
    },
)
.optional()
.help(t(
    "Each is centred on its position. Shoulders are found from the segments.",
    "ตำแหน่งคือกึ่งกลางของร่อง ส่วนบ่าเพลาหาจากช่วงของเพลาให้เอง",
));

pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2");
pub const SHOCK: Input = Input::number(SHOCK_FACTOR.key, SHOCK_FACTOR.symbol, Number, SHOCK_FACTOR.label)
    .default("1")
    .at_least_one()
    .help(t(
        "The peak over the typed loads: 1.5 for light shock, 2 or more for heavy.",
        "แรงสูงสุดต่อแรงที่ใส่ไว้ กระแทกเบาใช้ 1.5 กระแทกหนักใช้ 2 ขึ้นไป",
    ));
pub const SWING: Input = Input::number("torque_swing", "w", Share, t("Torque swing", "สัดส่วนโมเมนต์บิดสลับ"))
    .range(Range::NotNegative)
    .default("0 %")
    .help(t("The alternating torque, as a share of that typed.", "โมเมนต์บิดสลับเทียบกับค่าที่ใส่ไว้"));
pub const BEARING_SLOPE: Input =
    Input::number("bearing_slope_limit", "θ_B", Slope, t("Slope limit at bearings", "มุมลาดสูงสุดที่ยอมให้ที่แบริ่ง"))
        .default("0.002 rad")
        .help(t("It depends on the type of bearing.", "ขึ้นกับชนิดของแบริ่ง"))
        .presets(bearings);
const SPUR: Text = t("For uncrowned spur gears.", "สำหรับเฟืองตรงที่ฟันไม่โค้งนูน");
pub const GEAR_SLOPE: Input =
    Input::number("gear_slope_limit", "θ_G", Slope, t("Slope limit at gears", "มุมลาดสูงสุดที่ยอมให้ที่เฟือง"))
        .default("0.0005 rad")
        .help(SPUR);
pub const GEAR_SAG: Input =
    Input::number("gear_deflection_limit", "δ_G", Length, t("Deflection limit at gears", "ระยะโก่งสูงสุดที่ยอมให้ที่เฟือง"))
        .default("0.125 mm")
        .help(SPUR)
        .presets(gears);
pub const TWIST_LIMIT: Input = Input { start: None, ..plain::TWIST_LIMIT };
pub const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ"))
    .optional()
    .help(t("Type it to check for whirling.", "ใส่เพื่อตรวจความเร็วรอบวิกฤต"));
pub const SPEED_RATIO: Input =
    Input::number("required_speed_ratio", "k_req", Number, t("Required speed ratio", "อัตราส่วนความเร็วรอบที่ต้องการ"))
        .default("2")
        .at_least_one()
        .help(t("Critical over running speed.", "ความเร็วรอบวิกฤตต่อความเร็วรอบใช้งาน"));

pub const SEAT_A: Output = Output::new("seat_a", "d_A", Length, t("Diameter at bearing A", "ขนาดเพลาที่แบริ่ง A"));
pub const SEAT_B: Output = Output::new("seat_b", "d_B", Length, t("Diameter at bearing B", "ขนาดเพลาที่แบริ่ง B"));
pub const KEYED: Output =
    Output::new("keyed_diameter", "d_K", Length, t("Least diameter at a keyseat", "ขนาดเพลาเล็กที่สุดที่ร่องลิ่ม"));

pub const THICKEST_KEYED: Output =
    Output::new("max_keyed_diameter", "d_Kmax", Length, t("Greatest diameter at a keyseat", "ขนาดเพลาใหญ่ที่สุดที่ร่องลิ่ม"));

fn bearings() -> Vec<Preset> {
    BEARING_SLOPE.usual(&[
        (0.002, t("deep-groove ball (0.001 to 0.003)", "เม็ดกลมร่องลึก (0.001 ถึง 0.003)")),
        (0.0008, t("cylindrical roller (0.0008 to 0.0012)", "เม็ดทรงกระบอก (0.0008 ถึง 0.0012)")),
        (0.0005, t("tapered roller (0.0005 to 0.0012)", "เม็ดเรียว (0.0005 ถึง 0.0012)")),
        (0.026, t("self-aligning (0.026 to 0.052)", "ปรับแนวได้เอง (0.026 ถึง 0.052)")),
    ])
}

fn gears() -> Vec<Preset> {
    GEAR_SAG.usual(&[
        (0.25e-3, t("module over 2.5", "โมดูลเกิน 2.5")),
        (0.125e-3, t("module 1.25 to 2.5", "โมดูล 1.25 ถึง 2.5")),
        (0.075e-3, t("finer", "โมดูลเล็กกว่านั้น")),
    ])
}
