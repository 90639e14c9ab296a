//! Fillet welds of any pattern, taken as lines, under loads in any direction.

mod pattern;

use pattern::{DIAMETER, LINES, PATTERN, Pattern};
pub use pattern::{HEIGHT, WIDTH};

use super::eccentric::{self, COUPLE, HORIZONTAL, LOAD_X, LOAD_Y, Load, VERTICAL};
use crate::parts::frames::weld::{self, SAFETY_NEEDED, SMALLEST_LEG, YIELD};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "weld_group",
    name: t("Weld group", "กลุ่มแนวเชื่อม"),
    summary: t("Fillets round a box, tube or plate, twisted and bent", "แนวเชื่อมรอบกล่อง ท่อ หรือแผ่น ที่รับทั้งการบิดและการดัด"),
    also_called: "welding welded joint bracket eccentric pattern เชื่อม รอยเชื่อม งานเชื่อม เยื้องศูนย์ อ๊อก",
    group: Group::Joints,
    main: &[&PATTERN, &WIDTH, &HEIGHT, &DIAMETER, &LINES, &HORIZONTAL, &VERTICAL, &LOAD_X, &LOAD_Y, &ARM, &PLATE, &LEG],
    more: &[&AXIAL, &COUPLE, &SAFETY_NEEDED, &YIELD, &SHEAR_RATIO],
    sample: r#"{"pattern": "channel", "width": "70 mm", "height": "140 mm", "vertical": "-12 kN", "load_x": "180 mm", "plate_thickness": "10 mm"}"#,
    drive: None,
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&LEG]),
        Remedy::Nearest(&HEIGHT),
        Remedy::Nearest(&WIDTH),
        Remedy::Nearest(&DIAMETER),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The welds are taken as lines, after Blodgett, and all of the greatest load on them counts as shear on the throat.",
        "พิจารณาแนวเชื่อมเป็นเส้นตามวิธีของ Blodgett และถือว่าแรงสูงสุดทั้งหมดเป็นแรงเฉือนที่คอรอยเชื่อม",
    ),
    &["weld_length", "polar_inertia", "twisting_moment", "f_x", "f_y", "line_load", "allowable_shear", "required_leg", "leg", "safety"],
)
.figures(&[("weld-pattern", "line_load")]);

const AXIAL: Input = Input::signed("axial", "N", Force, t("Pull from the wall", "แรงดึงออกจากผนัง"))
    .default("0 N")
    .help(t("At right angles to the joint, at the same point.", "ตั้งฉากกับรอยต่อ กระทำที่จุดเดียวกัน"));
const ARM: Input = Input::number("lever_arm", "e", Length, t("Distance from the wall", "ระยะของแรงจากผนัง"))
    .range(Range::NotNegative)
    .default("0 mm")
    .help(t(
        "How far out the force acts. Bhandari and Jindal halve the bending that it causes, so their legs can be half of these.",
        "ระยะที่แรงยื่นออกจากระนาบรอยต่อ ตำราของ Bhandari และ Jindal คิดการดัดนี้เพียงครึ่ง ขาที่ได้จึงอาจเล็กกว่านี้ถึงครึ่งหนึ่ง",
    ));
pub const PLATE: Input = Input::number("plate_thickness", "t", Length, t("Plate thickness", "ความหนาของแผ่น"))
    .optional()
    .help(t("Of the thicker part. It sets the least leg.", "ของชิ้นที่หนากว่า ใช้กำหนดขนาดขาต่ำสุด"));
const LEG: Input =
    weld::LEG.help(t("Auto is whole millimetres, at least the least leg.", "ค่าอัตโนมัติเป็นมิลลิเมตรเต็ม ไม่น้อยกว่าขนาดขาต่ำสุด"));

/// The load on each length of weld that pulls from the wall: evenly, and more for each metre along x and y.
struct Pull {
    axial: Value,
    gradients: [Value; 2],
}

