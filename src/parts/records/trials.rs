//! Test runs of a machine, pooled by group and speed.

use std::collections::BTreeMap;

use super::groups::{GROUP, MEAN, MOST_CHARTED, ONLY_SOME_CHARTED, groups_of, name_of};
use crate::parts::prelude::*;
use crate::units::rounded;

pub const KIND: Kind = Kind {
    key: "trials",
    name: t("Test runs", "ผลการทดลอง"),
    summary: t("Efficiency and throughput against speed", "ประสิทธิภาพและอัตราการทำงานเทียบกับความเร็วรอบ"),
    also_called: "experiment testing results capacity ทดลอง ทดสอบ ผลการทดสอบ ประสิทธิภาพ",
    group: Group::Records,
    main: &[&RUNS],
    more: &[],
    sample: r#"{"runs": [
        {"group": "A", "speed": "200 rpm", "feed": "1000 g", "good": "810 g", "missed": "50 g", "time": "36 s"},
        {"group": "A", "speed": "250 rpm", "feed": "1000 g", "good": "835 g", "missed": "20 g", "time": "29 s"},
        {"group": "A", "speed": "250 rpm", "feed": "1000 g", "good": "828 g", "missed": "28 g", "time": "31 s"},
        {"group": "A", "speed": "300 rpm", "feed": "1000 g", "good": "815 g", "missed": "40 g", "time": "25 s"},
        {"group": "B", "speed": "200 rpm", "feed": "1000 g", "good": "840 g", "missed": "25 g", "time": "33 s"},
        {"group": "B", "speed": "250 rpm", "feed": "1000 g", "good": "860 g", "missed": "10 g", "time": "27 s"},
        {"group": "B", "speed": "300 rpm", "feed": "1000 g", "good": "845 g", "missed": "22 g", "time": "23 s"}]}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Runs under one condition are pooled, and the conditions are compared by efficiency.",
        "รวมผลการทดสอบที่เงื่อนไขเดียวกัน แล้วเปรียบเทียบแต่ละเงื่อนไขด้วยประสิทธิภาพ",
    ),
    &[],
)
.of_a_test();

const SPEED: Input = Input::number("speed", "n", Speed, t("Speed", "ความเร็วรอบ")).optional();
const FEED: Input = Input::number("feed", "f", SmallMass, t("Feed", "มวลที่ป้อน")).optional();
const GOOD: Input = Input::number("good", "g", SmallMass, t("Good", "มวลที่ได้")).range(Range::NotNegative).optional();
const MISSED: Input =
    Input::number("missed", "m", SmallMass, t("Missed", "มวลตกค้าง")).range(Range::NotNegative).optional();
const TIME: Input = Input::number("time", "t", Time, t("Time", "เวลา")).optional();
const RUNS: Input = Input::rows(
    "runs",
    t("Runs", "การทดลอง"),
    &Rows {
        columns: &[&GROUP, &SPEED, &FEED, &GOOD, &MISSED, &TIME],
        forms: &[RowForm {
            label: t("Run", "การทดลอง"),
            needs: &[&SPEED, &FEED, &GOOD, &MISSED, &TIME],
            may_have: &[&GROUP],
        }],
    },
)
.restated()
.help(t(
    "The mass fed, the mass done well, the mass missed, and the time taken.",
    "มวลที่ป้อน มวลที่ได้ มวลที่ตกค้าง และเวลาที่ใช้",
));
const EFFICIENCY: Text = t("Efficiency", "ประสิทธิภาพ");
const THROUGHPUT: Text = t("Throughput", "อัตราการทำงาน");
const UNGROUPED: Text = t("ungrouped runs", "การทดลองที่ไม่ระบุกลุ่ม");

#[derive(Clone, Copy)]
struct Run<'a> {
    group: &'a str,
    speed: Value,
    feed: Value,
    good: Value,
    missed: Value,
    time: Value,
}

type Pool<'a> = Vec<Run<'a>>;

fn efficiency(runs: &[Run]) -> Expr {
    let good = || runs.iter().map(|run| run.good.into());
    sum(good()) / sum(good().chain(runs.iter().map(|run| run.missed.into())))
}

fn throughput(runs: &[Run]) -> Expr {
    sum(runs.iter().map(|run| run.feed.into())) / sum(runs.iter().map(|run| run.time.into()))
}

fn read_runs<'a>(sheet: &'a Sheet) -> Outcome<Vec<Run<'a>>> {
    let read = |(row, group): (&'a Givens, &'a str)| {
        let [speed, feed, good, missed, time] = row.get_all([&SPEED, &FEED, &GOOD, &MISSED, &TIME])?;
        if good.si + missed.si == 0.0 {
            return Err(sheet.cell_error(
                &RUNS,
                row,
                &GOOD,
                t("Good and missed cannot both be zero.", "มวลที่ได้และที่ตกค้างเป็นศูนย์พร้อมกันไม่ได้"),
            ));
        }
        Ok(Run { group, speed, feed, good, missed, time })
    };
    sheet.rows(&RUNS).iter().zip(groups_of(sheet.rows(&RUNS))).map(read).collect()
}

