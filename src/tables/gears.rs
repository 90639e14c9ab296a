//! Spur gears: modules, materials, Lewis form factors and surface endurance.

use std::sync::LazyLock;

use super::{Curve, Entry, Row, load, load_some, table};

pub static MODULES: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("gear_modules"), |row| row.millimetres("module_mm")));

pub struct GearMaterial {
    pub family: &'static str,
    pub static_stress: f64,
    /// Brinell.
    pub hardness: Option<f64>,
}

impl GearMaterial {
    pub fn steel_hardness(&self) -> Option<f64> {
        self.hardness.filter(|_| self.family == "steel")
    }

    pub fn elastic_modulus(&self) -> Option<f64> {
        match self.family {
            "steel" => Some(207e9),
            "cast_iron" => Some(100e9),
            "bronze" => Some(111e9),
            _ => None,
        }
    }
}

pub static MATERIALS: LazyLock<Vec<Entry<GearMaterial>>> = LazyLock::new(|| {
    load(table!("gear_materials"), |row| {
        let (family, hardness) = (row.text("family"), row.optional("hardness_HB"));
        row.labelled(
            "material",
            GearMaterial { family, static_stress: row.number("static_stress_MPa") * 1e6, hardness },
        )
    })
});

pub struct FormFactors {
    pub load_point: &'static str,
    pub tooth_form: &'static str,
    pub by_teeth: Curve,
    pub rack: f64,
}

pub static FORM_FACTORS: LazyLock<Vec<FormFactors>> = LazyLock::new(|| {
    let column = |load_point, tooth_form| {
        let (table, name) = (table!("lewis_form_factors"), format!("{load_point}_{tooth_form}"));
        let by_teeth = Curve::new(load_some(table, |row| row.optional("teeth").zip(row.optional(&name))));
        let rack = load_some(table, |row| (row.cell("teeth") == "rack").then(|| row.number(&name)))[0];
        FormFactors { load_point, tooth_form, by_teeth, rack }
    };
    let at_tip = ["14.5_full", "20_full", "20_stub", "25_full"].map(|form| column("tip", form));
    at_tip.into_iter().chain(["14.5_full", "20_full"].map(|form| column("middle", form))).collect()
});

/// For 20° full-depth teeth, loaded at the tip.
pub fn standard_form_factors() -> &'static FormFactors {
    &FORM_FACTORS[1]
}

struct Endurance {
    families: [&'static str; 2],
    hardness: f64,
    stress: f64,
}

static ENDURANCES: LazyLock<Vec<Endurance>> = LazyLock::new(|| {
    load(table!("gear_surface_endurance"), |row: &Row| Endurance {
        families: [row.text("family_a"), row.text("family_b")],
        hardness: row.optional("steel_hardness_HB").unwrap_or_default(),
        stress: row.number("surface_endurance_MPa") * 1e6,
    })
});

/// Surface endurance against the steel's hardness; a single point for a pair without steel.
pub fn surface_endurance(a: &GearMaterial, b: &GearMaterial) -> Option<Curve> {
    let of_pair = |row: &&Endurance| row.families == [a.family, b.family] || row.families == [b.family, a.family];
    let points: Vec<_> = ENDURANCES.iter().filter(of_pair).map(|row| (row.hardness, row.stress)).collect();
    (!points.is_empty()).then(|| Curve::new(points))
}
