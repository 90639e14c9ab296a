//! The life of a rolling bearing.

use crate::parts::prelude::*;
use crate::tables::Edge;
use crate::tables::bearings::{BEARINGS, Bearing, RELIABILITY_FACTORS, THRUST_FACTORS};

pub const KIND: Kind = Kind {
    key: "bearing",
    name: t("Bearing", "แบริ่ง"),
    summary: t("Rating life, and the catalogue bearing that gives it", "อายุใช้งาน และเบอร์แบริ่งจากแคตตาล็อก"),
    group: Group::Shafts,
    main: &[&RADIAL, &AXIAL, &SPEED, &LIFE, &APPLICATION, &BORE, &CATALOGUE, &DESIGNATION],
    more: &[&RELIABILITY, &ROTATION, &ROLLING, &DYNAMIC, &STATIC, &BASIS, &EXPONENT, &USE_PER_YEAR, &FRICTION],
    sample: r#"{"radial_load": "1200 N", "speed": "600 rpm", "life": "12000 h", "application_factor": 1.5, "bore": "25 mm"}"#,
    solve,
};

const RADIAL: Input = Input::number("radial_load", "F_r", Force, t("Radial load", "แรงในแนวรัศมี"))
    .range(Range::NotNegative)
    .help(t("The shaft's reaction at this bearing.", "แรงปฏิกิริยาของเพลาที่แบริ่งนี้"));
const AXIAL: Input = Input::number("axial_load", "F_a", Force, t("Axial load", "แรงในแนวแกน"))
    .range(Range::NotNegative)
    .default("0 N")
    .help(t("Thrust along the shaft.", "แรงรุนตามแนวเพลา"));
const SPEED: Input =
    Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ")).help(t("Of the ring that turns.", "ของวงแหวนที่หมุน"));
const LIFE: Input = Input::number("life", "L_req", Hours, t("Required life", "อายุที่ต้องการ"))
    .help(t("Running time.", "นับเฉพาะเวลาที่หมุน"))
    .presets(lives);
const APPLICATION: Input = Input::number("application_factor", "K_a", Number, t("Application factor", "ตัวประกอบใช้งาน"))
    .default("1")
    .help(t("Allows for shock and belt pull.", "เผื่อแรงกระแทกและแรงดึงสายพาน"))
    .presets(applications);
const BORE: Input = Input::number("bore", "d", Length, t("Bore", "ขนาดรู"))
    .optional()
    .help(t("The shaft's diameter here.", "ขนาดเพลาตรงตำแหน่งนี้"));
const CATALOGUE: Input =
    Input::choice("catalogue", t("Catalogue", "ชนิดแบริ่ง"), || choices(&CATALOGUES))
        .default("deep_groove")
        .help(t("Where the automatic choice looks.", "แคตตาล็อกที่ใช้เลือกอัตโนมัติ"));
const DESIGNATION: Input =
    Input::choice("designation", t("Designation", "เบอร์แบริ่ง"), || choices(&BEARINGS))
        .auto()
        .help(t("From either catalogue.", "เลือกได้จากทั้งสองแคตตาล็อก"));
const RELIABILITY: Input = Input::number("reliability", "R", Share, t("Reliability", "ความเชื่อถือได้"))
    .default("90 %")
    .help(t("The share of bearings that reach the life.", "สัดส่วนของแบริ่งที่อยู่ได้ครบอายุ"));
const ROTATION: Input = Input::number("rotation_factor", "V", Number, t("Rotation factor", "ตัวประกอบการหมุน"))
    .default("1")
    .help(t("1.2 when the outer ring turns.", "ใช้ 1.2 เมื่อวงแหวนนอกหมุน"));
const ROLLING: Input =
    Input::choice("rolling", t("Rolling elements", "ลูกกลิ้ง"), || choices(&ELEMENTS))
        .default("ball")
        .help(t("Rollers need their rating typed.", "ชนิดลูกกลิ้งต้องป้อนพิกัดแรงเอง"));
const DYNAMIC: Input = Input::number("dynamic_rating", "C", Force, t("Dynamic rating", "พิกัดแรงพลวัต"))
    .auto()
    .help(t("Typing it leaves the catalogue out.", "หากป้อนเองจะไม่ใช้แคตตาล็อก"));
