//! Classical V-belts, sections Y to E.

use super::loop_drawing::Loop;
use super::stage::{self, EFFICIENCY, POWER, SPEED};
use super::{belt_chart, belt_rating};
use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::belts::{self, ARC_FACTORS, PULLEYS, SECTIONS, Section};

pub const KIND: Kind = Kind {
    key: "v_belt",
    name: t("V-belt", "สายพานลิ่ม"),
    summary: t("Section, pulleys, belt length and number of belts", "หน้าตัด ล้อสายพาน ความยาว และจำนวนเส้น"),
    group: Group::Drives,
    main: &[&POWER, &SPEED, &TARGET_SPEED, &SERVICE, &SECTION, &DRIVER, &DRIVEN],
    more: &[&TRIAL_CENTRE, &INSIDE_LENGTH, &BELTS, &MAX_BELTS, &TENSION_FACTOR, &EFFICIENCY],
    sample: r#"{"power": "2.2 kW", "speed": "1450 rpm", "target_speed": "580 rpm"}"#,
    solve,
};

const TARGET_SPEED: Input = Input::number("target_speed", "n_t", Speed, t("Wanted speed", "ความเร็วรอบที่ต้องการ"))
    .optional()
    .help(t("Of the driven shaft. Needed to choose a pulley.", "ของเพลาตาม ใช้เลือกขนาดล้อสายพาน"));
const SERVICE: Input = SERVICE_FACTOR.default("1.2").presets(service_factors);
const SECTION: Input = Input::choice("section", t("Section", "หน้าตัด"), || choices(&SECTIONS))
    .auto()
    .help(t("Y is the smallest, E the largest.", "Y เล็กที่สุด E ใหญ่ที่สุด"));
const DRIVER: Input = stage::DRIVER_PULLEY.auto();
const DRIVEN: Input = stage::DRIVEN_PULLEY.auto();
const TRIAL_CENTRE: Input = Input::number("trial_centre", "C_0", Length, t("Trial centres", "ระยะศูนย์กลางสมมติ"))
    .auto()
    .help(t("The stock belt sets the real distance.", "ระยะจริงขึ้นกับสายพานมาตรฐานที่เลือก"));
const INSIDE_LENGTH: Input = Input::number("inside_length", "L_i", Length, t("Inside length", "ความยาวด้านใน"))
    .auto()
    .help(t("The length that the belt is sold by.", "ความยาวที่ใช้สั่งซื้อสายพาน"));
const BELTS: Input = Input::number("belts", "z", Count, t("Number of belts", "จำนวนสายพาน"))
    .auto()
    .help(t("Side by side.", "จำนวนเส้นที่วางคู่กัน"));
const MAX_BELTS: Input = Input::number("max_belts", "z_max", Count, t("Most belts", "จำนวนเส้นสูงสุด"))
    .default("3")
    .help(t("Bounds the automatic section and pulley only.", "ใช้เฉพาะตอนเลือกหน้าตัดและล้ออัตโนมัติ"));
const TENSION_FACTOR: Input = Input::number("tension_factor", "k_1", Number, t("Tension factor", "ตัวประกอบแรงดึง"))
    .default("1.5")
    .help(t("How tightly the belt is fitted.", "ความตึงของสายพานเมื่อติดตั้ง"))
    .presets(tension_factors);

const SPEED_TOLERANCE: f64 = 0.03;
const TOP_SPEED: Value = Velocity.constant(30.0);

fn tension_factors() -> Vec<Preset> {
    TENSION_FACTOR.usual(&[
        (1.3, t("light and steady", "งานเบา สม่ำเสมอ")),
        (1.5, t("medium", "งานปานกลาง")),
        (2.0, t("shocks or frequent starts", "มีแรงกระแทกหรือสตาร์ตบ่อย")),
    ])
}

