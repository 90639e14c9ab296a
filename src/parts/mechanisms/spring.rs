//! A helical spring under a static load.

use crate::parts::prelude::*;
use crate::tables::stock::{WIRES, Wire};

pub const KIND: Kind = Kind {
    key: "spring",
    name: t("Spring", "สปริง"),
    summary: t("Wire, coils and length of a helical spring", "ขนาดลวด จำนวนขด และความยาวของสปริงขด"),
    also_called: "springs compression extension สปริงกด สปริงดึง สปริงขด สะปริง",
    group: Group::Mechanisms,
    main: &[&FORCE, &TYPE, &WIRE, &INDEX, &DEFLECTION, &COILS, &DIAMETER],
    more: &[&CONSTANT, &EXPONENT, &FRACTION, &MODULUS],
    sample: r#"{"force": "200 N", "deflection": "20 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&DIAMETER]),
        Remedy::FirstOf(|_| NAMES.iter().map(|wire| vec![WIRE.to(wire.key)]).collect()),
        Remedy::Nearest(&INDEX),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The wire is sized for static shear, with Wahl's factor.", "หาขนาดลวดจากความเค้นเฉือนสถิต โดยใช้ตัวประกอบของวาห์ล"),
    &["wire_diameter", "wahl_factor", "shear_stress", "safety", "active_coils", "rate", "free_length"],
);

const FORCE: Input =
    Input::number("force", "F", Force, t("Force", "แรง")).help(t("The greatest in service.", "ค่าสูงสุดขณะใช้งาน"));
const TYPE: Input = Input::choice("type", t("Type", "ชนิด"), || choices(&TYPES))
    .default("compression")
    .help(t("It decides the free length.", "ใช้กำหนดความยาวอิสระ"));
const WIRE: Input = Input::choice("wire", t("Wire", "ชนิดลวด"), || choices(&NAMES))
    .default("music")
    .help(t("Thin wire is stronger than thick.", "ลวดเส้นเล็กมีความต้านแรงสูงกว่าเส้นใหญ่"));
const INDEX: Input = Input::number("index", "C", Number, t("Spring index", "ดัชนีสปริง"))
    .default("6")
    .help(t("Coil over wire diameter; 4 to 12.", "ขนาดขดต่อขนาดลวด ควรอยู่ที่ 4 ถึง 12"));
const DEFLECTION: Input = Input::number("deflection", "δ", Length, t("Deflection", "ระยะยุบหรือยืด"))
    .optional()
    .help(t("At that force. Give this or the coils.", "ที่แรงนั้น ป้อนค่านี้หรือจำนวนขดอย่างใดอย่างหนึ่ง"));
const COILS: Input = Input::number("active_coils", "n", Number, t("Active coils", "จำนวนขดทำงาน"))
    .optional()
    .help(t("In place of the deflection.", "ใช้แทนระยะยุบหรือยืด"));
const DIAMETER: Input = Input::number("wire_diameter", "d", Length, t("Wire diameter", "เส้นผ่านศูนย์กลางลวด"))
    .auto()
    .help(t("Auto goes in tenths of a millimetre.", "ค่าอัตโนมัติเพิ่มทีละ 0.1 มิลลิเมตร"));
const CONSTANT: Input = Input::number("wire_constant", "A", Stress, t("Wire constant", "ค่าคงที่ความต้านแรงของลวด"))
    .auto()
    .sound(100e6, 3500e6, t("No spring wire has such a strength: check the unit.", "ไม่มีลวดสปริงที่มีค่าเช่นนี้ โปรดตรวจหน่วย"))
    .help(t("The tensile strength of 1 mm wire.", "ความต้านแรงดึงของลวดขนาด 1 มิลลิเมตร"));
const EXPONENT: Input = Input::number("wire_exponent", "m", Number, t("Wire exponent", "เลขชี้กำลังของลวด"))
    .range(Range::Below(1.0))
    .auto()
    .help(t("How fast strength falls with size.", "อัตราที่ความต้านแรงลดลงตามขนาด"));
