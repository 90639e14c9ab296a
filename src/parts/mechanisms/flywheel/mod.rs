//! A flywheel, which evens out the speed.

mod cycle;

use cycle::{CYCLE, Cycle, POWER};

use super::rotating_disc;
use crate::parts::drives::load;
use crate::parts::material;
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "flywheel",
    name: t("Flywheel", "ล้อช่วยแรง"),
    summary: t("The wheel that keeps the speed steady through a cycle", "ขนาดล้อที่ทำให้ความเร็วรอบสม่ำเสมอตลอดวัฏจักร"),
    also_called: "inertia punch press fluctuation ล้อตุนกำลัง ฟลายวีล ไฟวีล มู่เล่ถ่วง",
    group: Group::Drives,
    main: &[&SPEED, &CYCLE, &ENERGY, &FLUCTUATION, &OUTER, &INNER, &WIDTH],
    more: &[&DENSITY, &OTHER_INERTIA, &RIM_LIMIT],
    sample: r#"{"speed": "300 rpm", "cycle": [{"angle": "0°", "torque": "30 N·m"}, {"angle": "240°", "torque": "30 N·m"},
        {"angle": "280°", "torque": "600 N·m"}, {"angle": "320°", "torque": "30 N·m"}, {"angle": "360°", "torque": "30 N·m"}],
        "outer_diameter": "600 mm", "inner_diameter": "450 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::FirstOf(|_| vec![vec![CYCLE.cleared()]]),
        Remedy::Rechoose(&[&WIDTH]),
        Remedy::Nearest(&INNER),
        Remedy::Nearest(&OUTER),
        Remedy::FirstOf(smaller_and_wider),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The inertia is that which lends the cycle's swing of energy within the allowed change of speed.",
        "หาโมเมนต์ความเฉื่อยที่จ่ายพลังงานส่วนต่างของวัฏจักรได้ โดยความเร็วรอบเปลี่ยนไม่เกินที่กำหนด",
    ),
    &["mean_torque", "energy", "required_inertia", "required_width", "width", "mass", "speed_variation", "rim_speed"],
)
.figures(&[("flywheel-cycle", "min_speed"), ("flywheel-wheel", "width")]);

const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ"))
    .help(t("The mean, of the flywheel.", "ค่าเฉลี่ยของล้อช่วยแรง"));
const ENERGY: Input = Input::number("energy", "ΔE", Energy, t("Swing of energy", "พลังงานส่วนต่าง")).optional().help(t(
    "In place of a cycle: what the wheel gives up between its fastest and slowest.",
    "ใช้แทนวัฏจักร คือพลังงานที่ล้อจ่ายออกจากเร็วที่สุดถึงช้าที่สุด",
));
const FLUCTUATION: Input =
    Input::number("fluctuation", "C_s", Share, t("Fluctuation allowed", "ความแปรผันของความเร็วที่ยอมให้"))
        .default("5 %")
        .sound(
            0.002,
            f64::INFINITY,
            t(
                "Even a generator needs no steadier speed. Is this in per cent?",
                "แม้เครื่องกำเนิดไฟฟ้าก็ไม่ต้องนิ่งเท่านี้ ค่านี้เป็นร้อยละหรือไม่",
            ),
        )
        .help(t("Fastest less slowest, over the mean.", "เร็วที่สุดลบช้าที่สุด หารด้วยค่าเฉลี่ย"))
        .presets(machines);
const OUTER: Input = Input::number("outer_diameter", "D", Length, t("Outer diameter", "เส้นผ่านศูนย์กลางนอก"))
    .help(t("A larger wheel is far lighter.", "ล้อที่ใหญ่กว่าจะเบากว่ามาก"));
const INNER: Input = Input::number("inner_diameter", "d", Length, t("Inner diameter", "เส้นผ่านศูนย์กลางใน"))
    .range(Range::NotNegative)
    .default("0 mm")
    .help(t("Of the rim; 0 for a solid disc.", "ของขอบล้อ ใส่ 0 สำหรับจานตัน"));
const WIDTH: Input = Input::number("width", "b", Length, t("Width", "ความกว้าง"))
    .auto()
    .help(t("Auto is whole millimetres.", "ค่าอัตโนมัติเป็นมิลลิเมตรเต็ม"));
