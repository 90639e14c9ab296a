//! Roller chains, ANSI and ISO B series.

use super::loop_drawing::{Loop, toothed};
use super::stage::{self, EFFICIENCY, SPEED};
use crate::parts::prelude::*;
use crate::tables::chains::{self, CHAINS, Chain, PLATE_FACTORS, STRAND_FACTORS};

pub const KIND: Kind = Kind {
    key: "roller_chain",
    name: t("Roller chain", "โซ่ลูกกลิ้ง"),
    summary: t("Chain size, links, sprockets and safety", "เบอร์โซ่ จำนวนข้อ เฟืองโซ่ และค่าความปลอดภัย"),
    group: Group::Drives,
    main: &[&POWER, &DRIVER_TORQUE, &SPEED, &DRIVER_TEETH, &DRIVEN_TEETH, &SERVICE, &SIZE],
    more: &[
        &TRIAL_CENTRE,
        &STRANDS,
        &CHAIN_COUNT,
        &SAFETY_NEEDED,
        &PLATE_YIELD,
        &PLATE_STRESS,
        &PLATE_SAFETY_NEEDED,
        &EFFICIENCY,
    ],
    sample: r#"{"power": "2.2 kW", "speed": "300 rpm", "driver_teeth": 19, "driven_teeth": 57}"#,
    solve,
};

const POWER: Input = stage::POWER
    .optional()
    .help(t("At the driver. Give this or the torque.", "ที่เพลาขับ ป้อนกำลังหรือโมเมนต์บิดอย่างใดอย่างหนึ่ง"));
const DRIVER_TORQUE: Input = Input::number("torque", "T_1", Torque, t("or torque", "หรือโมเมนต์บิด"))
    .optional()
    .help(t("At the driver, in place of the power.", "ที่เพลาขับ ใช้แทนกำลัง"));
const DRIVER_TEETH: Input =
    Input::number("driver_teeth", "N_1", Count, t("Driver teeth", "จำนวนฟันเฟืองขับ")).help(TEETH_HELP);
const DRIVEN_TEETH: Input =
    Input::number("driven_teeth", "N_2", Count, t("Driven teeth", "จำนวนฟันเฟืองตาม")).help(TEETH_HELP);
const TEETH_HELP: Text = t("17 or more run smoothly.", "ตั้งแต่ 17 ฟันขึ้นไปจะเดินเรียบ");
const SERVICE: Input = SERVICE_FACTOR.default("1").presets(service_factors);
const SIZE: Input = Input::choice("size", t("Chain size", "เบอร์โซ่"), || choices(&CHAINS))
    .auto()
    .help(t("ANSI number, or ISO B series.", "เบอร์ ANSI หรืออนุกรม B ของ ISO"));
const STRANDS: Input = Input::number("strands", "j", Count, t("Strands", "จำนวนแถว"))
    .default("1")
    .help(t("In one chain: 2 is duplex.", "จำนวนแถวในโซ่หนึ่งเส้น"));
const CHAIN_COUNT: Input = Input::number("chains", "z", Count, t("Chains", "จำนวนเส้น"))
    .default("1")
    .help(t("Separate chains, side by side.", "โซ่แยกเส้นที่วิ่งคู่กัน"));
const TRIAL_CENTRE: Input = Input::number("trial_centre", "C_0", Length, t("Trial centres", "ระยะศูนย์กลางสมมติ"))
    .auto()
    .help(t("The whole links set the real distance.", "ระยะจริงขึ้นกับจำนวนข้อโซ่"));
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("7").help(t("Against breaking.", "เทียบกับแรงดึงขาด"));
const PLATE_YIELD: Input =
    Input::number("plate_yield", "σ_y", Stress, t("Plate yield strength", "ความต้านครากของแผ่นประกบ"))
        .optional()
        .help(t("Checks the plates of stainless and other soft chains.", "ใช้ตรวจแผ่นประกบของโซ่สเตนเลสและโซ่เนื้ออ่อน"));
const PLATE_STRESS: Input = Input::number("plate_stress", "σ", Stress, t("Plate stress", "ความเค้นในแผ่นประกบ"))
    .auto()
    .help(t("The peak, beside the pin's hole.", "ค่าสูงสุดที่ขอบรูสลัก"));
const PLATE_SAFETY_NEEDED: Input =
    Input::number("required_plate_safety", "S_p,req", Number, t("Required plate safety", "ความปลอดภัยแผ่นประกบที่ต้องการ"))
        .default("4")
        .help(t("Against yielding.", "เทียบกับการคราก"));

