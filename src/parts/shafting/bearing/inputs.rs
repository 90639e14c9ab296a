//! What a bearing asks for, and the outputs that other code refers to.

use crate::parts::prelude::*;
use crate::tables::bearings::BEARINGS;

pub const RADIAL: Input = Input::number("radial_load", "F_r", Force, t("Radial load", "แรงในแนวรัศมี"))
    .range(Range::NotNegative)
    .help(t("The shaft's reaction at this bearing.", "แรงปฏิกิริยาของเพลาที่แบริ่งนี้"));
pub const AXIAL: Input = Input::number("axial_load", "F_a", Force, t("Axial load", "แรงในแนวแกน"))
    .range(Range::NotNegative)
    .default("0 N")
    .help(t("Thrust along the shaft.", "แรงที่ดันตามแนวเพลา"));
pub const SPEED: Input =
    Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ")).help(t("Of the ring that turns.", "ของวงแหวนที่หมุน"));
pub const LIFE: Input = Input::number("life", "L_req", Hours, t("Required life", "อายุใช้งานที่ต้องการ"))
    .help(t("Running time.", "นับเฉพาะเวลาที่หมุน"))
    .presets(lives);
pub const APPLICATION: Input =
    Input::number("application_factor", "K_a", Number, t("Application factor", "ตัวประกอบใช้งาน"))
        .default("1")
        .at_least_one()
        .help(t("Allows for shock and belt pull.", "เผื่อแรงกระแทกและแรงดึงสายพาน"))
        .presets(applications);
pub const BORE: Input = Input::number("bore", "d", Length, t("Bore", "ขนาดรู"))
    .optional()
    .help(t("The shaft's diameter here.", "ขนาดเพลาตรงตำแหน่งนี้"));
pub const CATALOGUE: Input =
    Input::choice("catalogue", t("Catalogue", "ชนิดแบริ่ง"), || choices(&CATALOGUES))
        .default("deep_groove")
        .help(t("Where the automatic choice looks.", "แคตตาล็อกที่ใช้เลือกอัตโนมัติ"));
pub const DESIGNATION: Input = Input::choice("designation", t("Designation", "เบอร์แบริ่ง"), || choices(&BEARINGS))
    .auto()
    .notation(in_full)
    .help(t("From either catalogue.", "เลือกได้จากทั้งสองแคตตาล็อก"));
pub const SUPPLY: Input =
    Input::choice("supply", t("Seals or housing", "ซีลหรือเสื้อ"), || choices(&SUPPLIES)).optional().help(t(
        "For the parts list. Left out: open, or in a pillow block.",
        "ใช้ในรายการที่ต้องซื้อ หากเว้นไว้คือไม่มีซีล หรือเสื้อแบบตั้งพื้น",
    ));
pub const RELIABILITY: Input = Input::number("reliability", "R", Share, t("Reliability", "ความเชื่อถือได้"))
    .default("90 %")
    .help(t("The share of bearings that reach the life.", "สัดส่วนของแบริ่งที่อยู่ได้ครบอายุ"));
pub const ROTATION: Input = Input::number("rotation_factor", "V", Number, t("Rotation factor", "ตัวประกอบการหมุน"))
    .default("1")
    .at_least_one()
    .help(t("1.2 when the outer ring turns.", "ใช้ 1.2 เมื่อวงแหวนนอกหมุน"));
pub const ROLLING: Input = Input::choice("rolling", t("Rolling elements", "ชนิดเม็ดลูกปืน"), || choices(&ELEMENTS))
    .default("ball")
    .help(t("Rollers need their rating typed.", "เม็ดทรงกระบอกต้องป้อนแรงพลวัตประเมินเอง"));
pub const DYNAMIC: Input = Input::number("dynamic_rating", "C", Force, t("Dynamic rating", "แรงพลวัตประเมิน"))
    .auto()
    .help(t("Typing it leaves the catalogue out.", "หากป้อนเองจะไม่ใช้แคตตาล็อก"));
pub const STATIC: Input = Input::number("static_rating", "C_0", Force, t("Static rating", "แรงสถิตประเมิน"))
    .auto()
    .help(t("Needed for thrust and the static check.", "ใช้คิดแรงในแนวแกนและตรวจแรงสถิต"));
pub const BASIS: Input = Input::number("rating_basis", "L_0", Number, t("Rating basis", "จำนวนรอบอ้างอิง"))
    .default("1000000")
    .help(t("The turns that the rating is quoted for.", "จำนวนรอบที่ใช้กำหนดแรงพลวัตประเมิน"));
pub const EXPONENT: Input = Input::number("life_exponent", "k", Number, t("Life exponent", "เลขชี้กำลังของสมการอายุใช้งาน"))
    .auto()
    .sound(3.0, 3.34, t("ISO 281 has no other.", "ISO 281 ไม่มีค่าอื่น"))
    .help(t("3 for balls, 10/3 for rollers.", "เม็ดกลมใช้ 3 เม็ดทรงกระบอกใช้ 10/3"));
