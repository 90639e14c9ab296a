//! A parallel key.

use std::f64::consts::TAU;

use crate::parts::material::{DENSITY, ELASTIC, MATERIAL, POISSON, Properties, STRONGER_STEEL, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::tables::stock::{KEY_LENGTHS, KEYS, KeySize, SHAFT_DIAMETERS, key_for};

pub const KIND: Kind = Kind {
    key: "key",
    name: t("Key", "ลิ่ม"),
    summary: t("Section and length of a parallel key", "หน้าตัดและความยาวของลิ่มสี่เหลี่ยม"),
    also_called: "keys keyway keyseat ร่องลิ่ม ลิ่มเพลา คีย์",
    group: Group::Shafts,
    main: &[&TWISTING, &SHAFT, &MATERIAL, &SAFETY_NEEDED, &LENGTH],
    more: &[
        &HOW_MANY,
        &WIDTH,
        &HEIGHT,
        &SHEAR_RATIO,
        &YIELD,
        &TENSILE.guard(),
        &ELASTIC.unused(),
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"torque": "180 N·m", "shaft_diameter": "30 mm"}"#,
    drive: None,
    seat: Some(&Seat { loads: &[&TWISTING], diameter: &SHAFT, role: SeatRole::Key }),
    remedies: &[
        Remedy::Rechoose(&[&LENGTH]),
        Remedy::Rechoose(&[&LENGTH, &WIDTH, &HEIGHT]),
        STRONGER_STEEL,
        Remedy::Stock(&SHAFT, || SHAFT_DIAMETERS.clone()),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The key is long enough against both shear and crushing.", "หาความยาวลิ่มให้รับได้ทั้งการเฉือนและการอัด"),
    &["width", "height", "shear_length", "crushing_length", "length"],
);

pub const TWISTING: Input =
    Input::number("torque", "T", Torque, TORQUE).help(t("That the hub passes to the shaft.", "ที่ส่งผ่านระหว่างดุมกับเพลา"));
pub const SHAFT: Input = Input::number("shaft_diameter", "d", Length, t("Shaft diameter", "เส้นผ่านศูนย์กลางเพลา"))
    .help(t("It decides the key's section.", "ใช้กำหนดหน้าตัดลิ่ม"));
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2");
const BY_SHAFT: Text = t("From the standard, by the shaft.", "ตามมาตรฐานของขนาดเพลา");
pub const WIDTH: Input = Input::number("width", "b", Length, t("Width", "ความกว้าง")).auto().help(BY_SHAFT);
pub const HEIGHT: Input = Input::number("height", "h", Length, t("Height", "ความสูง")).auto().help(BY_SHAFT);
pub const ADD: Text = t("Add a key", "เพิ่มลิ่ม");
pub const LENGTH: Input = Input::number("length", "l", Length, t("Length", "ความยาว"))
    .auto()
    .help(t("That bears: round ends come on top.", "ส่วนที่รับแรง ไม่รวมปลายมน"));

fn solve(sheet: &Sheet) -> Outcome {
    let [torque, d, needed, shear_ratio] = sheet.get_all([&TWISTING, &SHAFT, &SAFETY_NEEDED, &SHEAR_RATIO])?;
    let size = key_for(d.si).ok_or_else(|| {
        let (least, most) = (Length.of(KEYS[0].shafts.0), Length.of(KEYS[KEYS.len() - 1].shafts.1));
        sheet.error(
            &SHAFT,
            say!(
                "Keys are listed for shafts over {0} and up to {1}.",
                "ตารางลิ่มมีสำหรับเพลาที่ใหญ่กว่า {0} ถึง {1}",
                least,
                most
            ),
        )
    })?;
    let table = || {
        credits::KEYS.titled(say!(
            "Parallel keys, shafts over {0} to {1}",
            "ลิ่มสี่เหลี่ยม สำหรับเพลาเกิน {0} ถึง {1}",
            Length.of(size.shafts.0),
            Length.of(size.shafts.1)
        ))
    };
    let columns =
        [Length.named("d_min", 0.0), Length.named("d_max", 0.0), Length.named("b", 0.0), Length.named("h", 0.0)];
    let sections = || KEYS.iter().map(|key| ("", vec![key.shafts.0, key.shafts.1, key.width, key.height])).collect();
    let side = |input, si| {
        sheet.auto(input).consulting(t("Key sections", "ขนาดหน้าตัดลิ่ม"), &columns, &sections).listed(si, table())
    };
    let (b, h) = (side(&WIDTH, size.width), side(&HEIGHT, size.height));
    if let Some((input, _)) = [(&WIDTH, b), (&HEIGHT, h)].into_iter().find(|(_, side)| at_least(side.si, d.si)) {
        return Err(sheet.error(input, t("The key must be smaller than the shaft.", "ลิ่มต้องเล็กกว่าเพลา")));
    }
    let material = Properties::write(sheet)?;
    let allowed = sheet.step("σ", "σ", Stress, t("Allowable stress", "ความเค้นใช้งาน")).is(material.yielding / needed);
    let shear = sheet
        .output("shear_length", "l_s", Length, t("Length against shear", "ความยาวต่ำสุดตามความเค้นเฉือน"))
        .is(2.0 * torque / (d * b * shear_ratio * allowed));
    let crush = sheet
        .output("crushing_length", "l_c", Length, t("Length against crushing", "ความยาวต่ำสุดตามความเค้นอัด"))
        .is(4.0 * torque / (d * h * allowed));
    let required = sheet
        .output("required_length", "l_req", Length, t("Length required", "ความยาวต่ำสุดที่ต้องการ"))
        .is(max(shear, crush));
    let lengths: Vec<f64> = KEY_LENGTHS
        .iter()
        .copied()
        .filter(|&length| at_least(length, size.lengths.0) && at_least(size.lengths.1, length))
        .collect();
    let length = match next_size(&lengths, required.si) {
        Some(stock) => sheet
            .auto(&LENGTH)
            .among(&|| lengths.clone())
            .because(stock, t("The next stock length of this section.", "ความยาวมาตรฐานถัดขึ้นไปของหน้าตัดนี้")),
        None => sheet
            .auto(&LENGTH)
            .because(size.lengths.1, t("None is enough; this is the longest.", "ไม่มีความยาวใดพอ นี่คือขนาดยาวที่สุด")),
    };
    sheet.output("safety", "S", Number, SAFETY).is(needed * length / required);
    sheet.check("length", LENGTH.label, length).at_least(
        required,
        t("Use a longer or stronger key, or a thicker shaft.", "ใช้ลิ่มยาวขึ้นหรือแข็งแรงขึ้น หรือเพิ่มขนาดเพลา"),
    );
    if let Some(input) =
        [(&WIDTH, b), (&HEIGHT, h)].into_iter().find_map(|(input, side)| exceeds(side.si, 0.4 * d.si).then_some(input))
    {
        sheet
            .warn(input, t("A keyway this large takes too much of the shaft.", "ร่องลิ่มใหญ่ขนาดนี้ทำให้เพลาเหลือเนื้อน้อยเกินไป"));
    }
    if exceeds(length.si, 1.5 * d.si) {
        sheet.warn(
            &LENGTH,
            t(
                "Over 1.5 shaft diameters long, a key does not bear evenly.",
                "ลิ่มที่ยาวเกิน 1.5 เท่าของขนาดเพลาจะรับแรงไม่สม่ำเสมอ",
            ),
        );
    }
    let name = say!("Key {0}", "ลิ่ม {0}", trade_sizes(&[b.si, h.si, length.si]));
    let item = say!(
        "{0}, {1}; {2} long if its ends are round",
        "{0} วัสดุ {1} ถ้าเป็นแบบปลายมนให้ยาว {2}",
        name.clone(),
        material.name,
        trade_size(length.si + b.si)
    );
    sheet.buy(sheet.get(&HOW_MANY)?.si, item);
    sheet.verdict(name);
    sheet.figure(|| drawing(size, [d, b, h]));
    sheet.offer(
        t("Neighbouring stock lengths", "ความยาวมาตรฐานใกล้เคียง"),
        &["length", "safety"],
        || with_neighbours(&lengths, length.si).into_iter().map(|stock| vec![LENGTH.to(stock)]).collect(),
    );
    Ok(())
}

fn drawing(size: &KeySize, [d, b, h]: [Value; 3]) -> Figure {
    let (radius, half) = (d.si / 2.0, b.si / 2.0);
    let floor = radius - size.shaft_depth / size.height * h.si;
    let mut plot = Plot::drawing();
    plot.add(Ink::Faint, Shape::Area(arc((0.0, 0.0), radius, 0.0, TAU)));
    plot.add(Ink::Series(1), Shape::Area(rectangle((-half, floor), (half, floor + h.si))));
    plot.dimension((-half, floor + h.si), (half, floor + h.si), 12.0, sized(b));
    plot.line(
        Ink::Faint,
        Stroke::Thin,
        vec![(radius, floor), (half, floor), (half, floor + h.si), (radius, floor + h.si)],
    );
    plot.dimension((radius, floor), (radius, floor + h.si), -10.0, sized(h));
    plot.dimension((-radius, 0.0), (radius, 0.0), -0.01, sized(d));
    Figure::new("key-section", t("The key in its shaft", "ลิ่มในร่องเพลา"), plot)
}