const BREAKING: Text = t("Safety against breaking", "ค่าความปลอดภัยต่อการขาด");
const PLATE_SAFETY: Text = t("Safety of the plate", "ค่าความปลอดภัยของแผ่นประกบ");
const PLATE_LIMIT: Text = t("Plate fatigue", "ความล้าของแผ่นประกบ");
const ROLLER_LIMIT: Text = t("Roller impact", "การกระแทกของลูกกลิ้ง");
const RATING: Text = t("Rating", "พิกัดกำลัง");
const LARGER: Text =
    t("Use a larger chain, more strands or larger sprockets.", "ใช้โซ่เบอร์ใหญ่ขึ้น เพิ่มจำนวนแถว หรือใช้เฟืองโซ่ใหญ่ขึ้น");

type Size = &'static Entry<Chain>;

fn service_factors() -> Vec<Preset> {
    let loads = [
        ("smooth", t("Smooth load", "ภาระสม่ำเสมอ")),
        ("moderate_shock", t("Moderate shock", "กระแทกปานกลาง")),
        ("heavy_shock", t("Heavy shock", "กระแทกหนัก")),
    ];
    let drivers = [
        ("electric_motor", t("electric motor", "มอเตอร์ไฟฟ้า")),
        ("engine_hydraulic_drive", t("engine, fluid coupling", "เครื่องยนต์ ผ่านคัปปลิงของเหลว")),
        ("engine_mechanical_drive", t("engine, direct", "เครื่องยนต์ ต่อตรง")),
    ];
    let of_load = |(load, group)| {
        drivers.map(|(driver, name)| Some(SERVICE.preset(chains::service_factor(load, driver)?, name).under(group)))
    };
    loads.into_iter().flat_map(of_load).flatten().collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let (n1, teeth1, teeth2) = (sheet.get(&SPEED), sheet.get(&DRIVER_TEETH), sheet.get(&DRIVEN_TEETH));
    sheet.heading(t("Duty", "ภาระงาน"));
    let power = power(sheet)?;
    check_counts(sheet)?;
    let design_power = sheet.output("design_power", "P_d", Power, stage::DESIGN_POWER).is(sheet.get(&SERVICE) * power);
    let (n2, _) = stage::transmit(sheet, power, teeth2 / teeth1);
    let (teeth, speed) = if teeth1.si <= teeth2.si { (teeth1, n1) } else { (teeth2, n2) };

    sheet.heading(stage::GEOMETRY);
    let chain = size(sheet)?;
    let p = sheet.output("pitch", "p", Length, t("Pitch", "ระยะพิตช์")).listed(chain.pitch, table(chain));
    let [d1, d2, links, centres] = geometry(sheet, p)?;
    let v = sheet.output("chain_speed", "v", Velocity, t("Chain speed", "ความเร็วโซ่")).is(teeth * p * speed);
    sheet
        .output("speed_variation", "δ", Share, t("Speed variation", "การแปรผันของความเร็ว"))
        .is(1.0 - cos(HALF_TURN / teeth));

    sheet.heading(RATING);
    let (strands, count) = (sheet.get(&STRANDS), sheet.get(&CHAIN_COUNT));
    let [plates, rollers] = ratings(chain, teeth, speed);
    let plates = sheet
        .output("plate_rating", "P_p", Power, t("One strand, by plate fatigue", "พิกัดต่อแถวจากความล้าของแผ่นประกบ"))
        .is(plates);
    let rollers = sheet
        .output("roller_rating", "P_r", Power, t("One strand, by roller impact", "พิกัดต่อแถวจากการกระแทกของลูกกลิ้ง"))
        .is(rollers);
    let kj = sheet.step("K_j", Number, t("Strand factor", "ตัวประกอบจำนวนแถว")).read(
        t("Strand factors", "ตัวประกอบจำนวนแถว"),
        strands,
        &STRAND_FACTORS.at(strands.si),
    );
    let rating = sheet.output("rating", "P_a", Power, RATING).is(min(plates, rollers) * kj * count);
    let by_rollers = t(
        "The rollers limit it: use more strands or teeth, or a lower speed.",
        "ลูกกลิ้งเป็นตัวจำกัด ให้เพิ่มจำนวนแถวหรือจำนวนฟัน หรือลดความเร็วรอบ",
    );
    sheet
        .check("rating", RATING, rating)
        .at_least(design_power, if rollers.si < plates.si { by_rollers } else { LARGER });

    sheet.heading(t("Strength", "ความแข็งแรง"));
    let pull = sheet.output("shaft_load", "F", Force, stage::SHAFT_LOAD).is(power / v);
    let mass = sheet
        .step("q", MassPerLength, t("Mass of a strand", "มวลต่อความยาวของหนึ่งแถว"))
        .listed(chain.mass_per_length, table(chain));
    let tension =
        sheet
            .output("tension", "F_t", Force, t("Tension in one chain", "แรงดึงในโซ่หนึ่งเส้น"))
            .is(sheet.get(&SERVICE) * pull / count + strands * mass * v.pow(2.0));
    let strength = sheet
        .step("F_u", Force, t("Tensile strength of a strand", "แรงดึงขาดต่อแถว"))
        .listed(chain.tensile_strength, table(chain));
    let safety = sheet.output("breaking_safety", "S", Number, BREAKING).is(strands * strength / tension);
    sheet.check("breaking", BREAKING, safety).at_least(sheet.get(&SAFETY_NEEDED), LARGER);
    link_plate(sheet, chain, tension);

    let name = if strands.si > 1.0 { say!("{0}-{1}", chain.key, strands) } else { Message::of(chain.key) };
    sheet.verdict(say!(
        "{0} × No. {1} chain of {2} links, centres {3}",
        "โซ่เบอร์ {1} จำนวน {0} เส้น ยาว {2} ข้อ ระยะศูนย์กลาง {3}",
        count,
        name.clone(),
        links,
        centres
    ));
    sheet.buy(count.si, say!("Roller chain No. {0}, {1} links", "โซ่ลูกกลิ้งเบอร์ {0} ยาว {1} ข้อ", name.clone(), links));
    for teeth in [teeth1, teeth2] {
        sheet.buy(count.si, say!("Sprocket No. {0}, {1} teeth", "เฟืองโซ่เบอร์ {0} ขนาด {1} ฟัน", name.clone(), teeth));
    }
    sheet.note(t(
        "The ratings are the classic ANSI ones, for lubricated steel chain and 15 000 h. Current catalogues are about a quarter higher.",
        "พิกัดกำลังเป็นสูตรดั้งเดิมของ ANSI สำหรับโซ่เหล็กกล้าที่หล่อลื่นดีและอายุ 15 000 ชั่วโมง แคตตาล็อกปัจจุบันให้ค่าสูงกว่าราวหนึ่งในสี่",
    ));
    stage::offer_shaft(sheet, stage::PULL);
    sheet.figure(|| safety_chart(sheet, chain));
    sheet.figure(|| drawing(chain, [teeth1, teeth2], [d1, d2, centres]));
    sheet.figure(|| rating_chart(chain, [teeth, speed, design_power], kj.si * count.si));
    sheet.offer(
        t("Neighbouring sizes", "เบอร์โซ่ใกล้เคียง"),
        &["size", "rating", "breaking_safety", "centre_distance"],
        || neighbours(chain).map(|other| vec![SIZE.to(other.key)]).collect(),
    );
    Ok(())
}

