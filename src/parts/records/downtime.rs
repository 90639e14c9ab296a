//! Why a machine stops: a Pareto analysis.

use std::collections::BTreeMap;

use crate::parts::prelude::*;
use crate::text::shorten;
use crate::units::{likeness, rounded};

pub const KIND: Kind = Kind {
    key: "downtime",
    name: t("Downtime", "เวลาเครื่องหยุด"),
    summary: t("Which causes to cure first, by Pareto", "สาเหตุที่ควรแก้ก่อน ตามหลักพาเรโต"),
    also_called: "breakdown maintenance เครื่องเสีย เครื่องหยุด ซ่อมบำรุง พาเรโต พาเรโต้",
    group: Group::Records,
    main: &[&STOPS],
    more: &[],
    sample: r#"{"stops": [{"cause": ["Belt", "สายพาน"], "duration": "6 h"}, {"cause": ["Jam", "วัสดุติดขัด"], "duration": "9 h"},
        {"cause": ["Belt", "สายพาน"], "duration": "7 h"}, {"cause": ["Motor", "มอเตอร์"], "duration": "3 h"},
        {"cause": ["Power", "ไฟฟ้าดับ"], "duration": "1 h"}]}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The causes are ranked by time lost, in a Pareto chart.", "เรียงลำดับสาเหตุตามเวลาที่เสียไป ด้วยแผนภูมิพาเรโต"),
    &[],
)
.of_a_test();

const CAUSE: Input = Input::words("cause", t("Cause", "สาเหตุ")).optional();
const DURATION: Input = Input::number("duration", "t", Hours, t("Duration", "ระยะเวลา")).optional();
const STOPS: Input = Input::rows(
    "stops",
    t("Stops", "การหยุดเครื่อง"),
    &Rows {
        columns: &[&CAUSE, &DURATION],
        forms: &[RowForm { label: t("Stop", "การหยุด"), needs: &[&CAUSE, &DURATION], may_have: &[] }],
    },
)
.help(t("Stops with the same cause are added up.", "รายการที่สาเหตุเดียวกันจะถูกรวมกัน"));
const SHARE: Text = t("Share of the downtime", "สัดส่วนของเวลาที่หยุด");
const VITAL: f64 = 0.8;
const MOST_BARS: usize = 7;

fn solve(sheet: &Sheet) -> Outcome {
    let stops = sheet.rows(&STOPS);
    let durations = stops.iter().map(|stop| stop.get(&DURATION)).collect::<Result<Vec<_>, _>>()?;
    let total = sheet
        .output("total", "T", Hours, t("Total downtime", "เวลาหยุดรวม"))
        .is(sum(durations.iter().map(|&duration| duration.into())));
    let mut pooled: BTreeMap<String, (&str, f64)> = BTreeMap::new();
    for (stop, duration) in stops.iter().zip(&durations) {
        let spelling = stop.words(&CAUSE);
        let (name, time) = pooled.entry(likeness(spelling).to_lowercase()).or_insert((spelling, 0.0));
        (*name, *time) = (spelling.min(name), *time + duration.si);
    }
    let mut causes: Vec<(&str, f64)> = pooled.into_values().collect();
    causes.sort_by(|a, b| rounded(b.1, 9).total_cmp(&rounded(a.1, 9)));
    let running: Vec<f64> = causes
        .iter()
        .scan(0.0, |so_far, cause| Some(*so_far + cause.1 / total.si).inspect(|share| *so_far = *share))
        .collect();

    let name = Message::of(shorten(causes[0].0, 60));
    sheet.output("top_cause", "", Number, t("Top cause", "สาเหตุอันดับหนึ่ง")).word(
        causes[0].0,
        name.clone(),
        t("The most time in all.", "มีเวลารวมมากที่สุด").into(),
    );
    let time = sheet
        .step("T_top", "T_top", Hours, t("Its downtime", "เวลาหยุดจากสาเหตุนี้"))
        .because(causes[0].1, t("The sum of its stops.", "ผลรวมของทุกครั้ง"));
    let share = sheet.output("top_share", "s", Share, t("Its share", "สัดส่วนของสาเหตุนี้")).is(time / total);
    let count = running.iter().take_while(|share| !at_least(**share, VITAL)).count() + 1;
    sheet
        .output("causes_to_80", "n", Count, t("Causes that make 80 %", "จำนวนสาเหตุที่รวมได้ 80 %"))
        .because(count as f64, t("Taking the largest first.", "นับจากสาเหตุที่มากที่สุด"));
    sheet.verdict(say!("{0} makes {1} of {2} lost", "{0} คิดเป็น {1} ของเวลาหยุด {2}", name, share, total));

    sheet.figure(|| {
        let shown = causes.len().min(MOST_BARS);
        let has_rest = causes.len() > shown;
        let names = causes
            .iter()
            .take(shown)
            .map(|cause| Message::of(shorten(cause.0, 40)))
            .chain(has_rest.then(|| t("Others", "อื่น ๆ").into()));
        let line: Vec<Point> =
            (0..).map(f64::from).zip(running[..shown].iter().copied().chain(has_rest.then_some(1.0))).collect();
        let mut plot =
            Plot::chart(Axis::names(CAUSE.label, names.collect()), Axis::linear(SHARE, Share).between(0.0, 1.08));
        for (before, &(x, so_far)) in [0.0].iter().chain(&running).zip(&line) {
            plot.add(Ink::Series(0), Shape::Bar((x, so_far - before), 0.7))
                .tabled(SHARE)
                .labelled(Message::of(Hours.of((so_far - before) * total.si)));
        }
        plot.add(Ink::Series(1), Shape::Dots(line.clone()));
        plot.curve(1, line).named(t("Cumulative", "สะสม"));
        plot.add(Ink::Alert, Shape::Level(VITAL)).named(same("80 %"));
        Figure::new("pareto", t("Pareto chart", "แผนภูมิพาเรโต"), plot)
    });
    Ok(())
}
