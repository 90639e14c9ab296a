//! Timing belts: HTD 5M and 8M, and XL, L and H.

mod inputs;
mod length;
mod method;
mod rating;

use inputs::*;
use method::Drive;

use super::{open_belt, stage};
use crate::parts::prelude::*;
use crate::tables::timing_belts::{PROFILES, Rating};
use crate::units::digits;

pub const KIND: Kind = Kind {
    key: "timing_belt",
    name: t("Timing belt", "สายพานไทม์มิ่ง"),
    summary: t("Toothed, so it cannot slip: profile, length and width", "สายพานมีฟัน ไม่ลื่น หารูปแบบฟัน ความยาว และความกว้าง"),
    also_called: "toothed synchronous htd belts 5m 8m สายพาน สายพานฟัน สายพานไทมิ่ง สายพานราวลิ้น",
    group: Group::Belts,
    main: &[&POWER, &SPEED, &DRIVER_TEETH, &DRIVEN_TEETH, &SERVICE, &PROFILE, &TRIAL_CENTRE],
    more: &[&PITCH_LENGTH, &WIDTH, &RATING, &EFFICIENCY],
    sample: r#"{"power": "0.75 kW", "speed": "900 rpm", "driver_teeth": 32, "driven_teeth": 64}"#,
    drive: Some(&stage::ROLE),
    seat: None,
    remedies: &[
        Remedy::Rechoose(&[&WIDTH]),
        Remedy::Rechoose(&[&PROFILE, &WIDTH, &PITCH_LENGTH]),
        Remedy::FirstOf(stock_pairs),
        Remedy::Rechoose(&[&TRIAL_CENTRE, &PITCH_LENGTH]),
        Remedy::Nearest(&TRIAL_CENTRE),
    ],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "The belt is rated from Optibelt's tables, corrected for its width, its length and the teeth in mesh.",
        "หากำลังพิกัดของสายพานจากตารางของ Optibelt โดยแก้ไขตามความกว้าง ความยาว และจำนวนฟันที่ขบกัน",
    ),
    &[
        "profile",
        "ratio",
        "output_speed",
        "design_power",
        "belt_speed",
        "trial_length",
        "pitch_length",
        "centre_distance",
        "width",
        "rated_power",
        "shaft_load",
    ],
)
.figures(&[("belt-drawing", "centre_distance"), ("timing-rating", "rated_power")])
.recommending_verdict();

fn solve(sheet: &Sheet) -> Outcome {
    let drive = method::calculate(sheet)?;
    if !sheet.is_trial() {
        sum_up(sheet, &drive);
        stage::offer_shaft(sheet, stage::PULLEY, stage::pull);
        sheet.figure(|| rating_chart(sheet, &drive));
        sheet.figure(|| drive.pair.drawing(drive.layout.centres));
        offer_others(sheet, &drive);
    }
    Ok(())
}

/// Such as 1200-8M-30; or 390 H 100, which counts tenths and hundredths of an inch.
fn belt_name(&Drive { profile, ref layout, width, .. }: &Drive) -> String {
    let is_metric = matches!(profile.rating, Rating::Tabulated(..));
    let [length_unit, width_unit] = if is_metric { [MILLIMETRE.si; 2] } else { [INCH.si / 10.0, INCH.si / 100.0] };
    let length = profile.belts.iter().find(|(teeth, _)| close(*teeth, layout.belt_teeth.si));
    let length = length.map_or_else(|| digits((layout.length.si / length_unit).round(), 6), |(_, code)| (*code).into());
    let stock = profile.widths.xs.iter().position(|&stock| close(stock, width.si));
    let width = stock.map_or_else(|| digits(width.si / width_unit, 3), |at| profile.width_codes[at].into());
    [&length, profile.key, &width].join(if is_metric { "-" } else { " " })
}

fn sum_up(sheet: &Sheet, drive: &Drive) {
    const HUNDREDTH: f64 = 1e-5;
    let (&Drive { profile, pair, teeth, outsides, width, .. }, name, centres) =
        (drive, belt_name(drive), drive.layout.centres.si);
    sheet.verdict(say!(
        "{0} on pulleys of {1} and {2} teeth, centres {3}",
        "สายพาน {0} ล้อ {1} และ {2} ฟัน ระยะห่างระหว่างศูนย์กลาง {3}",
        &*name,
        teeth[0],
        teeth[1],
        Slot::Exact(Length.of((centres / HUNDREDTH).round() * HUNDREDTH))
    ));
    sheet.buy(1.0, say!("Timing belt {0}", "สายพานไทม์มิ่ง {0}", name));
    let is_far = exceeds(centres, 8.0 * pair.sizes()[0].si);
    for (side, wheel) in [Fitting::DriverWheel, Fitting::DrivenWheel].into_iter().enumerate() {
        let flanges =
            if is_far || pair.by_size([0, 1])[0] == side { t(", with flanges", " มีปีก") } else { same("") };
        let item = say!(
            "Timing pulley {0}, {1} teeth, outside {2}, for a belt {3} wide{4}",
            "ล้อสายพานไทม์มิ่ง {0} {1} ฟัน ขนาดนอก {2} สำหรับสายพานกว้าง {3}{4}",
            profile.key,
            teeth[side],
            outsides[side],
            trade_size(width.si),
            flanges
        );
        sheet.buy_fitted(1.0, item, wheel);
    }
    sheet.note(t(
        "For rubber belts with glass cord on two pulleys, not polyurethane, GT or T profiles. The belt does not stretch, so one shaft must slide: to pass a flange, by 14 mm for 5M or 22 mm for 8M.",
        "สำหรับสายพานยางเสริมใยแก้วบนล้อสองตัว ไม่รวมสายพานโพลียูรีเทน หรือฟันแบบ GT และ T สายพานไม่ยืด จึงต้องเลื่อนเพลาได้หนึ่งข้าง การใส่ข้ามปีกล้อต้องเลื่อน 14 mm สำหรับ 5M หรือ 22 mm สำหรับ 8M",
    ));
    sheet.note(t(
        "Nothing slips in a jam, and a slack belt jumps teeth. With frequent starts, the power is the motor's full power, and the service factor at least its starting over its rated torque.",
        "เมื่องานติดขัดสายพานจะไม่ลื่น และสายพานที่หย่อนจะกระโดดฟัน หากสตาร์ตบ่อย ต้องใช้กำลังเต็มของมอเตอร์ และตัวประกอบใช้งานไม่น้อยกว่าอัตราส่วนโมเมนต์บิดขณะสตาร์ตต่อโมเมนต์บิดพิกัด",
    ));
}