fn table(chain: Size) -> Message {
    say!("Roller chains, No. {0}", "โซ่ลูกกลิ้งเบอร์ {0}", chain.key)
}

fn power(sheet: &Sheet) -> Outcome<Value> {
    match (sheet.optional(&POWER), sheet.optional(&DRIVER_TORQUE)) {
        (Some(power), None) => Ok(power),
        (None, Some(torque)) => Ok(sheet.auto(&POWER).is(2.0 * PI * sheet.get(&SPEED) * torque)),
        (None, None) => Err(sheet.error(&POWER, t("Enter the power or the torque.", "โปรดป้อนกำลังหรือโมเมนต์บิด"))),
        (Some(_), Some(_)) => {
            Err(sheet
                .error(&DRIVER_TORQUE, t("Give the power or the torque, not both.", "ป้อนกำลังหรือโมเมนต์บิดเพียงอย่างเดียว")))
        }
    }
}

fn check_counts(sheet: &Sheet) -> Outcome {
    for input in [&DRIVER_TEETH, &DRIVEN_TEETH] {
        match sheet.get(input).si {
            ..9.0 => return Err(sheet.error(input, t("A sprocket needs at least 9 teeth.", "เฟืองโซ่ต้องมีอย่างน้อย 9 ฟัน"))),
            ..17.0 => sheet.warn(
                input,
                t("Under 17 teeth, the chain runs roughly and wears fast.", "น้อยกว่า 17 ฟัน โซ่จะเดินไม่เรียบและสึกเร็ว"),
            ),
            _ => {}
        }
    }
    let strands = STRAND_FACTORS.at(sheet.get(&STRANDS).si);
    if strands.edge.is_some() {
        return Err(sheet.error(
            &STRANDS,
            say!("Ratings are known for up to {0} strands.", "มีพิกัดสำหรับโซ่ไม่เกิน {0} แถว", strands.rows[0].0),
        ));
    }
    Ok(())
}

