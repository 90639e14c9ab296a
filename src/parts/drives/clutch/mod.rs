//! A clutch of flat friction discs.

mod figures;
mod inputs;

use inputs::*;

use super::stage::{self, OUTPUT_POWER, OUTPUT_SPEED, OUTPUT_TORQUE, SPEED};
use crate::parts::prelude::*;
use crate::tables::clutches::LININGS;

pub const KIND: Kind = Kind {
    key: "clutch",
    name: t("Clutch", "คลัตช์"),
    summary: t(
        "Friction discs: size, spring force and the heat of a start",
        "แผ่นเสียดทาน: ขนาด แรงกด และความร้อนขณะออกตัว",
    ),
    also_called: "plate disc friction คลัช คลัทช์ ครัช แผ่นคลัตช์ ผ้าคลัตช์",
    group: Group::Drives,
    main: &[&POWER, &TWISTING, &SPEED, &SERVICE, &FACES, &LINING, &OUTER, &INERTIA],
    more: &[&DIAMETER_RATIO, &INNER, &FORCE, &FRICTION, &PRESSURE_LIMIT, &THEORY, &LOAD_TORQUE],
    sample: r#"{"power": "5.5 kW", "speed": "1450 rpm", "inertia": "0.5 kg·m²"}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&FORCE]),
        Remedy::Rechoose(&[&OUTER, &INNER, &FORCE]),
        Remedy::Nearest(&FACES),
        Remedy::FirstOf(more_in_reserve),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The torque is that of friction on flat rings, with uniform wear or uniform pressure.",
        "หาโมเมนต์บิดจากแรงเสียดทานบนผิววงแหวน โดยถือว่าการสึกหรือความดันสม่ำเสมอ",
    ),
    &[
        "design_torque",
        "required_diameter",
        "outer_diameter",
        "friction_radius",
        "required_force",
        "pressure",
        "slip_time",
        "energy",
    ],
)
.figures(&[("clutch-lining", "friction_radius"), ("clutch-capacity", "max_capacity"), ("clutch-start", "slip_time")]);

/// For a clutch that cannot start its load. A lower factor would only hide a weak one.
fn more_in_reserve(givens: &Givens) -> Vec<Vec<Edit>> {
    let now = givens.optional(&SERVICE).map_or(1.0, |factor| factor.si);
    let factors = [1.5, 2.0, 2.5, 3.0, 4.0, 5.0];
    factors.into_iter().filter(|factor| exceeds(*factor, now)).map(|factor| vec![SERVICE.to(factor)]).collect()
}

/// In m/s. It is a judgement: makers' limits vary.
const FAST_RIM: f64 = 60.0;

struct Lining {
    outer: Value,
    inner: Value,
    ratio: Value,
}

