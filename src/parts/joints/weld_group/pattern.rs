//! The runs of a weld, and their properties as lines.

use std::f64::consts::TAU;

use crate::parts::joints::eccentric::{self, CENTROID_X, CENTROID_Y, SYMMETRY, without_dust};
use crate::parts::prelude::*;

/// A side of the rectangle, from corner to corner, in half widths and half heights.
type Side = [Point; 2];
const LEFT_SIDE: Side = [(-1.0, -1.0), (-1.0, 1.0)];
const RIGHT_SIDE: Side = [(1.0, -1.0), (1.0, 1.0)];
const TOP: Side = [(-1.0, 1.0), (1.0, 1.0)];
const BOTTOM: Side = [(-1.0, -1.0), (1.0, -1.0)];

static PATTERNS: [Entry<&[Side]>; 8] = [
    entry("box", t("All four sides", "รอบทั้งสี่ด้าน"), &[LEFT_SIDE, TOP, RIGHT_SIDE, BOTTOM]),
    entry("channel", t("Left, top and bottom", "ด้านซ้าย บน และล่าง"), &[LEFT_SIDE, TOP, BOTTOM]),
    entry("two_vertical", t("Left and right", "ด้านซ้ายและขวา"), &[LEFT_SIDE, RIGHT_SIDE]),
    entry("two_horizontal", t("Top and bottom", "ด้านบนและล่าง"), &[TOP, BOTTOM]),
    entry("angle", t("Left and bottom", "ด้านซ้ายและล่าง"), &[LEFT_SIDE, BOTTOM]),
    entry("line", t("One upright run", "แนวตั้งแนวเดียว"), &[[(0.0, -1.0), (0.0, 1.0)]]),
    entry("circle", eccentric::CIRCLE, &[]),
    entry("custom", eccentric::CUSTOM, &[]),
];

pub const PATTERN: Input = Input::choice("pattern", eccentric::PATTERN, || choices(&PATTERNS))
    .default("box")
    .help(t("The origin is the middle of the rectangle or the circle.", "จุดกำเนิดอยู่ที่กึ่งกลางของสี่เหลี่ยมหรือวงกลม"));
const OF_THE_RECTANGLE: Text = t("Of the rectangle whose sides are welded.", "ของสี่เหลี่ยมที่เชื่อมตามด้าน");
pub const WIDTH: Input = Input::number("width", "b", Length, t("Width", "ความกว้าง"))
    .only_for(&PATTERN, &["box", "channel", "two_vertical", "two_horizontal", "angle"])
    .help(OF_THE_RECTANGLE);
pub const HEIGHT: Input = Input::number("height", "d", Length, t("Height", "ความสูง"))
    .only_for(&PATTERN, &["box", "channel", "two_vertical", "two_horizontal", "angle", "line"])
    .help(OF_THE_RECTANGLE);
pub const DIAMETER: Input = Input::number("diameter", "D", Length, t("Diameter", "เส้นผ่านศูนย์กลาง"))
    .only_for(&PATTERN, &["circle"])
    .help(t("Of the tube or bar that is welded all round.", "ของท่อหรือเพลาที่เชื่อมรอบ"));
const fn end(key: &'static str, symbol: &'static str, label: Text) -> Input {
    Input::signed(key, symbol, Length, label).optional()
}
const ENDS: [&Input; 4] = [
    &end("x1", "x_a", t("From x", "จาก x")),
    &end("y1", "y_a", t("From y", "จาก y")),
    &end("x2", "x_b", t("To x", "ถึง x")),
    &end("y2", "y_b", t("To y", "ถึง y")),
];
pub const LINES: Input = Input::rows(
    "lines",
    t("Runs", "แนวเชื่อม"),
    &Rows {
        columns: &ENDS, forms: &[RowForm { label: t("Run", "แนวเชื่อม"), needs: &ENDS, may_have: &[] }]
    },
)
.only_for(&PATTERN, &["custom"])
.help(t("Each is straight: x to the right, and y up.", "แต่ละแนวเป็นเส้นตรง x ไปทางขวา y ขึ้นบน"));

pub struct Pattern {
    /// Each as points from the centroid: the two ends of a straight run, or every degree round a circle.
    pub runs: Vec<Vec<Point>>,
    pub length: Value,
    pub centroid: [Value; 2],
    /// About x, about y, and their product.
    pub inertias: [Value; 3],
    pub polar: Value,
}

struct Run {
    ends: [Point; 2],
    length: Value,
}

impl Pattern {
    pub fn write(sheet: &Sheet) -> Outcome<Self> {
        let pattern = sheet.pick(&PATTERN, &PATTERNS)?;
        let runs = match pattern.key {
            "circle" => return Self::circle(sheet),
            "custom" => sheet.rows(&LINES).iter().map(|row| typed_run(sheet, row)).collect::<Outcome<Vec<_>>>()?,
            _ => {
                let height = sheet.get(&HEIGHT)?;
                let width = if sheet.applies(&WIDTH) { sheet.get(&WIDTH)? } else { height };
                let run = |side: &Side| Run {
                    ends: side.map(|(x, y)| (x * width.si / 2.0, y * height.si / 2.0)),
                    length: if close(side[0].0, side[1].0) { height } else { width },
                };
                pattern.iter().map(run).collect()
            }
        };
        if runs.is_empty() {
            return Err(sheet.error(&LINES, t("Add a run.", "กรุณาเพิ่มแนวเชื่อม")));
        }
        Ok(Self::straight(sheet, &runs))
    }

