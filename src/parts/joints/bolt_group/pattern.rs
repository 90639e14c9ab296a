//! Where the bolts of a group are.

use std::f64::consts::TAU;

use crate::parts::joints::eccentric::{self, CENTROID_X, CENTROID_Y, SYMMETRY, without_dust};
use crate::parts::joints::metric;
use crate::parts::prelude::*;

const MOST_BOLTS: f64 = 200.0;

pub const PATTERN: Input = Input::choice("pattern", eccentric::PATTERN, || choices(&PATTERNS))
    .default("grid")
    .help(t("A grid or a circle is centred on the origin.", "แบบแถวและวงกลมมีศูนย์กลางอยู่ที่จุดกำเนิด"));
type Placing = fn(&Sheet) -> Outcome<Pattern>;
static PATTERNS: [Entry<Placing>; 3] = [
    entry("grid", t("Grid", "เรียงเป็นแถว"), grid),
    entry("circle", eccentric::CIRCLE, ring),
    entry("custom", eccentric::CUSTOM, custom),
];

pub const COLUMNS: Input = Input::number("columns", "n_x", Count, t("Columns", "จำนวนแถวตั้ง"))
    .default("2")
    .only_for(&PATTERN, &["grid"])
    .help(t("Side by side.", "นับจากซ้ายไปขวา"));
pub const ROWS: Input = Input::number("rows", "n_y", Count, t("Rows", "จำนวนแถวนอน"))
    .default("2")
    .only_for(&PATTERN, &["grid"])
    .help(t("One above another.", "นับจากล่างขึ้นบน"));
const BETWEEN: Text = t("From one to the next; needed with more than one.", "ระหว่างแถวที่ติดกัน ต้องใส่เมื่อมีมากกว่าหนึ่งแถว");
pub const SPACING_X: Input = Input::number("spacing_x", "s_x", Length, t("Between columns", "ระยะระหว่างแถวตั้ง"))
    .optional()
    .only_for(&PATTERN, &["grid"])
    .help(BETWEEN);
pub const SPACING_Y: Input = Input::number("spacing_y", "s_y", Length, t("Between rows", "ระยะระหว่างแถวนอน"))
    .optional()
    .only_for(&PATTERN, &["grid"])
    .help(BETWEEN);
pub const BOLTS: Input = Input::number("bolts", "n", Count, metric::BOLTS)
    .default("4")
    .only_for(&PATTERN, &["circle"])
    .help(t("Evenly spaced, the first to the right.", "ห่างเท่ากัน ตัวแรกอยู่ทางขวา"));
pub const CIRCLE: Input = Input::number("circle_diameter", "D", Length, t("Bolt circle", "เส้นผ่านศูนย์กลางวงสลักเกลียว"))
    .only_for(&PATTERN, &["circle"])
    .help(t("Its diameter, through the bolts' centres.", "วัดผ่านศูนย์กลางของสลักเกลียว"));
pub const X: Input = Input::signed("x", "x", Length, same("x")).optional();
pub const Y: Input = Input::signed("y", "y", Length, same("y")).optional();
pub const POINTS: Input = Input::rows(
    "points",
    t("Positions", "ตำแหน่ง"),
    &Rows { columns: &[&X, &Y], forms: &[RowForm { label: metric::BOLT, needs: &[&X, &Y], may_have: &[] }] },
)
.only_for(&PATTERN, &["custom"])
.help(t("Of each bolt: x to the right, and y up.", "ของสลักเกลียวแต่ละตัว x ไปทางขวา y ขึ้นบน"));

pub struct Pattern {
    /// From the centroid.
    pub points: Vec<Point>,
    pub bolts: Value,
    pub centroid: [Value; 2],
    /// The sum of the squares of the distances from it.
    pub polar: Value,
    pub spacing: Value,
}

impl Pattern {
    pub fn write(sheet: &Sheet) -> Outcome<Self> {
        (sheet.pick(&PATTERN, &PATTERNS)?.value)(sheet)
    }

    fn centred(sheet: &Sheet, points: Vec<Point>, bolts: Value, polar: Expr, spacing: Expr) -> Self {
        let centroid = [&CENTROID_X, &CENTROID_Y].map(|output| sheet.publish(output).because(0.0, SYMMETRY));
        Self { points, bolts, centroid, polar: polar_line(sheet).is(polar), spacing: spacing_line(sheet).is(spacing) }
    }
}

fn count_line<'a>(sheet: &'a Sheet, count: f64, blamed: &Input) -> Outcome<Line<'a>> {
    if !(2.0..=MOST_BOLTS).contains(&count) {
        return Err(sheet.error(blamed, t("A group has from 2 to 200 bolts.", "กลุ่มสลักเกลียวต้องมี 2 ถึง 200 ตัว")));
    }
    Ok(sheet.publish(&BOLTS.output()))
}

fn polar_line<'a>(sheet: &'a Sheet) -> Line<'a> {
    sheet.step("J", "J", Area, t("Sum of r² from the centroid", "ผลรวม r² จากเซนทรอยด์"))
}

