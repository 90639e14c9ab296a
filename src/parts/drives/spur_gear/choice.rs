//! Choosing the module and the face width, and offering other modules.

use super::inputs::*;
use crate::parts::drives::stage::CENTRES;
use crate::parts::prelude::*;
use crate::tables::gears::MODULES;

/// The narrowest and the widest usual face, in modules.
const USUAL_FACES: [f64; 2] = [8.0, 12.5];

pub fn module(sheet: &Sheet) -> Outcome<Value> {
    if sheet.has(&MODULE) {
        return sheet.restate(&MODULE);
    }
    let why = t(
        "No standard module passes. Use more teeth or harder materials.",
        "ไม่มีโมดูลมาตรฐานที่ผ่าน ให้เพิ่มจำนวนฟันหรือใช้วัสดุแข็งขึ้น",
    );
    let module =
        sheet.choose(MODULES.iter().copied(), |&module| vec![MODULE.to(module)], Worksheet::passes, (&MODULE, why))?;
    Ok(sheet
        .auto(&MODULE)
        .among(&|| MODULES.clone())
        .because(module, t("The smallest standard module that passes.", "โมดูลมาตรฐานเล็กที่สุดที่ผ่าน")))
}

pub fn face_width(sheet: &Sheet, m: Value) -> Value {
    let b = sheet.auto(&FACE_WIDTH).is(10.0 * m);
    let [least, most] = USUAL_FACES.map(|modules| Length.of(modules * m.si));
    if exceeds(least.si, b.si) || exceeds(b.si, most.si) {
        sheet
            .warn(&FACE_WIDTH, say!("This is outside the usual {0} to {1}.", "อยู่นอกช่วงที่แนะนำ {0} ถึง {1}", least, most));
    }
    b
}

pub fn offer_neighbours(sheet: &Sheet, m: Value) {
    sheet.offer(
        t("Neighbouring standard modules", "โมดูลมาตรฐานใกล้เคียง"),
        &[MODULE.key, FACE_WIDTH.key, CENTRES.key, MAX_POWER.key],
        || with_neighbours(&MODULES, m.si).into_iter().map(|module| vec![MODULE.to(module)]).collect(),
    );
}
