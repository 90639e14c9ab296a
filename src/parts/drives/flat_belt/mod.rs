//! The width of an open flat belt.

mod choice;
mod inputs;
mod method;

use inputs::*;
use method::Drive;

use super::{open_belt, stage};
use crate::parts::prelude::*;
use crate::tables::flat_belts::WIDTHS;

pub const KIND: Kind = Kind {
    key: "flat_belt",
    name: t("Flat belt", "สายพานแบน"),
    summary: t(
        "Which belt and how wide, for long centres and high speeds",
        "เลือกชนิดและความกว้าง สำหรับระยะเพลาไกลและความเร็วสูง",
    ),
    also_called: "leather canvas polyamide belts สายพาน สายพานผ้าใบ สายพานหนัง",
    group: Group::Belts,
    main: &[&POWER, &SPEED, &DRIVER, &DRIVEN, &CENTRES, &SERVICE, &BELT, &WIDTH],
    more: &[&ALLOWABLE, &THICKNESS, &DENSITY, &FRICTION, &PULLEY_FACTOR, &SPEED_FACTOR, &EFFICIENCY],
    sample: r#"{"power": "7.5 kW", "speed": "1450 rpm", "driver_diameter": "200 mm", "driven_diameter": "500 mm", "centre_distance": "2000 mm"}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&WIDTH]),
        Remedy::Rechoose(&[&BELT, &WIDTH]),
        Remedy::Nearest(&WIDTH),
        Remedy::Nearest(&CENTRES),
        Remedy::FirstOf(larger_pulleys),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The width follows from the belt's allowable tension at the point of slip, by Shigley's method.",
        "หาความกว้างจากแรงดึงใช้งานของสายพานขณะกำลังจะลื่น ตามวิธีของ Shigley",
    ),
    &[
        "design_power",
        "output_speed",
        "belt_speed",
        "wrap_angle",
        "belt_length",
        "belt",
        "tension_ratio",
        "F_2",
        "F_1",
        "w",
        "required_width",
        "width",
        "shaft_load",
    ],
)
.figures(&[("flat-capacity", "width"), ("belt-tensions", "slack_tension")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_shaft(sheet, stage::PULLEY, stage::pull);
        sheet.figure(|| capacity_chart(&drive));
        sheet.figure(|| drive.pair.drawing_with_tensions(drive.centres, drive.tensions));
        offer_others(sheet, &drive);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { belt, ref figures, pair, length, width, pulley_width, .. }: &Drive) {
    let is_as_listed = belt.is_some() && [&ALLOWABLE, &THICKNESS].iter().all(|input| !sheet.has(input));
    let kind = if is_as_listed {
        belt.label.into()
    } else {
        say!("for {0}, {1} thick", "รับแรงดึง {0} หนา {1}", figures.allowable, figures.thickness)
    };
    let name = say!(
        "Flat belt {0}, {1} wide, {2} round the pulleys",
        "สายพานแบน {0} กว้าง {1} ยาวรอบล้อ {2}",
        kind,
        trade_size(width.si),
        length
    );
    sheet.verdict(name.clone());
    sheet.buy(1.0, say!("{0}, less its maker's stretch", "{0} หักระยะยืดตามที่ผู้ผลิตกำหนด", name));
    for (d, wheel) in pair.diameters.into_iter().zip([Fitting::DriverWheel, Fitting::DrivenWheel]) {
        let item = say!(
            "Flat pulley, crowned, diameter {0}, width {1}",
            "ล้อสายพานแบน หน้านูน ขนาด {0} กว้าง {1}",
            trade_size(d.si),
            trade_size(pulley_width.si)
        );
        sheet.buy_fitted(1.0, item, wheel);
    }
    sheet.note(t(
        "For an open drive, crowned pulleys, a dry clean belt, and a joint as strong as the belt. Slip of 1 to 2 % is left out of the output speed.",
        "สำหรับสายพานแบบเปิด ล้อหน้านูน สายพานแห้งสะอาด และรอยต่อแข็งแรงเท่าเนื้อสายพาน ความเร็วรอบขาออกยังไม่หักการลื่น 1 ถึง 2 %",
    ));
    sheet.note(t(
        "The shaft load is for a belt tensioned by measurement. Tightened by feel, it can load the shaft with twice the allowable pull; dust or oil can take away much of the friction.",
        "แรงกระทำต่อเพลาเป็นของสายพานที่ตั้งความตึงด้วยการวัด หากตึงตามความรู้สึก แรงบนเพลาอาจถึงสองเท่าของแรงดึงที่สายพานรับได้ และฝุ่นหรือน้ำมันอาจลดความเสียดทานลงมาก",
    ));
}

fn capacity_chart(&Drive { ref figures, design_power, speed, ratio, width, allowable_pull, .. }: &Drive) -> Figure {
    let mass = figures.density.si * figures.thickness.si * width.si;
    let carried = |v: f64| (v, (allowable_pull.si - mass * v * v) * (1.0 - 1.0 / ratio.si) * v);
    let fastest = (allowable_pull.si / mass).sqrt().min((2.0 * speed.si).max(open_belt::TOP_SPEED.si));
    let mut plot = Plot::chart(Axis::linear(stage::BELT_SPEED, Velocity), Axis::linear(POWER.label, Power));
    plot.curve(0, spaced(0.0, fastest, 60).map(carried).collect()).named(trade_size(width.si));
    plot.spot((speed.si, design_power.si), THIS_DESIGN);
    Figure::new("flat-capacity", t("What this belt carries at each speed", "กำลังที่สายพานนี้ส่งได้ที่แต่ละความเร็ว"), plot)
}

fn offer_others(sheet: &Sheet, &Drive { belt, width, .. }: &Drive) {
    let columns = [BELT.key, WIDTH.key, stage::SHAFT_LOAD.key];
    if OF_A_BELT.iter().all(|input| !sheet.has(input)) {
        sheet.offer(t("Other belts", "สายพานชนิดอื่น"), &columns, || {
            choice::listed_belts().map(|other| vec![BELT.to(other.key), WIDTH.cleared()]).collect()
        });
    }
    sheet.offer(
        t("Neighbouring stock widths", "ความกว้างมาตรฐานใกล้เคียง"),
        &columns[..2],
        || {
            with_neighbours(&WIDTHS, width.si)
                .into_iter()
                .map(|width| vec![BELT.to(belt.key), WIDTH.to(width)])
                .collect()
        },
    );
}

/// Both larger by one factor, which keeps the ratio.
fn larger_pulleys(givens: &Givens) -> Vec<Vec<Edit>> {
    let Ok([d1, d2]) = givens.get_all([&DRIVER, &DRIVEN]) else { return Vec::new() };
    [1.25, 1.5, 2.0, 2.5].into_iter().map(|factor| vec![DRIVER.to(factor * d1.si), DRIVEN.to(factor * d2.si)]).collect()
}