fn solve(sheet: &Sheet) -> Outcome {
    sheet.heading(eccentric::PATTERN);
    let pattern = Pattern::write(sheet)?;
    sheet.heading(t("Load on the weld", "แรงบนแนวเชื่อม"));
    let load = Load::write(sheet, pattern.centroid, "twisting_moment")?;
    let pull = pull(sheet, &pattern, &load)?;
    if load.is_none() && pull.is_none() {
        return Err(sheet.error(&VERTICAL, eccentric::NO_LOAD));
    }
    let at_point = |point: Point| {
        let [direct, turning] = load.shares(pattern.length, pattern.polar, point);
        let out = |Pull { axial, gradients: [alpha, beta] }: &Pull| {
            axial.si / pattern.length.si + alpha.si * point.0 + beta.si * point.1
        };
        (direct.0 + turning.0).hypot(direct.1 + turning.1).hypot(pull.as_ref().map_or(0.0, out))
    };
    let points = pattern.runs.concat();
    let worst = points[eccentric::greatest(points.iter().copied().map(at_point))];
    let at @ [x, y] = eccentric::worst_point(sheet, worst, t("Where the load is greatest.", "จุดที่รับแรงมากที่สุด").into());
    let [along_x, along_y] = load.formulas(pattern.length, pattern.polar, at);
    let step = |key, label, formula| sheet.step(key, key, Stiffness, label).is(formula).pow(2.0);
    let mut squares = vec![
        step("f_x", t("Load per length along x", "แรงต่อความยาวในแนว x"), along_x),
        step("f_y", t("Load per length along y", "แรงต่อความยาวในแนว y"), along_y),
    ];
    if let Some(&Pull { axial, gradients: [alpha, beta] }) = pull.as_ref() {
        let label = t("Load per length from the wall", "แรงต่อความยาวในแนวตั้งฉากผนัง");
        squares.push(step("f_z", label, axial / pattern.length + alpha * x + beta * y));
    }
    let f = sheet
        .output("line_load", "f", Stiffness, t("Greatest load per length", "แรงต่อความยาวสูงสุด"))
        .is(sqrt(sum(squares)));

    sheet.heading(LEG.label);
    let leg = leg(sheet, weld::required_leg(sheet, f)?);
    let safety = weld::check_throat(sheet, f, leg)?;
    let size = trade_size(leg.si);
    sheet.verdict(say!(
        "Fillets with a leg of {0}, safety {1}",
        "แนวเชื่อมมุม ขา {0} ค่าความปลอดภัย {1}",
        size.clone(),
        safety
    ));
    sheet.buy(1.0, say!("Fillet weld, leg {0}, {1} in all", "แนวเชื่อมมุม ขา {0} ยาวรวม {1}", size, pattern.length));
    sheet.note(t(
        "The load is taken as steady, and the parts themselves are not checked. A leg larger than the wall of a thin tube adds nothing, as the wall tears first.",
        "ถือว่าแรงคงที่ และไม่ได้ตรวจตัวชิ้นงาน ขาที่ใหญ่กว่าผนังของท่อบางไม่ช่วยอะไร เพราะผนังจะฉีกก่อน",
    ));
    sheet.figure(|| drawing(&pattern, &load, &at_point, worst, f));
    offer_steps(sheet, &LEG, leg, 1.0, &["leg", "shear_stress", "safety"]);
    Ok(())
}

/// `None` when the load lies in the plane of the welds.
fn pull(sheet: &Sheet, pattern: &Pattern, load: &Load) -> Outcome<Option<Pull>> {
    let [axial, arm] = sheet.get_all([&AXIAL, &ARM])?;
    let force = load.horizontal.si.hypot(load.vertical.si);
    if axial.si == 0.0 && arm.si * force == 0.0 {
        return Ok(None);
    }
    let about_y = sheet
        .step("M_y", "M_y", Torque, t("Bending about y", "โมเมนต์ดัดรอบแกน y"))
        .is(load.arms[0] * axial - arm * load.horizontal);
    let about_x = sheet
        .step("M_x", "M_x", Torque, t("Bending about x", "โมเมนต์ดัดรอบแกน x"))
        .is(load.arms[1] * axial - arm * load.vertical);
    let ([ix, iy, ixy], polar) = (pattern.inertias, pattern.polar);
    let determinant = || ix * iy - ixy.pow(2.0);
    let is_one_line = determinant().evaluate() < 1e-9 * polar.si.powi(2);
    let [alpha, beta] = match (is_one_line, ixy.si == 0.0) {
        (true, _) => [about_y / polar, about_x / polar],
        (_, true) => [about_y / iy, about_x / ix],
        _ => [(about_y * ix - about_x * ixy) / determinant(), (about_x * iy - about_y * ixy) / determinant()],
    };
    let (a, b) = (alpha.evaluate(), beta.evaluate());
    let unresisted = (iy.si * a + ixy.si * b - about_y.si).hypot(ixy.si * a + ix.si * b - about_x.si);
    if is_one_line && unresisted > 1e-6 * (about_x.si.hypot(about_y.si) + axial.si.abs() * pattern.length.si) {
        let why = t(
            "This bends the weld about its own line, which it cannot resist. Weld both sides.",
            "แรงนี้ดัดแนวเชื่อมรอบแนวของตัวเอง ซึ่งต้านไม่ได้ ให้เชื่อมทั้งสองด้าน",
        );
        return Err(sheet.error(&PATTERN, why));
    }
    let gradients = [
        sheet.step("α", "α", Stress, t("Rise of the pull along x", "อัตราเพิ่มของแรงดึงตามแนว x")).is(alpha),
        sheet.step("β", "β", Stress, t("Rise of the pull along y", "อัตราเพิ่มของแรงดึงตามแนว y")).is(beta),
    ];
    Ok(Some(Pull { axial, gradients }))
}