const STATIC: Input = Input::number("static_rating", "C_0", Force, t("Static rating", "พิกัดแรงสถิต"))
    .auto()
    .help(t("Needed for thrust and the static check.", "ใช้คิดแรงรุนและตรวจแรงสถิต"));
const BASIS: Input = Input::number("rating_basis", "L_0", Number, t("Rating basis", "จำนวนรอบอ้างอิง"))
    .default("1000000")
    .help(t("The turns that the rating is quoted for.", "จำนวนรอบที่ใช้กำหนดพิกัดแรง"));
const EXPONENT: Input = Input::number("life_exponent", "k", Number, t("Life exponent", "เลขชี้กำลังอายุ"))
    .auto()
    .help(t("3 for balls, 10/3 for rollers.", "ลูกปืนกลมใช้ 3 ลูกกลิ้งใช้ 10/3"));
const USE_PER_YEAR: Input = Input::number("use_per_year", "t_y", Hours, t("Use per year", "ชั่วโมงใช้งานต่อปี"))
    .optional()
    .help(t("Gives the life in years.", "ใช้คิดอายุเป็นปี"));
const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .default("0.0015")
    .help(t("For the friction torque.", "ใช้คิดโมเมนต์เสียดทาน"));
const LIFE_LABEL: Text = t("Life", "อายุใช้งาน");
const EQUIVALENT: Text = t("Equivalent load", "แรงสมมูล");

static CATALOGUES: [Entry<()>; 2] = [
    entry("deep_groove", t("Deep-groove ball", "ลูกปืนเม็ดกลมร่องลึก"), ()),
    entry("insert", t("Insert (pillow block)", "ลูกปืนตุ๊กตา"), ()),
];
/// With the life exponent.
static ELEMENTS: [Entry<f64>; 2] =
    [entry("ball", t("Balls", "เม็ดกลม"), 3.0), entry("roller", t("Rollers", "ทรงกระบอก"), 10.0 / 3.0)];

/// Enough for a bore typed in inches to four digits.
const BORE_TOLERANCE: f64 = 3e-4;
const CATALOGUE_BASIS: Value = Number.constant(1e6);

type Listed = &'static Entry<Bearing>;

fn lives() -> Vec<Preset> {
    let uses = [
        (500.0, t("instruments", "เครื่องมือวัด")),
        (8000.0, t("short or occasional use, farm machines", "ใช้ช่วงสั้นหรือเป็นครั้งคราว เครื่องจักรกลเกษตร")),
        (12_000.0, t("occasional but important", "ใช้เป็นครั้งคราวแต่สำคัญ")),
        (20_000.0, t("8 h a day, part load", "วันละ 8 ชม. ภาระไม่เต็ม")),
        (30_000.0, t("8 h a day, full load", "วันละ 8 ชม. ภาระเต็ม")),
        (60_000.0, t("round the clock", "ตลอด 24 ชม.")),
        (200_000.0, t("round the clock, and vital", "ตลอด 24 ชม. และหยุดไม่ได้")),
    ];
    LIFE.usual(&uses.map(|(hours, name)| (hours * 3600.0, name)))
}

fn applications() -> Vec<Preset> {
    APPLICATION.usual(&[
        (1.0, t("smooth", "ภาระสม่ำเสมอ")),
        (1.5, t("light shock", "กระแทกเบา")),
        (2.5, t("heavy shock (2 to 3)", "กระแทกหนัก (2 ถึง 3)")),
        (2.0, t("V-belt drive (1.5 to 2)", "ขับด้วยสายพานลิ่ม (1.5 ถึง 2)")),
        (3.0, t("flat belt drive (2 to 4)", "ขับด้วยสายพานแบน (2 ถึง 4)")),
    ])
}

