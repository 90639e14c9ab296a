//! The section through both axes. The apex is at the origin, with the pinion's axis to the right and the gear's down.

use super::method::{Cones, Drive};
use crate::parts::prelude::*;

pub fn section(&Drive { cones: Cones { m, b, r, delta, tips, .. }, forces: [radial, axial], .. }: &Drive) -> Figure {
    let mut plot = Plot::drawing();
    let small_end = 1.0 - b.si / r.si;
    // Along a gear's axis and out from it, so many modules above the pitch cone at its large end.
    let large = |at: usize, up: f64| {
        let (sin, cos) = delta[at].si.sin_cos();
        (r.si * cos - up * m.si * sin, r.si * sin + up * m.si * cos)
    };
    let small = |at: usize, up: f64| (large(at, up).0 * small_end, large(at, up).1 * small_end);
    let placed =
        |at: usize, side: f64, (along, out): Point| if at == 0 { (along, side * out) } else { (side * out, -along) };
    for at in [1, 0] {
        let half = [small(at, -3.0), small(at, 1.0), large(at, 1.0), large(at, -3.0)];
        let blank = half
            .map(|point| placed(at, 1.0, point))
            .into_iter()
            .chain(half.map(|point| placed(at, -1.0, point)).into_iter().rev());
        plot.add(Ink::Series(at), Shape::Area(blank.collect()));
        for side in [1.0, -1.0] {
            plot.line(
                Ink::Series(at),
                Stroke::Thin,
                [small(at, -1.25), large(at, -1.25)].map(|point| placed(at, side, point)).into(),
            );
            plot.line(Ink::Faint, Stroke::Thin, vec![(0.0, 0.0), placed(at, side, large(at, 0.0))]);
        }
        let back = large(at, -3.0).0 + m.si;
        plot.line(Ink::Faint, Stroke::Dashed, vec![(0.0, 0.0), placed(at, 1.0, (back, 0.0))]);
        let ends = [-1.0, 1.0].map(|side| placed(at, side, (back, tips[at].si / 2.0)));
        plot.dimension(ends[0], ends[1], -12.0, say!("Ø {0}", tips[at]));
    }
    let pitch_line = placed(0, 1.0, large(0, 0.0));
    plot.dimension((0.0, 0.0), pitch_line, 22.0, sized(r));
    // Drawn at the tooth opposite the mesh, where there is room: the thrust is the same, and the radial force points to the axis.
    let (along, out) = large(1, 0.0);
    let middle = placed(1, -1.0, (along * small_end.midpoint(1.0), out * small_end.midpoint(1.0)));
    plot.push(middle, DOWN, axial);
    plot.pull(middle, RIGHT, radial);
    Figure::new(
        "bevel-drawing",
        t("Section through both axes, with the gear's forces", "ภาพตัดผ่านแกนทั้งสอง พร้อมแรงบนเฟืองตาม"),
        plot,
    )
}
