//! The pressure in a press fit, by Lamé: what it holds at the loosest, and its stress at the tightest.

use super::inputs::*;
use crate::parts::material;
use crate::parts::prelude::*;
use crate::parts::shafting::tolerance::{Zone, keep_to_the_tables, shaft_class, zone};
use crate::tables::stock::{MATERIALS, Material};

pub struct Joint {
    /// Of hole and shaft, unless the parts were measured.
    pub zones: Option<[Zone; 2]>,
    /// The least and the greatest.
    pub interferences: [Value; 2],
    pub smoothing: Value,
    pub required: Value,
    /// The torque held for each metre of interference beyond the smoothing.
    pub grip: f64,
    pub holding_torque: Value,
    pub safety: Value,
    pub hub: Metal,
    pub hub_stress: Value,
}

pub struct Metal {
    pub name: Message,
    modulus: Value,
    poisson: Value,
    pub strength: Value,
    listed: &'static Entry<Material>,
}

impl Metal {
    fn write(sheet: &Sheet, member: &Member) -> Outcome<Self> {
        let listed = sheet.pick(member.material, &MATERIALS)?;
        let [modulus, poisson, strength] = [
            (member.modulus, listed.elastic_modulus),
            (member.poisson, listed.poisson),
            (member.strength, listed.yield_strength),
        ]
        .map(|(input, si)| sheet.auto(input).listed(si, material::table(listed.label)));
        let mut name = listed.label.into();
        if !close(strength.si, listed.yield_strength) {
            name = say!("any with a yield strength of {0}", "วัสดุใดก็ได้ที่มีความต้านแรงดึงคราก {0}", strength);
            sheet.print_as(member.material, Message::clone(&name));
        }
        Ok(Self { name, modulus, poisson, strength, listed })
    }

    fn is_typical(&self) -> bool {
        self.listed.is_typical && close(self.strength.si, self.listed.yield_strength)
    }

    /// For each kelvin, and how many kelvin of heating it bears.
    fn when_heated(&self) -> (f64, f64) {
        match self.listed.key {
            "aisi_304" => (16e-6, 270.0),
            "al_6061_t6" => (23e-6, 120.0),
            _ => (11e-6, 270.0),
        }
    }
}