const DENSITY: Input = material::DENSITY
    .default("7200 kg/m³")
    .help(t("Cast iron is 7200 kg/m³, and steel 7850.", "เหล็กหล่อ 7200 kg/m³ เหล็กกล้า 7850"));
const OTHER_INERTIA: Input = Input::number("other_inertia", "I_o", Inertia, t("Other inertia", "โมเมนต์ความเฉื่อยส่วนอื่น"))
    .range(Range::NotNegative)
    .default("0 kg·m²")
    .help(t(
        "Hub, arms, pulleys and motor, each times the square of its speed over this shaft's.",
        "ดุม ซี่ล้อ ล้อสายพาน และมอเตอร์ คูณด้วยกำลังสองของอัตราส่วนความเร็วรอบต่อเพลานี้",
    ));
const RIM_LIMIT: Input =
    Input::number("max_rim_speed", "v_max", Velocity, t("Greatest rim speed", "ความเร็วขอบสูงสุดที่ยอมให้"))
        .sound(0.0, 150.0, t("So fast a wheel needs its stresses worked out.", "ล้อที่หมุนเร็วขนาดนี้ต้องคำนวณความเค้นด้วย"))
        .default("25 m/s")
        .help(t("25 m/s is for cast iron.", "25 m/s สำหรับเหล็กหล่อ"));
const FASTEST: Output = Output::new("max_speed", "n_max", Speed, t("Fastest", "ความเร็วรอบสูงสุด"));
const VARIATION: Text = t("Fluctuation", "ความแปรผันของความเร็ว");

fn machines() -> Vec<Preset> {
    FLUCTUATION.usual(&[
        (0.2, t("crushers, hammers, punch presses", "เครื่องบด ค้อน เครื่องปั๊ม")),
        (0.1, t("mixers, belt-driven compressors (10 to 14 %)", "เครื่องผสม เครื่องอัดอากาศขับด้วยสายพาน (10 ถึง 14 %)")),
        (0.04, t("pumps, shears (4 to 5 %)", "ปั๊ม เครื่องตัด (4 ถึง 5 %)")),
        (0.033, t("wood and metal working", "เครื่องจักรงานไม้และโลหะ")),
        (0.02, t("flour and textile mills (2 to 2.5 %)", "โรงสีแป้งและโรงทอ (2 ถึง 2.5 %)")),
        (0.01, t("AC generators (1 to 1.7 %)", "เครื่องกำเนิดไฟฟ้ากระแสสลับ (1 ถึง 1.7 %)")),
    ])
}

