//! Limits and fits, by ISO 286.

use crate::parts::prelude::*;
use crate::tables::fits::{LARGEST_SIZE, j_deviation, shaft_deviation, tolerance};
use crate::text::quote;
use crate::units::normalise;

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
const HOLE: Input = Input::words("hole", t("Hole", "รู"))
    .help(t("A letter and a grade, such as H7.", "ตัวอักษรและระดับความเผื่อ เช่น H7"))
    .presets(preferred);
const SHAFT: Input = Input::words("shaft", t("Shaft", "เพลา"))
    .help(t("A letter and a grade, such as p6.", "ตัวอักษรและระดับความเผื่อ เช่น p6"));
const TABLE: Text = same("ISO 286");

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

/// A tolerance class, its letters in lower case for a hole too.
struct Class {
    letters: String,
    grade: usize,
}

/// The deviation that a class's letter fixes.
enum Fundamental {
    Upper(f64),
    Lower(f64),
    Centred,
}

impl Class {
    fn read(sheet: &Sheet, input: &Input) -> Outcome<Self> {
        let typed = normalise(sheet.words(input)).replace(' ', "").to_ascii_lowercase();
        let (letters, grade) = typed.split_at(typed.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(typed.len()));
        match (letters, grade.parse()) {
            (_, Ok(number @ 1..=18)) if !letters.is_empty() && !grade.starts_with(['0', '+']) => {
                Ok(Self { letters: letters.into(), grade: number })
            }
            _ => Err(sheet.error(
                input,
                say!(
                    "{0} is not a letter with a grade from 1 to 18.",
                    "{0} ไม่ใช่ตัวอักษรตามด้วยระดับ 1 ถึง 18",
                    quote(sheet.words(input))
                ),
            )),
        }
    }

    /// `None` when the class does not exist at this size.
    fn fundamental(&self, size: f64, is_hole: bool) -> Option<Fundamental> {
        let (grade, over) = (self.grade, |millimetres: f64| exceeds(size, millimetres / 1000.0));
        if !over(1.0)
            && (grade >= 14 || matches!(&*self.letters, "a" | "b") || is_hole && self.letters == "n" && grade > 8)
        {
            return None;
        }
        if self.letters == "js" {
            return Some(Fundamental::Centred);
        }
        if self.letters == "j" {
            return j_deviation(size, grade, is_hole).map(if is_hole {
                Fundamental::Upper
            } else {
                Fundamental::Lower
            });
        }
        let letter: char = self.letters.parse().ok()?;
        let listed = shaft_deviation(size, letter)?;
        let delta = || {
            if over(3.0) {
                (grade >= 3).then(|| Some(tolerance(size, grade)? - tolerance(size, grade - 1)?))?
            } else {
                Some(0.0)
            }
        };
        Some(match (is_hole, letter, grade) {
            (false, ..='h', _) => Fundamental::Upper(listed),
            (false, 'k', ..4 | 8..) => Fundamental::Lower(0.0),
            (false, ..) => Fundamental::Lower(listed),
            (true, ..='h', _) => Fundamental::Lower(-listed),
            (true, 'm', 6) if over(250.0) && !over(315.0) => Fundamental::Upper(-9e-6),
            (true, 'k', 9..) if over(3.0) => return None,
            (true, 'n', 9..) if over(3.0) => Fundamental::Upper(0.0),
            (true, ..='n', ..=8) | (true, _, ..=7) => Fundamental::Upper(delta()? - listed),
            (true, ..) => Fundamental::Upper(-listed),
        })
    }
}

struct Zone {
    name: String,
    upper: Value,
    lower: Value,
}

fn zone(sheet: &Sheet, input: &Input) -> Outcome<Zone> {
    let (class, size, is_hole) = (Class::read(sheet, input)?, sheet.get(&SIZE)?, input.key == HOLE.key);
    let name =
        format!("{}{}", if is_hole { class.letters.to_ascii_uppercase() } else { class.letters.clone() }, class.grade);
    let Some((fundamental, width)) = class.fundamental(size.si, is_hole).zip(tolerance(size.si, class.grade)) else {
        return Err(sheet.error(
            input,
            say!("The tables have no class {0} at {1}.", "ตารางไม่มีพิกัด {0} ที่ขนาด {1}", quote(&name), size),
        ));
    };
    let [(upper_key, upper_symbol), (lower_key, lower_symbol), (width_key, width_symbol)] = if is_hole {
        [("hole_upper", "ES"), ("hole_lower", "EI"), ("IT_H", "IT_H")]
    } else {
        [("shaft_upper", "es"), ("shaft_lower", "ei"), ("IT_S", "IT_S")]
    };
    sheet.heading(input.label);
    let width = sheet
        .step(width_key, width_symbol, Deviation, t("Tolerance", "ค่าความเผื่อ"))
        .listed(width, credits::FITS.titled(say!("{0}, IT{1}", TABLE, class.grade)));
    let line = |key, symbol, label: Text| {
        sheet.output_named(key, symbol, Deviation, say!("{0}, {1}", "{0} {1}", input.label, label))
    };
    let (upper, lower) = (
        line(upper_key, upper_symbol, t("upper deviation", "ค่าเบี่ยงเบนบน")),
        line(lower_key, lower_symbol, t("lower deviation", "ค่าเบี่ยงเบนล่าง")),
    );
    // The tables are in tenths of a micrometre at the finest.
    let listed = |line: Line, si: f64| {
        line.listed((si * 1e8).round() / 1e8, credits::FITS.titled(say!("{0}, {1}", TABLE, &*name)))
    };
    let below = |upper: Value, lower: Line| (upper, lower.is(upper - width));
    let (upper, lower) = match fundamental {
        Fundamental::Upper(si) => below(listed(upper, si), lower),
        Fundamental::Centred => below(upper.is(width / 2.0), lower),
        Fundamental::Lower(si) => {
            let lower = listed(lower, si);
            (upper.is(lower + width), lower)
        }
    };
    Ok(Zone { name, upper, lower })
}

fn solve(sheet: &Sheet) -> Outcome {
    let size = sheet.get(&SIZE)?;
    if exceeds(size.si, LARGEST_SIZE) {
        return Err(sheet.error(&SIZE, say!("The tables end at {0}.", "ตารางมีถึงขนาด {0}", Length.of(LARGEST_SIZE))));
    }
    let (hole, shaft) = (zone(sheet, &HOLE), zone(sheet, &SHAFT));
    let (hole, shaft) = (hole?, shaft?);
    if sheet.words(&HOLE).starts_with(char::is_lowercase) && sheet.words(&SHAFT).starts_with(char::is_uppercase) {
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
