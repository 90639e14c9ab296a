//! A chain's safety beside its neighbours', its rating against speed, and the drive to scale.

use super::choice::{Size, neighbours};
use super::inputs::*;
use super::method::{Drive, Sprocket, rating_formulas};
use super::sprockets;
use crate::parts::drives::loop_drawing::Loop;
use crate::parts::drives::stage;
use crate::parts::drives::wheels;
use crate::parts::prelude::*;

const PLATE_LIMIT: Text = t("Plate fatigue", "ความล้าของแผ่นประกบ");
const ROLLER_LIMIT: Text = t("Roller impact", "การกระแทกของลูกกลิ้ง");

pub fn safety_chart(sheet: &Sheet, chain: Size, breaking_needed: Value, plate_needed: Value) -> Figure {
    let trials = neighbours(chain).map(|other| (other, sheet.trial(&[SIZE.to(other.key)])));
    let trials: Vec<_> = trials.filter(|(_, trial)| trial.errors.is_empty()).collect();
    let name = |other: Size| {
        if other.key == chain.key {
            say!("No. {0} (this)", "เบอร์ {0} (ที่ใช้)", other.key)
        } else {
            say!("No. {0}", "เบอร์ {0}", other.key)
        }
    };
    let names = trials.iter().map(|(other, _)| name(other)).collect();
    let mut plot = Plot::chart(Axis::names(SIZE.label, names), Axis::log(SAFETY, Number));
    let mut series = vec![
        (BREAKING_CHECK, t("Against breaking", "ความปลอดภัยต่อการขาด"), breaking_needed.si),
        (RATING_CHECK, t("Rating ÷ design power", "กำลังพิกัด ÷ กำลังออกแบบ"), 1.0),
    ];
    if sheet.has(&PLATE_YIELD) {
        series.push((PLATE_CHECK, t("Plate", "แผ่นประกบ"), plate_needed.si));
    }
    let width = 0.8 / series.len() as f64;
    for (at, &(key, label, required)) in series.iter().enumerate() {
        for (place, (size, trial)) in trials.iter().enumerate() {
            let Some(check) = trial.checks.iter().find(|check| check.key == key) else { continue };
            let (x, safety) =
                (place as f64 - 0.4 + (at as f64 + 0.5) * width, required * check.value.si / check.limit.si);
            plot.add(Ink::Series(at), Shape::Bar((x, safety), width * 0.9))
                .named(label)
                .labelled(Message::of(crate::units::pretty(safety, 3)))
                .acting(Action::Choose(vec![SIZE.to(size.key)]));
        }
        plot.add(Ink::Series(at), Shape::Level(required)).named(say!("needs {0}", "ต้องการ {0}", required));
    }
    Figure::new(
        "chain-safety",
        t("Safety of this size and its neighbours", "ค่าความปลอดภัยของโซ่เบอร์นี้และเบอร์ใกล้เคียง"),
        plot,
    )
}

pub fn rating_chart(&Drive { chain, small, design_power, strand_factor, count, .. }: &Drive) -> Figure {
    let (speed, strands_and_chains) = (small.speed, strand_factor.si * count.si);
    let limits = |n: f64| {
        rating_formulas(chain, Sprocket { speed: Speed.constant(n), ..small })
            .map(|rating| rating.evaluate() * strands_and_chains)
    };
    // They go as n^0.9 and n^−1.5.
    let [plates, rollers] = limits(speed.si);
    let peak = speed.si * (rollers / plates).powf(1.0 / 2.4);
    let (slow, fast) = ((peak / 20.0).min(speed.si / 2.0), (peak * 4.0).max(speed.si * 2.0));
    let mut plot = Plot::chart(
        Axis::log(t("Speed of the smaller sprocket", "ความเร็วรอบเฟืองโซ่เล็ก"), Speed).between(slow, fast),
        Axis::log(RATING.label, Power),
    );
    plot.curve(0, log_spaced(slow, peak, 6).map(|n| (n, limits(n)[0])).collect()).named(PLATE_LIMIT);
    plot.curve(1, log_spaced(peak, fast, 4).map(|n| (n, limits(n)[1])).collect()).named(ROLLER_LIMIT);
    plot.spot((speed.si, design_power.si), THIS_DESIGN);
    Figure::new("chain-rating", t("Rating against speed", "กำลังพิกัดเทียบกับความเร็วรอบ"), plot)
}

pub fn drawing(givens: &Givens, whole @ &Drive { teeth, diameters: [d1, d2], centres, .. }: &Drive) -> Figure {
    let (drive, mut plot, sprockets) = (Loop::new(d1, d2, centres), Plot::drawing(), sprockets::both(whole));
    for sprocket in &sprockets {
        plot.add(Ink::Faint, Shape::Area(sprocket.points()));
    }
    wheels::draw_bores(&mut plot, givens, sprockets.each_ref());
    let labels = [(teeth[0], d1), (teeth[1], d2)].map(|(teeth, d)| say!("N = {0} · Ø {1}", teeth, d));
    Figure::new("chain-drawing", stage::TO_SCALE, drive.finish(plot, Stroke::Solid, labels))
}