fn service_factors() -> Vec<Preset> {
    let duties = [
        ("light", t("Light: agitators, blowers, centrifugal pumps", "งานเบา: เครื่องกวน พัดลม ปั๊มหอยโข่ง")),
        ("medium", t("Medium: conveyors, mixers, machine tools", "งานปานกลาง: สายพานลำเลียง เครื่องผสม เครื่องมือกล")),
        ("heavy", t("Heavy: piston pumps, hammer mills, saws", "งานหนัก: ปั๊มลูกสูบ เครื่องบดค้อน เลื่อย")),
        ("extra_heavy", t("Extra heavy: crushers, ball mills, hoists", "งานหนักมาก: เครื่องโม่ เครื่องบดลูกบอล รอก")),
    ];
    let drivers = [
        ("normal_torque", t("three-phase motor", "มอเตอร์สามเฟส")),
        ("high_torque", t("single-phase motor or one-cylinder engine", "มอเตอร์เฟสเดียวหรือเครื่องยนต์สูบเดียว")),
    ];
    let hours = [
        t("up to 10 h a day", "ไม่เกิน 10 ชม./วัน"),
        t("up to 16 h a day", "ไม่เกิน 16 ชม./วัน"),
        t("over 16 h a day", "เกิน 16 ชม./วัน"),
    ];
    let mut presets = Vec::new();
    for (duty, group) in duties {
        for (driver, name) in drivers {
            let factors = belts::service_factors(duty, driver).into_iter().zip(hours);
            presets.extend(
                factors.map(|(factor, hours)| {
                    SERVICE.preset(factor, say!("{0}, {1}", "{0} {1}", name, hours)).under(group)
                }),
            );
        }
    }
    presets
}

type Belt = &'static Entry<Section>;

/// A section, and the smaller pulley when both are left to auto.
#[derive(Clone, Copy)]
struct Candidate(Belt, Option<f64>);

/// The pulleys as the method names them, whichever drives.
pub struct Pulleys {
    pub small: Value,
    pub large: Value,
    pub small_speed: Value,
    pub small_input: &'static Input,
}

fn solve(sheet: &Sheet) -> Outcome {
    let power = sheet.get(&POWER);
    sheet.heading(t("Section and pulleys", "หน้าตัดและล้อสายพาน"));
    let design_power = sheet.output("design_power", "P_d", Power, stage::DESIGN_POWER).is(sheet.get(&SERVICE) * power);
    let Candidate(section, small_pulley) = choose(sheet)?;
    let most = sheet.get(&MAX_BELTS);
    sheet.auto(&SECTION).entry(
        section,
        say!("The smallest that passes with at most {0} belts.", "หน้าตัดเล็กที่สุดที่ผ่านโดยใช้ไม่เกิน {0} เส้น", most),
    );
    let (d1, d2) = size_pulleys(sheet, small_pulley)?;
    let (n2, _) = stage::transmit(sheet, power, d2 / d1);
    warn_of_missed_speed(sheet, n2);
    let (small, large) = stage::by_size(d1, d2);
    let (small_speed, small_input) = if small == d1 { (sheet.get(&SPEED), &DRIVER) } else { (n2, &DRIVEN) };
    let pulleys = Pulleys { small, large, small_speed, small_input };
    let v = sheet.output("belt_speed", "v", Velocity, stage::BELT_SPEED).is(PI * small * small_speed);

    sheet.heading(t("Belt length", "ความยาวสายพาน"));
    let (inside, length, centres) = fit_belt(sheet, section, &pulleys)?;
    let alpha = stage::wrap_angle(sheet, small, large, centres);

    sheet.heading(t("Number of belts", "จำนวนสายพาน"));
    let arc_factor = arc_factor(sheet, &pulleys, centres)?;
    let length_factor = length_factor(sheet, section, length);
    let rating = belt_rating::rate(sheet, section, &pulleys)?;
    let required = sheet
        .output("required_belts", "z_req", Number, t("Belts required", "จำนวนเส้นที่ต้องใช้"))
        .is(design_power / (rating * arc_factor * length_factor));
    let z = sheet.auto(&BELTS).is(ceil(required));
    let e =
        sheet.step("e", Length, t("Groove spacing", "ระยะห่างระหว่างร่อง")).listed(section.groove_spacing, table(section));
    let f = sheet.step("f", Length, t("Groove to edge", "ระยะจากร่องถึงขอบ")).listed(section.groove_edge, table(section));
    let width =
        sheet.output("pulley_width", "B", Length, t("Pulley width", "ความกว้างล้อสายพาน")).is((z - 1.0) * e + 2.0 * f);

    sheet.heading(t("Forces", "แรง"));
    forces(sheet, section, [v, alpha, arc_factor, z]);

    sheet.check("belts", BELTS.label, z).at_least(
        required,
        say!(
            "Use {0} belts, larger pulleys or a larger section.",
            "ใช้ {0} เส้น หรือเพิ่มขนาดล้อหรือหน้าตัด",
            ceil(required).evaluate()
        ),
    );
    sheet.rule("min_pulley", t("Smaller pulley", "ขนาดล้อเล็ก"), small).at_least(
        Length.constant(section.min_pulley),
        t(
            "The belt bends too sharply: use a larger pulley or a smaller section.",
            "สายพานโค้งมากเกินไป ให้ใช้ล้อใหญ่ขึ้นหรือหน้าตัดเล็กลง",
        ),
    );
    sheet.rule("belt_speed", stage::BELT_SPEED, v).at_most(TOP_SPEED, t("Use smaller pulleys.", "ใช้ล้อสายพานเล็กลง"));

    let name = say!("{0} {1}", section.key, Slot::Bare(inside.amount()));
    sheet.verdict(if close(z.si, 1.0) {
        say!(
            "1 × {0} belt on pulleys of {1} and {2}, centres {3}",
            "สายพาน {0} จำนวน 1 เส้น ล้อ {1} และ {2} ระยะศูนย์กลาง {3}",
            name,
            d1,
            d2,
            centres
        )
    } else {
        say!(
            "{4} × {0} belts on pulleys of {1} and {2}, centres {3}",
            "สายพาน {0} จำนวน {4} เส้น ล้อ {1} และ {2} ระยะศูนย์กลาง {3}",
            name,
            d1,
            d2,
            centres,
            z
        )
    });
    sheet.buy(
        z.si,
        say!("V-belt, section {0}, inside length {1}", "สายพานลิ่มหน้าตัด {0} ความยาวด้านใน {1}", section.key, inside),
    );
    for d in [d1, d2] {
        sheet.buy(
            1.0,
            say!(
                "Pulley, pitch diameter {0}, grooves {1} × {2}, width {3}",
                "ล้อสายพาน เส้นผ่านศูนย์กลางพิตช์ {0} ร่อง {2} จำนวน {1} ร่อง กว้าง {3}",
                d,
                z,
                section.key,
                width
            ),
        );
    }
    sheet.figure(|| belt_chart::selection(design_power, &pulleys, most));
    sheet.figure(|| {
        let drive = Loop::new(d1, d2, centres);
        let labels = [say!("Ø {0} · {1}", d1, sheet.get(&SPEED)), say!("Ø {0} · {1}", d2, n2)];
        Figure::new("belt-drawing", stage::TO_SCALE, drive.finish(drive.with_pulleys(), Stroke::Thick, labels))
    });
    stage::offer_shaft(sheet, stage::PULL);
    offer_others(sheet, section, [d1, d2, inside]);
    Ok(())
}

