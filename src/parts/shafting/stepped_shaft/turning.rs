//! A stepped shaft's outline, with its fillets, grooves and keyseats.

use super::Shaft;
use super::inputs::Cut;
use super::notches::Notch;
use super::outline::Outline;
use crate::parts::prelude::*;
use crate::parts::shafting::bending::turning::SideView;
use crate::tables::stock::key_for;
use crate::worksheet::outline::{Vertex, bulge};

pub fn side_view(Shaft { outline, notches, supports, loads, .. }: &Shaft, material: Message) -> Outlines {
    let mut view = SideView::of(&upper_edge(outline, notches));
    for segment in &outline.segments {
        view.diameter(segment.from + (0.003_f64).min(segment.length.si / 2.0), segment.diameter.si);
        view.dimension(segment.to, None);
    }
    for notch in notches {
        let (middle, length) = (notch.from.midpoint(notch.to), notch.to - notch.from);
        let outer = outline.at(middle).diameter.si;
        let sizes = match (notch.cut, key_for(outer)) {
            (None, _) => say!("R{0}", trade_size(notch.radius)),
            (Some(Cut::Keyseat), Some(key)) => {
                view.outlines.guides.push(Contour::slot((middle, 0.0), length, key.width));
                let sizes = trade_sizes(&[key.width, key.shaft_depth]);
                if length > 0.0 {
                    say!("{0} {1}, {2} long", "{0} {1} ยาว {2}", notch.name, sizes, trade_size(length))
                } else {
                    say!("{0} {1}", notch.name, sizes)
                }
            }
            (Some(Cut::Groove), _) => {
                say!("{0} Ø{1}, R{2}", notch.name, trade_size(outer - 2.0 * notch.depth), trade_size(notch.radius))
            }
            _ if notch.depth > 0.0 => say!("{0} Ø{1}", notch.name, trade_size(outer - 2.0 * notch.depth)),
            _ => notch.name.into(),
        };
        view.dimension(middle, Some(sizes));
    }
    view.outlines.remarks.push(material);
    view.finish(supports, loads)
}

/// A fillet or a groove that does not fit within its segment is only noted.
fn upper_edge(outline: &Outline, notches: &[Notch]) -> Vec<Vertex> {
    let mut edge: Vec<Vertex> = Vec::new();
    for (at, segment) in outline.segments.iter().enumerate() {
        let radius = segment.diameter.si / 2.0;
        // How far it reaches along and up, and the angle that it turns.
        let fillet = |other: Option<usize>, x: f64| {
            let step = outline.segments.get(other?)?.diameter.si / 2.0 - radius;
            let fillet = notches.iter().find(|notch| notch.cut.is_none() && close(notch.from, x))?.radius;
            let turn = (1.0 - step.min(fillet) / fillet).acos();
            (step > 0.0 && 2.0 * fillet * turn.sin() < segment.length.si)
                .then(|| (fillet * turn.sin(), step.min(fillet), turn))
        };
        let (first, last) = (fillet(at.checked_sub(1), segment.from), fillet(Some(at + 1), segment.to));
        let (mut free, end) =
            (segment.from + first.map_or(0.0, |fillet| fillet.0), segment.to - last.map_or(0.0, |fillet| fillet.0));
        edge.extend(first.map(|(_, up, turn)| ((segment.from, radius + up), bulge(turn))));
        edge.push(((free, radius), 0.0));
        let mut grooves: Vec<Vec<Vertex>> = notches.iter().filter_map(|notch| groove(notch, radius)).collect();
        grooves.sort_by(|a, b| a[0].0.0.total_cmp(&b[0].0.0));
        for groove in grooves {
            let (from, to) = (groove[0].0.0, groove[groove.len() - 1].0.0);
            if free < from && to < end {
                free = to;
                edge.extend(groove);
            }
        }
        edge.push(((end, radius), last.map_or(0.0, |fillet| bulge(fillet.2))));
        edge.extend(last.map(|(_, up, _)| ((segment.to, radius + up), 0.0)));
    }
    // Of two corners in one place, the later has the edge that leaves it.
    edge.reverse();
    edge.dedup_by(|a, b| (a.0.0 - b.0.0).hypot(a.0.1 - b.0.1) < 1e-9);
    edge.reverse();
    edge
}

/// A circlip's groove has a shape only when its width is given.
fn groove(notch: &Notch, outer: f64) -> Option<Vec<Vertex>> {
    let (middle, root) = (notch.from.midpoint(notch.to), outer - notch.depth);
    let (half, wall, bottom) = match notch.cut? {
        Cut::Groove => {
            let rise = notch.depth.min(notch.radius);
            let turn = (1.0 - rise / notch.radius).acos();
            (notch.radius * turn.sin(), root + rise, bulge(2.0 * turn))
        }
        Cut::RingGroove if notch.to > notch.from => (notch.to - middle, root, 0.0),
        _ => return None,
    };
    Some(vec![
        ((middle - half, outer), 0.0),
        ((middle - half, wall), bottom),
        ((middle + half, wall), 0.0),
        ((middle + half, outer), 0.0),
    ])
}