fn leg(sheet: &Sheet, required: Value) -> Value {
    let plate = sheet.optional(&PLATE).map(|plate| plate.si);
    let by_plate = [(0.006, SMALLEST_LEG), (0.012, 0.005), (0.02, 0.006)];
    let least = by_plate
        .into_iter()
        .find(|(up_to, _)| at_least(*up_to, plate.unwrap_or(0.0)))
        .map_or(0.008, |(_, least)| least);
    let least = sheet
        .step("h_min", "h_min", Length, t("Least leg", "ขนาดขาต่ำสุด"))
        .because(least, t("For the thickness of the plate, after AWS D1.1.", "ตามความหนาของแผ่น ตามแนวทางของ AWS D1.1"));
    let leg =
        if required.si < least.si { sheet.auto(&LEG).is(least) } else { rounded_up(sheet, &LEG, required.si, 1.0) };
    if exceeds(least.si, leg.si) {
        let why = say!(
            "A leg under {0} cools too fast, and may crack. It need not exceed the thinner part.",
            "ขาที่เล็กกว่า {0} เย็นตัวเร็วเกินไปและอาจร้าว แต่ไม่จำเป็นต้องใหญ่กว่าความหนาของชิ้นที่บางกว่า",
            least
        );
        sheet.warn(&LEG, why);
    } else if exceeds(leg.si, plate.unwrap_or(0.012).max(SMALLEST_LEG)) {
        let why = t(
            "This leg is out of proportion to the parts. Spread the welds, or lengthen them.",
            "ขานี้ใหญ่เกินสัดส่วนของชิ้นงาน ให้วางแนวเชื่อมให้ห่างขึ้นหรือยาวขึ้น",
        );
        sheet.warn(&LEG, why);
    }
    leg
}

fn drawing(pattern: &Pattern, load: &Load, at_point: &dyn Fn(Point) -> f64, worst: Point, greatest: Value) -> Figure {
    const SHADES: usize = 12;
    let size = 2.0 * pattern.runs.iter().flatten().fold(0.0, |most: f64, (x, y)| most.max(x.hypot(*y)));
    let placed = |(x, y): Point| (x + pattern.centroid[0].si, y + pattern.centroid[1].si);
    let mut plot = Plot::drawing();
    for run in &pattern.runs {
        let points: Vec<Point> = match run[..] {
            [from, to] => spaced(from.0, to.0, SHADES).zip(spaced(from.1, to.1, SHADES)).collect(),
            _ => run.iter().copied().step_by(5).collect(),
        };
        for pair in points.windows(2) {
            let heat = at_point(pair[0]).max(at_point(pair[1])) / greatest.si;
            plot.line(Ink::Heat(heat.min(1.0)), Stroke::Thick, vec![placed(pair[0]), placed(pair[1])]);
        }
    }
    for (heat, load) in [(0.0, 0.0), (1.0, greatest.si)] {
        plot.line(Ink::Heat(heat), Stroke::Thick, Vec::new()).named(Message::of(Stiffness.of(load)));
    }
    plot.spot(placed(worst), sized(greatest));
    load.draw(&mut plot, size);
    Figure::new(
        "weld-pattern",
        t("The welds to scale, shaded by their load", "แนวเชื่อมตามมาตราส่วน แสดงสีตามแรงที่รับ"),
        plot,
    )
}
