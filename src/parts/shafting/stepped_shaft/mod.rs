//! A shaft that is already drawn: its notches in fatigue, its stiffness, and its critical speed.

mod figures;
pub mod inputs;
mod notches;
mod outline;
mod stiffness;
mod strength;
mod turning;
mod whirling;

use inputs::*;
use notches::Notch;
use outline::{Outline, thickened};
use stiffness::Bent;
use strength::Strength;

use super::bending::analysis::{Analysis, Load};
use super::bending::reactions;
use super::endurance::{SIZE, SURFACE, THEORY};
use super::fittings;
use crate::parts::material::{
    DENSITY, ELASTIC, MATERIAL, POISSON, Properties, SHEAR_MODULUS, STRONGER_STEEL, TENSILE, YIELD,
};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "stepped_shaft",
    name: t("Stepped shaft", "เพลาขั้น"),
    summary: t(
        "Checks a drawn shaft: shoulders, keyseats, slopes and whirling",
        "ตรวจเพลาที่เขียนแบบแล้ว: บ่า ร่องลิ่ม มุมลาด และความเร็วรอบวิกฤต",
    ),
    also_called: "shoulder fillet groove notch critical speed fatigue เพลาตกบ่า เพลาหลายขั้น บ่าเพลา ความเร็ววิกฤต ความล้า",
    group: Group::Shafts,
    main: &[&SEGMENTS, &BEARING_A, &BEARING_B, &LOADS, &NOTCHES, &MATERIAL, &SPEED, &SHOCK, &SAFETY_NEEDED],
    more: &[
        &TORQUES,
        &SWING,
        &BEARING_SLOPE,
        &GEAR_SLOPE,
        &GEAR_SAG,
        &DEFLECTION_LIMIT,
        &TWIST_LIMIT,
        &SPEED_RATIO,
        &SURFACE,
        &SIZE,
        &THEORY,
        &TENSILE,
        &YIELD,
        &ELASTIC,
        &SHEAR_MODULUS,
        &DENSITY,
        &POISSON.unused(),
    ],
    sample: r#"{"segments": [{"length": "80 mm", "diameter": "28 mm", "fillet": "1 mm"},
        {"length": "40 mm", "diameter": "30 mm", "fillet": "1 mm"}, {"length": "70 mm", "diameter": "40 mm", "fillet": "2 mm"},
        {"length": "70 mm", "diameter": "35 mm", "fillet": "1 mm"}, {"length": "40 mm", "diameter": "30 mm"}],
        "bearing_a": "110 mm", "bearing_b": "270 mm",
        "loads": [{"position": "35 mm", "vertical": "-1200 N", "torque": "110 N·m", "mass": "4 kg"},
        {"position": "220 mm", "horizontal": "2200 N", "vertical": "-800 N", "balances": true, "type": "gear", "mass": "3 kg"}],
        "notches": [{"position": "35 mm", "length": "45 mm"}, {"position": "220 mm", "length": "40 mm"}], "speed": "720 rpm"}"#,
    drive: None,
    seat: Some(&Seat {
        loads: &[&SEGMENTS, &BEARING_A, &BEARING_B, &LOADS],
        diameter: &Input::number(SEAT_A.key, SEAT_A.symbol, Length, SEAT_A.label),
        role: SeatRole::Drawing,
    }),
    remedies: &[Remedy::FirstOf(outline::thinnest_thickened), Remedy::FirstOf(thicker), STRONGER_STEEL],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Each notch is checked by Soderberg's criterion with Peterson's factors; deflections come from M/EI, and the critical speed from Rayleigh's method.",
        "ตรวจแต่ละรอยบากด้วยเกณฑ์ของโซเดอร์เบิร์กและตัวประกอบของ Peterson หาระยะโก่งจาก M/EI และความเร็วรอบวิกฤตจากวิธีของเรย์ลี",
    ),
    &[
        "reaction_a", "reaction_b", "critical_position", "critical_moment", "critical_torque", "bending_concentration",
        "endurance_limit", "safety", "slope_a", "slope_b", "max_deflection", "critical_speed",
    ],
)
.figures(&[("stepped-drawing", WriteUp::GIVENS), ("stepped-diagrams", "stiffness_scale")]);

