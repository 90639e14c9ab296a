//! Readings of one quantity, and the tables of a results chapter.

use std::collections::BTreeMap;

use super::groups::{GROUP, MEAN, MOST_CHARTED, ONLY_SOME_CHARTED, groups_of, name_of};
use crate::parts::prelude::*;
use crate::text::shorten;
use crate::units::{Measure, rounded};

pub const KIND: Kind = Kind {
    key: "measurements",
    name: t("Measurements", "ค่าที่วัดได้"),
    summary: t("Readings, with their mean, deviation and tables", "ค่าที่วัดได้ พร้อมค่าเฉลี่ย ส่วนเบี่ยงเบนมาตรฐาน และตาราง"),
    also_called: "average statistics data ค่าเฉลี่ย สถิติ ส่วนเบี่ยงเบน การวัด",
    group: Group::Records,
    main: &[&LABEL, &LEVEL_LABEL, &FACTOR, &READINGS],
    more: &[],
    sample: r#"{"readings": [{"value": "3.1 N·m", "level": "200 rpm"}, {"value": "3.4 N·m", "level": "200 rpm"},
        {"value": "3.9 N·m", "level": "300 rpm"}, {"value": "4.3 N·m", "level": "300 rpm"},
        {"value": "4.8 N·m", "level": "400 rpm"}, {"value": "4.5 N·m", "level": "400 rpm"}]}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The readings are summed up by their mean and their sample standard deviation.",
        "สรุปค่าที่วัดได้ด้วยค่าเฉลี่ยและส่วนเบี่ยงเบนมาตรฐานของตัวอย่าง",
    ),
    &["mean", "deviation", "design_value"],
)
.of_a_test();

const VALUE: Input = Input::quantity("value", "x", READING).optional();
const LEVEL: Input = Input::quantity("level", "z", t("Level", "ระดับ")).optional();
const READINGS: Input = Input::rows(
    "readings",
    t("Readings", "ค่าที่วัดได้"),
    &Rows {
        columns: &[&VALUE, &GROUP, &LEVEL],
        forms: &[RowForm { label: READING, needs: &[&VALUE], may_have: &[&GROUP, &LEVEL] }],
    },
)
.restated()
.help(t(
    "Each with its unit. The level is what was set, such as a speed. A pasted sheet may have a column for each repeat.",
    "ใส่หน่วยทุกค่า ระดับคือค่าที่ตั้งไว้ เช่น ความเร็วรอบ ตารางที่วางอาจมีคอลัมน์ ครั้งที่ 1, 2, 3 ก็ได้",
));
const LABEL: Input = Input::words("label", t("What was read", "ปริมาณที่วัด"))
    .optional()
    .help(t("For the tables and the chart.", "ใช้ในตารางและแผนภูมิ"));
const LEVEL_LABEL: Input = Input::words("level_label", t("What was set", "ปริมาณที่ตั้งค่า"))
    .optional()
    .help(t("The name of the level, such as Speed.", "ชื่อของระดับ เช่น ความเร็วรอบ"));
const FACTOR: Input = Input::number("design_factor", "K", Number, t("Design factor", "ตัวประกอบออกแบบ"))
    .default("1")
    .at_least_one()
    .help(t("Times the greatest reading.", "ใช้คูณกับค่าสูงสุดที่วัดได้"));

const READING: Text = t("Reading", "ค่าที่วัด");
const DEVIATION: Text = t("Deviation", "ส่วนเบี่ยงเบนมาตรฐาน");
const MOST_IN_A_FORMULA: usize = 3;
/// More readings than this at one level go on in the next row.
const MOST_SIDE_BY_SIDE: usize = 8;

/// The readings of one group at one level.
struct Batch<'a> {
    group: &'a str,
    level: Option<f64>,
    values: Vec<f64>,
}

impl Batch<'_> {
    fn mean(&self) -> f64 {
        self.values.iter().sum::<f64>() / self.values.len() as f64
    }

    fn deviation(&self) -> Option<f64> {
        let mean = self.mean();
        let squares = self.values.iter().filter(|value| !close(**value, mean)).map(|value| (value - mean).powi(2));
        (self.values.len() > 1).then(|| (squares.sum::<f64>() / (self.values.len() - 1) as f64).sqrt().abs())
    }
}

