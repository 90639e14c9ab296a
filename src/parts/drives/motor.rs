//! An electric motor, sized from the loads that it drives.

use super::stage;
use crate::parts::prelude::*;
use crate::tables::stock::MOTORS;
use crate::units::Measure;
use crate::worksheet::{DriveRole, Inlet, Outlet};

pub const KIND: Kind = Kind {
    key: "motor",
    name: t("Motor", "มอเตอร์"),
    summary: t("The standard size for a set of loads", "ขนาดมาตรฐานที่พอกับภาระทั้งหมด"),
    also_called: "motors electric horsepower hp kw มอเตอร์ไฟฟ้า มอเตอ ต้นกำลัง แรงม้า กิโลวัตต์",
    group: Group::Drives,
    main: &[&LOADS, &SPEED, &EFFICIENCY, &SERVICE, &SERIES, &POWER],
    more: &[],
    sample: r#"{"loads": [{"torque": "40 N·m", "speed": "300 rpm"}], "speed": "1450 rpm", "efficiency": "90 %"}"#,
    drive: Some(&DriveRole {
        takes: Inlet { power: None, speed: &SPEED, target_speed: None },
        gives: Outlet { power: POWER.output(), speed: SPEED.output(), torque: RATED_TORQUE, ratio: None },
    }),
    seat: None,
    remedies: &[Remedy::Rechoose(&[&POWER]), Remedy::FirstOf(listed_sizes), Remedy::Nearest(&POWER)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The motor is rated for steady running: the loads, with a service factor and the drive's efficiency.",
        "หาขนาดมอเตอร์จากภาระขณะทำงานคงตัว โดยคิดตัวประกอบใช้งานและประสิทธิภาพของชุดขับ",
    ),
    &[],
)
.figures(&[("motor-power", "power")]);

