//! A hydraulic cylinder, with its flow and its hose.

use crate::parts::frames::buckling::Strut;
use crate::parts::prelude::*;
use crate::tables::stock::{CYLINDERS, Cylinder};

pub const KIND: Kind = Kind {
    key: "hydraulic_cylinder",
    name: t("Hydraulic cylinder", "กระบอกไฮดรอลิก"),
    summary: t("Bore, rod, flow, pump and hose", "ขนาดกระบอก ก้านสูบ อัตราการไหล ปั๊ม และสาย"),
    also_called: "hydraulics ram piston jack ไฮดรอลิก ไฮดรอลิค ไฮโดรลิก ไฮโดรลิค กระบอกสูบ ลูกสูบ แม่แรง",
    group: Group::Mechanisms,
    main: &[&FORCE, &PRESSURE, &STROKE, &TIME, &SERIES, &BORE, &ROD],
    more: &[&PUMP_SPEED, &HOSE_BORE, &BURST, &TUBE_OUTSIDE, &TUBE_STRENGTH],
    sample: r#"{"force": "15000 N", "pressure": "100 bar", "stroke": "250 mm", "time": "4 s"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&BORE, &ROD]),
        Remedy::Stock(&ROD, || CYLINDERS.iter().map(|cylinder| cylinder.rod).collect()),
        Remedy::Nearest(&BURST),
        Remedy::Nearest(&PRESSURE),
        Remedy::FirstOf(redesigned),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The bore is sized for pushing, and the rod is checked as a column.",
        "หาขนาดกระบอกจากแรงดัน และตรวจสอบก้านสูบโดยพิจารณาเป็นเสา",
    ),
    &["required_bore", "bore", "working_pressure", "F_cr", "rod_safety", "flow", "power"],
)
.figures(&[("cylinder-sketch", "rod")]);

pub const FORCE: Input =
    Input::number("force", "F", Force, t("Force", "แรง")).help(t("That it must push with.", "ที่กระบอกต้องดัน"));
pub const PRESSURE: Input = Input::number("pressure", "p", Pressure, t("Pressure", "ความดัน"))
    .help(t("Available: the relief valve's setting.", "ที่มีให้ใช้ ตามค่าวาล์วระบายความดัน"));
pub const STROKE: Input =
    Input::number("stroke", "s", Length, t("Stroke", "ระยะชัก")).help(t("The piston's travel.", "ระยะที่ลูกสูบเคลื่อนที่"));
pub const TIME: Input =
    Input::number("time", "t", Time, t("Time", "เวลา")).help(t("For one stroke outwards.", "ที่ใช้ดันออกจนสุด"));
const SERIES: Input = Input::choice("series", t("Series", "อนุกรม"), || choices(&ALL_SERIES))
    .default("ISO")
    .help(t("Metric or inch sizes.", "ขนาดเมตริกหรือนิ้ว"));
const BORE: Input = Input::number("bore", "D", Length, t("Bore", "เส้นผ่านศูนย์กลางกระบอก"))
    .auto()
    .help(t("The piston's diameter.", "เส้นผ่านศูนย์กลางลูกสูบ"));
const ROD: Input = Input::number("rod", "d", Length, t("Rod", "เส้นผ่านศูนย์กลางก้านสูบ"))
    .auto()
    .help(t("Auto is the thinnest made for the bore.", "ค่าอัตโนมัติคือก้านเล็กที่สุดของกระบอกขนาดนั้น"));
const PUMP_SPEED: Input = Input::number("pump_speed", "n", Speed, t("Pump speed", "ความเร็วรอบปั๊ม"))
    .optional()
    .help(t("Gives the pump's displacement.", "ใช้คำนวณปริมาตรจ่ายต่อรอบของปั๊ม"));
const HOSE_BORE: Input = Input::number("hose_bore", "d_h", Length, t("Hose bore", "ขนาดรูในของสาย"))
    .optional()
    .help(t("Gives the oil's velocity.", "ใช้คิดความเร็วน้ำมัน"));
