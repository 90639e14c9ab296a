//! Labels in columns beside a drawing, each with a leader to what it names.

use super::labels::{fitted, text_width};
use super::scene::{Align, Colour, Item, Map, Rect};
use crate::units::Locale;
use crate::worksheet::figure::{Ink, Plot, Point, Shape};

const LINE: f64 = 15.0;
const BETWEEN: f64 = 5.0;
const LEADER: f64 = 22.0;
/// A narrower figure has one column, on the right.
const TWO_COLUMNS: f64 = 470.0;

struct Callout {
    mark: usize,
    at: Point,
    lines: Vec<String>,
    ink: Ink,
}

impl Callout {
    fn height(&self) -> f64 {
        self.lines.len() as f64 * LINE + BETWEEN
    }
}

pub struct Callouts {
    /// The later give way when there is no room for all.
    all: Vec<Callout>,
    /// The widths kept for them, on the left and on the right.
    pub margins: [f64; 2],
}

impl Callouts {
    pub fn of(plot: &Plot, room: Rect, locale: Locale) -> Self {
        let is_double = room.width() >= TWO_COLUMNS;
        let widest = room.width() * if is_double { 0.3 } else { 0.5 } - LEADER;
        let callouts = plot.marks.iter().enumerate().filter_map(|(mark, own)| {
            let Shape::Callout(at) = own.shape else { return None };
            let lines = own.label.as_ref()?.show(locale).lines().take(3).map(|line| fitted(line, widest)).collect();
            Some(Callout { mark, at, lines, ink: own.ink })
        });
        let all: Vec<Callout> = callouts.collect();
        let width =
            all.iter().flat_map(|callout| &callout.lines).map(|line| text_width(line) + LEADER).fold(0.0, f64::max);
        Self { all, margins: [if is_double { width } else { 0.0 }, width] }
    }

    /// `drawn` is what the drawing covers. Gives where each is written, with the number of its mark.
    pub fn place(mut self, map: &Map, drawn: Rect, items: &mut Vec<Item>) -> Vec<(Rect, usize)> {
        let (room, columns) = (map.frame, if self.margins[0] > 0.0 { 2.0 } else { 1.0 });
        let mut left = columns * (room.height() - 3.0 * LINE);
        self.all.retain_mut(|callout| {
            callout.at = map.place(callout.at);
            left -= callout.height();
            left > 0.0
        });
        self.all.sort_by(|a, b| a.at.0.total_cmp(&b.at.0));
        let (total, mut so_far) = (self.all.iter().map(Callout::height).sum::<f64>(), 0.0);
        let on_the_left = self.all.iter().take_while(|callout| {
            so_far += callout.height();
            columns > 1.0 && so_far - callout.height() / 2.0 <= total / 2.0
        });
        let right = self.all.split_off(on_the_left.count());
        [(self.all, drawn.left, -1.0), (right, drawn.right, 1.0)]
            .into_iter()
            .flat_map(|(column, edge, side)| write(column, room, edge, side, items))
            .collect()
    }
}

/// Each as near its point as those above allow, and then as those below do.
fn stack(column: &[Callout], room: Rect) -> Vec<f64> {
    let (mut tops, mut free) = (Vec::new(), room.top + BETWEEN);
    for callout in column {
        let top = free.max(callout.at.1 - LINE / 2.0);
        free = top + callout.height();
        tops.push(top);
    }
    free = room.bottom;
    for (top, callout) in tops.iter_mut().zip(column).rev() {
        free = top.min(free - callout.height());
        *top = free;
    }
    tops
}

fn cross(one: [Point; 2], other: [Point; 2]) -> bool {
    let side =
        |[from, to]: [Point; 2], at: Point| (to.0 - from.0) * (at.1 - from.1) - (to.1 - from.1) * (at.0 - from.0);
    let parts = |line, [from, to]: [Point; 2]| side(line, from) * side(line, to) < 0.0;
    parts(one, other) && parts(other, one)
}

/// Orders the column from the top, and swaps any two whose leaders would cross on their way to `knee`.
fn untangle(column: &mut [Callout], room: Rect, knee: f64) {
    column.sort_by(|a, b| a.at.1.total_cmp(&b.at.1));
    // A swap moves the labels between the two, so this need not settle.
    for _ in 0..4 * column.len() {
        let tops = stack(column, room);
        let leader = |at: usize| [column[at].at, (knee, tops[at] + LINE / 2.0)];
        let mut pairs = (1..column.len()).flat_map(|apart| (apart..column.len()).map(move |at| (at - apart, at)));
        let Some((one, other)) = pairs.find(|&(one, other)| cross(leader(one), leader(other))) else { return };
        column.swap(one, other);
    }
}

fn write(mut column: Vec<Callout>, room: Rect, edge: f64, side: f64, items: &mut Vec<Item>) -> Vec<(Rect, usize)> {
    let knee = edge + side * 8.0;
    untangle(&mut column, room, knee);
    let tops = stack(&column, room);
    let (x, align) = (edge + side * LEADER, if side > 0.0 { Align::Left } else { Align::Right });
    let written = |(Callout { mark, at, lines, ink }, top): (Callout, f64)| {
        let (y, leader) = (top + LINE / 2.0, Colour::Ink(if ink == Ink::Alert { ink } else { Ink::Faint }));
        items.extend([Item::Path(vec![at, (knee, y), (x - side * 4.0, y)], leader, 0.6), Item::Disc(at, 1.8, leader)]);
        let far = x + side * lines.iter().map(|line| text_width(line)).fold(0.0, f64::max);
        let bounds = Rect { left: x.min(far), top, right: x.max(far), bottom: top + lines.len() as f64 * LINE };
        for (line, text) in lines.into_iter().enumerate() {
            items.push(Item::Text(
                (x, y + line as f64 * LINE),
                text,
                align,
                Colour::Ink(if line == 0 { ink } else { Ink::Faint }),
            ));
        }
        (bounds, mark)
    };
    column.into_iter().zip(tops).map(written).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_leaders_of_a_crowded_row_do_not_cross() {
        let room = Rect { left: 0.0, top: 0.0, right: 340.0, bottom: 300.0 };
        let points = [(150.0, 100.0), (20.0, 101.0), (90.0, 102.0), (60.0, 103.0), (120.0, 104.0)];
        let mut column = points.map(|at| Callout { mark: 0, at, lines: vec![String::new()], ink: Ink::Plain });
        let crossings = |column: &[Callout]| {
            let ends = column.iter().zip(stack(column, room));
            let leaders: Vec<_> = ends.map(|(callout, top)| [callout.at, (170.0, top + LINE / 2.0)]).collect();
            leaders.iter().flat_map(|&one| leaders.iter().filter(move |&&other| cross(one, other))).count()
        };
        assert!(crossings(&column) > 0);
        untangle(&mut column, room, 170.0);
        assert_eq!(crossings(&column), 0);
    }
}
