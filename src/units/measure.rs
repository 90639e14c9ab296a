//! What a value measures, which decides the unit that it is shown in.

use std::sync::LazyLock;

use super::own::{OwnUnit, set_for_reading};
use super::{Dimension, Unit};
use crate::text::{Text, t};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum System {
    #[default]
    Metric,
    Inch,
    /// Metric, with stresses in N/mm².
    Newtons,
}

impl System {
    fn column(self) -> usize {
        usize::from(self == Self::Inch)
    }
}

macro_rules! measures {
    ($($measure:ident: $metric:literal, $inch:literal, $name:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Measure { $($measure,)* Own(OwnUnit) }

        /// The rows' numbers.
        enum Row { $($measure),* }

        impl Measure {
            fn row(self) -> Result<usize, OwnUnit> {
                match self {
                    $(Self::$measure => Ok(Row::$measure as usize),)*
                    Self::Own(own) => Err(own),
                }
            }
        }

        const ROWS: &[(Measure, [&str; 2], Text)] = &[$((Measure::$measure, [$metric, $inch], $name)),*];
    };
}

measures! {
    Number: "", "", t("a pure number", "ตัวเลขไม่มีหน่วย");
    Count: "", "", t("a whole number", "จำนวนเต็ม");
    Years: "", "", t("a pure number", "ตัวเลขไม่มีหน่วย");
    Share: "%", "%", t("a percentage", "ร้อยละ");
    Length: "mm", "in", t("a length", "ความยาว");
    // Trade sizes keep their unit in either system.
    Millimetres: "mm", "mm", t("a length", "ความยาว");
    // Shown in both.
    PulleySize: "mm", "in", t("a length", "ความยาว");
    Deviation: "µm", "thou", t("a length", "ความยาว");
    Micrometres: "µm", "µm", t("a length", "ความยาว");
    // Shown as finely as it is measured.
    Machined: "mm", "in", t("a length", "ความยาว");
    Distance: "m", "ft", t("a length", "ความยาว");
    Area: "mm²", "in²", t("an area", "พื้นที่");
    Surface: "m²", "ft²", t("an area", "พื้นที่");
    Volume: "cm³", "in³", t("a volume", "ปริมาตร");
    SectionModulus: "mm³", "in³", t("a section modulus", "โมดูลัสหน้าตัด");
    SecondMoment: "mm⁴", "in⁴", t("a second moment of area", "โมเมนต์ความเฉื่อยของพื้นที่");
    Angle: "°", "°", t("an angle", "มุม");
    Slope: "rad", "rad", t("an angle", "มุม");
    Twist: "°/m", "°/ft", t("an angle per length", "มุมต่อความยาว");
    Time: "s", "s", t("a time", "เวลา");
    Hours: "h", "h", t("a time", "เวลา");
    Life: "h", "h", t("a time", "เวลา");
    Speed: "rpm", "rpm", t("a speed of rotation", "ความเร็วรอบ");
    AngularVelocity: "rad/s", "rad/s", t("an angular velocity", "ความเร็วเชิงมุม");
    Velocity: "m/s", "ft/min", t("a velocity", "ความเร็ว");
    Acceleration: "m/s²", "ft/s²", t("an acceleration", "ความเร่ง");
    Mass: "kg", "lb", t("a mass", "มวล");
    SmallMass: "g", "oz", t("a mass", "มวล");
    MassPerLength: "kg/m", "lb/ft", t("a mass per length", "มวลต่อความยาว");
    Density: "kg/m³", "lb/in³", t("a density", "ความหนาแน่น");
    MassFlow: "kg/h", "lb/h", t("a mass per time", "มวลต่อเวลา");
    Inertia: "kg·m²", "lb·ft²", t("a moment of inertia", "โมเมนต์ความเฉื่อย");
    Force: "N", "lbf", t("a force", "แรง");
    Stiffness: "N/mm", "lbf/in", t("a force per length", "แรงต่อความยาว");
    LineLoad: "kN/m", "lbf/ft", t("a force per length", "แรงต่อความยาว");
    Torque: "N·m", "lbf·in", t("a torque or moment", "โมเมนต์");
    Energy: "J", "ft·lbf", t("an energy", "พลังงาน");
    Power: "kW", "hp", t("a power", "กำลัง");
    Kilowatts: "kW", "kW", t("a power", "กำลัง");
    Horsepower: "hp", "hp", t("a power", "กำลัง");
    Stress: "MPa", "psi", t("a stress or pressure", "ความเค้นหรือความดัน");
    Pressure: "bar", "psi", t("a pressure", "ความดัน");
    Flow: "L/min", "gal/min", t("a flow", "อัตราการไหล");
    Current: "A", "A", t("a current", "กระแสไฟฟ้า");
    FluxDensity: "T", "T", t("a flux density", "ความหนาแน่นฟลักซ์");
    Resistivity: "Ω·m", "Ω·in", t("a resistivity", "สภาพต้านทานไฟฟ้า");
    Permeability: "N/A²", "lbf/A²", t("a permeability", "สภาพให้ซึมได้ทางแม่เหล็ก");
    TemperatureRise: "K", "K", t("a difference of temperature", "ผลต่างอุณหภูมิ");
    HeatTransfer: "W/(m²·K)", "W/(m²·K)", t("a coefficient of heat transfer", "สัมประสิทธิ์การถ่ายเทความร้อน");
    Expansion: "K⁻¹", "K⁻¹", t("a coefficient of expansion", "สัมประสิทธิ์การขยายตัว");
}

static UNITS: LazyLock<Vec<[Unit; 2]>> = LazyLock::new(|| ROWS.iter().map(|row| row.1.map(Unit::known)).collect());

impl Measure {
    pub fn name(self) -> Text {
        self.row().map_or_else(|_| Self::name_of(self.dimension()), |row| ROWS[row].2)
    }

    pub fn symbol(self, system: System) -> &'static str {
        if (self, system) == (Self::Stress, System::Newtons) {
            return "N/mm²";
        }
        self.row().map_or_else(|own| own.entry().0, |row| ROWS[row].1[system.column()])
    }

    /// The size in SI of the unit shown.
    pub fn scale(self, system: System) -> f64 {
        self.unit(system).si
    }

    fn unit(self, system: System) -> Unit {
        self.row().map_or_else(|own| own.entry().1, |row| UNITS[row][system.column()])
    }

    /// For values that are shown in a unit as it was typed.
    pub fn own(typed: &str, unit: Unit) -> Result<Self, Text> {
        if typed.trim().is_empty() {
            return Ok(Self::Number);
        }
        let too_many = t("Too many different units are in use. Reload the page.", "มีหน่วยต่างกันมากเกินไป โปรดโหลดหน้านี้ใหม่");
        OwnUnit::new(&set_for_reading(typed), unit).map(Self::Own).ok_or(too_many)
    }

    /// The first listed with this dimension. An angle in it counts for nothing, unless a measure has that too.
    pub fn listed(dimension: Dimension) -> Option<Self> {
        let find = |wanted: Dimension| ROWS.iter().map(|row| row.0).find(|measure| measure.dimension().is(wanted));
        find(dimension).or_else(|| find(dimension.without_angle()))
    }

    /// The measure that a result of this dimension and size is usually shown in.
    pub fn usual(dimension: Dimension, si: f64) -> Result<Self, Text> {
        match Self::listed(dimension) {
            Some(Self::Length) if si.abs() >= 10.0 => Ok(Self::Distance),
            Some(Self::Time) if si.abs() >= 3600.0 => Ok(Self::Hours),
            Some(listed) => Ok(listed),
            None => Self::own(&dimension.si_symbol(), Unit { si: 1.0, dimension: dimension.without_angle() }),
        }
    }

    /// Beyond this, in SI, a value says only that something else will fail first.
    pub fn ceiling(self) -> Option<f64> {
        match self {
            Self::Life => Some(1e6 * 3600.0),
            Self::Years => Some(100.0),
            _ => None,
        }
    }

    pub fn dimension(self) -> Dimension {
        self.unit(System::Metric).dimension
    }

    /// How a message calls a value of this dimension.
    pub fn name_of(dimension: Dimension) -> Text {
        if dimension.is(Dimension::PER_TIME) {
            return t("a frequency", "ความถี่");
        }
        let find = |test: fn(Dimension, Dimension) -> bool| ROWS.iter().find(|row| test(row.0.dimension(), dimension));
        let row = find(Dimension::is).or_else(|| find(Dimension::fits));
        row.map_or(t("another kind of quantity", "ปริมาณชนิดอื่น"), |row| row.2)
    }
}
