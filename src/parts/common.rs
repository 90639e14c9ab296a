//! Inputs, wording and units that many calculators share.

use std::f64::consts::TAU;

use crate::tables::with_neighbours;
use crate::text::{Text, t};
use crate::units::Measure::*;
use crate::units::{Message, Slot, round_up, say};
use crate::worksheet::expr::{Expr, FixedUnit, PI, Value};
use crate::worksheet::figure::{Axis, Figure, Ink, Plot, Shape};
use crate::worksheet::{Input, Outcome, Preset, Range, Sheet};

pub const INCH: FixedUnit = FixedUnit { symbol: "in", si: 0.0254 };
pub const RPM: FixedUnit = FixedUnit { symbol: "rpm", si: TAU / 60.0 };
pub const HORSEPOWER: FixedUnit = FixedUnit { symbol: "hp", si: crate::units::HORSEPOWER };
pub const KILOWATT: FixedUnit = FixedUnit { symbol: "kW", si: 1e3 };
pub const METRE_PER_SECOND: FixedUnit = FixedUnit { symbol: "m/s", si: 1.0 };

pub const MEGAPASCAL: FixedUnit = FixedUnit { symbol: "MPa", si: 1e6 };
pub const MILLIMETRE: FixedUnit = FixedUnit { symbol: "mm", si: 1e-3 };
pub const MICROMETRE: FixedUnit = FixedUnit { symbol: "µm", si: 1e-6 };
pub const RADIAN: FixedUnit = FixedUnit { symbol: "rad", si: 1.0 };

pub const THIS_DESIGN: Text = t("This design", "จุดออกแบบ");
pub const SAFETY: Text = t("Safety factor", "ค่าความปลอดภัย");
pub const REQUIRED: Text = t("Required", "ค่าที่ต้องการ");

pub const REQUIRED_WIDTH: Text = t("Width required", "ความกว้างต่ำสุดที่ต้องการ");
pub const TO_SCALE: Text = t("To scale", "ภาพตามมาตราส่วน");
pub const NEIGHBOURS: Text = t("Neighbouring sizes", "ขนาดใกล้เคียง");
pub const SKETCH: Text = t("Sketch, not to scale", "ภาพร่าง ไม่ตามมาตราส่วน");
pub const TORQUE: Text = t("Torque", "โมเมนต์บิด");
pub const SHEAR_STRESS: Text = t("Shear stress", "ความเค้นเฉือน");
pub const FAILURE_THEORY: Text = t("Failure theory", "ทฤษฎีความเสียหาย");
pub const OCTAHEDRAL: Text = t("Octahedral (von Mises)", "ความเค้นเฉือนออกตะฮีดรัล (ฟอนมิเซส)");
pub const MAX_SHEAR: Text = t("Maximum shear", "ความเค้นเฉือนสูงสุด");

pub const SHEAR_RATIO: Input = Input::number("shear_ratio", "r", Number, t("Shear ratio", "อัตราส่วนความต้านแรงเฉือน"))
    .range(Range::UpToOne)
    .default("0.6")
    .sound(
        0.0,
        0.8,
        t(
            "Ductile metals give 0.5 to 0.6 at yield, and at most 0.8 at fracture.",
            "โลหะเหนียวมีค่า 0.5 ถึง 0.6 ที่จุดคราก และไม่เกิน 0.8 เมื่อขาด",
        ),
    )
    .help(t("Strength in shear over strength in tension.", "ความต้านแรงเฉือนต่อความต้านแรงดึง"));

pub const DEFLECTION_LIMIT: Input =
    Input::number("deflection_limit", "δ_max", Length, t("Deflection limit", "ระยะโก่งที่ยอมให้"))
        .optional()
        .help(t("Anywhere along its length.", "ที่ตำแหน่งใดก็ตาม"));

pub const REQUIRED_SAFETY: Input =
    Input::number("required_safety", "S_req", Number, t("Required safety", "ค่าความปลอดภัยที่ต้องการ"))
        .help(t("The least safety factor that passes.", "ค่าความปลอดภัยต่ำสุดที่ถือว่าผ่าน"))
        .at_least_one();

pub const SERVICE_FACTOR: Input = Input::number("service_factor", "K_s", Number, t("Service factor", "ตัวประกอบใช้งาน"))
    .help(t("Allows for shocks and long hours.", "เผื่อแรงกระแทกและชั่วโมงทำงาน"))
    .at_least_one();

pub const HOW_MANY: Input = Input::number("count", "N", Count, t("How many", "จำนวน"))
    .default("1")
    .guard()
    .help(t("For the parts list. Each takes the whole load.", "ใช้ในรายการที่ต้องซื้อ โดยถือว่าแต่ละชิ้นรับภาระทั้งหมด"));

