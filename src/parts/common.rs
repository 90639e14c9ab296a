//! Inputs, wording and units that many calculators share.

use std::f64::consts::TAU;

use crate::text::{Text, t};
use crate::units::Measure::*;
use crate::units::{Message, Slot};
use crate::worksheet::expr::{Expr, FixedUnit, Value};
use crate::worksheet::figure::{Axis, Figure, Ink, Plot, Shape};
use crate::worksheet::{Input, Range, Sheet};

pub const INCH: FixedUnit = FixedUnit { symbol: "in", si: 0.0254 };
pub const RPM: FixedUnit = FixedUnit { symbol: "rpm", si: TAU / 60.0 };
pub const HORSEPOWER: FixedUnit = FixedUnit { symbol: "hp", si: 745.699_871_582_270_2 };
pub const METRE_PER_SECOND: FixedUnit = FixedUnit { symbol: "m/s", si: 1.0 };

pub const MEGAPASCAL: FixedUnit = FixedUnit { symbol: "MPa", si: 1e6 };
pub const RADIAN: FixedUnit = FixedUnit { symbol: "rad", si: 1.0 };

pub const THIS_DESIGN: Text = t("This design", "แบบนี้");
pub const SAFETY: Text = t("Safety factor", "ค่าความปลอดภัย");
pub const REQUIRED: Text = t("Required", "ค่าที่ต้องการ");

pub const TORQUE: Text = t("Torque", "โมเมนต์บิด");
pub const SHEAR_STRESS: Text = t("Shear stress", "ความเค้นเฉือน");
pub const FAILURE_THEORY: Text = t("Failure theory", "ทฤษฎีความเสียหาย");
pub const OCTAHEDRAL: Text = t("Octahedral (von Mises)", "ออกตะฮีดรัล (ฟอนมิเซส)");
pub const MAX_SHEAR: Text = t("Maximum shear", "ความเค้นเฉือนสูงสุด");

pub const SHEAR_RATIO: Input = Input::number("shear_ratio", "r", Number, t("Shear ratio", "อัตราส่วนแรงเฉือน"))
    .range(Range::UpToOne)
    .default("0.6")
    .help(t("Strength in shear over strength in tension.", "ความต้านแรงเฉือนต่อความต้านแรงดึง"));

pub const DEFLECTION_LIMIT: Input =
    Input::number("deflection_limit", "δ_max", Length, t("Deflection limit", "ระยะโก่งที่ยอมให้"))
        .optional()
        .help(t("Anywhere along its length.", "ที่ตำแหน่งใดก็ตาม"));

pub const REQUIRED_SAFETY: Input =
    Input::number("required_safety", "S_req", Number, t("Required safety", "ค่าความปลอดภัยที่ต้องการ"))
        .help(t("The least safety factor that passes.", "ค่าความปลอดภัยต่ำสุดที่ถือว่าผ่าน"));

pub const SERVICE_FACTOR: Input = Input::number("service_factor", "K_s", Number, t("Service factor", "ตัวประกอบใช้งาน"))
    .help(t("Allows for shocks and long hours.", "เผื่อแรงกระแทกและชั่วโมงทำงาน"));

/// Writes the output `safety`, and checks it against `required_safety`.
pub fn check_safety(sheet: &Sheet, formula: Expr, advice: Text) -> Value {
    let safety = sheet.output("safety", "S", Number, SAFETY).is(formula);
    sheet.check("safety", SAFETY, safety).at_least(sheet.get(&REQUIRED_SAFETY), advice);
    safety
}

/// A bar for each of a few values of one measure.
pub fn bars(key: &'static str, title: Text, quantity: Text, values: &[(Text, Value)]) -> Figure {
    let names = values.iter().map(|(name, _)| (*name).into()).collect();
    let mut plot = Plot::chart(Axis::names(t("", ""), names), Axis::linear(quantity, values[0].1.measure));
    for (at, (_, value)) in values.iter().enumerate() {
        plot.add(Ink::Series(at), Shape::Bar((at as f64, value.si), 0.55))
            .tabled(quantity)
            .labelled(Message::of(Slot::Bare(value.amount())));
    }
    Figure::new(key, title, plot)
}

/// A size on a drawing, such as “d = 25 mm”.
pub fn sized(value: Value) -> Message {
    crate::units::say!("{0} = {1}", value.symbol.replace('_', ""), value)
}

/// The reason for a value read off a diagram.
pub fn from_diagram(position: f64) -> Message {
    crate::units::say!("From the diagram, at {0}.", "จากแผนภาพ ที่ตำแหน่ง {0}", Length.of(position))
}
