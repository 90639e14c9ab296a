//! A hardened steel worm on a bronze wheel, after AGMA 6034.

mod figures;
mod geometry;
pub mod inputs;
mod method;

use geometry::Set;
use inputs::*;
use method::Drive;

use super::gearing::module;
use super::stage;
use crate::parts::prelude::*;
use crate::parts::shafting::shaft::{self, inputs as on_shaft};
use crate::tables::worms::BRONZES;

pub const KIND: Kind = Kind {
    key: "worm_gear",
    name: t("Worm gear", "เฟืองหนอน"),
    summary: t(
        "A high ratio at a right angle: wear, efficiency, heat and locking",
        "อัตราทดสูงที่มุมฉาก ตรวจการสึก ประสิทธิภาพ ความร้อน และการล็อกตัวเอง",
    ),
    also_called: "wheel bronze self-locking agma winch เฟือง ตัวหนอน เกลียวหนอน เฟืองทองเหลือง เกียร์หนอน",
    group: Group::Gears,
    main: &[&POWER, &SPEED, &STARTS, &TEETH, &MODULE, &CASTING, &SERVICE, &FAN],
    more: &[
        &WORM_DIAMETER,
        &FACE_WIDTH,
        &PRESSURE,
        &STRENGTH,
        &FRICTION,
        &SAFETY_NEEDED,
        &EFFICIENCY,
        &HOUSING,
        &HEAT_TRANSFER,
        &MOST_RISE,
    ],
    sample: r#"{"power": "1.5 kW", "speed": "1450 rpm", "worm_starts": 2, "gear_teeth": 40}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&MODULE]),
        Remedy::Rechoose(&[&MODULE, &WORM_DIAMETER, &FACE_WIDTH]),
        Remedy::FirstOf(|_| {
            vec![vec![FAN.to(Given::Flag(true))], vec![CASTING.to("chilled")], vec![CASTING.to("centrifugal")]]
        }),
        Remedy::Nearest(&HOUSING),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The wheel is rated for wear after AGMA 6034, and checked for bending and heat, as in Shigley and Mott.",
        "ประเมินการสึกกร่อนของเฟืองหนอนตามแนวทางของ AGMA 6034 และตรวจสอบการดัดกับความร้อนตาม Shigley และ Mott",
    ),
    &[
        "module",
        "worm_diameter",
        "centre_distance",
        "lead_angle",
        "sliding_speed",
        "friction",
        "mesh_efficiency",
        "self_locking",
        "gear_tangential_force",
        "wear_load",
        "wear_safety",
        "bending_stress",
        "bending_safety",
        "heat",
        "temperature_rise",
    ],
)
.figures(&[("worm-drawing", "centre_distance"), ("worm-efficiency", "mesh_efficiency")])
.recommending_verdict();

const WORM: Text = t("Worm", "ตัวหนอน");

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive)?;
        stage::offer_shaft(sheet, t("Worm wheel", "เฟืองหนอน"), || {
            stage::thrusting([&WHEEL_FORCE, &RADIAL_FORCE, &WORM_FORCE, &WHEEL_COUPLE])
        });
        offer_worm_as_shaft(sheet, drive.set.wheel.si);
        sheet.figure(|| figures::efficiency_chart(&drive));
        sheet.figure(|| figures::limits(&drive));
        sheet.figure(|| figures::drawing(&drive.set));
        module::offer_neighbours(sheet, drive.set.m, &[stage::CENTRES.key, WEAR_SAFETY.key, RISE.key]);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { set, efficiency, .. }: &Drive) -> Outcome {
    let Set { starts, teeth, m, phi, d, centres, face, .. } = set;
    sheet.verdict(say!(
        "A {0}-start worm on {1} teeth, {2}, centres {3}; the teeth are {4} efficient; self-locking: {5}",
        "ตัวหนอน {0} ปาก เฟือง {1} ฟัน {2} ระยะห่างระหว่างศูนย์กลาง {3} ประสิทธิภาพของฟัน {4} การล็อกตัวเอง: {5}",
        starts,
        teeth,
        module::name(m),
        centres,
        efficiency,
        sheet.written_output("self_locking").unwrap_or_else(|| Message::of(""))
    ));
    sheet.buy(
        1.0,
        say!(
            "Worm, {0}-start, {1}, {2}, pitch diameter {3}, hardened to 58 HRC and ground",
            "ตัวหนอน {0} ปาก {1} มุมกด {2} ขนาดพิตช์ {3} ชุบแข็ง 58 HRC และเจียร",
            starts,
            module::name(m),
            phi,
            trade_size(d.si)
        ),
    );
    let wheel = say!(
        "Worm wheel, {0} teeth, {1}, face {2}, bronze of {3} in bending fatigue ({4})",
        "เฟืองหนอน {0} ฟัน {1} หนา {2} บรอนซ์ที่ต้านความล้าจากการดัดได้ {3} ({4})",
        teeth,
        module::name(m),
        face,
        sheet.get(&STRENGTH)?,
        sheet.pick(&CASTING, &BRONZES)?.label
    );
    sheet.buy_fitted(1.0, wheel, Fitting::DrivenWheel);
    sheet.note(method::BRAKE);
    sheet.note(t(
        "For shafts at 90°, a ground worm of 58 HRC, a wheel hobbed to match it and run in, an oil bath, and about 25 000 h. A soft worm, an iron wheel or grease carries far less.",
        "สำหรับเพลาตั้งฉากกัน ตัวหนอนแข็ง 58 HRC ที่เจียรแล้ว เฟืองที่กัดให้เข้าคู่และรันอินแล้ว แช่น้ำมัน และอายุราว 25 000 ชั่วโมง ตัวหนอนที่ไม่ชุบแข็ง เฟืองเหล็กหล่อ หรือจาระบี รับภาระได้น้อยกว่ามาก",
    ));
    sheet.note(t(
        "The heat balance is rough, and is for continuous running in moving air. The worm's own bending is not checked here.",
        "สมดุลความร้อนเป็นค่าประมาณ สำหรับการเดินเครื่องต่อเนื่องในที่อากาศถ่ายเท ส่วนการโก่งของตัวหนอนไม่ได้ตรวจในที่นี้",
    ));
    Ok(())
}

/// On the bearing bore under its root diameter, between bearings that just clear the wheel.
fn offer_worm_as_shaft(sheet: &Sheet, span: f64) {
    sheet.follow_up(
        t("Check the worm as a shaft", "ตรวจตัวหนอนแบบเพลา"),
        &shaft::KIND,
        || {
            let named = |at: f64, name: Text| vec![on_shaft::AT.takes(at), on_shaft::NAME.takes(Source::Words(name))];
            let forces = stage::thrusting([&WORM_FORCE, &RADIAL_FORCE, &WHEEL_FORCE, &WORM_COUPLE]);
            let worm = [named(span / 2.0, WORM), forces, vec![on_shaft::BALANCES.takes(Source::Yes)]].concat();
            let input = [named(-span / 4.0, stage::COUPLING), vec![on_shaft::TORQUE_IN.takes(&WORM_TORQUE)]].concat();
            vec![
                on_shaft::DIAMETER.takes(Source::RoundedDown((&WORM_ROOT).into(), Length.of(0.005))),
                on_shaft::BEARING_A.takes(0.0),
                on_shaft::BEARING_B.takes(span),
                on_shaft::LOADS.takes(Source::Rows(vec![input, worm])),
            ]
        },
    );
}