/// The light No. 41 is never chosen or suggested.
fn is_standard(chain: &Entry<Chain>) -> bool {
    chain.key != "41"
}

fn size(sheet: &Sheet) -> Outcome<Size> {
    let chain = if let Some(typed) = sheet.picked(&SIZE, &CHAINS) {
        typed
    } else {
        let why = t(
            "No ANSI size passes. Use more strands, more chains or more teeth.",
            "ไม่มีโซ่ ANSI เบอร์ใดผ่าน ให้เพิ่มจำนวนแถว จำนวนเส้น หรือจำนวนฟัน",
        );
        let sizes = CHAINS.iter().filter(|chain| chain.is_ansi && is_standard(chain));
        sheet.choose(sizes, |chain| vec![SIZE.to(chain.key)], Worksheet::passes, (&SIZE, why))?
    };
    if !chain.is_ansi {
        sheet.warn(
            &SIZE,
            t("A B-series chain borrows the ANSI ratings for its pitch.", "โซ่อนุกรม B ใช้พิกัดของโซ่ ANSI ที่ระยะพิตช์เท่ากันแทน"),
        );
    }
    sheet.auto(&SIZE).entry(chain, t("The smallest ANSI size that passes.", "โซ่ ANSI เบอร์เล็กที่สุดที่ผ่าน"));
    Ok(chain)
}

fn neighbours(chain: Size) -> impl Iterator<Item = Size> {
    let series: Vec<Size> = CHAINS
        .iter()
        .filter(|other| other.is_ansi == chain.is_ansi && (is_standard(other) || other.key == chain.key))
        .collect();
    let at = series.iter().position(|other| other.key == chain.key).unwrap_or_default();
    series.into_iter().take(at + 2).skip(at.saturating_sub(1))
}

/// Both pitch diameters, the links and the centre distance.
fn geometry(sheet: &Sheet, p: Value) -> Outcome<[Value; 4]> {
    let (teeth1, teeth2) = (sheet.get(&DRIVER_TEETH), sheet.get(&DRIVEN_TEETH));
    let pitch_diameter = |teeth: Value| p / sin(HALF_TURN / teeth);
    let outside = |teeth: Value| p * (0.6 + 1.0 / tan(HALF_TURN / teeth));
    let d1 = sheet
        .output("driver_diameter", "d_1", Length, t("Driver pitch diameter", "เส้นผ่านศูนย์กลางพิตช์เฟืองขับ"))
        .is(pitch_diameter(teeth1));
    let d2 = sheet
        .output("driven_diameter", "d_2", Length, t("Driven pitch diameter", "เส้นผ่านศูนย์กลางพิตช์เฟืองตาม"))
        .is(pitch_diameter(teeth2));
    let o1 = sheet
        .output("driver_outside", "D_1", Length, t("Driver outside diameter", "เส้นผ่านศูนย์กลางนอกเฟืองขับ"))
        .is(outside(teeth1));
    let o2 = sheet
        .output("driven_outside", "D_2", Length, t("Driven outside diameter", "เส้นผ่านศูนย์กลางนอกเฟืองตาม"))
        .is(outside(teeth2));
    let trial = sheet.auto(&TRIAL_CENTRE).is(40.0 * p);
    let touching = Length.of(o1.si.midpoint(o2.si));
    if at_least(touching.si, trial.si) {
        return Err(sheet.error(
            &TRIAL_CENTRE,
            say!(
                "The sprockets touch: the centres must be over {0} apart.",
                "เฟืองโซ่ชนกัน ระยะศูนย์กลางต้องมากกว่า {0}",
                touching
            ),
        ));
    }
    let s = sheet.step("s", Number, t("Mean of the teeth", "จำนวนฟันเฉลี่ย")).is((teeth1 + teeth2) / 2.0);
    let k = sheet
        .step("k", Number, t("Term for their difference", "พจน์ผลต่างจำนวนฟัน"))
        .is(((teeth2 - teeth1) / (2.0 * PI)).pow(2.0));
    let exact = sheet
        .step("X_0", Number, t("Links at the trial centres", "จำนวนข้อที่ระยะสมมติ"))
        .is(2.0 * trial / p + s + k * p / trial);
    let links = sheet
        .output("links", "X", Count, t("Links, rounded up to even", "จำนวนข้อ ปัดขึ้นเป็นเลขคู่"))
        .is(2.0 * ceil(exact / 2.0));
    let centres = sheet
        .output("centre_distance", "C", Length, stage::CENTRES)
        .is(p / 4.0 * (links - s + sqrt((links - s).pow(2.0) - 8.0 * k)));
    let (small, large) = stage::by_size(d1, d2);
    stage::wrap_angle(sheet, small, large, centres);
    Ok([d1, d2, links, centres])
}

