//! The calculators. A new one is one file or folder, and one line in `KINDS`.

pub mod calculation;
mod common;
pub mod drives;
mod frames;
mod joints;
mod limits;
mod material;
mod mechanisms;
mod naming;
mod plate;
mod records;
mod search;
mod shafting;
pub mod statics;
mod thread;

pub use naming::{trade_size, trade_sizes};
pub use search::search;
pub use shafting::key;

use crate::worksheet::Kind;

/// What a whole design reads of shafts and the parts on them.
pub mod on_shaft {
    pub use super::drives::wheels::BORES;
    pub use super::shafting::bearing::inputs::AXIAL as BEARING_AXIAL;
    pub use super::shafting::bending::inputs::{
        AT, BALANCES, BEARING_A, BEARING_B, FORCES, LOADS, MAX_TORQUE, NAME, REACTION_A, REACTION_B, THRUST,
        passes_torque,
    };
    pub use super::shafting::stepped_shaft::inputs::{KEYED, SEAT_A, SEAT_B, THICKEST_KEYED};
}

/// Each kind, with the id that a new part of it gets.
const KINDS: &[(&Kind, &str)] = &[
    (&drives::v_belt::KIND, "belt"),
    (&drives::spur_gear::KIND, "gears"),
    (&drives::roller_chain::KIND, "chain"),
    (&calculation::KIND, "calc"),
    (&drives::load::KIND, "load"),
    (&drives::motor::KIND, "motor"),
    (&drives::reducer::KIND, "reducer"),
    (&drives::wedge_belt::KIND, "belt"),
    (&drives::timing_belt::KIND, "belt"),
    (&drives::flat_belt::KIND, "belt"),
    (&drives::belt_tension::KIND, "belt"),
    (&drives::helical_gear::KIND, "gears"),
    (&drives::bevel_gear::KIND, "gears"),
    (&drives::worm_gear::KIND, "worm"),
    (&drives::planetary::KIND, "planetary"),
    (&drives::clutch::KIND, "clutch"),
    (&mechanisms::flywheel::KIND, "flywheel"),
    (&shafting::shaft::KIND, "shaft"),
    (&shafting::stepped_shaft::KIND, "stepped"),
    (&shafting::shaft_section::KIND, "section"),
    (&shafting::shaft_fatigue::KIND, "fatigue"),
    (&shafting::bearing::KIND, "bearing"),
    (&shafting::key::KIND, "key"),
    (&shafting::fit::KIND, "fit"),
    (&shafting::press_fit::KIND, "press"),
    (&joints::bolt::KIND, "bolt"),
    (&joints::bolt_group::KIND, "bolts"),
    (&frames::beam::KIND, "beam"),
    (&frames::column::KIND, "column"),
    (&frames::weld::KIND, "weld"),
    (&joints::weld_group::KIND, "welds"),
    (&frames::rod::KIND, "rod"),
    (&frames::pin::KIND, "pin"),
    (&frames::lever::KIND, "lever"),
    (&frames::stress::KIND, "stress"),
    (&plate::link_plate::KIND, "plate"),
    (&mechanisms::power_screw::KIND, "screw"),
    (&mechanisms::spring::KIND, "spring"),
    (&mechanisms::vehicle_stop::KIND, "stop"),
    (&mechanisms::band_brake::KIND, "brake"),
    (&mechanisms::hitch::KIND, "hitch"),
    (&mechanisms::hydraulic_cylinder::KIND, "cylinder"),
    (&mechanisms::rotating_disc::KIND, "disc"),
    (&mechanisms::eddy_brake::KIND, "coils"),
    (&records::weight::KIND, "weight"),
    (&records::measurements::KIND, "readings"),
    (&records::trials::KIND, "trials"),
    (&records::downtime::KIND, "downtime"),
];

pub fn all() -> impl Iterator<Item = &'static Kind> + Clone {
    KINDS.iter().map(|(kind, _)| *kind)
}

pub fn find(key: &str) -> Option<&'static Kind> {
    all().find(|kind| kind.key.eq_ignore_ascii_case(key.trim()))
}

pub fn usual_id(kind: &Kind) -> &'static str {
    KINDS.iter().find(|(listed, _)| listed.key == kind.key).map_or(kind.key, |(_, id)| id)
}

/// What every calculator's file starts with.
mod prelude {
    pub use super::common::*;
    pub use super::limits::*;
    pub use super::naming::*;
    pub use crate::tables::credits::{self, Listing};
    pub use crate::tables::{Entry, entry, next_size, with_neighbours};
    pub use crate::text::{Text, same, t};
    pub use crate::units::Measure::*;
    pub(crate) use crate::units::say;
    pub use crate::units::{Message, Slot, at_least, close, exceeds};
    pub use crate::worksheet::expr::*;
    pub use crate::worksheet::figure::*;
    pub use crate::worksheet::outline::{Contour, Outlines};
    pub use crate::worksheet::{
        Cell, Edit, Fill, Fitting, Given, Givens, Group, Input, Kind, Line, Lookup, NewPart, Noted, Outcome, Output,
        Own, Preset, Range, Remedy, RowForm, Rows, Seat, SeatRole, Sheet, Source, Stop, Table, TableRow, Worksheet,
        WriteUp, choices,
    };
}
