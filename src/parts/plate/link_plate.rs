//! The stress in a chain's link plate.

use super::contours::region;
use super::model::{Analysis, Outline};
use crate::parts::prelude::*;
use crate::tables::chains::CHAINS;
use crate::worksheet::outline::bulge;

pub const KIND: Kind = Kind {
    key: "link_plate",
    name: t("Link plate", "แผ่นประกบโซ่"),
    summary: t("The stress round the pin, by finite elements", "ความเค้นรอบรูสลัก ด้วยไฟไนต์เอลิเมนต์"),
    also_called: "chain fem fea แผ่นประกบ แผ่นประกับ ข้อโซ่ ไฟไนต์เอลิเมนต์",
    group: Group::Frames,
    main: &[&PITCH, &HEIGHT, &HOLE, &THICKNESS, &WAIST, &FORCE, &YIELD],
    more: &[&SAFETY_NEEDED, &ENDURANCE, &POISSON],
    sample: r#"{"pitch": "25.4 mm", "height": "20.83 mm", "hole": "7.92 mm", "thickness": "3.18 mm", "force": "550 N", "yield_strength": "207 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::FirstOf(|_| chains().into_iter().map(|chain| chain.edits).collect()),
        Remedy::Nearest(&THICKNESS),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The stress comes from finite elements, in plane stress.", "หาความเค้นด้วยวิธีไฟไนต์เอลิเมนต์ ในสภาวะความเค้นระนาบ"),
    &["net_stress", "concentration", "peak_stress", "safety"],
)
.figures(&[("plate-mesh", "mesh_change"), ("plate-stress", "peak_stress")]);

pub const PITCH: Input =
    Input::number("pitch", "p", Length, t("Pitch", "ระยะพิตช์")).help(t("From hole to hole.", "จากรูถึงรู")).presets(chains);
pub const HEIGHT: Input = Input::number("height", "h", Length, t("Height", "ความสูง"))
    .help(t("The diameter of the round ends.", "เส้นผ่านศูนย์กลางของปลายมน"));
pub const HOLE: Input =
    Input::number("hole", "d", Length, t("Hole", "ขนาดรู")).help(t("The pin's diameter.", "เส้นผ่านศูนย์กลางสลัก"));
pub const THICKNESS: Input =
    Input::number("thickness", "t", Length, t("Thickness", "ความหนา")).help(t("Of this one plate.", "ของแผ่นนี้แผ่นเดียว"));
const WAIST: Input = Input::number("waist", "w", Length, t("Waist", "ความกว้างส่วนคอด"))
    .optional()
    .help(t("The width at the middle; empty for straight sides.", "วัดที่กลางแผ่น เว้นว่างหากขอบตรง"));
pub const FORCE: Input =
    Input::number("force", "F", Force, t("Force", "แรง")).help(t("On this one plate.", "ที่แผ่นนี้แผ่นเดียว"));
pub const YIELD: Input = Input::number("yield_strength", "σ_y", Stress, crate::parts::material::YIELD.label)
    .of_a_real_strength()
    .help(t("Annealed stainless 304 has 207 MPa.", "สเตนเลส 304 อบอ่อนมีค่า 207 MPa"));
pub const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("4");
const ENDURANCE: Input = Input::number("endurance_limit", "σ_n", Stress, t("Endurance limit", "ขีดจำกัดความทนทาน"))
    .optional()
    .of_a_real_strength()
    .help(t("The peak must stay under it.", "ความเค้นสูงสุดต้องไม่เกินค่านี้"));
const POISSON: Input = crate::parts::material::POISSON.default("0.3").help(t("0.3 for steel.", "เหล็กกล้าใช้ 0.3"));
const PEAK: Text = t("Peak stress", "ความเค้นสูงสุด");
const BANDS: usize = 10;

