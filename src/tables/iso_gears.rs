//! Gear materials and dynamic factors, after ISO 6336.

use std::sync::LazyLock;

use super::{Entry, Row, load, load_some, table};

/// What the materials of one kind of heat treatment share.
pub struct Group {
    pub key: &'static str,
    pub elastic_modulus: f64,
    /// `None` where it follows from the contact limit.
    pub running_in: Option<f64>,
    pub static_contact_factor: f64,
    pub contact_knee_cycles: f64,
    pub slip_layer: f64,
    /// For each millimetre of module.
    pub size_slope: f64,
    pub size_floor: f64,
}

impl Group {
    pub fn is_surface_hardened(&self) -> bool {
        self.key == "Eh"
    }
}

static GROUPS: LazyLock<Vec<Group>> = LazyLock::new(|| {
    load(table!("iso_gear_groups"), |row| Group {
        key: row.text("group"),
        elastic_modulus: row.number("elastic_GPa") * 1e9,
        running_in: row.optional("running_in"),
        static_contact_factor: row.number("static_contact_factor"),
        contact_knee_cycles: row.number("contact_knee_cycles"),
        slip_layer: row.millimetres("slip_layer_mm"),
        size_slope: row.number("size_slope_per_mm"),
        size_floor: row.number("size_floor"),
    })
});

/// An endurance limit, as a straight line against hardness.
#[derive(Clone, Copy)]
pub struct Limit {
    pub slope: f64,
    pub base: f64,
}

pub struct Material {
    pub group: &'static Group,
    /// HB or HV.
    pub scale: &'static str,
    pub softest: f64,
    pub usual_hardness: f64,
    pub hardest: f64,
    pub contact: Limit,
    pub root: Limit,
}

fn of_quality(quality: &str) -> Vec<Entry<Material>> {
    let limit = |row: &Row, slope, base| Limit { slope: row.number(slope) * 1e6, base: row.number(base) * 1e6 };
    load_some(table!("iso_gear_materials"), |row| {
        let group = GROUPS.iter().find(|group| group.key == row.cell("group") && row.cell("quality") == quality)?;
        let material = Material {
            group,
            scale: row.text("hardness_scale"),
            softest: row.number("hardness_min"),
            usual_hardness: row.number("hardness_usual"),
            hardest: row.number("hardness_max"),
            contact: limit(row, "contact_slope_MPa", "contact_base_MPa"),
            root: limit(row, "root_slope_MPa", "root_base_MPa"),
        };
        Some(row.labelled("material", material))
    })
}

/// Of quality ML, then of MQ. Both have the same keys.
pub static MATERIALS: LazyLock<[Vec<Entry<Material>>; 2]> = LazyLock::new(|| ["ml", "mq"].map(of_quality));

/// Each accuracy grade, with the load for each metre of face that its errors add on spur and on helical teeth.
pub static DYNAMICS: LazyLock<Vec<(f64, [f64; 2])>> = LazyLock::new(|| {
    load(table!("iso_gear_dynamics"), |row| {
        (row.number("grade"), ["spur_N_mm", "helical_N_mm"].map(|column| row.number(column) * 1000.0))
    })
});
