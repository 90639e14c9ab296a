//! What a pair of helical gears asks for, and the outputs that other code refers to.

use crate::parts::drives::gearing::inputs as gear;
pub use crate::parts::drives::gearing::inputs::{EFFICIENCY, POWER, SPEED};
use crate::parts::drives::gearing::paired::Both;
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::iso_gears::MATERIALS;

pub const TEETH: Both<&Input> = [
    &Input { symbol: "z_1", ..gear::PINION_TEETH }
        .help(t("The smaller gear, which drives. At least 8.", "เฟืองตัวเล็ก เป็นตัวขับ อย่างน้อย 8 ฟัน")),
    &Input { symbol: "z_2", ..gear::GEAR_TEETH },
];
pub const MODULE: Input =
    gear::MODULE.help(t("The normal module, which is the cutter's.", "โมดูลในแนวตั้งฉากกับฟัน ซึ่งเท่ากับของมีดกัด"));
pub const HELIX: Input = Input::number("helix_angle", "β", Angle, t("Helix angle", "มุมเฉียง"))
    .range(Range::NotNegative)
    .default("15°")
    .help(t("Up to 30°; 0 for spur gears. The two have opposite hands.", "ไม่เกิน 30° เฟืองตรงใช้ 0 เฟืองทั้งสองเฉียงคนละทาง"));
pub const PRESSURE: Input = Input::number("pressure_angle", "α", Angle, gear::PRESSURE_ANGLE)
    .default("20°")
    .help(t("The cutter's, from 17.5° to 25°.", "ของมีดกัด ตั้งแต่ 17.5° ถึง 25°"));
pub const FACE_WIDTH: Input = gear::FACE_WIDTH
    .help(t("Auto is 10 to 15 modules, for a whole overlap.", "ค่าอัตโนมัติคือ 10 ถึง 15 เท่าของโมดูล ให้ฟันเหลื่อมกันเต็มพิตช์"));
pub const SHIFTS: Both<&Input> = [
    &Input::signed("pinion_shift", "x_1", Number, t("Pinion shift", "การเลื่อนรูปฟันของพิเนียน")).default("0").help(t(
        "In modules, from −0.6 to 1. A positive shift cures undercut.",
        "เป็นจำนวนเท่าของโมดูล ตั้งแต่ −0.6 ถึง 1 ค่าบวกช่วยแก้โคนฟันคอด",
    )),
    &Input::signed("gear_shift", "x_2", Number, t("Gear shift", "การเลื่อนรูปฟันของเฟืองตาม"))
        .auto()
        .help(t("Auto is 0, or what the centres typed need.", "ค่าอัตโนมัติคือ 0 หรือค่าที่ระยะศูนย์กลางที่ป้อนต้องการ")),
];
pub const CENTRES: Input = Input::number(stage::CENTRES.key, "a", Machined, stage::CENTRES.label).auto().help(t(
    "To fit a housing, type it with the module; the gear's shift follows.",
    "หากต้องใส่ในเสื้อเกียร์ที่มีอยู่ ให้ป้อนพร้อมโมดูล ระบบจะหาการเลื่อนรูปฟันของเฟืองตามให้",
));
pub const BACKLASH: Input = Input::number("backlash", "j", Length, t("Backlash", "ระยะคลอน"))
    .range(Range::NotNegative)
    .auto()
    .help(t("Square to the flank. Half is cut from each gear.", "วัดตั้งฉากกับหน้าฟัน กัดออกจากเฟืองตัวละครึ่ง"));
const OF_THE_RACK: Text = t("Of the basic rack, in modules.", "ของรูปฟันมาตรฐาน เป็นจำนวนเท่าของโมดูล");
pub const DEDENDUM: Input =
    Input::number("dedendum", "h", Number, t("Dedendum", "ความลึกโคนฟัน")).default("1.25").help(OF_THE_RACK);
pub const ROOT_RADIUS: Input =
    Input::number("root_radius", "ρ", Number, t("Root radius", "รัศมีโคนฟัน")).default("0.25").help(OF_THE_RACK);

const fn span_teeth(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::number(key, symbol, Count, label)
        .auto()
        .help(t("How many the caliper reaches over.", "จำนวนฟันที่เวอร์เนียร์วัดคร่อม"))
}
pub const SPAN_TEETH: Both<&Input> = [
    &span_teeth("pinion_span_teeth", "k_1", t("Teeth spanned, pinion", "จำนวนฟันที่วัดคร่อม (พิเนียน)")),
    &span_teeth("gear_span_teeth", "k_2", t("Teeth spanned, gear", "จำนวนฟันที่วัดคร่อม (เฟืองตาม)")),
];