const BURST: Input = Input::number("burst_pressure", "p_b", Pressure, t("Burst pressure", "ความดันระเบิด"))
    .optional()
    .help(t("Of the hose or tube.", "ของสายหรือท่อ"));
const TUBE_OUTSIDE: Input = Input::number("tube_outside", "d_t", Length, t("Tube outside", "ขนาดนอกของท่อ"))
    .optional()
    .help(t("With its strength, gives the wall.", "ใช้คู่กับความต้านแรงเพื่อคิดความหนาผนัง"));
const TUBE_STRENGTH: Input = Input::number("tube_strength", "σ_t", Stress, t("Tube strength", "ความต้านแรงดึงของท่อ"))
    .optional()
    .of_a_real_strength()
    .help(t("Tensile.", "ความต้านแรงดึง"));

/// With the pressure that each is rated for.
static ALL_SERIES: [Entry<f64>; 2] = [entry("ISO", same("ISO"), 160e5), entry("NFPA", same("NFPA"), 3000.0 * PSI)];
const ROD_SAFETY: Value = Number.constant(3.5);
const FASTEST_OIL: Value = Velocity.constant(6.0);
const FASTEST_PISTON: Value = Velocity.constant(0.5);
/// The greatest factor of safety that a hose needs.
const STOUTEST_HOSE: f64 = 8.0;
const PSI: f64 = 6_894.757_293_168;

/// A stock cylinder at the same or a usual pressure, with a hose to suit.
fn redesigned(givens: &Givens) -> Vec<Vec<Edit>> {
    let at = |pressure: f64| {
        let hose = givens.optional(&BURST).map(|burst| BURST.to(burst.si.max(STOUTEST_HOSE * pressure)));
        [PRESSURE.to(pressure), BORE.cleared(), ROD.cleared()].into_iter().chain(hose).collect()
    };
    givens.optional(&PRESSURE).map(|now| now.si).into_iter().chain([160e5, 100e5, 63e5]).map(at).collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let [force, pressure, stroke, time] = sheet.get_all([&FORCE, &PRESSURE, &STROKE, &TIME])?;
    sheet.heading(t("Cylinder", "กระบอก"));
    let required = sheet
        .output("required_bore", "D_req", Length, t("Bore required", "เส้นผ่านศูนย์กลางกระบอกต่ำสุดที่ต้องการ"))
        .is(sqrt(4.0 * force / (PI * pressure)));
    let wall = tube_wall(sheet)?;
    let stock = stock(sheet)?;
    let bore = sheet.auto(&BORE).because(
        stock.bore,
        t(
            "The smallest whose bore and rod both pass, at the relief pressure too.",
            "ขนาดเล็กที่สุดที่ทั้งกระบอกและก้านผ่าน รวมทั้งที่ความดันระบาย",
        ),
    );
    let rod = sheet.auto(&ROD).listed(
        stock.rod,
        credits::CYLINDERS.titled(say!(
            "{0} cylinders, bore {1}",
            "กระบอก {0} ขนาด {1}",
            stock.series,
            Length.of(stock.bore)
        )),
    );
    if at_least(rod.si, bore.si) {
        return Err(sheet.error(&ROD, t("The rod must be thinner than the bore.", "ก้านสูบต้องเล็กกว่ากระบอก")));
    }
    let area = sheet.step("A", "A", Area, t("Piston area", "พื้นที่หน้าตัดลูกสูบ")).is(PI * bore.pow(2.0) / 4.0);
    let rod_area = sheet.step("A_r", "A_r", Area, t("Rod area", "พื้นที่หน้าตัดก้านสูบ")).is(PI * rod.pow(2.0) / 4.0);
    let working =
        sheet.output("working_pressure", "p_w", Pressure, t("Working pressure", "ความดันใช้งาน")).is(force / area);
    let push = sheet.output("push_force", "F_push", Force, t("Greatest push", "แรงดันออกสูงสุด")).is(pressure * area);
    sheet.output("pull_force", "F_pull", Force, t("Greatest pull", "แรงดึงกลับสูงสุด")).is(pressure * (area - rod_area));
    sheet.check("bore", t("Greatest push", "แรงดันออกสูงสุด"), push).at_least(
        force,
        say!("Use a bore of at least {0}, or more pressure.", "ใช้กระบอกไม่เล็กกว่า {0} หรือเพิ่มความดัน", required),
    );

    check_rod(sheet, [rod, rod_area, stroke], [force, push]);

    sheet.heading(t("Oil supply", "ระบบจ่ายน้ำมัน"));
    let flow = sheet.output("flow", "Q", Flow, t("Flow", "อัตราการไหล")).is(area * stroke / time);
    sheet.output("power", "P", Power, t("Power", "กำลัง")).is(working * flow);
    supply(sheet, pressure, flow, wall);
    warn_of_duty(sheet, pressure, Velocity.constant(stroke.si / time.si))?;

    let sold_as = if stock.series == "NFPA" { inch_size } else { trade_size };
    let size = say!(
        "Bore {0}, rod {1}, stroke {2}",
        "กระบอก {0} ก้าน {1} ระยะชัก {2}",
        sold_as(bore.si),
        sold_as(rod.si),
        stroke
    );
    sheet.verdict(say!("{0}; {1} at {2}", "{0} ใช้น้ำมัน {1} ที่ {2}", size.clone(), flow, working));
    sheet.buy(1.0, say!("{0}: {1}", KIND.name, size));
    sheet.figure(|| sketch([force, pressure, stroke, bore, rod]));
    sheet.offer(
        t("Neighbouring stock bores", "ขนาดกระบอกมาตรฐานใกล้เคียง"),
        &["bore", "rod", "working_pressure", "flow"],
        || {
            with_neighbours(&series(sheet).map(|cylinder| cylinder.bore).collect::<Vec<_>>(), bore.si)
                .into_iter()
                .map(|size| vec![BORE.to(size)])
                .collect()
        },
    );
    Ok(())
}

