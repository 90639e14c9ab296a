//! A round rod in tension.

use super::sizing::{self, DIAMETER, FORCE, SAFETY_NEEDED, STRENGTH};
use crate::parts::prelude::*;

pub const KIND: Kind = Kind {
    key: "rod",
    name: t("Rod", "ก้านรับแรงดึง"),
    summary: t("The diameter of a rod in tension", "ขนาดของก้านกลมที่รับแรงดึง"),
    also_called: "bolt nut screw stud tie thread น็อต น๊อต นอต โบลต์ โบลท์ สกรู สลักเกลียว สตัด ก้าน",
    group: Group::Frames,
    main: &[&FORCE, &STRENGTH, &SAFETY_NEEDED, &DIAMETER],
    more: &[&HOW_MANY],
    sample: r#"{"force": "5000 N", "strength": "235 MPa"}"#,
    drive: None,
    seat: None,
    remedies: &[Remedy::Rechoose(&[&DIAMETER])],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(t("The rod is sized for static tension.", "หาขนาดแท่งจากแรงดึงสถิต"), &[])
    .figures(&[("rod-sketch", WriteUp::GIVENS)]);

fn solve(sheet: &Sheet) -> Outcome {
    let [force, strength, needed] = sheet.get_all([&FORCE, &STRENGTH, &SAFETY_NEEDED])?;
    let required = sheet
        .output("required_diameter", "d_req", Length, sizing::REQUIRED_DIAMETER)
        .is(sqrt(4.0 * force * needed / (PI * strength)));
    let d = rounded_up(sheet, &DIAMETER, required.si, 1.0);
    sizing::conclude(
        sheet,
        say!("Rod Ø {0}", "ก้าน Ø {0}", trade_size(d.si)),
        4.0 * force / (PI * d.pow(2.0)),
        strength.into(),
    )?;
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        plot.add(Ink::Series(0), Shape::Area(rectangle((0.0, 0.0), (1.0, 6.0))));
        plot.pull((0.5, 6.0), UP, force);
        plot.pull((0.5, 0.0), DOWN, force);
        plot.dimension((0.0, 3.0), (1.0, 3.0), 0.01, Message::of(""));
        plot.add(Ink::Plain, Shape::Place((2.8, 3.0))).labelled(sized(d));
        Figure::new("rod-sketch", SKETCH, plot)
    });
    offer_steps(sheet, &DIAMETER, d, 1.0, &["diameter", "stress", "safety"]);
    Ok(())
}
