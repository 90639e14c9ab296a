//! The shaft after a stage, on a trial layout, with its bearings and keys.
//!
//! The stages lie in a level line. The driven wheel hangs beyond bearing B, and the next driver beyond bearing A,
//! so that no wheel has to clear another's shaft. On the last shaft a wheel between the bearings does the work.

use std::f64::consts::PI;

use serde_json::{Value as Json, json};

use super::assembly::{Assembly, is_sound, typed};
use super::brief::{Brief, PULL};
use super::stage::{MARGIN, Stage};
use super::train::Train;
use crate::design::follow_up::TRIAL_LAYOUT;
use crate::design::wheels::wheel_forces;
use crate::tables::bearings::BEARINGS;
use crate::tables::next_size;
use crate::tables::stock::{KEY_LENGTHS, SHAFT_DIAMETERS};
use crate::text::t;
use crate::units::Measure::{Force, Length};
use crate::units::{Locale, at_least, close, say};
use crate::worksheet::Fitting;

/// That of the smallest common pillow block, in metres.
const THINNEST: f64 = 0.02;
/// In degrees for each metre. These shafts are short, so they are allowed more than a new shaft starts with.
const TWIST: f64 = 1.0;
const STEEL_SHEAR_MODULUS: f64 = 79.3e9;
const MOST_DIAMETERS_TRIED: usize = 9;
/// A shaft is made thicker by up to so many sizes before pillow blocks are given up.
const SIZES_FOR_PILLOW_BLOCKS: usize = 3;
/// A wheel's pitch diameter over its bore, which leaves metal over the keyway.
const LEAST_WHEEL: f64 = 1.6;
const LIFE: &str = "12000 h";

#[derive(Clone, Copy)]
enum Bearings {
    PillowBlocks,
    DeepGroove,
    /// Beyond the catalogue: roller bearings, ordered by their rating.
    ByRating,
}

