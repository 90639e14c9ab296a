//! Cross-sections with sharp corners, for beams and columns.

use crate::parts::prelude::*;
use crate::tables::stock::ANGLES;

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
pub enum Profile {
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

/// The sizes that its profile lacks are NaN, and are never used.
pub struct Section {
    pub profile: &'static Entry<Profile>,
    b: Value,
    h: Value,
    d: Value,
    t: Value,
}

impl Section {
    pub fn read(sheet: &Sheet) -> Outcome<Self> {
        let [b, h, d, wall] = [&WIDTH, &HEIGHT, &DIAMETER, &THICKNESS].map(|input| sheet.get(input));
        let profile = sheet.pick(&SECTION, &SHAPES)?;
        let solid_at = match profile.value {
            Profile::Tube => d.si / 2.0,
            Profile::Hollow => b.si.min(h.si) / 2.0,
            Profile::EqualAngle => b.si,
            _ => return Ok(Self { profile, b, h, d, t: wall }),
        };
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
        Ok(Self { profile, b, h, d, t: wall })
    }

    /// About the axis along `b`, for the profiles that are symmetric.
    fn inertia(&self, b: Value, h: Value) -> Expr {
        let (d, wall) = (self.d, self.t);
        match self.profile.value {
            Profile::Round => PI * d.pow(4.0) / 64.0,
            Profile::Tube => PI * (d.pow(4.0) - (d - 2.0 * wall).pow(4.0)) / 64.0,
            Profile::Hollow => (b * h.pow(3.0) - (b - 2.0 * wall) * (h - 2.0 * wall).pow(3.0)) / 12.0,
            _ => b * h.pow(3.0) / 12.0,
        }
    }

    /// Writes an angle's centroid, and gives it with the second moment about an axis along a leg.
    fn angle_inertia(&self, sheet: &Sheet) -> (Value, Expr) {
        let (b, wall) = (self.b, self.t);
        let c = sheet
            .step("c", Length, t("Heel to centroid", "ระยะจากสันถึงเซนทรอยด์"))
            .is((b.pow(2.0) + b * wall - wall.pow(2.0)) / (2.0 * (2.0 * b - wall)));
        if let Some(rolled) = ANGLES.iter().find(|angle| close(angle.leg, b.si) && close(angle.thickness, wall.si)) {
            sheet
                .step("I_roll", SecondMoment, t("As rolled, for comparison", "ค่าของเหล็กรีดจริง ไว้เทียบ"))
                .listed(rolled.inertia, same("DIN 1028"));
        }
        (c, (wall * (b - c).pow(3.0) + b * c.pow(3.0) - (b - wall) * (c - wall).pow(3.0)) / 3.0)
    }

    /// The second moment and the lesser section modulus.
    pub fn for_bending(&self, sheet: &Sheet) -> (Value, Value) {
        let (inertia, reach) = match self.profile.value {
            Profile::EqualAngle => {
                let (c, inertia) = self.angle_inertia(sheet);
                (inertia, self.b - c)
            }
            Profile::Round | Profile::Tube => (self.inertia(self.b, self.h), self.d / 2.0),
            _ => (self.inertia(self.b, self.h), self.h / 2.0),
        };
        let inertia = sheet.auto(&INERTIA).is(inertia);
        (inertia, sheet.auto(&MODULUS).is(inertia / reach))
    }

    /// The area and the least principal second moment.
    pub fn for_buckling(&self, sheet: &Sheet) -> (Value, Value) {
        let Self { b, h, d, t: wall, .. } = *self;
        let area = sheet.auto(&AREA).is(match self.profile.value {
            Profile::Round => PI * d.pow(2.0) / 4.0,
            Profile::Tube => PI * wall * (d - wall),
            Profile::Hollow => b * h - (b - 2.0 * wall) * (h - 2.0 * wall),
            Profile::EqualAngle => wall * (2.0 * b - wall),
            _ => b * h,
        });
        let least = if self.profile.value == Profile::EqualAngle {
            let (_, about_leg) = self.angle_inertia(sheet);
            let about_leg =
                sheet.step("I_x", SecondMoment, t("About an axis along a leg", "รอบแกนที่ขนานกับขา")).is(about_leg);
            about_leg - wall * b.pow(2.0) * (b - wall).pow(2.0) / (4.0 * (2.0 * b - wall))
        } else if b.si < h.si {
            self.inertia(h, b)
        } else {
            self.inertia(b, h)
        };
        (area, sheet.auto(&INERTIA).is(least))
    }

    pub fn name(&self) -> Message {
        let (label, bare) = (self.profile.label, |size: Value| Slot::Bare(size.amount()));
        match self.profile.value {
            Profile::Rectangle => say!("{0} {1} × {2}", label, bare(self.b), self.h),
            Profile::Round => say!("{0} Ø {1}", label, self.d),
            Profile::Tube => say!("{0} Ø {1} × {2}", label, bare(self.d), self.t),
            Profile::Hollow => say!("{0} {1} × {2} × {3}", label, bare(self.b), bare(self.h), self.t),
            Profile::EqualAngle => say!("{0} {1} × {2}", label, bare(self.b), self.t),
            Profile::Custom => t("Custom section", "หน้าตัดกำหนดเอง").into(),
        }
    }

    pub fn draw(&self, sheet: &Sheet) {
        if self.profile.value != Profile::Custom {
            sheet.figure(|| Figure::new("section", t("The section, to scale", "หน้าตัดตามมาตราส่วน"), self.drawing()));
        }
    }

    fn drawing(&self) -> Plot {
        let (profile, wall) = (self.profile.value, self.t.si);
        let is_round = matches!(profile, Profile::Round | Profile::Tube);
        let across = if is_round { self.d } else { self.b };
        let (w, h) = (across.si, if self.h.si.is_nan() { across.si } else { self.h.si });
        let outline = |inset: f64| match profile {
            _ if is_round => circle((w / 2.0, h / 2.0), w / 2.0 - inset),
            Profile::EqualAngle => vec![(0.0, 0.0), (w, 0.0), (w, wall), (wall, wall), (wall, h), (0.0, h)],
            _ => rectangle((inset, inset), (w - inset, h - inset)),
        };
        let mut plot = Plot::drawing();
        plot.add(Ink::Series(0), Shape::Area(outline(0.0)));
        if matches!(profile, Profile::Tube | Profile::Hollow) {
            plot.add(Ink::Series(0), Shape::Hole(outline(wall)));
        }
        plot.dimension((0.0, 0.0), (w, 0.0), -12.0, sized(across));
        if !self.h.si.is_nan() {
            plot.dimension((w, 0.0), (w, h), -12.0, sized(self.h));
        }
        if profile == Profile::Tube {
            plot.add(Ink::Plain, Shape::ArrowTo((w / 2.0, h - wall), UP)).labelled(sized(self.t));
        } else if !wall.is_nan() {
            plot.dimension((0.0, h), (wall, h), 12.0, sized(self.t));
        }
        plot
    }
}