fn table(section: Belt) -> Message {
    say!("V-belt sections, {0}", "ขนาดสายพานลิ่มหน้าตัด {0}", section.key)
}

fn sections_open(sheet: &Sheet) -> impl Iterator<Item = Belt> {
    SECTIONS.iter().filter(|section| sheet.choice(&SECTION).is_none_or(|key| key == section.key))
}

fn candidates(sheet: &Sheet, section: Belt) -> Vec<Candidate> {
    if sheet.has(&DRIVER) || sheet.has(&DRIVEN) {
        return vec![Candidate(section, None)];
    }
    section.usable_pulleys().map(|pulley| Candidate(section, Some(pulley))).collect()
}

fn small_input(sheet: &Sheet) -> &'static Input {
    if exceeds(sheet.get(&TARGET_SPEED).si, sheet.get(&SPEED).si) { &DRIVEN } else { &DRIVER }
}

fn edits(sheet: &Sheet, Candidate(section, pulley): Candidate) -> Vec<Edit> {
    [SECTION.to(section.key)].into_iter().chain(pulley.map(|pulley| small_input(sheet).to(pulley))).collect()
}

fn is_acceptable(sheet: &Sheet, trial: &Worksheet) -> bool {
    trial.passes() && trial.number("required_belts").is_some_and(|belts| at_least(sheet.get(&MAX_BELTS).si, belts))
}