fn rod_steel(sheet: &Sheet) -> Strut {
    let assumed =
        |symbol, label, si| sheet.step(symbol, symbol, Stress, label).given(si, Some(t("Assumed.", "สมมติให้").into()));
    Strut {
        elastic: assumed("E", t("Elastic modulus of the rod", "โมดูลัสยืดหยุ่นของก้านสูบ"), 207e9),
        yielding: assumed("σ_y", t("Yield strength of the rod", "ความต้านแรงดึงครากของก้านสูบ"), 350e6),
    }
}

fn check_rod(sheet: &Sheet, [rod, area, stroke]: [Value; 3], [force, push]: [Value; 2]) {
    let slenderness = sheet
        .step(
            "λ",
            "λ",
            Number,
            t(
                "Slenderness of the rod, pinned over twice the stroke",
                "อัตราส่วนความเพรียวของก้านสูบ (ปลายหมุนได้ ยาวสองเท่าของระยะชัก)",
            ),
        )
        .is(2.0 * stroke / (rod / 4.0));
    let steel = rod_steel(sheet);
    let transition = sheet
        .step("λ_t", "λ_t", Number, t("Transition slenderness", "อัตราส่วนความเพรียวที่จุดเปลี่ยน"))
        .is(steel.transition());
    let label = t("Safety of the rod", "ค่าความปลอดภัยของก้านสูบ");
    let buckling = sheet
        .step("F_cr", "F_cr", Force, t("Buckling load of the rod", "แรงวิกฤตของก้านสูบ"))
        .is(area * steel.critical_stress(slenderness, transition));
    let safety = sheet.output("rod_safety", "S_r", Number, label).is(buckling / force);
    sheet.check("rod", label, safety).at_least(
        ROD_SAFETY,
        t("The rod may buckle: use a thicker one, or a shorter stroke.", "ก้านสูบอาจโก่งเดาะ ให้ใช้ก้านใหญ่ขึ้นหรือลดระยะชัก"),
    );
    let label = t("Safety of the rod at the relief pressure", "ค่าความปลอดภัยของก้านสูบที่ความดันระบาย");
    let safety = sheet.output("relief_safety", "S_p", Number, label).is(buckling / push);
    sheet.check("relief_safety", label, safety).at_least(
        Number.constant(1.0),
        t(
            "In a jam the rod buckles: use a thicker one, or set the relief valve lower.",
            "เมื่องานติดขัด ก้านสูบจะโก่งเดาะ ให้ใช้ก้านใหญ่ขึ้นหรือลดความดันระบาย",
        ),
    );
}