fn solve(sheet: &Sheet) -> Outcome {
    let [radial, axial, speed, wanted, application] =
        [&RADIAL, &AXIAL, &SPEED, &LIFE, &APPLICATION].map(|input| sheet.get(input));
    let elements = sheet.pick(&ROLLING, &ELEMENTS)?;
    let reliability = check_inputs(sheet, elements.key == "roller")?;
    let listed = catalogue_bearing(sheet)?;
    let rating = listed_or_typed(sheet, listed, &DYNAMIC, |bearing| bearing.dynamic_rating)
        .unwrap_or_else(|| sheet.get(&DYNAMIC));
    let static_rating = listed_or_typed(sheet, listed, &STATIC, |bearing| bearing.static_rating);
    let bore = listed_or_typed(sheet, listed, &BORE, |bearing| bearing.bore);
    let basis = if listed.is_some() && !close(sheet.get(&BASIS).si, CATALOGUE_BASIS.si) {
        sheet.warn(
            &BASIS,
            t(
                "This is not used: the catalogue's ratings are for a million turns. Type the dynamic rating too.",
                "ไม่ได้ใช้ค่านี้ เพราะพิกัดในแคตตาล็อกกำหนดที่หนึ่งล้านรอบ หากต้องการใช้ให้ป้อนพิกัดแรงพลวัตด้วย",
            ),
        );
        CATALOGUE_BASIS
    } else {
        sheet.get(&BASIS)
    };

    let load = equivalent_load(sheet, static_rating)?;
    let a1 = sheet.step("a_1", Number, t("Reliability factor", "ตัวประกอบความเชื่อถือได้")).read(
        same("ISO 281"),
        sheet.get(&RELIABILITY),
        &reliability,
    );
    let k = sheet.auto(&EXPONENT).because(elements.value, elements.label);
    let turns = sheet
        .output("life_revolutions", "L", Number, t("Life in turns", "อายุเป็นจำนวนรอบ"))
        .is(a1 * basis * (rating / load).pow(k));
    let life = sheet.output("life_time", "L_h", Hours, LIFE_LABEL).is(turns / speed);
    if let Some(yearly) = sheet.optional(&USE_PER_YEAR) {
        sheet.output("life_years", "L_y", Number, t("Life in years", "อายุเป็นปี")).is(life / yearly);
    }
    let required = sheet
        .output("required_rating", "C_req", Force, t("Rating required", "พิกัดแรงที่ต้องการ"))
        .is(load * (wanted * speed / (a1 * basis)).pow(1.0 / k));
    sheet.check("life", LIFE_LABEL, life).at_least(
        wanted,
        say!(
            "Use a bearing rated for {0} or more; it may need a thicker shaft.",
            "ใช้แบริ่งที่มีพิกัดแรงไม่น้อยกว่า {0} ซึ่งอาจต้องเพิ่มขนาดเพลา",
            required
        ),
    );
    if let Some(static_rating) = static_rating {
        let label = t("Static safety", "ค่าความปลอดภัยสถิต");
        let safety = sheet
            .output("static_safety", "S_0", Number, label)
            .is(static_rating / (application * max(radial, 0.6 * radial + 0.5 * axial)));
        sheet
            .check("static", label, safety)
            .at_least(Number.constant(1.0), t("The races would dent: use a larger bearing.", "รางจะบุบ ให้ใช้แบริ่งใหญ่ขึ้น"));
    }
    if let Some(bore) = bore {
        sheet
            .output("friction_torque", "T_f", Torque, t("Friction torque", "โมเมนต์เสียดทาน"))
            .is(sheet.get(&FRICTION) * load * bore / 2.0);
    }

    let name = listed.map_or_else(|| say!("rated {0}", "พิกัด {0}", rating), |bearing| Message::of(bearing.key));
    sheet.verdict(say!("Bearing {0} lasts {1}", "แบริ่ง {0} มีอายุ {1}", name.clone(), life));
    let size = listed.map(|bearing| [bearing.bore, bearing.outside, bearing.width].map(|size| Length.of(size)));
    let name = size.map_or_else(
        || name.clone(),
        |[d, outside, width]| say!("{0}, {1} × {2} × {3}", name.clone(), Slot::Bare(d), Slot::Bare(outside), width),
    );
    sheet.buy(1.0, say!("Bearing {0}", "แบริ่ง {0}", name));
    sheet.figure(|| chart(listed, [rating, load, k], [life, wanted]));
    if let Some(bearing) = listed {
        sheet.offer(
            t("Other bearings with this bore", "แบริ่งอื่นที่ขนาดรูเท่ากัน"),
            &["designation", "dynamic_rating", "life_time"],
            || neighbours(bearing).map(|other| vec![DESIGNATION.to(other.key)]).collect(),
        );
    }
    Ok(())
}

