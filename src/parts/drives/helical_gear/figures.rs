//! The safeties of neighbouring modules, the pair to scale, and the table for cutting it.

use super::gauge::{self, Gauge};
use super::geometry::{Cut, Mesh};
use super::inputs::*;
use super::pair::Pair;
use super::{pitting, root};
use crate::parts::drives::gearing::inputs::{GEAR, PINION};
use crate::parts::drives::gearing::paired::{Both, DIAMETERS, Paired, TIP_DIAMETERS};
use crate::parts::prelude::*;
use crate::tables::gears::MODULES;

pub const HANDS: Both<Text> = [t("right hand", "เฉียงขวา"), t("left hand", "เฉียงซ้าย")];

pub fn safeties(sheet: &Sheet, m: Value, required: [Value; 2]) -> Figure {
    let tried = with_neighbours(&MODULES, m.si).into_iter().map(|module| (module, sheet.trial(&[MODULE.to(module)])));
    let tried: Vec<_> = tried.filter(|(_, trial)| trial.errors.is_empty()).collect();
    let name = |(module, _): &(f64, Worksheet)| {
        let size = Slot::Bare(Millimetres.of(*module));
        if close(*module, m.si) { say!("{0} (this)", "{0} (ที่ใช้)", size) } else { Message::of(size) }
    };
    let plot = |(safeties, required): (_, Value)| {
        let Paired { keys, label, .. } = safeties;
        let mut plot =
            Plot::chart(Axis::names(MODULE.label, tried.iter().map(name).collect()), Axis::linear(label, Number));
        for (at, (module, trial)) in tried.iter().enumerate() {
            for (gear, name) in [PINION, GEAR].into_iter().enumerate() {
                let safety = trial.number(keys[gear]).unwrap_or_default();
                let bar =
                    plot.add(Ink::Series(gear), Shape::Bar((at as f64 + 0.38 * (gear as f64 - 0.5), safety), 0.36));
                bar.acting(Action::Choose(vec![MODULE.to(*module)]));
                if at == 0 {
                    bar.named(name)
                } else {
                    bar.tabled(name)
                };
            }
        }
        plot.add(Ink::Alert, Shape::Level(required.si)).named(REQUIRED);
        plot
    };
    let plots = [pitting::SAFETIES, root::SAFETIES].into_iter().zip(required).map(plot).collect();
    Figure::stacked(
        "helical-safeties",
        t("Safety at this module and its neighbours", "ค่าความปลอดภัยที่โมดูลนี้และโมดูลใกล้เคียง"),
        plots,
    )
}

pub fn cutting_table(sheet: &Sheet, pair: &Pair, gauges: Both<Gauge>) -> Table {
    let Pair { cut: Cut { z, m, b, alpha, beta, d, .. }, mesh: Mesh { x, d_a, d_f, .. }, .. } = *pair;
    let row = |label: Text, values: Both<Option<Value>>| {
        let measure = values.into_iter().flatten().next()?.measure;
        let cells = values.map(|value| value.map_or(Cell::Empty, |value| Cell::Number(value.amount())));
        Some(TableRow::of([Cell::Words(Table::heading(label, measure))].into_iter().chain(cells)))
    };
    let of_both = |label, values: Both| row(label, values.map(Some));
    let hands = [t("Hand", "ทิศการเฉียง"), HANDS[0], HANDS[1]].map(|words| Cell::Words(words.into()));
    let spans =
        gauges.map(|gauge| if let Gauge::Span { teeth, span } = gauge { [Some(teeth), Some(span)] } else { [None; 2] });
    let chords = gauges
        .map(|gauge| if let Gauge::Chord { chord, height } = gauge { [Some(chord), Some(height)] } else { [None; 2] });
    let to_machine = |sizes: Both| sizes.map(|size| Machined.constant(size.si));
    let rows = [
        of_both(t("Teeth", "จำนวนฟัน"), z),
        of_both(MODULE.label, [m; 2]),
        of_both(PRESSURE.label, [alpha; 2]),
        of_both(HELIX.label, [beta; 2]),
        (beta.si > 0.0).then(|| TableRow::of(hands)),
        of_both(t("Shift", "การเลื่อนรูปฟัน"), x),
        of_both(DIAMETERS.label, to_machine(d)),
        of_both(TIP_DIAMETERS.label, to_machine(d_a)),
        of_both(t("Root diameter", "เส้นผ่านศูนย์กลางโคนฟัน"), to_machine(d_f)),
        of_both(FACE_WIDTH.label, [b; 2]),
        row(GRADE.label, [sheet.optional(&GRADE); 2]),
        row(t("Teeth spanned", "จำนวนฟันที่วัดคร่อม"), spans.map(|span| span[0])),
        row(t("Span, at most", "ระยะวัดคร่อมฟัน ไม่เกิน"), spans.map(|span| span[1])),
        row(gauge::CHORD, chords.map(|chord| chord[0])),
        row(gauge::CHORD_HEIGHT, chords.map(|chord| chord[1])),
    ];
    Table {
        title: t("For cutting the gears", "ข้อมูลสำหรับกัดเฟือง").into(),
        header: [t("Item", "รายการ"), PINION, GEAR].map(Message::from).into(),
        rows: rows.into_iter().flatten().collect(),
    }
}