pub const USE_PER_YEAR: Input = Input::number("use_per_year", "t_y", Hours, t("Use per year", "ชั่วโมงใช้งานต่อปี"))
    .optional()
    .help(t("Gives the life in years.", "ใช้คิดอายุเป็นปี"));
pub const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .default("0.0015")
    .friction_up_to(0.05)
    .help(t("For the friction torque.", "ใช้คิดโมเมนต์เสียดทาน"));

pub const EQUIVALENT_LOAD: Output = Output::new("equivalent_load", "P", Force, t("Equivalent load", "แรงสมมูล"));
pub const LIFE_TIME: Output = Output::new("life_time", "L_h", Life, t("Life", "อายุใช้งาน"));

static CATALOGUES: [Entry<()>; 2] = [
    entry("deep_groove", t("Deep-groove ball", "แบริ่งเม็ดกลมร่องลึก"), ()),
    entry("insert", t("Insert (pillow block)", "แบริ่งตุ๊กตา"), ()),
];
/// With the life exponent.
pub static ELEMENTS: [Entry<f64>; 2] =
    [entry("ball", t("Balls", "เม็ดกลม"), 3.0), entry("roller", t("Rollers", "เม็ดทรงกระบอก"), 10.0 / 3.0)];

/// With whether each is for an insert.
pub static SUPPLIES: [Entry<bool>; 5] = [
    entry("2RS", t("2RS, rubber seals", "2RS ซีลยาง"), false),
    entry("ZZ", t("ZZ, metal shields", "ZZ ฝาเหล็ก"), false),
    entry("UCP", t("UCP, pillow block", "UCP เสื้อตั้งพื้น"), true),
    entry("UCF", t("UCF, square flange", "UCF หน้าแปลนสี่เหลี่ยม"), true),
    entry("UCFL", t("UCFL, oval flange", "UCFL หน้าแปลนรูปไข่"), true),
];

/// “6205-2RS”, “6205 ZZ C3”, “UCP 205”. Only what leaves the bore and the ratings as they are may be added.
fn in_full(typed: &str) -> Option<Noted> {
    const HOUSINGS: [&str; 8] = ["UCFL", "UCFC", "UCPA", "UCPH", "UCP", "UCF", "UCT", "UC"];
    const SUFFIXES: [&str; 19] = [
        "2RSH", "2RSR", "2RS1", "2RS", "RS1", "RS", "2RZ", "2ZR", "2Z", "ZZ", "Z", "DDU", "LLU", "LLB", "VV", "CM",
        "C2", "C3", "C4",
    ];
    let name: String = typed.chars().filter(|c| !" -/.".contains(*c)).map(|c| c.to_ascii_uppercase()).collect();
    let housed = HOUSINGS.into_iter().find_map(|housing| Some(format!("UC{}", name.strip_prefix(housing)?)));
    let name = housed.unwrap_or(name);
    let (bearing, mut rest) = BEARINGS.iter().find_map(|bearing| Some((bearing, name.strip_prefix(bearing.key)?)))?;
    while !rest.is_empty() {
        rest = SUFFIXES.into_iter().find_map(|suffix| rest.strip_prefix(suffix))?;
    }
    Some(Noted::sure(bearing.key))
}

fn lives() -> Vec<Preset> {
    let uses = [
        (500.0, t("instruments", "เครื่องมือวัด")),
        (8000.0, t("short or occasional use, farm machines", "ใช้ช่วงสั้นหรือเป็นครั้งคราว เครื่องจักรกลเกษตร")),
        (12_000.0, t("occasional but important", "ใช้เป็นครั้งคราวแต่สำคัญ")),
        (20_000.0, t("8 h a day, part load", "วันละ 8 ชม. ภาระไม่เต็ม")),
        (30_000.0, t("8 h a day, full load", "วันละ 8 ชม. ภาระเต็ม")),
        (60_000.0, t("round the clock", "ตลอด 24 ชม.")),
        (200_000.0, t("round the clock, and vital", "ตลอด 24 ชม. และหยุดไม่ได้")),
    ];
    LIFE.usual(&uses.map(|(hours, name)| (hours * 3600.0, name)))
}

fn applications() -> Vec<Preset> {
    APPLICATION.usual(&[
        (1.0, t("smooth", "ภาระสม่ำเสมอ")),
        (1.5, t("light shock", "กระแทกเบา")),
        (2.5, t("heavy shock (2 to 3)", "กระแทกหนัก (2 ถึง 3)")),
        (2.0, t("V-belt drive (1.5 to 2)", "ขับด้วยสายพานลิ่ม (1.5 ถึง 2)")),
        (3.0, t("flat belt drive (2 to 4)", "ขับด้วยสายพานแบน (2 ถึง 4)")),
    ])
}