/// A catalogue bearing is what the catalogue says: a typed figure would let one that is too small pass.
fn listed_or_typed(sheet: &Sheet, listed: Option<Listed>, input: &Input, read: fn(&Bearing) -> f64) -> Option<Value> {
    let typed = sheet.optional(input);
    let Some(bearing) = listed else { return typed.map(|typed| sheet.auto(input).is(typed)) };
    let value = input.measure().named(input.symbol, read(bearing));
    let differs = typed.is_some_and(|typed| (typed.si / value.si - 1.0).abs() > BORE_TOLERANCE);
    if differs {
        sheet.warn(
            input,
            say!(
                "This does not match bearing {0}, whose own {1} is used.",
                "ไม่ตรงกับแบริ่ง {0} จึงใช้ค่าของแบริ่งคือ {1}",
                bearing.key,
                value
            ),
        );
    }
    let (symbol, si) = if differs {
        (if input.key == BORE.key { "d_b" } else { "C_0b" }, value.si)
    } else {
        (input.symbol, typed.unwrap_or(value).si)
    };
    Some(
        sheet
            .output(input.key, symbol, input.measure(), input.label)
            .listed(si, say!("Bearings, {0}", "แบริ่งเบอร์ {0}", bearing.key)),
    )
}

/// Refuses what the method does not cover, and reads the reliability factor.
fn check_inputs(sheet: &Sheet, has_rollers: bool) -> Outcome<crate::tables::Reading> {
    let (has_thrust, reliability) = (sheet.get(&AXIAL).si > 0.0, RELIABILITY_FACTORS.at(sheet.get(&RELIABILITY).si));
    let (input, why) = if !has_thrust && sheet.get(&RADIAL).si == 0.0 {
        (&RADIAL, t("The radial or the axial load must be above zero.", "แรงในแนวรัศมีหรือแนวแกนต้องมากกว่าศูนย์"))
    } else if has_rollers && has_thrust {
        (&AXIAL, t("The thrust factors here are for ball bearings only.", "ตัวประกอบแรงรุนที่มีใช้ได้กับลูกปืนเม็ดกลมเท่านั้น"))
    } else if has_rollers && !sheet.has(&DYNAMIC) {
        (
            &DYNAMIC,
            t("The catalogues have ball bearings only. Enter the rating.", "แคตตาล็อกมีเฉพาะลูกปืนเม็ดกลม โปรดป้อนพิกัดแรง"),
        )
    } else if reliability.edge.is_some() {
        (&RELIABILITY, t("The table runs from 90 % to 99.95 %.", "ตารางมีค่าตั้งแต่ 90 % ถึง 99.95 %"))
    } else if sheet.optional(&USE_PER_YEAR).is_some_and(|yearly| exceeds(yearly.si, 8784.0 * 3600.0)) {
        (&USE_PER_YEAR, t("A year has at most 8784 hours.", "หนึ่งปีมีไม่เกิน 8784 ชั่วโมง"))
    } else {
        return Ok(reliability);
    };
    Err(sheet.error(input, why))
}

fn catalogue_bearing(sheet: &Sheet) -> Outcome<Option<Listed>> {
    let (typed, bore) = (sheet.picked(&DESIGNATION, &BEARINGS), sheet.optional(&BORE));
    if sheet.has(&DYNAMIC) {
        if typed.is_some() {
            sheet.warn(
                &DESIGNATION,
                t("This is not used, since the dynamic rating is typed.", "ไม่ได้ใช้เบอร์นี้ เพราะป้อนพิกัดแรงพลวัตเอง"),
            );
        }
        return Ok(None);
    }
    let fits = |bearing: &Listed| bore.is_none_or(|bore| (bore.si / bearing.bore - 1.0).abs() <= BORE_TOLERANCE);
    let (bearing, reason) = match typed {
        Some(typed) => (typed, t("", "")),
        None => choose(sheet, &fits)?,
    };
    sheet.auto(&DESIGNATION).entry(bearing, reason);
    Ok(Some(bearing))
}

