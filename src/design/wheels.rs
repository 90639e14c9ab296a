//! Which wheel of a stage a shaft carries.

use super::Solved;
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