pub fn calculate(sheet: &Sheet) -> Outcome<Joint> {
    let [d, outer, length, bore, torque, axial, friction, needed] =
        sheet.get_all([&SIZE, &HUB, &LENGTH, &BORE, &TWISTING, &AXIAL, &FRICTION, &SAFETY_NEEDED])?;
    if at_least(d.si, outer.si) {
        return Err(sheet.error(&HUB, t("The hub must be larger than its seat.", "ดุมต้องใหญ่กว่าช่วงสวม")));
    }
    if at_least(bore.si, d.si) {
        return Err(sheet.error(&BORE, t("The bore must be smaller than the seat.", "รูในต้องเล็กกว่าช่วงสวม")));
    }
    if torque.si == 0.0 && axial.si == 0.0 {
        return Err(sheet.error(&TWISTING, t("Enter a torque or an axial force.", "กรุณาใส่โมเมนต์บิดหรือแรงในแนวแกน")));
    }
    sheet.heading(t("Interference required", "ระยะอัดที่ต้องการ"));
    let (hub, shaft) = (Metal::write(sheet, &OF_HUB)?, Metal::write(sheet, &OF_SHAFT)?);
    if hub.is_typical() || shaft.is_typical() {
        sheet.note(material::TYPICAL);
    }
    let q = sheet.step("Q", "Q", Number, t("Diameter ratio of the hub", "อัตราส่วนเส้นผ่านศูนย์กลางของดุม")).is(d / outer);
    let k = (bore.si > 0.0).then(|| {
        sheet.step("K", "K", Number, t("Diameter ratio of the shaft", "อัตราส่วนเส้นผ่านศูนย์กลางของเพลา")).is(bore / d)
    });
    let ring = |ratio: Value| (1.0 + ratio.pow(2.0)) / (1.0 - ratio.pow(2.0));
    let give =
        (ring(q) + hub.poisson) / hub.modulus + (k.map_or_else(|| 1.0.into(), ring) - shaft.poisson) / shaft.modulus;
    let modulus = sheet.step("E_j", "E_j", Stress, t("Modulus of the joint", "โมดูลัสของรอยสวม")).is(1.0 / give);
    let smoothing = sheet
        .output("smoothing", "G", Deviation, t("Lost as the peaks flatten", "ระยะอัดที่เสียไปเมื่อผิวถูกรีดเรียบ"))
        .is(1.6 * sheet.get(&ROUGHNESS)?);
    let force = sheet.step("F", "F", Force, t("Force to hold", "แรงที่ต้องยึดไว้")).is(hypot(2.0 * torque / d, axial));
    let required = sheet
        .output("required_interference", "U_req", Deviation, t("Interference required", "ระยะอัดต่ำสุดที่ต้องการ"))
        .is(needed * force / (friction * PI * length * modulus) + smoothing);

    let (zones, interferences @ [least, greatest]) = interferences(sheet, d)?;

    sheet.heading(t("At the loosest", "เมื่อหลวมที่สุด"));
    let loosest = sheet.output("min_pressure", "p_1", Stress, t("Least pressure", "ความดันต่ำสุด")).is(max(
        Deviation.constant(0.0),
        least - smoothing,
    ) * modulus
        / d);
    let holding = sheet.output("holding_force", "F_h", Force, t("Force held", "แรงที่ยึดได้")).is(friction
        * loosest
        * PI
        * d
        * length);
    let holding_torque = sheet.output("holding_torque", "T_h", Torque, HELD).is(holding * d / 2.0);
    let advice = t(
        "It may slip. Use a tighter fit, a narrower hole class or a longer hub.",
        "อาจไถล ใช้งานสวมที่แน่นขึ้น พิกัดรูที่แคบลง หรือดุมที่ยาวขึ้น",
    );
    let safety = check_safety(sheet, holding / force, advice)?;

    sheet.heading(t("At the tightest", "เมื่อแน่นที่สุด"));
    let p =
        sheet.output("max_pressure", "p_2", Stress, t("Greatest pressure", "ความดันสูงสุด")).is(greatest * modulus / d);
    let hoop = sheet
        .output("hoop_stress", "σ_t", Stress, t("Hoop stress in the hub", "ความเค้นแนวเส้นรอบวงในดุม"))
        .is(p * ring(q));
    let hub_stress =
        sheet.output("hub_stress", "σ_h", Stress, HUB_STRESS).is(sqrt(hoop.pow(2.0) + hoop * p + p.pow(2.0)));
    check_yield(sheet, ("hub_safety", "S_h"), t("Safety of the hub", "ค่าความปลอดภัยของดุม"), hub.strength / hub_stress)?;
    let shaft_stress = sheet
        .output("shaft_stress", "σ_s", Stress, t("Stress in the shaft", "ความเค้นในเพลา"))
        .is(k.map_or_else(|| p.into(), |k| 2.0 * p / (1.0 - k.pow(2.0))));
    check_yield(
        sheet,
        ("shaft_safety", "S_s"),
        t("Safety of the shaft", "ค่าความปลอดภัยของเพลา"),
        shaft.strength / shaft_stress,
    )?;

    sheet.heading(t("Assembly", "การประกอบ"));
    sheet.output("press_force", "F_p", Force, t("Force to press it on", "แรงอัดขณะประกอบ")).is(friction
        * p
        * PI
        * d
        * length);
    heat(sheet, [&hub, &shaft], greatest, d);
    let grip = (friction * PI * length * modulus * d / 2.0).evaluate();
    Ok(Joint { zones, interferences, smoothing, required, grip, holding_torque, safety, hub, hub_stress })
}

pub const HELD: Text = t("Torque held", "โมเมนต์บิดที่ยึดได้");
pub const HUB_STRESS: Text = t("Stress in the hub", "ความเค้นรวมในดุม");

fn check_yield(sheet: &Sheet, (key, symbol): (&'static str, &'static str), label: Text, formula: Expr) -> Outcome {
    let advice = t(
        "It may yield. Use a stronger material, a narrower hole class or a looser fit.",
        "อาจคราก ใช้วัสดุที่แข็งแรงขึ้น พิกัดรูที่แคบลง หรืองานสวมที่หลวมลง",
    );
    sheet
        .check(key, label, sheet.output(key, symbol, Number, label).is(formula))
        .at_least(sheet.get(&YIELD_SAFETY)?, advice);
    Ok(())
}

