//! The lever diagram, and the set to scale.

use std::f64::consts::TAU;

use super::inputs::Member;
use super::method::{Drive, Set};
use super::teeth::Layout;
use crate::parts::drives::gearing::drawing::Wheel;
use crate::parts::prelude::*;

fn with_role(member: Member, layout: Layout) -> Message {
    let role = match member {
        _ if member == layout.fixed => t("fixed", "ยึด"),
        _ if member == layout.driver => t("driver", "ตัวขับ"),
        _ => t("driven", "ตัวตาม"),
    };
    say!("{0} ({1})", member.name(), role)
}

/// The carrier divides the lever as the teeth do, which puts the three speeds on one line.
pub fn lever(&Drive { set, speeds, torques, .. }: &Drive) -> Figure {
    let places = [0.0, 1.0, set.ring.si / (set.sun.si + set.ring.si)];
    let along = Axis::linear(t("From the sun to the ring", "ตำแหน่งบนคาน จากซันถึงวงแหวน"), Share).between(-0.08, 1.08);
    let mut plot = Plot::chart(along, Axis::linear(t("Speed", "ความเร็วรอบ"), Speed));
    plot.line(Ink::Plain, Stroke::Solid, vec![(0.0, speeds[0].si), (1.0, speeds[1].si)]);
    for (at, member) in Member::ALL.into_iter().enumerate() {
        plot.add(Ink::Series(at), Shape::Spot((places[at], speeds[at].si)))
            .labelled(Message::of(speeds[at]))
            .named(say!("{0}: {1}", with_role(member, set.layout), torques[at]));
    }
    Figure::new("planetary-lever", t("Speeds and torques: the lever diagram", "ความเร็วรอบและโมเมนต์บิด: แผนภาพคาน"), plot)
}

pub fn drawing(
    &Drive { set: Set { layout, sun, planet, ring, planets, m, phi, .. }, ring_diameter, .. }: &Drive,
) -> Figure {
    let [sun_wheel, planet_wheel, ring_wheel] = [sun, planet, ring].map(|teeth| Wheel::standard(teeth, m, phi));
    let (origin, outside) = ((0.0, 0.0), ring_wheel.radius + 4.0 * m.si);
    // The first planet has a gap towards the sun's first tooth. Its far side then decides the ring's phase.
    let ring_phase = if planet.si % 2.0 == 0.0 { LEFT / ring.si } else { 0.0 };
    let mut plot = Plot::drawing();
    plot.add(Ink::Series(1), Shape::Area(circle(origin, outside))).named(with_role(Member::Ring, layout));
    plot.add(Ink::Series(1), Shape::Hole(ring_wheel.outline(origin, ring_phase)));
    let angles = (0..planets.si as usize).map(|at| at as f64 * TAU / planets.si);
    let hub = |angle: f64| polar(origin, sun_wheel.radius + planet_wheel.radius, angle);
    for angle in angles.clone() {
        let rolled = angle * (1.0 + sun.si / planet.si) + LEFT + LEFT / planet.si;
        plot.add(Ink::Faint, Shape::Area(planet_wheel.outline(hub(angle), rolled)));
    }
    plot.add(Ink::Series(0), Shape::Area(sun_wheel.outline(origin, 0.0))).named(with_role(Member::Sun, layout));
    plot.line(Ink::Series(2), Stroke::Thick, angles.clone().chain([0.0]).map(hub).collect())
        .named(with_role(Member::Carrier, layout));
    plot.add(Ink::Plain, Shape::Dots(angles.map(hub).chain([origin]).collect()));
    plot.dimension((-ring_wheel.radius, -outside), (ring_wheel.radius, -outside), -12.0, sized(ring_diameter));
    Figure::new("planetary-drawing", TO_SCALE, plot)
}
