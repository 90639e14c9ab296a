//! Painting a scene with plotters.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::scene::{Align, Colour, FONT_SIZE, Item, Scene, Theme};
use crate::text::escape;
use crate::worksheet::figure::Point;

/// The page's own fonts, then common ones with Thai for an exported SVG.
const FONTS: &str = "'Millwright Sans', 'Millwright Math', 'IBM Plex Sans Thai', 'Noto Sans Thai', Tahoma, sans-serif";

/// plotters places points on whole pixels, so `scale` should be at least 2 for smooth lines.
pub fn paint<B: DrawingBackend>(scene: &Scene, backend: &mut B, scale: f64, theme: Theme) -> bool {
    paint_with_font_size(scene, backend, scale, theme, FONT_SIZE * scale)
}

fn paint_with_font_size<B: DrawingBackend>(
    scene: &Scene,
    backend: &mut B,
    scale: f64,
    theme: Theme,
    font_size: f64,
) -> bool {
    let pixel = |&(x, y): &Point| ((x * scale).round() as i32, (y * scale).round() as i32);
    let corner = pixel(&(scene.width, scene.height));
    let cleared = backend.draw_rect((0, 0), corner, &theme.resolve(Colour::Paper), true);
    let painted = scene.items.iter().try_for_each(|item| match item {
        Item::Path(points, colour, width) => {
            let style = theme.resolve(*colour).stroke_width((width * scale).round().max(1.0) as u32);
            backend.draw_path(points.iter().map(pixel), &style)
        }
        Item::Fill(points, colour) => backend.fill_polygon(points.iter().map(pixel), &theme.resolve(*colour)),
        Item::Disc(at, radius, colour) => {
            backend.draw_circle(pixel(at), (radius * scale).round() as u32, &theme.resolve(*colour), true)
        }
        Item::Text(at, text, align, colour) => {
            let across = match align {
                Align::Left => HPos::Left,
                Align::Centre => HPos::Center,
                Align::Right => HPos::Right,
            };
            let style =
                (FONTS, font_size).into_font().color(&theme.resolve(*colour)).pos(Pos::new(across, VPos::Center));
            backend.draw_text(text, &style, pixel(at))
        }
    });
    cleared.and(painted).and_then(|()| backend.present()).is_ok()
}

pub fn svg(scene: &Scene, title: &str) -> String {
    const SCALE: f64 = 10.0;
    /// plotters-svg divides every font size by this.
    const FONT_SHRINK: f64 = 1.24;
    let (mut drawn, size) = (String::new(), ((scene.width * SCALE) as u32, (scene.height * SCALE) as u32));
    paint_with_font_size(
        scene,
        &mut SVGBackend::with_string(&mut drawn, size),
        SCALE,
        Theme::Light,
        FONT_SIZE * SCALE * FONT_SHRINK,
    );
    let body = drawn.split_once('>').map_or("</svg>", |(_, body)| body);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="0 0 {} {}" role="img" stroke-linejoin="round"><title>{}</title>{body}"#,
        scene.width,
        scene.height,
        size.0,
        size.1,
        escape(title)
    )
}
