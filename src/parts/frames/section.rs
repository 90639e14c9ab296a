//! Cross-sections with sharp corners, for beams and columns.

use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::tables::stock::ANGLES;
use crate::units::rounded;

pub const SECTION: Input = Input::choice("section", t("Section", "หน้าตัด"), || choices(&SHAPES))
    .help(t("Pick lists the stock equal angles.", "ปุ่มเลือกมีขนาดเหล็กฉากมาตรฐาน"))
    .presets(angles);
pub const WIDTH: Input = Input::number("width", "b", Length, t("Width", "ความกว้าง"))
    .only_for(&SHAPE, &["rectangle", "box", "angle"])
    .help(t("Outside; of an angle, each leg.", "วัดด้านนอก เหล็กฉากใช้ความยาวขา"));
pub const HEIGHT: Input = Input::number("height", "h", Length, t("Height", "ความสูง"))
    .only_for(&SHAPE, &["rectangle", "box"])
    .help(t("Outside; of a beam, along the load.", "วัดด้านนอก คานใช้ด้านที่ขนานกับแรง"));
pub const DIAMETER: Input = Input::number("diameter", "d", Length, t("Diameter", "เส้นผ่านศูนย์กลาง"))
    .only_for(&SHAPE, &["round", "tube"])
    .help(t("Outside.", "วัดด้านนอก"));
pub const THICKNESS: Input = Input::number("thickness", "t", Length, t("Thickness", "ความหนา"))
    .only_for(&SHAPE, &["tube", "box", "angle"])
    .help(t("Of the wall or leg.", "ของผนังหรือขา"));
pub const INERTIA: Input = custom("inertia", "I", SecondMoment, t("Second moment of area", "โมเมนต์ความเฉื่อยของพื้นที่"));
pub const MODULUS: Input = custom("section_modulus", "Z", SectionModulus, t("Section modulus", "โมดูลัสหน้าตัด"));
pub const AREA: Input = custom("area", "A", Area, t("Area", "พื้นที่หน้าตัด"));
/// `SECTION` without its picker, which itself fills the inputs that depend on it.
const SHAPE: Input = Input::choice("section", t("", ""), || choices(&SHAPES));

const fn custom(key: &'static str, symbol: &'static str, measure: crate::units::Measure, label: Text) -> Input {
    Input::number(key, symbol, measure, label)
        .only_for(&SHAPE, &["custom"])
        .help(t("From the maker's table.", "ตามตารางของผู้ผลิต"))
}

#[derive(Clone, Copy, PartialEq)]
enum Profile {
    Rectangle,
    Round,
    Tube,
    Hollow,
    EqualAngle,
    Custom,
}

static SHAPES: [Entry<Profile>; 6] = [
    entry("rectangle", t("Rectangle", "สี่เหลี่ยมตัน"), Profile::Rectangle),
    entry("round", t("Round bar", "กลมตัน"), Profile::Round),
    entry("tube", t("Tube", "ท่อกลม"), Profile::Tube),
    entry("box", t("Box", "เหล็กกล่อง"), Profile::Hollow),
    entry("angle", t("Equal angle", "เหล็กฉากขาเท่า"), Profile::EqualAngle),
    entry("custom", t("Custom", "กำหนดเอง"), Profile::Custom),
];

fn angles() -> Vec<Preset> {
    let preset = |angle: &crate::tables::stock::RolledAngle| {
        let label = say!("L {0} × {1}", Slot::Bare(Length.of(angle.leg)), Length.of(angle.thickness));
        Preset::new(label, vec![SHAPE.to("angle"), WIDTH.to(angle.leg), THICKNESS.to(angle.thickness)])
    };
    ANGLES.iter().map(preset).collect()
}

/// Larger stock angles, where the section is an angle; else one size at a time.
pub const LARGER: [Remedy; 4] = [
    Remedy::FirstOf(|givens| {
        let mut presets: Vec<_> =
            if givens.choice(&SHAPE) == Some("angle") { ANGLES.iter().collect() } else { Vec::new() };
        presets.sort_by(|a, b| (a.thickness * a.leg).total_cmp(&(b.thickness * b.leg)));
        presets.into_iter().map(|angle| vec![WIDTH.to(angle.leg), THICKNESS.to(angle.thickness)]).collect()
    }),
    Remedy::Nearest(&HEIGHT),
    Remedy::Nearest(&DIAMETER),
    Remedy::FirstOf(scaled_up),
];