fn spacing_line<'a>(sheet: &'a Sheet) -> Line<'a> {
    sheet.output("min_spacing", "s_min", Length, t("Least spacing", "ระยะห่างน้อยที่สุด"))
}

fn grid(sheet: &Sheet) -> Outcome<Pattern> {
    let [columns, rows] = sheet.get_all([&COLUMNS, &ROWS])?;
    let bolts = count_line(sheet, columns.si * rows.si, &COLUMNS)?.is(columns * rows);
    let spacing =
        |count: Value, input| (count.si > 1.0).then(|| sheet.get(input).map(|spacing| (count, spacing))).transpose();
    let ways = [spacing(columns, &SPACING_X)?, spacing(rows, &SPACING_Y)?];
    let places = |way: Option<(Value, Value)>| match way {
        Some((count, spacing)) => {
            (0..count.si as usize).map(|at| (at as f64 - (count.si - 1.0) / 2.0) * spacing.si).collect()
        }
        None => vec![0.0],
    };
    let (xs, ys): (Vec<f64>, Vec<f64>) = (places(ways[0]), places(ways[1]));
    let points = ys.iter().rev().flat_map(|&y| xs.iter().map(move |&x| (x, y))).collect();
    let spread = sum(ways.iter().flatten().map(|&(count, spacing)| spacing.pow(2.0) * (count.pow(2.0) - 1.0)));
    let spacings = ways.iter().flatten().map(|&(_, spacing)| Expr::from(spacing));
    Ok(Pattern::centred(
        sheet,
        points,
        bolts,
        bolts * spread / 12.0,
        spacings.reduce(min).unwrap_or_else(|| 0.0.into()),
    ))
}

fn ring(sheet: &Sheet) -> Outcome<Pattern> {
    count_line(sheet, sheet.get(&BOLTS)?.si, &BOLTS).map(drop)?;
    let (bolts, d) = (sheet.restate(&BOLTS)?, sheet.get(&CIRCLE)?);
    let place = |at: usize| without_dust(polar((0.0, 0.0), d.si / 2.0, TAU * at as f64 / bolts.si), d.si);
    let points = (0..bolts.si as usize).map(place).collect();
    Ok(Pattern::centred(sheet, points, bolts, bolts * d.pow(2.0) / 4.0, d * sin(HALF_TURN / bolts)))
}

fn custom(sheet: &Sheet) -> Outcome<Pattern> {
    let rows = sheet.rows(&POINTS);
    let count = rows.len() as f64;
    let bolts = count_line(sheet, count, &POINTS)?.because(count, t("As listed.", "ตามรายการ"));
    let typed = rows.iter().map(|row| row.get_all([&X, &Y])).collect::<Result<Vec<_>, _>>()?;
    let mean =
        |output, axis: usize| sheet.publish(output).is(sum(typed.iter().map(|point| point[axis].into())) / bolts);
    let centroid @ [x_c, y_c] = [mean(&CENTROID_X, 0), mean(&CENTROID_Y, 1)];
    let size = typed.iter().flatten().fold(0.0, |most: f64, length| most.max(length.si.abs()));
    let points: Vec<Point> = typed.iter().map(|[x, y]| without_dust((x.si - x_c.si, y.si - y_c.si), size)).collect();

    let pairs = (1..points.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
    let square = |(a, b): (usize, usize)| (points[a].0 - points[b].0).powi(2) + (points[a].1 - points[b].1).powi(2);
    let nearest @ (earlier, later) = pairs.min_by(|a, b| square(*a).total_cmp(&square(*b))).unwrap_or_default();
    let spacing = square(nearest).sqrt();
    if spacing <= crate::units::DUST * size {
        let why = say!("Bolt {0} is at this place too.", "สลักเกลียวตัวที่ {0} อยู่ที่ตำแหน่งนี้แล้ว", earlier + 1);
        return Err(sheet.cell_error(&POINTS, &rows[later], &X, why));
    }
    let polar = polar_line(sheet).is(sum(typed.iter().flat_map(|&[x, y]| [(x - x_c).pow(2.0), (y - y_c).pow(2.0)])));
    let between = say!("Between bolts {0} and {1}.", "ระหว่างตัวที่ {0} กับ {1}", earlier + 1, later + 1);
    Ok(Pattern { points, bolts, centroid, polar, spacing: spacing_line(sheet).because(spacing, between) })
}

/// The same pattern with its bolts further apart.
pub fn spread_out(givens: &Givens) -> Vec<Vec<Edit>> {
    let wider = |times: f64| {
        let scaled =
            |input: &'static Input| Some(input.to((givens.optional(input)?.si * times * 200.0).ceil() / 200.0));
        [&SPACING_X, &SPACING_Y, &CIRCLE].into_iter().filter_map(scaled).collect()
    };
    [1.1, 1.25, 1.5, 2.0, 3.0, 4.0, 6.0, 10.0].map(wider).into()
}
