//! A hub pressed or shrunk on a shaft.

mod inputs;
mod method;

use inputs::*;
pub use inputs::{AXIAL, BORE, HUB, LENGTH, OF_SHAFT, SIZE, TWISTING};
use method::{HELD, HUB_STRESS, Joint};

use super::tolerance::Zone;
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "press_fit",
    name: t("Press fit", "งานสวมอัด"),
    summary: t(
        "The torque that a pressed or shrunk hub holds, and its stress",
        "โมเมนต์บิดที่ดุมสวมอัดหรือสวมร้อนยึดได้ และความเค้นในดุม",
    ),
    also_called: "interference shrink hub lame สวมแน่น สวมร้อน อัดแน่น ดุม",
    group: Group::Shafts,
    main: &[&SIZE, &HUB, &LENGTH, &TWISTING, OF_HUB.material, OF_SHAFT.material, &HOLE, &SHAFT],
    more: &[
        &AXIAL,
        &BORE,
        &FRICTION,
        &ROUGHNESS,
        &LEAST,
        &GREATEST,
        &SAFETY_NEEDED,
        &YIELD_SAFETY,
        OF_HUB.modulus,
        OF_HUB.poisson,
        OF_HUB.strength,
        OF_SHAFT.modulus,
        OF_SHAFT.poisson,
        OF_SHAFT.strength,
        &EXPANSION,
        &CLEARANCE,
    ],
    sample: r#"{"size": "60 mm", "hub_diameter": "120 mm", "length": "70 mm", "torque": "600 N·m"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::FirstOf(|_| other_fits().collect()),
        Remedy::FirstOf(longer_hubs),
        Remedy::FirstOf(|_| stronger_metals().collect()),
        Remedy::FirstOf(all_together),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Hub and shaft are elastic thick cylinders, by Lamé and after DIN 7190. Slip is checked at the loosest, and yield at the tightest.",
        "พิจารณาดุมและเพลาเป็นทรงกระบอกผนังหนาในช่วงยืดหยุ่นตามสมการของ Lamé และแนวทางของ DIN 7190 ตรวจการไถลเมื่อหลวมที่สุด และการครากเมื่อแน่นที่สุด",
    ),
    &[
        "E_j", "required_interference", "min_interference", "max_interference", "min_pressure", "holding_torque", "safety",
        "max_pressure", "hub_stress", "hub_safety", "temperature_rise",
    ],
)
.figures(&[("press-section", WriteUp::GIVENS), ("press-window", "shaft_safety")]);

fn class(input: &'static Input, name: &str) -> Edit {
    input.to(Given::Words(name.into()))
}

/// The widest bands first, as they are the cheapest to make.
fn other_fits() -> impl Iterator<Item = Vec<Edit>> {
    let of_grade = |(hole, grade): (&'static str, &'static str)| {
        let fit = move |shaft: &str| {
            vec![class(&HOLE, hole), class(&SHAFT, &shaft.replace('6', grade)), LEAST.cleared(), GREATEST.cleared()]
        };
        SHAFT_CLASSES.into_iter().map(fit)
    };
    [("H7", "6"), ("H6", "6"), ("H6", "5")].into_iter().flat_map(of_grade)
}

/// In steps of 5 mm, up to two diameters: beyond that, the far end of a hub does little.
fn longer_hubs(givens: &Givens) -> Vec<Vec<Edit>> {
    const MOST_TRIED: u8 = 200;
    let Ok([d, now]) = givens.get_all([&SIZE, &LENGTH]) else { return Vec::new() };
    let lengths = (1..=MOST_TRIED).map(|steps| f64::from(steps) / 200.0);
    let longer = lengths.filter(|&length| exceeds(length, now.si) && at_least(2.0 * d.si, length));
    longer.map(|length| vec![LENGTH.to(length)]).collect()
}