const FRACTION: Input = Input::number("allowable_fraction", "f", Number, t("Allowable fraction", "สัดส่วนความเค้นใช้งาน"))
    .range(Range::UpToOne)
    .auto()
    .sound(0.0, 0.7, t("Above this, even a preset spring takes a set.", "หากสูงกว่านี้ แม้สปริงที่กดล่วงหน้าแล้วก็จะยุบตัวถาวร"))
    .help(t("Of the tensile strength, in shear.", "ความเค้นเฉือนใช้งานต่อความต้านแรงดึง"));
const MODULUS: Input = crate::parts::material::SHEAR_MODULUS;

/// Whether it is compressed.
static TYPES: [Entry<bool>; 2] =
    [entry("compression", t("Compression", "สปริงกด"), true), entry("extension", t("Extension", "สปริงดึง"), false)];
static NAMES: [Entry<()>; 7] = [
    entry("music", t("Music wire", "ลวดเปียโน"), ()),
    entry("oil_tempered", t("Oil-tempered", "ลวดชุบน้ำมัน"), ()),
    entry("hard_drawn", t("Hard-drawn", "ลวดดึงแข็ง"), ()),
    entry("chrome_vanadium", t("Chrome-vanadium", "โครมวาเนเดียม"), ()),
    entry("chrome_silicon", t("Chrome-silicon", "โครมซิลิคอน"), ()),
    entry("stainless_302", t("Stainless 302", "สเตนเลส 302"), ()),
    entry("phosphor_bronze", t("Phosphor bronze", "บรอนซ์ฟอสฟอรัส"), ()),
];
/// Longer than this many coil diameters, a spring between flat plates can buckle.
const STABLE_LENGTH: f64 = 5.26;

