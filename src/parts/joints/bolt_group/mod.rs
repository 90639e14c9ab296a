//! A group of bolts in eccentric shear, by the elastic method.

mod figures;
mod pattern;

use figures::Forces;
pub use pattern::{BOLTS, CIRCLE, PATTERN};
use pattern::{COLUMNS, POINTS, Pattern, ROWS, SPACING_X, SPACING_Y};

use super::eccentric::{self, COUPLE, HORIZONTAL, LOAD_X, LOAD_Y, Load, VERTICAL};
use super::metric::{self, Bolt, CLASS, DIAMETER, PRELOAD_SHARE, SERIES, STRONGER_CLASS};
use super::weld_group;
use crate::parts::material::{self, DENSITY, ELASTIC, POISSON, Properties, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::parts::thread::{PITCH, STRENGTH};

pub const KIND: Kind = Kind {
    key: "bolt_group",
    name: t("Bolt group", "กลุ่มสลักเกลียว"),
    summary: t(
        "Sheared sideways: a bracket or a flange, loaded off centre",
        "รับแรงเฉือนด้านข้าง: แผ่นยึดหรือหน้าแปลนที่รับแรงเยื้องศูนย์",
    ),
    also_called: "bolts pattern bracket flange coupling eccentric rivet น็อต น๊อต นอต โบลต์ โบลท์ หน้าแปลน เยื้องศูนย์ หมุดย้ำ",
    group: Group::Joints,
    main: &[
        &PATTERN,
        &COLUMNS,
        &ROWS,
        &SPACING_X,
        &SPACING_Y,
        &BOLTS,
        &CIRCLE,
        &POINTS,
        &HORIZONTAL,
        &VERTICAL,
        &LOAD_X,
        &LOAD_Y,
        &COUPLE,
        &PLATE,
        &MATERIAL,
        &CLASS,
        &DIAMETER,
    ],
    more: &[
        &PITCH,
        &PLANES,
        &ON_THREAD,
        &FRICTION,
        &PRELOAD_SHARE,
        &SHEAR_RATIO,
        &SAFETY_NEEDED,
        &YIELD,
        &TENSILE.guard(),
        &ELASTIC.unused(),
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"spacing_x": "90 mm", "spacing_y": "70 mm", "vertical": "-6 kN", "load_x": "200 mm", "plate_thickness": "10 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&DIAMETER, &PITCH]),
        Remedy::FirstOf(pattern::spread_out),
        STRONGER_CLASS,
        Remedy::Nearest(&PLATE),
        Remedy::Stock(&DIAMETER, || SERIES.usual()),
        Remedy::FirstOf(spread_and_chosen_anew),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Each bolt takes an equal share of the force, and a share of the moment in proportion to its distance from the centroid.",
        "สลักเกลียวแต่ละตัวรับแรงเท่ากัน และรับโมเมนต์ตามสัดส่วนของระยะจากเซนทรอยด์",
    ),
    &["J", "moment", "F_x", "F_y", "max_force", "diameter", "shear_stress", "bearing_stress", "safety"],
)
.figures(&[("bolt-forces", "max_force")]);

pub const PLATE: Input = Input::number("plate_thickness", "t", Length, t("Plate thickness", "ความหนาของแผ่น")).help(t(
    "The thinner plate. In double shear, the lesser of the middle plate and the outer two together.",
    "แผ่นที่บางกว่า หากเฉือนสองระนาบให้ใช้ค่าที่น้อยกว่าระหว่างแผ่นกลางกับแผ่นนอกสองแผ่นรวมกัน",
));
const MATERIAL: Input = material::STRUCTURAL.help(t("Of the plate.", "ของแผ่น"));
const PLANES: Input = Input::number("shear_planes", "m", Count, t("Shear planes", "จำนวนระนาบเฉือน"))
    .default("1")
    .help(t("2 for a plate between two others.", "ใส่ 2 เมื่อแผ่นอยู่ระหว่างแผ่นอื่นสองแผ่น"));
const ON_THREAD: Input = Input::flag("threads_in_shear", t("Thread in the shear plane", "ระนาบเฉือนผ่านเกลียว"))
    .default("true")
    .help(t("Clear it only if the plain shank passes every joint face.", "ยกเลิกได้เมื่อช่วงไม่มีเกลียวผ่านทุกระนาบเฉือนเท่านั้น"));
const FRICTION: Input = Input::number("friction", "μ", Number, t("Friction", "สัมประสิทธิ์ความเสียดทาน"))
    .optional()
    .friction_up_to(0.6)
    .help(t("Type it to check for slip. 0.15 suits dry, bare steel.", "ใส่เพื่อตรวจการไถล เหล็กเปลือยผิวแห้งใช้ 0.15"));
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2").presets(safeties_on_yield);

fn spread_and_chosen_anew(givens: &Givens) -> Vec<Vec<Edit>> {
    let freed = |edits| [edits, vec![DIAMETER.cleared(), PITCH.cleared()]].concat();
    pattern::spread_out(givens).into_iter().map(freed).collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    sheet.heading(eccentric::PATTERN);
    let pattern = Pattern::write(sheet)?;
    sheet.heading(t("Forces", "แรง"));
    let load = Load::write(sheet, pattern.centroid, "moment")?;
    if load.is_none() {
        return Err(sheet.error(&VERTICAL, eccentric::NO_LOAD));
    }
    let forces = Forces { pattern: &pattern, load: &load };
    let resultants = forces.resultants();
    let worst = eccentric::greatest(resultants.iter().copied());
    let at = eccentric::worst_point(sheet, pattern.points[worst], say!("Bolt {0}.", "สลักเกลียวตัวที่ {0}", worst + 1));
    let [along_x, along_y] = load.formulas(pattern.bolts, pattern.polar, at);
    let along_x = sheet.step("F_x", "F_x", Force, t("Its force along x", "แรงในแนว x")).is(along_x);
    let along_y = sheet.step("F_y", "F_y", Force, t("Its force along y", "แรงในแนว y")).is(along_y);
    let force = sheet
        .output("max_force", "F", Force, t("Greatest force on a bolt", "แรงสูงสุดบนสลักเกลียว"))
        .is(hypot(along_x, along_y));
    let least = resultants.iter().copied().fold(f64::INFINITY, f64::min);
    sheet
        .output("min_force", "F_min", Force, t("Least force on a bolt", "แรงต่ำสุดบนสลักเกลียว"))
        .because(if exceeds(force.si + least, force.si) { least } else { 0.0 }, t("From the table.", "จากตาราง"));

    sheet.heading(STRENGTH);
    let bolt = Bolt::write(sheet, &[])?;
    let safety = check(sheet, &bolt, force)?;
    let room = sheet.step("s_req", "s_req", Length, t("Spacing required", "ระยะห่างต่ำสุดที่ต้องการ")).is(2.5 * bolt.d);
    let advice = t(
        "Move the bolts apart, to leave room for a spanner and metal between the holes.",
        "เพิ่มระยะห่าง เพื่อให้มีที่ใส่ประแจและมีเนื้อระหว่างรู",
    );
    sheet.rule("spacing", t("Spacing", "ระยะห่าง"), pattern.spacing).at_least(room, advice);

    let name = bolt.name();
    sheet.verdict(say!(
        "{0} × {1}, {2}, safety {3}",
        "{1} ชั้นคุณภาพ {2} จำนวน {0} ตัว ค่าความปลอดภัย {3}",
        pattern.bolts,
        &*name,
        bolt.class,
        safety
    ));
    sheet.buy(
        pattern.bolts.si,
        say!(
            "Bolt {0}, {1}, with its nut; length to suit",
            "สลักเกลียว {0} ชั้นคุณภาพ {1} พร้อมแป้นเกลียว ความยาวตามงาน",
            &*name,
            bolt.class
        ),
    );
    state_limits(sheet);
    sheet.figure(|| forces.drawing(bolt.d.si, worst));
    sheet.outlines(|| Ok(forces.holes(&bolt)));
    sheet.tables(|| vec![forces.table()]);
    SERIES.offer(sheet, bolt.d, &[], &["diameter", "shear_stress", "bearing_stress", "safety"]);
    sheet.follow_up(
        t("Compare it with welds", "เทียบกับการเชื่อม"),
        &weld_group::KIND,
        || {
            let extent = |axis: fn(&Point) -> f64| {
                pattern.points.iter().fold(bolt.d.si, |most: f64, point| most.max(2.0 * axis(point).abs()))
            };
            let sizes = [(&weld_group::WIDTH, extent(|point| point.0)), (&weld_group::HEIGHT, extent(|point| point.1))];
            let sizes = sizes.map(|(input, extent)| {
                input.takes(Source::Sample(((extent + 3.0 * bolt.d.si) * 100.0).ceil() / 100.0))
            });
            let arm = |input: &'static Input, centroid: &Output| {
                input.takes(Source::Own(vec![input.into(), Own::from(centroid).times(-1.0)]))
            };
            let loads = [&HORIZONTAL, &VERTICAL, &COUPLE].map(|input| input.takes(input));
            loads
                .into_iter()
                .chain([arm(&LOAD_X, &eccentric::CENTROID_X), arm(&LOAD_Y, &eccentric::CENTROID_Y)])
                .chain(sizes)
                .chain([weld_group::PLATE.takes(&PLATE)])
                .collect()
        },
    );
    Ok(())
}

