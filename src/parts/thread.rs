//! The size of a screw thread, typed or chosen from its series. Bolts and power screws share it.

use crate::parts::prelude::*;
use crate::tables::threads::{Thread, of_diameter};

pub const DIAMETER: Input = Input::number("diameter", "d", Millimetres, t("Diameter", "เส้นผ่านศูนย์กลางระบุ")).auto().help(
    t("Over the thread. Auto is the smallest stock size that passes.", "วัดที่ยอดเกลียว ค่าอัตโนมัติคือขนาดมาตรฐานเล็กที่สุดที่ผ่าน"),
);
pub const PITCH: Input = Input::number("pitch", "p", Millimetres, t("Pitch", "ระยะพิตช์"))
    .auto()
    .help(t("Auto is the usual one for the diameter. Type any other.", "ค่าอัตโนมัติคือพิตช์ปกติของขนาดนั้น เกลียวอื่นให้พิมพ์เอง"));
pub const STRENGTH: Text = t("Strength", "ความแข็งแรง");

pub struct Series {
    pub name: Text,
    pub threads: fn() -> &'static [Thread],
    /// Auto starts here.
    pub smallest: f64,
    /// The diameter is at least so many pitches.
    pub fewest_pitches: f64,
}

impl Series {
    /// The diameters that auto chooses from.
    pub fn usual(&self) -> Vec<f64> {
        let is_usual = |thread: &&Thread| thread.is_first_choice && at_least(thread.diameter, self.smallest);
        (self.threads)().iter().filter(is_usual).map(|thread| thread.diameter).collect()
    }

    /// Writes the diameter and the pitch. Auto is the first that `will_do`, and else the last.
    /// The inputs `of_one_size` mean nothing until the diameter is fixed.
    pub fn write(&self, sheet: &Sheet, of_one_size: &[&Input], will_do: &dyn Fn(f64) -> bool) -> Outcome<[Value; 2]> {
        let (size, why) = match sheet.optional(&DIAMETER) {
            Some(typed) => (typed.si, same("")),
            None => self.choose(sheet, of_one_size, will_do)?,
        };
        let d = sheet.auto(&DIAMETER).among(&|| self.usual()).because(size, why);
        let listed = of_diameter((self.threads)(), d.si).map(|thread| thread.pitch);
        let Some(pitch) = sheet.optional(&PITCH).map(|typed| typed.si).or(listed) else {
            let why = say!("{0} is not a stock size. Enter its pitch.", "{0} ไม่ใช่ขนาดมาตรฐาน กรุณาใส่ระยะพิตช์", d);
            return Err(sheet.error(&PITCH, why));
        };
        let most = d.si / self.fewest_pitches;
        if exceeds(pitch, most) {
            let why = say!(
                "A pitch over {0} leaves too little core.",
                "พิตช์ที่เกิน {0} ทำให้เหลือเนื้อแกนน้อยเกินไป",
                Millimetres.of(most)
            );
            return Err(sheet.error(&PITCH, why));
        }
        Ok([d, sheet.auto(&PITCH).listed(pitch, credits::THREADS.titled(self.name))])
    }

    fn choose(&self, sheet: &Sheet, of_one_size: &[&Input], will_do: &dyn Fn(f64) -> bool) -> Outcome<(f64, Text)> {
        let is_typed = |input: &&&Input| sheet.optional(input).is_some_and(|typed| typed.si > 0.0);
        if let Some(typed) = [&PITCH].iter().chain(of_one_size).find(is_typed) {
            let why = say!(
                "“{0}” is typed, so enter the diameter that it is for.",
                "มีการพิมพ์ค่า “{0}” จึงต้องใส่เส้นผ่านศูนย์กลางด้วย",
                typed.label
            );
            return Err(sheet.error(&DIAMETER, why));
        }
        let sizes = self.usual();
        let at = sheet.chosen_once(|| Ok(sizes.iter().position(|&size| will_do(size)).unwrap_or(sizes.len())))?;
        Ok(match sizes.get(at) {
            Some(&size) => (size, t("The smallest stock size that passes.", "ขนาดมาตรฐานเล็กที่สุดที่ผ่าน")),
            None => {
                (sizes[at - 1], t("The largest stock size, as none passes.", "ขนาดมาตรฐานใหญ่ที่สุด เพราะไม่มีขนาดใดผ่าน"))
            }
        })
    }

    /// Offers the sizes on each side, with `of_one_size` left to auto.
    pub fn offer(&self, sheet: &Sheet, d: Value, of_one_size: &[&'static Input], columns: &[&str]) {
        sheet.offer(NEIGHBOURS, columns, || {
            let edits = |size: f64| {
                let is_stale = |input: &&&Input| !close(size, d.si) && sheet.has(input);
                let cleared = [&PITCH].iter().chain(of_one_size).filter(is_stale).map(|input| input.cleared());
                [DIAMETER.to(size)].into_iter().chain(cleared).collect()
            };
            with_neighbours(&self.usual(), d.si).into_iter().map(edits).collect()
        });
    }
}

/// Sizes in millimetres with no unit, as a thread's name has them: “10 × 1.25”.
pub fn bare_sizes(sizes: &[Value]) -> String {
    let bare = |size: &Value| crate::units::digits(size.si * 1000.0, 5);
    sizes.iter().map(bare).collect::<Vec<_>>().join(" × ")
}
