//! What the kinds of gear ask for alike, and the outputs that they share.

pub use crate::parts::drives::stage::{EFFICIENCY, POWER, SPEED};
use crate::parts::prelude::*;
use crate::tables::gears::MATERIALS;

pub const PINION_TEETH: Input = Input::number("pinion_teeth", "N_p", Count, t("Pinion teeth", "จำนวนฟันพิเนียน"))
    .help(t("The smaller gear. It drives, unless the pair steps up.", "เฟืองตัวเล็ก เป็นตัวขับ เว้นแต่จะทดเพิ่มรอบ"));
pub const GEAR_TEETH: Input = Input::number("gear_teeth", "N_g", Count, t("Gear teeth", "จำนวนฟันเฟืองตาม"))
    .help(t("At least as many as the pinion.", "ไม่น้อยกว่าจำนวนฟันพิเนียน"));
pub const MODULE: Input = Input::number("module", "m", Millimetres, t("Module", "โมดูล"))
    .auto()
    .notation(as_stamped)
    .help(t("Pitch diameter over teeth. Inch gears: type 8 DP.", "เส้นผ่านศูนย์กลางพิตช์หารด้วยจำนวนฟัน เฟืองนิ้วพิมพ์ 8 DP"));
pub const FACE_WIDTH: Input = Input::number("face_width", "b", Length, t("Face width", "ความหนาของเฟือง"))
    .auto()
    .help(t("Usually 8 to 12.5 modules.", "ปกติ 8 ถึง 12.5 เท่าของโมดูล"));
pub const FINISH: Input = Input::choice("finish", t("Finish", "คุณภาพการผลิตฟัน"), || choices(&FINISHES))
    .default("commercial")
    .help(t("Better teeth suffer less at speed.", "ฟันที่ผลิตได้เที่ยงตรงกว่าจะเกิดแรงพลวัตน้อยกว่า"));
pub const PINION_STRESS: Input =
    Input::number("pinion_stress", "σ_p", Stress, t("Pinion stress", "ความเค้นใช้งานของพิเนียน"))
        .auto()
        .of_a_real_strength()
        .help(STATIC_STRESS);
pub const GEAR_STRESS: Input = Input::number("gear_stress", "σ_g", Stress, t("Gear stress", "ความเค้นใช้งานของเฟืองตาม"))
    .auto()
    .of_a_real_strength()
    .help(STATIC_STRESS);
const STATIC_STRESS: Text = t("Allowable static stress in bending.", "ความเค้นดัดใช้งานภายใต้แรงสถิต");
pub const CONCENTRATION: Input =
    Input::number("stress_concentration", "K_f", Number, t("Stress concentration", "ตัวประกอบความเค้นหนาแน่น"))
        .default("1.5")
        .at_least_one()
        .help(t("At the root of the tooth.", "ที่โคนฟัน"))
        .presets(concentrations);
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("1");
pub const SAFETY_FOR_SHOCK: Input = SAFETY_NEEDED
    .presets(|| shocks(&SAFETY_FOR_SHOCK))
    .help(t("There is no service factor, so allow for shock here.", "วิธีนี้ไม่มีตัวประกอบใช้งาน จึงต้องเผื่อแรงกระแทกที่ค่านี้"));
pub const PINION_MATERIAL: Input = material("pinion_material", t("Pinion material", "วัสดุพิเนียน"));
pub const GEAR_MATERIAL: Input = material("gear_material", t("Gear material", "วัสดุเฟืองตาม"));
pub const WEAR_FACTOR: Input = Input::number("wear_factor", "K", Stress, t("Wear factor", "ตัวประกอบการสึกกร่อน"))
    .auto()
    .sound(
        0.0,
        20e6,
        t("Even case-hardened steels give less: check the unit.", "แม้เหล็กกล้าชุบผิวแข็งก็มีค่าน้อยกว่านี้ โปรดตรวจหน่วย"),
    )
    .help(t("Buckingham's K, from the two materials.", "ค่า K ของบักกิงแฮม จากวัสดุทั้งสอง"));

const fn material(key: &'static str, label: Text) -> Input {
    Input::choice(key, label, || choices(&MATERIALS))
        .default("sae_1045")
        .help(t("WQT, OQT: water or oil quenched and tempered.", "WQT, OQT: ชุบน้ำหรือน้ำมันแล้วอบคืนตัว"))
}

pub const PINION_DIAMETER: Output =
    Output::new("pinion_diameter", "d_p", Length, t("Pinion pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของพิเนียน"));