struct Shaft {
    outline: Outline,
    notches: Vec<Notch>,
    loads: Vec<Load>,
    supports: [Load; 2],
    analysis: Analysis,
    strength: Strength,
    bent: Bent,
}

fn thicker(givens: &Givens) -> Vec<Vec<Edit>> {
    [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 30, 50, 100]
        .into_iter()
        .filter_map(|steps| thickened(givens, f64::from(steps)))
        .collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let outline = Outline::read(sheet)?;
    outline.keep_loads_on(sheet)?;
    let notches = Notch::all(sheet, &outline)?;
    let loads = sheet.rows(&LOADS).iter().map(|row| Load::of(sheet, row, &[&MASS])).collect::<Outcome<Vec<_>>>()?;
    let ends = outline
        .segments
        .iter()
        .map(|segment| segment.to)
        .chain(notches.iter().flat_map(|notch| [notch.from, notch.to]));
    let analysis = Analysis::new(sheet, &loads, &ends.chain([0.0]).collect::<Vec<_>>())?;

    sheet.heading(t("Reactions", "แรงปฏิกิริยา"));
    let supports = reactions::write(sheet, &loads)?;
    reactions::greatest_moment_and_torque(sheet, &analysis);
    let keyed = seats(sheet, &outline, &notches, &supports);
    sheet.heading(t("Fatigue", "ความล้า"));
    let material = Properties::write(sheet)?;
    let strength = Strength::write(sheet, &outline, &notches, &analysis, &material)?;
    sheet.heading(t("Stiffness", "ความแข็งเกร็ง"));
    let bent = stiffness::check(sheet, &outline, &analysis, &material)?;
    sheet.heading(t("Whirling", "การแกว่งของเพลา"));
    let critical = whirling::check(sheet, &outline, &material)?;
    if sheet.is_trial() {
        return Ok(());
    }

    let shaft = Shaft { outline, notches, loads, supports, analysis, strength, bent };
    sheet.outlines(|| Ok(turning::side_view(&shaft, material.name.clone())));
    sum_up(sheet, &shaft, critical, material.name);
    let needed = sheet.get(&SAFETY_NEEDED)?;
    sheet.figure(|| figures::drawing(&shaft));
    sheet.figure(|| figures::diagrams(&shaft, needed));
    sheet.tables(|| {
        Some(shaft.strength.at_notches())
            .filter(|spots| !spots.is_empty())
            .map(|spots| figures::table(&spots))
            .into_iter()
            .collect()
    });
    sheet.offer(
        t("Every diameter thinner or thicker", "ลดหรือเพิ่มทุกขนาดของเพลา"),
        &[SEAT_A.key, "safety", MAX_DEFLECTION.key, "mass"],
        || [-1.0, 0.0, 1.0].into_iter().filter_map(|steps| thickened(sheet, steps)).collect(),
    );
    let speed = || if sheet.has(&SPEED) { (&SPEED).into() } else { Source::ShaftSpeed };
    let is_twisted = shaft.analysis.torques.iter().any(|torque| *torque != 0.0);
    fittings::offer(sheet, &shaft.loads, [&SEAT_A, &SEAT_B], speed, (keyed && is_twisted).then_some(&KEYED));
    Ok(())
}