fn interferences(sheet: &Sheet, d: Value) -> Outcome<(Option<[Zone; 2]>, [Value; 2])> {
    let both = t("Enter both interferences, or neither.", "กรุณาใส่ระยะอัดทั้งสองค่า หรือไม่ใส่เลย");
    match (sheet.optional(&LEAST), sheet.optional(&GREATEST)) {
        (Some(least), Some(greatest)) if exceeds(least.si, greatest.si) => {
            return Err(sheet.error(&GREATEST, t("This cannot be under the least.", "ต้องไม่น้อยกว่าระยะอัดน้อยที่สุด")));
        }
        (Some(_), Some(_)) => return Ok((None, [sheet.restate(&LEAST)?, sheet.restate(&GREATEST)?])),
        (Some(_), None) => return Err(sheet.error(&GREATEST, both)),
        (None, Some(_)) => return Err(sheet.error(&LEAST, both)),
        (None, None) => {}
    }
    keep_to_the_tables(sheet, &SIZE)?;
    let hole = zone(sheet, &HOLE, sheet.words(&HOLE), d)?;
    let (class, why) = if sheet.has(&SHAFT) { (sheet.words(&SHAFT), same("")) } else { loosest_that_holds(sheet)? };
    let shaft = zone(sheet, &SHAFT, shaft_class(sheet, [&HOLE, &SHAFT], class)?, d)?;
    sheet.auto(&SHAFT).word(&shaft.name, Message::of(&*shaft.name), why.into());
    let least = sheet.auto(&LEAST).is(shaft.lower - hole.upper);
    let greatest = sheet.auto(&GREATEST).is(shaft.upper - hole.lower);
    if greatest.si <= 0.0 {
        return Err(sheet.error(
            &SHAFT,
            t("This fit is never tight. Use a class such as s6.", "งานสวมนี้ไม่มีการอัดเลย ให้ใช้พิกัดอย่าง s6"),
        ));
    }
    Ok((Some([hole, shaft]), [least, greatest]))
}

fn loosest_that_holds(sheet: &Sheet) -> Outcome<(&'static str, Text)> {
    let needed = sheet.get(&SAFETY_NEEDED)?.si;
    let holds = |class: &&str| {
        sheet
            .trial(&[SHAFT.to(Given::Words((*class).into()))])
            .number("safety")
            .is_some_and(|safety| at_least(safety, needed))
    };
    let at = sheet.chosen_once(|| Ok(SHAFT_CLASSES.iter().position(holds).unwrap_or(SHAFT_CLASSES.len())))?;
    Ok(match SHAFT_CLASSES.get(at) {
        Some(class) => (class, t("The loosest that holds.", "พิกัดที่หลวมที่สุดซึ่งยังยึดอยู่")),
        None => (SHAFT_CLASSES[at - 1], t("The tightest, as none holds.", "พิกัดที่แน่นที่สุด เพราะไม่มีพิกัดใดยึดอยู่")),
    })
}

fn heat(sheet: &Sheet, [hub, shaft]: [&Metal; 2], greatest: Value, d: Value) {
    let (listed, hottest) = hub.when_heated();
    let expansion = sheet.auto(&EXPANSION).because(listed, hub.listed.label);
    let clearance = sheet.auto(&CLEARANCE).is(d / 1000.0);
    let rise = sheet
        .output(
            "temperature_rise",
            "Δt",
            TemperatureRise,
            t("Or heat the hub above the shaft by", "หรืออุ่นดุมให้ร้อนกว่าเพลา"),
        )
        .is((greatest + clearance) / (expansion * d));
    if exceeds(rise.si, hottest) {
        let why = say!(
            "Heating it by {0} may soften the hub. Cool the shaft too, or press it on.",
            "การอุ่นขึ้น {0} อาจทำให้ดุมอ่อนตัว ให้แช่เย็นเพลาด้วย หรือใช้วิธีอัด",
            rise
        );
        sheet.warn(OF_HUB.material, why);
    }
    if !close(listed, shaft.when_heated().0) {
        let why = t(
            "Hub and shaft expand differently, so the grip changes as the joint warms.",
            "ดุมกับเพลาขยายตัวไม่เท่ากัน แรงยึดจึงเปลี่ยนเมื่อร้อนขึ้น",
        );
        sheet.warn(OF_HUB.material, why);
    }
}
