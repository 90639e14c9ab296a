//! The table of moments and torque at each station.

use super::method::Shaft;
use crate::parts::prelude::*;
use crate::parts::shafting::bending::reactions::is_loaded;
use crate::text::shorten;
use crate::units::DUST;

pub fn table(Shaft { loads, supports, analysis, .. }: &Shaft) -> Table {
    let planes: Vec<usize> = (0..2).filter(|&plane| is_loaded(loads, plane)).collect();
    let names = [t("M, horizontal", "M แนวระดับ"), t("M, vertical", "M แนวตั้ง")];
    let moments =
        planes.iter().map(|&plane| names[plane]).chain((planes.len() == 2).then_some(t("M, resultant", "M ลัพธ์")));
    let header = [t("Station", "จุด").into(), Table::heading(t("Position", "ตำแหน่ง"), Length)];
    let header = header.into_iter().chain(moments.chain([TORQUE]).map(|name| Table::heading(name, Torque))).collect();

    let pieces = analysis.pieces();
    let (_, most) = analysis.greatest(crate::parts::statics::Piece::moment);
    let span = pieces[pieces.len() - 1].to - pieces[0].from;
    let row = |station: usize| {
        let at = station.min(pieces.len() - 1);
        let along = if at == station { 0.0 } else { pieces[at].length() };
        let x = pieces[at].from + along;
        let is_here = |place: Value| (place.si - x).abs() <= DUST * span.max(x.abs());
        let bearings =
            supports.iter().zip(["A", "B"]).filter(|(support, _)| is_here(support.at)).map(|(_, name)| name.to_owned());
        let named = loads.iter().filter(|load| is_here(load.at));
        let named =
            named.map(|load| if load.name.is_empty() { format!("#{}", load.at.row) } else { load.name.clone() });
        let name = shorten(&bearings.chain(named).collect::<Vec<_>>().join(", "), 60);
        // A couple makes the moment jump; the greater side is listed.
        let before = station.checked_sub(1).map(|before| (before, pieces[before].length()));
        let greater = before.filter(|&(piece, end)| exceeds(analysis.moment(piece, end), analysis.moment(at, along)));
        let (piece, along) = greater.unwrap_or((at, along));
        let moments: Vec<f64> =
            planes.iter().map(|&plane| analysis.planes[plane].pieces[piece].moment().at(along)).collect();
        let resultant = (planes.len() == 2).then(|| moments[0].hypot(moments[1]));
        let moments = moments
            .iter()
            .copied()
            .chain(resultant)
            .map(|moment| if moment.abs() < DUST * most { 0.0 } else { moment });
        // The greater of the two sides.
        let torque = analysis.torques[station.saturating_sub(1)].abs().max(analysis.torques[at].abs());
        let numbers = moments.chain([torque]).map(|si| Cell::Number(Torque.of(si)));
        TableRow::of([Cell::Words(Message::of(name)), Cell::Number(Length.of(x))].into_iter().chain(numbers))
    };
    let title = t("Moments and torque at each station", "โมเมนต์ดัดและโมเมนต์บิดที่แต่ละจุด").into();
    Table { title, header, rows: (0..=pieces.len()).map(row).collect() }
}
