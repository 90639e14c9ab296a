//! What the machine has to turn.

use super::motor;
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "load",
    name: t("Load", "ภาระ"),
    summary: t("The torque, speed and power that the work needs", "โมเมนต์บิด ความเร็วรอบ และกำลังที่งานต้องการ"),
    also_called: "duty horsepower โหลด แรงบิด ทอร์ก ทอร์ค โมเมนต์บิด",
    group: Group::Drives,
    main: &[&TWISTING, &SPEED, &SERVICE, &FORCE, &VELOCITY, &RADIUS],
    more: &[],
    sample: r#"{"torque": "20 N·m", "speed": "480 rpm", "service_factor": 1.25}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Power is torque times angular velocity, with a service factor.",
        "กำลังเท่ากับโมเมนต์บิดคูณความเร็วเชิงมุม โดยคิดตัวประกอบใช้งาน",
    ),
    &[],
)
.figures(&[("load-sketch", WriteUp::GIVENS)]);

const TWISTING: Input = Input::number("torque", "T", Torque, TORQUE)
    .optional()
    .help(t("On the working shaft. Or give a force and its radius.", "ที่เพลาทำงาน หรือระบุแรงกับรัศมีแทน"));
const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ"))
    .optional()
    .help(t("Of that shaft. Or give a velocity and its radius.", "ของเพลานั้น หรือระบุความเร็วกับรัศมีแทน"));
const SERVICE: Input = SERVICE_FACTOR.default("1");
const FORCE: Input = Input::number("force", "F", Force, t("Force", "แรง"))
    .optional()
    .help(t("In place of the torque: a pull, or a cutting force.", "ใช้แทนโมเมนต์บิด เช่น แรงดึงหรือแรงตัด"));
const VELOCITY: Input = Input::number("velocity", "v", Velocity, t("Velocity", "ความเร็ว"))
    .optional()
    .help(t("In place of the speed: of the belt, or the blade's tip.", "ใช้แทนความเร็วรอบ เช่น ของสายพานหรือปลายใบมีด"));
const RADIUS: Input = Input::number("radius", "r", Length, t("Radius", "รัศมี"))
    .optional()
    .help(t("Where the force acts. Radius, not diameter.", "ตรงที่แรงกระทำ ใช้รัศมี ไม่ใช่เส้นผ่านศูนย์กลาง"));
const POWER: Output = Output::new("power", "P", Power, t("Power", "กำลัง"));

/// The value of the first of two inputs, or else of the second with its radius.
fn either(sheet: &Sheet, [turning, moving]: [&Input; 2]) -> Outcome<(Value, Option<Value>)> {
    match (sheet.optional(turning), sheet.optional(moving)) {
        (Some(value), None) => Ok((value, None)),
        (None, Some(value)) => Ok((value, Some(sheet.get(&RADIUS)?))),
        (Some(_), Some(_)) => {
            Err(sheet
                .error(moving, say!("Give this or “{0}”, not both.", "ระบุค่านี้หรือ “{0}” อย่างใดอย่างหนึ่ง", turning.label)))
        }
        (None, None) => {
            Err(sheet
                .error(turning, say!("Give this, or “{0}” with a radius.", "ระบุค่านี้ หรือ “{0}” พร้อมรัศมี", moving.label)))
        }
    }
}

fn solve(sheet: &Sheet) -> Outcome {
    let (effort, motion) = (either(sheet, [&TWISTING, &FORCE]), either(sheet, [&SPEED, &VELOCITY]));
    let (effort, motion) = (effort?, motion?);
    let torque = sheet.auto(&TWISTING).is(effort.1.map_or(effort.0.into(), |radius| effort.0 * radius));
    let design = sheet
        .output("design_torque", "T_d", Torque, t("Design torque", "โมเมนต์บิดออกแบบ"))
        .is(sheet.get(&SERVICE)? * torque);
    let speed = sheet.auto(&SPEED).is(motion.1.map_or(motion.0.into(), |radius| motion.0 / (2.0 * PI * radius)));
    let power = sheet.publish(&POWER).is(2.0 * PI * speed * design);
    if let Some(radius) = sheet.optional(&RADIUS) {
        sheet.output("design_force", "F_d", Force, t("Design force", "แรงออกแบบ")).is(design / radius);
        sheet.auto(&VELOCITY).is(2.0 * PI * radius * speed);
    }
    sheet.verdict(say!("{0} at {1} takes {2}", "{0} ที่ {1} ใช้กำลัง {2}", design, speed, power));
    offer_motor(sheet, &POWER);
    sheet.figure(|| sketch(sheet, design, speed));
    Ok(())
}

/// Offers a motor for the `power` that this part takes.
pub fn offer_motor(sheet: &Sheet, power: &Output) {
    let row = || vec![motor::LOAD_POWER.takes(power)];
    sheet.offer_row(t("Add this to the motor's loads", "เพิ่มเป็นภาระของมอเตอร์"), &motor::KIND, &motor::LOADS, row);
    sheet.follow_up(t("Add its motor", "เพิ่มมอเตอร์"), &motor::KIND, || {
        vec![
            motor::LOADS.takes(Source::Rows(vec![row()])),
            motor::SPEED.takes(Source::Sample(1450.0 * RPM.si)),
            motor::EFFICIENCY.takes(Source::Sample(0.9)),
        ]
    });
}

fn sketch(sheet: &Sheet, design: Value, speed: Value) -> Figure {
    let mut plot = Plot::drawing();
    plot.add(Ink::Series(0), Shape::Area(circle((0.0, 0.0), 1.0)));
    plot.add(Ink::Series(0), Shape::Hole(circle((0.0, 0.0), 0.15)));
    plot.line(Ink::Series(1), Stroke::Solid, arc((0.0, 0.0), 1.3, LEFT, LEFT + UP));
    plot.add(Ink::Series(1), Shape::ArrowFrom((-1.3, 0.0), UP)).labelled(sized(speed));
    plot.add(Ink::Plain, Shape::Below((0.0, -1.3))).labelled(sized(design));
    if let Some(radius) = sheet.optional(&RADIUS) {
        plot.dimension((0.0, 0.0), (1.0, 0.0), -14.0, sized(radius));
        plot.pull((0.0, 1.0), LEFT, Force.named("F_d", design.si / radius.si));
    }
    Figure::new("load-sketch", SKETCH, plot)
}