/// Gives the least safety.
fn check(sheet: &Sheet, bolt: &Bolt, force: Value) -> Outcome<Value> {
    let [planes, thickness, ratio, needed] = sheet.get_all([&PLANES, &PLATE, &SHEAR_RATIO, &SAFETY_NEEDED])?;
    let checked = |key, symbol, label, formula: Expr, advice: Text| {
        let safety = sheet.output(key, symbol, Number, label).is(formula);
        sheet.check(key, label, safety).at_least(needed, advice);
        Expr::from(safety)
    };
    let stronger =
        t("Use thicker bolts or a higher class, or spread them.", "เพิ่มขนาดหรือชั้นคุณภาพของสลักเกลียว หรือวางให้ห่างขึ้น");
    let yielding = sheet
        .step("σ_yb", "σ_yb", Stress, t("Yield strength of the bolt", "ความต้านแรงดึงครากของสลักเกลียว"))
        .listed(bolt.strengths.yielding, bolt.table());
    let core = if sheet.flag(&ON_THREAD) { bolt.d - 1.2269 * bolt.pitch } else { bolt.d.into() };
    let area = sheet.output("shear_area", "A", Area, t("Shear area", "พื้นที่รับแรงเฉือน")).is(PI / 4.0 * core.pow(2.0));
    let shear = sheet.output("shear_stress", "τ", Stress, SHEAR_STRESS).is(force / (planes * area));
    let label = t("Safety in shear", "ค่าความปลอดภัยต่อการเฉือน");
    let in_shear = checked("shear_safety", "S_s", label, ratio * yielding / shear, stronger);

    let plate = Properties::write(sheet)?;
    let bearing = sheet
        .output("bearing_stress", "σ_c", Stress, t("Bearing stress", "ความเค้นอัดที่ผิวรู"))
        .is(force / (bolt.d * thickness));
    let label = t("Safety in bearing", "ค่าความปลอดภัยต่อการอัดที่ผิวรู");
    let advice = t("Use a thicker plate or thicker bolts.", "ใช้แผ่นหนาขึ้นหรือสลักเกลียวใหญ่ขึ้น");
    let in_bearing = checked("bearing_safety", "S_c", label, min(yielding, plate.yielding) / bearing, advice);

    let share = sheet.get(&PRELOAD_SHARE)?;
    let proof_load = bolt.strengths.proof * bolt.stress_area().evaluate();
    metric::keep_under_proof(sheet, &PRELOAD_SHARE, Force.constant(share.si * proof_load), proof_load)?;
    let least = match sheet.optional(&FRICTION) {
        Some(friction) => {
            let proof =
                sheet.step("σ_p", "σ_p", Stress, metric::PROOF_STRENGTH).listed(bolt.strengths.proof, bolt.table());
            let area = sheet.step("A_s", "A_s", Area, metric::STRESS_AREA).is(bolt.stress_area());
            let preload = sheet.output("preload", "F_i", Force, metric::PRELOAD).is(share * proof * area);
            let label = t("Safety against slip", "ค่าความปลอดภัยต่อการไถล");
            least([
                in_shear,
                in_bearing,
                checked("slip_safety", "S_μ", label, friction * planes * preload / force, stronger),
            ])
        }
        None => min(in_shear, in_bearing),
    };
    Ok(sheet.output("safety", "S", Number, SAFETY).is(least))
}

fn state_limits(sheet: &Sheet) {
    sheet.note(if sheet.has(&FRICTION) {
        t("Friction holds it only if every bolt is tightened to the preload.", "แรงเสียดทานจะยึดไว้ได้ก็ต่อเมื่อขันทุกตัวถึงแรงขันขั้นต้น")
    } else {
        t(
            "Bolts in clearance holes share the load only after slipping. A load that reverses needs fitted bolts, or the check for slip.",
            "สลักเกลียวในรูหลวมจะแบ่งแรงกันหลังจากไถลแล้วเท่านั้น แรงที่กลับทิศต้องใช้สลักเกลียวสวมพอดีหรือตรวจการไถล",
        )
    });
    sheet.note(t(
        "Keep holes 1.5 diameters from any edge: tearing is not checked. A bracket that tips away from its wall pulls on its bolts, which is not covered.",
        "ให้รูห่างจากขอบอย่างน้อย 1.5 เท่าของขนาดสลักเกลียว เพราะไม่ได้ตรวจการฉีกขาด และไม่ครอบคลุมแผ่นยึดที่งัดออกจากผนังซึ่งดึงสลักเกลียว",
    ));
}