fn solve(sheet: &Sheet) -> Outcome {
    let ([speed, faces], theory) = (sheet.get_all([&SPEED, &FACES])?, sheet.pick(&THEORY, &THEORIES)?.value);
    let torque = torque(sheet, speed)?;
    let design = sheet
        .output("design_torque", "T_d", Torque, t("Design torque", "โมเมนต์บิดออกแบบ"))
        .is(sheet.get(&SERVICE)? * torque);
    let listed = sheet.pick(&LINING, &LININGS)?;
    let low_end = |input: &Input, [low, high]: [f64; 2]| {
        let range = [low, high].map(|si| input.measure().of(si));
        let title = say!("Clutch linings, {0}: {1} to {2}", "ผ้าคลัตช์ {0}: {1} ถึง {2}", listed.label, range[0], range[1]);
        sheet.auto(input).listed(low, credits::LININGS.titled(title))
    };
    let (friction, limit) = (low_end(&FRICTION, listed.friction), low_end(&PRESSURE_LIMIT, listed.pressure));
    let lining @ Lining { outer, inner, ratio } = lining(sheet, theory, design, faces * friction * limit)?;

    let radius = sheet
        .output("friction_radius", "r", Length, t("Friction radius", "รัศมีความเสียดทาน"))
        .is(theory.radius(outer, inner));
    let required = sheet
        .output("required_force", "F_req", Force, t("Clamping force required", "แรงกดต่ำสุดที่ต้องการ"))
        .is(design / (faces * friction * radius));
    let force = sheet.auto(&FORCE).is(required);
    let label = t("Capacity", "โมเมนต์บิดที่ส่งได้");
    let capacity = sheet.output("capacity", "T_c", Torque, label).is(faces * friction * force * radius);
    // An automatic force leaves no margin by design.
    let check = if sheet.has(&FORCE) { Sheet::check } else { Sheet::rule };
    check(sheet, "capacity", label, capacity).at_least(
        design,
        say!("It slips: clamp it with {0}, or use more faces.", "คลัตช์ลื่น ให้ใช้แรงกด {0} หรือเพิ่มจำนวนผิวเสียดทาน", required),
    );
    let area = sheet.step("A", "A", Area, t("Effective area", "พื้นที่ประสิทธิผล")).is(theory.area(outer, inner));
    let label = t("Peak pressure", "ความดันสูงสุด");
    let pressure = sheet.output("pressure", "p", Stress, label).is(force / area);
    sheet
        .check("pressure", label, pressure)
        .at_most(limit, t("Use larger or more faces, or less force.", "ใช้แผ่นใหญ่ขึ้น เพิ่มจำนวนผิว หรือลดแรงกด"));
    let most = sheet.output("max_capacity", "T_max", Torque, figures::MOST_CAPACITY).is(faces
        * friction
        * radius
        * area
        * limit);
    let omega = angular_velocity(sheet, speed);
    let rim = sheet.output("rim_speed", "v", Velocity, t("Rim speed", "ความเร็วขอบ")).is(omega * outer / 2.0);
    if exceeds(rim.si, FAST_RIM) {
        sheet.warn(
            &SPEED,
            say!(
                "At {0} round the rim, a lining may burst. Ask its maker, or use more and smaller faces.",
                "ที่ความเร็วขอบ {0} ผ้าคลัตช์อาจแตก ให้สอบถามผู้ผลิต หรือใช้แผ่นเล็กลงแต่หลายผิว",
                rim
            ),
        );
    }
    let time = sheet.optional(&INERTIA).map(|inertia| start(sheet, &lining, inertia, omega, capacity)).transpose()?;
    pass_on(sheet, speed, torque);

    let sizes = trade_sizes(&[outer.si, inner.si]);
    sheet.verdict(say!(
        "{0} faces of Ø {1}, clamped with {2}",
        "ผิวเสียดทาน {0} ผิว ขนาด Ø {1} แรงกด {2}",
        faces,
        sizes.clone(),
        force
    ));
    sheet.buy(faces.si, say!("Clutch lining Ø {0}, {1}", "ผ้าคลัตช์ Ø {0} {1}", sizes, listed.label));
    sheet.note(t(
        "A dry lining may grip with two or three times this capacity, which the shafts must bear. Frequent starts and the rim speed need the maker's rating. In a thick pack, the splines take some of the force.",
        "ผ้าคลัตช์แห้งอาจจับด้วยโมเมนต์บิดสองถึงสามเท่าของค่านี้ ซึ่งเพลาต้องรับได้ การออกตัวบ่อยและความเร็วขอบต้องเทียบกับพิกัดของผู้ผลิต ในชุดหลายแผ่น ร่องฟันจะรับแรงกดไปส่วนหนึ่ง",
    ));
    stage::offer_coupled_shaft(sheet);
    sheet.figure(|| figures::capacity(theory, ratio, most, design));
    sheet.figure(|| figures::lining(outer, inner, radius));
    if let Some(time) = time {
        sheet.figure(|| figures::start(speed, time));
    }
    offer_steps(sheet, &OUTER, outer, 5.0, &["outer_diameter", "inner_diameter", "force", "pressure"]);
    Ok(())
}

fn torque(sheet: &Sheet, speed: Value) -> Outcome<Value> {
    let one = t("Enter the power or the torque, but not both.", "กรุณาใส่กำลังหรือโมเมนต์บิดอย่างใดอย่างหนึ่ง");
    match (sheet.optional(&POWER), sheet.has(&TWISTING)) {
        (Some(_), true) => Err(sheet.error(&TWISTING, one)),
        (None, false) => Err(sheet.error(&POWER, one)),
        (Some(power), _) => Ok(sheet.auto(&TWISTING).is(power / (2.0 * PI * speed))),
        (None, _) => sheet.restate(&TWISTING),
    }
}