/// For a rim that is too fast: the same proportions, with the width left to auto.
fn smaller_and_wider(givens: &Givens) -> Vec<Vec<Edit>> {
    let Ok([outer, inner]) = givens.get_all([&OUTER, &INNER]) else { return Vec::new() };
    let scaled = |size: Value, times: f64| (size.si * times * 200.0).floor() / 200.0;
    let edits = |times: f64| vec![OUTER.to(scaled(outer, times)), INNER.to(scaled(inner, times)), WIDTH.cleared()];
    (1..=24).map(|step| 0.9_f64.powi(step)).filter(|&times| scaled(outer, times) > 0.0).map(edits).collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let [speed, allowed, outer, inner, density, other] =
        sheet.get_all([&SPEED, &FLUCTUATION, &OUTER, &INNER, &DENSITY, &OTHER_INERTIA])?;
    if at_least(inner.si, outer.si) {
        return Err(
            sheet.error(&INNER, t("The inner diameter must be smaller than the outer.", "ขนาดในต้องเล็กกว่าขนาดนอก"))
        );
    }
    if at_least(allowed.si, 2.0) {
        return Err(sheet.error(&FLUCTUATION, t("At 200 % the wheel stops.", "ที่ 200 % ล้อจะหยุดหมุน")));
    }
    let (energy, cycle) = energy(sheet, speed)?;
    let omega = angular_velocity(sheet, speed);
    let required = sheet
        .output("required_inertia", "I_req", Inertia, t("Inertia required", "โมเมนต์ความเฉื่อยที่ต้องการ"))
        .is(energy / (allowed * omega.pow(2.0)));
    let ring = |power: f64| if inner.si > 0.0 { outer.pow(power) - inner.pow(power) } else { outer.pow(power) };
    let lacking = if other.si > 0.0 { max(Inertia.constant(0.0), required - other) } else { required.into() };
    let least =
        sheet.output("required_width", "b_req", Length, REQUIRED_WIDTH).is(32.0 * lacking / (PI * density * ring(4.0)));
    let width = rounded_up(sheet, &WIDTH, least.si.max(0.001), 1.0);
    warn_of_proportions(sheet, outer, width, least);
    let inertia = sheet.output("inertia", "I_w", Inertia, t("Inertia of the wheel", "โมเมนต์ความเฉื่อยของล้อ")).is(PI
        * density
        * width
        * ring(4.0)
        / 32.0);
    let mass = sheet.output("mass", "m", Mass, t("Mass", "มวล")).is(PI * density * width * ring(2.0) / 4.0);
    let total = if other.si > 0.0 {
        sheet.step("I", "I", Inertia, t("Inertia in all", "โมเมนต์ความเฉื่อยรวม")).is(inertia + other)
    } else {
        inertia
    };
    let variation = sheet.output("speed_variation", "δ", Share, VARIATION).is(energy / (total * omega.pow(2.0)));
    if at_least(variation.si, 2.0) {
        return Err(sheet
            .error(&WIDTH, say!("A wheel this light stalls. It needs {0}.", "ล้อที่เบาเท่านี้จะหยุดหมุน ต้องกว้าง {0}", least)));
    }
    sheet
        .check("fluctuation", VARIATION, variation)
        .at_most(allowed, t("Use a wider or a larger wheel.", "ใช้ล้อที่กว้างขึ้นหรือใหญ่ขึ้น"));
    let fastest = sheet.publish(&FASTEST).is(speed * (1.0 + variation / 2.0));
    let slowest =
        sheet.output("min_speed", "n_min", Speed, t("Slowest", "ความเร็วรอบต่ำสุด")).is(speed * (1.0 - variation / 2.0));
    let label = t("Rim speed", "ความเร็วขอบ");
    let rim = sheet.output("rim_speed", "v", Velocity, label).is(PI * outer * fastest);
    sheet
        .check("rim_speed", label, rim)
        .at_most(sheet.get(&RIM_LIMIT)?, t("It may burst. Use a smaller, wider wheel.", "ล้ออาจแตก ใช้ล้อที่เล็กลงแต่กว้างขึ้น"));
    sheet
        .output("stored_energy", "E", Energy, t("Energy to start or stop it", "พลังงานที่ใช้ออกตัวหรือหยุด"))
        .is(total * omega.pow(2.0) / 2.0);

    let sizes = trade_sizes(&[outer.si, width.si]);
    let wheel = if inner.si > 0.0 {
        say!("Ø {0}, Ø {1} inside", "Ø {0} ขนาดใน Ø {1}", sizes, trade_size(inner.si))
    } else {
        say!("Ø {0}", sizes)
    };
    sheet.verdict(say!(
        "{0}, {1}; the speed varies by {2}",
        "{0} มวล {1} ความเร็วแปรผัน {2}",
        wheel.clone(),
        mass,
        variation
    ));
    sheet.buy(1.0, say!("Flywheel {0}, of {1}", "ล้อช่วยแรง {0} วัสดุความหนาแน่น {1}", wheel, density));
    sheet.note(t(
        "The drive is taken to give a steady torque. Above about 5 %, an induction motor takes part of the peak itself unless the belt slips. Stress is not checked here, and is higher in a spoked rim than in a disc.",
        "ถือว่าต้นกำลังให้โมเมนต์บิดคงที่ หากแปรผันเกินราว 5 % มอเตอร์เหนี่ยวนำจะรับแรงกระชากไปส่วนหนึ่ง เว้นแต่สายพานลื่น ไม่ได้ตรวจความเค้น ซึ่งในล้อแบบซี่จะสูงกว่าในจาน",
    ));
    sheet.figure(|| {
        cycle
            .as_ref()
            .map_or_else(|| against_width(sheet, width, variation, allowed), |cycle| cycle.figure([fastest, slowest]))
    });
    sheet.figure(|| drawing(outer, inner, width));
    offer_steps(sheet, &WIDTH, width, if width.si < 0.02 { 1.0 } else { 5.0 }, &["width", "mass", "speed_variation"]);
    sheet.follow_up(t("Check its stress", "ตรวจความเค้น"), &rotating_disc::KIND, || {
        use rotating_disc as disc;
        // Grey iron has no yield point: a third of its tensile strength stands in.
        let strength = Source::Sample(if density.si < 7500.0 { 50e6 } else { 235e6 });
        vec![
            disc::OUTER.takes(&OUTER),
            material::YIELD.takes(strength),
            disc::BORE.takes(&INNER),
            disc::SPEED.takes(&FASTEST),
            material::DENSITY.takes(&DENSITY),
        ]
    });
    if cycle.is_some() {
        load::offer_motor(sheet, &POWER);
    }
    Ok(())
}