/// The same shape, larger in steps of a tenth or so, in whole millimetres.
fn scaled_up(givens: &Givens) -> Vec<Vec<Edit>> {
    let scaled = |times: f64| {
        let size = |input: &'static Input| {
            let size = givens.optional(input)?.si;
            Some(input.to(if input.measure() == Length {
                (size * times * 1e3).ceil() / 1e3
            } else {
                rounded(size * times.powi(3), 2)
            }))
        };
        [&WIDTH, &HEIGHT, &DIAMETER, &THICKNESS, &INERTIA, &MODULUS, &AREA].into_iter().filter_map(size).collect()
    };
    let steps = if givens.choice(&SHAPE) == Some("angle") { 0 } else { 40 };
    (1..=steps).map(|step| scaled(1.12_f64.powi(step))).collect()
}

pub struct Section {
    label: Text,
    outline: Outline,
}

/// A profile with the sizes that it has.
#[derive(Clone, Copy)]
enum Outline {
    Rectangle {
        b: Value,
        h: Value,
    },
    Round {
        d: Value,
    },
    Tube {
        d: Value,
        wall: Value,
    },
    Hollow {
        b: Value,
        h: Value,
        wall: Value,
    },
    EqualAngle {
        b: Value,
        wall: Value,
    },
    /// Known only by its typed properties.
    Custom,
}

impl Section {
    pub fn read(sheet: &Sheet) -> Outcome<Self> {
        let profile = sheet.pick(&SECTION, &SHAPES)?;
        let outline = match profile.value {
            Profile::Rectangle => Outline::Rectangle { b: sheet.get(&WIDTH)?, h: sheet.get(&HEIGHT)? },
            Profile::Round => Outline::Round { d: sheet.get(&DIAMETER)? },
            Profile::Tube => {
                let d = sheet.get(&DIAMETER)?;
                Outline::Tube { d, wall: wall_under(sheet, d.si / 2.0)? }
            }
            Profile::Hollow => {
                let [b, h] = sheet.get_all([&WIDTH, &HEIGHT])?;
                Outline::Hollow { b, h, wall: wall_under(sheet, b.si.min(h.si) / 2.0)? }
            }
            Profile::EqualAngle => {
                let b = sheet.get(&WIDTH)?;
                Outline::EqualAngle { b, wall: wall_under(sheet, b.si)? }
            }
            Profile::Custom => Outline::Custom,
        };
        Ok(Self { label: profile.label, outline })
    }

    pub fn is_angle(&self) -> bool {
        matches!(self.outline, Outline::EqualAngle { .. })
    }

    /// The second moment and the lesser section modulus.
    pub fn for_bending(&self, sheet: &Sheet) -> Outcome<(Value, Value)> {
        let (inertia, reach) = match self.outline {
            Outline::Rectangle { b, h } => (rectangle_inertia(b, h), h / 2.0),
            Outline::Round { d } => (round_inertia(d), d / 2.0),
            Outline::Tube { d, wall } => (tube_inertia(d, wall), d / 2.0),
            Outline::Hollow { b, h, wall } => (hollow_inertia(b, h, wall), h / 2.0),
            Outline::EqualAngle { b, wall } => {
                let (c, inertia) = angle_inertia(sheet, b, wall);
                (inertia, b - c)
            }
            Outline::Custom => return Ok((sheet.restate(&INERTIA)?, sheet.restate(&MODULUS)?)),
        };
        let inertia = sheet.auto(&INERTIA).is(inertia);
        Ok((inertia, sheet.auto(&MODULUS).is(inertia / reach)))
    }