/// Of one strand: by plate fatigue, and by roller impact.
fn ratings(chain: Size, teeth: Value, speed: Value) -> [Expr; 2] {
    let (plate_constant, roller_constant) = match chain.key {
        "25" | "35" => (0.004, 29.0),
        "41" => (0.0022, 3.4),
        _ => (0.004, 17.0),
    };
    let (p, n) = (|| Length.named("p", chain.pitch).per(INCH), || speed.per(RPM));
    [
        plate_constant * teeth.pow(1.08) * n().pow(0.9) * p().pow(3.0 - 0.07 * p()) * HORSEPOWER,
        1000.0 * Number.constant(roller_constant) * teeth.pow(1.5) * p().pow(0.8) / n().pow(1.5) * HORSEPOWER,
    ]
}

fn link_plate(sheet: &Sheet, chain: Size, tension: Value) {
    let force = sheet
        .output("plate_force", "F_p", Force, t("Force on one plate", "แรงต่อแผ่นประกบ"))
        .is(tension / (2.0 * sheet.get(&STRANDS)));
    let listed = |key, symbol, label, si| sheet.output(key, symbol, Length, label).listed(si, table(chain));
    let h = listed("plate_height", "h", t("Height of the outer plate", "ความสูงแผ่นประกบนอก"), chain.plate_height);
    let d = listed("pin_diameter", "d", t("Pin diameter", "เส้นผ่านศูนย์กลางสลัก"), chain.pin_diameter);
    let thickness = listed("plate_thickness", "t", t("Plate thickness", "ความหนาแผ่นประกบ"), chain.plate_thickness);
    // The tables have no yield strength for a chain, so without one the new part asks for it.
    let inputs = format!(
        r#"{{"pitch": "=@.pitch", "height": "=@.plate_height", "hole": "=@.pin_diameter", "thickness": "=@.plate_thickness",
            "force": "=@.plate_force", "yield_strength": "{}", "required_safety": "=@.required_plate_safety"}}"#,
        if sheet.has(&PLATE_YIELD) { "=@.plate_yield" } else { "" }
    );
    sheet.follow_up(t("See the stress in its plate", "ดูความเค้นในแผ่นประกบ"), "link_plate", &inputs);
    let stress = if let Some(typed) = sheet.optional(&PLATE_STRESS) {
        sheet.auto(&PLATE_STRESS).is(typed)
    } else {
        let hole = sheet.step("x", Number, t("Pin over plate height", "ขนาดสลักต่อความสูงแผ่นประกบ")).is(d / h);
        let kt = sheet.step("K_t", Number, t("Stress concentration", "ความเค้นหนาแน่น")).read(
            t("Link plate factors", "ตัวประกอบของแผ่นประกบ"),
            hole,
            &PLATE_FACTORS.at(hole.si),
        );
        sheet.auto(&PLATE_STRESS).is(kt * force / ((h - d) * thickness))
    };
    if let Some(strength) = sheet.optional(&PLATE_YIELD) {
        let safety = sheet.output("plate_safety", "S_p", Number, PLATE_SAFETY).is(strength / stress);
        sheet.check("plate", PLATE_SAFETY, safety).at_least(sheet.get(&PLATE_SAFETY_NEEDED), LARGER);
    } else if sheet.has(&PLATE_STRESS) {
        sheet.warn(
            &PLATE_STRESS,
            t(
                "This is not checked until the plate's yield strength is given.",
                "ยังไม่ตรวจค่านี้จนกว่าจะป้อนความต้านครากของแผ่นประกบ",
            ),
        );
    }
}