fn energy(sheet: &Sheet, speed: Value) -> Outcome<(Value, Option<Cycle>)> {
    let one = t("Give a cycle or a swing of energy, but not both.", "กรุณาใส่วัฏจักรหรือพลังงานส่วนต่างอย่างใดอย่างหนึ่ง");
    match (sheet.has(&ENERGY), !sheet.rows(&CYCLE).is_empty()) {
        (true, true) => Err(sheet.error(&CYCLE, one)),
        (false, false) => Err(sheet.error(&ENERGY, one)),
        (true, _) => Ok((sheet.restate(&ENERGY)?, None)),
        (false, _) => {
            let cycle = Cycle::write(sheet, speed)?;
            Ok((sheet.auto(&ENERGY).is(cycle.extremes[0] - cycle.extremes[1]), Some(cycle)))
        }
    }
}

fn warn_of_proportions(sheet: &Sheet, outer: Value, width: Value, required: Value) {
    let why = match (exceeds(width.si, outer.si / 2.0), exceeds(outer.si / 50.0, width.si)) {
        (true, _) => t("A larger wheel would be much lighter.", "ล้อที่ใหญ่กว่านี้จะเบากว่ามาก"),
        (_, true) if required.si == 0.0 => {
            t("The other inertia is enough: no flywheel is needed.", "ความเฉื่อยส่วนอื่นเพียงพอแล้ว ไม่ต้องใช้ล้อช่วยแรง")
        }
        (_, true) => t(
            "This wheel is too thin to make and run true. Take a smaller one.",
            "ล้อนี้บางเกินกว่าจะผลิตและหมุนได้เที่ยง ให้ใช้ล้อเล็กลง",
        ),
        _ => return,
    };
    sheet.warn(&OUTER, why);
}

fn against_width(sheet: &Sheet, width: Value, variation: Value, allowed: Value) -> Figure {
    let point = |other: f64| (other, sheet.trial(&[WIDTH.to(other)]).number("speed_variation"));
    let mut plot = Plot::chart(Axis::linear(WIDTH.label, Length), Axis::linear(VARIATION, Share));
    plot.curve_with_gaps(0, log_spaced(width.si / 2.5, width.si * 2.5, 16).map(point)).tabled(VARIATION);
    plot.add(Ink::Alert, Shape::Level(allowed.si)).named(FLUCTUATION.label);
    plot.spot((width.si, variation.si), THIS_DESIGN);
    Figure::new("flywheel-cycle", t("Fluctuation against width", "ความแปรผันของความเร็วตามความกว้าง"), plot)
}

/// From the front, with its section beside it.
fn drawing(outer: Value, inner: Value, width: Value) -> Figure {
    let (mut plot, b, a) = (Plot::drawing(), outer.si / 2.0, inner.si / 2.0);
    let (left, right) = (1.5 * b, 1.5 * b + width.si);
    plot.add(Ink::Series(0), Shape::Area(circle((0.0, 0.0), b)));
    plot.add(Ink::Series(0), Shape::Area(rectangle((left, -b), (right, b))));
    if a > 0.0 {
        plot.add(Ink::Series(0), Shape::Hole(circle((0.0, 0.0), a)));
        plot.add(Ink::Series(0), Shape::Hole(rectangle((left, -a), (right, a))));
        plot.dimension((-a, b), (a, b), 8.0, sized(inner));
    }
    plot.dimension((-b, -b), (b, -b), -8.0, sized(outer));
    plot.dimension((left, -b), (right, -b), -8.0, sized(width));
    Figure::new("flywheel-wheel", t("The wheel, to scale", "ล้อตามมาตราส่วน"), plot)
}
