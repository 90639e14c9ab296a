//! A beam's supports and loads, read from their rows.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::parts::statics::{Stations, Support};

pub struct Loading {
    pub length: Value,
    pub supports: Vec<Prop>,
    pub loads: Vec<Load>,
    pub stations: Stations,
}

/// A support, where it stands.
pub struct Prop {
    pub at: Value,
    pub kind: Support,
}

/// Down and clockwise are positive.
#[derive(Clone, Copy)]
pub enum Load {
    Point { at: Value, force: Value },
    Couple { at: Value, moment: Value },
    Spread { from: Value, to: Value, intensity: Value },
}

impl Loading {
    pub fn read(sheet: &Sheet) -> Outcome<Self> {
        let length = sheet.get(&LENGTH)?;
        let mut stations = Stations::at(positions(sheet, length)?);
        let supports =
            sheet.rows(&SUPPORTS).iter().map(|row| add_support(sheet, row, &mut stations)).collect::<Outcome<_>>()?;
        let loads = sheet.rows(&LOADS).iter().map(|row| add_load(sheet, row, &mut stations)).collect::<Outcome<_>>()?;
        Ok(Self { length, supports, loads, stations })
    }
}

/// The ends, and every place that a row names.
fn positions(sheet: &Sheet, length: Value) -> Outcome<Vec<f64>> {
    let mut positions = vec![0.0, length.si];
    for (list, columns) in [(&SUPPORTS, &[&SUPPORT_AT][..]), (&LOADS, &[&AT, &FROM, &TO])] {
        for (row, column) in sheet.rows(list).iter().flat_map(|row| columns.iter().map(move |column| (row, column))) {
            let Some(x) = row.optional(column) else { continue };
            if x.si < 0.0 || exceeds(x.si, length.si) {
                return Err(sheet.cell_error(
                    list,
                    row,
                    column,
                    say!("This is off the beam, which is {0} long.", "อยู่นอกคานซึ่งยาว {0}", length),
                ));
            }
            positions.push(x.si);
        }
    }
    Ok(positions)
}

fn add_support(sheet: &Sheet, row: &Givens, stations: &mut Stations) -> Outcome<Prop> {
    let at = row.get(&SUPPORT_AT)?;
    let kind =
        TYPES.iter().find(|kind| row.choice(&SUPPORT_TYPE) == Some(kind.key)).map_or(Support::Pin, |kind| kind.value);
    if stations.get(at.si).support.replace(kind).is_some() {
        return Err(sheet.cell_error(
            &SUPPORTS,
            row,
            &SUPPORT_AT,
            t("There is already a support here.", "ตำแหน่งนี้มีจุดรองรับอยู่แล้ว"),
        ));
    }
    Ok(Prop { at, kind })
}

fn add_load(sheet: &Sheet, row: &Givens, stations: &mut Stations) -> Outcome<Load> {
    if let Some(force) = row.optional(&FORCE) {
        let at = row.get(&AT)?;
        stations.get(at.si).force -= force.si;
        return Ok(Load::Point { at, force });
    }
    if let Some(moment) = row.optional(&COUPLE) {
        let at = row.get(&AT)?;
        stations.get(at.si).couple += moment.si;
        return Ok(Load::Couple { at, moment });
    }
    let [from, to, intensity] = row.get_all([&FROM, &TO, &INTENSITY])?;
    if !exceeds(to.si, from.si) {
        return Err(sheet.cell_error(&LOADS, row, &TO, t("This must be beyond the start.", "ต้องอยู่ถัดจากจุดเริ่ม")));
    }
    stations.get(from.si).intensity_change -= intensity.si;
    stations.get(to.si).intensity_change += intensity.si;
    Ok(Load::Spread { from, to, intensity })
}

impl Load {
    /// Its resultant; a couple has none.
    pub fn force(self) -> Option<Expr> {
        match self {
            Self::Point { force, .. } => Some(force.into()),
            Self::Couple { .. } => None,
            Self::Spread { from, to, intensity } => Some(intensity * (to - from)),
        }
    }

    /// Anticlockwise.
    pub fn moment_about(self, pivot: Value) -> Expr {
        match self {
            Self::Point { at, force } => force * (pivot - at),
            Self::Couple { moment, .. } => -moment,
            Self::Spread { from, to, intensity } => intensity * (to - from) * (pivot - (from + to) / 2.0),
        }
    }
}