fn stronger_metals() -> impl Iterator<Item = Vec<Edit>> {
    let of = |member: &Member, steel: &'static str| vec![member.material.to(steel), member.strength.cleared()];
    ["s45c_qt", "scm440_qt"]
        .into_iter()
        .flat_map(move |steel| [of(&OF_HUB, steel), [of(&OF_HUB, steel), of(&OF_SHAFT, steel)].concat()])
}

/// A narrow hole class and stronger metals, on a joint that is longer, or else larger and solid.
fn all_together(givens: &Givens) -> Vec<Vec<Edit>> {
    let scaled =
        |input: &'static Input, times: f64| Some(input.to((givens.optional(input)?.si * times * 200.0).ceil() / 200.0));
    let longer = [1.0, 1.5, 2.0].map(|times| Vec::from_iter(scaled(&LENGTH, times)));
    let larger = [1.25, 1.5, 2.0, 3.0, 4.0, 6.0, 10.0].map(|times| {
        [&SIZE, &HUB, &LENGTH].into_iter().filter_map(|input| scaled(input, times)).chain([BORE.to(0.0)]).collect()
    });
    let fit = [class(&HOLE, "H6"), SHAFT.cleared(), LEAST.cleared(), GREATEST.cleared()];
    let with_the_rest = |sizes: Vec<Edit>| {
        let edits = [&sizes[..], &fit].concat();
        stronger_metals().map(move |metals| [edits.clone(), metals].concat())
    };
    longer.into_iter().chain(larger).flat_map(with_the_rest).collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let joint = method::calculate(sheet)?;
    if sheet.is_trial() {
        return Ok(());
    }
    let [d, outer, length, bore, needed] = sheet.get_all([&SIZE, &HUB, &LENGTH, &BORE, &YIELD_SAFETY])?;
    let [least, greatest] = joint.interferences;
    let seat = match &joint.zones {
        Some([hole, shaft]) => say!("{0} {1}/{2}", trade_size(d.si), &*hole.name, &*shaft.name),
        None => {
            say!("{0} with an interference of {1} to {2}", "{0} ระยะอัด {1} ถึง {2}", trade_size(d.si), least, greatest)
        }
    };
    sheet.verdict(say!(
        "{0} holds {1}, safety {2}",
        "{0} ยึดได้ {1} ค่าความปลอดภัย {2}",
        seat.clone(),
        joint.holding_torque,
        joint.safety
    ));
    let sizes = trade_sizes(&[outer.si, length.si]);
    sheet.buy(
        1.0,
        say!("Hub Ø {0}, {1}, fitted at {2}", "ดุม Ø {0} {1} สวมอัดที่ {2}", sizes, joint.hub.name.clone(), seat),
    );
    sheet.note(t(
        "Have a press of twice the force, as friction may be higher. This is for a plain ring at room temperature, with no keyway, bending or loosening by speed. The hub's edge is a notch in the shaft, which is not checked here.",
        "ควรใช้เครื่องอัดที่มีแรงเป็นสองเท่า เพราะความเสียดทานอาจสูงกว่านี้ วิธีนี้ใช้กับวงแหวนเรียบที่อุณหภูมิห้อง ไม่มีร่องลิ่ม การดัด หรือการคลายตัวจากความเร็วรอบ และไม่ได้ตรวจความเค้นหนาแน่นในเพลาที่ขอบดุม",
    ));
    sheet.figure(|| window(&joint, needed));
    sheet.figure(|| section([d, outer, length, bore]));
    if let Some(zones @ [_, Zone { name: shaft, .. }]) = &joint.zones {
        sheet.offer(
            t("Neighbouring fits", "งานสวมข้างเคียง"),
            &["shaft", "holding_torque", "safety", "hub_safety"],
            || {
                let at = SHAFT_CLASSES.iter().position(|usual| usual == shaft);
                let near = at.map_or(&SHAFT_CLASSES[..], |at| {
                    &SHAFT_CLASSES[at.saturating_sub(2)..(at + 3).min(SHAFT_CLASSES.len())]
                });
                near.iter()
                    .copied()
                    .chain(at.is_none().then_some(&**shaft))
                    .map(|name| vec![class(&SHAFT, name)])
                    .collect()
            },
        );
        sheet.tables(|| vec![limits(d, zones)]);
    }
    Ok(())
}

