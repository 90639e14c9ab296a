//! A simple band brake, whose pedal pulls the slack end.

use std::f64::consts::TAU;

use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "band_brake",
    name: t("Band brake", "เบรกแถบ"),
    summary: t("Capacity, pedal force and band width", "โมเมนต์เบรก แรงเหยียบ และความกว้างแถบเบรก"),
    also_called: "brakes drum lining เบรก เบรค ผ้าเบรก ผ้าเบรค ดรัม",
    group: Group::Mechanisms,
    main: &[&BRAKING, &DRUM, &WRAP, &PEDAL, &LEVER, &FRICTION, &PRESSURE, &WIDTH],
    more: &[],
    sample: r#"{"torque": "300 N·m", "drum_diameter": "250 mm", "wrap_angle": "270°", "pedal_force": "200 N", "lever_ratio": 4, "friction": 0.35, "max_pressure": "0.7 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Rechoose(&[&WIDTH]), Remedy::Nearest(&LEVER), Remedy::Nearest(&DRUM)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The tensions are those of a band that slips on its drum.", "หาแรงดึงในแถบเบรกขณะที่แถบไถลบนดรัม"),
    &["k", "slack_tension", "tight_tension", "capacity", "required_width", "width"],
)
.figures(&[("band-sketch", WriteUp::GIVENS), ("band-tension", "tight_tension")]);

pub const BRAKING: Input =
    Input::number("torque", "T", Torque, TORQUE).help(t("That this brake must hold.", "ที่เบรกชุดนี้ต้องรับ"));
pub const DRUM: Input = Input::number("drum_diameter", "D", Length, t("Drum diameter", "เส้นผ่านศูนย์กลางดรัม"))
    .help(t("Where the lining rubs.", "วัดที่ผิวสัมผัสผ้าเบรก"));
pub const WRAP: Input = Input::number("wrap_angle", "θ", Angle, t("Wrap angle", "มุมสัมผัส"))
    .help(t("Of the band on the drum.", "ของแถบบนดรัม"));
pub const PEDAL: Input = Input::number("pedal_force", "F_p", Force, t("Pedal force", "แรงเหยียบ"))
    .sound(0.0, 1000.0, t("Few people can press harder.", "น้อยคนจะออกแรงได้มากกว่านี้"))
    .help(t("What a foot or hand can give.", "แรงที่เท้าหรือมือทำได้"));
pub const LEVER: Input = Input::number("lever_ratio", "i", Number, t("Lever ratio", "อัตราทดของคานเบรก"))
    .default("1")
    .help(t("Pull on the band over pedal force.", "แรงดึงแถบต่อแรงเหยียบ"));
pub const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .friction_up_to(0.7)
    .help(t("Of the lining on the drum.", "ระหว่างผ้าเบรกกับดรัม"));
pub const PRESSURE: Input =
    Input::number("max_pressure", "p_max", Stress, t("Greatest pressure", "ความดันที่ยอมให้ของผ้าเบรก"))
        .sound(
            0.0,
            7e6,
            t("Even sintered linings take less: check the unit.", "แม้ผ้าเบรกโลหะผงก็รับได้น้อยกว่านี้ โปรดตรวจหน่วย"),
        )
        .help(t("That the lining can take.", "ที่ผ้าเบรกรับได้"));
const WIDTH: Input = Input::number("width", "b", Length, t("Band width", "ความกว้างแถบเบรก"))
    .auto()
    .help(t("Auto goes in steps of 5 mm.", "ค่าอัตโนมัติเพิ่มทีละ 5 มิลลิเมตร"));
const TENSION: Text = t("Tension", "แรงดึง");

