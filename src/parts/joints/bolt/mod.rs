//! Preloaded ISO bolts in tension.

mod figures;
mod grip;
mod inputs;
mod method;

use inputs::*;
use method::Joint;

use super::metric::{CLASS, DIAMETER, PRELOAD_SHARE, SERIES, STRONGER_CLASS};
use super::{bolt_group, eccentric};
use crate::parts::prelude::*;
use crate::parts::thread::{PITCH, bare_sizes};

pub const KIND: Kind = Kind {
    key: "bolt",
    name: t("Bolt in tension", "สลักเกลียวรับแรงดึง"),
    summary: t(
        "Pulled along its length: size, preload and tightening torque",
        "รับแรงตามแนวแกน: ขนาด แรงขัน และโมเมนต์ขัน",
    ),
    also_called: "bolts screw nut fastener flange cover น็อต น๊อต นอต โบลต์ โบลท์ สกรู แป้นเกลียว หน้าแปลน แรงขัน",
    group: Group::Joints,
    main: &[&FORCE, &LEAST_FORCE, &BOLTS, &LAYERS, &TAPPED, &CLASS, &DIAMETER],
    more: &[
        &PITCH,
        &LENGTH,
        &SHANK,
        &PRELOAD_SHARE,
        &TORQUE_FACTOR,
        &SAFETY_NEEDED,
        &PRELOAD_FORCE,
        &LOAD_SHARE,
        &AREA,
        &PROOF,
        &YIELD,
        &TENSILE,
        &ENDURANCE,
        &ELASTIC,
    ],
    sample: r#"{"force": "36 kN", "bolts": 4, "layers": [{"thickness": "16 mm"}, {"thickness": "20 mm"}]}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&LENGTH, &SHANK]),
        Remedy::Rechoose(&[&DIAMETER, &PITCH, &LENGTH, &SHANK, &AREA, &PRELOAD_FORCE]),
        Remedy::Nearest(&BOLTS),
        STRONGER_CLASS,
        Remedy::FirstOf(with_a_nut),
        Remedy::FirstOf(more_and_chosen_anew),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The pull is shared between bolt and layers by their stiffness, with Goodman's line for fatigue, after Shigley.",
        "แบ่งแรงดึงระหว่างสลักเกลียวกับชิ้นงานตามความแข็งตึง และตรวจความล้าด้วยเส้นกู๊ดแมน ตามวิธีของ Shigley",
    ),
    &[
        "P", "diameter", "proof_load", "length", "load_share", "preload", "tightening_torque", "fatigue_safety",
        "load_safety", "separation_safety", "safety",
    ],
)
.figures(&[("bolt-section", "shank_length"), ("joint-diagram", "clamp_force"), ("goodman", "fatigue_safety")]);

fn with_a_nut(_: &Givens) -> Vec<Vec<Edit>> {
    let nut = TAPPED.to(Given::Flag(false));
    vec![vec![nut.clone()], [nut].into_iter().chain(OF_ONE_SIZE.map(Input::cleared)).collect()]
}

fn more_and_chosen_anew(givens: &Givens) -> Vec<Vec<Edit>> {
    let now = givens.optional(&BOLTS).map_or(1.0, |bolts| bolts.si);
    let freed = || [&DIAMETER, &PITCH, &LOAD_SHARE].into_iter().chain(OF_ONE_SIZE).map(Input::cleared);
    [1.0, 2.0, 4.0, 8.0, 16.0, 32.0].map(|times| [BOLTS.to(now * times)].into_iter().chain(freed()).collect()).into()
}

fn solve(sheet: &Sheet) -> Outcome {
    let joint = method::calculate(sheet)?;
    if sheet.is_trial() {
        return Ok(());
    }
    sum_up(sheet, &joint)?;
    sheet.figure(|| figures::joint_diagram(&joint));
    sheet.figure(|| figures::section(&joint));
    if let Some(fatigue) = &joint.fatigue {
        sheet.figure(|| figures::goodman(joint.strengths.tensile, fatigue));
    }
    SERIES.offer(sheet, joint.bolt.d, &OF_ONE_SIZE, &["diameter", "length", "tightening_torque", "safety"]);
    if sheet.get(&BOLTS)?.si > 1.0 {
        offer_shear(sheet, &joint);
    }
    Ok(())
}

