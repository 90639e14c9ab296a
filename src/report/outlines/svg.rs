//! SVG whose unit is the millimetre, with a group for each layer.

use maud::{Markup, html};

use super::{NOTES, Page, TEXT_HEIGHT, Writing, layers, millimetres};
use crate::units::Locale;
use crate::worksheet::figure::Point;
use crate::worksheet::outline::{Contour, Outlines, Vertex, edges, radius_of};

const MARGIN: f64 = 0.005;

/// SVG's y runs down.
fn place((x, y): Point) -> String {
    format!("{} {}", millimetres(x), millimetres(-y))
}

fn edge((from, to): (Vertex, Point)) -> String {
    if from.1.abs() < 1e-6 {
        return format!("L{}", place(to));
    }
    let radius = millimetres(radius_of(from, to));
    format!("A{radius} {radius} 0 {} {} {}", u8::from(from.1.abs() > 1.0), u8::from(from.1 < 0.0), place(to))
}

fn shape(contour: &Contour) -> Markup {
    match contour {
        Contour::Circle((x, y), radius) => {
            html! { circle cx=(millimetres(*x)) cy=(millimetres(-y)) r=(millimetres(*radius)) {} }
        }
        Contour::Closed(corners) => {
            html! { path d={ "M" (place(corners[0].0)) (edges(corners).map(edge).collect::<String>()) "Z" } {} }
        }
    }
}

pub fn outlines_svg(outlines: &Outlines, locale: Locale) -> String {
    let Page { writings, bounds: [low, high] } = Page::of(outlines, locale);
    let [width, height] = [high.0 - low.0, high.1 - low.1].map(|size| millimetres(size + 2.0 * MARGIN));
    let drawing = html! {
        svg xmlns="http://www.w3.org/2000/svg" width={ (width) "mm" } height={ (height) "mm" }
            viewBox={ (place((low.0 - MARGIN, high.1 + MARGIN))) " " (width) " " (height) } fill="none" stroke-width="0.25" {
            @for layer in layers(outlines) {
                g id=(layer) stroke="#000" { @for piece in outlines.pieces.iter().filter(|piece| piece.0 == layer) { (shape(&piece.1)) } }
            }
            g id=(NOTES) stroke="#00f" font-family="Tahoma, sans-serif" font-size=(millimetres(1.4 * TEXT_HEIGHT)) {
                @for guide in &outlines.guides { (shape(guide)) }
                @for &[from, to] in &outlines.lines { path d={ "M" (place(from)) "L" (place(to)) } {} }
                @for Writing { at, text, reads_upwards } in writings {
                    text transform={ "translate(" (place(at)) ")" @if reads_upwards { " rotate(-90)" } } fill="#00f" stroke="none" { (text) }
                }
            }
        }
    };
    drawing.into_string()
}
