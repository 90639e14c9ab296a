//! The calculation, in the order of the textbook.

use super::choice::{self, Size};
use super::inputs::*;
use crate::parts::drives::stage;
use crate::parts::prelude::*;
use crate::tables::chains::{PLATE_FACTORS, STRAND_FACTORS};

const PLATE_SAFETY: Text = t("Safety of the plate", "ค่าความปลอดภัยของแผ่นประกบ");
const LARGER: Text =
    t("Use a larger chain, more strands or larger sprockets.", "ใช้โซ่เบอร์ใหญ่ขึ้น เพิ่มจำนวนแถว หรือใช้เฟืองโซ่ใหญ่ขึ้น");
const ROLLERS_LIMIT: Text = t(
    "The rollers limit it: use more strands or teeth, or a lower speed.",
    "กำลังถูกจำกัดด้วยการกระแทกของลูกกลิ้ง ให้เพิ่มจำนวนแถวหรือจำนวนฟัน หรือลดความเร็วรอบ",
);

const TOP_SPEED: Value = Velocity.constant(20.0);
/// In pitches.
const USUAL_CENTRES: f64 = 40.0;
const SANE_CENTRES: [f64; 2] = [20.0, 80.0];

pub struct Drive {
    pub chain: Size,
    /// The driver's, then the driven sprocket's.
    pub teeth: [Value; 2],
    pub diameters: [Value; 2],
    pub outsides: [Value; 2],
    pub small: Sprocket,
    pub design_power: Value,
    pub links: Value,
    pub centres: Value,
    pub strands: Value,
    pub strand_factor: Value,
    /// Of separate chains.
    pub count: Value,
}