fn choose(sheet: &Sheet) -> Outcome<Candidate> {
    let pulleys_given = [&DRIVER, &DRIVEN].into_iter().filter(|input| sheet.has(input)).count();
    if pulleys_given < 2 && !sheet.has(&TARGET_SPEED) {
        return Err(sheet.error(
            &TARGET_SPEED,
            t("Enter the wanted speed, or both pulleys.", "โปรดป้อนความเร็วรอบที่ต้องการ หรือขนาดล้อทั้งสอง"),
        ));
    }
    if let Some(section) = sheet.picked(&SECTION, &SECTIONS).filter(|_| pulleys_given > 0) {
        return Ok(Candidate(section, None));
    }
    let why = t(
        "No section and pulley passes with this power and speed. Allow more belts, or leave more to auto.",
        "ไม่มีหน้าตัดและล้อที่ผ่านที่กำลังและความเร็วรอบนี้ ลองเพิ่มจำนวนเส้นสูงสุด หรือให้เลือกอัตโนมัติมากขึ้น",
    );
    let all = sections_open(sheet).flat_map(|section| candidates(sheet, section));
    sheet.choose(all, |&candidate| edits(sheet, candidate), |trial| is_acceptable(sheet, trial), (&POWER, why))
}

/// The driver and the driven pulley.
fn size_pulleys(sheet: &Sheet, chosen: Option<f64>) -> Outcome<(Value, Value)> {
    let driver_is_known = sheet.has(&DRIVER) || !sheet.has(&DRIVEN) && small_input(sheet).key == DRIVER.key;
    let (known_input, other_input) = if driver_is_known { (&DRIVER, &DRIVEN) } else { (&DRIVEN, &DRIVER) };
    let known = sheet.auto(known_input).because(
        chosen.unwrap_or_default(),
        t("The smallest rated pulley of the section that passes.", "ล้อเล็กที่สุดในตารางของหน้าตัดนี้ที่ผ่าน"),
    );
    let mut stock = 0.0;
    if !sheet.has(other_input) {
        let (n1, target) = (sheet.get(&SPEED), sheet.get(&TARGET_SPEED));
        let ideal = sheet
            .step("d_t", Length, t("Pulley for the wanted speed", "ขนาดล้อที่ให้ความเร็วรอบตามต้องการ"))
            .is(if driver_is_known { known * n1 / target } else { known * target / n1 });
        stock = nearest_pulley(sheet, ideal)?;
    }
    let other = sheet.auto(other_input).because(stock, t("The nearest stock pulley.", "ล้อมาตรฐานที่ใกล้ที่สุด"));
    Ok(if driver_is_known { (known, other) } else { (other, known) })
}

fn nearest_pulley(sheet: &Sheet, ideal: Value) -> Outcome<f64> {
    let (least, most) = (PULLEYS[0], PULLEYS[PULLEYS.len() - 1]);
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
    Ok(PULLEYS.windows(2).find(|pair| at_least(pair[0].midpoint(pair[1]), ideal.si)).map_or(most, |pair| pair[0]))
}

fn warn_of_missed_speed(sheet: &Sheet, output_speed: Value) {
    let miss = sheet.optional(&TARGET_SPEED).map_or(0.0, |target| (output_speed.si / target.si - 1.0).abs());
    if exceeds(miss, SPEED_TOLERANCE) {
        sheet.warn(
            &TARGET_SPEED,
            say!("These pulleys give {0}, which is {1} off.", "ล้อคู่นี้ให้ {0} ซึ่งคลาดไป {1}", output_speed, Share.of(miss)),
        );
    }
}