fn limits(d: Value, zones: &[Zone; 2]) -> Table {
    let row = |(input, zone): (&Input, &Zone)| {
        let sizes = [zone.lower, zone.upper].map(|deviation| Message::of(Slot::Exact(Length.of(d.si + deviation.si))));
        TableRow::of([say!("{0} {1}", input.label, &*zone.name)].into_iter().chain(sizes).map(Cell::Words))
    };
    Table {
        title: t("Limits of size", "ขนาดจำกัด").into(),
        header: [t("Class", "พิกัด"), t("Least", "เล็กที่สุด"), t("Greatest", "ใหญ่ที่สุด")].map(Message::from).into(),
        rows: [&HOLE, &SHAFT].into_iter().zip(zones).map(row).collect(),
    }
}

fn window(joint: &Joint, yield_safety: Value) -> Figure {
    let [least, greatest] = joint.interferences.map(|interference| interference.si);
    let (smoothing, end) = (joint.smoothing.si, 1.2 * greatest.max(joint.required.si));
    let chart = |label: Text, measure| {
        let along = Axis::linear(t("Interference", "ระยะอัด"), Deviation).between(least.min(0.0), end);
        let mut plot = Plot::chart(along, Axis::linear(label, measure));
        plot.add(Ink::Series(2), Shape::Band(least, greatest)).named(t("This fit", "งานสวมนี้"));
        plot
    };
    let held = |interference: f64| joint.grip * (interference - smoothing);
    let mut torque = chart(HELD, Torque);
    torque.curve(0, vec![(0.0, 0.0), (smoothing, 0.0), (end, held(end))]).tabled(HELD);
    torque.add(Ink::Alert, Shape::Level(held(joint.required.si))).named(REQUIRED);
    torque.spot((least, joint.holding_torque.si), t("loosest", "หลวมที่สุด"));
    let mut stress = chart(HUB_STRESS, Stress);
    stress.curve(1, vec![(0.0, 0.0), (end, joint.hub_stress.si * end / greatest)]).tabled(HUB_STRESS);
    stress.add(Ink::Alert, Shape::Level(joint.hub.strength.si / yield_safety.si)).named(t("Allowed", "ค่าที่ยอมให้"));
    stress.spot((greatest, joint.hub_stress.si), t("tightest", "แน่นที่สุด"));
    Figure::stacked(
        "press-window",
        t("Between slipping and yielding", "ช่วงระหว่างการไถลกับการคราก"),
        vec![torque, stress],
    )
}

fn section([d, outer, length, bore]: [Value; 4]) -> Figure {
    let (mut plot, beyond) = (Plot::drawing(), 0.4 * outer.si);
    for side in [-0.5, 0.5] {
        plot.add(Ink::Series(0), Shape::Area(rectangle((0.0, side * d.si), (length.si, side * outer.si))));
    }
    let walls = if bore.si > 0.0 { vec![(bore.si, d.si), (-bore.si, -d.si)] } else { vec![(-d.si, d.si)] };
    for (from, to) in walls {
        plot.add(Ink::Faint, Shape::Area(rectangle((-beyond, from / 2.0), (length.si + beyond, to / 2.0))));
    }
    plot.dimension((-beyond, -d.si / 2.0), (-beyond, d.si / 2.0), 12.0, sized(d));
    plot.dimension((length.si + beyond, outer.si / 2.0), (length.si + beyond, -outer.si / 2.0), 12.0, sized(outer));
    plot.dimension((0.0, outer.si / 2.0), (length.si, outer.si / 2.0), 12.0, sized(length));
    Figure::new("press-section", t("Section, to scale", "ภาพตัดตามมาตราส่วน"), plot)
}