fn sum_up(sheet: &Sheet, Joint { bolt, grip, strengths, torque, .. }: &Joint) -> Outcome {
    let (bolts, class) = (sheet.get(&BOLTS)?, &strengths.name);
    let name = format!("{} × {}", bolt.name(), bare_sizes(&[grip.length]));
    sheet.verdict(say!(
        "{0} × {1}, {2}, tighten to {3}",
        "{1} ชั้นคุณภาพ {2} จำนวน {0} ตัว ขันด้วยโมเมนต์ {3}",
        bolts,
        &*name,
        class.clone(),
        *torque
    ));
    let item = if grip.shank.si > 0.0 {
        say!("Bolt {0}, {1}", "สลักเกลียว {0} ชั้นคุณภาพ {1}", &*name, class.clone())
    } else {
        say!("Screw {0}, fully threaded, {1}", "สกรูเกลียวตลอด {0} ชั้นคุณภาพ {1}", &*name, class.clone())
    };
    sheet.buy(bolts.si, item);
    match grip.above_thread {
        Some(_) => sheet.note(t(
            "A screw that bottoms clamps nothing: thread a blind hole at least as deep as the steps say.",
            "สกรูที่ชนก้นรูจะไม่กดชิ้นงาน ต้องต๊าปรูตันให้ลึกไม่น้อยกว่าค่าในขั้นตอนคำนวณ",
        )),
        None => sheet.buy(
            bolts.si,
            say!("Nut {0}, to suit a bolt of {1}", "แป้นเกลียว {0} สำหรับสลักเกลียวชั้นคุณภาพ {1}", bolt.name(), class.clone()),
        ),
    }
    sheet.note(t(
        "This is for metal on metal, pulled along the bolt. A soft gasket, or a flange that prises, loads the bolt far more. Shear, settling and heat are left out. Use hard washers on aluminium, and with class 10.9 or 12.9.",
        "ใช้กับโลหะประกบโลหะที่รับแรงตามแนวแกนสลักเกลียว ปะเก็นอ่อนหรือหน้าแปลนที่งัดตัวจะเพิ่มแรงในสลักเกลียวอีกมาก ไม่ได้คิดแรงเฉือน การยุบตัว และความร้อน ควรใช้แหวนรองแข็งกับอะลูมิเนียมและกับชั้นคุณภาพ 10.9 หรือ 12.9",
    ));
    sheet.note(t(
        "Proof load over bolt force is not checked: a well-tightened bolt always shows 1.1 to 1.3.",
        "ไม่ได้ตรวจอัตราส่วนแรงพิสูจน์ต่อแรงในสลักเกลียว เพราะสลักเกลียวที่ขันถูกต้องจะได้ 1.1 ถึง 1.3 เสมอ",
    ));
    Ok(())
}

fn offer_shear(sheet: &Sheet, joint: &Joint) {
    sheet.follow_up(
        t("Check them in shear", "ตรวจการรับแรงเฉือน"),
        &bolt_group::KIND,
        || {
            let (d, bolts) = (joint.bolt.d.si, sheet.optional(&BOLTS).map_or(2.0, |bolts| bolts.si));
            vec![
                DIAMETER.takes(&DIAMETER),
                PITCH.takes(&PITCH),
                CLASS.takes(&CLASS),
                bolt_group::PATTERN.takes(Source::Choice("circle")),
                bolt_group::BOLTS.takes(&BOLTS),
                bolt_group::CIRCLE.takes(Source::Sample(d * bolts.max(6.0) * 2.0)),
                bolt_group::PLATE.takes(Source::Sample(d)),
                eccentric::VERTICAL.takes(Source::Sample(-1000.0)),
            ]
        },
    );
}