/// The inside length, the pitch length and the centre distance that they give.
fn fit_belt(sheet: &Sheet, section: Belt, &Pulleys { small, large, .. }: &Pulleys) -> Outcome<(Value, Value, Value)> {
    let touching = large.si.midpoint(small.si);
    let trial_centres = sheet.auto(&TRIAL_CENTRE).is(max(large, (large + 3.0 * small) / 2.0));
    stage::keep_pulleys_apart(sheet, [small, large, trial_centres], &TRIAL_CENTRE)?;
    let trial = sheet.output("trial_length", "L_0", Length, t("Trial length", "ความยาวสมมติ")).is(stage::belt_length(
        small,
        large,
        trial_centres,
    ));
    let inside = stock_belt(sheet, section, trial)?;
    let excess = sheet
        .step("ΔL", Length, t("Pitch less inside length", "ผลต่างความยาวพิตช์กับด้านใน"))
        .listed(section.pitch_excess, table(section));
    let length = sheet.output("pitch_length", "L", Length, t("Pitch length", "ความยาวพิตช์")).is(inside + excess);
    if at_least(stage::belt_length(small, large, Length.constant(touching)).evaluate(), length.si) {
        return Err(sheet.error(
            &INSIDE_LENGTH,
            t("This belt is too short to go round the pulleys.", "สายพานสั้นเกินกว่าจะคล้องล้อทั้งสองได้"),
        ));
    }
    let p = sheet
        .step("p", Length, t("Term for the centres", "พจน์ช่วยหาระยะศูนย์กลาง"))
        .is(length / 4.0 - PI * (large + small) / 8.0);
    let centres = sheet
        .output("centre_distance", "C", Length, stage::CENTRES)
        .is(p + sqrt(p.pow(2.0) - (large - small).pow(2.0) / 8.0));
    let [near, far] = [0.7, 2.0].map(|times| Length.of(times * (large.si + small.si)));
    if exceeds(near.si, centres.si) || exceeds(centres.si, far.si) {
        sheet.warn(
            &TRIAL_CENTRE,
            say!(
                "Centres of {0} are outside the usual {1} to {2}.",
                "ระยะศูนย์กลาง {0} อยู่นอกช่วงที่แนะนำ {1} ถึง {2}",
                centres,
                near,
                far
            ),
        );
    }
    Ok((inside, length, centres))
}

fn stock_belt(sheet: &Sheet, section: Belt, trial: Value) -> Outcome<Value> {
    let stock = &section.inside_lengths;
    let Some(length) = sheet
        .optional(&INSIDE_LENGTH)
        .map(|typed| typed.si)
        .or_else(|| next_size(stock, trial.si - section.pitch_excess))
    else {
        let why = say!(
            "No stock {0} belt is as long as {1}. Bring the centres closer, or use a larger section.",
            "ไม่มีสายพานมาตรฐานหน้าตัด {0} ที่ยาวถึง {1} ให้ลดระยะศูนย์กลางหรือใช้หน้าตัดใหญ่ขึ้น",
            section.key,
            trial
        );
        return Err(sheet.error(&TRIAL_CENTRE, why));
    };
    // Stock lengths are inches rounded to a millimetre: 62 in is the 1575.
    if !stock.iter().any(|listed| at_least(0.0005, (listed - length).abs())) {
        sheet.warn(
            &INSIDE_LENGTH,
            say!("This is not a stock length for section {0}.", "ไม่ใช่ความยาวมาตรฐานของหน้าตัด {0}", section.key),
        );
    }
    Ok(sheet.auto(&INSIDE_LENGTH).because(
        length,
        t(
            "The shortest stock belt whose pitch length reaches the trial length.",
            "สายพานมาตรฐานสั้นที่สุดที่ความยาวพิตช์ไม่น้อยกว่าความยาวสมมติ",
        ),
    ))
}

fn arc_factor(sheet: &Sheet, pulleys: &Pulleys, centres: Value) -> Outcome<Value> {
    let spread = sheet
        .step("x", Number, t("Difference over centres", "ผลต่างขนาดล้อต่อระยะศูนย์กลาง"))
        .is((pulleys.large - pulleys.small) / centres);
    let reading = ARC_FACTORS.at(spread.si);
    if reading.edge == Some(Edge::Above) {
        let why = t(
            "The belt wraps too little of the small pulley: use a longer belt on longer centres.",
            "สายพานสัมผัสล้อเล็กน้อยเกินไป ให้เพิ่มความยาวสายพานและระยะศูนย์กลาง",
        );
        if sheet.has(&INSIDE_LENGTH) {
            sheet.error(&INSIDE_LENGTH, why);
        }
        return Err(sheet.error(&TRIAL_CENTRE, why));
    }
    let table = t("V-belt arc factors", "ตัวประกอบมุมสัมผัสของสายพานลิ่ม");
    Ok(sheet.output("arc_factor", "K_α", Number, t("Arc factor", "ตัวประกอบมุมสัมผัส")).read(table, spread, &reading))
}

