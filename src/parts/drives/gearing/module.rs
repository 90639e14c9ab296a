//! Choosing a module, naming it, and offering its neighbours.

use super::inputs::MODULE;
use crate::parts::prelude::*;
use crate::tables::gears::MODULES;

/// The typed module, or else the smallest standard one that passes.
pub fn passing(sheet: &Sheet, input: &'static Input) -> Outcome<Value> {
    smallest(sheet, input, &[], &|_, trial| trial.passes())
}

/// As `passing`, by a test of a module and its trial. `settled` spares each trial a search that does not depend on it.
pub fn smallest(
    sheet: &Sheet,
    input: &'static Input,
    settled: &[Edit],
    suits: &dyn Fn(f64, &Worksheet) -> bool,
) -> Outcome<Value> {
    if sheet.has(input) {
        return sheet.restate(input);
    }
    let at = sheet.chosen_once(|| {
        let mut failed = Vec::new();
        for (at, &module) in MODULES.iter().enumerate() {
            match sheet.trial(&[settled, &[input.to(module)]].concat()) {
                trial if trial.errors.is_empty() && suits(module, &trial) => return Ok(at),
                trial => failed.push(trial),
            }
        }
        let why = t(
            "No standard module passes. Use more teeth or harder materials.",
            "ไม่มีโมดูลมาตรฐานที่ผ่าน ให้เพิ่มจำนวนฟันหรือใช้วัสดุแข็งขึ้น",
        );
        let none_works = failed.iter().all(|trial| !trial.errors.is_empty());
        let smallests_errors = none_works.then(|| sheet.report_shared_errors(&failed[..1])).flatten();
        Err(smallests_errors.unwrap_or_else(|| sheet.error(input, why)))
    })?;
    let why = t("The smallest standard module that passes.", "โมดูลมาตรฐานเล็กที่สุดที่ผ่าน");
    Ok(sheet.auto(input).among(&|| MODULES.clone()).because(MODULES[at], why))
}

/// With the outputs `columns` that each would give.
pub fn offer_neighbours(sheet: &Sheet, m: Value, columns: &[&str]) {
    sheet.offer(
        t("Neighbouring standard modules", "โมดูลมาตรฐานใกล้เคียง"),
        &[&[MODULE.key], columns].concat(),
        || with_neighbours(&MODULES, m.si).into_iter().map(|module| vec![MODULE.to(module)]).collect(),
    );
}

/// “module 2”, or “8 DP” for teeth that are round in inches alone.
pub fn name(m: Value) -> Message {
    let (per_inch, hundredths) = (INCH.si / m.si, m.si * 1e5);
    if close(2.0 * per_inch, (2.0 * per_inch).round()) && !close(hundredths / 25.0, (hundredths / 25.0).round()) {
        say!("{0} DP", per_inch)
    } else {
        say!("module {0}", "โมดูล {0}", Slot::Bare(m.amount()))
    }
}
