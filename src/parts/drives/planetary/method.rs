//! Sizes, speeds by Willis's equation, torques, and the rating of the sun's mesh.

use super::inputs::*;
use super::teeth::{self, LEAST_GAP, Layout, Search, Teeth};
use crate::parts::drives::gearing::inputs::{
    DYNAMIC_LOAD, PITCH_SPEED, RADIAL_FORCE, RATIO_FACTOR, TANGENTIAL_FORCE, WEAR_LOAD,
};
use crate::parts::drives::gearing::lewis::{self, FEWEST_WHOLE_TEETH};
use crate::parts::drives::gearing::module;
use crate::parts::drives::gearing::wear::{self, Materials};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::gears::FormFactors;

/// At the root, as for a spur gear.
const CONCENTRATION: f64 = 1.5;
/// A planet's teeth bend both ways.
const REVERSED: f64 = 0.7;

#[derive(Clone, Copy)]
pub struct Set {
    pub layout: Layout,
    pub sun: Value,
    pub planet: Value,
    pub ring: Value,
    pub planets: Value,
    pub m: Value,
    pub b: Value,
    pub phi: Value,
    pub materials: Materials,
}

pub struct Drive {
    pub set: Set,
    pub ratio: Value,
    pub ring_diameter: Value,
    /// Of each member, in the order of `Member::ALL`.
    pub speeds: [Value; 3],
    pub torques: [Value; 3],
}

impl Set {
    pub fn teeth(&self) -> Teeth {
        Teeth { sun: self.sun.si, planet: self.planet.si, ring: self.ring.si }
    }

    fn share(&self, member: Member) -> Expr {
        match member {
            Member::Sun => self.sun.into(),
            Member::Ring => self.ring.into(),
            Member::Carrier => self.sun + self.ring,
        }
    }
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let (planets, sharing) = (within(sheet, &PLANETS, 2.0, 8.0)?, within(sheet, &SHARING, 1.0, f64::INFINITY)?);
    let materials = wear::materials(sheet, [&MATERIAL; 2])?;
    sheet.heading(stage::GEOMETRY);
    let [sun, planet, ring] = teeth::write(sheet)?;
    let settled = Teeth { sun: sun.si, planet: planet.si, ring: ring.si }.edits();
    let is_strong = |_, trial: &Worksheet| trial.checks.iter().all(|check| check.is_rule || check.ok());
    let m = module::smallest(sheet, &MODULE, &settled, &is_strong)?;
    let (b, (phi, column)) = (lewis::face_width(sheet, m), lewis::standard_teeth(sheet));
    let set = Set { layout: Layout::of(sheet), sun, planet, ring, planets, m, b, phi, materials };
    let diameters = sizes(sheet, &set);
    check_fit(sheet, &set);

    sheet.heading(t("Speeds", "ความเร็วรอบ"));
    let (power, Layout { driver, driven, fixed }) = (sheet.get(&POWER)?, set.layout);
    let ratio = sheet.publish(&stage::RATIO).is(set.share(driven) / set.share(driver));
    let [n2, ..] = stage::deliver(sheet, power.into(), ratio)?;
    let speeds @ [n_s, _, n_c] = speeds(sheet, set.layout, [sheet.get(&SPEED)?, n2]);
    sheet
        .output("planet_speed", "n_p", Speed, t("Planet's speed against the housing", "ความเร็วรอบของแพลเนตเทียบกับเสื้อ"))
        .is(n_c - (n_s - n_c) * sun / planet);
    let relative = sheet.publish(&SUN_RELATIVE).is(abs(n_s - n_c));
    sheet.publish(&PLANET_RELATIVE).is(relative * sun / planet);

