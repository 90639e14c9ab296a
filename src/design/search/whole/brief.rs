//! What is asked of a whole machine: its duty, and what matters to whoever builds it.

use serde_json::{Map, Value as Json};

use crate::design::read::read_inputs;
use crate::design::search::duty::{self, DUTY, Severity, TOLERANCE, span};
use crate::design::value::Sources;
use crate::parts::drives::{bevel_gear, reducer, roller_chain, spur_gear, timing_belt, v_belt, wedge_belt};
use crate::tables::{Entry, entry};
use crate::text::{Text, t};
use crate::units::{Measure, exceeds, say};
use crate::worksheet::{Absent, Givens, Input, Kind, Note, choices};

pub const GIVEN: Input = Input::choice("given", t("I know", "ค่าที่ทราบ"), || choices(&GIVENS)).default("motor");
pub const POWER: Input = duty::POWER.only_for(&GIVEN, &["motor"]);
pub const TORQUE: Input = Input::number("torque", "T", Measure::Torque, t("Torque at the load", "โมเมนต์บิดที่ภาระ"))
    .only_for(&GIVEN, &["torque"]);
pub const PULL: Input = Input::number("pull", "F", Measure::Force, t("Pull", "แรงดึง")).only_for(&GIVEN, &["pull"]);
pub const VELOCITY: Input = Input::number("velocity", "v", Measure::Velocity, t("Speed of the pull", "ความเร็วในการดึง"))
    .only_for(&GIVEN, &["pull"]);
pub const DRUM: Input = Input::number("drum_diameter", "D", Measure::Length, t("Drum diameter", "เส้นผ่านศูนย์กลางดรัม"))
    .only_for(&GIVEN, &["pull"]);
pub const SPEED: Input =
    Input { label: t("Motor speed", "ความเร็วรอบมอเตอร์"), ..duty::SPEED };
pub const OUTPUT_SPEED: Input = duty::OUTPUT_SPEED.only_for(&GIVEN, &["motor", "torque"]);

pub const NO_SLIP: Input = Input::flag("no_slip", t("No slip allowed", "ต้องไม่มีการไถล")).default("false");
pub const SHAFTS: Input =
    Input::choice("shafts", t("Output shaft", "แนวเพลาขาออก"), || choices(&ANGLES)).default("any");
pub const STOCK: Input =
    Input::choice("stock", t("Pulleys and motors", "ล้อสายพานและมอเตอร์"), || choices(&STOCKS)).default("metric");
pub const GREATEST_WHEEL: Input =
    Input::number("max_diameter", "", Measure::Length, t("Greatest wheel", "ล้อใหญ่ที่สุดไม่เกิน")).optional();
pub const LEAST_DISTANCE: Input =
    Input::number("min_distance", "", Measure::Length, t("First to last shaft, least", "เพลาแรกถึงเพลาท้าย อย่างน้อย"))
        .optional();
pub const GREATEST_DISTANCE: Input =
    Input::number("max_distance", "", Measure::Length, t("First to last shaft, most", "เพลาแรกถึงเพลาท้าย ไม่เกิน"))
        .optional();

pub const WHAT_CAN_BE_GOT: Text = t("What I can get or make", "ชิ้นส่วนที่หาซื้อหรือทำเองได้");

const fn usable(kind: &Kind) -> Input {
    Input::flag(kind.key, kind.name).default("true")
}

pub const DUTY_INPUTS: [&Input; 10] =
    [&GIVEN, &POWER, &TORQUE, &PULL, &VELOCITY, &DRUM, &SPEED, &OUTPUT_SPEED, &TOLERANCE, &DUTY];
pub const DEMANDS: [&Input; 6] = [&SHAFTS, &GREATEST_WHEEL, &LEAST_DISTANCE, &GREATEST_DISTANCE, &STOCK, &NO_SLIP];
/// Whether each kind can be got or made, by its key.
pub const ELEMENTS: [&Input; 7] = [
    &usable(&v_belt::KIND),
    &usable(&wedge_belt::KIND),
    &usable(&timing_belt::KIND),
    &usable(&roller_chain::KIND),
    &usable(&reducer::KIND),
    &usable(&spur_gear::KIND),
    &usable(&bevel_gear::KIND),
];

static GIVENS: [Entry<()>; 3] = [
    entry("motor", t("The motor's power", "กำลังมอเตอร์"), ()),
    entry("torque", t("The load's torque", "โมเมนต์บิดของภาระ"), ()),
    entry("pull", t("A pull on a drum", "แรงดึงที่ดรัม"), ()),
];
static ANGLES: [Entry<()>; 3] = [
    entry("any", t("Any way", "แนวใดก็ได้"), ()),
    entry("parallel", t("Parallel to the motor", "ขนานกับมอเตอร์"), ()),
    entry("right_angle", t("At a right angle", "ตั้งฉากกับมอเตอร์"), ()),
];
static STOCKS: [Entry<()>; 2] = [
    entry("metric", t("In mm and kW", "เป็น mm และ kW"), ()),
    entry("inch", t("In inches and hp", "เป็นนิ้วและแรงม้า"), ()),
];

