//! The torque through one cycle, and the energy that a flywheel must lend to it.

use crate::parts::prelude::*;

pub const ANGLE: Input = Input::signed("angle", "θ", Angle, t("Angle", "มุม")).optional();
pub const TWISTING: Input = Input::signed("torque", "T", Torque, TORQUE).optional();
pub const CYCLE: Input = Input::rows(
    "cycle",
    t("Torque through a cycle", "โมเมนต์บิดในหนึ่งวัฏจักร"),
    &Rows {
        columns: &[&ANGLE, &TWISTING],
        forms: &[RowForm { label: TORQUE, needs: &[&ANGLE, &TWISTING], may_have: &[] }],
    },
)
.optional()
.help(t(
    "At the flywheel's shaft, joined by straight lines. Repeat an angle for a jump; angles may pass 360°.",
    "คิดที่เพลาของล้อช่วยแรง ต่อกันด้วยเส้นตรง ใส่มุมซ้ำเมื่อค่ากระโดด และมุมเกิน 360° ได้",
));
pub const POWER: Output = Output::new("power", "P", Power, t("Mean power", "กำลังเฉลี่ย"));

pub struct Cycle {
    /// Angles and torques, with a point added wherever the torque crosses its mean.
    points: Vec<Point>,
    mean: Value,
    /// The greatest and the least of `work`.
    pub extremes: [Value; 2],
}

impl Cycle {
    pub fn write(sheet: &Sheet, speed: Value) -> Outcome<Self> {
        let rows = read(sheet)?;
        let areas = rows.windows(2).filter(|pair| exceeds(pair[1][0].si, pair[0][0].si));
        let area = sum(areas.map(|pair| (pair[0][1] + pair[1][1]) * (pair[1][0] - pair[0][0])));
        let mean = sheet
            .output("mean_torque", "T_m", Torque, t("Mean torque", "โมเมนต์บิดเฉลี่ย"))
            .is(area / (2.0 * (rows[rows.len() - 1][0] - rows[0][0])));
        sheet.publish(&POWER).is(2.0 * PI * speed * abs(mean));

        let mut points = vec![(rows[0][0].si, rows[0][1].si)];
        for pair in rows.windows(2) {
            let ([from, before], [to, after]) = (pair[0].map(|cell| cell.si), pair[1].map(|cell| cell.si));
            if (before - mean.si) * (after - mean.si) < 0.0 {
                points.push((from + (to - from) * (mean.si - before) / (after - before), mean.si));
            }
            points.push((to, after));
        }
        let work = work(&points, mean.si);
        let scale =
            points.iter().fold(0.0, |most: f64, point| most.max(point.1.abs())) * (work[work.len() - 1].0 - work[0].0);
        let dust = crate::units::DUST * scale;
        let furthest = |way: f64| {
            work.iter().copied().fold(work[0], |best, next| if way * (next.1 - best.1) > dust { next } else { best })
        };
        let (most, least) = (furthest(1.0), furthest(-1.0));
        if most.1 - least.1 <= dust {
            return Err(sheet.error(
                &CYCLE,
                t("The torque never changes, so no flywheel is needed.", "โมเมนต์บิดไม่เปลี่ยนเลย จึงไม่ต้องใช้ล้อช่วยแรง"),
            ));
        }
        let step = |key, label, (angle, work): Point| {
            let why = say!(
                "The area between the torque and its mean, up to {0}.",
                "พื้นที่ระหว่างโมเมนต์บิดกับค่าเฉลี่ย จนถึงมุม {0}",
                Angle.of(angle)
            );
            sheet.step(key, key, Energy, label).because(work, why)
        };
        let extremes = [
            step("E_max", t("Greatest work over the mean", "งานส่วนเกินค่าเฉลี่ยสูงสุด"), most),
            step("E_min", t("Least work over the mean", "งานส่วนเกินค่าเฉลี่ยต่ำสุด"), least),
        ];
        Ok(Self { points, mean, extremes })
    }

    /// `speeds` are the fastest and the slowest.
    pub fn figure(&self, speeds: [Value; 2]) -> Figure {
        let (mean, ends) = (self.mean.si, (self.points[0].0, self.points[self.points.len() - 1].0));
        let along = || Axis::linear(ANGLE.label, Angle).between(ends.0, ends.1);
        let mut torque = Plot::chart(along(), Axis::linear(TORQUE, Torque));
        let sides = [
            (f64::NEG_INFINITY, mean, t("Under the mean", "ต่ำกว่าค่าเฉลี่ย")),
            (mean, f64::INFINITY, t("Over the mean", "สูงกว่าค่าเฉลี่ย")),
        ];
        for (series, (low, high, name)) in sides.into_iter().enumerate() {
            let edge = self.points.iter().map(|&(angle, torque)| (angle, torque.max(low).min(high)));
            torque
                .add(Ink::Series(series), Shape::Area(edge.chain([(ends.1, mean), (ends.0, mean)]).collect()))
                .named(name);
        }
        torque.add(Ink::Plain, Shape::Level(mean)).named(sized(self.mean));

        let finer = self
            .points
            .windows(2)
            .flat_map(|pair| spaced(pair[0].0, pair[1].0, 6).zip(spaced(pair[0].1, pair[1].1, 6)));
        let ([most, least], [fastest, slowest]) = (self.extremes.map(|work| work.si), speeds.map(|speed| speed.si));
        let speed_at = |(angle, work): Point| (angle, fastest - (fastest - slowest) * (work - least) / (most - least));
        let mut speed = Plot::chart(along(), Axis::linear(t("Speed", "ความเร็วรอบ"), Speed).zoomed());
        speed
            .curve(2, work(&finer.collect::<Vec<_>>(), mean).into_iter().map(speed_at).collect())
            .named(t("For a load; an engine's is the mirror image", "กรณีเป็นภาระ หากเป็นเครื่องยนต์จะกลับด้าน"));
        Figure::stacked(
            "flywheel-cycle",
            t("Torque and speed through the cycle", "โมเมนต์บิดและความเร็วรอบในหนึ่งวัฏจักร"),
            vec![torque, speed],
        )
    }
}

fn read(sheet: &Sheet) -> Outcome<Vec<[Value; 2]>> {
    let typed = sheet.rows(&CYCLE);
    let rows = typed.iter().map(|row| row.get_all([&ANGLE, &TWISTING])).collect::<Result<Vec<_>, _>>()?;
    if let Some(at) = rows.windows(2).position(|pair| exceeds(pair[0][0].si, pair[1][0].si)) {
        let why = t("This is under the angle before it.", "น้อยกว่ามุมของแถวก่อนหน้า");
        return Err(sheet.cell_error(&CYCLE, &typed[at + 1], &ANGLE, why));
    }
    match &rows[..] {
        [first, .., last] if exceeds(last[0].si, first[0].si) => Ok(rows),
        _ => {
            Err(sheet.error(&CYCLE, t("A cycle needs at least two different angles.", "วัฏจักรต้องมีมุมต่างกันอย่างน้อยสองค่า")))
        }
    }
}

/// At each point, the work done so far by the torque above its mean.
fn work(points: &[Point], mean: f64) -> Vec<Point> {
    let running = points.iter().scan((points[0], 0.0), |(last, work), &point| {
        *work += (last.1.midpoint(point.1) - mean) * (point.0 - last.0);
        *last = point;
        Some((point.0, *work))
    });
    running.collect()
}