const fn material(like: Input) -> Input {
    Input::choice(like.key, like.label, || choices(&MATERIALS[0]))
        .default("alloy_steel")
        .help(t("Surface-hardened gears are far smaller.", "เฟืองที่ชุบผิวแข็งมีขนาดเล็กกว่ามาก"))
}
pub const MATERIAL: Both<&Input> = [&material(gear::PINION_MATERIAL), &material(gear::GEAR_MATERIAL)];
pub const QUALITY: Input =
    Input::choice("material_quality", t("Material quality", "ระดับคุณภาพวัสดุ"), || choices(&QUALITIES))
        .default("ml")
        .help(t("MQ needs certified steel and controlled heat treatment.", "MQ ต้องใช้เหล็กที่มีใบรับรอง และควบคุมการอบชุบ"));

const fn hardness(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::number(key, symbol, Number, label)
        .auto()
        .help(t("HB for iron and normalised steel; HV for hardened steel.", "เหล็กหล่อและเหล็กอบปกติใช้ HB เหล็กชุบแข็งใช้ HV"))
}
pub const HARDNESS: Both<&Input> = [
    &hardness("pinion_hardness", "H_1", t("Pinion hardness", "ความแข็งของพิเนียน")),
    &hardness("gear_hardness", "H_2", t("Gear hardness", "ความแข็งของเฟืองตาม")),
];

const fn limit(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::number(key, symbol, Stress, label)
        .auto()
        .of_a_real_strength()
        .help(t("From the material and its hardness, unless typed.", "ได้จากวัสดุและความแข็ง หากไม่ได้ป้อน"))
}
pub const CONTACT_LIMITS: Both<&Input> = [
    &limit("pinion_contact_limit", "σ_Hlim1", t("Contact limit, pinion", "ขีดจำกัดความล้าของผิว (พิเนียน)")),
    &limit("gear_contact_limit", "σ_Hlim2", t("Contact limit, gear", "ขีดจำกัดความล้าของผิว (เฟืองตาม)")),
];
pub const ROOT_LIMITS: Both<&Input> = [
    &limit("pinion_root_limit", "σ_Flim1", t("Root limit, pinion", "ขีดจำกัดความล้าของโคนฟัน (พิเนียน)")),
    &limit("gear_root_limit", "σ_Flim2", t("Root limit, gear", "ขีดจำกัดความล้าของโคนฟัน (เฟืองตาม)")),
];
pub const GRADE: Input = Input::number("accuracy_grade", "Q", Count, t("Accuracy grade", "เกรดความเที่ยงตรง"))
    .default("8")
    .presets(grades)
    .help(t("Of ISO 1328, from 5, the finest, to 11.", "ตาม ISO 1328 ตั้งแต่ 5 (ละเอียดที่สุด) ถึง 11"));
pub const CORRECTION: Input =
    Input::choice("flank_correction", t("Flank correction", "การแก้รูปหน้าฟัน"), || choices(&CORRECTIONS))
        .default("none")
        .help(t("Relief that spreads the load along the teeth.", "การเจียรผ่อนหน้าฟันให้รับแรงสม่ำเสมอ"));
pub const FLANK_ROUGHNESS: Input =
    Input::number("flank_roughness", "Rz_H", Micrometres, t("Flank roughness", "ความหยาบของหน้าฟัน"))
        .default("12 µm")
        .help(t("Rz, about 6 Ra. Ground flanks have 3 to 6 µm.", "ค่า Rz ประมาณ 6 เท่าของ Ra ฟันที่เจียรแล้วมีค่า 3 ถึง 6 µm"));
pub const ROOT_ROUGHNESS: Input =
    Input::number("root_roughness", "Rz_F", Micrometres, t("Root roughness", "ความหยาบของโคนฟัน"))
        .default("20 µm")
        .help(t("Rz, about 6 Ra.", "ค่า Rz ประมาณ 6 เท่าของ Ra"));
pub const OIL: Input = Input::number("oil_grade", "ν", Number, t("Oil grade", "เกรดน้ำมัน"))
    .default("220")
    .help(t("The ISO VG number. It counts from 10 to 500.", "เบอร์ ISO VG ใช้คำนวณได้ตั้งแต่ 10 ถึง 500"));
pub const LIFE: Input = Input::number("life", "L_h", Hours, t("Required life", "อายุใช้งานที่ต้องการ"))
    .default("20000 h")
    .help(t("Hours of running.", "จำนวนชั่วโมงที่เดินเครื่อง"));