#[derive(Clone, Copy)]
pub struct Sprocket {
    pub teeth: Value,
    pub speed: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Drive> {
    let [n1, service, strands, count] = sheet.get_all([&SPEED, &SERVICE, &STRANDS, &CHAIN_COUNT])?;
    let teeth @ [teeth1, teeth2] = sheet.get_all([&DRIVER_TEETH, &DRIVEN_TEETH])?;

    sheet.heading(t("Duty", "ภาระงาน"));
    let power = power(sheet)?;
    check_counts(sheet)?;
    let design_power = sheet.output("design_power", "P_d", Power, stage::DESIGN_POWER).is(service * power);
    let (n2, _) = stage::transmit(sheet, power, teeth2 / teeth1)?;
    let small = if teeth1.si <= teeth2.si {
        Sprocket { teeth: teeth1, speed: n1 }
    } else {
        Sprocket { teeth: teeth2, speed: n2 }
    };

    sheet.heading(stage::GEOMETRY);
    let chain = choice::size(sheet)?;
    let p = sheet.publish(&PITCH).listed(chain.pitch, table(chain));
    let diameters = pitch_diameters(sheet, p, teeth);
    let outsides = outside_diameters(sheet, p, teeth);
    let trial = trial_centres(sheet, p, diameters, outsides)?;
    let (links, centres) = links_and_centres(sheet, p, teeth, trial);
    let (smaller, larger) = stage::by_size(diameters[0], diameters[1]);
    let wrap = stage::wrap_angle(sheet, smaller, larger, centres);
    stage::warn_of_little_wrap(sheet, wrap, &TRIAL_CENTRE, [smaller, larger]);
    warn_of_odd_centres(sheet, p, centres);
    let v = chain_speed(sheet, p, small);

    sheet.heading(RATING.label);
    let [plates, rollers] = strand_ratings(sheet, chain, small);
    let strand_factor = strand_factor(sheet, strands);
    let rating = sheet.publish(&RATING).is(min(plates, rollers) * strand_factor * count);
    sheet
        .check(RATING_CHECK, RATING.label, rating)
        .at_least(design_power, if rollers.si < plates.si { ROLLERS_LIMIT } else { LARGER });

    sheet.heading(t("Strength", "ความแข็งแรง"));
    let pull = sheet.publish(&Output { symbol: "F", ..stage::SHAFT_LOAD }).is(power / v);
    let mass = sheet
        .step("q", "q", MassPerLength, t("Mass of a strand", "มวลต่อความยาวของโซ่หนึ่งแถว"))
        .listed(chain.mass_per_length, table(chain));
    let tension = sheet
        .output("tension", "F_t", Force, t("Tension in one chain", "แรงดึงในโซ่หนึ่งเส้น"))
        .is(service * pull / count + strands * mass * v.pow(2.0));
    check_breaking(sheet, chain, strands, tension)?;
    check_plate(sheet, plate_stress(sheet, chain, strands, tension)?)?;
    sheet.rule("chain_speed", CHAIN_SPEED.label, v).at_most(
        TOP_SPEED,
        t("Its pins would gall: use a finer pitch or fewer teeth.", "สลักจะติดกับบูช ให้ใช้โซ่พิตช์เล็กลงหรือลดจำนวนฟัน"),
    );
    Ok(Drive { chain, teeth, diameters, outsides, small, design_power, links, centres, strands, strand_factor, count })
}

fn power(sheet: &Sheet) -> Outcome<Value> {
    match (sheet.optional(&POWER), sheet.optional(&DRIVER_TORQUE)) {
        (Some(power), None) => Ok(power),
        (None, Some(torque)) => Ok(sheet.auto(&POWER).is(2.0 * PI * sheet.get(&SPEED)? * torque)),
        (None, None) => Err(sheet.error(&POWER, t("Enter the power or the torque.", "โปรดป้อนกำลังหรือโมเมนต์บิด"))),
        (Some(_), Some(_)) => {
            Err(sheet
                .error(&DRIVER_TORQUE, t("Give the power or the torque, not both.", "ป้อนกำลังหรือโมเมนต์บิดเพียงอย่างเดียว")))
        }
    }
}

fn check_counts(sheet: &Sheet) -> Outcome {
    for input in [&DRIVER_TEETH, &DRIVEN_TEETH] {
        match sheet.get(input)?.si {
            ..9.0 => return Err(sheet.error(input, t("A sprocket needs at least 9 teeth.", "เฟืองโซ่ต้องมีอย่างน้อย 9 ฟัน"))),
            ..17.0 => sheet.warn(
                input,
                t("Under 17 teeth, the chain runs roughly and wears fast.", "น้อยกว่า 17 ฟัน โซ่จะเดินไม่เรียบและสึกเร็ว"),
            ),
            ..=150.0 => {}
            _ => sheet.warn(
                input,
                t("Over 150 teeth, a slightly worn chain climbs the sprocket.", "เกิน 150 ฟัน โซ่ที่สึกเพียงเล็กน้อยจะปีนฟัน"),
            ),
        }
    }
    let strands = STRAND_FACTORS.at(sheet.get(&STRANDS)?.si);
    if strands.edge.is_some() {
        return Err(sheet.error(
            &STRANDS,
            say!("Ratings are known for up to {0} strands.", "มีข้อมูลกำลังพิกัดสำหรับโซ่ไม่เกิน {0} แถว", strands.rows[0].0),
        ));
    }
    Ok(())
}

fn pitch_diameters(sheet: &Sheet, p: Value, [teeth1, teeth2]: [Value; 2]) -> [Value; 2] {
    let diameter = |teeth: Value| p / sin(HALF_TURN / teeth);
    [sheet.publish(&DRIVER_DIAMETER).is(diameter(teeth1)), sheet.publish(&DRIVEN_DIAMETER).is(diameter(teeth2))]
}

fn outside_diameters(sheet: &Sheet, p: Value, [teeth1, teeth2]: [Value; 2]) -> [Value; 2] {
    let outside = |teeth: Value| p * (0.6 + 1.0 / tan(HALF_TURN / teeth));
    let o1 = sheet
        .output("driver_outside", "D_1", Length, t("Driver outside diameter", "เส้นผ่านศูนย์กลางนอกของเฟืองโซ่ขับ"))
        .is(outside(teeth1));
    let o2 = sheet
        .output("driven_outside", "D_2", Length, t("Driven outside diameter", "เส้นผ่านศูนย์กลางนอกของเฟืองโซ่ตาม"))
        .is(outside(teeth2));
    [o1, o2]
}

fn trial_centres(sheet: &Sheet, p: Value, [d1, d2]: [Value; 2], [o1, o2]: [Value; 2]) -> Outcome<Value> {
    let (small, large) = stage::by_size(d1, d2);
    // The difference gives 120° of wrap, and the sum leaves two pitches between the teeth.
    let (usual, least) = (USUAL_CENTRES * p, max(large - small, (o1 + o2) / 2.0 + 2.0 * p));
    let trial = sheet.auto(&TRIAL_CENTRE).is(if exceeds(least.evaluate(), usual.evaluate()) { least } else { usual });
    let touching = Length.of(o1.si.midpoint(o2.si));
    if at_least(touching.si, trial.si) {
        return Err(sheet.error(
            &TRIAL_CENTRE,
            say!(
                "The sprockets touch: the centres must be over {0} apart.",
                "เฟืองโซ่ชนกัน ระยะห่างระหว่างศูนย์กลางต้องมากกว่า {0}",
                touching
            ),
        ));
    }
    Ok(trial)
}

fn warn_of_odd_centres(sheet: &Sheet, p: Value, centres: Value) {
    let [least, most] = SANE_CENTRES.map(|pitches| Length.of(pitches * p.si));
    let why = if exceeds(least.si, centres.si) {
        say!(
            "Centres under 20 pitches ({0}) wear a chain out early.",
            "ระยะห่างระหว่างศูนย์กลางที่สั้นกว่า 20 พิตช์ ({0}) ทำให้โซ่สึกเร็ว",
            least
        )
    } else if exceeds(centres.si, most.si) {
        say!(
            "On centres over 80 pitches ({0}), the slack side needs a guide or an idler.",
            "ระยะห่างระหว่างศูนย์กลางเกิน 80 พิตช์ ({0}) ด้านหย่อนต้องมีรางหรือเฟืองรองรับ",
            most
        )
    } else {
        return;
    };
    sheet.warn(&TRIAL_CENTRE, why);
}

fn links_and_centres(sheet: &Sheet, p: Value, [teeth1, teeth2]: [Value; 2], trial: Value) -> (Value, Value) {
    let s = sheet.step("s", "s", Number, t("Mean of the teeth", "จำนวนฟันเฉลี่ย")).is((teeth1 + teeth2) / 2.0);
    let k = sheet
        .step("k", "k", Number, t("Term for their difference", "พจน์ผลต่างจำนวนฟัน"))
        .is(((teeth2 - teeth1) / (2.0 * PI)).pow(2.0));
    let exact =
        sheet
            .step("X_0", "X_0", Number, t("Links at the trial centres", "จำนวนข้อโซ่ที่ระยะห่างเบื้องต้น"))
            .is(2.0 * trial / p + s + k * p / trial);
    let links = sheet
        .output("links", "X", Count, t("Links, rounded up to even", "จำนวนข้อโซ่ ปัดขึ้นเป็นเลขคู่"))
        .is(2.0 * ceil(exact / 2.0));
    let free =
        sheet.step("X_f", "X_f", Number, t("Links less the mean of the teeth", "จำนวนข้อโซ่ลบจำนวนฟันเฉลี่ย")).is(links - s);
    let centres = sheet.publish(&stage::CENTRES).is(p / 4.0 * (free + sqrt(free.pow(2.0) - 8.0 * k)));
    (links, centres)
}

fn chain_speed(sheet: &Sheet, p: Value, Sprocket { teeth, speed }: Sprocket) -> Value {
    let v = sheet.publish(&CHAIN_SPEED).is(teeth * p * speed);
    sheet
        .output("speed_variation", "δ", Share, t("Speed variation", "อัตราการแปรผันของความเร็วโซ่"))
        .is(1.0 - cos(HALF_TURN / teeth));
    v
}

fn strand_ratings(sheet: &Sheet, chain: Size, small: Sprocket) -> [Value; 2] {
    let [plates, rollers] = rating_formulas(chain, small);
    let plates = sheet
        .output("plate_rating", "P_p", Power, t("One strand, by plate fatigue", "กำลังพิกัดต่อแถวตามความล้าของแผ่นประกบ"))
        .is(plates);
    let rollers = sheet
        .output("roller_rating", "P_r", Power, t("One strand, by roller impact", "กำลังพิกัดต่อแถวตามการกระแทกของลูกกลิ้ง"))
        .is(rollers);
    [plates, rollers]
}

/// Of one strand: by plate fatigue, and by roller impact.
pub fn rating_formulas(chain: Size, Sprocket { teeth, speed }: Sprocket) -> [Expr; 2] {
    let (plate_constant, roller_constant) = match chain.key {
        "25" | "35" => (0.004, 29.0),
        "41" => (0.0022, 3.4),
        _ => (0.004, 17.0),
    };
    let (p, n) = (|| Length.named("p", chain.pitch).per(INCH), || speed.per(RPM));
    [
        plate_constant * teeth.pow(1.08) * n().pow(0.9) * p().pow(3.0 - 0.07 * p()) * HORSEPOWER,
        1000.0 * Number.constant(roller_constant) * teeth.pow(1.5) * p().pow(0.8) / n().pow(1.5) * HORSEPOWER,
    ]
}

fn strand_factor(sheet: &Sheet, strands: Value) -> Value {
    sheet.step("K_j", "K_j", Number, t("Strand factor", "ตัวประกอบจำนวนแถว")).read(
        credits::CHAIN_FACTORS.titled(t("Strand factors", "ตัวประกอบจำนวนแถว")),
        strands,
        &STRAND_FACTORS.at(strands.si),
    )
}

fn check_breaking(sheet: &Sheet, chain: Size, strands: Value, tension: Value) -> Outcome {
    let strength = sheet
        .step("F_u", "F_u", Force, t("Tensile strength of a strand", "แรงดึงขาดต่อแถว"))
        .listed(chain.tensile_strength, table(chain));
    let safety = sheet.publish(&BREAKING_SAFETY).is(strands * strength / tension);
    sheet.check(BREAKING_CHECK, BREAKING_SAFETY.label, safety).at_least(sheet.get(&SAFETY_NEEDED)?, LARGER);
    Ok(())
}

fn plate_stress(sheet: &Sheet, chain: Size, strands: Value, tension: Value) -> Outcome<Value> {
    let force = sheet.publish(&PLATE_FORCE).is(tension / (2.0 * strands));
    let listed = |output, si| sheet.publish(output).listed(si, table(chain));
    let h = listed(&PLATE_HEIGHT, chain.plate_height);
    let d = listed(&PIN_DIAMETER, chain.pin_diameter);
    let thickness = listed(&PLATE_THICKNESS, chain.plate_thickness);
    if sheet.has(&PLATE_STRESS) {
        return sheet.restate(&PLATE_STRESS);
    }
    let hole = sheet.step("x", "x", Number, t("Pin over plate height", "อัตราส่วนขนาดสลักต่อความสูงแผ่นประกบ")).is(d / h);
    let kt = sheet.step("K_t", "K_t", Number, t("Stress concentration", "ตัวประกอบความเค้นหนาแน่น")).read(
        credits::LINK_PLATES.titled(t("Link plate factors", "ตัวประกอบของแผ่นประกบ")),
        hole,
        &PLATE_FACTORS.at(hole.si),
    );
    Ok(sheet.auto(&PLATE_STRESS).is(kt * force / ((h - d) * thickness)))
}

fn check_plate(sheet: &Sheet, stress: Value) -> Outcome {
    if let Some(strength) = sheet.optional(&PLATE_YIELD) {
        let safety = sheet.output("plate_safety", "S_p", Number, PLATE_SAFETY).is(strength / stress);
        sheet.check(PLATE_CHECK, PLATE_SAFETY, safety).at_least(sheet.get(&PLATE_SAFETY_NEEDED)?, LARGER);
    } else if sheet.has(&PLATE_STRESS) {
        sheet.warn(
            &PLATE_STRESS,
            t(
                "This is not checked until the plate's yield strength is given.",
                "ยังไม่ตรวจค่านี้จนกว่าจะป้อนความต้านแรงดึงครากของแผ่นประกบ",
            ),
        );
    }
    Ok(())
}

fn table(chain: Size) -> Listing {
    credits::CHAINS.titled(say!("Roller chains, No. {0}", "โซ่ลูกกลิ้งเบอร์ {0}", chain.key))
}
