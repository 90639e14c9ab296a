//! A straight beam on any supports.

mod figures;
mod inputs;
mod loading;
mod method;

use inputs::*;
use method::Beam;

use super::section::{self, SECTION};
use crate::parts::material::{DENSITY, ELASTIC, POISSON, TENSILE, YIELD};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "beam",
    name: t("Beam", "คาน"),
    summary: t("Reactions, stress and deflection, on any supports", "แรงปฏิกิริยา ความเค้น และระยะโก่ง บนจุดรองรับแบบใดก็ได้"),
    also_called: "beams frame cantilever bending sfd bmd โครง โครงเหล็ก คานยื่น เหล็กกล่อง เหล็กฉาก ระยะโก่ง โมเมนต์ดัด",
    group: Group::Frames,
    main: &[
        &LENGTH,
        &SUPPORTS,
        &LOADS,
        &SECTION,
        &section::WIDTH,
        &section::HEIGHT,
        &section::DIAMETER,
        &section::THICKNESS,
        &section::INERTIA,
        &section::MODULUS,
        &MATERIAL,
    ],
    more: &[
        &SAFETY_NEEDED,
        &DEFLECTION_LIMIT,
        &HELD,
        &YIELD,
        &ELASTIC,
        &TENSILE.guard(),
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"length": "2000 mm", "supports": [{"position": "0 mm", "type": "pin"}, {"position": "1600 mm", "type": "pin"}],
        "loads": [{"position": "2000 mm", "force": "800 N"}, {"from": "0 mm", "to": "1200 mm", "intensity": "3 kN/m"}],
        "section": "box", "width": "40 mm", "height": "60 mm", "thickness": "2.3 mm"}"#,
    drive: None,
    seat: None,
    remedies: &section::LARGER,
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(t("Reactions come from statics, or from slope-deflection where statics is not enough; stress and deflection from elastic bending.", "หาแรงปฏิกิริยาจากสมดุลสถิต หรือด้วยวิธีมุมหมุนและระยะโก่งเมื่อสมดุลสถิตไม่พอ และหาความเค้นกับระยะโก่งจากการดัดในช่วงยืดหยุ่น"), &["reaction", "max_moment", "section_modulus", "max_stress", "safety", "max_deflection"]).figures(&[("beam-diagrams", "reaction"),("section", "inertia"),]).premises(&[("reaction", t("The reactions satisfy ΣM = 0 and ΣF = 0, with loads positive down (↓) and reactions up (↑).", "แรงปฏิกิริยาเป็นไปตาม ΣM = 0 และ ΣF = 0 โดยให้ภาระทิศลง (↓) และแรงปฏิกิริยาทิศขึ้น (↑) เป็นบวก"))]);

fn solve(sheet: &Sheet) -> Outcome {
    let beam = method::calculate(sheet)?;
    sum_up(sheet, &beam);
    sheet.figure(|| figures::loads_and_diagrams(&beam));
    beam.section.draw(sheet);
    Ok(())
}

fn sum_up(sheet: &Sheet, &Beam { ref loading, ref section, ref material, stress, deflection, .. }: &Beam) {
    sheet.verdict(say!(
        "{0}: stress {1}, deflection {2}",
        "{0}: ความเค้น {1} ระยะโก่ง {2}",
        section.name(),
        stress,
        deflection
    ));
    sheet.buy(1.0, say!("{0}, {1} long, {2}", "{0} ยาว {1} วัสดุ {2}", section.name(), loading.length, material.clone()));
    sheet.note(t(
        "It is taken to be held against twisting at its supports, and not crushed there.",
        "ถือว่าคานถูกยึดไม่ให้บิดที่จุดรองรับ และไม่ยุบตรงจุดนั้น",
    ));
}
