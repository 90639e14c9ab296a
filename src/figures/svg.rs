//! A scene as SVG.

use maud::{Markup, PreEscaped, html};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::scene::{Align, Colour, FONT_SIZE, FONTS, Item, Scene, Theme};
use crate::worksheet::figure::Point;

/// plotters places points on whole units, so there are this many to a pixel.
const SCALE: f64 = 10.0;
/// plotters divides every font size by this.
const FONT_SHRINK: f64 = 1.24;

pub fn svg(scene: &Scene, title: &str) -> Markup {
    let (mut drawn, size) = (String::new(), ((scene.width * SCALE) as u32, (scene.height * SCALE) as u32));
    paint(scene, &mut SVGBackend::with_string(&mut drawn, size)).expect("writing to a string cannot fail");
    // plotters has escaped the text. Its own root element has no title, and is not in pixels.
    let body = drawn.split_once('>').map_or("", |(_, body)| body.trim_end().trim_end_matches("</svg>"));
    html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(scene.width) height=(scene.height)
            viewBox={ "0 0 " (size.0) " " (size.1) } role="img" stroke-linejoin="round" {
            title { (title) }
            (PreEscaped(body))
        }
    }
}

fn paint(scene: &Scene, backend: &mut SVGBackend) -> Option<()> {
    let unit = |&(x, y): &Point| ((x * SCALE).round() as i32, (y * SCALE).round() as i32);
    let ink = |colour: &Colour| Theme::Light.resolve(*colour);
    backend.draw_rect((0, 0), unit(&(scene.width, scene.height)), &ink(&Colour::Paper), true).ok()?;
    for item in &scene.items {
        let drawn = match item {
            Item::Path(points, colour, width) => {
                backend.draw_path(points.iter().map(unit), &ink(colour).stroke_width((width * SCALE).round() as u32))
            }
            Item::Fill(points, colour) => backend.fill_polygon(points.iter().map(unit), &ink(colour)),
            Item::Disc(at, radius, colour) => {
                backend.draw_circle(unit(at), (radius * SCALE).round() as u32, &ink(colour), true)
            }
            Item::Text(at, text, align, colour) => {
                let across = match align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                let font = (FONTS, FONT_SIZE * SCALE * FONT_SHRINK).into_font();
                backend.draw_text(text, &font.color(&ink(colour)).pos(Pos::new(across, VPos::Center)), unit(at))
            }
        };
        drawn.ok()?;
    }
    backend.present().ok()
}
