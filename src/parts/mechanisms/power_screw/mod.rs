//! A screw that moves a load: a jack, a press or a lead screw.

mod inputs;
mod method;

use inputs::*;
use method::{Screw, Thread};

use crate::parts::drives::load;
use crate::parts::material::{DENSITY, ELASTIC, POISSON, STRONGER_STEEL, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::parts::thread::{DIAMETER, PITCH, bare_sizes};

pub const KIND: Kind = Kind {
    key: "power_screw",
    name: t("Power screw", "สกรูส่งกำลัง"),
    summary: t(
        "A jack, press or lead screw: torque, nut and buckling",
        "แม่แรง เครื่องอัด หรือสกรูนำ: โมเมนต์บิด แป้นเกลียว และการโก่งเดาะ",
    ),
    also_called: "leadscrew acme trapezoidal vice vise lift แม่แรง เกลียวส่งกำลัง ลีดสกรู เกลียวคางหมู ปากกาจับงาน",
    group: Group::Mechanisms,
    main: &[&FORCE, &LENGTH, &ENDS, &SPEED, &COLLAR, &MUST_HOLD, &MATERIAL, &DIAMETER],
    more: &[
        &FORM,
        &STARTS,
        &PITCH,
        &FRICTION,
        &LEAST_FRICTION,
        &COLLAR_FRICTION,
        &NUT,
        &PRESSURE_LIMIT,
        &SAFETY_NEEDED,
        &YIELD,
        &ELASTIC,
        &TENSILE.guard(),
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"force": "15 kN", "length": "300 mm", "collar_diameter": "32 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&NUT]),
        Remedy::Rechoose(&[&DIAMETER, &PITCH, &NUT]),
        Remedy::Nearest(&STARTS),
        STRONGER_STEEL,
        Remedy::FirstOf(chosen_anew),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The thread is taken as an inclined plane, after Shigley, and the core is checked for stress and buckling.",
        "พิจารณาเกลียวเป็นพื้นเอียงตามวิธีของ Shigley และตรวจความเค้นกับการโก่งเดาะของแกนสกรู",
    ),
    &[
        "diameter",
        "mean_diameter",
        "raising_torque",
        "efficiency",
        "locking_ratio",
        "nut_length",
        "safety",
        "buckling_safety",
    ],
)
.figures(&[("screw-thread", "lead_angle"), ("screw-efficiency", "locking_ratio")]);

/// With one start; and last, with something else to hold the load.
fn chosen_anew(_: &Givens) -> Vec<Vec<Edit>> {
    let freed = [&DIAMETER, &PITCH, &NUT].map(Input::cleared);
    [STARTS.to(1.0), MUST_HOLD.to(Given::Flag(false))].map(|edit| freed.iter().cloned().chain([edit]).collect()).into()
}

fn solve(sheet: &Sheet) -> Outcome {
    let screw = method::calculate(sheet)?;
    if sheet.is_trial() {
        return Ok(());
    }
    let (Thread { d, pitch, lead, .. }, form) = (screw.thread, sheet.pick(&FORM, &FORMS)?.1);
    let name = if close(lead.si, pitch.si) {
        say!("{0} {1}", form, bare_sizes(&[d, pitch]))
    } else {
        say!("{0} {1} (P{2})", form, bare_sizes(&[d, lead]), bare_sizes(&[pitch]))
    };
    let nut = trade_size(screw.nut.si);
    let verdict = say!(
        "{0}, nut {1} long; it takes {2} to raise",
        "{0} แป้นเกลียวยาว {1} ใช้โมเมนต์บิดขณะยก {2}",
        name.clone(),
        nut.clone(),
        screw.torque
    );
    sheet.verdict(if sheet.get(&LENGTH)?.si > 0.0 {
        verdict
    } else {
        say!("{0}. For tension only", "{0} ใช้รับแรงดึงเท่านั้น", verdict)
    });
    sheet.buy(1.0, say!("Screw {0}, {1}", "สกรูส่งกำลัง {0} {1}", name.clone(), screw.material.clone()));
    sheet.buy(1.0, say!("Bronze nut {0}, {1} long", "แป้นเกลียวบรอนซ์ {0} ยาว {1}", name, nut));
    sheet.note(t(
        "Vibration can walk a self-locking screw down, so a load over people needs a brake or a prop. Side loads, whirling, wear life and the nut's body are not checked.",
        "การสั่นอาจทำให้สกรูที่ล็อกตัวเองค่อย ๆ คลายลง น้ำหนักที่อยู่เหนือคนจึงต้องมีเบรกหรือขาค้ำ ไม่ได้ตรวจแรงด้านข้าง การแกว่ง อายุการสึก และตัวแป้นเกลียว",
    ));
    sheet.figure(|| efficiency_chart(&screw));
    sheet.figure(|| drawing(&screw.thread));
    SERIES.offer(sheet, d, &[&NUT], &["diameter", "pitch", "raising_torque", "nut_length", "safety"]);
    if sheet.has(&SPEED) {
        load::offer_motor(sheet, &POWER);
    }
    Ok(())
}

fn efficiency_chart(Screw { thread, frictions: [friction, least], .. }: &Screw) -> Figure {
    let point =
        |angle: f64| (angle, (angle.tan() * (1.0 - friction * angle.tan()) / (angle.tan() + friction)).max(0.0));
    let steepest = (1.2 * thread.lead_angle.si).clamp(UP / 3.0, 0.99 * UP);
    let mut plot = Plot::chart(Axis::linear(LEAD_ANGLE, Angle), Axis::linear(EFFICIENCY, Share));
    plot.add(Ink::Series(2), Shape::Band(0.0, least.atan().min(steepest))).named(t("Self-locking", "ล็อกตัวเอง"));
    plot.curve(0, spaced(0.0, steepest, 60).map(point).collect())
        .named(t("The thread, without the collar", "เฉพาะเกลียว ไม่รวมบ่า"));
    plot.spot(point(thread.lead_angle.si), THIS_DESIGN);
    Figure::new("screw-efficiency", t("Efficiency against lead angle", "ประสิทธิภาพตามมุมนำ"), plot)
}

fn drawing(&Thread { d, pitch, mean, root, flank, .. }: &Thread) -> Figure {
    const TURNS: u8 = 8;
    let p = pitch.si;
    let half_width = |diameter: f64| (p / 4.0 - (diameter - mean.si) / 2.0 * flank.si.tan()).clamp(0.0, p / 2.0);
    let profile = |side: f64, shift: f64| {
        let corners = [(-1.0, root.si), (-1.0, d.si), (1.0, d.si), (1.0, root.si)];
        let tooth = move |turn: u8| {
            corners.map(|(way, at)| ((f64::from(turn) + shift) * p + way * half_width(at), side * at / 2.0))
        };
        (0..TURNS).flat_map(tooth)
    };
    let (start, end) = (-p, (f64::from(TURNS) + 0.5) * p);
    let ends = |x: f64, side: f64| [(x, side * root.si / 2.0), (x, -side * root.si / 2.0)];
    let outline = profile(1.0, 0.0).chain(ends(end, 1.0)).chain(profile(-1.0, 0.5).rev()).chain(ends(start, -1.0));
    let mut plot = Plot::drawing();
    plot.add(Ink::Series(0), Shape::Area(outline.collect()));
    plot.line(Ink::Faint, Stroke::Dashed, vec![(start, 0.0), (end, 0.0)]);
    plot.dimension((start, -d.si / 2.0), (start, d.si / 2.0), 12.0, sized(d));
    plot.dimension((end, root.si / 2.0), (end, -root.si / 2.0), 12.0, sized(root));
    plot.dimension((3.0 * p, d.si / 2.0), (4.0 * p, d.si / 2.0), 12.0, sized(pitch));
    Figure::new("screw-thread", t("The thread, to scale", "เกลียวตามมาตราส่วน"), plot)
}