/// What the tables and the chart call the readings and the level, and their units.
struct Names {
    value: (Message, Measure),
    level: Option<(Message, Measure)>,
}

/// That of the first cell of a column. The rest must have its dimension.
fn measure_of(sheet: &Sheet, column: &Input) -> Outcome<Option<Measure>> {
    let mut cells = sheet.rows(&READINGS).iter().filter_map(|row| Some((row, row.optional(column)?.measure)));
    let Some((_, first)) = cells.next() else { return Ok(None) };
    match cells.find(|(_, measure)| !measure.dimension().is(first.dimension())) {
        Some((row, other)) => {
            let why = say!("This is {0}, but the first is {1}.", "ค่านี้เป็น{0} แต่ค่าแรกเป็น{1}", other.name(), first.name());
            Err(sheet.cell_error(&READINGS, row, column, why))
        }
        None => Ok(Some(first)),
    }
}

fn solve(sheet: &Sheet) -> Outcome {
    let rows = sheet.rows(&READINGS);
    let values = rows.iter().map(|row| row.get(&VALUE)).collect::<Result<Vec<_>, _>>()?;
    let (measure, level) = (measure_of(sheet, &VALUE)?.unwrap_or(Number), measure_of(sheet, &LEVEL)?);
    let all = Batch { group: "", level: None, values: values.iter().map(|value| value.si).collect() };
    let of_all = t("Of all the readings.", "จากค่าที่วัดทั้งหมด");
    let count =
        sheet.output("count", "N", Count, t("Number of readings", "จำนวนค่าที่วัด")).because(values.len() as f64, of_all);
    let mean = sheet.output("mean", "x_m", measure, MEAN).is(sum(values.iter().map(|&value| value.into())) / count);
    let deviation = all.deviation().map(|deviation| {
        let line = sheet.output("deviation", "s", measure, DEVIATION);
        if values.len() > MOST_IN_A_FORMULA {
            line.because(
                deviation,
                t("Of the sample: √(Σ(x − mean)²/(N − 1)).", "ของตัวอย่าง: √(Σ(x − ค่าเฉลี่ย)²/(N − 1))"),
            )
        } else {
            line.is(sqrt(sum(values.iter().map(|&value| (value - mean).pow(2.0))) / (count - 1.0)))
        }
    });
    let extreme = |pick: fn(f64, f64) -> f64| all.values.iter().copied().reduce(pick).unwrap_or_default();
    let least = sheet.output("least", "x_min", measure, t("Least", "ค่าต่ำสุด")).because(extreme(f64::min), of_all);
    let greatest =
        sheet.output("greatest", "x_max", measure, t("Greatest", "ค่าสูงสุด")).because(extreme(f64::max), of_all);
    let factor = sheet.get(&FACTOR)?;
    let design = sheet.output("design_value", "x_d", measure, t("Design value", "ค่าที่ใช้ออกแบบ")).is(factor * greatest);
    if exceeds(factor.si, 1.0) && exceeds(-least.si, greatest.si.abs()) {
        sheet.warn(
            &FACTOR,
            t(
                "The reading of greatest size is negative, and the design value leaves it out.",
                "ค่าที่มีขนาดมากที่สุดเป็นลบ ค่าที่ใช้ออกแบบจึงไม่ครอบคลุมค่านั้น",
            ),
        );
    }
    // Across levels, a deviation is not the scatter of the readings.
    let spread = deviation
        .filter(|_| level.is_none())
        .map_or_else(|| Message::of(mean), |deviation| say!("{0} ± {1}", mean, deviation));
    sheet.verdict(say!(
        "Mean {0} over all {1} readings; design for {2}",
        "เฉลี่ย {0} จากทั้งหมด {1} ค่า ใช้ออกแบบที่ {2}",
        spread,
        count,
        design
    ));

    let named = |input: &Input, usual: Text| {
        if sheet.has(input) { Message::of(shorten(sheet.words(input), 40)) } else { usual.into() }
    };
    let names = Names {
        value: (named(&LABEL, READING), measure),
        level: level.map(|level| (named(&LEVEL_LABEL, LEVEL.label), level)),
    };
    let groups = groups(rows, &all.values);
    if groups.len() > MOST_CHARTED {
        sheet.note(ONLY_SOME_CHARTED);
    }
    sheet.tables(|| groups.iter().map(|batches| table(batches, &names)).collect());
    sheet.figure(|| chart(&groups, &names));
    Ok(())
}