fn solve(sheet: &Sheet) -> Outcome {
    let runs = read_runs(sheet)?;
    let mut pools: BTreeMap<(&str, u64), Pool> = BTreeMap::new();
    for &run in &runs {
        // Rounded, so that one speed in two units is one pool. The bits of a positive float sort as it does.
        pools.entry((run.group, rounded(run.speed.si, 7).to_bits())).or_default().push(run);
    }
    if let Some(run) = runs.iter().find(|run| exceeds(run.good.si + run.missed.si, run.feed.si)) {
        sheet.warn(
            &RUNS,
            say!(
                "In row {0}, more came out than was fed in.",
                "แถว {0} มวลที่ออกมามากกว่าที่ป้อนเข้าไป",
                usize::from(run.feed.row)
            ),
        );
    }
    let pools: Vec<Pool> = pools.into_values().collect();
    let scored = pools.iter().map(|pool| (pool, efficiency(pool).evaluate(), throughput(pool).evaluate()));
    let best = scored.reduce(|best, next| {
        if exceeds(next.1, best.1) || close(next.1, best.1) && exceeds(next.2, best.2) { next } else { best }
    });
    let best = best.map_or(&pools[0], |best| best.0);

    let (group, why) = (best[0].group, t("Where the pooled efficiency is highest.", "ที่ประสิทธิภาพรวมสูงที่สุด"));
    let name = name_of(group, UNGROUPED, 60);
    sheet.output("best_group", "", Number, t("Best group", "กลุ่มที่ดีที่สุด")).word(group, name.clone(), why.into());
    let speed =
        sheet.output("best_speed", "n", Speed, t("Best speed", "ความเร็วรอบที่ดีที่สุด")).because(best[0].speed.si, why);
    let share = sheet.output("best_efficiency", "η", Share, EFFICIENCY).is(efficiency(best));
    let rate = sheet.output("best_throughput", "q", MassFlow, THROUGHPUT).is(throughput(best));
    sheet.verdict(say!(
        "Best: {0} at {1}, {2} and {3}",
        "ดีที่สุด: {0} ที่ {1} ประสิทธิภาพ {2} อัตราการทำงาน {3}",
        name,
        speed,
        share,
        rate
    ));

    let groups: Vec<&[Pool]> = pools.chunk_by(|a, b| a[0].group == b[0].group).collect();
    if groups.len() > MOST_CHARTED {
        sheet.note(ONLY_SOME_CHARTED);
    }
    sheet.note(t(
        "A mean efficiency or throughput is that of the runs pooled, not the mean of their ratios.",
        "ประสิทธิภาพและอัตราการทำงานเฉลี่ยคิดจากผลรวมของทุกครั้ง ไม่ใช่ค่าเฉลี่ยของอัตราส่วน",
    ));
    sheet.tables(|| groups.iter().map(|pools| table(pools)).collect());
    sheet.figure(|| chart("trial-efficiency", Axis::linear(EFFICIENCY, Share).zoomed(), &groups, efficiency));
    sheet.figure(|| chart("trial-throughput", Axis::linear(THROUGHPUT, MassFlow).zoomed(), &groups, throughput));
    Ok(())
}

fn table(pools: &[Pool]) -> Table {
    let columns = [&SPEED, &FEED, &GOOD, &MISSED, &TIME].map(|column| (column.label, column.measure()));
    let columns = columns.into_iter().chain([(EFFICIENCY, Share), (THROUGHPUT, MassFlow)]);
    let mut header: Vec<Message> = columns.map(|(label, measure)| Table::heading(label, measure)).collect();
    header.insert(1, t("Run", "ครั้งที่").into());
    let cells = |runs: &[Run], name: Message| {
        let mean = |of: fn(&Run) -> Value| {
            of(&runs[0]).measure.of(runs.iter().map(|run| of(run).si).sum::<f64>() / runs.len() as f64)
        };
        let means = [mean(|run| run.feed), mean(|run| run.good), mean(|run| run.missed), mean(|run| run.time)];
        let results = [Share.of(efficiency(runs).evaluate()), MassFlow.of(throughput(runs).evaluate())];
        let numbers = means.into_iter().chain(results).map(Cell::Number);
        [Cell::Number(runs[0].speed.amount()), Cell::Words(name)].into_iter().chain(numbers)
    };
    let of_pool = |pool: &Pool| {
        let runs = pool.iter().zip(1_usize..).map(|(run, number)| TableRow::of(cells(&[*run], Message::of(number))));
        runs.chain([TableRow::summary(cells(pool, MEAN.into()))]).collect::<Vec<_>>()
    };
    Table { title: name_of(pools[0][0].group, UNGROUPED, 120), header, rows: pools.iter().flat_map(of_pool).collect() }
}

fn chart(key: &'static str, y: Axis, groups: &[&[Pool]], of: fn(&[Run]) -> Expr) -> Figure {
    let title = say!("{0}: pooled lines, and single runs", "{0}: เส้นคือค่ารวม จุดคือแต่ละครั้ง", y.label.clone());
    let mut plot = Plot::chart(Axis::linear(t("Speed", "ความเร็วรอบ"), Speed), y);
    let point = |runs: &[Run]| (runs[0].speed.si, of(runs).evaluate());
    for (at, pools) in groups.iter().take(MOST_CHARTED).enumerate() {
        plot.curve(at, pools.iter().map(|pool| point(pool)).collect()).named(name_of(pools[0][0].group, UNGROUPED, 24));
        plot.add(Ink::Series(at), Shape::Dots(pools.iter().flatten().map(|&run| point(&[run])).collect()));
    }
    Figure::new(key, title, plot)
}
