//! Limits and fits, by ISO 286.

use super::tolerance::{keep_to_the_tables, shaft_class, zone};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "fit",
    name: t("Fit", "งานสวม"),
    summary: t("Limits of hole and shaft, by ISO 286", "พิกัดความเผื่อของรูและเพลาตาม ISO 286"),
    also_called: "fits tolerance clearance interference press h7 พิกัดความเผื่อ ความเผื่อ สวมอัด สวมคลอน สวมพอดี",
    group: Group::Shafts,
    main: &[&SIZE, &HOLE, &SHAFT],
    more: &[],
    sample: r#"{"size": "25 mm", "hole": "H7", "shaft": "k6"}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t("The limits of size are worked out after ISO 286.", "หาพิกัดขนาดตามแนวทางของ ISO 286"),
    &["max_clearance", "min_clearance", "fit_type"],
)
.recommending_verdict();

const SIZE: Input =
    Input::number("size", "D", Length, t("Nominal size", "ขนาดระบุ")).help(t("Up to 500 mm.", "ไม่เกิน 500 mm"));
pub const HOLE: Input = Input::words("hole", t("Hole", "รู"))
    .help(t("A letter and a grade, such as H7.", "ตัวอักษรและระดับความเผื่อ เช่น H7"))
    .presets(preferred);
pub const SHAFT: Input = Input::words("shaft", t("Shaft", "เพลา"))
    .help(t("A letter and a grade, such as p6.", "ตัวอักษรและระดับความเผื่อ เช่น p6"));

fn preferred() -> Vec<Preset> {
    let preset = |(hole, shaft, purpose): (&str, &str, Text)| {
        Preset::new(
            say!("{0}/{1} · {2}", hole, shaft, purpose),
            vec![HOLE.to(Given::Words(hole.into())), SHAFT.to(Given::Words(shaft.into()))],
        )
    };
    let fits = [
        ("H11", "c11", t("loose running", "สวมหลวมมาก")),
        ("H9", "d9", t("free running", "หมุนได้อิสระ")),
        ("H8", "f7", t("close running: plain bearings", "หมุนได้พอดี เช่น บูช")),
        ("H7", "g6", t("sliding", "สวมเลื่อน")),
        ("H7", "h6", t("locating, put together by hand", "กำหนดตำแหน่ง ประกอบด้วยมือ")),
        ("H7", "k6", t("locating: pulleys and gears", "กำหนดตำแหน่ง เช่น ล้อสายพานและเฟือง")),
        ("H7", "n6", t("locating, tight", "กำหนดตำแหน่งแบบแน่น")),
        ("H7", "p6", t("light press", "สวมอัดเบา")),
        ("H7", "s6", t("medium press", "สวมอัดปานกลาง")),
        ("H7", "u6", t("heavy press or shrink", "สวมอัดหนักหรือสวมร้อน")),
    ];
    fits.map(preset).into()
}

fn solve(sheet: &Sheet) -> Outcome {
    let size = sheet.get(&SIZE)?;
    keep_to_the_tables(sheet, &SIZE)?;
    let class = shaft_class(sheet, [&HOLE, &SHAFT], sheet.words(&SHAFT))?;
    let (hole, shaft) = (zone(sheet, &HOLE, sheet.words(&HOLE), size), zone(sheet, &SHAFT, class, size));
    let (hole, shaft) = (hole?, shaft?);
    if sheet.words(&HOLE).starts_with(char::is_lowercase) && class.starts_with(char::is_uppercase) {
        sheet.warn(
            &HOLE,
            t(
                "Capitals are for holes and small letters for shafts. Are the two swapped?",
                "ตัวพิมพ์ใหญ่ใช้กับรู ตัวพิมพ์เล็กใช้กับเพลา ป้อนสลับกันหรือเปล่า",
            ),
        );
    }
    sheet.heading(KIND.name);
    let most = sheet
        .output("max_clearance", "C_max", Deviation, t("Greatest clearance", "ระยะคลอนสูงสุด"))
        .is(hole.upper - shaft.lower);
    let least = sheet
        .output("min_clearance", "C_min", Deviation, t("Least clearance", "ระยะคลอนต่ำสุด"))
        .is(hole.lower - shaft.upper);
    let (key, kind, why) = match (least.si >= 0.0, most.si <= 0.0) {
        (true, _) => (
            "clearance",
            t("clearance fit", "สวมคลอน"),
            t("The shaft is never larger than the hole.", "เพลาไม่มีโอกาสใหญ่กว่ารู"),
        ),
        (_, true) => (
            "interference",
            t("interference fit", "สวมอัด"),
            t("The shaft is never smaller than the hole.", "เพลาไม่มีโอกาสเล็กกว่ารู"),
        ),
        _ => ("transition", t("transition fit", "สวมพอดี"), t("Either may be the larger.", "เพลาอาจเล็กหรือใหญ่กว่ารูก็ได้")),
    };
    sheet.output("fit_type", "", Number, t("Type of fit", "ชนิดงานสวม")).word(key, kind.into(), why.into());
    sheet.verdict(say!(
        "{0} {1}/{2}: {3}, clearance {4} to {5}",
        "{0} {1}/{2}: {3} ระยะคลอน {4} ถึง {5}",
        trade_size(size.si),
        &*hole.name,
        &*shaft.name,
        kind,
        least,
        most
    ));
    sheet.note(t("A negative clearance is an interference.", "ระยะคลอนที่ติดลบคือระยะอัด"));
    sheet.figure(|| {
        let zones = [(&HOLE, &hole), (&SHAFT, &shaft)];
        let names = zones.map(|(input, zone)| say!("{0} {1}", input.label, &*zone.name));
        let mut plot = Plot::chart(
            Axis::names(t("", ""), names.clone().into()),
            Axis::linear(t("Deviation", "ค่าเบี่ยงเบน"), Deviation),
        );
        plot.add(Ink::Plain, Shape::Level(0.0)).named(say!("{0} {1}", SIZE.label, size));
        for (at, ((_, zone), name)) in zones.into_iter().zip(names).enumerate() {
            let x = at as f64;
            plot.add(Ink::Series(at), Shape::Area(rectangle((x - 0.35, zone.lower.si), (x + 0.35, zone.upper.si))));
            for deviation in [zone.upper, zone.lower] {
                plot.add(Ink::Plain, Shape::Above((x, deviation.si)))
                    .tabled(name.clone())
                    .labelled(Message::of(Slot::Exact(Length.of(size.si + deviation.si))));
            }
        }
        Figure::new("fit-zones", t("Tolerance zones, with the limits of size", "ช่วงความเผื่อและขนาดขีดจำกัด"), plot)
    });
    Ok(())
}