    sheet.heading(t("Torques and forces, without losses", "โมเมนต์บิดและแรง เมื่อไม่คิดการสูญเสีย"));
    let lines = [("sun_torque", "T_s"), ("ring_torque", "T_r"), ("carrier_torque", "T_c")];
    let line = |member: Member| {
        let (key, symbol) = lines[member as usize];
        sheet.output_named(key, symbol, Torque, say!("{0}: torque", "โมเมนต์บิดที่{0}", member.name()))
    };
    let driving = line(driver).is(power / (2.0 * PI * speeds[driver as usize]));
    let torques = Member::ALL.map(|member| {
        if member == driver { driving } else { line(member).is(driving * set.share(member) / set.share(driver)) }
    });
    sheet
        .output("holding_torque", "T_h", Torque, t("Torque on the housing", "โมเมนต์บิดที่เสื้อต้องรับ"))
        .is(torques[fixed as usize]);
    let ft = sheet.publish(&TANGENTIAL_FORCE).is(2.0 * torques[0] / (planets * diameters[0]));
    sheet.publish(&RADIAL_FORCE).is(ft * tan(phi));
    sheet.publish(&BEARING_LOAD).is(2.0 * sharing * ft);
    let mesh_power = sheet.publish(&MESH_POWER).is(2.0 * PI * sharing * torques[0] * relative / planets);
    rate(sheet, &set, column, diameters, [mesh_power, relative])?;
    Ok(Drive { set, ratio, ring_diameter: diameters[2], speeds, torques })
}

/// Gives the pitch diameters of the sun, the planet and the ring.
fn sizes(sheet: &Sheet, &Set { sun, planet, ring, m, phi, .. }: &Set) -> [Value; 3] {
    let diameters = [
        sheet.output("sun_diameter", "d_s", Length, t("Sun pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของซัน")).is(sun * m),
        sheet
            .output("planet_diameter", "d_p", Length, t("Planet pitch diameter", "เส้นผ่านศูนย์กลางพิตช์ของแพลเนต"))
            .is(planet * m),
        sheet.publish(&RING_DIAMETER).is(ring * m),
    ];
    sheet.publish(&stage::CENTRES).is(m * (sun + planet) / 2.0);
    // A full-height ring tooth would rub below where the planet's involute starts.
    let to_the_involute = (ring - planet) * sin(phi) + max(0.0, planet * sin(phi) - 2.0 / sin(phi));
    sheet
        .output("ring_tip_diameter", "d_ra", Length, t("Bore of the ring", "เส้นผ่านศูนย์กลางยอดฟันของวงแหวน"))
        .is(m * max(hypot(ring * cos(phi), to_the_involute), ring - 2.0));
    for (input, _) in [(&SUN, sun), (&PLANET, planet)].into_iter().filter(|(_, teeth)| teeth.si < FEWEST_WHOLE_TEETH) {
        sheet.warn(
            input,
            say!("Under {0} teeth, this form is undercut.", "ฟันรูปแบบนี้จะคอดที่โคนเมื่อน้อยกว่า {0} ฟัน", FEWEST_WHOLE_TEETH),
        );
    }
    diameters
}

/// The three conditions of building a set.
fn check_fit(sheet: &Sheet, set @ &Set { sun, planet, ring, planets, m, .. }: &Set) {
    let gap = sheet
        .output("planet_gap", "g", Length, t("Gap between planets", "ช่องว่างระหว่างแพลเนต"))
        .is(m * ((sun + planet) * sin(HALF_TURN / planets) - planet - 2.0));
    let misfit = sheet
        .step("e", "e", Count, t("Teeth off coaxial", "จำนวนฟันที่ผิดจากเงื่อนไขร่วมศูนย์"))
        .is(abs(ring - sun - 2.0 * planet));
    let left_over = sheet
        .step("u", "u", Count, t("Teeth left over among the planets", "เศษของจำนวนฟันเมื่อแบ่งให้แพลเนต"))
        .is(sun + ring - planets * floor((sun + ring) / planets));
    let is_sound = misfit.si == 0.0 && set.teeth().takes(planets.si);
    let remedy = if is_sound || sheet.is_trial() { Message::of("") } else { what_would_do(sheet, set) };
    let none = Count.constant(0.0);
    sheet.rule("coaxial", t("Coaxial: teeth off", "ร่วมศูนย์: จำนวนฟันที่ผิด"), misfit).at_most(
        none,
        say!(
            "The ring needs {0} teeth; a set that misses by a few can only be built with profile shift.",
            "วงแหวนต้องมี {0} ฟัน ชุดที่ผิดไปเล็กน้อยจะทำได้ต่อเมื่อเลื่อนรูปฟัน",
            sun.si + 2.0 * planet.si
        ),
    );
    sheet
        .rule("assembly", t("Assembly: teeth left over", "การประกอบ: เศษของจำนวนฟัน"), left_over)
        .at_most(none, remedy.clone());
    sheet
        .rule("neighbours", t("Gap between planets", "ช่องว่างระหว่างแพลเนต"), gap)
        .at_least(Length.constant(LEAST_GAP * m.si), remedy);
}

