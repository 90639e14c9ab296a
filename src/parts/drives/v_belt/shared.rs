//! The steps that classical and wedge belts share.

use super::inputs::*;
use crate::parts::drives::open_belt::{PULLEY_WIDTH, TRIAL_LENGTH, warn_of_odd_centres};
use crate::parts::drives::stage::{self, DESIGN_POWER};
use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::belts::ARC_FACTORS;

pub const SPEED_TOLERANCE: f64 = 0.03;
/// The least and the greatest usual centres, over the sum of the pulleys.
const USUAL_CENTRES: [f64; 2] = [0.7, 2.0];

/// Only a wedge belt takes it as an input.
pub const ARC_FACTOR: Input = Input::number("arc_factor", "K_α", Number, t("Arc factor", "ตัวประกอบแก้ไขส่วนโค้งสัมผัส"))
    .range(Range::UpToOne)
    .auto()
    .help(t("For a wrap of under 180°.", "สำหรับมุมสัมผัสที่น้อยกว่า 180°"));

pub fn speeds_up(givens: &Givens) -> bool {
    givens.optional(&TARGET_SPEED).zip(givens.optional(&SPEED)).is_some_and(|(target, n1)| exceeds(target.si, n1.si))
}

/// By how much of the wanted speed `output_speed` misses it, if that is too much.
pub fn missed_speed(givens: &Givens, output_speed: f64) -> Option<f64> {
    let miss = (output_speed / givens.optional(&TARGET_SPEED)?.si - 1.0).abs();
    exceeds(miss, SPEED_TOLERANCE).then_some(miss)
}

pub fn is_acceptable(trial: &Worksheet, most_belts: Value) -> bool {
    trial.passes() && trial.number(REQUIRED_BELTS.key).is_some_and(|belts| at_least(most_belts.si, belts))
}

/// The other pulley, if it were to give the wanted speed exactly.
pub fn ideal_pulley(sheet: &Sheet, known: Value, driver_is_known: bool) -> Outcome<Value> {
    let [n1, target] = sheet.get_all([&SPEED, &TARGET_SPEED])?;
    let ideal = sheet
        .step("d_t", "d_t", Length, t("Pulley for the wanted speed", "ขนาดล้อที่ให้ความเร็วรอบตามต้องการ"))
        .is(if driver_is_known { known * n1 / target } else { known * target / n1 });
    Ok(ideal)
}

pub fn nearest_pulley(sheet: &Sheet, stock: &[f64], ideal: Value) -> Outcome<f64> {
    let (least, most) = (stock[0], stock[stock.len() - 1]);
    if exceeds(least * (1.0 - SPEED_TOLERANCE), ideal.si) || exceeds(ideal.si, most * (1.0 + SPEED_TOLERANCE)) {
        let why = say!(
            "This speed needs a pulley of {0}, but stock runs from {1} to {2}. Use two stages.",
            "ความเร็วรอบนี้ต้องใช้ล้อ {0} แต่ขนาดมาตรฐานมีตั้งแต่ {1} ถึง {2} ควรทดสองขั้น",
            ideal,
            Length.of(least),
            Length.of(most)
        );
        return Err(sheet.error(&TARGET_SPEED, why));
    }
    Ok(stock.windows(2).find(|pair| at_least(pair[0].midpoint(pair[1]), ideal.si)).map_or(most, |pair| pair[0]))
}

pub fn warn_of_missed_speed(sheet: &Sheet, output_speed: Value) {
    if let Some(miss) = missed_speed(sheet, output_speed.si) {
        sheet.warn(
            &TARGET_SPEED,
            say!(
                "These pulleys give {0}, which is {1} off.",
                "ล้อสายพานคู่นี้ให้ความเร็วรอบ {0} ซึ่งคลาดเคลื่อน {1}",
                output_speed,
                Share.of(miss)
            ),
        );
    }
}

