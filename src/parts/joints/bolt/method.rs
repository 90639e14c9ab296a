//! The forces in a preloaded joint, and its safeties.

use super::grip::Grip;
use super::inputs::*;
use crate::parts::joints::metric::{self, Bolt, PRELOAD_SHARE};
use crate::parts::prelude::*;
use crate::parts::thread::STRENGTH;

pub struct Joint {
    pub bolt: Bolt,
    pub grip: Grip,
    pub strengths: Strengths,
    /// Of the bolt, and of the layers.
    pub stiffnesses: [Value; 2],
    pub forces: Forces,
    pub torque: Value,
    pub fatigue: Option<Fatigue>,
}

pub struct Strengths {
    pub tensile: Value,
    yielding: Value,
    proof: Value,
    /// The class, unless its strengths were typed over.
    pub name: Message,
}

/// In one bolt.
pub struct Forces {
    pub pull: Value,
    pub preload: Value,
    pub proof: Value,
    pub share: Value,
    pub in_bolt: Value,
}

pub struct Fatigue {
    pub endurance: Value,
    pub initial: Value,
    pub mean: Value,
    pub alternating: Value,
    safety: Value,
}

pub fn calculate(sheet: &Sheet) -> Outcome<Joint> {
    let [force, least, bolts] = sheet.get_all([&FORCE, &LEAST_FORCE, &BOLTS])?;
    if exceeds(least.si, force.si) {
        return Err(sheet.error(&LEAST_FORCE, t("This cannot be above the greatest pull.", "ต้องไม่มากกว่าแรงดึงสูงสุด")));
    }
    sheet.heading(metric::BOLT);
    let pull = sheet.step("P", "P", Force, t("Pull on each bolt", "แรงดึงต่อสลักเกลียวหนึ่งตัว")).is(force / bolts);
    let bolt = Bolt::write(sheet, &OF_ONE_SIZE)?;
    let strengths = Strengths::write(sheet, &bolt);
    let area = sheet.auto(&AREA).is(bolt.stress_area());
    if exceeds(area.si, (PI * bolt.d.pow(2.0) / 4.0).evaluate()) {
        sheet.warn(&AREA, t("This is more than the whole section of the bolt.", "มากกว่าพื้นที่หน้าตัดทั้งหมดของสลักเกลียว"));
    }
    let proof = sheet.output("proof_load", "F_p", Force, t("Proof load", "แรงพิสูจน์")).is(strengths.proof * area);
    let grip = Grip::write(sheet, &bolt)?;

    sheet.heading(t("Stiffness", "ความแข็งตึง"));
    let stiffnesses @ [kb, km] = [grip.bolt_stiffness(sheet, &bolt, area)?, grip.member_stiffness(sheet, &bolt)];
    let share = sheet.auto(&LOAD_SHARE).is(kb / (kb + km));
    if at_least(share.si, 1.0) {
        return Err(sheet.error(&LOAD_SHARE, t("This must be under 1.", "ต้องน้อยกว่า 1")));
    }

    sheet.heading(t("Tightening", "การขัน"));
    let preload = sheet.auto(&PRELOAD_FORCE).is(sheet.get(&PRELOAD_SHARE)? * proof);
    let blamed = if sheet.has(&PRELOAD_FORCE) { &PRELOAD_FORCE } else { &PRELOAD_SHARE };
    metric::keep_under_proof(sheet, blamed, preload, proof.si)?;
    let torque = sheet
        .output("tightening_torque", "T", Torque, t("Tightening torque", "โมเมนต์ขัน"))
        .is(sheet.get(&TORQUE_FACTOR)? * preload * bolt.d);
    let initial = sheet.step("σ_i", "σ_i", Stress, t("Stress from the preload", "ความเค้นจากแรงขัน")).is(preload / area);
    check_tightening(sheet, &strengths, area, initial, torque);

    sheet.heading(STRENGTH);
    let in_bolt = sheet
        .output("bolt_force", "F_b", Force, t("Greatest force in the bolt", "แรงสูงสุดในสลักเกลียว"))
        .is(max(preload + share * pull, pull));
    sheet.output("clamp_force", "F_m", Force, t("Clamping force left", "แรงกดที่เหลือในชิ้นงาน")).is(in_bolt - pull);
    let forces = Forces { pull, preload, proof, share, in_bolt };
    let fatigue =
        exceeds(force.si, least.si).then(|| fatigue(sheet, &forces, least / bolts, strengths.tensile, [area, initial]));
    check(sheet, &forces, fatigue.as_ref())?;
    Ok(Joint { bolt, grip, strengths, stiffnesses, forces, torque, fatigue })
}