/// One shaft's place in a train.
struct Place<'a> {
    brief: &'a Brief,
    /// The stage that turns it, and the one that it turns, each with its id.
    driver: (&'a Stage, String),
    next: Option<(&'a Stage, String)>,
    title: String,
    /// What follows the names of its bearings and keys.
    tag: String,
}

impl Assembly {
    /// `None` if no stock diameter, bearing and key will do.
    pub fn with_shaft(mut self, at: usize, train: &Train, brief: &Brief) -> Option<Self> {
        let stage = |at: usize| train.stages.get(at).zip(self.stages.get(at).cloned());
        let (driver, next, language) = (stage(at)?, stage(at + 1), self.language);
        let number = (0..=at).filter(|&at| train.has_shaft_after(at)).count();
        let names = match next {
            None => [say!("Output shaft", "เพลาขาออก"), say!("output", "ขาออก")],
            Some(_) => [say!("Shaft {0}", "เพลา {0}", number), say!("shaft {0}", "เพลา {0}", number)],
        };
        let [title, tag] = names.map(|name| name.show(Locale { language, ..Locale::default() }));
        let place = Place { brief, driver, next, title, tag };

        let torque = self.solved(&place.driver.1)?.sheet.number("output_torque")?;
        let for_twist = (32.0 * (1.0 + MARGIN) * torque / (PI * STEEL_SHEAR_MODULUS * TWIST.to_radians())).powf(0.25);
        let wheels = [
            place.driver.0.gearbox.is_none().then_some(place.driver.0.diameters[1]),
            place.next.as_ref().map(|next| next.0.diameters[0]),
        ];
        let fits = |&d: &f64| {
            at_least(d, for_twist.max(THINNEST)) && wheels.iter().flatten().all(|&wheel| wheel >= LEAST_WHEEL * d)
        };
        let diameters = SHAFT_DIAMETERS.iter().copied().filter(fits).take(MOST_DIAMETERS_TRIED);
        let mut keyed = diameters.filter_map(|diameter| self.clone().with_keyed_shaft(&place, diameter));

        let mut thinnest = Vec::new();
        for (assembly, shaft) in keyed.by_ref().take(SIZES_FOR_PILLOW_BLOCKS) {
            if let Some(done) = assembly.clone().with_bearings(&place, &shaft, Bearings::PillowBlocks) {
                return Some(done);
            }
            thinnest.push((assembly, shaft));
        }
        [Bearings::DeepGroove, Bearings::ByRating].into_iter().find_map(|bearings| {
            thinnest.iter().find_map(|(assembly, shaft)| assembly.clone().with_bearings(&place, shaft, bearings))
        })
    }

    /// With the shaft's id.
    fn with_keyed_shaft(mut self, place: &Place, diameter: f64) -> Option<(Self, String)> {
        let id = self.add("shaft", "shaft", &place.title, place.layout(diameter, &self));
        self.design.part_mut(&id)?.notes = TRIAL_LAYOUT.get(self.language).into();
        self.solved(&id).filter(|shaft| is_sound(shaft))?;

        let inputs =
            json!({"torque": format!("={id}.max_torque"), "shaft_diameter": format!("={id}.diameter"), "count": 2});
        let title = format!("{} ({})", t("Keys", "ลิ่ม").get(self.language), place.tag);
        let key = self.add("key", "key", &title, inputs);
        let required = self.solved(&key)?.sheet.number("required_length")?;
        // A hub is at least as long as its bore.
        self.set(&key, "length", typed(Length, next_size(&KEY_LENGTHS, diameter.max((1.0 + MARGIN) * required))?));
        self.solved(&key).filter(|key| is_sound(key))?;
        Some((self, id))
    }

    fn with_bearings(mut self, place: &Place, shaft: &str, bearings: Bearings) -> Option<Self> {
        let solved = self.solved(shaft)?;
        let (bore, has_thrust) =
            (solved.seat_diameter()?, solved.sheet.number("thrust").is_some_and(|thrust| thrust > 0.0));
        let ids = [("a", t("Bearing A", "แบริ่ง A")), ("b", t("Bearing B", "แบริ่ง B"))].map(|(end, name)| {
            let mut inputs = json!({
                "radial_load": format!("={shaft}.reaction_{end}"), "speed": format!("={}.output_speed", place.driver.1),
                "life": LIFE, "application_factor": 1.5, "bore": format!("={shaft}.diameter"),
            });
            if has_thrust && end == "a" {
                inputs["axial_load"] = format!("={shaft}.thrust").into();
            }
            self.add(
                "bearing",
                &format!("bearing_{end}"),
                &format!("{} ({})", name.get(self.language), place.tag),
                inputs,
            )
        });
        let mut both = |key: &str, value: Json| {
            for id in &ids {
                self.set(id, key, value.clone());
            }
        };
        match bearings {
            Bearings::PillowBlocks => both("catalogue", "insert".into()),
            Bearings::DeepGroove => {
                let heaviest =
                    BEARINGS.iter().rfind(|bearing| bearing.catalogue == "deep_groove" && close(bearing.bore, bore))?;
                both("designation", heaviest.key.into());
            }
            Bearings::ByRating => {
                both("rolling", "roller".into());
                both("dynamic_rating", "10000 kN".into());
                for id in &ids {
                    let sheet = &self.solved(id)?.sheet;
                    // The formula for life holds up to half the rating.
                    let needed =
                        (1.0 + MARGIN) * sheet.number("required_rating")?.max(2.0 * sheet.number("equivalent_load")?);
                    self.set(id, "dynamic_rating", typed(Force, rounded_up(needed, 1000.0)));
                }
            }
        }
        ids.iter().all(|id| self.solved(id).is_some_and(is_sound)).then_some(self)
    }
}

fn rounded_up(value: f64, step: f64) -> f64 {
    (value / step - 1e-9).ceil() * step
}

impl Place<'_> {
    /// The shaft's inputs.
    fn layout(&self, diameter: f64, assembly: &Assembly) -> Json {
        // Half the wheel, and room for its hub and half a pillow block.
        let overhang = |stage: &Stage| rounded_up(stage.width / 2.0 + 1.2 * diameter + 0.015, 0.01);
        let span = rounded_up((5.0 * diameter).max(0.25), 0.05);
        let row = |position: f64, name: &str, mut cells: Json| {
            cells["position"] = typed(Length, position);
            cells["name"] = name.into();
            cells
        };
        let ((driver, id), language) = (&self.driver, assembly.language);
        let name = if driver.gearbox.is_some() { crate::parts::drives::stage::COUPLING } else { driver.kind.name };
        let mut coming = row(
            span + overhang(driver),
            name.get(language),
            wheel_forces(driver.kind.key, id, Fitting::DrivenWheel).unwrap_or_default(),
        );
        coming["torque"] = format!("={id}.output_torque").into();
        let mut going = match &self.next {
            Some((next, id)) => row(
                -overhang(next),
                next.kind.name.get(language),
                wheel_forces(next.kind.key, id, Fitting::DriverWheel).unwrap_or_default(),
            ),
            None if self.brief.givens.has(&PULL) => {
                row(span / 2.0, t("Drum", "ดรัม").get(language), json!({"horizontal": "=-load.design_force"}))
            }
            None => {
                let wheel = Length.of(rounded_up((6.0 * diameter).max(0.2), 0.05));
                let name =
                    say!("Work wheel, Ø{0}", "ล้อรับงาน Ø{0}", wheel).show(Locale { language, ..Locale::default() });
                row(span / 2.0, &name, json!({"vertical": format!("=-2 * {id}.output_torque / {}", wheel.typed())}))
            }
        };
        going["balances"] = true.into();
        let [bending, torsion] = self.brief.severity.shaft_factors;
        let has_gears = driver.element.is_cut() || self.next.as_ref().is_some_and(|next| next.0.element.is_cut());
        json!({
            "bearing_a": "0 mm", "bearing_b": typed(Length, span), "loads": [coming, going], "diameter": typed(Length, diameter),
            "bending_factor": bending, "torsion_factor": torsion, "twist_limit": format!("{TWIST}°/m"),
            "deflection_limit": if has_gears { "0.1 mm" } else { "0.25 mm" },
        })
    }
}