fn length_factor(sheet: &Sheet, section: Belt, length: Value) -> Value {
    let reading = section.length_factors.extended_below(length.si);
    match reading.edge {
        Some(Edge::Above) => sheet.warn(
            &INSIDE_LENGTH,
            t(
                "The belt is longer than the length-factor table: its last factor is held.",
                "สายพานยาวเกินตารางตัวประกอบความยาว จึงใช้ค่าสุดท้ายของตาราง",
            ),
        ),
        Some(Edge::Below) => sheet.warn(
            &INSIDE_LENGTH,
            t(
                "The belt is shorter than the length-factor table: its first two rows are extended.",
                "สายพานสั้นกว่าตารางตัวประกอบความยาว จึงประมาณค่าต่อจากสองแถวแรก",
            ),
        ),
        None => {}
    }
    let table = say!("V-belt length factors, section {0}", "ตัวประกอบความยาวของสายพานลิ่มหน้าตัด {0}", section.key);
    sheet.output("length_factor", "K_L", Number, t("Length factor", "ตัวประกอบความยาว")).read(table, length, &reading)
}

fn forces(sheet: &Sheet, section: Belt, [v, alpha, arc_factor, z]: [Value; 4]) {
    let k1 = sheet.get(&TENSION_FACTOR);
    let k2 = sheet
        .step("k_2", MassPerLength, t("Centrifugal factor", "ตัวประกอบแรงหนีศูนย์กลาง"))
        .listed(section.centrifugal_factor, table(section));
    let pull = sheet.output("effective_pull", "F", Force, t("Effective pull", "แรงดึงใช้งาน")).is(sheet.get(&POWER) / v);
    sheet
        .output("initial_tension", "F_i", Force, t("Initial tension", "แรงดึงขั้นต้น"))
        .is((k1 * pull + z * k2 * v.pow(2.0)) * sin(alpha / 2.0));
    let k = sheet
        .step("k", Number, t("Tension factor needed to grip", "ตัวประกอบแรงดึงที่ไม่ทำให้ลื่น"))
        .is(max(k1, 2.5 / arc_factor - 1.0));
    sheet
        .output("shaft_load", "F_s", Force, stage::SHAFT_LOAD)
        .is(pull * sqrt((k * sin(alpha / 2.0)).pow(2.0) + cos(alpha / 2.0).pow(2.0)));
    if exceeds(k.si, 1.1 * k1.si) {
        sheet.warn(
            &TENSION_FACTOR,
            say!(
                "This wrap needs a tension factor of {0} to grip: at the initial tension shown, the belt may slip.",
                "มุมสัมผัสนี้ต้องใช้ตัวประกอบแรงดึง {0} หากตั้งแรงดึงขั้นต้นตามที่แสดง สายพานอาจลื่น",
                k
            ),
        );
    }
}

fn offer_others(sheet: &Sheet, section: Belt, [d1, d2, inside]: [Value; 3]) {
    const FROM_EACH_SECTION: usize = 3;
    let columns = ["section", "driver_diameter", "driven_diameter", "belts", "output_speed"];
    sheet.offer(t("Choices that pass", "ตัวเลือกที่ผ่าน"), &columns, || {
        let passing = |section: Belt| {
            let tried = candidates(sheet, section).into_iter().map(|candidate| edits(sheet, candidate));
            tried.filter(|edits| is_acceptable(sheet, &sheet.trial(edits))).take(FROM_EACH_SECTION)
        };
        SECTIONS.iter().flat_map(passing).collect()
    });
    sheet.offer(
        t("Neighbouring stock pulleys", "ล้อมาตรฐานขนาดใกล้เคียง"),
        &columns[1..],
        || {
            let (small, other) = if exceeds(d1.si, d2.si) { (&DRIVEN, &DRIVER) } else { (&DRIVER, &DRIVEN) };
            let (smaller, larger) = stage::by_size(d1, d2);
            let pair = |pulley: f64| {
                let follows = sheet.has(&TARGET_SPEED) && !close(pulley, smaller.si);
                vec![
                    SECTION.to(section.key),
                    small.to(pulley),
                    if follows { other.cleared() } else { other.to(larger.si) },
                ]
            };
            if sheet.has(small) {
                with_neighbours(&PULLEYS, smaller.si).into_iter().map(pair).collect()
            } else {
                Vec::new()
            }
        },
    );
    sheet.offer(
        t("Shorter and longer stock belts", "สายพานมาตรฐานที่สั้นและยาวกว่า"),
        &["inside_length", "centre_distance", "belts"],
        || {
            let belt =
                |length| vec![SECTION.to(section.key), DRIVER.to(d1.si), DRIVEN.to(d2.si), INSIDE_LENGTH.to(length)];
            with_neighbours(&section.inside_lengths, inside.si).into_iter().map(belt).collect()
        },
    );
}
