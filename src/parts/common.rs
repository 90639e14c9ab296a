//! Inputs, wording and units that many calculators share.

use std::f64::consts::TAU;

use crate::text::{Text, t};
use crate::units::Measure::*;
use crate::worksheet::Input;
use crate::worksheet::expr::FixedUnit;

pub const INCH: FixedUnit = FixedUnit { symbol: "in", si: 0.0254 };
pub const RPM: FixedUnit = FixedUnit { symbol: "rpm", si: TAU / 60.0 };
pub const HORSEPOWER: FixedUnit = FixedUnit { symbol: "hp", si: 745.699_871_582_270_2 };
pub const METRE_PER_SECOND: FixedUnit = FixedUnit { symbol: "m/s", si: 1.0 };

pub const THIS_DESIGN: Text = t("This design", "แบบนี้");
pub const SAFETY: Text = t("Safety factor", "ค่าความปลอดภัย");
pub const REQUIRED: Text = t("Required", "ค่าที่ต้องการ");

pub const REQUIRED_SAFETY: Input =
    Input::number("required_safety", "S_req", Number, t("Required safety", "ค่าความปลอดภัยที่ต้องการ"))
        .help(t("The least safety factor that passes.", "ค่าความปลอดภัยต่ำสุดที่ถือว่าผ่าน"));

pub const SERVICE_FACTOR: Input = Input::number("service_factor", "K_s", Number, t("Service factor", "ตัวประกอบใช้งาน"))
    .help(t("Allows for shocks and long hours.", "เผื่อแรงกระแทกและชั่วโมงทำงาน"));