pub const LOAD_POWER: Input = Input::number("power", "P", Power, t("Power", "กำลัง")).optional();
const LOAD_TORQUE: Input = Input::number("torque", "T", Torque, TORQUE).optional();
const LOAD_SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ")).optional();
const LOAD_FORCE: Input = Input::number("force", "F", Force, t("Force", "แรง")).optional();
const LOAD_VELOCITY: Input = Input::number("velocity", "v", Velocity, t("Velocity", "ความเร็ว")).optional();
pub const LOADS: Input = Input::rows(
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
.optional()
.help(t(
    "Everything that runs at the same time. None are needed if you type the power.",
    "ทุกอย่างที่ทำงานพร้อมกัน หากป้อนกำลังมอเตอร์เองจะเว้นไว้ก็ได้",
));
pub const SPEED: Input = Input::number("speed", "n", Speed, t("Motor speed", "ความเร็วรอบมอเตอร์"))
    .help(t("At full load, from the nameplate.", "ที่ภาระเต็ม ตามแผ่นป้าย"))
    .sound(0.0, 30_000.0 * RPM.si, t("No motor of these series turns so fast.", "ไม่มีมอเตอร์ในอนุกรมนี้ที่หมุนเร็วเช่นนี้"))
    .presets(speeds);
pub const EFFICIENCY: Input =
    stage::EFFICIENCY.help(t("Of the whole drive, from motor to loads.", "ของระบบส่งกำลังทั้งหมด จากมอเตอร์ถึงภาระ"));
const SERVICE: Input = SERVICE_FACTOR.default("1");
const SERIES: Input = Input::choice("series", t("Series", "อนุกรม"), || choices(&ALL_SERIES))
    .default("IEC")
    .help(t("Sizes in kW, or in horsepower.", "ขนาดเป็นกิโลวัตต์หรือแรงม้า"));
const POWER: Input = Input::number("power", "P", Power, t("Motor power", "กำลังมอเตอร์"))
    .auto()
    .help(t("Its rated output.", "กำลังพิกัดที่เพลามอเตอร์"));
const RATED_TORQUE: Output = Output::new("torque", "T", Torque, t("Rated torque", "โมเมนต์บิดพิกัด"));

static ALL_SERIES: [Entry<()>; 2] = [entry("IEC", same("IEC (kW)"), ()), entry("NEMA", same("NEMA (hp)"), ())];

fn speeds() -> Vec<Preset> {
    let preset = |(rpm, poles): (f64, f64)| SPEED.preset(rpm * RPM.si, say!("{0} poles, 50 Hz", "{0} ขั้ว 50 Hz", poles));
    [(2900.0, 2.0), (1450.0, 4.0), (960.0, 6.0), (720.0, 8.0)].map(preset).into()
}

/// From the smallest.
fn sizes_of(series: &str) -> Vec<f64> {
    MOTORS.iter().filter(|motor| motor.series == series).map(|motor| motor.power).collect()
}

fn listed_sizes(givens: &Givens) -> Vec<Vec<Edit>> {
    givens.choice(&SERIES).into_iter().flat_map(sizes_of).map(|size| vec![POWER.to(size)]).collect()
}

fn power_of(load: &Givens) -> Outcome<Expr> {
    Ok(match load.optional(&LOAD_POWER) {
        Some(power) => power.into(),
        None if load.has(&LOAD_TORQUE) => 2.0 * PI * load.get(&LOAD_SPEED)? * load.get(&LOAD_TORQUE)?,
        None => load.get(&LOAD_FORCE)? * load.get(&LOAD_VELOCITY)?,
    })
}

/// Writes the power of the loads, and gives it with the power that they require. `None` if there are none.
fn demand(sheet: &Sheet) -> Outcome<Option<[Value; 2]>> {
    let loads = sheet.rows(&LOADS).iter().map(power_of).collect::<Outcome<Vec<_>>>()?;
    if loads.is_empty() {
        return Ok(None);
    }
    let load = sheet.output("load_power", "P_L", Power, t("Power of the loads", "กำลังรวมของภาระ")).is(sum(loads));
    let required = sheet
        .output("required_power", "P_req", Power, t("Power required", "กำลังต่ำสุดที่ต้องการ"))
        .is(load * sheet.get(&SERVICE)? / sheet.get(&EFFICIENCY)?);
    Ok(Some([load, required]))
}

fn size(sheet: &Sheet, series: &str, sizes: &[f64], required: Option<Value>) -> Outcome<f64> {
    match (sheet.optional(&POWER), required) {
        (Some(typed), _) => Ok(typed.si),
        (None, None) => {
            Err(sheet.error(&LOADS, t("Add a load, or enter the motor's power.", "โปรดเพิ่มภาระ หรือป้อนกำลังมอเตอร์")))
        }
        (None, Some(required)) => next_size(sizes, required.si).ok_or_else(|| {
            let why = say!(
                "No {0} motor listed gives {1}. Enter its power.",
                "ไม่มีมอเตอร์ {0} ในตารางที่ให้กำลังถึง {1} โปรดป้อนกำลังเอง",
                series,
                required
            );
            sheet.error(&POWER, why)
        }),
    }
}

/// The unit on its nameplate, and its name there if it is a listed size.
fn nameplate(power: f64) -> (Measure, Option<&'static str>) {
    let is_near = |a: f64, b: f64| (a / b - 1.0).abs() < 1e-4;
    let quarters = 4.0 * power / HORSEPOWER.si;
    match MOTORS.iter().find(|motor| is_near(motor.power, power)) {
        Some(motor) => (if motor.series == "NEMA" { Horsepower } else { Kilowatts }, Some(motor.label)),
        None if close(quarters, quarters.round()) => (Horsepower, None),
        None => (Power, None),
    }
}

fn solve(sheet: &Sheet) -> Outcome {
    let (demand, series) = (demand(sheet)?, sheet.pick(&SERIES, &ALL_SERIES)?.key);
    let sizes = sizes_of(series);
    let size = size(sheet, series, &sizes, demand.map(|[_, required]| required))?;
    let (unit, listed) = nameplate(size);
    let power = sheet
        .auto(&POWER)
        .shown_as(unit)
        .among(&|| sizes.clone())
        .because(size, say!("The next {0} size.", "ขนาดมาตรฐาน {0} ถัดขึ้นไป", series));
    let speed = sheet.restate(&SPEED)?;
    let torque = sheet.publish(&RATED_TORQUE).is(power / (2.0 * PI * speed));
    if let Some([_, required]) = demand {
        let required = Value { measure: unit, ..required };
        sheet.check("power", POWER.label, power).at_least(required, t("Use a larger motor.", "ใช้มอเตอร์ใหญ่ขึ้น"));
    } else {
        sheet.note(t("With no loads given, nothing checks that it is enough.", "ไม่ได้ป้อนภาระ จึงไม่ได้ตรวจว่ากำลังเพียงพอ"));
    }

    let name = listed.map_or_else(|| Message::of(power), Message::of);
    sheet.verdict(say!(
        "Motor of {0} at {1}, torque {2}",
        "มอเตอร์ขนาด {0} ความเร็วรอบ {1} โมเมนต์บิด {2}",
        name.clone(),
        speed,
        torque
    ));
    sheet.buy(1.0, say!("Motor, {0}, {1}", "มอเตอร์ {0} ความเร็วรอบ {1}", name, speed));
    let efficiency = sheet.get(&EFFICIENCY)?;
    sheet.figure(|| ladder(&sizes, power.si, demand, efficiency));
    sheet.offer(t("Neighbouring sizes", "ขนาดใกล้เคียง"), &["power", "torque"], || {
        let stock = sizes.iter().copied().find(|size| (size / power.si - 1.0).abs() < 1e-4);
        with_neighbours(&sizes, stock.unwrap_or(power.si)).into_iter().map(|size| vec![POWER.to(size)]).collect()
    });
    Ok(())
}

/// Where the power goes, beside the stock sizes round the chosen one.
fn ladder(sizes: &[f64], power: f64, demand: Option<[Value; 2]>, efficiency: Value) -> Figure {
    let near =
        with_neighbours(sizes, sizes.iter().copied().find(|size| (size / power - 1.0).abs() < 1e-4).unwrap_or(power));
    let name = |size: f64| nameplate(size).1.map_or_else(|| Message::of(nameplate(size).0.of(size)), Message::of);
    let names = demand.map(|_| REQUIRED.into()).into_iter().chain(near.iter().map(|&size| name(size)));
    let mut plot = Plot::chart(Axis::names(KIND.name, names.collect()), Axis::linear(LOAD_POWER.label, Power));
    if let Some([load, required]) = demand {
        let shares = [
            (required.si, t("With the service factor", "รวมตัวประกอบใช้งาน")),
            (load.si / efficiency.si, t("With the drive's losses", "รวมการสูญเสียในชุดขับ")),
            (load.si, LOADS.label),
        ];
        for (at, &(top, name)) in shares
            .iter()
            .enumerate()
            .filter(|(at, share)| shares.get(at + 1).is_none_or(|next| exceeds(share.0, next.0)))
        {
            plot.add(Ink::Series(3 - at), Shape::Bar((0.0, top), 0.55)).named(name);
        }
    }
    for (size, at) in near.into_iter().zip(u8::from(demand.is_some())..) {
        let ink = if (size / power - 1.0).abs() < 1e-4 { Ink::Series(0) } else { Ink::Faint };
        let bar = plot
            .add(ink, Shape::Bar((f64::from(at), size), 0.55))
            .tabled(LOAD_POWER.label)
            .acting(Action::Choose(vec![POWER.to(size)]));
        if let Some([_, required]) = demand {
            bar.labelled(say!("{0} loaded", "ภาระ {0}", Share.of(crate::units::rounded(required.si / size, 2))));
        }
    }
    if let Some([_, required]) = demand {
        plot.add(Ink::Alert, Shape::Level(required.si)).tabled(REQUIRED);
    }
    Figure::new(
        "motor-power",
        t("What is needed, and how hard each size would work", "กำลังที่ต้องการ และภาระของมอเตอร์แต่ละขนาด"),
        plot,
    )
}
