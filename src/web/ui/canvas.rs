//! Painting a scene on a canvas.

use std::f64::consts::TAU;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::figures::{Align, Colour, FONT_SIZE, FONTS, Item, Scene, Theme};
use crate::worksheet::figure::Point;

/// `scale` is how many of the canvas's pixels make one of the scene's.
pub fn paint(canvas: &HtmlCanvasElement, scene: &Scene, scale: f64, theme: Theme) -> Option<()> {
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    let size = [scene.width, scene.height].map(|length| (length * scale).round() as u32);
    if size != [canvas.width(), canvas.height()] {
        canvas.set_width(size[0]);
        canvas.set_height(size[1]);
    }
    context.set_line_join("round");
    context.set_text_baseline("middle");
    context.set_font(&format!("{FONT_SIZE}px {FONTS}"));
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).ok()?;
    // Clearing first lets the browser drop the drawing commands that it has recorded.
    context.clear_rect(0.0, 0.0, scene.width + 1.0, scene.height + 1.0);
    let mut brush = Brush { context, scale, theme, fill: None, stroke: None };
    brush.fill_with(Colour::Paper);
    brush.context.fill_rect(0.0, 0.0, scene.width + 1.0, scene.height + 1.0);
    scene.items.iter().try_for_each(|item| brush.draw(item))
}

/// As the address of a PNG file, on light paper. It takes half as long as a blob, which waits for idle time.
pub fn png_url(scene: &Scene, scale: f64) -> Option<String> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    paint(&canvas, scene, scale, Theme::Light)?;
    canvas.to_data_url().ok()
}

pub fn png(scene: &Scene, scale: f64) -> Option<Vec<u8>> {
    STANDARD.decode(png_url(scene, scale)?.strip_prefix("data:image/png;base64,")?).ok()
}

/// It remembers its colours, since the browser parses each one that it is given.
struct Brush {
    context: CanvasRenderingContext2d,
    scale: f64,
    theme: Theme,
    fill: Option<Colour>,
    stroke: Option<Colour>,
}

impl Brush {
    fn draw(&mut self, item: &Item) -> Option<()> {
        match *item {
            Item::Path(ref points, colour, width) => {
                if self.stroke.replace(colour) != Some(colour) {
                    self.context.set_stroke_style_str(&self.css(colour));
                }
                self.context.set_line_width(width);
                let is_square = points.windows(2).all(|pair| is_level_or_upright(pair[0], pair[1]));
                self.trace(points.iter().map(|&point| if is_square { self.snapped(point, width) } else { point }));
                self.context.stroke();
            }
            Item::Fill(ref points, colour) => {
                self.fill_with(colour);
                self.trace(points.iter().copied());
                self.context.fill();
            }
            Item::Disc((x, y), radius, colour) => {
                self.fill_with(colour);
                self.context.begin_path();
                self.context.arc(x, y, radius, 0.0, TAU).ok()?;
                self.context.fill();
            }
            Item::Text((x, y), ref text, align, colour) => {
                self.fill_with(colour);
                self.context.set_text_align(match align {
                    Align::Left => "left",
                    Align::Centre => "center",
                    Align::Right => "right",
                });
                self.context.fill_text(text, x, y).ok()?;
            }
        }
        Some(())
    }

    fn fill_with(&mut self, colour: Colour) {
        if self.fill.replace(colour) != Some(colour) {
            self.context.set_fill_style_str(&self.css(colour));
        }
    }

    fn css(&self, colour: Colour) -> String {
        let plotters::style::RGBAColor(red, green, blue, alpha) = self.theme.resolve(colour);
        format!("#{:08x}", u32::from_be_bytes([red, green, blue, (alpha * 255.0).round() as u8]))
    }

    fn trace(&self, points: impl Iterator<Item = Point>) {
        self.context.begin_path();
        points.for_each(|(x, y)| self.context.line_to(x, y));
    }

    /// Moved so that a line through it covers whole pixels, and is not blurred across two.
    fn snapped(&self, (x, y): Point, width: f64) -> Point {
        let half = (width * self.scale).round().max(1.0) / 2.0;
        let snap = |length: f64| ((length * self.scale - half).round() + half) / self.scale;
        (snap(x), snap(y))
    }
}

fn is_level_or_upright(from: Point, to: Point) -> bool {
    (from.0 - to.0).abs().min((from.1 - to.1).abs()) < 1e-6
}