/// Writes the diameters that bearings and keys take, and says whether it has a keyseat.
fn seats(sheet: &Sheet, outline: &Outline, notches: &[Notch], supports: &[Load; 2]) -> bool {
    for (output, support) in [&SEAT_A, &SEAT_B].into_iter().zip(supports) {
        sheet.publish(output).hidden_if(true).is(outline.at(support.at.si).diameter);
    }
    let keyseats = notches.iter().filter(|notch| notch.cut == Some(Cut::Keyseat));
    let diameters = keyseats.map(|keyseat| outline.at(keyseat.from.midpoint(keyseat.to)).diameter);
    let by_size = |a: &Value, b: &Value| a.si.total_cmp(&b.si);
    let Some((least, most)) = diameters.clone().min_by(by_size).zip(diameters.max_by(by_size)) else { return false };
    sheet.publish(&KEYED).hidden_if(true).is(least);
    sheet.publish(&THICKEST_KEYED).hidden_if(true).is(most);
    true
}

fn sum_up(sheet: &Sheet, Shaft { outline, notches, strength, .. }: &Shaft, critical: Value, material: Message) {
    const MOST_LISTED: usize = 12;
    let (x, name) = (Length.of(strength.weakest.x), strength.weakest.section.name);
    let whirling = if sheet.rows(&LOADS).iter().any(|row| row.has(&MASS)) {
        say!("critical speed {0}", "ความเร็วรอบวิกฤต {0}", critical)
    } else {
        say!("critical speed {0} with no wheels on it", "ความเร็วรอบวิกฤตของเพลาเปล่า {0}", critical)
    };
    let figures = say!(
        "Safety {0} at {1} ({2}); {3}",
        "ค่าความปลอดภัย {0} ที่ตำแหน่ง {1} ({2}) {3}",
        strength.safety,
        x,
        name,
        whirling
    );
    sheet.verdict(match sheet.first_failing().filter(|check| check.key != "safety") {
        Some(check) => say!("It fails on “{0}”. {1}", "ไม่ผ่านที่ “{0}” {1}", check.label, figures),
        None => figures,
    });
    let sizes =
        outline.segments.iter().map(|segment| say!("Ø {0}", trade_sizes(&[segment.diameter.si, segment.length.si])));
    let sizes = sizes
        .take(MOST_LISTED + 1)
        .reduce(|before, next| say!("{0}, {1}", before, next))
        .filter(|_| outline.segments.len() <= MOST_LISTED);
    sheet.buy(
        1.0,
        say!(
            "Stepped shaft, {0} long ({1}), {2}; keyseats: {3}",
            "เพลาขั้น ยาว {0} ({1}) {2} ร่องลิ่ม {3} ร่อง",
            trade_size(outline.length),
            sizes.unwrap_or_else(|| say!("as drawn", "ตามแบบ")),
            material,
            notches.iter().filter(|notch| notch.cut == Some(Cut::Keyseat)).count()
        ),
    );
    if sheet.optional(&SHOCK).is_none_or(|shock| !exceeds(shock.si, 1.0)) {
        sheet.note(t(
            "With a shock factor of 1, the loads must be the peaks.",
            "เมื่อตัวประกอบแรงกระแทกเป็น 1 แรงที่ใส่ต้องเป็นค่าสูงสุด",
        ));
    }
    sheet.note(t(
        "A keyseat or groove that is not listed is not counted, and notches at one place are checked singly, though they add.",
        "ร่องที่ไม่ได้ระบุจะไม่ถูกคิด และรอยบากที่ตำแหน่งเดียวกันตรวจแยกกัน แม้ผลจริงจะเสริมกัน",
    ));
    sheet.note(t(
        "The bearings are taken as rigid, so the real critical speed is lower. Fretting under hubs is left out, and so is shear deflection, which flatters a span under about 10 diameters.",
        "ถือว่าแบริ่งแข็งเกร็ง ความเร็วรอบวิกฤตจริงจึงต่ำกว่านี้ ไม่ได้คิดการสึกครูดใต้ดุม และการโก่งจากแรงเฉือน ซึ่งมีผลเมื่อช่วงแบริ่งสั้นกว่าราว 10 เท่าของขนาดเพลา",
    ));
}