fn chains() -> Vec<Preset> {
    let preset = |chain: &Entry<crate::tables::chains::Chain>| {
        let edits = vec![
            PITCH.to(chain.pitch),
            HEIGHT.to(chain.plate_height),
            HOLE.to(chain.pin_diameter),
            THICKNESS.to(chain.plate_thickness),
            WAIST.cleared(),
        ];
        Preset::new(say!("No. {0}, outer plate", "แผ่นนอกของโซ่เบอร์ {0}", chain.key), edits)
    };
    CHAINS.iter().map(preset).collect()
}

fn outline(sheet: &Sheet) -> Outcome<Outline> {
    let [height, pitch, hole, poisson] = sheet.get_all([&HEIGHT, &PITCH, &HOLE, &POISSON])?;
    // Rounded, so that one plate in two units gets one mesh.
    let share = |size: Value| crate::units::rounded(size.si / height.si, 10);
    let waist = sheet.optional(&WAIST).map_or(1.0, share);
    let outline = Outline { centre: share(pitch), radius: share(hole), waist, poisson: poisson.si };
    let (input, why) = if outline.radius >= 0.9 || outline.radius >= outline.centre {
        (
            &HOLE,
            t(
                "The hole must be under 0.9 of the height, and under the pitch.",
                "รูต้องเล็กกว่า 0.9 เท่าของความสูง และเล็กกว่าระยะพิตช์",
            ),
        )
    } else if outline.radius < 0.01 {
        (
            &HOLE,
            t("The mesh cannot follow a hole under a hundredth of the height.", "เมชใช้กับรูที่เล็กกว่าหนึ่งในร้อยของความสูงไม่ได้"),
        )
    } else if outline.centre > 100.0 {
        (&PITCH, t("The mesh cannot follow a pitch over a hundred heights.", "เมชใช้กับระยะพิตช์ที่เกินร้อยเท่าของความสูงไม่ได้"))
    } else if waist > 1.0 {
        (&WAIST, t("The waist cannot be wider than the height.", "ส่วนคอดต้องไม่กว้างกว่าความสูง"))
    } else if waist < 1.0 && outline.waist_radius() <= 0.0 {
        (
            &WAIST,
            t(
                "At this pitch the round ends overlap, and leave no room for so narrow a waist.",
                "ที่ระยะพิตช์นี้ปลายมนซ้อนกัน จึงทำส่วนคอดแคบขนาดนี้ไม่ได้",
            ),
        )
    } else {
        return Ok(outline);
    };
    Err(sheet.error(input, why))
}

