//! Stock materials and sizes: metals, motors, shafts and keys.

use std::sync::LazyLock;

use super::{Entry, Row, entry, load, table};
use crate::text::t;
use crate::units::{at_least, exceeds};

pub struct Material {
    pub tensile_strength: f64,
    pub yield_strength: f64,
    pub elastic_modulus: f64,
    pub shear_modulus: f64,
    pub poisson: f64,
    pub density: f64,
    /// Its strengths are a textbook's typical ones, not a standard's least.
    pub is_typical: bool,
}

pub static MATERIALS: LazyLock<Vec<Entry<Material>>> = LazyLock::new(|| {
    load(table!("materials"), |row| {
        let material = Material {
            tensile_strength: row.number("tensile_MPa") * 1e6,
            yield_strength: row.number("yield_MPa") * 1e6,
            elastic_modulus: row.number("elastic_GPa") * 1e9,
            shear_modulus: row.number("shear_GPa") * 1e9,
            poisson: row.number("poisson"),
            density: row.number("density_kg_m3"),
            is_typical: row.cell("figures") == "typical",
        };
        if !material.is_typical {
            return row.labelled("material", material);
        }
        let marked = |column, mark| &*format!("{} ({mark})", row.cell(column)).leak();
        entry(row.text("material"), t(marked("label", "typical"), marked("label_th", "ค่าทั่วไป")), material)
    })
});

pub struct Motor {
    pub series: &'static str,
    pub power: f64,
    /// As on its nameplate.
    pub label: &'static str,
}

/// The table rounds horsepower sizes to five digits, which would leave 7.5 hp just short of a 7.5 hp load.
fn rated_power(row: &Row) -> f64 {
    const STEP: f64 = crate::units::HORSEPOWER / 24.0;
    let watts = row.number("power_kW") * 1000.0;
    if row.cell("series") == "NEMA" { (watts / STEP).round() * STEP } else { watts }
}

pub static MOTORS: LazyLock<Vec<Motor>> = LazyLock::new(|| {
    load(table!("motor_sizes"), |row| Motor {
        series: row.text("series"),
        power: rated_power(row),
        label: row.text("label"),
    })
});

pub static SHAFT_DIAMETERS: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("shaft_diameters"), |row| row.millimetres("diameter_mm")));

pub struct KeySize {
    /// The shafts that it suits: over the first, up to the second.
    pub shafts: (f64, f64),
    pub width: f64,
    pub height: f64,
    pub shaft_depth: f64,
    pub hub_depth: f64,
    pub lengths: (f64, f64),
}

pub static KEYS: LazyLock<Vec<KeySize>> = LazyLock::new(|| {
    load(table!("keys"), |row| KeySize {
        shafts: (row.millimetres("shaft_over_mm"), row.millimetres("shaft_to_mm")),
        width: row.millimetres("width_mm"),
        height: row.millimetres("height_mm"),
        shaft_depth: row.millimetres("shaft_depth_mm"),
        hub_depth: row.millimetres("hub_depth_mm"),
        lengths: (row.millimetres("min_length_mm"), row.millimetres("max_length_mm")),
    })
});

pub fn key_for(shaft: f64) -> Option<&'static KeySize> {
    KEYS.iter().find(|size| exceeds(shaft, size.shafts.0) && at_least(size.shafts.1, shaft))
}

pub static KEY_LENGTHS: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("key_lengths"), |row| row.millimetres("length_mm")));

pub struct RolledAngle {
    pub leg: f64,
    pub thickness: f64,
    pub inertia: f64,
}

pub static ANGLES: LazyLock<Vec<RolledAngle>> = LazyLock::new(|| {
    load(table!("equal_angles"), |row| RolledAngle {
        leg: row.millimetres("leg_mm"),
        thickness: row.millimetres("thickness_mm"),
        inertia: row.number("inertia_cm4") * 1e-8,
    })
});

/// A spring wire, over one band of diameters.
pub struct Wire {
    pub key: &'static str,
    pub diameters: (f64, f64),
    pub constant: f64,
    pub exponent: f64,
    pub shear_modulus: f64,
    pub allowable_fraction: f64,
}

pub static WIRES: LazyLock<Vec<Wire>> = LazyLock::new(|| {
    load(table!("spring_wires"), |row| Wire {
        key: row.text("wire"),
        diameters: (row.millimetres("min_diameter_mm"), row.millimetres("max_diameter_mm")),
        constant: row.number("A_MPa_mm_m") * 1e6,
        exponent: row.number("m"),
        shear_modulus: row.number("shear_modulus_GPa") * 1e9,
        allowable_fraction: row.number("allowable_fraction_of_Sut"),
    })
});

pub struct Cylinder {
    pub series: &'static str,
    pub bore: f64,
    pub rod: f64,
}

pub static CYLINDERS: LazyLock<Vec<Cylinder>> = LazyLock::new(|| {
    load(table!("cylinder_bores"), |row| Cylinder {
        series: row.text("series"),
        bore: row.millimetres("bore_mm"),
        rod: row.millimetres("rod_mm"),
    })
});
