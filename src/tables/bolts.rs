//! The property classes and stock lengths of bolts.

use std::sync::LazyLock;

use super::{Entry, Row, load, load_some, table};

pub struct Strengths {
    pub to_diameter: f64,
    pub tensile: f64,
    pub yielding: f64,
    pub proof: f64,
}

/// Each class, from the weakest, with its strengths by rising diameter.
pub static CLASSES: LazyLock<Vec<Entry<Vec<Strengths>>>> = LazyLock::new(|| {
    let table = table!("bolt_classes");
    let mut classes = load(table, |own| {
        let strengths = |row: &Row| {
            let [tensile, yielding, proof] =
                ["tensile_MPa", "yield_MPa", "proof_MPa"].map(|name| row.number(name) * 1e6);
            let strengths = Strengths { to_diameter: row.millimetres("to_diameter_mm"), tensile, yielding, proof };
            (row.cell("property_class") == own.cell("property_class")).then_some(strengths)
        };
        own.keyed("property_class", load_some(table, strengths))
    });
    classes.dedup_by_key(|class| class.key);
    classes
});

pub static LENGTHS: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("bolt_lengths"), |row| row.millimetres("length_mm")));