fn safety_chart(sheet: &Sheet, chain: Size) -> Figure {
    let trials = neighbours(chain).map(|other| (other, sheet.trial(&[SIZE.to(other.key)])));
    let trials: Vec<_> = trials.filter(|(_, trial)| trial.errors.is_empty()).collect();
    let name = |other: Size| {
        if other.key == chain.key {
            say!("No. {0} (this)", "เบอร์ {0} (ที่ใช้)", other.key)
        } else {
            say!("No. {0}", "เบอร์ {0}", other.key)
        }
    };
    let names = trials.iter().map(|(other, _)| name(other)).collect();
    let mut plot = Plot::chart(Axis::names(SIZE.label, names), Axis::log(SAFETY, Number));
    let mut series = vec![
        ("breaking", t("Breaking", "การขาด"), sheet.get(&SAFETY_NEEDED).si),
        ("rating", t("Rating ÷ design power", "พิกัด ÷ กำลังออกแบบ"), 1.0),
    ];
    if sheet.has(&PLATE_YIELD) {
        series.push(("plate", t("Plate", "แผ่นประกบ"), sheet.get(&PLATE_SAFETY_NEEDED).si));
    }
    let width = 0.8 / series.len() as f64;
    for (at, &(key, label, required)) in series.iter().enumerate() {
        for (place, (_, trial)) in trials.iter().enumerate() {
            let Some(check) = trial.checks.iter().find(|check| check.key == key) else { continue };
            let (x, safety) =
                (place as f64 - 0.4 + (at as f64 + 0.5) * width, required * check.value.si / check.limit.si);
            plot.add(Ink::Series(at), Shape::Bar((x, safety), width * 0.9))
                .named(label)
                .labelled(Message::of(crate::units::pretty(safety, 3)));
        }
        plot.add(Ink::Series(at), Shape::Level(required)).named(say!("needs {0}", "ต้องการ {0}", required));
    }
    Figure::new(
        "chain-safety",
        t("Safety of this size and its neighbours", "ค่าความปลอดภัยของโซ่เบอร์นี้และเบอร์ใกล้เคียง"),
        plot,
    )
}

fn rating_chart(chain: Size, [teeth, speed, design_power]: [Value; 3], strands_and_chains: f64) -> Figure {
    let limits = |n: f64| ratings(chain, teeth, Speed.constant(n)).map(|rating| rating.evaluate() * strands_and_chains);
    // They go as n^0.9 and n^−1.5.
    let [plates, rollers] = limits(speed.si);
    let peak = speed.si * (rollers / plates).powf(1.0 / 2.4);
    let (slow, fast) = ((peak / 20.0).min(speed.si / 2.0), (peak * 4.0).max(speed.si * 2.0));
    let mut plot = Plot::chart(
        Axis::log(t("Speed of the smaller sprocket", "ความเร็วรอบเฟืองโซ่เล็ก"), Speed).between(slow, fast),
        Axis::log(RATING, Power),
    );
    plot.curve(0, log_spaced(slow, peak, 6).map(|n| (n, limits(n)[0])).collect()).named(PLATE_LIMIT);
    plot.curve(1, log_spaced(peak, fast, 4).map(|n| (n, limits(n)[1])).collect()).named(ROLLER_LIMIT);
    plot.spot((speed.si, design_power.si), THIS_DESIGN);
    Figure::new("chain-rating", t("Rating against speed", "พิกัดกำลังเทียบกับความเร็วรอบ"), plot)
}

fn drawing(chain: Size, teeth: [Value; 2], [d1, d2, centres]: [Value; 3]) -> Figure {
    let (drive, mut plot) = (Loop::new(d1, d2, centres), Plot::drawing());
    for ((hub, teeth), d) in drive.hubs().into_iter().zip(teeth).zip([d1, d2]) {
        let (root, tip) = ((d.si - chain.roller_diameter) / 2.0, d.si / 2.0 + 0.27 * chain.pitch);
        plot.add(
            Ink::Faint,
            Shape::Area(toothed(hub, teeth.si, 0.0, &[(-0.32, root), (-0.07, tip), (0.07, tip), (0.32, root)])),
        );
    }
    let labels = [(teeth[0], d1), (teeth[1], d2)].map(|(teeth, d)| say!("N = {0} · Ø {1}", teeth, d));
    Figure::new("chain-drawing", stage::TO_SCALE, drive.finish(plot, Stroke::Solid, labels))
}
