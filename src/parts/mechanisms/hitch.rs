//! The lift of a tractor's three-point hitch.

use super::four_bar::{Linkage, Pose};
use super::free_bodies::FreeBodies;
use super::hydraulic_cylinder as cylinder;
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "hitch",
    name: t("Three-point hitch", "ระบบต่อติด 3 จุด"),
    summary: t("Forces and stroke through the lift of a linkage", "แรงและระยะชักตลอดการยกของกลไก"),
    also_called: "3-point tractor implement แทรกเตอร์ รถไถ แขนยก แขนล่าง สามจุด",
    group: Group::Mechanisms,
    main: &[&LOAD, &LIFT_HEIGHT, &START, &LOWER_LINK, &LIFT_POINT, &LIFT_ROD, &LIFT_ARM, &ROCKER_X, &ROCKER_Y, &CRANK],
    more: &[],
    sample: r#"{"load": "3000 N", "lift_height": "400 mm", "start_angle": "-12°", "lower_link": "700 mm", "lift_point": "380 mm", "lift_rod": "380 mm",
        "lift_arm": "230 mm", "rocker_x": "110 mm", "rocker_y": "400 mm", "crank": "120 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Nearest(&LIFT_ARM), Remedy::Nearest(&LIFT_HEIGHT), Remedy::Nearest(&LIFT_ROD)],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The forces come from the statics of the linkage, at each angle through the lift.",
        "หาแรงจากสมดุลสถิตของกลไก ที่ทุกมุมตลอดช่วงการยก",
    ),
    &["cylinder_stroke", "level_rod_force", "max_rod_force", "max_torque", "cylinder_force"],
)
.figures(&[
    ("hitch-linkage", WriteUp::GIVENS),
    ("hitch-lower-link", "level_rod_force"),
    ("hitch-lift-rod", "max_rod_force"),
    ("hitch-rocker", "max_torque"),
]);

const PIN_TO_PIN: Text = t("From pin to pin.", "วัดจากสลักถึงสลัก");
const LOAD: Input = Input::number("load", "W", Force, t("Load", "น้ำหนักที่ยก"))
    .help(t("At the ends of both lower links together.", "ที่ปลายแขนล่าง รวมทั้งสองข้าง"));
const LIFT_HEIGHT: Input = Input::number("lift_height", "h", Length, t("Lift height", "ระยะยก"))
    .help(t("Gained by the link's end.", "ที่ปลายแขนล่างสูงขึ้น"));
const START: Input = Input::signed("start_angle", "θ_0", Angle, t("Start angle", "มุมเริ่มต้น"))
    .help(t("Of the lower link; below level is negative.", "ของแขนล่าง ต่ำกว่าแนวระดับเป็นลบ"));
const LOWER_LINK: Input = Input::number("lower_link", "L", Length, t("Lower link", "ความยาวแขนล่าง")).help(PIN_TO_PIN);
const LIFT_POINT: Input = Input::number("lift_point", "p", Length, t("Lift point", "ระยะจุดต่อแขนยก"))
    .help(t("Along the lower link, from its pivot.", "วัดตามแขนล่างจากจุดหมุน"));
const LIFT_ROD: Input = Input::number("lift_rod", "r", Length, t("Lift rod", "ความยาวแขนยก")).help(PIN_TO_PIN);
const LIFT_ARM: Input = Input::number("lift_arm", "a", Length, t("Lift arm", "ความยาวแขนเพลายก"))
    .help(t("From the rocker shaft to the rod.", "จากเพลายกถึงแขนยก"));
const ROCKER_X: Input = Input::signed("rocker_x", "x", Length, t("Rocker shaft, along", "ระยะแนวระดับของเพลายก"))
    .help(t("From the link's pivot, towards the implement.", "วัดจากจุดหมุนแขนล่างไปทางอุปกรณ์"));
const ROCKER_Y: Input = Input::signed("rocker_y", "y", Length, t("Rocker shaft, up", "ระยะแนวตั้งของเพลายก"))
    .help(t("Above the link's pivot.", "สูงจากจุดหมุนแขนล่าง"));
const CRANK: Input = Input::number("crank", "c", Length, t("Crank", "ความยาวข้อเหวี่ยง"))
    .help(t("On the rocker shaft, worked by the cylinder.", "บนเพลายก ที่กระบอกไฮดรอลิกดัน"));
const ROD_FORCE: Text = t("Force in the rods", "แรงในแขนยก");
const CYLINDER_FORCE: Output = Output::new("cylinder_force", "F_c", Force, t("Cylinder force", "แรงของกระบอกไฮดรอลิก"));
const STROKE: Output = Output::new("cylinder_stroke", "s", Length, t("Cylinder stroke", "ระยะชัก"));