fn solve(sheet: &Sheet) -> Outcome {
    let [pitch, height, hole, thickness, force] = sheet.get_all([&PITCH, &HEIGHT, &HOLE, &THICKNESS, &FORCE])?;
    let outline = outline(sheet)?;
    let analysis = outline.analyse().ok_or_else(|| {
        let why = t(
            "The peak stress does not settle as the mesh is refined: this shape is too extreme.",
            "ความเค้นสูงสุดไม่ลู่เข้าเมื่อเพิ่มความละเอียดของเมช เพราะรูปร่างนี้ผิดสัดส่วนมากเกินไป",
        );
        sheet.error(if sheet.has(&WAIST) { &WAIST } else { &HOLE }, why)
    })?;
    if exceeds(thickness.si, hole.si) && exceeds(2.0 * thickness.si, height.si) {
        let why = t(
            "In a plate this thick the pin bends, and the stress is no longer plane.",
            "แผ่นที่หนาขนาดนี้ทำให้สลักโก่ง ความเค้นจึงไม่เป็นแบบระนาบ",
        );
        sheet.warn(&THICKNESS, why);
    }
    let net = sheet
        .output("net_stress", "σ_0", Stress, t("Stress on the net section", "ความเค้นที่หน้าตัดสุทธิ"))
        .is(force / ((height - hole) * thickness));
    let count = analysis.grid.elements().len() as f64;
    sheet
        .output("elements", "N", Count, t("Elements", "จำนวนเอลิเมนต์"))
        .because(count, t("Quadratic, on a quarter of the plate.", "อันดับสอง บนหนึ่งในสี่ของแผ่น"));
    sheet
        .output("mesh_change", "Δ", Share, t("Change from the mesh before", "ผลต่างจากเมชก่อนหน้า"))
        .because(analysis.change, t("Refined until this is under 1 %.", "เพิ่มความละเอียดจนต่างกันน้อยกว่า 1 %"));
    let factor = sheet
        .output("concentration", "K_t", Number, t("Stress concentration", "ตัวประกอบความเค้นหนาแน่น"))
        .because(analysis.peak(), t("By finite elements, in plane stress.", "จากไฟไนต์เอลิเมนต์ แบบความเค้นระนาบ"));
    let peak = sheet.output("peak_stress", "σ", Stress, PEAK).is(factor * net);
    let advice = t("Use a larger or thicker plate, or a stronger material.", "ใช้แผ่นใหญ่ขึ้น หนาขึ้น หรือวัสดุแข็งแรงขึ้น");
    let safety = check_safety(sheet, sheet.get(&YIELD)? / peak, advice)?;
    if let Some(limit) = sheet.optional(&ENDURANCE) {
        sheet.check("endurance", PEAK, peak).at_most(limit, advice);
    }
    sheet.verdict(say!("Peak stress {0}, safety {1}", "ความเค้นสูงสุด {0} ค่าความปลอดภัย {1}", peak, safety));
    sheet.note(t(
        "Elastic, with each pin pressing on the outer half of its hole. A press fit is left out.",
        "คิดในช่วงยืดหยุ่น สลักกดที่ครึ่งนอกของรู ไม่ได้คิดผลของการสวมอัด",
    ));
    sheet.outlines(|| Ok(to_cut(outline, height.si / 2.0, thickness)));
    sheet.figure(|| picture(&analysis, peak, [pitch, height]));
    sheet.figure(|| fixing_and_load(&analysis, force, pitch.si / height.si));
    Ok(())
}

/// `unit` is half the plate's height.
fn to_cut(outline: Outline, unit: f64, thickness: Value) -> Outlines {
    // The angle at which the waist's arc leaves a round end.
    let turn = if outline.waist < 1.0 { (outline.centre / (1.0 + outline.waist_radius())).asin() } else { 0.0 };
    let (x, y) = ((outline.centre - turn.sin()) * unit, turn.cos() * unit);
    let (end, waist) = (bulge(LEFT + 2.0 * turn), bulge(-2.0 * turn));
    let mut outlines = Outlines::default();
    outlines
        .pieces
        .push(("PLATE", Contour::Closed(vec![((x, -y), end), ((x, y), waist), ((-x, y), end), ((-x, -y), waist)])));
    for centre in [-1.0, 1.0].map(|side| (side * outline.centre * unit, 0.0)) {
        outlines.pieces.push(("PLATE_BORE", Contour::Circle(centre, outline.radius * unit)));
        outlines.mark_centre(centre, outline.radius * unit / 2.0);
    }
    outlines.remarks.push(say!("Cut from plate {0} thick.", "ตัดจากแผ่นหนา {0}", thickness));
    outlines
}

fn mesh_lines(Analysis { grid, .. }: &Analysis) -> impl Iterator<Item = Vec<Point>> {
    let lines = grid.nodes.chunks(grid.across).step_by(2).map(|line| vec![line[0], line[grid.across - 1]]);
    let rings =
        (0..grid.across).step_by(2).map(|at| grid.nodes.iter().skip(at).step_by(grid.across).copied().collect());
    lines.chain(rings)
}