pub const GEAR_DIAMETER: Output =
    Output::new("gear_diameter", "d_g", Length, t("Gear pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของเฟืองตาม"));
pub const TANGENTIAL_FORCE: Output =
    Output::new("tangential_force", "F_t", Force, t("Tangential force", "แรงในแนวสัมผัส"));
pub const RADIAL_FORCE: Output = Output::new("radial_force", "F_r", Force, t("Radial force", "แรงในแนวรัศมี"));
pub const DYNAMIC_LOAD: Output = Output::new("dynamic_load", "F_d", Force, t("Dynamic load", "แรงพลวัต"));
pub const WEAR_LOAD: Output = Output::new("wear_load", "F_w", Force, t("Wear load", "แรงต้านทานการสึกกร่อน"));
pub const MAX_POWER: Output = Output::new("max_power", "P_max", Power, t("Greatest power", "กำลังสูงสุดที่ส่งได้"));

pub const PITCH_SPEED: Output = Output::new("pitch_speed", "V", Velocity, t("Pitch-line speed", "ความเร็วที่วงกลมพิตช์"));
pub const CONTACT_RATIO: Output = Output::new("contact_ratio", "ε", Number, t("Contact ratio", "อัตราส่วนการขบ"));
pub const RATIO_FACTOR: Output = Output::new("ratio_factor", "Q", Number, t("Ratio factor", "ตัวประกอบอัตราทด"));
pub const BENDING_SAFETY: Output =
    Output::new("bending_safety", "S_b", Number, t("Safety in bending", "ค่าความปลอดภัยต่อการดัด"));
pub const WEAR_SAFETY: Output =
    Output::new("wear_safety", "S_w", Number, t("Safety in wear", "ค่าความปลอดภัยต่อการสึกกร่อน"));

pub const PRESSURE_ANGLE: Text = t("Pressure angle", "มุมกด");
pub const TOOTH_LOAD: Text = t("Load on the teeth", "แรงกระทำต่อฟัน");
pub const SHAFT_LOADS: Text = t("Loads on the shafts", "แรงกระทำต่อเพลา");
pub const PINION: Text = t("Pinion", "พิเนียน");
pub const GEAR: Text = t("Gear", "เฟือง");

/// “8 DP” or “DP 8”, a diametral pitch; “m2” or “module 2”.
fn as_stamped(typed: &str) -> Option<Noted> {
    let typed = typed.to_ascii_lowercase();
    let marked = |mark: &str| {
        let number = typed.strip_prefix(mark).or_else(|| typed.strip_suffix(mark).filter(|_| mark == "dp"))?;
        number.trim_matches([' ', '=']).parse::<f64>().ok().filter(|number| *number > 0.0)
    };
    let module = || ["module", "โมดูล", "m"].into_iter().find_map(marked).map(|module| module / 1000.0);
    marked("dp").map(|pitch| INCH.si / pitch).or_else(module).map(Noted::sure)
}

fn concentrations() -> Vec<Preset> {
    CONCENTRATION.usual(&[
        (1.2, t("load at the tip, generous fillet", "แรงที่ปลายฟัน รัศมีโคนฟันใหญ่")),
        (1.5, t("load at the tip, usual", "แรงที่ปลายฟัน ทั่วไป")),
        (1.7, t("load at the tip, sharp fillet", "แรงที่ปลายฟัน รัศมีโคนฟันเล็ก")),
        (1.4, t("load at the middle, generous fillet", "แรงที่กลางฟัน รัศมีโคนฟันใหญ่")),
        (2.0, t("load at the middle, sharp fillet", "แรงที่กลางฟัน รัศมีโคนฟันเล็ก")),
    ])
}

/// For a factor that allows for what is driven, with an electric motor.
pub fn shocks(factor: &'static Input) -> Vec<Preset> {
    factor.usual(&[
        (1.0, t("smooth", "ภาระสม่ำเสมอ")),
        (1.25, t("light shock", "กระแทกเล็กน้อย")),
        (1.5, t("moderate shock", "กระแทกปานกลาง")),
        (1.75, t("heavy shock", "กระแทกหนัก")),
    ])
}

/// Barth's speed and the highest that it holds for, in m/s. Precision gears have a law of their own.
pub static FINISHES: [Entry<Option<(f64, f64)>>; 3] = [
    entry("commercial", t("Commercial", "ทั่วไป"), Some((3.0, 10.0))),
    entry("cut", t("Carefully cut", "กัดประณีต"), Some((6.0, 20.0))),
    entry("precision", t("Precision", "เที่ยงตรงสูง"), None),
];