impl Strengths {
    fn write(sheet: &Sheet, bolt: &Bolt) -> Self {
        let of_class =
            [(&TENSILE, bolt.strengths.tensile), (&YIELD, bolt.strengths.yielding), (&PROOF, bolt.strengths.proof)];
        let used @ [tensile, yielding, proof] = of_class.map(|(input, si)| sheet.auto(input).listed(si, bolt.table()));
        let Some((typed, _)) =
            of_class.iter().zip(used).find(|((_, listed), used)| !close(used.si, *listed)).map(|(own, _)| own)
        else {
            return Self { tensile, yielding, proof, name: Message::of(bolt.class) };
        };
        if exceeds(proof.si, yielding.si) || exceeds(yielding.si, tensile.si) {
            let why = t(
                "The proof, yield and tensile strengths must rise in that order. Enter all three.",
                "ความเค้นพิสูจน์ ความต้านแรงดึงคราก และความต้านแรงดึงต้องเรียงจากน้อยไปมาก กรุณาใส่ทั้งสามค่า",
            );
            sheet.warn(typed, why);
        }
        let name = say!(
            "strengths of {0} (proof), {1} (yield) and {2} (tensile)",
            "ความเค้นพิสูจน์ {0} คราก {1} และความต้านแรงดึง {2}",
            proof,
            yielding,
            tensile
        );
        sheet.print_as(&metric::CLASS, name.clone());
        Self { tensile, yielding, proof, name }
    }
}

/// About half the torque twists the bolt; the rest is lost under the head.
fn check_tightening(sheet: &Sheet, strengths: &Strengths, area: Value, initial: Value, torque: Value) {
    let core = sheet
        .step("d_s", "d_s", Length, t("Diameter of the stress area", "เส้นผ่านศูนย์กลางของพื้นที่รับความเค้น"))
        .is(sqrt(4.0 * area / PI));
    let shear = sheet
        .step("τ", "τ", Stress, t("Shear while tightening", "ความเค้นเฉือนขณะขัน"))
        .is(8.0 * torque / (PI * core.pow(3.0)));
    let safety = sheet
        .output("tightening_safety", "S_t", Number, t("Safety while tightening", "ค่าความปลอดภัยขณะขัน"))
        .is(strengths.yielding / sqrt(initial.pow(2.0) + 3.0 * shear.pow(2.0)));
    if exceeds(1.0, safety.si) {
        let why = t(
            "The bolt may yield as it is tightened. Oil the thread, or tighten less.",
            "สลักเกลียวอาจครากขณะขัน ให้หล่อลื่นเกลียวหรือลดแรงขัน",
        );
        sheet.warn(&PRELOAD_SHARE, why);
    }
}

fn fatigue(sheet: &Sheet, forces: &Forces, least_pull: Expr, tensile: Value, [area, initial]: [Value; 2]) -> Fatigue {
    let pull = sheet.step("P_0", "P_0", Force, t("Least pull on each bolt", "แรงดึงต่ำสุดต่อหนึ่งตัว")).is(least_pull);
    let least = sheet
        .step("F_b0", "F_b0", Force, t("Least force in the bolt", "แรงต่ำสุดในสลักเกลียว"))
        .is(max(forces.preload + forces.share * pull, pull));
    let alternating = sheet
        .output("alternating_stress", "σ_a", Stress, t("Alternating stress", "ความเค้นสลับ"))
        .is((forces.in_bolt - least) / (2.0 * area));
    let mean =
        sheet.step("σ_m", "σ_m", Stress, t("Mean stress", "ความเค้นเฉลี่ย")).is((forces.in_bolt + least) / (2.0 * area));
    let endurance = sheet.auto(&ENDURANCE).is(0.155 * tensile);
    let safety = sheet
        .output("fatigue_safety", "S_f", Number, IN_FATIGUE)
        .is(endurance * (tensile - initial) / (tensile * alternating + endurance * (mean - initial)));
    Fatigue { endurance, initial, mean, alternating, safety }
}

const IN_FATIGUE: Text = t("Safety in fatigue", "ค่าความปลอดภัยต่อความล้า");

fn check(
    sheet: &Sheet,
    &Forces { pull, preload, proof, share, in_bolt }: &Forces,
    fatigue: Option<&Fatigue>,
) -> Outcome {
    let needed = sheet.get(&SAFETY_NEEDED)?;
    sheet
        .output("proof_safety", "S_p", Number, t("Proof load over bolt force", "แรงพิสูจน์ต่อแรงในสลักเกลียว"))
        .is(proof / in_bolt);
    let more = t("Use more bolts, thicker ones, or a higher class.", "เพิ่มจำนวน ขนาด หรือชั้นคุณภาพของสลักเกลียว");
    let checked = |key, symbol, label, formula: Expr, advice: Text| {
        let safety = sheet.output(key, symbol, Number, label).is(formula);
        sheet.check(key, label, safety).at_least(needed, advice);
        safety
    };
    let label = t("Safety against overload", "ค่าความปลอดภัยต่อแรงเกิน");
    let overload = checked("load_safety", "S_L", label, (proof - preload) / (share * pull), more);
    let label = t("Safety against opening", "ค่าความปลอดภัยต่อการแยกของรอยต่อ");
    let tighter = t(
        "The joint needs more preload: use more bolts, thicker ones, or a higher class.",
        "รอยต่อต้องการแรงขันมากขึ้น เพิ่มจำนวน ขนาด หรือชั้นคุณภาพของสลักเกลียว",
    );
    let opening = checked("separation_safety", "S_0", label, preload / ((1.0 - share) * pull), tighter);
    let least = match fatigue {
        Some(fatigue) => {
            sheet.check("fatigue_safety", IN_FATIGUE, fatigue.safety).at_least(needed, more);
            least([overload, opening, fatigue.safety].map(Expr::from))
        }
        None => min(overload, opening),
    };
    sheet.output("safety", "S", Number, SAFETY).is(least);
    Ok(())
}
