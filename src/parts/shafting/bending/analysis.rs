//! The loads on a shaft, and its bending in two planes.

use super::inputs::*;
use super::torques;
use crate::parts::prelude::*;
use crate::parts::statics::{Bending, Piece, Polynomial, Stations, Support, greatest_resultant};

pub struct Load {
    pub at: Value,
    pub name: String,
    /// Horizontal and vertical, where it has them.
    pub parts: [Option<Expr>; 2],
    /// In the same two planes, clockwise in their diagrams.
    pub couples: [Option<Value>; 2],
    pub axial: Option<Value>,
}

impl Load {
    /// A row needs some load, or else one of the cells `enough`.
    pub fn of(sheet: &Sheet, row: &Givens, enough: &[&Input]) -> Outcome<Self> {
        let parts = match row.optional(&FORCE) {
            Some(force) => [Some(force * cos(row.get(&ANGLE)?)), Some(force * sin(row.get(&ANGLE)?))],
            None => [&HORIZONTAL, &VERTICAL].map(|part| row.optional(part).map(Expr::from)),
        };
        let mut others =
            [&TORQUE_IN, &AXIAL, &HORIZONTAL_COUPLE, &VERTICAL_COUPLE].into_iter().chain(enough.iter().copied());
        if parts.iter().all(Option::is_none) && !others.any(|cell| row.has(cell)) && !row.flag(&BALANCES) {
            return Err(sheet.cell_error(
                &LOADS,
                row,
                &VERTICAL,
                t("Enter a force or a torque.", "โปรดป้อนแรงหรือโมเมนต์บิด"),
            ));
        }
        let couples = [&HORIZONTAL_COUPLE, &VERTICAL_COUPLE].map(|couple| row.optional(couple));
        Ok(Self { at: row.get(&AT)?, name: row.words(&NAME).into(), parts, couples, axial: row.optional(&AXIAL) })
    }

    pub fn couple(&self, plane: usize) -> f64 {
        self.couples[plane].map_or(0.0, |couple| couple.si)
    }

    pub fn part(&self, plane: usize) -> f64 {
        self.parts[plane].as_ref().map_or(0.0, Expr::evaluate)
    }
}

/// The shaft solved in the horizontal and the vertical plane, with the torque in each piece.
pub struct Analysis {
    pub planes: [Bending; 2],
    pub torques: Vec<f64>,
    /// The greatest force across it. A load right at a bearing counts, though no diagram shows it.
    pub greatest_shear: f64,
}

impl Analysis {
    /// It has a station at each of `marks` too.
    pub fn new(sheet: &Sheet, loads: &[Load], marks: &[f64]) -> Outcome<Self> {
        let (bearings, torques) = (sheet.get_all([&BEARING_A, &BEARING_B])?.map(|x| x.si), sheet.rows(&TORQUES));
        let spans = torques.iter().map(|row| row.get_all([&FROM, &TO])).collect::<Result<Vec<_>, _>>()?;
        let ends = spans.iter().flatten().map(|end| end.si);
        let mut stations = Stations::at(
            loads.iter().map(|load| load.at.si).chain(bearings).chain(ends).chain(marks.iter().copied()).collect(),
        );
        for x in bearings {
            stations.get(x).support = Some(Support::Pin);
        }
        let solved = [0, 1].map(|plane| {
            let mut loaded = stations.clone();
            for load in loads {
                let station = loaded.get(load.at.si);
                station.force += load.part(plane);
                station.couple += load.couple(plane);
            }
            loaded.solve()
        });
        let [Some(horizontal), Some(vertical)] = solved else {
            return Err(
                sheet.error(&BEARING_B, t("The two bearings cannot be in one place.", "แบริ่งทั้งสองอยู่ตำแหน่งเดียวกันไม่ได้"))
            );
        };
        let in_pieces =
            horizontal.pieces.iter().zip(&vertical.pieces).map(|(h, v)| h.shear().at(0.0).hypot(v.shear().at(0.0)));
        let at_bearings = bearings.map(|x| {
            let here = || loads.iter().filter(|load| stations.index(load.at.si) == stations.index(x));
            let [h, v] = [0, 1].map(|plane| here().map(|load| load.part(plane)).sum::<f64>());
            h.hypot(v)
        });
        let greatest_shear = in_pieces.chain(at_bearings).fold(0.0, f64::max);
        Ok(Self {
            torques: torques::in_pieces(sheet, &stations, marks.is_empty())?,
            planes: [horizontal, vertical],
            greatest_shear,
        })
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.planes[0].pieces
    }

    /// Where the resultant of a curve in the two planes is greatest, and how great.
    pub fn greatest(&self, curve: fn(&Piece) -> Polynomial) -> (f64, f64) {
        greatest_resultant([0, 1].map(|plane| &self.planes[plane].pieces[..]), curve)
    }

    /// The resultant moment so far along a piece.
    pub fn moment(&self, at: usize, along: f64) -> f64 {
        let [h, v] = [0, 1].map(|plane| self.planes[plane].pieces[at].moment().at(along));
        h.hypot(v)
    }

    /// Where the equivalent torque is greatest, whether just past a station, and the torque. Point loads put it at the end of a piece.
    pub fn critical(&self, cm: f64, ct: f64) -> (f64, bool, f64) {
        let mut worst = (0.0, (self.pieces()[0].from, false, 0.0));
        for (at, (piece, torque)) in self.pieces().iter().zip(&self.torques).enumerate() {
            for (x, along) in [(piece.from, 0.0), (piece.to, piece.length())] {
                let equivalent = (cm * self.moment(at, along)).hypot(ct * torque);
                if exceeds(equivalent, worst.0) {
                    worst = (equivalent, (x, along == 0.0, torque.abs()));
                }
            }
        }
        worst.1
    }
}