/// `grip` is the faces times the friction times the allowable pressure.
fn lining(sheet: &Sheet, theory: Theory, design: Value, grip: Expr) -> Outcome<Lining> {
    let (ratio, blamed) = match (sheet.optional(&INNER), sheet.optional(&OUTER)) {
        (Some(inner), Some(outer)) => {
            (sheet.step("k_d", "k_d", Number, DIAMETER_RATIO.label).is(inner / outer), &INNER)
        }
        (Some(_), None) => {
            let why = t("The inner diameter is typed, so enter this too.", "มีการพิมพ์ขนาดใน จึงต้องใส่ค่านี้ด้วย");
            return Err(sheet.error(&OUTER, why));
        }
        (None, _) => (sheet.get(&DIAMETER_RATIO)?, &DIAMETER_RATIO),
    };
    if at_least(ratio.si, 1.0) {
        return Err(
            sheet.error(blamed, t("The inner diameter must be smaller than the outer.", "ขนาดในต้องเล็กกว่าขนาดนอก"))
        );
    }
    let shape =
        sheet.step("c", "c", Number, t("Shape factor of the ring", "ตัวประกอบรูปร่างของวงแหวน")).is(theory.shape(ratio));
    let required = sheet
        .output("required_diameter", "D_req", Length, t("Outer diameter required", "ขนาดนอกต่ำสุดที่ต้องการ"))
        .is(cbrt(design / (grip * shape)));
    let outer = rounded_up(sheet, &OUTER, required.si, 5.0);
    Ok(Lining { outer, inner: sheet.auto(&INNER).is(ratio * outer), ratio })
}

/// From rest, with the driver at a steady speed. Gives the time that it slips for.
fn start(
    sheet: &Sheet,
    &Lining { outer, inner, .. }: &Lining,
    inertia: Value,
    omega: Value,
    capacity: Value,
) -> Outcome<Value> {
    const MOST_HEAT_PER_AREA: f64 = 1e6;
    let [load, faces] = sheet.get_all([&LOAD_TORQUE, &FACES])?;
    if at_least(load.si, capacity.si) {
        let why =
            say!("It cannot start against this: its capacity is {0}.", "ออกตัวต้านภาระนี้ไม่ได้ เพราะส่งได้เพียง {0}", capacity);
        return Err(sheet.error(&LOAD_TORQUE, why));
    }
    let time =
        sheet.output("slip_time", "t", Time, t("Time of slip", "เวลาที่ลื่นไถล")).is(inertia * omega / (capacity - load));
    let energy = sheet
        .output("energy", "Q", Energy, t("Heat of one start", "ความร้อนต่อการออกตัวหนึ่งครั้ง"))
        .is(capacity * omega * time / 2.0);
    if exceeds(energy.si / (faces * Theory::Pressure.area(outer, inner)).evaluate(), MOST_HEAT_PER_AREA) {
        let why = t(
            "One start puts over 1 J/mm² into the linings, and may burn them. Use larger or more faces.",
            "การออกตัวครั้งเดียวให้ความร้อนเกิน 1 J/mm² ผ้าคลัตช์อาจไหม้ ใช้แผ่นใหญ่ขึ้นหรือเพิ่มจำนวนผิว",
        );
        sheet.warn(&INERTIA, why);
    }
    Ok(time)
}

/// Engaged, it gives what it takes.
fn pass_on(sheet: &Sheet, speed: Value, torque: Value) {
    sheet.publish(&stage::RATIO).hidden_if(true).is(1.0);
    sheet.publish(&OUTPUT_SPEED).is(speed);
    sheet.publish(&OUTPUT_POWER).is(sheet.optional(&POWER).map_or_else(|| 2.0 * PI * speed * torque, Expr::from));
    sheet.publish(&OUTPUT_TORQUE).is(torque);
}