fn choose(sheet: &Sheet, fits: &dyn Fn(&Listed) -> bool) -> Outcome<(Listed, Text)> {
    let catalogue = || BEARINGS.iter().filter(|bearing| sheet.choice(&CATALOGUE) == Some(bearing.catalogue));
    let order = |a: &Listed, b: &Listed| a.dynamic_rating.total_cmp(&b.dynamic_rating).then(a.bore.total_cmp(&b.bore));
    if let Some(lightest) =
        catalogue().filter(fits).filter(|bearing| sheet.trial(&[DESIGNATION.to(bearing.key)]).passes()).min_by(order)
    {
        return Ok((lightest, t("The lowest rating that passes.", "เบอร์ที่พิกัดแรงต่ำที่สุดที่ผ่าน")));
    }
    let strongest = catalogue().filter(fits).max_by(order).ok_or_else(|| {
        let wanted = sheet.get(&BORE).si;
        let nearest = catalogue().map(|bearing| bearing.bore).filter(|bore| *bore > wanted).reduce(f64::min);
        let nearest = nearest.or_else(|| catalogue().map(|bearing| bearing.bore).reduce(f64::max)).unwrap_or_default();
        sheet.error(
            &BORE,
            say!(
                "The catalogue has no bearing with this bore. Try {0}.",
                "แคตตาล็อกไม่มีแบริ่งขนาดรูนี้ ลองใช้ {0}",
                Length.of(nearest)
            ),
        )
    })?;
    Ok((strongest, t("None passes; this has the highest rating.", "ไม่มีเบอร์ใดผ่าน เบอร์นี้มีพิกัดแรงสูงที่สุด")))
}

fn equivalent_load(sheet: &Sheet, static_rating: Option<Value>) -> Outcome<Value> {
    let [radial, axial, application, v] = [&RADIAL, &AXIAL, &APPLICATION, &ROTATION].map(|input| sheet.get(input));
    let mut load = v * radial;
    if axial.si > 0.0 {
        let static_rating = static_rating
            .ok_or_else(|| sheet.error(&STATIC, t("Thrust needs the static rating.", "เมื่อมีแรงรุนต้องทราบพิกัดแรงสถิต")))?;
        let share =
            sheet.step("u", Number, t("Thrust over static rating", "แรงรุนต่อพิกัดแรงสถิต")).is(axial / static_rating);
        let [e, x, y] = [0, 1, 2].map(|factor| THRUST_FACTORS[factor].at(share.si));
        if e.edge == Some(Edge::Above) {
            sheet.warn(
                &AXIAL,
                t("The thrust is beyond the table: its last factors are held.", "แรงรุนสูงเกินตาราง จึงใช้ตัวประกอบแถวสุดท้าย"),
            );
        }
        let read = |symbol, label, reading| {
            sheet.step(symbol, Number, label).read(t("Thrust factors", "ตัวประกอบแรงรุน"), share, reading)
        };
        if exceeds(
            axial.si,
            read("e", t("Share of thrust that is ignored", "สัดส่วนแรงรุนที่ไม่ต้องคิด"), &e).si * load.evaluate(),
        ) {
            let (x, y) = (
                read("X", t("Radial factor", "ตัวประกอบแนวรัศมี"), &x),
                read("Y", t("Thrust factor", "ตัวประกอบแนวแกน"), &y),
            );
            load = max(load, x * v * radial + y * axial);
        }
    }
    Ok(sheet.output("equivalent_load", "P", Force, EQUIVALENT).is(application * load))
}

fn neighbours(bearing: Listed) -> impl Iterator<Item = Listed> {
    BEARINGS.iter().filter(|other| close(other.bore, bearing.bore))
}

fn chart(listed: Option<Listed>, [rating, load, k]: [Value; 3], [life, wanted]: [Value; 2]) -> Figure {
    let mut plot =
        Plot::chart(Axis::log(EQUIVALENT, Force).between(load.si / 2.5, load.si * 2.5), Axis::log(LIFE_LABEL, Hours));
    let line = |other: f64| {
        log_spaced(load.si / 2.5, load.si * 2.5, 4)
            .map(|p| (p, life.si * (other / rating.si * load.si / p).powf(k.si)))
            .collect()
    };
    plot.line(Ink::Series(0), Stroke::Thick, line(rating.si)).named(listed.map_or(LIFE_LABEL, |bearing| bearing.label));
    let others = listed.into_iter().flat_map(|bearing| neighbours(bearing).filter(|other| other.key != bearing.key));
    for (at, other) in others.enumerate() {
        plot.curve(at + 1, line(other.dynamic_rating)).named(other.label);
    }
    plot.add(Ink::Alert, Shape::Level(wanted.si)).named(REQUIRED);
    plot.spot((load.si, life.si), THIS_DESIGN);
    Figure::new("bearing-life", t("Life against load", "อายุใช้งานเทียบกับแรง"), plot)
}