    fn circle(sheet: &Sheet) -> Outcome<Self> {
        let d = sheet.get(&DIAMETER)?;
        let length = length_line(sheet).is(PI * d);
        let centroid = [&CENTROID_X, &CENTROID_Y].map(|output| sheet.publish(output).because(0.0, SYMMETRY));
        let [about_x, about_y, product] = inertia_lines(sheet);
        let about_x = about_x.is(PI * d.pow(3.0) / 8.0);
        let inertias = [about_x, about_y.is(about_x), product.because(0.0, SYMMETRY)];
        let rim = spaced(0.0, TAU, 360).map(|angle| without_dust(polar((0.0, 0.0), d.si / 2.0, angle), d.si)).collect();
        Ok(Self { runs: vec![rim], length, centroid, inertias, polar: polar_inertia(sheet, inertias) })
    }

    fn straight(sheet: &Sheet, runs: &[Run]) -> Self {
        let size = runs.iter().flat_map(|run| run.ends).fold(0.0, |most: f64, (x, y)| most.max(x.hypot(y)));
        let length = length_line(sheet).is(sum(runs.iter().map(|run| run.length.into())));
        let middle = |[from, to]: [Point; 2]| {
            <[f64; 2]>::from(without_dust((from.0.midpoint(to.0), from.1.midpoint(to.1)), size))
                .map(|si| Length.constant(si))
        };
        let mean = |output, axis: usize| {
            sheet.publish(output).is(sum(runs.iter().map(|run| run.length * middle(run.ends)[axis])) / length)
        };
        let centroid @ [x_c, y_c] = [mean(&CENTROID_X, 0), mean(&CENTROID_Y, 1)];
        let centred = |run: &Run| run.ends.map(|(x, y)| without_dust((x - x_c.si, y - y_c.si), size));

        // Each run adds its length times the product at its middle, and a twelfth of that of its extents.
        let second_moment = |a: usize, b: usize| {
            let of_run = |run: &Run| {
                let ends @ [from, to] = centred(run);
                let extent =
                    <[f64; 2]>::from(without_dust((to.0 - from.0, to.1 - from.1), size)).map(|si| Length.constant(si));
                let product = |of: [Value; 2]| {
                    (of[a].si * of[b].si != 0.0).then(|| if a == b { of[a].pow(2.0) } else { of[a] * of[b] })
                };
                let terms: Vec<Expr> =
                    product(middle(ends)).into_iter().chain(product(extent).map(|own| own / 12.0)).collect();
                (!terms.is_empty()).then(|| run.length * sum(terms))
            };
            sum(runs.iter().filter_map(of_run))
        };
        let [about_x, about_y, product] = inertia_lines(sheet);
        let inertias =
            [about_x.is(second_moment(1, 1)), about_y.is(second_moment(0, 0)), product.is(second_moment(0, 1))];
        let runs = runs.iter().map(|run| centred(run).into()).collect();
        Self { runs, length, centroid, inertias, polar: polar_inertia(sheet, inertias) }
    }
}

fn typed_run(sheet: &Sheet, row: &Givens) -> Outcome<Run> {
    let [x1, y1, x2, y2] = row.get_all(ENDS)?;
    if close(x1.si, x2.si) && close(y1.si, y2.si) {
        return Err(sheet.cell_error(&LINES, row, ENDS[2], t("This run has no length.", "แนวเชื่อมนี้ไม่มีความยาว")));
    }
    let length = sheet
        .step("l", "l", Length, t("Length of run", "ความยาวแนวเชื่อมที่"))
        .for_row(row.row)
        .is(hypot(x2 - x1, y2 - y1));
    Ok(Run { ends: [(x1.si, y1.si), (x2.si, y2.si)], length })
}

fn length_line<'a>(sheet: &'a Sheet) -> Line<'a> {
    sheet.output("weld_length", "L", Length, t("Length of weld", "ความยาวแนวเชื่อมรวม"))
}

fn inertia_lines<'a>(sheet: &'a Sheet) -> [Line<'a>; 3] {
    [
        sheet.output(
            "inertia_x",
            "I_x",
            SectionModulus,
            t("Second moment about x, as a line", "โมเมนต์ความเฉื่อยของเส้นรอบแกน x"),
        ),
        sheet.output(
            "inertia_y",
            "I_y",
            SectionModulus,
            t("Second moment about y, as a line", "โมเมนต์ความเฉื่อยของเส้นรอบแกน y"),
        ),
        sheet.step("I_xy", "I_xy", SectionModulus, t("Product of inertia, as a line", "ผลคูณความเฉื่อยของเส้น")),
    ]
}

fn polar_inertia(sheet: &Sheet, [about_x, about_y, _]: [Value; 3]) -> Value {
    let label = t("Polar moment, as a line", "โมเมนต์ความเฉื่อยเชิงขั้วของเส้น");
    sheet.output("polar_inertia", "J", SectionModulus, label).is(about_x + about_y)
}