fn solve(sheet: &Sheet) -> Outcome {
    let (force, index, kind, name) =
        (sheet.get(&FORCE)?, sheet.get(&INDEX)?, sheet.pick(&TYPE, &TYPES)?, sheet.pick(&WIRE, &NAMES)?);
    check_inputs(sheet)?;
    let (size, wire) = wire(sheet, name.key)?;
    let d = sheet.auto(&DIAMETER).because(size, t("The thinnest that passes.", "ขนาดเล็กที่สุดที่ผ่าน"));
    let listed = |input: &Input, si: f64| {
        sheet.auto(input).listed(si, credits::SPRING_WIRES.titled(say!("Spring wires, {0}", "ลวดสปริง {0}", name.label)))
    };
    let (a, m, fraction, g) = (
        listed(&CONSTANT, wire.constant),
        listed(&EXPONENT, wire.exponent),
        listed(&FRACTION, wire.allowable_fraction),
        listed(&MODULUS, wire.shear_modulus),
    );
    let k = sheet
        .output("wahl_factor", "K", Number, t("Wahl factor", "ตัวประกอบของวาห์ล"))
        .is((4.0 * index - 1.0) / (4.0 * index - 4.0) + 0.615 / index);
    let tensile = sheet
        .output("tensile_strength", "σ_u", Stress, crate::parts::material::TENSILE.label)
        .is(a / d.per(MILLIMETRE).pow(m));
    let stress =
        sheet.output("shear_stress", "τ", Stress, SHEAR_STRESS).is(8.0 * k * force * index / (PI * d.pow(2.0)));
    let safety = sheet.output("safety", "S", Number, SAFETY).is(fraction * tensile / stress);
    sheet.check("safety", SAFETY, safety).at_least(
        Number.constant(1.0),
        t("Use a thicker or stronger wire, or a smaller index.", "ใช้ลวดใหญ่ขึ้นหรือแข็งแรงขึ้น หรือลดดัชนีสปริง"),
    );
    sheet
        .output("required_wire", "d_req", Length, t("Wire required", "เส้นผ่านศูนย์กลางลวดต่ำสุดที่ต้องการ"))
        .is(d / safety.pow(1.0 / (2.0 - m)));

    let mean =
        sheet.output("mean_diameter", "D", Length, t("Mean coil diameter", "เส้นผ่านศูนย์กลางเฉลี่ยของขด")).is(index * d);
    let n = match sheet.optional(&DEFLECTION) {
        Some(deflection) => sheet.auto(&COILS).is(g * d * deflection / (8.0 * index.pow(3.0) * force)),
        None => sheet.restate(&COILS)?,
    };
    let rate = sheet.output("rate", "k", Stiffness, t("Rate", "ค่าคงที่ของสปริง")).is(g * d / (8.0 * index.pow(3.0) * n));
    let deflection = sheet.auto(&DEFLECTION).is(force / rate);
    let free = if kind.value { (n + 2.0) * d + 1.15 * deflection } else { (n + 1.0) * d + 2.0 * (index - 1.0) * d };
    let free = sheet.output("free_length", "L_0", Length, t("Free length", "ความยาวอิสระ")).is(free);
    if kind.value && exceeds(free.si, STABLE_LENGTH * mean.si) {
        sheet.warn(
            &INDEX,
            t("A spring this slender needs a guide against buckling.", "สปริงเพรียวขนาดนี้ต้องมีแกนหรือปลอกกันโก่งเดาะ"),
        );
    }
    warn_of_coils(sheet, n, kind.value.then(|| (free.si - 2.0 * d.si) / (n.si * mean.si)));

    let size = say!(
        "wire {0}, mean diameter {1}, {2} active coils, free length {3}",
        "ลวด {0} เส้นผ่านศูนย์กลางเฉลี่ย {1} ขดทำงาน {2} ขด ความยาวอิสระ {3}",
        trade_size(d.si),
        mean,
        n,
        free
    );
    sheet.verdict(say!("{0}: {1}", kind.label, size.clone()));
    let wire_name = if close(a.si, wire.constant) && close(m.si, wire.exponent) {
        name.label.into()
    } else {
        let own = say!("wire with a tensile strength of {0}", "ลวดที่มีความต้านแรงดึง {0}", tensile);
        sheet.print_as(&WIRE, own.clone());
        own
    };
    sheet.buy(1.0, say!("Spring ({0}, {1}): {2}", "{0} {1}: {2}", kind.label, wire_name, size));
    sheet.note(t(
        "For a static load. Hook stresses and initial tension are left out.",
        "ใช้กับภาระสถิต ไม่ได้คิดความเค้นที่ตะขอและแรงดึงขั้นต้น",
    ));
    sheet.figure(|| sketch(kind.value, n.si, [force, d, mean, free]));
    offer_steps(sheet, &DIAMETER, d, 0.1, &["wire_diameter", "safety", "active_coils", "free_length"]);
    Ok(())
}

/// `pitch` is that of a compression spring, in mean diameters.
fn warn_of_coils(sheet: &Sheet, coils: Value, pitch: Option<f64>) {
    const FEWEST: f64 = 3.0;
    const MOST: f64 = 200.0;
    let blamed = if sheet.has(&COILS) { &COILS } else { &DEFLECTION };
    if exceeds(FEWEST, coils.si) {
        let why = say!(
            "{0} active coils cannot be wound true; about 3 is the least. Allow more deflection, or use a smaller index or thicker wire.",
            "ขดทำงาน {0} ขดน้อยเกินกว่าจะม้วนให้เที่ยงตรง ต้องมีอย่างน้อยราว 3 ขด ให้เพิ่มระยะยุบ ลดดัชนีสปริง หรือใช้ลวดใหญ่ขึ้น",
            coils
        );
        sheet.warn(blamed, why);
    } else if exceeds(coils.si, MOST) {
        sheet.warn(blamed, t("Over 200 coils, it sags under its own weight.", "เกิน 200 ขด สปริงจะหย่อนเพราะน้ำหนักตัวเอง"));
    } else if pitch.is_some_and(|pitch| exceeds(pitch, std::f64::consts::PI * 12_f64.to_radians().tan())) {
        sheet.warn(
            &INDEX,
            t("The coils rise at over 12°, where the formulas no longer hold.", "ขดลวดเอียงเกิน 12° สูตรนี้จึงใช้ไม่ได้"),
        );
    }
}