fn warn_of_duty(sheet: &Sheet, pressure: Value, piston: Value) -> Outcome {
    let series = sheet.pick(&SERIES, &ALL_SERIES)?;
    if exceeds(pressure.si, series.value) {
        let why = say!(
            "{0} cylinders of this table are rated for {1}.",
            "กระบอก {0} ในตารางนี้มีความดันพิกัด {1}",
            series.key,
            Pressure.of(series.value)
        );
        sheet.warn(&PRESSURE, why);
    }
    if exceeds(piston.si, FASTEST_PISTON.si) {
        let why = say!(
            "The piston moves at {0}; ordinary seals stop at {1}.",
            "ความเร็วลูกสูบคือ {0} แต่ซีลทั่วไปใช้ได้ไม่เกิน {1}",
            piston,
            FASTEST_PISTON
        );
        sheet.warn(&TIME, why);
    }
    Ok(())
}

fn series(sheet: &Sheet) -> impl Iterator<Item = &'static Cylinder> {
    CYLINDERS.iter().filter(|cylinder| sheet.choice(&SERIES) == Some(cylinder.series))
}

fn stock(sheet: &Sheet) -> Outcome<&'static Cylinder> {
    if let Some(typed) = sheet.optional(&BORE) {
        let distance = |cylinder: &Cylinder| (cylinder.bore - typed.si).abs();
        return Ok(series(sheet)
            .reduce(|best, next| if exceeds(distance(best), distance(next)) { next } else { best })
            .unwrap_or(&CYLINDERS[0]));
    }
    let passes = |trial: &Worksheet| {
        trial.errors.is_empty() && trial.checks.iter().all(|check| check.key == "hose" || check.ok())
    };
    let why = t(
        "No stock cylinder passes. Raise the pressure, shorten the stroke, or type a thicker rod.",
        "ไม่มีกระบอกมาตรฐานที่ผ่าน ให้เพิ่มความดัน ลดระยะชัก หรือป้อนก้านที่ใหญ่ขึ้น",
    );
    sheet.choose(series(sheet), |cylinder| vec![BORE.to(cylinder.bore)], passes, (&FORCE, why))
}