/// In the order that they first appear, each with its levels rising.
fn groups<'a>(rows: &'a [Givens], values: &[f64]) -> Vec<Vec<Batch<'a>>> {
    let (mut places, mut groups) = (BTreeMap::new(), Vec::<Vec<Batch>>::new());
    for ((row, group), &value) in rows.iter().zip(groups_of(rows)).zip(values) {
        let at = *places.entry(group).or_insert(groups.len());
        groups.resize_with(groups.len().max(at + 1), Vec::new);
        // Rounded, so that one level in two units is one.
        let level = row.optional(&LEVEL).map(|level| rounded(level.si, 9));
        let place = groups[at].partition_point(|batch| batch.level < level);
        match groups[at].get_mut(place).filter(|batch| batch.level == level) {
            Some(batch) => batch.values.push(value),
            None => groups[at].insert(place, Batch { group, level, values: vec![value] }),
        }
    }
    groups
}

fn table(batches: &[Batch], Names { value: (label, measure), level }: &Names) -> Table {
    let width = batches.iter().map(|batch| batch.values.len()).max().unwrap_or(0).min(MOST_SIDE_BY_SIDE);
    let repeats = (1..=width).map(|number| say!("No. {0}", "ครั้งที่ {0}", number));
    let first = level.iter().map(|(label, measure)| Table::heading(label.clone(), *measure));
    let header = first.chain(repeats).chain([MEAN.into(), DEVIATION.into()]).collect();
    let number = |measure: Measure, si: Option<f64>| si.map_or(Cell::Empty, |si| Cell::Number(measure.of(si)));
    let mut rows = Vec::new();
    for batch in batches {
        for (at, values) in batch.values.chunks(width).enumerate() {
            let first = level.iter().map(|(_, measure)| number(*measure, batch.level.filter(|_| at == 0)));
            let summary = if at == 0 { [Some(batch.mean()), batch.deviation()] } else { [None; 2] };
            let cells = (0..width).map(|column| values.get(column).copied()).chain(summary);
            rows.push(TableRow::of(first.chain(cells.map(|si| number(*measure, si)))));
        }
    }
    let title = Table::heading(label.clone(), *measure);
    let title = match batches[0].group {
        "" => title,
        group => say!("{0}: {1}", shorten(group, 120), title),
    };
    Table { title, header, rows }
}

fn chart(groups: &[Vec<Batch>], Names { value: (label, measure), level }: &Names) -> Figure {
    let groups = &groups[..groups.len().min(MOST_CHARTED)];
    let name = |batches: &[Batch]| name_of(batches[0].group, MEAN, 24);
    let x = match level {
        Some((label, measure)) => Axis::linear(label.clone(), *measure).zoomed(),
        None => Axis::names(t("", ""), groups.iter().map(|batches| name(batches)).collect()),
    };
    let mut plot = Plot::chart(x, Axis::linear(label.clone(), *measure).zoomed());
    for (at, batches) in groups.iter().enumerate() {
        let placed =
            || batches.iter().filter_map(|batch| Some((batch.level.or(level.is_none().then_some(at as f64))?, batch)));
        let means = match placed().next().filter(|_| level.is_none()) {
            Some((x, batch)) => vec![(x - 0.3, batch.mean()), (x + 0.3, batch.mean())],
            None => placed().map(|(x, batch)| (x, batch.mean())).collect(),
        };
        let curve = plot.curve(at, means);
        if level.is_some() {
            curve.named(name(batches))
        } else {
            curve.tabled(name(batches))
        };
        plot.add(
            Ink::Series(at),
            Shape::Dots(placed().flat_map(|(x, batch)| batch.values.iter().map(move |&value| (x, value))).collect()),
        );
    }
    Figure::new(
        "readings",
        say!("{0}: the means as lines, the readings as dots", "{0}: เส้นคือค่าเฉลี่ย จุดคือค่าที่วัด", label.clone()),
        plot,
    )
}