/// Writes the output `safety`, and checks it against `required_safety`.
pub fn check_safety(sheet: &Sheet, formula: Expr, advice: Text) -> Outcome<Value> {
    let safety = sheet.output("safety", "S", Number, SAFETY).is(formula);
    sheet.check("safety", SAFETY, safety).at_least(sheet.get(&REQUIRED_SAFETY)?, advice);
    Ok(safety)
}

/// A bar for each of a few values of one measure.
pub fn bars(key: &'static str, title: Text, quantity: Text, values: Vec<(impl Into<Message>, Value)>) -> Figure {
    let (names, values): (Vec<Message>, Vec<Value>) =
        values.into_iter().map(|(name, value)| (name.into(), value)).unzip();
    let mut plot = Plot::chart(Axis::names(t("", ""), names), Axis::linear(quantity, values[0].measure));
    for (at, value) in values.iter().enumerate() {
        plot.add(Ink::Series(at), Shape::Bar((at as f64, value.si), 0.55))
            .tabled(quantity)
            .labelled(Message::of(Slot::Bare(value.amount())));
    }
    Figure::new(key, title, plot)
}

/// The reason for a value read off a diagram.
pub fn from_diagram(position: f64) -> Message {
    say!("From the diagram, at {0}.", "จากแผนภาพ ที่ตำแหน่ง {0}", Length.of(position))
}

/// An auto size, rounded up to a multiple of so many millimetres.
pub fn rounded_up(sheet: &Sheet, input: &Input, required: f64, millimetres: f64) -> Value {
    let step = Length.of(millimetres / 1000.0);
    sheet.auto(input).because(
        round_up(required / step.si) * step.si,
        say!("Rounded up to a multiple of {0}.", "ปัดขึ้นเป็นพหุคูณของ {0}", step),
    )
}

/// Offers the multiples of so many millimetres on each side of a size.
pub fn offer_steps(sheet: &Sheet, input: &'static Input, size: Value, millimetres: f64, columns: &[&str]) {
    sheet.offer(NEIGHBOURS, columns, || {
        let nearest = (size.si * 1000.0 / millimetres).round();
        let sizes: Vec<f64> = [-1.0, 0.0, 1.0]
            .map(|step| (nearest + step) * millimetres / 1000.0)
            .into_iter()
            .filter(|size| *size > 0.0)
            .collect();
        with_neighbours(&sizes, size.si).into_iter().map(|size| vec![input.to(size)]).collect()
    });
}

pub fn angular_velocity(sheet: &Sheet, speed: Value) -> Value {
    sheet.step("ω", "ω", AngularVelocity, t("Angular velocity", "ความเร็วเชิงมุม")).is(2.0 * PI * speed)
}

fn safeties(group: Text, factors: [f64; 4]) -> Vec<Preset> {
    let loads = [
        t("steady", "แรงคงที่"),
        t("repeated one way", "แรงซ้ำทิศเดียว"),
        t("reversed", "แรงซ้ำสลับทิศ"),
        t("heavy shock", "กระแทกหนัก"),
    ];
    factors.into_iter().zip(loads).map(|(factor, load)| REQUIRED_SAFETY.preset(factor, load).under(group)).collect()
}

/// For ductile metal; the upper end of each usual range.
pub fn safeties_on_yield() -> Vec<Preset> {
    safeties(t("On yield strength", "เทียบกับความต้านแรงดึงคราก"), [2.0, 3.0, 4.0, 7.0])
}

pub fn safeties_on_either() -> Vec<Preset> {
    safeties_on_yield()
        .into_iter()
        .chain(safeties(t("On tensile strength", "เทียบกับความต้านแรงดึง"), [4.0, 6.0, 8.0, 15.0]))
        .collect()
}

impl Input {
    /// A picker of service factors. `factors` gives those of a duty and a driver, by the hours.
    pub fn by_duty(
        &'static self,
        duties: &[(&str, Text)],
        drivers: &[(&str, Text)],
        hours: &[Text],
        factors: fn(&str, &str) -> Vec<f64>,
    ) -> Vec<Preset> {
        let mut presets = Vec::new();
        for (duty, group) in duties {
            for (driver, name) in drivers {
                let preset = |(factor, hours): (f64, &Text)| {
                    self.preset(factor, say!("{0}, {1}", "{0} {1}", *name, *hours)).under(*group)
                };
                presets.extend(factors(duty, driver).into_iter().zip(hours).map(preset));
            }
        }
        presets
    }
}