fn supply(sheet: &Sheet, pressure: Value, flow: Value, wall: Option<Expr>) {
    if let Some(speed) = sheet.optional(&PUMP_SPEED) {
        sheet
            .output("pump_displacement", "V", Volume, t("Pump displacement, each turn", "ปริมาตรจ่ายต่อรอบของปั๊ม"))
            .is(flow / speed);
    }
    if let Some(hose) = sheet.optional(&HOSE_BORE) {
        let v = sheet
            .output("hose_velocity", "v", Velocity, t("Velocity in the hose", "ความเร็วน้ำมันในสาย"))
            .is(4.0 * flow / (PI * hose.pow(2.0)));
        if exceeds(v.si, FASTEST_OIL.si) {
            let why = say!(
                "Oil at {0} heats and hammers: keep it under {1}.",
                "น้ำมันที่ไหล {0} จะร้อนและกระแทก ควรไม่เกิน {1}",
                v,
                FASTEST_OIL
            );
            sheet.warn(&HOSE_BORE, why);
        }
    }
    if let Some(burst) = sheet.optional(&BURST) {
        let label = t("Safety of the hose", "ค่าความปลอดภัยของสาย");
        // Just above a band, the hose must still be what the top of that band needs.
        let bands = [(1000.0 * PSI, STOUTEST_HOSE), (2500.0 * PSI, 6.0), (f64::INFINITY, 4.0)];
        let needed = bands.into_iter().map(|(top, factor)| factor * (top / pressure.si).min(1.0)).fold(0.0, f64::max);
        let safety = sheet.output("hose_safety", "S_h", Number, label).is(burst / pressure);
        sheet.check("hose", label, safety).at_least(
            Number.constant(needed),
            say!(
                "Use a hose that bursts at {0} or more.",
                "ใช้สายที่มีความดันระเบิดไม่น้อยกว่า {0}",
                Pressure.of(needed * pressure.si)
            ),
        );
    }
    if let Some(wall) = wall {
        sheet.output("tube_wall", "t_w", Length, t("Wall of the tube", "ความหนาผนังท่อ")).is(wall);
    }
}

fn tube_wall(sheet: &Sheet) -> Outcome<Option<Expr>> {
    if !sheet.has(&TUBE_OUTSIDE) && !sheet.has(&TUBE_STRENGTH) {
        return Ok(None);
    }
    if let Some(missing) = [&TUBE_OUTSIDE, &TUBE_STRENGTH, &BURST].into_iter().find(|input| !sheet.has(input)) {
        return Err(sheet.error(missing, t("The tube's wall needs this too.", "ต้องใช้ค่านี้ด้วยจึงจะคิดความหนาผนังท่อได้")));
    }
    let (burst, strength) = (sheet.get(&BURST)?, sheet.get(&TUBE_STRENGTH)?);
    if at_least(burst.si, strength.si) {
        return Err(sheet.error(
            &TUBE_STRENGTH,
            t("No wall of this material holds the burst pressure.", "วัสดุนี้ทนความดันระเบิดไม่ได้ไม่ว่าผนังจะหนาเท่าใด"),
        ));
    }
    Ok(Some(burst * sheet.get(&TUBE_OUTSIDE)? / (2.0 * strength)))
}

/// Half way out.
fn sketch([force, pressure, stroke, bore, rod]: [Value; 5]) -> Figure {
    let (mut plot, inside, half_rod) = (Plot::drawing(), bore.si / 2.0, rod.si / 2.0);
    let (wall, piston, middle) = (0.2 * inside, 0.8 * inside, stroke.si / 2.0);
    let (end, tip) = (stroke.si + piston, middle + piston + stroke.si + bore.si);
    plot.add(Ink::Faint, Shape::Area(rectangle((-wall, -inside - wall), (end + 2.0 * wall, inside + wall))));
    plot.add(Ink::Faint, Shape::Hole(rectangle((0.0, -inside), (end, inside))));
    plot.add(Ink::Series(1), Shape::Area(rectangle((0.0, -inside), (middle, inside))));
    plot.add(Ink::Series(0), Shape::Area(rectangle((middle, -inside), (middle + piston, inside))));
    plot.add(Ink::Series(0), Shape::Area(rectangle((middle + piston, -half_rod), (tip, half_rod))));
    plot.push((middle / 3.0, inside + wall), DOWN, pressure);
    plot.push((tip, 0.0), LEFT, force);
    plot.dimension((0.0, -inside), (0.0, inside), 14.0, sized(bore));
    plot.add(Ink::Plain, Shape::ArrowTo((end.midpoint(tip), half_rod), DOWN)).labelled(sized(rod));
    plot.dimension((0.0, -inside - wall), (stroke.si, -inside - wall), -12.0, sized(stroke));
    Figure::new("cylinder-sketch", t("The cylinder to scale, half way out", "กระบอกสูบตามมาตราส่วน ที่ครึ่งระยะชัก"), plot)
}
