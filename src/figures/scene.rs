//! A picture as a list of things to paint, in CSS pixels, and the colours of the two themes.

use plotters::style::{Color, RGBAColor, RGBColor};

use super::axes::Ruler;
use crate::worksheet::figure::{Ink, Point};

/// The page's own fonts, then common ones with Thai for an exported SVG.
pub const FONTS: &str =
    "'Millwright Sans', 'Millwright Math', 'IBM Plex Sans Thai', 'Noto Sans Thai', Tahoma, sans-serif";
pub const FONT_SIZE: f64 = 12.0;
pub const LINE_HEIGHT: f64 = 17.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Colour {
    Ink(Ink),
    /// The ink, thinned with the paper's colour.
    Tint(Ink),
    Grid,
    MinorGrid,
    /// Grid lines over tinted regions.
    GridOver,
    Paper,
    /// Paper that lets a little through, behind a label.
    Veil,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, PartialEq)]
pub enum Item {
    Path(Vec<Point>, Colour, f64),
    Fill(Vec<Point>, Colour),
    Disc(Point, f64, Colour),
    /// Centred vertically on the point.
    Text(Point, String, Align, Colour),
}

#[derive(Clone, PartialEq)]
pub struct Scene {
    pub width: f64,
    pub height: f64,
    pub items: Vec<Item>,
    /// One for each plot, from the top.
    pub maps: Vec<Map>,
    /// Where each callout is written, with the number of its mark.
    pub callouts: Vec<(Rect, usize)>,
}

/// Between a plot's coordinates and pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Map {
    /// Its number in the figure.
    pub plot: usize,
    pub frame: Rect,
    pub rulers: [Ruler; 2],
}

impl Map {
    pub fn place(&self, (x, y): Point) -> Point {
        let Self { frame, rulers: [across, up], .. } = self;
        (frame.left + across.place(x) * frame.width(), frame.bottom - up.place(y) * frame.height())
    }

    /// Whether it places points as the other does: along x, or else both ways.
    pub fn is_like(&self, other: &Self, only_along_x: bool) -> bool {
        let across = |map: &Self| (map.frame.left, map.frame.right, map.rulers[0]);
        self == other || only_along_x && across(self) == across(other)
    }

    pub fn value(&self, (x, y): Point) -> Point {
        let Self { frame, rulers: [across, up], .. } = self;
        (across.value((x - frame.left) / frame.width()), up.value((frame.bottom - y) / frame.height()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, right: x + width / 2.0, bottom: y + height / 2.0 }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub fn corners(self) -> Vec<Point> {
        vec![(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
    }

    pub fn holds(self, (x, y): Point) -> bool {
        (self.left - 0.5..=self.right + 0.5).contains(&x) && (self.top - 0.5..=self.bottom + 0.5).contains(&y)
    }

    pub fn nearest(self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }
}

impl Theme {
    pub fn resolve(self, colour: Colour) -> RGBAColor {
        let paper = self.pick(0xff_ffff, 0x1a_2028);
        match colour {
            Colour::Ink(ink) => self.ink(ink).to_rgba(),
            Colour::Tint(ink) => blend(paper, self.ink(ink), if self == Self::Light { 0.16 } else { 0.24 }),
            Colour::Grid => blend(paper, self.ink(Ink::Plain), 0.1),
            Colour::MinorGrid => blend(paper, self.ink(Ink::Plain), 0.05),
            Colour::GridOver => self.ink(Ink::Plain).mix(0.09),
            Colour::Paper => paper.to_rgba(),
            Colour::Veil => paper.mix(0.78),
        }
    }

    fn ink(self, ink: Ink) -> RGBColor {
        const SERIES: [(u32, u32); 7] = [
            (0x1c_5fb0, 0x74_b0f5),
            (0xb8_5c00, 0xf2_a650),
            (0x0b_7d63, 0x4f_cba8),
            (0x84_47a8, 0xc7_96e8),
            (0x80_7000, 0xd6_c552),
            (0x0a_7890, 0x5c_c8e0),
            (0xb0_3a70, 0xf0_8cb8),
        ];
        let (light, dark) = match ink {
            Ink::Plain => (0x1b_2430, 0xe4_e9ef),
            Ink::Faint => (0x5a_6675, 0x9c_a9b8),
            Ink::Alert => (0xb9_261c, 0xff_8a80),
            Ink::Heat(share) => {
                // Viridis, which reads in grey and to the colour-blind.
                const STEPS: [u32; 10] = [
                    0x44_0154, 0x48_2878, 0x3e_4989, 0x31_688e, 0x26_828e, 0x1f_9e89, 0x35_b779, 0x6e_ce58, 0xb5_de2b,
                    0xfd_e725,
                ];
                let step = STEPS[((share * 9.0).round() as usize).min(9)];
                (step, step)
            }
            Ink::Series(at) => SERIES[at % SERIES.len()],
        };
        self.pick(light, dark)
    }

    fn pick(self, light: u32, dark: u32) -> RGBColor {
        let [_, red, green, blue] = if self == Self::Light { light } else { dark }.to_be_bytes();
        RGBColor(red, green, blue)
    }
}

fn blend(from: RGBColor, to: RGBColor, share: f64) -> RGBAColor {
    let channel = |a: u8, b: u8| (f64::from(a) + share * (f64::from(b) - f64::from(a))).round() as u8;
    RGBAColor(channel(from.0, to.0), channel(from.1, to.1), channel(from.2, to.2), 1.0)
}