pub fn trial_length(sheet: &Sheet, [small, large]: [Value; 2]) -> Outcome<Value> {
    let trial_centres = sheet.auto(&TRIAL_CENTRE).is(max(large, (large + 3.0 * small) / 2.0));
    stage::keep_pulleys_apart(sheet, [small, large, trial_centres], &TRIAL_CENTRE)?;
    let length = stage::belt_length(small, large, trial_centres);
    Ok(sheet.publish(&TRIAL_LENGTH).is(length))
}

/// `blamed` is the input that gives the length.
pub fn centre_distance(sheet: &Sheet, [small, large]: [Value; 2], length: Value, blamed: &Input) -> Outcome<Value> {
    let touching = large.si.midpoint(small.si);
    if at_least(stage::belt_length(small, large, Length.constant(touching)).evaluate(), length.si) {
        return Err(
            sheet.error(blamed, t("This belt is too short to go round the pulleys.", "สายพานสั้นเกินกว่าจะคล้องล้อทั้งสองได้"))
        );
    }
    let p = sheet
        .step("p", "p", Length, t("Term for the centres", "พจน์ช่วยหาระยะห่างระหว่างศูนย์กลาง"))
        .is(length / 4.0 - PI * (large + small) / 8.0);
    let centres = sheet.publish(&stage::CENTRES).is(p + sqrt(p.pow(2.0) - (large - small).pow(2.0) / 8.0));
    let [near, far] = USUAL_CENTRES.map(|times| Length.of(times * (large.si + small.si)));
    warn_of_odd_centres(sheet, centres, [near, far]);
    Ok(centres)
}

/// `length` is the input that gives the length.
pub fn arc_factor(sheet: &Sheet, [small, large]: [Value; 2], centres: Value, length: &Input) -> Outcome<Value> {
    let spread = sheet
        .step("x", "x", Number, t("Difference over centres", "อัตราส่วนผลต่างขนาดล้อต่อระยะห่างระหว่างศูนย์กลาง"))
        .is((large - small) / centres);
    let reading = ARC_FACTORS.at(spread.si);
    if reading.edge == Some(Edge::Above) {
        let why = t(
            "The belt wraps too little of the small pulley: use a longer belt on longer centres.",
            "มุมสัมผัสของล้อเล็กมีค่าน้อยเกินไป ให้เพิ่มความยาวสายพานและระยะห่างระหว่างศูนย์กลาง",
        );
        if sheet.has(length) {
            sheet.error(length, why);
        }
        return Err(sheet.error(&TRIAL_CENTRE, why));
    }
    let table = credits::TEXTBOOKS.titled(t("V-belt arc factors", "ตัวประกอบแก้ไขส่วนโค้งสัมผัสของสายพานลิ่ม"));
    Ok(sheet.auto(&ARC_FACTOR).read(table, spread, &reading))
}

pub fn pulley_width(sheet: &Sheet, [spacing, edge]: [f64; 2], table: Listing, z: Value) -> Value {
    let e = sheet.step("e", "e", Length, t("Groove spacing", "ระยะห่างระหว่างร่อง")).listed(spacing, table.clone());
    let f = sheet.step("f", "f", Length, t("Groove to edge", "ระยะจากร่องถึงขอบ")).listed(edge, table);
    sheet.publish(&PULLEY_WIDTH).is((z - 1.0) * e + 2.0 * f)
}

pub fn check_belts(sheet: &Sheet, z: Value, required: Value) {
    sheet.check("belts", BELTS.label, z).at_least(
        required,
        say!(
            "Use {0} belts, larger pulleys or a larger section.",
            "ใช้ {0} เส้น หรือเพิ่มขนาดล้อหรือหน้าตัด",
            ceil(required).evaluate()
        ),
    );
}

