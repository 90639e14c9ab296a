//! The safety in fatigue at every station and notch, and the working for the weakest.

use super::inputs::*;
use super::notches::{self, Notch, Section};
use super::outline::Outline;
use crate::parts::material::Properties;
use crate::parts::prelude::*;
use crate::parts::shafting::asme::REQUIRED_DIAMETER;
use crate::parts::shafting::bending::analysis::Analysis;
use crate::parts::shafting::endurance::{self, THEORIES, THEORY};
use crate::units::DUST;

/// A place that is checked.
#[derive(Clone, Copy)]
pub struct Spot {
    pub x: f64,
    /// Which of the notches, unless it is checked as plain shaft.
    pub notch: Option<usize>,
    pub section: Section,
    pub moment: f64,
    pub torque: f64,
    /// `K_f`.
    pub concentration: f64,
    pub safety: f64,
    yield_safety: f64,
}

pub struct Strength {
    pub spots: Vec<Spot>,
    pub weakest: Spot,
    pub safety: Value,
}

struct Criterion {
    yielding: Value,
    tensile: Value,
    neuber: Option<[Value; 2]>,
    /// That the theory of failure gives the torque.
    weight: f64,
    swing: Value,
    shock: Value,
}

/// The diameter, the moment and the torque at a spot.
type Loading = [Value; 3];

impl Criterion {
    fn in_fatigue(&self, factors: [Value; 2], radius: Option<Value>) -> [Expr; 2] {
        [0, 1].map(|way| notches::in_fatigue(factors[way], self.neuber.map(|constants| constants[way]).zip(radius)))
    }

    fn safety(&self, d: Value, moment: Expr, torque: Expr) -> Expr {
        let times: Expr = if exceeds(self.shock.si, 1.0) { 32.0 * self.shock } else { 32.0.into() };
        PI * d.pow(3.0) * self.yielding / (times * sqrt(moment.pow(2.0) + self.weight * torque.pow(2.0)))
    }

    fn fatigue_safety(&self, [d, moment, torque]: Loading, [kf, kfs]: [Value; 2], endurance: Value) -> Expr {
        let steady = if self.swing.si > 0.0 {
            torque * (1.0 + kfs * self.swing * self.yielding / endurance)
        } else {
            torque.into()
        };
        self.safety(d, kf * moment * self.yielding / endurance, steady)
    }

    fn spot(&self, sheet: &Sheet, (x, moment, torque): Station, notch: Option<usize>, section: Section) -> Spot {
        let loading @ [d, m, t] = [Length.constant(section.diameter), Torque.constant(moment), Torque.constant(torque)];
        let factors = self
            .in_fatigue(section.factors.map(|si| Number.constant(si)), section.radius.map(|si| Length.constant(si)));
        let factors @ [kf, kfs] = factors.map(|factor| Number.constant(factor.evaluate()));
        let safety = self.fatigue_safety(loading, factors, endurance::at(sheet, self.tensile, d.si)).evaluate();
        let yield_safety = self.safety(d, kf * m, kfs * t * (1.0 + self.swing)).evaluate();
        Spot { x, notch, section, moment, torque, concentration: kf.si, safety, yield_safety }
    }
}

/// Its position, with the greater moment and torque of its two sides.
type Station = (f64, f64, f64);

fn loaded_stations(analysis: &Analysis, length: f64) -> impl Iterator<Item = Station> {
    let pieces = analysis.pieces();
    let station = move |at: usize| {
        let before = at.checked_sub(1).map(|before| (before, pieces[before].length()));
        let sides = before.into_iter().chain((at < pieces.len()).then_some((at, 0.0)));
        let (moment, torque) = sides.fold((0.0_f64, 0.0_f64), |(moment, torque), (piece, along)| {
            (moment.max(analysis.moment(piece, along)), torque.max(analysis.torques[piece].abs()))
        });
        let x = pieces.get(at).map_or(length, |piece| piece.from);
        (x, if moment < DUST * analysis.greatest_shear * length { 0.0 } else { moment }, torque)
    };
    (0..=pieces.len()).map(station).filter(|&(_, moment, torque)| moment > 0.0 || torque > 0.0)
}

