//! A pin in shear.

use super::sizing::{self, DIAMETER, FORCE, SAFETY_NEEDED, STRENGTH};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "pin",
    name: t("Pin", "สลัก"),
    summary: t("The diameter of a pin in shear", "ขนาดของสลักที่รับแรงเฉือน"),
    also_called: "bolt nut screw clevis dowel rivet น็อต น๊อต นอต โบลต์ โบลท์ สกรู สลักเกลียว หมุดย้ำ รีเวท",
    group: Group::Joints,
    main: &[&FORCE, &STRENGTH, &PLANES, &SAFETY_NEEDED, &DIAMETER],
    more: &[&HOW_MANY, &SHEAR_RATIO],
    sample: r#"{"force": "8000 N", "strength": "235 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Rechoose(&[&DIAMETER])],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(t("The pin is sized for static shear.", "หาขนาดสลักจากแรงเฉือนสถิต"), &[])
    .figures(&[("pin-sketch", WriteUp::GIVENS)]);

const PLANES: Input = Input::number("shear_planes", "n", Count, t("Shear planes", "จำนวนระนาบเฉือน"))
    .default("2")
    .sound(1.0, 6.0, t("So many plates do not share a load equally.", "แผ่นจำนวนมากขนาดนี้แบ่งรับแรงไม่เท่ากัน"))
    .help(t("2 in a fork, 1 in a lap.", "สลักในง่ามใช้ค่า 2 ส่วนรอยต่อเกยใช้ค่า 1"));

fn solve(sheet: &Sheet) -> Outcome {
    let [force, strength, needed, planes, ratio] =
        sheet.get_all([&FORCE, &STRENGTH, &SAFETY_NEEDED, &PLANES, &SHEAR_RATIO])?;
    let required = sheet
        .output("required_diameter", "d_req", Length, sizing::REQUIRED_DIAMETER)
        .is(sqrt(4.0 * force * needed / (PI * planes * ratio * strength)));
    let d = rounded_up(sheet, &DIAMETER, required.si, 1.0);
    sizing::conclude_from(
        sheet,
        say!("Pin Ø {0}", "สลัก Ø {0}", trade_size(d.si)),
        sheet.output("stress", "τ", Stress, SHEAR_STRESS).is(4.0 * force / (PI * planes * d.pow(2.0))),
        ratio * strength,
    )?;
    sheet.note(t(
        "Shear only: bending of the pin and crushing of the plates are not checked.",
        "ตรวจเฉพาะการเฉือน ไม่ได้ตรวจการดัดของสลักและความเค้นอัดที่รูของแผ่น",
    ));
    sheet.figure(|| {
        let (mut plot, plates) = (Plot::drawing(), planes.si.min(4.0) as usize + 1);
        for plate in 0..plates {
            let (y, side) = (plate as f64, if plate % 2 == 0 { -1.0 } else { 1.0 });
            plot.add(Ink::Faint, Shape::Area(rectangle((-1.2 * side, y), (2.2 * side, y + 0.9))));
            // Each shear plane beside a plate takes its share.
            let faces = if plate == 0 || plate + 1 == plates { 1.0 } else { 2.0 };
            let pull =
                plot.add(Ink::Alert, Shape::ArrowFrom((2.2 * side, y + 0.45), if side > 0.0 { RIGHT } else { LEFT }));
            pull.labelled(Message::of(Force.of(force.si * faces / planes.si)));
        }
        let top = plates as f64 + 0.3;
        plot.add(Ink::Series(0), Shape::Area(rectangle((-0.5, -0.4), (0.5, top))));
        plot.dimension((-0.5, top), (0.5, top), 12.0, sized(d));
        Figure::new("pin-sketch", SKETCH, plot)
    });
    offer_steps(sheet, &DIAMETER, d, 1.0, &["diameter", "stress", "safety"]);
    Ok(())
}
