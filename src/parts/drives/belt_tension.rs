//! The tensions in a flat or V belt at the point of slipping.

use super::open_belt::{self, BELT_SPEED, CENTRES, Pair, TOP_SPEED, resultant, tensions_at_slip, with_centrifugal};
use super::stage::{self, POWER, SPEED};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "belt_tension",
    name: t("Belt tension", "แรงดึงสายพาน"),
    summary: t(
        "Only the forces in a flat or V belt; it sizes nothing",
        "หาเฉพาะแรงดึงด้านตึงและด้านหย่อน ไม่ได้เลือกขนาดสายพาน",
    ),
    also_called: "belts pull สายพาน สายพานแบน ความตึง",
    group: Group::Belts,
    main: &[&POWER, &SPEED, &DRIVER, &DRIVEN, &CENTRES, &FRICTION, &GROOVE, &TENSION_RATIO, &MASS],
    more: &[],
    sample: r#"{"power": "4 kW", "speed": "1450 rpm", "driver_diameter": "160 mm", "driven_diameter": "400 mm", "centre_distance": "800 mm", "friction": 0.3}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[Remedy::Nearest(&CENTRES)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The tensions are those of a belt on the point of slipping.", "หาแรงดึงในสายพานขณะที่สายพานกำลังจะลื่น"),
    &["belt_speed", "wrap_angle", "belt_length", "tension_ratio", "tight_tension", "slack_tension", "shaft_load"],
);

const DRIVER: Input = stage::DRIVER_PULLEY;
const DRIVEN: Input = stage::DRIVEN_PULLEY;
const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .help(t("Between belt and pulley; about 0.3.", "ระหว่างสายพานกับล้อ ประมาณ 0.3"))
    .optional()
    .friction_up_to(0.8);
const TENSION_RATIO: Input = Input::number("tension_ratio", "k", Number, t("Tension ratio", "อัตราส่วนแรงดึง"))
    .optional()
    .help(t("Tight over slack, in place of the friction.", "ด้านตึงต่อด้านหย่อน ใช้แทนสัมประสิทธิ์ความเสียดทาน"));
const GROOVE: Input = Input::number("groove_angle", "β", Angle, t("Groove angle", "มุมร่อง"))
    .optional()
    .sound(30_f64.to_radians(), HALF_TURN.si, t("A belt jams in a narrower groove.", "ร่องที่แคบกว่านี้จะหนีบสายพานติด"))
    .help(t("Leave it empty for a flat belt.", "เว้นว่างไว้สำหรับสายพานแบน"));
const MASS: Input = Input::number("mass_per_length", "q", MassPerLength, t("Belt's mass", "มวลสายพานต่อความยาว"))
    .range(Range::NotNegative)
    .default("0 kg/m")
    .help(t("For the centrifugal tension.", "ใช้คำนวณแรงดึงจากแรงหนีศูนย์กลาง"));

fn warn_of_speed(sheet: &Sheet, v: Value) -> Outcome {
    const FASTEST_WEIGHTLESS: Value = Velocity.constant(15.0);
    if exceeds(v.si, TOP_SPEED.si) {
        open_belt::warn_of_speed(sheet, v);
    } else if exceeds(v.si, FASTEST_WEIGHTLESS.si) && sheet.get(&MASS)?.si == 0.0 {
        sheet.warn(
            &MASS,
            say!(
                "At {0}, the belt's mass adds to its tension: enter it.",
                "ที่ความเร็ว {0} มวลของสายพานทำให้แรงดึงเพิ่มขึ้น โปรดป้อนค่านี้",
                v
            ),
        );
    }
    Ok(())
}

fn tension_ratio(sheet: &Sheet, wrap: Value) -> Outcome<Value> {
    let why = match sheet.optional(&TENSION_RATIO) {
        Some(_) if sheet.has(&FRICTION) => {
            t("Give this or the friction, not both.", "ระบุค่านี้หรือสัมประสิทธิ์ความเสียดทานอย่างใดอย่างหนึ่ง")
        }
        Some(typed) if !exceeds(typed.si, 1.0) => t("This must be above 1.", "ต้องมากกว่า 1"),
        Some(_) => return sheet.restate(&TENSION_RATIO),
        None => {
            let grip = sheet.get(&FRICTION)? * wrap.per(RADIAN);
            let grip = sheet.optional(&GROOVE).into_iter().fold(grip, |grip, groove| grip / sin(groove / 2.0));
            return Ok(sheet.auto(&TENSION_RATIO).is(exp(grip)));
        }
    };
    Err(sheet.error(&TENSION_RATIO, why))
}

fn solve(sheet: &Sheet) -> Outcome {
    let [power, n1, d1, d2, centres] = sheet.get_all([&POWER, &SPEED, &DRIVER, &DRIVEN, &CENTRES])?;
    let (small, large) = stage::by_size(d1, d2);
    stage::keep_pulleys_apart(sheet, [small, large, centres], &CENTRES)?;
    let groove = sheet.optional(&GROOVE);
    if groove.is_some_and(|groove| exceeds(groove.si, HALF_TURN.si)) {
        return Err(sheet.error(&GROOVE, t("A groove's angle is at most 180°.", "มุมร่องต้องไม่เกิน 180°")));
    }
    sheet.heading(stage::GEOMETRY);
    let (n2, _) = stage::transmit(sheet, power, d2 / d1)?;
    let v = sheet.publish(&BELT_SPEED).is(PI * d1 * n1);
    let alpha = stage::wrap_angle(sheet, small, large, centres);
    stage::warn_of_little_wrap(sheet, alpha, &CENTRES, [small, large]);
    warn_of_speed(sheet, v)?;
    let length = sheet
        .output("belt_length", "L", Length, t("Belt length", "ความยาวสายพาน"))
        .is(stage::belt_length(small, large, centres));

    sheet.heading(t("Tensions", "แรงดึง"));
    let k = tension_ratio(sheet, alpha)?;
    let [f1, f2] = tensions_at_slip(sheet, power, v, k);
    let [_, tight, slack] = with_centrifugal(sheet, [f1, f2], sheet.get(&MASS)? * v.pow(2.0));
    let load = sheet.publish(&Output { symbol: "R", ..stage::SHAFT_LOAD }).is(resultant(f1, f2, alpha));

    sheet.verdict(say!(
        "Tight side {0}, slack side {1}, shaft load {2}",
        "แรงดึงด้านตึง {0} ด้านหย่อน {1} แรงกระทำต่อเพลา {2}",
        tight,
        slack,
        load
    ));
    sheet.buy(
        1.0,
        say!("Belt, pitch length {0}, for a tension of {1}", "สายพาน ความยาวพิตช์ {0} รับแรงดึงได้ {1}", length, tight),
    );
    sheet.note(t(
        "These are the least tensions that carry the power: the belt is about to slip.",
        "ค่าเหล่านี้เป็นแรงดึงต่ำสุดที่ส่งกำลังได้ ซึ่งเป็นขณะที่สายพานเริ่มจะลื่น",
    ));
    stage::offer_shaft(sheet, stage::PULLEY, stage::pull);
    sheet.figure(|| Pair { diameters: [d1, d2], speeds: [n1, n2] }.drawing_with_tensions(centres, [tight, slack]));
    Ok(())
}
