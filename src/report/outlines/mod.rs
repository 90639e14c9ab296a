//! Pieces to cut, as DXF and as SVG at full size.

mod dxf;
mod svg;

pub use dxf::outlines_dxf;
pub use svg::outlines_svg;

use crate::units::Locale;
use crate::worksheet::figure::Point;
use crate::worksheet::outline::{Contour, Outlines};

const NOTES: &str = "NOTES";
/// In metres, as are all lengths until they are written.
const TEXT_HEIGHT: f64 = 0.0025;
/// A letter is seldom wider than this share of its height.
const LETTER: f64 = 0.85;

struct Writing {
    at: Point,
    text: String,
    reads_upwards: bool,
}

/// The text as it is placed, and the corners of all that is drawn.
struct Page {
    writings: Vec<Writing>,
    bounds: [Point; 2],
}

fn bounds(points: impl Iterator<Item = Point>) -> [Point; 2] {
    let grow = |[low, high]: [Point; 2], (x, y): Point| [(low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y))];
    points.fold([(f64::MAX, f64::MAX), (f64::MIN, f64::MIN)], grow)
}

impl Page {
    fn of(outlines: &Outlines, locale: Locale) -> Self {
        let contours = outlines.pieces.iter().map(|piece| &piece.1).chain(&outlines.guides);
        let drawn @ [low, _] =
            bounds(contours.flat_map(Contour::points).chain(outlines.lines.iter().flatten().copied()));
        let one_line =
            |text: String| {
                text.chars()
                    .map(|c| {
                        if c.is_control() || c.is_whitespace() || matches!(c, '\u{FFFE}' | '\u{FFFF}') {
                            ' '
                        } else {
                            c
                        }
                    })
                    .collect()
            };
        let labels = outlines.labels.iter().map(|((x, y), label)| Writing {
            at: (x + TEXT_HEIGHT / 2.0, *y),
            text: one_line(label.show(locale)),
            reads_upwards: true,
        });
        let remarks = outlines.remarks.iter().zip(2..).map(|(remark, line)| Writing {
            at: (low.0, low.1 - f64::from(line) * 2.0 * TEXT_HEIGHT),
            text: one_line(crate::text::shorten(&remark.show(locale), 200)),
            reads_upwards: false,
        });
        let writings: Vec<Writing> = labels.chain(remarks).collect();
        let ends = writings.iter().flat_map(|&Writing { at: (x, y), ref text, reads_upwards }| {
            let length = text.chars().count() as f64 * LETTER * TEXT_HEIGHT;
            [(x, y), if reads_upwards { (x - TEXT_HEIGHT, y + length) } else { (x + length, y) }]
        });
        Self { bounds: bounds(drawn.into_iter().chain(ends)), writings }
    }
}

/// To a millionth, with no exponent and no trailing zeros.
fn plain(number: f64) -> String {
    ((number * 1e6).round() / 1e6 + 0.0).to_string()
}

fn millimetres(length: f64) -> String {
    plain(length * 1000.0)
}

/// Those of the pieces, each once.
fn layers(outlines: &Outlines) -> Vec<&'static str> {
    let mut layers: Vec<_> = outlines.pieces.iter().map(|piece| piece.0).collect();
    layers.dedup();
    layers
}
