//! A load in the plane of a group of bolts or welds, off its centroid.

use crate::parts::prelude::*;

pub const HORIZONTAL: Input = Input::signed("horizontal", "H", Force, t("Horizontal force", "แรงในแนวระดับ"))
    .default("0 N")
    .help(t("To the right is positive.", "ไปทางขวาเป็นบวก"));
pub const VERTICAL: Input = Input::signed("vertical", "V", Force, t("Vertical force", "แรงในแนวดิ่ง"))
    .default("0 N")
    .help(t("Up is positive, so a weight is negative.", "ขึ้นเป็นบวก น้ำหนักจึงเป็นลบ"));
pub const LOAD_X: Input =
    Input::signed("load_x", "x_F", Length, t("Force acts at x", "ตำแหน่ง x ของแรง")).default("0 mm").help(t(
        "To the right of the pattern's middle, or of your own origin.",
        "วัดไปทางขวาจากกึ่งกลางของรูปแบบ หรือจากจุดกำเนิดที่กำหนดเอง",
    ));
pub const LOAD_Y: Input = Input::signed("load_y", "y_F", Length, t("Force acts at y", "ตำแหน่ง y ของแรง"))
    .default("0 mm")
    .help(t("Above the same point.", "วัดขึ้นจากจุดเดียวกัน"));
pub const COUPLE: Input = Input::signed("torque", "T", Torque, t("Added couple", "โมเมนต์คู่ควบเพิ่มเติม"))
    .default("0 N·m")
    .help(t("In the plane of the joint. Anticlockwise is positive.", "ในระนาบของรอยต่อ ทวนเข็มนาฬิกาเป็นบวก"));
pub const INPUTS: [&Input; 5] = [&HORIZONTAL, &VERTICAL, &LOAD_X, &LOAD_Y, &COUPLE];

pub const CENTROID_X: Output = Output::new("centroid_x", "x_c", Length, t("Centroid, x", "เซนทรอยด์ x"));
pub const CENTROID_Y: Output = Output::new("centroid_y", "y_c", Length, t("Centroid, y", "เซนทรอยด์ y"));
pub const PATTERN: Text = t("Pattern", "รูปแบบ");
pub const CUSTOM: Text = t("Placed by hand", "กำหนดตำแหน่งเอง");
pub const CIRCLE: Text = t("Circle", "วงกลม");
pub const MOMENT: Text = t("Moment about the centroid", "โมเมนต์รอบเซนทรอยด์");
pub const NO_LOAD: Text = t("Enter a force or a couple.", "กรุณาใส่แรงหรือโมเมนต์คู่ควบ");
pub const SYMMETRY: Text = t("By symmetry.", "จากความสมมาตร");

pub struct Load {
    pub horizontal: Value,
    pub vertical: Value,
    /// Where it acts, from the centroid.
    pub arms: [Value; 2],
    /// About the centroid, anticlockwise.
    pub moment: Value,
    centroid: Point,
    couple: Value,
}

impl Load {
    pub fn write(sheet: &Sheet, [x_c, y_c]: [Value; 2], moment_key: &'static str) -> Outcome<Self> {
        let [horizontal, vertical, x, y, couple] = sheet.get_all(INPUTS)?;
        let arms = [
            sheet.step("e_x", "e_x", Length, t("Force from the centroid, x", "ระยะของแรงจากเซนทรอยด์ x")).is(x - x_c),
            sheet.step("e_y", "e_y", Length, t("Force from the centroid, y", "ระยะของแรงจากเซนทรอยด์ y")).is(y - y_c),
        ];
        let moment =
            sheet.output(moment_key, "M", Torque, MOMENT).is(couple + arms[0] * vertical - arms[1] * horizontal);
        Ok(Self { horizontal, vertical, arms, moment, centroid: (x_c.si, y_c.si), couple })
    }

    pub fn is_none(&self) -> bool {
        [self.horizontal, self.vertical, self.moment].iter().all(|load| load.si == 0.0)
    }

    /// The even share over `total`, and the share of the moment at a point measured from the centroid.
    pub fn shares(&self, total: Value, polar: Value, (x, y): Point) -> [Point; 2] {
        let turning = self.moment.si / polar.si;
        [(self.horizontal.si / total.si, self.vertical.si / total.si), (-turning * y, turning * x)]
    }

    /// The sum of `shares` along x and y, as formulas.
    pub fn formulas(&self, total: Value, polar: Value, [x, y]: [Value; 2]) -> [Expr; 2] {
        [self.horizontal / total - self.moment * y / polar, self.vertical / total + self.moment * x / polar]
    }

    /// The centroid and the load, beside a pattern that is `size` across.
    pub fn draw(&self, plot: &mut Plot, size: f64) {
        let ((x, y), tick) = (self.centroid, size / 16.0);
        plot.line(Ink::Plain, Stroke::Thin, vec![(x - tick, y), (x + tick, y)]);
        plot.line(Ink::Plain, Stroke::Thin, vec![(x, y - tick), (x, y + tick)]);
        let (at, (h, v)) = ((x + self.arms[0].si, y + self.arms[1].si), (self.horizontal.si, self.vertical.si));
        if h != 0.0 || v != 0.0 {
            plot.line(Ink::Faint, Stroke::Dashed, vec![self.centroid, at]);
            plot.push(at, v.atan2(h), Force.named("F", h.hypot(v)));
        }
        if self.couple.si != 0.0 {
            let turn = if self.couple.si > 0.0 { "↺" } else { "↻" };
            plot.add(Ink::Alert, Shape::Below((x, y - tick))).labelled(say!(
                "{0} {1}",
                turn,
                Torque.of(self.couple.si.abs())
            ));
        }
    }
}

/// Writes where the most loaded point is, from the centroid.
pub fn worst_point(sheet: &Sheet, (x, y): Point, which: Message) -> [Value; 2] {
    [
        sheet
            .step("x_w", "x_w", Length, t("Worst point from the centroid, x", "จุดวิกฤตจากเซนทรอยด์ x"))
            .because(x, which.clone()),
        sheet
            .step("y_w", "y_w", Length, t("Worst point from the centroid, y", "จุดวิกฤตจากเซนทรอยด์ y"))
            .because(y, which),
    ]
}

/// The first of the greatest.
pub fn greatest(sizes: impl Iterator<Item = f64>) -> usize {
    sizes.enumerate().fold((0, 0.0), |most, (at, size)| if exceeds(size, most.1) { (at, size) } else { most }).0
}

/// Rounding leaves dust where a sine or a difference should be 0.
pub fn without_dust((x, y): Point, size: f64) -> Point {
    let clean = |length: f64| if length.abs() < crate::units::DUST * size { 0.0 } else { length };
    (clean(x), clean(y))
}
