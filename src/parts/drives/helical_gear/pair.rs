//! A pair in mesh and under load: all that its two ratings rest on.

use super::geometry::{self, Contact, Cut, Mesh};
use super::loads::{self, Factors, Load};
use super::materials::{self, Material};
use crate::parts::drives::gearing::paired::Both;
use crate::parts::drives::stage;
use crate::parts::prelude::*;

pub struct Pair {
    pub materials: Both<Material>,
    pub cut: Cut,
    pub mesh: Mesh,
    pub contact: Contact,
    pub load: Load,
    pub factors: Factors,
}

impl Pair {
    pub fn write(sheet: &Sheet) -> Outcome<Self> {
        geometry::check_inputs(sheet)?;
        let materials = materials::write(sheet)?;
        sheet.heading(stage::GEOMETRY);
        let cut = geometry::cut(sheet)?;
        let mesh = geometry::mesh(sheet, &cut)?;
        geometry::check_teeth(sheet, &cut, &mesh, &materials)?;
        let contact = geometry::contact(sheet, &cut, &mesh)?;
        let load = loads::forces(sheet, &cut, &mesh)?;
        let factors = loads::factors(sheet, &cut, &mesh, &contact, &load, &materials)?;
        Ok(Self { materials, cut, mesh, contact, load, factors })
    }
}