impl Strength {
    pub fn write(
        sheet: &Sheet,
        outline: &Outline,
        notches: &[Notch],
        analysis: &Analysis,
        material: &Properties,
    ) -> Outcome<Self> {
        let criterion = Criterion {
            yielding: material.yielding,
            tensile: material.tensile,
            neuber: notches::neuber_constants(sheet, material),
            weight: sheet.pick(&THEORY, &THEORIES)?.value,
            swing: sheet.get(&SWING)?,
            shock: sheet.get(&SHOCK)?,
        };
        let mut spots = Vec::new();
        for station @ (x, ..) in loaded_stations(analysis, outline.length) {
            let diameter = outline.at(x).diameter.si;
            spots.push(criterion.spot(sheet, station, None, Section::plain(diameter)));
            let here = notches
                .iter()
                .enumerate()
                .filter(|(_, notch)| (notch.from - outline.dust()..=notch.to + outline.dust()).contains(&x));
            spots.extend(
                here.filter_map(|(at, notch)| Some(criterion.spot(sheet, station, Some(at), notch.section(diameter)?))),
            );
        }
        let least_by = |of: fn(&Spot) -> f64| {
            spots.iter().copied().reduce(|least, next| if exceeds(of(&least), of(&next)) { next } else { least })
        };
        let Some((weakest, first_to_yield)) = least_by(|spot| spot.safety).zip(least_by(|spot| spot.yield_safety))
        else {
            return Err(sheet.error(
                &LOADS,
                t(
                    "Nothing bends or twists this shaft. Add a load or a torque.",
                    "ไม่มีแรงดัดหรือบิดเพลานี้ กรุณาเพิ่มแรงหรือโมเมนต์บิด",
                ),
            ));
        };
        let safety = work_out(sheet, &criterion, &weakest)?;
        let why = say!(
            "The least along the shaft: {0}, at {1}.",
            "ค่าต่ำสุดตลอดเพลา: {0} ที่ {1}",
            first_to_yield.section.name,
            Length.of(first_to_yield.x)
        );
        let label = t("Safety against yield at a notch", "ค่าความปลอดภัยต่อการครากที่รอยบาก");
        if exceeds(1.0, sheet.output("yield_safety", "S_y", Number, label).because(first_to_yield.yield_safety, why).si)
        {
            let why = say!(
                "It yields locally at {0} under the first load. Ductile steel bears this only if the torque never reverses.",
                "เกิดการครากเฉพาะจุดที่ตำแหน่ง {0} เมื่อรับแรงครั้งแรก เหล็กเหนียวทนได้เมื่อโมเมนต์บิดไม่กลับทิศเท่านั้น",
                Length.of(first_to_yield.x)
            );
            sheet.warn(&TORQUES, why);
        }
        Ok(Self { spots, weakest, safety })
    }

    /// The weakest spot of each notch, in their order along the shaft.
    pub fn at_notches(&self) -> Vec<Spot> {
        let mut weakest: Vec<Spot> = Vec::new();
        for spot in self.spots.iter().filter(|spot| spot.notch.is_some()) {
            match weakest.iter_mut().rfind(|known| known.notch == spot.notch) {
                Some(known) if exceeds(known.safety, spot.safety) => *known = *spot,
                Some(_) => {}
                None => weakest.push(*spot),
            }
        }
        weakest
    }
}

/// Writes the steps for one spot, and gives its safety.
fn work_out(sheet: &Sheet, criterion: &Criterion, &Spot { x, section, moment, torque, .. }: &Spot) -> Outcome<Value> {
    let why = say!("Where the safety is least: {0}.", "จุดที่ค่าความปลอดภัยต่ำสุด: {0}", section.name);
    sheet.output("critical_position", "x_c", Length, t("Critical section", "หน้าตัดวิกฤต")).because(x, why);
    let loading @ [d, ..] = [
        sheet
            .output("critical_diameter", "d", Length, t("Its diameter", "เส้นผ่านศูนย์กลางที่หน้าตัดวิกฤต"))
            .because(section.diameter, section.name),
        sheet
            .output("critical_moment", "M", Torque, t("Critical moment", "โมเมนต์ดัดที่หน้าตัดวิกฤต"))
            .because(moment, from_diagram(x)),
        sheet
            .output("critical_torque", "T", Torque, t("Critical torque", "โมเมนต์บิดที่หน้าตัดวิกฤต"))
            .because(torque, from_diagram(x)),
    ];
    let radius = section
        .radius
        .map(|si| sheet.step("r", "r", Length, t("Radius at its root", "รัศมีที่โคนรอยบาก")).because(si, section.name));
    if let Some([sharpness, share]) = section.fitted_at {
        sheet
            .step("u", "u", Number, t("Its depth over that radius", "ความลึกต่อรัศมีที่โคน"))
            .because(sharpness, same("h/r"));
        sheet
            .step("s", "s", Number, t("Share of the diameter cut away", "สัดส่วนของขนาดเพลาที่ถูกตัดออก"))
            .because(share, same("2h/D"));
    }
    let factor = |key, symbol, label, si: f64| {
        let line = sheet.output(key, symbol, Number, label);
        match radius {
            Some(_) => line.listed(
                si,
                credits::NOTCHES.titled(say!("Stress concentration, {0}", "ตัวประกอบความเค้นหนาแน่น {0}", section.name)),
            ),
            None => line.because(si, section.name),
        }
    };
    let factors = [
        factor(
            "bending_kt",
            "K_t",
            t("Stress concentration in bending", "ตัวประกอบความเค้นหนาแน่น การดัด"),
            section.factors[0],
        ),
        factor(
            "torsion_kt",
            "K_ts",
            t("Stress concentration in torsion", "ตัวประกอบความเค้นหนาแน่น การบิด"),
            section.factors[1],
        ),
    ];
    let [bending, torsion] = criterion.in_fatigue(factors, radius);
    let factors =
        [sheet.publish(&BENDING_NOTCH.output()).is(bending), sheet.publish(&TORSION_NOTCH.output()).is(torsion)];
    let endurance = endurance::write(sheet, criterion.tensile, d.si);
    let advice = say!(
        "At {0} ({1}): use a thicker shaft, a gentler notch or a stronger steel.",
        "ที่ตำแหน่ง {0} ({1}): เพิ่มขนาดเพลา ทำรอยบากให้มนขึ้น หรือใช้เหล็กที่แข็งแรงขึ้น",
        Length.of(x),
        section.name
    );
    let (safety, needed) = (
        sheet.output("safety", "S", Number, SAFETY).is(criterion.fatigue_safety(loading, factors, endurance)),
        sheet.get(&SAFETY_NEEDED)?,
    );
    sheet.check("safety", SAFETY, safety).at_least(needed, advice);
    sheet.output("required_diameter", "d_req", Length, REQUIRED_DIAMETER).is(d * cbrt(needed / safety));
    Ok(safety)
}