pub fn inputs() -> impl Iterator<Item = &'static Input> {
    DUTY_INPUTS.into_iter().chain(DEMANDS).chain(ELEMENTS)
}

pub fn applies(input: &Input, typed: &Map<String, Json>) -> bool {
    let given =
        typed.get(GIVEN.key).and_then(Json::as_str).filter(|given| GIVENS.iter().any(|known| known.key == *given));
    input.only_for.is_none_or(|(_, values)| values.contains(&given.unwrap_or(GIVENS[0].key)))
}

/// In SI.
#[derive(Clone)]
pub struct Brief {
    /// As typed, so that the machine shows the user's own units.
    pub typed: Map<String, Json>,
    pub givens: Givens,
    /// At the load if `is_at_the_load`, and else at the motor.
    pub power: f64,
    pub speed: f64,
    pub output_speed: f64,
    pub tolerance: f64,
    pub severity: Severity,
}

impl Brief {
    /// With any warnings.
    pub fn read(typed: &Map<String, Json>) -> Result<(Self, Vec<Note>), Vec<Note>> {
        let reading = read_inputs(&inputs().collect::<Vec<_>>(), typed, 0, Sources::NONE);
        if !reading.errors.is_empty() {
            return Err(reading.errors);
        }
        let brief = Self::of(typed, reading.givens).map_err(|absent| vec![absent.into()])?;
        let (least, most) = brief.distances();
        if exceeds(least, most) {
            let why =
                say!("This is under the least distance, {0}.", "ค่านี้น้อยกว่าระยะอย่างน้อย {0}", Measure::Length.of(least));
            return Err(vec![Note::on(GREATEST_DISTANCE.key, why)]);
        }
        Ok((brief, reading.warnings))
    }

    fn of(typed: &Map<String, Json>, givens: Givens) -> Result<Self, Absent> {
        let get = |input| givens.get(input).map(|value| value.si);
        let (power, output_speed) = match givens.choice(&GIVEN) {
            Some("pull") => (get(&PULL)? * get(&VELOCITY)?, 2.0 * get(&VELOCITY)? / get(&DRUM)?),
            Some("torque") => (get(&TORQUE)? * get(&OUTPUT_SPEED)?, get(&OUTPUT_SPEED)?),
            _ => (get(&POWER)?, get(&OUTPUT_SPEED)?),
        };
        let (speed, tolerance, severity) = (get(&SPEED)?, get(&TOLERANCE)?, Severity::of(&givens));
        Ok(Self { typed: typed.clone(), givens, power, speed, output_speed, tolerance, severity })
    }

    /// With these inputs back at their defaults.
    pub fn without(&self, eased: &[&Input]) -> Self {
        let mut typed = self.typed.clone();
        typed.retain(|key, _| eased.iter().all(|input| input.key != key));
        self.retyped(&typed)
    }

    /// The same speeds, from a motor of another power.
    pub fn with_motor_of(&self, power: f64) -> Self {
        let mut typed = self.typed.clone();
        typed.remove(GIVEN.key);
        for edit in [POWER.to(power), OUTPUT_SPEED.to(self.output_speed), TOLERANCE.to(self.tolerance)] {
            typed.insert(edit.input.key.into(), edit.typed().into());
        }
        self.retyped(&typed)
    }

    fn retyped(&self, typed: &Map<String, Json>) -> Self {
        Self::read(typed).map_or_else(|_| self.clone(), |(brief, _)| brief)
    }

    pub fn as_typed(&self, input: &Input) -> Json {
        self.typed.get(input.key).cloned().unwrap_or_default()
    }

    pub fn is_at_the_load(&self) -> bool {
        !self.givens.has(&POWER)
    }

    pub fn ratio(&self) -> f64 {
        self.speed / self.output_speed
    }

    pub fn span(&self) -> f64 {
        span(self.ratio())
    }

    /// The ratios that do, where `aim` would give the speed exactly.
    pub fn within_tolerance(&self, aim: f64) -> (f64, f64) {
        (aim / (1.0 + self.tolerance), aim / (1.0 - self.tolerance))
    }

    pub fn allows(&self, kind: &Kind) -> bool {
        ELEMENTS.iter().any(|input| input.key == kind.key && self.givens.flag(input))
    }

    pub fn is_in_inches(&self) -> bool {
        self.givens.choice(&STOCK) == Some("inch")
    }

    pub fn greatest_wheel(&self) -> f64 {
        self.givens.optional(&GREATEST_WHEEL).map_or(f64::INFINITY, |diameter| diameter.si)
    }

    pub fn distances(&self) -> (f64, f64) {
        let or = |input, otherwise| self.givens.optional(input).map_or(otherwise, |distance| distance.si);
        (or(&LEAST_DISTANCE, 0.0), or(&GREATEST_DISTANCE, f64::INFINITY))
    }
}