/// The quarter that is solved. Its unit is half the plate's height, and the hole is at `centre`.
fn fixing_and_load(analysis: &Analysis, force: Value, centre: f64) -> Figure {
    let mut plot = Plot::drawing();
    for points in mesh_lines(analysis) {
        plot.line(Ink::Series(0), Stroke::Thin, points);
    }
    let nodes = &analysis.grid.nodes;
    let hole = nodes.iter().map(|node| (node.0 - centre).hypot(node.1)).fold(f64::INFINITY, f64::min);
    let waist = nodes.iter().filter(|node| node.0.abs() < 1e-9).map(|node| node.1).fold(0.0, f64::max);
    let roller = |plot: &mut Plot, at: Point| _ = plot.add(Ink::Plain, Shape::Hole(circle(at, 0.06)));
    spaced(0.1, waist - 0.1, 3).for_each(|y| roller(&mut plot, (-0.06, y)));
    for x in spaced(0.1, centre - hole - 0.06, 4).chain(spaced(centre + hole + 0.06, centre + 0.94, 1)) {
        roller(&mut plot, (x, -0.06));
    }
    // The pin's pressure falls off as a cosine.
    for angle in spaced(0.0, 1.2, 6) {
        let (from, to) =
            (polar((centre, 0.0), hole * (1.0 - 0.8 * angle.cos()), angle), polar((centre, 0.0), hole, angle));
        plot.line(Ink::Alert, Stroke::Solid, vec![from, to]);
    }
    plot.add(Ink::Alert, Shape::Below((centre, -0.14))).labelled(sized(Force.named("F/2", force.si / 2.0)));
    let title = t(
        "The quarter's mesh, on rollers where it is cut, with the pin's pressure",
        "เมชของหนึ่งในสี่ส่วน รองรับด้วยลูกกลิ้งที่แนวตัด พร้อมแรงกดจากสลัก",
    );
    Figure::new("plate-mesh", title, plot)
}

fn picture(analysis: &Analysis, peak: Value, [pitch, height]: [Value; 2]) -> Figure {
    let (grid, centre, mut plot) = (&analysis.grid, pitch.si / height.si, Plot::drawing());
    let mirrored = |points: &[Point]| {
        [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)]
            .map(|(x, y)| points.iter().map(|point| (x * point.0, y * point.1)).collect::<Vec<_>>())
    };
    let (reach, depth) = (centre + 1.0, (centre + 1.0) * 0.07);
    for band in 0..BANDS {
        let (share, ink) = (band as f64 / BANDS as f64, Ink::Heat(band as f64 / (BANDS - 1) as f64));
        // One path for all four quarters leaves no seams between them.
        let quarters = mirrored(&region(grid, &analysis.factors, share * analysis.peak()));
        let home = quarters[0].first().copied();
        plot.add(ink, Shape::Patch(quarters.into_iter().flat_map(|quarter| quarter.into_iter().chain(home)).collect()));
        plot.add(
            ink,
            Shape::Patch(rectangle((reach * (2.0 * share - 1.0), -1.0 - 2.0 * depth), (reach, -1.0 - depth))),
        );
    }
    for share in [0.0, 0.5, 1.0] {
        plot.add(Ink::Plain, Shape::Below((reach * (2.0 * share - 1.0), -1.0 - 2.0 * depth)))
            .labelled(Message::of(Stress.of(share * peak.si)));
    }
    plot.dimension((-centre, 1.0), (centre, 1.0), 10.0, sized(pitch));
    let mut meshed = plot.clone();
    for points in mesh_lines(analysis) {
        meshed.line(Ink::Heat(1.0), Stroke::Thin, points);
    }
    for plot in [&mut plot, &mut meshed] {
        plot.add(Ink::Plain, Shape::Spot(grid.nodes[analysis.peak_node])).labelled(say!("peak {0}", "สูงสุด {0}", peak));
    }
    let title = t("Von Mises stress", "ความเค้นฟอนมิเซส");
    Figure {
        motion: Some(t("Show the mesh of one quarter", "แสดงเมชของหนึ่งในสี่ส่วน")),
        ..Figure::stacked("plate-stress", title, vec![plot, meshed])
    }
}
