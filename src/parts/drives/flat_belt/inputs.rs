//! What a flat-belt drive asks for.

pub use crate::parts::drives::open_belt::CENTRES;
use crate::parts::drives::stage;
pub use crate::parts::drives::stage::{EFFICIENCY, POWER, SPEED};
pub use crate::parts::drives::v_belt::inputs::SERVICE;
use crate::parts::prelude::*;
use crate::tables::flat_belts::{BELTS, FlatBelt};

pub type Belt = &'static Entry<Option<FlatBelt>>;

const OUTSIDE: Text = t("At the crown.", "วัดที่กลางหน้าล้อ");
pub const DRIVER: Input = stage::DRIVER_PULLEY.help(OUTSIDE);
pub const DRIVEN: Input = stage::DRIVEN_PULLEY.help(OUTSIDE);
pub const BELT: Input = Input::choice("belt", t("Belt", "ชนิดสายพาน"), || choices(&BELTS)).auto().help(t(
    "F and A have a polyamide core. For another, give its figures under More.",
    "F และ A เป็นสายพานไส้โพลีเอไมด์ ชนิดอื่นให้ป้อนค่าในส่วนเพิ่มเติม",
));
pub const WIDTH: Input = Input::number("width", "b", Length, t("Belt width", "ความกว้างสายพาน"))
    .auto()
    .help(t("Auto is the next stock width.", "ค่าอัตโนมัติคือความกว้างมาตรฐานถัดขึ้นไป"));
const FROM_THE_MAKER: Text = t("From the belt's maker.", "จากผู้ผลิตสายพาน");
pub const ALLOWABLE: Input =
    Input::number("allowable_tension", "F_a", Stiffness, t("Allowable tension for its width", "แรงดึงใช้งานต่อความกว้าง"))
        .auto()
        .help(FROM_THE_MAKER);
pub const THICKNESS: Input =
    Input::number("thickness", "t", Length, t("Thickness", "ความหนา")).auto().help(FROM_THE_MAKER);
pub const DENSITY: Input =
    Input::number("density", "ρ", Density, t("Density", "ความหนาแน่น")).auto().of_a_real_density().help(FROM_THE_MAKER);
pub const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .auto()
    .friction_up_to(0.8)
    .help(t("Between belt and pulley; about 0.3 for leather.", "ระหว่างสายพานกับล้อ หนังมีค่าประมาณ 0.3"));
const RAISES_THE_LIMIT: Text =
    t("It lets the belt carry more than its allowable tension.", "ทำให้สายพานรับแรงเกินแรงดึงใช้งาน");
pub const PULLEY_FACTOR: Input = Input::number("pulley_factor", "C_p", Number, t("Pulley factor", "ตัวประกอบขนาดล้อ"))
    .auto()
    .sound(0.0, 1.0, RAISES_THE_LIMIT)
    .help(t("For bending round the small pulley.", "สำหรับการดัดรอบล้อเล็ก"));
pub const SPEED_FACTOR: Input = Input::number("speed_factor", "C_v", Number, t("Speed factor", "ตัวประกอบความเร็ว"))
    .default("1")
    .sound(0.0, 1.0, RAISES_THE_LIMIT)
    .help(t("1 for polyamide; less for leather.", "โพลีเอไมด์ใช้ 1 หนังใช้ค่าน้อยกว่า"));
/// Those that belong to one belt.
pub const OF_A_BELT: [&Input; 5] = [&ALLOWABLE, &THICKNESS, &DENSITY, &FRICTION, &PULLEY_FACTOR];
