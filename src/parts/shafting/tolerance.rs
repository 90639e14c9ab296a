//! The tolerance zone of a hole or a shaft, by ISO 286.

use crate::parts::prelude::*;
use crate::tables::fits::{LARGEST_SIZE, j_deviation, shaft_deviation, tolerance};
use crate::text::quote;
use crate::units::normalise;

const TABLE: Text = same("ISO 286");

/// A tolerance class, its letters in lower case for a hole too.
#[derive(PartialEq)]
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
    fn read(sheet: &Sheet, input: &Input, written: &str) -> Outcome<Self> {
        let typed = normalise(written).replace(' ', "").to_ascii_lowercase();
        let (letters, grade) = typed.split_at(typed.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(typed.len()));
        match (letters, grade.parse()) {
            (_, Ok(number @ 1..=18)) if !letters.is_empty() && !grade.starts_with(['0', '+']) => {
                Ok(Self { letters: letters.into(), grade: number })
            }
            _ if written.contains('/') => Err(sheet.error(
                input,
                t(
                    "Type one class in each field: H7/s6 is the hole H7 and the shaft s6.",
                    "พิมพ์ช่องละหนึ่งพิกัด เช่น H7/s6 คือรู H7 และเพลา s6",
                ),
            )),
            _ => Err(sheet.error(
                input,
                say!(
                    "{0} is not a letter with a grade from 1 to 18.",
                    "{0} ไม่ใช่ตัวอักษรตามด้วยระดับ 1 ถึง 18",
                    quote(written)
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

pub struct Zone {
    pub name: String,
    pub upper: Value,
    pub lower: Value,
}

/// The shaft's class, which may be typed as the whole fit, H7/s6.
pub fn shaft_class<'a>(sheet: &Sheet, [hole, shaft]: [&Input; 2], written: &'a str) -> Outcome<&'a str> {
    let Some((of_hole, of_shaft)) = written.split_once('/') else { return Ok(written) };
    let (named, own) = (Class::read(sheet, shaft, of_hole)?, Class::read(sheet, hole, sheet.words(hole))?);
    if named != own {
        let why = say!(
            "This names the hole {0}, but “{1}” is {2}. Change one of them.",
            "ช่องนี้ระบุรู {0} แต่ “{1}” เป็น {2} กรุณาแก้ให้ตรงกัน",
            quote(of_hole.trim()),
            hole.label,
            quote(sheet.words(hole))
        );
        return Err(sheet.error(shaft, why));
    }
    Ok(of_shaft)
}

/// Writes the deviations of the class `written`, for the input `hole` or `shaft`.
pub fn zone(sheet: &Sheet, input: &Input, written: &str, size: Value) -> Outcome<Zone> {
    let (class, is_hole) = (Class::read(sheet, input, written)?, input.key == "hole");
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

pub fn keep_to_the_tables(sheet: &Sheet, size: &Input) -> Outcome {
    if exceeds(sheet.get(size)?.si, LARGEST_SIZE) {
        return Err(sheet.error(size, say!("The tables end at {0}.", "ตารางมีถึงขนาด {0}", Length.of(LARGEST_SIZE))));
    }
    Ok(())
}