fn solve(sheet: &Sheet) -> Outcome {
    let [load, height, start, link, point, rod, arm, crank] =
        sheet.get_all([&LOAD, &LIFT_HEIGHT, &START, &LOWER_LINK, &LIFT_POINT, &LIFT_ROD, &LIFT_ARM, &CRANK])?;
    if exceeds(point.si, link.si) {
        return Err(sheet.error(&LIFT_POINT, t("This is beyond the end of the lower link.", "อยู่เลยปลายแขนล่าง")));
    }
    if at_least(start.si.abs(), UP) {
        return Err(sheet.error(&START, t("This must lie between −90° and 90°.", "ต้องอยู่ระหว่าง −90° ถึง 90°")));
    }
    let linkage = Linkage {
        lower_link: link.si,
        lift_point: point.si,
        lift_rod: rod.si,
        lift_arm: arm.si,
        rocker: (sheet.get(&ROCKER_X)?.si, sheet.get(&ROCKER_Y)?.si),
    };
    let end = sheet.output("end_angle", "θ_1", Angle, t("End angle", "มุมสุดท้าย")).is(asin(sin(start) + height / link));
    let poses = travel(sheet, &linkage, start, end)?;
    let (first, last) = (poses[0].arm, poses[poses.len() - 1].arm);
    let solved = t("From the linkage's geometry.", "จากเรขาคณิตของกลไก");
    let swing = sheet
        .output("arm_swing", "Δψ", Angle, t("Swing of the arm", "มุมกวาดของแขนเพลายก"))
        .because((last - first).abs(), solved);
    let stroke = sheet.publish(&STROKE).is(2.0 * crank * sin(swing / 2.0));

    if let Some(level) = linkage.pose(0.0) {
        let lean = sheet
            .step("γ_0", "γ_0", Angle, t("Rod to link, with the link level", "มุมระหว่างแขนยกกับแขนล่างที่แนวระดับ"))
            .because(level.rod.cos().acos(), solved);
        sheet
            .output("level_rod_force", "F_0", Force, t("Force in the rods, link level", "แรงในแขนยกเมื่อแขนล่างอยู่แนวระดับ"))
            .is(load * link / (point * sin(lean)));
    }
    let pushes = |pose: &Pose| pose.torque.abs() / (crank.si * (pose.arm - first.midpoint(last)).cos());
    let greatest = |line: Line, per_load: &dyn Fn(&Pose) -> f64| {
        let worst = poses.iter().max_by(|a, b| per_load(a).total_cmp(&per_load(b))).unwrap_or(&poses[0]);
        line.because(
            load.si * per_load(worst),
            say!(
                "The greatest through the lift, with the link at {0}.",
                "ค่าสูงสุดตลอดการยก เมื่อแขนล่างทำมุม {0}",
                Angle.of(worst.link)
            ),
        )
    };
    let most = greatest(
        sheet.output("max_rod_force", "F_r", Force, t("Greatest force in the rods", "แรงสูงสุดในแขนยก")),
        &|pose| pose.rod_force.abs(),
    );
    greatest(
        sheet.output("max_torque", "T", Torque, t("Greatest torque on the rocker", "โมเมนต์บิดสูงสุดที่เพลายก")),
        &|pose| pose.torque.abs(),
    );
    let force = greatest(sheet.publish(&CYLINDER_FORCE), &pushes);
    warn_of_dead_point(sheet, &poses);
    if poses[0].rod_force < 0.0 {
        sheet.warn(&LIFT_ROD, t("The rods push here: check them as columns.", "แขนยกรับแรงกด ต้องตรวจแบบเสาด้วย"));
    }

    sheet.verdict(say!(
        "The cylinder needs {0} over {1}; the rods carry {2}",
        "กระบอกต้องให้แรง {0} ระยะชัก {1} แขนยกรับ {2}",
        force,
        stroke,
        most
    ));
    sheet.note(t(
        "Forces are totals for both sides, without friction or shock.",
        "แรงทั้งหมดเป็นผลรวมสองข้าง ไม่รวมความเสียดทานและแรงกระแทก",
    ));
    offer_cylinder(sheet);
    let gain = |pose: &Pose| link.si * (pose.link.sin() - start.si.sin());
    sheet.figure(|| {
        let plots = poses
            .iter()
            .step_by(10)
            .map(|pose| drawing([link, rod, arm, crank], &linkage, pose, (gain(pose), first.midpoint(last))))
            .collect();
        Figure {
            motion: Some(t("Lift", "ยก")),
            ..Figure::stacked("hitch-linkage", t("The linkage, to scale", "กลไกตามมาตราส่วน"), plots)
        }
    });
    sheet.figure(|| {
        let mut plot = Plot::chart(Axis::linear(LIFT_HEIGHT.label, Length), Axis::linear(t("Force", "แรง"), Force));
        plot.curve(0, poses.iter().step_by(5).map(|pose| (gain(pose), load.si * pose.rod_force.abs())).collect())
            .named(ROD_FORCE);
        plot.curve(1, poses.iter().step_by(5).map(|pose| (gain(pose), load.si * pushes(pose))).collect())
            .named(CYLINDER_FORCE.label);
        Figure::new("hitch-forces", t("Forces through the lift", "แรงตลอดการยก"), plot)
    });
    let hardest = poses.iter().max_by(|a, b| pushes(a).total_cmp(&pushes(b))).unwrap_or(&poses[0]);
    let bodies = FreeBodies { linkage: &linkage, pose: hardest, load, crank, mid_swing: first.midpoint(last) };
    sheet.figure(|| bodies.lower_link());
    sheet.figure(|| bodies.lift_rod());
    sheet.figure(|| bodies.rocker());
    Ok(())
}

