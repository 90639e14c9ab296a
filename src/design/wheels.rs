//! Which wheel of a stage a shaft carries, and what that puts on it.

use serde_json::{Value as Json, json};

use super::Solved;
use crate::parts::drives::helical_gear::inputs::WORKING_FORCE;
use crate::worksheet::Fitting;

/// A shaft that takes a stage's output torque carries its driven wheel. One that takes only its
/// other values carries its driver, unless no stage drives that shaft, when it could be either.
pub(super) fn wheel_on(shaft: &Solved, stage: &Solved) -> Option<Fitting> {
    let names: Vec<(String, String)> =
        shaft.part.formulas().flat_map(|(_, typed)| crate::formula::names(typed)).collect();
    let keys_of = |id: &str| names.iter().filter(|name| name.0 == id).map(|name| &*name.1).collect::<Vec<_>>();
    let (outlet, own) = (stage.part.outlet()?, keys_of(&stage.part.id));
    if own.iter().any(|key| [outlet.torque.key, outlet.power.key].contains(key)) {
        return Some(Fitting::DrivenWheel);
    }
    let takes_its_driver = stage.sources.iter().any(|driver| !keys_of(driver).is_empty());
    (!own.is_empty() && takes_its_driver).then_some(Fitting::DriverWheel)
}

/// As the cells of a shaft's load, linked to the stage `id`. The stages lie level, with the motor to the left,
/// so a belt pulls towards its other wheel and a gear pushes away. `None` for a stage that hangs no wheel on a shaft.
pub(super) fn wheel_forces(kind: &str, id: &str, wheel: Fitting) -> Option<Json> {
    let (towards, away, own) = if wheel == Fitting::DriverWheel { ("", "-", "pinion_") } else { ("-", "", "gear_") };
    let tangential = if kind == "helical_gear" { WORKING_FORCE.key } else { "tangential_force" };
    let of_teeth = |prefix: &str| json!({"horizontal": format!("={away}{id}.{prefix}radial_force"), "vertical": format!("=-{id}.{tangential}")});
    let thrusting = |prefix: &str| {
        let mut cells = of_teeth(prefix);
        cells["axial"] = format!("={id}.{prefix}axial_force").into();
        cells["horizontal_couple"] = format!("={id}.{own}thrust_moment").into();
        cells
    };
    Some(match kind {
        "v_belt" | "wedge_belt" | "timing_belt" | "flat_belt" | "belt_tension" | "roller_chain" => {
            json!({"horizontal": format!("={towards}{id}.shaft_load")})
        }
        "spur_gear" => of_teeth(""),
        "helical_gear" => thrusting(""),
        "bevel_gear" => thrusting(own),
        _ => return None,
    })
}

/// What the stages call the width across a wheel's rim.
pub(super) const WIDTH_KEYS: [&str; 3] = ["pulley_width", "face_width", "width"];

/// `None` for a stage in error, or one that gives no width.
pub(super) fn wheel_width(stage: &Solved) -> Option<f64> {
    WIDTH_KEYS.into_iter().find_map(|key| stage.number(key))
}