    /// The area and the least principal second moment.
    pub fn for_buckling(&self, sheet: &Sheet) -> Outcome<(Value, Value)> {
        let area = |formula: Expr| sheet.auto(&AREA).is(formula);
        let laid_flat = |b: Value, h: Value| if b.si < h.si { (h, b) } else { (b, h) };
        let (area, least) = match self.outline {
            Outline::Rectangle { b, h } => {
                let (long, short) = laid_flat(b, h);
                (area(b * h), rectangle_inertia(long, short))
            }
            Outline::Round { d } => (area(PI * d.pow(2.0) / 4.0), round_inertia(d)),
            Outline::Tube { d, wall } => (area(PI * wall * (d - wall)), tube_inertia(d, wall)),
            Outline::Hollow { b, h, wall } => {
                let (long, short) = laid_flat(b, h);
                (area(b * h - (b - 2.0 * wall) * (h - 2.0 * wall)), hollow_inertia(long, short, wall))
            }
            Outline::EqualAngle { b, wall } => (area(wall * (2.0 * b - wall)), least_angle_inertia(sheet, b, wall)),
            Outline::Custom => return Ok((sheet.restate(&AREA)?, sheet.restate(&INERTIA)?)),
        };
        Ok((area, sheet.auto(&INERTIA).is(least)))
    }

    /// The greatest shear stress from a force along its height. `None` where the outline is not known.
    pub fn shear_stress(&self, force: Value) -> Option<Expr> {
        Some(match self.outline {
            Outline::Rectangle { b, h } => 3.0 * force / (2.0 * b * h),
            Outline::Round { d } => 16.0 * force / (3.0 * PI * d.pow(2.0)),
            Outline::Tube { d, wall } => 2.0 * force / (PI * wall * (d - wall)),
            // The upright walls take it all, as if they stood alone.
            Outline::Hollow { h, wall, .. } => 3.0 * force / (4.0 * wall * h),
            Outline::EqualAngle { b, wall } => 3.0 * force / (2.0 * wall * b),
            Outline::Custom => return None,
        })
    }

    /// A thin wall crumples before the section as a whole reaches its yield strength.
    pub fn warn_of_thin_wall(&self, sheet: &Sheet, material: &Properties) {
        let ratio = material.elastic.si / material.yielding.si;
        let (width, wall, most) = match self.outline {
            Outline::Tube { d, wall } => (d.si, wall, 0.11 * ratio),
            Outline::Hollow { b, h, wall } => (b.si.max(h.si) - 3.0 * wall.si, wall, 1.4 * ratio.sqrt()),
            Outline::EqualAngle { b, wall } => (b.si, wall, 0.54 * ratio.sqrt()),
            _ => return,
        };
        if exceeds(width, most * wall.si) {
            let why = say!(
                "A wall under {0} may crumple at a lower stress than is checked here.",
                "ผนังที่บางกว่า {0} อาจยุบที่ความเค้นต่ำกว่าที่ตรวจไว้นี้",
                Length.of(width / most)
            );
            sheet.warn(&THICKNESS, why);
        }
    }

    /// The uniform moment at which a flat bar on edge, held only `span` apart, twists over.
    pub fn tipping_moment(&self, span: f64, material: &Properties) -> Option<f64> {
        let Outline::Rectangle { b, h } = self.outline else { return None };
        let shear_modulus = material.elastic.si / (2.0 + 2.0 * material.poisson.si);
        let stiffness = h.si * b.si.powi(3) / 6.0 * (material.elastic.si * shear_modulus).sqrt();
        (h.si > 2.0 * b.si).then_some(std::f64::consts::PI * stiffness / span)
    }

    pub fn name(&self) -> Message {
        let (sign, sizes) = match self.outline {
            Outline::Rectangle { b, h } => ("", vec![b.si, h.si]),
            Outline::Round { d } => ("Ø ", vec![d.si]),
            Outline::Tube { d, wall } => ("Ø ", vec![d.si, wall.si]),
            Outline::Hollow { b, h, wall } => ("", vec![b.si, h.si, wall.si]),
            Outline::EqualAngle { b, wall } => ("", vec![b.si, wall.si]),
            Outline::Custom => return t("Custom section", "หน้าตัดกำหนดเอง").into(),
        };
        say!("{0} {1}{2}", self.label, sign, trade_sizes(&sizes))
    }

    pub fn draw(&self, sheet: &Sheet) {
        let (across, up) = match self.outline {
            Outline::Rectangle { b, h } | Outline::Hollow { b, h, .. } => (b, Some(h)),
            Outline::Round { d } | Outline::Tube { d, .. } => (d, None),
            Outline::EqualAngle { b, .. } => (b, None),
            Outline::Custom => return,
        };
        sheet.figure(|| {
            Figure::new("section", t("The section, to scale", "หน้าตัดตามมาตราส่วน"), self.drawing(across, up))
        });
    }