fn solve(sheet: &Sheet) -> Outcome {
    let [torque, drum, wrap, pedal, lever, friction, limit] =
        sheet.get_all([&BRAKING, &DRUM, &WRAP, &PEDAL, &LEVER, &FRICTION, &PRESSURE])?;
    if exceeds(wrap.si, TAU) {
        sheet.warn(&WRAP, t("Over 360°, the band must be wound as a helix.", "เกิน 360° ต้องพันแถบเป็นเกลียว"));
    }
    let r = sheet.step("r", "r", Length, t("Drum radius", "รัศมีดรัม")).is(drum / 2.0);
    let k = sheet
        .step("k", "k", Number, t("Tension ratio when sliding", "อัตราส่วนแรงดึงขณะไถล"))
        .is(exp(friction * wrap.per(RADIAN)));
    let slack = sheet.output("slack_tension", "F_2", Force, t("Slack end", "แรงดึงด้านหย่อน")).is(pedal * lever);
    let tight = sheet
        .output("tight_tension", "F_1", Force, t("Tight end", "แรงดึงด้านตึง"))
        .is(max(slack + torque / r, k * slack));
    sheet
        .output("required_friction", "μ_req", Number, t("Friction required", "สัมประสิทธิ์ความเสียดทานที่ต้องการ"))
        .is(ln(1.0 + torque / (r * slack)) / wrap.per(RADIAN));
    let (capacity_label, pressure_label) =
        (t("Capacity", "โมเมนต์เบรกสูงสุดที่รับได้"), t("Lining pressure", "ความดันที่ผ้าเบรก"));
    let capacity = sheet.output("capacity", "T_c", Torque, capacity_label).is(slack * (k - 1.0) * r);
    let needed = sheet
        .output("required_pedal_force", "F_req", Force, t("Pedal force required", "แรงเหยียบที่ต้องการ"))
        .is(pedal * torque / capacity);
    let required = sheet.output("required_width", "b_req", Length, REQUIRED_WIDTH).is(tight / (limit * r));
    let width = rounded_up(sheet, &WIDTH, required.si, 5.0);
    if exceeds(width.si, drum.si) {
        sheet.warn(
            &WIDTH,
            t("A band wider than its drum's diameter does not bear evenly.", "แถบที่กว้างกว่าขนาดดรัมจะกดไม่สม่ำเสมอ"),
        );
    }
    let pressure = sheet.output("pressure", "p", Stress, pressure_label).is(tight / (width * r));
    sheet.check("capacity", capacity_label, capacity).at_least(
        torque,
        say!(
            "It slips: press with {0}, or use more wrap or leverage.",
            "เบรกจะลื่น ต้องเหยียบ {0} หรือเพิ่มมุมสัมผัสหรืออัตราทด",
            needed
        ),
    );
    sheet
        .check("pressure", pressure_label, pressure)
        .at_most(limit, t("Use a wider band or a larger drum.", "ใช้แถบกว้างขึ้นหรือดรัมใหญ่ขึ้น"));

    sheet.verdict(say!(
        "A band {0} wide holds {1}",
        "แถบเบรกกว้าง {0} รับโมเมนต์บิดได้ {1}",
        trade_size(width.si),
        capacity
    ));
    sheet.buy(
        1.0,
        say!("Brake lining, {0} × {1}", "ผ้าเบรก {0} × {1}", Slot::Bare(width.amount()), Length.of(r.si * wrap.si)),
    );
    sheet.note(t(
        "The drum must turn from the tight end towards the slack end. In reverse the brake holds far less.",
        "ดรัมต้องหมุนจากด้านตึงไปหาด้านหย่อน หากหมุนกลับทางจะเบรกได้น้อยลงมาก",
    ));
    sheet.figure(|| {
        let mut plot = Plot::chart(
            Axis::linear(t("Angle from the slack end", "มุมจากด้านหย่อน"), Angle),
            Axis::linear(TENSION, Force),
        );
        plot.curve(0, spaced(0.0, wrap.si, 30).map(|angle| (angle, slack.si * (friction.si * angle).exp())).collect())
            .named(t("Sliding", "ขณะไถล"));
        plot.add(Ink::Alert, Shape::Level(slack.si + torque.si / r.si))
            .named(t("Needed at the tight end", "แรงดึงด้านตึงที่ต้องการ"));
        Figure::new("band-tension", t("Tension along the wrap", "แรงดึงตามมุมสัมผัส"), plot)
    });
    sheet.figure(|| {
        // Past a whole turn it is drawn as a spiral, so that both ends show.
        let (mut plot, half) = (Plot::drawing(), wrap.si.min(5.0 * TAU) / 2.0);
        let radius = |angle: f64| 1.04 + if wrap.si > 0.95 * TAU { 0.14 * (angle - UP + half) / TAU } else { 0.0 };
        let on_band = |angle: f64| polar((0.0, 0.0), radius(angle), angle);
        plot.add(Ink::Faint, Shape::Area(circle((0.0, 0.0), 1.0)));
        plot.line(Ink::Series(0), Stroke::Thick, spaced(UP - half, UP + half, 240).map(on_band).collect());
        // Past half a turn the two ends cross, and are drawn on until they have parted.
        let tail = if wrap.si > 0.55 * TAU { 1.9 } else { 0.3 };
        for (end, way, tension) in [(UP + half, LEFT + half, tight), (UP - half, -half, slack)] {
            plot.line(Ink::Series(0), Stroke::Thick, vec![on_band(end), polar(on_band(end), tail, way)]);
            plot.pull(polar(on_band(end), tail, way), way, tension);
        }
        plot.add(Ink::Plain, Shape::Above((0.0, radius(UP + half) + 0.02))).labelled(sized(wrap));
        plot.add(Ink::Plain, Shape::ArrowFrom((-0.3, 0.6), RIGHT));
        plot.add(Ink::Plain, Shape::Place((0.0, 0.38))).labelled(sized(torque));
        plot.dimension((-1.0, 0.0), (1.0, 0.0), -0.01, sized(drum));
        Figure::new("band-sketch", SKETCH, plot)
    });
    offer_steps(sheet, &WIDTH, width, 5.0, &["width", "pressure"]);
    Ok(())
}