fn rating_chart(
    sheet: &Sheet,
    &Drive { profile, pair, teeth, design_power, width, derating, rated_power, .. }: &Drive,
) -> Figure {
    let (teeth, speed) = (pair.by_size(teeth)[0].si, pair.small_speed());
    let fastest = (2.0 * open_belt::TOP_SPEED.si / pair.sizes()[0].si).min(2.0 * speed.si);
    let mut plot = Plot::chart(
        Axis::linear(t("Speed of the smaller pulley", "ความเร็วรอบล้อเล็ก"), Speed),
        Axis::linear(RATED_POWER.label, Power),
    );
    // A typed rating is for one speed, and says nothing of the others.
    if sheet.has(&RATING) {
        plot.add(Ink::Series(0), Shape::Level(rated_power.si)).named(trade_size(width.si));
        plot.add(Ink::Series(0), Shape::Dots(vec![(speed.si, rated_power.si)]));
    } else {
        for (at, (&stock, factor)) in profile.widths.xs.iter().zip(&profile.widths.ys).enumerate() {
            let points = spaced(0.0, fastest, 60)
                .filter_map(|speed| Some((speed, rating::plain(profile, teeth, speed)? * factor * derating)));
            let stroke = if close(stock, width.si) { Stroke::Thick } else { Stroke::Solid };
            plot.line(Ink::Series(at), stroke, points.collect()).named(trade_size(stock));
        }
    }
    plot.spot((speed.si, design_power.si), THIS_DESIGN);
    Figure::new(
        "timing-rating",
        say!("What each width of {0} carries", "กำลังที่สายพาน {0} แต่ละความกว้างส่งได้", profile.key),
        plot,
    )
}

fn offer_others(sheet: &Sheet, &Drive { profile, ref layout, width, .. }: &Drive) {
    let on_this_profile = |edit: Edit| vec![PROFILE.to(profile.key), edit];
    sheet.offer(open_belt::OTHER_LENGTHS, &[BELT_TEETH.key, PITCH_LENGTH.key, stage::CENTRES.key], || {
        let lengths: Vec<f64> = profile.belts.iter().map(|(teeth, _)| teeth * profile.pitch).collect();
        with_neighbours(&lengths, layout.length.si)
            .into_iter()
            .map(|length| on_this_profile(PITCH_LENGTH.to(length)))
            .collect()
    });
    sheet.offer(
        t("Neighbouring stock widths", "ความกว้างมาตรฐานใกล้เคียง"),
        &[WIDTH.key, RATED_POWER.key],
        || {
            with_neighbours(&profile.widths.xs, width.si)
                .into_iter()
                .map(|width| on_this_profile(WIDTH.to(width)))
                .collect()
        },
    );
}

/// Larger pairs of stock pulleys with nearly the same ratio, with the belt left to be chosen again.
fn stock_pairs(givens: &Givens) -> Vec<Vec<Edit>> {
    const NEARLY: f64 = 0.03;
    let Ok([z1, z2]) = givens.get_all(TEETH) else { return Vec::new() };
    let freed = || [&PITCH_LENGTH, &WIDTH, &RATING].into_iter().filter(|input| givens.has(input)).map(Input::cleared);
    let profiles = PROFILES.iter().filter(|profile| givens.choice(&PROFILE).unwrap_or("8M") == profile.key);
    let pairs = profiles.flat_map(|profile| {
        profile.pulleys.iter().flat_map(|&driver| profile.pulleys.iter().map(move |&driven| (driver, driven)))
    });
    let alike =
        pairs.filter(|(driver, driven)| *driver > z1.si && (driven / driver * z1.si / z2.si - 1.0).abs() <= NEARLY);
    alike
        .map(|(driver, driven)| [DRIVER_TEETH.to(driver), DRIVEN_TEETH.to(driven)].into_iter().chain(freed()).collect())
        .collect()
}