pub const REVERSING: Input = Input::flag("reversing", t("Teeth bend both ways", "ฟันรับการดัดสองทาง"))
    .default("false")
    .help(t("Both flanks carry load in turn, as on an idler.", "หน้าฟันทั้งสองด้านรับแรงสลับกัน เช่น เฟืองกลาง"));
pub const SERVICE: Input = Input { symbol: "K_A", ..SERVICE_FACTOR }.default("1.25").presets(|| gear::shocks(&SERVICE));

const fn load_factor(key: &'static str, symbol: &'static str, label: Text, help: Text) -> Input {
    Input::number(key, symbol, Number, label).auto().help(help)
}
pub const DYNAMIC: Input = load_factor(
    "dynamic_factor",
    "K_v",
    t("Dynamic factor", "ตัวประกอบพลวัต"),
    t("For errors in the teeth, at speed. At least 1.", "เผื่อความคลาดเคลื่อนของฟันเมื่อหมุนเร็ว อย่างน้อย 1"),
);
pub const FACE_LOAD: Input = load_factor(
    "face_load_factor",
    "K_Hβ",
    t("Face load factor", "ตัวประกอบการกระจายแรงตามหน้าฟัน"),
    t(
        "Auto is for a pinion midway between its bearings. Type more for one that overhangs.",
        "ค่าอัตโนมัติใช้กับพิเนียนที่อยู่กึ่งกลางระหว่างแบริ่ง หากยื่นออกนอกแบริ่งต้องป้อนค่าที่สูงกว่า",
    ),
);
pub const TRANSVERSE: Input = load_factor(
    "transverse_factor",
    "K_Hα",
    t("Transverse factor", "ตัวประกอบการแบ่งแรงระหว่างฟัน"),
    t("For uneven sharing between teeth. At least 1.", "เผื่อการแบ่งแรงระหว่างฟันที่ไม่เท่ากัน อย่างน้อย 1"),
);
pub const PITTING_NEEDED: Input = Input {
    key: "required_pitting_safety",
    symbol: "S_Hmin",
    label: t("Required safety, pitting", "ค่าความปลอดภัยที่ต้องการต่อการเกิดหลุม"),
    ..REQUIRED_SAFETY.default("1")
};
pub const ROOT_NEEDED: Input = Input {
    key: "required_root_safety",
    symbol: "S_Fmin",
    label: t("Required safety, root", "ค่าความปลอดภัยที่ต้องการของโคนฟัน"),
    ..REQUIRED_SAFETY.default("1.4")
};

pub const PITTING_SAFETY: Output =
    Output::new("pitting_safety", "S_H", Number, t("Safety against pitting", "ค่าความปลอดภัยต่อการเกิดหลุม"));
pub const ROOT_SAFETY: Output =
    Output::new("root_safety", "S_F", Number, t("Safety at the root", "ค่าความปลอดภัยของโคนฟัน"));
pub const AXIAL_FORCE: Output = Output::new("axial_force", "F_a", Force, t("Axial force", "แรงในแนวแกน"));
pub const WORKING_FORCE: Output = Output::new(
    "working_tangential_force",
    "F_tw",
    Force,
    t("Tangential force at the working circles", "แรงในแนวสัมผัสที่วงกลมพิตช์ใช้งาน"),
);

/// With the place of each in the table of materials.
pub static QUALITIES: [Entry<usize>; 2] =
    [entry("ml", t("ML, uncertified", "ML ไม่มีใบรับรอง"), 0), entry("mq", t("MQ, certified", "MQ มีใบรับรอง"), 1)];

pub static CORRECTIONS: [Entry<f64>; 3] = [
    entry("none", t("None", "ไม่แก้"), 1.2),
    entry("experience", t("By a gear maker's experience", "ตามประสบการณ์ของผู้ผลิตเฟือง"), 1.07),
    entry("analysed", t("By a contact simulation", "ตามการจำลองการสัมผัส"), 1.0),
];

fn grades() -> Vec<Preset> {
    let (ground, hobbed) = (t("ground", "เจียร"), t("hobbed", "กัดด้วยฮอบ"));
    let rough = t("hardened after cutting, or form-milled", "ชุบแข็งหลังกัด หรือกัดด้วยมีดโมดูล");
    GRADE.usual(&[
        (5.0, ground),
        (6.0, ground),
        (7.0, hobbed),
        (8.0, hobbed),
        (9.0, rough),
        (10.0, rough),
        (11.0, rough),
    ])
}
