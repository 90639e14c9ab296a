//! An electric motor, sized from the loads that it drives.

use super::stage;
use crate::parts::prelude::*;
use crate::tables::stock::MOTORS;
use crate::worksheet::{DriveRole, Givens, Inlet, Outlet};

pub const KIND: Kind = Kind {
    key: "motor",
    name: t("Motor", "มอเตอร์"),
    summary: t("The standard size for a set of loads", "ขนาดมาตรฐานที่พอกับภาระทั้งหมด"),
    group: Group::Drives,
    main: &[&LOADS, &SPEED, &EFFICIENCY, &SERVICE, &SERIES, &POWER],
    more: &[],
    sample: r#"{"loads": [{"torque": "40 N·m", "speed": "300 rpm"}], "speed": "1450 rpm", "efficiency": "90 %"}"#,
    drive: Some(&DriveRole {
        takes: Inlet { power: None, speed: &SPEED, target_speed: None },
        gives: Outlet { power: POWER.output(), speed: SPEED.output(), torque: RATED_TORQUE, ratio: None },
    }),
    solve,
};

const LOAD_POWER: Input = Input::number("power", "P", Power, t("Power", "กำลัง")).optional();
const LOAD_TORQUE: Input = Input::number("torque", "T", Torque, TORQUE).optional();
const LOAD_SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ")).optional();
const LOAD_FORCE: Input = Input::number("force", "F", Force, t("Force", "แรง")).optional();
const LOAD_VELOCITY: Input = Input::number("velocity", "v", Velocity, t("Velocity", "ความเร็ว")).optional();
const LOADS: Input = Input::rows(
    "loads",
    t("Loads", "ภาระ"),
    &Rows {
        columns: &[&LOAD_POWER, &LOAD_TORQUE, &LOAD_SPEED, &LOAD_FORCE, &LOAD_VELOCITY],
        forms: &[
            RowForm { label: t("Power", "กำลัง"), needs: &[&LOAD_POWER], may_have: &[] },
            RowForm {
                label: t("Torque and speed", "โมเมนต์บิดและความเร็วรอบ"),
                needs: &[&LOAD_TORQUE, &LOAD_SPEED],
                may_have: &[],
            },
            RowForm {
                label: t("Force and velocity", "แรงและความเร็ว"),
                needs: &[&LOAD_FORCE, &LOAD_VELOCITY],
                may_have: &[],
            },
        ],
    },
)
.help(t("Everything that runs at the same time.", "ทุกอย่างที่ทำงานพร้อมกัน"));
const SPEED: Input = Input::number("speed", "n", Speed, t("Motor speed", "ความเร็วรอบมอเตอร์"))
    .help(t("At full load, from the nameplate.", "ที่ภาระเต็ม ตามแผ่นป้าย"))
    .presets(speeds);
const EFFICIENCY: Input =
    stage::EFFICIENCY.help(t("Of the whole drive, from motor to loads.", "ของระบบส่งกำลังทั้งหมด จากมอเตอร์ถึงภาระ"));
const SERVICE: Input = SERVICE_FACTOR.default("1");
const SERIES: Input = Input::choice("series", t("Series", "อนุกรม"), || choices(&ALL_SERIES))
    .default("IEC")
    .help(t("Sizes in kW, or in horsepower.", "ขนาดเป็นกิโลวัตต์หรือแรงม้า"));
const POWER: Input = Input::number("power", "P", Power, t("Motor power", "กำลังมอเตอร์"))
    .auto()
    .help(t("Its rated output.", "กำลังขาออกตามพิกัด"));
const RATED_TORQUE: Output = Output::new("torque", "T", Torque, t("Rated torque", "โมเมนต์บิดพิกัด"));

static ALL_SERIES: [Entry<()>; 2] = [entry("IEC", same("IEC (kW)"), ()), entry("NEMA", same("NEMA (hp)"), ())];

fn speeds() -> Vec<Preset> {
    let preset = |(rpm, poles): (f64, f64)| SPEED.preset(rpm * RPM.si, say!("{0} poles, 50 Hz", "{0} ขั้ว 50 Hz", poles));
    [(2900.0, 2.0), (1450.0, 4.0), (960.0, 6.0), (720.0, 8.0)].map(preset).into()
}

fn power_of(load: &Givens) -> Outcome<Expr> {
    Ok(match load.optional(&LOAD_POWER) {
        Some(power) => power.into(),
        None if load.has(&LOAD_TORQUE) => 2.0 * PI * load.get(&LOAD_SPEED)? * load.get(&LOAD_TORQUE)?,
        None => load.get(&LOAD_FORCE)? * load.get(&LOAD_VELOCITY)?,
    })
}

fn solve(sheet: &Sheet) -> Outcome {
    let loads = sheet.rows(&LOADS).iter().map(power_of).collect::<Outcome<Vec<_>>>()?;
    let load = sheet.output("load_power", "P_L", Power, t("Power of the loads", "กำลังรวมของภาระ")).is(sum(loads));
    let required = sheet
        .output("required_power", "P_req", Power, t("Power required", "กำลังที่ต้องการ"))
        .is(load * sheet.get(&SERVICE)? / sheet.get(&EFFICIENCY)?);

    let series = sheet.pick(&SERIES, &ALL_SERIES)?.key;
    let motors = || MOTORS.iter().filter(move |motor| motor.series == series);
    let sizes: Vec<f64> = motors().map(|motor| motor.power).collect();
    let size =
        sheet.optional(&POWER).map(|typed| typed.si).or_else(|| next_size(&sizes, required.si)).ok_or_else(|| {
            sheet.error(
                &POWER,
                say!(
                    "No {0} motor listed gives {1}. Enter its power.",
                    "ไม่มีมอเตอร์ {0} ในตารางที่ให้กำลังถึง {1} โปรดป้อนกำลังเอง",
                    series,
                    required
                ),
            )
        })?;
    let power = sheet.auto(&POWER).because(size, say!("The next {0} size.", "ขนาดมาตรฐาน {0} ถัดขึ้นไป", series));
    let speed = sheet.restate(&SPEED)?;
    let torque = sheet.publish(&RATED_TORQUE).is(power / (2.0 * PI * speed));
    sheet.check("power", POWER.label, power).at_least(required, t("Use a larger motor.", "ใช้มอเตอร์ใหญ่ขึ้น"));

    let nameplate = motors().find(|motor| series == "NEMA" && (motor.power / power.si - 1.0).abs() < 1e-4);
    let name = nameplate.map_or_else(|| Message::of(power), |motor| Message::of(motor.label));
    sheet.verdict(say!(
        "Motor of {0} at {1}, torque {2}",
        "มอเตอร์ {0} ที่ {1} โมเมนต์บิด {2}",
        name.clone(),
        speed,
        torque
    ));
    sheet.buy(1.0, say!("Motor, {0}, {1}", "มอเตอร์ {0} ความเร็วรอบ {1}", name, speed));
    sheet.figure(|| {
        bars(
            "motor-power",
            t("From load to motor", "จากภาระถึงมอเตอร์"),
            LOAD_POWER.label,
            vec![(LOADS.label, load), (REQUIRED, required), (KIND.name, power)],
        )
    });
    sheet.offer(t("Neighbouring sizes", "ขนาดใกล้เคียง"), &["power", "torque"], || {
        with_neighbours(&sizes, nameplate.map_or(power.si, |motor| motor.power))
            .into_iter()
            .map(|size| vec![POWER.to(size)])
            .collect()
    });
    Ok(())
}
