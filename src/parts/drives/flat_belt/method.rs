//! The calculation: the allowable tension for each unit of width, at the point of slip.

use super::choice::{self, Figures};
use super::inputs::*;
use crate::parts::drives::open_belt::{self, Pair, TOP_SPEED};
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::flat_belts::WIDTHS;
use crate::units::GRAVITY;

const LEAST_WRAP: Value = Angle.constant(150_f64.to_radians());
/// Nobody runs a belt at the point of slip, so the shaft is sized for no greater a ratio between its strands.
const MOST_RATIO_IN_SERVICE: f64 = 3.0;

pub struct Drive {
    pub belt: Belt,
    pub figures: Figures,
    pub pair: Pair,
    pub centres: Value,
    pub design_power: Value,
    pub speed: Value,
    pub length: Value,
    pub ratio: Value,
    pub width: Value,
    pub allowable_pull: Value,
    /// The tight side's, then the slack side's.
    pub tensions: [Value; 2],
    pub pulley_width: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [power, n1, d1, d2, centres, service, speed_factor] =
        sheet.get_all([&POWER, &SPEED, &DRIVER, &DRIVEN, &CENTRES, &SERVICE, &SPEED_FACTOR])?;
    sheet.heading(stage::GEOMETRY);
    let design_power = sheet.publish(&open_belt::DESIGN_POWER).is(service * power);
    let pair = Pair { diameters: [d1, d2], speeds: [n1, stage::transmit(sheet, power, d2 / d1)?.0] };
    let sizes @ [small, large] = pair.sizes();
    stage::keep_pulleys_apart(sheet, [small, large, centres], &CENTRES)?;
    let v = sheet.publish(&open_belt::BELT_SPEED).is(PI * d1 * n1);
    let wrap = stage::wrap_angle(sheet, small, large, centres);
    let length = open_belt::exact_length(sheet, sizes, centres);
    let length = sheet.output("belt_length", "L", Length, open_belt::LENGTH_HEADING).is(length);
    warn_of_layout(sheet, v, wrap);

    sheet.heading(WIDTH.label);
    let belt = choice::belt(sheet, small)?;
    let figures @ Figures { allowable, thickness, density, friction, pulley_factor } =
        choice::figures(sheet, belt, &pair)?;
    let k = sheet
        .output("tension_ratio", "k", Number, t("Tension ratio", "อัตราส่วนแรงดึง"))
        .is(exp(friction * wrap.per(RADIAN)));
    let [f1, f2] = open_belt::tensions_at_slip(sheet, design_power, v, k);
    let label = t("Tension left for the work, for its width", "แรงดึงต่อความกว้างที่เหลือไว้ส่งกำลัง");
    let left = sheet
        .step("w", "w", Stiffness, label)
        .is(allowable * pulley_factor * speed_factor - density * thickness * v.pow(2.0));
    if left.si <= 0.0 {
        return Err(sheet.error(
            &SPEED,
            say!(
                "At {0}, the belt's own mass takes all its allowable tension.",
                "ที่ความเร็ว {0} มวลของสายพานเองใช้แรงดึงใช้งานจนหมด",
                v
            ),
        ));
    }
    let required = sheet.output("required_width", "b_req", Length, REQUIRED_WIDTH).is(f1 / left);
    let width = width(sheet, required)?;
    open_belt::warn_of_wide_belt(sheet, &WIDTH, width, small);
    sheet.check("width", WIDTH.label, width).at_least(
        required,
        t("Use a wider or a stronger belt, or larger pulleys.", "ใช้สายพานกว้างขึ้นหรือแข็งแรงขึ้น หรือใช้ล้อใหญ่ขึ้น"),
    );
    let why =
        t("The first stock width that is a tenth wider than the belt.", "ความกว้างมาตรฐานแรกที่กว้างกว่าสายพานหนึ่งในสิบ");
    let pulley_width = sheet
        .publish(&open_belt::PULLEY_WIDTH)
        .among(&|| WIDTHS.clone())
        .because(next_size(&WIDTHS, 1.1 * width.si).unwrap_or(1.1 * width.si), why);

    sheet.heading(open_belt::FORCES_HEADING);
    sheet.publish(&open_belt::PULL).is(power / v);
    let mass =
        sheet.step("q", "q", MassPerLength, t("Belt's mass", "มวลของสายพานต่อความยาว")).is(density * thickness * width);
    let [centrifugal, tight, slack] = open_belt::with_centrifugal(sheet, [f1, f2], mass * v.pow(2.0));
    let label = t("Allowable pull", "แรงดึงที่สายพานรับได้");
    let allowable_pull =
        sheet.output("allowable_pull", "F_max", Force, label).is(allowable * pulley_factor * speed_factor * width);
    let j = sheet
        .step("j", "j", Number, t("Tension ratio in service", "อัตราส่วนแรงดึงขณะใช้งานจริง"))
        .is(min(k, MOST_RATIO_IN_SERVICE));
    sheet
        .publish(&Output { symbol: "R", ..stage::SHAFT_LOAD })
        .is(design_power * sqrt(j.pow(2.0) + 1.0 - 2.0 * j * cos(wrap)) / (v * (j - 1.0)));

    sheet.heading(open_belt::FITTING_HEADING);
    let least = Output {
        label: t("Least tension that grips", "แรงดึงต่ำสุดที่สายพานไม่ลื่น"), ..open_belt::STRAND_TENSION
    };
    let tension = sheet.publish(&least).is((f1 + f2) / 2.0);
    let label = t("Tension to fit it to, on fixed centres", "แรงดึงที่ต้องตั้งเมื่อระยะเพลาคงที่");
    sheet.step("T_f", "T_f", Force, label).is(tension + centrifugal);
    let label = t("Sag at mid-span of a level drive", "ระยะหย่อนที่กึ่งกลางช่วงเมื่อวางในแนวระดับ");
    sheet
        .output("sag", "δ", Length, label)
        .is(mass * Acceleration.constant(GRAVITY) * centres.pow(2.0) / (8.0 * tension));
    let tensions = [tight, slack];
    Ok(Drive {
        belt,
        figures,
        pair,
        centres,
        design_power,
        speed: v,
        length,
        ratio: k,
        width,
        allowable_pull,
        tensions,
        pulley_width,
    })
}

fn width(sheet: &Sheet, required: Value) -> Outcome<Value> {
    let Some(width) = sheet.optional(&WIDTH).map(|typed| typed.si).or_else(|| next_size(&WIDTHS, required.si)) else {
        return Err(sheet.error(
            &POWER,
            say!(
                "This needs a belt {0} wide, which is beyond any in stock.",
                "ต้องใช้สายพานกว้าง {0} ซึ่งเกินขนาดมาตรฐาน",
                required
            ),
        ));
    };
    Ok(sheet.auto(&WIDTH).among(&|| WIDTHS.clone()).because(width, t("The next stock width.", "ความกว้างมาตรฐานถัดขึ้นไป")))
}

fn warn_of_layout(sheet: &Sheet, v: Value, wrap: Value) {
    if exceeds(v.si, TOP_SPEED.si) {
        open_belt::warn_of_speed(sheet, v);
    }
    if exceeds(LEAST_WRAP.si, wrap.si) {
        let why = say!(
            "The small pulley is wrapped by only {0}. A flat belt wants {1}: use longer centres.",
            "ล้อเล็กมีมุมสัมผัสเพียง {0} สายพานแบนควรมีอย่างน้อย {1} ให้เพิ่มระยะห่างระหว่างศูนย์กลาง",
            wrap,
            LEAST_WRAP
        );
        sheet.warn(&CENTRES, why);
    }
}