fn offer_cylinder(sheet: &Sheet) {
    sheet.follow_up(
        t("Add its cylinder", "เพิ่มกระบอกไฮดรอลิก"),
        &cylinder::KIND,
        || {
            vec![
                cylinder::FORCE.takes(&CYLINDER_FORCE),
                cylinder::STROKE.takes(&STROKE),
                cylinder::PRESSURE.takes(Source::Sample(100e5)),
                cylinder::TIME.takes(Source::Sample(3.0)),
            ]
        },
    );
}

/// Near a dead point, play and friction matter more than the geometry.
fn warn_of_dead_point(sheet: &Sheet, poses: &[Pose]) {
    let least = 10_f64.to_radians().sin();
    if poses.iter().any(|pose| [pose.link, pose.arm].iter().any(|bar| (pose.rod - bar).sin().abs() < least)) {
        let why = t(
            "The rod comes within 10° of the link or the arm, where the linkage may jam.",
            "แขนยกทำมุมกับแขนล่างหรือแขนเพลายกไม่ถึง 10° กลไกอาจติดขัด",
        );
        sheet.warn(&LIFT_HEIGHT, why);
    }
}

fn travel(sheet: &Sheet, linkage: &Linkage, start: Value, end: Value) -> Outcome<Vec<Pose>> {
    if linkage.pose(start.si).is_none() {
        let why = t("The rod and the arm cannot meet at the start angle.", "แขนยกและแขนเพลายกต่อกันไม่ถึงที่มุมเริ่มต้น");
        sheet.error(&START, why);
        return Err(sheet.error(&LIFT_HEIGHT, why));
    }
    // A cylinder can drive a crank one way only, and through less than half a turn.
    let is_drivable = |poses: &Vec<Pose>| {
        poses.iter().all(|pose| pose.torque * poses[0].torque > 0.0 && (pose.arm - poses[0].arm).abs() < 3.1)
    };
    let poses = linkage.travel(start.si, end.si).filter(is_drivable);
    poses.ok_or_else(|| {
        sheet.error(
            &LIFT_HEIGHT,
            t(
                "The linkage cannot lift this far. Lower the height, or lengthen the lift arm.",
                "กลไกยกได้ไม่ถึงระยะนี้ ให้ลดระยะยกหรือเพิ่มความยาวแขนเพลายก",
            ),
        )
    })
}

fn drawing([link, rod, arm, crank]: [Value; 4], linkage: &Linkage, pose: &Pose, (gain, mid_swing): (f64, f64)) -> Plot {
    let (mut plot, pivot, rocker) = (Plot::drawing(), (0.0, 0.0), linkage.rocker);
    let (end, crank_pin) =
        (polar(pivot, linkage.lower_link, pose.link), polar(rocker, crank.si, pose.arm - mid_swing + DOWN));
    plot.line(Ink::Faint, Stroke::Dashed, vec![pivot, (0.0, rocker.1), rocker]);
    for (at, (length, from, to)) in
        [(link, pivot, end), (rod, pose.foot, pose.tip), (arm, rocker, pose.tip), (crank, rocker, crank_pin)]
            .into_iter()
            .enumerate()
    {
        plot.line(Ink::Series(at), Stroke::Thick, vec![from, to]).named(sized(length));
    }
    plot.add(Ink::Plain, Shape::Dots(vec![pose.tip, end, crank_pin]));
    plot.spot(pivot, same("0, 0"));
    plot.spot(rocker, same("x, y"));
    plot.spot(pose.foot, same("p"));
    plot.add(Ink::Alert, Shape::ArrowFrom(end, DOWN)).labelled(say!("W, h = {0}", Length.of(gain)));
    plot
}
