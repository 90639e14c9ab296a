//! One sun, equal planets and a ring.

mod figures;
mod inputs;
mod method;
mod teeth;

use inputs::*;
use method::{Drive, Set};
use teeth::{Search, Teeth};

use super::gearing::{lewis, module};
use super::helical_gear::{self, inputs as iso};
use super::stage;
use crate::parts::prelude::*;
use crate::parts::shafting::bearing;

pub const KIND: Kind = Kind {
    key: "planetary",
    name: t("Planetary gears", "ชุดเฟืองแพลเนตตารี"),
    summary: t(
        "A compact stage in line: teeth that assemble, speeds and torques",
        "ชุดทดขนาดกะทัดรัดในแนวแกนเดียว หาจำนวนฟันที่ประกอบได้ ความเร็วรอบ และโมเมนต์บิด",
    ),
    also_called: "epicyclic sun planet ring carrier willis เฟือง เฟืองดาวเคราะห์ เฟืองสุริยะ แพลนเนตตารี่ เกียร์",
    group: Group::Gears,
    main: &[&POWER, &SPEED, &FIXED, &TARGET, &PLANETS, &SUN, &PLANET, &RING, &MODULE, &MATERIAL],
    more: &[
        &STEP_UP,
        &TOLERANCE,
        &FEWEST,
        &SHARING,
        &FACE_WIDTH,
        &FINISH,
        &STRESS,
        &WEAR_FACTOR,
        &SAFETY_FOR_SHOCK,
        &EFFICIENCY,
    ],
    sample: r#"{"power": "1.5 kW", "speed": "1450 rpm", "target_ratio": 5}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&MODULE]),
        Remedy::Rechoose(&[&MODULE, &FACE_WIDTH]),
        Remedy::Nearest(&PLANETS),
        Remedy::FirstOf(|givens| other_sets(givens, teeth::typed(givens))),
        Remedy::FirstOf(|_| lewis::harder_steels(&[&MATERIAL])),
        Remedy::FirstOf(other_sets_resized),
        Remedy::FirstOf(|_| ["ring", "carrier", "sun"].map(|member| vec![FIXED.to(member)]).into()),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The speeds follow from Willis's equation. The sun and a planet are checked as spur gears, by Lewis and Buckingham.",
        "หาความเร็วรอบจากสมการของวิลลิส และตรวจสอบซันกับแพลเนตแบบเฟืองตรงด้วยสมการของลูอิสและบักกิงแฮม",
    ),
    &[
        "sun_teeth", "planet_teeth", "ring_teeth", "module", "planet_gap", "ratio", "output_speed", "sun_torque", "tangential_force", "mesh_power",
        "dynamic_load", "bending_safety", "wear_safety",
    ],
)
.figures(&[("planetary-drawing", "planet_gap"), ("planetary-lever", "sun_torque")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_coupled_shaft(sheet);
        offer_checks(sheet, &drive.set);
        sheet.figure(|| figures::lever(&drive));
        sheet.figure(|| figures::drawing(&drive));
        let columns = [SUN.key, PLANET.key, RING.key, stage::RATIO.key, RING_DIAMETER.key];
        sheet.offer(t("Other sets of teeth", "ชุดจำนวนฟันอื่น"), &columns, || {
            other_sets(sheet, Some(drive.set.teeth()))
        });
        module::offer_neighbours(sheet, drive.set.m, &[RING_DIAMETER.key, BENDING_SAFETY.key, WEAR_SAFETY.key]);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, &Drive { set: Set { sun, planet, ring, planets, m, b, materials, .. }, ratio, .. }: &Drive) {
    sheet.verdict(say!(
        "Sun {0}, {1} planets of {2} and ring {3} teeth, {4}, face {5}; ratio {6}",
        "ซัน {0} ฟัน แพลเนต {1} ตัว ตัวละ {2} ฟัน วงแหวน {3} ฟัน {4} หนา {5} อัตราทด {6}",
        sun,
        planets,
        planet,
        ring,
        module::name(m),
        trade_size(b.si),
        ratio
    ));
    let gears = [
        (1.0, t("Sun gear", "เฟืองซัน"), sun),
        (planets.si, t("Planet gear", "เฟืองแพลเนต"), planet),
        (1.0, t("Ring gear", "เฟืองวงแหวน"), ring),
    ];
    for (count, name, teeth) in gears {
        sheet.buy(
            count,
            say!(
                "{0}, {1} teeth, {2}, 20°, face {3}, {4}",
                "{0} {1} ฟัน {2} มุมกด 20° หนา {3} วัสดุ {4}",
                name,
                teeth,
                module::name(m),
                trade_size(b.si),
                materials[0].name(sheet, &STRESS)
            ),
        );
    }
    sheet.note(t(
        "The teeth get a textbook estimate, with no service factor. The ring's mesh is the lighter loaded when it is of like material. Centrifugal load on the planets' bearings is left out.",
        "ความแข็งแรงของฟันเป็นค่าประมาณตามตำรา ไม่มีตัวประกอบใช้งาน การขบที่วงแหวนรับภาระเบากว่าเมื่อใช้วัสดุเดียวกัน และไม่ได้คิดแรงหนีศูนย์กลางบนแบริ่งของแพลเนต",
    ));
}

fn offer_checks(sheet: &Sheet, &Set { sun, planet, planets, .. }: &Set) {
    const LIFE: f64 = 20_000.0 * 3600.0;
    sheet.follow_up(
        t("Add a planet's bearing", "เพิ่มแบริ่งของแพลเนต"),
        &bearing::KIND,
        || {
            use bearing::inputs as of;
            vec![of::RADIAL.takes(&BEARING_LOAD), of::SPEED.takes(&PLANET_RELATIVE), of::LIFE.takes(LIFE)]
        },
    );
    sheet.follow_up(
        t("Rate the mesh after ISO 6336", "ประเมินฟันตาม ISO 6336"),
        &helical_gear::KIND,
        || {
            let (fewer, more, speed) =
                if planet.si < sun.si { (&PLANET, &SUN, &PLANET_RELATIVE) } else { (&SUN, &PLANET, &SUN_RELATIVE) };
            vec![
                POWER.takes(&MESH_POWER),
                SPEED.takes(speed),
                iso::TEETH[0].takes(fewer),
                iso::TEETH[1].takes(more),
                iso::MODULE.takes(&MODULE),
                iso::FACE_WIDTH.takes(&FACE_WIDTH),
                iso::HELIX.takes(0.0),
                iso::REVERSING.takes(Source::Yes),
                // The sun meets every planet in each turn.
                iso::LIFE.takes(planets.si * LIFE),
            ]
        },
    );
}

fn other_sets(givens: &Givens, now: Option<Teeth>) -> Vec<Vec<Edit>> {
    Search::near(givens, now).into_iter().flat_map(|search| search.best(5)).map(Teeth::edits).collect()
}

fn other_sets_resized(givens: &Givens) -> Vec<Vec<Edit>> {
    let freed = [&MODULE, &FACE_WIDTH].into_iter().filter(|size| givens.has(size)).map(Input::cleared);
    other_sets(givens, teeth::typed(givens))
        .into_iter()
        .map(|teeth| teeth.into_iter().chain(freed.clone()).collect())
        .collect()
}
