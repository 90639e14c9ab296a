//! Choosing the belt, and writing its figures.

use super::inputs::*;
use crate::parts::drives::open_belt::{self, Pair};
use crate::parts::prelude::*;
use crate::tables::flat_belts::{BELTS, FlatBelt};

pub struct Figures {
    pub allowable: Value,
    pub thickness: Value,
    pub density: Value,
    pub friction: Value,
    pub pulley_factor: Value,
}

pub fn listed_belts() -> impl Iterator<Item = Belt> {
    BELTS.iter().filter(|belt| belt.is_some())
}

pub fn belt(sheet: &Sheet, small: Value) -> Outcome<Belt> {
    open_belt::refuse_without(sheet, &BELT, &OF_A_BELT)?;
    let belt = match sheet.picked(&BELT, &BELTS) {
        Some(typed) => typed,
        None => &BELTS[sheet.chosen_once(|| search(sheet, small))?],
    };
    let why = if sheet.has(&WIDTH) {
        t("The lightest that passes at this width.", "สายพานเบาที่สุดที่ผ่านที่ความกว้างนี้")
    } else {
        t(
            "The lightest that is no wider than half the small pulley, or else the narrowest.",
            "สายพานเบาที่สุดที่กว้างไม่เกินครึ่งหนึ่งของล้อเล็ก หากไม่มีใช้ชนิดที่แคบที่สุด",
        )
    };
    sheet.auto(&BELT).entry(belt, why);
    Ok(belt)
}

fn search(sheet: &Sheet, small: Value) -> Outcome<usize> {
    let (mut narrowest, mut trials) = (None::<(f64, usize)>, Vec::new());
    for (at, belt) in listed_belts().enumerate() {
        let trial = sheet.trial(&[BELT.to(belt.key)]);
        if let Some(width) = trial.number(WIDTH.key).filter(|_| trial.passes()) {
            if sheet.has(&WIDTH) || at_least(small.si / 2.0, width) {
                return Ok(at);
            }
            narrowest = narrowest.filter(|(least, _)| at_least(width, *least)).or(Some((width, at)));
        }
        trials.push(trial);
    }
    let why = t(
        "No belt carries this at a width that suits the pulleys. Use larger ones.",
        "ไม่มีสายพานที่ส่งกำลังนี้ได้ในความกว้างที่เหมาะกับล้อ ให้ใช้ล้อใหญ่ขึ้น",
    );
    let fitting = narrowest.filter(|(width, _)| at_least(small.si, *width));
    fitting.map(|(_, at)| at).ok_or_else(|| open_belt::none_passes(sheet, &trials, why))
}

pub fn figures(sheet: &Sheet, belt: Belt, pair: &Pair) -> Outcome<Figures> {
    let table = || credits::FLAT_BELTS.titled(say!("Flat belt {0}", "สายพานแบน {0}", belt.key));
    let figure = |input: &Input, listed: fn(&FlatBelt) -> f64| match &belt.value {
        Some(own) => Ok(sheet.auto(input).listed(listed(own), table())),
        None => sheet.restate(input),
    };
    Ok(Figures {
        allowable: figure(&ALLOWABLE, |own| own.allowable_tension)?,
        thickness: figure(&THICKNESS, |own| own.thickness)?,
        density: figure(&DENSITY, |own| own.density)?,
        friction: figure(&FRICTION, |own| own.friction)?,
        pulley_factor: pulley_factor(sheet, belt, pair)?,
    })
}

fn pulley_factor(sheet: &Sheet, belt: Belt, pair: &Pair) -> Outcome<Value> {
    let Some(FlatBelt { pulley_factors, .. }) = &belt.value else {
        return Ok(sheet
            .auto(&PULLEY_FACTOR)
            .because(1.0, t("No table has it for this belt.", "ไม่มีตารางสำหรับสายพานชนิดนี้")));
    };
    let [small, _] = pair.sizes();
    let Some(&(from, factor)) = pulley_factors.iter().rfind(|(from, _)| at_least(small.si, *from)) else {
        let why = say!(
            "Belt {0} needs a pulley of at least {1}.",
            "สายพาน {0} ต้องใช้ล้อไม่เล็กกว่า {1}",
            belt.key,
            Length.of(pulley_factors[0].0)
        );
        return Err(sheet.error(pair.by_size([&DRIVER, &DRIVEN])[0], why));
    };
    let title =
        say!("Pulley factors of {0}, each from its pulley up", "ตัวประกอบขนาดล้อของ {0} ใช้ตั้งแต่ขนาดล้อนั้นขึ้นไป", belt.key);
    let row = [Length.named("d", from), Number.named("C_p", factor)];
    let whole = || pulley_factors.iter().map(|&(from, factor)| ("", vec![from, factor])).collect();
    let line = sheet.auto(&PULLEY_FACTOR).consulting(title.clone(), &row, &whole);
    Ok(line.looked_up(factor, || Lookup {
        table: credits::FLAT_BELTS.titled(title),
        at: vec![small],
        rows: vec![row.into()],
    }))
}