/// Each of `limits` is what the belts of a section carry, from the slowest speed on the chart.
pub fn selection_chart(
    sheet: &Sheet,
    (input, chosen): (&'static Input, &str),
    sections: &[&'static str],
    limits: &[Vec<Point>],
    [design_power, small_speed, belts]: [Value; 3],
) -> Figure {
    let (speed, slowest) = (small_speed.si, limits[0][0].0);
    let highest = limits.iter().flatten().fold(design_power.si, |most, point| most.max(point.1));
    let floor = (limits[0][0].1 / 2.5).min(design_power.si / 2.0);

    let mut plot = Plot::chart(
        Axis::log(t("Speed of the smaller pulley", "ความเร็วรอบล้อเล็ก"), Speed)
            .between(slowest, (4000.0 * RPM.si).max(1.1 * speed)),
        Axis::log(DESIGN_POWER, Power).between(floor, highest * 1.6),
    );
    // The larger sections go down first, and the smaller cover them.
    for (at, (section, limit)) in sections.iter().zip(limits).enumerate().rev() {
        let foot = [(limit[limit.len() - 1].0, floor), (slowest, floor)];
        let name = say!("Section {0}", "หน้าตัด {0}", *section);
        plot.add(Ink::Series(at), Shape::Area([limit, &foot[..]].concat()))
            .tabled(name)
            .acting(Action::Choose(vec![input.to(*section)]));
    }
    let mut below = floor * limits[0][1].0 / slowest;
    for (at, (section, limit)) in sections.iter().zip(limits).enumerate() {
        let (speed, power) = limit[1];
        plot.add(Ink::Plain, Shape::Place((speed, (below * power).sqrt()))).labelled(same(section));
        if *section == chosen {
            plot.line(Ink::Series(at), Stroke::Thick, limit.clone()).named(say!(
                "Limit of {0}, chosen",
                "ขีดจำกัดของ {0} ที่เลือก",
                *section
            ));
        }
        below = power;
    }
    let turning = if speeds_up(sheet) { &TARGET_SPEED } else { &SPEED };
    let handles = [(turning, speed), (&POWER, design_power.si)]
        .map(|(input, plotted)| Some(Handle::scaling(input, sheet.optional(input)?, plotted)));
    // Its values are in the legend, where they cover no band.
    plot.add(Ink::Plain, Shape::Spot((speed, design_power.si)))
        .named(say!("{0}, {1}", design_power, small_speed))
        .acting(Action::Drag(handles));
    let title = say!(
        "Belt selection: the most that {0} belts carry, before arc and length factors",
        "แผนภูมิเลือกหน้าตัด: กำลังสูงสุดของสายพาน {0} เส้น ก่อนคูณตัวประกอบแก้ไขส่วนโค้งสัมผัสและความยาวสายพาน",
        belts
    );
    Figure::new("belt-selection", title, plot)
}

pub fn no_belt_so_long(sheet: &Sheet, section: &str, trial: Value) -> Stop {
    let why = say!(
        "No stock {0} belt is as long as {1}. Bring the centres closer, or use a larger section.",
        "ไม่มีสายพานมาตรฐานหน้าตัด {0} ที่ยาวถึง {1} ให้ลดระยะห่างระหว่างศูนย์กลางหรือใช้หน้าตัดใหญ่ขึ้น",
        section,
        trial
    );
    sheet.error(&TRIAL_CENTRE, why)
}

pub fn verdict(sheet: &Sheet, z: Value, name: Message, [driver, driven]: [Message; 2], centres: Value) {
    sheet.verdict(say!(
        "{0} × {1} on pulleys of {2} and {3}, centres {4}",
        "สายพาน {1} จำนวน {0} เส้น ล้อสายพาน {2} และ {3} ระยะห่างระหว่างศูนย์กลาง {4}",
        z,
        name,
        driver,
        driven,
        centres
    ));
}

pub fn pulley_name(diameters: Message, section: &str, z: Value, width: Value) -> Message {
    let grooves = if close(z.si, 1.0) { t("groove", "ร่อง") } else { t("grooves", "ร่อง") };
    say!(
        "Pulley, {0}, {1} {2} {3}, width {4}",
        "ล้อสายพาน (มู่เล่ย์) {0} {2} {3} จำนวน {1} ร่อง กว้าง {4}",
        diameters,
        z,
        grooves,
        section,
        trade_size(width.si)
    )
}