fn check_inputs(sheet: &Sheet) -> Outcome {
    let index = sheet.get(&INDEX)?.si;
    match (sheet.has(&COILS), sheet.has(&DEFLECTION)) {
        _ if index <= 1.0 => return Err(sheet.error(&INDEX, t("The index must be above 1.", "ดัชนีสปริงต้องมากกว่า 1"))),
        (true, true) => {
            return Err(sheet.error(
                &DEFLECTION,
                t("Give the deflection or the coils, not both.", "ป้อนระยะยุบหรือจำนวนขดเพียงอย่างเดียว"),
            ));
        }
        (false, false) => {
            return Err(sheet.error(&COILS, t("Enter the deflection or the coils.", "โปรดป้อนระยะยุบหรือจำนวนขด")));
        }
        _ if !(4.0..=12.0).contains(&index) => sheet.warn(
            &INDEX,
            t("Under 4 a spring is hard to wind, and over 12 it tangles.", "ต่ำกว่า 4 จะม้วนยาก เกิน 12 จะพันกันง่าย"),
        ),
        _ => {}
    }
    Ok(())
}

/// The diameter, and the table's row for it.
fn wire(sheet: &Sheet, key: &str) -> Outcome<(f64, &'static Wire)> {
    let bands: Vec<&Wire> = WIRES.iter().filter(|wire| wire.key == key).collect();
    let last = bands[bands.len() - 1];
    let (least, most) = (bands[0].diameters.0, last.diameters.1);
    let size = if let Some(typed) = sheet.optional(&DIAMETER) {
        typed.si
    } else {
        let tenths = ((least * 1e4).round() as u32..=(most * 1e4).round() as u32).map(|tenths| f64::from(tenths) / 1e4);
        let why = t(
            "No size of this wire passes. Use another wire, a smaller index, or several springs.",
            "ลวดชนิดนี้ไม่มีขนาดที่ผ่าน ให้เปลี่ยนชนิดลวด ลดดัชนี หรือใช้หลายตัว",
        );
        sheet.choose(tenths, |&size| vec![DIAMETER.to(size)], Worksheet::passes, (&DIAMETER, why))?
    };
    if (exceeds(least, size) || exceeds(size, most)) && !(sheet.has(&CONSTANT) && sheet.has(&EXPONENT)) {
        let why = say!(
            "This wire's strength is known from {0} to {1}. Beyond that, enter its constant and exponent.",
            "มีข้อมูลลวดชนิดนี้ตั้งแต่ {0} ถึง {1} นอกช่วงนี้ต้องป้อนค่าคงที่และเลขชี้กำลังเอง",
            Length.of(least),
            Length.of(most)
        );
        return Err(sheet.error(&DIAMETER, why));
    }
    Ok((size, bands.into_iter().find(|band| at_least(band.diameters.1, size)).unwrap_or(last)))
}

fn sketch(is_compressed: bool, coils: f64, [force, d, mean, free]: [Value; 4]) -> Figure {
    let (mut plot, halves) = (Plot::drawing(), 2 * coils.clamp(3.0, 9.0) as usize);
    let bend = |(at, y): (usize, f64)| (if at % 2 == 0 { -1.0 } else { 1.0 }, y);
    plot.line(
        Ink::Series(0),
        Stroke::Thick,
        [vec![(1.0, 0.0)], spaced(0.0, 4.0, halves).enumerate().map(bend).collect(), vec![(1.0, 4.0)]].concat(),
    );
    if is_compressed {
        plot.push((0.0, 4.0), DOWN, force)
    } else {
        plot.pull((0.0, 4.0), UP, force)
    }
    plot.dimension((-1.0, 0.0), (1.0, 0.0), -14.0, sized(mean));
    plot.dimension((-1.0, 0.0), (-1.0, 4.0), 14.0, sized(free));
    plot.add(Ink::Plain, Shape::ArrowTo(bend((1, 4.0 / halves as f64)), LEFT)).labelled(sized(d));
    Figure::new("spring-sketch", SKETCH, plot)
}