fn what_would_do(sheet: &Sheet, set: &Set) -> Message {
    let counts: Vec<String> =
        (2..=8).filter(|count| set.teeth().takes(f64::from(*count))).map(|count| count.to_string()).collect();
    let nearby = Search::near(sheet, Some(set.teeth())).and_then(|search| search.best(1).pop());
    match nearby {
        _ if !counts.is_empty() => {
            say!("These teeth take {0} planets.", "จำนวนฟันนี้ใส่แพลเนตได้ {0} ตัว", counts.join(", "))
        }
        Some(Teeth { sun, planet, ring }) => {
            say!("{0}, {1} and {2} teeth would do.", "ใช้ {0}, {1} และ {2} ฟันได้", sun, planet, ring)
        }
        None => say!("Use fewer planets, or a lower ratio.", "ลดจำนวนแพลเนต หรือลดอัตราทด"),
    }
}

/// Signed, with the driver positive.
fn speeds(sheet: &Sheet, Layout { fixed, driver, .. }: Layout, [n1, n2]: [Value; 2]) -> [Value; 3] {
    let is_opposite = fixed == Member::Carrier;
    let (key, way) = if is_opposite {
        ("opposite", t("Opposite", "สวนทาง"))
    } else {
        ("same", t("The same", "ทางเดียวกัน"))
    };
    let why = say!("{0} is held still.", "{0}ถูกยึดอยู่กับที่", fixed.name());
    sheet.output("direction", "", Number, t("Direction of the output", "ทิศการหมุนขาออก")).word(
        key,
        way.into(),
        why.clone(),
    );
    Member::ALL.map(|member| {
        let (key, symbol) = [("sun_speed", "n_s"), ("ring_speed", "n_r"), ("carrier_speed", "n_c")][member as usize];
        let line = sheet.output_named(key, symbol, Speed, say!("{0}: speed", "ความเร็วรอบของ{0}", member.name()));
        match (member == fixed, member == driver) {
            (true, _) => line.because(0.0, why.clone()),
            (_, true) => line.is(n1),
            _ => line.is(if is_opposite { -n2 } else { n2.into() }),
        }
    })
}

/// As a pair of spur gears, with the smaller of the sun and the planet as its pinion.
fn rate(
    sheet: &Sheet,
    set: &Set,
    column: &FormFactors,
    diameters: [Value; 3],
    [power, relative]: [Value; 2],
) -> Outcome {
    let &Set { sun, planet, m, b, phi, materials, .. } = set;
    let ((fewer, more), (smaller, _)) = (stage::by_size(sun, planet), stage::by_size(diameters[0], diameters[1]));
    sheet.heading(t("The mesh of sun and planet", "การขบของซันกับแพลเนต"));
    let v = sheet.publish(&PITCH_SPEED).private().is(PI * diameters[0] * relative);
    let dynamic = sheet.publish(&DYNAMIC_LOAD).private().is(lewis::velocity_factor(sheet, v)? * power / v);
    let stress = materials[0].stress(sheet, &STRESS);
    let y = lewis::form_factor(sheet.publish(&lewis::FORM_FACTORS[0]).private(), column, fewer);
    let strength = sheet
        .step("F_b", "F_b", Force, t("Strength of the teeth, bent both ways", "แรงที่ฟันรับได้เมื่อถูกดัดสองทาง"))
        .is(REVERSED * stress * b * y * m / CONCENTRATION);
    let bending = sheet.publish(&BENDING_SAFETY).is(strength / dynamic);
    let q = sheet.publish(&RATIO_FACTOR).private().is(2.0 * more / (sun + planet));
    let factor = wear::wear_factor(sheet, materials, phi)?.factor;
    let wear_load = sheet.publish(&WEAR_LOAD).private().is(smaller * b * q * factor);
    let wearing = sheet.publish(&WEAR_SAFETY).is(wear_load / dynamic);
    lewis::check_safeties(sheet, bending, wearing, sheet.get(&SAFETY_FOR_SHOCK)?);
    Ok(())
}
