//! Putting labels where they cover neither each other nor, if it can be helped, a line.

use super::clip;
use super::scene::{Align, Colour, FONT_SIZE, Item, LINE_HEIGHT, Rect};
use crate::worksheet::figure::Point;

/// An estimate for the page's font, so that a layout is the same on a canvas, in SVG and in a test.
pub fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        '\u{E31}' | '\u{E34}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}' => 0.0,
        ' ' | '.' | ',' | '·' | 'i' | 'l' | 'j' | 'I' | ':' | '\'' => 0.27,
        'f' | 't' | 'r' | '(' | ')' | '/' | '-' | 'เ' | 'ไ' | 'ใ' | 'โ' => 0.36,
        'm' | 'w' | 'M' | 'W' | '%' | 'ณ' | 'ญ' | 'ฒ' | 'ฌ' => 0.86,
        'A'..='Z' | 'Ø' => 0.67,
        'a'..='z' => 0.55,
        _ => 0.6,
    };
    text.chars().map(width).sum::<f64>() * FONT_SIZE
}

/// As much of `text` as fits.
pub fn fitted(text: &str, room: f64) -> String {
    if text_width(text) <= room {
        return text.into();
    }
    let mut ends =
        text.char_indices().take(200).map(|(at, _)| at).take_while(|&end| text_width(&text[..end]) + FONT_SIZE <= room);
    format!("{}…", &text[..ends.by_ref().last().unwrap_or_default()])
}

pub fn bounds_of(at: Point, text: &str, align: Align) -> Rect {
    let width = text_width(text);
    let shift = match align {
        Align::Left => width / 2.0,
        Align::Centre => 0.0,
        Align::Right => -width / 2.0,
    };
    Rect::around((at.0 + shift, at.1), width, FONT_SIZE + 1.0)
}

pub struct Label {
    pub text: String,
    pub at: Point,
    /// The side of `at` that it should go; (0, 0) is on it.
    pub side: Point,
    /// How far it keeps from `at`.
    pub gap: f64,
    pub colour: Colour,
}

/// `marks` are what the labels should keep off.
pub fn place(labels: Vec<Label>, room: Rect, marks: &[Item]) -> Vec<Item> {
    const SIDES: [Point; 8] =
        [(0.0, -1.0), (1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
    let (mut taken, mut items) = (Vec::<Rect>::new(), Vec::new());
    for Label { text, at, side, gap, colour } in labels {
        let text = fitted(&text, room.width() - 6.0);
        let width = text_width(&text) + 4.0;
        let spot = |side: Point, gap: f64| {
            let x = (at.0 + side.0 * (width / 2.0 + gap)).max(room.left + width / 2.0).min(room.right - width / 2.0);
            let y = (at.1 + side.1 * (LINE_HEIGHT / 2.0 + gap - 2.0)).max(room.top + 8.0).min(room.bottom - 8.0);
            Rect::around((x, y), width, LINE_HEIGHT - 2.0)
        };
        let others = [gap, gap + LINE_HEIGHT].into_iter().flat_map(|gap| SIDES.map(|side| spot(side, gap)));
        let free =
            [spot(side, gap)].into_iter().chain(others).filter(|spot| taken.iter().all(|other| !other.overlaps(*spot)));
        // A label for a region or a wheel belongs where it was asked for; one for a point may go round it.
        let cost = |rank: usize, spot: Rect| match gap {
            ..5.0 => rank,
            _ => rank + 10 * crossings(spot, marks).min(1) + 40 * usize::from(spot.holds(at)),
        };
        let Some((_, best)) = free.enumerate().min_by_key(|&(rank, spot)| cost(rank, spot)) else { continue };
        taken.push(best);
        if side != (0.0, 0.0) && crossings(best, marks) > 0 {
            items.push(Item::Fill(best.corners(), Colour::Veil));
        }
        items.push(Item::Text(best.centre(), text, Align::Centre, colour));
    }
    items
}

fn crossings(spot: Rect, marks: &[Item]) -> usize {
    let crosses = |item: &&Item| match item {
        Item::Path(_, Colour::GridOver, _) => false,
        Item::Path(points, ..) => points.windows(2).any(|pair| clip::segment(spot, pair[0], pair[1]).is_some()),
        Item::Fill(points, Colour::Ink(_)) => {
            points.windows(2).any(|pair| clip::segment(spot, pair[0], pair[1]).is_some())
        }
        Item::Disc(at, radius, _) => spot.overlaps(Rect::around(*at, 2.0 * radius, 2.0 * radius)),
        _ => false,
    };
    marks.iter().filter(crosses).count()
}