    /// With no size `up`, it is as high as it is wide.
    fn drawing(&self, across: Value, up: Option<Value>) -> Plot {
        let (w, h) = (across.si, up.unwrap_or(across).si);
        let edge = |inset: f64| match self.outline {
            Outline::Round { .. } | Outline::Tube { .. } => circle((w / 2.0, h / 2.0), w / 2.0 - inset),
            Outline::EqualAngle { wall: Value { si: wall, .. }, .. } => {
                vec![(0.0, 0.0), (w, 0.0), (w, wall), (wall, wall), (wall, h), (0.0, h)]
            }
            _ => rectangle((inset, inset), (w - inset, h - inset)),
        };
        let mut plot = Plot::drawing();
        plot.add(Ink::Series(0), Shape::Area(edge(0.0)));
        if let Outline::Tube { wall, .. } | Outline::Hollow { wall, .. } = self.outline {
            plot.add(Ink::Series(0), Shape::Hole(edge(wall.si)));
        }
        plot.dimension((0.0, 0.0), (w, 0.0), -12.0, sized(across));
        if let Some(up) = up {
            plot.dimension((w, 0.0), (w, h), -12.0, sized(up));
        }
        if let Outline::Tube { wall, .. } = self.outline {
            plot.add(Ink::Plain, Shape::ArrowTo((w / 2.0, h - wall.si), UP)).labelled(sized(wall));
        } else if let Outline::Hollow { wall, .. } | Outline::EqualAngle { wall, .. } = self.outline {
            plot.dimension((0.0, h), (wall.si, h), 12.0, sized(wall));
        }
        plot
    }
}

fn wall_under(sheet: &Sheet, solid_at: f64) -> Outcome<Value> {
    let wall = sheet.get(&THICKNESS)?;
    if at_least(wall.si, solid_at) {
        return Err(sheet.error(
            &THICKNESS,
            say!(
                "This must be under {0}, or the section is solid.",
                "ต้องน้อยกว่า {0} มิฉะนั้นหน้าตัดจะตัน",
                Length.of(solid_at)
            ),
        ));
    }
    Ok(wall)
}

/// About the axis along `b`.
fn rectangle_inertia(b: Value, h: Value) -> Expr {
    b * h.pow(3.0) / 12.0
}

/// About the axis along `b`.
fn hollow_inertia(b: Value, h: Value, wall: Value) -> Expr {
    (b * h.pow(3.0) - (b - 2.0 * wall) * (h - 2.0 * wall).pow(3.0)) / 12.0
}

fn round_inertia(d: Value) -> Expr {
    PI * d.pow(4.0) / 64.0
}

fn tube_inertia(d: Value, wall: Value) -> Expr {
    PI * (d.pow(4.0) - (d - 2.0 * wall).pow(4.0)) / 64.0
}

/// Writes an angle's centroid, and gives it with the second moment about an axis along a leg.
fn angle_inertia(sheet: &Sheet, b: Value, wall: Value) -> (Value, Expr) {
    let c = sheet
        .step("c", "c", Length, t("Heel to centroid", "ระยะจากสันถึงเซนทรอยด์"))
        .is((b.pow(2.0) + b * wall - wall.pow(2.0)) / (2.0 * (2.0 * b - wall)));
    if let Some(rolled) = ANGLES.iter().find(|angle| close(angle.leg, b.si) && close(angle.thickness, wall.si)) {
        sheet
            .step("I_roll", "I_roll", SecondMoment, t("As rolled, for comparison", "ค่าของเหล็กรีดจริง สำหรับเปรียบเทียบ"))
            .listed(rolled.inertia, credits::ANGLES.titled(t("Rolled equal angles", "เหล็กฉากขาเท่า")));
    }
    (c, (wall * (b - c).pow(3.0) + b * c.pow(3.0) - (b - wall) * (c - wall).pow(3.0)) / 3.0)
}

fn least_angle_inertia(sheet: &Sheet, b: Value, wall: Value) -> Expr {
    let (_, about_leg) = angle_inertia(sheet, b, wall);
    let about_leg =
        sheet.step("I_x", "I_x", SecondMoment, t("About an axis along a leg", "รอบแกนที่ขนานกับขา")).is(about_leg);
    about_leg - wall * b.pow(2.0) * (b - wall).pow(2.0) / (4.0 * (2.0 * b - wall))
}
